#include "processing/printing/pdf.h"

#include "processing/printing/pages.h"
#include "processing/results/checked_writing.h"

#define POINTERHOLDER_TRANSITION 4 // qpdf 11 then offers std::shared_ptr alone, as later versions do

#include <QBuffer>
#include <QPdfWriter>
#include <QRawFont>
#include <QRegularExpression>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace earthreturn {
namespace {

using Object = QPDFObjectHandle;

constexpr double pointsPerPixel = 0.75;
constexpr double pageHeight = 842; // points

QByteArray painted(const Content& content, const Pages& pages, const Progress& progress) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setResolution(96);
    writer.setTitle(content.cover.footer);
    writer.setCreator("EarthReturn " EARTHRETURN_VERSION);
    QPainter painter(&writer);
    for (const auto& page : pages.strokes) {
        progress.check();
        if (&page != pages.strokes.data())
            writer.newPage();
        for (const auto& stroke : page) {
            painter.save();
            painter.translate(pageMargin);
            stroke(painter);
            painter.restore();
        }
    }
    painter.end();
    return bytes.data();
}

/// Qt names a glyph after the lowest code that has it, and so 力 becomes the radical ⼒. This leads back.
const QHash<uint, uint>& charactersByRadical() {
    static const QHash<uint, uint> characters = [] {
        const QRawFont font = QRawFont::fromFont(QFont("Noto Sans CJK SC"), QFontDatabase::SimplifiedChinese);
        const auto glyphOf = [&](uint code) { return font.glyphIndexesForString(QChar(code)).value(0); };
        QHash<quint32, uint> byGlyph;
        for (uint code = 0x9fff; code >= 0x4e00; --code)
            byGlyph[glyphOf(code)] = code;
        byGlyph.remove(0);
        QHash<uint, uint> found;
        for (uint code = 0x2e80; code < 0x3400; ++code)
            if (const uint same = byGlyph.value(glyphOf(code)))
                found[code] = same;
        for (uint code = 0x2f00; code <= 0x2fd5; ++code) // these have the same meaning in any font
            if (!found.contains(code))
                found[code] = QString(QChar(code)).normalized(QString::NormalizationForm_KC).at(0).unicode();
        return found;
    }();
    return characters;
}

void mendCharacterMaps(QPDF& pdf) {
    const QRegularExpression target(R"((?<=[\[ ]<)(2[EF]|3[0-3])[0-9A-F]{2}(?=>))");
    for (Object object : pdf.getAllObjects()) {
        if (!object.isDictionary() || !object.hasKey("/ToUnicode"))
            continue;
        Object map = object.getKey("/ToUnicode");
        const std::shared_ptr<Buffer> bytes = map.getStreamData();
        QString text =
            QString::fromLatin1(reinterpret_cast<const char*>(bytes->getBuffer()), static_cast<int>(bytes->getSize()));
        for (auto codes = target.globalMatch(text); codes.hasNext();) {
            const QRegularExpressionMatch code = codes.next();
            if (const uint meant = charactersByRadical().value(code.captured().toUInt(nullptr, 16)))
                text.replace(code.capturedStart(), 4, QString::number(meant, 16).toUpper());
        }
        map.replaceStreamData(text.toStdString(), Object::newNull(), Object::newNull());
    }
}

double heightOnPage(double top) {
    return pageHeight - pointsPerPixel * (pageMargin.y() + top);
}

Object destinationOf(QPDF& pdf, const Anchor& anchor) {
    return Object::newArray({pdf.getAllPages().at(anchor.page), Object::newName("/XYZ"), Object::newNull(),
                             Object::newReal(heightOnPage(anchor.top - 8), 1), Object::newNull()});
}

void addBookmarks(QPDF& pdf, const std::vector<ContentsEntry>& contents) {
    const Object root = pdf.makeIndirectObject(Object::parse("<< /Type /Outlines >>"));
    Object chapter = root;
    for (const ContentsEntry& entry : contents) {
        Object parent = entry.heading.level == 1 ? root : chapter;
        Object mark = pdf.makeIndirectObject(Object::newDictionary(
            {{"/Title", Object::newUnicodeString((entry.heading.number + " " + entry.heading.text).toStdString())},
             {"/Parent", parent},
             {"/Dest", destinationOf(pdf, entry.target)}}));
        if (parent.hasKey("/Last")) {
            mark.replaceKey("/Prev", parent.getKey("/Last"));
            parent.getKey("/Last").replaceKey("/Next", mark);
        } else {
            parent.replaceKey("/First", mark);
        }
        parent.replaceKey("/Last", mark);
        const long long count = parent.hasKey("/Count") ? parent.getKey("/Count").getIntValue() : 0;
        parent.replaceKey("/Count",
                          Object::newInteger(count + (entry.heading.level == 1 ? 1 : -1))); // negative: folded
        if (entry.heading.level == 1)
            chapter = mark;
    }
    pdf.getRoot().replaceKey("/Outlines", root);
    pdf.getRoot().replaceKey("/PageMode", Object::newName("/UseOutlines"));
}

void linkContents(QPDF& pdf, const std::vector<ContentsEntry>& contents) {
    for (const ContentsEntry& entry : contents) {
        Object link = Object::parse("<< /Type /Annot /Subtype /Link /Border [0 0 0] >>");
        link.replaceKey("/Rect",
                        Object::newArray(Object::Rectangle(
                            pointsPerPixel * pageMargin.x(), heightOnPage(entry.entry.top + contentsLineHeight),
                            pointsPerPixel * (pageMargin.x() + pageBody.width()), heightOnPage(entry.entry.top))));
        link.replaceKey("/Dest", destinationOf(pdf, entry.target));
        Object page = pdf.getAllPages().at(entry.entry.page);
        if (!page.getKey("/Annots").isArray())
            page.replaceKey("/Annots", Object::newArray());
        page.getKey("/Annots").appendItem(pdf.makeIndirectObject(link));
    }
}

} // namespace

void writePdf(const QString& path, const Content& content, const Progress& progress) {
    Pages pages = paginate(content, progress);
    const QByteArray plain = painted(content, pages, progress);
    pages.strokes.clear(); // they take more memory than the file
    QPDF pdf;
    pdf.processMemoryFile("report", plain.constData(), plain.size());
    mendCharacterMaps(pdf);
    addBookmarks(pdf, pages.contents);
    linkContents(pdf, pages.contents);
    pdf.getRoot().replaceKey("/Lang", Object::newString(content.language.toStdString()));
    pdf.getTrailer().getKey("/Info").replaceKey("/Author",
                                                Object::newUnicodeString(content.cover.author.toStdString()));
    QPDFWriter writer(pdf);
    writer.setOutputMemory();
    writer.setDecodeLevel(qpdf_dl_none);
    writer.write();
    const std::shared_ptr<Buffer> bytes = writer.getBufferSharedPointer();
    writeFile(path, QByteArray::fromRawData(reinterpret_cast<const char*>(bytes->getBuffer()),
                                            static_cast<int>(bytes->getSize())));
}

} // namespace earthreturn
