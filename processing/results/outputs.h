#pragma once
#include "processing/layers/inputs.h"
#include "processing/layers/study_plane.h"
#include "processing/results/delivery.h"
#include "processing/results/result_table.h"
#include "processing/results/table_file.h"

namespace earthreturn {

/// Moves a table's geometry from the study's plane into `crs`.
[[nodiscard]] ResultTable placedIn(const QgsCoordinateReferenceSystem& crs, const StudyPlane& plane, ResultTable table);
[[nodiscard]] QgsFields fieldsOf(const ResultTable& table);
[[nodiscard]] QgsFeatureList featuresOf(const ResultTable& table);
[[nodiscard]] compat::WkbType wkbTypeOf(Shape shape);

/// The layers that an algorithm was asked for. They are checked before the work, and arrive after all of it.
class Outputs {
public:
    /// `tableNames` gives the table of each layer parameter.
    Outputs(const QgsProcessingAlgorithm& algorithm, const std::map<QString, std::string>& tableNames,
            const QVariantMap& parameters, QgsProcessingContext& context, const Inputs& inputs);

    [[nodiscard]] bool wanted(const char* key) const { return m_targets.contains(key); }
    /// Of the wanted output that takes this table; empty where there is none.
    [[nodiscard]] QString keyOf(const std::string& table) const;
    /// Its rows follow those added before. Ignored unless wanted. For a GeoPackage, they go to a hidden file at once.
    void add(const char* key, ResultTable table);
    /// For the files that are no layers. They arrive with the layers.
    [[nodiscard]] Delivery& delivery() { return m_delivery; }
    /// Returns where each went. `warn` hears of what a format cannot hold, and of kept copies.
    QVariantMap write(const std::function<void(const std::string&)>& warn);

    /// After they are written.
    [[nodiscard]] std::vector<ResultTable> takeTables();

private:
    struct Target {
        QVariant value;
        Location file; ///< No path where QGIS does the writing; a table only in a GeoPackage.
        ResultTable table;
    };
    void writeToFile(const QString& key, const Target& target, const std::function<void(const std::string&)>& warn);
    [[nodiscard]] QString writeToSink(const QString& key, const Target& target);
    void loadOnCompletion(const QString& key, const Target& target, const QString& source);

    const QgsProcessingAlgorithm& m_algorithm;
    QgsProcessingContext& m_context;
    const Datums& m_datums;
    std::map<QString, Target> m_targets;
    CsvStyle m_csvStyle;
    Delivery m_delivery;
};

} // namespace earthreturn
