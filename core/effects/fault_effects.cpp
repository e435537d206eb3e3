#include "core/effects/fault_effects.h"

#include "core/coupling/cells.h"
#include "core/effects/arrester_current.h"
#include "core/effects/earth_potential.h"
#include "core/effects/untried_ways.h"
#include "core/sources/footing_ladder.h"

namespace earthreturn {
namespace {

constexpr double namedFlow = 0.1; // of a fault's current, from which a circuit is named as on its path

std::string noteOn(const ShortCircuit& fault, const Layout& layout) {
    const std::string& name = layout.power[fault.lineOut]->name;
    if (fault.state != ShortCircuit::State::Outage)
        return fault.state == ShortCircuit::State::StartTripped
                   ? message("The breaker towards the start of “%1” has opened first.", name)
                   : message("The breaker towards the end of “%1” has opened first.", name);
    return fault.lineOut == fault.leg.line ? message("Another circuit or section of “%1” is out of service.", name)
                                           : message("“%1” is out of service.", name);
}

std::vector<Term> constantsOf(const LadderSection& metre) {
    const Complex z = 1e3 * metre.impedance(0, 0);
    const Complex y = 1e3 * metre.admittance(0, 0);
    return {{"own_r", z.real()}, {"own_x", z.imag()}, {"own_g", y.real()}, {"own_b", y.imag()}};
}

/// The effects on a line's insulation, with their gauges. Each is the higher of the induced and the total voltage.
SmallVector<std::pair<Gauge, Effect>, 2> insulationEffectsOf(const TelecomLine& line) {
    SmallVector<std::pair<Gauge, Effect>, 2> effects;
    if (line.hasBuriedPipe() || line.testVoltage)
        effects.emplace_back(Gauge::Insulation, line.hasBuriedPipe() ? Effect::CoatingStress : Effect::Insulation);
    if (line.hasInsulatingJoints())
        effects.emplace_back(Gauge::Across, Effect::JointVoltage);
    return effects;
}

/// Of any current in `limited`, over that of the same fault in `bolted`.
double leastShareOf(const FaultSets& limited, const FaultSets& bolted) {
    double least = 1;
    for (int set = 0; set < std::ssize(bolted.sets); ++set)
        for (int place = 0; place < bolted.sets[set].places.size(); ++place)
            if (const double current = bolted.currentOf({set, place}); current > 0)
                least = std::min(least, limited.currentOf({set, place}) / current);
    return least;
}

/// The faults of one circuit on a plant, over all phases.
class CircuitFaults {
public:
    CircuitFaults(Encounter& encounter, const Conditions& conditions, std::size_t source)
        : m_encounter(encounter), m_plant(encounter.plant), m_conditions(conditions), m_source(source),
          m_faults(encounter.faultsOf(source)),
          m_inLoop(withFootingsInLoop(encounter, source, conditions.resistivityFactor)),
          m_induced(m_plant, conditions.detail >= Detail::Profiles), m_total(m_induced),
          m_parts(m_induced.peaks.size()) {
        if (conditions.coversLowerSoils && m_inLoop)
            m_shareHeldBack = 1 - leastShareOf(*m_inLoop, m_faults);
        for (PlantReadings* readings : {&m_induced, &m_total})
            for (Peak& peak : readings->peaks)
                peak.floor = infinity;
        for (std::size_t line = 0; line < lineCount(); ++line) {
            const Pairing pairing(encounter, source, line);
            const auto aim = [&](PlantReadings& readings, Gauge gauge, Effect effect) {
                Peak& peak = readings.peaks[indexOf(line, gauge)];
                peak.limit = pairing.allowed(effect).value_or(infinity);
                peak.floor = conditions.floorOf ? conditions.floorOf(pairing, effect) : 0;
            };
            aim(m_induced, Gauge::Emf, Effect::FaultEmf);
            aim(m_induced, Gauge::Voltage, Effect::FaultVoltage);
            aim(m_total, Gauge::Voltage, Effect::TotalVoltage);
            for (const auto& [gauge, effect] : insulationEffectsOf(pairing.telecom))
                for (PlantReadings* readings : {&m_induced, &m_total})
                    aim(*readings, gauge, effect);
        }
        for (std::size_t gauge = 0; gauge < m_total.peaks.size() && m_shareHeldBack > 0; ++gauge)
            if (std::isfinite(m_total.peaks[gauge].floor)) // both parts of the sum must be exact
                m_induced.peaks[gauge].floor = m_total.peaks[gauge].floor = 0;
    }

