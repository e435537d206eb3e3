#include "core/catalogue/limits.h"

#include "core/catalogue/built_in.h"

#include <algorithm>

namespace earthreturn {
namespace {

std::vector<Record> recordsOf(const Sheet& sheet) {
    return readRecords(sheet, {"effect", "allowed"});
}

std::vector<std::string> presetsIn(const std::vector<Record>& records) {
    std::vector<std::string> names;
    for (const Record& record : records)
        if (const std::string name = lowered(record.text("preset")); std::count(names.begin(), names.end(), name) == 0)
            names.push_back(name);
    return names;
}

Limits::Row readRow(const Record& record) {
    Limits::Row row{
        keyword(record.requiredText("effect")), infinity, 0, "V", record.text("confirmed"), record.text("remark")};
    const std::optional<Effect> effect = named<Effect>(effectNames, row.effect);
    if (effect)
        row.unit = nameOf(effectUnits, *effect);
    else if (row.effect != "fault" && row.effect != "load")
        throw InputError(message("%1: “%2” is not known. Use one of: %3.", record.place("effect"),
                                 record.text("effect"), "fault, load, " + listOf(effectNames)));
    const std::string unit = record.has("unit") ? record.text("unit") : row.unit;
    const std::optional<double> factor = unitFactor(unit, row.unit);
    if (!factor)
        throw InputError(message("%1: “%2” is no unit for this effect. Use %3.", record.place("unit"), unit, row.unit));
    row.allowed = record.requiredNumber("allowed", {unit, 1e-9, 1e9}) * *factor;
    row.upTo = record.number("up_to_s", {"s", 1e-3, 1e6}).value_or(infinity);
    return row;
}

} // namespace

std::vector<std::string> Limits::presetNames() {
    return presetsIn(recordsOf(builtInSheet("limits")));
}

Limits Limits::preset(const std::string& name) {
    return read(builtInSheet("limits"), name);
}

Limits Limits::read(const Sheet& sheet, const std::string& preset) {
    const std::vector<Record> records = recordsOf(sheet);
    const std::vector<std::string> presets = presetsIn(records);
    const bool several = presets.size() > 1;
    if (several && std::count(presets.begin(), presets.end(), "") > 0)
        throw InputError(message("%1 names a preset on some rows only. Fill in the others.", sheet.source));
    if (several && std::count(presets.begin(), presets.end(), lowered(preset)) == 0)
        throw InputError(message("%1 has no preset “%2”. It has: %3. Choose one with LIMITS, or keep only one in the "
                                 "table.",
                                 sheet.source, preset, joined(presets, ", ")));
    Limits limits{several ? lowered(preset) : presets.front(), {}};
    for (const Record& record : records) {
        if (lowered(record.text("preset")) != limits.name)
            continue;
        const Row row = readRow(record);
        for (const Row& other : limits.rows)
            if (other.effect == row.effect && other.upTo == row.upTo && other.allowed != row.allowed)
                throw InputError(message("%1: an earlier row gives another limit for the same effect and time. Remove "
                                         "one, or fill in up_to_s.",
                                         record.place()));
        limits.rows.push_back(row);
    }
    std::stable_sort(limits.rows.begin(), limits.rows.end(),
                     [](const Row& a, const Row& b) { return a.upTo < b.upTo; });
    return limits;
}

std::optional<double> Limits::allowed(Effect effect, double clearingTime) const {
    std::string_view wanted = nameOf(effectNames, effect);
    if (std::none_of(rows.begin(), rows.end(), [&](const Row& row) { return row.effect == wanted; })) {
        if (effect == Effect::TotalVoltage)
            return allowed(Effect::FaultVoltage, clearingTime);
        if (effect > Effect::LoadVoltage || effect == Effect::ArresterCurrent)
            return std::nullopt;
        wanted = isFaultEffect(effect) ? "fault" : "load";
    }
    // A steady effect outlasts every time. The margin keeps a 0.2 s stored in single precision at 0.2 s.
    const double duration = isFaultEffect(effect) ? clearingTime * (1 - 1e-6) : infinity;
    for (const Row& row : rows)
        if (row.effect == wanted && duration <= row.upTo)
            return row.allowed;
    return std::nullopt;
}

} // namespace earthreturn
