#include "plugin/dock/dock.h"

#include "core/input/inventory.h"
#include "plugin/dock/banner.h"
#include "plugin/dock/design_panel.h"
#include "plugin/dock/findings_panel.h"
#include "plugin/dock/project_settings.h"
#include "plugin/dock/questions_panel.h"
#include "plugin/dock/report_dialog.h"
#include "plugin/dock/status_line.h"
#include "plugin/forms/line_form.h"
#include "plugin/forms/widgets.h"
#include "processing/algorithms/algorithm.h"
#include "processing/report/document.h"
#include "processing/report/plain_words.h"

#include "plugin/dock/field_panel.h"
#include <qgsmapcanvas.h>
#include <qgsproject.h>

namespace earthreturn {

Dock::Dock(QgisInterface& qgis)
    : QgsDockWidget("EarthReturn"), m_qgis(qgis), m_settings([this](const QString& key) { settingChanged(key); }),
      m_session(m_settings,
                {[this] { announce("busy", ui("Calculating…")); }, [this](const auto& live) { display(live); },
                 [this](const QString& text) { announce("error", text); }}),
      m_lineData([this](bool makes) {
          if (makes && !m_settings.layer("LINE_DATA")) {
              QgsVectorLayer* layer = LineDataLayer::create();
              keep(layer, "line_data");
              m_settings.setValue("LINE_DATA", layer->id());
          }
          return m_settings.layer("LINE_DATA");
      }),
      m_stopPicker(new QgsMapToolEmitPoint(qgis.mapCanvas())) {
    setObjectName("earthreturnDock");
    buildWidgets();
    connect(m_stopPicker, &QgsMapToolEmitPoint::canvasClicked, this,
            [this](const QgsPointXY& point) { pickStop(point); });
    // Queued, so that the canvas has finished before it is asked again.
    connect(qgis.mapCanvas(), &QgsMapCanvas::mapCanvasRefreshed, &m_session, &LiveSession::mapWasDrawn,
            Qt::QueuedConnection);
    followProject();
    loadStudy();
}

Dock::~Dock() {
    delete m_stopPicker;
    delete widget(); // while the members that its panels use still live
}

void Dock::buildWidgets() {
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    auto* buttons = new QHBoxLayout;
    addButton(*buttons, "run", ui("Run"), [this] {
        m_tabs->setCurrentWidget(m_findings);
        if (isWhole())
            m_session.run();
    });
    addButton(*buttons, "protect", ui("Protect"), [this] { protect(); });
    addButton(*buttons, "route", ui("Route"), [this] {
        m_start.clear();
        m_qgis.mapCanvas()->setMapTool(m_stopPicker);
        m_status->say("busy", ui("Click the start of the new telecom line on the map."));
    });
    auto* reportDialog =
        new ReportDialog(body, m_settings.titlePage(),
                         [this](const QString& folder, const QString& language) { report(folder, language); });
    addButton(*buttons, "report", ui("Report"), [this, reportDialog] { reportDialog->ask(studyFolder()); });
    m_status = new StatusLine(m_qgis, {&m_algorithm, &m_session.background()});
    m_form = new LineForm(m_qgis, m_lineData);
    m_findings = new FindingsPanel(*m_qgis.mapCanvas(),
                                   [this](auto side, const auto& ids, const auto& key) { openForm(side, ids, key); });
    m_questions =
        new QuestionsPanel({[this](const Question& question) { openQuestion(question); },
                            [this](const QString& path) { m_status->announceFiles(ui("To be filled in:"), {path}); },
                            [this](const std::vector<LineDatum>& rows) {
                                const std::size_t lost = m_form->layers().take(rows);
                                m_status->say(lost > 0 || rows.empty() ? "error" : "done",
                                              ui(message("Values read: %1. Left out, for want of their line: %2.",
                                                         rows.size() - lost, lost)));
                            },
                            [this](const QString& text) { m_status->say("error", text); }, [this] { makeTowers(); }});
    m_design = new DesignPanel([this](const QgsFeature& route) { adopt(route); });
    m_tabs = new QTabWidget;
    m_tabs->setObjectName("pages");
    m_tabs->addTab(scrolling(m_settings.inputsPage()), ui("Inputs"));
    m_tabs->addTab(m_form, ui("Line data"));
    m_tabs->addTab(m_findings, ui("Findings"));
    m_tabs->addTab(m_questions, ui("To find out"));
    m_tabs->addTab(m_design, ui("Design"));
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        if (m_tabs->currentWidget() == m_design)
            m_design->refresh(m_settings.layer("MEASURES"));
    });
    column->setContentsMargins(4, 4, 4, 2);
    column->addLayout(buttons);
    column->addWidget(m_verdict = plainLabel("verdict"));
    column->addWidget(m_tabs, 1);
    column->addWidget(m_status);
    body->setMinimumWidth(470);
    setWidget(body);
}

