#pragma once
#include "plugin/dock/background.h"
#include "plugin/dock/result_layers.h"
#include "processing/study/live_study.h"

#include <QTimer>

namespace earthreturn {

class SettingsPanel;

/// Keeps the assessment and its layers up with the planner's edits.
class LiveSession : public QObject {
public:
    struct Listener {
        std::function<void()> started;
        std::function<void(const std::shared_ptr<const LiveStudy>&)> finished;
        std::function<void(const QString&)> failed;
    };

    LiveSession(const SettingsPanel& settings, Listener listener);

    /// Assesses everything, and follows the layers from then on.
    void run();
    /// Cancels, forgets the results and empties their layers.
    void stop();
    [[nodiscard]] Background& background() { return m_background; }
    void mapWasDrawn() { m_layers.redrawIfChanged(); }
    [[nodiscard]] bool isActive() const { return m_watcher != nullptr; }

private:
    void watch(const QString& key, const QgsVectorLayer& layer);
    void edited();
    void update();
    void fail(const QString& text);

    const SettingsPanel& m_settings;
    Listener m_listener;
    Background m_background;
    ResultLayers m_layers;
    QTimer m_soon; // gathers the signals of one edit
    std::unique_ptr<QObject> m_watcher;
    std::shared_ptr<const LiveStudy> m_live;
    Edits m_edits;
};

} // namespace earthreturn
