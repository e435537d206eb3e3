#pragma once

#include "core/tables/angle.h"
#include "core/tables/table.h"

namespace earthreturn {

/// The rows of a sheet that gives places, however it writes them.
class PlaceTable {
public:
    /// With `onLocalGrid`, small numbers are not taken for degrees.
    PlaceTable(const Sheet& sheet, bool onLocalGrid, const Progress& progress);

    [[nodiscard]] static bool fits(const Sheet& sheet);

    [[nodiscard]] const std::vector<Record>& rows() const { return m_rows; }
    /// East and north, unless mayBeSwapped: in degrees, in metres where the table names a unit, or else as written.
    [[nodiscard]] std::array<double, 2> placeOf(const Record& row) const;
    [[nodiscard]] bool inDegrees() const { return m_inDegrees; }
    /// The headings do not tell east from north. Surveyors write X for north.
    [[nodiscard]] bool mayBeSwapped() const { return m_mayBeSwapped; }
    /// In m, of the unit that the table names.
    [[nodiscard]] std::optional<double> unit() const { return m_unit; }
    [[nodiscard]] bool isPartOfPlace(const std::string& key) const;
    [[nodiscard]] const std::vector<std::string>& remarks() const { return m_remarks; }

private:
    struct Axis {
        std::string key;
        std::string hemisphereKey{}; ///< Of a column of its own.
        std::optional<Hemisphere> ofHeading{};
        std::optional<Hemisphere> letterO{}; ///< What that stands for, where the table tells.
        bool isPacked = false;               ///< 116.3015 is 116°30′15″.
    };

    void takeSubheadings(const std::vector<std::string>& columns);
    void remarkOnUnreadHemispheres(const Sheet& sheet, std::size_t titleRows);
    void splitCells();
    void readHeadings();
    void findHemisphereColumns();
    void findUnit();
    [[nodiscard]] double angleOf(const Record& row, bool isLatitude) const;

    std::vector<Record> m_rows;
    std::array<Axis, 2> m_axes;
    bool m_inDegrees = false;
    bool m_mayBeSwapped = false;
    std::optional<double> m_unit;
    std::vector<std::string> m_remarks;
};

} // namespace earthreturn
