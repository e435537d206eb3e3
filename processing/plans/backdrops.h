#pragma once

#include "processing/layers/base_map.h"
#include "processing/plans/sheets.h"
#include "processing/reading/transform.h"

#include <qgsmapsettings.h>

namespace earthreturn {

/// Draws the user's base map for each view, and keeps count of what goes wrong. For the thread that makes CRSs.
class Backdrops {
public:
    Backdrops(const BaseMap& map, const std::string& crs, const Datums& datums);

    /// As JPEG; empty where nothing could be drawn.
    [[nodiscard]] QByteArray under(const View& view, const Progress& progress);
    /// The layers' names, each with its attribution.
    [[nodiscard]] QString credit() const;
    /// English sentences on what has not been drawn so far.
    [[nodiscard]] std::vector<std::string> notes() const;

private:
    QgsMapSettings m_settings;
    std::vector<std::string> m_unusable;
    int m_blankCount = 0;
    int m_blanksInARow = 0;
};

} // namespace earthreturn
