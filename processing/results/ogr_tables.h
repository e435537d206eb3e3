#pragma once
#include "processing/reading/gdal_dataset.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// Null for an empty geometry.
[[nodiscard]] std::unique_ptr<OGRGeometry> toOgr(const Outline& geometry, Shape shape);

/// Throws InputError, naming the dataset and GDAL's reason, unless `succeeded`.
void checkWrite(bool succeeded, GDALDataset& dataset);
/// Throws InputError when the driver cannot create it.
[[nodiscard]] GDALDatasetUniquePtr createDataset(const QString& driver, const QString& path,
                                                 const CPLStringList& options = {});
/// Some drivers write only now, so their errors show only here.
void closeDataset(GDALDatasetUniquePtr dataset);

/// With the table's fields, and without its rows.
[[nodiscard]] OGRLayer& createLayer(GDALDataset& dataset, const QString& name, const ResultTable& table,
                                    const CPLStringList& options);
/// In a CSV, a text that a spreadsheet would take for a formula gets an apostrophe first.
void appendRows(GDALDataset& dataset, OGRLayer& layer, const ResultTable& table);
/// Both of those.
void addLayer(GDALDataset& dataset, const QString& name, const ResultTable& table, const CPLStringList& options = {});
[[nodiscard]] ResultTable readLayer(OGRLayer& layer);

} // namespace earthreturn
