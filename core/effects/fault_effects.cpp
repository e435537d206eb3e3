#include "core/effects/fault_effects.h"

#include "core/effects/earth_potential.h"
#include "core/victims/ideal_line.h"

namespace earthreturn {
namespace {

Finding faultFinding(Effect effect, double value, const PowerLine& power, const Feed& feed) {
    Finding finding{.effect = effect, .value = value, .faultAt = feed.position};
    if (feed.toCurrent == 0)
        finding.fedFrom = feed.from;
    finding.state = power.system == System::Isolated  ? "double_fault"
                    : power.system == System::Railway ? "short_circuit"
                                                      : "earth_fault";
    return finding;
}

Curve byPosition(const std::vector<Feed>& feeds, const std::vector<double>& emfs) {
    std::vector<std::pair<double, double>> points;
    for (std::size_t k = 0; k < feeds.size(); ++k)
        points.emplace_back(feeds[k].position, -emfs[k]);
    std::sort(points.begin(), points.end());
    Curve curve;
    for (const auto& [position, negated] : points)
        if (curve.empty() || position > curve.positions.back())
            curve.add(position, -negated);
    return curve;
}

} // namespace

void addFaultEffects(const Pair& pair, const RunningCoupling& coupling, std::vector<Finding>& findings) {
    const std::vector<Feed> feeds = faultFeeds(pair.power, coupling);
    FaultResponse response;
    Curve pickUp;
    if (Victim::isIdeal(pair.telecom)) {
        response = idealResponse(pair, feeds, coupling);
        if (!pair.valuesOnly)
            pickUp =
                Victim(pair, pair.power.frequency, emfsOf({feeds[response.voltages.worstCase]}, coupling)).pickUp(0);
    } else {
        const Victim victim(pair, pair.power.frequency, emfsOf(feeds, coupling));
        response = {victim.emfs(), victim.voltages(true)};
        pickUp = victim.pickUp(response.voltages.worstCase);
    }
    const std::vector<double>& emfs = response.emfs;
    const Index worst = std::max_element(emfs.begin(), emfs.end()) - emfs.begin();
    Finding& emf = findings.emplace_back(faultFinding(Effect::FaultEmf, emfs[worst], pair.power, feeds[worst]));
    if (!pair.valuesOnly)
        emf.faultCurve = byPosition(feeds, emfs);

    Victim::Voltages& voltages = response.voltages;
    emf.pickUp = std::move(pickUp);
    const auto add = [&](Effect effect, Curve& profile) {
        findings.push_back(faultFinding(effect, profile.peak(), pair.power, feeds[voltages.worstCase]));
        findings.back().profile = std::move(profile);
    };
    add(Effect::FaultVoltage, voltages.toEarth);
    if (pair.telecom.testVoltage)
        add(Effect::Insulation, voltages.onInsulation);
}

void addPotentialEffects(const Pair& pair, std::vector<Finding>& findings) {
    const EarthPotentials potentials = earthPotentials(pair);
    const double highest = potentials.potential.peak();
    for (const auto& [effect, value] :
         {std::pair{Effect::EarthPotential, highest}, {Effect::StepVoltage, potentials.step}}) {
        Finding& finding = findings.emplace_back(faultFinding(effect, value, pair.power, {potentials.faultAt}));
        finding.fedFrom.reset();
        finding.profile = potentials.potential;
        for (double& own : finding.profile.values)
            own *= highest > 0 ? value / highest : 0;
    }
}

double screeningFactor(const Pair& pair, double screenedEmf) {
    const double given = pair.power.screen.value_or(1) * pair.telecom.screen.value_or(1);
    if (!hasScreens(pair.power) && !TelecomLadder::hasScreens(pair.telecom) && pair.telecom.isolators.empty())
        return given;
    const RunningCoupling bare = bareCoupling(pair, pair.power.frequency);
    const double bareEmf = std::sqrt(emfsOf(faultFeeds(pair.power, bare), bare).colwise().sum().cwiseAbs2().maxCoeff());
    return screenedEmf < bareEmf ? screenedEmf / bareEmf : 1;
}

} // namespace earthreturn
