#include "core/zones/zones.h"

#include "core/assessment/basis.h"
#include "core/assessment/judgement.h"
#include "core/assessment/range_ends.h"
#include "core/assessment/varied_layout.h"
#include "core/base/critical_distance.h"
#include "core/geometry/geos.h"
#include "core/input/telecom_lines.h"
#include "core/sources/fault_site.h"
#include "core/zones/induction_zones.h"

#include <utility>

namespace earthreturn {
namespace {

constexpr double finestAlongLine = 150; // m

/// Draws the zones of one circuit.
class ZoneDrawer {
public:
    ZoneDrawer(const Layout& layout, std::size_t line, const TelecomLine& telecom)
        : m_layout(layout), m_study(layout.study), m_index(line), m_power(*layout.power[line]), m_telecom(telecom) {}

    void addInduction(ZoneKind kind, const InductionZones& finder, const Progress& progress) {
        const unsigned bearing = kind == ZoneKind::Noise ? OnNoise : OnAll & ~OnNoise;
        const Zone zone{.power = m_index, .kind = kind, .exposure = m_telecom.route.length()};
        if (allowed(kind == ZoneKind::Noise   ? Effect::Noise
                    : m_telecom.isMetalwork() ? Effect::FaultVoltage
                                              : Effect::FaultEmf))
            addBands(zone, finder.along(m_index, bearing, progress), bearing);
        else
            add(zone, bearing, {});
    }

    void addPotential(ZoneKind kind, Effect effect, const Progress& progress) {
        const Zone zone{.power = m_index, .kind = kind, .effect = effect};
        if (!allowed(effect)) {
            add(zone, OnPotential, {});
            return;
        }
        const double length = m_power.route.length();
        std::set<double> seeds{0, length / 2, length};
        for (const std::vector<double>& cuts : {bordersBetween(m_power.stretches), m_power.soils.cuts})
            for (const double cut : cuts)
                if (cut > 1 && cut < length - 1)
                    seeds.insert({cut - 1, cut + 1});
        const Bands bands = sampledBands(
            seeds, finestAlongLine, 0,
            [&](double chainage, double) {
                return Width{FaultSite(m_layout, {m_index, chainage}).clearanceFor(effect, *allowed(effect)), effect};
            },
            progress);
        addBands(zone, outlineOf(bands, 0, length), OnPotential);
        for (const Substation& substation : m_power.substations)
            addGrid(zone, substation);
        Zone undrawn = zone;
        for (const Substation& substation : feedingEndsOf(m_layout, m_index)) {
            undrawn.note =
                message("The line may be fed at km %1, so a substation of typical size is taken to stand there.",
                        substation.chainage / 1e3);
            addGrid(undrawn, substation);
        }
    }

    std::vector<Zone> zones;

private:
    [[nodiscard]] std::optional<double> allowed(Effect effect) const {
        return m_study.limitsOn(m_telecom).allowed(effect, m_power.clearingTime);
    }

    void addGrid(Zone zone, const Substation& substation) {
        const Polyline& fence = substation.fence;
        zone.distance = FaultSite(m_layout, m_index, substation).clearanceFor(*zone.effect, *allowed(*zone.effect));
        if (zone.distance == 0.0)
            return;
        add(zone, OnPotential, {{substation.place}});
        if (fence.empty())
            return;
        // What lies outside that circle, but as near the fence as its edge is to the grid.
        const std::vector<Polygon> beyond =
            difference(buffer({fence}, std::max(1.0, *zone.distance - substation.radius)), zones.back().areas);
        if (!beyond.empty())
            zones.emplace_back(Zone(zones.back())).areas = beyond;
    }

