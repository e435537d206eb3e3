#include "core/protection/burden.h"

#include "core/base/sorting.h"

#include <numeric>

namespace earthreturn {
namespace {

constexpr double finestStep = 25; // m between places
constexpr int mostBurdenSteps = 240;
constexpr double terminalGap = 10;     // m from a line's end to its transformer
constexpr double binSize = 10;         // m
constexpr float faintestFault = 0.15F; // of the limit

std::vector<double> partingPlacesOf(const Study& study, std::size_t line) {
    const double length = study.telecom[line].route.length();
    const double gap = std::min(terminalGap, length / 4);
    const int steps = std::min(static_cast<int>(length / finestStep), mostBurdenSteps);
    const std::vector<double> joints = study.telecomNetwork.nodeChainages(line);
    std::vector<double> places{0, gap};
    for (int k = 1; k < steps; ++k) {
        double place = 5 * std::round(length * k / steps / 5);
        if (std::any_of(joints.begin(), joints.end(), [&](double joint) { return std::abs(joint - place) < 5; }))
            place += terminalGap;
        if (place < length - gap - 5)
            places.push_back(place);
    }
    places.insert(places.end(), {length - gap, length});
    return places;
}

double faultLimitOf(const Pairing& pairing) {
    double limit = infinity;
    for (const Effect effect : {Effect::FaultEmf, Effect::FaultVoltage, Effect::TotalVoltage, Effect::Insulation})
        if (effect != Effect::Insulation || pairing.telecom.testVoltage)
            limit = std::min(limit, pairing.allowed(effect).value_or(infinity));
    return limit;
}

/// Reads each field at the places, and keeps of the faults only those that lead on one of a ladder of lengths.
class FieldCollector : public FieldListener {
public:
    explicit FieldCollector(const std::vector<double>& places)
        : noiseSquares(places.size() - 1), m_places(places), m_sums(places.size()) {
        const std::size_t last = places.size() - 1;
        for (std::size_t size = 1; size < 2 * last; size *= 2)
            for (std::size_t from = 0; from < last; from += (size + 1) / 2)
                m_leaders.push_back({from, std::min(last, from + size)});
    }

    void hear(const Pairing& pairing, Effect effect, const Single* sums, double weight) override {
        read(pairing, sums);
        if (effect == Effect::FaultEmf) {
            takeFault(pairing.source);
            return;
        }
        std::vector<double>& own = effect == Effect::Noise ? noiseSquares : loads[pairing.source];
        own.resize(m_places.size() - 1);
        for (std::size_t k = 0; k < own.size(); ++k) {
            const double amount = weight * magnitude(m_sums[k + 1] - m_sums[k]);
            own[k] = effect == Effect::Noise ? own[k] + square(amount) : std::max(own[k], amount);
        }
    }

    [[nodiscard]] std::vector<Burden::Fault> faults() const {
        std::vector<Burden::Fault> kept;
        std::set<const Burden::Fault*> seen{nullptr};
        for (const Leader& leader : m_leaders)
            if (seen.insert(leader.fault.get()).second)
                kept.push_back(*leader.fault);
        for (const auto& entry : m_worstOfEach)
            if (seen.insert(entry.second.fault.get()).second)
                kept.push_back(*entry.second.fault);
        return kept;
    }

    std::map<std::size_t, std::vector<double>> loads; // V in each step, by power line
    std::vector<double> noiseSquares;                 // in each step

private:
    struct Leader {
        std::size_t from = 0;
        std::size_t to = 0;
        float squared = 0;
        std::shared_ptr<const Burden::Fault> fault{};
    };

    void read(const Pairing& pairing, const Single* sums) {
        const std::vector<double>& cuts = pairing.strand().cuts;
        if (const std::tuple key(&pairing.encounter, pairing.source, cuts.size()); key != m_pairing) {
            m_pairing = key;
            m_perVolt = static_cast<float>(1 / faultLimitOf(pairing));
            m_shares.clear();
            for (const double place : m_places) {
                const std::size_t cell = intervalOf(cuts, place);
                m_shares.emplace_back(cell, (place - cuts[cell]) / (cuts[cell + 1] - cuts[cell]));
            }
        }
        for (std::size_t k = 0; k < m_sums.size(); ++k) {
            const auto [cell, share] = m_shares[k];
            m_sums[k] = sums[cell] + share * (sums[cell + 1] - sums[cell]);
        }
    }

    void takeFault(std::size_t power) {
        float farthest = 0;
        for (Single& sum : m_sums) {
            sum *= m_perVolt;
            farthest = std::max(farthest, std::norm(sum - m_sums.front()));
        }
        if (4 * farthest < faintestFault * faintestFault)
            return;
        std::shared_ptr<const Burden::Fault> fault;
        const auto offer = [&](Leader& leader, float squared) {
            if (squared <= 1.01F * leader.squared)
                return;
            if (!fault)
                fault = std::make_shared<const Burden::Fault>(Burden::Fault{power, m_sums});
            leader.squared = squared;
            leader.fault = fault;
        };
        for (Leader& leader : m_leaders)
            offer(leader, std::norm(m_sums[leader.to] - m_sums[leader.from]));
        if (farthest > 0.25F)
            offer(m_worstOfEach[power], farthest);
    }

