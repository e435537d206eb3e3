#include "core/input/power_sites.h"

#include "core/geometry/geos.h"
#include "core/input/field_ranges.h"
#include "core/input/infeed.h"
#include "core/input/lookalikes.h"
#include "core/input/power_tags.h"
#include "core/input/railway_points.h"

namespace earthreturn {
namespace {

constexpr double fenceReach = 30; // m from a polygon
constexpr double missReach = 200; // m beyond those

/// A substation's feature as a centre, a size and a fence.
struct Yard {
    explicit Yard(const Feature& feature)
        : outline(feature.parts.front()), centre(outline.front()),
          radius(feature.attributes.number("radius_m", gridRadiusRange)) {
        double area = 0;
        Point moment;
        for (std::size_t k = 2; k < outline.size(); ++k) {
            const double triangle = cross(outline[k - 1] - centre, outline[k] - centre) / 2;
            area += triangle;
            moment = moment + triangle / 3 * (outline[k - 1] - centre + (outline[k] - centre));
        }
        reach = std::max(substationReach, radius.value_or(0) + fenceReach);
        if (std::abs(area) < 1)
            return;
        centre = centre + 1 / area * moment;
        radius = radius.value_or(std::sqrt(std::abs(area) / pi));
        fence.emplace(buffer({outline}, fenceReach));
        inside = std::make_shared<const Areas>(std::vector<Polygon>{{outline}});
        reach = 0;
        for (const Point corner : outline)
            reach = std::max(reach, norm(corner - centre) + fenceReach);
    }

    [[nodiscard]] bool takesIn(const Route& route, const Foot& foot) const {
        return foot.distance() <= reach &&
               (!fence || !fence->touchedBy(route.points()).empty() || !inside->touchedBy(route.points()).empty());
    }

    [[nodiscard]] bool isNear(Point point) const {
        double distance = norm(point - centre) - (fence ? 0 : reach);
        for (std::size_t k = 1; fence && k < outline.size(); ++k)
            distance = std::min(distance, distanceToSegment(point, outline[k - 1], outline[k]));
        return distance <= missReach;
    }

