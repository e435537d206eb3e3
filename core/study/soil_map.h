#pragma once

#include "core/base/curve.h"
#include "core/geometry/route.h"
#include "core/study/earth.h"

#include <functional>
#include <optional>

namespace earthreturn {

/// Which of a study's soils lies under each part of a route.
struct SoilProfile {
    std::vector<double> cuts{0, infinity}; ///< Chainages; one more than the soils.
    std::vector<std::size_t> soils{0};

    [[nodiscard]] std::size_t at(double chainage) const { return soils[intervalOf(cuts, chainage)]; }
    [[nodiscard]] bool uniformOver(double from, double to) const {
        return soils.size() == 1 || intervalOf(cuts, from) == intervalOf(cuts, to);
    }
    /// Each soil once.
    [[nodiscard]] std::vector<std::size_t> distinct() const;
};

/// The earth of a study, place by place.
struct SoilMap {
    std::vector<Earth> soils{Earth{}}; ///< The first applies wherever `lookUp` has nothing.
    std::function<std::optional<std::size_t>(Point)> lookUp{};

    [[nodiscard]] std::size_t at(Point point) const { return lookUp ? lookUp(point).value_or(0) : 0; }
    /// Sampled every 50 m.
    [[nodiscard]] SoilProfile along(const Route& route) const;
    /// The position of `earth` in the list, after the first; it is added if new.
    std::size_t add(const Earth& earth);
};

} // namespace earthreturn
