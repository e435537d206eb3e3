#pragma once
#include "core/tables/table.h"
#include "processing/layers/inputs.h"

namespace earthreturn {

struct ImportedLine {
    std::string name;
    Polyline points;
    std::map<std::string, std::string> attributes{};
    std::vector<std::string> towers{}; ///< A label for each point of a list; empty for a drawn line.
    std::vector<std::string> notes{};
};

/// Lines in the coordinates of their file.
struct Imported {
    std::string place;
    std::vector<ImportedLine> lines{};
    QgsCoordinateReferenceSystem crs{}; ///< Invalid where the file names none.
    bool inDegrees = false;
    bool mayBeSwapped = false; ///< The columns are called X and Y, and surveyors write X for north.
    std::vector<std::string> remarks{};
};

enum class TowerOrder { Auto, Row, Number };
inline constexpr std::array towerOrderNames{"auto", "row", "number"};
enum class Axes { Auto, XEast, XNorth };
inline constexpr std::array axesNames{"auto", "x_east", "x_north"};

/// A line for each name, or for each sheet without names.
[[nodiscard]] Imported readTowerLists(const std::vector<Sheet>& sheets, TowerOrder order, bool onLocalGrid);
/// CAD, KML, GPX or any other file that GDAL reads. With `layers`, only those.
[[nodiscard]] Imported readDrawing(const QString& path, const std::vector<std::string>& layers);
/// Turns the lines into longitudes and latitudes, by the file's CRS or by SOURCE_CRS, CRS, AXES and CONTROL_POINTS,
/// and sets `crs` to the one that they were in.
void georeference(Imported& imported, const Inputs& inputs);

} // namespace earthreturn
