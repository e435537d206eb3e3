#pragma once

#include <QString>
#include <functional>

namespace earthreturn {

[[nodiscard]] std::string cannotWrite(const QString& path, const std::string& reason);

/// Throws InputError unless `bytes` reach the disk in full.
void writeFile(const QString& path, const QByteArray& bytes);

/// Many of GDAL's drivers do not report a full disk. So `write` gets another name for `path`, under which every write
/// of GDAL's is watched. Throws InputError where one fails.
void writeWatched(const QString& path, const std::function<void(const QString&)>& write);

} // namespace earthreturn
