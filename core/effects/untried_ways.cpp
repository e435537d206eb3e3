#include "core/effects/untried_ways.h"

#include "core/effects/plant_reader.h"

#include <set>

namespace earthreturn {
namespace {

/// A railway's tracks are fed side by side, and computed currents take all ways at once.
bool mayWindThroughRings(const Layout& layout, std::size_t line) {
    const PowerLine& power = *layout.power[line];
    const Network::Group& group = layout.powerNetwork->groups()[layout.powerNetwork->groupOf(line)];
    return group.branchCount > group.nodeCount && power.system != System::Railway &&
           !std::all_of(power.stretches.begin(), power.stretches.end(), std::mem_fn(&PowerStretch::isAllComputed));
}

bool hasUntriedPaths(const Encounter& encounter) {
    const Reach& reach = encounter.reach;
    return !encounter.plant.isMetalwork && (reach.isThinned || (!reach.isWhole && reach.ringCount() > 1));
}

/// By gauge, in V for each ampere of a fault.
struct WayBounds {
    std::vector<double> overTried;   ///< By which any way can give more than those that are tried.
    std::vector<double> allBranches; ///< What all branches give, with no credit for cancelling.
};

/// `current` in A magnetises any armour.
WayBounds boundsOnWays(Encounter& encounter, const Drive& drive, double current, const Conditions& conditions) {
    const Network& network = *encounter.layout.powerNetwork;
    const PowerCells& cells = encounter.power;
    FaultSets sets;
    const auto addSetOf = [&](const Ring& exits) {
        int node = RowSums::root;
        for (const Network::Exit exit : exits)
            if (const PowerCells::Line* line =
                    cells.hasBranch(exit / 2) ? cells.find(network.legOf(exit).line) : nullptr)
                node = sets.sums.add(node, line->throughRow(cells.nodeOf(exit ^ 1U)),
                                     line->throughRow(cells.nodeOf(exit)));
        if (node != RowSums::root)
            sets.addSingle(node, current);
    };
    const SupplyFinder::Rings& rings = encounter.supplies.ringsOf(network.groupOf(cells.lines().front().line));
    std::for_each(rings.single.begin(), rings.single.end(), addSetOf);
    const std::size_t ringCount = sets.sets.size();
    std::vector<bool> isMeshed(ringCount);
    for (const PowerCells::Line& line : cells.lines()) {
        for (std::size_t branch = network.firstBranch(line.line); branch < network.firstBranch(line.line + 1);
             ++branch) {
            addSetOf({2 * branch});
            isMeshed.push_back(rings.isMeshed[network.branch(branch).rank]);
        }
    }

    PlantReader reader(encounter.plant, encounter.inducedRows(drive), drive, {.paths = false}, conditions);
    reader.turnTo(sets);
    const std::vector<double> zeros(gaugesPerLine * encounter.reach.assessed.size());
    WayBounds bounds{zeros, zeros};
    std::vector<double> largestRing = zeros; // its other side is tried, with one branch out
    for (const int set : sets.allSets()) {
        PlantReadings readings(encounter.plant, false);
        reader.read({&set, 1}, readings);
        const bool isRing = static_cast<std::size_t>(set) < ringCount;
        for (std::size_t gauge = 0; gauge < zeros.size(); ++gauge) {
            const double ohms = readings.peaks[gauge].value / current;
            bounds.allBranches[gauge] += isRing ? 0 : ohms;
            bounds.overTried[gauge] += isRing ? std::min(ohms, largestRing[gauge]) : isMeshed[set] ? ohms : 0;
            largestRing[gauge] = std::max(largestRing[gauge], isRing ? ohms : 0);
        }
    }
    return bounds;
}

/// In V for each ampere: the EMFs round all rings of the plant, which is the most that two paths can differ by.
double boundOnPaths(Encounter& encounter, const Drive& drive) {
    std::vector<std::array<std::size_t, 2>> edges;
    for (const Reach::Piece& piece : encounter.reach.pieces)
        edges.push_back(piece.nodes);
    std::vector<Walk> walks;
    for (const RingBlock& block : ringBlocksOf(encounter.reach.nodeCount, edges)) {
        for (const Ring& ring : block) {
            Legs legs;
            for (const std::size_t step : ring)
                if (const Leg& leg = encounter.reach.pieces[step / 2].leg; leg.length() > 0)
                    legs.push_back(step % 2 == 0 ? leg : Leg{leg.line, leg.to, leg.from});
            walks.push_back(encounter.plant.cells.walkOf(legs));
        }
    }
    double roundRings = 0;
    double inAllCells = 0;
    encounter.forEachBranchField(drive, [&](std::size_t, const Single* field) {
        for (const Walk& walk : walks)
            roundRings += magnitude(emfAlong(walk, field));
        inAllCells += encounter.plant.cells.variationOf(field);
    });
    return std::min(roundRings, inAllCells);
}

} // namespace

bool hasUntriedWays(const Encounter& encounter) {
    const std::vector<PowerCells::Line>& lines = encounter.power.lines();
    return hasUntriedPaths(encounter) || std::any_of(lines.begin(), lines.end(), [&](const PowerCells::Line& one) {
               return mayWindThroughRings(encounter.layout, one.line);
           });
}

void raiseToEveryWay(Encounter& encounter, const Conditions& conditions, std::vector<Calculation>& circuits) {
    const Drive drive{.frequency = encounter.frequency,
                      .resistivityFactor = conditions.resistivityFactor,
                      .isFarSide = conditions.isFarSide};
    double highest = 0;
    for (const Calculation& circuit : circuits)
        if (mayWindThroughRings(encounter.layout, circuit.power))
            highest = std::max(highest, encounter.layout.power[circuit.power]->highestFaultCurrent());
    const WayBounds ways = highest > 0 ? boundsOnWays(encounter, drive, highest, conditions) : WayBounds();
    const double paths = hasUntriedPaths(encounter) ? boundOnPaths(encounter, drive) : 0;

    for (Calculation& circuit : circuits) {
        const PowerLine& power = *encounter.layout.power[circuit.power];
        const double current = power.highestFaultCurrent();
        const bool winds = mayWindThroughRings(encounter.layout, circuit.power);
        for (std::size_t line = 0; line < circuit.byLine.size(); ++line) {
            std::vector<Finding>& findings = circuit.byLine[line].findings;
            const auto riseOf = [&](Gauge gauge, Effect induced) {
                const std::size_t index = indexOf(line, gauge);
                const double untaken =
                    winds ? current * ways.allBranches[index] - *findEffect(findings, induced)->value : 0;
                return current * paths + (untaken > 0 ? std::min(untaken, current * ways.overTried[index]) : 0);
            };
            const double inEmf = riseOf(Gauge::Emf, Effect::FaultEmf);
            const double inVoltage = riseOf(Gauge::Voltage, Effect::FaultVoltage);
            const Finding* emf = findEffect(findings, Effect::FaultEmf);
            const double emfFactor = emf && emf->value > 0.0 ? 1 + inEmf / *emf->value : 1;
            for (Finding& finding : findings) {
                if (finding.effect == Effect::FaultEmf)
                    *finding.value += inEmf;
                else if (finding.effect == Effect::ArresterCurrent) // the EMF drives it
                    *finding.value *= emfFactor;
                else if (finding.effect == Effect::CoatingStress)
                    *finding.value += riseOf(Gauge::Insulation, finding.effect);
                else if (finding.effect == Effect::JointVoltage)
                    *finding.value += riseOf(Gauge::Across, finding.effect);
                else
                    *finding.value += inVoltage;
            }
        }
    }
}

} // namespace earthreturn
