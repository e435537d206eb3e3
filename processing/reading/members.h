#pragma once

#include "core/base/text.h"
#include "processing/reading/feature_source.h"
#include "processing/reading/gdal_dataset.h"
#include "processing/reading/virtual_files.h"

#include <list>

namespace earthreturn {

/// One dataset of a file, a folder or a ZIP, open for reading.
struct Member {
    QString name;                           ///< Of its file, without the ending.
    std::unique_ptr<MemoryFolder> mended{}; ///< Holds a copy in a form that GDAL reads right.
    GDALDatasetUniquePtr dataset{};
    QByteArray encoding{}; ///< Of the text that GDAL hands out; empty for UTF-8.

    const char* groupField = nullptr; ///< Holds each feature's CAD layer, or its folders parted by backslashes.
    std::optional<double> unit{};     ///< In m, as a drawing declares it.
    std::vector<RawFeature> brokenWays{};

    [[nodiscard]] bool isOf(std::string_view drivers) const { return isAmong(dataset->GetDriverName(), drivers); }
    [[nodiscard]] std::string decoded(const char* text) const;
};

/// GDAL's settings for reading, while it lives.
struct ReadingOptions {
    ReadingOptions();

    QuietGdal quiet;
    std::list<GdalOption> options;
};

/// Every dataset at `path`, however deep in a ZIP. Throws InputError, starting with `key`, for one that cannot be read.
[[nodiscard]] std::vector<Member> openMembers(const std::string& key, const QString& path, Reading& reading);

/// Throws the InputError for a DWG.
[[noreturn]] void refuseDwg(const std::string& place);

/// The encoding that a Shapefile's text is really in; empty where it is ASCII. Remarks where that was not declared.
[[nodiscard]] QByteArray encodingOfShapefile(const QString& path, Reading& reading);

/// The files and folders that make up the dataset at `path`.
[[nodiscard]] QStringList filesOf(const QString& path);

} // namespace earthreturn
