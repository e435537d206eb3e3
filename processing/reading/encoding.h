#pragma once
#include <QByteArray>
#include <QString>

namespace earthreturn {

struct Encoding {
    QByteArray name; ///< For QTextCodec.
    bool isDetected = false;
};

/// Unicode shows itself. For any other text, it is the first that fits of: the user's `chosen` one, the one that the
/// file has `declared`, and uchardet's. Throws InputError, starting with `place`, where none does.
[[nodiscard]] Encoding encodingOf(const QByteArray& bytes, const QByteArray& chosen, const QByteArray& declared,
                                  const std::string& place);
[[nodiscard]] std::string decodeText(const QByteArray& bytes, const QByteArray& encoding);
/// From a code page as a `.cpg` or a drawing names it: "936", "ANSI 1252", "88591". Empty where it is not known.
[[nodiscard]] QByteArray encodingNamed(const QByteArray& codePage);
/// The names and the values in the start of a Shapefile's table, parted by spaces.
[[nodiscard]] QByteArray textOfDbf(const QByteArray& bytes);

} // namespace earthreturn
