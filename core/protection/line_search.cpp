#include "core/protection/line_search.h"

#include "core/protection/corrections.h"
#include "core/protection/metalwork_search.h"
#include "core/protection/quieting.h"

#include <utility>

namespace earthreturn {
namespace {

constexpr double usualRounds = 30;    // several times what a search takes
constexpr int mostRefinements = 2;    // plans that are solved after the first one that passes
constexpr double worthSolving = 0.97; // of the best cost so far
constexpr double usefulLeft = 2;      // no correction makes a remedy pass that is estimated above it

bool isElectric(Effect effect) {
    return effect == Effect::BodyCurrent || effect == Effect::AcousticShock;
}

int transformersFor(const Means& means, const LineService& service) {
    return means.costs.allows(MeasureKind::IsolatingTransformer) && means.telecom().route.length() > 20
               ? service.mostTransformers()
               : 0;
}

class LineSearch {
public:
    LineSearch(Trial& trial, const Means& means, const Measures& others, const Neighbourhood& neighbours,
               Burden& burden)
        : m_trial(trial), m_means(means), m_others(others), m_neighbours(neighbours), m_burden(burden),
          m_service(means.study, means.line, means.practice), m_quieting(means, m_service),
          m_corrections(burden, neighbours.margin),
          m_isNoisy(burden.noise.back() > neighbours.noiseShare || burden.isNoisy) {
        m_parting.emplace(means, burden, usefulLeft);
        Demands& demands = m_corrections.demands;
        demands.transformers = transformersFor(means, m_service);
        demands.partedEnds = neighbours.partedEnds;
        if (m_isNoisy && burden.noise.back() * m_quieting.gain() > noiseTarget())
            demands.noise = noiseTarget() / m_quieting.gain();
    }

    LinePlan run(double effort) {
        const Measures whole{{MeasureKind::MetalFreeCable, m_means.line, 0, m_burden.length()}};
        m_best = m_means.costs.allows(MeasureKind::MetalFreeCable) ? planOf(whole, 0) : planOf({}, m_burden.ratio);
        double bound = m_best.clears() ? m_best.cost : infinity; // without the measures against noise
        int refinements = -1;
        for (int round = 0; refinements < mostRefinements; ++round) {
            m_trial.progress.check();
            const std::optional<Proposal> proposal = propose();
            if (!proposal || proposal->cost >= worthSolving * bound)
                break;
            if (round >= std::max(1.0, effort * usualRounds)) {
                m_best.isCutShort = true;
                break;
            }
            const Result result = solve(*proposal);
            if (result == Result::Repeated)
                break;
            bound = result == Result::Passed ? proposal->cost : bound;
            refinements += result == Result::Passed || refinements >= 0 ? 1 : 0;
        }
        if (!m_best.clears())
            comeNearest();
        return m_best;
    }

private:
    enum class Result : std::uint8_t { Passed, Failed, Repeated };

    [[nodiscard]] double noiseTarget() const { return m_neighbours.noiseShare * m_neighbours.margin; }

    [[nodiscard]] LinePlan planOf(const Measures& measures, double ratio) const {
        return {measures, m_means.costs.of(measures, m_means.study), ratio > 1 ? ratio : 0};
    }

    void keep(const LinePlan& plan) {
        if (plan.score() < m_best.score())
            m_best = plan;
    }

    std::optional<Proposal> propose() {
        Demands& demands = m_corrections.demands;
        std::optional<Proposal> proposal = m_parting->cheapest(demands);
        if (proposal || demands.partedEnds == std::array{false, false})
            return proposal;
        demands.partedEnds = {};
        return m_parting->cheapest(demands);
    }

    /// On each length that the electric field reaches.
    [[nodiscard]] Measures coilsFor(const Proposal& proposal) const {
        Measures coils;
        for (const Length& length : proposal.lengths) {
            const double from = m_burden.places[length.from];
            const double to = m_burden.places[length.to];
            if (length.remedy.cure == Cure::MetalFree || length.to == length.from + 1)
                continue;
            for (int k = 0; k < m_coils; ++k) {
                const double part = (to - from) / m_coils;
                const double place = m_parting->remedies().siteNear(from + (k + 0.5) * part, from + (k + 0.1) * part,
                                                                    from + (k + 0.9) * part);
                coils.push_back({MeasureKind::DrainageCoil, m_means.line, place, place});
            }
        }
        return coils;
    }

    /// Rules out what takes the line over its budget: a transformer first, then the new cable, then the coils.
    void economise(const Measures& measures) {
        Demands& demands = m_corrections.demands;
        const auto countOf = [&](MeasureKind kind) {
            return static_cast<int>(
                std::count_if(measures.begin(), measures.end(), [&](const Measure& own) { return own.kind == kind; }));
        };
        if (countOf(MeasureKind::IsolatingTransformer) > 0)
            demands.transformers = countOf(MeasureKind::IsolatingTransformer) - 1;
        else if (countOf(MeasureKind::ScreenedCable) > 0)
            demands.allowsCable = false;
        else
            m_mostCoils = m_coils /= 2;
    }

    /// Returns true where it has changed what the next proposal gets.
    bool answerElectricField(double ratio) {
        if (m_means.costs.allows(MeasureKind::DrainageCoil) && m_coils < m_mostCoils) {
            m_coils = std::max(1, 2 * m_coils);
            return true;
        }
        if (std::exchange(m_burdenHasElectric, true))
            return false;
        m_burden.addNearby(ratio);
        m_parting.emplace(m_means, m_burden, usefulLeft);
        return true;
    }

