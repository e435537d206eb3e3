#include "core/effects/fault_finding.h"

namespace earthreturn {
namespace {

constexpr double namedFlow = 0.1; // of a fault's current, from which a circuit is named as on its path

std::string noteOn(const ShortCircuit& fault, const Layout& layout) {
    const std::string& name = layout.power[fault.lineOut]->name;
    if (fault.state != ShortCircuit::State::Outage)
        return fault.state == ShortCircuit::State::StartTripped
                   ? message("The breaker towards the start of “%1” has opened first.", name)
                   : message("The breaker towards the end of “%1” has opened first.", name);
    return fault.lineOut == fault.leg.line ? message("Another circuit or section of “%1” is out of service.", name)
                                           : message("“%1” is out of service.", name);
}

} // namespace

Finding faultFinding(Effect effect, double value, const Pairing& pairing, const Faults& faults,
                     const Conditions& conditions, const Feed& feed, Index course) {
    if (conditions.detail == Detail::Values)
        return {.effect = effect, .value = value};
    Finding finding{.effect = effect,
                    .value = value,
                    .faultAt = faults.chainageOf(feed.position),
                    .faultCurrent = feed.fromCurrent + feed.toCurrent,
                    .state = faultStateOf(pairing.power)};
    finding.viaTelecom = otherLinesOf(pairing.plant.courses[course].path->legs, pairing.plant.reach.line);
    const ShortCircuit* computed = faults.shortCircuitOf(feed);
    if (!computed) {
        finding.fedFrom = feed.toCurrent == 0 ? std::optional(faults.chainageOf(feed.from)) : std::nullopt;
        finding.viaPower = otherLinesOf(faults.pathOf(feed), pairing.line);
        return finding;
    }
    finding.viaPower = pairing.encounter.linesOf(faults.suppliesOf(feed), pairing.line, namedFlow);
    if (computed->state != ShortCircuit::State::Normal)
        finding.notes.push_back(noteOn(*computed, pairing.plant.layout));
    if (!pairing.power.addedEarthWires.empty())
        finding.notes.push_back(message("The fault currents are those without the added earth wire, which raises them "
                                        "a little. Enter it as earthwire, and assess again."));
    return finding;
}

} // namespace earthreturn
