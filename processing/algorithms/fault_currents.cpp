#include "core/short_circuit/short_circuits.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/results/fault_tables.h"

namespace earthreturn {
namespace {

class FaultCurrentsAlgorithm : public AlgorithmOf<FaultCurrentsAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"faultcurrents", Group::Data, message("Calculate fault currents"),
                message("Finds the earth-fault currents along the lines from the substations' fault levels (ik3_a, "
                        "ik1_a) or infeeds. The curves have the layout of FAULT_CURVES. To assess, give the "
                        "substations themselves: the currents in all the other lines then count too."),
                "inputs"};
    }

    void declare(Form& form) const override {
        addPower(form);
        addSettings(form);
        form.addResult("CURVES", "fault_curves", compat::tableSource);
        form.addResult("LEVELS", "fault_levels", compat::lineSource);
    }

    void compute(Job& job) const override {
        const PlacedStudy placed = job.readStudy();
        if (!placed.study.shortCircuits || placed.study.shortCircuits->levels().empty())
            throw InputError(message("No substation feeds an earth fault. Give SUBSTATIONS on the lines, with ik3_a "
                                     "and ik1_a, or with x1_ohm and x0_ohm. A railway's currents are given only in the "
                                     "findings of assess."));
        job.offer("CURVES", placed, [&] { return faultCurvesTable(placed.study); });
        if (job.outputs.wanted("CURVES"))
            job.warn(message("A curve holds one circuit's own currents. On a double circuit or in a mesh, assessing "
                             "with it can give half the true value: assess with the substations instead."));
        job.offer("LEVELS", placed, [&] { return faultLevelsTable(placed.study); });
    }
};

} // namespace

QgsProcessingAlgorithm* newFaultCurrents() {
    return new FaultCurrentsAlgorithm;
}

} // namespace earthreturn
