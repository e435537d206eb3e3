#pragma once
#include "core/ladder/ladder.h"
#include "core/transmission/pole_line.h"

namespace earthreturn {

/// Np, with a row for the disturbing circuit and a column for the disturbed one.
struct Crosstalk {
    Eigen::MatrixXd nearEnd;    ///< Attenuation; the worse of the line's two ends.
    Eigen::MatrixXd protection; ///< At the far end: attenuation less the disturbed circuit's own.
    Eigen::VectorXd ownLoss;
};

/// All the wires of a pole line with the earth, at one frequency. Each pair ends in its own impedance and floats.
class CrosstalkSolver {
public:
    CrosstalkSolver(const PoleLine& line, double frequency, const Climate& climate, const KernelCache& kernels);

    [[nodiscard]] double frequency() const { return m_frequency; }
    /// With every pole in its place. It includes all paths through third circuits and the earth along the line.
    [[nodiscard]] Crosstalk exact(const Scheme& scheme) const;
    /// Adds, as powers, what poles that are `poleError` metres (rms) out of place let through, and with
    /// `atRepeaters` the path from an amplifier's output through a third circuit that runs through the station.
    [[nodiscard]] Crosstalk practical(const Scheme& scheme, double poleError, bool atRepeaters) const;

    /// To first order, the near-end voltage ratio that each element adds while both pairs lie the same way round.
    [[nodiscard]] std::vector<Complex> nearEndTerms(std::size_t first, std::size_t second) const;
    /// To first order, for two circuits whose indices differ by `relative`.
    [[nodiscard]] double nearEndEstimate(std::size_t first, std::size_t second, TranspositionIndex relative) const;

private:
    /// Per metre: the sum of the electric and the magnetic part for `sign` +1, their difference for −1.
    [[nodiscard]] Complex coupling(std::size_t first, std::size_t second, double sign) const;

    const PoleLine& m_line;
    double m_frequency;
    std::vector<LineConstants> m_constants;
    LadderSection m_perMetre; // in modes: every pair's own, then every pair's mean
    SectionPorts m_element;
};

} // namespace earthreturn