    /// Circles around the known towers, unless those nearly meet.
    [[nodiscard]] std::vector<Polyline> shapesOf(const Zone& zone, const Band& band) const {
        const PowerStretch& stretch = m_power.at((band.from + band.to) / 2);
        if (zone.exposure || !m_power.hasGivenTowers() || stretch.underground || band.width.distance > stretch.span / 4)
            return {m_power.route.slice(band.from, band.to)};
        std::vector<Polyline> shapes;
        for (const TowerSite& tower : m_power.towers)
            if (tower.chainage >= band.from && tower.chainage <= band.to)
                shapes.push_back({tower.place});
        return shapes;
    }

    void addBands(Zone zone, const Bands& bands, unsigned bearing) {
        for (const Band& band : bands) {
            zone.distance = band.width.distance;
            zone.effect = band.width.effect ? band.width.effect : zone.effect;
            zone.part = {m_index, band.from, band.to};
            if (const std::vector<Polyline> shapes = shapesOf(zone, band); !shapes.empty())
                add(zone, bearing, shapes);
        }
    }

    void add(Zone zone, unsigned bearing, const std::vector<Polyline>& shapes) {
        zone.assumed = assumptionsOf(m_study, m_power, m_telecom, bearing);
        if (!zone.distance)
            zone.note = missingLimitNote;
        else if (*zone.distance > 0)
            zone.areas = buffer(shapes, *zone.distance / m_study.plane.groundScale(shapes.front().front()));
        else
            zone.note = "The limit holds even directly under the line.";
        if (zone.distance >= farthestCritical)
            zone.note = message("The limit is still broken at %1 km, where the search ends.", farthestCritical / 1e3);
        for (const Line* line : std::array<const Line*, 2>{&m_power, &m_telecom})
            for (const Assumption& doubt : line->doubts)
                if ((doubt.bearing & bearing) != 0)
                    zone.note = joined({doubt.text, zone.note}, "\n");
        zones.push_back(std::move(zone));
    }

