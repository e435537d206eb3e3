#include "processing/reading/encoding.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <QMap>
#include <QTextCodec>
#include <QtEndian>
#include <memory>
#include <uchardet.h>

namespace earthreturn {
namespace {

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

bool decodes(const QByteArray& bytes, const QByteArray& encoding) {
    const QTextCodec* codec = QTextCodec::codecForName(encoding);
    QTextCodec::ConverterState state;
    if (codec)
        codec->toUnicode(bytes.constData(), bytes.size(), &state);
    return codec && state.invalidChars == 0 && state.remainingChars == 0;
}

/// True when the high bytes come in the pairs of common Chinese characters, and not only as “öß” inside a word.
bool looksChinese(const QByteArray& bytes) {
    int pairs = 0;
    int strays = 0;
    int rare = 0; // where Cyrillic lower case lands
    for (int start = 0, end = 0; start < bytes.size(); start = end + 1) {
        for (end = start; end < bytes.size() && static_cast<unsigned char>(bytes[end]) > 0xa0;)
            ++end;
        const bool inWord =
            end - start == 2 && start > 0 && std::islower(static_cast<unsigned char>(bytes[start - 1])) != 0;
        pairs += inWord ? 0 : (end - start) / 2;
        strays += (end - start) % 2;
        for (int lead = start; lead + 1 < end; lead += 2)
            rare += static_cast<unsigned char>(bytes[lead]) > 0xd7 ? 1 : 0;
    }
    return pairs > 10 * strays && 2 * rare <= pairs && decodes(bytes, "GB18030");
}

/// A sample of them, parted by spaces.
QByteArray wordsBeyondAscii(const QByteArray& bytes) {
    constexpr int sample = 1 << 16; // bytes
    const auto parts = [](char letter) { return !isHigh(letter) && letter < '@'; };
    QByteArray words;
    for (const char* high = std::find_if(bytes.begin(), bytes.end(), isHigh);
         high != bytes.end() && words.size() < sample;) {
        const char* start = std::find_if(std::make_reverse_iterator(high), bytes.rend(), parts).base();
        const char* end = std::find_if(high, bytes.end(), parts);
        words.append(start, static_cast<int>(end - start)).append(' ');
        high = std::find_if(end, bytes.end(), isHigh);
    }
    return words;
}

/// Where the detector is unsure. Latin scripts have few accents in a word, but Cyrillic and Japanese little else.
QByteArray likeliestFor(const QByteArray& words) {
    const auto share = [&](unsigned lowest, unsigned highest) {
        const auto within = [&](char letter) {
            return static_cast<unsigned char>(letter) >= lowest && static_cast<unsigned char>(letter) <= highest;
        };
        return static_cast<double>(std::count_if(words.begin(), words.end(), within)) /
               static_cast<double>(words.size() - words.count(' '));
    };
    if (share(0x81, 0x9f) > 0.35 && decodes(words, "Shift_JIS"))
        return "Shift_JIS";
    return share(0xc0, 0xff) > 0.8 && words.size() > 4 ? "windows-1251" : "windows-1252";
}

} // namespace

std::string guessedEncoding(const std::string& place, const QByteArray& encoding) {
    return message("%1 does not name its true encoding. It is read as %2. If names look wrong, save it as UTF-8.",
                   place, encoding.toStdString());
}

QByteArray detectEncoding(const QByteArray& bytes) {
    if (const QTextCodec* marked = QTextCodec::codecForUtfText(bytes, nullptr))
        return marked->name();
    if (const int zero = bytes.indexOf('\0'); zero >= 0) {
        int odd = 0;
        for (int k = 1; k < bytes.size(); k += 2)
            odd += bytes[k] == '\0' ? 1 : 0;
        return 2 * odd > bytes.count('\0') ? "UTF-16LE" : "UTF-16BE";
    }
    if (decodes(bytes, "UTF-8"))
        return "UTF-8";
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    const QByteArray words = wordsBeyondAscii(bytes); // English headings and figures would drown them
    uchardet_handle_data(detector.get(), words.constData(), words.size());
    uchardet_data_end(detector.get());
    QByteArray guess = uchardet_get_charset(detector.get());
    // The detector is statistical: on a few names it cannot tell Chinese or German from their neighbours.
    const bool enough = std::count_if(bytes.begin(), bytes.end(), isHigh) > 200;
    const bool multiByte =
        guess.startsWith("EUC") || guess == "SHIFT_JIS" || guess == "BIG5" || guess == "GB18030" || guess == "UHC";
    if (looksChinese(bytes) && !(enough && multiByte))
        return "GB18030";
    const bool telling = enough || multiByte || guess == "WINDOWS-1251";
    return telling && guess != "ISO-8859-1" && decodes(bytes, guess) ? guess : likeliestFor(words);
}

std::string decodeText(const QByteArray& bytes, const std::string& source) {
    const QByteArray encoding = detectEncoding(bytes);
    QString text = QTextCodec::codecForName(encoding)->toUnicode(bytes);
    if (text.contains(QChar(0)) || !decodes(bytes, encoding))
        throw InputError(message("%1 is no readable text, or is cut short. Save it again as CSV in UTF-8.", source));
    return text.remove(QChar(QChar::ByteOrderMark)).normalized(QString::NormalizationForm_C).toStdString();
}

QByteArray encodingNamed(const QByteArray& codePage) {
    const QByteArray name =
        codePage.trimmed().toUpper().replace("ANSI", "").replace("OEM", "").replace("\xef\xbb\xbf", "").trimmed();
    const QByteArray number = name.startsWith("CP") ? name.mid(2) : name.startsWith('_') ? name.mid(1) : name;
    static const QMap<QByteArray, QByteArray> others{
        {"65001", "UTF-8"},     {"936", "GB18030"},   {"GBK", "GB18030"},    {"GB2312", "GB18030"},
        {"54936", "GB18030"},   {"932", "Shift_JIS"}, {"SJIS", "Shift_JIS"}, {"950", "Big5"},
        {"949", "windows-949"}, {"EUC", "EUC-JP"},    {"20866", "KOI8-R"},   {"28591", "ISO-8859-1"}};
    for (const QByteArray& candidate : QList<QByteArray>{
             others.value(number), number.startsWith("8859") ? "ISO-8859-" + number.mid(4).replace("-", "") : "",
             "windows-" + number, "IBM" + number, name})
        if (!candidate.isEmpty() && candidate != "SYSTEM" && QTextCodec::codecForName(candidate))
            return candidate;
    return {};
}

QByteArray encodingOfText(const QByteArray& bytes, const QByteArray& declared) {
    if (declared.isEmpty() || decodes(bytes, "UTF-8") || !decodes(bytes, declared))
        return detectEncoding(bytes);
    return declared;
}

QByteArray encodingOfDbf(const QByteArray& bytes, const QByteArray& declared) {
    if (bytes.size() < 32)
        return {};
    constexpr int descriptor = 32; // bytes of the file's header, and of each field's

    const int records = qFromLittleEndian<quint16>(bytes.constData() + 8);
    QByteArray text;
    for (int at = descriptor; at + descriptor < records; at += descriptor)
        text += QByteArray(bytes.mid(at, 11).constData()) + ' ';
    text += bytes.mid(records).replace('\0', ' ').simplified();
    if (std::none_of(text.begin(), text.end(), isHigh))
        return {};
    // A value cut at its field's width leaves half a character, which must not spoil the guess.
    QList<QByteArray> words = text.split(' ');
    words.erase(std::remove_if(words.begin(), words.end(),
                               [](const QByteArray& word) { return std::none_of(word.begin(), word.end(), isHigh); }),
                words.end());
    for (const QByteArray& encoding : QList<QByteArray>{"UTF-8", declared, "GB18030"}) {
        QList<QByteArray> whole;
        std::copy_if(words.begin(), words.end(), std::back_inserter(whole),
                     [&](const QByteArray& word) { return decodes(word, encoding); });
        if (whole.size() > 0.9 * words.size())
            return encodingOfText(whole.join(' '), declared);
    }
    return encodingOfText(words.join(' '), declared);
}

} // namespace earthreturn
