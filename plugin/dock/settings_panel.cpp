#include "plugin/dock/settings_panel.h"

#include "core/study/study.h"
#include "plugin/dock/field_panel.h"
#include "processing/language.h"

#include <QFormLayout>
#include <QLineEdit>
#include <qgsfilewidget.h>
#include <qgsmaplayercombobox.h>
#include <qgsmaplayerproxymodel.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

namespace earthreturn {

#if _QGIS_VERSION_INT >= 33400
using LayerFilter = Qgis::LayerFilter;
#else
using LayerFilter = QgsMapLayerProxyModel::Filter;
#endif

template <typename Filter>
void SettingsPanel::addLayer(const QString& key, const QString& label, Filter filter) {
    // Before the box hears of a removal itself: it would move on to another layer, and tell no one.
    connect(QgsProject::instance(), qOverload<const QStringList&>(&QgsProject::layersWillBeRemoved), this,
            [this, key](const QStringList& ids) {
                if (layer(key) && ids.contains(layer(key)->id()))
                    m_layers[key]->setLayer(nullptr);
            });
    QgsMapLayerComboBox* box = m_layers[key] = new QgsMapLayerComboBox;
    box->setObjectName(key);
    box->setFilters(filter);
    box->setAllowEmptyLayer(true);
    box->setLayer(nullptr);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_form->addRow(label, box);
    m_controls[key] = {[box] { return box->currentLayer() ? box->currentLayer()->id() : QString(); },
                       [box](const QVariant& id) { box->setLayer(QgsProject::instance()->mapLayer(id.toString())); }};
    connect(box, &QgsMapLayerComboBox::layerChanged, this,
            [this, key, last = QString()](const QgsMapLayer* now) mutable {
                if (const QString id = now ? now->id() : QString(); std::exchange(last, id) != id)
                    changed(key);
            });
}

SettingsPanel::SettingsPanel(std::function<void(const QString&)> onChange) : m_onChange(std::move(onChange)) {
    auto* inputs = new QVBoxLayout(m_inputsPage);
    auto* fields = new QVBoxLayout(m_fieldsPage);
    addGroup(ui("Layers"));
    addLayer("POWER", ui("Power lines"), LayerFilter::LineLayer);
    addLayer("MORE_POWER", ui("More power lines"), LayerFilter::LineLayer);
    addLayer("TELECOM", ui("Telecom lines"), LayerFilter::LineLayer);
    addLayer("SUBSTATIONS", ui("Substations"),
             QFlags<LayerFilter>(LayerFilter::PointLayer) | LayerFilter::PolygonLayer);
    addLayer("EXCHANGES", ui("Exchanges"), LayerFilter::PointLayer);
    addLayer("TOWERS", ui("Towers"), LayerFilter::PointLayer);
    addLayer("MEASURES", ui("Protective measures"), LayerFilter::PointLayer);
    addGroup(ui("Soil and limits"));
    addText("RESISTIVITY", ui("Resistivity (Ω·m)"), ui("100 is assumed"));
    addText("EARTH_LAYERS", ui("Layered earth"), "30/40/3000");
    addLayer("SOIL_AREAS", ui("Soil polygons"), LayerFilter::PolygonLayer);
    addChoice("LIMITS", ui("Limits"), Limits::presetNames(), ui("Limits (check against the edition in force)"));
    addFile("LIMITS_FILE", ui("Own table of limits"));
    addGroup(ui("Networks"));
    addChoice("OUTAGES", ui("Outages"), {outagesNames.begin(), outagesNames.end()},
              ui("With fault levels: also take each line out, and each end tripped first"));
    addText("JOIN_GAP", ui("Join gaps up to (m)"), qs(formatNumber(Settings().joinGap)));
    addText("MAX_PATH", ui("Longest telecom path (km)"), qs(formatNumber(Settings().longestPath / 1e3)));
    addGroup(ui("Where a line gives no value"));
    addText("FREQUENCY", ui("Frequency (Hz)"), ui("typical"));
    addText("FAULT_CURRENT", ui("Fault current (A)"), ui("typical"));
    addText("CLEARING_TIME", ui("Clearing time (s)"), ui("typical"));
    addFile("FAULT_CURVES", ui("Fault-current curves"));
    addFile("CATALOGUE", ui("Own catalogue"));
    addGroup(ui("Protect, route and report"));
    addFile("COSTS", ui("Own costs"));
    addText("EXCLUDE", ui("Measures ruled out"), "power, screen_wire");
    addLayer("NO_GO", ui("No-go areas"), LayerFilter::PolygonLayer);
    addText("NEW_LINE", ui("Fields of a new line"), "kind=buried_cable");
    addFile("OUTPUT", ui("Study folder"));
    addFields("POWER", ui("Power lines"),
              {"name", "system", "kv", "voltage", "freq_hz", "frequency", "height_m", "tower", "earthwire", "fault_a",
               "clear_s", "load_a", "psopho_a", "screen", "tracks"});
    addFields(
        "TELECOM", ui("Telecom lines"),
        {"name", "kind", "height_m", "conductor", "spacing_m", "circuit", "ends", "test_v", "balance_db", "screen"});
    inputs->addStretch();
    fields->addStretch();
}

void SettingsPanel::addGroup(const QString& title) {
    auto* group = new QGroupBox(title);
    m_form = new QFormLayout(group);
    m_inputsPage->layout()->addWidget(group);
}

void SettingsPanel::addChoice(const char* key, const QString& label, const std::vector<std::string>& names,
                              const QString& hint) {
    auto* choice = new QComboBox;
    for (const std::string& name : names)
        choice->addItem(qs(name));
    choice->setToolTip(hint);
    m_form->addRow(label, choice);
    m_controls[key] = {
        [choice] { return choice->currentText(); },
        [choice](const QVariant& name) { choice->setCurrentIndex(std::max(0, choice->findText(name.toString()))); }};
    connect(choice, &QComboBox::currentTextChanged, this, [this, key] { changed(key); });
}

void SettingsPanel::addText(const QString& key, const QString& label, const QString& hint) {
    auto* edit = new QLineEdit;
    edit->setObjectName(key);
    edit->setPlaceholderText(hint);
    m_form->addRow(label, edit);
    m_controls[key] = {[edit] { return edit->text().trimmed(); },
                       [edit](const QVariant& text) { edit->setText(text.toString()); }};
    connect(edit, &QLineEdit::textChanged, this, [this, key] { changed(key); });
}

void SettingsPanel::addFile(const QString& key, const QString& label) {
    auto* file = new QgsFileWidget;
    file->setObjectName(key);
    file->setStorageMode(key == "OUTPUT" ? QgsFileWidget::GetDirectory : QgsFileWidget::GetFile);
    m_form->addRow(label, file);
    m_fileKeys << key;
    m_controls[key] = {[file] { return file->filePath(); },
                       [file](const QVariant& path) { file->setFilePath(path.toString()); }};
    connect(file, &QgsFileWidget::fileChanged, this, [this, key] { changed(key); });
}

void SettingsPanel::addFields(const QString& layerKey, const QString& title, const QStringList& keys) {
    auto* panel = new FieldPanel(title, keys, [this, layerKey] { changed(layerKey + "_FIELDS"); });
    m_fieldsPage->layout()->addWidget(panel);
    m_controls[layerKey + "_FIELDS"] = {
        [panel] { return panel->chosen(); },
        [this, panel, layerKey](const QVariant& pairs) { panel->setLayer(layer(layerKey), pairs.toStringList()); }};
}

void SettingsPanel::changed(const QString& key) {
    if (m_setting)
        return;
    if (m_controls.contains(key + "_FIELDS"))
        m_controls[key + "_FIELDS"].set({});
    m_onChange(key);
}

QVariantMap SettingsPanel::values() const {
    QVariantMap all;
    for (const auto& [key, control] : m_controls)
        if (const QVariant value = control.get(); !value.toStringList().join("").isEmpty())
            all[key] = value;
    return all;
}

void SettingsPanel::setValues(const QVariantMap& values) {
    m_setting = true;
    for (const auto& [key, control] : m_controls)
        control.set(values.value(key));
    m_setting = false;
}

void SettingsPanel::setValue(const QString& key, const QVariant& value) {
    m_controls.at(key).set(value);
}

QgsVectorLayer* SettingsPanel::layer(const QString& key) const {
    return qobject_cast<QgsVectorLayer*>(m_layers.at(key)->currentLayer());
}

QStringList SettingsPanel::layerKeys() const {
    QStringList keys;
    for (const auto& entry : m_layers)
        keys << entry.first;
    return keys;
}

} // namespace earthreturn
