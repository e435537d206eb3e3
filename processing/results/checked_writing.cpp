#include "processing/results/checked_writing.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "processing/reading/virtual_files.h"

#include <QDir>
#include <QSaveFile>
#include <cpl_vsi.h>

namespace earthreturn {
namespace {

void writeBytes(const QString& path, const char* bytes, qint64 size) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes, size) != size || !file.flush() ||
        !file.commit()) // commit alone misses a failed flush

        throw InputError(cannotWrite(QFileInfo(path).fileName(), file.errorString().toStdString()));
}

} // namespace

std::string cannotWrite(const QString& path, const std::string& reason) {
    return message("“%1” cannot be written: %2. Close it in other programs, free some space, or choose another place.",
                   path.toStdString(), reason);
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeBytes(path, bytes.constData(), bytes.size());
}

void writeThroughMemory(const QString& path, const std::function<void(const QString&)>& write) {
    const QFileInfo file(path);
    const MemoryFolder memory;
    write(memory.path() + "/" + file.fileName());
    for (const QString& name : listBelow(memory.path())) {
        vsi_l_offset size = 0;
        const GByte* bytes = VSIGetMemFileBuffer((memory.path() + "/" + name).toUtf8(), &size, FALSE);
        if (name.endsWith('/'))
            file.dir().mkpath(name);
        else
            writeBytes(file.dir().filePath(name), reinterpret_cast<const char*>(bytes), static_cast<qint64>(size));
    }
    if (listBelow(memory.path()).isEmpty())
        throw InputError(cannotWrite(file.fileName(), message("this format cannot hold the result")));
}

} // namespace earthreturn