    /// The weakest type that carries the current with a tenth to spare, of those that cost no more.
    void lightenArresters(Measures& measures, const Trial::Outcome& outcome) const {
        const double share = outcome.highest([](Effect own) { return own == Effect::ArresterCurrent; });
        const Shelf<ArresterType>& types = m_means.study.catalogue.arresters;
        for (Measure& measure : measures) {
            if (measure.kind != MeasureKind::Arrester)
                continue;
            const double needed = 1.1 * share * types.find(measure.type)->current;
            const auto rankOf = [&](const std::string& name) {
                return std::pair(m_means.costs.unitPrice(measure.kind, name), types.find(name)->current);
            };
            for (const std::string& name : types.names())
                if (types.find(name)->current >= needed && rankOf(name) < rankOf(measure.type))
                    measure.type = name;
        }
    }

    Result solve(const Proposal& proposal) {
        Measures own = m_parting->measuresOf(proposal) + coilsFor(proposal);
        if (!m_service.breachOfBudget(own).empty()) {
            economise(own);
            return Result::Failed;
        }
        const Measures quiet = m_isNoisy ? m_quieting.measures() : Measures();
        if (std::count(m_solved.begin(), m_solved.end(), own + quiet) > 0)
            return Result::Repeated;
        m_solved.push_back(own + quiet);
        const Trial::Outcome outcome = m_trial.outcome(m_others + own + quiet);
        const double noise = outcome.highest([](Effect effect) { return effect == Effect::Noise; });
        const double danger = outcome.highest([](Effect effect) { return effect != Effect::Noise; });
        const bool passes = noise <= noiseTarget() && danger <= m_neighbours.margin;
        if (passes) {
            lightenArresters(own, outcome);
            double left = noise;
            LinePlan plan =
                planOf(own + (m_isNoisy ? m_quieting.least(m_trial, m_others + own, left, noiseTarget()) : quiet), 0);
            plan.noise = left;
            keep(plan);
        } else if (!m_best.clears()) {
            keep(planOf(own + quiet, std::max(noise, danger)));
        }
        if (const double electric = outcome.highest(isElectric);
            electric > m_neighbours.margin && answerElectricField(electric)) {
            m_solved.clear();
            return Result::Failed;
        }
        m_corrections.learnDanger(proposal, outcome);
        if (noise <= noiseTarget() ||
            (std::exchange(m_isNoisy, true) && !m_quieting.tryTransposing(m_trial, m_others + own, noise)))
            m_corrections.learnNoise(proposal, noise / noiseTarget());
        return passes ? Result::Passed : Result::Failed;
    }

    /// The plan for the lowest multiple of the limits that the estimates find one for.
    void comeNearest() {
        m_parting.emplace(m_means, m_burden, infinity);
        Demands demands = m_corrections.demands;
        std::optional<Proposal> nearest;
        for (double low = 1, high = 2 * m_burden.ratio; high > 1.03 * low;) {
            const double multiple = std::sqrt(low * high);
            demands.corrections.fill(std::vector(m_burden.places.size(), 1 / multiple));
            const std::optional<Proposal> proposal = m_parting->cheapest(demands);
            nearest = proposal ? proposal : nearest;
            (proposal ? high : low) = multiple;
        }
        const Measures own = nearest ? m_parting->measuresOf(*nearest) + coilsFor(*nearest) : Measures();
        const Measures quiet = m_isNoisy ? m_quieting.measures() : Measures();
        if (m_service.breachOfBudget(own).empty())
            keep(planOf(own + quiet, m_trial.outcome(m_others + own + quiet).highest()));
        // These serve effects of their own, so they are worth having though the worst ratio stays.
        if (m_best.measures.empty() && !quiet.empty())
            m_best = planOf(quiet, m_best.ratio);
    }

    Trial& m_trial;
    Means m_means;
    const Measures& m_others;
    Neighbourhood m_neighbours;
    Burden& m_burden;
    LineService m_service;
    Quieting m_quieting;
    Corrections m_corrections;
    std::optional<Parting> m_parting;
    bool m_isNoisy;
    int m_coils = 0; // on each length
    int m_mostCoils = 8;
    bool m_burdenHasElectric = false;
    std::vector<Measures> m_solved;
    LinePlan m_best;
};

} // namespace

LinePlan searchLine(Trial& trial, const Means& means, const Measures& others, const Neighbourhood& neighbours,
                    double effort) {
    if (means.telecom().isMetalwork())
        return searchMetalwork(trial, means, others, neighbours.margin, effort);
    const auto burden = std::make_shared<Burden>(trial, others);
    const bool needsNothing = burden->ratio <= 1 && burden->noise.back() <= neighbours.noiseShare &&
                              neighbours.partedEnds == std::array{false, false};
    LinePlan plan = needsNothing ? LinePlan{.noise = burden->noise.back()}
                                 : LineSearch(trial, means, others, neighbours, *burden).run(effort);
    plan.burden = burden;
    return plan;
}

double estimatedCost(const Means& means, const Burden& burden) {
    Demands demands = Corrections(burden, 1).demands;
    demands.transformers = transformersFor(means, LineService(means.study, means.line, means.practice));
    const std::optional<Proposal> proposal = Parting(means, burden, 1).cheapest(demands);
    return proposal ? proposal->cost : infinity;
}

} // namespace earthreturn
