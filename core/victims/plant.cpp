#include "core/victims/plant.h"

#include "core/victims/access.h"

namespace earthreturn {
namespace {

bool namesConductor(const TelecomLine& line) {
    return std::any_of(line.stretches.begin(), line.stretches.end(),
                       [](const auto& own) { return own.conductorGiven; });
}

bool needsLadder(const Plant& plant) {
    int earthedEnds = 0;
    bool isParted = false;
    // Insulation is stressed by the voltage to the sheath, which only the whole ladder gives.
    return (plant.hasScreens && plant.own().testVoltage) || plant.anyLine([&](const TelecomLine& line) {
        earthedEnds += line.ends == Ends::Unknown ? 0 : 1;
        isParted = isParted || !line.isolators.empty();
        return line.isMetalwork() || namesConductor(line) || !line.arresters.empty() || line.ends == Ends::Earthed ||
               line.ends == Ends::Insulated || earthedEnds > (isParted ? 0 : 1);
    });
}

void addMetalworkCuts(const Layout& layout, std::size_t index, std::vector<double>& cuts) {
    constexpr double besideAccess = 5; // m, at which a profile of touch voltages is back at 0
    const TelecomLine& line = *layout.telecom[index];
    const std::vector<double> access = accessPointsOf(layout, index);
    cuts.insert(cuts.end(), access.begin(), access.end());
    for (const Electrode& earth : line.earths)
        cuts.push_back(earth.chainage);
    for (const Ribbon& ribbon : line.ribbons)
        cuts.insert(cuts.end(), {ribbon.from, ribbon.to});
    for (const double place : access)
        cuts.insert(cuts.end(), {place - besideAccess, place + besideAccess});
    if (line.ends == Ends::Continuing) // the soil's potential ends there
        cuts.insert(cuts.end(), {1, line.route.length() - 1});
}

/// Where something is connected to the line. With earthed or insulated ends the peak may lie anywhere, even where the
/// field is weak.
std::vector<double> ladderCutsOf(const Layout& layout, std::size_t index) {
    const TelecomLine& line = *layout.telecom[index];
    std::vector<double> cuts;
    for (const double isolator : line.isolators)
        cuts.insert(cuts.end(), {isolator - 1, isolator + 1});
    if (line.isMetalwork())
        addMetalworkCuts(layout, index, cuts);
    for (const ScreenWire& wire : line.screenWires) {
        cuts.insert(cuts.end(), {wire.from, wire.to});
        for (std::size_t k = 0; wire.neighbour && k < wire.neighbour->earths.size(); ++k)
            cuts.push_back(wire.neighbour->earths[k].chainage);
    }
    for (const Electrode& earth : line.sheathEarths)
        cuts.push_back(earth.chainage);
    for (const Arrester& arrester : line.arresters)
        cuts.push_back(arrester.chainage);
    for (const auto& duct : line.hasScreens() ? line.ducts : decltype(line.ducts)())
        cuts.insert(cuts.end(), duct.begin(), duct.end());
    cuts.insert(cuts.end(), line.drainageCoils.begin(), line.drainageCoils.end());
    for (int k = 1; k < 16 && (line.isMetalwork() || namesConductor(line) || line.ends != Ends::Unknown); ++k)
        cuts.push_back(line.route.length() * k / 16);
    return cuts;
}

TelecomCells cellsOf(const Plant& plant, const std::vector<const MetallicPath*>& paths,
                     const std::function<std::vector<double>(std::size_t)>& fieldCuts) {
    const Reach& reach = plant.reach;
    Legs legs;
    std::vector<double> jumps; // beside an exchange, and where a ring is open
    for (const MetallicPath* path : paths) {
        legs.insert(legs.end(), path->legs.begin(), path->legs.end());
        if (path->terminals[0] == Terminal::None)
            jumps.push_back(path->legs.front().from + path->legs.front().direction());
        if (path->terminals[1] == Terminal::None)
            jumps.push_back(path->legs.back().to - path->legs.back().direction());
    }
    for (std::size_t k = 0; k < reach.pieces.size(); ++k) {
        const Reach::Piece& piece = reach.pieces[k];
        if (!plant.isIdeal)
            legs.push_back(piece.leg);
        if (k > 0 && piece.leg.line == reach.line && piece.nodes[0] != reach.pieces[k - 1].nodes[1])
            jumps.insert(jumps.end(), {piece.leg.from - 1, piece.leg.from + 1});
    }
    return {plant.layout, reach.line, legs, [&](std::size_t line) {
                if (plant.hasIdealWires && line != reach.line && !plant.layout.telecom[line]->hasScreens())
                    return plant.layout.telecom[line]->isolators;
                std::vector<double> cuts = ladderCutsOf(plant.layout, line);
                if (line == reach.line)
                    cuts.insert(cuts.end(), jumps.begin(), jumps.end());
                const std::vector<double> more = fieldCuts(line);
                cuts.insert(cuts.end(), more.begin(), more.end());
                return cuts;
            }};
}

} // namespace

Earthing earthingOf(const MetallicPath& path, std::size_t end, const Layout& layout) {
    const Leg& leg = end == 0 ? path.legs.front() : path.legs.back();
    const TelecomLine& line = *layout.telecom[leg.line];
    const Terminal terminal = path.terminals[end];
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
        return ((end == 0 ? leg.from : leg.to) < line.route.length() / 2) == (line.ends == Ends::StartEarthed)
                   ? Earthing::Yes
                   : Earthing::No;
    }
}

Plant::Plant(const Layout& lines, const Reach& metal, const std::vector<const MetallicPath*>& paths,
             const std::function<std::vector<double>(std::size_t)>& fieldCuts)
    : layout(lines), reach(metal), hasScreens(anyLine(std::mem_fn(&TelecomLine::hasScreens))),
      hasIdealWires(!needsLadder(*this)), isIdeal(hasIdealWires && !hasScreens),
      cells(cellsOf(*this, paths, fieldCuts)), givenScreens(cells.count()) {
    for (const TelecomCells::Strand& strand : cells.strands())
        for (Index cell = strand.firstCell; cell < strand.endCell(); ++cell)
            givenScreens[cell] = layout.telecom[strand.line]->at(strand.middleOf(cell)).screen.value_or(1);
    for (const MetallicPath* path : paths) {
        Course& course = courses.emplace_back(
            Course{path, cells.walkOf(path->legs), {}, {earthingOf(*path, 0, layout), earthingOf(*path, 1, layout)}});
        for (const Legs& part : galvanicPartsOf(path->legs, layout))
            course.parts.push_back(cells.walkOf(part));
    }
}

} // namespace earthreturn
