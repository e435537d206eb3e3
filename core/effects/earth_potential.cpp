#include "core/effects/earth_potential.h"

#include "core/coupling/cells.h"
#include "core/effects/fault_effects.h"
#include "core/effects/withstand.h"
#include "core/model/spaced_earths.h"
#include "core/model/typical.h"

#include <utility>

namespace earthreturn {
namespace {

/// Reads the soil at an encounter's spots: the potential on each line's voltage gauge, the step on its insulation
/// gauge, and the potential outside its barriers on the last.
class SoilMeter : public Meter {
public:
    explicit SoilMeter(const Encounter& encounter) : Meter(encounter.plant) {
        for (std::size_t line = 0; line < plant.reach.assessed.size(); ++line)
            m_lineAt.emplace(plant.strand(line).lastPoint(), line);
        for (const Encounter::Spot& spot : encounter.spots())
            if (const auto line = m_lineAt.lower_bound(spot.point);
                spot.touchesLine && line != m_lineAt.end() && spot.point >= plant.strand(line->second).firstPoint)
                m_measuringPoints.push_back(
                    {static_cast<int>(&spot - encounter.spots().data()), spot, indexOf(line->second, spot.gauge)});
    }

    void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) override {
        for (const MeasuringPoint& measuring : m_measuringPoints) {
            const float squared = std::norm(response[measuring.column]);
            if (GaugeReading& reading = readings[measuring.gauge]; squared > square(reading.value))
                reading = {std::sqrt(squared), {measuring.column}};
            if (envelopes) {
                float& highest = envelopes->of(measuring.spot.gauge)[measuring.spot.point];
                highest = std::max(highest, squared);
            }
        }
    }

private:
    struct MeasuringPoint {
        int column;
        Encounter::Spot spot;
        std::size_t gauge;
    };

    std::map<Index, std::size_t> m_lineAt; // by its last point
    std::vector<MeasuringPoint> m_measuringPoints;
};

/// Zero where the line does not meet the soil, but for a short way beside each end and earth.
Curve profileOf(const Pairing& pairing, const std::vector<float>& squares, double peak) {
    constexpr double shownReach = 25; // m
    const TelecomCells::Strand& strand = pairing.strand();
    Curve profile;
    for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
        const double chainage = strand.chainageOf(point);
        const auto addZeroTowards = [&](Index other) {
            const double place = chainage + (other > point ? shownReach : -shownReach);
            if (squares[point] > 0 && other >= strand.firstPoint && other <= strand.lastPoint() &&
                std::abs(strand.chainageOf(other) - chainage) > 2 * shownReach && !isBuriedAt(pairing.telecom, place) &&
                !mayHaveSpacedEarthAt(pairing.telecom, place))
                profile.add(place, 0);
        };
        addZeroTowards(point - 1);
        profile.add(chainage, std::min<double>(peak, std::sqrt(squares[point])));
        addZeroTowards(point + 1);
    }
    return profile;
}

/// Of φ = k · I · ρ/(2πr) · asin(r/x), in which k holds the return conductors and all the other electrodes.
std::vector<Term> termsOf(const Finding& finding, const EarthElectrode& electrode, const SoilSpot& spot) {
    const double distance = std::max(electrode.distanceTo(spot), electrode.radius());
    return {{"current_a", *finding.faultCurrent},
            {"share", *finding.value / (*finding.faultCurrent * electrode.valueAt(spot))},
            {"rho", electrode.apparentResistivity(distance)},
            {"radius_m", electrode.radius()},
            {"distance_m", distance}};
}

