#include "processing/layers/terrain_reader.h"

#include "processing/layers/raster_grid.h"

namespace earthreturn {
namespace {

constexpr Range factorRange{"", 0.01, 1e4};

std::vector<Polygon> polygonsOf(const std::vector<Area>& areas, const StudyPlane& plane) {
    std::vector<Polygon> polygons;
    for (const Area& area : areas)
        for (Polyline& ring : polygons.emplace_back(area.rings))
            plane.fromDegrees(ring);
    return polygons;
}

/// Polygons count before the raster, and of several the dearest.
std::function<double(Point)> readLandFactor(const Inputs& inputs, const StudyPlane& plane, const Box& box) {
    std::function<double(Point)> factor;
    if (const Inputs::Raster* raster = inputs.raster("LAND_RASTER")) {
        const RasterGrid grid(*raster, box, plane);
        for (const double value : grid.values())
            checked(value, factorRange, raster->place);
        factor = [grid](Point point) { return grid.at(point).value_or(1); };
    }
    if (const LayerSnapshot* layer = inputs.layer("LAND_COSTS")) {
        const std::vector<Area> areas = layer->areas();
        std::vector<double> factors;
        factors.reserve(areas.size());
        for (const Area& area : areas)
            factors.push_back(
                area.attributes.requiredNumber(area.attributes.has("factor") ? "factor" : "cost", factorRange));
        factor = [index = std::make_shared<Areas>(polygonsOf(areas, plane)), factors, elsewhere = factor](Point point) {
            double dearest = 0;
            for (const std::size_t area : index->touchedBy({point}))
                dearest = std::max(dearest, factors[area]);
            return dearest > 0 ? dearest : elsewhere ? elsewhere(point) : 1;
        };
    }
    return factor;
}

} // namespace

const LayerSnapshot& existingLines(const Inputs& inputs) {
    if (inputs.has("POWER") == inputs.has("TELECOM"))
        throw InputError(message("Give POWER for a new telecom line, or TELECOM for a new power line, but not both."));
    return *inputs.layer(inputs.has("POWER") ? "POWER" : "TELECOM");
}

Polyline readStops(const Inputs& inputs) {
    const auto stop = [&](const char* key) {
        const QgsReferencedPointXY given = inputs.point(key);
        Polyline point{{given.x(), given.y()}};
        AreaOfUse(given.crs().isValid() ? given.crs() : existingLines(inputs).crs(), inputs.datums(), key)
            .toDegrees(point, key);
        return point.front();
    };
    Polyline stops{stop("START")};
    if (const LayerSnapshot* layer = inputs.layer("WAYPOINTS"))
        for (const Feature& waypoint : layer->points())
            stops.push_back(waypoint.parts.front().front());
    stops.push_back(stop("END"));
    return stops;
}

TerrainRules readTerrain(const Inputs& inputs, const StudyPlane& plane, const Box& box) {
    TerrainRules rules;
    rules.costPerMetre = inputs.number("COST_PER_KM", {"", 1e-6, 1e12}).value() / 1e3;
    rules.bendCost = inputs.number("BEND_COST", {"", 0, 1e12}).value();
    rules.leastAngle = inputs.number("MIN_ANGLE", {"°", 0, 90}).value();
    rules.offNetwork = inputs.number("OFF_NETWORK", {"", 1, 1e4}).value();
    if (const LayerSnapshot* layer = inputs.layer("NO_GO"))
        rules.noGo = polygonsOf(layer->areas(), plane);
    if (const LayerSnapshot* layer = inputs.layer("NETWORK"))
        for (const Feature& road : inPlane(layer->lines(), plane))
            rules.network.insert(rules.network.end(), road.parts.begin(), road.parts.end());
    rules.landFactor = readLandFactor(inputs, plane, box);
    return rules;
}

} // namespace earthreturn
