#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Lets a line run on towards `target`, if `chainage` is one of its ends. `share` of the way belongs to it.
void runOnTowards(Point target, double share, double chainage, Line& line);

/// The joints and near misses of these lines. The metal that bridges a gap is induced in too, so the lines get their
/// overhangs. `joins` says which lines can be joined at all.
template <typename Kind, typename Joins>
[[nodiscard]] std::vector<Joint> jointsAmong(const std::vector<JoinedFeatures>& circuits, const Kinship& kinship,
                                             double joinGap, std::vector<Kind>& lines, Joins joins) {
    std::vector<Drawn> drawn;
    for (std::size_t k = 0; k < lines.size(); ++k)
        drawn.push_back(joins(lines[k]) ? circuits[k].drawn() : Drawn());
    std::vector<Joint> joints;
    try {
        joints = findJoints(drawn, joinGap, kinship);
    } catch (const CrowdedPoint& crowd) {
        refuseCrowdAt(*circuits[crowd.position].features.front());
    }
    for (const Joint& joint : joints) {
        if (!joint.bridgesGap())
            continue;
        Line& first = lines[joint.first.line];
        Line& second = lines[joint.second.line];
        const bool endToEnd =
            std::min(joint.second.chainage, second.route.length() - joint.second.chainage) <= joinTolerance;
        runOnTowards(second.route.at(joint.second.chainage), endToEnd ? 0.5 : 1, joint.first.chainage, first);
        runOnTowards(first.route.at(joint.first.chainage), 0.5, joint.second.chainage, second);
    }
    return joints;
}

template <typename Kind>
[[nodiscard]] Network connectLines(const std::vector<Kind>& lines, std::vector<Joint> joints,
                                   const std::vector<Mark>& marks) {
    std::vector<const Route*> routes;
    routes.reserve(lines.size());
    for (const Line& line : lines)
        routes.push_back(&line.route);
    return connect(routes, std::move(joints), marks);
}

} // namespace earthreturn
