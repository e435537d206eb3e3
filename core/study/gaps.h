#pragma once

#include "core/study/attributes.h"

namespace earthreturn {

/// Lets a line run on towards `target`, if `chainage` is one of its ends. `share` of the way belongs to it.
void runOnTowards(Point target, double share, double chainage, Line& line);

/// The network of these lines, with the joints found among `circuits` after those in `joints`. The metal that bridges
/// a gap is induced in too, so the lines get their overhangs. `joins` says which lines can be joined at all.
template <typename Kind, typename Joins>
[[nodiscard]] Network connectLines(const std::vector<JoinedFeatures>& circuits, const Kinship& kinship,
                                   std::vector<Joint> joints, const std::vector<Mark>& marks, double joinGap,
                                   std::vector<Kind>& lines, Joins joins) {
    std::vector<Drawn> drawn;
    std::vector<const Route*> routes;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        drawn.push_back(joins(lines[k]) ? circuits[k].drawn() : Drawn());
        routes.push_back(&lines[k].route);
    }
    for (const Joint& joint : findJoints(drawn, joinGap, kinship)) {
        joints.push_back(joint);
        if (!joint.bridgesGap())
            continue;
        Line& first = lines[joint.first.line];
        Line& second = lines[joint.second.line];
        const bool endToEnd =
            std::min(joint.second.chainage, second.route.length() - joint.second.chainage) <= joinTolerance;
        runOnTowards(second.route.at(joint.second.chainage), endToEnd ? 0.5 : 1, joint.first.chainage, first);
        runOnTowards(first.route.at(joint.first.chainage), 0.5, joint.second.chainage, second);
    }
    return connect(routes, std::move(joints), marks);
}

} // namespace earthreturn
