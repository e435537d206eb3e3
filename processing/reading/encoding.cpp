#include "processing/reading/encoding.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <QMap>
#include <QTextCodec>
#include <QtEndian>
#include <array>
#include <memory>
#include <uchardet.h>

namespace earthreturn {
namespace {

bool decodes(const QByteArray& bytes, const QByteArray& encoding) {
    const QTextCodec* codec = QTextCodec::codecForName(encoding);
    QTextCodec::ConverterState state;
    return codec && !codec->toUnicode(bytes.constData(), bytes.size(), &state).contains(QChar(0)) &&
           state.invalidChars == 0 && state.remainingChars == 0;
}

QByteArray detected(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), bytes.size());
    uchardet_data_end(detector.get());
    return encodingNamed(uchardet_get_charset(detector.get()));
}

} // namespace

Encoding encodingOf(const QByteArray& bytes, const QByteArray& chosen, const QByteArray& declared,
                    const std::string& place) {
    const QByteArray unicode = QTextCodec::codecForUtfText(bytes, QTextCodec::codecForName("UTF-8"))->name();
    for (const QByteArray& stated : {unicode, chosen, declared})
        if (!stated.isEmpty() && decodes(bytes, stated))
            return {stated};
    if (const QByteArray name = detected(bytes); !name.isEmpty() && decodes(bytes, name))
        return {name, true};
    throw InputError(message("%1 is no readable text, is cut short, or is in an encoding that cannot be told. Save it "
                             "again in UTF-8, or give ENCODING.",
                             place));
}

std::string decodeText(const QByteArray& bytes, const QByteArray& encoding) {
    QString text = QTextCodec::codecForName(encoding)->toUnicode(bytes);
    return text.remove(QChar(QChar::ByteOrderMark)).normalized(QString::NormalizationForm_C).toStdString();
}

QByteArray encodingNamed(const QByteArray& codePage) {
    const QByteArray name =
        codePage.trimmed().toUpper().replace("ANSI", "").replace("OEM", "").replace("\xef\xbb\xbf", "").trimmed();
    const QByteArray number = name.startsWith("CP") ? name.mid(2) : name.startsWith('_') ? name.mid(1) : name;
    static const QMap<QByteArray, QByteArray> others{
        {"65001", "UTF-8"},     {"936", "GB18030"},   {"GBK", "GB18030"},    {"GB2312", "GB18030"},
        {"54936", "GB18030"},   {"932", "Shift_JIS"}, {"SJIS", "Shift_JIS"}, {"950", "Big5"},
        {"949", "windows-949"}, {"EUC", "EUC-JP"},    {"20866", "KOI8-R"},   {"28591", "ISO-8859-1"},
        {"UHC", "windows-949"}};
    for (const QByteArray& candidate : QList<QByteArray>{
             others.value(number), number.startsWith("8859") ? "ISO-8859-" + number.mid(4).replace("-", "") : "",
             "windows-" + number, "IBM" + number, name})
        if (!candidate.isEmpty() && candidate != "SYSTEM" && QTextCodec::codecForName(candidate))
            return candidate;
    return {};
}

QByteArray textOfDbf(const QByteArray& bytes) {
    constexpr int descriptor = 32; // bytes of the file's header, and of each field's
    constexpr int longestName = 10;
    const int records = bytes.size() < descriptor ? 0 : qFromLittleEndian<quint16>(bytes.constData() + 8);
    std::array<QByteArray, 2> texts; // those that end within their width, and those that fill it
    std::vector<int> widths{1};      // a record starts with its mark of deletion
    for (int at = descriptor; at + descriptor < std::min<qsizetype>(records, bytes.size()); at += descriptor) {
        const QByteArray name = bytes.mid(at, longestName).constData();
        texts[name.size() / longestName] += name + ' ';
        widths.push_back(std::max(1, static_cast<int>(static_cast<unsigned char>(bytes[at + 16]))));
    }
    for (int at = records, field = 0; records > 0 && at + widths[field] <= bytes.size();) {
        const QByteArray value = bytes.mid(at, widths[field]).replace('\0', ' ');
        texts[value.endsWith(' ') ? 0 : 1] += value.simplified() + ' ';
        at += widths[field];
        field = (field + 1) % static_cast<int>(widths.size());
    }
    // A text that fills its width may end in half a character, so those count only where the others tell nothing.
    const bool isTelling = std::any_of(texts[0].begin(), texts[0].end(), [](char byte) { return (byte & 0x80) != 0; });
    return isTelling ? texts[0] : texts[0] + texts[1];
}

} // namespace earthreturn
