#include "processing/results/types_table.h"

#include "processing/language.h"

#include <set>

namespace earthreturn {
namespace {

struct UsedType {
    std::string name;
    bool isBuiltIn;
    std::string figures;
};

std::string figuresOf(const Conductor& wire) {
    return message("%1 Ω/km, %2 mm across, relative permeability %3", 1e3 * wire.resistance, 2e3 * wire.radius,
                   wire.permeability);
}

std::string figuresOf(const Cable& cable) {
    std::string cores = message("%1 wires of %2 Ω/km", cable.wires.count, 1e3 * cable.wires.resistance);
    if (!cable.sheath)
        return cores;
    return (cable.forPower ? "" : cores + "\n") +
           message("Sheath %1 Ω/km, %2 mm across, armour %3 mH/km, leakage %4 S/km", 1e3 * cable.sheath->resistance,
                   2e3 * cable.sheath->radius, 1e6 * cable.armourInductance, 1e3 * cable.leakage);
}

std::string figuresOf(const Coating& coating) {
    return coating.resistance > 0 ? message("%1 Ω·m², %2 mm thick, relative permittivity %3", coating.resistance,
                                            1e3 * coating.thickness, coating.permittivity)
                                  : message("The soil sets the leakage.");
}

std::string figuresOf(const Tower& tower) {
    std::map<std::string, std::vector<std::string>> places;
    for (const auto& [role, wire] : tower.wires)
        places[role < WireRole::Earth ? message("Phases") : *termFor("value", nameOf(wireRoleNames, role))].push_back(
            message("(%1, %2)", wire.x, wire.height));
    std::vector<std::string> lines;
    lines.reserve(places.size());
    for (const auto& [role, own] : places)
        lines.push_back(message("%1 at %2 m", role, joined(own, " ")));
    return joined(lines, "\n");
}

} // namespace

ResultTable typesTable(const Study& study) {
    std::vector<UsedType> types;
    std::set<const void*> seen;
    const auto add = [&](const auto shelf, const std::string& name) {
        const auto* entry = (study.catalogue.*shelf).find(name);
        const auto* builtIn = (Catalogue::builtIn().*shelf).find(name);
        if (entry && seen.insert(entry).second)
            types.push_back({entry->name, builtIn && *builtIn == *entry, figuresOf(*entry)});
    };
    for (const PowerLine& line : study.power) {
        for (const PowerStretch& stretch : line.stretches) {
            add(&Catalogue::towers, stretch.tower.name);
            if (stretch.earthWire && stretch.underground)
                add(&Catalogue::cables, stretch.earthWire->name);
            else if (stretch.earthWire)
                add(&Catalogue::conductors, stretch.earthWire->name);
            if (stretch.continuityConductor)
                add(&Catalogue::conductors, stretch.continuityConductor->name);
        }
    }
    for (const TelecomLine& line : study.telecom) {
        for (const TelecomStretch& stretch : line.stretches) {
            if (stretch.cable)
                add(&Catalogue::cables, stretch.cable->name);
            else if (stretch.isBuriedPipe())
                add(&Catalogue::coatings, stretch.coating.name);
            else
                add(&Catalogue::conductors, stretch.wire.name);
        }
    }
    return TableOf<UsedType>("used_types")
        .field("type", &UsedType::name)
        .field("origin", [](const UsedType& type) { return type.isBuiltIn ? "assumed" : "given"; })
        .field("detail", &UsedType::figures)
        .filledWith(types);
}

} // namespace earthreturn
