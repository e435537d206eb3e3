#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QTableWidget>
#include <functional>

namespace earthreturn {

class CrossSectionView;

/// Shows the built-in tables and the user's own. An entry can be copied into those, and changed there.
class CatalogueBrowser : public QDialog {
public:
    /// The user's tables are files in `folder`. `onSaved` hears of each that is written, and whether it holds limits.
    CatalogueBrowser(QWidget* parent, const QString& folder, std::function<void(const QString&, bool)> onSaved);

private:
    using Cells = std::vector<std::string>;

    [[nodiscard]] std::string table() const;
    [[nodiscard]] QString ownFile(const std::string& table) const;
    /// Its own entry of that name, or else the built-in one.
    [[nodiscard]] std::vector<Cells> rowsOf(const std::string& name) const;
    void showTable(const QString& chosen = {});
    void showEntry();
    void copyEntry();
    void takeEdits();
    /// Writes the user's table unless it would be refused. Returns whether it did.
    bool save(const std::vector<Cells>& rows);

    QString m_folder;
    std::function<void(const QString&, bool)> m_onSaved;
    QComboBox* m_tables = new QComboBox;
    QListWidget* m_entries = new QListWidget;
    QTableWidget* m_grid = new QTableWidget;
    CrossSectionView* m_section;
    QLabel* m_note;
    Cells m_header;
    std::vector<Cells> m_builtIn;
    std::vector<Cells> m_own;
};

} // namespace earthreturn
