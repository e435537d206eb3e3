#include "core/input/missing_units.h"

#include "core/input/power_tags.h"
#include "core/tables/voltage_text.h"

namespace earthreturn {
namespace {

/// The highest number of a voltage cell without a unit. Nothing for any other cell, or a bad one.
std::optional<double> bareVoltageOf(const Record& record) {
    const std::string cell = record.text("voltage");
    if (cell.empty() || record.has("kv") || isUnit(record.unitOf("voltage")) ||
        (!isDigit(cell.back()) && !voltagesNamedIn(cell).empty()))
        return std::nullopt;
    try {
        const std::vector<double> numbers = bareVoltagesIn(cell, {});
        return numbers.empty() ? std::nullopt : std::optional(*std::max_element(numbers.begin(), numbers.end()));
    } catch (const InputError&) {
        return std::nullopt; // it is reported with the other bad cells
    }
}

/// Usual both in streets, as volts, and on pylons, as kilovolts.
bool fitsBothUnits(double number) {
    return isAmong(formatNumber(number), "220 230 240 380 400 415 420 440 480 500 600 690 750 1000");
}

/// The features that one guess was made for.
struct Guessed {
    const Record* first = nullptr;
    std::size_t count = 0;

    void add(const Record& record) {
        first = first ? first : &record;
        ++count;
    }
};

void guessVoltages(std::vector<Feature>& features, std::vector<std::string>& warnings) {
    bool hasVolts = false;
    bool hasKilovolts = false;
    std::vector<Record*> open;
    for (Feature& feature : features) {
        Record& record = feature.attributes;
        const double number = bareVoltageOf(record).value_or(0);
        if (number <= 0 || record.has("railway") || record.has("electrified") ||
            keyword(record.text("system")) == "railway" ||
            isAmong(keyword(record.text("power")), "minor_line minor_cable"))
            continue;
        if (const std::vector<double> named = voltagesNamedIn(record.text("name"));
            std::count(named.begin(), named.end(), 1e3 * number) > 0)
            continue; // its name settles it
        if (fitsBothUnits(number))

            open.push_back(&record);
        else
            (number < leastInVolts ? hasKilovolts : hasVolts) = true;
    }
    if (hasKilovolts && !hasVolts)
        return;
    std::array<Guessed, 2> guesses;
    for (Record* record : open) {
        const bool inVolts = keyword(record->text("power")) == "cable"; // OpenStreetMap's own unit
        record->setUnit("voltage", inVolts ? "V" : "kV");
        guesses[inVolts ? 0 : 1].add(*record);
    }
    for (const auto& [first, count] : guesses)
        if (first)
            warnings.push_back(message("%1: “%2” could be in V or kV, and is read in %3. Features read so: %4. If that "
                                       "is wrong, write the unit in the cell.",
                                       first->place("voltage"), first->text("voltage"), first->unitOf("voltage"),
                                       count));
}

/// No earthed grid of 60 kV or more has a fault current under 100 A, and none has 100 kA.
bool isInKiloamperes(const Record& record) {
    const std::string cell = record.text("fault_a");
    if (cell.empty() || !isDigit(cell.back()) || !record.unitOf("fault_a").empty() ||
        keyword(record.fieldOf("fault_a")).ends_with("_a") || record.has("verified"))
        return false;
    try {
        const PowerTags tags = readPowerTags(record);
        return record.number("fault_a", {"A", 0, infinity}) < 100.0 && tags.voltage >= 60e3 &&
               tags.system.value_or(System::Earthed) == System::Earthed;
    } catch (const InputError&) {
        return false; // likewise reported later
    }
}

} // namespace

std::vector<std::string> guessMissingUnits(std::vector<Feature>& features) {
    std::vector<std::string> warnings;
    guessVoltages(features, warnings);
    Guessed currents;
    for (Feature& feature : features) {
        if (isInKiloamperes(feature.attributes)) {
            feature.attributes.setUnit("fault_a", "kA");
            currents.add(feature.attributes);
        }
    }
    if (currents.first)
        warnings.push_back(message("%1: “%2” is too low for amperes, and is read in kA. Features read so: %3. If that "
                                   "is wrong, write the unit in the cell.",
                                   currents.first->place("fault_a"), currents.first->text("fault_a"), currents.count));
    return warnings;
}

} // namespace earthreturn
