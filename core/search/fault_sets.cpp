#include "core/search/fault_sets.h"

#include "core/base/sorting.h"
#include "core/coupling/cells.h"

#include <cassert>
#include <map>
#include <numeric>
#include <utility>

namespace earthreturn {
namespace {

using Exit = Network::Exit;

/// Lays out the faults of one circuit.
class FaultSetMaker {
public:
    FaultSetMaker(const PowerCells& cells, std::size_t line, std::optional<double> current)
        : m_cells(cells), m_network(*cells.layout.powerNetwork), m_power(*cells.layout.power[line]), m_line(line),
          m_current(current) {}

    /// For the sources to both sides of a part of the circuit.
    void addFedBy(const Feeders& before, const Feeders& after) {
        const Exit first = 2 * m_network.branchAt({m_line, std::nextafter(before.part.from, infinity)});
        const Exit last = 2 * m_network.branchAt({m_line, before.part.to});
        FaultSet set = placesOn(first, last, {&m_power, before.level});
        const std::array roots{RowSums::root, through(RowSums::root, first, last)};
        const auto addFromBothSides = [&](FaultSet fed) {
            addSources(before, first, roots[0], fed, 0);
            addSources(after, last + 1, roots[1], fed, 1);
            faults.sets.push_back(std::move(fed));
        };
        if (m_power.followsCurve() && !m_current) {
            addFromBothSides(std::move(set));
            return;
        }
        const bool hasFeeders = !m_power.feederCurrents.empty() && !m_current;
        if (hasFeeders && m_power.feeding == Feeding::TwoSided && !before.sources.empty() && !after.sources.empty()) {
            setCurrents(set, {.line = &m_power, .fedPart = before.part, .isFedFromBothSides = true});
            addFromBothSides(set);
        }
        for (const std::size_t side : {0, 1}) {
            FaultSet fed = set;
            if (hasFeeders)
                setCurrents(fed, {.line = &m_power, .fedPart = (side == 0 ? before : after).part});
            addSources(side == 0 ? before : after, side == 0 ? first : last + 1, roots[side], fed, 0);
            if (fed.sources[0].size() > 0)
                faults.sets.push_back(std::move(fed));
        }
        if (m_power.system != System::Isolated)
            return;
        set.sources[0] = set.places; // both faults lie on this branch
        for (const double chainage : set.chainages)
            set.origins[0].push_back({nullptr, 0, chainage});
        set.isSymmetric = std::adjacent_find(set.currents[0].begin(), set.currents[0].end(), std::not_equal_to()) ==
                          set.currents[0].end();
        faults.sets.push_back(std::move(set));
    }

    /// A fault a share t along its branch draws 1 − t of its current as if it lay at the branch's start, and t as if at
    /// its end. Each of those spreads over all branches and infeeds.
    void addComputed(std::size_t branch) {
        std::optional<FaultSet> places;
        for (const ShortCircuit& fault : assessedFaultsOn(m_cells.layout, branch)) {
            if (!places)
                places = placesOn(2 * branch, 2 * branch, {&m_power, 0, &fault});
            FaultSet& set = faults.sets.emplace_back(*places);
            setCurrents(set, {&m_power, 0, &fault});
            for (const std::size_t end : {0, 1}) {
                set.sources[end].add(
                    spread(end == 0 ? RowSums::root : through(RowSums::root, 2 * branch, 2 * branch), fault, end),
                    faults.sums);
                set.origins[end].push_back({nullptr, 0, end == 0 ? fault.leg.from : fault.leg.to});
            }
        }
    }

    FaultSets faults;

private:
    [[nodiscard]] const PowerCells::Line* cellsOf(Exit exit) const { return m_cells.find(m_network.legOf(exit).line); }

    /// From the start of one exit to the end of another, both on one circuit and in one direction.
    int through(int node, Exit first, Exit last) {
        const PowerCells::Line* line = cellsOf(first);
        return line ? faults.sums.add(node, line->throughRow(m_cells.nodeOf(last ^ 1U)),
                                      line->throughRow(m_cells.nodeOf(first)))
                    : node;
    }

