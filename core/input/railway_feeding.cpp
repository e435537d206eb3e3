#include "core/input/railway_feeding.h"

#include "core/base/text.h"
#include "core/topology/joining.h"

#include <set>

namespace earthreturn {
namespace {

/// The end of another track with boosters that carries straight on from this end.
std::optional<Place> sequelOf(Place end, const Network& network, const std::vector<PowerLine>& lines) {
    const Joint* nearest = nullptr;
    std::optional<Place> sequel;
    for (const std::size_t index : network.jointsOf(end.line)) {
        const Joint& joint = network.joints()[index];
        const auto [own, other] =
            joint.first.line == end.line ? std::pair(joint.first, joint.second) : std::pair(joint.second, joint.first);
        const Route& route = lines[other.line].route;
        const double across = other.chainage < route.length() / 2 ? 0 : route.length();
        if (std::abs(own.chainage - end.chainage) <= joinTolerance &&
            std::abs(other.chainage - across) <= joinTolerance && lines[other.line].returnPath == ReturnPath::Booster &&
            dot(lines[end.line].route.outwardsAt(end.chainage), route.outwardsAt(across)) < 0 &&
            (!nearest || joint.gap < nearest->gap)) {
            nearest = &joint;
            sequel = {other.line, across};
        }
    }
    return sequel;
}

} // namespace

void followBoostedTracks(const Network& network, std::vector<PowerLine>& lines) {
    for (std::size_t k = 0; k < lines.size(); ++k) {
        for (std::size_t end = 0; end < 2 && lines[k].returnPath == ReturnPath::Booster; ++end) {
            std::set<std::size_t> passed{k};
            std::optional<Place> next = sequelOf({k, end == 0 ? 0 : lines[k].route.length()}, network, lines);
            while (next && passed.insert(next->line).second) {
                const PowerLine& line = lines[next->line];
                double distance = line.route.length();
                for (const Substation& substation : line.substations)
                    distance = std::min(distance, std::abs(substation.chainage - next->chainage));
                lines[k].runsOn[end] += distance;
                next = line.substations.empty()
                           ? sequelOf({next->line, line.route.length() - next->chainage}, network, lines)
                           : std::nullopt;
            }
        }
    }
}

void noteRailwayFeeding(const Network& network, std::vector<PowerLine>& lines) {
    for (std::size_t k = 0; k < lines.size(); ++k) {
        PowerLine& line = lines[k];
        if (line.system != System::Railway)
            continue;
        if (!network.groups()[network.groupOf(k)].hasStation)
            line.assume(OnMagnetic, "substations=either end");
        const auto isGap = [&](std::size_t joint) { return network.joints()[joint].bridgesGap(); };
        if (line.returnPath == ReturnPath::Booster &&
            std::any_of(network.jointsOf(k).begin(), network.jointsOf(k).end(), isGap))
            line.note(message("“%1” is joined across a gap, which also counts as a feeding point without a bond. That "
                              "can double its values. Snap the ends for the true ones.",
                              line.name));
        if (line.returnPath == ReturnPath::Autotransformer && network.isJoined(k) && !line.placedTransformers)
            line.note(message("The transformers of “%1” are spread between its own ends. Where its joints are no "
                              "transformer sites, draw it as one line with its neighbours.",
                              line.name));
    }
}

} // namespace earthreturn
