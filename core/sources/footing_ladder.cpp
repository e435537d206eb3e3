#include "core/sources/footing_ladder.h"

#include "core/model/footing.h"
#include "core/model/typical.h"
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

/// Ω: 0 unless the line ends there at a substation that no other line reaches.
double gridResistanceAt(const Layout& layout, std::size_t line, double chainage, double resistivityFactor) {
    const PowerLine& power = *layout.power[line];
    const Network& network = *layout.powerNetwork;
    const Network::Exit exit = chainage == 0 ? 2 * network.firstBranch(line) : 2 * network.firstBranch(line + 1) - 1;
    const auto site = std::find_if(power.substations.begin(), power.substations.end(),
                                   [&](const Substation& own) { return own.chainage == chainage; });
    if (site == power.substations.end() || (chainage > 0 && chainage < power.route.length()) ||
        network.node(network.startOf(exit)).exits.size() > 1)
        return 0;
    return std::min(typical::highestGridResistance,
                    EarthElectrode::grid({layout.study, power, chainage, resistivityFactor}, *site).resistance());
}

} // namespace

FootingLadder::FootingLadder(const Layout& layout, const PowerCells::Line& line, double frequency,
                             double resistivityFactor) {
    const PowerLine& power = *layout.power[line.line];
    if (!power.neighbours.empty()) // their earth wires take a share of the current
        return;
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
        const Complex propagation =
            std::sqrt(wire * highestLeakageBetween(layout.study, power, from, to, resistivityFactor));
        m_ladders.push_back({{from, to},
                             {gridResistanceAt(layout, line.line, from, resistivityFactor),
                              gridResistanceAt(layout, line.line, to, resistivityFactor)},
                             propagation,
                             wire / propagation,
                             1.0 - across.impedance(CrossSection::Live, CrossSection::Return) / wire});
    }
}

/// By superposition. With the fault's tower held at zero, each grid rises with the share of the current that leaves
/// there, and draws some of that from the tower. The rest meets the ladder's admittance to both sides.
double FootingLadder::resistanceAt(double chainage, const std::array<double, 2>& currents) const {
    const auto ladder = std::find_if(m_ladders.begin(), m_ladders.end(), [&](const Ladder& own) {
        return chainage > own.ends[0] && chainage < own.ends[1];
    });
    if (ladder == m_ladders.end() || currents[0] + currents[1] <= 0)
        return 0;
    Complex ofGrids = 0;
    Complex rest = 1;
    Complex admittance = 0;
    for (const std::size_t side : {0, 1}) {
        const double share = currents[side] / (currents[0] + currents[1]);
        const double grid = ladder->grids[side];
        const Complex decay = std::exp(-ladder->propagation * std::abs(chainage - ladder->ends[side]));
        const Complex tanh = (1.0 - decay * decay) / (1.0 + decay * decay);
        const Complex sech = 2.0 * decay / (1.0 + decay * decay);
        const Complex toTower = ladder->characteristic * tanh;
        ofGrids += share * share * grid * toTower / (grid + toTower);
        rest -= share * sech * grid / (grid + toTower);
        admittance += (1.0 + grid * tanh / ladder->characteristic) / (grid + toTower);
    }
    return std::max(0.0, (ladder->screening * ladder->screening * (ofGrids + rest * rest / admittance)).real());
}

} // namespace earthreturn
