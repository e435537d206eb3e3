#include "processing/printing/docx.h"

#include "core/base/errors.h"
#include "processing/language.h"
#include "processing/printing/typesetting.h"
#include "processing/results/checked_writing.h"

#include "processing/reading/gdal_dataset.h"
#include <QBuffer>
#include <QRegularExpression>
#include <cpl_string.h>

namespace earthreturn {
namespace {

constexpr int twipsPerPixel = 15;
constexpr int emuPerPixel = 9525;
constexpr int dotsPerPixel = 2;

QString xmlText(const QString& text) {
    return qs(fitForXml(text.toStdString())).toHtmlEscaped();
}

QString runOf(const QString& text, const QString& properties = {}) {
    return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>") +
           "<w:t xml:space=\"preserve\">" + xmlText(text).replace('\n', "</w:t><w:br/><w:t xml:space=\"preserve\">") +
           "</w:t></w:r>";
}

QString fieldMark(const QString& kind) {
    return "<w:r><w:fldChar w:fldCharType=\"" + kind + "\"/></w:r>";
}

QString fieldStart(const QString& code) {
    return fieldMark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + xmlText(code) + " </w:instrText></w:r>" +
           fieldMark("separate");
}

QString wordField(const QString& code, const QString& shown) {
    return fieldStart(code) + runOf(shown) + fieldMark("end");
}

QString paragraphOf(const QString& style, const QString& runs, const QString& properties = {}) {
    return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>";
}

QString shadingOf(const QColor& colour) {
    return colour.isValid() ? R"(<w:shd w:val="clear" w:color="auto" w:fill=")" + colour.name().mid(1) + "\"/>"
                            : QString();
}

QString twips(double pixels) {
    return QString::number(qRound(twipsPerPixel * pixels));
}

QString cellOf(double width, const QString& properties, const QString& paragraph) {
    return "<w:tc><w:tcPr><w:tcW w:w=\"" + twips(width) + R"(" w:type="dxa"/>)" + properties + "</w:tcPr>" + paragraph +
           "</w:tc>";
}

QString tableStart(const QString& style, const std::vector<double>& widths) {
    QString xml = "<w:tbl><w:tblPr><w:tblStyle w:val=\"" + style + "\"/><w:tblW w:w=\"" + twips(pageBody.width()) +
                  R"(" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)";
    for (const double width : widths)
        xml += "<w:gridCol w:w=\"" + twips(width) + "\"/>";
    return xml + "</w:tblGrid>";
}

QString captionOf(const Caption& caption, const QString& properties) {
    return paragraphOf("Caption",
                       runOf(caption.kind + " ") +
                           wordField("SEQ " + caption.kind + " \\* ARABIC", QString::number(caption.number)) +
                           runOf("\u2002" + caption.text),
                       properties);
}

QString bookmarkOf(const Headline& heading) {
    return "_Toc9" + heading.number.section('.', 0, 0).rightJustified(5, '0') +
           heading.number.section('.', 1).rightJustified(3, '0');
}

QByteArray encoded(const QImage& image, bool isPhoto) {
    QBuffer bytes;
    image.save(&bytes, isPhoto ? "JPEG" : "PNG", isPhoto ? 85 : 70);
    return bytes.data();
}

/// Writes word/document.xml, and collects the pictures that it shows.
class WordBody {
public:
    struct Picture {
        QString name;
        std::function<QByteArray()> encode;
    };

    void add(const Cover& cover) {
        if (!cover.logo.isNull())
            addPicture(cover.logo.size().scaled(logoSpace, Qt::KeepAspectRatio), {}, false,
                       [&cover] { return encoded(cover.logo, false); });
        m_xml += paragraphOf("Title", runOf(cover.title)) + paragraphOf("Subtitle", runOf(cover.subtitle));
        const std::vector<double> widths{130, 320, 230};
        m_xml += tableStart("TableGrid", widths);
        for (const QStringList& row : cover.titleBlock) {
            const bool isSigned = row.size() > 2;
            m_xml += "<w:tr><w:trPr><w:trHeight w:val=\"" + twips(isSigned ? 48 : 30) + "\"/></w:trPr>" +
                     cellOf(widths[0], {}, paragraphOf("BodyText", runOf(row[0], "<w:b/>"))) +
                     cellOf(widths[1] + (isSigned ? 0 : widths[2]), isSigned ? "" : R"(<w:gridSpan w:val="2"/>)",
                            paragraphOf("BodyText", runOf(row[1]))) +
                     (isSigned ? cellOf(widths[2], {}, paragraphOf("Note", runOf(row[2]))) : QString()) + "</w:tr>";
        }
        m_xml += "</w:tbl>";
    }

