#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

class TransmissionAlgorithm : public AlgorithmOf<TransmissionAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"transmission", Group::TelecomLine, message("Calculate transmission"),
                message("Gives each line's constants, operating attenuation, input impedance and loop resistance at "
                        "each frequency, with a verdict against its budget, the lightest conductor that meets it, and "
                        "repeater sites. A line may mix open wire, cable and inserted networks.")};
    }

    void declare() override {
        addCircuits();
        addText("FREQUENCIES", message("Frequencies (Hz), as 800,30000"), Need::Required, "800");
        addBudget();
        addResult("OUTPUT", "transmission", compat::lineSource);
        addResult("REPEATERS", "repeaters", compat::pointSource);
        addResult("JUNCTIONS", "junctions", compat::pointSource, Need::Advanced);
    }

    void compute(Job& job) const override {
        const PlacedStudy placed = job.readStudy();
        job.offerAll(transmissionTables(readCircuits(job.inputs, placed),
                                        job.inputs.numbers("FREQUENCIES", transmissionRange), readClimate(job.inputs),
                                        placed.study, job.progress),
                     &placed);
    }
};

} // namespace

QgsProcessingAlgorithm* newTransmission() {
    return new TransmissionAlgorithm;
}

} // namespace earthreturn
