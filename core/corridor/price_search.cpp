#include "core/corridor/price_search.h"

namespace earthreturn {
namespace {

constexpr int mostPriceRounds = 14;
constexpr int patience = 4;            // rounds without a lower ratio before the search gives up
constexpr double firstPrice = 0.04;    // of the building cost, for all that the route picks up from a line
constexpr double passingRatio = 0.998; // a margin for the rounding of coordinates

} // namespace

PriceSearch::PriceSearch(const Study& study, const Record& attributes, const Grid& grid, const Terrain& terrain,
                         const SearchGraph& graph, CostField& field, std::optional<double> ductPrice,
                         const Progress& progress)
    : m_study(study), m_attributes(attributes), m_grid(grid), m_terrain(terrain), m_graph(graph), m_field(field),
      m_ductPrice(ductPrice), m_progress(progress), m_judge(study), m_others(m_judge.otherRoutes()),
      m_polisher(grid, terrain, field) {}

const Attempt& PriceSearch::attempt(Path path) {
    const Route route(pointsOf(path), m_study.plane);
    double ducts = 0;
    const Assessment assessment = m_judge.assessRoute(route, m_attributes, m_ductPrice ? &ducts : nullptr,
                                                      {{}, m_progress.cancelled, m_progress.threads});
    Attempt result{std::move(path), assessment.standing(), m_terrain.buildCost(route) + ducts * m_ductPrice.value_or(0),
                   !m_terrain.isBlocked(route.points()), ducts > 0};
    if (result.standing.ratio > passingRatio)
        result.standing.verdict = Verdict::Fail;
    m_failing.clear();
    for (const PairResult& pair : assessment.pairs) {
        for (const Crossing& crossing : pair.crossings)
            result.keepsRules = result.keepsRules && crossing.angle >= m_terrain.rules().leastAngle - 0.2;
        for (const Finding& finding : pair.findings) {
            double ratio = finding.ratio.value_or(0);
            for (const CombinedResult& combined : assessment.combined)
                if (const Finding* sum = findEffect(combined.findings, finding.effect);
                    sum && combined.telecom == pair.telecom && ratio > 0.2)
                    ratio = std::max(ratio, sum->ratio.value_or(0));
            // A total that fails is put down to the earth potential only where that is most of it.
            const auto isMostlyInSoil = [&] {
                const double induced = *findEffect(pair.findings, Effect::FaultVoltage)->value;
                const Finding* potential = findEffect(pair.findings, Effect::EarthPotential); // metalwork has none
                return (potential ? *potential->value : *finding.value - induced) > 2 * induced;
            };
            const bool isByNearness =
                ((finding.effect == Effect::TotalVoltage || finding.effect == Effect::CoatingStress) &&
                 isMostlyInSoil()) ||
                finding.effect == Effect::EarthPotential || finding.effect == Effect::StepVoltage ||
                finding.effect == Effect::BodyCurrent || finding.effect == Effect::AcousticShock;
            if (ratio <= passingRatio)
                continue;
            const Coupling coupling = isByNearness                      ? Coupling::Nearness
                                      : finding.effect == Effect::Noise ? Coupling::Audio
                                                                        : Coupling::PowerFrequency;
            // What fails is picked up from every circuit on the path, so the route must keep away from all of them.
            std::vector<std::size_t> lines = m_judge.routesPower() ? finding.viaTelecom : finding.viaPower;
            lines.push_back(m_judge.otherOf(pair));
            for (const std::size_t line : lines)
                if (double& own = m_failing[{line, coupling}]; ratio > own)
                    own = ratio;
        }
    }
    return m_attempts.emplace_back(std::move(result));
}

void PriceSearch::raisePrices() {
    std::vector<std::pair<Source, Channel*>> fresh;
    for (const auto& [source, ratio] : m_failing)
        if (!m_channels.contains(source))
            fresh.emplace_back(source, &m_channels[source]);
    parallelFor(fresh.size(), {{}, m_progress.cancelled, m_progress.threads}, [&](std::size_t k) {
        const auto [line, coupling] = fresh[k].first;
        const Route& route = m_others[line];
        const double frequency = coupling == Coupling::Audio ? 800
                                 : m_judge.routesPower()     ? m_study.settings.frequency.value_or(50)
                                                             : m_study.power[line].frequency;
        const Medium medium{m_study.soil.at(route.at(route.nearest(m_grid.place(m_grid.size() / 2)).chainage)), 1,
                            frequency};
        const double reach = 12 * skinDepth(m_study.kernels->earth(medium).equivalentResistivity(frequency), frequency);
        fresh[k].second->influence =
            coupling == Coupling::Nearness
                ? nearnessInfluence(m_grid, route)
                : magneticInfluence(m_grid, route, m_study.kernels->element(medium, 30, 10), reach, m_progress);
    });
    const Polyline route = pointsOf(m_attempts.back().path);
    for (const auto& [source, ratio] : m_failing) {
        Channel& channel = m_channels[source];
        if (channel.price > 0)
            channel.price *= std::clamp(square(ratio), 1.6, 4.0);
        else if (const double picked = m_field.pickUp(channel.influence, route); picked > 0)
            channel.price = firstPrice * m_attempts.front().buildCost * std::min(ratio, 4.0) / picked /
                            std::sqrt(static_cast<double>(m_failing.size()));
    }
}

void PriceSearch::applyPrices(double scale) {
    m_field.clearPull();
    for (const auto& [source, channel] : m_channels)
        m_field.addPull(channel.influence, scale * channel.price);
}

/// The first route that passes is wider than it need be: lower the prices, then pull it taut as far as it passes.
void PriceSearch::tighten() {
    Attempt best = m_attempts.back();
    double passing = 1;
    double failing = 0.15;
    for (int round = 0; round < 5 && best.standing.ratio < 0.99; ++round) {
        const double scale = std::sqrt(passing * failing);
        applyPrices(scale);
        const Attempt& own =
            attempt(m_polisher.polished(round < 2 ? m_graph.cheapestPath(m_field, m_progress) : best.path, m_progress));
        (own.passes() ? passing : failing) = scale;
        if (own.passes() && own.buildCost < best.buildCost)
            best = own;
    }
    applyPrices(0);
    const Path taut = m_polisher.moved(best.path);
    for (double low = 0, high = 1; high - low > 0.01 && best.standing.ratio < 0.99;) {
        Path blend = best.path;
        for (std::size_t k = 0; k < blend.size(); ++k)
            blend[k].place = between(blend[k].place, taut[k].place, (low + high) / 2);
        const Attempt& own = attempt(blend);
        (own.passes() ? low : high) = (low + high) / 2;
        if (own.passes() && own.standing.ratio >= 0.99)
            break;
    }
    applyPrices(passing);
}

std::vector<Attempt> PriceSearch::run() {
    double lowest = infinity;
    for (int round = 0, idle = 0; round < mostPriceRounds && idle < patience; ++round) {
        Path path = m_graph.cheapestPath(m_field, m_progress);
        if (path.empty())
            return {};
        const Attempt& own = attempt(m_polisher.polished(std::move(path), m_progress));
        if (m_progress.report)
            m_progress.report((round + 1.0) / mostPriceRounds);
        if (own.passes() && round > 0)
            tighten();
        if (m_failing.empty() || std::any_of(m_attempts.begin(), m_attempts.end(), std::mem_fn(&Attempt::passes)))
            break;
        idle = own.standing.ratio < 0.97 * lowest ? 0 : idle + 1;
        lowest = std::min(lowest, own.standing.ratio);
        raisePrices();
        applyPrices(1);
    }
    return std::move(m_attempts);
}

} // namespace earthreturn