    const Polyline& outline;
    Point centre;
    std::optional<double> radius; // m, of the earth grid
    double reach = 0;
    std::optional<Areas> fence;
    std::shared_ptr<const Areas> inside;
};

/// A substation that gives levels or an infeed.
struct WithLevels {
    const Feature* feature;
    Sites::Station station;
};

/// Levels that were most likely meant for a line, and do not reach it, would lower its results.
void noteMissedLines(const WithLevels& own, const std::vector<Infeed>& infeeds, std::vector<PowerLine>& lines) {
    constexpr double otherVoltage = 1.2; // a busbar's rated voltage lies nearer to its lines' than that
    const std::vector<double> voltages = readVoltages(own.feature->attributes, false);
    for (const std::vector<Place>* places : {&own.station.lines, &own.station.outside}) {
        for (const Place place : *places) {
            PowerLine& line = lines[place.line];
            const auto isAlike = [&](double voltage) {
                return std::max(voltage / line.voltage, line.voltage / voltage) < otherVoltage;
            };
            const auto feedsIt = [&](const Infeed& infeed) {
                return std::any_of(infeed.places.begin(), infeed.places.end(), [&](Place fed) {
                    return (fed.line == place.line || (places == &own.station.outside &&
                                                       line.at(place.chainage).faultCurrentAt(infeed.voltage))) &&
                           norm(infeed.site.place - own.station.centre) < own.station.reach + missReach;
                });
            };
            const bool endsThere = std::min(place.chainage, line.route.length() - place.chainage) < own.station.reach;
            if (line.system == System::Earthed && line.notAssessed.empty() && endsThere &&
                (voltages.empty() || std::any_of(voltages.begin(), voltages.end(), isAlike)) &&
                std::none_of(infeeds.begin(), infeeds.end(), feedsIt))
                line.contradictions.push_back(
                    message("“%1” ends at a substation with fault levels that do not reach it: %2. Move that onto the "
                            "line's end, and give it the line's kv. If it does not feed the line, set the line's field "
                            "verified to yes.",
                            line.name, own.feature->attributes.place()));
        }
    }
}

/// A transformer that the points of both its voltages name counts once, with the reactance of the first.
void addTransformer(Transformer transformer, double reach, std::vector<Transformer>& all) {
    const auto isSame = [&](const Transformer& other) {
        return other.voltages == std::array{transformer.voltages[1], transformer.voltages[0]} &&
               norm(other.site.place - transformer.site.place) <= reach;
    };
    if (std::none_of(all.begin(), all.end(), isSame))
        all.push_back(std::move(transformer));
}

/// Says where lines of several voltages end in a substation, and no transformer leads to one of them.
void noteMissingTransformers(Sites& sites, std::vector<PowerLine>& lines) {
    std::set<std::string> names; // of a line at each
    for (const Sites::Station& station : sites.stations) {
        std::set<double> unjoined = earthedVoltagesAt(station.lines, lines);
        if (unjoined.size() < 2)
            continue;
        for (const Transformer& transformer : sites.transformers)
            if (norm(transformer.site.place - station.centre) <= station.reach)
                for (const double voltage : transformer.voltages)
                    unjoined.erase(voltage);
        if (unjoined.empty())
            continue;
        for (const Place place : station.lines) {
            PowerLine& line = lines[place.line];
            line.assume(OnFault | OnPotential, "to_kv=none", Unknown::Transformers);
            line.note(message("Another voltage meets “%1” in a substation that gives no transformer, so no fault draws "
                              "current through the lines of both. Give to_kv and xt_ohm there.",
                              line.name));
        }
        const Place first = station.lines.front();
        names.insert(message("km %2 of “%1”", lines[first.line].name, first.chainage / 1e3));
    }
    if (!names.empty())
        sites.remarks.push_back(
            message("Substations in which voltages meet without a transformer: %1, such as at %2. Where "
                    "an earthed transformer joins them, give to_kv and xt_ohm, or the results may be too low.",
                    names.size(), *names.begin()));
}

/// A column of a substation that looks like a fault level may hold the one that it lacks.
void noteUnusedLevels(const Feature& substation, PowerLine& line) {
    const Record& record = substation.attributes;
    if ((record.has("ik3_a") && record.has("ik1_a")) || record.has("x1_ohm"))
        return;
    const std::size_t first = line.lookalikes.size();
    noteLookalikes({&substation}, Side::Substation, line);
    for (std::size_t k = first, end = line.lookalikes.size(); k < end; ++k) // which of these stands in shows later
        for (const Unknown unknown : {Unknown::OtherInfeeds, Unknown::EarthFaultLevel})
            line.lookalikes.emplace_back(unknown, std::string(line.lookalikes[k].second));
}

/// `usualRadius` in m stands in for that of its earth grid.
void attachSubstation(const Feature& feature, double usualRadius, const BoxIndex& index, std::vector<PowerLine>& lines,
                      std::vector<WithLevels>& withLevels, Sites& sites) {
    const Yard yard(feature);
    const std::vector<double> voltages = readVoltages(feature.attributes, false);
    Sites::Station station{yard.centre, yard.reach, yard.radius.value_or(usualRadius)};
    std::array<bool, 2> feeds{}; // other lines, and railways
    for (const std::size_t k : index.find(Box{yard.centre, yard.centre}.grown(yard.reach + missReach))) {
        PowerLine& line = lines[k];
        const Foot foot = line.route.nearest(yard.centre);
        const bool railway = line.system == System::Railway;
        // A false feeding point would shorten a railway's feeding sections, and so lower its results.
        if (railway && !voltages.empty() && std::count(voltages.begin(), voltages.end(), line.voltage) == 0)
            continue;
        if (!yard.takesIn(line.route, foot)) {
            for (const double end : {0.0, line.route.length()})
                if (yard.isNear(line.route.at(end)))
                    station.outside.push_back({k, end});
            continue;
        }
        line.substations.push_back(
            {yard.centre, foot.chainage, station.radius, yard.inside ? yard.outline : Polyline(), yard.inside});
        if (!yard.radius)
            line.assume(OnPotential, message("radius_m=%1", usualRadius), Unknown::GridRadius, usualRadius);
        station.lines.push_back({k, foot.chainage});
        feeds[railway ? 1 : 0] = true;
    }
    const bool isFirstPart = !station.lines.empty() && sites.features.insert(feature.id).second;
    // Without a voltage of its own, a level is a railway's only where no other line ends.
    const bool isFeeder = feeds[1] && givesInfeed(feature.attributes) && (!feeds[0] || !voltages.empty());
    for (const Place place : isFeeder ? station.lines : std::vector<Place>())
        if (PowerLine& line = lines[place.line]; line.system == System::Railway)
            line.substations.back().feederImpedance = readFeederImpedance(feature.attributes, line);
    if (isFirstPart && !isFeeder && givesInfeed(feature.attributes))
        if (std::optional<Infeed> infeed =
                readInfeed(feature.attributes, lines[station.lines.front().line].substations.back(), station.lines,
                           lines, sites.remarks))
            sites.infeeds.push_back(std::move(*infeed));
    if (isFirstPart)
        if (std::optional<Transformer> transformer =
                readTransformer(feature.attributes, lines[station.lines.front().line].substations.back(), station.lines,
                                lines, sites.remarks))
            addTransformer(std::move(*transformer), station.reach, sites.transformers);
    if (givesInfeed(feature.attributes))
        withLevels.push_back({&feature, station});
    sites.withLevels += isFirstPart && givesInfeed(feature.attributes) ? 1 : 0;
    for (const Place place : station.lines)
        noteUnusedLevels(feature, lines[place.line]);
    if (station.lines.empty())
        sites.remarks.push_back(
            message("%1 lies at no power line, and is left out. If it feeds one, move it onto that line.",
                    feature.attributes.place()));
    else
        sites.stations.push_back(std::move(station));
    if (feeds[0] && feeds[1] && voltages.empty())
        sites.remarks.push_back(message("%1 is taken to feed the railway beside it too. If it does not, give its kv.",
                                        feature.attributes.place()));
}

} // namespace

Sites attachSites(const std::vector<Feature>& substations, const RangeTable& ranges, std::vector<PowerLine>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const PowerLine& line : lines)
        boxes.push_back(line.route.box().grown(2 * fenceReach));
    const BoxIndex index(boxes);
    Sites sites;
    std::vector<WithLevels> withLevels;
    forEachInput(substations, [&](const Feature& own) {
        if (!isRailwayPoint(own.attributes))
            attachSubstation(own, ranges.of(Unknown::GridRadius).typical(), index, lines, withLevels, sites);
        else if (!attachRailwayPoint(own, index, lines))
            sites.remarks.push_back(message(
                "%1 lies at no electrified railway, and is left out. Move it onto its track.", own.attributes.place()));
    });
    for (const WithLevels& own : withLevels)
        noteMissedLines(own, sites.infeeds, lines);
    if (!sites.infeeds.empty())
        noteMissingTransformers(sites, lines);
    else if (!sites.transformers.empty())
        sites.remarks.push_back(
            message("The transformers change nothing, since no substation gives fault levels or an infeed."));
    if (sites.infeeds.empty())
        sites.transformers.clear();
    for (PowerLine& line : lines)
        std::sort(line.substations.begin(), line.substations.end(),
                  [](const Substation& a, const Substation& b) { return a.chainage < b.chainage; });
    return sites;
}

} // namespace earthreturn
