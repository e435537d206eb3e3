#pragma once

#include "core/base/curve.h"
#include "core/coupling/cells.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// The EMF of each case, in V, on the course where it is highest.
struct PathEmfs {
    std::vector<double> values;
    std::vector<Index> courses;

    [[nodiscard]] Index worstCase() const { return std::max_element(values.begin(), values.end()) - values.begin(); }
};

/// Voltages along the plant's own line, the highest of all cases.
struct Voltages {
    Curve toEarth;      ///< V. Of metalwork in a fault, what a person meets.
    Curve onInsulation; ///< With a test voltage: the same, or that to the sheath where it is higher. Of a pipe in a
                        ///< fault, that on its coating.
    Index worstCase = 0;
    Index worstCourse = 0;
    std::vector<double> drained{}; ///< A into the electrode of each of the own line's arresters.
    double unfired = 0;            ///< V at most if no arrester fired; only with each end earthed alone.
    std::vector<Index> cases{};    ///< The worst at each of `casePlaces`; only of metalwork.
    std::vector<double> casePlaces{};

    /// Where a curve along the own line peaks.
    [[nodiscard]] Index worstCaseOf(const Curve& curve) const {
        return cases.empty() ? worstCase : cases[nearestCut(casePlaces, curve.peakPosition())];
    }
};

/// V/m along the plant's own line, level over each cell, from U as it is left on the wires.
[[nodiscard]] Curve pickUpOf(const Plant& plant, const Single* sums);

/// For some places along metalwork, what gives the voltage there from a row of U. Its worst case need not be that of
/// any EMF. Empty for a telecom line.
[[nodiscard]] std::vector<std::function<Complex(const Single*)>> voltageGaugesOf(const Plant& plant, double frequency);

/// What a field does to a telecom plant, case by case. See "The ladder" in docs/method.md.
class Victim {
public:
    /// `fields` has a row for each case, and must outlive this: U in V at the borders of the plant's cells, with its
    /// given screens and no others.
    Victim(const Plant& plant, double frequency, double resistivityFactor,
           const Eigen::Map<const SingleMatrix>& fields);
    Victim(const Victim&) = delete;
    Victim& operator=(const Victim&) = delete;

    /// From end to end of the worst length between isolating transformers that takes in some of the own line.
    [[nodiscard]] PathEmfs emfs() const { return pathEmfs(false); }
    /// All those lengths' EMFs added: noise passes a transformer.
    [[nodiscard]] PathEmfs summedEmfs() const { return pathEmfs(true); }
    /// U as the screens leave it in one case.
    [[nodiscard]] const Single* onWires(Index index) const {
        return m_screened.size() > 0 ? &m_screened(index, 0) : m_fields.row(index).data();
    }
    /// V/m along the own line in one case, level over each cell.
    [[nodiscard]] Curve pickUp(Index index) const;
    /// Arresters must not fire in steady running, so they count only `duringFault`.
    [[nodiscard]] Voltages voltages(bool duringFault) const;

    /// 1 m of the own line. Not for an ideal plant.
    [[nodiscard]] const LadderSection& metreAt(double chainage) const {
        return m_ladder->metreOf(static_cast<Index>(intervalOf(m_plant.cells.own().cuts, chainage)));
    }

    /// Raises the voltage to earth along the own line to that of its sheath, which no transformer or arrester lowers.
    void includeSheath(Curve& toEarth) const;

    /// The share of a fault's EMF that arresters leave on a line whose one end is earthed and whose other is open: the
    /// state that the limit on the EMF is made for. 1 where none fires; otherwise `drained` rises to what the tubes
    /// carry in that state.
    [[nodiscard]] double leftByArresters(double emf, std::vector<double>& drained) const;

private:
    [[nodiscard]] Voltages solved(bool withArresters, TelecomLadder::EndsTaken ends) const;
    [[nodiscard]] PathEmfs pathEmfs(bool summed) const;

    const Plant& m_plant;

    Eigen::Map<const SingleMatrix> m_fields;
    ComplexMatrix m_emfs;    // on every conductor, a row for each cell; empty for ideal wires
    SingleMatrix m_screened; // U as it is left on the wires; empty where nothing screens them
    std::optional<TelecomLadder> m_ladder;
};

} // namespace earthreturn
