#include "core/study/power_tags.h"

namespace earthreturn {
namespace {

bool isOneOf(const std::string& word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::vector<std::string> entriesOf(const Record& record, std::string_view key) {
    std::vector<std::string> entries;
    for (const std::string& entry : split(replaced(record.text(key), "/", ";"), ';'))
        if (!isOneOf(keyword(entry), {"", "unknown", "low", "medium", "high", "no", "none", "fixme"}))
            entries.push_back(trimmed(entry));
    return entries;
}

std::optional<double> highestOf(const std::vector<double>& values) {
    return values.empty() ? std::nullopt : std::optional(*std::max_element(values.begin(), values.end()));
}

/// The highest number that stands before "kV" or "千伏".
std::optional<double> voltageInName(const std::string& name) {
    const std::string text = replaced(replaced(lowered(name), "千伏", "kv"), " kv", "kv");
    double highest = 0;
    for (std::size_t end = text.find("kv", 1); end != std::string::npos; end = text.find("kv", end + 1)) {
        std::size_t start = text.find_last_not_of("0123456789.", end - 1) + 1;
        start = std::min(text.find_first_not_of('.', start), end);
        const std::string digits = text.substr(start, end - start);
        if (!digits.empty() && digits.size() < 6 && std::count(digits.begin(), digits.end(), '.') < 2)
            highest = std::max(highest, parseQuantity(digits, {}, name) * 1e3);
    }
    return highest > 0 && highest <= 1.5e6 ? std::optional(highest) : std::nullopt;
}

std::vector<double> readFrequencies(const Record& record) {
    std::vector<double> frequencies;
    if (const std::optional<double> own = record.number("freq_hz", frequencyRange))
        frequencies.push_back(*own);
    else
        for (const std::string& entry : entriesOf(record, "frequency"))
            frequencies.push_back(
                keyword(entry) == "dc" ? 0 : parseQuantity(entry, frequencyRange, record.place("frequency")));
    if (const std::optional<double> highest = highestOf(frequencies); highest > 0.0)
        checked(*highest, {"Hz", 10, 1000}, record.place(record.has("freq_hz") ? "freq_hz" : "frequency"));
    return frequencies;
}

} // namespace

/// OpenStreetMap gives volts, but many extracts hold kilovolts. No line is built for 1,200 kV or more.
std::vector<double> readVoltages(const Record& record, bool lowVoltageIsLikely) {
    if (const std::optional<double> kilovolts = record.number("kv", {"kV", 0, 1500}); kilovolts > 0.0)
        return {std::round(*kilovolts * 1e3)};
    std::vector<double> voltages;
    for (const std::string& entry : entriesOf(record, "voltage")) {
        double value = parseQuantity(entry, {"V", 0, 1.5e6}, record.place("voltage"));
        const bool bare = entry.back() >= '0' && entry.back() <= '9';
        if (bare && value < (lowVoltageIsLikely ? 100 : 1200))
            value *= 1e3;
        if (value >= 1 && std::count(voltages.begin(), voltages.end(), std::round(value)) == 0)
            voltages.push_back(std::round(value));
    }
    return voltages;
}

PowerTags readPowerTags(const Record& record) {
    PowerTags tags;
    const std::string system = keyword(record.text("system"));
    const std::string electrified = keyword(record.text("electrified"));
    const std::string name = record.text("name");
    if (isOneOf(system, {"resonant", "resonant_earthed"}))
        tags.system = System::Isolated;
    else if (system != "dc")
        tags.system = record.choice<System>("system", systemNames);
    if (!tags.system && !record.has("power") && (record.has("railway") || !electrified.empty()))
        tags.system = System::Railway;
    const bool railway = tags.system == System::Railway;
    tags.unelectrified = railway && electrified == "no";

    tags.voltages = readVoltages(record, railway || keyword(record.text("power")) == "minor_line");
    if (const std::optional<double> named = tags.voltages.empty() ? voltageInName(name) : std::nullopt) {
        tags.voltages = {std::round(*named)};
        tags.voltageFromName = true;
    }
    tags.voltage = highestOf(tags.voltages);
    tags.frequencies = readFrequencies(record);
    tags.frequency = highestOf(tags.frequencies);
    const auto nameHas = [&](const char* word) { return name.find(word) != std::string::npos; };
    const bool looksDirect =
        nameHas("直流") || nameHas("HVDC") || nameHas("±") ||
        (railway && (isOneOf(electrified, {"rail", "4th_rail"}) || tags.voltage.value_or(infinity) <= 3000));
    tags.directCurrent = system == "dc" || (tags.frequency ? *tags.frequency == 0 : looksDirect);
    tags.underground = keyword(record.text("power")) == "cable" ||
                       isOneOf(keyword(record.text("location")), {"underground", "underwater", "submarine"}) ||
                       record.number("height_m", heightRange).value_or(1) < 0;
    return tags;
}

} // namespace earthreturn
