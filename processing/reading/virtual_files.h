#pragma once

#include <QStringList>

namespace earthreturn {

/// The start of a file that GDAL can reach, such as one in a ZIP. Empty where there is none.
[[nodiscard]] QByteArray readBytes(const QString& path, long long most);
/// In bytes; negative where there is none.
[[nodiscard]] long long sizeOf(const QString& path);
/// The paths below a folder, relative to it. Those of folders end in a slash.
[[nodiscard]] QStringList listBelow(const QString& folder);

/// A folder that GDAL keeps in memory for as long as this lives.
class MemoryFolder {
public:
    MemoryFolder();
    MemoryFolder(const MemoryFolder&) = delete;
    MemoryFolder& operator=(const MemoryFolder&) = delete;
    ~MemoryFolder();

    [[nodiscard]] const QString& path() const { return m_path; }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;

private:
    QString m_path;
};

} // namespace earthreturn