    /// The word processor fills in the page numbers.
    void addContents(const Content& content) {
        m_xml += paragraphOf("TOCHeading", runOf(content.contentsTitle));
        QString start = fieldStart(R"(TOC \o "1-2" \h \z \u)");
        const QString tab = "<w:r><w:tab/></w:r>";
        for (const Block& block : content.blocks)
            if (const auto* heading = std::get_if<Headline>(&block); heading && !heading->number.isEmpty())
                m_xml += paragraphOf("TOC" + QString::number(heading->level),
                                     std::exchange(start, {}) + "<w:hyperlink w:anchor=\"" + bookmarkOf(*heading) +
                                         "\">" + runOf(heading->number) + tab + runOf(heading->text) + tab +
                                         wordField("PAGEREF " + bookmarkOf(*heading) + " \\h", {}) + "</w:hyperlink>");
        m_xml += paragraphOf("Normal", start + fieldMark("end"));
    }

    void add(const Headline& heading) {
        const QString id = "w:id=\"" + QString::number(++m_bookmarks) + "\"";
        m_xml +=
            paragraphOf("Heading" + QString::number(heading.level),
                        heading.number.isEmpty() ? runOf(heading.text)
                                                 : "<w:bookmarkStart " + id + " w:name=\"" + bookmarkOf(heading) +
                                                       "\"/>" + runOf(heading.text) + "<w:bookmarkEnd " + id + "/>",
                        heading.startsPage ? "<w:pageBreakBefore/>" : "");
    }

    void add(const Paragraph& paragraph) {
        constexpr std::array styles{"BodyText", "Note", "Formula", "Verdict"};
        m_xml +=
            paragraphOf(styles[static_cast<int>(paragraph.style)], runOf(paragraph.text), shadingOf(paragraph.shade));
    }

    void add(const PrintedTable& grid) {
        const TableMeasures measures = measuresOf(grid);
        const QString size = measures.pixels == notePixels
                                 ? QString()
                                 : "<w:sz w:val=\"" + QString::number(3 * measures.pixels / 2) + "\"/>";
        const auto addRow = [&](const PrintedTable::Row& row, bool isHead) {
            m_xml += QString("<w:tr><w:trPr><w:cantSplit/>") + (isHead ? "<w:tblHeader/>" : "") + "</w:trPr>";
            for (int k = 0; k < row.cells.size(); ++k)
                m_xml += cellOf(measures.widths[k], shadingOf(isHead ? QColor(0xe6e6e6) : row.shades.value(k)),
                                paragraphOf(isHead ? "TableHeading" : "TableText",
                                            runOf(row.cells[k], (row.isTotal ? "<w:b/>" : "") + size),
                                            grid.columns[k].holdsNumbers ? R"(<w:jc w:val="right"/>)" : ""));
            m_xml += "</w:tr>";
        };
        m_xml += captionOf(grid.caption, "<w:keepNext/>") + tableStart("ReportTable", measures.widths);
        PrintedTable::Row headings;
        for (const PrintedTable::Column& column : grid.columns)
            headings.cells << column.heading;
        addRow(headings, true);
        for (const PrintedTable::Row& row : grid.rows)
            addRow(row, false);
        m_xml += "</w:tbl>";
    }

