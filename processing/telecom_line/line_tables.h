#pragma once
#include "core/transmission/balancing.h"
#include "core/transmission/loading.h"
#include "core/transmission/transposition.h"
#include "processing/language.h"
#include "processing/layers/study_reader.h"
#include "processing/results/result_table.h"

namespace earthreturn {

using Circuits = std::vector<TelecomCircuit>;

/// From WEATHER and TEMPERATURE.
[[nodiscard]] Climate readClimate(const Inputs& inputs);
/// The telecom lines with their EQUIPMENT.
[[nodiscard]] Circuits readCircuits(const Inputs& inputs, const PlacedStudy& placed);
/// Throws InputError where a row's `line` is none of the circuits.
void checkLineNames(const std::vector<Record>& rows, const Circuits& circuits);

// Each calculates, and returns its tables in the study's plane. A line that it does not apply to gets a row with the
// reason.

/// "transmission", "junctions" and "repeaters". A line with the field `loading` is taken as loaded.
/// `measures` is empty, or has those on each circuit.
[[nodiscard]] StudyTables transmissionTables(const Circuits& circuits, const std::vector<double>& frequencies,
                                             const Climate& climate, const Study& study, const Progress& progress,
                                             const std::vector<Measures>& measures = {});
/// "loading" and "coils".
[[nodiscard]] StudyTables loadingTables(const Circuits& circuits, const LoadingRequest& request,
                                        const std::vector<double>& frequencies, const Climate& climate,
                                        const Study& study, const Progress& progress);
/// "transposition", "scheme", "crosstalk", "poles" and "suspects".
[[nodiscard]] StudyTables transpositionTables(const Circuits& circuits, const TranspositionRequest& request,
                                              const Climate& climate, const Study& study, const Progress& progress);
/// "components" and "response". Without frequencies, a sweep around those of the request.
[[nodiscard]] StudyTables networkTables(const Record& request, std::vector<double> frequencies, const Climate& climate,
                                        const Catalogue& catalogue);
[[nodiscard]] ResultTable balancingTable(const std::vector<QuadSection>& sections);

[[nodiscard]] inline StudyTables tablesOf(const std::vector<ResultTable>& tables) {
    StudyTables named;
    for (const ResultTable& table : tables)
        named[table.name] = table;
    return named;
}

/// The usual first field: `Row` has the member `circuit`.
template <typename Row>
[[nodiscard]] TableOf<Row> circuitTable(const char* name) {
    return TableOf<Row>(name).field("telecom", [](const Row& row) { return row.circuit->name; });
}

/// A getter for rows that may have no result: `Row` has the pointer or optional `result`.
template <typename Get>
[[nodiscard]] auto ifCalculated(Get get) {
    return [get](const auto& row) {
        using Value = decltype(std::optional(get(row, *row.result)));
        return row.result ? Value(get(row, *row.result)) : Value();
    };
}

[[nodiscard]] inline double degreesOf(Complex value) {
    return std::arg(value) * 180 / pi;
}

} // namespace earthreturn
