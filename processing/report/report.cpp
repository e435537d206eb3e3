#include "processing/report/report.h"

#include "processing/layers/study_plane.h"
#include "processing/report/chapters.h"
#include "processing/results/study_map.h"

namespace earthreturn {

StudyTables readyToReport(StudyTables tables, const Datums& datums) {
    const QgsCoordinateReferenceSystem crs = drawingCrs(tables);
    for (auto& [name, table] : tables) {
        if (table.shape == Shape::None)
            continue;
        const Transform transform(QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)), crs, datums);
        table.movePoints([&](Polyline& points) { transform.apply(points); });
        table.crs = crs.toWkt(compat::preferredWkt).toStdString();
        if (name != "measures")
            continue;
        table.columns.insert(table.columns.end(), {{"x", CellType::Real}, {"y", CellType::Real}});
        for (ResultTable::Row& row : table.rows)
            for (const auto axis : {&Point::x, &Point::y})
                row.cells.push_back(row.geometry.empty() ? Cell() : Cell(row.geometry[0][0][0].*axis));
    }
    return tables;
}

void writePdf(const QString& path, const StudyTables& tables, const QImage& map, std::size_t detailedPairs,
              Language language, const Progress& progress) {
    const Selection detailed = worstOfEachPair(tables)
                                   .where([](const RowView& row) { return row.has("pair") && row.has("value"); })
                                   .first(detailedPairs);
    Document document(language);
    addSummary(document, tables);
    addInputs(document, tables, detailed);
    document.chapter(message("Map"));
    document.picture(map);
    addPairs(document, tables, detailed, progress);
    addMeasures(document, tables);
    addRoutes(document, tables);
    addLineEngineering(document, tables);
    addNotAssessed(document, tables);
    addMethod(document, tables);
    document.writePdf(path, document.say(message("Induction study")) + " · " + qs(resultOf(tables, "date")), progress);
}

} // namespace earthreturn
