#include "core/study/power_lines.h"

#include "core/catalogue/built_in.h"
#include "core/study/fault_curves.h"
#include "core/study/power_sites.h"
#include "core/study/power_tags.h"
#include "core/study/typical.h"

#include <set>

namespace earthreturn {
namespace {

/// The row with the lowest bound that covers the voltage, or the system's first where that is unknown.
const Record& typicalLine(System system, std::optional<double> voltage) {
    static const std::vector<Record> rows = readRecords(builtInSheet("typical_lines"), {"system"});
    const Record* best = nullptr;
    const auto bound = [](const Record& row) { return row.requiredNumber("up_to_kv", {}) * 1e3; };
    for (const Record& row : rows)
        if (row.text("system") == nameOf(systemNames, system) && bound(row) >= voltage.value_or(0) &&
            (!best || (voltage && bound(row) < bound(*best))))
            best = &row;
    return best ? *best : rows.front();
}

double meanHeight(const Bundle& wires) {
    double sum = 0;
    for (const Wire& wire : wires)
        sum += wire.height;
    return sum / static_cast<double>(wires.size());
}

class PowerLineReader {
public:
    PowerLineReader(const JoinedFeatures& circuit, const Study& study)
        : line(circuit.route), m_study(study), m_given(circuit.features, line) {}

    void read(const PowerTags& tags, double usualFrequency, bool hasCurve) {
        line.soils = m_study.soil.along(line.route);
        if (tags.directCurrent) {
            line.notAssessed = "A DC line: its ripple and fault transients are not calculated. Assess it separately.";
            return;
        }
        line.system = tags.system.value_or(System::Earthed);
        if (!tags.system)
            m_given.assume("system", "earthed", OnAll);
        const Record& usual = typicalLine(line.system, tags.voltage);
        const Settings& settings = m_study.settings;
        line.voltage = tags.voltage.value_or(usual.requiredNumber("kv", {}) * 1e3);
        if (!tags.voltage || tags.voltageFromName)
            m_given.assume("kv", formatNumber(line.voltage / 1e3) + (tags.voltage ? " (from the name)" : ""),
                           OnElectric | OnNoise);
        line.frequency = m_given.orTypical(firstOf(tags.frequency, settings.frequency), "freq_hz", usualFrequency,
                                           OnMagnetic | OnElectric);
        line.faultCurrent =
            m_given.orTypical(firstOf(m_given.largest("fault_a", faultCurrentRange), settings.faultCurrent), "fault_a",
                              usual.requiredNumber("fault_a", {}), hasCurve ? 0 : OnFault | OnPotential);
        line.clearingTime =
            m_given.orTypical(firstOf(m_given.largest("clear_s", clearingTimeRange), settings.clearingTime), "clear_s",
                              typical::clearingTime, OnFault | OnPotential);
        line.loadCurrent =
            m_given.orTypical(m_given.largest("load_a", currentRange), "load_a", usual.requiredNumber("load_a", {}),
                              m_given.anyHas("psopho_a") ? OnLoad : OnLoad | OnNoise);
        if (line.isThreePhase())
            line.residual = m_given.orTypical(m_given.largest("residual", {"", 0, 1}), "residual",
                                              line.system == System::Earthed ? typical::residual : 0, OnLoad);
        line.transposition = m_given.largestOfAll("transp_km", {"km", 0, 2000}).value_or(0) * 1e3;
        line.screen = m_given.largestOfAll("screen", screenRange);
        line.underground = tags.underground && line.system != System::Railway;
        readTower(usual);
        if (line.system == System::Railway)
            readRailway();
        else if (line.underground)
            readSheath();
        else
            readEarthWire();
        readDisturbances();
    }

    PowerLine line;

private:
    [[nodiscard]] std::string place(std::string_view key) const {
        return m_given.features().front()->attributes.place(key);
    }

    void readTower(const Record& usual) {
        const Tower* tower = m_given.entry("tower", m_study.catalogue.towers);
        std::optional<double> height = m_given.smallest("height_m", heightRange);
        line.towerGiven = tower != nullptr;
        const std::string usualName = line.underground && line.isThreePhase() ? "cable-flat" : usual.text("tower");
        line.tower = tower ? *tower : m_study.catalogue.towers.at(usualName, "typical_lines.csv");
        checkTower();
        const double ownHeight = meanHeight(line.tower.live());
        if (tower)
            line.underground = ownHeight < 0 || line.underground;
        else if (!line.underground)
            height = firstOf(height, m_study.settings.powerHeight);
        if (line.underground && height > 0.0)
            height.reset();
        line.height = height.value_or(line.underground && ownHeight > 0 ? -typical::cableDepth : ownHeight);
        if (!tower) {
            m_given.assume("tower", usualName,
                           OnLoad | OnElectric | OnNoise |
                               (line.system == System::Railway && !line.screen ? OnFault : 0U));
            if (!height)
                m_given.assume("power height_m", formatNumber(line.height), OnMagnetic | OnElectric);
        }
        for (auto& [role, wire] : line.tower.wires) {
            if (role != WireRole::Rail)
                wire.height += line.height - ownHeight;
            if (!line.underground && role != WireRole::Rail && wire.height < 0.5)
                throw InputError(message("%1: at %2 m the lowest wire of “%3” would touch the ground. Give the mean "
                                         "height of the live wires, or a negative depth for a cable.",
                                         place("height_m"), line.height, line.tower.name));
        }
    }

