#pragma once

#include "processing/compat.h"
#include "processing/reading/reading.h"

#include <qgsfeaturerequest.h>

namespace earthreturn {

/// A feature as its file or layer holds it, with its text decoded.
struct RawFeature {
    struct Cell {
        std::string field;
        std::string text;
        bool isNumber = false; ///< By its field's type, so that a point in it is a decimal one.
    };
    long long id = 0;
    std::string group{}; ///< The folder, CAD layer or layer that it is in.
    std::vector<Cell> cells{};
    QgsGeometry geometry{};
};

/// Where features come from. Made on the thread that owns the layers; any one thread may then read it.
class FeatureSource {
public:
    using Visit = std::function<void(RawFeature&)>;
    virtual ~FeatureSource() = default;

    virtual void forEach(const Visit& visit) const = 0;

    std::string name;
    QgsCoordinateReferenceSystem crs;
    QStringList fields;
    long long count = -1;         ///< Negative where it is not known before reading.
    bool isOpenStreetMap = false; ///< It holds everything on the map, and its tags tell what each feature is.
    bool isDrawing = false;       ///< From CAD, whose fields say nothing about a line.
    bool hasFolders = false;      ///< Its groups are folders or CAD layers, which people name after what they hold.
    std::optional<double> unit;   ///< In m, as a drawing declares it.
    QString onlyLayer;            ///< The name of the layer of a file, where just one is read.
    QStringList fileNames;        ///< Of the files that it comes from, without their endings.
};

/// Which parts of a file to read.
struct FileChoice {
    std::vector<std::string> groups; ///< Layers, folders or CAD layers; empty for the whole.
    /// Of the whole, a file with separate layers gives all, or else the only one that can have these shapes.
    bool takesAll = false;
    std::vector<compat::GeometryType> shapes{};
};

/// Any file or folder that GDAL reads, also inside a ZIP. Throws InputError, starting with `key`, for any other.
[[nodiscard]] std::shared_ptr<FeatureSource> openFile(const std::string& key, const QString& path,
                                                      const FileChoice& choice, Reading& reading);

/// A layer as it is now, unsaved edits included, and even after it is gone. With `selected`, only those features.
[[nodiscard]] std::shared_ptr<FeatureSource> openLayer(QgsVectorLayer& layer, const QgsFeatureRequest& request,
                                                       const std::optional<QgsFeatureIds>& selected, Reading& reading);

/// The value of a field with coded values is their description, unless the code is a word itself, as our keywords are.
[[nodiscard]] inline bool standsForItself(std::string_view code) {
    return code.size() > 3 && code.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == std::string_view::npos;
}

/// A code that its field's list lacks must not pass for the value itself.
[[nodiscard]] inline std::string unlistedCode(const std::string& code) {
    return "code " + code;
}

} // namespace earthreturn
