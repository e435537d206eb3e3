#include "core/corridor/route_loss.h"

#include "core/transmission/transmission.h"

namespace earthreturn {
namespace {

void addLoss(RouteOption& option, const Study& study) {
    const Feature feature{0, option.attributes, {}};
    const TelecomCircuit circuit = readCircuit({option.route, feature}, {}, study);
    if (circuit.lengths.empty())
        return;
    option.loss = transmit(circuit, referenceFrequency, {}).loss;
    option.budget = circuit.budget;
    for (const Assumption& assumption : circuit.assumed)
        if (option.assumed.find(assumption.text) == std::string::npos)
            option.assumed += (option.assumed.empty() ? "" : "; ") + assumption.text;
    if (option.loss > option.budget)
        option.notes.push_back(message("Its attenuation at 800 Hz is over the budget."));
}

} // namespace

void addAttenuation(std::vector<RouteOption>& options, const Study& study) {
    if (RouteJudge(study).routesPower())
        return;
    for (RouteOption& option : options)
        addLoss(option, study);
}

} // namespace earthreturn
