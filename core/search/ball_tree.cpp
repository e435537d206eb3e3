#include "core/search/ball_tree.h"

#include <cassert>

namespace earthreturn {
namespace {

constexpr float unknownRadius = -1;
/// Every step of the way counts as at least this share of the whole, so that equal locations are halved by number.
constexpr double leastStepShare = 1e-7;

} // namespace

/// Two nodes lie depth(a) + depth(b) − 2·depth(their common ancestor) apart.
BallTree::BallTree(const Locations& locations, const std::vector<float>& depths, std::size_t boundCount)
    : m_locations(locations), m_depths(depths), m_boundCount(boundCount), m_walked(locations.nodes.size()),
      m_radii(locations.nodes.size() * boundCount, unknownRadius) {
    m_radii.resize(m_radii.size() + boundCount, 0);
    for (int k = 1; k < locations.size(); ++k) {
        const float* before = depthOf(locations.nodes[k - 1]);
        const float* here = depthOf(locations.nodes[k]);
        const float* fork = depthOf(locations.forks[k]);
        float step = 0;
        for (std::size_t bound = 0; bound < boundCount; ++bound)
            step += (before[bound] - fork[bound]) + (here[bound] - fork[bound]);
        m_walked[k] = m_walked[k - 1] + step;
    }
    const double leastStep = m_walked.back() > 0 ? leastStepShare * m_walked.back() : 1;
    for (int k = 1; k < locations.size(); ++k)
        m_walked[k] += k * leastStep;
}

Ball BallTree::ballOf(int low, int high) const {
    assert(low <= high);
    const double middle = (m_walked[low] + m_walked[high]) / 2;
    auto centre = std::lower_bound(m_walked.begin() + low, m_walked.begin() + high, middle);
    if (centre != m_walked.begin() + low && middle - centre[-1] < *centre - middle)
        --centre;
    return {low, high, static_cast<int>(centre - m_walked.begin())};
}

/// In walking order, the common ancestor of two locations is the earliest of the forks between them. Each location is
/// the centre of just one ball that holds others too, so the radii are kept by centre.
const float* BallTree::radiusOf(Ball ball) {
    float* radius = &m_radii[(ball.low == ball.high ? m_locations.size() : ball.centre) * m_boundCount];
    if (*radius != unknownRadius)
        return radius;
    std::fill_n(radius, m_boundCount, 0.0F);
    const float* centre = depthOf(m_locations.nodes[ball.centre]);
    for (const int direction : {-1, 1}) {
        int fork = m_locations.nodes[ball.centre];
        for (int k = ball.centre + direction; k >= ball.low && k <= ball.high; k += direction) {
            fork = std::min(fork, m_locations.forks[direction > 0 ? k : k + 1]);
            const float* here = depthOf(m_locations.nodes[k]);
            const float* shared = depthOf(fork);
            for (std::size_t bound = 0; bound < m_boundCount; ++bound)
                radius[bound] =
                    std::max(radius[bound], (centre[bound] - shared[bound]) + (here[bound] - shared[bound]));
        }
    }
    return radius;
}

} // namespace earthreturn
