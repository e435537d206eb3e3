#include "core/input/power_lines.h"

#include "core/input/doubts.h"
#include "core/input/fault_curves.h"
#include "core/input/field_ranges.h"
#include "core/input/infeed.h"
#include "core/input/line_data.h"
#include "core/input/line_fields.h"
#include "core/input/lookalikes.h"
#include "core/input/neighbouring_lines.h"
#include "core/input/power_joints.h"
#include "core/input/power_stretches.h"
#include "core/input/towers.h"
#include "core/input/tracks.h"

namespace earthreturn {
namespace {

/// Reads what holds for a whole circuit.
class PowerLineReader {
public:
    PowerLineReader(const JoinedFeatures& circuit, const Study& study)
        : line(circuit.route), m_circuit(circuit), m_study(study), m_given(circuit.features, line) {}

    /// `usualFrequency` is that of the other lines, where any gives one.
    void read(const PowerTags& tags, const TagsByFeature& byFeature, std::optional<double> usualFrequency,
              bool hasCurve) {
        line.soils = m_study.soil.along(line.route);
        if (tags.directCurrent) {
            line.notAssessed = "A DC line: its ripple and fault transients are not calculated. Assess it separately.";
            line.stretches.emplace_back().to = line.route.length();
            return;
        }
        line.system = tags.system.value_or(System::Earthed);
        if (!tags.system)
            m_given.assume("system", "earthed", OnAll, Unknown::System);
        const Settings& settings = m_study.settings;
        line.isMinor = tags.isMinor;
        line.voltage = tags.voltage.value_or(1e3 * rangeOf(Unknown::Voltage).typical());
        const std::optional<double> frequency = firstOf(tags.frequency, settings.frequency);
        line.frequency = usualFrequency
                             ? m_given.orTypical(frequency, "freq_hz", *usualFrequency, OnMagnetic | OnElectric)
                             : m_given.orTypical(frequency, rangeOf(Unknown::Frequency), OnMagnetic | OnElectric);
        line.returnSoils = m_study.soil.forReturnAlong(line.route, separationSteps.size(), line.frequency);
        findPatches();
        line.clearingTime =
            m_given.orTypical(firstOf(m_given.largest("clear_s", clearingTimeRange), settings.clearingTime),
                              rangeOf(Unknown::ClearingTime), OnFault | OnPotential);
        line.loadCurrent = m_given.orTypical(m_given.largest("load_a", currentRange), rangeOf(Unknown::LoadCurrent),
                                             takesWaveform() ? OnLoad | OnNoise : OnLoad);
        if (line.isThreePhase())
            line.residual =
                m_given.orTypical(m_given.largest("residual", shareRange), rangeOf(Unknown::Residual), OnLoad);
        line.transposition = m_given.largestOfAll("transp_km", {"km", 0, 2000}).value_or(0) * 1e3;
        if (line.system == System::Railway)
            readRailway();
        readStretches(m_circuit, byFeature, hasCurve, m_study, line);
        const auto isTypicalFault = [](const Assumption& own) { return own.key() == "fault_a" && own.bearing != 0; };
        const bool setsFault = std::any_of(line.assumed.begin(), line.assumed.end(), isTypicalFault);
        if (!tags.voltage || tags.voltageFromName)
            m_given.assume("kv", formatNumber(line.voltage / 1e3) + (tags.voltage ? " (from the name)" : ""),
                           OnElectric | OnNoise | (setsFault ? OnFault | OnPotential : 0U),
                           tags.voltage ? std::nullopt : std::optional(Unknown::Voltage), line.voltage / 1e3);
        noteSettings(tags, hasCurve);
        readNoiseSource();
        line.findDisturbances();
        line.isVerified = m_given.saysYes("verified");
        for (const Feature* feature : m_circuit.features) {
            line.rivalVoltage = std::max(line.rivalVoltage, byFeature.at(feature).rivalVoltage);
            line.strangeVoltage = std::max(line.strangeVoltage, byFeature.at(feature).strangeVoltage);
        }
    }

    PowerLine line;

private:
    [[nodiscard]] const UnknownRange& rangeOf(Unknown unknown) const { return line.rangeOf(unknown, *m_study.ranges); }

