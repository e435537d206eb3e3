#include "processing/results/staging.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <filesystem>

namespace earthreturn {
namespace {

QString templateIn(const QString& folder) {
    QDir().mkpath(folder);
    return QDir(folder).filePath(".earthreturn-XXXXXX");
}

} // namespace

std::string cannotWrite(const QString& path, const std::string& reason) {
    return message("“%1” cannot be written: %2. Close it in other programs, free some space, or choose another place.",
                   path.toStdString(), reason);
}

Staging::Staging(const QString& folder) : m_folder(folder), m_temporary(templateIn(folder)) {
    if (!m_temporary.isValid())
        throw InputError(cannotWrite(folder, m_temporary.errorString().toStdString()));
}

void Staging::commit() {
    const QStringList names = QDir(m_temporary.path()).entryList(QDir::Files);
    for (const QString& name : names)
        if (const QFileInfo target(QDir(m_folder), name); target.exists() && (target.isDir() || !target.isWritable()))
            throw InputError(cannotWrite(target.filePath(), message("it is read-only, or a folder")));
    for (const QString& name : names) {
        const QString target = QDir(m_folder).filePath(name);
        std::error_code error;
        std::filesystem::rename(path(name).toStdU16String(), target.toStdU16String(), error);
        if (error)
            throw InputError(cannotWrite(target, error.message()));
        if (name.endsWith(".shp")) // an index of the earlier file would hide features
            QFile::remove(target.chopped(3) + "qix");
    }
}

void writeFile(const QString& path, const QByteArray& text) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size() || !file.flush())
        throw InputError(cannotWrite(path, file.errorString().toStdString()));
}

} // namespace earthreturn
