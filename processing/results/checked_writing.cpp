#include "processing/results/checked_writing.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QSaveFile>
#include <cpl_vsi.h>
#include <mutex>
#include <system_error>

namespace earthreturn {
namespace {

const char* const watchedPrefix = "/vsiearthreturn/";

/// The errno of this thread's first failed write. GDAL's drivers write on the caller's thread.
thread_local int firstFailure = 0;

int watched(int outcome) {
    if (outcome != 0 && firstFailure == 0)
        firstFailure = errno != 0 ? errno : EIO;
    return outcome;
}

VSILFILE* fileOf(void* handle) {
    return static_cast<VSILFILE*>(handle);
}

/// A file system that passes everything on to the real one.
void installWatch() {
    VSIFilesystemPluginCallbacksStruct& calls = *VSIAllocFilesystemPluginCallbacksStruct();
    calls.stat = [](void*, const char* path, VSIStatBufL* status, int flags) {
        return VSIStatExL(path, status, flags);
    };
    calls.unlink = [](void*, const char* path) { return VSIUnlink(path); };
    calls.rename = [](void*, const char* from, const char* to) { return VSIRename(from, to); };
    calls.mkdir = [](void*, const char* path, long mode) { return VSIMkdir(path, mode); };
    calls.rmdir = [](void*, const char* path) { return VSIRmdir(path); };
    calls.read_dir = [](void*, const char* path, int most) { return VSIReadDirEx(path, most); };
    calls.open = [](void*, const char* path, const char* access) -> void* { return VSIFOpenL(path, access); };
    calls.tell = [](void* file) { return VSIFTellL(fileOf(file)); };
    calls.seek = [](void* file, vsi_l_offset offset, int whence) {
        return watched(VSIFSeekL(fileOf(file), offset, whence));
    }; // it flushes
    calls.read = [](void* file, void* bytes, std::size_t size, std::size_t count) {
        return VSIFReadL(bytes, size, count, fileOf(file));
    };
    calls.eof = [](void* file) { return VSIFEofL(fileOf(file)); };
    calls.write = [](void* file, const void* bytes, std::size_t size, std::size_t count) {
        const std::size_t written = VSIFWriteL(bytes, size, count, fileOf(file));
        watched(written < count && size > 0 ? -1 : 0);
        return written;
    };
    calls.flush = [](void* file) { return watched(VSIFFlushL(fileOf(file))); };
    calls.truncate = [](void* file, vsi_l_offset size) { return watched(VSIFTruncateL(fileOf(file), size)); };
    calls.close = [](void* file) { // GDAL 3.13 closes a zipped file a second time, without its handle
        return file ? watched(VSIFCloseL(fileOf(file))) : 0;
    };
    VSIInstallPluginHandler(watchedPrefix, &calls);
    VSIFreeFilesystemPluginCallbacksStruct(&calls);
}

/// GDAL quotes the SQL that failed. After a short write, SQLite has rolled back, and then only misses a table.
std::string plainReasonOf(const std::string& reason) {
    if (!reason.starts_with("sqlite3_") && !reason.starts_with("failed to "))
        return reason;
    const std::string last = trimmed(reason.substr(reason.rfind(':') + 1));
    return last.find("database") != std::string::npos ? last : message("the disk did not take all of it");
}

} // namespace

std::string cannotWrite(const QString& path, const std::string& reason) {
    return message("“%1” cannot be written: %2. Close it in other programs, free some space, or choose another place.",
                   path.toStdString(), plainReasonOf(reason));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path); // its commit alone misses a failed flush
    errno = 0;
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || file.write(bytes) != bytes.size() ||
        !file.flush() || !file.commit())
        throw InputError(
            cannotWrite(QFileInfo(path).fileName(), std::generic_category().message(errno != 0 ? errno : EIO)));
}

void writeWatched(const QString& path, const std::function<void(const QString&)>& write) {
    static std::once_flag installed;
    std::call_once(installed, installWatch);
    firstFailure = 0;
    try {
        write(watchedPrefix + QFileInfo(path).absoluteFilePath());
    } catch (const InputError&) {
        if (firstFailure == 0) // otherwise that is the cause, which GDAL's own message hides
            throw;
    }
    if (firstFailure != 0)
        throw InputError(cannotWrite(QFileInfo(path).fileName(), std::generic_category().message(firstFailure)));
}

} // namespace earthreturn
