#include "processing/report/document.h"

#include "processing/printing/typesetting.h"

namespace earthreturn {
namespace {

constexpr int longestText = 3000;
constexpr int longestCell = 1500;
constexpr int plotHeight = 150;

QString shortened(QString text, int most) {
    if (text.size() > most)
        text = text.left(most) + "…";
    return text.replace('\t', ' ').remove('\r');
}

bool isVerdictField(const std::string& field) {
    return field == "verdict" || field == "then";
}

} // namespace

QColor shadeOf(const std::string& verdict) {
    return verdict == "fail" ? 0xf8d9c4 : verdict == "pass" ? 0xd6e9f5 : verdict == "open" ? 0xf9eea0 : 0xe4e4e4;
}

void Document::chapter(const QString& title, bool onNewPage) {
    m_sections = 0;
    content.blocks.emplace_back(
        Headline{1, QString::number(++m_chapters), shortened(title, 200).simplified(), onNewPage});
}

void Document::section(const QString& title) {
    content.blocks.emplace_back(Headline{2, QString("%1.%2").arg(m_chapters).arg(++m_sections), title});
}

void Document::subheading(const QString& title) {
    content.blocks.emplace_back(Headline{3, {}, shortened(title, 300).simplified()});
}

void Document::paragraph(const QString& text, Paragraph::Style style) {
    if (!text.isEmpty())
        content.blocks.emplace_back(Paragraph{shortened(text, longestText), style});
}

void Document::banner(const QString& text, const std::string& verdict) {
    content.blocks.emplace_back(Paragraph{text, Paragraph::Style::Banner, shadeOf(verdict)});
}

void Document::table(const QString& caption, const Selection& rows, Fields fields, std::size_t most) {
    if (rows.empty())
        return;
    const Selection shown = rows.where([&](const RowView& row) {
        return static_cast<std::size_t>(&row - rows.data()) < most || row.text("verdict") == "fail";
    });
    std::erase_if(fields, [&](const std::string& field) {
        return std::all_of(shown.begin(), shown.end(),
                           [&](const RowView& row) { return !row.has(field) || row[field] == Cell(""); });
    });
    PrintedTable grid{{say(message("Table")), ++m_tables, shortened(caption, 500)}};
    for (const std::string& field : fields)
        grid.columns.push_back({say.heading(field), std::none_of(shown.begin(), shown.end(), [&](const RowView& row) {
                                    return row[field].text() != nullptr;
                                })});
    for (const RowView& row : shown) {
        PrintedTable::Row& own = grid.rows.emplace_back();
        for (const std::string& field : fields) {
            if (isVerdictField(field) && !row.text(field).empty())
                own.shades[static_cast<int>(own.cells.size())] = shadeOf(row.text(field));
            own.cells << shortened(say.cellOf(field, row), longestCell);
        }
    }
    content.blocks.emplace_back(std::move(grid));
    if (shown.size() < rows.size())
        note(say.run({say(message("%1 more rows are in the workbook and the GeoPackage."), rows.size() - shown.size()),
                      rows.front().has("verdict") ? say(message("None of them fails.")) : QString()}));
}

QString Document::totalledTable(const QString& caption, const Selection& rows, const Fields& fields) {
    if (rows.empty())
        return {};
    table(caption, rows, fields);
    PrintedTable& grid = std::get<PrintedTable>(content.blocks.back());
    double sum = 0;
    for (const RowView& row : rows)
        sum += say.cell(fields.back(), row[fields.back()]).toDouble();
    PrintedTable::Row total{QStringList(QVector<QString>(static_cast<int>(grid.columns.size())).toList()), true};
    total.cells.front() = say(message("Total"));
    total.cells.back() = say.cell(fields.back(), sum);
    grid.rows.push_back(total);
    return total.cells.back();
}

void Document::figure(const QString& caption, Figure figure) {
    figure.caption = {say(message("Figure")), ++m_figures, shortened(caption, 700)};
    content.blocks.emplace_back(std::move(figure));
}

void Document::plots(const QString& caption, const std::vector<Plot>& plots) {
    if (plots.empty())
        return;
    const int count = static_cast<int>(plots.size());
    const int across = count == 4 ? 2 : std::min(count, 3);
    const QSize each(pageBody.width() / across, plotHeight - 5);
    figure(caption, {{}, {pageBody.width(), (count + across - 1) / across * plotHeight}, [=](QPainter& painter) {
                         painter.setFont(printFont(9));
                         for (int k = 0; k < count; ++k)
                             drawPlot(painter, QRect(QPoint(k % across * each.width(), k / across * plotHeight), each),
                                      plots[k], true);
                     }});
}

} // namespace earthreturn
