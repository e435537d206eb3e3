#pragma once

#include "core/geometry/geos.h"
#include "core/zones/stand_in.h"

namespace earthreturn {

/// Widens a circuit's zone by the steady effects of the circuits beside it. Any number of threads may use it.
///
/// At each place, a neighbour counts as running on in parallel for the whole exposure, with the cosine of its angle.
/// The effects add as in `assess`. The zone grows outwards while their sum fails, up to where a neighbour fails by
/// itself and so has a zone of its own. See "Zones" in docs/method.md.
class Neighbours {
public:
    /// Those of the stretch of a circuit at a place.
    using RatiosAt = std::function<const SteadyRatios&(Place)>;

    /// It refers to `study`.
    explicit Neighbours(const Study& study);

    /// Adds wider bands to those of a circuit alone.
    void widen(std::size_t line, const RatiosAt& ratiosAt, Bands& bands, const Progress& progress) const;

private:
    /// A circuit as it lies across the zone, which the zone's own one does too.
    struct Source {
        std::size_t line;
        double offset; ///< m to the left.
        double weight;
        const SteadyRatios* ratios;
    };

    /// What fails in one place. The circuit that gives the most there always takes the place into its zone.
    struct Failure {
        std::optional<Effect> effect; ///< One whose sum fails.
        bool isLeading = false;       ///< The zone's own circuit gives the most.
        bool isNeighbours = false;    ///< A neighbour gives more, and fails by itself.
    };

    /// The zone's own circuit comes first. Empty where it has no neighbours there.
    [[nodiscard]] std::vector<Source> sourcesAt(Place place, const RatiosAt& ratiosAt) const;
    /// At an offset in m.
    [[nodiscard]] Failure failureAt(double offset, const std::vector<Source>& sources) const;

    const Study& m_study;
    BoxIndex m_index;
};

} // namespace earthreturn
