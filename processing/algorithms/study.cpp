#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/study/whole_study.h"

namespace earthreturn {
namespace {

class StudyAlgorithm : public AlgorithmOf<StudyAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"study", Group::Assess, message("Run a whole study"),
                message("Assesses the lines, draws the zones, designs protection for the failing lines and "
                        "writes the report. The folder gets study.gpkg, the project study.qgz, map.png, report.pdf, "
                        "report.docx, report.xlsx and study.dxf.")};
    }

    void declare(Form& form) const override {
        addPower(form);
        addTelecom(form);
        addSettings(form);
        addZoneSettings(form);
        addSectionRules(form);
        addDesignRules(form);
        form.addLayer("MEASURES", message("Own measures, in place of designed ones"), compat::tableSource,
                      Need::Advanced);
        addEquipment(form);
        addAdditions(form);
        addReportOptions(form);
        form.parameters.emplace_back(new QgsProcessingParameterFolderDestination("OUTPUT", ui("Study folder")));
        form.addVerdict();
    }

    void compute(Job& job) const override {
        const StudyFolder folder(job.pathOf("OUTPUT"), job.outputs.delivery());
        const ReportOptions options(job.inputs);
        WholeStudy whole = runWholeStudy(job.inputs, job.readStudy(), job.progress.part(0, 0.8));
        readAdditions(job.inputs, whole.tables);
        folder.write(std::move(whole.tables), options, job.inputs, job.progress);
        job.results["OUTPUT"] = folder.path();
        job.conclude(whole.standing, whole.openLines);
        if (whole.standing.verdict == Verdict::Fail)
            job.inform(message("With the measures: %1.", nameOf(verdictNames, whole.protectedStanding.verdict)));
        if (!whole.openLinesWithMeasures.empty())
            job.inform(whole.openLinesWithMeasures);
        for (const std::string& caveat : whole.caveats)
            job.warn(caveat);
    }
};

} // namespace

QgsProcessingAlgorithm* newStudy() {
    return new StudyAlgorithm;
}

} // namespace earthreturn
