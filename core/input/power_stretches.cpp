#include "core/input/power_stretches.h"

#include "core/input/field_ranges.h"
#include "core/input/phasing.h"
#include "core/model/footing.h"
#include "core/model/typical.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double leastWireHeight = 0.5; // m

/// Reads how one part of a circuit is built.
class PowerStretchReader {
public:
    /// `arePhasesReversed` says that its `phases` are those of looking against the route.
    PowerStretchReader(const JoinedFeatures::Part& part, bool arePhasesReversed, const Study& study, PowerLine& line)
        : m_study(study), m_line(line), m_given(part.features, line), m_isReversed(part.isReversed),
          m_arePhasesReversed(arePhasesReversed) {
        stretch.from = part.from;
        stretch.to = part.to;
    }

    /// `elsewhere` is the highest current that another part of the circuit gives.
    void readFaultCurrent(const TagsByFeature& tags, std::optional<double> elsewhere, unsigned bearing) {
        std::optional<double> given =
            firstOf(m_given.largest("fault_a", faultCurrentRange), m_study.settings.faultCurrent);
        if (!given && elsewhere) {
            given = elsewhere;
            m_given.assume("fault_a", formatNumber(*given) + " (from its other features)", bearing,
                           Unknown::FaultCurrent, *given);
        }
        stretch.faultCurrent = m_given.orTypical(given, rangeOf(Unknown::FaultCurrent), bearing);
        for (const Feature* feature : m_given.features())
            for (const double voltage : tags.at(feature).voltages)
                stretch.levels.push_back(
                    {voltage,
                     m_given.orTypical(
                         given, m_study.ranges->of(Unknown::FaultCurrent, nameOf(systemNames, m_line.system), voltage),
                         bearing)});
    }

    void readConstruction(const TagsByFeature& tags) {
        const auto isUnderground = [&](const Feature* feature) { return tags.at(feature).underground; };
        stretch.screen = m_given.largestOfAll("screen", screenRange);
        stretch.underground = m_line.system != System::Railway &&
                              std::all_of(m_given.features().begin(), m_given.features().end(), isUnderground);
        readTower();
        readPhasing();
        readBonding();
        if (m_line.system == System::Railway)
            readRails();
        else if (stretch.underground)
            readSheath();
        else
            readEarthWire();
        readSide();
        stretch.unknowns = m_given.unknowns();
    }

    /// After the construction: how many of the line's circuits each circuit of its tower stands for.
    [[nodiscard]] double circuitsPerPosition() {
        const int onTower = stretch.tower.circuitCount();
        return onTower == 0 ? 1 : givenCircuits().value_or(1) / onTower;
    }

    void readOwnFault() { stretch.series.hasOwnFault = m_given.anyHas("fault_a"); }

    /// After the fault current and the construction.
    void readSeries() {
        constexpr std::array keys{"r1_ohm_km", "x1_ohm_km", "r0_ohm_km", "x0_ohm_km"};
        SeriesData& series = stretch.series;
        for (std::size_t k = 0; k < keys.size(); ++k)
            if (const std::optional<double> given = m_given.smallest(keys[k], {"Ω/km", k % 2 == 0 ? 0 : 0.005, 30}))
                series.impedances[k] = *given / 1e3;
        readOwnFault();
        const double circuits =
            givenCircuits().value_or(static_cast<double>(stretch.tower.withRole(WireRole::PhaseA).size()));
        std::set<double> voltages;
        for (const Level& level : stretch.levels)
            voltages.insert(level.voltage);
        series.circuits =
            static_cast<int>(std::ceil(circuits / static_cast<double>(std::max<std::size_t>(voltages.size(), 1))));
    }

    PowerStretch stretch;

private:
    [[nodiscard]] std::string place(std::string_view key) const {
        return m_given.features().front()->attributes.place(key);
    }

    [[nodiscard]] const UnknownRange& rangeOf(Unknown unknown) const {
        return m_line.rangeOf(unknown, *m_study.ranges);
    }

    [[nodiscard]] std::optional<double> givenCircuits() {
        try {
            if (m_given.anyHas("circuits") || !m_given.anyHas("power") || !m_line.isThreePhase())
                return m_given.largest("circuits", {"", 1, 12});
            // OpenStreetMap counts the live conductors. The railways' own grid has two for each circuit.
            const double perCircuit = m_line.frequency < 45 ? 2 : 3;
            const std::optional<double> cables = m_given.largest("cables", {"", 1, 36});
            return cables ? std::optional(std::clamp(std::floor(*cables / perCircuit), 1.0, 12.0)) : std::nullopt;
        } catch (const InputError& error) { // OpenStreetMap's tags hold lists too
            m_line.note(error.what());
            return std::nullopt;
        }
    }

