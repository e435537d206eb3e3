#pragma once

#include "plugin/dock/background.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <qgisinterface.h>
#include <qgsmessagebaritem.h>

namespace earthreturn {

/// One line under the dock: what is going on, with a progress bar and Cancel. Longer texts go to QGIS's message bar and
/// log.
class StatusLine : public QWidget {
public:
    StatusLine(QgisInterface& qgis, std::vector<Background*> work);

    /// `state` is "busy", "done" or "error". An error goes to the message bar too.
    void say(const QString& state, const QString& text);
    /// Logs them, and points to them in the message bar unless it has just done so for the same ones.
    void warn(const QStringList& warnings);
    /// In the message bar, with links to the files.
    void announceFiles(const QString& text, const QStringList& paths);

private:
    void follow();

    QgisInterface& m_qgis;
    std::vector<Background*> m_work;
    QLabel* m_text;
    QProgressBar* m_bar = new QProgressBar;
    QPushButton* m_cancel = nullptr;
    QStringList m_warned;
    QPointer<QgsMessageBarItem> m_warningItem;
};

} // namespace earthreturn
