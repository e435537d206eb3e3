#include "plugin/dock/design_panel.h"

#include "plugin/dock/kept_layers.h"
#include "plugin/forms/widgets.h"

#include <QHeaderView>
#include <QTimer>

namespace earthreturn {
namespace {

QgsFeatureList featuresIn(const QgsVectorLayer* layer) {
    QgsFeatureList features;
    QgsFeatureIterator rows = layer ? layer->getFeatures() : QgsFeatureIterator();
    for (QgsFeature row; rows.nextFeature(row);)
        features << row;
    return features;
}

/// Several fields share a cell where spaces part them in `fields`.
QTableWidgetItem* cellOf(const QgsFeature& feature, const std::string& fields, const Wording& say) {
    QStringList texts;
    for (const std::string& field : split(fields, ' ')) {
        const QVariant value = feature.attribute(qs(field));
        if (!value.isNull() && !value.toString().isEmpty())
            texts << (value.userType() == QMetaType::Double ? say.cell(field, value.toDouble())
                                                            : say.text(field, value.toString().toStdString()));
    }
    auto* item = new QTableWidgetItem(texts.join(fields.ends_with(" unit") ? " " : "\n"));
    item->setToolTip(tooltipOf(item->text()));
    return item;
}

/// The column `widest` takes the room that is left.
void fillTable(QTableWidget& table, const QgsFeatureList& features, const std::vector<std::string>& columns, int widest,
               const Wording& say) {
    constexpr int mostRows = 200; // the layer has them all
    table.setRowCount(std::min(mostRows, static_cast<int>(features.size())));
    table.setColumnCount(static_cast<int>(columns.size()));
    for (int column = 0; column < table.columnCount(); ++column) {
        table.setHorizontalHeaderItem(column, new QTableWidgetItem(say.heading(split(columns[column], ' ').front())));
        for (int row = 0; row < table.rowCount(); ++row)
            table.setItem(row, column, cellOf(features[row], columns[column], say));
    }
    table.resizeColumnsToContents();
    for (int column = 0; column < table.columnCount(); ++column)
        table.setColumnWidth(column, std::min(table.columnWidth(column), 110));
    table.horizontalHeader()->setSectionResizeMode(widest, QHeaderView::Stretch);
    table.resizeRowsToContents();
}

} // namespace

DesignPanel::DesignPanel(std::function<void(const QgsFeature&)> adopt)
    : m_adopt(std::move(adopt)), m_total(plainLabel("planCost")) {
    setObjectName("design");
    const std::array titles{ui("Plan"), ui("Before and after"), ui("Runners-up"), ui("Routes")};
    constexpr std::array names{"plan", "gains", "runnersUp", "routes"};
    for (std::size_t k = 0; k < m_tables.size(); ++k) {
        auto* page = new QWidget;
        auto* column = new QVBoxLayout(page);
        column->setContentsMargins(2, 2, 2, 2);
        QTableWidget* table = m_tables[k] = new QTableWidget;
        table->setObjectName(names[k]);
        table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
        table->setEditTriggers(QAbstractItemView::NoEditTriggers);
        table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        table->verticalHeader()->setVisible(k == Routes);
        auto* soon = new QTimer(table); // gathers the resizes of all columns
        soon->setSingleShot(true);
        connect(table->horizontalHeader(), &QHeaderView::sectionResized, soon, [soon] { soon->start(30); });
        connect(soon, &QTimer::timeout, table, &QTableView::resizeRowsToContents);
        column->addWidget(table);
        if (k == Plan)
            column->addWidget(m_total);
        addTab(page, titles[k]);
    }
}

void DesignPanel::refresh(const QgsVectorLayer* measures) {
    const QgsFeatureList plan = featuresIn(measures);
    fillTable(*m_tables[Plan], plan, {"line", "measure detail", "from_km", "cost"}, 1, m_say);
    fillTable(*m_tables[Gains], featuresIn(KeptLayers::withRole("gains")),
              {"telecom effect", "before unit", "after unit", "allowed unit", "verdict"}, 0, m_say);
    fillTable(*m_tables[RunnersUp], featuresIn(KeptLayers::withRole("options")),
              {"telecom", "rank", "detail", "cost", "verdict"}, 2, m_say);
    double cost = 0;
    for (const QgsFeature& measure : plan)
        cost += measure.attribute("cost").toDouble();
    m_total->setText(plan.isEmpty() ? ui("Press Protect to design measures for the failing lines.")
                                    : ui(message("Measures: %1. Their cost, as designed: %2.", plan.size(),
                                                 m_say.cell("cost", cost).toStdString())));
    showRoutes();
}

void DesignPanel::showRoutes() {
    const QgsFeatureList routes = featuresIn(KeptLayers::withRole("routes"));
    const std::vector<std::string> fields{"name", "verdict",    "ratio",     "length_km",
                                          "cost", "build_cost", "prot_cost", "detail"};
    QTableWidget& table = *m_tables[Routes];
    table.setRowCount(static_cast<int>(fields.size()) + 1);
    table.setColumnCount(static_cast<int>(routes.size()));
    table.setVerticalHeaderItem(0, new QTableWidgetItem);
    table.horizontalHeader()->setMinimumSectionSize(15 * fontMetrics().horizontalAdvance('0'));
    table.horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (int row = 1; row < table.rowCount(); ++row) {
        table.setVerticalHeaderItem(row, new QTableWidgetItem(m_say.heading(fields[row - 1])));
        for (int column = 0; column < routes.size(); ++column)
            table.setItem(row, column, cellOf(routes[column], fields[row - 1], m_say));
    }
    for (int column = 0; column < routes.size(); ++column) {
        auto* button = new QPushButton(ui("Adopt"));
        button->setObjectName(QString("adopt%1").arg(column + 1));
        connect(button, &QPushButton::clicked, this, [this, route = routes[column]] { m_adopt(route); });
        table.setCellWidget(0, column, button);
    }
    table.resizeRowsToContents();
}

} // namespace earthreturn