    void checkTower() const {
        const auto count = [&](WireRole role) { return line.tower.withRole(role).size(); };
        const std::size_t circuits = count(WireRole::PhaseA);
        const bool fits = line.system == System::Railway
                              ? count(WireRole::Contact) > 0 && count(WireRole::Rail) > 0 && circuits == 0
                              : circuits > 0 &&
                                    count(WireRole::PhaseB) == (line.system == System::Swer ? 0 : circuits) &&
                                    count(WireRole::PhaseC) == (line.isThreePhase() ? circuits : 0);
        if (!fits)
            throw InputError(message("%1: “%2” does not have the wires that the system “%3” needs. Choose another "
                                     "tower, or correct the system.",
                                     place("tower"), line.tower.name, nameOf(systemNames, line.system)));
    }

    void readEarthWire() {
        if (const Conductor* conductor = m_given.entry("earthwire", m_study.catalogue.conductors)) {
            if (line.tower.withRole(WireRole::Earth).empty())
                throw InputError(message("%1: “%2” has no place for an earth wire. Add one to the catalogue, or leave "
                                         "the field empty.",
                                         place("earthwire"), line.tower.name));
            line.earthWire = *conductor;
            if (!line.towerGiven && !line.screen)
                m_given.assume("tower", line.tower.name, OnFault);
        } else if (!line.screen && !m_given.anyHas("earthwire")) {
            m_given.assume("earthwire", "none", OnAll);
        }
        const unsigned bearing = line.earthWire ? OnMagnetic | OnPotential : 0;
        line.footing =
            m_given.orTypical(m_given.largest("footing", {"Ω", 0.05, 5000}), "footing", typical::footing, bearing);
        line.span = m_given.orTypical(m_given.largest("span_m", {"m", 10, 3000}), "span_m", typical::span, bearing);
        line.leakage = 1 / (line.footing * line.span);
    }

    void readSheath() {
        const Cable* cable = m_given.entry("cable_type", m_study.catalogue.cables);
        if (cable && !cable->forPower)
            throw InputError(
                message("%1: “%2” is a telecom cable. Choose a power cable.", place("cable_type"), cable->name));
        if (cable) {
            line.earthWire = cable->sheath;
            line.leakage = cable->leakage;
        } else if (!line.screen) {
            m_given.assume("cable_type", "no sheath", OnMagnetic | OnPotential);
        }
        line.footing = m_given.orTypical(m_given.largest("footing", {"Ω", 0.01, 5000}), "footing",
                                         typical::stationEarth, line.earthWire ? OnMagnetic : 0U);
    }

    void readRailway() {
        const unsigned bearing = line.screen ? 0U : OnMagnetic;
        const auto returnPath = m_given.choice<ReturnPath>("return_by", returnPathNames);
        line.returnPath = returnPath.value_or(ReturnPath::Rails);
        if (!returnPath)
            m_given.assume("return_by", "rails", bearing);
        const auto feeding = m_given.choice<Feeding>("feeding", feedingNames);
        line.feeding = feeding.value_or(Feeding::OneSided);
        if (!feeding)
            m_given.assume("feeding", "one_sided", OnLoad | OnNoise);
        line.leakage = m_given.orTypical(m_given.smallest("leak_s_km", {"S/km", 0.001, 100}), "leak_s_km",
                                         typical::railLeakage, bearing | OnPotential) /
                       1e3;
        const bool autotransformers = line.returnPath == ReturnPath::Autotransformer;
        line.transformerSpacing =
            1e3 * m_given.orTypical(m_given.largest("every_km", {"km", 0.3, 100}), "every_km",
                                    autotransformers ? typical::autotransformerSpacing : typical::boosterSpacing,
                                    line.returnPath >= ReturnPath::Booster ? bearing : 0);
        if (line.returnPath != ReturnPath::Rails &&
            line.tower.withRole(autotransformers ? WireRole::Feeder : WireRole::Return).empty())
            throw InputError(message("%1: “%2” has no wire with the role “%3”. Add one to the catalogue.",
                                     place("return_by"), line.tower.name, autotransformers ? "feeder" : "return"));
    }

