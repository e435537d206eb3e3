#include "core/topology/whole_metal.h"

#include "core/base/disjoint_sets.h"
#include "core/base/sorting.h"
#include "core/topology/arms.h"

#include <cassert>
#include <map>
#include <set>

namespace earthreturn {
namespace {

/// Rings are opened in several places at once only while all the trees together have no more legs than this. Every
/// fault is read on each leg. Each single piece of a ring is opened whatever that costs.
constexpr double mostTreeLegs = 20000;
/// More paths than this are not listed one by one, since their number grows with the square of the ends.
constexpr std::size_t mostListedPaths = 400;

/// The positions of some pieces, ascending.
using PieceSet = std::vector<std::size_t>;

class WholeMetal {
public:
    WholeMetal(const Network& network, const std::vector<std::size_t>& circuits, const Usable& usable)
        : m_network(network), m_usable(usable) {
        reach.assessed = reach.lines = circuits;
        reach.isWhole = true;
        std::map<std::size_t, std::size_t> numbers;
        for (const std::size_t line : circuits) {
            for (std::size_t branch = network.firstBranch(line); branch < network.firstBranch(line + 1); ++branch) {
                Reach::Piece& piece = reach.pieces.emplace_back(Reach::Piece{network.branch(branch).leg});
                m_branches.push_back(branch);
                for (const std::size_t side : {0, 1}) {
                    piece.nodes[side] =
                        numbers.try_emplace(network.branch(branch).nodes[side], numbers.size()).first->second;
                    m_exits.resize(numbers.size());
                    m_exits[piece.nodes[side]].push_back(2 * (reach.pieces.size() - 1) + side);
                }
            }
        }
        reach.nodeCount = numbers.size();
        findRoots();
        findRingPieces();
    }

    /// The pieces that close rings once those in `out` are open. Long circuits are kept whole where they can be.
    [[nodiscard]] PieceSet closingPieces(const PieceSet& out) const {
        DisjointSets connected(reach.nodeCount);
        PieceSet closing = out;
        for (const std::size_t piece : m_ringPieces)
            if (!std::binary_search(out.begin(), out.end(), piece) &&
                !connected.unite(reach.pieces[piece].nodes[0], reach.pieces[piece].nodes[1]))
                closing.push_back(piece);
        std::sort(closing.begin(), closing.end());
        return closing;
    }

    /// How many pieces can be taken out at once in every way, up to one for each ring.
    [[nodiscard]] std::size_t affordableOutages(std::size_t rings) const {
        std::size_t outages = 1;
        for (auto count = static_cast<double>(m_ringPieces.size()); outages < rings; ++outages) {
            count *= static_cast<double>(m_ringPieces.size() - outages) / static_cast<double>(outages + 1);
            if (count * static_cast<double>(reach.pieces.size()) > mostTreeLegs)
                break;
        }
        return outages;
    }

    /// The other ways to open the rings with so many pieces out. `first` opens them in one way.
    [[nodiscard]] std::set<PieceSet> otherOpenings(const PieceSet& first, std::size_t outages,
                                                   const Progress& progress) const {
        PieceSet candidates = m_ringPieces;
        std::sort(candidates.begin(), candidates.end());
        std::vector<bool> isOut(candidates.size());
        std::fill_n(isOut.begin(), outages, true);
        std::set<PieceSet> openings;
        do {
            progress.check();
            PieceSet out;
            for (std::size_t k = 0; k < candidates.size(); ++k)
                if (isOut[k])
                    out.push_back(candidates[k]);
            if (PieceSet closing = closingPieces(out); closing.size() == first.size() && closing != first)
                openings.insert(std::move(closing)); // any more would part the metal
        } while (std::prev_permutation(isOut.begin(), isOut.end()));
        return openings;
    }

