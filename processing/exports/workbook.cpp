#include "processing/exports/workbook.h"

#include "processing/chapters/chapters.h"
#include "processing/exports/spreadsheet.h"
#include "processing/report/overviews.h"
#include "processing/results/styles.h"
#include "processing/results/table_file.h"

namespace earthreturn {
namespace {

using Entry = Spreadsheet::Entry;
using Face = Spreadsheet::Look;

constexpr std::array emfFactors{"current_a", "screening", "z_ohm_km", "length_km"};

Face faceOf(const std::string& verdict) {
    return verdict == "fail"   ? Face::Fail
           : verdict == "pass" ? Face::Pass
           : verdict == "open" ? Face::Open
                               : Face::Unassessed;
}

class WorkbookWriter {
public:
    WorkbookWriter(const QString& path, Language language, const Progress& progress)
        : m_book(path), say(language), m_progress(progress) {}

    void addSummarySheet(const Digest& digest, const Cover& cover) {
        m_book.addSheet(say(message("Summary")), {34, 30, 14, 14, 16});
        m_book.addText(cover.title, Face::Title);
        for (const QStringList& row : cover.titleBlock)
            m_book.addRow({{row[0].toStdString(), Face::Bold}, {row[1].toStdString()}});
        m_book.addRow({});
        Document summary(say.language());
        addSummary(summary, digest);
        const ResultTable bill = billOf(Selection(digest.tables, "measures")); // the summary's only table
        for (const Block& block : summary.content.blocks) {
            if (const auto* heading = std::get_if<Headline>(&block); heading && heading->level > 1)
                m_book.addText(heading->text, Face::Bold);
            else if (const auto* own = std::get_if<Paragraph>(&block))
                m_book.addText(own->text, !own->shade.isValid()           ? Face::Wrapped
                                          : own->shade == shadeOf("fail") ? Face::Fail
                                          : own->shade == shadeOf("pass") ? Face::Pass
                                          : own->shade == shadeOf("open") ? Face::Open
                                                                          : Face::Unassessed);
            else if (std::holds_alternative<PrintedTable>(block))
                addTotalled(Selection(bill), bill.fields());
        }
    }

    void addSectionSheets(const Digest& digest) {
        const std::vector<std::string> fields{"kind",   "via",       "from_km",   "to_km",    "a1_m",      "a2_m",
                                              "a_eq_m", "current_a", "screening", "z_ohm_km", "length_km", "emf_v"};
        m_book.addSheet(say(message("Section sheets")), std::vector<double>(fields.size(), 14));
        m_book.addText(
            say(message("Each EMF is current × screening factor × mutual impedance × length. Change a factor, and the "
                        "sums follow. The mutual impedance does not follow the separation.")),
            Face::Wrapped);
        for (const LineResult& line : digest.lines) {
            for (const RowView& pair : line.hasChapter ? line.cases : Selection()) {
                const Selection emf = digest.ofPair("findings", pair).where("effect", "fault_emf");
                if (emf.empty() || !emf[0].has("handbook"))
                    continue;
                m_book.addRow({});
                m_book.addText(say(message("Section sheet of “%1” on “%2”"), pair.text("power"), line.name),
                               Face::Bold);
                const std::string total = addTotalled(digest.ofPair("sections", pair), fields);
                const auto addResult = [&](const char* field, decltype(Entry::content) content) {
                    std::vector<Entry> entries(fields.size());
                    entries.front() = {say.heading(field).toStdString(), Face::Bold};
                    entries.back() = {std::move(content), Face::Bold, 2};
                    m_book.addRow(entries);
                };
                addResult("handbook", Spreadsheet::Formula{"=ABS(" + total + ")", emf[0].number("handbook")});
                for (const char* field : {"exact", "allowed"})
                    if (emf[0].has(field))
                        addResult(field, emf[0].number(field));
            }
        }
    }

    /// What one sheet cannot hold goes on in the next.
    void addTable(const QString& title, const ResultTable& table) {
        const std::vector<std::string> fields = table.fields();
        std::vector<std::string> headings;
        std::vector<double> widths;
        for (const std::string& field : fields) {
            headings.push_back(say.heading(field).toStdString());
            widths.push_back(widthFor(field, table));
        }
        for (std::size_t k = 0; k < table.rows.size(); ++k) {
            if (k % mostSheetRows == 0) {
                m_book.addSheet(sheetName(title, k / mostSheetRows), widths);
                m_book.addHeadings(headings, std::min(table.rows.size() - k, mostSheetRows));
            }
            addRow({&table, &table.rows[k]}, fields);
        }
    }

