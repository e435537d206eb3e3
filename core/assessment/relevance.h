#pragma once

#include "core/earth/kernel_cache.h"
#include "core/study/study.h"

namespace earthreturn {

/// A pair without sections or crossings is left out when every effect is under this share of its limit.
inline constexpr double negligibleShare = 0.05;

/// Upper bounds on what one power line can do, to leave out far pairs without calculating them.
class Relevance {
public:
    /// `telecom` are the lines that it will be asked about.
    Relevance(const Study& study, const PowerLine& power, std::span<const TelecomLine> telecom);

    /// Beyond this distance in m, none of the telecom lines matters.
    [[nodiscard]] double reach() const { return m_reach; }
    /// False only when a bound puts every effect on a line that far away under the negligible share.
    [[nodiscard]] bool mayMatter(const TelecomLine& telecom, double distance) const;

private:
    /// The coupling in Ω under which no magnetic effect matters.
    [[nodiscard]] double negligibleCoupling(const TelecomLine& telecom) const;
    [[nodiscard]] double kernelBound(double distance) const;
    [[nodiscard]] double couplingBound(const Run& onPower, const Route& telecom, const Run& onTelecom,
                                       double enough) const;

    const Study& m_study;
    const PowerLine& m_power;
    double m_faultLimit;
    double m_loadCoupling;      // negligible, Ω
    double m_noiseCoupling;     // the same on a single wire
    double m_telegraphCoupling; // for each ohm of the circuit
    std::vector<const KernelTable*> m_kernels;
    double m_potentialReach = 0;
    double m_reach = 0;
};

} // namespace earthreturn