    /// Adds a tree from each root. A closing piece hangs on at both its ends, so that every place is in the tree.
    void addTrees(const PieceSet& closing) {
        for (const Root& root : m_roots) {
            PathTree& tree = reach.trees.emplace_back();
            tree.startsAtRoot = root.isExchange;
            const Network::Exit first = exitOf(m_exits[root.node].front());
            const Leg start = m_network.legOf(first);
            tree.steps.push_back(
                {-1, {start.line, start.from, start.from}, terminalAt(m_network, first ^ 1U, m_usable)});
            std::vector<std::pair<std::size_t, int>> open; // exits, each with the step that it leaves
            for (const std::size_t exit : m_exits[root.node])
                open.emplace_back(exit, 0);
            while (!open.empty()) {
                const auto [exit, parent] = open.back();
                open.pop_back();
                const Leg leg = m_network.legOf(exitOf(exit));
                if (std::binary_search(closing.begin(), closing.end(), exit / 2)) {
                    tree.steps.push_back({parent, leg, Terminal::None, m_endCount < 2});
                    continue;
                }
                tree.steps.push_back({parent, leg, terminalAt(m_network, exitOf(exit), m_usable)});
                for (const std::size_t onward : m_exits[reach.pieces[exit / 2].nodes[1 - exit % 2]])
                    if (onward != (exit ^ 1U))
                        open.emplace_back(onward, static_cast<int>(tree.steps.size()) - 1);
            }
        }
    }

    Reach reach;

private:
    struct Root {
        std::size_t node;
        bool isExchange;
    };

    /// The exits of pieces are numbered as those of branches are.
    [[nodiscard]] Network::Exit exitOf(std::size_t exit) const { return 2 * m_branches[exit / 2] + exit % 2; }
    [[nodiscard]] const Network::Node& nodeOf(std::size_t node) const {
        return m_network.node(m_network.startOf(exitOf(m_exits[node].front())));
    }

    /// Each exchange, and each place that may be one; or any one node of metal that has none.
    void findRoots() {
        DisjointSets connected(reach.nodeCount);
        for (const Reach::Piece& piece : reach.pieces)
            connected.unite(piece.nodes[0], piece.nodes[1]);
        std::vector<bool> hasExchange(reach.nodeCount);
        for (std::size_t node = 0; node < reach.nodeCount; ++node) {
            m_endCount += m_exits[node].size() == 1 || nodeOf(node).countsAsEnd ? 1 : 0;
            if (nodeOf(node).station)
                hasExchange[connected.setOf(node)] = reach.hasExchange = true;
        }
        for (std::size_t node = 0; node < reach.nodeCount; ++node)
            if (const bool isFed = hasExchange[connected.setOf(node)];
                isFed ? nodeOf(node).station || nodeOf(node).mayBeStation : connected.setOf(node) == node)
                m_roots.push_back({node, isFed});
    }

    /// What is left when the spurs are taken off one by one, those of the longest circuits first.
    void findRingPieces() {
        std::vector<int> degrees = reach.degrees();
        std::vector<bool> isSpur(reach.pieces.size());
        for (std::size_t start = 0; start < reach.nodeCount; ++start) {
            for (std::size_t node = start; degrees[node] == 1;) {
                const std::size_t exit = *std::find_if(m_exits[node].begin(), m_exits[node].end(),
                                                       [&](std::size_t one) { return !isSpur[one / 2]; });
                isSpur[exit / 2] = true;
                --degrees[node];
                --degrees[node = reach.pieces[exit / 2].nodes[1 - exit % 2]];
            }
        }
        for (std::size_t piece = 0; piece < isSpur.size(); ++piece)
            if (!isSpur[piece])
                m_ringPieces.push_back(piece);
        const auto circuitLength = [&](std::size_t piece) {
            return m_network.branch(m_network.firstBranch(reach.pieces[piece].leg.line + 1) - 1).leg.to;
        };
        sortStably(m_ringPieces.begin(), m_ringPieces.end(),
                   [&](std::size_t a, std::size_t b) { return circuitLength(a) > circuitLength(b); });
    }

