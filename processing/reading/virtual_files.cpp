#include "processing/reading/virtual_files.h"

#include <algorithm>
#include <atomic>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <memory>

namespace earthreturn {

long long sizeOf(const QString& path) {
    VSIStatBufL status;
    return VSIStatL(path.toUtf8(), &status) == 0 ? static_cast<long long>(status.st_size) : -1;
}

QByteArray readBytes(const QString& path, long long most) {
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(path.toUtf8(), "rb"), VSIFCloseL);
    if (!file)
        return {};
    QByteArray bytes(static_cast<int>(std::clamp(sizeOf(path), 0LL, most)), 0);
    bytes.truncate(static_cast<int>(VSIFReadL(bytes.data(), 1, bytes.size(), file.get())));
    return bytes;
}

QStringList listBelow(const QString& folder) {
    const CPLStringList entries(VSIReadDirRecursive(folder.toUtf8()));
    QStringList paths;
    for (int k = 0; k < entries.size(); ++k)
        paths << entries[k];
    paths.sort();
    return paths;
}

MemoryFolder::MemoryFolder() {
    static std::atomic<int> made = 0;
    m_path = QString("/vsimem/earthreturn-%1").arg(++made);
    VSIMkdir(m_path.toUtf8(), 0755);
}

MemoryFolder::~MemoryFolder() {
    VSIRmdirRecursive(m_path.toUtf8());
}

QString MemoryFolder::write(const QString& name, const QByteArray& bytes) const {
    QString path = m_path + "/" + name;
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(path.toUtf8(), "wb"), VSIFCloseL);
    if (!file || VSIFWriteL(bytes.constData(), 1, bytes.size(), file.get()) != static_cast<std::size_t>(bytes.size()))
        throw std::bad_alloc();
    return path;
}

} // namespace earthreturn
