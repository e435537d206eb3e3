#include "core/victims/screening_metal.h"

#include "core/input/fittings.h"
#include "core/input/metalwork_lines.h"
#include "core/input/telecom_lines.h"
#include "core/model/spaced_earths.h"
#include "core/model/typical.h"
#include "core/victims/leakage.h"

namespace earthreturn {
namespace {

constexpr double widestScreenGap = 30; // m
constexpr double screenPace = 10;      // m between the places that are looked at
constexpr double shortestScreen = 100; // m
// The ladder puts one field on a line and its screen. That holds only this many gaps away from the source.
constexpr double evenField = 10;

bool isRail(const Record& record) {
    return keyword(record.text("kind")) == "rails" || (!record.has("kind") && record.has("railway"));
}

/// As a fence whose posts stand for the sleepers.
TelecomLine railsOf(const JoinedFeatures& track, const Study& study) {
    constexpr double gauge = 1.5; // m
    TelecomLine line(track.route);
    Attributes given(track.features, line);
    TelecomStretch& stretch = line.stretches.emplace_back();
    stretch.to = line.route.length();
    stretch.height = 0.2;
    stretch.kind = TelecomKind::Fence;
    stretch.wire = study.catalogue.conductors.at("rail-60", "conductor");
    stretch.wire.count = 2;
    stretch.wire.radius = std::sqrt(stretch.wire.radius * gauge);
    stretch.postSpacing = 1;
    stretch.postResistance = 1e3 / given.orTypical(given.smallest("leak_s_km", {"S/km", 0.001, 100}),
                                                   study.ranges->of(Unknown::RailLeakage), OnMagnetic);
    line.soils = study.soil.along(line.route);
    return line;
}

std::vector<TelecomLine> screeningLinesOf(const std::vector<Feature>& features, Study& study) {
    const auto identityOf = [&](const Feature& feature) -> std::optional<std::vector<std::string>> {
        const Record& record = feature.attributes;
        if (isRail(record)) {
            const bool isLifted =
                isAmong(keyword(record.text("railway")), "abandoned razed dismantled proposed construction platform");
            return isLifted ? std::nullopt : std::optional(std::vector<std::string>{"rails"});
        }
        const std::optional<TelecomKind> kind = impliedKind(record, study);
        if (kind != TelecomKind::Pipeline && kind != TelecomKind::MetalFree)
            throw InputError(
                message("%1 is to screen, but is neither a pipe nor rails. Set its kind to pipeline or rails.",
                        record.place()));
        return kind == TelecomKind::Pipeline ? std::optional(std::vector<std::string>{"pipe"}) : std::nullopt;
    };
    std::vector<TelecomLine> lines;
    for (const JoinedFeatures& joined : joinFeatures(features, false, identityOf, study))
        lines.push_back(isRail(joined.features.front()->attributes) ? railsOf(joined, study)
                                                                    : readTelecomLine(joined, study));
    return lines;
}

/// A place on a telecom line, and the metal that screens it there; null where none does.
struct Abreast {
    double chainage = 0;
    const TelecomLine* metal = nullptr;
    Foot foot{};

