#pragma once
#include "core/topology/tower_order.h"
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
    bool mayBeSwapped = false;           ///< The columns are called X and Y, and surveyors write X for north.
    std::optional<double> unit{};        ///< In m, where a table names one. The points are then in metres.
    std::set<int> zones{};               ///< Of UTM, that a column names.
    std::optional<double> drawingUnit{}; ///< In m, as a drawing declares it. That is often only its template's.
    std::vector<std::string> remarks{};
};

enum class Axes { Auto, XEast, XNorth };
inline constexpr std::array axesNames{"auto", "x_east", "x_north"};

/// Towers as a table or a layer of points lists them.
struct TowerList {
    std::string title;       ///< Names the line where no column does.
    bool isFileName = false; ///< The title is, and so tells no voltage.
    std::vector<ListedTower> towers{};
    std::function<bool(const std::string&)> isPartOfPlace{}; ///< Tells the columns that are no attributes.
};

/// A line for each name and circuit, and for each tap.
void addLinesOf(TowerList list, TowerOrder order, Imported& imported);
[[nodiscard]] Imported readTowerLists(const QString& path, const Inputs& inputs);
/// The lines or the towers of a source that was opened from `path`.
[[nodiscard]] Imported readFeatures(const QString& path, const std::shared_ptr<FeatureSource>& source,
                                    const Inputs& inputs);
/// CAD, KML, GPX or any other file that GDAL reads.
[[nodiscard]] Imported readDrawing(const QString& path, const Inputs& inputs);
/// Turns the lines into longitudes and latitudes, by the file's CRS or by SOURCE_CRS, CRS, AXES and CONTROL_POINTS,
/// and sets `crs` to the one that they were in.
void georeference(Imported& imported, const Inputs& inputs);

} // namespace earthreturn
