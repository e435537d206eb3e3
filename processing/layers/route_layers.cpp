#include "processing/layers/route_layers.h"

#include "core/input/apparent_power.h"
#include "core/input/line_data.h"
#include "core/input/missing_units.h"

namespace earthreturn {
namespace {

/// In m. Nothing is induced from nearly so far, but a grid reaches this far to its sources, and a well coated pipe to
/// its ends.
constexpr double reachOfStudy = 300e3;

std::vector<Feature> withLineData(std::vector<Feature> features, Side side, const Inputs& inputs) {
    for (const std::string& remark :
         applyLineData(readLineData(inputs.records("LINE_DATA", lineDataColumns)), side, features))
        inputs.reading()->remark(remark);
    if (side != Side::Telecom)
        convertApparentPowers(features, side == Side::Substation);
    return features;
}

/// Of POWER, or of TELECOM, with what is not known counted as huge.
long long sizeOfLayer(const Inputs& inputs, const char* key) {
    const LayerSnapshot* layer = inputs.layer(key);
    return !layer ? 0 : layer->count() < 0 ? mostFeatures : layer->count();
}

/// What one side is clipped to; nothing where the study has no other lines.
std::optional<Surroundings> clipFor(bool isPower, const Inputs& inputs, const std::vector<Feature>& others,
                                    const Polyline& alsoCovers) {
    const Box box = boxOf(others, boxOf(alsoCovers));
    if (!(box.low.x <= box.high.x))
        return std::nullopt;
    Surroundings clip(box, reachOfStudy);
    if (isPower) // a curve's kilometres run along the whole of its line
        for (const Record& row : inputs.records("FAULT_CURVES", {"name", "km", "start_a", "end_a"}))
            if (row.has("name"))
                clip.keptNames.insert(row.text("name"));
    for (const LineDatum& datum : readLineData(inputs.records("LINE_DATA", lineDataColumns)))
        if (!datum.name.empty()) // or else a namesake nearby would take its values
            clip.keptNames.insert(datum.name);
    return clip;
}

} // namespace

Box boxOf(const std::vector<Feature>& features, Box box) {
    for (const Feature& feature : features)
        for (const Polyline& part : feature.parts)
            for (const Point point : part)
                box.include(point);
    return box;
}

std::vector<Feature> readTelecomFeatures(const Inputs& inputs, Surroundings* clip) {
    const LayerSnapshot* layer = inputs.layer("TELECOM");
    return layer ? withLineData(layer->lines(clip), Side::Telecom, inputs) : std::vector<Feature>();
}

std::vector<Feature> readPowerFeatures(const Inputs& inputs, Surroundings* clip) {
    if (!inputs.has("POWER") && inputs.has("MORE_POWER"))
        throw InputError(message("MORE_POWER adds to POWER, which is missing. Give the first layer as POWER."));
    if (!inputs.has("POWER"))
        return {};
    const auto linesOf = [&](const LayerSnapshot& layer) {
        std::vector<Feature> lines = layer.lines(clip);
        for (const std::string& warning : guessMissingUnits(lines))
            inputs.reading()->remark(warning);
        return lines;
    };
    std::vector<Feature> features = linesOf(*inputs.layer("POWER"));
    long long firstId = 0;
    for (const LayerSnapshot* layer : inputs.layers("MORE_POWER")) {
        firstId += idsOfOneLayer;
        for (Feature& feature : linesOf(*layer)) {
            feature.id += firstId;
            feature.layer = layer->name();
            features.push_back(std::move(feature));
        }
    }
    return withLineData(std::move(features), Side::Power, inputs);
}

std::vector<Feature> readSubstationFeatures(const Inputs& inputs, Surroundings* clip) {
    const LayerSnapshot* layer = inputs.layer("SUBSTATIONS");
    return layer ? withLineData(layer->sites(clip), Side::Substation, inputs) : std::vector<Feature>();
}

/// The side with fewer features is read whole, and the other is clipped to it. The first is then read again if it
/// reaches beyond the second.
RouteLayers readRouteLayers(const Inputs& inputs, const Polyline& alsoCovers) {
    RouteLayers layers;
    const auto featuresOf = [&](bool isPower) -> std::vector<Feature>& {
        return isPower ? layers.power : layers.telecom;
    };
    const auto read = [&](bool isPower, std::optional<Surroundings> clip) {
        featuresOf(isPower) = (isPower ? readPowerFeatures : readTelecomFeatures)(inputs, clip ? &*clip : nullptr);
        layers.isClipped = layers.isClipped || (clip && clip->leftOut > 0);
    };
    const bool isPowerFirst =
        !inputs.has("MORE_POWER") && sizeOfLayer(inputs, "POWER") < sizeOfLayer(inputs, "TELECOM");
    read(isPowerFirst, std::nullopt);
    read(!isPowerFirst, clipFor(!isPowerFirst, inputs, featuresOf(isPowerFirst), alsoCovers));
    const std::optional<Surroundings> clip = clipFor(isPowerFirst, inputs, featuresOf(!isPowerFirst), alsoCovers);
    const auto liesOutside = [&](const Feature& feature) {
        return !feature.parts.empty() && !clip->mayHold(feature.parts.front());
    };
    if (clip && std::any_of(featuresOf(isPowerFirst).begin(), featuresOf(isPowerFirst).end(), liesOutside))
        read(isPowerFirst, clip);
    return layers;
}

Surroundings surroundingsOf(const RouteLayers& layers) {
    return {boxOf(layers.power, boxOf(layers.telecom)), reachOfStudy};
}

} // namespace earthreturn