    /// True where one unbroken piece of metal lies along the line from here to there.
    [[nodiscard]] bool runsOnTo(const Abreast& next) const {
        const auto [low, high] = std::minmax(foot.chainage, next.foot.chainage);
        return metal && next.metal == metal && &metal->at(low) == &metal->at(high) &&
               std::abs(high - low - screenPace) < 0.2 * screenPace &&
               std::none_of(metal->isolators.begin(), metal->isolators.end(),
                            [&, from = low, to = high](double joint) { return joint >= from && joint <= to; });
    }
};

std::vector<Abreast> placesAlong(const TelecomLine& line, const std::vector<TelecomLine>& metals, const Study& study) {
    std::vector<const TelecomLine*> nearby;
    for (const TelecomLine& metal : metals)
        if (closestApproach(metal.route, line.route).distance <= widestScreenGap)
            nearby.push_back(&metal);
    std::vector<Abreast> places;
    for (int k = 1; !nearby.empty() && k * screenPace < line.route.length() - 1; ++k) {
        Abreast& own = places.emplace_back(Abreast{k * screenPace});
        const Point point = line.route.at(own.chainage);
        for (const TelecomLine* metal : nearby)
            if (const Foot foot = metal->route.nearest(point);
                foot.distance() <= (own.metal ? own.foot.distance() : widestScreenGap))
                own = {own.chainage, metal, foot};
        const auto isTooNear = [&](const PowerLine& power) {
            return power.route.comesWithin(point, std::max(widestScreenGap, evenField * own.foot.distance()));
        };
        if (own.metal &&
            (line.at(own.chainage).screen || std::any_of(study.power.begin(), study.power.end(), isTooNear)))
            own.metal = nullptr;
    }
    return places;
}

void addScreenAlong(std::span<const Abreast> run, const Study& study, TelecomLine& line) {
    const TelecomLine& metal = *run.front().metal;
    const TelecomStretch& built = metal.at(run.front().foot.chainage);
    ScreenWire::Neighbour neighbour{built.wire.radius + typical::screenWireGap, built.height, infinity};
    for (const Abreast& place : run) {
        neighbour.gap = std::max(neighbour.gap, place.foot.distance());
        neighbour.leakage =
            std::min(neighbour.leakage, Bedding{study, metal, place.foot.chainage}.leakage(typical::frequency).real());
    }
    const auto [low, high] = std::minmax(run.front().foot.chainage, run.back().foot.chainage);
    std::vector<Electrode> earths = evenlySpacedEarths(metal);
    earths.insert(earths.end(), metal.earths.begin(), metal.earths.end());
    for (const Electrode& earth : earths) {
        const auto parts = [&, from = low, to = high](double joint) {
            return (joint - earth.chainage) * (joint - std::clamp(earth.chainage, from, to)) < 0;
        };
        if (earth.chainage >= low - 2 * screenPace && earth.chainage <= high + 2 * screenPace &&
            std::none_of(metal.isolators.begin(), metal.isolators.end(), parts))
            neighbour.earths.push_back({std::clamp(line.route.nearest(metal.route.at(earth.chainage)).chainage,
                                                   run.front().chainage, run.back().chainage),
                                        earth.resistance});
    }
    line.screenWires.push_back({{run.front().chainage, run.back().chainage, built.wire}, std::move(neighbour)});
    line.note(
        message("“%1” is taken to screen this line. That holds only while it stays there, and stays unbroken metal.",
                metal.name));
    if (!metal.assumed.empty())
        line.assume(OnMagnetic, "screening_metal=typical", Unknown::ScreeningMetal);
}

} // namespace

std::vector<std::string> takeScreeningMetal(const std::vector<Feature>& features, const std::vector<Feature>& fittings,
                                            Study& study) {
    std::vector<TelecomLine> metals = screeningLinesOf(features, study);
    std::vector<Joint> bonds;
    static_cast<void>(takeFittings(fittings, metals, bonds)); // the others are those of the pipes under study
    std::vector<std::string> remarks;
    for (TelecomLine& line : study.telecom) {
        if (line.isMetalwork() || line.isMetalFree())
            continue;
        const std::vector<Abreast> places = placesAlong(line, metals, study);
        double screened = 0;
        for (auto first = places.begin(), last = first; first != places.end(); first = last) {
            for (last = first + 1; last != places.end() && last[-1].runsOnTo(*last);)
                ++last;
            if (const double length = last[-1].chainage - first->chainage; length >= shortestScreen) {
                addScreenAlong({first, last}, study, line);
                screened += length;
            }
        }
        if (screened > 0)
            remarks.push_back(
                message("Pipes or rails are taken to screen %1 km of “%2”. Its verdict holds only while they stay.",
                        screened / 1e3, line.name));
    }
    if (remarks.empty())
        remarks.push_back(
            message("No pipe or rails screen any line. They count within %1 m of it, and only where every "
                    "power line is ten times as far away.",
                    widestScreenGap));
    return remarks;
}

std::vector<Feature> withoutFittingsOf(const std::vector<Feature>& screens, const std::vector<Feature>& studied,
                                       std::vector<Feature> fittings) {
    const auto routesOf = [](const std::vector<Feature>& features, bool onlyMetalwork) {
        std::vector<Route> routes;
        for (const Feature& feature : features)
            for (const Polyline& part : feature.parts)
                if (part.size() > 1 && part.front() != part[1] && (!onlyMetalwork || metalworkOf(feature.attributes)))
                    routes.emplace_back(part);
        return routes;
    };
    const std::array routes{routesOf(screens, false), routesOf(studied, true)};
    std::erase_if(fittings, [&](const Feature& fitting) {
        const auto isNear = [&](const Route& route) {
            return route.comesWithin(fitting.parts.front().front(), fittingReach);
        };
        return std::any_of(routes[0].begin(), routes[0].end(), isNear) &&
               std::none_of(routes[1].begin(), routes[1].end(), isNear);
    });
    return fittings;
}

std::optional<double> screenCutBy(Point point, const TelecomLine& line) {
    for (const ScreenWire& wire : line.screenWires)
        if (wire.neighbour)
            if (const Foot foot = line.route.nearest(point); foot.distance() <= wire.neighbour->gap + screenPace &&
                                                             foot.chainage > wire.from - 2 * screenPace &&
                                                             foot.chainage < wire.to + 2 * screenPace)
                return foot.chainage;
    return std::nullopt;
}

void cutScreenAt(double chainage, TelecomLine& line) {
    std::vector<ScreenWire> wires;
    for (const ScreenWire& wire : line.screenWires) {
        if (!wire.neighbour) {
            wires.push_back(wire);
            continue;
        }
        for (const double side : {-1, 1}) {
            AddedWire part = wire;
            ScreenWire::Neighbour metal = *wire.neighbour;
            part.from = side > 0 ? std::max(wire.from, chainage + 2 * screenPace) : wire.from;
            part.to = side < 0 ? std::min(wire.to, chainage - 2 * screenPace) : wire.to;
            std::erase_if(metal.earths,
                          [&](const Electrode& own) { return own.chainage < part.from || own.chainage > part.to; });
            if (part.to - part.from >= shortestScreen)
                wires.push_back({std::move(part), std::move(metal)});
        }
    }
    line.screenWires = std::move(wires);
}

} // namespace earthreturn
