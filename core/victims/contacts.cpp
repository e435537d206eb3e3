#include "core/victims/contacts.h"

namespace earthreturn {
namespace {

constexpr double terminalReach = 50; // m; an isolating transformer this near an end parts it from the line
constexpr double samePlace = 0.6;    // m; a cut lies within 0.5 m of what it was made for

bool isInDuct(const TelecomLine& line, double chainage) {
    return std::any_of(line.ducts.begin(), line.ducts.end(), [&](const std::array<double, 2>& duct) {
        return chainage > duct[0] - samePlace && chainage < duct[1] + samePlace;
    });
}

Touch touchAlong(const TelecomLine& line, double chainage) {
    return isBuriedAt(line, chainage) && !isInDuct(line, chainage) ? Touch::Anywhere : Touch::None;
}

Touch touchAtTerminal(const TelecomLine& line, double chainage) {
    const bool isParted = std::any_of(line.isolators.begin(), line.isolators.end(),
                                      [&](double isolator) { return std::abs(isolator - chainage) <= terminalReach; });
    return isParted || (chainage > 0 && chainage < line.route.length() && isInDuct(line, chainage)) ? Touch::None
                                                                                                    : Touch::Anywhere;
}

/// Where the line only runs on into another, or is merely followed no further, no equipment stands.
bool isTerminalAt(Place place, bool endsReach, const Layout& layout, const Reach& reach) {
    const Network& network = *layout.telecomNetwork;
    const Network::Branch& branch = network.branch(network.branchAt(place));
    const bool isAtStart = place.chainage < (branch.leg.from + branch.leg.to) / 2;
    if (std::abs(place.chainage - (isAtStart ? branch.leg.from : branch.leg.to)) > samePlace)
        return false;
    const Network::Node& node = network.node(branch.nodes[isAtStart ? 0 : 1]);
    const TelecomLine& line = *layout.telecom[place.line];
    const bool endsCircuit = place.chainage == 0 || place.chainage == line.route.length();
    return node.exits.size() == 1 || (endsReach && place.line == reach.line) ||
           (endsCircuit && (node.countsAsEnd || isBuriedAt(line, place.chainage)));
}

bool hasMetalSheath(const TelecomStretch& stretch) {
    return stretch.cable && stretch.cable->sheath;
}

} // namespace

bool isBuriedAt(const TelecomLine& line, double chainage) {
    return line.at(chainage - samePlace).kind == TelecomKind::BuriedCable ||
           line.at(chainage + samePlace).kind == TelecomKind::BuriedCable;
}

Contacts::Contacts(const Layout& layout, const Reach& reach) {
    const std::vector<int> degrees = reach.degrees();
    std::vector<std::size_t> nodes; // of the first contacts
    std::vector<std::optional<Contact>> leaders(reach.nodeCount);
    for (const Reach::Piece& piece : reach.pieces) {
        const TelecomLine& line = *layout.telecom[piece.leg.line];
        for (const std::size_t side : {0, 1}) {
            const Place place{piece.leg.line, side == 0 ? piece.leg.from : piece.leg.to};
            const bool isTerminal = isTerminalAt(place, degrees[piece.nodes[side]] == 1, layout, reach);
            const Contact& own = m_fixed.emplace_back(
                Contact{place, isTerminal ? touchAtTerminal(line, place.chainage) : touchAlong(line, place.chainage),
                        isTerminal});
            if (std::optional<Contact>& leader = leaders[nodes.emplace_back(piece.nodes[side])];
                !leader || own.touch > leader->touch)
                leader = own;
        }
    }
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        m_fixed[k].shared = leaders[nodes[k]]->place;
        m_fixed[k].sharedTouch = leaders[nodes[k]]->touch;
    }
    for (const std::size_t line : reach.lines)
        addEarths(line, layout, reach);
    std::stable_sort(m_fixed.begin(), m_fixed.end(), [](const Contact& a, const Contact& b) {
        return std::tie(a.place.line, a.place.chainage) < std::tie(b.place.line, b.place.chainage);
    });
}

void Contacts::addEarths(std::size_t index, const Layout& layout, const Reach& reach) {
    const TelecomLine& line = *layout.telecom[index];
    const auto add = [&](double chainage, Touch touch, bool isTerminal = false) {
        if (!reach.contains({index, chainage}))
            return;
        touch = chainage > 0 && chainage < line.route.length() && isInDuct(line, chainage)
                    ? Touch::None
                    : std::max(touch, touchAlong(line, chainage));
        const auto isHere = [&](const Contact& own) {
            return own.place.line == index && std::abs(own.place.chainage - chainage) <= samePlace;
        };
        const auto known = std::find_if(m_fixed.begin(), m_fixed.end(), isHere);
        if (known == m_fixed.end()) {
            m_fixed.push_back({{index, chainage}, touch, isTerminal});
            return;
        }
        const Place shared = known->shared;
        for (Contact& own : m_fixed) {
            own.touch = isHere(own) ? std::max(own.touch, touch) : own.touch;
            if (own.shared.line == shared.line && own.shared.chainage == shared.chainage)
                own.sharedTouch = std::max(own.sharedTouch, touch);
        }
    };
    for (const Electrode& arrester : line.arresters)
        add(arrester.chainage, Touch::AwayFromTowers);
    for (const Electrode& earth : line.sheathEarths)
        if (earth.chainage > 0 && earth.chainage < line.route.length() && hasMetalSheath(line.at(earth.chainage)))
            add(earth.chainage, Touch::Anywhere);
    for (const double border : bordersBetween(line.stretches))
        if (hasMetalSheath(line.at(border - 1e-3)) != hasMetalSheath(line.at(border)))
            add(border, Touch::Anywhere);
    for (const std::size_t joint : layout.telecomNetwork->jointsOf(index))
        if (const Joint& own = layout.telecomNetwork->joints()[joint]; own.standsForEnd())
            add(own.first.chainage, touchAtTerminal(line, own.first.chainage), true);
}

Contacts::Contact Contacts::at(Place place, const Layout& layout) const {
    const auto found = std::partition_point(m_fixed.begin(), m_fixed.end(), [&](const Contact& own) {
        return std::pair(own.place.line, own.place.chainage) < std::pair(place.line, place.chainage - samePlace);
    });
    if (found != m_fixed.end() && found->place.line == place.line &&
        found->place.chainage <= place.chainage + samePlace)
        return *found;
    return {place, touchAlong(*layout.telecom[place.line], place.chainage)};
}

} // namespace earthreturn