    void readInduced(PlantReader& reader) {
        Search::Observer observer;
        if (m_conditions.listener || m_conditions.detail == Detail::Curves)
            observer = [&](const Fault& fault, const Single* field, std::span<const GaugeReading> readings) {
                observe(fault, field, readings);
            };
        reader.turnTo(m_faults);
        reader.readAll(m_induced, observer);
        if (m_plant.hasArresters && exceeds(Gauge::Emf))
            reader.readWithOneEarth(m_induced);
    }

    void readTotal(PlantReader& reader, const Drive& drive) {
        reader.turnTo(faultsWithFootings());
        reader.readAll(m_total);
        m_hasTotal = true;
        if (m_conditions.detail == Detail::Curves)
            findParts(reader, drive);
    }

    /// False where only values are asked for, and none of the induced or of the total ones.
    [[nodiscard]] bool needs(bool total) const {
        const std::vector<Peak>& peaks = (total ? m_total : m_induced).peaks;
        return m_conditions.detail > Detail::Values || m_plant.hasArresters ||
               (!total && (m_conditions.takesEveryWay || m_shareHeldBack > 0)) ||
               std::any_of(peaks.begin(), peaks.end(), [](const Peak& peak) { return std::isfinite(peak.floor); });
    }

    /// True where a fault's induced value is over its limit on some line.
    [[nodiscard]] bool exceeds(Gauge gauge) const {
        for (std::size_t line = 0; line < lineCount(); ++line)
            if (const Peak& peak = m_induced.peaks[indexOf(line, gauge)]; peak.value > peak.limit)
                return true;
        return false;
    }

    /// For the lines whose worst fault is on this phase. `bare` is its field without computed screens.
    void addSheets(int phase, const FieldRows& bare, Calculation& calculation) const {
        SheetMaker maker(m_faults, bare);
        for (std::size_t line = 0; line < lineCount(); ++line) {
            m_conditions.progress.check();
            if (const Peak& emf = m_induced.peaks[indexOf(line, Gauge::Emf)]; emf.fault.phase == phase)
                calculation.byLine[line].sheet =
                    maker.sheetOf({m_encounter, m_source, line}, emf.fault, emf.path.legs, emf.value);
        }
    }

    void addFindings(Calculation& calculation, Clearances& clearances) {
        std::optional<TelecomLadder> metal;
        if (m_plant.isMetalwork && m_conditions.detail == Detail::Curves)
            metal.emplace(m_plant, m_encounter.frequency, m_conditions.resistivityFactor);
        for (std::size_t line = 0; line < lineCount(); ++line) {
            m_conditions.progress.check();
            const Pairing pairing(m_encounter, m_source, line);
            std::vector<Finding>& findings = calculation.byLine[line].findings;
            findings.push_back(emfOf(pairing));
            Finding& voltage =
                findings.emplace_back(voltageOf(pairing, m_induced, Gauge::Voltage, Effect::FaultVoltage));
            if (metal)
                voltage.terms = constantsOf(metal->metreOf(pairing.strand().cellAt(voltage.profile.peakPosition())));
            for (const auto& [gauge, effect] : insulationEffectsOf(pairing.telecom)) {
                Finding induced = voltageOf(pairing, m_induced, gauge, effect);
                Finding total = totalOf(pairing, gauge, effect, clearances);
                induced.bound = total.bound = std::max(induced.bound, total.bound);
                findings.push_back(std::move(total.value > induced.value ? total : induced));
            }
            if (m_hasTotal)
                findings.push_back(totalOf(pairing, Gauge::Voltage, Effect::TotalVoltage, clearances));
            addArresterCurrent(pairing, drainedFrom(line), findings);
        }
    }

private:
    [[nodiscard]] std::size_t lineCount() const { return m_plant.reach.assessed.size(); }
    [[nodiscard]] const FaultSets& faultsWithFootings() const { return m_inLoop ? *m_inLoop : m_faults; }