    const std::vector<double>& m_places;
    std::vector<Single> m_sums; // of the field at hand
    std::tuple<const Encounter*, std::size_t, std::size_t> m_pairing{};
    std::vector<std::pair<std::size_t, float>> m_shares; // for each place, its cell and how far in it
    float m_perVolt = 0;
    std::vector<Leader> m_leaders;
    std::map<std::size_t, Leader> m_worstOfEach;
};

/// The running sums of `amounts`, scaled to end at `total`.
std::vector<double> runningSumsOf(const std::vector<double>& amounts, double total) {
    std::vector<double> sums(amounts.size() + 1);
    std::partial_sum(amounts.begin(), amounts.end(), sums.begin() + 1);
    const double factor = sums.back() > 0 ? total / sums.back() : 0;
    for (double& sum : sums)
        sum *= factor;
    return sums;
}

std::vector<Burden::Culprit> culpritsIn(const Trial::Outcome& outcome) {
    std::vector<Burden::Culprit> culprits;
    for (const PairResult& pair : outcome.pairs) {
        Burden::Culprit& own = culprits.emplace_back(Burden::Culprit{pair.power, 0, 0, {}});
        for (const Finding& finding : pair.findings) {
            if (isFaultEffect(finding.effect))
                own.faultRatio = std::max(own.faultRatio, finding.ratio.value_or(0));
            if (finding.effect == Effect::LoadEmf || finding.effect == Effect::Noise)
                own.loadRatio = std::max(own.loadRatio, finding.ratio.value_or(0));
            if (finding.effect == Effect::FaultEmf)
                own.via = finding.viaPower;
        }
    }
    sortStably(culprits.begin(), culprits.end(),
               [](const auto& a, const auto& b) { return a.faultRatio > b.faultRatio; });
    return culprits;
}

} // namespace

Burden::Burden(Trial& trial, const Measures& measures)
    : places(partingPlacesOf(trial.bench.study, trial.line)),
      potential(static_cast<std::size_t>(std::ceil(length() / binSize))) {
    const Study& study = trial.bench.study;
    for (const std::size_t line : trial.bench.inReach[trial.line])
        connected += study.telecom[line].route.length();
    FieldCollector fields(places);
    const Trial::Outcome outcome = trial.outcome(measures, OnAll, &fields);
    faults = fields.faults();
    converters = trial.converters();
    culprits = culpritsIn(outcome);
    ratio = outcome.highest();
    isNoisy = outcome.highest(isInterference) > 1;
    if (!culprits.empty()) {
        const PowerLine power = protectedPower(study, culprits.front().power, measures);
        seconds = power.clearingTime;
        frequency = power.frequency;
        volts = study.limits.allowed(Effect::FaultVoltage, seconds).value_or(1);
    }
    std::vector<double> amounts(last());
    for (const auto& entry : fields.loads)
        std::transform(amounts.begin(), amounts.end(), entry.second.begin(), amounts.begin(), std::plus());
    steady = runningSumsOf(
        amounts, outcome.highest([](Effect own) { return own == Effect::LoadEmf || own == Effect::LoadVoltage; }));
    std::transform(fields.noiseSquares.begin(), fields.noiseSquares.end(), amounts.begin(),
                   [](double squared) { return std::sqrt(squared); });
    noise = runningSumsOf(amounts, outcome.highest([](Effect own) { return own == Effect::Noise; }));

    const Trial::Outcome soil = trial.potentials(measures);
    for (const Finding* finding : soil.findings()) {
        if (!(finding->ratio > 0.02))
            continue;
        const std::vector<double> peaks = finding->profile.peaksIn(length(), potential.size());
        for (std::size_t bin = 0; bin < peaks.size(); ++bin)
            potential[bin] = std::max(potential[bin], peaks[bin] / *finding->allowed);
    }
}

void Burden::addNearby(double share) {
    std::vector<double> amounts(last());
    for (std::size_t k = 0; k < amounts.size(); ++k)
        amounts[k] = (places[k + 1] - places[k]) * (1e-9 + square(potential[binAt((places[k] + places[k + 1]) / 2)]));
    const std::vector<double> sums = runningSumsOf(amounts, share);
    std::transform(steady.begin(), steady.end(), sums.begin(), steady.begin(), std::plus());
}

Spans::Spans(const Burden& burden) : m_count(burden.places.size()), m_ratios(m_count * m_count) {
    const auto count = static_cast<Index>(m_count);
    for (const Burden::Fault& fault : burden.faults) {
        const Eigen::Map<const Eigen::ArrayXcf> sums(fault.sums.data(), count);
        const Eigen::ArrayXf real = sums.real();
        const Eigen::ArrayXf imaginary = sums.imag();
        for (Index from = 0; from < count; ++from) {
            Eigen::Map<Eigen::ArrayXf> row(&m_ratios[from * count + from], count - from);
            row = row.max((real.tail(count - from) - real[from]).square() +
                          (imaginary.tail(count - from) - imaginary[from]).square());
        }
    }
    // With the start earthed the voltage may peak anywhere up to the end, and likewise the other way.
    std::vector<float> fromEnd(m_count);
    for (std::size_t from = m_count; from-- > 0;) {
        float fromStart = 0;
        for (std::size_t to = from; to < m_count; ++to) {
            float& own = m_ratios[from * m_count + to];
            fromStart = std::max(fromStart, own);
            fromEnd[to] = std::max(fromEnd[to], own);
            own = std::sqrt(std::max(fromStart, fromEnd[to]));
        }
    }
}

} // namespace earthreturn
