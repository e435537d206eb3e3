#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/layers/design_reader.h"
#include "processing/results/assessment_tables.h"

#include "processing/results/caveats.h"
#include "processing/results/protection_tables.h"
#include <qgsprocessingoutputs.h>

namespace earthreturn {
namespace {

class ProtectAlgorithm : public AlgorithmOf<ProtectAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"protect", Group::Design, message("Design protection"),
                message("Finds the cheapest combination of measures that brings every finding within its limit, for "
                        "every fault position, and lists the runners-up. You can move, add or delete measures and "
                        "check them again with “Assess induction”.")};
    }

    void declare(Form& form) const override {
        addPower(form);
        addTelecom(form);
        addSettings(form);
        addSectionRules(form);
        addDesignRules(form);
        form.addResult("MEASURES", "measures", compat::pointSource);
        form.addResult("FINDINGS", "findings", compat::pointSource);
        form.addResult("OPTIONS", "options", compat::tableSource);
        form.addResult("EXTENTS", "measure_extents", compat::lineSource);
        form.addResult("ENTRIES", "entries", compat::pointSource, Need::Advanced);
        form.addResult("STRETCHES", "stretches", compat::lineSource, Need::Advanced);
        form.addResult("GAINS", "gains", compat::tableSource, Need::Advanced);
        form.addVerdict();
        form.values.emplace_back(new QgsProcessingOutputNumber("COST", ui("Cost")));
    }

    void compute(Job& job) const override {
        const Costs costs = readCosts(job.inputs);
        const PlacedStudy placed = job.readStudy();
        const Study& study = placed.study;
        const DesignRules rules = readDesignRules(job.inputs);
        const Assessment before = assess(study, Depth::Verdicts, job.progress.part(0, 0.1));
        const std::vector<std::size_t> failing = failingLinesOf(study, before);
        const Protection protection = designProtection(study, failing, costs, rules, job.progress.part(0.1, 0.8));
        const Measures measures = protection.measures();
        const Study safer = withMeasures(study, measures);
        const Assessment after = assess(safer, Depth::Findings, job.progress.part(0.8, 1));
        job.offer("MEASURES", placed, [&] { return measuresTable(study, protection.placings(), costs); });
        job.offer("FINDINGS", placed, [&] { return findingsTable(safer, listFindings(safer, after)); });
        job.offer("OPTIONS", placed, [&] { return optionsTable(study, protection); });
        job.offer("GAINS", placed, [&] { return gainsTable(study, failing, before, after); });
        job.offer("EXTENTS", placed, [&] { return measureExtentsTable(study, measures); });
        job.offer("ENTRIES", placed, [&] { return entriesTable(safer, protection); });
        job.offer("STRETCHES", placed, [&] { return stretchesTable(safer, after, job.progress.part(1, 1)); });
        for (const std::string& caveat : assessmentCaveatsOf(safer, after))
            job.warn(caveat);
        for (const std::string& caveat : caveatsOf(study, protection, costs, rules.practice))
            job.warn(caveat);
        job.results["COST"] = protection.cost();
        job.conclude(standingOf(safer, after), openLinesOf(safer, lineVerdictsOf(safer, after)));
    }
};

} // namespace

QgsProcessingAlgorithm* newProtect() {
    return new ProtectAlgorithm;
}

} // namespace earthreturn
