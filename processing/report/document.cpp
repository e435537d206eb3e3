#include "processing/report/document.h"

namespace earthreturn {
namespace {

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString colourOf(const std::string& verdict) {
    return verdict == "fail" ? "#f8d9c4" : verdict == "pass" ? "#d6e9f5" : "#e4e4e4";
}

Block headingOf(const QString& text, int size, int spaceAbove) {
    return {.html = "<b style='font-size: " + QString::number(size) + "px'>" + escaped(text) + "</b>",
            .spaceAbove = spaceAbove,
            .keepsWithNext = true};
}

/// A long text without spaces would widen its table beyond the page.
QString breakable(QString text) {
    constexpr int longestWord = 66;
    for (int start = 0, k = 0; k < text.size(); ++k) {
        if (text[k].isSpace() || text[k].unicode() >= 0x2e80) // Chinese breaks anywhere
            start = k;
        else if (k - start > longestWord)
            text.insert(start = k, ' ');
    }
    return text;
}

} // namespace

void Document::title(const std::string& english) {
    m_blocks.push_back(headingOf(say(english), 26, 0));
}

void Document::chapter(const std::string& english, bool onNewPage) {
    m_blocks.push_back(headingOf(QString::number(++m_chapters) + "\u2002" + say(english), 18, 22));
    m_blocks.back().startsPage = onNewPage;
}

void Document::heading(const QString& text) {
    m_blocks.push_back(headingOf(text, 14, 18));
}

void Document::subheading(const std::string& english) {
    m_blocks.push_back(headingOf(say(english), 12, 10));
}

void Document::note(const QString& text) {
    const bool introduces =
        (!m_blocks.empty() && m_blocks.back().html.startsWith("<b ")) || text.endsWith(':') || text.endsWith("：");
    m_blocks.push_back({.html = "<span>" + escaped(text.left(3000)) + "</span>", .keepsWithNext = introduces});
}

void Document::banner(const std::string& english, const std::string& verdict) {
    m_blocks.push_back({"<table width='100%' cellspacing='0'><tr><td style='font-size: 14px; padding: 7px' bgcolor='" +
                        colourOf(verdict) + "'><b>" + escaped(say(english)) + "</b></td></tr></table>"});
}

void Document::table(const Selection& rows, const Fields& fields, std::size_t most, const QStringList& totals) {
    if (rows.empty())
        return;
    const auto alignment = [&](const std::string& field) {
        const auto& columns = rows.front().table->columns;
        const bool text = std::any_of(columns.begin(), columns.end(),
                                      [&](const auto& own) { return own.name == field && own.type == CellType::Text; });
        return QString(text ? " align='left'" : " align='right'");
    };
    Block block{"<table width='100%' cellspacing='0' style='border-collapse: collapse'><tr>"};
    for (const std::string& field : fields)
        block.html += "<th" + alignment(field) + ">" + escaped(say.heading(field)) + "</th>";
    block.html += "</tr>";
    for (const RowView& row : rows.first(most)) {
        QString html = "<tr>";
        for (const std::string& field : fields)
            html += "<td" + (field == "verdict" ? " bgcolor='" + colourOf(row.text(field)) + "'" : alignment(field)) +
                    ">" + escaped(breakable(say.cell(field, row[field]).left(600))) + "</td>";
        block.rows << html + "</tr>";
    }
    if (!totals.isEmpty()) {
        QString html = "<tr><td colspan='" + QString::number(fields.size() - totals.size() + 1) +
                       "' align='right'><b>" + escaped(totals.front()) + "</b></td>";
        for (const QString& total : totals.mid(1))
            html += "<td align='right'><b>" + escaped(total) + "</b></td>";
        block.rows << html + "</tr>";
    }
    m_blocks.push_back(block);
    if (rows.size() > most)
        paragraph(message("%1 more rows are in the workbook and the GeoPackage.", rows.size() - most));
}

void Document::plots(const std::vector<Plot>& plots) {
    constexpr double pointsPerPixel = 0.75;
    Block block;
    for (const Plot& plot : plots)
        block.pictures.push_back(
            plotPicture(plot, pointsPerPixel * QSize(pageBody.width() / static_cast<int>(plots.size()), 200)));
    if (!plots.empty())
        m_blocks.push_back(block);
}

void Document::picture(const QImage& image) {
    m_blocks.push_back({.pictures = {image}});
}

void Document::writePdf(const QString& path, const QString& footer, const Progress& progress) const {
    printPages(path, m_blocks, footer, progress);
}

} // namespace earthreturn
