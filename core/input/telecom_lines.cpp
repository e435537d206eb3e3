#include "core/input/telecom_lines.h"

#include "core/input/doubts.h"
#include "core/input/field_ranges.h"
#include "core/input/metalwork_lines.h"
#include "core/input/telecom_joints.h"
#include "core/model/spaced_earths.h"
#include "core/model/typical.h"

#include "core/input/lookalikes.h"
#include "core/input/owners_words.h"

namespace earthreturn {
namespace {

constexpr int mostOpenWires = 80;

/// Reads how one part of a circuit is built.
class TelecomStretchReader {
public:
    TelecomStretchReader(const JoinedFeatures::Part& part, const Study& study, TelecomLine& line)
        : m_study(study), m_line(line), m_given(part.features, line) {
        stretch.from = part.from;
        stretch.to = part.to;
        readKind();
        stretch.screen = firstOf(m_given.largestOfAll("screen", screenRange), study.settings.telecomScreen);
        if (stretch.kind != TelecomKind::MetalFree)
            readConductor();
        stretch.unknowns = m_given.unknowns();
    }

    TelecomStretch stretch;

private:
    [[nodiscard]] std::string place(std::string_view key) const {
        return m_given.features().front()->attributes.place(key);
    }

    /// A depth, or an open wire's conductor, leaves no other kind.
    [[nodiscard]] bool isKindImplied() const {
        return stretch.kind == TelecomKind::OpenWire ? m_given.anyHas("conductor")
                                                     : stretch.kind != TelecomKind::AerialCable;
    }

    void readKind() {
        const Record& record = m_given.features().front()->attributes;
        stretch.kind = impliedKind(record, m_study).value_or(TelecomKind::OpenWire);
        if (!record.has("kind") && keyword(record.text("telecom:medium")) == "fibre")
            m_line.note(message("“%1” is a fibre cable, but it may have a metal armour, and so it is assessed. If it "
                                "has no metal, give it the kind metal_free.",
                                m_line.name));
        if (stretch.kind == TelecomKind::MetalFree && saysPlastic(record))
            m_line.note(message("“%1” is a plastic pipe. A tracer wire along it must be drawn as a line of its own.",
                                m_line.name));
        else if (!m_given.anyHas("kind"))
            m_given.assume("kind", nameOf(telecomKindNames, stretch.kind), OnAll,
                           isKindImplied() ? std::nullopt : std::optional(Unknown::Kind));
        const bool buried = stretch.kind == TelecomKind::BuriedCable;
        std::optional<double> height = m_given.largest("height_m", heightRange);
        if (height && stretch.kind != TelecomKind::MetalFree && (buried ? *height > 0 : *height < 0.1))
            throw InputError(message("%1: %2 m does not fit the kind “%3”. Give a depth as a negative height, and an "
                                     "aerial line a positive one.",
                                     place("height_m"), *height, nameOf(telecomKindNames, stretch.kind)));
        const auto fitting = [&](std::optional<double> value) {
            return value && (buried ? *value <= 0 : *value >= 0.1) ? value : std::nullopt;
        };
        stretch.height =
            m_given.orTypical(firstOf(fitting(height), fitting(m_study.settings.telecomHeight)), "telecom height_m",
                              buried ? -typical::cableDepth : typical::aerialHeight, OnMagnetic | OnElectric,
                              buried ? std::nullopt : std::optional(Unknown::TelecomHeight));
    }

    void readConductor() {
        const Catalogue& catalogue = m_study.catalogue;
        for (const Feature* feature : m_given.features()) {
            const Record& record = feature->attributes;
            if (!record.has("conductor"))
                continue;
            const TelecomKind kind = impliedKind(record, m_study).value_or(TelecomKind::OpenWire);
            const bool isWire = catalogue.conductors.find(record.text("conductor")) != nullptr;
            const bool isCable = catalogue.cables.find(record.text("conductor")) != nullptr;
            if (isWire != isCable && isWire != (kind == TelecomKind::OpenWire))
                throw InputError(message("%1: “%2” does not fit the kind “%3”. Correct one of them.",
                                         record.place("conductor"), record.text("conductor"),
                                         nameOf(telecomKindNames, kind)));
            if (kind == TelecomKind::OpenWire)
                static_cast<void>(catalogue.conductors.at(record.text("conductor"), record.place("conductor")));
            else if (catalogue.cables.at(record.text("conductor"), record.place("conductor")).forPower)
                throw InputError(message("%1: “%2” is a power cable. Choose a telecom cable.",
                                         record.place("conductor"), record.text("conductor")));
        }
        const Record* record = m_given.agreed("conductor");
        stretch.conductorGiven = record != nullptr;
        const std::string& usual =
            m_study.ranges->of(Unknown::Conductor, stretch.kind == TelecomKind::OpenWire ? "open_wire" : "cable")
                .wordAt({});
        const std::string name = record ? record->text("conductor") : usual;
        if (stretch.kind == TelecomKind::OpenWire)
            stretch.wire = catalogue.conductors.at(name, place("conductor"));
        else
            stretch.cable = catalogue.cables.at(name, place("conductor"));
        if (!record)
            m_given.assume("conductor", name, (stretch.screen ? 0U : OnMagnetic) | OnElectric, Unknown::Conductor);

        const bool mayBeCable = stretch.cable || m_given.unknowns().has(Unknown::Kind);
        const bool mayHaveSheath = stretch.hasSheath() || (mayBeCable && !record && !stretch.screen);
        stretch.earthResistance =
            m_given.orTypical(m_given.largest("earth_ohm", earthRange), m_study.ranges->of(Unknown::SheathEarth),
                              mayHaveSheath ? OnMagnetic : 0U);
    }

