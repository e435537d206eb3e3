#pragma once
#include "core/base/errors.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/geometry/point.h"
#include "processing/results/cell.h"

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace earthreturn {

/// The layout of result tables that this release writes. Each table in a GeoPackage states its own.
inline constexpr int resultFormat = 1;

enum class CellType { Integer, Real, Text };
template <typename Stored>
inline constexpr CellType cellTypeOf = std::is_integral_v<Stored>         ? CellType::Integer
                                       : std::is_floating_point_v<Stored> ? CellType::Real
                                                                          : CellType::Text;
enum class Shape { None, Point, Line, Area };
/// Polygons with their rings. A point or a line is the only ring of the only one.
using Outline = std::vector<Polygon>;

/// A result layer as plain values.
struct ResultTable {
    struct Column {
        std::string name;
        CellType type = CellType::Text;
    };
    struct Row {
        std::vector<Cell> cells;
        Outline geometry{};
    };

    std::string name; ///< Also that of its style.
    Shape shape = Shape::None;
    std::vector<Column> columns{};
    std::vector<Row> rows{};
    std::string crs{}; ///< WKT; empty while the geometry is in the study's plane.

    /// The names of its columns.
    [[nodiscard]] std::vector<std::string> fields() const {
        std::vector<std::string> names;
        names.reserve(columns.size());
        for (const Column& column : columns)
            names.push_back(column.name);
        return names;
    }

    /// Hands every point to `move` in one list, which is much faster for a transformation than ring by ring.
    void movePoints(const std::function<void(Polyline&)>& move) {
        const auto forEachRing = [&](const auto& visit) {
            for (Row& row : rows)
                for (Polygon& polygon : row.geometry)
                    std::for_each(polygon.begin(), polygon.end(), visit);
        };
        Polyline all;
        std::vector<std::size_t> positions; // in that list; the findings of a pair share one
        forEachRing([&](const Polyline& ring) {
            for (const Point point : ring) {
                if (all.empty() || point != all.back())
                    all.push_back(point);
                positions.push_back(all.size() - 1);
            }
        });
        move(all);
        auto next = positions.begin();
        forEachRing([&](Polyline& ring) {
            for (Point& point : ring)
                point = all[*next++];
        });
    }

    void dropColumn(std::string_view column) {
        const auto found =
            std::find_if(columns.begin(), columns.end(), [&](const Column& own) { return own.name == column; });
        if (found == columns.end())
            return;
        for (Row& row : rows)
            row.cells.erase(row.cells.begin() + (found - columns.begin()));
        columns.erase(found);
    }

    /// Empty for a column that the table lacks.
    [[nodiscard]] const Cell& cell(const Row& row, std::string_view column) const {
        static const Cell none;
        for (std::size_t k = 0; k < columns.size(); ++k)
            if (columns[k].name == column)
                return row.cells[k];
        return none;
    }
};

/// The tables of a study, by name.
using StudyTables = std::map<std::string, ResultTable>;

/// Declares each field of a table once: its name, its type and how it follows from an item.
template <typename Item>
class TableOf {
public:
    explicit TableOf(std::string name) : m_table{std::move(name)} {}

    /// The type is that of what `get` returns: a number, a text, or an optional one of them.
    template <typename Get>
    TableOf& field(const char* name, Get get) {
        using Value = typename decltype(std::optional(std::invoke(get, std::declval<const Item&>())))::value_type;
        using Stored = std::conditional_t<std::is_integral_v<Value>, long long,
                                          std::conditional_t<std::is_floating_point_v<Value>, double, std::string>>;
        return add(name, cellTypeOf<Stored>, [get](const Item& item) {
            std::optional<Value> value(std::invoke(get, item));
            return value ? Cell(Stored(std::move(*value))) : Cell();
        });
    }

    TableOf& shape(Shape shape, std::function<Outline(const Item&)> geometryOf) {
        m_table.shape = shape;
        m_geometryOf = std::move(geometryOf);
        return *this;
    }

    [[nodiscard]] ResultTable filledWith(const std::vector<Item>& items) const {
        ResultTable table = m_table;
        table.rows.resize(items.size());
        constexpr std::size_t batch = 4096; // rows; a smaller table stays on the caller's thread
        parallelFor((items.size() + batch - 1) / batch, {}, [&](std::size_t part) {
            for (std::size_t k = part * batch; k < std::min(items.size(), (part + 1) * batch); ++k) {
                ResultTable::Row& row = table.rows[k];
                row.cells.reserve(m_getters.size());
                for (const auto& get : m_getters)
                    row.cells.push_back(get(items[k]));
                if (m_geometryOf)
                    row.geometry = m_geometryOf(items[k]);
            }
        });
        return table;
    }

private:
    TableOf& add(const char* name, CellType type, std::function<Cell(const Item&)> get) {
        m_table.columns.push_back({name, type});
        m_getters.push_back(std::move(get));
        return *this;
    }

    ResultTable m_table;
    std::vector<std::function<Cell(const Item&)>> m_getters;
    std::function<Outline(const Item&)> m_geometryOf;
};

[[nodiscard]] inline Outline geometryOf(Polyline line) {
    Outline outline(1);
    outline.front().push_back(std::move(line));
    return outline;
}
[[nodiscard]] inline Outline geometryOf(Point point) {
    return geometryOf(Polyline{point});
}
[[nodiscard]] inline std::optional<double> kilometres(std::optional<double> metres) {
    return metres ? std::optional(*metres / 1e3) : std::nullopt;
}

} // namespace earthreturn
