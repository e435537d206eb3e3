#include "core/model/soil_map.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double spreadInDepths = 3;
constexpr double spreadInSeparations = 2.5;        // a border this far off changes the far field by 2%
constexpr std::array rings{0.15, 0.35, 0.65, 1.0}; // of the radius
constexpr int directions = 8;
constexpr double widestPatch = 3000; // m to either side
constexpr std::size_t fairPart = 3;  // of those 32 places

template <typename SoilAt>
SoilProfile sampled(const Route& route, double longestPace, SoilAt soilAt) {
    const int samples = static_cast<int>(std::ceil(route.length() / longestPace));
    const double pace = route.length() / samples;
    SoilProfile profile{{}, {}};
    for (int k = 0; k < samples; ++k) {
        if (const std::size_t soil = soilAt((k + 0.5) * pace); k == 0 || soil != profile.soils.back()) {
            profile.cuts.push_back(k * pace);
            profile.soils.push_back(soil);
        }
    }
    profile.cuts.push_back(infinity);
    return profile;
}

} // namespace

std::vector<std::size_t> SoilProfile::distinct() const {
    const std::set<std::size_t> each(soils.begin(), soils.end());
    return {each.begin(), each.end()};
}

SoilProfile SoilMap::along(const Route& route) const {
    return lookUp ? sampled(route, 50, [&](double chainage) { return at(route.at(chainage)); }) : SoilProfile();
}

SoilProfile SoilMap::lowestAlong(const Route& route) const {
    const auto& lowest = lookUpLowest ? lookUpLowest : lookUp;
    return lowest ? sampled(route, 5, [&](double chainage) { return lowest(route.at(chainage)).value_or(0); })
                  : SoilProfile();
}

std::size_t SoilMap::higherOf(std::size_t first, std::size_t second, double frequency) const {
    return first == second ||
                   soils[first].equivalentResistivity(frequency) >= soils[second].equivalentResistivity(frequency)
               ? first
               : second;
}

std::size_t SoilMap::forReturnAt(Point point, double separation, double frequency) const {
    std::size_t soil = at(point);
    if (!lookUp)
        return soil;
    // In a higher soil the current spreads farther, and may meet a higher one still.
    for (std::size_t before = soils.size(); before != soil;) {
        before = soil;
        const double resistivity = soils[soil].equivalentResistivity(frequency);
        const double radius = spreadInDepths * skinDepth(resistivity, frequency) + spreadInSeparations * separation;
        std::vector<std::pair<double, std::size_t>> higher;
        for (std::size_t ring = 0; ring < rings.size(); ++ring) {
            for (int k = 0; k < directions; ++k) {
                const double angle = 2 * pi * (k + 0.25 * static_cast<double>(ring)) / directions;
                const std::size_t other = at(point + rings[ring] * radius * Point{std::cos(angle), std::sin(angle)});
                if (higherOf(soil, other, frequency) != soil)
                    higher.emplace_back(soils[other].equivalentResistivity(frequency), other);
            }
        }
        std::sort(higher.rbegin(), higher.rend());
        if (higher.size() >= fairPart)
            soil = higher[fairPart - 1].second;
    }
    return soil;
}

std::vector<SoilProfile> SoilMap::forReturnAlong(const Route& route, std::size_t steps, double frequency) const {
    std::vector<SoilProfile> profiles(lookUp ? 0 : 1);
    for (std::size_t step = 0; step < steps && lookUp; ++step)
        profiles.push_back(sampled(route, std::max(250.0, separationSteps[step]), [&](double chainage) {
            return forReturnAt(route.at(chainage), separationSteps[step], frequency);
        }));
    return profiles;
}

double SoilMap::patchWidthAt(Point point, double frequency) const {
    const std::size_t own = at(point);
    std::array<double, directions / 2> widths{};
    for (int k = 0; k < directions; ++k) {
        const Point outwards{std::cos(2 * pi * k / directions), std::sin(2 * pi * k / directions)};
        double distance = 10;
        while (distance < widestPatch && higherOf(own, at(point + distance * outwards), frequency) == own)
            distance *= 1.3;
        widths[k % widths.size()] += distance < widestPatch ? distance / 1.3 : infinity;
    }
    const auto [least, most] = std::minmax_element(widths.begin(), widths.end());
    return *most < 3 * *least ? *least / 4 : *least;
}

std::size_t SoilMap::add(const Earth& earth) {
    const auto position = static_cast<std::size_t>(std::find(soils.begin() + 1, soils.end(), earth) - soils.begin());
    if (position == soils.size())
        soils.push_back(earth);
    return position;
}

} // namespace earthreturn
