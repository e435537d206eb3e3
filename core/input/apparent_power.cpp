#include "core/input/apparent_power.h"

#include "core/input/power_tags.h"

namespace earthreturn {
namespace {

void convert(Record& record, const char* key, bool isSubstation) {
    const PowerTags tags = readPowerTags(record);
    const bool isSinglePhase = tags.system == System::Railway || tags.system == System::Swer ||
                               tags.frequency.value_or(50) < 45; // the railways' own grid
    if (tags.voltages.size() != 1 || tags.voltageFromName ||
        (isSubstation && isAmong(formatNumber(*tags.voltage), "15000 25000 27500")))
        return;
    const double current =
        record.requiredNumber(key, {"MVA", 0, infinity}) * 1e6 / (*tags.voltage * (isSinglePhase ? 1 : std::sqrt(3)));
    const std::string field = record.fieldOf(key);
    record.erase(key);
    record.set({key, "A"}, field, exactNumber(current), DecimalMark::Point);
}

} // namespace

void convertApparentPowers(std::vector<Feature>& features, bool areSubstations) {
    using Keys = std::array<const char*, 2>;
    for (Feature& feature : features) {
        for (const char* key : areSubstations ? Keys{"ik3_a", "ik1_a"} : Keys{"fault_a", "load_a"}) {
            try {
                if (const Record::Cell* cell = feature.attributes.find(key); cell && unitFactor(cell->unit(), "MVA"))
                    convert(feature.attributes, key, areSubstations);
            } catch (const InputError&) {
                continue; // it is reported with the other bad cells
            }
        }
    }
}

} // namespace earthreturn
