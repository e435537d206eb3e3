#include "core/study/soil_map.h"

#include <set>

namespace earthreturn {

std::vector<std::size_t> SoilProfile::distinct() const {
    const std::set<std::size_t> each(soils.begin(), soils.end());
    return {each.begin(), each.end()};
}

SoilProfile SoilMap::along(const Route& route) const {
    if (!lookUp)
        return {};
    const int samples = static_cast<int>(std::ceil(route.length() / 50));
    const double pace = route.length() / samples;
    SoilProfile profile{{}, {}};
    for (int k = 0; k < samples; ++k) {
        const std::size_t soil = at(route.at((k + 0.5) * pace));
        if (k == 0 || soil != profile.soils.back()) {
            profile.cuts.push_back(k * pace);
            profile.soils.push_back(soil);
        }
    }
    profile.cuts.push_back(infinity);
    return profile;
}

std::size_t SoilMap::add(const Earth& earth) {
    const auto position = static_cast<std::size_t>(std::find(soils.begin() + 1, soils.end(), earth) - soils.begin());
    if (position == soils.size())
        soils.push_back(earth);
    return position;
}

} // namespace earthreturn
