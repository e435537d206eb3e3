#pragma once

#include "core/input/attributes.h"
#include "core/input/infeed.h"

namespace earthreturn {

/// The substations of a study, each with the lines that it feeds.
struct Sites {
    struct Station {
        Point centre;
        double reach = 0;           ///< m from the centre within which a line ends in it.
        double radius = 0;          ///< m, of its earth grid.
        std::vector<Place> lines{}; ///< Where each comes nearest.

        std::vector<Place> outside{}; ///< The ends of other lines that only just miss it.
    };
    std::vector<Station> stations;
    std::set<long long> features; ///< Their ids. A feature of several parts feeds once.
    std::size_t withLevels = 0;   ///< How many of those give fault levels or an infeed.
    std::vector<Infeed> infeeds;
    std::vector<Transformer> transformers;
    std::vector<std::string> remarks; ///< On those that feed nothing.
};

/// Gives each line its substations: points within 200 m, and polygons or earth grids
/// within 30 m. One that names its voltage feeds a railway only at the railway's own.
[[nodiscard]] Sites attachSites(const std::vector<Feature>& substations, const RangeTable& ranges,
                                std::vector<PowerLine>& lines);

} // namespace earthreturn
