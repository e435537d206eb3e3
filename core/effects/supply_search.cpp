#include "core/effects/supply_search.h"

#include "core/coupling/cells.h"
#include "core/study/fault_curves.h"

namespace earthreturn {
namespace {

using Values = Eigen::ArrayXcd; // one for each probe

constexpr std::size_t mostForVoltage = 6;
constexpr double profileTolerance = 0.1; // of the peak: what the voltage far below it may be short by
constexpr std::size_t mostAnchors = 3;

/// A source with what it drives into each probe, squared.
struct Candidate {
    const Feeders* feeders;
    std::size_t step;
    std::optional<double> place;
    Eigen::ArrayXd scores;
};

/// The faults of a range that have one current: for each probe, the two whose own EMFs lie farthest apart.
struct Extremes {
    double current;
    std::array<Values, 2> emfs;
};

class SupplySearch {
public:
    SupplySearch(const Encounter& encounter, const Survey& survey, const Survey::Probes& probes, std::size_t power,
                 const std::vector<double>& cuts, const ComplexMatrix& sums)
        : m_encounter(encounter), m_network(*encounter.layout.powerNetwork), m_survey(survey), m_probes(probes),
          m_power(*encounter.layout.power[power]), m_cuts(cuts), m_own(probes.walks.size(), sums.rows()),
          m_highest(Eigen::ArrayXd::Zero(m_own.rows())), m_chosenScores(m_highest), m_leaders(m_own.rows()) {
        for (Index cut = 0; cut < sums.rows(); ++cut)
            for (Index probe = 0; probe < m_own.rows(); ++probe)
                m_own(probe, cut) = emfAlong(probes.walks[probe], sums.row(cut));
        for (const Feeders& feeders : encounter.supplies.feedersOf(power))
            search(feeders);
        addForVoltage();
    }

    std::vector<Supply> supplies;

private:
    [[nodiscard]] double currentAt(const Feeders& feeders, Index cut, Index last) const {
        if (m_power.followsCurve())
            return faultCurrentAt(
                feeders.part.direction() > 0 ? m_power.faultCurve.fromStart : m_power.faultCurve.fromEnd, m_cuts[cut]);
        return m_power.at((m_cuts[cut] + m_cuts[std::min(cut + 1, last)]) / 2)
            .faultCurrentAt(feeders.level)
            .value_or(0);
    }

    [[nodiscard]] std::vector<Extremes> extremesOf(const Feeders& feeders) const {
        const Index entry = nearestCut(m_cuts, feeders.part.from);
        const Index last = nearestCut(m_cuts, feeders.part.high());
        std::vector<Extremes> ranges;
        for (Index first = nearestCut(m_cuts, feeders.part.low()), end = 0; first < last || ranges.empty();
             first = end) {
            const double current = currentAt(feeders, first, last);
            for (end = std::min(first + 1, last); end < last && currentAt(feeders, end, last) == current;)
                ++end;
            Extremes& range = ranges.emplace_back(Extremes{current, {Values(m_own.rows()), Values(m_own.rows())}});
            for (Index probe = 0; probe < m_own.rows(); ++probe) {
                const auto own = m_own.row(probe).segment(first, end - first + 1);
                Index farthest = 0;
                for (Values& emfs : range.emfs) {
                    (own - own[farthest]).abs2().maxCoeff(&farthest);
                    emfs[probe] = own[farthest] - m_own(probe, entry);
                }
            }
        }
        return ranges;
    }

    /// Null for a branch that induces nothing.
    const Values* emfsOf(std::size_t branch) {
        const ComplexRow* sums = m_survey.sumsOf(branch);
        if (!sums)
            return nullptr;
        const auto [entry, isNew] = m_branches.try_emplace(branch);
        if (isNew)
            entry->second = m_probes.of(*sums);
        return &entry->second;
    }

    /// `upstream` is what 1 A induces on its way from the source to the entry.
    void consider(Candidate candidate, const Values& upstream, const std::vector<Extremes>& ranges,
                  std::optional<Candidate>& best) {
        Eigen::ArrayXd& scores = candidate.scores = Eigen::ArrayXd::Zero(upstream.size());
        for (const Extremes& range : ranges)
            scores = scores.max(square(range.current) *
                                (upstream + range.emfs[0]).abs2().max((upstream + range.emfs[1]).abs2()));
        std::shared_ptr<const Candidate> kept;
        for (Index probe = m_probes.emfCount; probe < scores.size(); ++probe) {
            if (scores[probe] > clearlyHigher * m_highest[probe]) {
                m_highest[probe] = scores[probe];
                m_leaders[probe] = kept = kept ? kept : std::make_shared<const Candidate>(candidate);
            }
        }
        if (!best ||
            scores.head(m_probes.emfCount).maxCoeff() > clearlyHigher * best->scores.head(m_probes.emfCount).maxCoeff())
            best = std::move(candidate);
    }

