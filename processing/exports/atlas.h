#pragma once

#include "processing/language.h"
#include "processing/layers/base_map.h"
#include "processing/printing/content.h"

#include <qgsproject.h>

namespace earthreturn {

/// Gives a study's project its base map, and a print layout with a page for each plan sheet. `folder` is where the
/// project will lie in the end. Returns the ids of the base map's layers.
QStringList addAtlas(QgsProject& project, const Cover& cover, const BaseMap& baseMap, const QString& folder,
                     Language language);

} // namespace earthreturn
