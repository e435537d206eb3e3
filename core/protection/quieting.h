#pragma once

#include "core/protection/remedies.h"
#include "core/protection/service.h"

namespace earthreturn {

/// The measures that serve against noise alone, on a whole line: a second wire, better balance and closer
/// transposition.
class Quieting {
public:
    /// It starts with a second wire and the best balance, where they can be had.
    Quieting(const Means& means, const LineService& service);

    [[nodiscard]] Measures measures() const { return measuresFor(m_balance, m_spacing); }
    /// The share of the longitudinal noise that they leave.
    [[nodiscard]] double gain() const;
    /// Adds the closest transposition that keeps to the limits on crosstalk, once, if that lowers the noise from
    /// `ratio`.
    bool tryTransposing(Trial& trial, const Measures& others, double ratio);
    /// The least of them with which the noise stays within `target`. It is at `ratio` with all of them.
    [[nodiscard]] Measures least(Trial& trial, const Measures& others, double& ratio, double target) const;

private:
    /// Each is a position among its values, and 0 is the line's own.
    [[nodiscard]] Measures measuresFor(std::size_t balance, std::size_t spacing) const;

    Means m_means;
    const LineService& m_service;
    bool m_addsWire;
    std::vector<double> m_balances; // dB, rising
    std::vector<double> m_spacings; // m, falling
    std::size_t m_balance = 0;
    std::size_t m_spacing = 0;
    bool m_triedTransposing = false;
};

} // namespace earthreturn
