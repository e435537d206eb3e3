#include "processing/printing/pages.h"

#include "processing/printing/typesetting.h"

#include <memory>

namespace earthreturn {
namespace {

using Stroke = std::function<void(QPainter&)>;

constexpr int fewestRows = 2;     // of a table, on either side of a page break
constexpr int mostCellLines = 60; // so that a row fits a page
constexpr int contentsPerPage = 50;

/// What is never split by a page break. It draws itself with its top at the origin.
struct Slab {
    double height = 0;
    Stroke draw;
    double spaceAbove = 0;
    bool keepsWithNext = false;
    std::shared_ptr<const Slab> repeatedHead{}; // goes before it at the top of a page
    const Headline* heading = nullptr;
};

void drawLines(QPainter& painter, const QStringList& lines, const QFont& font, const QRectF& box,
               Qt::Alignment side = Qt::AlignLeft) {
    painter.setFont(font);
    painter.setPen(Qt::black);
    double baseline = box.top() + 0.97 * font.pixelSize();
    for (const QString& line : lines) {
        const double spare = side == Qt::AlignLeft ? 0 : box.width() - QFontMetricsF(font).horizontalAdvance(line);
        painter.drawText(QPointF(box.left() + (side == Qt::AlignHCenter ? spare / 2 : spare), baseline), line);
        baseline += lineHeightOf(font);
    }
}

Slab slabOf(const QStringList& lines, const QFont& font, double indent = 0) {
    return {static_cast<double>(lines.size()) * lineHeightOf(font), [=](QPainter& painter) {
                drawLines(painter, lines, font, {indent, 0, 0, 0});
            }};
}

Slab slabOf(const Caption& caption) {
    const QFont font = printFont(notePixels, true);
    Slab slab = slabOf(wrapped(caption.whole(), font, pageBody.width()), font);
    slab.height += 2;
    return slab;
}

Slab slabOf(const PrintedTable& grid, const PrintedTable::Row& row, const TableMeasures& measures, bool isHead) {
    const QFont font = printFont(measures.pixels, isHead || row.isTotal);
    std::vector<QStringList> cells;
    double height = 0;
    for (int k = 0; k < row.cells.size(); ++k) {
        QStringList& lines =
            cells.emplace_back(grid.columns[k].holdsNumbers && !isHead
                                   ? QStringList{row.cells[k]}
                                   : wrapped(row.cells[k], font, measures.widths[k] - 2 * cellPadding));
        if (lines.size() > mostCellLines)
            lines = lines.mid(0, mostCellLines) << "…";
        height = std::max(height, static_cast<double>(lines.size()) * lineHeightOf(font) + 2.4);
    }
    return {height, [=, &grid, shades = row.shades](QPainter& painter) {
                QRectF box(0, 0, 0, height);
                if (isHead)
                    painter.fillRect(QRectF(0, 0, pageBody.width(), height), QColor(0xe6e6e6));
                for (int k = 0; k < std::ssize(cells); ++k) {
                    box = {box.right(), 0, measures.widths[k], height};
                    if (shades.contains(k))
                        painter.fillRect(box, shades[k]);
                    drawLines(painter, cells[k], font, box.adjusted(cellPadding, 1.2, -cellPadding, 0),
                              grid.columns[k].holdsNumbers ? Qt::AlignRight : Qt::AlignLeft);
                }
                painter.setPen(QPen(QColor(0xbbbbbb), 0.5));
                painter.drawLine(QLineF(0, height, pageBody.width(), height));
            }};
}

std::vector<Slab> slabsOf(const Headline& heading) {
    const QFont font = printFont(headingPixels[heading.level - 1], true);
    const QString text = heading.number.isEmpty() ? heading.text : heading.number + "\u2002" + heading.text;
    Slab slab = slabOf(wrapped(text, font, pageBody.width()), font);
    slab.spaceAbove = heading.level == 1 ? 20 : 10;
    slab.keepsWithNext = true;
    slab.heading = &heading;
    return {slab};
}

std::vector<Slab> slabsOf(const Paragraph& paragraph) {
    using Style = Paragraph::Style;
    if (paragraph.style == Style::Banner) {
        constexpr double inset = 6;
        const QFont font = printFont(bodyPixels + 1, true);
        const QStringList lines = wrapped(paragraph.text, font, pageBody.width() - 2 * inset);
        const QRectF box(0, 0, pageBody.width(), static_cast<double>(lines.size()) * lineHeightOf(font) + 2 * inset);
        return {{box.height(),
                 [=](QPainter& painter) {
                     painter.fillRect(box, paragraph.shade);
                     drawLines(painter, lines, font, box.translated(inset, inset));
                 },
                 6}};
    }
    const QFont font = printFont(paragraph.style == Style::Note ? notePixels : bodyPixels);
    const double indent = paragraph.style == Style::Formula ? 24 : 0;
    std::vector<Slab> slabs;
    for (const QString& line : wrapped(paragraph.text, font, pageBody.width() - indent))
        slabs.push_back(slabOf({line}, font, indent));
    slabs.front().spaceAbove = paragraph.style == Style::Body ? 5 : 3;
    for (std::size_t k = 0; k + 1 < slabs.size(); ++k) // no line stands alone
        slabs[k].keepsWithNext = k == 0 || k + 2 == slabs.size();
    slabs.back().keepsWithNext = paragraph.text.endsWith(':') || paragraph.text.endsWith("：");
    return slabs;
}

std::vector<Slab> slabsOf(const PrintedTable& grid) {
    const TableMeasures measures = measuresOf(grid);
    PrintedTable::Row headings;
    for (const PrintedTable::Column& column : grid.columns)
        headings.cells << column.heading;
    const auto head = std::make_shared<const Slab>(slabOf(grid, headings, measures, true));
    std::vector<Slab> slabs{slabOf(grid.caption), *head};
    slabs[0].spaceAbove = 9;
    slabs[0].keepsWithNext = slabs[1].keepsWithNext = true;
    const auto count = std::ssize(grid.rows);
    for (std::ptrdiff_t k = 0; k < count; ++k) {
        Slab& slab = slabs.emplace_back(slabOf(grid, grid.rows[k], measures, false));
        slab.repeatedHead = head;
        slab.keepsWithNext = k + 1 < count && (k + 1 < fewestRows || k + fewestRows >= count) && slab.height < 100;
    }
    slabs.back().height += 2;
    return slabs;
}

std::vector<Slab> slabsOf(const Figure& figure) {
    return {{figure.size.height() + 3.0, figure.draw, 8, true}, slabOf(figure.caption)};
}

void drawCover(QPainter& painter, const Cover& cover) {
    if (!cover.logo.isNull()) {
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(QRectF({}, QSizeF(cover.logo.size()).scaled(logoSpace, Qt::KeepAspectRatio)), cover.logo);
        painter.setRenderHint(QPainter::LosslessImageRendering, false);
    }
    QRectF box(0, 230, pageBody.width(), 0);
    for (const auto& [text, font] : {std::pair{cover.title, printFont(32, true)}, {cover.subtitle, printFont(18)}}) {
        const QStringList lines = wrapped(text, font, box.width());
        drawLines(painter, lines, font, box, Qt::AlignHCenter);
        box.translate(0, static_cast<double>(lines.size()) * lineHeightOf(font) + 16);
    }
    constexpr double labelWidth = 130;
    constexpr double signatureWidth = 230;
    double bottom = pageBody.height();
    for (const QStringList& row : std::vector(cover.titleBlock.rbegin(), cover.titleBlock.rend())) {
        const std::array<double, 4> borders{0, labelWidth, pageBody.width() - (row.size() > 2 ? signatureWidth : 0),
                                            1.0 * pageBody.width()};
        const QFont font = printFont(bodyPixels + 1);
        const QStringList entry = wrapped(row.at(1), font, borders[2] - labelWidth - 16);
        const double height = static_cast<double>(entry.size()) * lineHeightOf(font) + (row.size() > 2 ? 34 : 16);
        bottom -= height;
        for (int k = 0; k < row.size(); ++k) {
            const QRectF cell(borders[k], bottom, borders[k + 1] - borders[k], height);
            drawLines(painter, k == 1 ? entry : QStringList{row.at(k)},
                      k == 1 ? font : printFont(k == 0 ? bodyPixels + 1 : notePixels, k == 0), cell.translated(8, 8));
            painter.setPen(QPen(Qt::black, 0.8));
            painter.drawRect(cell);
        }
    }
}

void drawEntry(QPainter& painter, const ContentsEntry& entry) {
    const QFont font = printFont(bodyPixels, entry.heading.level == 1);
    const QFontMetricsF metrics(font);
    const double indent = entry.heading.level == 1 ? 0 : 28;
    const QRectF line(indent, entry.entry.top, pageBody.width() - indent, 0);
    const QString text = metrics.elidedText(entry.heading.text.simplified(), Qt::ElideRight, line.width() - 90);
    const double start = entry.heading.level == 1 ? 28 : 40;
    drawLines(painter, {entry.heading.number}, font, line);
    drawLines(painter, {text}, font, line.translated(start, 0));
    drawLines(painter, {QString::number(entry.target.page + 1)}, font, line, Qt::AlignRight);
    painter.setPen(QPen(Qt::gray, 0.7, Qt::DotLine));
    const double baseline = line.top() + bodyPixels;
    painter.drawLine(
        QLineF(indent + start + metrics.horizontalAdvance(text) + 6, baseline, line.right() - 28, baseline));
}

class Paginator {
public:
    void add(const std::vector<Slab>& slabs) {
        for (const Slab& slab : slabs) {
            m_waiting.push_back(slab);
            if (!slab.keepsWithNext)
                placeWaiting();
        }
    }

