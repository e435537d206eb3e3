#include "plugin/dock/field_panel.h"

#include "core/input/lookalikes.h"
#include "plugin/forms/widgets.h"
#include "processing/report/document.h"
#include "processing/report/plain_words.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTimer>
#include <QWheelEvent>
#include <qgsvectorlayer.h>

namespace earthreturn {
namespace {

/// Scrolling the page must not change what a column gives.
class StillComboBox : public QComboBox {
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

std::vector<std::string> keysOf(std::optional<Side> side) {
    std::vector<std::string> keys;
    for (const LineField& field : lineFields())
        if (field.side == side)
            keys.emplace_back(field.key);
    const char* more = !side                      ? "kind line earth_ohm longitude latitude"
                       : side == Side::Substation ? "longitude latitude"
                                                  : "status";
    for (const std::string& key : split(more, ' '))
        keys.push_back(key);
    return keys;
}

/// Those that owners' tables have, where their headings often do not say so.
QStringList usualUnitsOf(const std::string& key) {
    return isAmong(key, "fault_a ik3_a ik1_a") ? QStringList{"A", "kA", "MVA"}
           : key == "load_a"                   ? QStringList{"A", "MVA"}
           : key == "kv"                       ? QStringList{"kV", "V"}
           : key == "clear_s"                  ? QStringList{"s", "ms"}
           : isAmong(key, "diam_mm wall_mm")   ? QStringList{"mm", "in"}
           : isAmong(key, "height_m span_m")   ? QStringList{"m", "ft"}
                                               : QStringList();
}

QString textOfUse(const ColumnUse& column, const Wording& say) {
    QStringList labels;
    for (const auto& [key, units] : column.gives) {
        const std::string field = key == "voltage"     ? "kv"
                                  : key == "frequency" ? "freq_hz"
                                  : key == "diameter"  ? "diam_mm"
                                                       : key;
        labels << labelOf(field, say) +
                      (units.empty() ? "" : " (" + qs(joined({units.begin(), units.end()}, ", ")) + ")");
    }
    return labels.isEmpty() ? ui("Not used") : say.list(labels);
}

} // namespace

FieldMap fieldMapOf(const QStringList& pairs) {
    std::vector<std::string> texts;
    for (const QString& text : pairs)
        texts.push_back(text.toStdString());
    return FieldMap(texts);
}

FieldPanel::FieldPanel(std::optional<Side> side, std::function<void()> onChange)
    : QTableWidget(0, 3), m_side(side), m_onChange(std::move(onChange)), m_keys(keysOf(side)) {
    setHorizontalHeaderLabels({ui("Column"), ui("Example"), ui("What it gives")});
    horizontalHeader()->setStretchLastSection(true);
    setColumnWidth(1, 75);
    verticalHeader()->hide();
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle); // a name's unit stands at its end
}

ColumnUse FieldPanel::guessedUseOf(std::string name, std::string example) const {
    const Heading heading = fieldMapOf(m_chosen).headingOf(name);
    ColumnUse use{std::move(name), std::move(example)};
    const auto isGiven = [&](const std::string& key) {
        return key == heading.key || tagOf(key) == heading.key || (key == "diam_mm" && heading.key == "diameter");
    };
    if (std::any_of(m_keys.begin(), m_keys.end(), isGiven))
        use.gives[heading.key] = heading.unit.empty() ? std::set<std::string>() : std::set{heading.unit};
    return use;
}

void FieldPanel::setLayers(const QList<const QgsVectorLayer*>& layers, const QStringList& chosen) {
    constexpr int rowsSearched = 100; // for an example
    m_chosen = chosen;
    ColumnAccount account({});
    for (const QgsVectorLayer* layer : layers) {
        const QStringList names = layer->fields().names();
        for (const QString& name : names)
            account.column(name.toStdString());
        QgsFeatureIterator rows = layer->getFeatures(QgsFeatureRequest().setLimit(rowsSearched));
        for (QgsFeature row; rows.nextFeature(row);)
            for (int k = 0; k < names.size(); ++k)
                if (!row.attribute(k).isNull())
                    account.column(names[k].toStdString())->noteValue(row.attribute(k).toString().toStdString());
    }
    for (int k = 1; k < chosen.size() && !layers.isEmpty(); k += 2)
        if (!chosen[k].isEmpty()) // even if it is gone, so that its mapping can be undone
            account.column(chosen[k].toStdString());
    m_columns.clear();
    for (ColumnUse& column : account.uses())
        m_columns.push_back(guessedUseOf(std::move(column.name), std::move(column.example)));
    fill();
}

void FieldPanel::showUses(std::vector<ColumnUse> uses) {
    if (uses.empty())
        return;
    std::set<std::string> names; // several layers may share a column
    std::erase_if(uses, [&](const ColumnUse& use) { return !names.insert(use.name).second; });
    m_columns = std::move(uses);
    fill();
}

QString FieldPanel::choiceFor(const ColumnUse& column) const {
    for (int k = 0; k + 1 < m_chosen.size(); k += 2)
        if (namesColumn(m_chosen[k + 1].toStdString(), column.name))
            return m_chosen[k];
    return {};
}

bool FieldPanel::isLookalike(const ColumnUse& column) const {
    return m_side && column.gives.empty() && choiceFor(column).isEmpty() &&
           !inputsResembledBy(column.name, column.example, *m_side).empty();
}

bool FieldPanel::hasLookalike() const {
    return std::any_of(m_columns.begin(), m_columns.end(), [this](const ColumnUse& one) { return isLookalike(one); });
}

QComboBox* FieldPanel::newBoxFor(const ColumnUse& column) {
    const Wording say(interfaceLanguage());
    const QString choice = choiceFor(column);
    auto* box = new StillComboBox;
    box->setObjectName(objectName() + "." + qs(column.name));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItem(choice.isEmpty() ? textOfUse(column, say) : ui("As its name says"), "");
    box->addItem(ui("Nothing: dismiss it"), unusedKey);
    for (const std::string& key : m_keys) {
        for (const QString& unit : usualUnitsOf(key))
            box->addItem(labelOf(key, say) + " (" + unit + ")", qs(key) + " (" + unit + ")");
        if (usualUnitsOf(key).isEmpty())
            box->addItem(say.heading(key), qs(key));
    }
    if (box->findData(choice) < 0) // it was typed for a stored study
        box->addItem(labelOf(choice.toStdString(), say), choice);
    box->setCurrentIndex(choice.isEmpty() ? 0 : box->findData(choice));
    connect(box, qOverload<int>(&QComboBox::activated), this,
            [this, box, name = qs(column.name)] { choose(name, box->currentData().toString()); });
    return box;
}

/// The pairs of that column go, and so do those that took the same value from another.
void FieldPanel::choose(const QString& column, const QString& ours) {
    const std::string key = ours.isEmpty() || ours == unusedKey ? "" : parseHeading(ours.toStdString()).key;
    QStringList pairs;
    for (int k = 0; k + 1 < m_chosen.size(); k += 2)
        if (!namesColumn(m_chosen[k + 1].toStdString(), column.toStdString()) &&
            parseHeading(m_chosen[k].toStdString()).key != key)
            pairs << m_chosen[k] << m_chosen[k + 1];
    m_chosen = ours.isEmpty() ? pairs : pairs << ours << column;
    for (ColumnUse& use : m_columns)
        if (qs(use.name) == column || use.gives.contains(key) || use.gives.empty())
            use = guessedUseOf(use.name, use.example);
    QTimer::singleShot(0, this, [this] { fill(); }); // once the drop-down has finished
    m_onChange();
}

void FieldPanel::fill() {
    constexpr int mostRowsShown = 10;
    setRowCount(static_cast<int>(m_columns.size()));
    for (int row = 0; row < rowCount(); ++row) {
        const ColumnUse& column = m_columns[row];
        const bool isMarked = isLookalike(column);
        for (const int place : {0, 1}) {
            auto* item = new QTableWidgetItem(qs(place == 0 ? column.name : column.example).simplified());
            item->setToolTip(tooltipOf(isMarked ? ui("This column looks like an input, but it is not used. Choose what "
                                                     "it gives, or dismiss it.")
                                                : item->text()));
            if (isMarked) {
                item->setBackground(shadeOf("open"));
                item->setForeground(Qt::black);
            }
            setItem(row, place, item);
        }
        setCellWidget(row, 2, newBoxFor(column));
    }
    constexpr int widestName = 160; // pixels
    setColumnWidth(0, std::clamp(sizeHintForColumn(0), widestName / 2, widestName));
    setFixedHeight(horizontalHeader()->sizeHint().height() + 2 * frameWidth() +
                   std::min(rowCount(), mostRowsShown) * verticalHeader()->defaultSectionSize());
}

} // namespace earthreturn
