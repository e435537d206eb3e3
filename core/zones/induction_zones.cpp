#include "core/zones/induction_zones.h"

#include "core/model/typical.h"
#include "core/zones/stand_in.h"

namespace earthreturn {
namespace {

constexpr double longestLead = 1e4;  // m of power line before and after the parallel run, for the end effects
constexpr double sourceReach = 5000; // m beyond an exposure, within which a source or a change counts as near
constexpr double soilPace = 500;     // m
constexpr double trackSpacing = 4;   // m; wider apart, rails screen a little better

double roundedUp(double value, double step) {
    return std::pow(step, std::ceil(std::log(value) / std::log(step) - 1e-9));
}

bool areAlike(const PowerLine& a, const PowerLine& b) {
    const auto valuesOf = [](const PowerLine& own) {
        return std::tie(own.voltage, own.system, own.frequency, own.clearingTime, own.loadCurrent, own.residual,
                        own.returnPath, own.transformerSpacing, own.boosterKnee, own.soils.soils,
                        own.patchNarrowness.values, own.disturbances, own.stretches);
    };
    return valuesOf(a) == valuesOf(b);
}

/// In A: a fault anywhere in the network at one of the line's voltages may be fed through it along one path.
double pathCurrentThrough(const Study& study, std::size_t line) {
    std::set<double> voltages;
    for (const PowerStretch& stretch : study.power[line].stretches) {
        for (const Level& level : stretch.levels)
            voltages.insert(level.voltage);
        if (stretch.levels.empty())
            voltages.insert(0);
    }
    double current = 0;
    for (const std::size_t other : study.powerNetwork.groups()[study.powerNetwork.groupOf(line)].lines)
        for (const PowerStretch& stretch : study.power[other].stretches)
            for (const double voltage : voltages)
                if (!stretch.isAllComputed() && (other != line || !study.power[line].followsCurve()))
                    current = std::max(current, stretch.pathCurrentAt(voltage).value_or(0));
    return current;
}

/// The parts of a circuit between its tees and substations, along each of which a current stays the same.
std::vector<Leg> runsOf(const Network& network, std::size_t line) {
    std::vector<Leg> runs;
    for (std::size_t k = network.firstBranch(line); k < network.firstBranch(line + 1); ++k) {
        const Network::Branch& branch = network.branch(k);
        if (const Network::Node& start = network.node(branch.nodes[0]);
            runs.empty() || start.station || start.exits.size() > 2)
            runs.push_back(branch.leg);
        runs.back().to = branch.leg.to;
    }
    return runs;
}

const Network::Node& nodeAt(const Network& network, Place place) {
    const Network::Branch& branch = network.branch(network.branchAt(place));
    return network.node(branch.nodes[place.chainage < (branch.leg.from + branch.leg.to) / 2 ? 0 : 1]);
}

bool mayFeed(const Network::Node& node) {
    return node.station || node.countsAsEnd || node.exits.size() == 1;
}

bool isBreak(const Network::Node& node) {
    return node.countsAsEnd && node.exits.size() > 1;
}

/// In m along the network to the nearest node of a kind, up to `longest`.
double distanceTo(bool (*isOfKind)(const Network::Node&), const Network& network, Place place, double longest) {
    for (const auto& [node, distance] : network.nodesNear({place.line, place.chainage, place.chainage}, longest))
        if (isOfKind(network.node(node)))
            return distance;
    return longest;
}

/// That the coupling is taken in, for any telecom line beside a part of a circuit and within a step of separation.
std::size_t highestSoilBeside(const SoilMap& map, const PowerLine& power, const Leg& part, std::size_t step) {
    const Point along = power.route.at(part.to) - power.route.at(part.from);
    const Point across = separationSteps[step] / (norm(along) + 1e-12) * Point{-along.y, along.x};
    std::size_t soil = power.returnSoilAt(part.from, separationSteps[step]);
    for (const double chainage : {(part.from + part.to) / 2, part.to})
        soil = map.higherOf(soil, power.returnSoilAt(chainage, separationSteps[step]), power.frequency);
    for (const double share : {-1.0, -0.75, -0.5, 0.5, 0.75, 1.0}) {
        const Point point = power.route.at((part.from + part.to) / 2) + share * across;
        if (step < 3 || map.higherOf(soil, map.at(point), power.frequency) !=
                            soil) // farther out, the line's own reach covers what lies around
            soil = map.higherOf(soil,
                                std::abs(share) == 1 || step >= 3
                                    ? map.forReturnAt(point, separationSteps[0], typical::frequency)
                                    : map.at(point),
                                power.frequency);
    }
    return soil;
}

/// `currents` are the two sides' of a level.
template <typename Currents>
FaultCurve curveOf(const std::vector<FaultLevel>& levels, Currents currents) {
    FaultCurve curve;
    for (const FaultLevel& level : levels) {
        std::array<double, 2> sides = currents(level);
        for (double& current : sides) // less is rounding, which must not make a source of that end
            current = current < 1 ? 0 : current;
        curve.fromStart.add(level.chainage, sides[0] + sides[1] == 0 ? 1 : sides[0]);
        curve.fromEnd.add(level.chainage, sides[1]);
        curve.angle.add(level.chainage, level.angle);
    }
    return curve;
}

} // namespace

InductionZones::Uniform& InductionZones::standInFor(std::size_t line, const PowerStretch& built, double current,
                                                    const Wanted& wanted) const {
    const PowerLine& power = m_study.power[line];
    const double exposure = m_telecom.route.length();
    const double length =
        std::min(roundedUp(m_study.powerNetwork.groups()[m_study.powerNetwork.groupOf(line)].length, 1.1),
                 exposure + 2 * longestLead);
    PowerLine straight = straightened(power, {line, built.from, built.to}, {0, 0});
    std::size_t underIt = power.soils.at(0);
    for (const std::size_t own : power.soils.soils)
        underIt = m_study.soil.higherOf(underIt, own, power.frequency);
    PowerStretch stretch = built;
    stretch.from = 0;
    stretch.to = length;
    stretch.levels.clear();
    stretch.isComputed = false;
    stretch.faultCurrent = (wanted.bearing & OnFault) != 0 ? current : 1;
    stretch.series = {};
    for (std::size_t k = 0; k < stretch.otherTracks.size(); ++k)
        stretch.otherTracks[k] = trackSpacing * static_cast<double>(k + 1);
    straight.route = Route({{0, 0}, {length, 0}});
    straight.stretches = {stretch};
    straight.soils = {{0, infinity}, {underIt}};
    straight.patchNarrowness = {{0},
                                {power.patchNarrowness.peak() > 0 ? roundedUp(power.patchNarrowness.peak(), 2) : 0}};
    straight.faultCurve = straight.feederCurrents = {};
    straight.placedTransformers.reset();
    straight.sectionBreaks.clear();
    straight.substations.clear();
    straight.addedEarthWires.clear();
    straight.feeding = Feeding::OneSided;
    straight.transposition = 0;
    straight.runsOn = {};
    straight.isJoinedAt = {};

    const std::lock_guard lock(m_lock);
    const auto known = std::find_if(m_uniforms.begin(), m_uniforms.end(), [&](const Uniform& own) {
        return own.soil == wanted.soil && own.bearing == wanted.bearing && areAlike(own.line, straight);
    });
    return known != m_uniforms.end() ? *known
                                     : m_uniforms.emplace_back(std::move(straight), wanted.soil, wanted.bearing);
}

const SteadyRatios& InductionZones::steadyRatiosAt(Place place, const Wanted& wanted) const {
    const Wanted steady{wanted.soil, wanted.bearing & ~(OnFault | OnPotential), wanted.progress};
    Uniform& uniform = standInFor(place.line, m_study.power[place.line].at(place.chainage), 1, steady);
    std::call_once(uniform.areRatiosKnown, [&] {
        uniform.ratios.emplace(m_study, uniform.line, m_telecom, steady.soil, steady.bearing, steady.progress);
    });
    return *uniform.ratios;
}

const InductionZones::Uniform& InductionZones::uniformLike(std::size_t line, const PowerStretch& built, double current,
                                                           const Wanted& wanted) const {
    Uniform& uniform = standInFor(line, built, current, wanted);
    const double exposure = m_telecom.route.length();
    const double length = uniform.line.route.length();
    std::call_once(uniform.isKnown, [&] {
        // It is fed from either end, so one half stands for both.
        const Bands bands = widthsBeside(m_study, uniform.line, m_telecom,
                                         {0, std::max(length + exposure, 2 * std::min(length, exposure)) / 2},
                                         wanted.soil, wanted.bearing, wanted.progress);
        uniform.nearSource = widestOf(bands);
        uniform.elsewhere = uniform.line.system == System::Railway ? uniform.nearSource : bands.back().width;
    });
    return uniform;
}

/// As if the whole exposure lay beside one stretch. A line that lies beside several does no worse than beside the
/// worst.
void InductionZones::addAsUniform(const Leg& part, double current, const Wanted& wanted, Bands& bands) const {
    const PowerLine& power = m_study.power[part.line];
    const double reach = m_telecom.route.length() + sourceReach;
    std::vector<std::array<double, 2>> nearSources;
    for (const double border : bordersBetween(power.stretches))
        nearSources.push_back({border - reach, border + reach});
    std::vector<std::array<double, 2>> nearBreaks; // an earth wire gets no credit across a joint in doubt
    for (const double node : m_study.powerNetwork.nodeChainages(part.line)) {
        const double unbroken = reach - distanceTo(isBreak, m_study.powerNetwork, {part.line, node}, reach);
        nearBreaks.push_back({node - unbroken, node + unbroken});
        const double left = reach - distanceTo(mayFeed, m_study.powerNetwork, {part.line, node}, reach);
        nearSources.push_back({node - left, node + left});
    }
    for (const PowerStretch& stretch : power.stretches) {
        const double from = std::max(stretch.from, part.from);
        const double to = std::min(stretch.to, part.to);
        if (to <= from)
            continue;
        const auto addOver = [&](const std::vector<std::array<double, 2>>& ranges, const PowerStretch& built) {
            for (const auto& [low, high] : ranges)
                if (std::max(from, low) < std::min(to, high))
                    bands.push_back({std::max(from, low), std::min(to, high),
                                     uniformLike(part.line, built, current, wanted).nearSource});
        };
        bands.push_back({from, to, uniformLike(part.line, stretch, current, wanted).elsewhere});
        addOver(nearSources, stretch);
        PowerStretch bare = stretch;
        bare.earthWire.reset();
        bare.continuityConductor.reset();
        addOver(nearBreaks, bare);
    }
}

void InductionZones::addAsItIs(const PowerLine& line, const Leg& part, const Wanted& wanted, Bands& bands) const {
    const auto leadAt = [&](double chainage) {
        const Network::Node& node = nodeAt(m_study.powerNetwork, {part.line, chainage});
        return node.exits.size() > 1 && !node.station ? longestLead : 0;
    };
    const std::array leads{leadAt(part.from), leadAt(part.to)};
    const double shift = part.from - leads[0];
    for (const Band& band :
         widthsBeside(m_study, straightened(line, part, leads), m_telecom, {leads[0], leads[0] + part.length()},
                      wanted.soil, wanted.bearing, wanted.progress))
        bands.push_back({std::max(part.from, band.from + shift), std::min(part.to, band.to + shift), band.width});
}

void InductionZones::addFromLevels(const Leg& part, const std::vector<FaultLevel>& levels, const Wanted& wanted,
                                   Bands& bands) const {
    PowerLine line = m_study.power[part.line];
    if (part.length() < m_telecom.route.length() &&
        m_study.powerNetwork.groups()[m_study.powerNetwork.groupOf(part.line)].branchCount > 1) {
        double current = 1;
        for (const FaultLevel& level : levels)
            current = std::max({current, level.highestFromSides[0], level.highestFromSides[1]});
        addAsUniform(part, roundedUp(current, 1.04), wanted, bands);
        return;
    }
    std::vector curves{curveOf(levels, std::mem_fn(&FaultLevel::fromSides))};
    for (std::size_t side = 0; side < 2 && m_study.settings.outages == Outages::OneAtATime; ++side)
        curves.push_back(curveOf(levels, [side](const FaultLevel& own) {
            return std::array{side == 0 ? own.highestFromSides[0] : 0, side == 1 ? own.highestFromSides[1] : 0};
        }));
    for (FaultCurve& curve : curves) {
        line.faultCurve = std::move(curve);
        addAsItIs(line, part, wanted, bands);
    }
}

Bands InductionZones::inSoil(std::size_t line, const Wanted& wanted) const {
    const PowerLine& power = m_study.power[line];
    const Leg whole{line, 0, power.route.length()};
    const bool isJoined = m_study.powerNetwork.isJoined(line);
    const std::vector<FaultLevel> levels =
        (wanted.bearing & OnFault) != 0 ? highestFaultLevelsAlong(m_study, line) : std::vector<FaultLevel>();
    const bool isComputed =
        std::all_of(power.stretches.begin(), power.stretches.end(), std::mem_fn(&PowerStretch::isAllComputed));
    Bands bands;
    if (!isJoined ? !isComputed || levels.empty() : power.followsCurve() && whole.length() >= m_telecom.route.length())
        addAsItIs(power, whole, wanted, bands);
    else if (power.followsCurve())
        addAsUniform(whole, power.highestFaultCurrent(), wanted, bands);
    if (const double current = isJoined ? pathCurrentThrough(m_study, line) : 0;
        current > 0 || (isJoined && (wanted.bearing & OnFault) == 0))
        addAsUniform(whole, current, wanted, bands);
    for (const Leg& run : isJoined || isComputed ? runsOf(m_study.powerNetwork, line) : std::vector<Leg>()) {
        std::vector<FaultLevel> own;
        std::copy_if(levels.begin(), levels.end(), std::back_inserter(own),
                     [&](const FaultLevel& level) { return level.chainage >= run.from && level.chainage <= run.to; });
        if (own.size() > 1)
            addFromLevels(run, own, wanted, bands);
    }
    m_neighbours.widen(
        line, [&](Place place) -> const SteadyRatios& { return steadyRatiosAt(place, wanted); }, bands,
        wanted.progress);
    return bands;
}

Bands InductionZones::along(std::size_t line, unsigned bearing, const Progress& progress) const {
    const PowerLine& power = m_study.power[line];
    const double length = power.route.length();
    if (!m_study.soil.lookUp)
        return outlineOf(inSoil(line, {0, bearing, progress}), 0, length);

    std::map<std::size_t, Bands> bySoil;
    Bands bands;
    const int count = static_cast<int>(std::ceil(length / soilPace));
    for (int k = 0; k < count; ++k) {
        Band& band = bands.emplace_back(Band{length * k / count, length * (k + 1) / count, {}});
        // From the outside inwards, each step of separation with the soil that `assess` takes for it.
        for (std::size_t step = separationSteps.size(); step-- > 0;) {
            const std::size_t soil = highestSoilBeside(m_study.soil, power, {line, band.from, band.to}, step);
            if (!bySoil.contains(soil))
                bySoil[soil] = inSoil(line, {soil, bearing, progress});
            band.width = widestOf(bySoil[soil], band.from, band.to);
            if (step > 0 && band.width.distance > separationSteps[step - 1])
                break;
        }
    }
    return outlineOf(bands, 0, length);
}

} // namespace earthreturn
