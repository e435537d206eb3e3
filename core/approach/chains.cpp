#include "core/approach/chains.h"

#include "core/base/sorting.h"

#include <map>

namespace earthreturn {
namespace {

constexpr std::size_t noPiece = static_cast<std::size_t>(-1);

struct ChainLink {
    double gap; // m along the telecom line
    std::size_t from;
    std::size_t to;
};

/// Pairs a piece that leaves its strip at a tower with each that enters the next strip there on the same side.
std::vector<ChainLink> linksAtTowers(const Route& power, const std::vector<StripPiece>& pieces) {
    // +1 at the span's last tower, −1 at its first, 0 between them.
    const auto edge = [&](const StripPiece& piece, int end) {
        const auto atTower = [&](int tower) { return std::abs(piece.power[end] - power.chainages()[tower]) < 1e-4; };
        return static_cast<int>(atTower(piece.span + 1)) - static_cast<int>(atTower(piece.span));
    };
    std::multimap<std::pair<int, int>, std::size_t> entries;
    for (std::size_t k = 0; k < pieces.size(); ++k)
        if (edge(pieces[k], 0) != 0)
            entries.emplace(std::pair(pieces[k].span, edge(pieces[k], 0)), k);
    std::vector<ChainLink> links;
    for (std::size_t k = 0; k < pieces.size(); ++k) {
        const int exit = edge(pieces[k], 1);
        const auto [first, last] = entries.equal_range({pieces[k].span + exit, -exit});
        for (auto entry = first; entry != last; ++entry) {
            const StripPiece& next = pieces[entry->second];
            const double gap = std::abs(next.telecom[0] - pieces[k].telecom[1]);
            if (gap <= 0.1 + std::min(std::abs(pieces[k].offset[1]), std::abs(next.offset[0])) * 2 &&
                (gap <= 0.1 || pieces[k].offset[1] * next.offset[0] > 0))
                links.push_back({gap, k, entry->second});
        }
    }
    sortStably(links.begin(), links.end(), [](const ChainLink& a, const ChainLink& b) { return a.gap < b.gap; });
    return links;
}

} // namespace

std::vector<std::vector<StripPiece>> chainPieces(const Route& power, const std::vector<StripPiece>& pieces) {
    std::vector<std::size_t> next(pieces.size(), noPiece);
    std::vector<bool> followsAnother(pieces.size(), false);
    const auto link = [&](std::size_t from, std::size_t to) {
        if (next[from] == noPiece && !followsAnother[to]) {
            next[from] = to;
            followsAnother[to] = true;
        }
    };
    for (std::size_t k = 0; k + 1 < pieces.size(); ++k)
        if (pieces[k].span == pieces[k + 1].span && pieces[k + 1].telecom[0] - pieces[k].telecom[1] < 1e-2)
            link(k, k + 1);
    for (const ChainLink& candidate : linksAtTowers(power, pieces))
        link(candidate.from, candidate.to);

    std::vector<std::vector<StripPiece>> chains;
    std::vector<bool> used(pieces.size(), false);
    for (const bool opensRings : {false, true}) {
        for (std::size_t first = 0; first < pieces.size(); ++first) {
            if (used[first] || (followsAnother[first] && !opensRings))
                continue;
            chains.emplace_back();
            for (std::size_t k = first; k != noPiece && !used[k]; k = next[k]) {
                used[k] = true;
                chains.back().push_back(pieces[k]);
            }
        }
    }
    return chains;
}

} // namespace earthreturn
