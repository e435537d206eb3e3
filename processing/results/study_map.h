#pragma once
#include "processing/compat.h"
#include "processing/language.h"
#include "processing/reading/transform.h"
#include "processing/results/result_table.h"

#include <QImage>
#include <qgsproject.h>

namespace earthreturn {

/// The result tables that go on a map, topmost first.
[[nodiscard]] const std::vector<std::string>& mapOrder();
/// The CRS for drawing a study: that of its tables where that is in true metres, else the UTM zone.
[[nodiscard]] QgsCoordinateReferenceSystem drawingCrs(const StudyTables& tables);

/// A study's GeoPackage as a styled project.
class StudyMap {
public:
    StudyMap(const QString& geoPackage, const StudyTables& tables, Language language, const Datums& datums);

    [[nodiscard]] QgsProject& project() const { return *m_project; }
    /// With paths relative to it.
    void writeProject(const QString& path) const;
    /// The map with legend, scale bar and north arrow: 300 mm wide at 200 dpi.
    [[nodiscard]] QImage picture() const;

private:
    std::unique_ptr<QgsProject> m_project;
    QgsRectangle m_extent;
    Language m_language;
};

} // namespace earthreturn
