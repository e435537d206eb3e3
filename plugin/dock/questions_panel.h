#pragma once

#include "core/input/line_data.h"
#include "processing/study/live_study.h"

#include <QFileDialog>
#include <QPushButton>
#include <QTreeWidget>

namespace earthreturn {

/// What to find out next: the missing inputs, by how many verdicts turn on each.
class QuestionsPanel : public QWidget {
public:
    struct Listener {
        std::function<void(const Question&)> open;
        std::function<void(const QString&)> exported;
        std::function<void(const std::vector<LineDatum>&)> answered;
        std::function<void(const QString&)> failed;
        std::function<void()> makeTowers;
    };

    explicit QuestionsPanel(Listener listener);

    /// Null empties it.
    void display(const std::shared_ptr<const LiveStudy>& live);

private:
    /// Asks for a file, and hands it to `use`, whose error goes to the listener.
    void withFile(QFileDialog::AcceptMode mode, const std::function<void(const QString&)>& use);
    void exportTo(const QString& path) const;

    Listener m_listener;
    QTreeWidget* m_list = new QTreeWidget;
    QPushButton* m_export = nullptr;
    QPushButton* m_makeTowers = nullptr;
    std::shared_ptr<const LiveStudy> m_live;
};

} // namespace earthreturn
