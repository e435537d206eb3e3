#include "processing/study/live_study.h"

#include "core/assessment/reassessment.h"
#include "core/input/inventory.h"
#include "processing/results/assessment_tables.h"
#include "processing/results/joints_table.h"
#include "processing/results/outputs.h"

namespace earthreturn {
namespace {

void readAgain(const Inputs& inputs, const Edits& edits, PlacedStudy& placed, const Progress& progress) {
    Study& study = placed.study;
    std::erase_if(study.omissions,
                  [&](const Omission& own) { return !(own.isPower ? edits.power : edits.telecom).empty(); });
    if (!edits.power.empty())
        readPowerSide(inPlane(readPowerFeatures(inputs), *placed.plane), placed, progress);
    if (!edits.telecom.empty())
        readTelecomSide(inPlane(readTelecomFeatures(inputs), *placed.plane), inputs, placed, study);
    doubtRemoteLayers(study);
    for (const std::string& remark : inputs.reading()->remarks())
        if (std::count(placed.remarks.begin(), placed.remarks.end(), remark) == 0)
            placed.remarks.push_back(remark);
}

void addTables(LiveStudy& live, const std::vector<bool>& changed, const Progress& progress) {
    const Study& study = live.placed.study;
    for (const TelecomLine& line : study.telecom)
        live.unchanged.insert(line.featureIds.front());
    for (std::size_t k = 0; k < changed.size(); ++k)
        if (changed[k])
            live.unchanged.erase(study.telecom[k].featureIds.front());
    const auto isNew = [&](const auto& own) {
        return !live.unchanged.contains(study.telecom[own.telecom].featureIds.front());
    };
    Assessment part;
    std::copy_if(live.assessment.pairs.begin(), live.assessment.pairs.end(), std::back_inserter(part.pairs), isNew);
    std::copy_if(live.assessment.combined.begin(), live.assessment.combined.end(), std::back_inserter(part.combined),
                 isNew);
    for (ResultTable table : {findingsTable(study, listFindings(study, part)), crossingsTable(study, part),
                              stretchesTable(study, part, progress)}) {
        std::erase_if(table.rows, [&](const ResultTable::Row& row) {
            const auto* id = table.cell(row, "telecom_id").whole();
            return id && live.unchanged.contains(*id);
        });
        table.dropColumn("pair"); // its numbers would not last through an edit
        live.tables.push_back(placedIn(live.placed.crs, *live.placed.plane, std::move(table)));
    }
}

void addJoints(LiveStudy& live) {
    live.tables.push_back(placedIn(live.placed.crs, *live.placed.plane, jointsTable(live.placed.study)));
}

void addVerdicts(LiveStudy& live) {
    live.verdicts = lineVerdictsOf(live.placed.study, live.assessment);
    live.questions = openQuestionsOf(live.placed.study, live.assessment);
}

} // namespace

LiveStudy assessLive(const Inputs& inputs, const LiveStudy* earlier, const Edits& edits, const Progress& progress) {
    LiveStudy live;
    inputs.reading()->progress = progress.nested();
    // Clipped layers, measures, screening metal and a raster are read for the lines as they lie.
    if (!earlier || edits.everything || earlier->placed.isClipped || inputs.has("MEASURES") || inputs.has("SCREENS") ||
        inputs.has("SOIL_RASTER")) {
        live.placed = readStudy(inputs, progress);
        live.placed.study = withMeasures(live.placed.study, live.placed.measures);
        live.assessment = assess(live.placed.study, Depth::Findings, progress);
        addTables(live, std::vector(live.placed.study.telecom.size(), true), progress.part(1, 1));
        addJoints(live);
        addVerdicts(live);
        live.accounts = inputs.reading()->accounts();
        return live;
    }
    live.placed = earlier->placed;
    readAgain(inputs, edits, live.placed, progress);
    Reassessment update =
        reassess(earlier->placed.study, earlier->assessment, live.placed.study, edits.power, edits.telecom, progress);
    live.assessment = std::move(update.assessment);
    addTables(live, update.telecomChanged, progress.part(1, 1));
    if (!edits.power.empty() || !live.placed.study.telecomNetwork.joints().empty() ||
        !earlier->placed.study.telecomNetwork.joints().empty())
        addJoints(live);
    addVerdicts(live);
    return live;
}

} // namespace earthreturn
