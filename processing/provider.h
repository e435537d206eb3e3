#pragma once
#include <qgsprocessingprovider.h>

namespace earthreturn {

class Provider : public QgsProcessingProvider {
public:
    [[nodiscard]] QString id() const override { return "earthreturn"; }
    [[nodiscard]] QString name() const override { return "EarthReturn"; }
    [[nodiscard]] QString versionInfo() const override { return EARTHRETURN_VERSION; }
    [[nodiscard]] QIcon icon() const override;

protected:
    void loadAlgorithms() override;
};

} // namespace earthreturn
