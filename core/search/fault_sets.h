#pragma once

#include "core/sources/loads.h"
#include "core/sources/power_cells.h"
#include "core/sources/supplies.h"

namespace earthreturn {

/// Sums of the rows of PowerCells, as a tree: each node is its parent plus the difference of two rows.
///
/// A node is a location on the power side, with the way that leads to it from a common root. So the field of 1 A from
/// one location to another is the difference of their two sums.
struct RowSums {
    struct Node {
        int parent = 0; ///< An earlier node.
        int plus = PowerCells::noRow;
        int minus = PowerCells::noRow;
        Single weight = 1;
        /// Steps along one line cancel each other's rows. So the node is also this ancestor, plus the difference
        /// between `plus` and `baseMinus`.
        int base = 0;
        int baseMinus = PowerCells::noRow;
    };

    /// The first node, whose sum is zero.
    static constexpr int root = 0;

    [[nodiscard]] int add(int parent, int plus, int minus, Single weight = 1);
    [[nodiscard]] int commonAncestor(int first, int second) const;

    std::vector<Node> nodes{1};
};

/// Some nodes of the sums, in the order in which a walk round their tree meets them, so that neighbours are alike.
struct Locations {
    void add(int node, const RowSums& sums) {
        forks.push_back(nodes.empty() ? node : sums.commonAncestor(nodes.back(), node));
        nodes.push_back(node);
    }
    [[nodiscard]] int size() const { return static_cast<int>(nodes.size()); }

    std::vector<int> nodes;
    std::vector<int> forks; ///< The common ancestor of each node and the one before it.
};

/// Currents that flow to any one of some places, from any one of some sources. Where they flow from both sides at once,
/// there is a second list of sources.
struct FaultSet {
    /// Where the current of a source comes from.
    struct Origin {
        const Feeders* feeders = nullptr; ///< Null for a source on the branch itself, and for computed currents.
        std::size_t step = 0;
        std::optional<double> chainage{}; ///< Of a source that is no node, or of where computed currents enter.
    };

    Locations places{};
    std::vector<double> chainages{};              ///< Of those.
    std::array<std::vector<float>, 2> currents{}; ///< A from each list of sources, by place.
    std::array<Locations, 2> sources{};
    std::array<std::vector<Origin>, 2> origins{}; ///< Of those.
    FaultCurrents kind{};
    bool isSymmetric = false; ///< The sources are the places, and swapping the two changes only the sign.

    [[nodiscard]] bool isTwoSided() const { return sources[1].size() > 0; }
    [[nodiscard]] double count() const {
        return static_cast<double>(places.size()) * sources[0].size() * std::max(1, sources[1].size());
    }
};

/// One fault or load: positions in a list of sets, and in that set's lists.
struct Fault {
    int set = 0;
    int place = 0;
    std::array<int, 2> sources{};
    int phase = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 inside a defaulted <=> for a pointer
    friend auto operator<=>(const Fault&, const Fault&) = default;
};

/// All the faults of one circuit, or its loads. They hold for every soil, frequency and phase.
/// See "Faults" in docs/method.md.
struct FaultSets {
    /// Every fault of a circuit, fed in every way. With `current` in A, that flows from each source in place of the
    /// line's fault currents, as a load does. They refer to what `finder` has found.
    [[nodiscard]] static FaultSets of(const PowerCells& cells, std::size_t line, SupplyFinder& finder,
                                      std::optional<double> current = {});

    /// Adds a set with one current in A, whose field is the sum at a node. Returns its position.
    int addSingle(int node, double current);

    /// The position of each set.
    [[nodiscard]] std::vector<int> allSets() const;
    [[nodiscard]] double chainageOf(const Fault& fault) const { return sets[fault.set].chainages[fault.place]; }
    /// In A, from one list of sources.
    [[nodiscard]] double currentOf(const Fault& fault, std::size_t side) const {
        return side == 0 || sets[fault.set].isTwoSided() ? sets[fault.set].currents[side][fault.place] : 0;
    }
    [[nodiscard]] double currentOf(const Fault& fault) const { return currentOf(fault, 0) + currentOf(fault, 1); }
    /// One for each list of sources.
    [[nodiscard]] std::vector<Supply> suppliesOf(const Fault& fault, const Network& network) const;
    /// Every leg that its current flows in, from the source to the fault and on to any second source.
    [[nodiscard]] Legs pathOf(const Fault& fault, std::size_t line, const Network& network) const;
    /// Its field in V is the sum of these rows, each times its current.
    [[nodiscard]] std::vector<std::pair<int, Single>> rowsOf(const Fault& fault) const;

    RowSums sums;
    std::vector<FaultSet> sets;
};

/// Adds a set for each of some sections of a feeding line, with a load of 1 A at each place of it.
void addLoadsOn(const FeedingLine& line, const std::vector<FeedingSection>& sections, const PowerCells& cells,
                FaultSets& loads);

} // namespace earthreturn