    void noteSettings(const PowerTags& tags, bool hasCurve) {
        const Settings& settings = m_study.settings;
        const auto lacksCurrent = [](const Feature* feature) { return !feature->attributes.has("fault_a"); };
        if (settings.faultCurrent && !hasCurve &&
            std::any_of(m_circuit.features.begin(), m_circuit.features.end(), lacksCurrent))
            line.fromSettings.add(Unknown::FaultCurrent);
        if (settings.clearingTime && !m_given.anyHas("clear_s"))
            line.fromSettings.add(Unknown::ClearingTime);
        if (settings.frequency && !tags.frequency)
            line.fromSettings.add(Unknown::Frequency);
    }

    /// True where the noise follows from the load.
    [[nodiscard]] bool takesWaveform() const {
        return !m_given.anyHas("psopho_a") || m_given.anyHas("form_i") ||
               (line.isThreePhase() && m_given.anyHas("harm_resid"));
    }

    void findPatches() {
        const int count = m_study.soil.lookUp ? static_cast<int>(std::ceil(line.route.length() / 100)) : -1;
        for (int k = 0; k <= count; ++k) {
            const double chainage = line.route.length() * k / count;
            line.patchNarrowness.add(chainage,
                                     line.soils.at(chainage) == line.returnSoilAt(chainage)
                                         ? 0
                                         : 1 / m_study.soil.patchWidthAt(line.route.at(chainage), line.frequency));
        }
    }

    void readRailway() {
        const auto hasScreen = [](const Feature* feature) { return feature->attributes.has("screen"); };
        const unsigned bearing = std::all_of(m_circuit.features.begin(), m_circuit.features.end(), hasScreen)
                                     ? OnPotential
                                     : OnMagnetic | OnPotential;
        const auto returnPath = m_given.choice<ReturnPath>("return_by", returnPathNames);
        line.returnPath = returnPath.value_or(ReturnPath::Rails);
        if (!returnPath)
            m_given.assume("return_by", "rails", bearing | OnElectric, Unknown::ReturnPath);
        const auto feeding = m_given.choice<Feeding>("feeding", feedingNames);
        line.feeding = feeding.value_or(Feeding::OneSided);
        if (!feeding)
            m_given.assume("feeding", "one_sided", OnLoad | OnNoise, Unknown::Feeding);
        readTracks();
        line.transformerSpacing = 1e3 * m_given.orTypical(m_given.largest("every_km", transformerSpacingRange),
                                                          rangeOf(Unknown::TransformerSpacing),
                                                          line.returnPath >= ReturnPath::Booster ? bearing : 0);
        line.boosterKnee = m_given.orTypical(m_given.smallest("knee_v", kneeRange), rangeOf(Unknown::BoosterKnee),
                                             line.returnPath == ReturnPath::Booster ? bearing & ~OnNoise : 0);
    }

    /// Our field counts trains. OpenStreetMap's tag of the same name counts the tracks that one way stands for.
    void readTracks() {
        std::vector<const Feature*> withTrains;
        for (const Feature* feature : m_circuit.features) {
            const Record& record = feature->attributes;
            if (!record.has("railway") || isFromLineData(record, "tracks"))
                withTrains.push_back(feature);
            else if (!isAmong(keyword(record.text("tracks")), "1 single") && record.has("tracks"))
                line.hasSeveralTracks = true;
        }
        line.tracks = Attributes(withTrains, line).largest("tracks", tracksRange);
    }

    /// Harmonics flow along the whole circuit, so a feature that names no spectrum does not cancel another's.
    const Spectrum* readSpectrum() {
        const Spectrum* first = nullptr;
        for (const Feature* feature : m_circuit.features) {
            const Spectrum* own = Attributes({feature}, line).entry("spectrum", m_study.catalogue.spectra);
            if (own && first && own != first)
                line.rivalNoise = "spectrum=" + feature->attributes.text("spectrum");
            if (own && feature->attributes.has("psopho_a"))
                throw InputError(
                    message("%1: psopho_a is given too. Keep one of them.", feature->attributes.place("spectrum")));
            first = first ? first : own;
        }
        const auto lacksOne = [](const Feature* feature) { return !feature->attributes.has("spectrum"); };
        if (first && std::any_of(m_circuit.features.begin(), m_circuit.features.end(), lacksOne))
            line.note(message("The features of “%1” differ in %2; %3 is used.", line.name, "spectrum", first->name));
        for (const char* key : waveformFields)
            if (first && m_given.anyHas(key))
                line.rivalNoise = key;
        return first;
    }