    void readDisturbances() {
        const Spectrum* spectrum = m_given.entry("spectrum", m_study.catalogue.spectra);
        const std::optional<double> current = m_given.largest("psopho_a", {"A", 0, 1e4});
        const bool hasBalancedPart = line.system != System::Swer && line.system != System::Railway;
        if (spectrum && current)
            throw InputError(message("%1: psopho_a is given too. Keep one of them.", place("spectrum")));
        if (spectrum) {
            for (const Harmonic& harmonic : spectrum->harmonics)
                line.disturbances.push_back(
                    {harmonic.order * line.frequency, hasBalancedPart ? harmonic.current * line.loadCurrent : 0,
                     (line.isThreePhase() ? harmonic.residual : harmonic.current) * line.loadCurrent,
                     harmonic.voltage});
            return;
        }
        PowerLine::Disturbance at800{800, 0, current.value_or(0), 0};
        if (!current) {
            const double phase = line.loadCurrent * m_given.orTypical(m_given.largest("form_i", {"", 0, 1}), "form_i",
                                                                      typical::waveformFactor, OnNoise);
            at800.balanced = hasBalancedPart ? phase : 0;
            at800.earthReturn = !line.isThreePhase()
                                    ? phase
                                    : phase * m_given.orTypical(m_given.largest("harm_resid", {"", 0, 3}), "harm_resid",
                                                                typical::harmonicResidual, OnNoise);
        }
        std::optional<double> share = m_given.largest("form_u", {"", 0, 1});
        if (const std::optional<double> voltage = m_given.largest("psopho_v", {"V", 0, line.voltage}))
            share = *voltage / line.voltage;
        at800.voltageShare = m_given.orTypical(share, "form_u", typical::waveformFactor, OnNoise);
        line.disturbances.push_back(at800);
    }

    const Study& m_study;
    Attributes m_given;
};

/// The tags of a circuit, whose features agree wherever they speak.
PowerTags merged(const std::vector<const Feature*>& features, const std::map<const Feature*, PowerTags>& tags) {
    PowerTags result = tags.at(features.front());
    for (const Feature* feature : features) {
        const PowerTags& own = tags.at(feature);
        result.system = result.system ? result.system : own.system;
        if (own.voltage && (!result.voltage || !own.voltageFromName)) {
            result.voltage = own.voltage;
            result.voltageFromName = own.voltageFromName;
        }
        result.frequency = firstOf(result.frequency, own.frequency);
        result.underground = result.underground && own.underground;
    }
    return result;
}

/// The commonest frequency among the railways, or among the other lines.
double usualFrequency(const std::map<const Feature*, PowerTags>& tags, bool railways) {
    std::map<double, int> counts{{typical::frequency, 0}};
    for (const auto& [feature, own] : tags)
        if (own.frequency > 0.0 && (own.system == System::Railway) == railways && (railways || own.frequency >= 45.0))
            ++counts[*own.frequency];
    return std::max_element(counts.rbegin(), counts.rend(),
                            [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
}

} // namespace

void readPowerLines(const std::vector<Feature>& features, const PowerExtras& extras, Study& study) {
    const FaultCurves curves(extras.faultCurves);
    std::map<const Feature*, PowerTags> tags;
    const auto identityOf = [&](const Feature& feature) -> std::optional<std::vector<std::string>> {
        const PowerTags& own = tags[&feature] = readPowerTags(feature.attributes);
        if (own.unelectrified) {
            study.omissions.push_back(omissionOf(feature, true, "Not electrified, so it induces nothing."));
            study.omissions.back().harmless = true;
            return std::nullopt;
        }
        const auto text = [](std::optional<double> value) { return value ? formatNumber(*value) : std::string(); };
        // A curve's kilometres belong to its own line, which must not be joined to a differently named one.
        const std::string name = feature.attributes.text("name");
        return std::vector<std::string>{own.directCurrent ? "dc" : "ac", text(own.voltage), text(own.frequency),
                                        own.system ? nameOf(systemNames, *own.system) : "",
                                        name.empty() || curves.has(name) ? name : "\n"};
    };
    const std::vector<JoinedFeatures> circuits = joinFeatures(features, true, identityOf, study);
    const std::array usual{usualFrequency(tags, false), usualFrequency(tags, true)};
    for (const JoinedFeatures& circuit : circuits) {
        PowerLineReader reader(circuit, study);
        const PowerTags own = merged(circuit.features, tags);
        reader.read(own, usual[own.system == System::Railway ? 1 : 0], curves.has(reader.line.name));
        study.power.push_back(std::move(reader.line));
    }
    curves.attachTo(study.power);
    attachSites(extras.substations, extras.towers, study.power);
}

} // namespace earthreturn
