#include "plugin/forms/catalogue_browser.h"

#include "core/catalogue/built_in.h"
#include "core/catalogue/limits.h"
#include "plugin/forms/cross_section_view.h"
#include "plugin/forms/widgets.h"
#include "processing/reading/table_files.h"
#include "processing/results/checked_writing.h"

#include <QDir>
#include <QFileDialog>
#include <QHeaderView>

namespace earthreturn {
namespace {

constexpr std::array browsedTables{"towers", "catenaries", "conductors", "cables", "arresters", "limits", "coatings"};

/// The header first, and every row as wide as it.
std::vector<std::vector<std::string>> cellsOf(const Sheet& sheet) {
    std::vector<std::vector<std::string>> rows;
    for (const Sheet::Row& row : sheet.rows)
        if (row.cells.size() > 1 && !row.cells.front().starts_with("# "))
            rows.emplace_back(row.cells).resize(rows.empty() ? row.cells.size() : rows.front().size());
    return rows;
}

std::string csvOf(const std::vector<std::string>& header, std::vector<std::vector<std::string>> rows) {
    rows.insert(rows.begin(), header);
    std::string text = "\xef\xbb\xbf";
    for (const auto& row : rows)
        for (std::size_t k = 0; k < row.size(); ++k)
            text += "\"" + replaced(row[k], "\"", "\"\"") + (k + 1 < row.size() ? "\"," : "\"\n");
    return text;
}

} // namespace

CatalogueBrowser::CatalogueBrowser(QWidget* parent, const QString& folder,
                                   std::function<void(const QString&, bool)> onSaved)
    : QDialog(parent), m_folder(folder), m_onSaved(std::move(onSaved)), m_section(new CrossSectionView),
      m_note(plainLabel("catalogueNote")) {
    setObjectName("earthreturnCatalogue");
    setWindowTitle(ui("Catalogue and limits"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(980, 560);
    m_tables->setObjectName("catalogueTable");
    m_tables->addItems(
        {ui("Towers"), ui("Railways"), ui("Conductors"), ui("Cables"), ui("Arresters"), ui("Limits"), ui("Coatings")});
    m_entries->setObjectName("catalogueEntries");
    m_entries->setMaximumWidth(210);
    m_grid->setObjectName("catalogueRows");
    m_grid->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    auto* left = new QVBoxLayout;
    left->addWidget(m_tables);
    left->addWidget(m_entries);
    addButton(*left, "copyEntry", ui("Copy and change"), [this] { copyEntry(); })->setAutoDefault(false);
    auto* right = new QVBoxLayout;
    right->addWidget(m_grid, 1);
    right->addWidget(m_section);
    right->addWidget(m_note);
    auto* both = new QHBoxLayout(this);
    both->addLayout(left);
    both->addLayout(right, 1);
    connect(m_tables, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] { showTable(); });
    connect(m_entries, &QListWidget::currentRowChanged, this, [this] { showEntry(); });
    connect(
        m_grid, &QTableWidget::cellChanged, this, [this] { takeEdits(); }, Qt::QueuedConnection);
    showTable();
}

std::string CatalogueBrowser::table() const {
    return browsedTables[m_tables->currentIndex()];
}

QString CatalogueBrowser::ownFile(const std::string& table) const {
    return m_folder + "/own_" + qs(table) + ".csv";
}

std::vector<CatalogueBrowser::Cells> CatalogueBrowser::rowsOf(const std::string& name) const {
    std::vector<Cells> rows;
    for (const std::vector<Cells>* all : {&m_own, &m_builtIn})
        if (rows.empty())
            std::copy_if(all->begin(), all->end(), std::back_inserter(rows),
                         [&](const Cells& row) { return row.front() == name; });
    return rows;
}

void CatalogueBrowser::showTable(const QString& chosen) {
    m_builtIn = cellsOf(builtInSheet(table()));
    m_header = m_builtIn.front();
    m_builtIn.erase(m_builtIn.begin());
    m_own.clear();
    QString fault;
    try {
        Reading reading;
        for (const Record& row :
             QFile::exists(ownFile(table()))
                 ? readRecords(readTableFile(ownFile(table()), {}, reading).front(), {m_header.front()})
                 : std::vector<Record>()) {
            m_own.emplace_back();
            for (const std::string& key : m_header)
                m_own.back().push_back(row.text(parseHeading(key).key));
        }
    } catch (const InputError& error) {
        fault = ui(error.what());
    }
    QStringList names;
    for (const std::vector<Cells>* all : {&m_own, &m_builtIn})
        for (const Cells& row : *all)
            names << qs(row.front());
    names.removeDuplicates();
    m_entries->clear();
    m_entries->addItems(names);
    m_entries->setCurrentRow(std::max<int>(0, names.indexOf(chosen)));
    findChild<QPushButton*>("copyEntry")->setEnabled(fault.isEmpty()); // or a copy would replace the unread file
    if (!fault.isEmpty())
        m_note->setText(fault);
}

void CatalogueBrowser::showEntry() {
    if (!m_entries->currentItem())
        return;
    const Wording say(interfaceLanguage());
    const std::string name = m_entries->currentItem()->text().toStdString();
    const std::vector<Cells> rows = rowsOf(name);
    const bool isOwn = std::count(m_own.begin(), m_own.end(), rows.front()) > 0;
    const QSignalBlocker quiet(m_grid);
    m_grid->clear();
    // One row reads better from top to bottom.
    const bool upright = rows.size() == 1;
    m_grid->setRowCount(static_cast<int>(upright ? m_header.size() : rows.size()));
    m_grid->setColumnCount(static_cast<int>(upright ? 1 : m_header.size()));
    m_grid->horizontalHeader()->setVisible(!upright);
    m_grid->verticalHeader()->setVisible(upright);
    for (int k = 0; k < std::ssize(m_header); ++k) {
        (m_grid->*(upright ? &QTableWidget::setVerticalHeaderItem : &QTableWidget::setHorizontalHeaderItem))(
            k, new QTableWidgetItem(say.heading(m_header[k])));
        for (int row = 0; row < std::ssize(rows); ++row) {
            const bool isKeyword =
                isAmong(m_header[k], "effect confirmed use") || (m_header[k] == "role" && rows[row][k].size() > 1);
            auto* item =
                new QTableWidgetItem(isKeyword && !rows[row][k].empty() ? plainValue(m_header[k], rows[row][k], say)
                                     : isOwn                            ? qs(rows[row][k])
                                                                        : say(rows[row][k]));
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, isOwn && !isKeyword));
            item->setToolTip(tooltipOf(item->text()));
            m_grid->setItem(upright ? k : row, upright ? 0 : k, item);
        }
    }
    m_grid->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_grid->horizontalHeader()->setSectionResizeMode(m_grid->columnCount() - 1, QHeaderView::Stretch);
    Tower tower;
    const bool isTower = m_header[1] == "role";
    for (const Cells& row : isTower ? rows : std::vector<Cells>())
        tower.wires.emplace_back(named<WireRole>(wireRoleNames, row[1]).value_or(WireRole::Earth),
                                 Wire{qs(row[2]).toDouble(), qs(row[3]).toDouble()});
    m_section->setVisible(isTower);
    m_section->display(tower);
    m_note->setText(isOwn                  ? ui("This entry is yours. Double-click a cell to change it.")
                    : name == "china-1986" ? ui("GB 6830 has a 2025 edition, in force since November 2026, whose "
                                                "values EarthReturn lacks. Copy this preset, and enter them.")
                    : table() == "limits"
                        ? ui("No standard's own text was at hand. Check these values against the edition in force.")
                        : QString());
}

