#include "processing/importing/imported.h"

#include "core/tables/coordinates.h"
#include "processing/language.h"
#include "processing/reading/table_files.h"

#include "processing/reading/wkt_table.h"
#include <QRegularExpression>
#include <set>

namespace earthreturn {
namespace {

using Groups = std::vector<std::pair<std::string, TowerChain>>;

/// Where one of these changes along a list, a typical value would not do in its place.
constexpr std::string_view decisiveKeys = "kv voltage kind fault_a clear_s load_a system freq_hz frequency";

std::size_t differentTexts(const TowerChain& towers, const std::string& key) {
    std::set<std::string> texts;
    for (const ListedTower& tower : towers)
        texts.insert(tower.row->text(key));
    return texts.size() - texts.count("");
}

/// In the order in which they first come. A merged cell names only its first row.
Groups groupedBy(const TowerChain& towers, const std::string& key, std::string name) {
    Groups groups;
    std::map<std::string, std::size_t> positions;
    for (const ListedTower& tower : towers) {
        name = tower.row->has(key) ? tower.row->text(key) : name;
        const auto [position, isNew] = positions.emplace(lowered(name), groups.size());
        if (isNew)
            groups.emplace_back(name, TowerChain());
        groups[position->second].second.push_back(tower);
    }
    return groups;
}

/// True where most rows have a name of their own, or where the rows make a shorter line than their names would.
bool namesTowers(const TowerChain& towers) {
    double length = 0;
    for (const auto& group : groupedBy(towers, "name", {}))
        length += lengthOf(group.second);
    return 2 * differentTexts(towers, "name") > towers.size() || lengthOf(towers) < 0.999 * length;
}

/// Which columns tell the line, the circuit and the tower.
struct Roles {
    std::string line;
    std::string circuit;
    std::string number;

