#pragma once

#include "core/topology/network.h"

#include <cstdint>

namespace earthreturn {

/// Says whether current may take a branch.
using Usable = std::function<bool(std::size_t branch)>;

/// The ways that lead away from one end of a branch, as a tree of steps: the shortest way to each node, the shortest
/// with any one branch out, and every way through one joint. No way visits a node twice or takes that branch.
/// Outages and their detours are tried among the nearest few hundred nodes. See "Networks" in docs/method.md.
struct Ways {
    /// A national study keeps millions, hence the narrow numbers.
    struct Step {
        std::uint32_t parent = 0; ///< An earlier step.
        std::uint32_t exit = 0;   ///< By which it leaves its parent's node.
        std::uint32_t node = 0;
        bool isCutOff = false; ///< A detour that is followed no further, though the network runs on.
        double distance = 0;   ///< m from the root.
    };

    /// A joint in doubt may close a ring, and so hide the way that passes it twice. `Both` adds the shortest ways
    /// without such joints.
    enum class Joints { Taken, Both };

    /// The root is where `behind` starts. Nodes `longest` metres or more away are reached, and not left again.
    Ways(const Network& network, Network::Exit behind, const Usable& usable, double longest = infinity,
         Joints joints = Joints::Taken);

    /// From the root out to a step.
    [[nodiscard]] Legs legsTo(std::size_t step, const Network& network) const;
    /// The nodes on that way, both ends included, ascending.
    [[nodiscard]] std::vector<std::size_t> nodesTo(std::size_t step) const;

    std::vector<Step> steps;       ///< The first is the root, and has neither parent nor exit.
    std::size_t shortestCount = 0; ///< So many first steps are the shortest ways.
};

/// True where just one usable branch meets.
[[nodiscard]] bool isDeadEnd(const Network& network, std::size_t node, const Usable& usable);

} // namespace earthreturn
