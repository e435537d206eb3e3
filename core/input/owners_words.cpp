#include "core/input/owners_words.h"

#include <algorithm>

namespace earthreturn {
namespace {

constexpr std::string_view undergroundWords =
    "underground buried submarine underwater ug ugc erdkabel unterirdisch erdverlegt souterrain souterraine "
    "subterránea subterráneo interrato 地下 直埋 埋地 地下电缆";
constexpr std::string_view pipelineWords =
    "pipeline pipelines gasleitung rohrleitung gazoduc oléoduc gasoducto oleoducto 输气管道 输油管道 燃气管道 油气管道";
constexpr std::string_view neutralWords =
    "ac dc hvac hvdc cable line direct laid transmission distribution natural gas oil crude water steel";

bool saysYes(const std::string& text) {
    return isAmong(keyword(text), "yes y true 1 ja oui 是");
}

/// True where a cell has one of `telling` and no unknown word, or says yes under such a heading. It then gives `key`.
bool anyCellSays(const Record& record, std::string_view telling, const char* key) {
    constexpr std::size_t longest = 60; // bytes; more is a remark
    const auto tells = [&](const std::string& word) { return isAmong(word, telling); };
    const auto isKnown = [](const std::string& word) {
        return isAmong(word, undergroundWords) || isAmong(word, pipelineWords) || isAmong(word, neutralWords);
    };
    const auto saysSo = [&](const Record::Cell& cell) {
        if (tells(cell.heading.key))
            return saysYes(cell.text);
        if (cell.heading.key.empty() || cell.heading.key == "name" || cell.text.size() > longest || hasDigit(cell.text))
            return false;
        const std::vector<std::string> words = wordsOf(cell.text);
        return std::any_of(words.begin(), words.end(), tells) && std::all_of(words.begin(), words.end(), isKnown);
    };
    const auto cell = std::find_if(record.cells().begin(), record.cells().end(), saysSo);
    if (cell != record.cells().end())
        cell->noteUse(key);
    return cell != record.cells().end();
}

} // namespace

bool saysUnderground(const Record& record) {
    const std::string location = keyword(record.text("location"));
    return !isAmong(location, "overhead overground") && anyCellSays(record, undergroundWords, "location");
}

bool saysPipeline(const Record& record) {
    const auto givesPressure = [](const Record::Cell& cell) {
        const std::vector<std::string> words = wordsOfHeading(cell.field);
        const bool gives = !cell.heading.key.empty() && std::any_of(words.begin(), words.end(), [](const auto& word) {
            return isAmong(word, "pressure maop mop druck betriebsdruck bar psi psig mpa 压力 设计压力");
        });
        if (gives)
            cell.noteUse("kind");
        return gives;
    };
    return anyCellSays(record, pipelineWords, "kind") ||
           (record.has("diameter") && std::any_of(record.cells().begin(), record.cells().end(), givesPressure));
}

const Record::Cell* cellOfRetirement(const Record& record) {
    constexpr std::string_view retired =
        "retired inactive abandoned disused razed decommissioned dismantled removed out_of_service not_in_service "
        "stillgelegt außer_betrieb ausser_betrieb hors_service fuera_de_servicio 退役 停运 报废 拆除";
    for (const char* key : {"status", "railway"})
        if (isAmong(keyword(record.text(key)), retired))
            return record.find(key);
    if (isAmong(keyword(record.text("status")), "existing planned")) // the user has overruled the tags
        return nullptr;
    for (const char* key : {"disused", "abandoned"})
        if (saysYes(record.text(key)))
            return record.find(key);
    for (const char* key : {"disused:power", "abandoned:power"})
        if (!record.has("power") && !record.text(key).empty())
            return record.find(key);
    return nullptr;
}

std::string usualCoatingFor(std::string_view text) {
    // Tar goes first, since "coal tar epoxy" is a tar.
    constexpr std::array<std::array<std::string_view, 2>, 4> kinds{
        {{"bitumen", "tar coaltar cte asphalt bitumen bituminous bitume teer 沥青 石油沥青 环氧煤沥青 煤焦油瓷漆"},
         {"polyethylene", "pe lpe pp lpp hdpe mdpe polyethylene polyethylen polythene polypropylene 聚乙烯"},
         {"epoxy", "fbe epoxy epoxid 环氧粉末 熔结环氧"},
         {"bare", "bare uncoated blank 裸管"}}};
    const std::vector<std::string> words = wordsOfHeading(lowered(text));
    for (const auto& [name, usual] : kinds)
        for (const std::string& word : words)
            if (isAmong(word, usual))
                return std::string(name);
    return {};
}

} // namespace earthreturn
