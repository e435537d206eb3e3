#include "processing/layers/soil_reader.h"

#include "core/geometry/geos.h"
#include "processing/layers/raster_grid.h"

#include <set>

namespace earthreturn {
namespace {

/// Each soil needs its own kernel tables.
constexpr std::size_t mostExactSoils = 40;

/// To one of 24 steps a decade. Upwards, since a higher resistivity raises every effect.
double graded(double resistivity) {
    return std::pow(10, std::ceil(24 * std::log10(resistivity) - 1e-9) / 24);
}

std::string gradingRemark(const std::string& place) {
    return message("%1 has over %2 different resistivities. They are rounded up by at most 10%.", place,
                   mostExactSoils);
}

void addRaster(const Inputs::Raster& raster, const StudyPlane& plane, const Box& box, SoilMap& soil,
               std::vector<std::string>& remarks) {
    const RasterGrid grid(raster, box, plane);
    const std::vector<double> values = grid.values();
    if (values.size() > mostExactSoils)
        remarks.push_back(gradingRemark(raster.place));
    std::map<double, std::size_t> soils;
    for (const double value : values) {
        checked(value, resistivityRange, raster.place);
        if (const double used = values.size() > mostExactSoils ? graded(value) : value; !soils.contains(used))
            soils[used] = soil.add(Earth::uniform(used));
    }
    soil.lookUp = [grid, soils](Point point) -> std::optional<std::size_t> {
        const std::optional<double> value = grid.at(point);
        return value ? std::optional(soils.lower_bound(*value * (1 - 1e-9))->second) : std::nullopt;
    };
}

void addAreas(const LayerSnapshot& layer, const StudyPlane& plane, SoilMap& soil, std::vector<std::string>& remarks) {
    std::vector<Polygon> polygons;
    std::vector<Earth> earths;
    std::set<std::string> distinct;
    for (Area& area : layer.areas()) {
        const Record& row = area.attributes;
        const char* key = row.has("rho_ohm_m") ? "rho_ohm_m" : "resistivity";
        earths.push_back(row.has("earth") ? Earth::parse(row.text("earth"), row.place("earth"))
                                          : Earth::uniform(row.requiredNumber(key, resistivityRange)));
        distinct.insert(earths.back().describe());
        for (Polyline& ring : area.rings)
            plane.fromDegrees(ring);
        polygons.push_back(std::move(area.rings));
    }
    if (distinct.size() > mostExactSoils)
        remarks.push_back(gradingRemark(layer.place()));
    std::vector<std::pair<double, std::size_t>> soils; // where polygons overlap, the highest resistivity counts
    for (Earth& earth : earths) {
        if (distinct.size() > mostExactSoils)
            std::transform(earth.resistivities.begin(), earth.resistivities.end(), earth.resistivities.begin(), graded);
        soils.emplace_back(earth.equivalentResistivity(50), soil.add(earth));
    }
    const auto areas = std::make_shared<Areas>(polygons);
    soil.lookUpLowest = [areas, soils, earths, elsewhere = soil.lookUp](Point point) -> std::optional<std::size_t> {
        std::pair<double, std::size_t> lowest{infinity, 0}; // at the surface
        for (const std::size_t area : areas->touchedBy({point}))
            lowest = std::min(lowest, {earths[area].resistivities.front(), soils[area].second});
        if (lowest.first < infinity)
            return lowest.second;
        return elsewhere ? elsewhere(point) : std::nullopt;
    };
    soil.lookUp = [areas, soils, elsewhere = soil.lookUp](Point point) -> std::optional<std::size_t> {
        std::pair<double, std::size_t> highest;
        for (const std::size_t area : areas->touchedBy({point}))
            highest = std::max(highest, soils[area]);
        if (highest.first > 0)
            return highest.second;
        return elsewhere ? elsewhere(point) : std::nullopt;
    };
}

} // namespace

SoilMap readSoil(const Inputs& inputs, const RangeTable& ranges, const StudyPlane& plane, const Box& box,
                 std::vector<std::string>& remarks) {
    SoilMap soil;
    soil.soils = {Earth::uniform(
        inputs.number("RESISTIVITY", resistivityRange).value_or(ranges.of(Unknown::Resistivity).typical()))};
    if (inputs.has("EARTH_LAYERS"))
        soil.soils = {Earth::parse(inputs.text("EARTH_LAYERS"), "EARTH_LAYERS")};
    if (inputs.has("EARTH_LAYERS") && inputs.has("RESISTIVITY"))
        remarks.push_back(message("EARTH_LAYERS is given, so RESISTIVITY is not used."));
    if (const Inputs::Raster* raster = inputs.raster("SOIL_RASTER"))
        addRaster(*raster, plane, box, soil, remarks);
    if (const LayerSnapshot* layer = inputs.layer("SOIL_AREAS"))
        addAreas(*layer, plane, soil, remarks);
    return soil;
}

} // namespace earthreturn
