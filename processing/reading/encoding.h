#pragma once
#include <QByteArray>
#include <QString>

namespace earthreturn {

/// The name of the encoding, for QTextCodec.
[[nodiscard]] QByteArray detectEncoding(const QByteArray& bytes);
/// Throws InputError, starting with `source`, when the bytes are no text.
[[nodiscard]] std::string decodeText(const QByteArray& bytes, const std::string& source);
/// Of a Shapefile whose `.cpg` is missing and whose text is not ASCII; else empty.
[[nodiscard]] QByteArray undeclaredEncoding(const QString& shapefile);

} // namespace earthreturn
