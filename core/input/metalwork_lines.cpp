#include "core/input/metalwork_lines.h"

#include "core/input/field_ranges.h"
#include "core/input/owners_words.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

/// In m, by OpenStreetMap's `location`.
double usualHeightOf(const Record& pipe) {
    constexpr std::array places{"underground", "underwater", "overhead", "bridge", "overground", "overwater",
                                "surface",     "outdoor",    "indoor",   "roof",   "rooftop",    "tunnel"};
    const int place = pipe.choice<int>("location", places).value_or(0);
    return place < 2 ? -typical::cableDepth : place < 4 ? typical::aerialHeight : typical::pipeHeight;
}

/// In mm. A nominal size, DN 400 or NPS 16, counts as so many millimetres or inches.
std::optional<double> diameterOf(const Record& pipe) {
    constexpr double largestInInches = 64;
    const char* key = pipe.has("diam_mm") ? "diam_mm" : "diameter";
    const Record::Cell* cell = pipe.find(key);
    if (!cell)
        return std::nullopt;
    const std::string text = lowered(cell->withUnit());
    const std::string field = lowered(cell->field);
    for (const auto& [system, unit] : {std::pair{"dn", " mm"}, {"nps", " in"}}) {
        if (text.find(system) != std::string::npos || (isDigit(text.back()) && field.starts_with(system))) {
            cell->noteUse(key, trimmed(unit));
            return parseQuantity(trimmed(replaced(text, system, "")) + unit, pipeDiameterRange, pipe.place(key),
                                 cell->mark);
        }
    }
    for (const std::string_view sign : {"Φ", "φ", "Ø", "ø"}) { // the wall may follow, as in Φ762×9.5
        if (text.starts_with(sign)) {
            cell->noteUse(key, "mm");
            const std::string size = replaced(text.substr(sign.size()), "×", "x");
            return parseQuantity(size.substr(0, size.find_first_of("x*")), pipeDiameterRange, pipe.place(key),
                                 cell->mark);
        }
    }
    const auto mentions = [&](const char* part) { return field.find(part) != std::string::npos; };
    if (cell->unit().empty() && (cell->heading.key == "diameter" || mentions("diam") || mentions("size")) &&
        !mentions("mm") && !pipe.has("man_made") && pipe.number(key, {"mm", 0, infinity}) <= largestInInches)
        throw InputError(message("%1: “%2” could be in inches or in millimetres. Write the unit in the cell, or give "
                                 "it as in “%3”.",
                                 pipe.place(key), cell->text, "TELECOM_FIELDS=diam_mm (in)," + cell->field));
    return pipe.number(key, pipeDiameterRange);
}

const Coating* namedCoatingOf(Attributes& given, const Shelf<Coating>& coatings) {
    const std::string text = given.features().front()->attributes.text("coating");
    const Coating* usual = coatings.find(text) ? nullptr : coatings.find(usualCoatingFor(text));
    return usual ? usual : given.entry("coating", coatings);
}

void readCoating(Attributes& given, const Study& study, TelecomStretch& stretch) {
    const Catalogue& catalogue = study.catalogue;
    const Coating* named = namedCoatingOf(given, catalogue.coatings);
    const bool saysNone =
        keyword(given.features().front()->attributes.text("coating")) == "none" && given.agreed("coating");
    const std::optional<double> resistance = given.largest("coat_ohmm2", coatingResistanceRange);
    Coating& coating = stretch.coating =
        named ? *named
              : catalogue.coatings.at(saysNone ? "bare" : study.ranges->of(Unknown::Coating).wordAt({}), "coating");
    if (!named && !saysNone && !resistance)
        given.assume("coating", coating.name, OnMagnetic, Unknown::Coating);
    if (resistance)
        coating = {{}, *resistance, coating.thickness, coating.permittivity};
    if (const std::optional<double> thickness = given.largest("coat_mm", coatingThicknessRange))
        coating.thickness = *thickness / 1e3;
    else if (!named && resistance > 0.0)
        coating.thickness = given.orTypical({}, study.ranges->of(Unknown::CoatingThickness), OnMagnetic) / 1e3;
    stretch.localResistivity = given.smallest("rho_local", localResistivityRange);
    if (!stretch.localResistivity)
        given.assume("rho_local", "that of the soil", OnLoad, Unknown::LocalResistivity);
}

void readPipe(Attributes& given, const Study& study, TelecomStretch& stretch) {
    const Record& first = given.features().front()->attributes;
    const std::optional<double> height = given.largest("height_m", heightRange);
    if (height && first.has("location") && (*height > 0) != (usualHeightOf(first) > 0))
        throw InputError(message("%1: %2 m does not fit “%3”. Give a depth as a negative height.",
                                 first.place("height_m"), *height, first.text("location")));
    stretch.height = given.orTypical(height, "pipe height_m", usualHeightOf(first), OnMagnetic | OnElectric,
                                     usualHeightOf(first) > 0 ? std::optional(Unknown::TelecomHeight) : std::nullopt);
    const double diameter =
        given.orTypical(diameterOf(first), study.ranges->of(Unknown::PipeDiameter), OnMagnetic | OnElectric);
    const double wall = given.orTypical(given.smallest("wall_mm", pipeWallRange), "wall_mm",
                                        std::min(typical::pipeWall, diameter / 10), OnMagnetic);
    if (wall > diameter / 4)
        throw InputError(message("%1: a wall of %2 mm does not fit a pipe of %3 mm. Give both in millimetres.",
                                 first.place("wall_mm"), wall, diameter));
    stretch.wire = steelPipeOf(diameter / 1e3, wall / 1e3);
    if (stretch.isBuriedPipe())
        readCoating(given, study, stretch);
    else // one that lies on the ground
        stretch.height = std::max(stretch.height, 1.1 * stretch.wire.radius);
}

