#include "core/victims/contacts.h"

#include "core/base/sorting.h"
#include "core/model/spaced_earths.h"

namespace earthreturn {
namespace {

constexpr double terminalReach = 50; // m; an isolating transformer this near an end parts it from the line

Touch touchAlong(const TelecomLine& line, double chainage) {
    const bool liesInSoil = isBuriedAt(line, chainage) && !line.isInDuct(chainage, besideCut);
    return line.isMetalwork() || liesInSoil || mayHaveSpacedEarthAt(line, chainage) ? Touch::Soil : Touch::None;
}

Touch touchAtTerminal(const TelecomLine& line, double chainage) {
    const bool isParted = std::any_of(line.isolators.begin(), line.isolators.end(),
                                      [&](double isolator) { return std::abs(isolator - chainage) <= terminalReach; });
    return isParted || (chainage > 0 && chainage < line.route.length() && line.isInDuct(chainage, besideCut))
               ? Touch::None
               : Touch::Soil;
}

/// Null for a place between two nodes.
const Network::Node* nodeAt(Place place, const Network& network) {
    const Network::Branch& branch = network.branch(network.branchAt(place));
    const bool isAtStart = place.chainage < (branch.leg.from + branch.leg.to) / 2;
    if (std::abs(place.chainage - (isAtStart ? branch.leg.from : branch.leg.to)) > besideCut)
        return nullptr;
    return &network.node(branch.nodes[isAtStart ? 0 : 1]);
}

/// Where the line only runs on into another, or is merely followed no further, no equipment stands.
bool isTerminalAt(Place place, bool endsReach, const Layout& layout, const Reach& reach) {
    const Network::Node* node = nodeAt(place, *layout.telecomNetwork);
    if (!node)
        return false;
    const TelecomLine& line = *layout.telecom[place.line];
    const bool endsCircuit = place.chainage == 0 || place.chainage == line.route.length();
    return node->exits.size() == 1 || (endsReach && reach.isDetailed(place.line)) ||
           (endsCircuit && (node->countsAsEnd || isBuriedAt(line, place.chainage)));
}

} // namespace

bool meetsGlassAt(Place place, const Layout& layout) {
    const Network::Node* node = nodeAt(place, *layout.telecomNetwork);
    return node != nullptr && std::any_of(node->exits.begin(), node->exits.end(), [&](Network::Exit exit) {
               const Leg leg = layout.telecomNetwork->legOf(exit);
               const TelecomLine& line = *layout.telecom[leg.line];
               return !line.isSetAside && line.at(leg.from + 1e-3 * leg.direction()).kind == TelecomKind::MetalFree;
           });
}

std::optional<double> endPartedBy(double transformer, const TelecomLine& line) {
    const double end = transformer < line.route.length() / 2 ? 0 : line.route.length();
    return std::abs(transformer - end) <= terminalReach ? std::optional(end) : std::nullopt;
}

bool isOutsideBarrier(const TelecomLine& line, double chainage) {
    return std::any_of(line.barriers.begin(), line.barriers.end(), [&](const Barrier& barrier) {
        return barrier.kind == Barrier::Kind::Transformer
                   ? endPartedBy(barrier.from, line) == chainage
                   : chainage > barrier.from - besideCut && chainage < barrier.to + besideCut;
    });
}

bool isBuriedAt(const TelecomLine& line, double chainage) {
    return line.at(chainage - besideCut).kind == TelecomKind::BuriedCable ||
           line.at(chainage + besideCut).kind == TelecomKind::BuriedCable;
}

bool runsOnFrom(const TelecomLine& line, double chainage) {
    return line.endsAt(chainage) == Ends::Continuing || (chainage > 0 && chainage < line.route.length());
}

Contacts::Contacts(const Layout& layout, const Reach& reach) {
    const std::vector<int> degrees = reach.degrees();
    std::vector<std::size_t> nodes;               // of the first contacts
    std::vector<const TelecomStretch*> stretches; // likewise
    std::vector<int> sheaths(reach.nodeCount);
    std::vector<bool> meetsGlass(reach.nodeCount);
    for (const Reach::Piece& piece : reach.pieces) {
        for (const std::size_t side : {0, 1}) {
            const Place place{piece.leg.line, side == 0 ? piece.leg.from : piece.leg.to};
            const std::size_t node = nodes.emplace_back(piece.nodes[side]);
            const TelecomStretch& stretch =
                *stretches.emplace_back(&layout.telecom[place.line]->at(place.chainage + (side == 0 ? 1e-3 : -1e-3)));
            m_fixed.push_back({place, Touch::None, isTerminalAt(place, degrees[node] == 1, layout, reach)});
            sheaths[node] += stretch.hasMetalSheath() ? 1 : 0;
            meetsGlass[node] =
                meetsGlass[node] || stretch.kind == TelecomKind::MetalFree || meetsGlassAt(place, layout);
        }
    }
    std::vector<const Contact*> leaders(reach.nodeCount);
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        Contact& own = m_fixed[k];
        const TelecomLine& line = *layout.telecom[own.place.line];
        const double chainage = own.place.chainage;
        // A sheath is earthed where it ends, whatever parts the wires.
        const bool atEnd = chainage == 0 || chainage == line.route.length();
        const bool endsSheath = sheaths[nodes[k]] == 1 && stretches[k]->hasMetalSheath() && atEnd;
        own.isTerminal = own.isTerminal || meetsGlass[nodes[k]];
        if (line.isMetalwork())
            own.touch = degrees[nodes[k]] == 1 && runsOnFrom(line, chainage) ? Touch::None : Touch::Soil;
        else if (stretches[k]->kind != TelecomKind::MetalFree)
            own.touch = endsSheath || (meetsGlass[nodes[k]] && !atEnd) ? Touch::Soil
                        : own.isTerminal                               ? touchAtTerminal(line, chainage)
                                                                       : touchAlong(line, chainage);
        if (!leaders[nodes[k]] || own.touch > leaders[nodes[k]]->touch)
            leaders[nodes[k]] = &own;
    }
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        m_fixed[k].shared = leaders[nodes[k]]->place;
        m_fixed[k].sharedTouch = leaders[nodes[k]]->touch;
    }
    for (const std::size_t line : reach.lines)
        addEarths(line, layout, reach);
    sortStably(m_fixed.begin(), m_fixed.end(), [](const Contact& a, const Contact& b) {
        return std::tie(a.place.line, a.place.chainage) < std::tie(b.place.line, b.place.chainage);
    });
}

