#pragma once
#include <QString>
#include <QTemporaryDir>

namespace earthreturn {

/// A hidden folder beside the place where files are to go, so that they arrive whole or not at all.
class Staging {
public:
    /// Creates `folder` if need be. Throws InputError where nothing can be written.
    explicit Staging(const QString& folder);

    [[nodiscard]] QString path(const QString& fileName) const { return m_temporary.filePath(fileName); }
    /// Moves every file into place, over any of the same name.
    void commit();

private:
    QString m_folder;
    QTemporaryDir m_temporary;
};

/// Throws InputError unless `text` reaches the file in full.
void writeFile(const QString& path, const QByteArray& text);
[[nodiscard]] std::string cannotWrite(const QString& path, const std::string& reason);

} // namespace earthreturn
