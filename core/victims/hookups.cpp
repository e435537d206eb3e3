#include "core/base/disjoint_sets.h"
#include "core/victims/telecom_ladder.h"

#include <numeric>

namespace earthreturn {
namespace {

std::vector<Index> cellsOff(const Walk& walk, Index count) {
    std::vector<Index> cells(count);
    std::iota(cells.begin(), cells.end(), 0);
    forEachCell(walk, [&](Index cell) { cells[cell] = -1; });
    std::erase(cells, -1);
    return cells;
}

Walk backwards(Walk walk) {
    std::reverse(walk.begin(), walk.end());
    for (auto& leg : walk)
        std::swap(leg[0], leg[1]);
    return walk;
}

} // namespace

/// Pairs are never shorted round a ring. It is opened where that leaves the wires of `kept` whole.
std::vector<Index> TelecomLadder::ringOpenings(const Walk& kept) const {
    DisjointSets connected(m_nodeCount);
    std::vector<bool> isTaken(m_links.size());
    std::vector<Index> opened;
    const auto take = [&](Index cell) {
        if (!isTaken[cell] && !connected.unite(m_links[cell][0], m_links[cell][1]))
            opened.push_back(cell);
        isTaken[cell] = true;
    };
    forEachCell(kept, take);
    forEachCell({{0, std::ssize(m_links)}}, take);
    std::sort(opened.begin(), opened.end());
    return opened;
}

TelecomLadder::Hookup TelecomLadder::earthedAlone(Index node, const Walk& outwards) const {
    Hookup hookup{{node}, ringOpenings(outwards), {}};
    if (m_isolators.empty())
        return hookup;
    std::vector<std::vector<Index>> cellsAt(m_nodeCount);
    for (Index cell = 0; cell < std::ssize(m_links); ++cell)
        for (const Index end : m_links[cell])
            if (!std::binary_search(hookup.opened.begin(), hookup.opened.end(), cell))
                cellsAt[end].push_back(cell);
    // Each length between transformers is earthed on the side that faces this end.
    for (std::vector<std::pair<Index, Index>> open{{node, -1}}; !open.empty();) {
        const auto [here, cameBy] = open.back();
        open.pop_back();
        for (const Index cell : cellsAt[here]) {
            if (cell == cameBy)
                continue;
            open.emplace_back(m_links[cell][m_links[cell][0] == here ? 1 : 0], cell);
            if (std::count(m_isolators.begin(), m_isolators.end(), cell) > 0)
                hookup.earthed.push_back(open.back().first);
        }
    }
    return hookup;
}

std::vector<TelecomLadder::Hookup> TelecomLadder::hookups(const std::vector<MetallicPath>& paths,
                                                          EndsTaken ends) const {
    const Layout& layout = m_plant.layout;
    const auto startOf = [&](const Walk& walk) {
        const auto [start, end] = walk.front();
        return start < end ? m_links[start][0] : m_links[start - 1][1];
    };
    std::vector<Hookup> all;
    const auto add = [&](Hookup hookup, std::size_t path) {
        std::sort(hookup.earthed.begin(), hookup.earthed.end());
        const auto same = std::find_if(all.begin(), all.end(), [&](const Hookup& other) {
            return other.earthed == hookup.earthed && other.opened == hookup.opened && other.leftOut == hookup.leftOut;
        });
        (same == all.end() ? all.emplace_back(std::move(hookup)) : *same).paths.push_back(path);
    };

    Hookup known{{}, ringOpenings({}), {}};
    const std::vector<int> degrees = m_plant.reach.degrees();
    for (const Reach::Piece& piece : m_plant.reach.pieces) {
        const Walk walk = m_plant.cells.walkOf({piece.leg});
        for (const std::size_t end : {0, 1}) {
            const double chainage = end == 0 ? piece.leg.from : piece.leg.to;
            const bool endsCircuit = chainage <= 0 || chainage >= layout.telecom[piece.leg.line]->route.length();
            if (degrees[piece.nodes[end]] == 1 && !walk.empty() &&
                earthingAt({piece.leg.line, chainage}, endsCircuit ? Terminal::End : Terminal::Cut, layout) ==
                    Earthing::Yes)
                known.earthed.push_back(startOf(end == 0 ? walk : backwards(walk)));
        }
    }

    for (std::size_t k = 0; k < paths.size(); ++k) {
        const MetallicPath& path = paths[k];
        const Walk walk = m_plant.cells.walkOf(path.legs);
        if (walk.empty())
            continue;
        const std::array earthing{
            earthingAt({path.legs.front().line, path.legs.front().from}, path.terminals[0], layout),
            earthingAt({path.legs.back().line, path.legs.back().to}, path.terminals[1], layout)};
        std::vector<Index> earthed;
        for (const std::size_t end : {0, 1}) {
            const Walk outwards = end == 0 ? walk : backwards(walk);
            if (ends == EndsTaken::EachAlone ? path.terminals[end] != Terminal::None : earthing[end] == Earthing::Maybe)
                add(earthedAlone(startOf(outwards), outwards), k);
            else if (earthing[end] == Earthing::Yes)
                earthed.push_back(startOf(outwards));
        }
        if (ends == EndsTaken::EachAlone)
            continue;
        if (!earthed.empty()) // a pair that takes this path meets no earth on another branch
            add({earthed, ringOpenings(walk), {}}, k);
        const bool floats = earthing == std::array{Earthing::No, Earthing::No};
        if (!earthed.empty() || floats)
            add(known, k);
        if (floats && path.carriesEmf && m_plant.reach.pieces.size() > 1)
            add({{}, ringOpenings(walk), cellsOff(walk, std::ssize(m_links))}, k);
    }
    return all;
}

} // namespace earthreturn
