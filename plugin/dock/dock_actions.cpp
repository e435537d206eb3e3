#include "plugin/dock/dock.h"

#include "core/input/towers.h"
#include "plugin/dock/design_panel.h"
#include "plugin/dock/findings_panel.h"
#include "plugin/dock/status_line.h"
#include "plugin/forms/catalogue_browser.h"
#include "plugin/forms/line_form.h"
#include "plugin/forms/new_layer.h"
#include "processing/algorithms/algorithm.h"
#include "processing/results/styles.h"

#include <QMessageBox>
#include <QUuid>
#include <qgsmapcanvas.h>
#include <qgsmemoryproviderutils.h>
#include <qgsproject.h>
#include <qgsvectorlayerutils.h>

namespace earthreturn {
namespace {

QVariant scratchLayer() {
    return QVariant::fromValue(QgsProcessingOutputLayerDefinition("memory:", QgsProject::instance()));
}

/// The saved routes as a GeoPackage of results, for the report; empty where there are none.
QString routesAsResults(const QString& store) {
    if (!KeptLayers::withRole("routes"))
        return {};
    QString path = QgsProcessingUtils::generateTempFilename("routes.gpkg");
    GeoPackageWriter writer(path, interfaceLanguage(), false);
    for (const QString role : {"routes", "corridor"}) {
        if (const QgsVectorLayer* layer = KeptLayers::withRole(role)) {
            ResultTable table = readResult(store, layer->customProperty(keptTableProperty).toString());
            table.name = role.toStdString();
            writer.add(role, table);
        }
    }
    writer.prepare();
    writer.commit();
    writer.close();
    return path;
}

} // namespace

void Dock::runAlgorithm(const QString& name, const QVariantMap& parameters,
                        const std::function<void(const Layers&)>& onDone) {
    if (!isWhole())
        return;
    QVariantMap all = m_settings.parameters();
    all.insert(parameters);
    m_status->say("busy", ui("Calculating…"));
    const auto succeeded = [this, onDone](const Layers& layers, const QStringList& warnings) {
        m_status->warn(warnings);
        m_status->say("done", ui("Done."));
        onDone(layers);
    };
    m_algorithm.startAlgorithm(name, all, succeeded, [this](const QString& text) { m_status->say("error", text); });
}

void Dock::keepResults(const Layers& layers) {
    for (auto layer = layers.begin(); layer != layers.end(); ++layer) {
        const QString role = layer.key().toLower();
        while (QgsVectorLayer* earlier = KeptLayers::withRole(role))
            QgsProject::instance()->removeMapLayer(earlier);
        keep(*layer, role);
    }
    m_tabs->setCurrentWidget(m_design);
}

void Dock::protect() {
    const auto design = [this] {
        QVariantMap outputs;
        for (const char* key : {"MEASURES", "EXTENTS", "OPTIONS", "GAINS"})
            outputs[key] = scratchLayer();
        runAlgorithm("protect", outputs, [this](const Layers& layers) {
            keepResults(layers);
            m_settings.setValue("MEASURES", layers["MEASURES"]->id());
            m_design->refresh(m_settings.layer("MEASURES"));
            m_design->setCurrentIndex(DesignPanel::Plan);
            m_session.run();
        });
    };
    const QgsVectorLayer* earlier = KeptLayers::withRole("measures");
    if (!earlier || earlier->featureCount() == 0)
        return design();
    auto* question =
        new QMessageBox(QMessageBox::Question, "EarthReturn",
                        ui("A new plan replaces the present measures, and any changes that you made to them."),
                        QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* replace = question->addButton(ui("Replace"), QMessageBox::AcceptRole);
    replace->setObjectName("replacePlan");
    connect(replace, &QPushButton::clicked, this, design);
    question->open();
}

void Dock::pickStop(const QgsPointXY& point) {
    QgsMapCanvas& canvas = *m_qgis.mapCanvas();
    const QgsCoordinateReferenceSystem crs = canvas.mapSettings().destinationCrs();
    const QString stop = point.toString(9) + (crs.authid().isEmpty() ? "" : " [" + crs.authid() + "]");
    if (m_start.isEmpty()) {
        m_start = stop;
        return m_status->say("busy", ui("Click its end."));
    }
    canvas.unsetMapTool(m_stopPicker);
    runAlgorithm("route",
                 {{"START", m_start},
                  {"END", stop},
                  {"TELECOM", {}},
                  {"MEASURES", {}},
                  {"ROUTES", scratchLayer()},
                  {"CORRIDOR", scratchLayer()}},
                 [this](const Layers& layers) {
                     keepResults(layers);
                     m_design->refresh(m_settings.layer("MEASURES"));
                     m_design->setCurrentIndex(DesignPanel::Routes);
                 });
}

void Dock::adopt(const QgsFeature& route) {
    const QgsVectorLayer* routes = KeptLayers::withRole("routes");
    if (routes && !m_settings.layer("TELECOM"))
        makeLayers();
    QgsVectorLayer* telecom = m_settings.layer("TELECOM");
    if (!routes || !telecom || !(telecom->isEditable() || telecom->startEditing()))
        return m_status->say(
            "error", ui("The telecom layer cannot be edited. Export it to a GeoPackage, and choose that copy."));
    QgsGeometry line = route.geometry();
    try {
        line.transform(QgsCoordinateTransform(routes->crs(), telecom->crs(), QgsProject::instance()));
    } catch (const QgsCsException& error) {
        return m_status->say("error", error.what());
    }
    QgsFeature feature = QgsVectorLayerUtils::createFeature(telecom, line.coerceToType(telecom->wkbType()).value(0));
    const QString name = ui(message("New route %1", route.attribute("rank").toInt()));
    if (const int field = telecom->fields().lookupField("name"); field >= 0)
        feature.setAttribute(field, name);
    telecom->beginEditCommand(ui("Adopt"));
    telecom->addFeature(feature);
    telecom->endEditCommand();
    // It must be the line that the search assumed, whatever fields the layer has.
    std::vector<LineDatum> values{{Side::Telecom, feature.id(), {}, {}, "name", name.toStdString()}};
    for (const QString& entry : m_settings.values().value("NEW_LINE").toString().split(';', Qt::SkipEmptyParts))
        if (const LineField* field = findLineField(Side::Telecom, keyword(entry.section('=', 0, 0).toStdString())))
            values.push_back(
                {Side::Telecom, feature.id(), {}, {}, field->key, entry.section('=', 1).trimmed().toStdString()});
    m_form->layers().take(values);
    m_status->say("done", ui("Adopted. Save the telecom layer's edits to keep it."));
    if (!route.attribute("detail").toString().isEmpty())
        m_status->warn({ui("This route needs measures. Press Protect to design them.")});
}

void Dock::report(const QString& folder, const QString& language) {
    m_settings.setValue("OUTPUT", folder);
    // Tables of its own, which neither later edits nor a later report that fails can change.
    if (!isWhole() || !saveStudy(QUuid::createUuid().toString()))
        return;
    try {
        runAlgorithm("study", {{"LANGUAGE", language}, {"ADDITIONS", routesAsResults(folder + "/study.gpkg")}},
                     [this, folder](const Layers&) {
                         m_status->announceFiles(ui("Written:"), {folder + "/report.pdf", folder + "/report.docx",
                                                                  folder + "/report.xlsx", folder});
                     });
    } catch (...) {
        m_status->say("error", currentErrorText());
    }
}

void Dock::makeLayers() {
    const QgsCoordinateReferenceSystem crs =
        QgsProject::instance()->crs().isValid() ? QgsProject::instance()->crs() : wgs84();
    bool madeAny = false;
    for (const auto& [side, key] :
         {std::pair{Side::Power, "POWER"}, {Side::Telecom, "TELECOM"}, {Side::Substation, "SUBSTATIONS"}}) {
        if (m_settings.layer(key))
            continue;
        QgsVectorLayer* layer = newLayerOf(side, crs);
        keep(layer, QString(key).toLower());
        m_settings.setValue(key, layer->id());
        madeAny = true;
    }
    m_status->say("done", madeAny ? ui("Draw in the new layers. They are saved with the project.")
                                  : ui("A layer is chosen for each. Empty a choice to get a new one."));
}

void Dock::makeTowers() {
    const PlacedStudy& placed = m_live->placed;
    Polyline places = placed.extras.towers;
    for (const PowerLine& line : placed.study.power)
        for (const Point place : line.assumptionOn(Unknown::Towers) ? likelyTowersOf(line) : Polyline())
            places.push_back(place);
    const std::size_t made = places.size() - placed.extras.towers.size();
    placed.plane->toDegrees(places);
    QgsFeatureList features;
    for (const Point place : places) {
        features << QgsFeature();
        features.back().setGeometry(QgsGeometry::fromPointXY({place.x, place.y}));
    }
    QgsVectorLayer* layer =
        QgsMemoryProviderUtils::createMemoryLayer(ui("Towers"), {}, compat::WkbType::Point, wgs84());
    layer->dataProvider()->addFeatures(features);
    if (QgsVectorLayer* earlier = KeptLayers::withRole("towers"))
        QgsProject::instance()->removeMapLayer(earlier);
    keep(layer, "towers");
    m_settings.setValue("TOWERS", layer->id());
    m_session.run();
    m_status->say(
        "done",
        ui(message("%1 towers were made, and count as given. Move each one near a telecom line to its true place.",
                   made)));
}

void Dock::browse() {
    (new CatalogueBrowser(this, studyFolder(), [this](const QString& path, bool holdsLimits) {
        const bool wasActive = m_session.isActive();
        m_settings.setValue("OUTPUT", QFileInfo(path).path());
        QStringList files = holdsLimits
                                ? QStringList()
                                : m_settings.values().value("CATALOGUE").toString().split(';', Qt::SkipEmptyParts);
        (files << path).removeDuplicates();
        m_settings.setValue(holdsLimits ? "LIMITS_FILE" : "CATALOGUE", files.join(';'));
        if (wasActive)
            m_session.run();
    }))->show();
}

void Dock::openSample(const QString& folder) {
    if (!m_qgis.newProject(true))
        return;
    // A copy, since the planner will edit it and the plugin's folder may be read-only.
    const QDir copy(QFileInfo(QgsProcessingUtils::generateTempFilename("sample")).path());
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files))
        if (QFile::copy(file.filePath(), copy.filePath(file.fileName())))
            QFile::setPermissions(copy.filePath(file.fileName()), QFile::ReadOwner | QFile::WriteOwner);
    QVariantMap values{{"RESISTIVITY", "100"},
                       {"FAULT_CURVES", copy.filePath("fault_curves.csv")},
                       {"NEW_LINE", "kind=aerial_cable; balance_db=60"}};
    for (const QString name : {"power", "telecom", "substations"}) {
        auto* layer = new QgsVectorLayer(copy.filePath(name + ".geojson"),
                                         name == "substations" ? ui("Substations") : ui(titleOf(name.toStdString())));
        applyStyle(*layer, name.toStdString(), interfaceLanguage());
        values[name.toUpper()] = layer->id();
        QgsProject::instance()->addMapLayer(layer);
    }
    m_settings.setValues(values);
    tellForm();
    setUserVisible(true);
    QTimer::singleShot(0, this, [this] { // after QGIS has taken the first layer's CRS
        QgsProject::instance()->setCrs(QgsCoordinateReferenceSystem("EPSG:32650"));
        m_qgis.mapCanvas()->zoomToFullExtent();
    });
    m_tabs->setCurrentWidget(m_findings);
    m_session.run();
}

} // namespace earthreturn
