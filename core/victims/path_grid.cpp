#include "core/victims/path_grid.h"

#include "core/victims/plant.h"

namespace earthreturn {
namespace {

TelecomCells gridCellsOf(const Layout& layout, const Reach& reach) {
    Legs legs;
    for (const MetallicPath& path : reach.paths)
        legs.insert(legs.end(), path.legs.begin(), path.legs.end());
    return {layout, reach.line, legs, [&](std::size_t line) { return layout.telecom[line]->isolators; }};
}

} // namespace

PathGrid::PathGrid(const Layout& layout, const Reach& reach)
    : cells(gridCellsOf(layout, reach)), contacts(layout, reach) {
    for (std::size_t k = 0; k < reach.paths.size(); ++k) {
        const MetallicPath& path = reach.paths[k];
        std::array mayBeEarthed{earthingOf(path, 0, layout) != Earthing::No,
                                earthingOf(path, 1, layout) != Earthing::No};
        const auto lengths = galvanicPartsOf(path.legs, layout);
        if (lengths.size() > 1 || (!mayBeEarthed[0] && !mayBeEarthed[1]))
            mayBeEarthed = {true, true};
        for (const Legs& length : lengths)
            if (Walk walk = cells.walkOf(length); cells.takesOwn(walk))
                parts.push_back({k, std::move(walk), path.carriesEmf, mayBeEarthed});
    }
    for (const Reach::Piece& piece : reach.pieces) {
        if (piece.leg.line != reach.line)
            break;
        const auto covers = [&](const Leg& leg) {
            return leg.line == reach.line && leg.low() <= piece.leg.from && leg.high() >= piece.leg.to;
        };
        std::vector<std::size_t>& paths = covering.emplace_back();
        for (std::size_t k = 0; k < reach.paths.size(); ++k)
            if (std::any_of(reach.paths[k].legs.begin(), reach.paths[k].legs.end(), covers))
                paths.push_back(k);
    }
}

const Islands& PathGrid::islandsOf(const Layout& layout, const Reach& reach) const {
    std::call_once(*m_islandsMade, [&] { m_islands.emplace(layout, reach); });
    return *m_islands;
}

} // namespace earthreturn
