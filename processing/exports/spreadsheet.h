#pragma once

#include <QString>
#include <cpl_conv.h>
#include <map>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

struct lxw_format;
struct lxw_workbook;
struct lxw_worksheet;

namespace earthreturn {

/// An XLSX file that is written row by row, in little memory. A text is never taken for a formula.
class Spreadsheet {
public:
    enum class Look { Plain, Heading, Title, Bold, Wrapped, Fail, Pass, Open, Unassessed };
    /// With the value that it gives, for readers that do not calculate.
    struct Formula {
        std::string text;
        double value = 0;
    };
    struct Entry {
        std::variant<std::monostate, double, std::string, Formula> content;
        Look look = Look::Plain;
        std::optional<int> decimals{};
    };

    explicit Spreadsheet(QString path);

    /// Later rows go on it. The widths are in characters.
    void addSheet(const QString& name, const std::vector<double>& widths);
    /// As the sheet's first row: frozen, and with a filter over so many rows below.
    void addHeadings(const std::vector<std::string>& headings, std::size_t rowCount);
    void addRow(const std::vector<Entry>& entries);
    /// Across all the columns.
    void addText(const QString& text, Look look);
    /// As in "C7", for a column from 0 in the next row.
    [[nodiscard]] std::string cellName(std::size_t column) const;
    /// Throws InputError unless the whole file has reached the disk.
    void close();

private:
    [[noreturn]] void refuse(const std::string& reason) const;
    [[nodiscard]] lxw_format* formatOf(Look look, std::optional<int> decimals = {});

    QString m_path;
    QByteArray m_scratch;
    CPLThreadLocaleC m_decimalPoints;
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> m_book;
    std::vector<lxw_worksheet*> m_sheets;
    std::map<std::pair<Look, std::optional<int>>, lxw_format*> m_formats;
    std::vector<double> m_widths;
    unsigned m_row = 0;
};

/// In characters, of which a Chinese one counts as two.
[[nodiscard]] double widthOf(const QString& text);

} // namespace earthreturn
