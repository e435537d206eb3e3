#include "core/model/typical.h"
#include "processing/algorithms/algorithm.h"
#include "processing/algorithms/algorithms.h"
#include "processing/algorithms/shared_parameters.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

class NetworkAlgorithm : public AlgorithmOf<NetworkAlgorithm> {
    [[nodiscard]] Description describe() const override {
        return {"network", Group::TelecomLine, message("Design a network"),
                message("Gives the components and the response of an attenuator, a constant-k or m-derived filter, an "
                        "equaliser for a line, an artificial line or a transformer. To insert one in a line, put the "
                        "same values in the fields of an equipment layer.")};
    }

    void declare(Form& form) const override {
        form.addChoice("KIND", message("Kind"), {networkKindNames.begin(), networkKindNames.end()}, Need::Required);
        form.addNumber("IMPEDANCE", message("Impedance (Ω)"), Need::Optional, 600);
        form.addNumber("IMPEDANCE2", message("Impedance at the output, where it differs (Ω)"), Need::Optional);
        form.addText("FREQUENCIES", message("Cut-off, or the edges of the band (Hz), as 300,3400"), Need::Optional);
        form.addNumber("LOSS", message("Loss of a pad, or of a transformer at its band's edges (dB)"), Need::Optional);
        form.addNumber("M", message("m of a filter (1 is constant-k)"), Need::Optional);
        form.addText("CONDUCTOR", message("Wire or cable of the line to level or imitate"), Need::Optional);
        form.addNumber("LENGTH", message("Length of that line (km)"), Need::Optional);
        form.addNumber("SPACING", message("Wire spacing where a line gives none (m)"), Need::Advanced,
                       typical::wireSpacing);
        form.addText("RESPONSE_AT", message("Frequencies in place of a sweep (Hz)"), Need::Advanced);
        addClimate(form);
        form.addResult("OUTPUT", "components", compat::tableSource);
        form.addResult("RESPONSE", "response", compat::tableSource);
    }

    void compute(Job& job) const override {
        const Inputs& inputs = job.inputs;
        Record request(message("The network"));
        for (const auto& [key, field] : {std::pair{"KIND", "kind"},
                                         {"IMPEDANCE", "impedance"},
                                         {"IMPEDANCE2", "impedance2"},
                                         {"LOSS", "loss_db"},
                                         {"M", "m"},
                                         {"CONDUCTOR", "conductor"},
                                         {"LENGTH", "length_km"},
                                         {"SPACING", "spacing_m"}})
            request.set({field, {}}, key, inputs.text(key));
        const std::vector<std::string> edges = inputs.words("FREQUENCIES");
        if (edges.size() > 2)
            throw InputError(message("FREQUENCIES takes one or two here. Give those of the response in RESPONSE_AT."));
        for (std::size_t k = 0; k < 2; ++k)
            request.set({message("freq%1_hz", k + 1), {}}, "FREQUENCIES", k < edges.size() ? edges[k] : "");
        Catalogue catalogue = Catalogue::builtIn();
        catalogue.extend(inputs.sheets("CATALOGUE"));
        job.offerAll(
            networkTables(request, inputs.numbers("RESPONSE_AT", transmissionRange), readClimate(inputs), catalogue),
            nullptr);
    }
};

} // namespace

QgsProcessingAlgorithm* newNetwork() {
    return new NetworkAlgorithm;
}

} // namespace earthreturn
