#pragma once

#include "plugin/dock/kept_layers.h"
#include "plugin/dock/live_session.h"
#include "plugin/dock/settings_panel.h"
#include "plugin/forms/line_data_layer.h"

#include <QLabel>
#include <QTabWidget>
#include <qgisinterface.h>
#include <qgsdockwidget.h>
#include <qgsmaptoolemitpoint.h>

namespace earthreturn {

class DesignPanel;
class FindingsPanel;
class LineForm;
class QuestionsPanel;
class StatusLine;

/// Lays out the panels, and passes between them what the planner does. dock_actions.cpp has what its buttons start.
class Dock : public QgsDockWidget {
public:
    explicit Dock(QgisInterface& qgis);
    ~Dock() override;

    /// Adds a copy of the sample's layers to the project, and runs it.
    void openSample(const QString& folder);

private:
    using Layers = QMap<QString, QgsMapLayer*>;

    void buildWidgets();
    void followProject();
    void loadStudy();
    /// False, with a message, where the scratch layers could not be saved.
    bool saveStudy(const QString& owner);
    /// False, with a message, while a layer of the study could not be read back.
    bool isWhole();
    /// The chosen one, or else one beside the project; empty while that is unsaved.
    [[nodiscard]] QString studyFolder() const;
    void settingChanged(const QString& key);
    void tellForm();
    /// `state` is a verdict's name, "busy", "idle" or "error".
    void announce(const QString& state, const QString& text);
    void display(const std::shared_ptr<const LiveStudy>& live);
    void openForm(Side side, const std::vector<long long>& ids, const std::string& key);
    void openQuestion(const Question& question);
    /// Adds a scratch layer to the project as the study's.
    void keep(QgsMapLayer* layer, const QString& role);

    void runAlgorithm(const QString& name, const QVariantMap& parameters,
                      const std::function<void(const Layers&)>& onDone);
    /// The results take the place of earlier ones of their roles.
    void keepResults(const Layers& layers);
    void protect();
    void pickStop(const QgsPointXY& point);
    void adopt(const QgsFeature& route);
    void report(const QString& folder, const QString& language);
    void makeLayers();
    /// A layer with the given towers, and with typical ones for each line that has none.
    void makeTowers();
    void browse();

    QgisInterface& m_qgis;
    SettingsPanel m_settings;
    LiveSession m_session;
    Background m_algorithm;
    KeptLayers m_kept;
    LineDataLayer m_lineData;
    std::shared_ptr<const LiveStudy> m_live;
    QLabel* m_verdict = nullptr;
    QTabWidget* m_tabs = nullptr;
    LineForm* m_form = nullptr;
    FindingsPanel* m_findings = nullptr;
    QuestionsPanel* m_questions = nullptr;
    DesignPanel* m_design = nullptr;
    StatusLine* m_status = nullptr;
    QPointer<QgsMapToolEmitPoint> m_stopPicker;
    QString m_start;
};

} // namespace earthreturn
