#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/report/request_sheet.h"
#include "processing/results/assessment_tables.h"
#include "processing/results/caveats.h"
#include "processing/results/joints_table.h"

namespace earthreturn {
namespace {

/// In parts, since a national study's table would take more memory than its calculation.
void offerFindings(Job& job, const PlacedStudy& placed, const Assessment& assessment) {
    constexpr std::ptrdiff_t rowsAtOnce = 2000;
    const std::vector<ListedFinding> rows = listFindings(placed.study, assessment);
    for (std::ptrdiff_t first = 0; first == 0 || first < std::ssize(rows); first += rowsAtOnce)
        job.offer("FINDINGS", placed, [&] {
            return findingsTable(placed.study,
                                 {rows.begin() + first, rows.begin() + std::min(first + rowsAtOnce, std::ssize(rows))});
        });
}

Depth depthFor(const Outputs& outputs) {
    if (outputs.wanted("SECTIONS"))
        return Depth::Full;
    return outputs.wanted("STRETCHES") || outputs.wanted("VOLTAGE_PROFILES") || outputs.wanted("FAULT_PROFILES")
               ? Depth::Findings
               : Depth::Listing;
}

class AssessAlgorithm : public AlgorithmOf<AssessAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"assess", Group::Assess, message("Assess induction"),
                message("Calculates every danger and noise effect of each power line or railway on each telecom line, "
                        "and judges it against the limits. The fault EMF is given by the exact integral and by the "
                        "handbook sum. Where an input is not given, a line passes only if it does so over that "
                        "input's whole range.")};
    }

    void declare(Form& form) const override {
        addPower(form);
        addTelecom(form);
        addSettings(form);
        addSectionRules(form);
        form.addLayer("MEASURES", message("Protective measures to include"), compat::tableSource, Need::Optional);
        form.addResult("FINDINGS", "findings", compat::pointSource);
        form.addResult("STRETCHES", "stretches", compat::lineSource);
        form.addResult("SECTIONS", "sections", compat::lineSource);
        form.addResult("CROSSINGS", "crossings", compat::pointSource);
        form.addResult("JOINTS", "joints", compat::pointSource);
        form.addResult("VOLTAGE_PROFILES", "voltage_profiles", compat::tableSource, Need::Advanced);
        form.addResult("FAULT_PROFILES", "fault_profiles", compat::tableSource, Need::Advanced);
        form.addResult("REQUEST", "request", compat::tableSource, Need::Advanced);
        form.addVerdict();
    }

    void compute(Job& job) const override {
        PlacedStudy placed = job.readStudy();
        if (!placed.measures.empty())
            placed.study = withMeasures(placed.study, placed.measures);
        const Study& study = placed.study;
        Assessment assessment = assess(study, depthFor(job.outputs), job.progress.part(0, 0.9));
        const std::size_t all = assessment.pairs.size();
        offerFindings(job, placed, assessment);
        job.offer("STRETCHES", placed, [&] { return stretchesTable(study, assessment, job.progress.part(0.9, 1)); });
        job.offer("SECTIONS", placed, [&] { return sectionsTable(study, assessment, Depth::Full); });
        job.offer("CROSSINGS", placed, [&] { return crossingsTable(study, assessment); });
        job.offer("REQUEST", placed,
                  [&] { return requestTable(placed, openQuestionsOf(study, assessment), interfaceLanguage()); });
        job.offer("JOINTS", placed, [&] { return jointsTable(study); });
        job.offer("VOLTAGE_PROFILES", placed, [&] { return voltageProfilesTable(study, assessment, all); });
        job.offer("FAULT_PROFILES", placed, [&] { return faultProfilesTable(study, assessment, all); });
        job.inform(message(
            "%1 pairs of lines were assessed. Any other is under 5% of every limit, or does no more than one of these.",
            all));
        for (const std::string& caveat : assessmentCaveatsOf(study, assessment))
            job.warn(caveat);
        job.conclude(standingOf(study, assessment), openLinesOf(study, lineVerdictsOf(study, assessment)));
        discard(std::tuple(std::move(assessment), std::move(placed.study), std::move(placed.telecomFeatures)));
    }
};

} // namespace

QgsProcessingAlgorithm* newAssess() {
    return new AssessAlgorithm;
}

} // namespace earthreturn
