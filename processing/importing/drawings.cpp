#include "processing/importing/imported.h"

#include "processing/language.h"
#include "processing/reading/encoding.h"
#include "processing/reading/gdal_dataset.h"

#include <QFileInfo>
#include <QTextCodec>
#include <set>

namespace earthreturn {
namespace {

constexpr long long largestDrawing = 1LL << 30; // bytes

/// Display settings of KML, GPX and CAD, which say nothing about a line.
bool isClutter(const std::string& key) {
    static const std::set<std::string> keys{"name",         "description", "timestamp", "begin",      "end",
                                            "altitudemode", "tessellate",  "extrude",   "visibility", "draworder",
                                            "icon",         "snippet",     "number",    "type"};
    return keys.contains(key);
}

void addCurves(const OGRGeometry& geometry, std::vector<Polyline>& curves) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            addCurves(*part, curves);
    } else if (OGR_GT_IsCurve(type) != 0 && geometry.toCurve()->get_Length() > 0) {
        const std::unique_ptr<OGRLineString> line(geometry.toCurve()->CurveToLine());
        curves.emplace_back();
        for (const OGRPoint& point : *line)
            curves.back().push_back({point.getX(), point.getY()});
    }
}

class DrawingReader {
public:
    DrawingReader(GDALDataset& dataset, const QByteArray& encoding, const std::vector<std::string>& wanted,
                  Imported& imported)
        : m_driver(dataset.GetDriverName()), m_codec(encoding.isEmpty() ? nullptr : QTextCodec::codecForName(encoding)),
          m_wanted(wanted), m_imported(imported) {
        for (OGRLayer* layer : dataset.GetLayers())
            if (const std::string_view name = layer->GetName();
                !(m_driver == "GPX" && name.ends_with("_points")) &&
                !(m_driver == "DXF" && name == "blocks")) // those repeat or define others
                read(*layer);
    }

    void conclude() {
        for (const std::string& name : m_wanted)
            if (std::none_of(m_layers.begin(), m_layers.end(),
                             [&](const std::string& own) { return lowered(own) == lowered(name); }))
                throw InputError(message("%1 has no layer “%2”. Near matches: %3.", m_imported.place, name,
                                         nearMatches(name, {m_layers.begin(), m_layers.end()})));
        if (m_imported.lines.empty() && !isCad()) {
            for (auto& [name, list] : m_pointLists) {
                m_skipped -= list.points.size() > 1 ? list.points.size() : 0;
                if (list.points.size() > 1)
                    m_imported.lines.push_back(std::move(list));
            }
        }
        if (m_imported.lines.empty())
            throw InputError(message("%1 holds no lines. Choose other layers, or another file.", m_imported.place));
        if (m_skipped > 0)
            m_imported.remarks.push_back(message(
                "%1 objects are no lines, and are left out: points, texts, blocks, circles and areas.", m_skipped));
        if (m_wanted.empty() && m_withLines.size() > 1)
            m_imported.remarks.push_back(message("Lines were taken from all of “%1”. Choose among them with LAYERS.",
                                                 joined({m_withLines.begin(), m_withLines.end()}, ", ")));
    }

private:
    [[nodiscard]] bool isCad() const { return m_driver == "DXF" || m_driver == "CAD" || m_driver == "DGN"; }
    [[nodiscard]] std::string decoded(const char* text) const {
        return m_codec ? m_codec->toUnicode(text).toStdString() : text;
    }

    void read(OGRLayer& layer) {
        for (const OGRFeatureUniquePtr& feature : layer) {
            Record record;
            for (int k = 0; k < feature->GetFieldCount(); ++k)
                record.set(decoded(feature->GetFieldDefnRef(k)->GetNameRef()), decoded(feature->GetFieldAsString(k)));
            const std::string layerName = m_driver == "DXF" ? record.text("layer") : layer.GetName();
            m_layers.insert(layerName);
            if (m_wanted.empty() || std::any_of(m_wanted.begin(), m_wanted.end(), [&](const std::string& own) {
                    return lowered(own) == lowered(layerName);
                })) {
                takeCrs(layer);
                add(feature->GetGeometryRef(), record, layerName);
            }
        }
    }

