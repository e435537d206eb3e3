#pragma once

#include "processing/report/pages.h"
#include "processing/report/plot.h"
#include "processing/report/wording.h"
#include "processing/results/selection.h"

namespace earthreturn {

/// The parts of a report. Every text that it is given stays text.
class Document {
public:
    using Fields = std::vector<std::string>;

    explicit Document(Language language) : say(language) {}

    void title(const std::string& english);
    void chapter(const std::string& english, bool onNewPage = false);
    void heading(const QString& text);
    void subheading(const std::string& english);
    void paragraph(const std::string& english) { note(say(english)); }
    void note(const QString& text);
    /// A box in the colour of `verdict`.
    void banner(const std::string& english, const std::string& verdict);
    /// Rows beyond `most` are counted in a sentence below. `totals` are the cells of a last, bold row.
    void table(const Selection& rows, const Fields& fields, std::size_t most = 60, const QStringList& totals = {});
    /// Side by side.
    void plots(const std::vector<Plot>& plots);
    void picture(const QImage& image);

    void writePdf(const QString& path, const QString& footer, const Progress& progress) const;

    const Wording say;

private:
    std::vector<Block> m_blocks;
    int m_chapters = 0;
};

} // namespace earthreturn