    void observe(const Fault& fault, const Single* field, std::span<const GaugeReading> readings) {
        for (std::size_t line = 0; line < lineCount() && m_conditions.listener; ++line)
            m_conditions.listener->hear({m_encounter, m_source, line}, Effect::FaultEmf,
                                        field + m_plant.strand(line).firstPoint, 1);
        if (m_conditions.detail < Detail::Curves)
            return;
        std::vector<float>& emfs = m_emfsByPlace[m_faults.chainageOf(fault)];
        emfs.resize(lineCount());
        for (std::size_t line = 0; line < lineCount(); ++line)
            emfs[line] = std::max(emfs[line], readings[indexOf(line, Gauge::Emf)].value);
    }

    /// Finds what the induction alone, and the soil's potential alone, put on each line where its total voltage peaks.
    void findParts(PlantReader& reader, const Drive& drive) {
        std::map<Fault, std::vector<std::size_t>> gauges;
        for (std::size_t gauge = 0; gauge < m_parts.size(); ++gauge)
            if (const Peak& peak = m_total.peaks[gauge]; peak.value > 0 && peak.fault.phase == drive.phase)
                gauges[peak.fault].push_back(gauge);
        const std::array rows{m_encounter.inducedRows(drive), m_encounter.totalRows(drive, false)};
        for (const auto& [fault, leading] : gauges) {
            m_conditions.progress.check();
            for (const std::size_t part : {0, 1}) {
                const Envelopes envelopes = reader.envelopesOf(rows[part].fieldOf(faultsWithFootings(), fault));
                for (const std::size_t gauge : leading) {
                    const std::size_t line = gauge / gaugesPerLine;
                    const Gauge kind = kindOf(gauge);
                    const Index point =
                        m_plant.strand(line).pointAt(m_total.profileOf(m_plant, line, kind).peakPosition());
                    m_parts[gauge][part] = std::sqrt(envelopes.of(kind)[point]);
                }
            }
        }
    }

    /// The share of the EMF that arresters leave on a line whose one end is earthed and whose other is open. The wires'
    /// own capacitance may lower the voltage too, and is no merit of the arresters.
    [[nodiscard]] double leftByArresters(std::size_t line) const {
        constexpr double clearlyLower = 0.99;
        const Peak& emf = m_induced.peaks[indexOf(line, Gauge::Emf)];
        const auto [fired, unfired] = m_induced.withOneEarth[line];
        return emf.value > emf.limit && fired < std::min(emf.value, clearlyLower * unfired) ? fired / emf.value : 1;
    }

    [[nodiscard]] std::vector<double> drainedFrom(std::size_t line) const {
        std::vector<double> drained = m_induced.drained[line];
        const auto raiseBy = [&](const std::vector<double>& other) {
            for (std::size_t site = 0; site < other.size(); ++site)
                drained[site] = std::max(drained[site], other[site]);
        };
        raiseBy(m_total.drained[line]);
        if (leftByArresters(line) < 1)
            raiseBy(m_induced.drainedWithOneEarth[line]);
        return drained;
    }

    [[nodiscard]] Finding emfOf(const Pairing& pairing) const {
        const Peak& peak = m_induced.peaks[indexOf(pairing.position, Gauge::Emf)];
        Finding emf = faultFinding(Effect::FaultEmf, peak, pairing, m_faults, m_conditions.detail);
        emf.leftByArresters = leftByArresters(pairing.position);
        if (m_conditions.detail < Detail::Curves)
            return emf;
        for (const auto& [chainage, emfs] : m_emfsByPlace)
            emf.faultCurve.add(chainage, std::min<double>(peak.value, emfs[pairing.position]));
        // The EMF from end to end may cancel, so the fault with the highest voltage shows better where it is picked up.
        emf.pickUp =
            pickUpOf(pairing.strand(), cellEmfsOf(m_induced.peaks[indexOf(pairing.position, Gauge::Voltage)].field));
        return emf;
    }

    [[nodiscard]] Finding voltageOf(const Pairing& pairing, const PlantReadings& readings, Gauge gauge,
                                    Effect effect) const {
        const FaultSets& faults = &readings == &m_total ? faultsWithFootings() : m_faults;
        Finding finding = faultFinding(effect, readings.peaks[indexOf(pairing.position, gauge)], pairing, faults,
                                       m_conditions.detail);
        finding.profile = readings.profileOf(m_plant, pairing.position, gauge);
        return finding;
    }

