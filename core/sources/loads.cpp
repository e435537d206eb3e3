#include "core/sources/loads.h"

#include <set>

namespace earthreturn {
namespace {

constexpr std::size_t mostFirstStations = 3; // to each side of a branch
constexpr double shortestBeside = 100;       // m; tracks lie side by side for less at any switch
constexpr double longestYard = 2000;         // m; a line that meets a substation again after more has come round a ring

/// With one substation out, or none if `out` is past the list. One-sided neighbours then feed up to the dead one. A
/// section break parts two neighbours, and is closed while a substation beside it is out.
std::vector<FeedingSection> sectionsWithout(const PowerLine& power, double length, std::vector<double> stations,
                                            const std::vector<double>& breaks, std::size_t out) {
    const double dead = out < stations.size() ? stations[out] : -1;
    std::erase(stations, dead);
    std::vector<FeedingSection> sections{{0, stations.front(), stations.front(), stations.front()},
                                         {stations.back(), length, stations.back(), stations.back()}};
    for (std::size_t k = 1; k < stations.size(); ++k) {
        const double before = stations[k - 1];
        const double after = stations[k];
        const bool spansDead = dead > before && dead < after;
        const auto sectionBreak = std::upper_bound(breaks.begin(), breaks.end(), before);
        const bool isParted = !spansDead && sectionBreak != breaks.end() && *sectionBreak < after;
        const double border = spansDead ? dead : isParted ? *sectionBreak : (before + after) / 2;
        if (power.feeding == Feeding::TwoSided && !isParted)
            sections.push_back({before, after, before, after});
        else
            sections.insert(sections.end(), {{before, border, before, before}, {border, after, after, after}});
    }
    return sections;
}

/// True for a step that doubles back on the track beside the one that it came by. Its trains are counted already.
bool doublesBack(std::size_t step, const Feeders& side, const Layout& layout) {
    const std::vector<Ways::Step>& steps = side.ways.steps;
    const Leg onward = layout.powerNetwork->legOf(steps[step].exit);
    const PowerLine& line = *layout.power[onward.line];
    const auto isOnOnward = [&](const PowerLine::Beside& own) {
        return own.from < onward.high() && own.to > onward.low();
    };
    if (std::none_of(line.beside.begin(), line.beside.end(), isOnOnward))
        return false;
    for (std::size_t earlier = steps[step].parent;; earlier = steps[earlier].parent) {
        const Leg came = earlier > 0 ? layout.powerNetwork->legOf(steps[earlier].exit) : side.part;
        const auto liesBeside = [&](const PowerLine::Beside& own) {
            const double from = std::max(own.from, onward.low());
            const double to = std::min(own.to, onward.high());
            if (own.line != came.line || came.line == onward.line || to - from < shortestBeside)
                return false;
            const double across = layout.power[came.line]->route.nearest(line.route.at((from + to) / 2)).chainage;
            return across > came.low() && across < came.high();
        };
        if (std::any_of(line.beside.begin(), line.beside.end(), liesBeside))
            return true;
        if (earlier == 0)
            return false;
    }
}

/// From a step onwards: to the nearest substation for as long as there is one, and then to the circuit's end.
std::size_t lastStepAfter(std::size_t step, const Feeders& side, const Layout& layout) {
    const Network& network = *layout.powerNetwork;
    const std::vector<Ways::Step>& steps = side.ways.steps;
    std::vector<bool> isBeyond(steps.size());
    isBeyond[step] = true;
    std::optional<std::size_t> station;
    for (std::size_t k = step + 1; k < steps.size(); ++k) {
        isBeyond[k] = isBeyond[steps[k].parent] && (!station || steps[k].distance < steps[*station].distance) &&
                      !doublesBack(k, side, layout);
        if (isBeyond[k] && network.node(steps[k].node).station)
            station = k;
    }
    if (station)
        return lastStepAfter(*station, side, layout);
    for (std::size_t k = step + 1; k < steps.size(); ++k)
        if (const Leg last =
                step > 0 ? network.legOf(steps[step].exit) : Leg{side.part.line, side.part.to, side.part.from};
            steps[k].parent == step && network.legOf(steps[k].exit).line == last.line &&
            network.legOf(steps[k].exit).from == last.to)
            step = k;
    return step;
}

/// The last steps of the ways that lead past each of the nearest substations.
std::vector<std::size_t> lastStepsOf(const Feeders& side, const Layout& layout, bool mayDoubleBack) {
    const Network& network = *layout.powerNetwork;
    const std::vector<Ways::Step>& steps = side.ways.steps;
    std::vector<bool> hasPassed(steps.size());
    std::set<std::size_t> stations;
    std::vector<std::size_t> last;
    for (std::size_t k = 0; k < steps.size() && last.size() < mostFirstStations; ++k) {
        const std::optional<std::size_t> station = network.node(steps[k].node).station;
        const bool isBehind = k > 0 && (hasPassed[steps[k].parent] || (!mayDoubleBack && doublesBack(k, side, layout)));
        hasPassed[k] = isBehind || station;
        if (station && !isBehind && stations.insert(*station).second)
            last.push_back(lastStepAfter(k, side, layout));
    }
    return last;
}

/// For both sides of a branch. A way back along the next track counts only where no other leads to a substation.
std::array<std::vector<std::size_t>, 2> lastStepsAround(const Feeders& before, const Feeders& after,
                                                        const Layout& layout) {
    std::array last{lastStepsOf(before, layout, false), lastStepsOf(after, layout, false)};
    if (last[0].empty() && last[1].empty())
        last = {lastStepsOf(before, layout, true), lastStepsOf(after, layout, true)};
    for (const std::size_t side : {0, 1})
        if (last[side].empty())
            last[side] = {lastStepAfter(0, side == 0 ? before : after, layout)};
    return last;
}

FeedingLine lineThrough(const Feeders& before, std::size_t first, const Feeders& after, std::size_t last,
                        const Network& network) {
    // On a ring, the second way ends where it meets the first.
    const std::vector<std::size_t> taken = before.ways.nodesTo(first);
    for (std::size_t step = last; step > 0; step = after.ways.steps[step].parent)
        if (std::binary_search(taken.begin(), taken.end(), after.ways.steps[step].node))
            last = step;
    FeedingLine line{
        reversed(before.ways.legsTo(first, network)) + Legs{before.part} + after.ways.legsTo(last, network), {}};
    const double entry = before.ways.steps[first].distance;
    std::map<double, std::size_t> stations;
    for (const auto& [side, end, root, sign] :
         {std::tuple{&before, first, entry, -1.0}, {&after, last, entry + before.part.length(), 1.0}}) {
        for (std::size_t step = end;; step = side->ways.steps[step].parent) {
            if (const Ways::Step& own = side->ways.steps[step]; network.node(own.node).station)
                stations[root + sign * own.distance] = *network.node(own.node).station;
            if (step == 0)
                break;
        }
    }
    for (auto station = stations.begin(); station != stations.end(); ++station)
        if (station == stations.begin() || std::prev(station)->second != station->second ||
            station->first - std::prev(station)->first > longestYard)
            line.stations.push_back(station->first);
    return line;
}

FeedingLine withSectionBreaks(FeedingLine line, const Layout& layout) {
    double start = 0;
    for (const Leg& leg : line.legs) {
        for (const double chainage : layout.power[leg.line]->sectionBreaks)
            if (chainage >= leg.low() && chainage <= leg.high())
                line.breaks.push_back(start + std::abs(chainage - leg.from));
        start += leg.length();
    }
    std::sort(line.breaks.begin(), line.breaks.end());
    return line;
}

} // namespace

std::vector<FeedingLine> feedingLinesOf(const Layout& layout, std::size_t line, SupplyFinder& finder) {
    const Network& network = *layout.powerNetwork;
    const PowerLine& power = *layout.power[line];
    if (!network.isJoined(line)) {
        FeedingLine own{{{line, 0, power.route.length()}}, {}};
        for (const Substation& substation : power.substations)
            if (own.stations.empty() || substation.chainage > own.stations.back() + 1)
                own.stations.push_back(substation.chainage);
        return {withSectionBreaks(own, layout)};
    }
    std::vector<FeedingLine> lines;
    const std::vector<Feeders>& feeders = finder.feedersOf(line);
    for (std::size_t k = 0; k < feeders.size(); k += 2) {
        const std::array ends = lastStepsAround(feeders[k], feeders[k + 1], layout);
        for (const std::size_t first : ends[0]) {
            for (const std::size_t last : ends[1]) {
                FeedingLine own = lineThrough(feeders[k], first, feeders[k + 1], last, network);
                if (std::none_of(lines.begin(), lines.end(),
                                 [&](const FeedingLine& other) { return other.legs == own.legs; }))
                    lines.push_back(withSectionBreaks(std::move(own), layout));
            }
        }
    }
    return lines;
}

std::vector<FeedingState> feedingStatesOf(const PowerLine& power, const FeedingLine& line) {
    const double length = lengthOf(line.legs);
    if (power.system != System::Railway || (line.stations.empty() && power.feeding == Feeding::OneSided))
        return {{"normal", {{0, length, 0, 0}}}, {"normal", {{0, length, length, length}}}};
    const std::vector<double> stations = line.stations.empty() ? std::vector{0.0, length} : line.stations;
    std::vector<FeedingState> states{
        {"normal", sectionsWithout(power, length, stations, line.breaks, stations.size())}};
    for (std::size_t out = 0; stations.size() > 1 && out < stations.size(); ++out)
        states.push_back({"forced", sectionsWithout(power, length, stations, line.breaks, out)});
    return states;
}

} // namespace earthreturn
