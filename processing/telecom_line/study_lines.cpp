#include "processing/telecom_line/study_lines.h"

#include "core/study/telecom_lines.h"
#include "processing/results/selection.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {

StudyTables engineerLines(const Inputs& inputs, PlacedStudy& placed, const Progress& progress) {
    const Circuits circuits = readCircuits(inputs, placed);
    const auto thoseWith = [&](const char* field) {
        Circuits chosen;
        std::copy_if(circuits.begin(), circuits.end(), std::back_inserter(chosen), [&](const TelecomCircuit& own) {
            return own.fields.has(field) && keyword(own.fields.text(field)) != "none";
        });
        return chosen;
    };
    const std::vector<double> voiceBand{300, 500, 800, 1200, 1600, 2000, 2400, 2800, 3100, 3400};
    Study& study = placed.study;
    StudyTables tables = transmissionTables(thoseWith("conductor"), voiceBand, {}, study, progress.part(0, 0.3));
    tables.merge(loadingTables(thoseWith("loading"), {}, voiceBand, {}, study, progress.part(0.3, 0.5)));
    tables.merge(transpositionTables(thoseWith("circuits"), {}, {}, study, progress.part(0.5, 1)));
    for (const Feature& item :
         inputs.layer("EQUIPMENT") ? inputs.layer("EQUIPMENT")->shapes() : std::vector<Feature>()) {
        if (item.attributes.has("measure"))
            continue;
        const ResultTable parts =
            networkTables(item.attributes, {referenceFrequency}, {}, study.catalogue).at("components");
        if (const auto [all, isFirst] = tables.try_emplace("components", parts); !isFirst)
            all->second.rows.insert(all->second.rows.end(), parts.rows.begin(), parts.rows.end());
    }
    for (const RowView& row : Selection(tables, "transposition"))
        for (TelecomLine& line : study.telecom)
            if (row.has("untrans_m") && row["telecom_id"] == Cell(line.featureIds.front()))
                takeUntransposed(line, row.number("untrans_m"));
    std::erase_if(tables, [](const auto& entry) { return entry.second.rows.empty(); });
    return tables;
}

} // namespace earthreturn
