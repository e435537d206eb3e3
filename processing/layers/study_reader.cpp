#include "processing/layers/study_reader.h"

#include "core/input/bad_cells.h"
#include "core/input/inventory.h"
#include "core/input/telecom_lines.h"
#include "core/protection/measure_records.h"
#include "core/protection/practice.h"
#include "core/short_circuit/fault_levels.h"
#include "core/sources/railway_faults.h"
#include "core/victims/screening_metal.h"
#include "processing/layers/soil_reader.h"
#include "processing/reading/table_files.h"

namespace earthreturn {
namespace {

constexpr double farthestFromCentre = 3500e3; // m
constexpr double widestGap = 300e3;           // m between a new route and the lines

Settings readSettings(const Inputs& inputs) {
    Settings settings;
    settings.frequency = inputs.number("FREQUENCY", {"Hz", 10, 1000});
    settings.faultCurrent = inputs.number("FAULT_CURRENT", faultCurrentRange);
    settings.clearingTime = inputs.number("CLEARING_TIME", clearingTimeRange);
    settings.powerHeight = inputs.number("POWER_HEIGHT", {"m", 0.5, heightRange.highest});
    settings.telecomHeight = inputs.number("TELECOM_HEIGHT", heightRange);
    settings.telecomScreen = inputs.number("TELECOM_SCREEN", screenRange);
    settings.soilGiven = inputs.has("RESISTIVITY") || inputs.has("EARTH_LAYERS");
    if (inputs.has("METHOD"))
        settings.method = inputs.choice<Method>("METHOD", methodNames);
    if (inputs.has("OUTAGES"))
        settings.outages = inputs.choice<Outages>("OUTAGES", outagesNames);
    settings.joinGap = inputs.number("JOIN_GAP", {"m", 0, 500}).value_or(settings.joinGap);
    settings.longestPath = 1e3 * inputs.number("MAX_PATH", {"km", 0.1, 2000}).value_or(settings.longestPath / 1e3);
    SectionRules& rules = settings.sections;
    rules.maxSeparation = inputs.number("MAX_SEPARATION", {"m", 1, 1e5}).value_or(rules.maxSeparation);
    rules.parallelTolerance =
        inputs.number("PARALLEL_TOLERANCE", {"%", 0, 50}).value_or(100 * rules.parallelTolerance) / 100;
    rules.obliqueRatio = inputs.number("OBLIQUE_RATIO", {"", 1.1, 10}).value_or(rules.obliqueRatio);
    rules.crossingWidth = inputs.number("CROSSING_WIDTH", {"m", 1, 200}).value_or(rules.crossingWidth);
    return settings;
}

Limits readLimits(const Inputs& inputs) {
    const std::string preset = inputs.has("LIMITS") ? inputs.text("LIMITS") : "ccitt";
    if (!inputs.has("LIMITS_FILE"))
        return Limits::preset(preset);
    const Sheet sheet = sheetWith({"effect", "allowed"}, inputs.sheets("LIMITS_FILE"), *inputs.reading());
    Limits limits = Limits::read(sheet, preset);
    limits.name = trimmed(sheet.source + " " + limits.name);
    return limits;
}

/// The median, so that a stray feature is the one reported as far out.
Point centreOf(const std::vector<Feature>& first, const std::vector<Feature>& second) {
    Polyline starts;
    for (const std::vector<Feature>* features : {&first, &second})
        for (const Feature& feature : *features)
            if (!feature.parts.empty())
                starts.push_back(feature.parts.front().front());
    const auto median = [&](double Point::*axis) {
        const auto middle = starts.begin() + std::ssize(starts) / 2;
        std::nth_element(starts.begin(), middle, starts.end(), [&](Point a, Point b) { return a.*axis < b.*axis; });
        return (*middle).*axis;
    };
    return {median(&Point::x), median(&Point::y)};
}

void moveInto(const StudyPlane& plane, Feature& feature) {
    for (Polyline& part : feature.parts) {
        plane.fromDegrees(part);
        if (!std::all_of(part.begin(), part.end(), [](Point point) { return norm(point) < farthestFromCentre; }))
            throw InputError(message("%1 lies over %2 km from the middle of the study. Check its coordinates and "
                                     "CRS, or split the study.",
                                     feature.attributes.place(), farthestFromCentre / 1e3));
    }
}

PowerExtras readExtras(const Inputs& inputs, const StudyPlane& plane, Surroundings& clip) {
    PowerExtras extras{inputs.records("FAULT_CURVES", {"name", "km", "start_a", "end_a"}), {}, {}};
    extras.substations = inPlane(readSubstationFeatures(inputs, &clip), plane);
    if (const LayerSnapshot* layer = inputs.layer("TOWERS"))
        for (const Feature& tower : inPlane(layer->points(&clip), plane))
            extras.towers.push_back(tower.parts.front().front());
    return extras;
}

} // namespace

std::vector<std::string> PlacedStudy::allRemarks() const {
    std::vector<std::string> all = remarks;
    for (const std::vector<std::string>& own : siteRemarks)
        all.insert(all.end(), own.begin(), own.end());
    return all;
}

std::vector<Feature> inPlane(std::vector<Feature> features, const StudyPlane& plane) {
    for (Feature& feature : features)
        moveInto(plane, feature);
    return features;
}

void readPowerSide(std::vector<Feature> features, PlacedStudy& placed, const Progress& progress) {
    Polyline ends;
    for (const Feature& feature : features)
        ends.insert(ends.end(), {feature.parts.empty() ? Point() : feature.parts.front().front(),
                                 feature.parts.empty() ? Point() : feature.parts.back().back()});
    placed.plane->toDegrees(ends);
    placed.powerEnds.clear();
    for (std::size_t k = 0; k < features.size(); ++k)
        placed.powerEnds.push_back({features[k].id, {ends[2 * k], ends[2 * k + 1]}});
    std::vector<std::string>& remarks = placed.siteRemarks[0] = readDespiteBadCells(
        features, true, false, placed.study, [&] { return readPowerLines(features, placed.extras, placed.study); });
    for (const std::string& remark : findFaultLevels(placed.study, progress))
        remarks.push_back(remark);
    for (const std::string& remark : findRailwayFaults(placed.study, progress))
        remarks.push_back(remark);
}

void readTelecomSide(std::vector<Feature> features, const Inputs& inputs, PlacedStudy& placed, Study& study) {
    const std::vector<Feature> exchanges = inputs.has("TELECOM") ? placed.exchanges : std::vector<Feature>();
    const std::vector<Feature> fittings = inputs.has("TELECOM") ? placed.fittings : std::vector<Feature>();
    // The design of the line itself has no verdict that a bad cell could hold back.
    placed.siteRemarks[1] = readDespiteBadCells(features, false, !inputs.has("POWER"), study,
                                                [&] { return readTelecomLines(features, exchanges, study, fittings); });
    placed.telecomFeatures = std::move(features);
}

PlacedStudy readStudy(const Inputs& inputs, const Progress& progress, const Polyline& alsoCovers) {
    PlacedStudy placed;
    Study& study = placed.study;

    study.settings = readSettings(inputs);
    study.limits = readLimits(inputs);
    study.catalogue = Catalogue::builtIn();
    study.catalogue.extend(inputs.sheets("CATALOGUE"));
    study.ranges = RangeTable::with(inputs.records("RANGES", {"unknown"}), study.catalogue);

    const LayerSnapshot* powerLayer = inputs.layer("POWER");
    const LayerSnapshot* telecomLayer = inputs.layer("TELECOM");
    RouteLayers routes = readRouteLayers(inputs, alsoCovers);
    Surroundings clip = surroundingsOf(routes);
    std::vector<Feature>& power = routes.power;
    std::vector<Feature>& telecom = routes.telecom;
    placed.isClipped = routes.isClipped;
    placed.crs = (telecomLayer ? telecomLayer : powerLayer)->crs();
    placed.plane = std::make_shared<StudyPlane>(centreOf(power, telecom), inputs.datums());
    const StudyPlane twin(placed.plane->centre(), inputs.datums()); // a plane takes one thread at a time
    parallelFor(2, {{}, progress.cancelled, progress.threads}, [&](std::size_t half) {
        for (std::vector<Feature>* features : {&power, &telecom})
            for (std::size_t k = half; k < features->size(); k += 2)
                moveInto(half == 0 ? *placed.plane : twin, (*features)[k]);
    });
    const Box added = boxOf(inPlane({{0, Record(message("The new route")), {alsoCovers}}}, *placed.plane));
    if (const double gap = gapBetween(boxOf(power, boxOf(telecom)), added); !alsoCovers.empty() && gap > widestGap)
        throw InputError(message("%1 lies %2 km from the other lines. Check the CRS of both layers.",
                                 message("The new route"), gap / 1e3));

    study.plane = placed.plane->plane();
    study.soil = readSoil(inputs, *study.ranges, *placed.plane, boxOf(power, boxOf(telecom, added)).grown(roomToRoute),
                          placed.remarks);
    study.kernels = std::make_shared<KernelCache>(study.soil.soils);
    placed.extras = readExtras(inputs, *placed.plane, clip);
    if (const LayerSnapshot* layer = inputs.layer("EXCHANGES"))
        placed.exchanges = inPlane(layer->points(&clip), *placed.plane);
    const LayerSnapshot* fittingLayer = inputs.layer("FITTINGS");
    const LayerSnapshot* screenLayer = inputs.layer("SCREENS");
    const std::vector<Feature> fittings =
        inPlane(fittingLayer ? fittingLayer->points(&clip) : std::vector<Feature>(), *placed.plane);
    const std::vector<Feature> screens =
        inPlane(screenLayer ? screenLayer->lines(&clip) : std::vector<Feature>(), *placed.plane);
    placed.fittings = screenLayer ? withoutFittingsOf(screens, telecom, fittings) : fittings;
    for (const auto& entry : layerMappings)
        inputs.checkColumnsWereFound(entry.second);
    Study telecomSide = study; // so that the two threads share nothing that changes
    parallelFor(2, {{}, progress.cancelled, progress.threads}, [&](std::size_t side) {
        if (side == 1)
            readTelecomSide(std::move(telecom), inputs, placed, telecomSide);
        else if (powerLayer)
            readPowerSide(std::move(power), placed, progress);
    });
    study.telecom = std::move(telecomSide.telecom);
    study.telecomNetwork = std::move(telecomSide.telecomNetwork);
    study.omissions.insert(study.omissions.end(), telecomSide.omissions.begin(), telecomSide.omissions.end());
    takeTranspositions(inputs.records("TRANSPOSITIONS", {"telecom", "untrans_m"}), study);
    if (screenLayer)
        for (std::string& remark : takeScreeningMetal(screens, fittings, study))
            placed.remarks.push_back(std::move(remark));
    doubtRemoteLayers(study);
    if (inputs.has("PRACTICE")) {
        const Practice practice(inputs.records("PRACTICE", {"rule", "value"}));
        study.settings.withstands = {practice.transformerWithstand, practice.ductWithstand};
    }
    if (const LayerSnapshot* layer = inputs.layer("MEASURES"))
        placed.measures = readMeasures(inPlane(layer->shapes(), *placed.plane), study, placed.remarks);
    const std::vector<std::string> onReading = inputs.reading()->remarks();
    placed.remarks.insert(placed.remarks.begin(), onReading.begin(), onReading.end());
    return placed;
}

Record readAttributes(const Inputs& inputs, const char* key) {
    Record record(key);
    if (inputs.has("LINE_KIND"))
        record.set("kind", inputs.text("LINE_KIND"));
    for (const std::string& entry : split(inputs.text(key), ';')) {
        const std::size_t sign = entry.find('=');
        if (sign != std::string::npos)
            record.set(trimmed(entry.substr(0, sign)), entry.substr(sign + 1));
        else if (!trimmed(entry).empty())
            throw InputError(message("%1: “%2” has no value. Write it as field=value; field=value.", key, entry));
    }
    return record;
}

} // namespace earthreturn
