#include "processing/results/study_map.h"

#include "processing/layers/study_plane.h"
#include "processing/reading/virtual_files.h"
#include "processing/results/checked_writing.h"
#include "processing/results/styles.h"

#include <QPainter>
#include <qgslayertree.h>
#include <qgslayertreemodel.h>
#include <qgslegendrenderer.h>
#include <qgsmaprenderercustompainterjob.h>
#include <qgsprojectviewsettings.h>
#include <qgsvectorlayer.h>

namespace earthreturn {
namespace {

constexpr double dotsPerMm = 200 / 25.4;
constexpr QSize pictureSize(2362, 1575);
constexpr int legendWidth = 600;

QFont fontOf(double points, bool bold = false) {
    QFont font("Noto Sans CJK SC");
    font.setPointSizeF(points);
    font.setBold(bold);
    return font;
}

/// Rules that nothing on the map meets are left out.
void drawLegend(QPainter& painter, const QgsMapSettings& map) {
    QgsLayerTree tree;
    for (QgsMapLayer* layer : map.layers())
        tree.addLayer(layer);
    QgsLayerTreeModel model(&tree);
    Q_NOWARN_DEPRECATED_PUSH // their successors came after QGIS 3.22
    model.setLegendFilterByMap(&map);
    QgsLegendSettings settings;
    settings.setSymbolSize({9, 3.2});
    for (const auto part : {compat::LegendPart::Subgroup, compat::LegendPart::SymbolLabel})
        settings.rstyle(part).setFont(fontOf(9, part == compat::LegendPart::Subgroup));
    Q_NOWARN_DEPRECATED_POP
    settings.rstyle(compat::LegendPart::Symbol).setMargin(QgsLegendStyle::Top, 1.2);
    QgsLegendRenderer renderer(&model, settings);
    QgsRenderContext context = QgsRenderContext::fromQPainter(&painter);
    const double shrink = std::min(1.0, pictureSize.height() / dotsPerMm / renderer.minimumSize(&context).height());
    painter.save();
    painter.translate(map.outputSize().width() + 10, 0);
    painter.scale(shrink * dotsPerMm, shrink * dotsPerMm);
    renderer.drawLegend(context);
    painter.restore();
}

void drawScale(QPainter& painter, const QgsMapSettings& map, Language language) {
    const double longest = map.mapUnitsPerPixel() * 400; // m
    const double decade = std::pow(10, std::floor(std::log10(longest)));
    const double length = decade * (longest >= 5 * decade ? 5 : longest >= 2 * decade ? 2 : 1);
    const QRectF bar(50, map.outputSize().height() - 70, length / map.mapUnitsPerPixel(), 12);
    painter.fillRect(bar.adjusted(-30, -50, 190, 50), QColor(255, 255, 255, 220));
    painter.setPen(QPen(Qt::black, 2));
    painter.drawRect(bar);
    painter.fillRect(bar.adjusted(0, 0, -bar.width() / 2, 0), Qt::black);
    painter.setFont(fontOf(9));
    painter.drawText(bar.topLeft() + QPointF(-7, -12), "0");
    painter.drawText(bar.topRight() + QPointF(-14, -12),
                     qs(length >= 1000 ? formatNumber(length / 1000) + " km" : formatNumber(length) + " m"));
    painter.drawText(bar.bottomLeft() + QPointF(0, 34),
                     map.destinationCrs().authid() + "   ↑ " + translated("Grid north", language));
    painter.drawRect(QRect(QPoint(1, 1), map.outputSize() - QSize(2, 2)));
}

} // namespace

const std::vector<std::string>& mapOrder() {
    static const std::vector<std::string> order{
        "measures", "fittings",           "repeaters",  "coils",    "poles",     "joints",
        "findings", "findings_protected", "crossings",  "routes",   "stretches", "telecom",
        "power",    "measure_extents",    "plan_marks", "sections", "corridor",  "zones"};
    return order;
}

QgsCoordinateReferenceSystem drawingCrs(const StudyTables& tables) {
    for (const char* name : {"telecom", "routes", "power"}) {
        const auto found = tables.find(name);
        if (found == tables.end() || found->second.rows.empty())
            continue;
        const ResultTable& table = found->second;
        const auto crs = living(QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)));
        Polyline middle{table.rows[table.rows.size() / 2].geometry.at(0).at(0).at(0)};
        Transform(crs, wgs84(), {}).apply(middle); // only to choose a zone
        return metricCrs(crs, middle.front());
    }
    throw InputError(message("The study has no lines to draw. Check the layers, and run it again."));
}

