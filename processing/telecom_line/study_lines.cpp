#include "processing/telecom_line/study_lines.h"

#include "core/input/telecom_lines.h"
#include "core/protection/service.h"
#include "processing/results/selection.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {

namespace {

const std::vector<double>& voiceBand() {
    static const std::vector<double> frequencies{300, 500, 800, 1200, 1600, 2000, 2400, 2800, 3100, 3400};
    return frequencies;
}

bool states(const TelecomCircuit& circuit, const char* field) {
    const Record& giver = circuit.giverOf(field);
    return giver.has(field) && keyword(giver.text(field)) != "none";
}

} // namespace

StudyTables transmissionOfLines(const Inputs& inputs, const PlacedStudy& placed, const Measures& measures,
                                const Progress& progress) {
    const Circuits all = readCircuits(inputs, placed); // in the order of the study's lines
    Circuits chosen;
    std::vector<Measures> onChosen;
    for (std::size_t line = 0; line < all.size(); ++line) {
        Measures own;
        std::copy_if(measures.begin(), measures.end(), std::back_inserter(own),
                     [&](const Measure& measure) { return measure.line == line && changesTransmission(measure.kind); });
        if ((states(all[line], "conductor") && !placed.study.telecom[line].isMetalwork()) ||
            std::any_of(own.begin(), own.end(), [](const Measure& measure) { return !replacesLine(measure.kind); })) {
            chosen.push_back(all[line]);
            onChosen.push_back(std::move(own));
        }
    }
    StudyTables tables = transmissionTables(chosen, voiceBand(), {}, placed.study, progress, onChosen);
    std::erase_if(tables, [](const auto& entry) { return entry.second.rows.empty(); });
    return tables;
}

StudyTables engineerLines(const Inputs& inputs, PlacedStudy& placed, const Progress& progress) {
    const Circuits circuits = readCircuits(inputs, placed);
    const auto thoseWith = [&](const char* field) {
        Circuits chosen;
        std::copy_if(circuits.begin(), circuits.end(), std::back_inserter(chosen),
                     [&](const TelecomCircuit& own) { return states(own, field); });
        return chosen;
    };
    Study& study = placed.study;
    StudyTables tables = loadingTables(thoseWith("loading"), {}, voiceBand(), {}, study, progress.part(0, 0.5));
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
