#pragma once

#include "processing/report/wording.h"
#include "processing/results/assessment_tables.h"
#include "processing/study/live_study.h"

#include <QTreeWidget>

namespace earthreturn {

/// A row for each telecom line, with its worst finding. It opens to its power lines, and those to their effects.
class FindingsTree : public QTreeWidget {
public:
    enum class Filter { All, Failing, FailingOnGiven, FailingOnTypical, Open, NotAssessed };

    FindingsTree();

    /// Null empties it. What was chosen and open stays so where it still exists.
    void display(const std::shared_ptr<const LiveStudy>& live);
    /// `text` is sought in the names of both lines.
    void narrow(Filter filter, const QString& text);
    [[nodiscard]] const ListedFinding* chosen() const;

private:
    class Item;
    using Rows = std::vector<const ListedFinding*>;

    [[nodiscard]] Item* itemFor(Rows rows, int depth) const;
    void fill(Item& item) const;

    Wording m_say{interfaceLanguage()};
    std::shared_ptr<const LiveStudy> m_live;
    std::vector<ListedFinding> m_rows;
    Filter m_filter = Filter::All;
    QString m_sought;
    QStringList m_chosenPath; // the first texts, from the top level down
};

} // namespace earthreturn
