#pragma once

#include "processing/compat.h"

#include <memory>
#include <qgsmaplayer.h>

namespace earthreturn {

/// Takes any value, since a base map that cannot be opened is no reason to refuse a study.
class BaseMapParameter : public QgsProcessingParameterMultipleLayers {
public:
    BaseMapParameter(const QString& name, const QString& description)
        : QgsProcessingParameterMultipleLayers(name, description, compat::anySource) {}
    [[nodiscard]] QgsProcessingParameterDefinition* clone() const override { return new BaseMapParameter(*this); }
    bool checkValueIsAcceptable(const QVariant&, QgsProcessingContext*) const override { return true; }
};

/// Copies of the layers that the user has chosen to lie under the plans, topmost first.
struct BaseMap {
    std::vector<std::shared_ptr<QgsMapLayer>> layers;
    std::vector<std::string> unusable; ///< The names of those that cannot be opened, or have no CRS.

    /// On the thread that owns the layers.
    void add(const QVariant& value, QgsProcessingContext& context);
};

} // namespace earthreturn