    void readNoiseSource() {
        PowerLine::NoiseSource& source = line.noiseSource;
        const Spectrum* spectrum = readSpectrum();
        source.earthCurrent = m_given.largest("psopho_a", disturbingCurrentRange).value_or(0);
        if (spectrum) {
            source.spectrum = spectrum->harmonics;
            return;
        }
        if (takesWaveform())
            source.waveformFactor =
                m_given.orTypical(m_given.largest("form_i", shareRange), rangeOf(Unknown::WaveformFactor), OnNoise);
        if (takesWaveform() && line.isThreePhase())
            source.shareInEarth = m_given.orTypical(m_given.largest("harm_resid", harmonicResidualRange),
                                                    rangeOf(Unknown::HarmonicResidual), OnNoise);
        std::optional<double> share = m_given.largest("form_u", shareRange);
        if (const std::optional<double> voltage = m_given.largest("psopho_v", {"V", 0, line.voltage}))
            share = std::max(share.value_or(0), *voltage / line.voltage);
        for (const auto& [measured, factor] :
             {std::pair{"psopho_a", "form_i"}, {"psopho_a", "harm_resid"}, {"psopho_v", "form_u"}})
            if (m_given.anyHas(measured) && m_given.anyHas(factor))
                line.note(
                    message("“%1” has both %2 and %3; the one that gives more is used.", line.name, measured, factor));
        source.voltageFactor = m_given.orTypical(share, rangeOf(Unknown::VoltageWaveformFactor), OnNoise);
    }

    const JoinedFeatures& m_circuit;
    const Study& m_study;
    Attributes m_given;
};

/// The tags of a circuit, whose features agree wherever they speak.
PowerTags merged(const std::vector<const Feature*>& features, const TagsByFeature& tags) {
    PowerTags result = tags.at(features.front());
    for (const Feature* feature : features) {
        const PowerTags& own = tags.at(feature);
        result.system = result.system ? result.system : own.system;
        if (own.voltage && (!result.voltage || !own.voltageFromName)) {
            result.voltage = own.voltage;
            result.voltageFromName = own.voltageFromName;
        }
        result.isMinor = result.isMinor && own.isMinor;
        result.frequency = firstOf(result.frequency, own.frequency);
    }
    return result;
}

/// The commonest frequency among the railways, or among the lines that run at the grid's.
/// Nothing where no line gives one.
std::optional<double> usualFrequency(const TagsByFeature& tags, bool railways) {
    std::map<double, int> counts;
    for (const auto& [feature, own] : tags)
        if (railways ? own.frequency > 0.0 && own.system == System::Railway : own.frequency >= 45.0)
            ++counts[*own.frequency];
    const auto commonest = std::max_element(counts.rbegin(), counts.rend(),
                                            [](const auto& a, const auto& b) { return a.second < b.second; });
    return commonest == counts.rend() ? std::nullopt : std::optional(commonest->first);
}

} // namespace

bool checkPowerFeature(const JoinedFeatures& alone, const Study& study) {
    const PowerTags tags = readPowerTags(alone.features.front()->attributes);
    if (tags.unelectrified || tags.directCurrent)
        return false;
    PowerLineReader(alone, study).read(tags, {{alone.features.front(), tags}}, std::nullopt, false);
    return true;
}

std::vector<std::string> readPowerLines(const std::vector<Feature>& features, const PowerExtras& extras, Study& study) {
    study.power.clear();
    const FaultCurves curves(extras.faultCurves);
    study.settings.hasFaultLevels = std::any_of(extras.substations.begin(), extras.substations.end(),
                                                [](const Feature& own) { return givesInfeed(own.attributes); });
    TagsByFeature tags;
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
        // Railways of 20 kV and more run at the grid's frequency, whatever others do.
        const bool followsRailways = own.system == System::Railway && own.voltage < 20e3;
        reader.read(own, tags, usual[followsRailways ? 1 : 0], curves.covers(reader.line));
        study.power.push_back(std::move(reader.line));
    }
    curves.attachTo(study.power);

    const Kinship kinship = powerKinship(circuits, tags);
    const Sites sites = attachSites(extras.substations, *study.ranges, study.power);
    attachTowers(extras.towers, circuits, *study.ranges, study.power);
    connectPowerLines(circuits, kinship, sites, study);
    findParallelTracks(kinship, *study.ranges, study.power);
    findNeighbouringLines(study.power);
    for (std::size_t k = 0; k < circuits.size(); ++k) {
        noteLookalikes(circuits[k].features, Side::Power, study.power[k]);
        findDoubts(study.power[k]);
    }
    study.substationCounts = {sites.features.size(), sites.withLevels};
    study.infeeds = sites.infeeds;
    study.transformers = sites.transformers;
    return sites.remarks;
}

} // namespace earthreturn
