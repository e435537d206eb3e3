#pragma once

#include "core/tables/table.h"
#include "processing/reading/virtual_files.h"

#include <map>

class QXmlStreamReader;

namespace earthreturn {

/// Looks through the XML of an XLSX or ODS workbook for what GDAL would misread in silence. GDAL then reads that XML as
/// it is. Any other file is left alone.
class WorkbookParts {
public:
    /// Throws InputError, naming `source`, for a workbook that is damaged or too large, or that GDAL cannot read right.
    WorkbookParts(const QString& path, std::string source, const Progress& progress);

    /// The file for GDAL to open, while this lives.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// Fills each row of a merged cell, shows a formula that has no stored result, and drops pronunciations.
    void complete(Sheet& sheet) const;

private:
    /// Some rows of one column, numbered from 1. They take `text`, or where that is empty the text of the first.
    struct Fill {
        std::size_t column = 0;
        long long firstRow = 0;
        long long lastRow = 0;
        std::string text{};
    };

    void inspect(const QString& part, const QByteArray& xml, const Progress& progress);
    [[noreturn]] void refuseAsForeign() const;
    void inspectXlsx(const QString& part, QXmlStreamReader& reader);
    void inspectOds(const QXmlStreamReader& reader);

    std::string m_source;
    MemoryFolder m_folder;
    QString m_path;
    std::map<QString, QString> m_linkOfSheet;
    std::map<QString, QString> m_partOfLink;
    std::map<QString, std::vector<Fill>> m_fills;    // by the part's file name
    std::map<std::string, std::string> m_plainTexts; // by the text with its pronunciation
    bool m_isRowShifted = false;                     // of an ODS: GDAL has lost count of the columns
};

} // namespace earthreturn