    /// For a line of several circuits, the tower of the same name that carries two.
    [[nodiscard]] const Tower& forAllCircuits(const Tower& tower) {
        if (tower.circuitCount() != 1 || stretch.underground)
            return tower;
        const bool hasTwoPhasings =
            !stretch.towerGiven && readPhases(m_given.features().front()->attributes).size() > 1;
        if (givenCircuits().value_or(1) < 2 && !hasTwoPhasings)
            return tower;
        const Tower* doubled = m_study.catalogue.towers.find(tower.name + "-double");
        if (doubled && stretch.towerGiven)
            m_given.assume("tower", doubled->name, OnAll);
        return doubled ? *doubled : tower;
    }

    void readPhasing() {
        for (const Feature* feature : m_given.features())
            static_cast<void>(readPhases(feature->attributes));
        if (const Record* record = m_given.agreed("phases"); record && !readPhases(*record).empty()) {
            stretch.phases = phasesOn(withPhases(stretch.tower, *record, false));
            stretch.tower = withPhases(stretch.tower, *record, m_arePhasesReversed);
        } else if (stretch.tower.circuitCount() > 1 || (m_line.isThreePhase() && m_line.transposition == 0)) {
            m_given.assume("phases", phasesOn(stretch.tower), OnSteady,
                           stretch.tower.circuitCount() == 2 ? std::optional(Unknown::Phases) : std::nullopt);
        }
    }

    void readTower() {
        const Tower* tower = m_given.entry("tower", m_study.catalogue.towers);
        std::optional<double> height = m_given.smallest("height_m", heightRange);
        stretch.towerGiven = tower != nullptr;
        const std::string usualName =
            stretch.underground && m_line.isThreePhase() ? "cable-flat" : rangeOf(Unknown::Tower).wordAt({});
        stretch.tower = forAllCircuits(tower ? *tower : m_study.catalogue.towers.at(usualName, "RANGES"));
        checkTower();
        const double ownHeight = meanHeightOf(stretch.tower.live());
        if (tower)
            stretch.underground = ownHeight < 0 || stretch.underground;
        else if (!stretch.underground)
            height = firstOf(height, m_study.settings.powerHeight);
        if (stretch.underground && height > 0.0)
            height.reset();
        stretch.hangAt(height.value_or(stretch.underground && ownHeight > 0 ? -typical::cableDepth : ownHeight));
        if (!tower)
            assumeTower(!height);
        for (const auto& [role, wire] : stretch.tower.wires) {
            if (!stretch.underground && role != WireRole::Rail && wire.height < leastWireHeight)
                throw InputError(message("%1: at %2 m the lowest wire of “%3” would touch the ground. Give the mean "
                                         "height of the live wires, or a negative depth for a cable.",
                                         place("height_m"), stretch.height, stretch.tower.name));
        }
    }

    void assumeTower(bool withHeight) {
        const bool isRailway = m_line.system == System::Railway;
        m_given.assume("tower", stretch.tower.name, OnSteady | (stretch.screen ? 0U : OnFault),
                       isRailway ? std::nullopt : std::optional(Unknown::TowerWidth));
        if (withHeight)
            m_given.assume("power height_m", formatNumber(stretch.height), OnAll,
                           stretch.underground ? std::nullopt : std::optional(Unknown::PowerHeight));
        if (stretch.tower.circuitCount() == 1 && !stretch.underground && !givenCircuits() && !m_given.anyHas("phases"))
            m_given.assume("circuits", "1", OnAll, Unknown::Circuits);
    }

    void checkTower() const {
        const auto count = [&](WireRole role) { return stretch.tower.withRole(role).size(); };
        const std::size_t circuits = count(WireRole::PhaseA);
        const bool fits = m_line.system == System::Railway
                              ? count(WireRole::Contact) > 0 && count(WireRole::Rail) > 0 && circuits == 0
                              : circuits > 0 &&
                                    count(WireRole::PhaseB) == (m_line.system == System::Swer ? 0 : circuits) &&
                                    count(WireRole::PhaseC) == (m_line.isThreePhase() ? circuits : 0);
        if (!fits)
            throw InputError(message("%1: “%2” does not have the wires that the system “%3” needs. Choose another "
                                     "tower, or correct the system.",
                                     place("tower"), stretch.tower.name, nameOf(systemNames, m_line.system)));
    }

