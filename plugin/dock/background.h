#pragma once
#include "core/base/progress.h"

#include <QPointer>
#include <optional>
#include <qgstaskmanager.h>

class QgsMapLayer;

namespace earthreturn {

/// One piece of work at a time in QGIS's task manager. Starting another, or going away, cancels it unheard.
class Background : public QObject {
public:
    /// Runs on another thread, so it must own all that it uses. What it returns is called on the GUI thread.
    using Work = std::function<std::function<void()>(const Progress&)>;
    using OnError = std::function<void(const QString&)>;

    ~Background() override { cancel(); }

    void start(const QString& title, const Work& work, const OnError& onError);
    /// Runs an algorithm. `onDone` gets its output layers, which the project then owns, and its warnings.
    void startAlgorithm(const QString& name, const QVariantMap& parameters,
                        const std::function<void(const QMap<QString, QgsMapLayer*>&, const QStringList&)>& onDone,
                        const OnError& onError);
    void cancel();
    /// As the user's wish: unlike cancel, its owner hears of it.
    void interrupt();
    /// In per cent; nothing while it is idle.
    [[nodiscard]] std::optional<double> progress() const;

private:
    void launch(QgsTask* task, const std::function<void()>& onEnd);

    QPointer<QgsTask> m_task;
    int m_round = 0;
};

} // namespace earthreturn
