#pragma once

#include "processing/reading/reading.h"
#include "processing/results/kept_copies.h"

#include <QLockFile>
#include <QTemporaryDir>
#include <map>
#include <optional>

namespace earthreturn {

/// While it lives, no other run of EarthReturn changes the folder. Taking it completes or clears what a killed run
/// left.
class FolderLock {
public:
    /// Waits for another run. A folder that cannot be written is not locked.
    FolderLock(const QString& folder, Reading& reading);

private:
    QLockFile m_file;
};

/// A hidden folder beside the place where files are to go, so that they arrive together or not at all.
class Staging {
public:
    /// A GeoPackage that is changed in place, with the fingerprints that its tables then have.
    struct Witness {
        QString path;
        std::map<QString, std::string> fingerprints;
        QStringList marks; ///< As GeoPackageWriter gives them.
    };

    /// Creates `folder` if need be. Throws InputError where nothing can be written.
    Staging(const QString& folder, Reading& reading);
    Staging(const Staging&) = delete;
    Staging& operator=(const Staging&) = delete;
    ~Staging();

    [[nodiscard]] QString path(const QString& fileName) const { return m_temporary->filePath(fileName); }
    /// Where the staged files are to go.
    [[nodiscard]] QStringList targets() const;

    /// Makes sure that each can take its place, and keeps a copy of what may be the user's. Nothing changes yet.
    void prepare(KeptCopies& kept) const;
    /// From here on, a killed run is completed by the next: always, or else if the witness shows its tables.
    void promise(const std::optional<Witness>& witness) const;
    /// Moves every file into place.
    void commit();

private:
    QString m_folder;
    std::optional<QTemporaryDir> m_temporary;
    std::optional<QLockFile> m_inUse;
};

} // namespace earthreturn
