#include "core/sources/railway_faults.h"

#include "core/sources/return_circuit.h"
#include "core/sources/supplies.h"
#include "core/topology/joining.h"

#include <deque>
#include <set>

namespace earthreturn {
namespace {

constexpr double loopPace = 250; // m between two places at which the loop is solved

std::optional<Complex> feederImpedanceAt(const Layout& layout, std::size_t node) {
    std::optional<Complex> lowest;
    for (const Network::Exit exit : layout.powerNetwork->node(node).exits) {
        const Leg leg = layout.powerNetwork->legOf(exit);
        for (const Substation& site : layout.power[leg.line]->substations)
            if (site.feederImpedance && std::abs(site.chainage - leg.from) <= 2 * joinTolerance &&
                (!lowest || std::norm(*site.feederImpedance) < std::norm(*lowest)))
                lowest = site.feederImpedance;
    }
    return lowest;
}

/// The line of some sides, and those on the ways from their sources.
std::set<std::size_t> linesFeeding(const Layout& layout, std::span<const Feeders> sides) {
    std::set<std::size_t> lines{sides.front().part.line};
    for (const Feeders& side : sides)
        for (const std::size_t step : side.sources)
            for (const Leg& leg : side.supplyFrom(step, *layout.powerNetwork).route)
                lines.insert(leg.line);
    return lines;
}

/// Of the lines that feed both sides of a branch, with that branch cut finely.
PowerCells cellsAround(const Layout& layout, std::span<const Feeders> sides) {
    const Leg part = sides.front().part;
    std::vector<double> cuts;
    const int count = static_cast<int>(std::ceil(part.length() / loopPace));
    for (int k = 1; k < count; ++k)
        cuts.push_back(std::lerp(part.from, part.to, static_cast<double>(k) / count));
    PowerCells cells(layout);
    for (const std::size_t line : linesFeeding(layout, sides))
        cells.add(line, line == part.line ? cuts : std::vector<double>());
    return cells;
}

/// In A: the most that any source of one side feeds into a short circuit at a chainage.
double currentFrom(const Feeders& side, double chainage, const Layout& layout, const ReturnCircuit& circuit) {
    double highest = 0;
    for (const std::size_t step : side.sources) {
        const Supply supply = side.supplyFrom(step, *layout.powerNetwork);
        Legs way = supply.route;
        way.push_back({side.part.line, supply.entry, chainage});
        const Complex impedance = *feederImpedanceAt(layout, side.ways.steps[step].node) + circuit.loopImpedanceOf(way);
        highest = std::max(highest, highestPotentialOf(*layout.power[side.part.line]) / magnitude(impedance));
    }
    return highest;
}

/// In A: the highest level of the substations that may feed a circuit. Nothing where one of them gives none.
std::optional<double> highestLevelFor(const Layout& layout, const std::vector<Feeders>& feeders) {
    std::optional<double> highest;
    for (const Feeders& side : feeders) {
        for (const std::size_t step : side.sources) {
            const std::optional<Complex> impedance = feederImpedanceAt(layout, side.ways.steps[step].node);
            if (!impedance)
                return std::nullopt;
            highest = std::max(highest.value_or(0),
                               highestPotentialOf(*layout.power[side.part.line]) / magnitude(*impedance));
        }
    }
    return highest;
}

bool hasFeeder(const PowerLine& line) {
    return std::any_of(line.substations.begin(), line.substations.end(),
                       [](const Substation& site) { return site.feederImpedance.has_value(); });
}

} // namespace

FaultCurve feederCurrentsOf(const Layout& given, std::size_t line) {
    SupplyFinder finder(given);
    const std::vector<Feeders>& feeders = finder.feedersOf(line);
    const std::optional<double> level = highestLevelFor(given, feeders);
    if (!level)
        return {};
    // The boosters on its ways saturate as at the feeder's full level, which lets the most current flow.
    Layout layout = given;
    std::deque<PowerLine> saturated;
    for (const std::size_t other : linesFeeding(given, feeders)) {
        PowerLine& copy = saturated.emplace_back(*given.power[other]);
        copy.faultCurve = copy.feederCurrents = {};
        for (PowerStretch& stretch : copy.stretches)
            stretch.faultCurrent = *level;
        layout.power[other] = &copy;
    }

    FaultCurve currents;
    for (std::size_t k = 0; k < feeders.size(); k += 2) {
        const Leg part = feeders[k].part;
        if (!currents.empty() && currents.fromStart.positions.back() > part.from)
            continue; // the same branch at another voltage
        const PowerCells cells = cellsAround(layout, std::span(feeders).subspan(k, 2));
        const ReturnCircuit circuit(cells, {.frequency = given.power[line]->frequency});
        const double inset = std::min(besideCut / 2, part.length() / 4);
        for (const double cut : cells.find(line)->cuts) {
            if (cut < part.from || cut > part.to)
                continue;
            const double position = std::clamp(cut, part.from + inset, part.to - inset);
            currents.fromStart.add(position, currentFrom(feeders[k], cut, layout, circuit));
            currents.fromEnd.add(position, currentFrom(feeders[k + 1], cut, layout, circuit));
        }
    }
    return currents;
}

void takeFeederCurrents(FaultCurve currents, PowerLine& line) {
    for (PowerStretch& stretch : line.stretches) {
        if (stretch.series.hasOwnFault)
            continue;
        const double fromStart = currents.fromStart.peakBetween(stretch.from, stretch.to);
        const double fromEnd = currents.fromEnd.peakBetween(stretch.from, stretch.to);
        stretch.faultCurrent = std::max(fromStart, fromEnd);
        for (Level& level : stretch.levels)
            level.faultCurrent = stretch.faultCurrent;
    }
    line.feederCurrents = std::move(currents);
}

std::vector<std::string> findRailwayFaults(Study& study, const Progress& progress) {
    const Layout layout(study);
    std::vector<std::size_t> lines;
    for (const Network::Group& group : study.powerNetwork.groups())
        if (std::any_of(group.lines.begin(), group.lines.end(),
                        [&](std::size_t k) { return hasFeeder(study.power[k]); }))
            lines.insert(lines.end(), group.lines.begin(), group.lines.end());
    std::erase_if(lines, [&](std::size_t k) {
        const std::vector<PowerStretch>& stretches = study.power[k].stretches;
        return study.power[k].followsCurve() ||
               std::all_of(stretches.begin(), stretches.end(),
                           [](const PowerStretch& own) { return own.series.hasOwnFault; });
    });
    std::vector<FaultCurve> currents(lines.size());
    parallelFor(lines.size(), {{}, progress.cancelled, progress.threads},
                [&](std::size_t k) { currents[k] = feederCurrentsOf(layout, lines[k]); });

    std::vector<std::string> unfed;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        PowerLine& line = study.power[lines[k]];
        if (currents[k].empty()) {
            unfed.push_back(line.name);
            continue;
        }
        takeFeederCurrents(std::move(currents[k]), line);
        std::erase_if(line.assumed, [](const Assumption& own) { return own.key() == "fault_a"; });
    }
    if (unfed.empty())
        return {};
    return {message("Railway circuits that a substation without a level may feed: %1, such as “%2”. They fall back on "
                    "FAULT_CURRENT or a typical current. Give ik1_a at each of their substations.",
                    unfed.size(), unfed.front())};
}

} // namespace earthreturn
