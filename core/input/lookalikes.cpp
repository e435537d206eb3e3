#include "core/input/lookalikes.h"
#include "core/input/owners_words.h"
#include "core/tables/field_map.h"

namespace earthreturn {
namespace {

/// How the names of columns for one input tend to look. Lists are parted by spaces.
struct Likeness {
    Side side;
    Unknown unknown;
    bool isNumber;
    std::string_view parts; ///< Anywhere in the name.
    std::string_view words; ///< As a word of the name, or as the unit of the value.
};

constexpr std::string_view faultParts = "fault shortc kurzschl erdschl courtc cortoc 短路 故障电流";
constexpr std::string_view faultWords = "ik ikmax isc icc sk ssc scc sc slg lg ka";
constexpr std::array<Likeness, 13> likenesses{
    {{Side::Power, Unknown::Voltage, true, "volt kv spann spg tensi 电压", "u un v vn unom vnom"},
     {Side::Power, Unknown::FaultCurrent, true, faultParts, faultWords},
     {Side::Power, Unknown::ClearingTime, true, "clear trip prottime protectiontime abschalt 切除", "ms"},
     {Side::Power, Unknown::LoadCurrent, true, "load ampac betriebsstrom nennstrom 负荷 载流", "amp amps imax inom"},
     {Side::Power, Unknown::Frequency, true, "freq 频率", "hz"},
     {Side::Power, Unknown::EarthWire, false, "earthw groundw shieldw opgw erdseil 地线", ""},
     {Side::Power, Unknown::Footing, true, "footing 接地电阻", ""},
     {Side::Telecom, Unknown::Kind, true, "diam durchm pressure druck maop 管径 压力", "nps dn"},
     {Side::Telecom, Unknown::Kind, false, "substance commodity coating", ""},
     {Side::Telecom, Unknown::PipeDiameter, true, "diam durchm size 管径 直径", "nps dn od dia"},
     {Side::Telecom, Unknown::Coating, false, "coat umhüll umhuell 防腐", ""},
     {Side::Telecom, Unknown::Balance, true, "balanc symmetr 平衡", "lcl"},
     {Side::Substation, Unknown::FaultCurrent, true, faultParts, faultWords}}};

std::string warningOn(const Record::Cell& cell, Unknown unknown, Side side) {
    constexpr std::array mappings{"POWER_FIELDS", "TELECOM_FIELDS", "SUBSTATION_FIELDS"};
    const char* mapping = mappings[static_cast<std::size_t>(side)];
    const std::string dismissal = message("%1=%2,%3", mapping, unusedKey, cell.field);
    if (unknown == Unknown::Kind)
        return message("%1: the column “%2” is not used, but it looks like that of a pipeline, and the lines are taken "
                       "for telecom lines. They cannot pass until you map their diameter to diam_mm in %3, give their "
                       "kind, or dismiss the column with “%4”.",
                       cell.column->place(), cell.field, mapping, dismissal);
    const char* key = side == Side::Substation          ? "ik3_a / ik1_a"
                      : unknown == Unknown::PowerHeight ? "location"
                                                        : nameOf(unknownNames, unknown);
    return message("%1: the column “%2” is not used, but it looks as if it gives %3, for which another value stands "
                   "in. Its lines cannot pass until you map it in %4, or dismiss it with “%5”.",
                   cell.column->place(), cell.field, key, mapping, dismissal);
}

} // namespace

std::vector<Unknown> inputsResembledBy(const std::string& column, const std::string& text, Side side) {
    std::vector<std::string> words = wordsOfHeading(column);
    const auto hasWordOf = [&](std::string_view list) {
        return std::any_of(words.begin(), words.end(), [&](const std::string& word) { return isAmong(word, list); });
    };
    if (text.empty() || words.empty() || isAmong(words.back(), "id date year datum jahr source count"))
        return {};
    if (isDigit(text.front()))
        words.push_back(lowered(trimmed(text.substr(text.find_last_of("0123456789") + 1))));
    const std::string name = compactHeading(column);
    std::vector<Unknown> resembled;
    for (const Likeness& likeness : likenesses) {
        if (likeness.side != side || (likeness.isNumber && !hasDigit(text)))
            continue;
        const std::vector<std::string> parts = split(likeness.parts, ' ');
        if (hasWordOf(likeness.words) || std::any_of(parts.begin(), parts.end(), [&](const std::string& part) {
                return name.find(part) != std::string::npos;
            }))
            resembled.push_back(likeness.unknown);
    }
    if (side == Side::Power && meansUnderground(text))
        resembled.push_back(Unknown::PowerHeight);
    if (side == Side::Telecom && meansPipeline(text))
        resembled.push_back(Unknown::Kind);
    return resembled;
}

void noteLookalikes(const std::vector<const Feature*>& features, Side side, Line& line) {
    std::set<std::pair<const Column*, std::string>> seen; // one number of a column is as good as another
    for (const Feature* feature : features) {
        for (const Record::Cell& cell : feature->attributes.cells()) {
            if (!cell.column || cell.heading.key.empty() || cell.column->isUsed() ||
                !seen.emplace(cell.column.get(), hasDigit(cell.text) ? "" : cell.text).second)
                continue;
            for (const Unknown unknown : inputsResembledBy(cell.field, cell.withUnit(), side))
                line.lookalikes.emplace_back(unknown, warningOn(cell, unknown, side));
        }
    }
}

} // namespace earthreturn
