#pragma once

#include "core/earth/kernel_cache.h"
#include "core/model/layout.h"

namespace earthreturn {

/// A pair without sections or crossings is left out when every effect is under this share of its limit.
inline constexpr double negligibleShare = 0.05;

/// In a network, what is too weak to count as one circuit may add up along a path. A joined circuit gets this share of
/// what is negligible: its part of a path of `longest` metres.
[[nodiscard]] double pathShareOf(const Network& network, std::size_t line, double length, double longest);

/// The worst that may flow in a line: its own fault, or one elsewhere in its network.
struct WorstCurrent {
    double current = 0;      ///< A
    double clearingTime = 0; ///< s
};

/// Upper bounds on what one power line can do, to leave out far pairs without calculating them.
class Relevance {
public:
    /// An effect under `leastShare` of its limit is negligible.
    Relevance(const Layout& layout, std::size_t power, WorstCurrent worst, double leastShare);

    /// Beyond this distance in m, none of these telecom lines matters. `longest` is the length of their longest path.
    [[nodiscard]] double reach(const std::vector<const TelecomLine*>& telecom, double longest) const;
    /// False only when a bound puts every effect on a line that far away under `share` of what is negligible.
    [[nodiscard]] bool mayMatter(const TelecomLine& telecom, double distance, double share) const;
    /// In m: beyond it, no electrode of the line raises the soil by what is negligible.
    [[nodiscard]] double potentialReach() const { return m_potentialReach; }
    /// The coupling in Ω under which no magnetic effect matters.
    [[nodiscard]] double negligibleCoupling(const TelecomLine& telecom) const;
    /// The same for faults alone, of the whole path and not of this line's share in it.
    [[nodiscard]] double negligibleInFaults(const TelecomLine& telecom) const;

private:
    [[nodiscard]] double kernelBound(double distance) const;
    [[nodiscard]] double couplingBound(const Run& onPower, const Route& telecom, const Run& onTelecom,
                                       double enough) const;

    const Study& m_study;
    const PowerLine& m_power;
    double m_leastShare;
    double m_current; // of any fault in its group
    double m_share;
    double m_faultLimit;
    double m_pipeFaultLimit;
    double m_load;              // A in the earth
    double m_loadCoupling;      // negligible, Ω
    double m_noiseCoupling;     // the same on a single wire
    double m_telegraphCoupling; // for each ohm of the circuit
    std::vector<const KernelTable*> m_kernels;
    double m_potentialReach = 0;
};

} // namespace earthreturn
