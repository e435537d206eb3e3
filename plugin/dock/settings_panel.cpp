#include "plugin/dock/settings_panel.h"

#include "core/model/study.h"
#include "core/protection/measure.h"
#include "plugin/dock/base_map_box.h"
#include "plugin/dock/field_panel.h"
#include "plugin/forms/widgets.h"
#include "processing/algorithms/algorithms.h"
#include "processing/exports/report.h"
#include "processing/language.h"
#include "processing/report/plain_words.h"

#include "processing/layers/inputs.h"
#include <QFormLayout>
#include <QLineEdit>
#include <qgscheckablecombobox.h>
#include <qgscollapsiblegroupbox.h>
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
    const Wording say(interfaceLanguage());
    addGroup(ui("Layers"), true);
    addLayer("POWER", ui("Power lines"), LayerFilter::LineLayer);
    addLayer("MORE_POWER", ui("More power lines"), LayerFilter::LineLayer);
    addLayer("TELECOM", ui("Telecom lines, pipes"), LayerFilter::LineLayer);
    addLayer("SUBSTATIONS", ui("Substations"),
             QFlags<LayerFilter>(LayerFilter::PointLayer) | LayerFilter::PolygonLayer | LayerFilter::NoGeometry);
    addLayer("EXCHANGES", ui("Exchanges"), LayerFilter::PointLayer);
    addLayer("TOWERS", ui("Towers"), LayerFilter::PointLayer);
    addLayer("FITTINGS", ui("Earths and fittings"),
             QFlags<LayerFilter>(LayerFilter::PointLayer) | LayerFilter::NoGeometry);
    addLayer("SCREENS", ui("Screening metal"), LayerFilter::LineLayer);
    addLayer("MEASURES", ui("Protective measures"), LayerFilter::PointLayer);
    addLayer("LINE_DATA", ui("Line data"), LayerFilter::NoGeometry);
    addAction("newLayers", ui("Make new, empty layers"));
    addFields("POWER", ui("Columns of the power layers"), Side::Power);
    addFields("TELECOM", ui("Columns of the telecom layer"), Side::Telecom);
    addFields("SUBSTATIONS", ui("Columns of the substations"), Side::Substation);
    addFields("FITTINGS", ui("Columns of the fittings"), std::nullopt);
    addGroup(ui("Soil and limits"), true);
    addText("RESISTIVITY", ui("Resistivity (Ω·m)"), ui("100 is assumed"));
    addText("EARTH_LAYERS", ui("Layered earth"), "30/40/3000");
    addLayer("SOIL_AREAS", ui("Soil polygons"), LayerFilter::PolygonLayer);
    QList<std::pair<QString, QString>> presets;
    for (const std::string& name : Limits::presetNames())
        presets.append({qs(name), plainValue("preset", name, say)});
    addChoice("LIMITS", ui("Limits"), presets);
    addFile("LIMITS_FILE", ui("Own table of limits"));
    addAction("browse", ui("Browse the catalogue and the limits"));
    addGroup(ui("Protect, route and report"), true);
    addFile("OUTPUT", ui("Study folder"));
    addExclusions();
    QList<std::pair<QString, QString>> kinds{{"", ui("typical")}};
    for (const char* kind : telecomKindNames)
        kinds.append({QString("kind=") + kind, plainValue("kind", kind, say)});
    addChoice("NEW_LINE", ui("Kind of a new line"), kinds);
    addLayer("NO_GO", ui("No-go areas"), LayerFilter::PolygonLayer);
    addFile("COSTS", ui("Own costs"));
    addFile("PRACTICE", ui("Own rules of practice"));
    addGroup(ui("Networks"), false);
    addChoice("OUTAGES", ui("Outages"), {{"none", ui("Everything in service")}, {"single", ui("Also each line out")}});
    addText("JOIN_GAP", ui("Join gaps up to (m)"), qs(formatNumber(Settings().joinGap)));
    addText("MAX_PATH", ui("Longest telecom path (km)"), qs(formatNumber(Settings().longestPath / 1e3)));
    addText("EFFORT", ui("Search effort"), "1");
    addGroup(ui("Where a line gives no value"), false);
    addText("FREQUENCY", ui("Frequency (Hz)"), ui("typical"));
    addText("FAULT_CURRENT", ui("Fault current (A)"), ui("typical"));
    addText("CLEARING_TIME", ui("Clearing time (s)"), ui("typical"));
    addFile("FAULT_CURVES", ui("Fault-current curves"));
    addFile("RANGES", ui("Own typical values and ranges"));
    addFile("CATALOGUE", ui("Own catalogue"));
    addText("ENCODING", ui("Encoding of old files"), ui("detected"));
    inputs->insertWidget(0, m_othersLabel = new QLabel);
    m_othersLabel->setWordWrap(true);
    connect(m_othersLabel, &QLabel::linkActivated, this, [this] {
        m_others.clear();
        showOthers();
        changed({});
    });
    inputs->addStretch();
    addTitlePage();
}

