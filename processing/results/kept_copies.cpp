#include "processing/results/kept_copies.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "processing/results/checked_writing.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>
#include <filesystem>
#include <utility>

namespace earthreturn {
namespace {

constexpr int entrySize = 65;       // bytes: a SHA-256 and a line end
constexpr int mostEntries = 20'000; // of which the older half is then forgotten

QString ledgerPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/earthreturn/written.txt";
}

QList<QByteArray> entriesFor(const QString& path) {
    const QFileInfoList files = QFileInfo(path).isDir()
                                    ? QDir(path).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)
                                    : QFileInfoList{QFileInfo(path)};
    QList<QByteArray> entries;
    for (const QFileInfo& own : files) {
        QFile file(own.filePath());
        QCryptographicHash hash(QCryptographicHash::Sha256);
        entries << (file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex() + '\n' : "unread");
    }
    return entries;
}

} // namespace

void rememberWritten(const QString& path) {
    // A failure here costs no more than a needless copy later.
    QDir().mkpath(QFileInfo(ledgerPath()).path());
    QFile ledger(ledgerPath());
    QByteArray entries = entriesFor(path).join().replace("unread", "");
    const bool isFull = ledger.size() > static_cast<qint64>(mostEntries) * entrySize;
    if (isFull && ledger.open(QIODevice::ReadOnly))
        entries.prepend(ledger.readAll().right(mostEntries / 2 * entrySize));
    ledger.close();
    if (ledger.open(isFull ? QIODevice::Truncate | QIODevice::WriteOnly : QIODevice::Append))
        ledger.write(entries);
}

bool isAsWritten(const QString& path) {
    QFile ledger(ledgerPath());
    const QByteArray known = ledger.open(QIODevice::ReadOnly) ? ledger.readAll() : QByteArray();
    const QList<QByteArray> entries = entriesFor(path);
    return std::all_of(entries.begin(), entries.end(), [&](const QByteArray& entry) { return known.contains(entry); });
}

KeptCopies::~KeptCopies() {
    std::error_code ignored;
    for (const auto& entry : m_copies)
        std::filesystem::remove_all(entry.second.toStdU16String(), ignored);
}

QString KeptCopies::nameFor(const QString& path) {
    const QFileInfo file(path);
    const auto name = [&] {
        return file.dir().filePath(file.completeBaseName() + ".kept-" + m_stamp + "." + file.suffix());
    };
    for (QDateTime time = QDateTime::currentDateTime(); m_stamp.isEmpty() || QFileInfo::exists(name());
         time = time.addSecs(1))
        m_stamp = time.toString("yyyyMMdd-HHmmss"); // the files of a Shapefile share it
    return m_copies.emplace_back(path, name()).second;
}

void KeptCopies::copy(const QString& path) {
    const QString name = nameFor(path);
    std::error_code error;
    std::filesystem::copy(path.toStdU16String(), name.toStdU16String(), std::filesystem::copy_options::recursive,
                          error);
    if (error)
        throw InputError(cannotWrite(name, error.message()));
}

std::vector<std::string> KeptCopies::confirm() {
    std::vector<std::string> sentences;
    for (const auto& [path, copy] : std::exchange(m_copies, {}))
        sentences.push_back(message("“%1” may have held work of yours. It is kept as “%2”.", path.toStdString(),
                                    QFileInfo(copy).fileName().toStdString()));
    return sentences;
}

} // namespace earthreturn
