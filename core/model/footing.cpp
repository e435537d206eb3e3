#include "core/model/footing.h"

#include "core/model/typical.h"

namespace earthreturn {

double typicalFooting(const Earth& earth) {
    constexpr double deepest = 10; // m; the layers below hardly count
    double resistivity = earth.resistivities.front();
    double depth = 0;
    for (std::size_t k = 0; k < earth.thicknesses.size() && (depth += earth.thicknesses[k]) < deepest; ++k)
        resistivity = std::max(resistivity, earth.resistivities[k + 1]);
    return std::max(typical::footing, resistivity / (4 * typical::towerRadius));
}

double leakageAt(const Study& study, const PowerLine& power, double chainage, double resistivityFactor) {
    const PowerStretch& stretch = power.at(chainage);
    if (stretch.underground || power.system == System::Railway)
        return stretch.leakage;
    return 1 / (stretch.span * stretch.footing.value_or(typicalFooting(
                                   study.soil.soils[power.soils.at(chainage)].scaled(resistivityFactor))));
}

} // namespace earthreturn