    [[nodiscard]] Finding totalOf(const Pairing& pairing, Gauge gauge, Effect effect, Clearances& clearances) const {
        Finding finding = voltageOf(pairing, m_total, gauge, effect);
        *finding.value += m_shareHeldBack * m_induced.peaks[indexOf(pairing.position, gauge)].value;
        if (holdToSource(pairing.power, finding) && m_conditions.detail >= Detail::Paths)
            finding.notes.push_back(message(
                "Held to the source's own voltage: it cannot drive the whole fault current through this path."));
        if (effect == Effect::Insulation || effect == Effect::JointVoltage)
            return finding;
        const std::size_t index = indexOf(pairing.position, gauge);
        if (m_conditions.detail == Detail::Curves)
            finding.terms = {{"induced_v", m_parts[index][0]}, {"soil_v", m_parts[index][1]}};
        const double allowed = m_total.peaks[index].limit;
        if (finding.value > allowed && finding.faultAt && !m_encounter.spots().empty() && m_conditions.withClearances)
            finding.clearance = clearances.from({m_source, *finding.faultAt}, Effect::TotalVoltage,
                                                allowed - m_induced.peaks[index].value);
        if (finding.clearance > 0.0 && pairing.power.system != System::Railway)
            finding.notes.push_back(unknownTowersNote(*finding.clearance));
        return finding;
    }

