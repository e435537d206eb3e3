#include "processing/exports/spreadsheet.h"

#include "processing/reading/virtual_files.h"
#include "processing/report/document.h"
#include "processing/results/checked_writing.h"
#include "processing/results/table_file.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <numeric>
#include <xlsxwriter.h>

namespace earthreturn {
namespace {

constexpr double rowHeight = 15; // points

lxw_workbook* newWorkbook(const QString& path, QByteArray& scratchFolder) {
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = scratchFolder.data();
    return workbook_new_opt(path.toUtf8(), &options);
}

/// Of a workbook that was never closed.
void abandon(lxw_workbook* book) {
    for (const lxw_worksheet* sheet = STAILQ_FIRST(book->worksheets); sheet; sheet = STAILQ_NEXT(sheet, list_pointers))
        if (sheet->optimize_tmpfile)
            std::fclose(sheet->optimize_tmpfile);
    lxw_workbook_free(book);
}

std::string asCellText(const std::string& text) {
    std::string own = sheetText(text);
    return own.starts_with("<r>") && own.ends_with("</r>") ? own + " " : own; // the library would take that as markup
}

/// The library copies each part through a scratch file, and does not tell when that is cut short.
bool endsWithItsRoot(const QString& part) {
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(part.toUtf8(), "rb"), VSIFCloseL);
    QByteArray chunk(1 << 20, 0);
    QByteArray root;
    QByteArray tail;
    while (const auto count = static_cast<int>(file ? VSIFReadL(chunk.data(), 1, chunk.size(), file.get()) : 0)) {
        if (root.isEmpty())
            root = chunk.left(std::min(count, 200)).split('<').value(2).split(' ').value(0);
        tail = (tail + chunk.left(count).right(100)).right(100);
    }
    return tail.trimmed().endsWith("</" + root + ">");
}

} // namespace

double widthOf(const QString& text) {
    return static_cast<double>(
        text.size() + std::count_if(text.begin(), text.end(), [](QChar own) { return own.unicode() >= 0x2e80; }));
}

Spreadsheet::Spreadsheet(QString path)
    : m_path(std::move(path)), m_scratch(QFileInfo(m_path).path().toUtf8()),
      m_book(newWorkbook(m_path, m_scratch), abandon) {
    if (!m_book)
        refuse(message("it is cut short"));
}

void Spreadsheet::refuse(const std::string& reason) const {
    throw InputError(cannotWrite(QFileInfo(m_path).fileName(), reason));
}

lxw_format* Spreadsheet::formatOf(Look look, std::optional<int> decimals) {
    if (look == Look::Plain && !decimals)
        return nullptr;
    lxw_format*& format = m_formats[{look, decimals}];
    if (format)
        return format;
    format = workbook_add_format(m_book.get());
    if (decimals)
        format_set_num_format(format, (*decimals > 0 ? "0." + std::string(*decimals, '0') : "0").c_str());
    if (look == Look::Heading || look == Look::Title || look == Look::Bold)
        format_set_bold(format);
    if (look == Look::Title)
        format_set_font_size(format, 16);
    if (look != Look::Plain && look != Look::Bold) {
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    }
    if (look == Look::Heading || look >= Look::Fail)
        format_set_bg_color(format, shadeOf(look == Look::Fail   ? "fail"
                                            : look == Look::Pass ? "pass"
                                            : look == Look::Open ? "open"
                                                                 : "")
                                            .rgb() &
                                        0xffffff);
    return format;
}

void Spreadsheet::addSheet(const QString& name, const std::vector<double>& widths) {
    lxw_worksheet* sheet = workbook_add_worksheet(m_book.get(), sheetName(name, 0).toUtf8());
    if (!sheet)
        refuse(message("it is cut short"));
    m_sheets.push_back(sheet);
    m_widths = widths;
    m_row = 0;
    for (std::size_t column = 0; column < widths.size(); ++column)
        worksheet_set_column(sheet, column, column, widths[column], nullptr);
    worksheet_set_paper(sheet, 9); // A4
    worksheet_set_landscape(sheet);
    worksheet_fit_to_pages(sheet, 1, 0);
}

void Spreadsheet::addHeadings(const std::vector<std::string>& headings, std::size_t rowCount) {
    std::vector<Entry> entries;
    entries.reserve(headings.size());
    for (const std::string& heading : headings)
        entries.push_back({heading, Look::Heading});
    worksheet_set_row(m_sheets.back(), 0, 3 * rowHeight, nullptr);
    addRow(entries);
    worksheet_freeze_panes(m_sheets.back(), 1, 0);
    worksheet_repeat_rows(m_sheets.back(), 0, 0);
    worksheet_autofilter(m_sheets.back(), 0, 0, rowCount, headings.size() - 1);
}

void Spreadsheet::addRow(const std::vector<Entry>& entries) {
    lxw_worksheet* sheet = m_sheets.back();
    for (std::size_t column = 0; column < entries.size(); ++column) {
        const auto& [content, look, decimals] = entries[column];
        lxw_format* format = formatOf(look, decimals);
        lxw_error error = LXW_NO_ERROR;
        if (const auto* number = std::get_if<double>(&content); number && std::isfinite(*number))
            error = worksheet_write_number(sheet, m_row, column, *number, format);
        else if (const auto* formula = std::get_if<Formula>(&content))
            error = worksheet_write_formula_num(sheet, m_row, column, formula->text.c_str(), format, formula->value);
        else if (const auto* text = std::get_if<std::string>(&content); text && !text->empty())
            error = worksheet_write_string(sheet, m_row, column, asCellText(*text).c_str(), format);
        if (error != LXW_NO_ERROR)
            refuse(lxw_strerror(error));
    }
    ++m_row;
}

void Spreadsheet::addText(const QString& text, Look look) {
    const double lines = std::ceil(1.1 * widthOf(text) / std::accumulate(m_widths.begin(), m_widths.end(), 0.0)) +
                         static_cast<double>(text.count('\n'));
    worksheet_set_row(m_sheets.back(), m_row,
                      std::min(400.0, rowHeight * (look == Look::Title ? 1.6 : 1) * std::max(lines, 1.0) + 3), nullptr);
    worksheet_merge_range(m_sheets.back(), m_row, 0, m_row, m_widths.size() - 1, asCellText(text.toStdString()).c_str(),
                          formatOf(look));
    ++m_row;
}

std::string Spreadsheet::cellName(std::size_t column) const {
    std::array<char, LXW_MAX_CELL_NAME_LENGTH> name{};
    lxw_rowcol_to_cell(name.data(), m_row, column);
    return name.data();
}

void Spreadsheet::close() {
    const bool hasRows = std::none_of(m_sheets.begin(), m_sheets.end(), [](const lxw_worksheet* sheet) {
        return std::fflush(sheet->optimize_tmpfile) != 0 || std::ferror(sheet->optimize_tmpfile) != 0;
    });
    if (!hasRows)
        refuse(message("it is cut short"));
    if (const lxw_error error = workbook_close(m_book.release()); error != LXW_NO_ERROR)
        refuse(lxw_strerror(error));
    const QString zip = "/vsizip/{" + m_path + "}";
    const QStringList parts = listBelow(zip).filter(QRegularExpression("[^/]$"));
    if (parts.size() <= std::ssize(m_sheets) || !std::all_of(parts.begin(), parts.end(), [&](const QString& part) {
            return endsWithItsRoot(zip + "/" + part);
        }))
        refuse(message("it is cut short"));
}

} // namespace earthreturn
