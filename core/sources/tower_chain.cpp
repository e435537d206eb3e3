#include "core/sources/tower_chain.h"

#include "core/model/footing.h"
#include "core/sources/cross_section.h"

#include <set>

namespace earthreturn {
namespace {

std::set<double> changesOfLadder(const PowerLine& power, const PowerCells::Line& line) {
    std::set<double> chainages{0, power.route.length()};
    for (const Index cut : line.nodeCuts)
        chainages.insert(line.cuts[cut]);
    for (const PowerStretch& stretch : power.stretches)
        chainages.insert(stretch.from);
    for (const Substation& substation : power.substations)
        chainages.insert(substation.chainage);
    for (const AddedWire& wire : power.addedEarthWires)
        chainages.insert({wire.from, wire.to});
    return chainages;
}

/// S/m: the most that the footings leak between two chainages. Known towers may stand closer than the span says.
double highestLeakageBetween(const Study& study, const PowerLine& power, double from, double to,
                             double resistivityFactor) {
    const double span = power.at((from + to) / 2).span;
    double leakage = 0;
    for (int k = 0, count = 1 + static_cast<int>((to - from) / span); k < count; ++k)
        leakage = std::max(leakage, leakageAt(study, power, std::lerp(from, to, (k + 0.5) / count), resistivityFactor));
    const auto towers = std::count_if(power.towers.begin(), power.towers.end(), [&](const TowerSite& tower) {
        return tower.chainage > from && tower.chainage < to;
    });
    return leakage * std::max(1.0, static_cast<double>(towers) * span / (to - from));
}

} // namespace

std::vector<double> chainResistancesOf(const Layout& layout, const PowerCells::Line& line, double frequency,
                                       double resistivityFactor) {
    const PowerLine& power = *layout.power[line.line];
    std::vector<double> resistances(line.cuts.size());
    if (!power.neighbours.empty()) // their earth wires take a share of the current
        return resistances;
    const std::set<double> changes = changesOfLadder(power, line);
    for (auto next = std::next(changes.begin()); next != changes.end(); ++next) {
        const double from = *std::prev(next);
        const double to = *next;
        const double middle = (from + to) / 2;
        const auto first = std::upper_bound(line.cuts.begin(), line.cuts.end(), from);
        if (first == line.cuts.end() || *first >= to || power.at(middle).underground ||
            returnWiresAt(power, middle).empty())
            continue;
        const CrossSection across(power, {.index = FaultedPhase::everyPhase}, middle, *layout.study.kernels,
                                  Medium{power.returnSoilAt(middle), resistivityFactor, frequency});
        const Complex wire = across.impedance(CrossSection::Return, CrossSection::Return);
        const Complex share = 1.0 - across.impedance(CrossSection::Live, CrossSection::Return) / wire;
        const Complex propagation =
            std::sqrt(wire * highestLeakageBetween(layout.study, power, from, to, resistivityFactor));
        for (auto cut = first; cut != line.cuts.end() && *cut < to; ++cut) {
            const Complex admittance =
                propagation / wire *
                (1.0 / std::tanh(propagation * (*cut - from)) + 1.0 / std::tanh(propagation * (to - *cut)));
            resistances[cut - line.cuts.begin()] = std::max(0.0, (share * share / admittance).real());
        }
    }
    return resistances;
}

} // namespace earthreturn