void SettingsPanel::addTitlePage() {
    m_form = new QFormLayout(m_titlePage);
    m_form->setContentsMargins({});
    for (const char* key : titleKeys)
        addText(key, ui(*termFor("parameter", key)), {});
    addFile("LOGO", ui("Logo"));
    auto* box = new BaseMapBox([this] { changed("BASE_MAP"); });
    m_form->addRow(ui("Base map under the plans"), box);
    m_controls["BASE_MAP"] = {
        [box] { return box->chosen().join(';'); },
        [box](const QVariant& ids) { box->choose(ids.toString().split(';', Qt::SkipEmptyParts)); }};
}

void SettingsPanel::addGroup(const QString& title, bool isOpen) {
    auto* group = new QgsCollapsibleGroupBoxBasic(title);
    m_form = new QFormLayout(group);
    group->setCollapsed(!isOpen);
    m_inputsPage->layout()->addWidget(group);
}

void SettingsPanel::addAction(const char* name, const QString& label) {
    auto* row = new QHBoxLayout;
    addButton(*row, name, label, [this, name] { m_onChange(name); });
    m_form->addRow(row);
}

void SettingsPanel::addChoice(const char* key, const QString& label,
                              const QList<std::pair<QString, QString>>& choices) {
    auto* choice = new QComboBox;
    choice->setObjectName(key);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const auto& [value, text] : choices)
        choice->addItem(text, value);
    m_form->addRow(label, choice);
    m_controls[key] = {
        [choice] { return choice->currentData(); },
        [choice](const QVariant& value) {
            if (!value.toString().isEmpty() && choice->findData(value.toString()) < 0) // typed in an earlier release
                choice->addItem(plainAssumptions(value.toString().toStdString(), Wording(interfaceLanguage()), {}),
                                value.toString());
            choice->setCurrentIndex(std::max(0, choice->findData(value.toString())));
        }};
    connect(choice, qOverload<int>(&QComboBox::currentIndexChanged), this, [this, key] { changed(key); });
}

void SettingsPanel::addExclusions() {
    auto* box = new QgsCheckableComboBox;
    box->setObjectName("EXCLUDE");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const Wording say(interfaceLanguage());
    box->addItemWithCheckState(ui("All on power lines"), Qt::Unchecked, "power");
    box->addItemWithCheckState(ui("All on telecom lines"), Qt::Unchecked, "telecom");
    for (const char* name : measureNames)
        box->addItemWithCheckState(say.text("measure", name), Qt::Unchecked, name);
    m_form->addRow(ui("Measures ruled out"), box);
    m_controls["EXCLUDE"] = {[box] { return QVariant(box->checkedItemsData()).toStringList().join(','); },
                             [box](const QVariant& words) {
                                 for (int k = 0; k < box->count(); ++k) {
                                     const bool isNamed = words.toString()
                                                              .toLower()
                                                              .split(QRegularExpression("[,;， ]+"))
                                                              .contains(box->itemData(k).toString());
                                     box->setItemCheckState(k, isNamed ? Qt::Checked : Qt::Unchecked);
                                 }
                             }};
    connect(box, &QgsCheckableComboBox::checkedItemsChanged, this, [this] { changed("EXCLUDE"); });
}