    void readBonding() {
        stretch.bonding = m_given.choice<Bonding>("bonding", bondingNames).value_or(Bonding::Solid);
        const bool fitsCable = stretch.bonding != Bonding::OpenEnds;
        if (stretch.bonding == Bonding::Solid || (m_line.system != System::Railway && fitsCable == stretch.underground))
            return;
        const char* fitting = m_line.system == System::Railway ? "solid"
                              : stretch.underground            ? "solid, cross, single_point"
                                                               : "solid, open_ends";
        throw InputError(message("%1: “%2” does not fit this kind of line. Use one of: %3.", place("bonding"),
                                 nameOf(bondingNames, stretch.bonding), fitting));
    }

    void readEarthWire() {
        if (const Conductor* conductor = m_given.entry("earthwire", m_study.catalogue.conductors)) {
            if (stretch.tower.withRole(WireRole::Earth).empty())
                throw InputError(message("%1: “%2” has no place for an earth wire. Add one to the catalogue, or leave "
                                         "the field empty.",
                                         place("earthwire"), stretch.tower.name));
            stretch.earthWire = *conductor;
        } else if (!m_given.anyHas("earthwire") && !stretch.tower.withRole(WireRole::Earth).empty()) {
            const std::string& usual = rangeOf(Unknown::EarthWire).wordAt({});
            if (usual != "none")
                stretch.earthWire = m_study.catalogue.conductors.at(usual, "RANGES");
            m_given.assume("earthwire", usual, stretch.screen ? OnElectric | OnPotential : OnAll, Unknown::EarthWire);
        }
        const bool mayHaveOne = stretch.earthWire || m_given.unknowns().has(Unknown::EarthWire);
        const unsigned bearing = mayHaveOne ? OnMagnetic | OnPotential : 0;
        stretch.footing = m_given.largest("footing", footingRange);
        double highest = 0;
        for (const std::size_t soil : m_line.soils.soils)
            highest = std::max(highest, typicalFooting(m_study.soil.soils[soil]));
        m_given.orTypical(stretch.footing, "footing", highest, bearing | OnPotential, Unknown::Footing);
        readSag();
        stretch.span = m_given.orTypical(m_given.largest("span_m", spanRange), rangeOf(Unknown::Span),
                                         bearing | OnPotential | (stretch.sag > 0 ? OnElectric : 0U));
    }

    void readSag() {
        stretch.sag = m_given.orTypical(m_given.largest("sag_m", sagRange), rangeOf(Unknown::Sag), OnElectric);
        for (const Wire& wire : stretch.tower.live())
            if (wire.height - stretch.sag / 3 < leastWireHeight)
                throw InputError(
                    message("%1: with %2 m of sag the lowest wire would touch the ground. height_m is the mean "
                            "height, a third of the sag above the lowest point. Correct one of them.",
                            place("sag_m"), stretch.sag));
    }

    void readSheath() {
        const Cable* cable = m_given.entry("cable_type", m_study.catalogue.cables);
        if (cable && !cable->forPower)
            throw InputError(
                message("%1: “%2” is a telecom cable. Choose a power cable.", place("cable_type"), cable->name));
        // A layer may name an earth wire on all its features, so a cable takes it only together with its bonding.
        if (const Conductor* conductor =
                m_given.agreed("bonding") ? m_given.entry("earthwire", m_study.catalogue.conductors) : nullptr)
            stretch.continuityConductor = *conductor;
        const unsigned bearing = (stretch.screen ? 0U : OnMagnetic) | OnPotential;
        if (!cable && !m_given.anyHas("cable_type") && stretch.bonding != Bonding::SinglePoint) {
            cable = &m_study.catalogue.cables.at(rangeOf(Unknown::CableType).wordAt({}), "RANGES");
            m_given.assume("cable_type", cable->name, bearing, Unknown::CableType);
        }
        if (cable && !m_given.agreed("bonding"))
            m_given.assume("bonding", "solid", bearing, Unknown::Bonding);
        if (cable && stretch.bonding != Bonding::SinglePoint) {
            stretch.earthWire = cable->sheath;
            stretch.leakage = cable->leakage;
        }
        const std::optional<double> earthing = m_given.largest("footing", footingRange);
        stretch.footingGiven = earthing.has_value();
        stretch.footing =
            m_given.orTypical(earthing, "footing", typical::stationEarth,
                              stretch.hasEarthedWires() ? OnMagnetic | OnPotential : 0U, Unknown::Footing);
    }

