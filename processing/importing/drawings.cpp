#include "processing/importing/imported.h"

#include "processing/language.h"

#include <QDir>
#include <deque>
#include <set>

namespace earthreturn {
namespace {

/// Display settings of KML, GPX and OpenStreetMap, which say nothing about a line.
bool isClutter(const std::string& key) {
    return isAmong(
        key,
        "name timestamp begin end altitudemode tessellate extrude visibility draworder icon snippet number z_order");
}

class DrawingReader {
public:
    DrawingReader(const FeatureSource& source, Imported& imported) : m_source(source), m_imported(imported) {}

    void add(DrawnFeature& feature) {
        const std::size_t before = m_imported.lines.size();
        for (Polygon& part : feature.parts[compat::lines])
            if (norm(boxOf(part.front()).high - boxOf(part.front()).low) > 0)
                addLine(feature, std::move(part.front()));
        if (m_imported.lines.size() > before)
            return;
        ++m_skipped;
        if (const auto& points = feature.parts[compat::points];
            points.size() == 1 && !m_source.isDrawing && m_imported.lines.empty())
            m_points[feature.group].push_back(
                {&m_records.emplace_back(std::move(feature.attributes)), points[0][0][0]});
    }

    /// A file without lines may hold towers.
    void conclude(TowerOrder order, bool isChosen) {
        if (!m_imported.lines.empty())
            m_points.clear();
        for (auto& [group, towers] : m_points) {
            if (towers.size() < 2)
                continue;
            m_skipped -= towers.size();
            addLinesOf({group, isFileName(group), std::move(towers), isClutter}, order, m_imported);
        }
        if (m_imported.lines.empty())
            throw InputError(message("%1 holds no lines. Choose other layers, or another file.", m_imported.place));
        if (m_skipped > 0)
            m_imported.remarks.push_back(message(
                "%1 objects are no lines, and are left out: points, texts, blocks, circles and areas.", m_skipped));
        if (!isChosen && m_withLines.size() > 1)
            m_imported.remarks.push_back(message("Lines were taken from all of “%1”. Choose among them with LAYERS.",
                                                 joined({m_withLines.begin(), m_withLines.end()}, ", ")));
    }

private:
    /// A layer is often named after the file that it was first written to, which may since have been renamed.
    [[nodiscard]] bool isFileName(const std::string& group) const {
        return !m_source.hasFolders || m_source.fileNames.contains(qs(group)) ||
               m_source.fileNames.contains(QFileInfo(qs(group)).completeBaseName());
    }

    void addLine(const DrawnFeature& feature, Polyline points) {
        const Record& record = feature.attributes;
        m_withLines.insert(feature.group);
        ImportedLine& line = m_imported.lines.emplace_back(
            ImportedLine{record.has("name") ? record.text("name") : feature.group, std::move(points)});
        for (const auto& [key, text] : record.entries())
            if (!m_source.isDrawing && !isClutter(key) && line.attributes.emplace(key, text).second)
                record.find(key)->noteUse(key);
        if (!record.has("name") && isFileName(feature.group))
            line.attributes["file"] = line.name;
    }

    const FeatureSource& m_source;
    Imported& m_imported;
    std::set<std::string> m_withLines;
    std::deque<Record> m_records;               // of the points
    std::map<std::string, TowerChain> m_points; // by group
    std::size_t m_skipped = 0;
};

} // namespace

Imported readFeatures(const QString& path, const std::shared_ptr<FeatureSource>& source, const Inputs& inputs) {
    Imported imported{message("File “%1”", QFileInfo(QDir::cleanPath(path)).fileName().toStdString()), {}, source->crs};
    imported.drawingUnit = source->unit;
    DrawingReader reader(*source, imported);
    LayerSnapshot layer("INPUT", source, inputs.reading());
    layer.mapColumns(inputs.fieldMap("COLUMNS"));
    layer.forEachDrawn([&](DrawnFeature& feature) { reader.add(feature); });
    reader.conclude(inputs.choice<TowerOrder>("ORDER", towerOrderNames), inputs.has("LAYERS"));
    return imported;
}

Imported readDrawing(const QString& path, const Inputs& inputs) {
    const FileChoice choice{inputs.words("LAYERS"), true, {compat::lines, compat::points}};
    return readFeatures(path, openFile("INPUT", path, choice, *inputs.reading()), inputs);
}

} // namespace earthreturn