    const Study& m_study;
    TelecomLine& m_line;
    Attributes m_given;
};

/// Reads what holds for a whole circuit.
class TelecomLineReader {
public:
    TelecomLineReader(const JoinedFeatures& circuit, const Study& study)
        : line(circuit.route), m_ranges(*study.ranges), m_given(circuit.features, line) {
        line.soils = study.soil.along(line.route);
        line.returnSoils = study.soil.forReturnAlong(line.route, 1, typical::frequency);
        if (const auto kind = impliedKind(circuit.features.front()->attributes, study); kind && isMetalwork(*kind))
            readMetalwork(*kind, circuit, study, m_given, line);
        else
            readWires(circuit, study);
        if (dependsOnPlacesOfEarths(line))
            m_given.assume("earths", "anywhere", OnMagnetic | OnPotential, Unknown::Earths);
        else if (line.earthSpacing && line.has(TelecomKind::AerialCable))
            m_given.assume("earths", "anywhere", OnPotential, Unknown::Earths);
        std::vector<Record> fields;
        fields.reserve(circuit.features.size());
        for (const Feature* feature : circuit.features)
            fields.push_back(feature->attributes);
        line.fields = std::make_shared<const std::vector<Record>>(std::move(fields));
        line.isVerified = m_given.saysYes("verified");
        findDoubts(line);
    }

    TelecomLine line;

private:
    void readWires(const JoinedFeatures& circuit, const Study& study) {
        for (const JoinedFeatures::Part& part : circuit.parts)
            addStretch(line.stretches, TelecomStretchReader(part, study, line).stretch);
        const std::optional<double> spacing = m_given.largestOfAll("earth_km", earthSpacingRange);
        if (spacing && line.hasMetalSheath())
            line.earthSpacing = *spacing * 1e3;
        const auto ends = m_given.choice<Ends>("ends", endsNames);
        line.ends = ends.value_or(Ends::Unknown);
        if (ends == Ends::Continuing && !line.isMetalFree())
            throw InputError(message("%1: only a pipeline or a fence can be continuing. Draw the rest of this line.",
                                     circuit.features.front()->attributes.place("ends")));
        if (!ends)
            m_given.assume("ends", "either earthed", OnFault | OnLoad, Unknown::Ends);
        line.testVoltage = m_given.smallest("test_v", testVoltageRange);
        readCircuit();
        readOpenWires();
    }

    void readCircuit() {
        const auto circuit = m_given.choice<CircuitKind>("circuit", circuitKindNames);
        line.circuit = circuit.value_or(CircuitKind::Pair);
        if (!circuit && m_given.anyHas("circuit"))
            line.circuit = CircuitKind::SingleWire; // they differ: take the most sensitive
        if (!circuit)
            m_given.assume("circuit", nameOf(circuitKindNames, line.circuit), OnNoise);
        const bool pair = line.circuit == CircuitKind::Pair;
        line.balance = m_given.orTypical(m_given.smallest("balance_db", balanceRange), m_ranges.of(Unknown::Balance),
                                         pair ? OnNoise : 0U);
        line.untransposed =
            m_given.orTypical(m_given.largest("untrans_m", untransposedRange), m_ranges.of(Unknown::Untransposed),
                              pair && line.has(TelecomKind::OpenWire) ? OnNoise : 0U);
        line.circuitImpedance =
            m_given.orTypical(m_given.smallest("loop_ohm", {"Ω", 1, 1e6}), m_ranges.of(Unknown::LoopImpedance),
                              line.circuit == CircuitKind::Telegraph ? OnLoad : 0U);
    }

