#pragma once
#include <QByteArray>
#include <QString>

namespace earthreturn {

/// The name of the encoding, for QTextCodec.
[[nodiscard]] QByteArray detectEncoding(const QByteArray& bytes);
/// The remark on a file whose encoding had to be detected.
[[nodiscard]] std::string guessedEncoding(const std::string& place, const QByteArray& encoding);
/// Throws InputError, starting with `source`, when the bytes are no text.
[[nodiscard]] std::string decodeText(const QByteArray& bytes, const std::string& source);
/// From a code page as a `.cpg` or a drawing names it: "936", "ANSI 1252", "88591". Empty where it is not known.
[[nodiscard]] QByteArray encodingNamed(const QByteArray& codePage);
/// The `declared` one, unless that is empty or the bytes belie it.
[[nodiscard]] QByteArray encodingOfText(const QByteArray& bytes, const QByteArray& declared);
/// Likewise, from the start of a Shapefile's table. Empty where all its text is ASCII.
[[nodiscard]] QByteArray encodingOfDbf(const QByteArray& bytes, const QByteArray& declared);

} // namespace earthreturn