StudyMap::StudyMap(const QString& geoPackage, const StudyTables& tables, Language language, const Datums& datums)
    : m_project(std::make_unique<QgsProject>()), m_language(language) {
    m_project->setCrs(drawingCrs(tables), true);
    m_project->setTransformContext(datums.chosen);
    std::vector<std::string> names = mapOrder();
    for (const auto& [name, table] : tables)
        if (std::count(names.begin(), names.end(), name) == 0)
            names.push_back(name);
    QgsLayerTreeGroup* tableGroup = nullptr;
    for (const std::string& name : names) {
        if (!tables.contains(name))
            continue;
        QgsVectorLayer::LayerOptions options(false);
        options.skipCrsValidation = true;
        auto* layer = new QgsVectorLayer(geoPackage + "|layername=" + qs(name), translated(qs(titleOf(name)), language),
                                         "ogr", options);
        m_project->addMapLayer(layer, false);
        applyStyle(*layer, name, language);
        const bool drawn = std::count(mapOrder().begin(), mapOrder().end(), name) > 0;
        if (!drawn && !tableGroup) {
            tableGroup = m_project->layerTreeRoot()->addGroup(translated("Tables", language));
            tableGroup->setExpanded(false);
        }
        QgsLayerTreeLayer* node = (drawn ? m_project->layerTreeRoot() : tableGroup)->addLayer(layer);
        node->setItemVisibilityChecked(drawn && !isAmong(name, "findings_protected plan_marks"));
        node->setExpanded(node->itemVisibilityChecked());
        if (!tables.at(name).rows.empty() &&
            (name == "telecom" || name == "routes" || (name == "power" && m_extent.isEmpty())))
            m_extent.combineExtentWith(QgsCoordinateTransform(layer->crs(), m_project->crs(), m_project.get())
                                           .transformBoundingBox(layer->extent()));
    }
    m_extent.grow(0.08 * std::max({m_extent.width(), m_extent.height(), 1000.0}));
    m_project->viewSettings()->setDefaultViewExtent({m_extent, m_project->crs()});
}

void StudyMap::writeProject(const QString& path) const {
    // QGIS does not tell when the disk fills while it packs the file.
    const QString packed = "/vsizip/{" + path + "}/" + QFileInfo(path).completeBaseName() + ".qgs";
    if (!m_project->write(path) || !readBytes(packed, 1 << 28).trimmed().endsWith("</qgis>"))
        throw InputError(cannotWrite(QFileInfo(path).fileName(), m_project->error().isEmpty()
                                                                     ? message("it is cut short")
                                                                     : m_project->error().toStdString()));
}

QImage StudyMap::picture() const {
    QImage image(pictureSize, QImage::Format_ARGB32_Premultiplied);
    image.setDotsPerMeterX(qRound(1e3 * dotsPerMm));
    image.setDotsPerMeterY(qRound(1e3 * dotsPerMm));
    QgsMapSettings map;
    map.setLayers(m_project->layerTreeRoot()->checkedLayers());
    map.setDestinationCrs(m_project->crs());
    map.setTransformContext(m_project->transformContext());
    map.setOutputSize(pictureSize - QSize(legendWidth, 0));
    map.setOutputDpi(image.logicalDpiX());
    map.setExtent(m_extent);
    QgsLabelingEngineSettings labelling;
    labelling.setFlag(compat::cutLabels, false);
    map.setLabelingEngineSettings(labelling);
    QImage drawn = image.copy(QRect({}, map.outputSize()));
    QPainter painter(&drawn);
    QgsMapRendererCustomPainterJob(map, &painter).renderSynchronously();
    painter.end();
    image.fill(Qt::white);
    painter.begin(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawImage(0, 0, drawn);
    drawScale(painter, map, m_language);
    drawLegend(painter, map);
    painter.end();
    return image.convertToFormat(QImage::Format_RGB32);
}

} // namespace earthreturn
