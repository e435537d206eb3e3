#include "core/coupling/cluster.h"

#include "core/base/vectorised.h"
#include "core/earth/kernel_table.h"

namespace earthreturn {
namespace {

// Largest sizes, as shares of the distance, at which each rule keeps 1/r³ within about 0.1%.
constexpr double onePointSize = 0.05;
constexpr double twoPointSize = 0.3;
constexpr double twoPointDeviation = 0.015;
constexpr double onePointDeviation = 0.001;

constexpr double beyondAnyDistance = 1e9; // m

/// A cluster in the numbers of a ClusterBlock.
struct Packed {
    explicit Packed(const Cluster& own)
        : x(own.one.place.x), y(own.one.place.y), chordX(static_cast<float>(own.one.step.x)),
          chordY(static_cast<float>(own.one.step.y)), tiltX(static_cast<float>(own.two[0].step.x - own.one.step.x / 2)),
          tiltY(static_cast<float>(own.two[0].step.y - own.one.step.y / 2)),
          onePointRangeSquared(static_cast<float>(square(own.onePointRange))),
          twoPointRangeSquared(static_cast<float>(square(std::min(own.twoPointRange, beyondAnyDistance)))) {}

    double x;
    double y;
    float chordX;
    float chordY;
    float tiltX;
    float tiltY;
    float onePointRangeSquared;
    float twoPointRangeSquared;
};

/// `curvature` is 1/(4·R)², with R the earth's radius.
EARTHRETURN_VECTORISED void pairAll(Packed a, const ClusterBlock& __restrict b, float curvature,
                                    ClusterBlock::Pairs& __restrict pairs) {
    constexpr auto gauss = static_cast<float>(gaussOffset);
    for (std::size_t k = 0; k < (b.count + 7) / 8 * 8; ++k) {
        const auto x = static_cast<float>(a.x - b.x[k]);
        const auto y = static_cast<float>(a.y - b.y[k]);
        const auto twiceX = static_cast<float>(a.x + b.x[k]);
        const auto twiceY = static_cast<float>(a.y + b.y[k]);
        const float stretch = 1 + (twiceX * twiceX + twiceY * twiceY) * curvature; // as in Plane::groundScale
        const float scaleSquared = pairs.scalesSquared[k] = 1 / (stretch * stretch);
        const float distanceSquared = x * x + y * y + b.risesSquared[k];
        const float twoA = distanceSquared < a.onePointRangeSquared ? 1 : 0;
        const float twoB = distanceSquared < b.onePointRangeSquared[k] ? 1 : 0;
        const float rangeSquared =
            a.twoPointRangeSquared > b.twoPointRangeSquared[k] ? a.twoPointRangeSquared : b.twoPointRangeSquared[k];
        pairs.counts[k] = static_cast<int>((1 + twoA) * (1 + twoB) * (distanceSquared < rangeSquared ? 0.0F : 1.0F));
// In this order, the first one or two pairs are all there are where a cluster has one element.
#pragma GCC unroll 4
        for (std::size_t pair = 0; pair < 4; ++pair) {
            const float sideA = pair % 2 == 0 ? twoA : -twoA;
            const float sideB = pair % 3 == 0 ? twoB : -twoB;
            const float apartX = x - gauss * (sideA * a.chordX - sideB * b.chordX[k]);
            const float apartY = y - gauss * (sideA * a.chordY - sideB * b.chordY[k]);
            const float slantSquared = (apartX * apartX + apartY * apartY) * scaleSquared + b.risesSquared[k];
            pairs.slots[pair][k] =
                TableSlot::packed<sampleShareBits>(slantSquared < TableSlot::most ? slantSquared : TableSlot::most);
            pairs.weights[pair][k] =
                scaleSquared *
                (((1 - twoA / 2) * a.chordX + sideA * a.tiltX) * ((1 - twoB / 2) * b.chordX[k] + sideB * b.tiltX[k]) +
                 ((1 - twoA / 2) * a.chordY + sideA * a.tiltY) * ((1 - twoB / 2) * b.chordY[k] + sideB * b.tiltY[k]));
        }
    }
}

} // namespace

Cluster::Cluster(const Run& whole) : run(whole) {
    const double size = norm(whole.end - whole.start);
    const bool compact = run.deviation <= size / 4 && size > 0;
    onePointRange = std::max(size / onePointSize, run.deviation / onePointDeviation);
    twoPointRange = compact ? std::max(size / twoPointSize, run.deviation / twoPointDeviation) : infinity;
    const Point chord = run.end - run.start;
    // Shifting the elements to the bulge and tilting them keeps the first moments of the true route.
    const Point shift = compact ? run.bulge / square(size) * Point{-chord.y, chord.x} : Point{};
    one = {run.middle() + shift, chord};
    const Point tilt = 0.5 / gaussOffset * shift;
    two = {Element{one.place - gaussOffset * chord, 0.5 * chord + tilt},
           Element{one.place + gaussOffset * chord, 0.5 * chord - tilt}};
}

void ClusterBlock::add(const Cluster& cluster) {
    const Packed own(cluster);
    x[count] = own.x;
    y[count] = own.y;
    chordX[count] = own.chordX;
    chordY[count] = own.chordY;
    tiltX[count] = own.tiltX;
    tiltY[count] = own.tiltY;
    onePointRangeSquared[count] = own.onePointRangeSquared;
    twoPointRangeSquared[count++] = own.twoPointRangeSquared;
}

void ClusterBlock::pairWith(const Cluster& other, const Plane& plane, Pairs& pairs) const {
    pairAll(Packed(other), *this, static_cast<float>(1 / square(4 * plane.earthRadius)), pairs);
}

} // namespace earthreturn
