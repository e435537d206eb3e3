#include "processing/report/pages.h"

#include "processing/results/checked_writing.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace earthreturn {
namespace {

constexpr QPoint pageMargin(57, 55);
constexpr int fewestRows = 3; // of a table, on either side of a page break

const char* const styleSheet =
    "td, th { font-size: 10px; padding: 2px 4px; border-bottom: 1px solid #ccc; } th { background: #e6e6e6; }";

class Printer {
public:
    Printer(QPdfWriter& writer, QString footer) : m_writer(writer), m_painter(&writer), m_footer(std::move(footer)) {
        // Latin text in the Chinese font could not be searched or copied.
        m_font.setFamilies({"Liberation Sans", "Noto Sans CJK SC"});
        m_font.setPixelSize(11);
        m_painter.setRenderHint(QPainter::LosslessImageRendering);
        drawFooter();
    }

    void print(std::vector<Block>::const_iterator block, std::vector<Block>::const_iterator end) {
        double needed = leastHeightOf(*block);
        for (auto next = block; next->keepsWithNext && next + 1 != end; ++next)
            needed += leastHeightOf(*(next + 1));
        if (m_top > 0 && (block->startsPage || m_top + needed > pageBody.height()))
            turnPage();
        m_top += m_top > 0 ? block->spaceAbove : 0;
        if (block->pictures.empty())
            printText(*block);
        else
            printPictures(*block);
    }

private:
    [[nodiscard]] std::unique_ptr<QTextDocument> laidOut(const Block& block, int firstRow, int rowCount) const {
        auto text = std::make_unique<QTextDocument>();
        text->documentLayout()->setPaintDevice(&m_writer);
        text->setUseDesignMetrics(true);
        text->setDocumentMargin(0);
        text->setDefaultFont(m_font);
        text->setDefaultStyleSheet(styleSheet);
        text->setHtml(block.html + block.rows.mid(firstRow, rowCount).join(""));
        text->setTextWidth(pageBody.width());
        return text;
    }

    [[nodiscard]] static QSizeF pictureSize(const Block& block) {
        return QSizeF(block.pictures.front().size())
            .scaled(pageBody.width() / static_cast<double>(block.pictures.size()), pageBody.height(),
                    Qt::KeepAspectRatio);
    }

    [[nodiscard]] double leastHeightOf(const Block& block) const {
        const int rows = block.rows.size() < 4 * fewestRows ? block.rows.size() : fewestRows;
        return block.spaceAbove +
               (block.pictures.empty() ? laidOut(block, 0, rows)->size().height() : pictureSize(block).height());
    }

    void printPictures(const Block& block) {
        QRectF place(pageMargin + QPointF(0, m_top), pictureSize(block));
        for (const QImage& picture : block.pictures) {
            m_painter.drawImage(place, picture);
            place.translate(place.width(), 0);
        }
        m_top += place.height();
    }

    void printText(const Block& block) {
        for (int first = 0;; turnPage()) {
            const int left = block.rows.size() - first;
            int count = std::min(left, 60);
            std::unique_ptr<QTextDocument> text = laidOut(block, first, count);
            while (count > 1 && m_top + text->size().height() > pageBody.height()) {
                const auto fitting = static_cast<int>(count * (pageBody.height() - m_top) / text->size().height());
                count = std::max(1, std::min({fitting, count - 1, left - fewestRows}));
                text = laidOut(block, first, count);
            }
            QAbstractTextDocumentLayout::PaintContext context;
            context.palette.setColor(QPalette::Text, Qt::black); // whatever the desktop's theme
            m_painter.save();
            m_painter.translate(pageMargin + QPointF(0, m_top));
            text->documentLayout()->draw(&m_painter, context);
            m_painter.restore();
            m_top += text->size().height();
            if ((first += count) >= block.rows.size())
                return;
        }
    }

    void turnPage() {
        m_writer.newPage();
        m_top = 0;
        drawFooter();
    }

    void drawFooter() {
        QFont small = m_font;
        small.setPixelSize(9);
        m_painter.setFont(small);
        const QRect line(pageMargin + QPoint(0, pageBody.height() + 20), QSize(pageBody.width(), 20));
        m_painter.drawText(line, Qt::AlignLeft, m_footer);
        m_painter.drawText(line, Qt::AlignRight, QString::number(++m_page));
    }

    QPdfWriter& m_writer;
    QPainter m_painter;
    QFont m_font{"Liberation Sans"};
    QString m_footer;
    double m_top = 0;
    int m_page = 0;
};

} // namespace

void printPages(const QString& path, const std::vector<Block>& blocks, const QString& footer,
                const Progress& progress) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&bytes);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({});
        writer.setResolution(96);
        writer.setTitle(footer);
        writer.setCreator("EarthReturn " EARTHRETURN_VERSION);
        Printer printer(writer, footer);
        for (auto block = blocks.begin(); block != blocks.end(); ++block) {
            progress.check();
            printer.print(block, blocks.end());
        }
    }
    writeFile(path, bytes.data());
}

} // namespace earthreturn
