#include "core/effects/withstand.h"

namespace earthreturn {

double voltsAcross(const Barrier& barrier, const TelecomLine& line, const VoltsBetween& onWires,
                   const VoltsBetween& inSoil) {
    constexpr double besideTransformer = 1.2; // m, at which a profile has one side of it
    if (barrier.kind != Barrier::Kind::Transformer)
        return inSoil(barrier.from, barrier.to) + onWires(barrier.from, barrier.to);
    const double before = barrier.from - besideTransformer;
    const double after = barrier.from + besideTransformer;
    const std::optional<double> end = endPartedBy(barrier.from, line);
    return onWires(before, before) + onWires(after, after) + (end ? inSoil(*end, *end) : 0);
}

void addWithstand(const Pairing& pairing, const Curve& inSoil, std::vector<Finding>& findings) {
    const TelecomLine& line = pairing.telecom;
    if (line.barriers.empty() || !findEffect(findings, Effect::FaultVoltage))
        return;
    const auto onWires = [&](double from, double to) {
        double highest = 0;
        for (const Finding& finding : findings)
            if (finding.effect == Effect::FaultVoltage || finding.effect == Effect::TotalVoltage)
                highest = std::max(highest, finding.profile.peakBetween(from, to));
        return highest;
    };
    Finding worst{.effect = Effect::Withstand, .state = faultStateOf(pairing.power)};
    for (const Barrier& barrier : line.barriers) {
        const double volts = std::min(
            highestPotentialOf(pairing.power),
            voltsAcross(barrier, line, onWires, [&](double from, double to) { return inSoil.peakBetween(from, to); }));
        if (worst.value && volts / barrier.rating <= *worst.value / *worst.allowed)
            continue;
        worst.value = volts;
        worst.allowed = barrier.rating;
        worst.profile = {{barrier.from - 2, barrier.from - 1, barrier.to + 1, barrier.to + 2}, {0, volts, volts, 0}};
        worst.notes = {barrier.kind == Barrier::Kind::Duct
                           ? message("Across the insulating duct from km %1.", barrier.from / 1e3)
                       : barrier.kind == Barrier::Kind::Coil
                           ? message("Across the drainage coil at km %1.", barrier.from / 1e3)
                           : message("Across the isolating transformer at km %1.", barrier.from / 1e3)};
    }
    findings.push_back(std::move(worst));
}

} // namespace earthreturn
