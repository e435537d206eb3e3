#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/results/assessment_tables.h"

namespace earthreturn {
namespace {

class ApproachesAlgorithm : public AlgorithmOf<ApproachesAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {
            "approaches", Group::Assess, message("Find approaches and crossings"),
            message("Joins the features into circuits and cuts each telecom line into parallel, oblique and crossing "
                    "sections, with equivalent separations and crossing angles. It needs no electrical data.")};
    }

    void declare(Form& form) const override {
        addPower(form);
        addTelecom(form);
        addSectionRules(form);
        addCatalogue(form);
        form.addResult("SECTIONS", "sections", compat::lineSource);
        form.addResult("CROSSINGS", "crossings", compat::pointSource);
    }

    void compute(Job& job) const override {
        const PlacedStudy placed = job.readStudy();
        const Assessment assessment = assess(placed.study, Depth::Geometry, job.progress);
        job.offer("SECTIONS", placed, [&] { return sectionsTable(placed.study, assessment, Depth::Geometry); });
        job.offer("CROSSINGS", placed, [&] { return crossingsTable(placed.study, assessment); });
        job.inform(message("%1 pairs of lines approach or cross each other.", assessment.pairs.size()));
    }
};

} // namespace

QgsProcessingAlgorithm* newApproaches() {
    return new ApproachesAlgorithm;
}

} // namespace earthreturn
