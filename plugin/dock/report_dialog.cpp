#include "plugin/dock/report_dialog.h"

#include "plugin/forms/widgets.h"
#include "processing/language.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <qgsfilewidget.h>

namespace earthreturn {

ReportDialog::ReportDialog(QWidget* parent, QWidget* titlePage,
                           const std::function<void(const QString&, const QString&)>& write)
    : QDialog(parent), m_place(new QgsFileWidget) {
    setObjectName("earthreturnReport");
    setWindowTitle(ui("Write the report"));
    setMinimumWidth(520);
    m_place->setObjectName("reportFolder");
    m_place->setStorageMode(QgsFileWidget::GetDirectory);
    auto* language = new QComboBox;
    language->setObjectName("reportLanguage");
    language->addItems({"English", "中文"});
    language->setCurrentIndex(static_cast<int>(interfaceLanguage()));
    QLabel* replaces = plainLabel("reportReplaces");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    QPushButton* confirm = addButton(*buttons, "writeReport", {}, [=, this] {
        accept();
        write(m_place->filePath(), languageNames[language->currentIndex()]);
    });
    addButton(*buttons, "cancelReport", ui("Cancel"), [this] { reject(); });
    m_follow = [=, this] {
        const QStringList earlier =
            m_place->filePath().isEmpty()
                ? QStringList()
                : QDir(m_place->filePath())
                      .entryList({"report.pdf", "report.docx", "report.xlsx", "study.qgz", "study.dxf", "map.png"});
        replaces->setText(
            earlier.isEmpty()
                ? QString()
                : ui(message(
                      "This replaces the earlier results, and “%1”. Files that you have changed are kept as copies.",
                      earlier.join(", ").toStdString())));
        confirm->setText(earlier.isEmpty() ? ui("Write") : ui("Replace"));
        confirm->setEnabled(!m_place->filePath().isEmpty());
    };
    connect(m_place, &QgsFileWidget::fileChanged, this, m_follow);
    auto* form = new QFormLayout(this);
    form->addRow(ui("Study folder"), m_place);
    form->addRow(ui("Language of the report"), language);
    form->addRow(titlePage);
    form->addRow(replaces);
    form->addRow(buttons);
}

void ReportDialog::ask(const QString& folder) {
    m_place->setFilePath(folder);
    m_follow();
    open();
}

} // namespace earthreturn
