#pragma once

#include <QString>
#include <vector>

namespace earthreturn {

/// Records in the user's cache that EarthReturn wrote the content of this file, or of the files in this folder.
void rememberWritten(const QString& path);
/// True where it is still as EarthReturn wrote it on this computer. Anything else may hold the user's work.
[[nodiscard]] bool isAsWritten(const QString& path);

/// Copies that are made before something of the user's is replaced. They are removed again unless it is.
class KeptCopies {
public:
    KeptCopies() = default;
    KeptCopies(const KeptCopies&) = delete;
    KeptCopies& operator=(const KeptCopies&) = delete;
    ~KeptCopies();

    /// A free name beside it, as in "report.kept-20261224-221530.pdf". The caller makes the copy.
    [[nodiscard]] QString nameFor(const QString& path);
    /// Of a file or a folder. Throws InputError where that fails.
    void copy(const QString& path);
    /// Lets them stay, and returns a sentence on each.
    [[nodiscard]] std::vector<std::string> confirm();

private:
    QString m_stamp;
    std::vector<std::pair<QString, QString>> m_copies; // the original, and its copy
};

} // namespace earthreturn
