#include "processing/algorithms/shared_parameters.h"

#include "core/corridor/terrain.h"
#include "core/transmission/circuit.h"
#include "processing/exports/report.h"
#include "processing/layers/inputs.h"

namespace earthreturn {

void addPower(Form& form, Need need) {
    form.addLayer("POWER", message("Power lines and railways"), compat::lineSource, need);
    form.addMapping("POWER_FIELDS", message("Fields of the power layer, where their names differ"));
    form.add(new ReadByInputs<QgsProcessingParameterMultipleLayers>(
                 "MORE_POWER", ui("Further layers of power lines or railways"), compat::lineSource),
             Need::Optional);
}

void addTelecom(Form& form, Need need) {
    form.addLayer("TELECOM", message("Telecom lines, pipelines and fences"), compat::lineSource, need);
    form.addMapping("TELECOM_FIELDS", message("Fields of the telecom layer, where their names differ"));
}

void addSectionRules(Form& form) {
    const SectionRules usual;
    form.addNumber("MAX_SEPARATION", message("List sections up to this separation (m)"), Need::Optional,
                   usual.maxSeparation);
    form.addNumber("PARALLEL_TOLERANCE", message("Parallel: largest deviation from the mean separation (%)"),
                   Need::Advanced, 100 * usual.parallelTolerance);
    form.addNumber("OBLIQUE_RATIO", message("Oblique: largest ratio of separations"), Need::Advanced,
                   usual.obliqueRatio);
    form.addNumber("CROSSING_WIDTH", message("Crossing: width each side (m)"), Need::Advanced, usual.crossingWidth);
}

void addSettings(Form& form) {
    form.addNumber("RESISTIVITY", message("Soil resistivity (Ω·m; 100 is assumed if not set)"), Need::Optional);
    form.addChoice("LIMITS", message("Limits (check against the edition in force)"), Limits::presetNames(),
                   Need::Required);
    form.addNumber("FREQUENCY", message("Frequency where a line gives none (Hz)"), Need::Optional);
    form.addNumber("FAULT_CURRENT", message("Earth-fault current where a line gives none (A)"), Need::Optional);
    form.addNumber("CLEARING_TIME", message("Clearing time where a line gives none (s)"), Need::Optional);
    form.addTable("LINE_DATA", message("Line data from the forms, or a filled request sheet"), Need::Advanced);
    form.addTable("FAULT_CURVES", message("Fault-current curves (name, km, start_a, end_a)"), Need::Optional);
    form.addChoice("METHOD", message("Method for the fault EMF"), {methodNames.begin(), methodNames.end()},
                   Need::Advanced);
    form.addNumber("POWER_HEIGHT", message("Power line height where a line gives none (m)"), Need::Advanced);
    form.addNumber("TELECOM_HEIGHT", message("Telecom line height where a line gives none (m; a depth is negative)"),
                   Need::Advanced);
    form.addNumber("TELECOM_SCREEN", message("Telecom screening factor where a line gives none (0 to 1)"),
                   Need::Advanced);
    form.addText("EARTH_LAYERS", message("Layered earth, as resistivity/thickness/resistivity"), Need::Advanced);
    form.addLayer("SOIL_AREAS", message("Soil polygons (field rho or earth)"), compat::polygonSource, Need::Advanced);
    form.add(new QgsProcessingParameterRasterLayer("SOIL_RASTER", ui("Resistivity raster (Ω·m)")), Need::Advanced);
    form.add(new LayerParameter("SUBSTATIONS", ui("Substations, with their fault levels if known"),
                                {static_cast<int>(compat::pointSource), static_cast<int>(compat::polygonSource)}),
             Need::Optional);
    form.addMapping("SUBSTATION_FIELDS", message("Fields of the substations, where their names differ"));
    form.addChoice("OUTAGES", message("With fault levels: also take each line out, and each end tripped first"),
                   {outagesNames.begin(), outagesNames.end()}, Need::Advanced);
    form.addLayer("EXCHANGES", message("Exchanges, at which metallic paths end"), compat::pointSource, Need::Advanced);
    form.addLayer("FITTINGS",
                  message("Fittings: earths of pipes and cables, insulating joints, bonds, valves, test posts"),
                  compat::pointSource, Need::Advanced);
    form.addMapping("FITTING_FIELDS", message("Fields of the fittings, where their names differ"));
    form.addLayer("SCREENS", message("Pipes or rails that may screen telecom lines"), compat::lineSource,
                  Need::Advanced);
    const Settings usual;
    form.addNumber("JOIN_GAP", message("Join loose ends across gaps of up to (m)"), Need::Advanced, usual.joinGap);
    form.addNumber("MAX_PATH", message("Without exchanges, follow telecom lines through joints for (km)"),
                   Need::Advanced, usual.longestPath / 1e3);
    form.addLayer("TOWERS", message("Towers"), compat::pointSource, Need::Advanced);
    form.addTable("TRANSPOSITIONS", message("Result of “Design transposition”, for the untransposed lengths"),
                  Need::Advanced);
    form.addTable("LIMITS_FILE", message("Own table of limits"), Need::Advanced);
    form.addTable("RANGES", message("Own typical values and ranges (unknown, typical, low, high)"), Need::Advanced);
    addCatalogue(form);
}

void addCatalogue(Form& form) {
    form.add(new ReadByInputs<QgsProcessingParameterMultipleLayers>("CATALOGUE", ui("Own catalogue tables"),
                                                                    compat::fileSource),
             Need::Advanced);
}

void addCosts(Form& form) {
    form.addTable("COSTS", message("Own cost table (measure, type, cost)"), Need::Optional);
    form.addTable("PRACTICE", message("Own rules of practice (rule, type, value)"), Need::Advanced);
    form.addText("EXCLUDE", message("Measures to rule out: their names, power or telecom"), Need::Optional);
}

void addDesignRules(Form& form) {
    addCosts(form);
    form.addNumber("MAX_LINES", message("Design protection for at most this many lines, the worst first"),
                   Need::Advanced);
    form.addNumber("EFFORT", message("Search effort, as a multiple of the usual"), Need::Advanced, 1);
}

void addReportOptions(Form& form) {
    form.addChoice("LANGUAGE", message("Language of the report"), {languageNames.begin(), languageNames.end()},
                   Need::Required);
    for (const char* key : titleKeys)
        form.addText(key, *termFor("parameter", key), Need::Optional);
    form.add(new ReadByInputs<QgsProcessingParameterFile>("LOGO", ui("Logo"), compat::plainFile, {}, {}, true,
                                                          "PNG, JPEG, SVG (*.png *.jpg *.jpeg *.svg)"),
             Need::Optional);
    form.add(new BaseMapParameter("BASE_MAP", ui("Base map under the plans")), Need::Optional);
}

void addAdditions(Form& form) {
    form.add(new ReadByInputs<QgsProcessingParameterMultipleLayers>(
                 "ADDITIONS", ui("GeoPackages with routes or telecom line results"), compat::fileSource),
             Need::Optional);
}

void addTerrain(Form& form) {
    const TerrainRules usual;
    form.addLayer("NO_GO", message("No-go areas"), compat::polygonSource, Need::Optional);
    form.addNumber("MIN_ANGLE", message("Least crossing angle (°; the default is typical)"), Need::Optional,
                   usual.leastAngle);
    form.addNumber("COST_PER_KM", message("Cost of 1 km of line (the default is a placeholder)"), Need::Optional,
                   1e3 * usual.costPerMetre);
    form.addNumber("BEND_COST", message("Cost of a bend"), Need::Optional, usual.bendCost);
    form.addLayer("LAND_COSTS", message("Land-cost polygons (the field cost is a factor)"), compat::polygonSource,
                  Need::Advanced);
    form.add(new QgsProcessingParameterRasterLayer("LAND_RASTER", ui("Land-cost raster (factors)")), Need::Advanced);
    form.addLayer("NETWORK", message("Network to follow, such as roads"), compat::lineSource, Need::Advanced);
    form.addNumber("OFF_NETWORK", message("Factor on the cost away from the network"), Need::Advanced,
                   usual.offNetwork);
    addCosts(form);
    form.addNumber("EFFORT", message("Search effort, as a multiple of the usual"), Need::Advanced, 1);
}

void addClimate(Form& form) {
    form.addChoice("WEATHER", message("Weather"), {weatherNames.begin(), weatherNames.end()}, Need::Optional);
    form.addNumber("TEMPERATURE", message("Temperature (°C; if not set 20, or −10 in rime and −2 in ice)"),
                   Need::Advanced);
    addCatalogue(form);
}

void addCircuits(Form& form) {
    addTelecom(form);
    form.addText("CONDUCTOR", message("Wire or cable where a line names none, as Cu-4.0"), Need::Optional);
    form.addNumber("SPACING", message("Wire spacing where a line gives none (m)"), Need::Advanced);
    addClimate(form);
}

void addBudget(Form& form) {
    QStringList services;
    for (const char* name : serviceNames)
        services << name;
    form.add(new ReadByInputs<QgsProcessingParameterEnum>("SERVICE",
                                                          ui("Service, which sets the budget where a line gives none"),
                                                          services, false, {}, true, true),
             Need::Optional);
    form.addNumber("BUDGET", message("Budget in place of the service's (Np)"), Need::Optional);
    form.addNumber("MAX_LOOP", message("Largest loop resistance (Ω)"), Need::Advanced);
    form.addNumber("TERMINATION", message("Impedance at both ends (Ω; 600 if not set)"), Need::Advanced);
    addEquipment(form);
}

void addEquipment(Form& form) {
    form.addLayer("EQUIPMENT", message("Networks or isolating transformers in the lines"), compat::tableSource,
                  Need::Advanced);
}

void addLineKind(Form& form) {
    QStringList kinds;
    for (const char* name : telecomKindNames)
        kinds << name;
    form.add(new ReadByInputs<QgsProcessingParameterEnum>("LINE_KIND", ui("Kind of the new line"), kinds, false, {},
                                                          true, true),
             Need::Optional);
}

void addZoneSettings(Form& form) {
    addLineKind(form);
    form.addNumber("EXPOSURE_LENGTH", message("Zones: length of the parallel run (km)"), Need::Optional, 5);
    form.addText("ZONE_LINE", message("Zones: fields of the telecom line, as kind=buried_cable; balance_db=60"),
                 Need::Advanced);
}

} // namespace earthreturn
