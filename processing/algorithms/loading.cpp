#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

class LoadingAlgorithm : public AlgorithmOf<LoadingAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"loading", Group::TelecomLine, message("Design cable loading"),
                message("Chooses a loading system and places its coils, with half sections at the ends and "
                        "building-out capacitors. It compares the loaded with the unloaded line, and finds the splices "
                        "and capacitors that balance a section from measured unbalances.")};
    }

    void declare(Form& form) const override {
        addCircuits(form);
        form.addText("SYSTEM", message("Loading system, as H88, or auto"), Need::Optional, "auto");
        form.addText("FREQUENCIES", message("Frequencies (Hz), as 800,30000"), Need::Required,
                     "300,800,1600,2400,3400");
        form.addLayer("SITES", message("Manholes or poles"), compat::pointSource, Need::Optional);
        form.addTable("UNBALANCES", message("Measured unbalances in pF (section, quad, k1, k2, k3)"), Need::Optional);
        addBudget(form);
        form.addResult("OUTPUT", "loading", compat::tableSource);
        form.addResult("COILS", "coils", compat::pointSource);
        form.addResult("BALANCING", "balancing", compat::tableSource, Need::Advanced);
    }

    void compute(Job& job) const override {
        const Inputs& inputs = job.inputs;
        const PlacedStudy placed = job.readStudy();
        LoadingRequest request{inputs.text("SYSTEM"), referenceFrequency};
        for (const Feature& site :
             inputs.has("SITES") ? inPlane(inputs.layer("SITES")->points(), *placed.plane) : std::vector<Feature>())
            request.sites.push_back(site.parts.front().front());
        StudyTables tables =
            loadingTables(readCircuits(inputs, placed), request, inputs.numbers("FREQUENCIES", transmissionRange),
                          readClimate(inputs), placed.study, job.progress);
        tables["balancing"] = balancingTable(readUnbalances(inputs.records("UNBALANCES", {"k1"})));
        job.offerAll(tables, &placed);
    }
};

} // namespace

QgsProcessingAlgorithm* newLoading() {
    return new LoadingAlgorithm;
}

} // namespace earthreturn
