#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/results/assessment_tables.h"
#include "processing/results/input_tables.h"
#include "processing/results/study_folder.h"

namespace earthreturn {
namespace {

constexpr std::size_t profiledPairs = 200; // the worst ones; `assess` writes the profiles of all

class StudyAlgorithm : public AlgorithmOf<StudyAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"study", Group::Assess, message("Run a whole study"),
                message("Assesses the lines and draws the zones. The folder gets study.gpkg with every layer, the "
                        "project study.qgz and the picture map.png.")};
    }

    void declare() override {
        addPower();
        addTelecom();
        addSettings();
        addZoneSettings();
        addSectionRules();
        addChoice("LANGUAGE", message("Language"), {languageNames.begin(), languageNames.end()}, Need::Required);
        addParameter(new QgsProcessingParameterFolderDestination("OUTPUT", ui("Study folder")));
        addVerdict();
    }

    void compute(Job& job) const override {
        const StudyFolder folder(job.pathOf("OUTPUT"), job.inputs);
        const auto language = job.inputs.choice<Language>("LANGUAGE", languageNames);
        const PlacedStudy placed = job.readStudy();
        const Study& study = placed.study;
        const Assessment assessment = assess(study, Depth::Full, job.progress.part(0, 0.4));
        const Standing standing = standingOf(study, assessment);
        StudyTables tables;
        const auto keep = [&](ResultTable table) {
            job.progress.check();
            const std::string name = table.name;
            tables[name] = placedIn(placed.crs, *placed.plane, std::move(table));
        };
        keep(powerTable(study));
        keep(telecomTable(study));
        keep(limitsTable(study.limits));
        keep(findingsTable(study, assessment));
        keep(sectionsTable(study, assessment, Depth::Full));
        keep(crossingsTable(study, assessment));
        keep(stretchesTable(study, gradeStretches(study.telecom, assessment, job.progress.part(0.4, 0.45))));
        keep(zonesTable(study, job.findZones(study, job.progress.part(0.45, 0.6))));
        keep(voltageProfilesTable(study, assessment, profiledPairs));
        keep(faultProfilesTable(study, assessment, profiledPairs));
        keep(runTable(job.inputs, placed, {{"result", "verdict", nameOf(verdictNames, standing.verdict)}}));
        folder.write(tables, language, job.progress);
        job.results["OUTPUT"] = folder.path();
        job.conclude(standing);
    }
};

} // namespace

QgsProcessingAlgorithm* newStudy() {
    return new StudyAlgorithm;
}

} // namespace earthreturn
