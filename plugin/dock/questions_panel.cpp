#include "plugin/dock/questions_panel.h"

#include "plugin/forms/widgets.h"
#include "processing/algorithms/algorithm.h"
#include "processing/reading/table_files.h"
#include "processing/report/plain_words.h"
#include "processing/report/request_sheet.h"

#include <QHeaderView>
#include <qgsproject.h>

namespace earthreturn {

QuestionsPanel::QuestionsPanel(Listener listener) : m_listener(std::move(listener)) {
    m_list->setObjectName("questions");
    m_list->setRootIsDecorated(false);
    m_list->setHeaderLabels({ui("Missing value"), ui("Of"), ui("Verdicts at stake")});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(m_list, signal, this, [this](QTreeWidgetItem* item) {
            m_listener.open(m_live->questions[m_list->indexOfTopLevelItem(item)]);
        });
    auto* buttons = new QHBoxLayout;
    m_export = addButton(*buttons, "exportRequest", ui("Save a request sheet…"), [this] {
        withFile(QFileDialog::AcceptSave, [this](const QString& path) { exportTo(path); });
    });
    addButton(*buttons, "importRequest", ui("Read a filled sheet…"), [this] {
        withFile(QFileDialog::AcceptOpen, [this](const QString& path) {
            Reading reading;
            std::vector<std::string> faults;
            const Sheet sheet = sheetWith(lineDataColumns, readTableFile(path, {}, reading), reading);
            m_listener.answered(readLineData(readRecords(sheet, lineDataColumns), &faults));
            for (const std::string& remark : reading.remarks())
                faults.push_back(remark);
            if (!faults.empty())
                m_listener.failed(ui(joined(faults, "\n")));
        });
    });
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel("questionsHint", ui("Typical values stand in for these, and the true ones could turn a verdict. "
                                       "Click one to enter it, or ask the power utility with a request sheet.")));
    column->addWidget(m_list, 1);
    column->addLayout(buttons);
    m_makeTowers =
        addButton(*column, "makeTowers", ui("Make towers from the vertices or the span"), m_listener.makeTowers);
    m_makeTowers->setToolTip(ui("They then count as given, so move each tower near a telecom line to its true place."));
    m_export->setToolTip(ui("Have the utility fill in the column “value”, and then read the sheet back."));
    display(nullptr);
}

void QuestionsPanel::display(const std::shared_ptr<const LiveStudy>& live) {
    m_live = live;
    m_list->clear();
    const Wording say(interfaceLanguage());
    bool asksUtility = false;
    for (const Question& question : live ? live->questions : std::vector<Question>()) {
        const std::size_t lines = question.typical.size();
        const QString whose = !question.side ? ui("the study")
                                             : ui(question.side == Side::Power ? message("power lines: %1", lines)
                                                                               : message("telecom lines: %1", lines));
        m_list->addTopLevelItem(
            new QTreeWidgetItem({labelOf(question, say), whose, QString::number(question.verdicts.size())}));
        asksUtility = asksUtility || (question.side != Side::Telecom && lines > 0);
    }
    m_export->setEnabled(asksUtility);
    const auto lacksTowers = [](const PowerLine& line) { return line.assumptionOn(Unknown::Towers) != nullptr; };
    m_makeTowers->setEnabled(
        live && std::any_of(live->placed.study.power.begin(), live->placed.study.power.end(), lacksTowers));
}

void QuestionsPanel::withFile(QFileDialog::AcceptMode mode, const std::function<void(const QString&)>& use) {
    auto* dialog = new QFileDialog(this, ui("Request sheet"), QgsProject::instance()->homePath(), "*.xlsx *.csv");
    dialog->setObjectName("requestFile");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(mode);
    dialog->setDefaultSuffix("xlsx");
    connect(dialog, &QFileDialog::fileSelected, this, [this, use](const QString& path) {
        try {
            use(path);
        } catch (...) {
            m_listener.failed(currentErrorText());
        }
    });
    dialog->open();
}

void QuestionsPanel::exportTo(const QString& path) const {
    if (!m_live)
        return;
    if (!path.endsWith(".xlsx", Qt::CaseInsensitive) && !path.endsWith(".csv", Qt::CaseInsensitive))
        throw InputError(message("%1: “%2” has the wrong ending. Use .%3.", message("Request sheet"),
                                 QFileInfo(path).fileName().toStdString(), "xlsx"));
    writeTableFile(path, requestTable(m_live->placed, m_live->questions, interfaceLanguage()), CsvStyle::Excel);
    m_listener.exported(path);
}

} // namespace earthreturn
