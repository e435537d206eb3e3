#pragma once

#include <QDialog>
#include <functional>

class QgsFileWidget;

namespace earthreturn {

/// Asks for the report's folder, language and title block, and says what would be replaced.
class ReportDialog : public QDialog {
public:
    /// It takes over `titlePage`. `write` gets the folder and the language's name.
    ReportDialog(QWidget* parent, QWidget* titlePage, const std::function<void(const QString&, const QString&)>& write);

    void ask(const QString& folder);

private:
    QgsFileWidget* m_place;
    std::function<void()> m_follow;
};

} // namespace earthreturn