    void readOpenWires() {
        const unsigned bearing = line.has(TelecomKind::OpenWire) ? OnElectric : 0U;
        const int inCircuit = line.circuit == CircuitKind::Pair ? 2 : 1;
        line.spacing = m_given.orTypical(m_given.largest("spacing_m", wireSpacingRange),
                                         m_ranges.of(Unknown::WireSpacing), bearing != 0 ? OnElectric | OnNoise : 0);
        line.touchedWires =
            static_cast<int>(m_given.orTypical(m_given.largest("touched", {"", 1, 4}), "touched", inCircuit, bearing));
        line.earthedWires = static_cast<int>(m_given.smallest("earthed", {"", 0, 40}).value_or(0));
        readWireCount(inCircuit);
        line.amongTrees = m_given.saysYes("trees");
    }

    void readWireCount(int inCircuit) {
        std::optional<double> wires = m_given.largest("wires", wireCountRange);
        for (TelecomStretch& stretch : line.stretches)
            if (wires && stretch.cable)
                stretch.cable->wires.count = static_cast<int>(*wires);
        if (!wires && line.has(TelecomKind::OpenWire) && m_given.anyHas("circuits"))
            wires = inCircuit *
                    (*m_given.largest("circuits", {"", 1, 5000}) + m_given.largest("steel", {"", 0, 40}).value_or(0));
        line.wiresGiven = wires.has_value();
        for (const Feature* feature : m_given.features())
            for (const char* key : {"wires", "circuits"})
                line.wiresDiffer = line.wiresDiffer ||
                                   feature->attributes.text(key) != m_given.features().front()->attributes.text(key);
        line.wireCount =
            std::min(mostOpenWires, static_cast<int>(wires.value_or(std::max(inCircuit, line.touchedWires))));
    }

    const RangeTable& m_ranges;
    Attributes m_given;
};

} // namespace

TelecomLine readTelecomLine(const JoinedFeatures& circuit, const Study& study) {
    return TelecomLineReader(circuit, study).line;
}

std::optional<TelecomKind> impliedKind(const Record& record, const Study& study) {
    const auto stated = record.choice<TelecomKind>("kind", telecomKindNames);
    if (const auto kind = stated ? stated : metalworkImpliedBy(record))
        return kind == TelecomKind::Pipeline && saysPlastic(record) ? TelecomKind::MetalFree : kind;
    const std::optional<double> height = record.number("height_m", heightRange);
    if ((!height && saysUnderground(record)) || firstOf(height, study.settings.telecomHeight).value_or(1) <= 0)
        return TelecomKind::BuriedCable;
    if (study.catalogue.cables.find(record.text("conductor")))
        return TelecomKind::AerialCable;
    return std::nullopt;
}

std::vector<JoinedFeatures> joinTelecomFeatures(const std::vector<Feature>& features, Study& study) {
    const auto identityOf = [&](const Feature& feature) {
        const TelecomKind kind = impliedKind(feature.attributes, study).value_or(TelecomKind::OpenWire);
        return std::optional(std::vector<std::string>{nameOf(telecomKindNames, familyOf(kind))});
    };
    return joinFeatures(features, false, identityOf, study);
}

std::vector<std::string> readTelecomLines(const std::vector<Feature>& features, const std::vector<Feature>& exchanges,
                                          Study& study, const std::vector<Feature>& fittings) {
    study.telecom.clear();
    const std::vector<JoinedFeatures> circuits = joinTelecomFeatures(features, study);
    for (const JoinedFeatures& circuit : circuits)
        study.telecom.push_back(readTelecomLine(circuit, study));
    for (std::size_t k = 0; k < circuits.size(); ++k) {
        noteLookalikes(circuits[k].features, Side::Telecom, study.telecom[k]);
        findDoubts(study.telecom[k]);
    }
    return connectTelecomLines(circuits, exchanges, fittings, study);
}

void takeUntransposed(TelecomLine& line, double length) {
    if (std::erase_if(line.assumed, [](const Assumption& own) { return own.text.starts_with("untrans_m="); }) == 0)
        return;
    line.untransposed = length;
    line.assumed.push_back({OnNoise, message("untrans_m=%1 (from the transposition scheme)", length)});
}

void takeTranspositions(const std::vector<Record>& rows, Study& study) {
    for (const Record& row : rows) {
        bool found = false;
        for (TelecomLine& line : study.telecom) {
            if (line.name != row.requiredText("telecom"))
                continue;
            found = true;
            double longest = 0; // of the lines that share the name
            for (const Record& other : rows)
                if (other.text("telecom") == line.name)
                    longest = std::max(longest, other.number("untrans_m", {"m", 0, 1e7}).value_or(0));
            if (longest > 0)
                takeUntransposed(line, longest);
        }
        if (!found)
            throw InputError(message("%1: no line is named “%2”. Correct the name, or remove the row.",
                                     row.place("telecom"), row.text("telecom")));
    }
}

} // namespace earthreturn