void SettingsPanel::showOthers() {
    const std::unique_ptr<QgsProcessingAlgorithm> study(std::unique_ptr<QgsProcessingAlgorithm>(newStudy())->create());
    QStringList entries;
    for (auto other = m_others.begin(); other != m_others.end(); ++other)
        if (const auto* parameter = study->parameterDefinition(other.key().section(' ', 0, 0));
            parameter && parameter->defaultValue().toString() != other->toString())
            entries << (parameter->description() + ": " + QFileInfo(other->toString()).fileName()).toHtmlEscaped();
    m_othersLabel->setVisible(!entries.isEmpty());
    m_othersLabel->setText(ui("From the stored study:") + "<br>" + entries.join("<br>") + "<br><a href='drop'>" +
                           ui("Drop these") + "</a>");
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

    m_controls[key] = {[file] { return file->filePath(); },
                       [file](const QVariant& path) { file->setFilePath(path.toString()); }};
    connect(file, &QgsFileWidget::fileChanged, this, [this, key] { changed(key); });
}

void SettingsPanel::addFields(const QString& layerKey, const QString& title, std::optional<Side> side) {
    const QString key = qs(layerMappings.at(layerKey.toStdString()));
    FieldPanel* panel = m_fields[layerKey] = new FieldPanel(side, [this, key] { changed(key); });
    panel->setObjectName(key);
    addGroup(title, false);
    m_form->addRow(panel);
    m_form->parentWidget()->hide();
    m_controls[key] = {[panel] { return panel->chosen(); },
                       [this, layerKey](const QVariant& pairs) { showFields(layerKey, pairs.toStringList()); }};
}

/// Its group shows only while there is a layer, and opens where a column needs the user's word.
void SettingsPanel::showFields(const QString& layerKey, const QStringList& chosen) {
    QList<const QgsVectorLayer*> layers{layer(layerKey), layerKey == "POWER" ? layer("MORE_POWER") : nullptr};
    layers.removeAll(nullptr);
    FieldPanel& panel = *m_fields.at(layerKey);
    panel.setLayers(layers, chosen);
    auto* group = qobject_cast<QgsCollapsibleGroupBoxBasic*>(panel.parentWidget());
    group->setVisible(!layers.isEmpty());
    if (panel.hasLookalike())
        group->setCollapsed(false);
}

void SettingsPanel::showColumns(const Accounts& accounts) {
    for (const auto& [layerKey, panel] : m_fields) {
        std::vector<ColumnUse> uses;
        for (const auto& [key, account] : accounts)
            if (qs(key) == layerKey || qs(key).startsWith("MORE_" + layerKey))
                for (ColumnUse& use : account->uses())
                    uses.push_back(std::move(use));
        panel->showUses(std::move(uses));
    }
}

void SettingsPanel::changed(const QString& key) {
    if (m_setting)
        return;
    if (m_fields.contains(key))
        showFields(key, {});
    else if (key == "MORE_POWER")
        showFields("POWER", m_fields.at("POWER")->chosen());
    m_onChange(key);
}

QVariantMap SettingsPanel::values() const {
    QVariantMap all = m_others;
    for (const auto& [key, control] : m_controls)
        if (const QVariant value = control.get(); !value.toStringList().join("").isEmpty())
            all[key] = value;
    return all;
}

QVariantMap SettingsPanel::parameters() const {
    QVariantMap all = values();
    for (const char* key : {"LINE_DATA", "SUBSTATIONS"}) // the dock makes these empty
        if (const QgsVectorLayer* own = layer(key); own && own->providerType() == "memory" && own->featureCount() == 0)
            all.remove(key);
    for (int k = 2; all.contains(QString("MORE_POWER %1").arg(k)); ++k)
        all["MORE_POWER"] = all["MORE_POWER"].toString() + ";" + all.take(QString("MORE_POWER %1").arg(k)).toString();
    return all;
}

void SettingsPanel::setValues(const QVariantMap& values) {
    m_setting = true;
    for (const bool ofLayers : {true, false}) // a layer goes before its columns
        for (const auto& [key, control] : m_controls)
            if (m_layers.contains(key) == ofLayers)
                control.set(values.value(key));
    m_others = values;
    for (const auto& [key, control] : m_controls)
        if (!m_layers.contains(key) || layer(key) ||
            !QFileInfo::exists(values.value(key).toString().section('|', 0, 0)))
            m_others.remove(key);
    showOthers();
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
