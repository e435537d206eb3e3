#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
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

    void declare(Form& form) const override {
        addCircuits(form);
        form.addText("FREQUENCIES", message("Frequencies (Hz), as 800,30000"), Need::Required, "800");
        addBudget(form);
        form.addResult("OUTPUT", "transmission", compat::lineSource);
        form.addResult("REPEATERS", "repeaters", compat::pointSource);
        form.addResult("JUNCTIONS", "junctions", compat::pointSource, Need::Advanced);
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