    void add(const Figure& figure) {
        addPicture(figure.size, figure.caption.text, figure.hasPhoto, [&figure] {
            QImage image(dotsPerPixel * figure.size, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.scale(dotsPerPixel, dotsPerPixel);
            figure.draw(painter);
            painter.end();
            return encoded(image, figure.hasPhoto);
        });
        m_xml += captionOf(figure.caption, {});
    }

    /// What was added since the last call, in UTF-8. As one QString, a long report would need four times its size.
    [[nodiscard]] QByteArray takeXml() { return std::exchange(m_xml, {}).toUtf8(); }

    std::vector<Picture> pictures;

private:
    void addPicture(QSize size, const QString& description, bool isPhoto, std::function<QByteArray()> encode) {
        const QString number = QString::number(pictures.size() + 1);
        pictures.push_back({"image" + number + (isPhoto ? ".jpeg" : ".png"), std::move(encode)});
        m_xml += paragraphOf("Figure", resourceText("word/picture.xml")
                                           .trimmed()
                                           .arg(QString::number(emuPerPixel * size.width()),
                                                QString::number(emuPerPixel * size.height()), number,
                                                xmlText(description.simplified())));
    }

    QString m_xml;
    int m_bookmarks = 0;
};

void addToZip(void* zip, const QString& name, const std::vector<QByteArray>& pieces) {
    const auto write = [&](const QByteArray& bytes) {
        return CPLWriteFileInZip(zip, bytes.constData(), static_cast<int>(bytes.size())) == CE_None;
    };
    CPLStringList options;
    options.SetNameValue("COMPRESSED", name.contains("media/") ? "NO" : "YES");
    if (CPLCreateFileInZip(zip, name.toUtf8(), options.List()) != CE_None ||
        !std::all_of(pieces.begin(), pieces.end(), write) || CPLCloseFileInZip(zip) != CE_None)
        throw InputError(cannotWrite("DOCX", CPLGetLastErrorMsg()));
}

void addTexts(void* zip, const Content& content, const WordBody& body, std::vector<QByteArray> blocks) {
    QString links;
    for (std::size_t k = 0; k < body.pictures.size(); ++k)
        links += resourceText("word/picture_link.xml").arg(QString::number(k + 1), body.pictures[k].name);
    const auto part = [](const char* name) { return resourceText(QString("word/") + name + ".xml"); };
    const std::vector<std::pair<QString, QString>> parts{
        {"[Content_Types].xml", part("content_types")},
        {"_rels/.rels", part("package_links")},
        {"docProps/core.xml", part("properties").arg(xmlText(content.cover.footer), xmlText(content.cover.author))},
        {"word/_rels/document.xml.rels", part("document_links").arg(links)},
        {"word/styles.xml", part("styles")},
        {"word/numbering.xml", part("numbering")},
        {"word/settings.xml", part("settings")},
        {"word/footer.xml", part("footer").arg(runOf(content.cover.footer.simplified()), wordField("PAGE", "1"),
                                               wordField("NUMPAGES", "1"))}};
    for (const auto& [name, text] : parts)
        addToZip(zip, name, {text.toUtf8()});
    const QStringList frame = part("document").split("%1");
    blocks.insert(blocks.begin(), frame.front().toUtf8());
    blocks.push_back(frame.back().toUtf8());
    addToZip(zip, "word/document.xml", blocks);
}

/// A few at a time, since all of them may be larger than the rest of a study.
void addPictures(void* zip, const WordBody& body, const Progress& progress) {
    constexpr std::size_t batch = 16;
    for (std::size_t first = 0; first < body.pictures.size(); first += batch) {
        std::vector<QByteArray> media(std::min(batch, body.pictures.size() - first));
        parallelFor(media.size(), progress, [&](std::size_t k) { media[k] = body.pictures[first + k].encode(); });
        for (std::size_t k = 0; k < media.size(); ++k)
            addToZip(zip, "word/media/" + body.pictures[first + k].name, {media[k]});
    }
}

} // namespace

void writeDocx(const QString& path, const Content& content, const Progress& progress) {
    WordBody body;
    body.add(content.cover);
    body.addContents(content);
    std::vector<QByteArray> blocks{body.takeXml()};
    for (const Block& block : content.blocks) {
        progress.check();
        std::visit([&](const auto& own) { body.add(own); }, block);
        blocks.push_back(body.takeXml());
        blocks.back().squeeze();
    }
    const QuietGdal quiet;
    const GdalOption plainZip("CPL_CREATE_ZIP64", "NO"); // Word is reported to refuse ZIP64
    writeWatched(path, [&](const QString& watched) {
        std::unique_ptr<void, decltype(&CPLCloseZip)> zip(CPLCreateZip(watched.toUtf8(), nullptr), CPLCloseZip);
        if (!zip)
            throw InputError(cannotWrite("DOCX", CPLGetLastErrorMsg()));
        addTexts(zip.get(), content, body, std::move(blocks));
        addPictures(zip.get(), body, progress);
        if (CPLCloseZip(zip.release()) != CE_None)
            throw InputError(cannotWrite("DOCX", CPLGetLastErrorMsg()));
    });
}

} // namespace earthreturn
