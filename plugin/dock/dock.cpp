#include "plugin/dock/dock.h"

#include "core/study/inventory.h"
#include "plugin/dock/findings_panel.h"
#include "plugin/dock/project_settings.h"
#include "processing/results/caveats.h"
#include "processing/results/joints_table.h"
#include "processing/results/styles.h"

#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QVBoxLayout>
#include <qgisinterface.h>
#include <qgsmapcanvas.h>
#include <qgsmaptoolemitpoint.h>
#include <qgsproject.h>

namespace earthreturn {
namespace {

QWidget* scrolling(QWidget* page) {
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

QLabel* plainLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QVariant loaded(const QString& destination) {
    return QVariant::fromValue(QgsProcessingOutputLayerDefinition(destination, QgsProject::instance()));
}

} // namespace

Dock::Dock(QgisInterface& qgis)
    : QgsDockWidget("EarthReturn"), m_qgis(qgis), m_settings([this](const QString& key) { settingChanged(key); }),
      m_session(m_settings,
                {[this] { announce("busy", ui("Calculating…")); }, [this](const auto& live) { showResults(live); },
                 [this](const QString& text) { announce("error", text); }}),
      m_stopPicker(new QgsMapToolEmitPoint(qgis.mapCanvas())) {
    setObjectName("earthreturnDock");
    buildWidgets();
    connect(m_stopPicker, &QgsMapToolEmitPoint::canvasClicked, this,
            [this](const QgsPointXY& point) { pickStop(point); });
    // Queued, so that the canvas has finished before it is asked again.
    connect(qgis.mapCanvas(), &QgsMapCanvas::mapCanvasRefreshed, &m_session, &LiveSession::mapWasDrawn,
            Qt::QueuedConnection);
    followProject();
    loadSettings();
}

Dock::~Dock() {
    delete m_stopPicker;
}

void Dock::buildWidgets() {
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
    };
    addButton("run", ui("Run"), [this] {
        m_tabs->setCurrentWidget(m_findings);
        m_session.run();
    });
    addButton("protect", ui("Protect"), [this] { protect(); });
    addButton("route", ui("Route"), [this] {
        m_start.clear();
        m_qgis.mapCanvas()->setMapTool(m_stopPicker);
        m_activity->setText(ui("Click the start of the new telecom line on the map."));
    });
    addButton("report", ui("Report"), [this] { report(); });
    m_tabs = new QTabWidget;
    m_tabs->addTab(scrolling(m_settings.inputsPage()), ui("Inputs"));
    m_tabs->addTab(scrolling(m_settings.fieldsPage()), ui("Fields"));
    m_tabs->addTab(m_findings = new FindingsPanel(*m_qgis.mapCanvas()), ui("Findings"));
    column->addLayout(buttons);
    column->addWidget(m_verdict = plainLabel("verdict"));
    column->addWidget(m_tabs, 1);
    column->addWidget(m_activity = plainLabel("activity"));
    body->setMinimumWidth(470);
    setWidget(body);
}

void Dock::followProject() {
    const QgsProject* project = QgsProject::instance();
    connect(project, &QgsProject::readProject, this, [this] { loadSettings(); });
    connect(project, &QgsProject::cleared, this, [this] { loadSettings(); });
    connect(project, &QgsProject::writeProject, this, [this] { // paths are relative to where it is saved now
        if (m_settings.values().size() > 1)
            writeProjectSettings(m_settings.values(), m_settings.fileKeys());
    });
}

void Dock::loadSettings() {
    m_session.stop();
    m_algorithm.cancel();
    m_routesFile.clear();
    m_activity->clear();
    const std::optional<QVariantMap> values = readProjectSettings(m_settings.fileKeys());
    m_settings.setValues(values.value_or(QVariantMap()));
    announce(values ? "idle" : "error",
             values
                 ? ui("Choose the layers, and press Run.")
                 : ui(message("%1 was written for a newer EarthReturn. Upgrade the plugin.", message("This project"))));
}

void Dock::settingChanged(const QString& key) {
    QgsProject::instance()->setDirty();
    if (QStringList{"OUTPUT", "COSTS", "EXCLUDE", "NO_GO", "NEW_LINE"}.contains(key) || !m_session.isActive())
        return;
    m_session.stop();
    announce("idle", ui("The inputs have changed. Press Run."));
}

void Dock::announce(const QString& state, const QString& text) {
    const QMap<QString, QString> colours{{"pass", "#d6e9f5"}, {"fail", "#f8d9c4"}, {"error", "#fff3b0"}};
    m_verdict->setProperty("state", state);
    m_verdict->setStyleSheet("color: black; padding: 6px; font-weight: bold; background: " +
                             colours.value(state, "#e4e4e4"));
    m_verdict->setText(text);
    m_findings->setEnabled(state != "busy");
    if (state == "idle" || state == "error")
        m_findings->display(nullptr);
}

void Dock::showResults(const std::shared_ptr<const LiveStudy>& live) {
    const Standing standing = standingOf(live->placed.study, live->assessment);
    const std::string ratio = Wording(Language::English).cell("ratio", standing.ratio).toStdString();
    announce(nameOf(verdictNames, standing.verdict),
             ui(standing.verdict == Verdict::Fail ? message("Fail: up to %1 times the limit.", ratio)
                : standing.verdict == Verdict::Pass
                    ? message("Pass: at most %1 of the limit.", ratio)
                    : message("Incomplete: nothing fails, but parts of the study could not be assessed.")));
    if (!live->placed.measures.empty())
        m_verdict->setText(m_verdict->text() + " " + ui("The protective measures are included."));
    m_findings->display(live);
    std::vector<std::string> remarks = assessmentCaveatsOf(live->placed.study, live->assessment);
    const std::vector<std::string> doubts = doubtWarningsOf(live->placed.study);
    remarks.insert(remarks.begin(), doubts.begin(), doubts.end());
    remarks.insert(remarks.begin(), omissionWarningOf(live->placed.study));
    for (const JointSummary& summary : summariesOf(live->placed.study))
        if (summary.needsCheck)
            remarks.push_back(summary.text);
    for (const std::string& remark : live->placed.allRemarks())
        remarks.push_back(remark);
    m_verdict->setToolTip(ui(joined(inventoryOf(live->placed.study), "\n")));
    if (const QString text = ui(joined(remarks, "\n")).left(600);
        text != std::exchange(m_remarks, text) || !text.isEmpty())
        m_activity->setText(text);
}

void Dock::runAlgorithm(const QString& name, const QVariantMap& parameters,
                        const std::function<void(const QMap<QString, QgsMapLayer*>&)>& onDone) {
    QVariantMap all = m_settings.values();
    all.insert(parameters);
    const auto conclude = [this](const QString& state, const QString& text) {
        m_activity->setProperty("state", state);
        m_activity->setText(text.left(600));
    };
    conclude("busy", ui("Calculating…"));
    const auto succeeded = [=](const QMap<QString, QgsMapLayer*>& layers, const QStringList& warnings) {
        for (QgsMapLayer* layer : layers)
            ResultLayers::adopt(layer);
        conclude(
            "done",
            (QStringList{name == "study" ? ui(message("The report is in “%1”.", all["OUTPUT"].toString().toStdString()))
                                         : ui("Done.")} +
             warnings)
                .join('\n'));
        onDone(layers);
    };
    m_algorithm.startAlgorithm(name, all, succeeded, [=](const QString& text) { conclude("error", text); });
}

void Dock::protect() {
    runAlgorithm("protect",
                 {{"MEASURES", loaded("memory:")}, {"EXTENTS", loaded("memory:")}, {"OPTIONS", loaded("memory:")}},
                 [this](const auto& layers) {
                     if (const QgsMapLayer* measures = layers.value("MEASURES"))
                         m_settings.setValue("MEASURES", measures->id());
                     m_session.run();
                 });
}

void Dock::pickStop(const QgsPointXY& point) {
    QgsMapCanvas& canvas = *m_qgis.mapCanvas();
    const QgsCoordinateReferenceSystem crs = canvas.mapSettings().destinationCrs();
    const QString stop = point.toString(9) + (crs.authid().isEmpty() ? "" : " [" + crs.authid() + "]");
    if (m_start.isEmpty()) {
        m_start = stop;
        return m_activity->setText(ui("Click its end."));
    }
    canvas.unsetMapTool(m_stopPicker);
    const QString file = QgsProcessingUtils::generateTempFilename("routes.gpkg");
    runAlgorithm(
        "route",
        {{"START", m_start}, {"END", stop}, {"TELECOM", {}}, {"ROUTES", loaded(file)}, {"CORRIDOR", loaded(file)}},
        [this, file](const auto&) { m_routesFile = file; });
}

void Dock::report() {
    if (!m_settings.values().contains("OUTPUT"))
        m_settings.setValue("OUTPUT", QFileDialog::getExistingDirectory(this, ui("Study folder")));
    if (m_settings.values().contains("OUTPUT"))
        runAlgorithm("study", {{"LANGUAGE", nameOf(languageNames, interfaceLanguage())}, {"ADDITIONS", m_routesFile}},
                     [](const auto&) {});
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
    setUserVisible(true);
    QTimer::singleShot(0, this, [this] { // after QGIS has taken the first layer's CRS
        QgsProject::instance()->setCrs(QgsCoordinateReferenceSystem("EPSG:32650"));
        m_qgis.mapCanvas()->zoomToFullExtent();
    });
    m_tabs->setCurrentWidget(m_findings);
    m_session.run();
}

} // namespace earthreturn
