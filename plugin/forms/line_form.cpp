#include "plugin/forms/line_form.h"

#include "core/input/metalwork_lines.h"
#include "core/input/power_tags.h"
#include "plugin/forms/field_editor.h"
#include "plugin/forms/widgets.h"
#include "processing/report/plain_words.h"

#include <QAction>
#include <qgsmapcanvas.h>
#include <qgsmessagebar.h>
#include <qgsproject.h>

namespace earthreturn {
namespace {

/// Which of the fields suit it.
std::string kindOf(Side side, const Record& record) {
    if (side != Side::Power)
        return record.has("kind") ? keyword(record.text("kind"))
                                  : nameOf(telecomKindNames, metalworkOf(record).value_or(TelecomKind::OpenWire));
    try {
        const PowerTags tags = readPowerTags(record);
        return tags.system == System::Railway ? "railway" : tags.underground ? "cable" : "overhead";
    } catch (const InputError&) { // the form is there to mend it
        return "overhead";
    }
}

/// The text that all have; nothing where they differ.
std::optional<std::string> sharedText(const std::vector<Feature>& features, std::string_view key) {
    const auto textOf = [&](const Feature& own) {
        return own.attributes.text(own.attributes.has(key) ? key : tagOf(key));
    };
    const bool agree = std::all_of(features.begin(), features.end(),
                                   [&](const Feature& own) { return textOf(own) == textOf(features.front()); });
    return agree ? std::optional(textOf(features.front())) : std::nullopt;
}

QString typicalOf(const Line* line, const LineField& field, const std::string& kind, const Wording& say) {
    if (std::string_view(field.key) == "location")
        return plainValue(field.key, kind == "cable" ? "underground" : "overhead", say);
    for (const Assumption& own : line ? line->assumed : std::vector<Assumption>())
        if (own.key().substr(own.key().rfind(' ') + 1) == field.key)
            return plainAssumptions(field.key + own.text.substr(own.key().size()), say)
                .mid(labelOf(field.key, say).size() + 1)
                .trimmed();
    return {};
}

} // namespace

LineForm::LineForm(QgisInterface& qgis, LineDataLayer& lineData)
    : m_qgis(qgis), m_data(lineData), m_layers(lineData), m_picker(new QgsMapToolEmitPoint(qgis.mapCanvas())) {
    auto* column = new QVBoxLayout(this);
    buildHead(*column);
    auto* page = new QWidget;
    page->setLayout(m_form);
    m_form->setVerticalSpacing(0); // hidden rows would keep theirs
    column->addWidget(scrolling(page), 1);
    const Wording say(interfaceLanguage());
    for (const LineField& field : lineFields()) {
        auto* editor = new FieldEditor(
            field, [this, &field](const std::string& value) { edit(field, value); },
            [this](const QString& text) { m_qgis.messageBar()->pushWarning("EarthReturn", text.toHtmlEscaped()); });
        m_form->addRow(say.heading(field.key), editor);
        m_editors.emplace_back(&field, editor);
    }
    connect(m_picker, &QgsMapToolEmitPoint::canvasClicked, this,
            [this](const QgsPointXY& point) { pickCircuit(point); });
    connect(&m_data.history(), &QUndoStack::indexChanged, this, [this] { refresh(); });
    refresh();
}

LineForm::~LineForm() {
    delete m_picker;
}

void LineForm::buildHead(QVBoxLayout& column) {
    m_side->setObjectName("formSide");
    m_side->addItems({ui("Power lines and railways"), ui("Telecom lines"), ui("Substations")});
    m_scope->setObjectName("formScope");
    m_scope->addItems({ui("The selected ones"), ui("All that give no value")});
    auto* choices = new QHBoxLayout;
    for (QComboBox* box : {m_side, m_scope}) {
        choices->addWidget(box);
        connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] { refresh(); });
    }
    auto* buttons = new QHBoxLayout;
    addButton(*buttons, "selectLines", ui("Select"), [this] {
        const auto own = std::find_if(m_layers.sources().begin(), m_layers.sources().end(),
                                      [this](const Source& source) { return source.side == side() && source.layer; });
        if (own != m_layers.sources().end() && m_qgis.setActiveLayer(own->layer))
            m_qgis.actionSelectRectangle()->trigger();
    });
    addButton(*buttons, "pickCircuit", ui("Pick a circuit"), [this] { m_qgis.mapCanvas()->setMapTool(m_picker); });
    QUndoStack* history = &m_data.history();
    for (const bool back : {true, false}) {
        QPushButton* button = addButton(*buttons, back ? "undo" : "redo", back ? ui("Undo") : ui("Redo"),
                                        [=] { back ? history->undo() : history->redo(); });
        button->setEnabled(false);
        connect(history, back ? &QUndoStack::canUndoChanged : &QUndoStack::canRedoChanged, button,
                &QWidget::setEnabled);
    }
    m_title->setObjectName("formTitle");
    m_title->setTextFormat(Qt::PlainText);
    m_title->setWordWrap(true);
    column.addLayout(choices);
    column.addLayout(buttons);
    column.addWidget(m_title);
}

Side LineForm::side() const {
    return static_cast<Side>(m_side->currentIndex());
}

void LineForm::setSources(std::vector<Source> sources) {
    m_layers.setSources(std::move(sources));
    m_watcher = std::make_unique<QObject>();
    for (const Source& source : m_layers.sources())
        connect(source.layer, &QgsVectorLayer::selectionChanged, m_watcher.get(), [this, source] {
            if (source.layer->selectedFeatureCount() > 0)
                m_side->setCurrentIndex(static_cast<int>(source.side));
            refresh();
        });
    refresh();
}

