#pragma once

#include "core/geometry/point.h"

#include <string>

namespace earthreturn {

inline constexpr double joinTolerance = 1;             ///< m; ends this near touch.
inline constexpr double sharpestJoin = 175 * pi / 180; ///< Sharper ones are two lines leaving one place side by side.
/// Every two lines that meet get a joint, so the work grows as the square of their number. This many take about a
/// second.
inline constexpr std::size_t mostLinesInOnePoint = 200;

/// Thrown where more lines than that meet.
struct CrowdedPoint : std::exception {
    explicit CrowdedPoint(std::size_t oneOfThem) : position(oneOfThem) {}

    std::size_t position; ///< Of one of them, among the fragments or the circuits that were given.
};

/// One part of one feature.
struct Fragment {
    Polyline points;
    /// What two fragments must agree on to be one circuit. An empty entry agrees with anything.
    std::vector<std::string> identity;
    std::string name{};    ///< Of two equally straight ways on, it takes the one with this name.
    std::string content{}; ///< All that it says. Fragments on one route are duplicates only where this is the same.
};

/// An unbranched chain of fragments: the unit of naming, chainage and reporting.
struct Circuit {
    /// What one fragment, with its duplicates, adds to the chain.
    struct Link {
        std::size_t lastPoint = 0; ///< Its position in `points`.
        std::vector<std::size_t> fragments;
        bool isReversed = false; ///< The first of them is drawn against the chain.
    };

    Polyline points;                    ///< Runs the way its first fragment does.
    std::vector<std::size_t> fragments; ///< Ascending; includes duplicates, whose points count once.
    std::size_t duplicates = 0;
    std::vector<Link> links{}; ///< From start to end.
};

/// Joins fragments whose ends lie within 1 m, the straightest compatible pairs first.
/// Every fragment is in exactly one circuit. Circuits are ordered by their first fragment.
[[nodiscard]] std::vector<Circuit> joinFragments(const std::vector<Fragment>& fragments);

} // namespace earthreturn