    explicit Roles(const TowerChain& towers) {
        const auto firstOf = [&](std::initializer_list<const char*> keys, std::size_t leastDifferent) {
            const auto* const found = std::find_if(keys.begin(), keys.end(), [&](const char* key) {
                return key != line && differentTexts(towers, key) >= leastDifferent;
            });
            return found == keys.end() ? std::string() : *found;
        };
        line = firstOf({"line", "name"}, 1);
        if (line == "name" && namesTowers(towers))
            line.clear();
        circuit = firstOf({"circuit", "circuit_id", "circuit_no", "回路", "回路号", "stromkreis", "circuito"}, 2);
        // Under any other name, "tower" is the type.
        const bool towerIsNumber = keyword(towers.front().row->fieldOf("tower")) == "tower";
        number = firstOf({"number", towerIsNumber ? "tower" : "number", "name", "ref", "stake", "serial", "id"}, 2);
    }
};

/// The columns that are the same all along, and so describe the line. `changing` gets the names of the others.
std::map<std::string, std::string> attributesOf(const TowerChain& chain,
                                                const std::function<bool(const std::string&)>& isAttribute,
                                                std::set<std::string>& changing) {
    std::map<std::string, std::string> attributes;
    std::set<std::string> differ;
    for (const ListedTower& tower : chain)
        for (const auto& [key, text] : tower.row->entries())
            if (isAttribute(key) && attributes.emplace(key, text).first->second != text && differ.insert(key).second)
                changing.insert(isAmong(key, decisiveKeys) ? "" : tower.row->fieldOf(key));
    std::erase_if(attributes, [&](const auto& entry) { return differ.contains(entry.first); });
    for (const Record::Cell& cell : chain.front().row->cells())
        if (attributes.contains(cell.heading.key) || isAmong(cell.heading.key, decisiveKeys))
            cell.noteUse(cell.heading.key);
    return attributes;
}

/// A feature for each run of spans with the same decisive values. A span takes those of its first tower.
void addStretches(const std::string& name, const TowerChain& chain, std::map<std::string, std::string> attributes,
                  Imported& imported) {
    const auto add = [&](const ListedTower& tower) {
        imported.lines.back().points.push_back(tower.place);
        imported.lines.back().towers.push_back(tower.number.empty() ? tower.row->place() : tower.number);
    };
    for (std::size_t k = 0; k + 1 < chain.size(); ++k) {
        for (const auto& [key, text] : chain[k].row->entries())
            if (isAmong(key, decisiveKeys))
                attributes[key] = text;
        if (k == 0 || attributes != imported.lines.back().attributes) {
            imported.lines.push_back({name, {}, attributes});
            add(chain[k]);
        }
        add(chain[k + 1]);
    }
}

} // namespace

void addLinesOf(TowerList list, TowerOrder order, Imported& imported) {
    const Roles roles(list.towers);
    for (ListedTower& tower : list.towers)
        tower.number = tower.row->text(roles.number);
    const auto isAttribute = [&](const std::string& key) {
        return key != roles.line && key != roles.number && key != roles.circuit && !key.starts_with('#') &&
               !isAmong(key, "serial stake") && !list.isPartOfPlace(key);
    };
    std::map<std::string, std::string> above; // the attributes of the line before
    for (const auto& [lineName, ofLine] : groupedBy(list.towers, roles.line, list.title)) {
        // Circuits are separate lines only where each lists the towers anew.
        const bool listsAnew = roles.number.empty() || differentTexts(ofLine, roles.number) < ofLine.size();
        const Groups circuits = groupedBy(ofLine, listsAnew ? roles.circuit : "", {});
        std::set<std::string> changing;
        for (const auto& [circuit, rows] : circuits) {
            const std::string name = joined({lineName, circuits.size() > 1 ? circuit : ""}, " ");
            for (const TowerChain& chain : chainsOf(name, rows, order, imported.remarks)) {
                if (lengthOf(chain) <= 0)
                    throw InputError(message("%1: “%2” has only one place. Add its other towers, or correct the name.",
                                             chain.front().row->place(), name));
                std::map<std::string, std::string> attributes = attributesOf(chain, isAttribute, changing);
                if (list.isFileName && lineName == list.title && !rows.front().row->has(roles.line))
                    attributes["file"] = name;
                for (const std::string& key : split(decisiveKeys, ' '))
                    if (std::none_of(chain.begin(), chain.end(),
                                     [&](const ListedTower& own) { return own.row->has(key); }) &&
                        above.contains(key))
                        imported.remarks.push_back(message("“%1” has nothing in the column “%2”. If it shares a merged "
                                                           "cell with the line above, write the value out.",
                                                           name, key));
                addStretches(name, chain, attributes, imported);
                above = imported.lines.back().attributes;
            }
        }
        changing.erase("");
        for (const std::string& column : changing)
            imported.remarks.push_back(
                message("The column “%1” changes along “%2”, and is left out.", column, lineName));
    }
}

Imported readTowerLists(const QString& path, const Inputs& inputs) {
    const Progress& progress = inputs.reading()->progress;
    const std::vector<std::string> chosen = inputs.words("LAYERS");
    std::vector<Sheet> sheets;
    for (const std::string& name : chosen.empty() ? std::vector<std::string>{""} : chosen)
        for (Sheet& sheet : readTableFile(path, qs(name), *inputs.reading()))
            sheets.push_back(std::move(sheet));
    if (std::any_of(sheets.begin(), sheets.end(), holdsWkt))
        return readFeatures(path, openWktTable(sheetThat(holdsWkt, std::move(sheets), *inputs.reading()), progress),
                            inputs);
    Imported imported{sheets.front().source};
    for (Sheet& sheet : sheets) {
        inputs.mapColumnsOf("INPUT", sheet);
        if (!PlaceTable::fits(sheet)) {
            imported.remarks.push_back(message("%1 has no coordinate columns, and is left out.", sheet.source));
            continue;
        }
        const PlaceTable table(sheet, inputs.has("CONTROL_POINTS"), progress);
        sheet.rows = {};
        const auto kind = std::tuple(table.inDegrees(), table.mayBeSwapped(), table.unit());
        if (!imported.lines.empty() && kind != std::tie(imported.inDegrees, imported.mayBeSwapped, imported.unit))
            throw InputError(message(
                "%1 has another kind of coordinates than the sheets before it. Import it on its own.", sheet.source));
        std::tie(imported.inDegrees, imported.mayBeSwapped, imported.unit) = kind;
        imported.remarks.insert(imported.remarks.end(), table.remarks().begin(), table.remarks().end());
        TowerList list{sheet.name,
                       qs(sheet.name) == QFileInfo(path).completeBaseName(),
                       {},
                       [&](const std::string& key) { return table.isPartOfPlace(key); }};
        forEachInput(table.rows(), [&](const Record& row) {
            progress.check();
            const auto [east, north] = table.placeOf(row);
            list.towers.push_back({&row, {east, north}});
            for (const char* key : {"zone", "utm_zone", "huso", "fuso"})
                if (!table.inDegrees() && row.has(key) && isDigit(row.text(key).front()))
                    imported.zones.insert(qs(row.text(key)).section(QRegularExpression("\\D"), 0, 0).toInt());
        });
        addLinesOf(std::move(list), inputs.choice<TowerOrder>("ORDER", towerOrderNames), imported);
    }
    if (imported.lines.empty())
        throw InputError(
            message("%1 has no header row with the columns %2. Add or rename them, or map them with COLUMNS.",
                    imported.place, "longitude, latitude / easting, northing / x, y"));
    return imported;
}

} // namespace earthreturn
