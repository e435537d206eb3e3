#include "processing/printing/pdf.h"

#include "core/base/errors.h"
#include "processing/printing/pages.h"
#include "processing/results/checked_writing.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRawFont>
#include <QRegularExpression>
#include <QScopeGuard>
#include <map>
#include <qpdf/qpdf-c.h> // clang cannot read the C++ headers of qpdf 11

namespace earthreturn {
namespace {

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

void mendCharacterMaps(qpdf_data pdf) {
    const QRegularExpression target(R"((?<=[\[ ]<)(2[EF]|3[0-3])[0-9A-F]{2}(?=>))");
    const int count = qpdf_oh_get_int_value_as_int(pdf, qpdf_oh_get_key(pdf, qpdf_get_trailer(pdf), "/Size"));
    for (int id = 1; id < count; ++id) {
        const qpdf_oh object = qpdf_get_object_by_id(pdf, id, 0);
        if (!qpdf_oh_is_dictionary(pdf, object) || !qpdf_oh_has_key(pdf, object, "/ToUnicode"))
            continue;
        const qpdf_oh map = qpdf_oh_get_key(pdf, object, "/ToUnicode");
        unsigned char* bytes = nullptr;
        std::size_t size = 0;
        qpdf_oh_get_stream_data(pdf, map, qpdf_dl_generalized, nullptr, &bytes, &size);
        QByteArray text(reinterpret_cast<const char*>(bytes), static_cast<int>(size));
        std::free(bytes);
        for (auto codes = target.globalMatch(QString::fromLatin1(text)); codes.hasNext();) {
            const QRegularExpressionMatch code = codes.next();
            if (const uint meant = charactersByRadical().value(code.captured().toUInt(nullptr, 16)))
                text.replace(code.capturedStart(), 4, QByteArray::number(meant, 16).toUpper());
        }
        qpdf_oh_replace_stream_data(pdf, map, reinterpret_cast<const unsigned char*>(text.constData()), text.size(),
                                    qpdf_oh_new_null(pdf), qpdf_oh_new_null(pdf));
    }
}

double heightOnPage(double top) {
    return pageHeight - pointsPerPixel * (pageMargin.y() + top);
}

qpdf_oh arrayOf(qpdf_data pdf, std::initializer_list<qpdf_oh> items) {
    const qpdf_oh array = qpdf_oh_new_array(pdf);
    for (const qpdf_oh item : items)
        qpdf_oh_append_item(pdf, array, item);
    return array;
}

qpdf_oh destinationOf(qpdf_data pdf, const Anchor& anchor) {
    return arrayOf(pdf, {qpdf_get_page_n(pdf, anchor.page), qpdf_oh_new_name(pdf, "/XYZ"), qpdf_oh_new_null(pdf),
                         qpdf_oh_new_real_from_double(pdf, heightOnPage(anchor.top - 8), 1), qpdf_oh_new_null(pdf)});
}

void addBookmarks(qpdf_data pdf, const std::vector<ContentsEntry>& contents) {
    const auto set = [&](qpdf_oh object, const char* key, qpdf_oh value) {
        qpdf_oh_replace_key(pdf, object, key, value);
    };
    const qpdf_oh root = qpdf_make_indirect_object(pdf, qpdf_oh_parse(pdf, "<< /Type /Outlines >>"));
    qpdf_oh chapter = root;
    std::map<qpdf_oh, int> counts;
    for (const ContentsEntry& entry : contents) {
        const qpdf_oh parent = entry.heading.level == 1 ? root : chapter;
        const qpdf_oh mark = qpdf_make_indirect_object(pdf, qpdf_oh_new_dictionary(pdf));
        set(mark, "/Title",
            qpdf_oh_new_unicode_string(pdf, (entry.heading.number + " " + entry.heading.text).toUtf8().constData()));
        set(mark, "/Parent", parent);
        set(mark, "/Dest", destinationOf(pdf, entry.target));
        if (counts[parent] != 0) {
            const qpdf_oh last = qpdf_oh_get_key(pdf, parent, "/Last");
            set(mark, "/Prev", last);
            set(last, "/Next", mark);
        } else {
            set(parent, "/First", mark);
        }
        set(parent, "/Last", mark);
        set(parent, "/Count", qpdf_oh_new_integer(pdf, counts[parent] += parent == root ? 1 : -1)); // negative: folded
        if (parent == root)
            chapter = mark;
    }
    set(qpdf_get_root(pdf), "/Outlines", root);
    set(qpdf_get_root(pdf), "/PageMode", qpdf_oh_new_name(pdf, "/UseOutlines"));
}

void linkContents(qpdf_data pdf, const std::vector<ContentsEntry>& contents) {
    const auto number = [&](double value) { return qpdf_oh_new_real_from_double(pdf, value, 1); };
    for (const ContentsEntry& entry : contents) {
        const qpdf_oh link = qpdf_oh_parse(pdf, "<< /Type /Annot /Subtype /Link /Border [0 0 0] >>");
        qpdf_oh_replace_key(pdf, link, "/Rect",
                            arrayOf(pdf, {number(pointsPerPixel * pageMargin.x()),
                                          number(heightOnPage(entry.entry.top + contentsLineHeight)),
                                          number(pointsPerPixel * (pageMargin.x() + pageBody.width())),
                                          number(heightOnPage(entry.entry.top))}));
        qpdf_oh_replace_key(pdf, link, "/Dest", destinationOf(pdf, entry.target));
        const qpdf_oh page = qpdf_get_page_n(pdf, entry.entry.page);
        if (!qpdf_oh_is_array(pdf, qpdf_oh_get_key(pdf, page, "/Annots")))
            qpdf_oh_replace_key(pdf, page, "/Annots", qpdf_oh_new_array(pdf));
        qpdf_oh_append_item(pdf, qpdf_oh_get_key(pdf, page, "/Annots"), qpdf_make_indirect_object(pdf, link));
    }
}

} // namespace

void writePdf(const QString& path, const Content& content, const Progress& progress) {
    Pages pages = paginate(content, progress);
    const QByteArray plain = painted(content, pages, progress);
    pages.strokes.clear(); // they take more memory than the file
    qpdf_data pdf = qpdf_init();
    const auto cleanUp = qScopeGuard([&] { qpdf_cleanup(&pdf); });
    const auto check = [&] {
        if (qpdf_has_error(pdf))
            throw InputError(cannotWrite("PDF", qpdf_get_error_full_text(pdf, qpdf_get_error(pdf))));
    };
    qpdf_read_memory(pdf, "report", plain.constData(), plain.size(), nullptr);
    check();
    mendCharacterMaps(pdf);
    addBookmarks(pdf, pages.contents);
    linkContents(pdf, pages.contents);
    qpdf_oh_replace_key(pdf, qpdf_get_root(pdf), "/Lang",
                        qpdf_oh_new_string(pdf, content.language.toUtf8().constData()));
    qpdf_oh_replace_key(pdf, qpdf_oh_get_key(pdf, qpdf_get_trailer(pdf), "/Info"), "/Author",
                        qpdf_oh_new_unicode_string(pdf, content.cover.author.toUtf8().constData()));
    qpdf_init_write_memory(pdf);
    qpdf_set_decode_level(pdf, qpdf_dl_none);
    qpdf_write(pdf);
    check();
    writeFile(path, QByteArray::fromRawData(reinterpret_cast<const char*>(qpdf_get_buffer(pdf)),
                                            static_cast<int>(qpdf_get_buffer_length(pdf))));
}

} // namespace earthreturn