    /// Calls visit(node, chainage) for a fault at each cut on that way.
    template <typename Visit>
    void forEachCut(int node, const PowerCells::Line& line, Exit first, Exit last, Visit visit) {
        Index cut = line.nodeCuts[m_cells.nodeOf(first)];
        const Index end = line.nodeCuts[m_cells.nodeOf(last ^ 1U)];
        node = faults.sums.add(node, line.faultRow(cut), line.throughRow(m_cells.nodeOf(first)));
        for (const Index direction = end < cut ? -1 : 1;; cut += direction) {
            visit(node, line.cuts[cut]);
            if (cut == end)
                return;
            node = faults.sums.add(node, line.faultRow(cut + direction), line.faultRow(cut));
        }
    }

    void setCurrents(FaultSet& set, const FaultCurrents& kind) const {
        set.kind = kind;
        set.currents = {};
        for (const double chainage : set.chainages) {
            const std::array<double, 2> currents = m_current ? std::array{*m_current, 0.0} : kind.at(chainage);
            for (const std::size_t side : {0, 1})
                set.currents[side].push_back(static_cast<float>(currents[side]));
        }
    }

    /// A circuit without cells induces nothing itself, so only the places where its current changes are tried.
    FaultSet placesOn(Exit first, Exit last, const FaultCurrents& kind) {
        FaultSet set;
        const auto add = [&](int node, double chainage) {
            set.places.add(node, faults.sums);
            set.chainages.push_back(chainage);
        };
        if (const PowerCells::Line* line = cellsOf(first))
            forEachCut(RowSums::root, *line, first, last, add);
        else
            for (const double chainage : withCuts(withCuts({m_network.legOf(first).from, m_network.legOf(last).to},
                                                           bordersBetween(m_power.stretches)),
                                                  m_power.faultCurve.fromStart.positions))
                add(RowSums::root, chainage);
        setCurrents(set, kind);
        return set;
    }

    /// Sources whose ways differ only on lines without cells give the same field, and the nearest stands for all.
    void addSources(const Feeders& feeders, Exit start, int root, FaultSet& set, std::size_t side) {
        const std::vector<Ways::Step>& steps = feeders.ways.steps;
        std::vector<char> isNeeded(steps.size());
        for (const std::size_t step : feeders.sources)
            isNeeded[step] = 1;
        for (std::size_t step = steps.size(); step-- > 1;)
            isNeeded[steps[step].parent] |= isNeeded[step];

        const int firstNew = static_cast<int>(faults.sums.nodes.size());
        std::vector<int> nodes(steps.size(), root);
        std::map<int, FaultSet::Origin> found; // by node
        const bool isIsolated = m_power.system == System::Isolated;
        for (std::size_t step = 1; step < steps.size(); ++step) {
            const Exit exit = steps[step].exit;
            nodes[step] = nodes[steps[step].parent];
            if (!isNeeded[step] || !m_cells.hasBranch(exit / 2))
                continue;
            if (isIsolated) // the second fault may be anywhere
                forEachCut(nodes[step], *cellsOf(exit), exit, exit, [&](int node, double chainage) {
                    found[node] = {&feeders, step, chainage};
                });
            nodes[step] = through(nodes[step], exit, exit);
        }
        for (int last = -1; const std::size_t step : feeders.sources) {
            const Exit exit = step == 0 ? start : steps[step].exit ^ 1U; // it leaves the source
            if (!m_cells.hasBranch(exit / 2)) {
                if (std::exchange(last, nodes[step]) != nodes[step])
                    found.try_emplace(nodes[step], FaultSet::Origin{&feeders, step});
            } else if (!isIsolated) {
                found[faults.sums.add(nodes[step], cellsOf(exit)->sourceRow(m_cells.nodeOf(exit)), PowerCells::noRow)] =
                    {&feeders, step};
            }
        }
        for (const int node : inWalkingOrder(root, firstNew)) {
            if (const auto origin = found.find(node); origin != found.end()) {
                set.sources[side].add(node, faults.sums);
                set.origins[side].push_back(origin->second);
            }
        }
    }

    /// `root` and the nodes from `first` on, which all descend from it, each before its descendants.
    [[nodiscard]] std::vector<int> inWalkingOrder(int root, int first) const {
        const int end = static_cast<int>(faults.sums.nodes.size());
        const auto parentOf = [&](int node) { return std::max(0, faults.sums.nodes[node].parent - first + 1); };
        std::vector<int> sizes(end - first + 1, 1); // of the root's tree and of each other node's
        for (int node = end; node-- > first;)
            sizes[parentOf(node)] += sizes[node - first + 1];
        std::vector<int> order(sizes.size(), root);
        std::vector<int> nextFree(sizes.size(), 1);
        for (int node = first; node < end; ++node) {
            const int position = nextFree[parentOf(node)];
            nextFree[parentOf(node)] += sizes[node - first + 1];
            nextFree[node - first + 1] = position + 1;
            order[position] = node;
        }
        return order;
    }