void Dock::followProject() {
    const QgsProject* project = QgsProject::instance();
    connect(project, &QgsProject::readProject, this, [this] { loadStudy(); });
    connect(project, &QgsProject::cleared, this, [this] { loadStudy(); });
    connect(project, &QgsProject::writeProject, this, [this] { // paths are relative to where it is saved now
        const QgsProject& saved = *QgsProject::instance();
        saveStudy(saved.projectStorage() ? saved.fileName() : saved.absoluteFilePath());
        if (m_settings.values().size() > 2)
            writeProjectSettings(m_settings.values());
    });
}

QString Dock::studyFolder() const {
    const QString file = projectFile();
    const QString beside = file.isEmpty()
                               ? QString()
                               : QFileInfo(file).absolutePath() + "/" + QgsProject::instance()->baseName() + "_study";
    return m_settings.values().value("OUTPUT", beside).toString();
}

void Dock::loadStudy() {
    m_session.stop();
    m_algorithm.cancel();
    m_lineData.history().clear();
    m_status->say("done", {});
    m_status->warn({});
    const std::optional<QVariantMap> values = readProjectSettings();
    m_settings.setValues(values.value_or(QVariantMap()));
    m_kept.restore(studyFolder() + "/study.gpkg");
    tellForm();
    m_design->refresh(m_settings.layer("MEASURES"));
    if (!values)
        return announce("error", ui(message("%1 was written for a newer EarthReturn. Upgrade the plugin.",
                                            message("This project"))));
    if (!isWhole())
        return;
    announce("idle", ui("Choose the layers, and press Run."));
    if (values->contains("POWER") && values->contains("TELECOM")) {
        setUserVisible(true);
        announce("idle", ui("Press Run to assess the chosen layers."));
        if (!ResultLayers::own().isEmpty()) { // it was saved with its results on the map
            m_tabs->setCurrentWidget(m_findings);
            m_session.run();
        }
    }
}

bool Dock::isWhole() {
    const QStringList lacking = m_kept.lacking();
    if (!lacking.isEmpty())
        announce("error", ui(message("The layers “%1” are empty, since “%2” lacks them. Put the study folder back and "
                                     "open the project again, or remove them.",
                                     lacking.join(", ").toStdString(), (studyFolder() + "/study.gpkg").toStdString())));
    return lacking.isEmpty();
}

bool Dock::saveStudy(const QString& owner) {
    if (KeptLayers::all().isEmpty())
        return true;
    try {
        if (studyFolder().isEmpty())
            throw InputError(
                message("The measures, routes and line data are not saved. Choose a study folder, and save again."));
        m_settings.setValue("OUTPUT", studyFolder());
        m_kept.save(studyFolder() + "/study.gpkg", owner);
        return true;
    } catch (...) {
        m_status->say("error", currentErrorText());
        QTimer::singleShot(0, this, [] { QgsProject::instance()->setDirty(); }); // so that QGIS asks before it closes
        return false;
    }
}

void Dock::keep(QgsMapLayer* layer, const QString& role) {
    KeptLayers::mark(*layer, role);
    QgsProject::instance()->addMapLayer(layer, false);
    ResultLayers::adopt(layer);
}

