#include "core/effects/plant_reader.h"

#include "core/victims/metalwork_meter.h"

namespace earthreturn {
namespace {

bool hasGauge(const TelecomLine& line, Gauge gauge, bool isFault) {
    if (gauge == Gauge::Insulation)
        return isFault && (line.testVoltage || line.hasBuriedPipe());
    return gauge != Gauge::Across || (isFault && line.hasInsulatingJoints());
}

void raiseDrained(const EarthedWireMeter& meter, std::vector<std::vector<double>>& drained) {
    for (std::size_t line = 0; line < drained.size(); ++line) {
        const std::vector<double> currents = meter.drainedFrom(line);
        drained[line].resize(currents.size());
        for (std::size_t site = 0; site < currents.size(); ++site)
            drained[line][site] = std::max(drained[line][site], currents[site]);
    }
}

/// Adds paths of the reach until each piece of a line lies on one.
void addPathsCovering(const Reach& reach, std::size_t line, std::vector<MetallicPath>& paths) {
    for (const Reach::Piece& piece : reach.pieces) {
        const auto covers = [&](const MetallicPath& path) {
            return std::any_of(path.legs.begin(), path.legs.end(), [&](const Leg& leg) {
                return leg.line == line && leg.low() <= piece.leg.from && leg.high() >= piece.leg.to;
            });
        };
        if (piece.leg.line == line && std::none_of(paths.begin(), paths.end(), covers))
            if (const auto found = std::find_if(reach.paths.begin(), reach.paths.end(), covers);
                found != reach.paths.end())
                paths.push_back(*found);
    }
}

} // namespace

PlantReadings::PlantReadings(const Plant& plant, bool withProfiles)
    : peaks(gaugesPerLine * plant.reach.assessed.size()), drained(plant.reach.assessed.size()),
      withOneEarth(drained.size()), drainedWithOneEarth(drained.size()) {
    if (withProfiles)
        envelopes.emplace(plant.cells.pointCount());
}

Curve PlantReadings::profileOf(const Plant& plant, std::size_t position, Gauge gauge) const {
    if (!envelopes)
        return {};
    const TelecomCells::Strand& strand = plant.strand(position);
    Curve profile{strand.cuts, {}};
    for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point)
        profile.values.push_back(std::sqrt(envelopes->of(gauge)[point]));
    // The envelopes hold the worst fault, but not the rise by charging. So that is all that the scaling adds.
    const double peak = peaks[indexOf(position, gauge)].value;
    const double rise = std::max(1.0, peak / std::max(profile.peak(), 1e-30));
    for (double& value : profile.values)
        value = std::min(peak, rise * value);
    return profile;
}

std::optional<TelecomLadder> PlantReader::ladderIfNeeded(int earthPlacement) const {
    if (m_plant.hasScreens || (m_wanted.voltages && (m_plant.isMetalwork || m_plant.solvesWires)) || firesArresters())
        return TelecomLadder(m_plant, m_drive.frequency, m_drive.resistivityFactor, earthPlacement);
    return std::nullopt;
}

PlantReader::PlantReader(const Plant& plant, FieldRows rows, const Drive& drive, Wanted wanted,
                         const Conditions& conditions)
    : m_plant(plant), m_rows(std::move(rows)), m_drive(drive), m_wanted(wanted),
      m_progress(conditions.progress.nested()), m_ladder(ladderIfNeeded(conditions.earthPlacement)),
      m_armour(m_ladder ? Armour::of(*m_ladder) : std::nullopt) {
    if (m_wanted.voltages && m_plant.isMetalwork)
        m_conducting.emplace(std::make_unique<MetalworkMeter>(m_plant, *m_ladder,
                                                              m_wanted.isFault ? MetalworkMeter::State::Fault
                                                                               : MetalworkMeter::State::Steady),
                             *this);
    else if (m_wanted.voltages && m_plant.solvesWires && !firesArresters())
        m_conducting.emplace(std::make_unique<EarthedWireMeter>(m_plant, *m_ladder, m_plant.reach.paths,
                                                                TelecomLadder::EndsTaken::AsGiven,
                                                                EarthedWireMeter::Tubes::Idle, includesSheath()),
                             *this);
    const OpenWireMeter::Gauges gauges{m_wanted.emf, m_wanted.voltages && !m_conducting,
                                       m_wanted.addsAcrossTransformers, includesSheath()};
    if (gauges.emf || gauges.voltages)
        m_openWires.emplace(OpenWireMeter::of(m_plant, m_plant.hasScreens ? &*m_ladder : nullptr, gauges), *this);
}

