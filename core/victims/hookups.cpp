#include "core/base/disjoint_sets.h"
#include "core/victims/telecom_ladder.h"

#include <numeric>
#include <set>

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

/// As it is known, and with each end that may be earthed, alone. Of many ends, those of the own line and its courses.
std::vector<TelecomLadder::Hookup> TelecomLadder::metalworkHookups() const {
    constexpr std::size_t fewEnds = 12;
    std::vector<Hookup> all(1);
    const Index ownCells = m_plant.cells.own().endCell();
    for (Index cell = 0; cell < ownCells; ++cell)
        all.front().observed.emplace_back(cell, 0);
    std::set<Index> onCourses{m_links.front()[0], m_links[ownCells - 1][1]};
    for (const Plant::Course& course : m_plant.courses)
        forEachCell(course.walk, [&](Index cell) { onCourses.insert(m_links[cell].begin(), m_links[cell].end()); });
    for (const Index end : m_unknownEnds)
        if (m_unknownEnds.size() <= fewEnds || onCourses.contains(end))
            all.emplace_back(Hookup(all.front())).earthed = {end};
    return all;
}

std::vector<TelecomLadder::Hookup> TelecomLadder::hookups(EndsTaken ends) const {
    if (m_plant.own().isMetalwork())
        return metalworkHookups();
    const auto startOf = [&](const Walk& walk) {
        const auto [start, end] = walk.front();
        return start < end ? m_links[start][0] : m_links[start - 1][1];
    };
    std::vector<Hookup> all;
    const auto add = [&](Hookup hookup, Index course) {
        std::sort(hookup.earthed.begin(), hookup.earthed.end());
        const auto same = std::find_if(all.begin(), all.end(), [&](const Hookup& other) {
            return other.earthed == hookup.earthed && other.opened == hookup.opened && other.leftOut == hookup.leftOut;
        });
        Hookup& kept = same == all.end() ? all.emplace_back(std::move(hookup)) : *same;
        forEachCell(m_plant.courses[course].walk, [&](Index cell) {
            if (cell < m_plant.cells.own().endCell())
                kept.observed.emplace_back(cell, course);
        });
    };
    Hookup known{{}, ringOpenings({}), {}};
    const std::vector<int> degrees = m_plant.reach.degrees();
    for (const Reach::Piece& piece : m_plant.reach.pieces) {
        const double length = m_plant.layout.telecom[piece.leg.line]->route.length();
        const MetallicPath alone{{piece.leg},
                                 {piece.leg.from > 0 ? Terminal::Cut : Terminal::End,
                                  piece.leg.to < length ? Terminal::Cut : Terminal::End}};
        const Walk walk = m_plant.cells.walkOf(alone.legs);
        for (const std::size_t end : {0, 1})
            if (degrees[piece.nodes[end]] == 1 && !walk.empty() &&
                earthingOf(alone, end, m_plant.layout) == Earthing::Yes)
                known.earthed.push_back(startOf(end == 0 ? walk : backwards(walk)));
    }
    for (Index k = 0; k < std::ssize(m_plant.courses); ++k) {
        const Plant::Course& course = m_plant.courses[k];
        std::vector<Index> earthed;
        for (std::size_t end = 0; end < 2 && !course.walk.empty(); ++end) {
            const Walk outwards = end == 0 ? course.walk : backwards(course.walk);
            if (ends == EndsTaken::EachAlone ? course.path->terminals[end] != Terminal::None
                                             : course.earthing[end] == Earthing::Maybe)
                add(earthedAlone(startOf(outwards), outwards), k);
            else if (course.earthing[end] == Earthing::Yes)
                earthed.push_back(startOf(outwards));
        }
        if (ends == EndsTaken::EachAlone)
            continue;
        if (!earthed.empty()) // a pair that takes this course meets no earth on another branch
            add({earthed, ringOpenings(course.walk), {}}, k);
        const bool floats = course.earthing == std::array{Earthing::No, Earthing::No};
        if (!earthed.empty() || floats)
            add(known, k);
        if (floats && course.path->carriesEmf) {
            Hookup alone{{}, ringOpenings(course.walk), cellsOff(course.walk, std::ssize(m_links))};
            if (!alone.leftOut.empty())
                add(std::move(alone), k);
        }
    }
    return all;
}

} // namespace earthreturn