/// Says which electrode raises the soil at a spot: the faulted one, or that of a source which is nearer.
void explain(const Pairing& pairing, const SoilSpot& spot, const Conditions& conditions, Finding& finding) {
    const PowerCells::Line* line = pairing.encounter.power.find(pairing.source);
    if (!line)
        return;
    const Index cut = nearestCut(line->cuts, *finding.faultAt);
    const EarthElectrode faulted = pairing.encounter.power.electrodeAt(*line, cut, conditions.resistivityFactor);
    const Substation* substation = pairing.encounter.power.substationAt(*line, cut);
    const bool isFedNearer =
        finding.fedFrom && norm(pairing.power.route.at(*finding.fedFrom) - spot.place) < faulted.distanceTo(spot);
    const double chainage = isFedNearer ? *finding.fedFrom : *finding.faultAt;
    if (pairing.power.soils.at(chainage) != pairing.power.returnSoilAt(chainage))
        finding.notes.push_back(
            message("The electrode stands in better soil than that around it, which is taken to reach deep. If it is "
                    "shallow the potential is higher: give it as layered earth."));
    const auto isHere = [&](const Substation& site) { return std::abs(site.chainage - chainage) <= besideCut; };
    if (std::any_of(line->undrawnSources.begin(), line->undrawnSources.end(), isHere))
        finding.notes.push_back(message(
            "The line may be fed at km %1, so a substation of typical size is taken to stand there.", chainage / 1e3));
    else if (!substation && !isFedNearer && finding.clearance > 0.0 && pairing.power.system != System::Railway)
        finding.notes.push_back(unknownTowersNote(*finding.clearance));
    if (isFedNearer)
        return;

    const bool isBare = returnWiresAt(pairing.power, chainage).empty();
    if (isBare)
        finding.faultCurrent =
            std::min(*finding.faultCurrent, highestPotentialOf(pairing.power) / faulted.resistance());
    if (conditions.detail == Detail::Curves)
        finding.terms = termsOf(finding, faulted, spot);
    if (conditions.detail == Detail::Curves && isBare)
        finding.terms.push_back({"own_v", *finding.faultCurrent * faulted.resistance()});
}

/// The faults of one circuit in the soil, over all phases.
struct SoilReadings {
    std::optional<FaultSets> inLoop;
    const FaultSets* faults = nullptr;
    std::vector<Worst> worst;
    std::optional<Envelopes> envelopes;
};

void addFindings(const Pairing& pairing, const SoilReadings& readings, const Conditions& conditions,
                 Clearances& clearances, std::vector<Finding>& findings) {
    for (const Effect effect : {Effect::EarthPotential, Effect::StepVoltage}) {
        const bool isStep = effect == Effect::StepVoltage;
        const Worst& worst = readings.worst[indexOf(pairing.position, isStep ? Gauge::Insulation : Gauge::Voltage)];
        Finding& finding = findings.emplace_back(faultFinding(effect, {worst.reading.value, worst.bound, worst.fault},
                                                              pairing, *readings.faults, conditions.detail));
        if (readings.envelopes)
            finding.profile = profileOf(pairing, isStep ? readings.envelopes->insulation : readings.envelopes->voltage,
                                        *finding.value);
        holdToSource(pairing.power, finding);
        const Exposed* exposed = pairing.exposure();
        if (!conditions.withClearances)
            continue;
        const bool touches = worst.reading.place[0] >= 0;
        const Point place = touches ? pairing.telecom.route.at(pairing.strand().chainageOf(
                                          pairing.encounter.spots()[worst.reading.place[0]].point))
                                    : Point();
        if (const std::optional<double> allowed = pairing.allowed(effect); allowed && exposed)
            finding.clearance = clearances.from({pairing.source, touches ? pairing.power.route.nearest(place).chainage
                                                                         : exposed->exposure.closest.onFirst},
                                                effect, *allowed);
        if (touches && !isStep)
            explain(pairing, pairing.encounter.soilSpots()[worst.reading.place[0]], conditions, finding);
    }
    if (pairing.telecom.barriers.empty() || !readings.envelopes)
        return;
    Curve outside{pairing.strand().cuts, {}};
    for (Index point = pairing.strand().firstPoint; point <= pairing.strand().lastPoint(); ++point)
        outside.values.push_back(std::sqrt(readings.envelopes->across[point]));
    addWithstand(pairing, outside, findings);
}

} // namespace

