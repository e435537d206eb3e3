#pragma once

#include "processing/layers/inputs.h"
#include "processing/results/geopackage.h"
#include "processing/results/staging.h"

namespace earthreturn {

/// All the files that one run writes. They are made aside, and then arrive together or not at all. No input is
/// overwritten, and nothing of the user's without a kept copy.
class Delivery {
public:
    explicit Delivery(const Inputs& inputs) : m_inputs(inputs) {}

    /// Before the work: throws InputError where that file, or those tables of a GeoPackage, must not be written.
    /// The inputs that `mayReplace` names have been read whole by then.
    void expect(const QString& path, const QStringList& tables = {}, const QStringList& mayReplace = {});

    /// Where to write the file that is meant for `path`.
    [[nodiscard]] QString staged(const QString& path);
    /// Its rows follow those added before.
    void addTable(const Location& target, const ResultTable& table);
    /// The tables, and any that are added to that file later, take the place of every earlier result of a study.
    void addStudy(const QString& path, const StudyTables& tables, Language language);
    /// After its last table: returns a file with those tables alone, to read.
    [[nodiscard]] QString finishStudy(const QString& path);

    /// Returns a sentence on each copy that was kept.
    std::vector<std::string> commit();
    /// The files that the commit has written or changed.
    [[nodiscard]] const QStringList& delivered() const { return m_delivered; }

private:
    struct Package {
        Language language = Language::English;
        bool isStudy = false;
        std::unique_ptr<GeoPackageWriter> writer{}; ///< Of the staged file, until that is whole.
        std::map<QString, std::string> kinds{};     ///< Of each table, by its name in the file.
    };

    void checkNotAnInput(const Location& target, const QStringList& mayReplace) const;
    void checkNotBeingEdited(const Location& target) const;
    [[nodiscard]] std::unique_ptr<GeoPackageWriter> merge(const QString& path, const Package& package,
                                                          KeptCopies& kept);

    const Inputs& m_inputs;
    QStringList m_delivered;
    std::map<QString, Staging> m_stagings; // by folder
    std::map<QString, Package> m_packages; // by the path that each is meant for
};

/// The tables that `study` writes whenever they have rows, so that no other run's may stand beside them.
[[nodiscard]] const QStringList& assessmentTables();

/// Absolute, and with links followed, so that a file has one path.
[[nodiscard]] QString resolved(const QString& path);

} // namespace earthreturn
