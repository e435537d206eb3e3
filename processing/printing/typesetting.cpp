#include "processing/printing/typesetting.h"

#include <QRegularExpression>
#include <QSet>
#include <QTextLayout>
#include <cmath>
#include <numeric>

namespace earthreturn {
namespace {

constexpr int leastPixels = 7;
constexpr double longestKeptWord = 90; // a longer one may be broken

/// Chinese breaks between any two characters, but looks poor with fewer than three in a line.
double widestWordOf(const QString& text, const QFontMetricsF& metrics) {
    static const QRegularExpression word("[\\x{2e80}-\\x{ffff}]{1,3}|[^\\s\\x{2e80}-\\x{ffff}]+");
    double widest = 0;
    for (auto words = word.globalMatch(text); words.hasNext();)
        widest = std::max(widest, metrics.horizontalAdvance(words.next().captured()));
    return std::min(widest, longestKeptWord);
}

/// The width that a column needs, and that at which none of its cells wraps.
std::pair<double, double> spanOf(const PrintedTable& grid, int column, int pixels) {
    const QFontMetricsF plain(printFont(pixels));
    const QFontMetricsF bold(printFont(pixels, true));
    double least = widestWordOf(grid.columns[column].heading, bold);
    double most = 0;
    QSet<QString> seen;
    for (const PrintedTable::Row& row : grid.rows) {
        const QString& cell = row.cells[column];
        if (!row.isTotal && seen.contains(cell))
            continue;
        seen << cell;
        const QFontMetricsF& metrics = row.isTotal ? bold : plain;
        for (const QString& line : cell.split('\n'))
            most = std::max(most, metrics.horizontalAdvance(line));
        least =
            grid.columns[column].holdsNumbers ? std::max(least, most) : std::max(least, widestWordOf(cell, metrics));
    }
    constexpr double margins = 2 * cellPadding + 2; // with some slack for a word processor's own metrics
    return {least + margins, std::min<double>(std::max(least, most), pageBody.width()) + margins};
}

} // namespace

QFont printFont(int pixels, bool isBold) {
    // Latin text in the Chinese font could not be searched or copied.
    QFont font("Liberation Sans");
    font.setFamilies({"Liberation Sans", "Noto Sans CJK SC"});
    font.setPixelSize(pixels);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting); // so that a text has one width on every device
    return font;
}

double lineHeightOf(const QFont& font) {
    return 1.28 * font.pixelSize();
}

QStringList wrapped(const QString& text, const QFont& font, double width) {
    QStringList lines;
    const QFontMetricsF metrics(font);
    for (const QString& part : text.split('\n')) {
        if (metrics.horizontalAdvance(part) <= width) {
            lines << part;
            continue;
        }
        QTextLayout layout(part, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << part.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

TableMeasures measuresOf(const PrintedTable& grid) {
    for (int pixels = notePixels;; --pixels) {
        std::vector<std::pair<double, double>> spans;
        double least = 0;
        for (int column = 0; column < std::ssize(grid.columns); ++column)
            least += spans.emplace_back(spanOf(grid, column, pixels)).first;
        if (least > pageBody.width() && pixels > leastPixels)
            continue;
        TableMeasures measures{pixels, {}};
        // The spare width goes to the columns that wrap: all that the short ones want, and the rest by their length.
        const auto widthsWith = [&](double allowance) {
            measures.widths.clear();
            for (const auto& [low, high] : spans)
                measures.widths.push_back(std::min(high, low + allowance * std::sqrt(high - low)));
            return std::accumulate(measures.widths.begin(), measures.widths.end(), 0.0);
        };
        double allowance = 0;
        for (int halving = 0; halving < 16; ++halving)
            if (const double more = allowance + std::ldexp(16.0, -halving); widthsWith(more) <= pageBody.width())
                allowance = more;
        const double spare = pageBody.width() - widthsWith(allowance);
        const double taken = pageBody.width() - spare;
        for (double& width : measures.widths)
            width += spare * width / taken;
        return measures;
    }
}

} // namespace earthreturn
