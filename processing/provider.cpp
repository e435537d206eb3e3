#include "processing/provider.h"

#include "processing/algorithms/algorithms.h"
#include "processing/language.h"

namespace earthreturn {

QIcon Provider::icon() const {
    return resourceText("icon.svg").isEmpty() ? QIcon() : QIcon(":/earthreturn/icon.svg");
}

void Provider::loadAlgorithms() {
    for (const auto create :
         {newApproaches, newAssess, newZones, newStudy, newSoil, newFaultCurrents, newProtect, newReport, newRoute,
          newCompare, newImportRoutes, newTransmission, newLoading, newTransposition, newNetwork})
        addAlgorithm(create());
}

} // namespace earthreturn
