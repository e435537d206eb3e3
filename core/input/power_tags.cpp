#include "core/input/power_tags.h"

#include "core/input/field_ranges.h"
#include "core/input/owners_words.h"
#include "core/tables/voltage_text.h"

namespace earthreturn {
namespace {

std::optional<double> highestOf(const std::vector<double>& values) {
    return values.empty() ? std::nullopt : std::optional(*std::max_element(values.begin(), values.end()));
}

std::vector<double> readFrequencies(const Record& record) {
    std::vector<double> frequencies;
    if (const std::optional<double> own = record.number("freq_hz", frequencyRange))
        frequencies.push_back(*own);
    else
        for (const std::string& entry :
             split(replaced(replaced(record.text("frequency"), "16 2/3", "16⅔"), "/", ";"), ';'))
            if (!entry.empty() && !isAmong(keyword(entry), "unknown low medium high no none fixme ac"))
                frequencies.push_back(
                    keyword(entry) == "dc" ? 0 : parseQuantity(entry, frequencyRange, record.place("frequency")));
    for (const char* key : {"kv", "voltage"})
        if (const std::string named = frequencyNamedIn(record.text(key)); frequencies.empty() && !named.empty())
            frequencies.push_back(parseQuantity(named, alternatingRange, record.place(key)));
    if (const std::optional<double> highest = highestOf(frequencies); highest > 0.0)
        checked(*highest, alternatingRange, record.place(record.has("freq_hz") ? "freq_hz" : "frequency"));
    return frequencies;
}

/// The fields go before the name, and the surest of them first.
bool carriesDirectCurrent(const Record& record, const PowerTags& tags) {
    const std::optional<Current> ofSystem = record.has("system") ? currentIn(record.text("system")) : std::nullopt;
    if (ofSystem == Current::Direct || tags.frequency)
        return ofSystem == Current::Direct || tags.frequency == 0.0;
    const bool railway = tags.system == System::Railway;
    if (ofSystem || (tags.system && !railway))
        return false;
    for (const char* key : {"kv", "voltage", "current", "current_type", "ac_dc", "acdc", "stromart", "交直流",
                            "volt_class", "line_type", "type", "类型"})
        if (const Record::Cell* cell = record.find(key))
            if (const std::optional<Current> current = currentIn(cell->text)) {
                cell->noteUse("system");
                return current == Current::Direct;
            }
    return namesDirectCurrent(record.text("name")) ||
           (railway &&
            (isAmong(keyword(record.text("electrified")), "rail 4th_rail") || tags.voltage.value_or(infinity) <= 3000));
}

std::vector<double> voltagesIn(const Record& record, const char* key, bool lowVoltageIsLikely) {
    if (!record.has(key))
        return {};
    const std::string cell = record.text(key);
    std::vector<double> found = voltagesNamedIn(cell);
    const std::string unit = record.unitOf(key).empty() && key[0] == 'k' ? "kV" : record.unitOf(key);
    const std::optional<double> factor = unitFactor(unit, "V");
    for (const double number : found.empty() ? bareVoltagesIn(cell, record.place(key)) : std::vector<double>()) {
        const double guess = number < (lowVoltageIsLikely ? 100 : leastInVolts) ? 1e3 : 1;
        const bool isGrouped =
            number > (factor > 1.0 ? leastInVolts : 999) && cell.find_first_of(".,") != std::string::npos;
        const double volts = isGrouped ? 1 : factor.value_or(guess); // for each of its unit
        if (record.fieldOf(key) != "kv")
            record.find(key)->noteUse(key, volts > 1 ? "kV" : "V");
        found.push_back(1e3 * checked(number * volts / 1e3, {"kV", 0, 1500}, record.place(key)));
    }
    std::vector<double> voltages;
    for (const double volts : found)
        if (volts >= 1 && std::count(voltages.begin(), voltages.end(), std::round(volts)) == 0)
            voltages.push_back(std::round(volts));
    return voltages;
}

/// Those of its name, or else of its folder's. A file's name does not count.
std::vector<double> namedVoltagesOf(const Record& record) {
    std::vector<double> named = voltagesNamedIn(record.text("name") == record.text("file") ? "" : record.text("name"));
    const std::vector<std::string> folders = split(record.text("folder"), '\\');
    for (auto folder = folders.rbegin(); folder != folders.rend() && named.empty(); ++folder)
        named = voltagesNamedIn(*folder);
    return named;
}

/// The lowest voltage that the name or a second field gives, where that is far above the one that is used.
std::optional<double> rivalOf(double voltage, const Record& record, bool lowVoltageIsLikely) {
    std::vector<double> others;
    try {
        others = voltagesIn(record, record.has("kv") && record.has("voltage") ? "voltage" : "", lowVoltageIsLikely);
    } catch (const InputError&) { // kv has made it needless
        others.clear();
    }
    if (highestOf(others) > 1.5 * voltage)
        return highestOf(others);
    others = voltagesNamedIn(record.text("name") == record.text("file") ? "" : record.text("name"));
    const auto lowest = std::min_element(others.begin(), others.end());
    return lowest != others.end() && *lowest > 1.5 * voltage ? std::optional(*lowest) : std::nullopt;
}

} // namespace

std::vector<double> readVoltages(const Record& record, bool lowVoltageIsLikely) {
    std::vector<double> voltages = voltagesIn(record, "kv", lowVoltageIsLikely);
    return voltages.empty() ? voltagesIn(record, "voltage", lowVoltageIsLikely) : voltages;
}

PowerTags readPowerTags(const Record& record) {
    PowerTags tags;
    const std::string system = keyword(record.text("system"));
    const std::string electrified = keyword(record.text("electrified"));
    if (isAmong(system, "resonant resonant_earthed"))
        tags.system = System::Isolated;
    else if (!system.empty() && !currentIn(system))
        tags.system = record.choice<System>("system", systemNames);
    if (!tags.system && !record.has("power") && (record.has("railway") || !electrified.empty()))
        tags.system = System::Railway;
    const bool railway = tags.system == System::Railway;
    tags.unelectrified = railway && electrified == "no";

    const std::string power = keyword(record.text("power"));
    tags.isMinor = isAmong(power, "minor_line minor_cable");
    const bool lowVoltageIsLikely = railway || tags.isMinor;
    tags.voltages = readVoltages(record, lowVoltageIsLikely);
    if (!tags.voltages.empty()) {
        tags.rivalVoltage = rivalOf(*highestOf(tags.voltages), record, lowVoltageIsLikely);
    } else if (const std::optional<double> named = highestOf(namedVoltagesOf(record))) {
        tags.voltages = {*named};
        tags.voltageFromName = true;
    }
    tags.voltage = highestOf(tags.voltages);
    tags.frequencies = readFrequencies(record);
    tags.frequency = highestOf(tags.frequencies);
    tags.directCurrent = carriesDirectCurrent(record, tags);
    tags.underground = (isAmong(power, "cable minor_cable") && keyword(record.text("location")) != "overhead") ||
                       record.number("height_m", heightRange).value_or(saysUnderground(record) ? -1 : 1) < 0 ||
                       isAmong(keyword(record.text("location")), "underground underwater submarine");
    if (const std::string cell = record.text(record.has("kv") ? "kv" : "voltage"); !strangeWordsIn(cell).empty())
        tags.strangeVoltage = cell;
    constexpr double highestSingleWire = 35e3; // V; above it, cables=1 is a slip
    if (!power.empty() && record.text("cables") == "1" && !tags.system && !tags.underground &&
        tags.voltage <= highestSingleWire)
        tags.system = System::Swer;
    return tags;
}

} // namespace earthreturn
