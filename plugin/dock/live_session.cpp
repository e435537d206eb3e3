#include "plugin/dock/live_session.h"

#include "plugin/dock/settings_panel.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"

#include <qgsprocessingcontext.h>

namespace earthreturn {

LiveSession::LiveSession(const SettingsPanel& settings, Listener listener)
    : m_settings(settings), m_listener(std::move(listener)) {
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, [this] { update(); });
}

void LiveSession::run() {
    m_watcher = std::make_unique<QObject>();
    for (const QString& key : m_settings.layerKeys())
        if (const QgsVectorLayer* layer = m_settings.layer(key); layer && key != "NO_GO")
            watch(key, *layer);
    m_edits.everything = true;
    edited();
}

void LiveSession::stop() {
    m_background.cancel();
    m_soon.stop();
    m_watcher.reset();
    m_live.reset();
    m_layers.clear();
}

void LiveSession::watch(const QString& key, const QgsVectorLayer& layer) {
    const auto all = [this] {
        m_edits.everything = true;
        edited();
    };
    const auto one = [this, key](QgsFeatureId id) {
        (key == "POWER" ? m_edits.power : m_edits.telecom).insert(id);
        m_edits.everything = m_edits.everything || (key != "POWER" && key != "TELECOM");
        edited();
    };
    connect(&layer, &QgsVectorLayer::geometryChanged, m_watcher.get(), one);
    connect(&layer, &QgsVectorLayer::attributeValueChanged, m_watcher.get(), one);
    connect(&layer, &QgsVectorLayer::featureAdded, m_watcher.get(), one);
    connect(&layer, &QgsVectorLayer::featureDeleted, m_watcher.get(), one);
    for (const auto signal : {&QgsVectorLayer::afterCommitChanges, &QgsVectorLayer::afterRollBack,
                              &QgsVectorLayer::subsetStringChanged, &QgsVectorLayer::updatedFields})
        connect(&layer, signal, m_watcher.get(), all);
    for (const auto signal : {&QgsMapLayer::crsChanged, &QgsMapLayer::dataSourceChanged, &QgsMapLayer::dataChanged})
        connect(&layer, signal, m_watcher.get(), all);
}

void LiveSession::edited() {
    m_background.cancel();
    m_listener.started();
    m_soon.start(0);
}

void LiveSession::update() {
    std::shared_ptr<const Inputs> inputs;
    try {
        const std::unique_ptr<QgsProcessingAlgorithm> prototype(newAssess());
        QgsProcessingContext context;
        context.setProject(QgsProject::instance());
        inputs = std::make_shared<Inputs>(*std::unique_ptr<QgsProcessingAlgorithm>(prototype->create()),
                                          m_settings.parameters(), context);
    } catch (...) {
        return fail(currentErrorText());
    }
    m_edits.everything = m_edits.everything || !m_layers.isWhole();
    const auto work = [this, inputs, earlier = m_live,
                       edits = m_edits](const Progress& progress) -> std::function<void()> {
        const auto live = std::make_shared<const LiveStudy>(assessLive(*inputs, earlier.get(), edits, progress));
        std::vector<QgsFeatureList> features;
        for (const ResultTable& table : live->tables)
            features.push_back(featuresOf(table));
        return [this, live, features] { // called only while the session lives
            m_live = live;
            m_edits = {};
            for (std::size_t k = 0; k < features.size(); ++k)
                m_layers.show(live->tables[k], features[k], live->unchanged);
            m_listener.finished(live);
        };
    };
    m_background.start(ui("Assess induction"), work, [this](const QString& text) { fail(text); });
}

void LiveSession::fail(const QString& text) {
    m_live.reset();
    m_layers.clear();
    m_listener.failed(text);
}

} // namespace earthreturn