    void takeCrs(OGRLayer& layer) {
        if (std::exchange(m_current, &layer) == &layer || !layer.GetSpatialRef())
            return;
        char* wkt = nullptr;
        layer.GetSpatialRef()->exportToWkt(&wkt);
        const auto crs = QgsCoordinateReferenceSystem::fromWkt(wkt);
        CPLFree(wkt);
        if (m_imported.crs.isValid() && crs != m_imported.crs)
            throw InputError(
                message("%1 has layers in different CRSs. Choose among them with LAYERS.", m_imported.place));
        m_imported.crs = crs;
    }

    void add(const OGRGeometry* geometry, const Record& record, const std::string& layerName) {
        const QString entity = qs(record.text("subclasses"));
        const bool ornament = entity.endsWith("AcDbCircle") || entity.contains("Dimension") ||
                              entity.contains("Leader") || record.text("paperspace") == "1";
        std::vector<Polyline> curves;
        if (geometry && !ornament)
            addCurves(*geometry, curves);
        m_skipped += curves.empty() ? 1 : 0;
        if (geometry && wkbFlatten(geometry->getGeometryType()) == wkbPoint) {
            ImportedLine& list = m_pointLists.try_emplace(layerName, ImportedLine{layerName, {}}).first->second;
            list.points.push_back({geometry->toPoint()->getX(), geometry->toPoint()->getY()});
            list.towers.push_back(record.has("name") ? record.text("name") : std::to_string(list.points.size()));
        }
        for (Polyline& curve : curves) {
            m_withLines.insert(layerName);
            ImportedLine& line = m_imported.lines.emplace_back(
                ImportedLine{record.has("name") ? record.text("name") : layerName, std::move(curve)});
            for (const auto& [key, text] : record.entries())
                if (!isCad() && !isClutter(key))
                    line.attributes[key] = text;
        }
    }

    std::string m_driver;
    const QTextCodec* m_codec;
    const std::vector<std::string>& m_wanted;
    Imported& m_imported;
    const OGRLayer* m_current = nullptr;
    std::set<std::string> m_layers;
    std::set<std::string> m_withLines;
    std::map<std::string, ImportedLine> m_pointLists;
    std::size_t m_skipped = 0;
};

} // namespace

Imported readDrawing(const QString& path, const std::vector<std::string>& layers) {
    const QFileInfo file(path);
    Imported imported{message("File “%1”", file.fileName().toStdString())};
    if (file.size() > largestDrawing)
        throw InputError(message("%1 has %2 MB; the limit is %3 MB. Split it.", imported.place, file.size() >> 20,
                                 largestDrawing >> 20));
    const QuietGdal quiet;
    const QByteArray encoding = path.size() > 4 ? undeclaredEncoding(path) : QByteArray();
    const std::array<GdalOption, 3> options{{{"OGR_ARC_STEPSIZE", "1"},
                                             {"DXF_INLINE_BLOCKS", "FALSE"},
                                             {"SHAPE_ENCODING", encoding.isEmpty() ? nullptr : ""}}};
    const GDALDatasetUniquePtr dataset = file.isFile() ? openVector(path) : nullptr;
    if (!dataset && file.isFile() && file.suffix().toLower() == "dwg")
        throw InputError(
            message("%1 cannot be read: GDAL reads DWG only of release 2000. Save it as DXF.", imported.place));
    if (!dataset)
        throw InputError(
            message("%1: “%2” cannot be read. Check the path or the spelling.", "INPUT", path.toStdString()));
    DrawingReader reader(*dataset, encoding, layers, imported);
    if (CPLGetLastErrorType() >= CE_Failure)
        throw InputError(message("%1 is damaged: %2. Save it again.", imported.place, lastGdalError()));
    reader.conclude();
    return imported;
}

} // namespace earthreturn