void CatalogueBrowser::copyEntry() {
    if (m_folder.isEmpty())
        m_folder = QFileDialog::getExistingDirectory(this, ui("Study folder"));
    if (m_folder.isEmpty())
        return;
    std::vector<Cells> copy = rowsOf(m_entries->currentItem()->text().toStdString());
    std::string name = copy.front().front() + "-own";
    while (!rowsOf(name).empty())
        name += "+";
    std::vector<Cells> rows = table() == "limits" ? std::vector<Cells>() : m_own;
    if (table() == "limits" && !m_own.empty()) // a study has one set of limits
        return m_note->setText(ui("You have limits of your own already. They are first in the list."));
    for (Cells& row : copy) {
        row.front() = name;
        if (table() == "limits")
            row[5] = "no";
        else
            row.back() = ui("own").toStdString();
        rows.push_back(row);
    }
    if (save(rows))
        showTable(qs(name));
}

void CatalogueBrowser::takeEdits() {
    const std::string name = m_entries->currentItem()->text().toStdString();
    std::vector<Cells> entry = rowsOf(name);
    const bool upright = entry.size() == 1;
    std::string newName = name;
    for (int row = 0; row < std::ssize(entry); ++row) {
        for (int k = 0; k < std::ssize(m_header); ++k)
            if (const QTableWidgetItem* item = m_grid->item(upright ? k : row, upright ? 0 : k);
                item->flags().testFlag(Qt::ItemIsEditable))
                entry[row][k] = item->text().trimmed().toStdString();
        newName = entry[row].front() != name && rowsOf(entry[row].front()).empty() ? entry[row].front() : newName;
    }
    std::vector<Cells> rows = m_own;
    std::erase_if(rows, [&](const Cells& row) { return row.front() == name; });
    for (const Cells& row : entry)
        rows.emplace_back(row).front() = newName;
    if (save(rows))
        showTable(qs(newName));
}

bool CatalogueBrowser::save(const std::vector<Cells>& rows) {
    try {
        const std::string text = csvOf(m_header, rows);
        std::vector<Sheet> sheets{
            parseCsv(text.substr(3), message("File “%1”", QFileInfo(ownFile(table())).fileName().toStdString()))};
        Reading reading;
        if (table() != "conductors" && QFile::exists(ownFile("conductors"))) // a tower may name them
            sheets.push_back(readTableFile(ownFile("conductors"), {}, reading).front());
        if (table() == "limits")
            static_cast<void>(Limits::read(sheets.front(), {}));
        else
            Catalogue(Catalogue::builtIn()).extend(sheets);
        QDir().mkpath(m_folder);
        writeFile(ownFile(table()), QByteArray::fromStdString(text));
    } catch (const InputError& error) {
        m_note->setText(ui(error.what()));
        return false;
    }
    m_onSaved(ownFile(table()), table() == "limits");
    return true;
}

} // namespace earthreturn
