#include "core/transmission/balancing.h"

#include "core/base/sorting.h"

#include <algorithm>

namespace earthreturn {
namespace {

constexpr std::size_t beamWidth = 4096;
constexpr std::size_t mostLengths = 60;

/// One of eight ways to lay a length. Bit 0 crosses the first circuit, bit 1 the second, and bit 2 swaps the pairs.
int wireOf(int way, int circuitWire) {
    return (circuitWire ^ (way >> (circuitWire / 2) & 1)) ^ (way >> 1 & 2);
}

Unbalance seenBy(int way, const Unbalance& own) {
    const double first = (way & 1) != 0 ? -1 : 1;
    const double second = (way & 2) != 0 ? -1 : 1;
    const bool swapped = (way & 4) != 0;
    return {first * second * own[0], first * own[swapped ? 2 : 1], second * own[swapped ? 1 : 2]};
}

Unbalance plus(const Unbalance& a, const Unbalance& b) {
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}

} // namespace

std::vector<QuadSection> readUnbalances(const std::vector<Record>& rows) {
    constexpr Range range{"pF", -1e5, 1e5};
    std::vector<QuadSection> sections;
    for (const Record& row : rows) {
        const std::string name = row.text("section") + (row.has("quad") ? " / " + row.text("quad") : "");
        const auto found =
            std::find_if(sections.begin(), sections.end(), [&](const QuadSection& own) { return own.name == name; });
        QuadSection& section = found == sections.end() ? sections.emplace_back(QuadSection{name, {}}) : *found;
        section.lengths.push_back({row.requiredNumber("k1", range), row.number("k2", range).value_or(0),
                                   row.number("k3", range).value_or(0)});
        if (section.lengths.size() > mostLengths)
            throw InputError(message("%1: a section has over %2 lengths. Part them with the columns section and quad.",
                                     row.place(), mostLengths));
    }
    return sections;
}

Balancing balance(const QuadSection& section) {
    struct Partial {
        Unbalance sum;
        std::string ways;
    };
    const auto size = [](const Partial& own) { return square(own.sum[0]) + square(own.sum[1]) + square(own.sum[2]); };
    Balancing result{{}, section.lengths.front()};
    std::vector<Partial> beam{{section.lengths.front(), std::string(1, '\0')}};
    for (std::size_t k = 1; k < section.lengths.size(); ++k) {
        result.straight = plus(result.straight, section.lengths[k]);
        std::vector<Partial> longer;
        for (const Partial& partial : beam)
            for (char way = 0; way < 8; ++way)
                longer.push_back({plus(partial.sum, seenBy(way, section.lengths[k])), partial.ways + way});
        sortStably(longer.begin(), longer.end(), [&](const Partial& a, const Partial& b) { return size(a) < size(b); });
        longer.resize(std::min(longer.size(), beamWidth));
        beam = std::move(longer);
    }
    const std::string& ways = beam.front().ways;
    for (std::size_t k = 1; k < ways.size(); ++k) {
        result.splices.emplace_back();
        for (int wire = 0; wire < 4; ++wire)
            result.splices.back()[wireOf(ways[k - 1], wire)] = 1 + wireOf(ways[k], wire);
    }
    const auto [k1, k2, k3] = result.residual = beam.front().sum;
    result.capacitors = {-(k1 + k2 + k3) / 4, (k1 - k2 + k3) / 4, (k1 + k2 - k3) / 4, (k2 + k3 - k1) / 4};
    const double lowest = *std::min_element(result.capacitors.begin(), result.capacitors.end());
    for (double& capacitor : result.capacitors)
        capacitor -= lowest;
    return result;
}

} // namespace earthreturn
