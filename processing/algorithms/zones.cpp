#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/study/whole_study.h"

namespace earthreturn {
namespace {

class ZonesAlgorithm : public AlgorithmOf<ZonesAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"zones", Group::Assess, message("Draw hazard and noise zones"),
                message("Draws the ground beside each power line in which a telecom line that runs parallel for the "
                        "given length breaks a limit, and the earth-potential and step-voltage zones. A longer run "
                        "needs a wider zone, so assess the route itself before you build.")};
    }

    void declare(Form& form) const override {
        addPower(form);
        addZoneSettings(form);
        addSettings(form);
        form.addResult("ZONES", "zones", compat::polygonSource);
    }

    void compute(Job& job) const override {
        const PlacedStudy placed = job.readStudy();
        job.offer("ZONES", placed, [&] { return zonesFor(job.inputs, placed.study, job.progress); });
    }
};

} // namespace

QgsProcessingAlgorithm* newZones() {
    return new ZonesAlgorithm;
}

} // namespace earthreturn