void PlantReader::turnTo(const FaultSets& faults) {
    m_faults = &faults;
    if (firesArresters())
        m_conducting.reset(); // it was made for the last circuit's paths
    for (std::optional<Instrument>* instrument : {&m_openWires, &m_conducting})
        if (*instrument)
            (*instrument)->search.reset();
}

Search& PlantReader::searchOf(Instrument& instrument) {
    if (!instrument.search)
        instrument.search.emplace(*m_faults, instrument.responses, m_drive.phase, m_progress);
    return *instrument.search;
}

/// A gauge that the meter does not show, or that the line does not have, is not searched.
std::vector<Worst> PlantReader::startFrom(const PlantReadings& readings, bool emf, bool voltages, double rise) const {
    std::vector<Worst> worst(readings.peaks.size());
    for (std::size_t gauge = 0; gauge < worst.size(); ++gauge) {
        const Peak& peak = readings.peaks[gauge];
        const TelecomLine& line = m_plant.line(gauge / gaugesPerLine);
        const bool isShown =
            kindOf(gauge) == Gauge::Emf ? emf : voltages && hasGauge(line, kindOf(gauge), m_wanted.isFault);
        const double scale = kindOf(gauge) == Gauge::Emf ? 1 : rise;
        // What an earlier phase gave need not be found again.
        const double known = peak.value <= peak.limit ? peak.value : peak.value * (1 + searchTolerance);
        worst[gauge].floor = static_cast<float>(isShown ? std::max(peak.floor, known) / scale : infinity);
        worst[gauge].limit = static_cast<float>(peak.limit / scale);
    }
    return worst;
}

void PlantReader::take(Instrument& instrument, const std::vector<Worst>& worst, bool emf, bool voltages, double rise,
                       PlantReadings& readings) {
    for (std::size_t gauge = 0; gauge < worst.size(); ++gauge) {
        if (!(kindOf(gauge) == Gauge::Emf ? emf : voltages))
            continue;
        Peak& peak = readings.peaks[gauge];
        const double scale = kindOf(gauge) == Gauge::Emf ? 1 : rise;
        peak.bound = std::max(peak.bound, scale * worst[gauge].bound);
        if (scale * worst[gauge].reading.value <= peak.value && peak.value > 0)
            continue;
        peak.value = scale * worst[gauge].reading.value;
        peak.fault = worst[gauge].fault;
        if (m_wanted.paths)
            peak.path = instrument.meter->pathOf(worst[gauge].reading);
        if (m_wanted.fields && m_openWires && kindOf(gauge) <= Gauge::Voltage) {
            const TelecomCells::Strand& strand = m_plant.strand(gauge / gaugesPerLine);
            const Single* field = searchOf(*m_openWires).responseOf(peak.fault);
            peak.field.assign(field + strand.firstPoint, field + strand.lastPoint() + 1);
        }
    }
}

void PlantReader::read(std::span<const int> sets, PlantReadings& readings, const Search::Observer& observer) {
    Envelopes* const envelopes = readings.envelopes ? &*readings.envelopes : nullptr;
    if (m_openWires) {
        const bool showsVoltages = m_wanted.voltages && !m_conducting && !firesArresters();
        // Arresters are solved for the faults that lead without them, so the phases and the limits do not prune those.
        std::vector<Worst> worst = startFrom(firesArresters() ? PlantReadings(m_plant, false) : readings, m_wanted.emf,
                                             showsVoltages || firesArresters(), m_plant.chargingRise);
        for (std::size_t line = 0; line < m_plant.reach.assessed.size(); ++line) // the EMF stays linear
            worst[indexOf(line, Gauge::Emf)].limit =
                static_cast<float>(readings.peaks[indexOf(line, Gauge::Emf)].limit);
        searchOf(*m_openWires).run(sets, worst, {showsVoltages ? envelopes : nullptr, observer});
        take(*m_openWires, worst, m_wanted.emf, showsVoltages, m_plant.chargingRise, readings);
        if (firesArresters()) {
            readArresters(worst, readings);
            return;
        }
    }
    if (m_conducting) {
        std::vector<Worst> worst = startFrom(readings, false, true, 1);
        searchOf(*m_conducting).run(sets, worst, {envelopes});
        take(*m_conducting, worst, false, true, 1, readings);
    }
}