void Contacts::addEarths(std::size_t index, const Layout& layout, const Reach& reach) {
    const TelecomLine& line = *layout.telecom[index];
    const auto add = [&](double chainage, Touch touch, bool isTerminal = false) {
        if (!reach.contains({index, chainage}))
            return;
        const auto isHere = [&](const Contact& own) {
            return own.place.line == index && std::abs(own.place.chainage - chainage) <= besideCut;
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
    for (const Arrester& arrester : line.arresters)
        add(arrester.chainage, Touch::Soil);
    for (const double coil : line.drainageCoils)
        add(coil, Touch::Soil);
    for (const ScreenWire& wire : line.screenWires)
        for (const double end : {wire.from, wire.to})
            if (!wire.neighbour)
                add(end, Touch::Soil);
    for (const Electrode& earth : knownEarthsOf(line))
        if (line.at(earth.chainage).hasMetalSheath())
            add(earth.chainage, Touch::Soil);
    for (const double border : bordersBetween(line.stretches)) {
        const TelecomStretch& before = line.at(border - 1e-3);
        const TelecomStretch& after = line.at(border);
        const bool hasConverter = (before.kind == TelecomKind::MetalFree) != (after.kind == TelecomKind::MetalFree);
        if (hasConverter || before.hasMetalSheath() != after.hasMetalSheath())
            add(border, Touch::Soil, hasConverter);
    }
    for (const std::size_t joint : layout.telecomNetwork->jointsOf(index))
        if (const Joint& own = layout.telecomNetwork->joints()[joint];
            own.standsForEnd() && line.at(own.first.chainage).kind != TelecomKind::MetalFree)
            add(own.first.chainage,
                std::max(touchAtTerminal(line, own.first.chainage), touchAlong(line, own.first.chainage)), true);
}

Contacts::Contact Contacts::at(Place place, const Layout& layout) const {
    const auto found = std::partition_point(m_fixed.begin(), m_fixed.end(), [&](const Contact& own) {
        return std::pair(own.place.line, own.place.chainage) < std::pair(place.line, place.chainage - besideCut);
    });
    if (found != m_fixed.end() && found->place.line == place.line &&
        found->place.chainage <= place.chainage + besideCut)
        return *found;
    return {place, touchAlong(*layout.telecom[place.line], place.chainage)};
}

} // namespace earthreturn
