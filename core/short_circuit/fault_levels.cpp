#include "core/short_circuit/fault_levels.h"

#include "core/base/sorting.h"
#include "core/input/doubts.h"
#include "core/model/typical.h"
#include "core/short_circuit/short_circuits.h"
#include "core/topology/joining.h"

#include <set>
#include <utility>

namespace earthreturn {
namespace {

constexpr double toleratedMisfit = 0.02; // published levels are rounded
constexpr double levelPace = 500;        // m
constexpr double besideNode = 0.4;       // m

/// `faults` are those of one branch and voltage, the normal state first.
std::vector<FaultLevel> levelsOf(std::span<const ShortCircuit> faults, double lineLength) {
    const ShortCircuit& normal = faults.front();
    const int count = std::clamp(static_cast<int>(std::ceil(normal.leg.length() / levelPace)), 1, 200);
    const double inset = std::min(besideNode, normal.leg.length() / 4);
    const double from = normal.leg.from + (normal.leg.from > 0 ? inset : 0);
    const double to = normal.leg.to - (normal.leg.to < lineLength ? inset : 0);
    std::vector<FaultLevel> levels;
    for (int k = 0; k <= count; ++k) {
        const double chainage = std::lerp(from, to, static_cast<double>(k) / count);
        FaultLevel& level = levels.emplace_back(FaultLevel{
            chainage, normal.voltage, normal.currentAt(chainage), {}, std::arg(normal.impedanceAt(chainage))});
        for (const ShortCircuit& fault : faults) {
            const Complex share = fault.fromStartAt(chainage);
            const std::array sides{fault.currentAt(chainage) * magnitude(share),
                                   fault.currentAt(chainage) * magnitude(1.0 - share)};
            level.fromSides = &fault == &normal ? sides : level.fromSides;
            level.highestFromSides = {std::max(level.highestFromSides[0], sides[0]),
                                      std::max(level.highestFromSides[1], sides[1])};
        }
    }
    return levels;
}

/// A list for each voltage of a branch.
std::vector<std::vector<FaultLevel>> levelsOn(const Study& study, std::size_t branch) {
    std::vector<std::vector<FaultLevel>> lists;
    if (!study.shortCircuits)
        return lists;
    const std::vector<ShortCircuit>& faults = study.shortCircuits->on(branch);
    for (auto first = faults.begin(), last = first; first != faults.end(); first = last) {
        last =
            std::find_if(first, faults.end(), [&](const ShortCircuit& own) { return own.voltage != first->voltage; });
        lists.push_back(levelsOf({first, last}, study.power[first->leg.line].route.length()));
    }
    return lists;
}

double highestOf(const std::vector<FaultLevel>& levels) {
    double highest = 0;
    for (const FaultLevel& own : levels)
        highest = std::max({highest, own.total, own.highestFromSides[0], own.highestFromSides[1]});
    return highest;
}

void takeCurrent(double voltage, double current, PowerStretch& stretch) {
    if (stretch.levels.empty())
        stretch.faultCurrent = std::max(std::exchange(stretch.isComputed, true) ? stretch.faultCurrent : 0, current);
    else
        stretch.faultCurrent = 0;
    for (Level& level : stretch.levels) {
        if (level.voltage == voltage)
            level.faultCurrent = std::max(std::exchange(level.isComputed, true) ? level.faultCurrent : 0, current);
        stretch.faultCurrent = std::max(stretch.faultCurrent, level.faultCurrent);
    }
}

void assumeFor(const ShortCircuit& fault, const PowerStretch& stretch, PowerLine& line) {
    constexpr unsigned bearing = OnFault | OnPotential;
    for (const Infeed& infeed : fault.level->infeeds())
        for (const std::string& text : infeed.assumed)
            line.assume(bearing, text,
                        text.starts_with("ik1_a") ? std::optional(Unknown::EarthFaultLevel) : std::nullopt);
    const auto& given = stretch.series.impedances;
    if (!stretch.towerGiven && std::count(given.begin(), given.end(), std::nullopt) > 0)
        line.assume(bearing, "impedance=of tower " + stretch.tower.name, Unknown::LineImpedance);
    if (stretch.levels.empty() && line.voltage != fault.voltage) {
        line.voltage = fault.voltage;
        std::erase_if(line.assumed, [](const Assumption& own) { return own.key() == "kv"; });
        line.assume(OnElectric | OnNoise, message("kv=%1 (from its substations)", line.voltage / 1e3));
    }
}

/// Returns false where some of the line has to fall back.
bool takeLevels(Study& study, const Layout& layout, std::size_t index) {
    PowerLine& line = study.power[index];
    for (std::size_t branch = study.powerNetwork.firstBranch(index); branch < study.powerNetwork.firstBranch(index + 1);
         ++branch) {
        const Leg& leg = study.powerNetwork.branch(branch).leg;
        for (const std::vector<FaultLevel>& levels : assessedFaultsOn(layout, branch).empty()
                                                         ? std::vector<std::vector<FaultLevel>>()
                                                         : levelsOn(study, branch))
            for (PowerStretch& stretch : line.stretches) // one of under a metre has no branch of its own
                if (study.powerNetwork.branchAt({index, (stretch.from + stretch.to) / 2}) == branch ||
                    &stretch == &line.at((leg.from + leg.to) / 2))
                    takeCurrent(levels.front().voltage, highestOf(levels), stretch);
        for (const ShortCircuit& fault : assessedFaultsOn(layout, branch))
            if (fault.state == ShortCircuit::State::Normal)
                assumeFor(fault, line.at((leg.from + leg.to) / 2), line);
    }
    return line.followsCurve() ||
           std::all_of(line.stretches.begin(), line.stretches.end(),
                       [](const PowerStretch& own) { return own.series.hasOwnFault || own.isAllComputed(); });
}

/// As strong a source as a busbar of that voltage can be.
Infeed strongestInfeedAt(Place place, double voltage, const Study& study) {
    const PowerLine& line = study.power[place.line];
    const auto drawn = std::find_if(line.substations.begin(), line.substations.end(), [&](const Substation& site) {
        return std::abs(site.chainage - place.chainage) <= joinTolerance;
    });
    const double current = study.ranges->of(Unknown::FaultCurrent, "earthed", voltage).numbers[Pick::High];
    Infeed infeed{};
    infeed.name = message("km %2 of “%1”", line.name, place.chainage / 1e3);
    infeed.site = drawn != line.substations.end()
                      ? *drawn
                      : Substation{line.route.at(place.chainage), place.chainage, typical::stationRadius};
    infeed.voltage = voltage;
    infeed.places = {place};
    infeed.zero = infeed.positive =
        std::polar(voltageFactor * voltage / std::sqrt(3.0) / current, std::atan2(1, typical::sourceResistanceShare));
    return infeed;
}

/// A substation's point may lie a little way along the line. The stub beyond it leads to no other source.
bool endsInSubstation(const PowerLine& line, double end) {
    return std::any_of(line.substations.begin(), line.substations.end(), [&](const Substation& substation) {
        return std::abs(substation.chainage - end) <= std::max(substationReach, substation.radius);
    });
}

/// Adds an infeed for each substation without levels and each loose end of a level, since any may be a source.
void addPossibleInfeeds(const VoltageLevel& level, Study& study, std::vector<Infeed>& possible) {
    const Network& network = study.powerNetwork;
    std::set<AtVoltage> seen;
    std::set<std::size_t> lines;
    for (const auto [branch, voltage] : level.branches()) {
        lines.insert(network.branch(branch).leg.line);
        for (const Network::Exit exit : {2 * branch, 2 * branch + 1}) {
            const Network::Node& node = network.node(network.startOf(exit));
            const Leg leg = network.legOf(exit);
            PowerLine& line = study.power[leg.line];
            if ((!node.station && (node.exits.size() > 1 || endsInSubstation(line, leg.from))) ||
                level.hasInfeedAt({network.startOf(exit), voltage}) || line.isVerified)
                continue;
            Infeed infeed = strongestInfeedAt({leg.line, leg.from}, voltage, study);
            line.note(message("No levels are given at %1, so the value takes no source there.", infeed.name));
            if (seen.insert({network.startOf(exit), voltage}).second)
                possible.push_back(std::move(infeed));
        }
    }
    for (const std::size_t line : lines)
        if (!seen.empty())
            study.power[line].assume(OnFaults, "other_infeeds=none", Unknown::OtherInfeeds);
}

/// A line's own currents go first, but must not hide the levels in silence.
bool noteOverride(const Study& study, std::size_t index, PowerLine& line) {
    double computed = infinity; // the least of the totals that are passed over
    double given = 0;
    for (const FaultLevel& level : highestFaultLevelsAlong(study, index)) {
        if (!line.followsCurve() && !line.at(level.chainage).series.hasOwnFault)
            continue;
        computed = std::min(computed, level.total);
        given =
            std::max(given, line.followsCurve() ? line.highestFaultCurrent() : line.at(level.chainage).faultCurrent);
    }
    if (given == 0)
        return false;
    line.note(message("“%1” has its own fault_a or curve, which goes before the substations' levels. The currents that "
                      "its faults draw through parallel lines do not count then.",
                      line.name));
    if (given < computed / 2)
        line.contradictions.push_back(
            message("The fault current of “%1”, %2 A, is far below the %3 A or more that the substations' levels give. "
                    "Remove it. If it is right, set the field verified to yes.",
                    line.name, given, computed));
    return true;
}

void addMisfits(const VoltageLevel& level, std::vector<std::string>& remarks) {
    for (std::size_t k = 0; k < level.infeeds().size(); ++k) {
        const Infeed& infeed = level.infeeds()[k];
        const std::array found = level.levelsAt(k);
        for (const auto& [key, given, computed] :
             {std::tuple{"ik3_a", infeed.threePhase, found[0]}, {"ik1_a", infeed.earthFault, found[1]}})
            if (given && std::abs(computed / *given - 1) > toleratedMisfit)
                remarks.push_back(
                    message("%1: its %2 of %3 A contradicts the other levels. The network gives %4 A there, a misfit "
                            "of %5%, and that is used. Check the levels, the lines' impedances and the joints.",
                            infeed.name, key, *given, computed, std::round(100 * (computed / *given - 1))));
    }
}

} // namespace

std::vector<std::string> findFaultLevels(Study& study, const Progress& progress) {
    study.shortCircuits =
        study.infeeds.empty() ? nullptr : std::make_shared<const ShortCircuits>(study, study.infeeds, progress);
    study.shortCircuitsWithOtherInfeeds = nullptr;
    std::vector<std::string> remarks;
    if (study.settings.outages == Outages::OneAtATime && !study.settings.hasFaultLevels)
        remarks.push_back(message("OUTAGES changes nothing, since no substation gives fault levels or an infeed."));
    if (!study.settings.hasFaultLevels)
        return remarks;

    std::vector<Infeed> possible;
    for (std::size_t k = 0; study.shortCircuits && k < study.shortCircuits->levels().size(); ++k) {
        addMisfits(study.shortCircuits->levels()[k], remarks);
        addPossibleInfeeds(study.shortCircuits->levels()[k], study, possible);
    }
    if (!possible.empty()) {
        remarks.push_back(
            message("Substations and line ends without fault levels: %1, such as %2. Any may be a source. "
                    "Give its levels, or where nothing feeds there, set the line's field verified to yes.",
                    possible.size(), possible.front().name));
        possible.insert(possible.end(), study.infeeds.begin(), study.infeeds.end());
        study.shortCircuitsWithOtherInfeeds = std::make_shared<const ShortCircuits>(study, possible, progress);
    }
    std::vector<std::string> overriding;
    const Layout layout(study);
    std::vector<std::string> unfed;
    for (std::size_t k = 0; k < study.power.size(); ++k) {
        PowerLine& line = study.power[k];
        if (line.system != System::Earthed || !line.notAssessed.empty())
            continue;
        const bool isFed = takeLevels(study, layout, k);
        if (noteOverride(study, k, line))
            overriding.push_back(line.name);
        findDoubts(line);
        if (isFed) {
            std::erase_if(line.assumed, [](const Assumption& own) { return own.key() == "fault_a"; });
            continue;
        }
        line.note(message("No substation with fault levels and an earthed star point feeds all of “%1”. There, one "
                          "fault current is fed from each end in turn.",
                          line.name));
        unfed.push_back(line.name);
    }
    if (!overriding.empty())
        remarks.push_back(message("Circuits whose own fault_a or curve goes before the substations' levels: %1, such "
                                  "as “%2”. Remove those to use the levels.",
                                  overriding.size(), overriding.front()));
    if (!unfed.empty())
        remarks.push_back(message("Circuits that no substation with fault levels feeds: %1, such as “%2”. They fall "
                                  "back on FAULT_CURRENT or a typical current. Check the joints, or give more levels.",
                                  unfed.size(), unfed.front()));
    return remarks;
}

std::vector<FaultLevel> faultLevelsAlong(const Study& study, std::size_t line) {
    std::vector<FaultLevel> all;
    for (std::size_t branch = study.powerNetwork.firstBranch(line); branch < study.powerNetwork.firstBranch(line + 1);
         ++branch)
        for (const std::vector<FaultLevel>& levels : levelsOn(study, branch))
            all.insert(all.end(), levels.begin(), levels.end());
    sortStably(all.begin(), all.end(), [](const FaultLevel& a, const FaultLevel& b) { return a.voltage < b.voltage; });
    return all;
}

std::vector<FaultLevel> highestFaultLevelsAlong(const Study& study, std::size_t line) {
    std::vector<FaultLevel> all;
    for (std::size_t branch = study.powerNetwork.firstBranch(line); branch < study.powerNetwork.firstBranch(line + 1);
         ++branch) {
        const std::vector<std::vector<FaultLevel>> lists = levelsOn(study, branch);
        const auto highest = std::max_element(lists.begin(), lists.end(),
                                              [](const auto& a, const auto& b) { return highestOf(a) < highestOf(b); });
        if (highest != lists.end())
            all.insert(all.end(), highest->begin(), highest->end());
    }
    return all;
}

} // namespace earthreturn
