#include "core/input/power_stretches.h"

#include "core/catalogue/built_in.h"
#include "core/input/field_ranges.h"
#include "core/input/phasing.h"
#include "core/model/footing.h"
#include "core/model/typical.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double leastWireHeight = 0.5; // m

double meanHeight(const Bundle& wires) {
    double sum = 0;
    for (const Wire& wire : wires)
        sum += wire.height;
    return sum / static_cast<double>(wires.size());
}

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
    void readFaultCurrent(const TagsByFeature& tags, const TypicalLine& usual, std::optional<double> elsewhere,
                          unsigned bearing) {
        std::optional<double> given =
            firstOf(m_given.largest("fault_a", faultCurrentRange), m_study.settings.faultCurrent);
        if (!given && elsewhere) {
            given = elsewhere;
            m_given.assume("fault_a", formatNumber(*given) + " (from its other features)", bearing);
        }
        stretch.faultCurrent = m_given.orTypical(given, "fault_a", usual.faultCurrent, bearing);
        for (const Feature* feature : m_given.features())
            for (const double voltage : tags.at(feature).voltages)
                stretch.levels.push_back(
                    {voltage,
                     m_given.orTypical(given, "fault_a", typicalLine(m_line.system, voltage).faultCurrent, bearing)});
    }

    void readConstruction(const TagsByFeature& tags, const TypicalLine& usual) {
        const auto isUnderground = [&](const Feature* feature) { return tags.at(feature).underground; };
        stretch.screen = m_given.largestOfAll("screen", screenRange);
        stretch.underground = m_line.system != System::Railway &&
                              std::all_of(m_given.features().begin(), m_given.features().end(), isUnderground);
        readTower(usual);
        readPhasing();
        readBonding();
        if (m_line.system == System::Railway)
            readRails();
        else if (stretch.underground)
            readSheath();
        else
            readEarthWire();
        readSide();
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
        std::set<std::string> names; // of circuits that are drawn on top of each other
        for (const Feature* feature : m_given.features())
            names.insert(feature->attributes.text("name"));
        names.erase("");
        const std::size_t onTower = stretch.tower.withRole(WireRole::PhaseA).size();
        const double circuits = givenCircuits().value_or(static_cast<double>(std::max(names.size(), onTower)));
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

    [[nodiscard]] std::optional<double> givenCircuits() {
        try {
            return m_given.largest("circuits", {"", 1, 12});
        } catch (const InputError& error) { // OpenStreetMap has a tag of this name, which holds lists too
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
            m_given.assume("phases", phasesOn(stretch.tower), OnLoad | OnElectric | OnNoise);
        }
    }

    void readTower(const TypicalLine& usual) {
        const Tower* tower = m_given.entry("tower", m_study.catalogue.towers);
        std::optional<double> height = m_given.smallest("height_m", heightRange);
        stretch.towerGiven = tower != nullptr;
        const std::string usualName = stretch.underground && m_line.isThreePhase() ? "cable-flat" : usual.tower;
        stretch.tower = forAllCircuits(tower ? *tower : m_study.catalogue.towers.at(usualName, "typical_lines.csv"));
        checkTower();
        const double ownHeight = meanHeight(stretch.tower.live());
        if (tower)
            stretch.underground = ownHeight < 0 || stretch.underground;
        else if (!stretch.underground)
            height = firstOf(height, m_study.settings.powerHeight);
        if (stretch.underground && height > 0.0)
            height.reset();
        stretch.height = height.value_or(stretch.underground && ownHeight > 0 ? -typical::cableDepth : ownHeight);
        if (!tower) {
            m_given.assume("tower", stretch.tower.name,
                           OnLoad | OnElectric | OnNoise |
                               (m_line.system == System::Railway && !stretch.screen ? OnFault : 0U));
            if (!height)
                m_given.assume("power height_m", formatNumber(stretch.height), OnMagnetic | OnElectric);
        }
        for (auto& [role, wire] : stretch.tower.wires) {
            if (role != WireRole::Rail)
                wire.height += stretch.height - ownHeight;
            if (!stretch.underground && role != WireRole::Rail && wire.height < leastWireHeight)
                throw InputError(message("%1: at %2 m the lowest wire of “%3” would touch the ground. Give the mean "
                                         "height of the live wires, or a negative depth for a cable.",
                                         place("height_m"), stretch.height, stretch.tower.name));
        }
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
            if (!stretch.towerGiven && !stretch.screen)
                m_given.assume("tower", stretch.tower.name, OnFault);
        } else if (!m_given.anyHas("earthwire")) {
            m_given.assume("earthwire", "none", stretch.screen ? OnElectric | OnPotential : OnAll);
        }
        const unsigned bearing = stretch.earthWire ? OnMagnetic | OnPotential : 0;
        stretch.footing = m_given.largest("footing", footingRange);
        double highest = 0;
        for (const std::size_t soil : m_line.soils.soils)
            highest = std::max(highest, typicalFooting(m_study.soil.soils[soil]));
        m_given.orTypical(stretch.footing, "footing", highest, bearing | OnPotential);
        readSag();
        stretch.span = m_given.orTypical(m_given.largest("span_m", spanRange), "span_m", typical::span,
                                         bearing | (stretch.sag > 0 ? OnElectric : 0U));
    }

    void readSag() {
        stretch.sag = m_given.orTypical(m_given.largest("sag_m", sagRange), "sag_m", 0, OnElectric);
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
        if (cable && !m_given.agreed("bonding"))
            m_given.assume("bonding", "solid", (stretch.screen ? 0U : OnMagnetic) | OnPotential);
        if (cable && stretch.bonding != Bonding::SinglePoint) {
            stretch.earthWire = cable->sheath;
            stretch.leakage = cable->leakage;
        } else if (stretch.bonding != Bonding::SinglePoint) {
            m_given.assume("cable_type", "no sheath", (stretch.screen ? 0U : OnMagnetic) | OnPotential);
        }
        const std::optional<double> earthing = m_given.largest("footing", footingRange);
        stretch.footingGiven = earthing.has_value();
        stretch.footing = m_given.orTypical(earthing, "footing", typical::stationEarth,
                                            stretch.hasEarthedWires() ? OnMagnetic | OnPotential : 0U);
    }

    void readSide() {
        const std::optional<WireSide> side = m_given.choice<WireSide>("wire_side", wireSideNames);
        const double offset = stretch.sideOffset(m_line.returnPath);
        if (offset == 0)
            return;
        stretch.isSideKnown = side.has_value();
        if (!side)
            m_given.assume("wire_side", "either side", OnMagnetic | OnElectric);
        else if (((side == WireSide::Right) != m_isReversed) != (offset < 0))
            stretch.mirrorSideWires();
    }

    void readRails() {
        stretch.leakage = m_given.orTypical(m_given.smallest("leak_s_km", railLeakageRange), "leak_s_km",
                                            typical::railLeakage, (stretch.screen ? 0U : OnMagnetic) | OnPotential) /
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

const TypicalLine& typicalLine(System system, std::optional<double> voltage) {
    static const std::vector<TypicalLine> lines = [] {
        std::vector<TypicalLine> all;
        for (const Record& row : readRecords(builtInSheet("typical_lines"), {"system"}))
            all.push_back({*row.choice<System>("system", systemNames), 1e3 * row.requiredNumber("up_to_kv", {}),
                           1e3 * row.requiredNumber("kv", {}), row.text("tower"), row.requiredNumber("fault_a", {}),
                           row.requiredNumber("load_a", {})});
        return all;
    }();
    const TypicalLine* best = nullptr;
    for (const TypicalLine& line : lines)
        if (line.system == system && line.highestVoltage >= voltage.value_or(0) &&
            (!best || (voltage && line.highestVoltage < best->highestVoltage)))
            best = &line;
    return best ? *best : lines.front();
}

void readStretches(const JoinedFeatures& circuit, const TagsByFeature& tags, const TypicalLine& usual, bool hasCurve,
                   const Study& study, PowerLine& line) {
    std::optional<double> highest;
    for (const Feature* feature : circuit.features)
        highest = std::max(highest, feature->attributes.number("fault_a", faultCurrentRange));
    double circuitsPerPosition = 1;
    const std::vector<bool> reversals = reversalsOf(circuit.parts);
    for (std::size_t k = 0; k < circuit.parts.size(); ++k) {
        PowerStretchReader reader(circuit.parts[k], reversals[k], study, line);
        reader.readFaultCurrent(tags, usual, highest, hasCurve ? 0 : OnFault | OnPotential);
        reader.readConstruction(tags, usual);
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