    /// The other fault of an isolated system may lie anywhere along a step's branch.
    void considerWithin(const Feeders& feeders, std::size_t step, const Values& onward,
                        const std::vector<Extremes>& ranges, std::optional<Candidate>& best) {
        const Leg leg = m_network.legOf(feeders.ways.steps[step].exit);
        const auto [entry, isNew] = m_along.try_emplace(leg.line);
        auto& [cuts, emfs] = entry->second;
        if (isNew) {
            cuts = m_encounter.cutsOf(leg.line);
            const ComplexMatrix sums = m_survey.sumsAt(leg.line, cuts);
            for (Index cut = 0; cut < sums.rows(); ++cut)
                emfs.push_back(m_probes.of(sums.row(cut)));
        }
        for (Index cut = nearestCut(cuts, leg.low()) + 1; cut < nearestCut(cuts, leg.high()); ++cut)
            consider({&feeders, step, cuts[cut], {}}, onward + emfs[nearestCut(cuts, leg.from)] - emfs[cut], ranges,
                     best);
    }

    void search(const Feeders& feeders) {
        if (feeders.sources.empty())
            return;
        const std::vector<Extremes> ranges = extremesOf(feeders);
        const std::vector<Ways::Step>& steps = feeders.ways.steps;
        // Steps over branches that induce nothing share their parent's values, and only the first source counts.
        std::vector<Values> upstream{Values::Zero(m_own.rows())};
        std::vector<std::size_t> slots(steps.size());
        std::optional<Candidate> best;
        for (std::size_t k = 1; k < steps.size(); ++k) {
            const Values* emfs = emfsOf(steps[k].exit / 2);
            slots[k] = emfs ? upstream.size() : slots[steps[k].parent];
            if (emfs)
                upstream.emplace_back(upstream[slots[steps[k].parent]] + (steps[k].exit % 2 == 0 ? -1.0 : 1.0) * *emfs);
        }
        std::vector<bool> isTried(upstream.size());
        for (const std::size_t step : feeders.sources) {
            if (isTried[slots[step]])
                continue;
            isTried[slots[step]] = true;
            if (m_power.system == System::Isolated && step > 0)
                considerWithin(feeders, step, upstream[slots[steps[step].parent]], ranges, best);
            consider({&feeders, step, std::nullopt, {}}, upstream[slots[step]], ranges, best);
        }
        choose(*best);
    }

    void choose(const Candidate& candidate) {
        supplies.push_back(candidate.feeders->supplyFrom(candidate.step, m_network, candidate.place));
        m_chosenScores = m_chosenScores.max(candidate.scores);
    }

    void addForVoltage() {
        const Eigen::ArrayXd highest = m_highest.sqrt();
        const double peak = highest.maxCoeff();
        const Eigen::ArrayXd tolerance =
            (highest > (1 - profileTolerance) * peak)
                .select((clearlyHigher - 1) * peak, Eigen::ArrayXd::Constant(highest.size(), profileTolerance * peak));
        for (std::size_t round = 0; round < mostForVoltage; ++round) {
            Index probe = 0;
            if ((highest - m_chosenScores.sqrt() > tolerance).select(highest, 0).maxCoeff(&probe) == 0)
                return;
            choose(*m_leaders[probe]);
        }
    }