    void readSide() {
        const std::optional<WireSide> side = m_given.choice<WireSide>("wire_side", wireSideNames);
        // A side that is given holds for any return system that the railway may have.
        const bool hasRailsAlone = m_line.returnPath == ReturnPath::Rails;
        const double offset = stretch.sideOffset(side && hasRailsAlone ? ReturnPath::Booster : m_line.returnPath);
        if (offset == 0)
            return;
        stretch.isSideKnown = side.has_value();
        if (!side)
            m_given.assume("wire_side", "either side", OnMagnetic | OnElectric, Unknown::WireSide);
        else if (((side == WireSide::Right) != m_isReversed) != (offset < 0))
            stretch.mirrorSideWires();
    }

    void readRails() {
        stretch.leakage =
            m_given.orTypical(m_given.smallest("leak_s_km", railLeakageRange), rangeOf(Unknown::RailLeakage),
                              (stretch.screen ? 0U : OnMagnetic) | OnPotential) /
            1e3;
        const bool autotransformers = m_line.returnPath == ReturnPath::Autotransformer;
        if (m_line.returnPath != ReturnPath::Rails &&
            stretch.tower.withRole(autotransformers ? WireRole::Feeder : WireRole::Return).empty())
            throw InputError(message("%1: “%2” has no wire with the role “%3”. Add one to the catalogue.",
                                     place("return_by"), stretch.tower.name, autotransformers ? "feeder" : "return"));
    }

    const Study& m_study;
    PowerLine& m_line;
    Attributes m_given;
    bool m_isReversed; // its feature is drawn against the route
    bool m_arePhasesReversed;
};

/// For each part, whether its `phases` are read against the route. Parts in a row with the same letters have no
/// transposition between them, so all are read in the direction in which most of their length is drawn.
std::vector<bool> reversalsOf(const std::vector<JoinedFeatures::Part>& parts) {
    const auto phasesOf = [&](std::size_t k) { return readPhases(parts[k].features.front()->attributes); };
    std::vector<bool> reversals;
    for (std::size_t first = 0, last = 0; first < parts.size(); first = last) {
        double reversed = 0; // m, less the length that is drawn along the route
        for (;
             last < parts.size() && (last == first || (!phasesOf(first).empty() && phasesOf(last) == phasesOf(first)));
             ++last)
            reversed += (parts[last].isReversed ? 1 : -1) * (parts[last].to - parts[last].from);
        reversals.resize(last, reversed > 0);
    }
    return reversals;
}

} // namespace

void readStretches(const JoinedFeatures& circuit, const TagsByFeature& tags, bool hasCurve, const Study& study,
                   PowerLine& line) {
    std::optional<double> highest;
    for (const Feature* feature : circuit.features)
        highest = std::max(highest, feature->attributes.number("fault_a", faultCurrentRange));
    double circuitsPerPosition = 1;
    const std::vector<bool> reversals = reversalsOf(circuit.parts);
    for (std::size_t k = 0; k < circuit.parts.size(); ++k) {
        PowerStretchReader reader(circuit.parts[k], reversals[k], study, line);
        reader.readFaultCurrent(tags, highest, hasCurve ? 0 : OnFault | OnPotential);
        reader.readConstruction(tags);
        if (study.settings.hasFaultLevels && line.system == System::Earthed)
            reader.readSeries();
        else if (study.settings.hasFaultLevels && line.system == System::Railway)
            reader.readOwnFault();
        circuitsPerPosition = std::max(circuitsPerPosition, reader.circuitsPerPosition());
        addStretch(line.stretches, std::move(reader.stretch));
    }
    if (circuitsPerPosition > 1) { // wires in one place induce the most that they can
        line.loadCurrent *= circuitsPerPosition;
        line.assume(OnLoad | OnNoise,
                    "load_a=" + formatNumber(line.loadCurrent) + " (from more circuits than its tower has)");
    }
}

} // namespace earthreturn
