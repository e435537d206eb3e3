#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

TranspositionRequest readRequest(const Inputs& inputs) {
    const auto count = [&](const char* key, double lowest, double highest) {
        return static_cast<int>(inputs.number(key, {"", lowest, highest}).value());
    };
    TranspositionRequest request;
    if (inputs.has("CIRCUITS"))
        request.circuits = count("CIRCUITS", 1, 20);
    request.steelCircuits = count("STEEL_CIRCUITS", 0, 20);
    request.head = inputs.choice<PoleHead>("POLE_HEAD", poleHeadNames);
    request.bracketsSuit = !inputs.flag("NO_BRACKETS");
    request.topFrequency = inputs.number("TOP_FREQUENCY", {"Hz", 800, transmissionRange.highest}).value();
    request.frequencies = inputs.numbers("FREQUENCIES", {"Hz", 10, transmissionRange.highest});
    request.sectionElements = count("ELEMENTS", 2, 256);
    if (!std::has_single_bit(request.sectionElements))
        throw InputError(message("ELEMENTS must be a power of two. Use %1.", std::bit_floor(request.sectionElements)));
    request.elementLength = inputs.number("ELEMENT_LENGTH", {"m", 20, 1000}).value();
    request.poleError = inputs.number("POLE_ERROR", {"m", 0, 50}).value();
    request.rules = {count("REPEATER_SECTIONS", 1, 200),
                     inputs.choice<FrequencyPlan>("FREQUENCY_PLAN", frequencyPlanNames),
                     inputs.number("COPPER_LEVEL", {"Np", -5, 5}).value()};
    request.indices = inputs.records("INDICES", {"circuit", "index"});
    request.improves = inputs.flag("IMPROVE");
    request.measurements = inputs.records("MEASURED", {"disturbing", "disturbed", "freq_hz", "near_np"});
    return request;
}

class TranspositionAlgorithm : public AlgorithmOf<TranspositionAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"transposition", Group::TelecomLine, message("Design transposition"),
                message("Recommends the pole head, cuts an open-wire route into transposition sections, and finds "
                        "indices that meet the crosstalk limits, or judges and improves your own. From measured "
                        "crosstalk it ranks the poles where a crossing may be missed or wrong.")};
    }

    void declare(Form& form) const override {
        const TranspositionRequest usual;
        addCircuits(form);
        form.addNumber("CIRCUITS", message("Circuits of the line's own conductor"), Need::Optional);
        form.addNumber("STEEL_CIRCUITS", message("Further circuits of steel"), Need::Optional, usual.steelCircuits);
        form.addNumber("TOP_FREQUENCY", message("Highest frequency (Hz)"), Need::Optional, usual.topFrequency);
        form.addNumber("REPEATER_SECTIONS", message("Repeater sections of the whole connection"), Need::Optional,
                       usual.rules.repeaterSections);
        form.addTable("INDICES", message("Own indices (circuit, index)"), Need::Optional);
        form.add(
            new QgsProcessingParameterBoolean("IMPROVE", ui("Search for the fewest changes to own indices"), false),
            Need::Optional);
        form.addTable("MEASURED", message("Measured crosstalk (disturbing, disturbed, freq_hz, near_np)"),
                      Need::Optional);
        form.addText("FREQUENCIES", message("Frequencies in place of a sweep (Hz)"), Need::Advanced);
        form.addChoice("POLE_HEAD", message("Pole head"), {poleHeadNames.begin(), poleHeadNames.end()}, Need::Advanced);
        form.add(new QgsProcessingParameterBoolean("NO_BRACKETS", ui("Concrete poles, or heavy ice"), false),
                 Need::Advanced);
        form.addChoice("FREQUENCY_PLAN", message("Frequency plans of neighbouring systems"),
                       {frequencyPlanNames.begin(), frequencyPlanNames.end()}, Need::Advanced);
        form.addNumber("COPPER_LEVEL", message("Level of copper circuits above steel ones (Np)"), Need::Advanced,
                       usual.rules.copperLevel);
        form.addNumber("ELEMENTS", message("Elements in a section, at most"), Need::Advanced, usual.sectionElements);
        form.addNumber("ELEMENT_LENGTH", message("Length of an element, at most (m)"), Need::Advanced,
                       usual.elementLength);
        form.addNumber("POLE_ERROR", message("Error in a pole's place (m rms; the default is typical)"), Need::Advanced,
                       usual.poleError);
        form.addResult("OUTPUT", "transposition", compat::lineSource);
        form.addResult("SCHEME", "scheme", compat::tableSource);
        form.addResult("CROSSTALK", "crosstalk", compat::tableSource);
        form.addResult("POLES", "poles", compat::pointSource);
        form.addResult("SUSPECTS", "suspects", compat::pointSource, Need::Advanced);
    }

    void compute(Job& job) const override {
        const TranspositionRequest request = readRequest(job.inputs);
        const PlacedStudy placed = job.readStudy();
        const Circuits circuits = readCircuits(job.inputs, placed);
        checkLineNames(request.indices, circuits);
        checkLineNames(request.measurements, circuits);
        job.offerAll(transpositionTables(circuits, request, readClimate(job.inputs), placed.study, job.progress),
                     &placed);
    }
};

} // namespace

QgsProcessingAlgorithm* newTransposition() {
    return new TranspositionAlgorithm;
}

} // namespace earthreturn
