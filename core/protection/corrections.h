#pragma once

#include "core/protection/parting.h"

namespace earthreturn {

/// Learns from each plan that is solved in full how far the estimates are out, and corrects the demands on the next.
class Corrections {
public:
    /// Every ratio is to be `target` at most.
    Corrections(const Burden& burden, double target);

    void learnDanger(const Proposal& proposal, const Trial::Outcome& outcome);
    void learnNoise(const Proposal& proposal, double ratio);

    Demands demands;

private:
    [[nodiscard]] std::vector<double> ratiosIn(const Proposal& proposal, const Trial::Outcome& outcome) const;
    [[nodiscard]] double correctionOf(const Length& length) const;

    const Burden& m_burden;
    double m_target;
    /// As the demands' corrections: the least that a failure has shown to be needed, and 0 where nothing is known.
    std::array<std::vector<double>, metalCureCount> m_least;
    double m_mostNoise = infinity;
    int m_dangerFailures = 0;
    int m_noiseFailures = 0;
};

} // namespace earthreturn
