#include "core/catalogue/catalogue.h"

#include "core/catalogue/built_in.h"

#include <set>

namespace earthreturn {
namespace {

constexpr Range diameterRange{"mm", 0.1, 2000};
constexpr Range resistanceRange{"Ω/km", 1e-4, 1e4};

Conductor readConductor(const Record& row) {
    Conductor conductor{row.requiredText("name"), row.requiredNumber("diameter", diameterRange) / 2e3,
                        row.requiredNumber("ohm_km", resistanceRange) / 1e3};
    conductor.permeability = row.number("mu_r", {"", 1, 5000}).value_or(1);
    conductor.meanRadius = row.number("gmr_mm", {"mm", 1e-6, conductor.radius * 1e3}).value_or(0) / 1e3;
    conductor.shortTimeCurrent = row.number("short_ka", {"kA", 0.01, 500}).value_or(0) * 1e3;
    conductor.temperatureCoefficient =
        row.number("temp_coeff", {"", 0, 0.01}).value_or(conductor.temperatureCoefficient);
    conductor.steelCore = row.number("core_mm", {"mm", 0.1, 1.98e3 * conductor.radius}).value_or(0) / 2e3;
    conductor.mass = row.number("kg_km", {"kg/km", 0.1, 1e4}).value_or(0) / 1e3;
    return conductor;
}

Cable readCable(const Record& row) {
    constexpr double copper = 0.01785e-6; // Ω·m
    constexpr std::array uses{"telecom", "power"};
    Cable cable;
    cable.name = row.requiredText("name");
    cable.forPower = row.choice<int>("use", uses) == 1;
    const double radius = row.requiredNumber("diameter", diameterRange) / 2e3;
    const double wireRadius = row.requiredNumber("wire_mm", {"mm", 0.1, radius * 2e3}) / 2e3;
    cable.wires = {cable.name, radius / 2, copper / (pi * square(wireRadius))};
    cable.wireRadius = wireRadius;
    if (const auto loop = row.number("loop_ohm_km", resistanceRange))
        cable.wires.resistance = *loop / 2e3;
    cable.wires.count = 2 * static_cast<int>(row.requiredNumber("pairs", {"", 1, 5000}));
    if (!cable.forPower)
        cable.capacitance = row.requiredNumber("nf_km", {"nF/km", 1, 1000}) * 1e-12;
    if (const auto resistance = row.number("sheath_ohm_km", resistanceRange))
        cable.sheath = Conductor{cable.name, radius, *resistance / 1e3, 1, radius};
    cable.armourInductance = row.number("armour_mh_km", {"mH/km", 0, 200}).value_or(0) * 1e-6;
    if (cable.armourInductance > 0)
        cable.armourCurrent = row.requiredNumber("armour_a", {"A", 0.1, 1e5});
    cable.leakage = row.number("leak_s_km", {"S/km", 0, 100}).value_or(0) / 1e3;
    return cable;
}

LoadingSystem readLoadingSystem(const Record& row) {
    return {row.requiredText("name"), row.requiredNumber("coil_mh", {"mH", 0.1, 1000}) / 1e3,
            row.requiredNumber("spacing_m", {"m", 100, 1e4}), row.requiredNumber("coil_ohm", {"Ω", 0, 200})};
}

ArresterType readArresterType(const Record& row) {
    return {row.requiredText("name"), row.requiredNumber("tube_a", {"A", 0.1, 1e4})};
}

Coating readCoating(const Record& row) {
    constexpr double usualThickness = 3; // mm
    constexpr double usualPermittivity = 2.3;
    const double resistance = row.requiredNumber("coat_ohmm2", coatingResistanceRange);
    return {row.requiredText("name"), resistance,
            (resistance > 0 ? row.requiredNumber("coat_mm", coatingThicknessRange) : usualThickness) / 1e3,
            resistance > 0 ? row.requiredNumber("eps_r", {"", 1, 100}) : usualPermittivity};
}

template <typename Entry>
void putEach(Shelf<Entry>& shelf, const std::vector<Record>& rows, Entry (*read)(const Record&)) {
    std::set<std::string> seen;
    for (const Record& row : rows) {
        if (!seen.insert(keyword(row.requiredText("name"))).second)
            throw InputError(message("%1: “%2” stands twice. Remove or rename one.", row.place(), row.text("name")));
        shelf.put(read(row));
    }
}

void addWire(Tower& tower, const Record& row, const Shelf<Conductor>& conductors) {
    static_cast<void>(row.requiredText("role"));
    const WireRole role = *row.choice<WireRole>("role", wireRoleNames);
    Wire wire{row.requiredNumber("x_m", {"m", -200, 200}), row.requiredNumber("height_m", {"m", -100, 400})};
    if (role != WireRole::Earth) // the line's `earthwire` says what hangs there, if anything
        wire.conductor = conductors.at(row.requiredText("conductor"), row.place("conductor"));
    for (const auto& other : tower.wires)
        if (std::hypot(wire.x - other.second.x, wire.height - other.second.height) < 0.01)
            throw InputError(message("%1: two wires lie in the same place. Move or remove one.", row.place()));
    tower.wires.emplace_back(role, wire);
}

void addHarmonic(Spectrum& spectrum, const Record& row) {
    const auto share = [&](const char* key) { return row.requiredNumber(key, {"%", 0, 300}) / 100; };
    const Harmonic harmonic{row.requiredNumber("order", {"", 1, 400}), share("current_pct"), share("residual_pct"),
                            share("voltage_pct")};
    for (const Harmonic& other : spectrum.harmonics)
        if (other.order == harmonic.order)
            throw InputError(message("%1: “%2” stands twice. Remove or rename one.", row.place(), row.text("order")));
    spectrum.harmonics.push_back(harmonic);
}

/// For tables with several rows to an entry.
template <typename Entry, typename Add>
void putGrouped(Shelf<Entry>& shelf, const std::vector<Record>& rows, Add add) {
    std::map<std::string, Entry> entries;
    for (const Record& row : rows) {
        Entry& entry = entries[keyword(row.requiredText("name"))];
        entry.name = row.text("name");
        add(entry, row);
    }
    for (const auto& entry : entries)
        shelf.put(entry.second);
}

} // namespace

double Cable::armourAt(double current) const {
    // A typical magnetisation curve: a quarter of the peak in weak fields, and saturation beyond it.
    const double field = armourInductance > 0 ? current / armourCurrent : 0;
    return armourInductance * (0.25 + 1.75 * field) / (1 + square(field));
}

double ArresterType::allowedFor(double seconds) const {
    return current * (seconds < 1 ? std::min(3.0, 1 / std::sqrt(seconds)) : 1 / seconds);
}

std::optional<int> Tower::circuitOf(std::size_t wire) const {
    const auto isAlike = [&](const auto& other) { return other.first == wires[wire].first; };
    if (wires[wire].first > WireRole::PhaseC)
        return std::nullopt;
    return static_cast<int>(std::count_if(wires.begin(), wires.begin() + static_cast<std::ptrdiff_t>(wire), isAlike));
}

Tower Tower::without(std::optional<int> circuit) const {
    if (!circuit || circuitCount() < 2)
        return *this;
    Tower rest{name, {}};
    for (std::size_t k = 0; k < wires.size(); ++k)
        if (circuitOf(k) != circuit)
            rest.wires.push_back(wires[k]);
    return rest;
}

Bundle Tower::withRole(WireRole role) const {
    Bundle bundle;
    for (const auto& [itsRole, wire] : wires)
        if (itsRole == role)
            bundle.push_back(wire);
    return bundle;
}

Bundle Tower::live() const {
    Bundle bundle;
    bundle.reserve(wires.size());
    for (const auto& [role, wire] : wires)
        if (role <= WireRole::PhaseC || role == WireRole::Contact)
            bundle.push_back(wire);
    return bundle;
}

const Catalogue& Catalogue::builtIn() {
    static const Catalogue catalogue = [] {
        Catalogue result;
        result.extend({builtInSheet("conductors"), builtInSheet("cables"), builtInSheet("towers"),
                       builtInSheet("catenaries"), builtInSheet("spectra"), builtInSheet("loading_systems"),
                       builtInSheet("arresters"), builtInSheet("coatings")});
        return result;
    }();
    return catalogue;
}

void Catalogue::extend(const std::vector<Sheet>& sheets) {
    std::vector<const Sheet*> towerSheets; // last, because they name conductors
    for (const Sheet& sheet : sheets) {
        if (hasColumns(sheet, {"name", "role"}))
            towerSheets.push_back(&sheet);
        else if (hasColumns(sheet, {"name", "order"}))
            putGrouped(spectra, readRecords(sheet, {"name", "order"}), addHarmonic);
        else if (hasColumns(sheet, {"name", "coil_mh"}))
            putEach(loadingSystems, readRecords(sheet, {"name", "coil_mh"}), readLoadingSystem);
        else if (hasColumns(sheet, {"name", "tube_a"}))
            putEach(arresters, readRecords(sheet, {"name", "tube_a"}), readArresterType);
        else if (hasColumns(sheet, {"name", "coat_ohmm2"}))
            putEach(coatings, readRecords(sheet, {"name", "coat_ohmm2"}), readCoating);
        else if (hasColumns(sheet, {"name", "wire_mm"}))
            putEach(cables, readRecords(sheet, {"name", "wire_mm", "sheath_ohm_km"}), readCable);
        else if (hasColumns(sheet, {"name", "ohm_km"}))
            putEach(conductors, readRecords(sheet, {"name", "ohm_km"}), readConductor);
        else
            throw InputError(message("%1 is no catalogue table. Beside “name” it needs the column ohm_km (conductors), "
                                     "wire_mm (cables), role (towers), order (spectra), coil_mh (loading), "
                                     "tube_a (arresters) or coat_ohmm2 (coatings).",
                                     sheet.source));
    }
    for (const Sheet* sheet : towerSheets)
        putGrouped(towers, readRecords(*sheet, {"name", "role"}),
                   [&](Tower& tower, const Record& row) { addWire(tower, row, conductors); });
}

} // namespace earthreturn
