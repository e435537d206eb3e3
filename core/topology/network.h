#pragma once

#include "core/topology/joints.h"

#include <optional>
#include <span>

namespace earthreturn {

/// A place that needs a node of its own, though no joint lies there.
struct Mark {
    enum class Kind {
        Border,     ///< The voltages on the towers change, or the impedance.
        End,        ///< It counts as an end, whatever runs on.
        Substation, ///< It feeds, and paths run through it.
        Exchange    ///< Paths end at it.
    };
    Place place;
    Kind kind = Kind::Border;
    std::size_t station = 0; ///< Tells one substation or exchange from another.
};

/// The circuits of one side as a graph. Joints neither merge nor renumber circuits: each branch is a part of one.
/// Places within 1 m on a circuit share a node. At an exchange, each branch ends in a node of its own.
class Network {
public:
    /// A way out of a node: 2·branch from the branch's lower chainage, or 2·branch + 1 from its higher one.
    using Exit = std::size_t;

    struct Branch {
        Leg leg; ///< With the chainage.
        std::array<std::size_t, 2> nodes{};
        std::size_t rank = 0; ///< Its position among those of its group.
    };
    struct Node {
        std::vector<Exit> exits;
        std::optional<std::size_t> station; ///< A substation or an exchange.
        bool countsAsEnd = false;           ///< Its joint is in doubt, so that it must not lower a result.
        bool mayBeStation = false;          ///< In doubt for another reason than a gap.
    };
    /// Circuits that are connected, an exchange between them or not. Their nodes are numbered in one run.
    struct Group {
        std::vector<std::size_t> lines;
        std::size_t firstNode = 0;
        std::size_t nodeCount = 0;
        std::size_t branchCount = 0;
        double length = 0; ///< m
        bool hasStation = false;
        bool hasDoubtfulJoint = false;
    };

    Network() = default;
    /// `lengths` in m, for each circuit. Near misses among the joints are kept, and connect nothing.
    Network(std::vector<double> lengths, std::vector<Joint> joints = {}, std::vector<Mark> marks = {});

    /// The same, were every gap a true one.
    [[nodiscard]] Network withoutGaps() const;

    [[nodiscard]] const std::vector<Joint>& joints() const { return m_joints; }
    [[nodiscard]] const std::vector<Group>& groups() const { return m_groups; }
    [[nodiscard]] std::size_t groupOf(std::size_t line) const { return m_groupOf[line]; }
    /// The positions in joints() of those that connect this circuit, to itself or another.
    [[nodiscard]] const std::vector<std::size_t>& jointsOf(std::size_t line) const { return m_jointsOf[line]; }
    [[nodiscard]] bool isJoined(std::size_t line) const { return !m_jointsOf[line].empty(); }

    [[nodiscard]] const Node& node(std::size_t index) const { return m_nodes[index]; }
    [[nodiscard]] const Branch& branch(std::size_t index) const { return m_branches[index]; }
    /// A circuit's branches run from firstBranch(line) up to firstBranch(line + 1), by chainage.
    [[nodiscard]] std::size_t firstBranch(std::size_t line) const { return m_firstBranch[line]; }
    [[nodiscard]] std::size_t branchAt(Place place) const;
    /// The chainages of a circuit's nodes, both ends included.
    [[nodiscard]] std::vector<double> nodeChainages(std::size_t line) const;

    [[nodiscard]] std::size_t startOf(Exit exit) const { return m_branches[exit / 2].nodes[exit % 2]; }
    [[nodiscard]] std::size_t endOf(Exit exit) const { return startOf(exit ^ 1U); }
    /// The same for the exits that would still meet if only the certain joints held, and else different.
    [[nodiscard]] std::size_t drawnStartOf(Exit exit) const { return m_drawnStarts[exit]; }
    [[nodiscard]] Leg legOf(Exit exit) const;
    /// The exit that goes on along the same circuit; nothing at its end or at an exchange.
    [[nodiscard]] std::optional<Exit> onwardFrom(Exit exit) const;

    /// The nodes within `longest` metres of a part of one circuit, along the branches, each with its distance.
    [[nodiscard]] std::vector<std::pair<std::size_t, double>> nodesNear(const Leg& part, double longest) const;

private:
    [[nodiscard]] std::vector<std::vector<double>> cutsOfLines() const;
    void formGroups();
    void formBranches(const std::vector<std::vector<double>>& cuts);

    std::vector<double> m_lengths;
    std::vector<Joint> m_joints;
    std::vector<Mark> m_marks;
    std::vector<std::vector<std::size_t>> m_jointsOf;
    std::vector<std::size_t> m_groupOf;
    std::vector<Group> m_groups;
    std::vector<Branch> m_branches;
    std::vector<std::size_t> m_firstBranch;
    std::vector<Node> m_nodes;
    std::vector<std::size_t> m_drawnStarts; // by exit
};

/// The network of these circuits. Near misses that are connected close by anyway are dropped, and a group without any
/// end or station gets its outermost corners as ends, listed as OpenRing.
[[nodiscard]] Network connect(std::span<const Route* const> routes, std::vector<Joint> joints,
                              const std::vector<Mark>& marks);

} // namespace earthreturn
