#pragma once

#include <QDialog>
#include <functional>

namespace earthreturn {

/// Asks for the report's folder and language, and says what would be replaced.
class ReportDialog : public QDialog {
public:
    /// `write` gets the folder and the language's name.
    ReportDialog(QWidget* parent, const QString& folder,
                 const std::function<void(const QString&, const QString&)>& write);
};

} // namespace earthreturn
