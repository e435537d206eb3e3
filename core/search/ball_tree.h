#pragma once

#include "core/search/fault_sets.h"

namespace earthreturn {

/// The locations from `low` to `high` of a list, with one of them as the centre.
struct Ball {
    int low = 0;
    int high = 0;
    int centre = 0;
};

/// Some locations as a tree of balls: each ball is its centre and the two balls beside that.
///
/// The distance between two locations is at most the sum of the bounds of the steps between them in their RowSums. A
/// ball's centre halves the way that visits its locations in turn. So locations that are alike stay together, however
/// many they are, and one ball then stands for all the far sources behind one line.
class BallTree {
public:
    /// `depths` has `boundCount` values for each node of the sums, which add up the steps' bounds from the root.
    /// It refers to both.
    BallTree(const Locations& locations, const std::vector<float>& depths, std::size_t boundCount);

    [[nodiscard]] Ball whole() const { return ballOf(0, m_locations.size() - 1); }
    /// `low` must not exceed `high`.
    [[nodiscard]] Ball ballOf(int low, int high) const;
    /// A value for each bound: no location of the ball lies farther from its centre.
    [[nodiscard]] const float* radiusOf(Ball ball);

private:
    [[nodiscard]] const float* depthOf(int node) const { return &m_depths[node * m_boundCount]; }

    const Locations& m_locations;
    const std::vector<float>& m_depths;
    std::size_t m_boundCount;
    std::vector<double> m_walked; // by location: the length of the way to it from the first
    std::vector<float> m_radii;   // by centre and bound, and then zeros for a ball of one; negative until it is found
};

} // namespace earthreturn