void PlantReader::readAll(PlantReadings& readings, const Search::Observer& observer) {
    read(m_faults->allSets(), readings, observer);
}

/// Tubes that fire make the plant nonlinear, so the leading faults are solved one by one: on every path where those are
/// few, and otherwise on the paths that lead without arresters.
void PlantReader::readArresters(const std::vector<Worst>& unfired, PlantReadings& readings) {
    m_arrestedFaults = searchOf(*m_openWires).leadingFaults(true);
    m_arrestedPaths = m_plant.hasFewPaths ? m_plant.reach.paths : std::vector<MetallicPath>();
    for (std::size_t gauge = 0; gauge < unfired.size() && !m_plant.hasFewPaths; ++gauge) {
        MetallicPath path = m_openWires->meter->pathOf(unfired[gauge].reading);
        const auto isSame = [&](const MetallicPath& other) { return other.legs == path.legs; };
        if (!path.legs.empty() && std::none_of(m_arrestedPaths.begin(), m_arrestedPaths.end(), isSame))
            m_arrestedPaths.push_back(std::move(path));
    }
    for (std::size_t k = 0; k < m_plant.reach.assessed.size() && !m_plant.hasFewPaths; ++k)
        addPathsCovering(m_plant.reach, m_plant.reach.assessed[k], m_arrestedPaths);

    auto meter =
        std::make_unique<EarthedWireMeter>(m_plant, *m_ladder, m_arrestedPaths, TelecomLadder::EndsTaken::AsGiven,
                                           EarthedWireMeter::Tubes::Firing, includesSheath());
    const EarthedWireMeter& tubes = *meter;
    m_conducting.emplace(std::move(meter), *this);
    std::vector<Worst> worst(unfired.size());
    searchOf(*m_conducting).readEach(m_arrestedFaults, worst, {readings.envelopes ? &*readings.envelopes : nullptr});
    take(*m_conducting, worst, false, true, 1, readings);
    raiseDrained(tubes, readings.drained);
}

void PlantReader::readWithOneEarth(PlantReadings& readings) {
    for (const EarthedWireMeter::Tubes tubes : {EarthedWireMeter::Tubes::Firing, EarthedWireMeter::Tubes::Idle}) {
        const bool fires = tubes == EarthedWireMeter::Tubes::Firing;
        EarthedWireMeter meter(m_plant, *m_ladder, m_arrestedPaths, TelecomLadder::EndsTaken::EachAlone, tubes, false);
        Responses responses(m_rows, meter, m_armour ? &*m_armour : nullptr);
        std::vector<Worst> worst(meter.gaugeCount());
        Search(*m_faults, responses, m_drive.phase, m_progress).readEach(m_arrestedFaults, worst, {});
        for (std::size_t line = 0; line < readings.withOneEarth.size(); ++line) {
            double& highest = readings.withOneEarth[line][fires ? 0 : 1];
            highest = std::max<double>(highest, worst[indexOf(line, Gauge::Voltage)].reading.value);
        }
        if (fires)
            raiseDrained(meter, readings.drainedWithOneEarth);
    }
}

Envelopes PlantReader::envelopesOf(const SingleMatrix& field) {
    const Responses& responses = (m_conducting ? m_conducting : m_openWires)->responses;
    Meter& meter = responses.meter;
    Envelopes envelopes(m_plant.cells.pointCount());
    std::vector<GaugeReading> readings(meter.gaugeCount());
    meter.read(responses.responseTo(field).data(), readings.data(), &envelopes);
    return envelopes;
}

Curve pickUpOf(const TelecomCells::Strand& strand, const std::vector<double>& emfs) {
    Curve curve;
    for (std::size_t k = 0; k < emfs.size(); ++k)
        for (const std::size_t end : {k, k + 1})
            curve.add(strand.cuts[end], emfs[k] / (strand.cuts[k + 1] - strand.cuts[k]));
    return curve;
}

std::vector<double> cellEmfsOf(const std::vector<Single>& field) {
    std::vector<double> emfs;
    for (std::size_t k = 1; k < field.size(); ++k)
        emfs.push_back(magnitude(field[k] - field[k - 1]));
    return emfs;
}

} // namespace earthreturn
