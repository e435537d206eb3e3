#pragma once

#include "core/coupling/exposure.h"
#include "core/study/layout.h"

#include <tuple>

namespace earthreturn {

/// C(x): the EMF in each telecom cell for 1 A that flows along a power line from its start to x and returns through
/// the earth and the screens. Only differences between rows have a meaning. See "Faults" in docs/method.md.
template <typename Real>
struct RunningCouplingOf {
    std::vector<double> cuts; ///< Power chainages.
    /// Ω; a row for each cut and a column for each telecom cell.
    Eigen::Matrix<std::complex<Real>, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> sums;
};
using RunningCoupling = RunningCouplingOf<double>;
/// These take most of a study's memory, so they are kept as precisely as the kernel tables and no more.
using KeptCoupling = RunningCouplingOf<float>;

/// Which coupling is wanted.
struct Drive {
    double frequency = 50;
    double resistivityFactor = 1;
    bool computedScreens = true; ///< Without them, only the given screening factors count.
    bool endToEnd = false;       ///< Only the line's two ends matter, which may save time.
    double trainsExponent = 0;   ///< Each stretch counts with its trains to this power: 1 in phase, ½ as squares.

    [[nodiscard]] auto key() const {
        return std::tie(frequency, resistivityFactor, computedScreens, endToEnd, trainsExponent);
    }
    friend bool operator<(const Drive& a, const Drive& b) { return a.key() < b.key(); }
};

/// How one power line lies to a telecom line.
struct Exposed {
    std::size_t power = 0;
    bool near = true; ///< It may matter by itself; otherwise only as a part of other lines' paths.
    Exposure exposure;
    std::vector<Crossing> crossings{};
    std::vector<Section> sections{};
};

/// What the connected power lines of one group induce in one telecom circuit. Each coupling is calculated when it is
/// first asked for, and kept. Only one thread may use it.
class Induction {
public:
    /// `exposed` are by power line. A line of the group that is not among them induces nothing.
    Induction(const Layout& layout, std::size_t telecom, std::vector<Exposed> exposed)
        : m_layout(layout), m_telecom(telecom), m_exposed(std::move(exposed)), m_kept(m_exposed.size()) {}

    [[nodiscard]] std::size_t telecom() const { return m_telecom; }
    [[nodiscard]] const std::vector<Exposed>& exposed() const { return m_exposed; }
    [[nodiscard]] const Exposed* find(std::size_t power) const;
    [[nodiscard]] Pair pairOf(const Exposed& own, double resistivityFactor = 1) const {
        return {m_layout.study, *m_layout.power[own.power], *m_layout.telecom[m_telecom], own.exposure,
                resistivityFactor};
    }

    [[nodiscard]] const KeptCoupling& running(const Exposed& own, Drive drive);
    /// What balancedEmfs gives.
    [[nodiscard]] const std::vector<ComplexMatrix>& balanced(const Exposed& own, const Drive& drive);
    /// The pairs of cells of all exposures: a measure of its memory, and of the work of making it.
    [[nodiscard]] std::size_t size() const;
    /// After a power line of the layout has changed, other than in its route and heights.
    void forget() { m_kept.assign(m_exposed.size(), {}); }

private:
    struct Kept {
        std::map<Drive, KeptCoupling> running;
        std::map<Drive, std::vector<ComplexMatrix>> balanced;
    };

    [[nodiscard]] Kept& keptFor(const Exposed& own) { return m_kept[&own - m_exposed.data()]; }
    [[nodiscard]] std::vector<double> cutsOf(const Exposed& own) const;
    [[nodiscard]] KeptCoupling withGivenScreens(const Exposed& own, const Drive& drive) const;
    void solveScreens(const Drive& drive);

    const Layout& m_layout;
    std::size_t m_telecom;
    std::vector<Exposed> m_exposed;
    std::vector<Kept> m_kept; // for each of those
};

/// The ends of a line, and the tees between which a three-phase load may flow either way.
[[nodiscard]] std::vector<double> loadBordersOf(const Network& network, std::size_t line);

} // namespace earthreturn
