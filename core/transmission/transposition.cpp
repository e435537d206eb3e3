#include "core/transmission/transposition.h"

#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr int mostCircuits = 20;
constexpr std::size_t mostSuspects = 20;

std::vector<Record> rowsFor(const TelecomCircuit& circuit, std::vector<Record> rows) {
    std::erase_if(rows, [&](const Record& row) { return row.has("line") && row.text("line") != circuit.name; });
    return rows;
}

Scheme readScheme(const std::vector<Record>& rows, const PoleLine& line) {
    std::vector<std::optional<TranspositionIndex>> given(line.pairs.size());
    for (const Record& row : rows) {
        auto& index =
            given[static_cast<std::size_t>(row.requiredNumber("circuit", {"", 1, static_cast<double>(given.size())})) -
                  1];
        if (index)
            throw InputError(message("%1: “%2” stands twice. Remove or rename one.", row.place(), row.text("circuit")));
        index = parseIndex(row.requiredText("index"), line.elements, row.place("index"));
    }
    Scheme scheme;
    for (const std::optional<TranspositionIndex> index : given) {
        if (!index)
            throw InputError(
                message("INDICES has no row for circuit %1. Add one, with 0 for no crossings.", scheme.size() + 1));
        scheme.push_back(*index);
    }
    return scheme;
}

/// Near-end crosstalk peaks sharply, so the sweep has steps of 1 kHz at most.
std::vector<double> sweepUpTo(double top) {
    std::vector<double> frequencies{referenceFrequency};
    const int steps = top > topOfVoiceBand ? static_cast<int>(std::ceil((top - topOfVoiceBand) / 1e3)) : 0;
    for (int k = 1; k <= steps; ++k)
        frequencies.push_back(std::round(topOfVoiceBand + (top - topOfVoiceBand) * k / steps));
    return frequencies;
}

} // namespace

double TranspositionPlan::margin() const {
    double least = infinity;
    for (const CrosstalkFinding& finding : findings)
        least = std::min(least, finding.margin());
    return least;
}

std::string obstacleToTransposition(const TelecomCircuit& circuit) {
    return circuit.lengths.empty() || circuit.mainPair().cable ? message("Only open-wire lines are transposed.")
                                                               : std::string();
}

TranspositionPlan planTransposition(const TelecomCircuit& circuit, const TranspositionRequest& request,
                                    const Study& study, const Climate& climate, const Progress& progress) {
    const std::vector<Record> indices = rowsFor(circuit, request.indices);
    std::vector<std::string> assumed{"pole head=typical"};
    const int steel = static_cast<int>(circuit.largest("steel", {"", 0, mostCircuits}).value_or(request.steelCircuits));
    const std::optional<double> stated = firstOf(circuit.largest("circuits", {"", 1, mostCircuits}), request.circuits);
    const int own = static_cast<int>(
        stated.value_or(indices.empty() ? typical::circuits : static_cast<double>(indices.size()) - steel));
    if (!stated && indices.empty())
        assumed.push_back(message("circuits=%1", own));
    checked(own + steel, {"", 2, mostCircuits}, circuit.giverOf("circuits").place("circuits"));

    TranspositionPlan plan;
    PoleLine& line = plan.line;
    line.pairs.assign(std::max(own, 0), circuit.mainPair());
    line.pairs.resize(own + steel, WirePairKind::named(study.catalogue, "Fe-4.0", circuit.mainPair().spacing, "steel"));
    const int nonFerrous = line.isSteel(0) ? 0 : own;
    plan.head = request.head == PoleHead::Auto
                    ? recommendHead(nonFerrous, own + steel - nonFerrous, request.bracketsSuit)
                    : request.head;
    const std::optional<double> height = circuit.fields.front().number("height_m", {"m", 1, 100});
    if (!height)
        assumed.push_back(message("height_m=%1", typical::aerialHeight));
    line.arrange(plan.head, height.value_or(typical::aerialHeight));
    line.cut(circuit.route.length(), request.sectionElements, request.elementLength);
    if (circuit.lengths.size() > 1)
        assumed.push_back("conductor=" + circuit.mainPair().name() + " throughout");

    const double top = circuit.topFrequency().value_or(request.topFrequency);
    const SchemeSearch search(line,
                              request.frequencies.empty() ? sweepUpTo(nonFerrous > 1 ? top : std::min(top, topOfSteel))
                                                          : request.frequencies,
                              climate, request.rules, request.poleError, *study.kernels, progress);
    if (!indices.empty())
        plan.existing = readScheme(indices, line);
    plan.scheme = !plan.existing ? search.design() : request.improves ? search.improve(*plan.existing) : *plan.existing;
    plan.findings = search.judge(plan.scheme);
    if (plan.findings.empty())
        throw InputError(message(
            "“%1” has no two circuits that carry these frequencies: steel ones end at %2 Hz. Add a lower frequency.",
            circuit.name, topOfSteel));
    if (const std::vector<Record> measurements = rowsFor(circuit, request.measurements); !measurements.empty()) {
        if (!plan.existing)
            throw InputError(
                message("MEASURED needs the indices that “%1” was built to. Give them in INDICES.", circuit.name));
        plan.suspects = findSuspects(line, *plan.existing, measurements, climate, *study.kernels, plan.soundMisfit);
        plan.suspects.resize(std::min(plan.suspects.size(), mostSuspects));
    }
    plan.assumed = joined(assumed, "; ");
    return plan;
}

} // namespace earthreturn
