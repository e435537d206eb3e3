#include "core/protection/measure_records.h"

namespace earthreturn {
namespace {

constexpr double measureReach = 200; // m from its line

constexpr double onTheLine = 5; // m

/// Among the lines of the given name, the nearest; `line_id` decides between lines that share a route. Where the name
/// is gone, or was only made from an id, the line that its point lies on.
std::size_t lineFor(const Feature& feature, MeasureKind kind, const Study& study, std::vector<std::string>& remarks) {
    const Record& record = feature.attributes;
    using Candidate = std::tuple<bool, bool, double, std::size_t>; // off the line, of another id, distance, position
    std::vector<Candidate> ofName;
    std::vector<Candidate> beneath;
    std::vector<std::string> names;
    for (std::size_t k = 0; k < (isOnPower(kind) ? study.power.size() : study.telecom.size()); ++k) {
        const Measure onLine{kind, k};
        const Line& line = lineOf(onLine, study);
        names.push_back(line.name);
        const double distance =
            feature.parts.empty() ? 0 : line.route.nearest(feature.parts.front().front()).distance();
        const Candidate own(distance > onTheLine, record.text("line_id") != std::to_string(line.featureIds.front()),
                            distance, k);
        if ((!record.has("line") || line.name == record.text("line")) && distance <= measureReach)
            ofName.push_back(own);
        if (!feature.parts.empty() && distance <= onTheLine)
            beneath.push_back(own);
    }
    const bool isNameGone = record.has("line") && std::count(names.begin(), names.end(), record.text("line")) == 0;
    const bool goesByPlace = !beneath.empty() && (isNameGone || record.text("line").starts_with('#'));
    std::vector<Candidate>& candidates = goesByPlace ? beneath : ofName;
    if (isNameGone && !goesByPlace)
        throw InputError(message("%1: no line is named “%2”. Near matches: %3.", record.place("line"),
                                 record.text("line"), nearMatches(record.text("line"), names)));
    if (candidates.empty())
        throw InputError(message("%1 lies over %2 m from its line. Move it onto the line, or delete it.",
                                 record.place(), measureReach));
    std::sort(candidates.begin(), candidates.end());
    if (candidates.size() > 1 && std::get<1>(candidates[0]) &&
        std::get<2>(candidates[1]) - std::get<2>(candidates[0]) < 1)
        throw InputError(
            message("%1 fits several lines. Name one in the field “line”, and put the point on it.", record.place()));
    const std::size_t found = std::get<3>(candidates.front());
    if (isNameGone && !record.text("line").starts_with('#'))
        remarks.push_back(message("%1: no line is named “%2”, so it counts for “%3”, on which it lies.",
                                  record.place("line"), record.text("line"), names[found]));
    return found;
}

/// A new cable for a whole line has no `to_km`, or the line's own ends. Its point may then lie anywhere.
bool replacesWholeLine(const Feature& feature, const Route& route) {
    const Record& record = feature.attributes;
    const std::optional<double> to = record.number("to_km", {"km", 0, 1e5});
    const bool marksStart =
        feature.parts.empty() || route.nearest(feature.parts.front().front()).chainage < 0.25 * route.length();
    return !to || (record.number("from_km", {"km", 0, 1e5}) == 0.0 &&
                   1e3 * *to >= (marksStart ? route.length() - 1 : 0.99 * route.length()));
}

Measure readMeasure(const Feature& feature, const Study& study, std::vector<std::string>& remarks) {
    const Record& record = feature.attributes;
    static_cast<void>(record.requiredText("measure"));
    Measure measure{*record.choice<MeasureKind>("measure", measureNames)};
    measure.line = lineFor(feature, measure.kind, study, remarks);
    const Route& route = lineOf(measure, study).route;
    const MeasureTraits& traits = traitsOf(measure.kind);
    const Range along{"km", 0, route.length() / 1e3 + 0.01};
    measure.to = route.length();
    if (traits.extent != Extent::WholeLine && !(replacesLine(measure.kind) && replacesWholeLine(feature, route))) {
        const std::optional<double> stated =
            feature.parts.empty() ? record.requiredNumber("from_km", along) : record.number("from_km", along);
        measure.from = std::min(1e3 * stated.value_or(0), route.length());
        if (!feature.parts.empty() && (!stated || norm(route.at(measure.from) - feature.parts.front().front()) > 0.5)) {
            measure.from = route.nearest(feature.parts.front().front()).chainage;
            if (stated && std::abs(measure.from - 1e3 * *stated) > 5)
                remarks.push_back(message("%1 is taken where its point lies, at km %2, and not at from_km.",
                                          record.place(), measure.from / 1e3));
        }
        measure.to = traits.extent == Extent::Point
                         ? measure.from
                         : std::min(1e3 * record.requiredNumber("to_km", along), route.length());
        if (traits.extent == Extent::Stretch) { // a stored chainage is rounded
            measure.from = measure.from < 1 ? 0 : measure.from;
            measure.to = measure.to > route.length() - 1 ? route.length() : measure.to;
        }
        if (traits.extent == Extent::Stretch && measure.to < measure.from + 1)
            throw InputError(message("%1: the stretch ends before it starts. Raise to_km, or move the point.",
                                     record.place("to_km")));
    }
    const bool needsValue = measure.kind != MeasureKind::ScreenedCable && !barrierOf(measure, study);
    if (!traits.value.unit.empty() && (needsValue || record.has("value")))
        measure.value = record.requiredNumber("value", traits.value);
    if (measure.kind == MeasureKind::EarthWire || measure.kind == MeasureKind::ScreenWire)
        measure.type = study.catalogue.conductors.at(record.requiredText("type"), record.place("type")).name;
    if (measure.kind == MeasureKind::ScreenedCable)
        measure.type = study.catalogue.cables.at(record.requiredText("type"), record.place("type")).name;
    if (measure.kind == MeasureKind::Arrester && record.has("type"))
        measure.type = study.catalogue.arresters.at(record.text("type"), record.place("type")).name;
    return measure;
}

} // namespace

Measures readMeasures(const std::vector<Feature>& features, const Study& study, std::vector<std::string>& remarks) {
    Measures measures;
    forEachInput(features, [&](const Feature& feature) { measures.push_back(readMeasure(feature, study, remarks)); });
    for (std::size_t k = 0; k < measures.size(); ++k) {
        const Measure& measure = measures[k];
        if (const std::string obstacle = obstacleTo(measure, study, measures); !obstacle.empty())
            throw InputError(message("%1: %2", features[k].attributes.place(), obstacle));
        // A copy on top of another would halve an earth resistance unseen.
        const auto clashes = [&](const Measure& other) {
            const double overlap = std::min(other.to, measure.to) - std::max(other.from, measure.from);
            return other.kind == measure.kind && other.line == measure.line &&
                   overlap > (traitsOf(measure.kind).extent == Extent::Point ? -0.5 : 1);
        };
        if (std::any_of(measures.begin(), measures.begin() + static_cast<std::ptrdiff_t>(k), clashes))
            throw InputError(
                message("%1 lies on another measure of its kind. Move or delete one.", features[k].attributes.place()));
    }
    return measures;
}

} // namespace earthreturn
