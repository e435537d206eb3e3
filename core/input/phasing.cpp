#include "core/input/phasing.h"

namespace earthreturn {
namespace {

/// The positions among the tower's wires of one circuit's phases, in the order in which they are listed.
std::vector<std::size_t> positionsOf(const Tower& tower, int circuit) {
    std::vector<std::size_t> positions;
    for (std::size_t k = 0; k < tower.wires.size(); ++k)
        if (tower.circuitOf(k) == circuit)
            positions.push_back(k);
    return positions;
}

} // namespace

std::vector<std::array<WireRole, 3>> readPhases(const Record& record) {
    const std::string text = replaced(lowered(record.text("phases")), " ", "");
    std::vector<std::array<WireRole, 3>> circuits;
    if (text.empty() || isAmong(text, "1 2 3 6")) // some layers have a field of this name for the number of phases
        return circuits;
    for (const std::string& order : split(text, '/')) {
        if (order.size() != 3 || !std::is_permutation(order.begin(), order.end(), "abc"))
            throw InputError(
                message("%1: “%2” is no phasing. Give the letters a, b and c for each circuit, in the order "
                        "of the tower's positions, as in bca or abc/cba.",
                        record.place("phases"), record.text("phases")));
        std::transform(order.begin(), order.end(), circuits.emplace_back().begin(),
                       [](char letter) { return static_cast<WireRole>(letter - 'a'); });
    }
    return circuits;
}

Tower withPhases(const Tower& tower, const Record& record, bool isReversed) {
    const std::vector<std::array<WireRole, 3>> circuits = readPhases(record);
    if (tower.circuitCount() == 0)
        throw InputError(
            message("%1: “%2” has no three phases. Leave the field empty.", record.place("phases"), tower.name));
    if (std::ssize(circuits) != tower.circuitCount())
        throw InputError(
            message("%1: “%2” does not fit the tower “%3”. Give it in the form %4, or choose another tower.",
                    record.place("phases"), record.text("phases"), tower.name, phasesOn(tower)));
    Tower phased{tower.name, {}};
    for (int k = 0; k < tower.circuitCount(); ++k) {
        const int circuit = isReversed ? tower.circuitCount() - 1 - k : k; // so that the first stays on its side
        const std::vector<std::size_t> positions = positionsOf(tower, circuit);
        for (std::size_t position = 0; position < positions.size(); ++position)
            phased.wires.emplace_back(circuits[circuit][position], tower.wires[positions[position]].second);
    }
    std::copy_if(tower.wires.begin(), tower.wires.end(), std::back_inserter(phased.wires),
                 [](const auto& entry) { return entry.first > WireRole::PhaseC; });
    for (auto& entry : phased.wires)
        entry.second.x *= isReversed ? -1 : 1;
    return phased;
}

std::string phasesOn(const Tower& tower) {
    std::vector<std::string> circuits(tower.circuitCount());
    for (int circuit = 0; circuit < tower.circuitCount(); ++circuit)
        for (const std::size_t position : positionsOf(tower, circuit))
            circuits[circuit] += nameOf(wireRoleNames, tower.wires[position].first);
    return joined(circuits, "/");
}

} // namespace earthreturn
