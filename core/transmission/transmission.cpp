#include "core/transmission/transmission.h"

#include <utility>

namespace earthreturn {
namespace {

constexpr int mostRepeaters = 400;

/// A length of one kind of pair, or an insert, at one frequency.
struct LineStage {
    double from;
    double to;
    std::string name;
    LineConstants constants{};
    std::optional<TwoPort> insert{};

    [[nodiscard]] TwoPort whole() const { return insert ? *insert : constants.over(to - from); }
};
using Stages = std::vector<LineStage>;

Stages stagesOf(const TelecomCircuit& circuit, double frequency, const Climate& climate) {
    Stages stages;
    auto insert = circuit.inserts.begin();
    for (const TelecomCircuit::Length& length : circuit.lengths) {
        const LineConstants constants = length.pair.at(frequency, climate);
        double from = length.from;
        for (; insert != circuit.inserts.end() && insert->chainage <= length.to; ++insert) {
            if (insert->chainage > from)
                stages.push_back(
                    {std::exchange(from, insert->chainage), insert->chainage, length.pair.name(), constants});
            stages.push_back({from, from, insert->name, {}, insert->network.at(frequency)});
        }
        if (length.to > from)
            stages.push_back({from, length.to, length.pair.name(), constants});
    }
    return stages;
}

double lossBetween(const Stages& stages, double from, double to, const std::set<double>& terminations) {
    TwoPort chain;
    for (const LineStage& stage : stages) {
        if (stage.insert && stage.from >= from && (stage.from < to || to == stages.back().to))
            chain = chain * *stage.insert;
        else if (const double length = std::min(to, stage.to) - std::max(from, stage.from); length > 0)
            chain = chain * stage.constants.over(length);
    }
    double worst = -infinity;
    for (const double termination : terminations)
        worst = std::max(chain.operatingLoss(termination, termination), worst);
    return worst;
}

} // namespace

Transmission transmit(const TelecomCircuit& circuit, double frequency, const Climate& climate) {
    const Stages stages = stagesOf(circuit, frequency, climate);
    std::vector<Complex> ahead(stages.size() + 1, circuit.termination());
    for (std::size_t k = stages.size(); k-- > 0;)
        ahead[k] = stages[k].whole().inputImpedance(ahead[k + 1]);
    Transmission result{frequency,
                        circuit.mainPair().at(frequency, climate),
                        lossBetween(stages, 0, circuit.route.length(), circuit.terminations),
                        ahead.front(),
                        {}};
    Complex behind = circuit.termination();
    for (std::size_t k = 0; k <= stages.size(); ++k) {
        const bool atEnd = k == stages.size();
        result.junctions.push_back({atEnd ? circuit.route.length() : stages[k].from,
                                    atEnd ? "termination" : stages[k].name,
                                    magnitude((ahead[k] - behind) / (ahead[k] + behind))});
        if (!atEnd) {
            const TwoPort own = stages[k].whole();
            behind = TwoPort{own.d, own.b, own.c, own.a}.inputImpedance(behind);
        }
    }
    return result;
}

std::optional<double> loopResistance(const TelecomCircuit& circuit, const Climate& climate) {
    double resistance = 0;
    for (const LineStage& stage : stagesOf(circuit, 0, climate)) {
        if (stage.insert && stage.insert->operatingLoss(circuit.termination(), circuit.termination()) > 6)
            return std::nullopt;
        resistance += stage.insert ? stage.insert->inputImpedance(0).real()
                                   : stage.constants.series.real() * (stage.to - stage.from);
    }
    return resistance;
}

bool keepsLoopLimit(const TelecomCircuit& circuit, const Climate& climate) {
    return !circuit.loopLimit || loopResistance(circuit, climate).value_or(infinity) <= *circuit.loopLimit;
}

std::string lightestConductor(const TelecomCircuit& circuit, const std::vector<double>& frequencies,
                              const Climate& climate, const Catalogue& catalogue) {
    const WirePairKind& main = circuit.mainPair();
    std::multimap<double, WirePairKind> byWeight;
    for (const std::string& name : main.cable ? catalogue.cables.names() : catalogue.conductors.names()) {
        if (main.cable ? catalogue.cables.find(name)->forPower : catalogue.conductors.find(name)->mass <= 0)
            continue;
        const WirePairKind pair = WirePairKind::named(catalogue, name, main.spacing, name);
        const bool sameFamily = name.starts_with(main.name().substr(0, main.name().rfind('-'))); // wins a tie
        byWeight.emplace(main.cable ? pair.wire.radius * (sameFamily ? 0.999 : 1) : pair.wire.mass, pair);
    }
    for (const auto& [weight, pair] : byWeight) {
        TelecomCircuit other = circuit;
        for (TelecomCircuit::Length& length : other.lengths)
            if (length.pair.name() == main.name())
                length.pair = pair;
        const auto meets = [&](double frequency) { return transmit(other, frequency, climate).loss <= circuit.budget; };
        if (keepsLoopLimit(other, climate) && std::all_of(frequencies.begin(), frequencies.end(), meets))
            return pair.name();
    }
    return {};
}

std::optional<std::vector<double>> repeaterSites(const TelecomCircuit& circuit, const std::vector<double>& frequencies,
                                                 const Climate& climate) {
    std::vector<Stages> byFrequency;
    byFrequency.reserve(frequencies.size());
    for (const double frequency : frequencies)
        byFrequency.push_back(stagesOf(circuit, frequency, climate));
    const double length = circuit.route.length();
    // Each part as long as `allowed` lets it be.
    const auto sitesFor = [&](double allowed) -> std::optional<std::vector<double>> {
        const auto meets = [&](double from, double to) {
            return std::all_of(byFrequency.begin(), byFrequency.end(), [&](const Stages& stages) {
                return lossBetween(stages, from, to, circuit.terminations) <= allowed;
            });
        };
        std::vector<double> sites;
        for (double from = 0; !meets(from, length); sites.push_back(from)) {
            const double start = from;
            for (double failing = length; failing - from > 1;)
                (meets(start, (from + failing) / 2) ? from : failing) = (from + failing) / 2;
            if (from < start + 1 || std::ssize(sites) >= mostRepeaters)
                return std::nullopt;
        }
        return sites;
    };
    std::optional<std::vector<double>> sites = sitesFor(circuit.budget);
    // The lowest attenuation that needs no more of them shares the line out evenly.
    for (double tight = 0, loose = circuit.budget;
         sites && !sites->empty() && loose - tight > 0.002 * circuit.budget;) {
        const auto even = sitesFor((tight + loose) / 2);
        const bool asFew = even && even->size() <= sites->size();
        (asFew ? loose : tight) = (tight + loose) / 2;
        sites = asFew ? even : sites;
    }
    return sites;
}

} // namespace earthreturn
