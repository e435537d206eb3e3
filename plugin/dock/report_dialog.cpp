#include "plugin/dock/report_dialog.h"

#include "plugin/forms/widgets.h"
#include "processing/language.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <qgsfilewidget.h>

namespace earthreturn {

ReportDialog::ReportDialog(QWidget* parent, const QString& folder,
                           const std::function<void(const QString&, const QString&)>& write)
    : QDialog(parent) {
    setObjectName("earthreturnReport");
    setWindowTitle(ui("Write the report"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(520);
    auto* place = new QgsFileWidget;
    place->setObjectName("reportFolder");
    place->setStorageMode(QgsFileWidget::GetDirectory);
    place->setFilePath(folder);
    auto* language = new QComboBox;
    language->setObjectName("reportLanguage");
    language->addItems({"English", "中文"});
    language->setCurrentIndex(static_cast<int>(interfaceLanguage()));
    QLabel* replaces = plainLabel("reportReplaces");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    QPushButton* confirm = addButton(*buttons, "writeReport", {}, [=, this] {
        accept();
        write(place->filePath(), languageNames[language->currentIndex()]);
    });
    addButton(*buttons, "cancelReport", ui("Cancel"), [this] { reject(); });
    const auto follow = [=] {
        const QStringList earlier =
            place->filePath().isEmpty()
                ? QStringList()
                : QDir(place->filePath()).entryList({"report.pdf", "report.xlsx", "study.qgz", "study.dxf", "map.png"});
        replaces->setText(
            earlier.isEmpty()
                ? QString()
                : ui(message(
                      "This replaces the earlier results, and “%1”. Files that you have changed are kept as copies.",
                      earlier.join(", ").toStdString())));
        confirm->setText(earlier.isEmpty() ? ui("Write") : ui("Replace"));
        confirm->setEnabled(!place->filePath().isEmpty());
    };
    connect(place, &QgsFileWidget::fileChanged, this, follow);
    follow();
    auto* form = new QFormLayout(this);
    form->addRow(ui("Study folder"), place);
    form->addRow(ui("Language of the report"), language);
    form->addRow(replaces);
    form->addRow(buttons);
}

} // namespace earthreturn