void readFence(Attributes& given, const Study& study, TelecomStretch& stretch) {
    const Catalogue& catalogue = study.catalogue;
    stretch.height = given.orTypical(given.largest("height_m", {"m", 0.1, 30}), "fence height_m", typical::fenceHeight,
                                     OnMagnetic | OnElectric, Unknown::TelecomHeight);
    const Conductor* wire = given.entry("conductor", catalogue.conductors);
    stretch.wire = wire ? *wire : catalogue.conductors.at(typical::fenceWire, "conductor");
    if (!wire)
        given.assume("conductor", stretch.wire.name, OnMagnetic);
    stretch.postSpacing = given.orTypical(given.largest("post_m", postSpacingRange),
                                          study.ranges->of(Unknown::PostSpacing), OnMagnetic | OnElectric);
    stretch.postResistance = given.largest("post_ohm", postResistanceRange);
    if (stretch.postResistance)
        return;
    const Record& tags = given.features().front()->attributes;
    if (isAmong(keyword(tags.text("fence_type")), "electric wood pole split_rail") ||
        keyword(tags.text("electric")) == "yes" || isAmong(keyword(tags.text("material")), "wood timber 木") ||
        saysPlastic(tags))
        stretch.postResistance = postResistanceRange.highest;
    given.assume("post_ohm", stretch.postResistance ? "that of an insulator" : "that of a steel post",
                 OnMagnetic | OnElectric,
                 stretch.postResistance ? std::nullopt : std::optional(Unknown::PostResistance));
}

void readEarths(Attributes& given, const RangeTable& ranges, TelecomLine& line) {
    const auto ends = given.choice<Ends>("ends", endsNames);
    line.ends = ends.value_or(Ends::Unknown);
    if (!ends)
        given.assume("pipe ends", "insulated or either earthed", OnFault | OnLoad, Unknown::PipeEnds);
    const auto resistanceOf = [&](const TelecomStretch& stretch) {
        return given.orTypical(stretch.earthResistance > 0 ? std::optional(stretch.earthResistance) : std::nullopt,
                               "pipe earth_ohm", ranges.of(Unknown::PipeEarth).typical(), OnMagnetic,
                               Unknown::PipeEarth);
    };
    if (line.ends == Ends::Earthed || line.ends == Ends::StartEarthed)
        line.earths.push_back({0, resistanceOf(line.stretches.front())});
    if (line.ends == Ends::Earthed || line.ends == Ends::EndEarthed)
        line.earths.push_back({line.route.length(), resistanceOf(line.stretches.back())});
    if (const std::optional<double> spacing = given.largestOfAll("earth_km", earthSpacingRange)) {
        line.earthSpacing = *spacing * 1e3;
        for (TelecomStretch& stretch : line.stretches)
            stretch.earthResistance = resistanceOf(stretch);
    }
}

} // namespace

Conductor steelPipeOf(double diameter, double wall) {
    return {.radius = diameter / 2,
            .resistance = typical::steelResistivity / (pi * diameter * wall),
            .permeability = typical::steelPermeability,
            .wall = wall};
}

std::optional<TelecomKind> metalworkImpliedBy(const Record& record) {
    constexpr std::array ofPipes{"diam_mm", "wall_mm", "coat_ohmm2"};
    if (keyword(record.text("man_made")) == "pipeline" ||
        (!record.has("conductor") &&
         (std::any_of(ofPipes.begin(), ofPipes.end(), [&](const char* key) { return record.has(key); }) ||
          saysPipeline(record))))
        return TelecomKind::Pipeline;
    return keyword(record.text("barrier")) == "fence" ? std::optional(TelecomKind::Fence) : std::nullopt;
}

std::optional<TelecomKind> metalworkOf(const Record& record) {
    if (!record.has("kind"))
        return metalworkImpliedBy(record);
    const auto stated = named<TelecomKind>(telecomKindNames, record.text("kind"));
    return stated && isMetalwork(*stated) ? stated : std::nullopt;
}

bool saysPlastic(const Record& record) {
    return isAmong(keyword(record.text("material")),
                   "plastic pe hdpe mdpe pe80 pe100 pe_80 pe_100 pe_hd pvc upvc pp grp frp polyethylene polypropylene "
                   "fiberglass fibreglass kunststoff 塑料 聚乙烯 玻璃钢");
}

void readMetalwork(TelecomKind kind, const JoinedFeatures& circuit, const Study& study, Attributes& given,
                   TelecomLine& line) {
    for (const JoinedFeatures::Part& part : circuit.parts) {
        Attributes own(part.features, line);
        TelecomStretch stretch;
        stretch.from = part.from;
        stretch.to = part.to;
        stretch.kind = kind;
        stretch.screen = own.largestOfAll("screen", screenRange);
        stretch.earthResistance = own.largest("earth_ohm", earthRange).value_or(0);
        (kind == TelecomKind::Pipeline ? readPipe : readFence)(own, study, stretch);
        stretch.unknowns = own.unknowns();
        addStretch(line.stretches, std::move(stretch));
    }
    readEarths(given, *study.ranges, line);
    if (line.hasBuriedPipe())
        line.localSoils = study.soil.lowestAlong(line.route);
    line.spacing = typical::wireSpacing;
    line.wiresGiven = kind == TelecomKind::Fence && given.anyHas("wires");
    line.touchedWires = line.wireCount =
        kind == TelecomKind::Pipeline ? 1
                                      : static_cast<int>(given.orTypical(given.largest("wires", {"", 1, 80}), "wires",
                                                                         typical::fenceWires, OnMagnetic | OnElectric));
}

} // namespace earthreturn
