#include "core/catalogue/limits.h"

#include "core/catalogue/built_in.h"

#include <algorithm>

namespace earthreturn {
namespace {

constexpr std::string_view pipePreset = "pipeline";
constexpr std::string_view touchPreset = "en-50522";
constexpr std::string_view pipeEffects = "pipe_fault pipe_load coating_stress joint_voltage current_density";

std::vector<Record> recordsOf(const Sheet& sheet) {
    return readRecords(sheet, {"effect", "allowed"});
}

std::vector<std::string> presetsIn(const std::vector<Record>& records) {
    std::vector<std::string> names;
    for (const Record& record : records)
        if (const std::string name = lowered(record.text("preset"));
            !isAmong(keyword(record.text("effect")), pipeEffects) && std::count(names.begin(), names.end(), name) == 0)
            names.push_back(name);
    return names;
}

/// The presets with a row for the touch voltage on pipelines, and none for telecom lines.
std::vector<std::string> touchPresetsIn(const std::vector<Record>& records) {
    const std::vector<std::string> others = presetsIn(records);
    std::vector<std::string> names;
    for (const Record& record : records)
        if (const std::string name = lowered(record.text("preset"));
            keyword(record.text("effect")) == "pipe_fault" && !name.empty() && name != pipePreset &&
            std::count(others.begin(), others.end(), name) + std::count(names.begin(), names.end(), name) == 0)
            names.push_back(name);
    return names;
}

Limits::Row readRow(const Record& record) {
    Limits::Row row{
        keyword(record.requiredText("effect")), infinity, 0, "V", record.text("confirmed"), record.text("remark")};
    const std::optional<Effect> effect = named<Effect>(effectNames, row.effect);
    if (effect)
        row.unit = nameOf(effectUnits, *effect);
    else if (!isAmong(row.effect, "fault load pipe_fault pipe_load"))
        throw InputError(message("%1: “%2” is not known. Use one of: %3.", record.place("effect"),
                                 record.text("effect"), "fault, load, pipe_fault, pipe_load, " + listOf(effectNames)));
    const std::string unit = record.has("unit") ? record.text("unit") : row.unit;
    const std::optional<double> factor = unitFactor(unit, row.unit);
    if (!factor)
        throw InputError(message("%1: “%2” is no unit for this effect. Use %3.", record.place("unit"), unit, row.unit));
    row.allowed = record.requiredNumber("allowed", {unit, 1e-9, 1e9}) * *factor;
    row.upTo = record.number("up_to_s", {"s", 1e-3, 1e6}).value_or(infinity);
    return row;
}

bool hasRowOn(std::string_view effect, const std::vector<Limits::Row>& rows) {
    return std::any_of(rows.begin(), rows.end(), [&](const Limits::Row& row) { return row.effect == effect; });
}

void addRow(const Record& record, std::vector<Limits::Row>& rows) {
    const Limits::Row row = readRow(record);
    for (const Limits::Row& other : rows)
        if (other.effect == row.effect && other.upTo == row.upTo && other.allowed != row.allowed)
            throw InputError(message("%1: an earlier row gives another limit for the same effect and time. Remove "
                                     "one, or fill in up_to_s.",
                                     record.place()));
    rows.insert(std::partition_point(rows.begin(), rows.end(), [&](const auto& own) { return own.upTo <= row.upTo; }),
                row);
}

void completeForPipes(Limits& limits) {
    static const std::vector<Record> builtIn = recordsOf(builtInSheet("limits"));
    const double forAnyLine = limits.allowed(Effect::LoadVoltage, 0).value_or(infinity);
    for (const Record& record : builtIn)
        if (record.text("preset") == pipePreset && !hasRowOn(record.text("effect"), limits.pipeRows) &&
            (record.text("effect") != "pipe_load" || readRow(record).allowed <= forAnyLine))
            addRow(record, limits.pipeRows);
    Limits onPipes{limits.name, limits.rows};
    std::erase_if(onPipes.rows, [&](const Limits::Row& row) {
        return (row.effect == "load_voltage" && hasRowOn("pipe_load", limits.pipeRows)) ||
               (isAmong(row.effect, "fault_voltage total_voltage") && hasRowOn("pipe_fault", limits.pipeRows));
    });
    for (Limits::Row row : limits.pipeRows) {
        if (row.effect.starts_with("pipe_"))
            row.effect = row.effect == "pipe_fault" ? "fault_voltage" : "load_voltage";
        onPipes.rows.push_back(std::move(row));
    }
    limits.onPipes = std::make_shared<const Limits>(std::move(onPipes));
}

} // namespace

std::vector<std::string> Limits::presetNames() {
    const std::vector<Record> records = recordsOf(builtInSheet("limits"));
    std::vector<std::string> names = presetsIn(records);
    for (const std::string& name : touchPresetsIn(records))
        names.push_back(name);
    return names;
}

Limits Limits::preset(const std::string& name) {
    return read(builtInSheet("limits"), name);
}

Limits Limits::read(const Sheet& sheet, const std::string& preset) {
    const std::vector<Record> records = recordsOf(sheet);
    const std::vector<std::string> presets = presetsIn(records);
    const std::vector<std::string> forTouch = touchPresetsIn(records);
    const bool choosesTouch = std::count(forTouch.begin(), forTouch.end(), lowered(preset)) > 0;
    const bool several = presets.size() > 1;
    if (several && std::count(presets.begin(), presets.end(), "") > 0)
        throw InputError(message("%1 names a preset on some rows only. Fill in the others.", sheet.source));
    if (several && !choosesTouch && std::count(presets.begin(), presets.end(), lowered(preset)) == 0)
        throw InputError(message("%1 has no preset “%2”. It has: %3. Choose one with LIMITS, or keep only one in the "
                                 "table.",
                                 sheet.source, preset, joined(presets, ", ")));
    Limits limits = presets.empty() ? Limits::preset(preset.empty() ? presetNames().front() : preset)
                                    : Limits{several && !choosesTouch ? lowered(preset) : presets.front(), {}};
    const auto hasTouchRow = [](const Record& record) { return keyword(record.text("effect")) == "pipe_fault"; };
    const bool keepsTouch = std::none_of(records.begin(), records.end(), hasTouchRow);
    std::erase_if(limits.pipeRows, [&](const Row& row) { return row.effect != "pipe_fault" || !keepsTouch; });
    for (const Record& record : records) {
        const std::string own = lowered(record.text("preset"));
        const bool isPassedOver =
            forTouch.size() > 1 && std::count(forTouch.begin(), forTouch.end(), own) > 0 && own != lowered(preset);
        if (!isAmong(keyword(record.text("effect")), pipeEffects)) {
            if (own == limits.name)
                addRow(record, limits.rows);
        } else if (own == limits.name || (std::count(presets.begin(), presets.end(), own) == 0 && !isPassedOver)) {
            addRow(record, limits.pipeRows);
        }
    }
    if (choosesTouch && !presets.empty())
        limits.name += " + " + lowered(preset);
    completeForPipes(limits);
    return limits;
}

double Limits::touchVoltageAt(double clearingTime) {
    static const Limits curve = preset(std::string(touchPreset));
    return *curve.onPipes->allowed(Effect::FaultVoltage, clearingTime);
}

bool Limits::lendsToPipes(Effect effect) const {
    const bool isTouch = effect == Effect::FaultVoltage || effect == Effect::TotalVoltage ||
                         (effect == Effect::JointVoltage && !hasRowOn("joint_voltage", pipeRows));
    return isTouch && !hasRowOn("pipe_fault", pipeRows);
}

double Limits::leastOnPipes(double clearingTime) const {
    double least = infinity;
    for (const Effect effect : {Effect::FaultVoltage, Effect::CoatingStress})
        if (!lendsToPipes(effect))
            least = std::min(least, onPipes->allowed(effect, clearingTime).value_or(infinity));
    return least;
}

std::optional<double> Limits::allowed(Effect effect, double clearingTime) const {
    std::string_view wanted = nameOf(effectNames, effect);
    if (!hasRowOn(wanted, rows)) {
        if (effect == Effect::TotalVoltage || effect == Effect::JointVoltage)
            return allowed(Effect::FaultVoltage, clearingTime);
        if (effect > Effect::LoadVoltage || effect == Effect::ArresterCurrent || effect == Effect::Withstand)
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