void Dock::tellForm() {
    const auto fieldsOf = [this](const char* key) { return fieldMapOf(m_settings.values().value(key).toStringList()); };
    std::vector<LineForm::Source> sources{
        {Side::Power, m_settings.layer("POWER"), fieldsOf("POWER_FIELDS")},
        {Side::Power, m_settings.layer("MORE_POWER"), fieldsOf("POWER_FIELDS"), idsOfOneLayer},
        {Side::Telecom, m_settings.layer("TELECOM"), fieldsOf("TELECOM_FIELDS")},
        {Side::Substation, m_settings.layer("SUBSTATIONS"), fieldsOf("SUBSTATION_FIELDS")}};
    std::erase_if(sources, [](const LineForm::Source& own) { return !own.layer; });
    m_form->setSources(sources);
}

void Dock::settingChanged(const QString& key) {
    if (key == "newLayers" || key == "browse")
        return key == "browse" ? browse() : makeLayers();
    QgsProject::instance()->setDirty();
    if (QgsVectorLayer* layer = m_settings.layerKeys().contains(key) ? m_settings.layer(key) : nullptr)
        KeptLayers::mark(*layer, key.toLower());
    if (key.contains("POWER") || key.startsWith("TELECOM") || key.startsWith("SUBSTATION"))
        tellForm();
    if (QStringList{"OUTPUT", "COSTS", "PRACTICE", "EFFORT", "EXCLUDE", "NO_GO", "NEW_LINE"}.contains(key) ||
        m_settings.titlePage()->findChild<QWidget*>(key) || !m_session.isActive())
        return;
    if (key == "LINE_DATA")
        return m_session.run();
    m_session.stop();
    announce("idle", ui("The inputs have changed. Press Run."));
}

void Dock::announce(const QString& state, const QString& text) {
    const QColor colour = state == "error" ? QColor(0xf3c9de) : shadeOf(state.toStdString());
    const QString plain = withoutKeys(text, Wording(interfaceLanguage()));
    constexpr int longest = 200; // or it would squeeze the list
    m_verdict->setProperty("state", state);
    m_verdict->setStyleSheet("QLabel { color: black; padding: 5px; font-weight: bold; background: " + colour.name() +
                             "}");
    m_verdict->setMinimumHeight(2 * fontMetrics().lineSpacing() + 10);
    m_verdict->setText(plain.size() > longest ? plain.left(longest) + " …" : plain);
    m_verdict->setToolTip(tooltipOf(plain));
    m_findings->setEnabled(state != "busy");
    m_questions->setEnabled(state != "busy");
    if (state == "error")
        m_status->say(state, text);
    if (state == "idle" || state == "error")
        display(nullptr);
}

void Dock::display(const std::shared_ptr<const LiveStudy>& live) {
    m_live = live;
    m_findings->display(live);
    m_questions->display(live);
    m_form->setStudy(live);
    if (!live)
        return;
    m_settings.showColumns(live->accounts);
    announce(nameOf(verdictNames, standingOf(live->placed.study, live->assessment).verdict), bannerOf(*live));
    const QStringList warnings = warningsOf(*live);
    m_verdict->setToolTip(
        tooltipOf((QStringList{ui(joined(inventoryOf(live->placed.study), "\n"))} + warnings.mid(0, 12)).join('\n')));
    m_status->warn(warnings);
    if (m_tabs->currentWidget() == m_design)
        m_design->refresh(m_settings.layer("MEASURES"));
}

void Dock::openForm(Side side, const std::vector<long long>& ids, const std::string& key) {
    m_tabs->setCurrentWidget(m_form);
    m_form->open(side, ids, key);
}

void Dock::openQuestion(const Question& question) {
    if (!question.side) {
        m_tabs->setCurrentIndex(0);
        return m_settings.inputsPage()->findChild<QWidget*>(qs(question.key))->setFocus();
    }
    std::vector<long long> ids;
    for (const auto& entry : question.typical) {
        const Study& study = m_live->placed.study;
        const std::vector<long long>& own =
            question.side == Side::Power ? study.power[entry.first].featureIds : study.telecom[entry.first].featureIds;
        ids.insert(ids.end(), own.begin(), own.end());
    }
    openForm(*question.side, ids, question.key);
}

} // namespace earthreturn
