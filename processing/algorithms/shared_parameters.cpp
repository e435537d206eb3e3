#include "core/corridor/terrain.h"
#include "core/transmission/circuit.h"
#include "processing/algorithms/algorithm.h"

namespace earthreturn {
namespace {

QgsProcessingParameterMatrix* fieldMapping(const char* key, const QString& label) {
    return new QgsProcessingParameterMatrix(key, label, 1, false, {ui("EarthReturn's field"), ui("The layer's field")});
}

} // namespace

void Algorithm::addPower(Need need) {
    addLayer("POWER", message("Power lines and railways"), compat::lineSource, need);
    add(fieldMapping("POWER_FIELDS", ui("Fields of the power layer, where their names differ")), Need::Advanced);
}

void Algorithm::addTelecom(Need need) {
    addLayer("TELECOM", message("Telecom lines"), compat::lineSource, need);
    add(fieldMapping("TELECOM_FIELDS", ui("Fields of the telecom layer, where their names differ")), Need::Advanced);
}

void Algorithm::addSectionRules() {
    const SectionRules usual;
    addNumber("MAX_SEPARATION", message("List sections up to this separation (m)"), Need::Optional,
              usual.maxSeparation);
    addNumber("PARALLEL_TOLERANCE", message("Parallel: largest deviation from the mean separation (%)"), Need::Advanced,
              100 * usual.parallelTolerance);
    addNumber("OBLIQUE_RATIO", message("Oblique: largest ratio of separations"), Need::Advanced, usual.obliqueRatio);
    addNumber("CROSSING_WIDTH", message("Crossing: width each side (m)"), Need::Advanced, usual.crossingWidth);
}

void Algorithm::addSettings() {
    addNumber("RESISTIVITY", message("Soil resistivity (Ω·m; 100 is assumed if not set)"), Need::Optional);
    addChoice("LIMITS", message("Limits (check against the edition in force)"), Limits::presetNames(), Need::Required);
    addNumber("FREQUENCY", message("Frequency where a line gives none (Hz)"), Need::Optional);
    addNumber("FAULT_CURRENT", message("Earth-fault current where a line gives none (A)"), Need::Optional);
    addNumber("CLEARING_TIME", message("Clearing time where a line gives none (s)"), Need::Optional);
    addTable("FAULT_CURVES", message("Fault-current curves (name, km, start_a, end_a)"), Need::Optional);
    addChoice("METHOD", message("Method for the fault EMF"), {methodNames.begin(), methodNames.end()}, Need::Advanced);
    addNumber("POWER_HEIGHT", message("Power line height where a line gives none (m)"), Need::Advanced);
    addNumber("TELECOM_HEIGHT", message("Telecom line height where a line gives none (m; a depth is negative)"),
              Need::Advanced);
    addNumber("TELECOM_SCREEN", message("Telecom screening factor where a line gives none (0 to 1)"), Need::Advanced);
    addText("EARTH_LAYERS", message("Layered earth, as resistivity/thickness/resistivity"), Need::Advanced);
    addLayer("SOIL_AREAS", message("Soil polygons (field rho or earth)"), compat::polygonSource, Need::Advanced);
    add(new QgsProcessingParameterRasterLayer("SOIL_RASTER", ui("Resistivity raster (Ω·m)")), Need::Advanced);
    addLayer("SUBSTATIONS", message("Substations"), compat::pointSource, Need::Advanced);
    addLayer("TOWERS", message("Towers"), compat::pointSource, Need::Advanced);
    addTable("TRANSPOSITIONS", message("Result of “Design transposition”, for the untransposed lengths"),
             Need::Advanced);
    addTable("LIMITS_FILE", message("Own table of limits"), Need::Advanced);
    addCatalogue();
}

void Algorithm::addCatalogue() {
    add(new QgsProcessingParameterMultipleLayers("CATALOGUE", ui("Own catalogue tables"), compat::fileSource),
        Need::Advanced);
}

void Algorithm::addCosts() {
    addTable("COSTS", message("Own cost table (measure, type, cost)"), Need::Optional);
    addText("EXCLUDE", message("Measures to rule out: their names, power or telecom"), Need::Optional);
}

void Algorithm::addDesignRules(const QVariant& mostLines) {
    addCosts();
    addNumber("MAX_LINES", message("Design protection for at most this many lines, the worst first"), Need::Advanced,
              mostLines);
    addNumber("EFFORT", message("Search effort, as a multiple of the usual"), Need::Advanced, 1);
}

void Algorithm::addLanguage() {
    addChoice("LANGUAGE", message("Language of the report"), {languageNames.begin(), languageNames.end()},
              Need::Required);
}

void Algorithm::addAdditions() {
    add(new QgsProcessingParameterMultipleLayers("ADDITIONS", ui("GeoPackages with routes or telecom line results"),
                                                 compat::fileSource),
        Need::Optional);
}

void Algorithm::addTerrain() {
    const TerrainRules usual;
    addLayer("NO_GO", message("No-go areas"), compat::polygonSource, Need::Optional);
    addNumber("MIN_ANGLE", message("Least crossing angle (°; the default is typical)"), Need::Optional,
              usual.leastAngle);
    addNumber("COST_PER_KM", message("Cost of 1 km of line (the default is a placeholder)"), Need::Optional,
              1e3 * usual.costPerMetre);
    addNumber("BEND_COST", message("Cost of a bend"), Need::Optional, usual.bendCost);
    addLayer("LAND_COSTS", message("Land-cost polygons (the field cost is a factor)"), compat::polygonSource,
             Need::Advanced);
    add(new QgsProcessingParameterRasterLayer("LAND_RASTER", ui("Land-cost raster (factors)")), Need::Advanced);
    addLayer("NETWORK", message("Network to follow, such as roads"), compat::lineSource, Need::Advanced);
    addNumber("OFF_NETWORK", message("Factor on the cost away from the network"), Need::Advanced, usual.offNetwork);
    addCosts();
    addNumber("EFFORT", message("Search effort, as a multiple of the usual"), Need::Advanced, 1);
}

void Algorithm::addClimate() {
    addChoice("WEATHER", message("Weather"), {weatherNames.begin(), weatherNames.end()}, Need::Optional);
    addNumber("TEMPERATURE", message("Temperature (°C; if not set 20, or −10 in rime and −2 in ice)"), Need::Advanced);
    addCatalogue();
}

void Algorithm::addCircuits() {
    addTelecom();
    addText("CONDUCTOR", message("Wire or cable where a line names none, as Cu-4.0"), Need::Optional);
    addNumber("SPACING", message("Wire spacing where a line gives none (m)"), Need::Advanced);
    addClimate();
}

void Algorithm::addBudget() {
    QStringList services;
    for (const char* name : serviceNames)
        services << name;
    add(new QgsProcessingParameterEnum("SERVICE", ui("Service, which sets the budget where a line gives none"),
                                       services, false, {}, true, true),
        Need::Optional);
    addNumber("BUDGET", message("Budget in place of the service's (Np)"), Need::Optional);
    addNumber("MAX_LOOP", message("Largest loop resistance (Ω)"), Need::Advanced);
    addNumber("TERMINATION", message("Impedance at both ends (Ω; 600 if not set)"), Need::Advanced);
    addEquipment();
}

void Algorithm::addEquipment() {
    addLayer("EQUIPMENT", message("Networks or isolating transformers in the lines"), compat::tableSource,
             Need::Advanced);
}

void Algorithm::addZoneSettings() {
    addNumber("EXPOSURE_LENGTH", message("Zones: length of the parallel run (km)"), Need::Optional, 5);
    addText("ZONE_LINE", message("Zones: fields of the telecom line, as kind=buried_cable; balance_db=60"),
            Need::Advanced);
}

} // namespace earthreturn
