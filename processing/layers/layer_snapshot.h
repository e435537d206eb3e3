#pragma once
#include "core/input/attributes.h"
#include "core/tables/table.h"
#include "processing/layers/surroundings.h"
#include "processing/reading/feature_source.h"

namespace earthreturn {

/// Well above a national network; README's "Limits" repeats them.
inline constexpr long long mostFeatures = 2'000'000;
inline constexpr long long mostVertices = 30'000'000;

/// One polygon of a feature.
struct Area {
    Record attributes;
    Polygon rings;
};

/// A feature with its parts in the coordinates of its source, by their shape. Areas have rings; the others one each.
struct DrawnFeature {
    long long id = 0;
    std::string group; ///< The folder, CAD layer or layer that it is in.
    Record attributes;
    std::map<compat::GeometryType, std::vector<Polygon>> parts{};
};

/// A layer, a file or a table of places, as it is now. Made on the thread that owns the layers; any one thread may then
/// read it. Coordinates come out as longitude and latitude. What is left out goes to the remarks.
class LayerSnapshot {
public:
    /// `key` is the parameter that it was given for.
    LayerSnapshot(std::string key, std::shared_ptr<const FeatureSource> source, std::shared_ptr<Reading> reading);
    /// Its rows are features, with their geometry where it has WKT, or longitudes and latitudes.
    LayerSnapshot(std::string key, const QString& name, std::vector<Sheet> sheets, std::shared_ptr<Reading> reading);

    /// As in "Layer “power”".
    [[nodiscard]] const std::string& place() const { return m_place; }
    [[nodiscard]] const std::string& name() const { return m_source->name; }
    [[nodiscard]] const QgsCoordinateReferenceSystem& crs() const { return m_source->crs; }
    /// Of its features; negative where that is not known before they are read.
    [[nodiscard]] long long count() const { return m_source->count; }
    [[nodiscard]] bool isTable() const { return !m_sheets.empty(); }
    /// Each entry applies where the layer has its column.
    void mapColumns(FieldMap mapped) { m_mapped = std::move(mapped); }

    /// Every feature that its parameter asks for, as it is drawn.
    void forEachDrawn(const std::function<void(DrawnFeature&)>& visit) const;
    /// With `clip`, only the features that reach into it, unless there are none: the layer then most likely has a wrong
    /// CRS, and its reader must see that.
    [[nodiscard]] std::vector<Feature> lines(Surroundings* clip = nullptr) const;
    /// A feature for each point.
    [[nodiscard]] std::vector<Feature> points(Surroundings* clip = nullptr) const;
    /// A feature for each point, and for the outline of each polygon.
    [[nodiscard]] std::vector<Feature> sites(Surroundings* clip = nullptr) const;
    [[nodiscard]] std::vector<Area> areas() const;
    /// Whatever the geometry: a part for each point or line.
    [[nodiscard]] std::vector<Feature> shapes(Surroundings* clip = nullptr) const;
    [[nodiscard]] Sheet sheet() const;
    /// SHA-256 of the geometries and attributes.
    [[nodiscard]] std::string checksum() const;

private:
    using Visit = std::function<void(long long id, Record attributes, std::vector<Polygon> parts)>;
    /// Leaves out the features that have shapes, but none of these. Without `shapes`, it takes all.
    void read(const std::vector<compat::GeometryType>& shapes, Surroundings* clip, const Visit& visit) const;
    void forEachRow(const std::function<void(DrawnFeature&)>& visit) const;

    std::string m_key;
    std::string m_place;
    std::shared_ptr<const FeatureSource> m_source;
    std::vector<Sheet> m_sheets; // in place of the source's features
    std::shared_ptr<Reading> m_reading;
    FieldMap m_mapped;
};

} // namespace earthreturn
