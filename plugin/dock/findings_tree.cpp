#include "plugin/dock/findings_tree.h"

#include "core/base/sorting.h"
#include "plugin/forms/widgets.h"
#include "processing/report/document.h"

#include <QHeaderView>

namespace earthreturn {
namespace {

enum FindingColumn { LineColumn, RatioColumn, ValueColumn, LimitColumn, CauseColumn };

std::pair<Verdict, double> concernOf(const ListedFinding* row) {
    return row->finding ? std::pair(row->finding->verdictForLine(), row->finding->ratio.value_or(0))
                        : std::pair(Verdict::NotAssessed, 0.0);
}

/// In the order in which their keys first come.
template <typename KeyOf>
std::vector<std::vector<const ListedFinding*>> groupsOf(const std::vector<const ListedFinding*>& rows, KeyOf keyOf) {
    std::vector<std::vector<const ListedFinding*>> groups;
    std::map<decltype(keyOf(rows.front())), std::size_t> positions;
    for (const ListedFinding* row : rows) {
        const auto [position, isNew] = positions.emplace(keyOf(row), groups.size());
        (isNew ? groups.emplace_back() : groups[position->second]).push_back(row);
    }
    return groups;
}

} // namespace

class FindingsTree::Item : public QTreeWidgetItem {
public:
    Rows rows; ///< The worst first.
    int depth = 0;

    bool operator<(const QTreeWidgetItem& other) const override {
        const int column = treeWidget()->sortColumn();
        const auto keyOf = [column](const ListedFinding* row) {
            const auto number =
                row->finding ? (column == ValueColumn ? row->finding->value : row->finding->allowed) : std::nullopt;
            return column == RatioColumn ? concernOf(row) : std::pair(Verdict::Pass, number.value_or(0));
        };
        if (column == LineColumn || column == CauseColumn)
            return text(column).localeAwareCompare(other.text(column)) < 0;
        return keyOf(rows.front()) < keyOf(static_cast<const Item&>(other).rows.front());
    }
};

FindingsTree::FindingsTree() {
    setObjectName("findings");
    setUniformRowHeights(true);
    setIndentation(12);
    setHeaderLabels({m_say.heading("telecom"), ui("× limit"), m_say.heading("value"), m_say.heading("allowed"),
                     ui("Effect and cause")});
    const int digit = fontMetrics().horizontalAdvance('0');
    header()->setMinimumSectionSize(4 * digit);
    for (const auto& [column, digits] :
         {std::pair{LineColumn, 15}, {RatioColumn, 8}, {ValueColumn, 9}, {LimitColumn, 7}})
        setColumnWidth(column, digits * digit);
    sortByColumn(RatioColumn, Qt::DescendingOrder);
    setSortingEnabled(true);
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) { fill(*static_cast<Item*>(item)); });
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            m_chosenPath.clear();
        for (; item; item = item->parent())
            m_chosenPath.prepend(item->text(LineColumn));
    });
}