    /// The location that stands for all the infeeds, which feed 1 A to one end of a fault's branch.
    ///
    /// With the shares s1 and s0 of the positive and the zero sequence, a branch carries s1 in the faulted phase, and
    /// s0 − s1 evenly in all three. On the centre line, that is s0 alone.
    int spread(int node, const ShortCircuit& fault, std::size_t end) {
        const Flows flows = fault.flowsTo(end);
        const Flows inPhase = m_cells.hasEvenRows() ? fault.flowsTo(end, PositiveSequence) : flows;
        const auto addFlow = [&](Single share, int plus, int minus) {
            if (std::norm(share) > square(leastFlow))
                node = faults.sums.add(node, plus, minus, -share);
        };
        for (const PowerCells::Line& line : m_cells.lines()) {
            for (std::size_t k = 0; k + 1 < line.nodeCuts.size(); ++k) {
                const std::size_t branch = m_network.firstBranch(line.line) + k;
                addFlow(inPhase.inBranch(branch), line.throughRow(k + 1), line.throughRow(k));
                addFlow(flows.inBranch(branch) - inPhase.inBranch(branch), m_cells.evenRow(line, k + 1),
                        m_cells.evenRow(line, k));
            }
        }
        const std::vector<StarPoint>& starPoints = fault.level->starPoints();
        for (std::size_t k = 0; k < starPoints.size(); ++k) {
            const auto hasCells = [&](Place place) { return m_cells.find(place.line) != nullptr; };
            const auto place = std::find_if(starPoints[k].lines.begin(), starPoints[k].lines.end(), hasCells);
            if (place == starPoints[k].lines.end() || std::norm(flows.fromStarPoint(k)) <= square(leastFlow))
                continue;
            const PowerCells::Line& line = *m_cells.find(place->line);
            const auto busbar =
                static_cast<std::size_t>(nearestCut(m_network.nodeChainages(line.line), place->chainage));
            node = faults.sums.add(node, line.sourceRow(busbar), PowerCells::noRow, flows.fromStarPoint(k));
        }
        return node;
    }

