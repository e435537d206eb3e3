#include "core/victims/plant.h"

#include "core/coupling/cells.h"
#include "core/model/typical.h"
#include "core/victims/access.h"

#include <utility>

namespace earthreturn {
namespace {

/// Each way of earthing the wires is a ladder of its own, so only a plant with at most this many paths has them solved.
constexpr std::size_t mostSolvedPaths = 32;
/// A charging current that moves the voltage by less than this share is left out.
constexpr double negligibleCharging = 0.002;

void addMetalworkCuts(const Layout& layout, std::size_t index, std::vector<double>& cuts) {
    constexpr double besideAccess = 5; // m, at which a profile of touch voltages is back at 0
    const TelecomLine& line = *layout.telecom[index];
    const std::vector<double> access = accessPointsOf(layout, index);
    cuts.insert(cuts.end(), access.begin(), access.end());
    for (const Ribbon& ribbon : line.ribbons)
        cuts.insert(cuts.end(), {ribbon.from, ribbon.to});
    for (const double place : access)
        cuts.insert(cuts.end(), {place - besideAccess, place + besideAccess});
    for (const double place : line.isolators)
        cuts.insert(cuts.end(), {place - besideAccess, place + besideAccess});
    if (line.ends == Ends::Continuing) // the soil's potential ends there
        cuts.insert(cuts.end(), {1, line.route.length() - 1});
}

/// Where something is connected to the line.
std::vector<double> connectionCutsOf(const Layout& layout, std::size_t index, const EarthPlacements& placements) {
    const TelecomLine& line = *layout.telecom[index];
    std::vector<double> cuts = line.drainageCoils;
    if (line.isMetalwork())
        addMetalworkCuts(layout, index, cuts);
    for (const ScreenWire& wire : line.screenWires) {
        cuts.insert(cuts.end(), {wire.from, wire.to});
        for (std::size_t k = 0; wire.neighbour && k < wire.neighbour->earths.size(); ++k)
            cuts.push_back(wire.neighbour->earths[k].chainage);
    }
    for (int placement = 0; placement < placements.count(); ++placement)
        for (const Electrode& earth : placements.earthsOf(index, placement))
            cuts.push_back(earth.chainage);
    for (const Arrester& arrester : line.arresters)
        cuts.push_back(arrester.chainage);
    for (std::size_t k = 0; k < line.ducts.size() && line.hasScreens(); ++k)
        cuts.insert(cuts.end(), line.ducts[k].begin(), line.ducts[k].end());
    return cuts;
}

/// Where the metal carries a current, its voltage may peak anywhere, even where the field is weak.
std::vector<double> evenCutsOf(const TelecomLine& line) {
    constexpr double shortestCell = 100; // m, as for the faults' places
    constexpr int mostCells = 16;        // a smooth peak between two cuts is then missed by under 0.5%
    const int count = std::min(mostCells, 2 * static_cast<int>(std::ceil(line.route.length() / (2 * shortestCell))));
    std::vector<double> cuts;
    for (int k = 1; k < count; ++k)
        cuts.push_back(line.route.length() * k / count);
    return cuts;
}

/// True where the ends say that some length of wire is earthed at several ends, or at none.
bool areEndsKnown(const Plant& plant) {
    int namedEnds = 0;
    return plant.anyLine([&](const TelecomLine& line) {
        namedEnds += line.ends == Ends::Unknown ? 0 : 1;
        return line.ends == Ends::Earthed || line.ends == Ends::Insulated || namedEnds > (plant.hasIsolators ? 0 : 1);
    });
}

} // namespace

Earthing earthingAt(Place end, Terminal terminal, const Layout& layout) {
    const TelecomLine& line = *layout.telecom[end.line];
    if (terminal == Terminal::None)
        return Earthing::No;
    switch (line.isMetalwork() ? Ends::Unknown : line.ends) { // its leakage earths it anywhere
    case Ends::Unknown:
        return Earthing::Maybe;
    case Ends::Insulated: // a drainage coil earths it somewhere
        return line.drainageCoils.empty() ? Earthing::No : Earthing::Maybe;
    case Ends::Earthed:
        return terminal == Terminal::Joint ? Earthing::No : Earthing::Yes;
    default:
        if (terminal != Terminal::End)
            return Earthing::Maybe;
        return (end.chainage < line.route.length() / 2) == (line.ends == Ends::StartEarthed) ? Earthing::Yes
                                                                                             : Earthing::No;
    }
}

const Islands& Metal::islandsOf(const Layout& layout) const {
    std::call_once(*m_islandsMade, [&] { m_islands.emplace(layout, reach); });
    return *m_islands;
}

Plant::Plant(const Layout& lines, const Reach& connected, double frequency, EarthPlacements placements,
             const std::function<std::vector<double>(std::size_t)>& fieldCuts)
    : layout(lines), reach(connected), powerFrequency(frequency), earthPlacements(std::move(placements)),
      isMetalwork(line(0).isMetalwork()), hasScreens(anyLine(std::mem_fn(&TelecomLine::hasScreens))),
      hasArresters(anyLine([](const TelecomLine& one) { return !one.arresters.empty(); })),
      hasIsolators(anyLine([](const TelecomLine& one) { return !one.isolators.empty(); })),
      hasContinuingEnd(anyLine([](const TelecomLine& one) { return one.ends == Ends::Continuing; })),
      knowsEnds(areEndsKnown(*this)), cells(cut(frequency, fieldCuts)), wires(*this),
      pathEnds(reach.isWhole ? std::nullopt : std::optional(PathEnds(wires))) {
    for (const TelecomCells::Strand& one : cells.strands()) {
        for (Index cell = one.firstPoint; cell < one.lastPoint(); ++cell) {
            if (const std::optional<double>& given = layout.telecom[one.line]->at(one.middleOf(cell)).screen) {
                m_givenScreens.resize(cells.pointCount(), 1);
                m_givenScreens[cell] = static_cast<float>(*given);
            }
        }
    }
}

/// An open line that is earthed at one end has V = E·tanh(γl)/γ, which differs from E·l by (γl)²/3, with γ² = z·y.
/// A wire whose conductor is not named is ideal.
void Plant::chooseHowToSolveWires(double frequency) {
    constexpr double openWireCapacitance = 2e-11; // F/m at most, of the wires of a pole
    Complex impedance = 0;
    double capacitance = 0; // F/m
    for (const Reach::Piece& piece : reach.pieces) {
        const TelecomLine& one = *layout.telecom[piece.leg.line];
        for (const TelecomStretch& stretch : one.stretches) {
            const double length = std::min(stretch.to, piece.leg.to) - std::max(stretch.from, piece.leg.from);
            if (length <= 0 || !stretch.conductorGiven)
                continue;
            const Conductor& cores = stretch.cable ? stretch.cable->wires : stretch.wire;
            const double inductance = typical::loopInductance + (stretch.hasSheath() ? stretch.cable->armourAt(0) : 0);
            impedance = {std::max(impedance.real(), cores.resistance / (stretch.cable ? cores.count : one.wireCount)),
                         std::max(impedance.imag(), 2 * pi * frequency * inductance)};
            capacitance = std::max(capacitance, stretch.cable ? typical::coreCapacitance * stretch.cable->capacitance
                                                              : openWireCapacitance);
        }
    }
    double longest = 0;
    for (const PathTree& tree : reach.trees)
        longest = std::max(longest, tree.diameter());
    const Complex change = impedance * jOmega(frequency) * capacitance * square(longest) / 3.0;
    hasFewPaths = reach.listsEveryPath && reach.paths.size() <= mostSolvedPaths;
    const bool charges = magnitude(change) > negligibleCharging;
    solvesWires = !isMetalwork && hasFewPaths && (knowsEnds || charges);
    chargingRise = charges ? 1 - change.real() : 1;
}

TelecomCells Plant::cut(double frequency, const std::function<std::vector<double>(std::size_t)>& fieldCuts) {
    chooseHowToSolveWires(frequency);
    const bool carriesCurrent = isMetalwork || hasArresters || solvesWires;
    std::map<std::size_t, std::vector<double>> cuts;
    std::map<std::size_t, std::vector<double>>
        jumps; // the voltage may jump beside an exchange, and where a ring is open
    for (std::size_t k = 0; k < reach.pieces.size(); ++k) {
        const Reach::Piece& piece = reach.pieces[k];
        cuts[piece.leg.line].insert(cuts[piece.leg.line].end(), {piece.leg.from, piece.leg.to});
        if (k > 0 && piece.leg.line == reach.pieces[k - 1].leg.line && piece.nodes[0] != reach.pieces[k - 1].nodes[1])
            jumps[piece.leg.line].insert(jumps[piece.leg.line].end(), {piece.leg.from - 1, piece.leg.from + 1});
    }
    for (const PathTree& tree : reach.trees) {
        for (std::size_t k = 0; k < tree.steps.size(); ++k) {
            const auto& [parent, leg, terminal, endsEmf] = tree.steps[k];
            if (terminal && !reach.isWhole)
                cuts[leg.line].push_back(leg.to);
            if (terminal == Terminal::None)
                jumps[leg.line].push_back(k > 0 ? leg.to - leg.direction() : leg.to + tree.steps[1].leg.direction());
        }
    }
    for (auto& [index, chainages] : cuts) {
        const TelecomLine& one = *layout.telecom[index];
        std::sort(chainages.begin(), chainages.end());
        chainages = withCuts(withCuts({chainages.front(), chainages.back()}, chainages), bordersBetween(one.stretches));
        for (const double isolator : one.isolators)
            chainages = withCuts(std::move(chainages), {isolator - 1, isolator + 1});
        if (!reach.isDetailed(index) && !carriesCurrent && !one.hasScreens())
            continue; // the EMF between its joints and ends is all that counts
        chainages =
            withCuts(withCuts(std::move(chainages), connectionCutsOf(layout, index, earthPlacements)), jumps[index]);
        chainages = withCuts(withCuts(std::move(chainages), carriesCurrent ? evenCutsOf(one) : std::vector<double>()),
                             fieldCuts(index));
    }
    return TelecomCells(std::move(cuts));
}

void Plant::applyGivenScreens(Single* field) const {
    if (m_givenScreens.empty())
        return;
    for (const TelecomCells::Strand& one : cells.strands()) {
        Single before = field[one.firstPoint];
        Complex sum = before;
        for (Index cell = one.firstPoint; cell < one.lastPoint(); ++cell) {
            sum += Complex(m_givenScreens[cell] * (field[cell + 1] - before));
            before = std::exchange(field[cell + 1], Single(sum));
        }
    }
}

} // namespace earthreturn
