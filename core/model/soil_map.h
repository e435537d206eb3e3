#pragma once

#include "core/base/curve.h"
#include "core/geometry/route.h"
#include "core/model/earth.h"

#include <array>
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

/// Lines this far apart, in m, or less share a soil for their coupling. The last stands for any more.
inline constexpr std::array<double, 7> separationSteps{125, 250, 500, 1000, 2000, 4000, 8000};

[[nodiscard]] inline std::size_t separationStepOf(double separation) {
    return static_cast<std::size_t>(std::lower_bound(separationSteps.begin(), separationSteps.end() - 1, separation) -
                                    separationSteps.begin());
}

/// The earth of a study, place by place.
struct SoilMap {
    std::vector<Earth> soils{Earth{}}; ///< The first applies wherever `lookUp` has nothing.
    std::function<std::optional<std::size_t>(Point)> lookUp{};
    /// Where several soils are mapped over each other, `lookUp` gives the highest, and this the lowest.
    std::function<std::optional<std::size_t>(Point)> lookUpLowest{};

    [[nodiscard]] std::size_t at(Point point) const { return lookUp ? lookUp(point).value_or(0) : 0; }
    /// Sampled every 50 m.
    [[nodiscard]] SoilProfile along(const Route& route) const;
    /// The lowest, sampled every 5 m.
    [[nodiscard]] SoilProfile lowestAlong(const Route& route) const;
    /// The one with the higher resistivity at this frequency, which couples more.
    [[nodiscard]] std::size_t higherOf(std::size_t first, std::size_t second, double frequency) const;
    /// The soil that the return current at a place counts as spreading in, for a line `separation` metres away: the
    /// highest that takes up a fair part of the ground around. See "Soil that varies" in docs/method.md.
    [[nodiscard]] std::size_t forReturnAt(Point point, double separation, double frequency) const;
    /// The same all along a route, for the first `steps` of separationSteps.
    [[nodiscard]] std::vector<SoilProfile> forReturnAlong(const Route& route, std::size_t steps,
                                                          double frequency) const;
    /// In m, where a higher soil lies to both sides of a place within 3 km: the least width between. A patch that is
    /// closed all round counts as a strip a quarter as wide.
    [[nodiscard]] double patchWidthAt(Point point, double frequency) const;
    /// The position of `earth` in the list, after the first; it is added if new.
    std::size_t add(const Earth& earth);
};

} // namespace earthreturn
