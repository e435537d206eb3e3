#include "processing/results/joints_table.h"

#include <set>

namespace earthreturn {
namespace {

struct ListedJoint {
    const Joint* joint;
    bool onPower;
    const Line* first;
    const Line* second;
};

std::string noteOf(const Joint& joint) {
    switch (joint.kind) {
    case JointKind::Touching:
    case JointKind::SharedTowers:
    case JointKind::Substation:
    case JointKind::Transformer:
    case JointKind::Bond:
    case JointKind::Insulated:
    case JointKind::Exchange:
        return {};
    case JointKind::Gap:
        return message(
            "Joined across a gap, and also taken as an end. If the lines are separate, give them different line_ids.");
    case JointKind::Fork:
        return message("A loose end lies near several lines. It is joined to each, and also taken as an end. Snap it "
                       "to the right one.");
    case JointKind::SideBySide:
        return message("Two lines leave this place side by side. They are joined, and it is also taken as an end. If a "
                       "substation or an exchange stands here, add it.");
    case JointKind::OpenRing:
        return message(
            "This ring has no end, so its outermost corners are taken as ends. Add its substation or exchange.");
    case JointKind::PassesSubstation:
        return message("A line passes close to a substation. It is joined to the lines there. If it does not enter, "
                       "give it and them different line_ids.");
    case JointKind::PassesExchange:
        return message("The metal passes close to an exchange. Paths run on here, and may also start here. If it "
                       "enters the exchange, move the point onto the line.");
    case JointKind::OutsideSubstation:
        return message(
            "Not joined: the line ends outside the substation. If it enters there, draw it on into the substation.");
    case JointKind::SharedVertex:
        return message("Not joined, since no feature ends at this shared vertex. If the lines are connected, split one "
                       "of them here.");
    case JointKind::TooFar:
        return message("Not joined. If the lines are connected, snap the end or raise JOIN_GAP.");
    case JointKind::LineId:
        return message("Not joined, since their line_ids differ. If the lines are connected, give them the same.");
    default:
        return message("Not joined. If the lines are connected, correct their voltage, frequency or system.");
    }
}

} // namespace

ResultTable jointsTable(const Study& study) {
    std::vector<ListedJoint> rows;
    for (const Joint& joint : study.powerNetwork.joints())
        rows.push_back({&joint, true, &study.power[joint.first.line], &study.power[joint.second.line]});
    for (const Joint& joint : study.telecomNetwork.joints())
        rows.push_back({&joint, false, &study.telecom[joint.first.line], &study.telecom[joint.second.line]});
    using Row = const ListedJoint&;
    return TableOf<ListedJoint>("joints")
        .shape(Shape::Point, [](Row row) { return geometryOf(row.first->route.at(row.joint->first.chainage)); })
        .field("side", [](Row row) { return row.onPower ? "power" : "telecom"; })
        .field("status", [](Row row) { return nameOf(jointStatusNames, statusOf(row.joint->kind)); })
        .field("reason", [](Row row) { return nameOf(jointKindNames, row.joint->kind); })
        .field("first", [](Row row) { return row.first->name; })
        .field("first_km", [](Row row) { return row.joint->first.chainage / 1e3; })
        .field("second", [](Row row) { return row.second->name; })
        .field("second_km", [](Row row) { return row.joint->second.chainage / 1e3; })
        .field("gap_m", [](Row row) { return row.joint->gap; })
        .field("first_id", [](Row row) { return row.first->featureIds.front(); })
        .field("second_id", [](Row row) { return row.second->featureIds.front(); })
        .field("note", [](Row row) { return noteOf(*row.joint); })
        .filledWith(rows);
}

std::vector<JointSummary> summariesOf(const Study& study) {
    std::vector<JointSummary> summaries;
    for (const Network* network : {&study.powerNetwork, &study.telecomNetwork}) {
        std::array<std::size_t, jointStatusNames.size()> counts{};
        for (const Joint& joint : network->joints())
            counts[static_cast<std::size_t>(statusOf(joint.kind))] += joint.kind == JointKind::Exchange ? 0 : 1;
        const auto [joined, guessed, undecided, missed] = counts;
        if (joined + guessed + undecided + missed > 0)
            summaries.push_back(
                {network == &study.powerNetwork
                     ? message("Joints of power lines: %1 certain, %2 guessed across a gap, %3 undecided. Near misses, "
                               "not joined: %4. The layer of joints shows them.",
                               joined, guessed, undecided, missed)
                     : message("Joints of telecom lines: %1 certain, %2 guessed across a gap, %3 undecided. Near "
                               "misses, not joined: %4. The layer of joints shows them.",
                               joined, guessed, undecided, missed),
                 guessed + undecided + missed > 0});
    }
    return summaries;
}

} // namespace earthreturn