    const Encounter& m_encounter;
    const Network& m_network;
    const Survey& m_survey;
    const Survey::Probes& m_probes;
    const PowerLine& m_power;
    const std::vector<double>& m_cuts;
    Eigen::Array<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> m_own; // by probe and cut
    Eigen::ArrayXd m_highest;
    Eigen::ArrayXd m_chosenScores;
    std::vector<std::shared_ptr<const Candidate>> m_leaders; // of each voltage probe
    std::unordered_map<std::size_t, Values> m_branches;
    std::map<std::size_t, std::pair<std::vector<double>, std::vector<Values>>> m_along; // by line: its cuts and C there
};

/// For each step, what 1 A induces in a probe on its way out from the root.
std::vector<Complex> emfsOutwards(const Ways& ways, const Survey& survey, const Walk& probe) {
    std::vector<Complex> emfs(ways.steps.size());
    for (std::size_t k = 1; k < emfs.size(); ++k) {
        const ComplexRow* sums = survey.sumsOf(ways.steps[k].exit / 2);
        emfs[k] = emfs[ways.steps[k].parent] +
                  (sums ? (ways.steps[k].exit % 2 == 0 ? 1.0 : -1.0) * emfAlong(probe, *sums) : 0);
    }
    return emfs;
}

/// The highest EMF, by circuit, of faults on the ways `beyond` a strong branch that are fed through it.
void rateFaultsBeyond(const Layout& layout, const Survey& survey, const Walk& probe, const Feeders& before,
                      const Feeders& beyond, std::map<std::size_t, double>& emfs) {
    const std::vector<Complex> inwards = emfsOutwards(before.ways, survey, probe);
    const std::vector<Complex> outwards = emfsOutwards(beyond.ways, survey, probe);
    const Complex through = emfAlong(probe, survey.sumsOf({before.part}));
    const auto weaker = [&](std::size_t a, std::size_t b) {
        return std::norm(through - inwards[a]) < std::norm(through - inwards[b]);
    };
    if (before.sources.empty())
        return;
    const std::size_t source = *std::max_element(before.sources.begin(), before.sources.end(), weaker);
    const std::vector<std::size_t> taken = before.ways.nodesTo(source);
    std::vector<bool> isBlocked(outwards.size());
    for (std::size_t k = 0; k < outwards.size(); ++k) {
        const Ways::Step& step = beyond.ways.steps[k];
        if (k > 0 &&
            (isBlocked[k] = isBlocked[step.parent] || std::binary_search(taken.begin(), taken.end(), step.node)))
            continue;
        const Leg leg = k > 0 ? layout.powerNetwork->legOf(step.exit) : before.part;
        const PowerLine& power = *layout.power[leg.line];
        double current = 0;
        for (const PowerStretch& stretch : power.stretches)
            if (stretch.to > leg.low() && stretch.from < leg.high())
                current = std::max(current, stretch.faultCurrentAt(before.level).value_or(0));
        const Complex arriving = through - inwards[source];
        const double emf =
            current * std::max(magnitude(arriving + outwards[step.parent]), magnitude(arriving + outwards[k]));
        emfs[leg.line] = std::max(emfs[leg.line], emf);
    }
}

} // namespace

std::vector<Supply> worstSupplies(const Encounter& encounter, const Survey& survey, const Survey::Probes& probes,
                                  std::size_t power, const std::vector<double>& cuts, const ComplexMatrix& sums) {
    return SupplySearch(encounter, survey, probes, power, cuts, sums).supplies;
}

std::vector<std::size_t> remoteFaults(const Encounter& encounter, const Survey& survey,
                                      const std::set<std::size_t>& assessed) {
    const Layout& layout = encounter.layout;
    std::set<std::size_t> found;
    for (std::size_t k = 0; k < std::min(survey.strongest().size(), mostAnchors); ++k) {
        const Leg& anchor = layout.powerNetwork->branch(survey.strongest()[k]).leg;
        const ComplexRow& field = *survey.sumsOf(survey.strongest()[k]);
        const Survey::Probes probes = survey.probesOf(survey.worstPaths({field}));
        Index probe = 0;
        probes.of(field).abs2().maxCoeff(&probe);
        std::map<std::size_t, double> emfs;
        const std::vector<Feeders>& feeders = encounter.supplies.feedersOf(anchor.line);
        for (std::size_t side = 0; side < feeders.size(); ++side)
            if (feeders[side].part.low() <= anchor.from && feeders[side].part.high() >= anchor.to)
                rateFaultsBeyond(layout, survey, probes.walks[probe], feeders[side], feeders[side ^ 1U], emfs);
        std::array<std::pair<double, std::size_t>, 2> worst{}; // of the others, and of the assessed
        for (const auto& [line, emf] : emfs) {
            const double ratio =
                emf / layout.study.limits.allowed(Effect::FaultEmf, layout.power[line]->clearingTime).value_or(1);
            if (auto& own = worst[assessed.count(line)]; ratio > own.first)
                own = {ratio, line};
        }
        if (worst[0].first > clearlyHigher * worst[1].first)
            found.insert(worst[0].second);
    }
    return {found.begin(), found.end()};
}

} // namespace earthreturn