    const PowerCells& m_cells;
    const Network& m_network;
    const PowerLine& m_power;
    std::size_t m_line;
    std::optional<double> m_current;
};

} // namespace

int RowSums::add(int parent, int plus, int minus, Single weight) {
    const Node before = nodes[parent];
    const bool cancels = parent != root && before.plus == minus && before.weight == weight;
    nodes.push_back({parent, plus, minus, weight, cancels ? before.base : parent, cancels ? before.baseMinus : minus});
    return static_cast<int>(nodes.size()) - 1;
}

int RowSums::commonAncestor(int first, int second) const {
    while (first != second) {
        int& later = first > second ? first : second;
        later = nodes[later].parent;
    }
    return first;
}

FaultSets FaultSets::of(const PowerCells& cells, std::size_t line, SupplyFinder& finder,
                        std::optional<double> current) {
    FaultSetMaker maker(cells, line, current);
    const Network& network = *cells.layout.powerNetwork;
    const std::vector<PowerStretch>& stretches = cells.layout.power[line]->stretches;
    if (!std::all_of(stretches.begin(), stretches.end(), std::mem_fn(&PowerStretch::isAllComputed))) {
        const std::vector<Feeders>& feeders = finder.feedersOf(line);
        for (std::size_t k = 0; k < feeders.size(); k += 2)
            if (!feeders[k].isComputed)
                maker.addFedBy(feeders[k], feeders[k + 1]);
    }
    for (std::size_t branch = network.firstBranch(line); branch < network.firstBranch(line + 1) && !current; ++branch)
        maker.addComputed(branch);
    assert(!maker.faults.sets.empty());
    return std::move(maker.faults);
}

int FaultSets::addSingle(int node, double current) {
    FaultSet& set = sets.emplace_back();
    set.places.add(node, sums);
    set.sources[0].add(RowSums::root, sums);
    set.currents = {{{static_cast<float>(current)}, {0}}};
    return static_cast<int>(sets.size()) - 1;
}

std::vector<int> FaultSets::allSets() const {
    std::vector<int> all(sets.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

std::vector<Supply> FaultSets::suppliesOf(const Fault& fault, const Network& network) const {
    const FaultSet& set = sets[fault.set];
    std::vector<Supply> supplies;
    for (std::size_t side = 0; side < (set.isTwoSided() ? 2 : 1); ++side) {
        const auto& [feeders, step, chainage] = set.origins[side][fault.sources[side]];
        supplies.push_back(feeders ? feeders->supplyFrom(step, network, chainage)
                                   : Supply{{}, *chainage, set.kind.computed});
    }
    return supplies;
}

Legs FaultSets::pathOf(const Fault& fault, std::size_t line, const Network& network) const {
    const std::vector<Supply> supplies = suppliesOf(fault, network);
    const auto from = [&](const Supply& supply) {
        return supply.route + Legs{{line, supply.entry, chainageOf(fault)}};
    };
    return currentOf(fault, 1) == 0 ? from(supplies[0]) : from(supplies[0]) + reversed(from(supplies[1]));
}

std::vector<std::pair<int, Single>> FaultSets::rowsOf(const Fault& fault) const {
    const FaultSet& set = sets[fault.set];
    std::map<int, Complex> currents; // most rows of a way cancel
    const auto add = [&](int node, double current) {
        for (; node != RowSums::root; node = sums.nodes[node].parent) {
            currents[sums.nodes[node].plus] += current * Complex(sums.nodes[node].weight);
            currents[sums.nodes[node].minus] -= current * Complex(sums.nodes[node].weight);
        }
    };
    add(set.places.nodes[fault.place], currentOf(fault));
    for (std::size_t side = 0; side < (set.isTwoSided() ? 2 : 1); ++side)
        add(set.sources[side].nodes[fault.sources[side]], -currentOf(fault, side));
    std::vector<std::pair<int, Single>> rows;
    for (const auto& [row, current] : currents)
        if (row != PowerCells::noRow && current != 0.0)
            rows.emplace_back(row, current);
    return rows;
}

void addLoadsOn(const FeedingLine& line, const std::vector<FeedingSection>& sections, const PowerCells& cells,
                FaultSets& loads) {
    std::vector<double> borders;
    for (const FeedingSection& section : sections)
        borders.insert(borders.end(), {section.low, section.high, section.from, section.to});
    std::vector<double> distances{0};
    std::vector<int> nodes{RowSums::root};
    for (const Leg& leg : line.legs) {
        const PowerCells::Line* cut = cells.find(leg.line);
        const double start = distances.back();
        std::vector<double> along; // m from the leg's start
        for (std::size_t k = 0; cut && k < cut->cuts.size(); ++k)
            along.push_back(leg.direction() * (cut->cuts[k] - leg.from));
        std::sort(along.begin(), along.end());
        for (const double border : borders)
            along.push_back(border - start);
        along = withCuts({0, leg.length()}, along);
        for (std::size_t k = 1; k < along.size(); ++k) {
            distances.push_back(start + along[k]);
            nodes.push_back(nodes.back());
            if (!cut)
                continue;
            const auto cell =
                static_cast<Index>(intervalOf(cut->cuts, leg.from + leg.direction() * (along[k - 1] + along[k]) / 2));
            const double share = leg.direction() * (along[k] - along[k - 1]) / (cut->cuts[cell + 1] - cut->cuts[cell]);
            nodes.back() =
                loads.sums.add(nodes.back(), cut->faultRow(cell + 1), cut->faultRow(cell), static_cast<float>(share));
        }
    }

    for (const FeedingSection& section : sections) {
        FaultSet& set = loads.sets.emplace_back();
        for (Index k = nearestCut(distances, section.low); k <= nearestCut(distances, section.high); ++k) {
            // With two-sided feeding, the current divides by distance.
            const double share =
                section.to == section.from ? 0 : (distances[k] - section.from) / (section.to - section.from);
            set.places.add(nodes[k], loads.sums);
            set.currents[0].push_back(static_cast<float>(1 - share));
            set.currents[1].push_back(static_cast<float>(share));
        }
        set.sources[0].add(nodes[nearestCut(distances, section.from)], loads.sums);
        if (section.to != section.from)
            set.sources[1].add(nodes[nearestCut(distances, section.to)], loads.sums);
    }
}

} // namespace earthreturn