void LineForm::setStudy(std::shared_ptr<const LiveStudy> live) {
    m_live = std::move(live);
    refresh();
}

const Line* LineForm::circuitOf(long long id) const {
    const auto among = [&](const auto& lines) -> const Line* {
        const auto found = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
            return std::count(line.featureIds.begin(), line.featureIds.end(), id) > 0;
        });
        return found == lines.end() ? nullptr : &*found;
    };
    if (!m_live || side() == Side::Substation)
        return nullptr;
    return side() == Side::Power ? among(m_live->placed.study.power) : among(m_live->placed.study.telecom);
}

void LineForm::pickCircuit(const QgsPointXY& point) {
    const QgsMapSettings& map = m_qgis.mapCanvas()->mapSettings();
    const double reach = 8 * map.mapUnitsPerPixel();
    std::optional<std::tuple<double, Side, long long>> nearest;
    for (const Source& source : m_layers.sources()) {
        if (!source.layer)
            continue;
        const QgsRectangle box = map.mapToLayerCoordinates(source.layer, QgsRectangle(point, point).buffered(reach));
        const QgsGeometry click = QgsGeometry::fromPointXY(box.center());
        QgsFeatureIterator features = source.layer->getFeatures(box);
        for (QgsFeature feature; features.nextFeature(feature);)
            if (const std::tuple own(feature.geometry().distance(click) / box.width(), source.side,
                                     source.firstId + feature.id());
                std::get<0>(own) < 1 && (!nearest || own < *nearest))
                nearest = own;
    }
    if (!nearest)
        return;
    const auto [distance, found, id] = *nearest;
    m_side->setCurrentIndex(static_cast<int>(found));
    open(found, circuitOf(id) ? circuitOf(id)->featureIds : std::vector{id}, {});
}

void LineForm::open(Side side, const std::vector<long long>& ids, const std::string& key) {
    for (const Source& source : m_layers.sources())
        if (source.layer)
            source.layer->selectByIds(source.side == side ? source.ownAmong(ids) : QgsFeatureIds());
    m_side->setCurrentIndex(static_cast<int>(side));
    m_scope->setCurrentIndex(0);
    refresh();
    for (const auto& [field, editor] : m_editors) {
        if (field->side == side && field->key == key) {
            editor->setFocus();
            findChild<QScrollArea*>()->ensureWidgetVisible(editor);
        }
    }
}

void LineForm::edit(const LineField& field, const std::string& value) {
    std::vector<LineDatum> changes;
    if (m_scope->currentIndex() == 1)
        changes.push_back({field.side, std::nullopt, {}, {}, field.key, value});
    for (const Feature& feature : changes.empty() ? m_layers.selected(field.side) : std::vector<Feature>())
        changes.push_back({field.side, feature.id, feature.attributes.text("name"), endsOf(feature), field.key, value});
    m_data.set(changes);
}

void LineForm::refresh() {
    const bool forAll = m_scope->currentIndex() == 1;
    m_title->setText(forAll ? ui("These values hold wherever a feature gives none. Pipelines and fences among telecom "
                                 "lines take only the fields that are theirs alone: select them to enter the rest.")
                            : ui("Select features on the map, or pick a circuit."));
    const std::vector<Feature> drawn = forAll ? std::vector<Feature>(1) : m_layers.selected(side());
    std::vector<LineDatum> rows = m_data.rows();
    std::set<std::string> ends;
    for (const Feature& feature : drawn)
        ends.insert(endsOf(feature));
    std::erase_if(
        rows, [&](const LineDatum& own) { return own.feature && !ends.contains(own.ends); }); // or a name could mislead
    std::vector<Feature> inForce = drawn;
    static_cast<void>(applyLineData(rows, side(), inForce));
    std::erase_if(rows, [&](const LineDatum& own) { return forAll || own.feature; });
    std::vector<Feature> otherwise = drawn;
    static_cast<void>(applyLineData(rows, side(), otherwise));
    const Line* circuit = drawn.empty() || forAll ? nullptr : circuitOf(drawn.front().id);
    if (!drawn.empty() && !forAll)
        m_title->setText(ui(message("Selected features: %1. The first is of “%2”.", drawn.size(),
                                    circuit ? circuit->name : inForce.front().attributes.text("name"))));
    std::set<std::string> kinds;
    for (const Feature& feature : inForce)
        kinds.insert(kindOf(side(), feature.attributes));
    const Wording say(interfaceLanguage());
    for (const auto& [field, editor] : m_editors) {
        const auto kind = std::find_if(kinds.begin(), kinds.end(),
                                       [field = field](const std::string& own) { return field->suits(own); });
        const bool shows =
            field->side == side() && kind != kinds.end() && !(forAll && std::string_view(field->key) == "name");
        m_form->labelForField(editor)->setVisible(shows);
        editor->setVisible(shows);
        if (!shows)
            continue;
        const std::optional<std::string> value = sharedText(inForce, field->key);
        const std::optional<std::string> below = sharedText(otherwise, field->key);
        const QString hint = !value || !below ? ui("various")
                             : below->empty()
                                 ? typicalOf(circuit, *field, *kind, say)
                                 : (field->choices.empty() ? qs(*below) : plainValue(field->key, *below, say)) + " (" +
                                       ui("given") + ")";
        editor->display(value && value != below ? *value : "", hint,
                        field->entriesIn(m_live ? m_live->placed.study.catalogue : Catalogue::builtIn(), *kind));
    }
}

} // namespace earthreturn
