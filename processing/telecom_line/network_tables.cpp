#include "processing/telecom_line/line_tables.h"

namespace earthreturn {

StudyTables networkTables(const Record& request, std::vector<double> frequencies, const Climate& climate,
                          const Catalogue& catalogue) {
    const Equipment network = designNetwork(request, catalogue, climate);
    if (frequencies.empty()) {
        const double low = request.number("freq1_hz", {"Hz"}).value_or(referenceFrequency) / 4;
        const double high = request.number("freq2_hz", {"Hz"}).value_or(4 * low) * 2;
        for (int k = 0; k <= 60; ++k)
            frequencies.push_back(low * std::pow(high / low, k / 60.0));
    }
    const auto loss = [&](double frequency) {
        return network.at(frequency).operatingLoss(network.inputImpedance, network.outputImpedance);
    };
    const auto input = [&](double frequency) { return network.at(frequency).inputImpedance(network.outputImpedance); };
    const auto kind = [&](const auto&) { return keyword(request.text("kind")); };
    return tablesOf(
        {TableOf<Component>("components")
             .field("kind", kind)
             .field("component", &Component::name)
             .field("from_node", &Component::from)
             .field("to_node", &Component::to)
             .field("value",
                    [](const Component& part) {
                        return part.value * (part.kind == 'L' ? 1e3 : part.kind == 'C' ? 1e9 : 1);
                    })
             .field("unit",
                    [](const Component& part) {
                        return part.kind == 'L' ? "mH" : part.kind == 'C' ? "nF" : part.kind == 'R' ? "Ω" : "";
                    })
             .filledWith(network.components),
         TableOf<double>("response")
             .field("kind", kind)
             .field("freq_hz", std::identity())
             .field("loss_np", loss)
             .field("loss_db", [&](double frequency) { return decibelsPerNeper * loss(frequency); })
             .field("zin_ohm", [&](double frequency) { return std::abs(input(frequency)); })
             .field("zin_deg", [&](double frequency) { return degreesOf(input(frequency)); })
             .filledWith(frequencies)});
}

} // namespace earthreturn