    Encounter& m_encounter;
    const Plant& m_plant;
    const Conditions& m_conditions;
    std::size_t m_source;
    const FaultSets& m_faults;
    std::optional<FaultSets> m_inLoop;
    PlantReadings m_induced;
    PlantReadings m_total;
    bool m_hasTotal = false;
    double m_shareHeldBack = 0; // of a fault's current at most, by a footing; only where lower soils are covered
    std::vector<std::array<double, 2>> m_parts;         // V, by gauge
    std::map<double, std::vector<float>> m_emfsByPlace; // V, by chainage and line
};

} // namespace

Finding faultFinding(Effect effect, const Peak& peak, const Pairing& pairing, const FaultSets& faults, Detail detail) {
    Finding finding{.effect = effect, .value = peak.value, .bound = std::max(peak.value, peak.bound)};
    if (detail == Detail::Values)
        return finding;
    const Layout& layout = pairing.encounter.layout;
    finding.faultAt = faults.chainageOf(peak.fault);
    finding.faultCurrent = faults.currentOf(peak.fault);
    finding.state = faultStateOf(pairing.power);
    finding.viaTelecom = otherLinesOf(peak.path.legs, pairing.victim());
    const std::vector<Supply> supplies = faults.suppliesOf(peak.fault, *layout.powerNetwork);
    const ShortCircuit* computed = supplies.front().fault;
    if (!computed) {
        finding.fedFrom = faults.currentOf(peak.fault, 1) == 0 ? std::optional(supplies.front().entry) : std::nullopt;
        finding.viaPower =
            otherLinesOf(faults.pathOf(peak.fault, pairing.source, *layout.powerNetwork), pairing.source);
        return finding;
    }
    finding.viaPower = pairing.encounter.linesOf(supplies, pairing.source, namedFlow);
    if (computed->state != ShortCircuit::State::Normal)
        finding.notes.push_back(noteOn(*computed, layout));
    if (!pairing.power.addedEarthWires.empty())
        finding.notes.push_back(message("The fault currents are those without the added earth wire, which raises them "
                                        "a little. Enter it as earthwire, and assess again."));
    return finding;
}

std::optional<FaultSets> withFootingsInLoop(Encounter& encounter, std::size_t source, double resistivityFactor) {
    const PowerLine& power = *encounter.layout.power[source];
    if (power.system == System::Isolated || power.system == System::Railway)
        return std::nullopt;
    const FaultSets& bolted = encounter.faultsOf(source);
    PowerCells farLine(encounter.layout); // a circuit that is too far away to have cells has its footings all the same
    if (!encounter.power.find(source))
        farLine.add(source, {});
    const PowerCells& cells = farLine.lines().empty() ? encounter.power : farLine;
    const PowerCells::Line& line = *cells.find(source);

    std::vector<double> earthings; // Ω, by cut; 0 where a return conductor takes the current
    std::vector<bool> isInSubstation;
    for (Index cut = 0; cut < std::ssize(line.cuts); ++cut) {
        const double chainage = line.cuts[cut];
        const bool isBare =
            returnWiresAt(power, chainage - besideCut).empty() && returnWiresAt(power, chainage + besideCut).empty();
        const auto isInside = [&](const Substation& site) {
            return norm(power.route.at(chainage) - site.place) <= site.radius;
        };
        isInSubstation.push_back(cells.substationAt(line, cut) ||
                                 std::any_of(power.substations.begin(), power.substations.end(), isInside));
        earthings.push_back(isBare ? cells.electrodeAt(line, cut, resistivityFactor).resistance() : 0);
    }
    const bool knowsSources = std::any_of(bolted.sets.begin(), bolted.sets.end(),
                                          [](const FaultSet& set) { return set.kind.knowsSources(); });
    std::optional<FootingLadder> chain;
    if (knowsSources)
        chain.emplace(encounter.layout, line, encounter.frequency, resistivityFactor);
    std::optional<FaultSets> faults;
    for (std::size_t index = 0; index < bolted.sets.size(); ++index) {
        const FaultSet& set = bolted.sets[index];
        for (std::size_t place = 0; place < set.chainages.size(); ++place) {
            const Index cut = nearestCut(line.cuts, set.chainages[place]);
            // In a fault inside a substation, the current of its own star points returns through the grid's metal.
            const double earthing =
                earthings[cut] +
                (set.kind.knowsSources() ? chain->resistanceAt(line.cuts[cut], set.kind.at(set.chainages[place])) : 0);
            if (earthing == 0 || (isInSubstation[cut] && set.kind.knowsSources()))
                continue;
            const double share = set.kind.shareWith(earthing, set.chainages[place]);
            if (share < 1 && !faults)
                faults = bolted;
            for (std::size_t side = 0; side < set.currents.size() && share < 1; ++side)
                faults->sets[index].currents[side][place] *= static_cast<float>(share);
        }
    }
    return faults;
}

void addFaultEffects(Encounter& encounter, const Conditions& conditions, std::vector<Calculation>& circuits) {
    std::vector<CircuitFaults> faults;
    faults.reserve(circuits.size());
    for (const Calculation& circuit : circuits)
        faults.emplace_back(encounter, conditions, circuit.power);

    const int phases = encounter.power.phaseCount();
    const bool withPaths = conditions.detail >= Detail::Paths || conditions.withSheet;
    for (int phase = 0; phase < phases; ++phase) {
        const Drive drive{.frequency = encounter.frequency,
                          .resistivityFactor = conditions.resistivityFactor,
                          .phase = phase,
                          .isFarSide = conditions.isFarSide};
        const auto advance = [&](double done) { conditions.progress.advance((phase + done) / phases); };
        std::optional<PlantReader> reader;
        for (std::size_t k = 0; k < faults.size(); ++k) {
            if (!faults[k].needs(false))
                continue;
            if (!reader)
                reader.emplace(encounter.plant, encounter.inducedRows(drive), drive,
                               PlantReader::Wanted{.paths = withPaths, .fields = conditions.detail == Detail::Curves},
                               conditions);
            faults[k].readInduced(*reader);
            advance(0.5 * static_cast<double>(k + 1) / static_cast<double>(faults.size()));
        }
        reader.reset();
        for (std::size_t k = 0; k < faults.size(); ++k) {
            if (!faults[k].needs(true) || (conditions.stopsAtFailure && faults[k].exceeds(Gauge::Voltage)))
                continue;
            if (!reader)
                reader.emplace(encounter.plant, encounter.totalRows(drive), drive,
                               PlantReader::Wanted{.emf = false, .paths = withPaths}, conditions);
            faults[k].readTotal(*reader, drive);
            advance(0.5 + 0.5 * static_cast<double>(k + 1) / static_cast<double>(faults.size()));
        }
    }
    for (int phase = 0; phase < phases && conditions.withSheet; ++phase) {
        const FieldRows bare = encounter.inducedRows({.frequency = encounter.frequency,
                                                      .resistivityFactor = conditions.resistivityFactor,
                                                      .phase = phase,
                                                      .computedScreens = false});
        for (std::size_t k = 0; k < faults.size(); ++k)
            faults[k].addSheets(phase, bare, circuits[k]);
    }
    Clearances clearances(encounter.layout);
    for (std::size_t k = 0; k < faults.size(); ++k)
        faults[k].addFindings(circuits[k], clearances);
    if (conditions.takesEveryWay)
        raiseToEveryWay(encounter, conditions, circuits);
}

} // namespace earthreturn
