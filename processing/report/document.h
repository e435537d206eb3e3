#pragma once

#include "processing/printing/content.h"
#include "processing/report/plot.h"
#include "processing/report/wording.h"
#include "processing/results/selection.h"

namespace earthreturn {

[[nodiscard]] QColor shadeOf(const std::string& verdict);

/// Builds a report's content from result tables, and numbers its chapters, tables and figures.
/// The texts that it is given are in the reader's language, and stay text.
class Document {
public:
    using Fields = std::vector<std::string>;
    static constexpr std::size_t allRows = std::numeric_limits<std::size_t>::max();

    explicit Document(Language language) : say(language) {}

    void chapter(const QString& title, bool onNewPage = false);
    void section(const QString& title);
    /// Without a number, and not in the contents.
    void subheading(const QString& title);
    void paragraph(const QString& text, Paragraph::Style style = Paragraph::Style::Body);
    void note(const QString& text) { paragraph(text, Paragraph::Style::Note); }
    void formula(const QString& text) { paragraph(text, Paragraph::Style::Formula); }
    /// A box in the colour of `verdict`.
    void banner(const QString& text, const std::string& verdict);

    /// Columns that are empty throughout are left out. Beyond `most` rows only those that fail are shown, and a
    /// sentence counts the others.
    void table(const QString& caption, const Selection& rows, Fields fields, std::size_t most = allRows);
    /// All the rows, and the sum of the last field as it is printed. Returns that sum.
    QString totalledTable(const QString& caption, const Selection& rows, const Fields& fields);

    void figure(const QString& caption, Figure figure);
    /// Up to three in a row; four as a square.
    void plots(const QString& caption, const std::vector<Plot>& plots);

    const Wording say;
    Content content;

private:
    int m_chapters = 0;
    int m_sections = 0;
    int m_tables = 0;
    int m_figures = 0;
};

} // namespace earthreturn