    const Layout& m_layout;
    const Study& m_study;
    std::size_t m_index;
    const PowerLine& m_power;
    const TelecomLine& m_telecom;
};

/// Either way round, so it may be earthed at either end.
TelecomLine parallelLine(const Study& study, const Record& attributes, double length) {
    const Feature feature{0, attributes, {}};
    TelecomLine line = readTelecomLine({Route({{0, 0}, {std::ceil(length), 0}}), feature}, study);
    if (line.ends == Ends::StartEarthed || line.ends == Ends::EndEarthed) {
        line.ends = Ends::Unknown;
        line.earths.clear();
    }
    line.soils.soils =
        line.returnSoils.front().soils = {study.soil.soils.size() - 1}; // it lies nowhere, so names no default soil
    line.soils.cuts = line.returnSoils.front().cuts = {0, infinity};
    return line;
}

/// Built like the study's longest pipeline, but without its earths; nothing where the study has none.
std::optional<TelecomLine> parallelPipe(const Study& study, double length) {
    const TelecomLine* longest = nullptr;
    for (const TelecomLine& line : study.telecom)
        if (line.isPipeline() && (!longest || line.route.length() > longest->route.length()))
            longest = &line;
    if (!longest)
        return std::nullopt;
    Record attributes = longest->fields->front();
    for (const char* key : {"ends", "earth_km", "screen"})
        attributes.erase(key);
    return parallelLine(study, attributes, length);
}

std::vector<Zone> zonesOf(const Study& study, const Record& telecom, double exposure, const Progress& progress) {
    const Layout layout(study);
    const TelecomLine parallel = parallelLine(study, telecom, exposure);
    const InductionZones finder(study, parallel);
    const std::optional<TelecomLine> pipe = parallel.isPipeline() ? std::nullopt : parallelPipe(study, exposure);
    const bool servesOnlyPipes =
        pipe && telecom.empty() && std::all_of(study.telecom.begin(), study.telecom.end(), [](const TelecomLine& line) {
            return line.isMetalwork() || line.isMetalFree();
        });
    std::optional<InductionZones> pipeFinder;
    if (pipe)
        pipeFinder.emplace(study, *pipe);
    std::vector<std::vector<Zone>> byLine(study.power.size());
    std::vector<double> lengths;
    for (const PowerLine& line : study.power)
        lengths.push_back(line.route.length());
    parallelFor(lengths, progress, [&](std::size_t k, const Progress& ofLine) {
        const Progress first = ofLine.part(0, pipe ? 0.5 : 1);
        if (!study.power[k].notAssessed.empty()) {
            byLine[k].push_back({.power = k, .note = study.power[k].notAssessed});
            return;
        }
        ZoneDrawer drawer(layout, k, parallel);
        if (!servesOnlyPipes)
            drawer.addInduction(parallel.isPipeline() ? ZoneKind::Pipeline : ZoneKind::Hazard, finder,
                                first.part(0, 0.8));
        if (!servesOnlyPipes && !parallel.isMetalwork())
            drawer.addInduction(ZoneKind::Noise, finder, first.part(0.8, 0.9));
        drawer.addPotential(ZoneKind::EarthPotential, Effect::EarthPotential, first.part(0.9, 0.95));
        drawer.addPotential(ZoneKind::Step, Effect::StepVoltage, first.part(0.95, 1));
        byLine[k] = std::move(drawer.zones);
        if (!pipe)
            return;
        ZoneDrawer forPipe(layout, k, *pipe);
        forPipe.addInduction(ZoneKind::Pipeline, *pipeFinder, ofLine.part(0.5, 1));
        std::move(forPipe.zones.begin(), forPipe.zones.end(), std::back_inserter(byLine[k]));
    });
    std::vector<Zone> zones;
    for (std::vector<Zone>& own : byLine)
        std::move(own.begin(), own.end(), std::back_inserter(zones));
    return zones;
}

/// With the soil and the power lines at the ends of their ranges that give the widest zones in a fault, and under load
/// where a fault has no say. Nothing where all that is given.
std::optional<Study> atWorst(const Study& study) {
    Picks picks = cornerOf(Family::Steady, Direction::Up, *study.ranges);
    const Picks ofFaults = cornerOf(Family::Faults, Direction::Up, *study.ranges);
    for (const Unknown unknown : allUnknowns)
        picks[unknown] = ofFaults[unknown] == Pick() ? picks[unknown] : ofFaults[unknown];
    picks[Unknown::System] = {}; // it would change the faults too
    const StudiesBySoil soils(study);
    const Study& inSoil = soils.at(picks[Unknown::Resistivity]);
    Study worst = study;
    worst.soil = inSoil.soil;
    worst.kernels = inSoil.kernels;
    bool differs = &inSoil != &study;
    for (PowerLine& line : worst.power) {
        Picks own = picksOn(line, picks);
        own[Unknown::Resistivity] = &inSoil == &study ? Pick() : picks[Unknown::Resistivity];
        differs = differs || own.values != Picks().values;
        line = varied(line, own, inSoil);
    }
    return differs ? std::optional(std::move(worst)) : std::nullopt;
}

bool overlap(const Zone& a, const Zone& b) {
    return a.kind == b.kind && a.part.has_value() == b.part.has_value() &&
           (!a.part || (a.part->from < b.part->to && b.part->from < a.part->to));
}

} // namespace

std::vector<Zone> findZones(const Study& study, const Record& telecom, double exposure, const Progress& progress) {
    const std::optional<Study> worst = atWorst(study);
    std::vector<Zone> zones = zonesOf(study, telecom, exposure, progress.part(0, worst ? 0.5 : 1));
    std::multimap<std::size_t, Zone> widest;
    for (Zone& zone : worst ? zonesOf(*worst, telecom, exposure, progress.part(0.5, 1)) : std::vector<Zone>())
        widest.emplace(zone.power, std::move(zone));
    for (Zone& zone : zones) {
        zone.highDistance = zone.distance;
        for (auto [other, end] = widest.equal_range(zone.power); other != end && zone.distance; ++other)
            if (overlap(zone, other->second))
                zone.highDistance = std::max(zone.highDistance, other->second.distance);
    }
    return zones;
}

} // namespace earthreturn
