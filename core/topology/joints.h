#pragma once

#include "core/geometry/route.h"
#include "core/topology/path.h"

#include <functional>

namespace earthreturn {

/// Why two places are joined, or why not. See "Networks" in docs/method.md.
enum class JointKind {
    Touching,
    SharedTowers,
    Substation,
    Transformer, ///< Between two voltages in a substation.
    Bond,
    Insulated,        ///< Two pipes or fences that face each other across an insulating joint.
    Exchange,         ///< No joint, but a place where paths end.
    Gap,              ///< A loose end, or two feature ends, within JOIN_GAP of one other circuit.
    Fork,             ///< A loose end within that of several.
    SideBySide,       ///< Two lines leave one place in one direction, as they do from a substation.
    OpenRing,         ///< No joint, but a place taken as an end on a network that has none.
    PassesSubstation, ///< A line runs by close enough to enter it.
    PassesExchange,   ///< No joint, but a place taken as an end where the metal runs by one.
    TooFar,
    OutsideSubstation,
    SharedVertex, ///< No feature ends there.
    LineId,
    Voltage,
    Frequency,
    System
};
inline constexpr std::array jointKindNames{"touching",        "shared_towers", "substation",
                                           "transformer",     "bond",          "insulating_joint",
                                           "exchange",        "gap",           "fork",
                                           "side_by_side",    "open_ring",     "passes_substation",
                                           "passes_exchange", "too_far",       "outside_substation",
                                           "shared_vertex",   "line_id",       "other_voltage",
                                           "other_frequency", "other_system"};

enum class JointStatus { Joined, Guessed, Undecided, NearMiss };
inline constexpr std::array jointStatusNames{"joined", "guessed", "undecided", "near_miss"};

[[nodiscard]] constexpr JointStatus statusOf(JointKind kind) {
    return kind < JointKind::Gap      ? JointStatus::Joined
           : kind == JointKind::Gap   ? JointStatus::Guessed
           : kind < JointKind::TooFar ? JointStatus::Undecided
                                      : JointStatus::NearMiss;
}

/// Two places that are connected, or nearly so.
struct Joint {
    JointKind kind = JointKind::Touching;
    Place first;
    Place second;
    double gap = 0; ///< m

    [[nodiscard]] bool connects() const { return statusOf(kind) != JointStatus::NearMiss; }
    [[nodiscard]] bool bridgesGap() const { return kind == JointKind::Gap || kind == JointKind::Fork; }
    /// True for a place where equipment may stand, though no line ends there.
    [[nodiscard]] bool standsForEnd() const { return kind == JointKind::OpenRing || kind == JointKind::PassesExchange; }
};

/// A circuit as it was drawn.
struct Drawn {
    const Route* route = nullptr;       ///< Null for a circuit that joins nothing.
    const Polyline* vertices = nullptr; ///< All of them, those on a straight line too.
    std::vector<double> seams{};        ///< Chainages at which one of its features meets the next.
};

/// Touching or SharedTowers where the circuits may be joined at these places, and else what keeps them apart.
using Kinship = std::function<JointKind(Place, Place)>;

/// The joints of touching circuits and across gaps of up to `joinGap` metres, and the near misses out to ten times
/// that. Lines that merely cross are not joined.
[[nodiscard]] std::vector<Joint> findJoints(const std::vector<Drawn>& circuits, double joinGap, const Kinship& kinship);

} // namespace earthreturn
