#include "plugin/dock/background.h"

#include "processing/algorithms/algorithm.h"
#include "processing/reading/lasting_thread.h"

#include <qgsapplication.h>
#include <qgsprocessingalgrunnertask.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingregistry.h>

namespace earthreturn {
namespace {

class FunctionTask : public QgsTask {
public:
    FunctionTask(const QString& title, std::function<void(const Progress&)> work)
        : QgsTask(title, CanCancel | CancelWithoutPrompt), m_work(std::move(work)) {}

private:
    bool run() override {
        m_work({[this](double done) { setProgress(std::floor(20 * done) * 5); }, [this] { return isCanceled(); }});
        return true;
    }

    std::function<void(const Progress&)> m_work;
};

struct Listener : QgsProcessingFeedback {
    void pushWarning(const QString& text) override { warnings << text; }
    void reportError(const QString& text, bool) override { errors << text; }

    QStringList warnings;
    QStringList errors;
};

} // namespace

void Background::cancel() {
    ++m_round;
    if (m_task)
        m_task->cancel();
}

void Background::interrupt() {
    if (m_task)
        m_task->cancel();
}

std::optional<double> Background::progress() const {
    return m_task ? std::optional(m_task->progress()) : std::nullopt;
}

void Background::launch(QgsTask* task, const std::function<void()>& onEnd) {
    cancel();
    m_task = task;
    // Once the task is gone, it has handed everything over.
    connect(task, &QObject::destroyed, this, [this, onEnd, round = m_round] {
        if (round == m_round)
            onEnd();
    });
    QgsApplication::taskManager()->addTask(task);
}

void Background::start(const QString& title, const Work& work, const OnError& onError) {
    const auto sequel = std::make_shared<std::function<void()>>([onError] { onError(ui(Cancelled().what())); });
    const auto guarded = [=](const Progress& progress) {
        try {
            onLastingThread([&] { *sequel = work(progress); });
        } catch (...) {
            *sequel = [onError, text = currentErrorText()] { onError(text); };
        }
    };
    launch(new FunctionTask(title, guarded), [sequel] { (*sequel)(); });
}

void Background::startAlgorithm(
    const QString& name, const QVariantMap& parameters,
    const std::function<void(const QMap<QString, QgsMapLayer*>&, const QStringList&)>& onDone, const OnError& onError) {
    const QgsProcessingAlgorithm* algorithm =
        QgsApplication::processingRegistry()->algorithmById("earthreturn:" + name);
    if (!algorithm)
        return;
    const auto context = std::make_shared<QgsProcessingContext>();
    const auto listener = std::make_shared<Listener>();
    const auto succeeded = std::make_shared<bool>(false);
    context->setProject(QgsProject::instance());
    auto* task = new QgsProcessingAlgRunnerTask(algorithm, parameters, *context, listener.get());
    // This connection also keeps the context and the listener for as long as the task lives.
    connect(task, &QgsProcessingAlgRunnerTask::executed, task,
            [context, listener, succeeded](bool success) { *succeeded = success; });
    launch(task, [=] {
        if (!*succeeded)
            return onError(listener->errors.isEmpty() ? ui(Cancelled().what()) : listener->errors.join('\n'));
        QMap<QString, QgsMapLayer*> layers;
        const auto wanted = context->layersToLoadOnCompletion();
        for (auto entry = wanted.begin(); entry != wanted.end(); ++entry) {
            if (QgsMapLayer* layer = QgsProcessingUtils::mapLayerFromString(entry.key(), *context)) {
                layer->setName(entry->name);
                entry->postProcessor()->postProcessLayer(layer, *context, listener.get());
                layers[entry->outputName] =
                    QgsProject::instance()->addMapLayer(context->temporaryLayerStore()->takeMapLayer(layer), false);
            }
        }
        onDone(layers, listener->warnings);
    });
}

} // namespace earthreturn