    const Network& m_network;
    const Usable& m_usable;
    std::vector<std::size_t> m_branches;           // by piece
    std::vector<std::vector<std::size_t>> m_exits; // by node
    std::vector<Root> m_roots;
    std::vector<std::size_t> m_ringPieces;
    std::size_t m_endCount = 0;
};

/// The steps at which paths end. The root comes first, and the others follow as a walk round the tree meets them.
std::vector<int> endsOf(const PathTree& tree) {
    std::vector<int> ends;
    for (int step = 0; step < std::ssize(tree.steps); ++step)
        if (tree.steps[step].terminal)
            ends.push_back(step);
    return ends;
}

/// Every path where they are few. Otherwise, of the first trees, those from the exchanges or between neighbouring ends.
void listPaths(Reach& reach, std::size_t firstTrees) {
    std::size_t count = 0;
    for (const PathTree& tree : reach.trees) {
        const std::size_t ends = endsOf(tree).size();
        count += tree.startsAtRoot ? ends : ends * ends / 2;
    }
    reach.listsEveryPath = count <= mostListedPaths;
    for (std::size_t k = 0; k < (reach.listsEveryPath ? reach.trees.size() : firstTrees); ++k) {
        const PathTree& tree = reach.trees[k];
        const std::vector<int> ends = endsOf(tree);
        for (std::size_t last = 1; last < ends.size(); ++last) {
            const std::size_t from = tree.startsAtRoot || reach.listsEveryPath ? 0 : last - 1;
            for (std::size_t first = from; first < (tree.startsAtRoot ? 1 : last); ++first) {
                MetallicPath path = tree.pathBetween(ends[first], ends[last]);
                const auto isSame = [&, back = reversed(path.legs)](const MetallicPath& other) {
                    return other.carriesEmf == path.carriesEmf &&
                           ((other.legs == path.legs && other.terminals == path.terminals) ||
                            (other.legs == back &&
                             other.terminals == std::array{path.terminals[1], path.terminals[0]}));
                };
                if (path.terminals != std::array{Terminal::None, Terminal::None} &&
                    (!reach.listsEveryPath || std::none_of(reach.paths.begin(), reach.paths.end(), isSame)))
                    reach.paths.push_back(std::move(path));
            }
        }
    }
    if (firstTrees == reach.trees.size() &&
        std::all_of(reach.trees.begin(), reach.trees.end(), std::mem_fn(&PathTree::startsAtRoot)))
        reach.listsEveryPath = true;
}

} // namespace

std::vector<std::size_t> circuitsConnectedTo(const Network& network, std::size_t line, const Usable& usable) {
    std::set<std::size_t> found{line};
    for (std::vector<std::size_t> open{line}; !open.empty();) {
        const std::size_t circuit = open.back();
        open.pop_back();
        for (Network::Exit exit = 2 * network.firstBranch(circuit); exit < 2 * network.firstBranch(circuit + 1); ++exit)
            for (const Network::Exit onward : network.node(network.startOf(exit)).exits)
                if (usable(onward / 2) && found.insert(network.legOf(onward).line).second)
                    open.push_back(network.legOf(onward).line);
    }
    return {found.begin(), found.end()};
}

std::optional<Reach> wholeReachOf(const Network& network, const std::vector<std::size_t>& circuits,
                                  const Usable& usable, double longest, Rings rings, const Progress& progress) {
    assert(std::is_sorted(circuits.begin(), circuits.end()));
    WholeMetal metal(network, circuits, usable);
    const PieceSet closing = metal.closingPieces({});
    metal.addTrees(closing);
    const std::size_t firstTrees = metal.reach.trees.size();
    for (const PathTree& tree : metal.reach.trees)
        if (circuits.size() > 1 && !tree.startsAtRoot && tree.diameter() > longest)
            return std::nullopt;
    if (rings == Rings::Open && !closing.empty()) {
        const std::size_t outages = metal.affordableOutages(closing.size());
        metal.reach.isThinned = outages < closing.size();
        if (metal.reach.isThinned && circuits.size() > 1 && !metal.reach.hasExchange)
            return std::nullopt;
        for (const PieceSet& other : metal.otherOpenings(closing, outages, progress)) {
            progress.check();
            metal.addTrees(other);
        }
    }
    listPaths(metal.reach, firstTrees);
    return std::move(metal.reach);
}

} // namespace earthreturn