FindingsTree::Item* FindingsTree::itemFor(Rows rows, int depth) const {
    auto* item = new Item;
    sortStably(rows.begin(), rows.end(), [](const auto* a, const auto* b) { return concernOf(a) > concernOf(b); });
    const ListedFinding& worst = *rows.front();
    const Finding* finding = worst.finding;
    const QString power = m_say.text("power", worst.powerName);
    const QString effect = finding ? m_say.effect(nameOf(effectNames, finding->effect), worst.lineKind != nullptr)
                                   : m_say.text("verdict", "not_assessed");
    const auto quantity = [&](std::optional<double> value) {
        return value ? qs(formatNumber(*value)) + " " + nameOf(effectUnits, finding->effect) : QString();
    };
    const Verdict verdict = finding && depth == 2 ? finding->verdict : concernOf(&worst).first;
    item->setText(LineColumn, depth == 2                                ? effect
                              : depth == 1 || worst.telecomName.empty() ? power
                                                                        : qs(worst.telecomName));
    item->setText(RatioColumn, finding && finding->ratio && verdict != Verdict::NotAssessed
                                   ? m_say.cell("ratio", *finding->ratio) + (verdict == Verdict::Open ? " ?" : "")
                                   : "?");
    item->setText(ValueColumn, finding ? quantity(finding->value) : QString());
    item->setText(LimitColumn, finding ? quantity(finding->allowed) : QString());
    item->setText(CauseColumn, depth == 0 && finding ? effect + "\n" + power
                               : depth == 2          ? m_say.text("state", finding ? finding->state : "")
                                                     : effect);
    item->setBackground(RatioColumn, shadeOf(nameOf(verdictNames, verdict)));
    item->setForeground(RatioColumn, Qt::black);
    for (const int column : {LineColumn, ValueColumn, LimitColumn, CauseColumn})
        item->setToolTip(column, tooltipOf(item->text(column)));
    if (!worst.advice.empty())
        item->setToolTip(RatioColumn, tooltipOf(m_say.text("advice", worst.advice)));
    item->setSizeHint(LineColumn, {0, 2 * QFontMetrics(QFont("Noto Sans CJK SC", font().pointSize())).height() +
                                          2}); // Chinese is taller

    item->setChildIndicatorPolicy(rows.size() > 1 ? QTreeWidgetItem::ShowIndicator
                                                  : QTreeWidgetItem::DontShowIndicator);
    item->rows = std::move(rows);
    item->depth = depth;
    return item;
}

void FindingsTree::fill(Item& item) const {
    if (item.childCount() > 0 || item.rows.size() < 2)
        return;
    QList<QTreeWidgetItem*> children;
    for (Rows& rows : groupsOf(item.rows, [&](const ListedFinding* row) {
             return item.depth == 0 && row->finding ? static_cast<const void*>(row->pair) : row;
         }))
        children << itemFor(std::move(rows), item.depth + 1);
    item.addChildren(children);
}

void FindingsTree::display(const std::shared_ptr<const LiveStudy>& live) {
    const QStringList wanted = m_chosenPath;
    setCurrentItem(nullptr);
    clear();
    m_live = live;
    m_rows = live ? listFindings(live->placed.study, live->assessment) : std::vector<ListedFinding>();
    Rows all;
    for (const ListedFinding& row : m_rows)
        if (!row.isHarmless)
            all.push_back(&row);
    QList<QTreeWidgetItem*> items;
    const auto lineOf = [](const ListedFinding* row) {
        return std::tuple(row->telecom, row->telecom ? std::nullopt : row->powerId,
                          row->telecom ? std::nullopt : row->telecomId);
    };
    for (Rows& rows : groupsOf(all, lineOf))
        items << itemFor(std::move(rows), 0);
    addTopLevelItems(items);
    narrow(m_filter, m_sought);
    QTreeWidgetItem* current = invisibleRootItem();
    for (const QString& text : wanted) {
        current->setExpanded(true);
        for (int k = 0; k < current->childCount(); ++k) {
            if (current->child(k)->text(LineColumn) == text) {
                current = current->child(k);
                break;
            }
        }
    }
    setCurrentItem(current == invisibleRootItem() ? topLevelItem(0) : current);
}

void FindingsTree::narrow(Filter filter, const QString& text) {
    m_filter = filter;
    m_sought = text;
    for (int k = 0; k < topLevelItemCount(); ++k) {
        auto& item = *static_cast<Item*>(topLevelItem(k));
        const Verdict verdict = concernOf(item.rows.front()).first;
        const bool onTypical =
            item.rows.front()->telecom && m_live->verdicts[*item.rows.front()->telecom].restsOnTypical;
        const bool fails = verdict == Verdict::Fail;
        const std::array passes{true,
                                fails,
                                fails && !onTypical,
                                fails && onTypical,
                                verdict == Verdict::Open,
                                verdict == Verdict::NotAssessed};
        const auto isSought = [&](const ListedFinding* row) {
            return qs(row->telecomName + "\n" + row->powerName).contains(text, Qt::CaseInsensitive);
        };
        item.setHidden(!passes[static_cast<int>(filter)] || std::none_of(item.rows.begin(), item.rows.end(), isSought));
    }
}

const ListedFinding* FindingsTree::chosen() const {
    return currentItem() ? static_cast<const Item*>(currentItem())->rows.front() : nullptr;
}

} // namespace earthreturn
