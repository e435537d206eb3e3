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

/// True where the text has one of `telling`, and no word that is unknown.
bool means(const std::string& text, std::string_view telling) {
    constexpr std::size_t longest = 60; // bytes; more is a remark
    if (text.size() > longest || hasDigit(text))
        return false;
    const auto isKnown = [](const std::string& word) {
        return isAmong(word, undergroundWords) || isAmong(word, pipelineWords) || isAmong(word, neutralWords);
    };
    const std::vector<std::string> words = wordsOf(text);
    return std::all_of(words.begin(), words.end(), isKnown) &&
           std::any_of(words.begin(), words.end(), [&](const std::string& word) { return isAmong(word, telling); });
}

/// True for a heading such as "TYPE" or "Line construction", which describes the line itself. "Crossing" does not.
bool describesLine(const Record::Cell& cell) {
    const std::vector<std::string> words = wordsOfHeading(cell.field);
    return cell.heading.key == "location" ||
           (!cell.heading.key.empty() && std::all_of(words.begin(), words.end(), [](const std::string& word) {
               return isAmong(word, "type typ tipo class category construction placement position installation laying "
                                    "description line asset feature facility system cable of art bauart lage verlegung "
                                    "leitungsart 类型 线路类型 敷设方式 架设方式");
           }));
}

/// True where a cell that describes the line means one of `telling`, or says yes under such a heading. It then gives
/// `key`.
bool anyCellSays(const Record& record, std::string_view telling, const char* key) {
    const auto cell = std::find_if(record.cells().begin(), record.cells().end(), [&](const Record::Cell& one) {
        return isAmong(one.heading.key, telling) ? saysYes(one.text) : means(one.text, telling) && describesLine(one);
    });
    if (cell != record.cells().end())
        cell->noteUse(key);
    return cell != record.cells().end();
}

} // namespace

bool meansUnderground(const std::string& text) {
    return means(text, undergroundWords);
}

bool meansPipeline(const std::string& text) {
    return means(text, pipelineWords);
}

bool saysUnderground(const Record& record) {
    const std::string location = keyword(record.text("location"));
    return !isAmong(location, "overhead overground") && anyCellSays(record, undergroundWords, "location");
}

bool saysPipeline(const Record& record) {
    const auto isOfPipe = [](const Record::Cell& cell) {
        const std::vector<std::string> words = wordsOfHeading(cell.field);
        const bool gives = !cell.heading.key.empty() && std::any_of(words.begin(), words.end(), [](const auto& word) {
            return isAmong(word, "coating commodity substance 防腐层 pressure maop mop druck betriebsdruck bar psi "
                                 "psig mpa 压力 设计压力");
        });
        if (gives)
            cell.noteUse("kind");
        return gives;
    };
    return anyCellSays(record, pipelineWords, "kind") ||
           (record.has("diameter") && std::any_of(record.cells().begin(), record.cells().end(), isOfPipe));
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
    constexpr std::array<std::array<std::string_view, 2>, 3> kinds{
        {{"bitumen", "tar coaltar cte asphalt bitumen bituminous bitume teer 沥青 石油沥青 环氧煤沥青 煤焦油瓷漆"},
         {"polyethylene", "pe lpe pp lpp hdpe mdpe polyethylene polyethylen polythene polypropylene 聚乙烯"},
         {"epoxy", "fbe epoxy epoxid 环氧粉末 熔结环氧"}}};
    if (isAmong(keyword(text), "bare_steel uncoated 裸管"))
        return "bare";
    std::vector<std::string> named;
    for (const auto& [name, usual] : kinds)
        for (const std::string& word : wordsOfHeading(lowered(text)))
            if (isAmong(word, usual) && (named.empty() || named.back() != name))
                named.emplace_back(name);
    if (named.size() == 2 && named.back() == "epoxy") // coal tar epoxy is a tar, and epoxy under a jacket is a primer
        named.pop_back();
    return named.size() == 1 ? named.front() : std::string();
}

} // namespace earthreturn
