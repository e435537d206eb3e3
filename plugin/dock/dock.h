#pragma once
#include "plugin/dock/live_session.h"
#include "plugin/dock/settings_panel.h"

#include <qgsdockwidget.h>

class QLabel;
class QTabWidget;
class QgisInterface;
class QgsMapToolEmitPoint;

namespace earthreturn {

class FindingsPanel;

class Dock : public QgsDockWidget {
public:
    explicit Dock(QgisInterface& qgis);
    ~Dock() override;

    /// Adds a copy of the sample's layers to the project, and runs it.
    void openSample(const QString& folder);

private:
    void buildWidgets();
    void followProject();
    void loadSettings();
    void settingChanged(const QString& key);
    /// `state` is a verdict's name, "busy", "idle" or "error".
    void announce(const QString& state, const QString& text);
    void showResults(const std::shared_ptr<const LiveStudy>& live);
    void runAlgorithm(const QString& name, const QVariantMap& parameters,
                      const std::function<void(const QMap<QString, QgsMapLayer*>&)>& onDone);
    void protect();
    void pickStop(const QgsPointXY& point);
    void report();

    QgisInterface& m_qgis;
    SettingsPanel m_settings;
    LiveSession m_session;
    Background m_algorithm;
    QLabel* m_verdict = nullptr;
    QLabel* m_activity = nullptr;
    QTabWidget* m_tabs = nullptr;
    FindingsPanel* m_findings = nullptr;
    QPointer<QgsMapToolEmitPoint> m_stopPicker;
    QString m_start;
    QString m_remarks;    // on the inputs, as last shown
    QString m_routesFile; // for the report
};

} // namespace earthreturn
