#include "processing/importing/imported.h"

#include "core/tables/angle.h"

#include <QRegularExpression>
#include <set>

namespace earthreturn {
namespace {

using Rows = std::vector<const Record*>;

struct Columns {
    std::string east;
    std::string north;
};

Columns coordinateColumns(const Sheet& sheet) {
    for (const Columns& columns : {Columns{"longitude", "latitude"}, {"easting", "northing"}, {"x", "y"}})
        if (hasColumns(sheet, {columns.east, columns.north}))
            return columns;
    return {};
}

bool looksLikeDegrees(const std::vector<Record>& rows, const Columns& columns) {
    return std::all_of(rows.begin(), rows.end(), [&](const Record& row) {
        try {
            return std::abs(parseAngle(row.text(columns.east), "")) +
                       std::abs(parseAngle(row.text(columns.north), "")) <=
                   360;
        } catch (const InputError&) {
            return !row.has(columns.east);
        }
    });
}

std::string firstColumnOf(const std::vector<Record>& rows, std::initializer_list<const char*> keys) {
    for (const char* key : keys)
        if (std::any_of(rows.begin(), rows.end(), [&](const Record& row) { return row.has(key); }))
            return key;
    return {};
}

bool allDiffer(const std::vector<Record>& rows, const std::string& key) {
    std::set<std::string> seen;
    return std::all_of(rows.begin(), rows.end(),
                       [&](const Record& row) { return row.has(key) && seen.insert(row.text(key)).second; });
}

/// Sorts N2 before N10, and 12 before 12+1 and 12A.
QString sortKey(const std::string& label) {
    QString key;
    for (auto parts = QRegularExpression(R"((\d+)|\D)").globalMatch(QString::fromStdString(label)); parts.hasNext();) {
        const QRegularExpressionMatch part = parts.next();
        key += part.captured(1).isEmpty() ? (key.isEmpty() ? "" : part.captured().toLower())
                                          : part.captured().rightJustified(12, '0');
    }
    return key;
}

double lengthOf(const Polyline& points) {
    double length = 0;
    for (std::size_t k = 1; k < points.size(); ++k)
        length += norm(points[k] - points[k - 1]);
    return length;
}

class SheetReader {
public:
    SheetReader(const Sheet& sheet, const Columns& columns, bool onLocalGrid)
        : m_columns(columns), m_rows(readRecords(sheet, {columns.east, columns.north})),
          m_name(firstColumnOf(m_rows, {"line", "name"})), m_number(firstColumnOf(m_rows, {"number", "tower"})),
          m_inDegrees(columns.east == "longitude" ||
                      (columns.east == "x" && !onLocalGrid && looksLikeDegrees(m_rows, columns))) {
        if (m_name == "name" && allDiffer(m_rows, m_name)) // they name the towers, not the line
            m_number = std::exchange(m_name, {});
        else if (m_name == "line" && m_number.empty())
            m_number = firstColumnOf(m_rows, {"name"});
    }

    [[nodiscard]] bool inDegrees() const { return m_inDegrees; }

    void addLines(const std::string& sheetName, TowerOrder order, Imported& imported) const {
        std::vector<std::pair<std::string, Rows>> groups;
        std::string name = sheetName; // a merged cell names only its first row
        for (const Record& row : m_rows) {
            name = row.has(m_name) ? row.text(m_name) : name;
            auto group = std::find_if(groups.rbegin(), groups.rend(),
                                      [&](const auto& own) { return lowered(own.first) == lowered(name); });
            (group == groups.rend() ? groups.emplace_back(name, Rows()) : *group).second.push_back(&row);
        }
        for (const auto& [lineName, rows] : groups)
            imported.lines.push_back(
                lineOf(lineName, ordered(lineName, rows, order, imported.remarks), imported.remarks));
    }

private:
    [[nodiscard]] Polyline pointsOf(const Rows& rows) const {
        Polyline points;
        for (const Record* row : rows) {
            const auto read = [&](const std::string& key) {
                return m_inDegrees ? parseAngle(row->requiredText(key), row->place(key))
                                   : row->requiredNumber(key, {"m", -1e8, 1e8});
            };
            points.push_back({read(m_columns.east), read(m_columns.north)});
        }
        return points;
    }

    [[nodiscard]] Rows ordered(const std::string& name, const Rows& rows, TowerOrder order,
                               std::vector<std::string>& remarks) const {
        std::map<QString, const Record*> byNumber;
        for (const Record* row : rows) {
            const QString key = sortKey(row->text(m_number));
            if ((key.isEmpty() || !byNumber.emplace(key, row).second) && order == TowerOrder::Number)
                throw InputError(message(
                    "%1: the tower number is missing, or stands twice. Correct it, or use ORDER=row.", row->place()));
        }
        Rows sorted;
        for (const auto& entry : byNumber)
            sorted.push_back(entry.second);
        if (order != TowerOrder::Auto)
            return order == TowerOrder::Row ? rows : sorted;
        if (sorted.size() < rows.size() || lengthOf(pointsOf(sorted)) >= 0.999999 * lengthOf(pointsOf(rows)))
            return rows;
        remarks.push_back(
            message("“%1” is joined by tower number, which gives a shorter line than its rows do.", name));
        return sorted;
    }

    [[nodiscard]] ImportedLine lineOf(const std::string& name, const Rows& rows,
                                      std::vector<std::string>& remarks) const {
        ImportedLine line{name, pointsOf(rows)};
        if (lengthOf(line.points) <= 0)
            throw InputError(message("%1: “%2” has only one place. Add its other towers, or correct the name.",
                                     rows.front()->place(), name));
        std::map<std::string, std::set<std::string>> values;
        for (const Record* row : rows) {
            line.towers.push_back(row->has(m_number) ? row->text(m_number) : row->place());
            for (const auto& [key, text] : row->entries())
                if (key != m_name && key != m_number && key != m_columns.east && key != m_columns.north)
                    values[key].insert(text);
        }
        for (const auto& [key, texts] : values) {
            if (texts.size() == 1)
                line.attributes[key] = *texts.begin();
            else
                remarks.push_back(message("The column “%1” changes along “%2”, and is left out.", key, name));
        }
        return line;
    }

    Columns m_columns;
    std::vector<Record> m_rows;
    std::string m_name;
    std::string m_number;
    bool m_inDegrees;
};

} // namespace

Imported readTowerLists(const std::vector<Sheet>& sheets, TowerOrder order, bool onLocalGrid) {
    Imported imported{sheets.front().source};
    for (const Sheet& sheet : sheets) {
        const Columns columns = coordinateColumns(sheet);
        if (columns.east.empty()) {
            imported.remarks.push_back(message("%1 has no coordinate columns, and is left out.", sheet.source));
            continue;
        }
        const SheetReader reader(sheet, columns, onLocalGrid);
        if (!imported.lines.empty() &&
            (imported.inDegrees != reader.inDegrees() || imported.mayBeSwapped != (columns.east == "x")))
            throw InputError(message(
                "%1 has another kind of coordinates than the sheets before it. Import it on its own.", sheet.source));
        imported.inDegrees = reader.inDegrees();
        imported.mayBeSwapped = columns.east == "x";
        const QString title =
            QString::fromStdString(sheet.source).section("“", -1).chopped(1); // the sheet's or the file's name
        reader.addLines(QString(title).remove(QRegularExpression(R"(\.\w{3}$)")).toStdString(), order, imported);
    }
    if (imported.lines.empty())
        throw InputError(message("%1 has no header row with the columns %2. Add or rename them.", imported.place,
                                 "longitude, latitude / easting, northing / x, y"));
    return imported;
}

} // namespace earthreturn
