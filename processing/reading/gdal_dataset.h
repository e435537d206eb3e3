#pragma once
#include <QFile>
#include <array>
#include <cpl_conv.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace earthreturn {

/// Keeps GDAL's messages off the console while it lives; lastGdalError still has them.
struct QuietGdal {
    QuietGdal() {
        CPLPushErrorHandler(CPLQuietErrorHandler);
        CPLErrorReset();
    }
    QuietGdal(const QuietGdal&) = delete;
    QuietGdal& operator=(const QuietGdal&) = delete;
    ~QuietGdal() { CPLPopErrorHandler(); }
};

/// A GDAL option, for this thread and while it lives.
struct GdalOption {
    GdalOption(const char* key, const char* value) : m_key(key) { CPLSetThreadLocalConfigOption(key, value); }
    GdalOption(const GdalOption&) = delete;
    GdalOption& operator=(const GdalOption&) = delete;
    ~GdalOption() { CPLSetThreadLocalConfigOption(m_key, nullptr); }

private:
    const char* m_key;
};

/// Without its full stop, since it stands inside our sentences.
[[nodiscard]] inline std::string lastGdalError() {
    const std::string text = CPLGetLastErrorMsg();
    return text.substr(0, text.find_last_not_of(". \n") + 1);
}

/// Null when GDAL cannot open it.
[[nodiscard]] inline GDALDatasetUniquePtr openVector(const QString& path, unsigned flags = 0) {
    const auto open = [&](unsigned more) {
        constexpr std::array<const char*, 2> options{"@WRITE_GFS=NO", nullptr}; // it would stay beside a GML
        return GDALDatasetUniquePtr(GDALDataset::Open(
            path.toUtf8(), GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR | flags | more, nullptr, options.data()));
    };
    if (QFile::exists(path + "-journal")) // only a writer can roll back what a killed one left in a GeoPackage
        open(GDAL_OF_UPDATE).reset();
    return open(0);
}

} // namespace earthreturn