    [[nodiscard]] Pages finish() {
        placeWaiting();
        return std::move(m_pages);
    }

private:
    void placeWaiting() {
        double needed = 0;
        for (const Slab& slab : m_waiting)
            needed += slab.spaceAbove + slab.height;
        for (const Slab& slab : m_waiting) {
            const bool fits = m_top + (&slab == m_waiting.data() ? needed : slab.height) <= pageBody.height();
            if (m_pages.strokes.empty() || (m_top > 0 && (!fits || (slab.heading && slab.heading->startsPage)))) {
                m_pages.strokes.emplace_back();
                m_top = 0;
                if (slab.repeatedHead)
                    place(*slab.repeatedHead);
            }
            place(slab);
        }
        m_waiting.clear();
    }

    void place(const Slab& slab) {
        m_top += m_top > 0 ? slab.spaceAbove : 0;
        if (slab.heading && !slab.heading->number.isEmpty())
            m_pages.contents.push_back({*slab.heading, {static_cast<int>(m_pages.strokes.size()) - 1, m_top}});
        m_pages.strokes.back().emplace_back([draw = slab.draw, top = m_top](QPainter& painter) {
            painter.translate(0, top);
            draw(painter);
        });
        m_top += slab.height;
    }

    Pages m_pages;
    std::vector<Slab> m_waiting; // which must stand on one page
    double m_top = 0;
};

/// Puts the cover and the contents before the other pages.
void addFront(const Content& content, Pages& pages) {
    const int frontCount = 2 + (static_cast<int>(pages.contents.size()) - 1) / contentsPerPage;
    pages.strokes.insert(pages.strokes.begin(), frontCount, {});
    pages.strokes[0].emplace_back([&content](QPainter& painter) { drawCover(painter, content.cover); });
    pages.strokes[1].push_back(slabOf({content.contentsTitle}, printFont(headingPixels[0], true)).draw);
    for (int k = 0; k < std::ssize(pages.contents); ++k) {
        ContentsEntry& entry = pages.contents[k];
        entry.target.page += frontCount;
        entry.entry = {1 + k / contentsPerPage, contentsLineHeight * (2 + k % contentsPerPage)};
        pages.strokes[entry.entry.page].emplace_back([entry](QPainter& painter) { drawEntry(painter, entry); });
    }
}

} // namespace

Pages paginate(const Content& content, const Progress& progress) {
    Paginator paginator;
    for (const Block& block : content.blocks) {
        progress.check();
        std::visit([&](const auto& own) { paginator.add(slabsOf(own)); }, block);
    }
    Pages pages = paginator.finish();
    addFront(content, pages);
    const QFont font = printFont(9);
    const QString footer =
        QFontMetricsF(font).elidedText(content.cover.footer.simplified(), Qt::ElideMiddle, pageBody.width() - 70);
    for (std::size_t page = 1; page < pages.strokes.size(); ++page)
        pages.strokes[page].emplace_back([=, count = pages.strokes.size()](QPainter& painter) {
            const QRectF line(0, pageBody.height() + 18, pageBody.width(), 0);
            drawLines(painter, {footer}, font, line);
            drawLines(painter, {QString("%1 / %2").arg(page + 1).arg(count)}, font, line, Qt::AlignRight);
        });
    return pages;
}

} // namespace earthreturn