    void close() { m_book.close(); }

private:
    [[nodiscard]] double widthFor(const std::string& field, const ResultTable& table) const {
        constexpr std::size_t sampled = 200;
        constexpr double forFilter = 4;
        double width = std::max(7.0, widthOf(say.heading(field)) / 2);
        for (const QString& word : say.heading(field).split(' '))
            width = std::max(width, std::min(widthOf(word), 12.0));
        for (std::size_t k = 0; k < table.rows.size(); k += 1 + table.rows.size() / sampled)
            width = std::max(width, widthOf(say.cell(field, table.cell(table.rows[k], field))));
        return std::min(width + forFilter, 70.0);
    }

    void addRow(const RowView& row, const std::vector<std::string>& fields) {
        m_progress.check();
        const bool isProduct =
            row.table->name == "sections" &&
            std::all_of(emfFactors.begin(), emfFactors.end(), [&](const char* factor) { return row.has(factor); });
        std::vector<Entry> entries;
        entries.reserve(fields.size());
        for (const std::string& field : fields) {
            const Cell& cell = row[field];
            if (const auto* text = cell.text())
                entries.push_back({text->empty() ? *text : say.cellOf(field, row).toStdString(),
                                   field == "verdict" || field == "then" ? faceOf(*text) : Face::Plain});
            else if (isProduct && field == "emf_v")
                entries.push_back(
                    {Spreadsheet::Formula{productIn(fields), row.number(field)}, Face::Plain, decimalsOf(field)});
            else if (!cell.isEmpty())
                entries.push_back({row.number(field), Face::Plain, field == "ratio" ? 3 : decimalsOf(field)});
            else
                entries.emplace_back();
        }
        m_book.addRow(entries);
    }

    [[nodiscard]] std::string productIn(const std::vector<std::string>& fields) const {
        std::string formula;
        for (const char* factor : emfFactors)
            formula += (formula.empty() ? "=" : "*") +
                       m_book.cellName(std::find(fields.begin(), fields.end(), factor) - fields.begin());
        return formula;
    }

    /// With headings, and the sum of the last field. Returns the cell of that.
    std::string addTotalled(const Selection& rows, const std::vector<std::string>& fields) {
        std::vector<Entry> entries;
        entries.reserve(fields.size());
        for (const std::string& field : fields)
            entries.push_back({say.heading(field).toStdString(), Face::Heading});
        m_book.addRow(entries);
        const std::string first = m_book.cellName(fields.size() - 1);
        std::string last = first;
        for (const RowView& row : rows) {
            last = m_book.cellName(fields.size() - 1);
            addRow(row, fields);
        }
        entries.assign(fields.size(), {});
        entries.front() = {say(message("Total")).toStdString(), Face::Bold};
        entries.back() = {Spreadsheet::Formula{"=SUM(" + first + ":" + last + ")", rows.sum(fields.back())}, Face::Bold,
                          2};
        std::string total = m_book.cellName(fields.size() - 1);
        m_book.addRow(entries);
        return total;
    }

    Spreadsheet m_book;
    const Wording say;
    const Progress& m_progress;
};

} // namespace

void writeWorkbook(const QString& path, const Digest& digest, const Cover& cover, Language language,
                   const Progress& progress) {
    const QuietGdal quiet;
    const Wording say(language);
    WorkbookWriter writer(path, language, progress);
    writer.addSummarySheet(digest, cover);
    writer.addTable(say(message("Verdict by line")), linesOverview(digest));
    writer.addSectionSheets(digest);
    std::vector<std::string> names{"findings", "measures", "findings_protected", "options",
                                   "routes",   "sections", "crossings",          "power",
                                   "telecom",  "limits"};
    for (const auto& [name, table] : digest.tables)
        if (std::count(names.begin(), names.end(), name) == 0 &&
            !isAmong(name, "corridor measure_extents plan_sheets plan_marks"))
            names.push_back(name);
    for (const std::string& name : names)
        if (digest.tables.contains(name))
            writer.addTable(say(titleOf(name)), digest.tables.at(name));
    writer.close();
}

} // namespace earthreturn
