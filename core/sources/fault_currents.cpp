#include "core/sources/fault_currents.h"

#include "core/model/typical.h"
#include "core/topology/joining.h"

namespace earthreturn {
namespace {

/// Calls `visit` with the computed faults of the branches at a place.
template <typename Visit>
void forEachFaultAt(const Layout& layout, Place place, Visit visit) {
    const Network& network = *layout.powerNetwork;
    for (std::size_t branch = network.branchAt({place.line, place.chainage - 1});
         layout.shortCircuits && branch <= network.branchAt({place.line, place.chainage + 1}); ++branch)
        for (const ShortCircuit& fault : assessedFaultsOn(layout, branch))
            visit(fault);
}

} // namespace

const char* faultStateOf(const PowerLine& power) {
    return power.system == System::Isolated  ? "double_fault"
           : power.system == System::Railway ? "short_circuit"
                                             : "earth_fault";
}

std::array<double, 2> FaultCurrents::at(double chainage) const {
    if (computed) {
        const double current = line->levelFactor * computed->currentAt(chainage);
        return {(1 - computed->shareAt(chainage)) * current, computed->shareAt(chainage) * current};
    }
    if (fedPart) {
        const double inset = std::min(besideCut / 2, fedPart->length() / 4); // the currents jump at its ends
        const double within = std::clamp(chainage, fedPart->low() + inset, fedPart->high() - inset);
        const double fromStart = faultCurrentAt(line->feederCurrents.fromStart, within);
        const double fromEnd = faultCurrentAt(line->feederCurrents.fromEnd, within);
        const std::array fed = isFedFromBothSides ? std::array{fromStart, fromEnd}
                                                  : std::array{fedPart->direction() > 0 ? fromStart : fromEnd, 0.0};
        const PowerStretch& stretch = line->at(within); // its own fault_a goes before the feeders' levels
        const double scale =
            stretch.series.hasOwnFault && fed[0] + fed[1] > 0 ? stretch.faultCurrent / (fed[0] + fed[1]) : 1;
        return {scale * fed[0], scale * fed[1]};
    }
    if (line->followsCurve())
        return {faultCurrentAt(line->faultCurve.fromStart, chainage),
                faultCurrentAt(line->faultCurve.fromEnd, chainage)};
    // On a border between stretches, the higher of the two counts.
    return {std::max(line->at(chainage - besideCut).pathCurrentAt(level),
                     line->at(chainage + besideCut).pathCurrentAt(level))
                .value_or(0),
            0};
}

double FaultCurrents::shareWith(double earthing, double chainage) const {
    const auto [fromStart, fromEnd] = at(chainage);
    if (!knowsSources())
        return std::min(1.0, highestPotentialOf(*line) / ((fromStart + fromEnd) * earthing));
    if (computed)
        return computed->currentAt(chainage, earthing) / computed->currentAt(chainage);
    const Complex source =
        std::polar(highestPotentialOf(*line) / (fromStart + fromEnd), line->faultCurve.angle.at(chainage));
    return magnitude(source) / magnitude(source + earthing);
}

std::array<double, 2> givenCurrentsAt(const PowerLine& power, double chainage) {
    if (const FaultCurve& curve = power.faultCurve; !curve.empty()) {
        const double both = faultCurrentAt(curve.fromStart, chainage) + faultCurrentAt(curve.fromEnd, chainage);
        return {both, both};
    }
    double least = infinity;
    double most = 0;
    const auto include = [&](double current, bool isComputed) {
        least = std::min(least, isComputed ? 0 : current);
        most = std::max(most, isComputed ? 0 : current);
    };
    for (const PowerStretch* stretch : {&power.at(chainage - 1), &power.at(chainage + 1)}) {
        if (stretch->levels.empty())
            include(stretch->faultCurrent, stretch->isComputed);
        for (const Level& level : stretch->levels)
            include(level.faultCurrent, level.isComputed);
    }
    return {least, most};
}

double highestCurrentAt(const Layout& layout, Place place, double earthing) {
    const PowerLine& power = *layout.power[place.line];
    const FaultCurrents given{&power};
    double current = givenCurrentsAt(power, place.chainage)[1] *
                     (given.knowsSources() ? given.shareWith(earthing, place.chainage) : 1);
    forEachFaultAt(layout, place, [&](const ShortCircuit& fault) {
        current = std::max(current, fault.currentAt(place.chainage, earthing));
    });
    return std::min(current, highestPotentialOf(power) / earthing);
}

double highestCurrentAt(const Layout& layout, std::size_t line, const Substation& substation) {
    double current = givenCurrentsAt(*layout.power[line], substation.chainage)[1];
    forEachFaultAt(layout, {line, substation.chainage}, [&](const ShortCircuit& fault) {
        Complex local = 0; // from its own star points, which never enters the soil in a fault inside
        const Flows flows = fault.flowsTo(fault.shareAt(substation.chainage) < 0.5 ? 0 : 1);
        for (std::size_t k = 0; k < fault.level->starPoints().size(); ++k)
            if (norm(fault.level->starPoints()[k].place - substation.place) <= substation.radius)
                local += Complex(flows.fromStarPoint(k));
        current = std::max(current,
                           fault.currentAt(substation.chainage) * std::max(magnitude(local), magnitude(1.0 - local)));
    });
    return current;
}

std::vector<Substation> feedingEndsOf(const Layout& layout, std::size_t line) {
    const Network& network = *layout.powerNetwork;
    const PowerLine& power = *layout.power[line];
    std::vector<Substation> ends;
    if (power.system == System::Isolated || (power.system == System::Railway && !power.followsCurve() &&
                                             network.groups()[network.groupOf(line)].hasStation))
        return ends;
    const auto consider = [&](Network::Exit exit) {
        const Network::Node& node = network.node(network.startOf(exit));
        const double chainage = network.legOf(exit).from;
        const FaultCurve& curve = power.faultCurve;
        const bool feeds = !power.followsCurve() ? givenCurrentsAt(power, chainage)[1] > 0
                           : chainage == 0       ? curve.fromStart.peak() > 0
                                                 : chainage == power.route.length() && curve.fromEnd.peak() > 0;
        const auto isHere = [&](const Substation& drawn) {
            return std::abs(drawn.chainage - chainage) <= joinTolerance;
        };
        if (feeds && !node.station && (node.exits.size() == 1 || node.countsAsEnd) &&
            std::none_of(power.substations.begin(), power.substations.end(), isHere))
            ends.push_back({power.route.at(chainage), chainage, typical::stationRadius});
    };
    for (std::size_t branch = network.firstBranch(line); branch < network.firstBranch(line + 1); ++branch)
        consider(2 * branch);
    consider(2 * network.firstBranch(line + 1) - 1);
    return ends;
}

} // namespace earthreturn
