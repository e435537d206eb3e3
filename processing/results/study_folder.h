#pragma once
#include "processing/language.h"
#include "processing/layers/inputs.h"
#include "processing/results/result_table.h"

namespace earthreturn {

using StudyTables = std::map<std::string, ResultTable>;

/// Where `study` writes. Earlier files there stay whole until all the new ones are.
class StudyFolder {
public:
    /// Throws InputError when a result would overwrite an input, or a layer of the user's.
    StudyFolder(const QString& path, const Inputs& inputs);

    [[nodiscard]] const QString& path() const { return m_path; }
    void write(const StudyTables& tables, Language language, const Progress& progress) const;

private:
    QString m_path;
    QStringList m_replaceable; // tables of an earlier study that are no input
};

} // namespace earthreturn
