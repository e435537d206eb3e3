#pragma once

class QgsProcessingAlgorithm;

namespace earthreturn {

// Each returns a new algorithm, which the provider then owns.
[[nodiscard]] QgsProcessingAlgorithm* newApproaches();
[[nodiscard]] QgsProcessingAlgorithm* newAssess();
[[nodiscard]] QgsProcessingAlgorithm* newZones();
[[nodiscard]] QgsProcessingAlgorithm* newStudy();
[[nodiscard]] QgsProcessingAlgorithm* newSoil();
[[nodiscard]] QgsProcessingAlgorithm* newFaultCurrents();
[[nodiscard]] QgsProcessingAlgorithm* newProtect();
[[nodiscard]] QgsProcessingAlgorithm* newReport();
[[nodiscard]] QgsProcessingAlgorithm* newRoute();
[[nodiscard]] QgsProcessingAlgorithm* newCompare();
[[nodiscard]] QgsProcessingAlgorithm* newImportRoutes();
[[nodiscard]] QgsProcessingAlgorithm* newTransmission();
[[nodiscard]] QgsProcessingAlgorithm* newLoading();
[[nodiscard]] QgsProcessingAlgorithm* newTransposition();
[[nodiscard]] QgsProcessingAlgorithm* newNetwork();

} // namespace earthreturn