bool holdToSource(const PowerLine& power, Finding& finding) {
    const double highest = highestPotentialOf(power);
    for (double& value : finding.profile.values)
        value = std::min(value, highest);
    finding.bound = std::min(*finding.bound, highest);
    return std::exchange(finding.value, std::min(*finding.value, highest)) > highest;
}

std::optional<double> Clearances::from(Place place, Effect effect, double volts) {
    const PowerLine& power = *m_layout.power[place.line];
    const PowerStretch& stretch = power.at(place.chainage);
    if ((power.hasGivenTowers() && knownTowerNear(power, place.chainage)) || stretch.underground || volts <= 0)
        return std::nullopt;
    if (hasReturnConductors(power)) { // the middle of its span
        const double spans = std::ceil((stretch.to - stretch.from) / std::max(stretch.span, typical::span));
        const double length = (stretch.to - stretch.from) / spans;
        place.chainage =
            stretch.from + length * (0.5 + std::min(spans - 1, std::floor((place.chainage - stretch.from) / length)));
    }
    const FaultSite& site = m_sites.try_emplace({place.line, place.chainage}, m_layout, place).first->second;
    const auto [distance, isNew] = m_distances.try_emplace({&site, effect, volts});
    if (isNew)
        distance->second = site.clearanceFor(effect, volts);
    return distance->second;
}

std::string unknownTowersNote(double clearance) {
    return message("The towers' places are not given. Keep %1 m from each, or give TOWERS.", std::ceil(clearance));
}

void addPotentialEffects(Encounter& encounter, const Conditions& conditions, std::vector<Calculation>& circuits) {
    SoilMeter meter(encounter);
    const std::size_t lineCount = encounter.reach.assessed.size();
    std::vector<SoilReadings> all(circuits.size());
    for (std::size_t k = 0; k < circuits.size(); ++k) {
        SoilReadings& readings = all[k];
        readings.inLoop = withFootingsInLoop(encounter, circuits[k].power, conditions.resistivityFactor);
        readings.faults = readings.inLoop ? &*readings.inLoop : &encounter.faultsOf(circuits[k].power);
        readings.worst.resize(meter.gaugeCount());
        if (conditions.detail >= Detail::Profiles)
            readings.envelopes.emplace(encounter.plant.cells.pointCount());
        for (std::size_t line = 0; line < lineCount; ++line) {
            const Pairing pairing(encounter, circuits[k].power, line);
            for (const auto& [gauge, effect] :
                 {std::pair{Gauge::Voltage, Effect::EarthPotential}, {Gauge::Insulation, Effect::StepVoltage}}) {
                Worst& worst = readings.worst[indexOf(line, gauge)];
                worst.limit = static_cast<float>(pairing.allowed(effect).value_or(infinity));
                worst.floor = conditions.floorOf ? static_cast<float>(conditions.floorOf(pairing, effect)) : 0;
            }
            float& lowestRating = readings.worst[indexOf(line, Gauge::Across)].limit;
            for (const Barrier& barrier : pairing.telecom.barriers)
                lowestRating = std::min(lowestRating, static_cast<float>(barrier.rating));
        }
    }

    const int phases = encounter.spots().empty() ? 0 : encounter.power.phaseCount();
    for (int phase = 0; phase < phases; ++phase) {
        const FieldRows rows = encounter.soilRows({encounter.frequency, conditions.resistivityFactor, phase});
        Responses responses(rows, meter);
        for (SoilReadings& readings : all)
            Search(*readings.faults, responses, phase, conditions.progress.nested())
                .run(readings.faults->allSets(), readings.worst, {readings.envelopes ? &*readings.envelopes : nullptr});
        conditions.progress.advance((phase + 1.0) / phases);
    }

    Clearances clearances(encounter.layout);
    for (std::size_t k = 0; k < circuits.size(); ++k) {
        for (std::size_t line = 0; line < lineCount; ++line) {
            conditions.progress.check();
            addFindings({encounter, circuits[k].power, line}, all[k], conditions, clearances,
                        circuits[k].byLine[line].findings);
        }
    }
}

} // namespace earthreturn
