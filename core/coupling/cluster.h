#pragma once

#include "core/geometry/route.h"

#include <span>

namespace earthreturn {

inline constexpr double gaussOffset = 0.28867513459481287; ///< Of the length, each side of the middle.
/// A sample's place between two entries of a kernel table is rounded to these: within 0.003% for 1/r³.
inline constexpr int sampleShareBits = 9;

/// A current element: where it lies, and its length and direction.
struct Element {
    Point place;
    Point step;
};

/// A run with the one or two elements that stand in for it from afar.
struct Cluster {
    explicit Cluster(const Run& whole);

    [[nodiscard]] std::span<const Element> elementsAt(double distanceSquared) const {
        return distanceSquared >= square(onePointRange) ? std::span<const Element>(&one, 1)
                                                        : std::span<const Element>(two);
    }

    Run run;
    double onePointRange; ///< The least distance at which one element will do.
    double twoPointRange;
    Element one;
    std::array<Element, 2> two;
};

/// Some clusters of one route, laid out so that another cluster is paired with all of them at once.
struct ClusterBlock {
    static constexpr std::size_t capacity = 64;
    template <typename Value>
    using Each = std::array<Value, capacity>;

    /// The pairs of elements of that cluster and each of these, in ground metres.
    struct Pairs {
        Each<int> counts;                         ///< 0 where the two are too close for their elements.
        std::array<Each<std::uint32_t>, 4> slots; ///< Packed with sampleShareBits.
        std::array<Each<float>, 4> weights;       ///< ds1·ds2
        Each<float> scalesSquared;                ///< Of the ground, midway.
    };

    void add(const Cluster& cluster);
    void pairWith(const Cluster& other, const Plane& plane, Pairs& pairs) const;

    std::size_t count = 0;
    Each<float> risesSquared{}; ///< Between the wires' heights; at least TableSlot::least.
    Each<double> x{};
    Each<double> y{};
    Each<float> chordX{};
    Each<float> chordY{};
    Each<float> tiltX{}; ///< What the first of two elements has more than half the chord.
    Each<float> tiltY{};
    Each<float> onePointRangeSquared{};
    Each<float> twoPointRangeSquared{};
};

} // namespace earthreturn
