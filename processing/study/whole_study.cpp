#include "processing/study/whole_study.h"

#include "core/input/inventory.h"
#include "core/protection/review.h"
#include "core/victims/screening_metal.h"
#include "processing/layers/design_reader.h"
#include "processing/results/assessment_tables.h"
#include "processing/results/caveats.h"
#include "processing/results/fault_tables.h"
#include "processing/results/input_tables.h"
#include "processing/results/joints_table.h"
#include "processing/results/outputs.h"
#include "processing/results/protection_tables.h"
#include "processing/results/types_table.h"
#include "processing/telecom_line/study_lines.h"

namespace earthreturn {
namespace {

constexpr std::size_t profiledPairs = 50; // the worst ones; `assess` writes the profiles of all

/// The pairs of `after` that the measures touch, for the tables that show the protected state.
Assessment touchedPairs(Assessment after, const Study& study, const Measures& measures) {
    const auto touched = [&](bool onPower, std::size_t line) {
        const Network& network = onPower ? study.powerNetwork : study.telecomNetwork;
        return std::any_of(measures.begin(), measures.end(), [&](const Measure& own) {
            return isOnPower(own.kind) == onPower && network.groupOf(own.line) == network.groupOf(line);
        });
    };
    const auto losesScreen = [&](const TelecomLine& line) {
        return std::any_of(measures.begin(), measures.end(), [&](const Measure& own) {
            return own.kind == MeasureKind::InsulatingJoint && screenCutBy(lineOf(own, study).route.at(own.from), line);
        });
    };
    std::set<std::size_t> lines;
    for (const PairResult& pair : after.pairs)
        if (touched(true, pair.power) || touched(false, pair.telecom) || losesScreen(study.telecom[pair.telecom]))
            lines.insert(pair.telecom);
    std::erase_if(after.pairs, [&](const PairResult& pair) { return !lines.contains(pair.telecom); });
    std::erase_if(after.combined, [&](const CombinedResult& own) { return !lines.contains(own.telecom); });
    return after;
}

} // namespace

ResultTable zonesFor(const Inputs& inputs, const Study& study, const Progress& progress) {
    const double exposure = 1e3 * inputs.number("EXPOSURE_LENGTH", {"km", 0.01, 2000}).value();
    return zonesTable(study, findZones(study, readAttributes(inputs, "ZONE_LINE"), exposure, progress));
}

WholeStudy runWholeStudy(const Inputs& inputs, PlacedStudy placed, const Progress& progress) {
    const Study& study = placed.study;
    const Costs costs = readCosts(inputs);
    const DesignRules rules = readDesignRules(inputs);
    WholeStudy whole;
    const auto keep = [&](ResultTable table, const char* suffix = "") {
        progress.check();
        const std::string name = table.name += suffix;
        whole.tables[name] = placedIn(placed.crs, *placed.plane, std::move(table));
    };
    const auto keepFindings = [&](const Study& lines, const Assessment& assessment, const char* suffix) {
        keep(findingsTable(lines, listFindings(lines, assessment)), suffix);
        keep(voltageProfilesTable(lines, assessment, profiledPairs), suffix);
        keep(faultProfilesTable(lines, assessment, profiledPairs), suffix);
    };
    for (auto& entry : engineerLines(inputs, placed, progress.part(0, 0)))
        keep(std::move(entry.second));
    keep(powerTable(study));
    keep(telecomTable(study));
    keep(constructionTable(study));
    keep(jointsTable(study));
    keep(faultCurvesTable(study));
    keep(faultLevelsTable(study));
    keep(givenCurvesTable(study));
    keep(infeedsTable(study));
    keep(equipmentTable(study));
    keep(typesTable(study));
    keep(limitsTable(study));
    if (ResultTable fittings = fittingsTable(study); !fittings.rows.empty())
        keep(std::move(fittings));
    keep(zonesFor(inputs, study, progress.part(0, 0.05)));
    // The design comes before the large tables, since it needs as much memory as they do.
    const std::vector<std::size_t> failing =
        inputs.has("MEASURES") ? std::vector<std::size_t>()
                               : failingLinesOf(study, assess(study, Depth::Verdicts, progress.part(0.05, 0.12)));
    const Progress designing = progress.part(0.12, 0.7);
    const Protection protection = designProtection(study, failing, costs, rules, designing);
    const Placings placings =
        placed.measures.empty() ? protection.placings() : reviewMeasures(study, placed.measures, designing);
    {
        const Assessment assessment = assess(study, Depth::Full, progress.part(0.7, 0.83));
        whole.caveats = assessmentCaveatsOf(study, assessment);
        whole.standing = whole.protectedStanding = standingOf(study, assessment);
        whole.openLines = openLinesOf(study, lineVerdictsOf(study, assessment));
        keepFindings(study, assessment, "");
        keep(sectionsTable(study, assessment, Depth::Full));
        keep(crossingsTable(study, assessment));
        keep(workingsTable(study, assessment));
        keep(stretchesTable(study, assessment, progress.part(0.83, 0.85)));
    }
    const Measures measures = measuresIn(placings);
    for (auto& entry : transmissionOfLines(inputs, placed, measures, progress.part(0.85, 0.85)))
        keep(std::move(entry.second));
    if (!measures.empty()) {
        const Study safer = withMeasures(study, measures);
        Assessment after = assess(safer, Depth::Findings, progress.part(0.85, 1));
        whole.protectedStanding = standingOf(safer, after);
        whole.openLinesWithMeasures = openLinesOf(safer, lineVerdictsOf(safer, after));
        keepFindings(safer, touchedPairs(std::move(after), study, measures), "_protected");
        keep(measuresTable(study, placings, costs));
        keep(measureExtentsTable(study, measures));
        keep(optionsTable(study, protection));
        keep(entriesTable(safer, protection));
    }
    for (const std::string& caveat : placed.measures.empty()
                                         ? caveatsOf(study, protection, costs, rules.practice)
                                         : breachesOf(study, placings, rules.practice, progress.nested()))
        whole.caveats.push_back(caveat);
    if (costs.usesPlaceholders(placed.measures, study))
        whole.caveats.push_back(placeholderCaveat());
    std::vector<RunEntry> results{
        {"result", "verdict", nameOf(verdictNames, whole.standing.verdict)},
        {"result", "protected_verdict", nameOf(verdictNames, whole.protectedStanding.verdict)}};
    for (const std::string& doubt : doubtWarningsOf(study))
        results.push_back({"caveat", "", doubt});
    for (const std::string& caveat : whole.caveats)
        results.push_back({"caveat", "", caveat});
    for (const Omission& omission : study.omissions)
        if (omission.isRemote || omission.isOutOfService)
            results.push_back({"caveat", "", omission.reason});
    for (const std::string& sentence : inventoryOf(study))
        results.push_back({"remark", "inventory", sentence});
    for (const auto& [parameter, account] : inputs.reading()->accounts())
        if (const std::string text = account->text(); !text.empty())
            results.push_back({"columns", parameter, text});
    for (const JointSummary& summary : summariesOf(study))
        results.push_back({"joints", "", summary.text});
    keep(runTable(inputs, placed, results));
    return whole;
}

} // namespace earthreturn
