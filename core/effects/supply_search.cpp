#include "core/effects/supply_search.h"

#include "core/coupling/cells.h"
#include "core/study/fault_curves.h"

namespace earthreturn {
namespace {

using Row = ProbeTable::Row;
using Rows = ProbeTable::Rows;

constexpr Index floatsPerRegister = 4;
constexpr auto clearlyHigherScore = static_cast<float>(clearlyHigher);
constexpr std::size_t mostForVoltage = 6;
constexpr float profileTolerance = 0.1F; // of the peak: what the voltage far below it may be short by

/// A source with what it drives into each probe, squared.
struct RatedSource {
    const Feeders* feeders = nullptr;
    std::size_t step = 0;
    std::optional<double> place{};
    Row scores{};
};

/// The faults of a range that have one current: for each probe, the two whose own EMFs lie farthest apart.
struct Extremes {
    float squaredCurrent;
    Rows emfs;
};

/// Rates every source of a circuit's faults on every probe. See "The worst path" in docs/method.md.
class SupplySearch {
public:
    SupplySearch(const Encounter& encounter, const Survey& survey, const ProbeTable& table, std::size_t power,
                 const std::vector<double>& cuts, const ComplexMatrix& sums)
        : m_encounter(encounter), m_network(*encounter.layout.powerNetwork), m_survey(survey), m_table(table),
          m_width(table.width), m_emfCount(table.probes.emfCount), m_power(*encounter.layout.power[power]),
          m_cuts(cuts), m_own(rowsOf(sums)), m_scores(m_width), m_toBeat(Row::Zero(m_width)), m_chosenScores(m_toBeat),
          m_leaders(m_width) {
        for (const Feeders& feeders : encounter.supplies.feedersOf(power))
            search(feeders);
        addForVoltage();
    }

    [[nodiscard]] std::vector<Supply> supplies() const {
        std::vector<Supply> found;
        found.reserve(m_chosen.size());
        for (const std::size_t k : m_chosen)
            found.push_back(m_kept[k].feeders->supplyFrom(m_kept[k].step, m_network, m_kept[k].place));
        return found;
    }
    [[nodiscard]] std::array<double, 2> highest() const {
        return {std::sqrt(m_chosenScores.head(m_emfCount).maxCoeff()), std::sqrt(m_chosenScores.maxCoeff())};
    }

private:
    [[nodiscard]] Rows rowsOf(const ComplexMatrix& sums) const {
        return m_table.rowsOf(sums.rows(), [&](Index row) { return &sums(row, 0); });
    }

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
            Extremes& range = ranges.emplace_back(Extremes{static_cast<float>(square(current)), Rows(2, 2 * m_width)});
            for (Index probe = 0; probe < m_width; ++probe) {
                const auto real = m_own.col(probe).segment(first, end - first + 1);
                const auto imaginary = m_own.col(m_width + probe).segment(first, end - first + 1);
                for (Index k = 0, farthest = 0; k < 2; ++k) {
                    ((real - real[farthest]).square() + (imaginary - imaginary[farthest]).square()).maxCoeff(&farthest);
                    range.emfs(k, probe) = real[farthest];
                    range.emfs(k, m_width + probe) = imaginary[farthest];
                }
            }
            range.emfs.rowwise() -= m_own.row(entry);
        }
        return ranges;
    }

    /// `upstream` is what 1 A induces on its way from the source to the entry.
    void consider(RatedSource candidate, const float* upstream, const std::vector<Extremes>& ranges) {
        using Register = Eigen::Array<float, 1, floatsPerRegister>;
        const auto at = [](const float& first) { return Eigen::Map<const Register>(&first); };
        Register lead = Register::Zero();
        for (Index k = 0; k < m_width; k += floatsPerRegister) {
            Register scores = Register::Zero();
            for (const Extremes& range : ranges)
                for (const Index side : {0, 1})
                    scores = scores.max(range.squaredCurrent *
                                        ((at(upstream[k]) + at(range.emfs(side, k))).square() +
                                         (at(upstream[m_width + k]) + at(range.emfs(side, m_width + k))).square()));
            m_scores.segment<floatsPerRegister>(k) = scores;
            lead = lead.max(scores - at(m_toBeat[k]));
        }
        if (lead.maxCoeff() > 0 || m_toBeat[0] < 0) // the first leads even if its scores are no numbers
            keep(std::move(candidate));
    }

    /// For one whose scores lead on some probe.
    void keep(RatedSource candidate) {
        candidate.scores = m_scores;
        for (Index probe = m_emfCount; probe < m_width; ++probe) {
            if (m_scores[probe] > m_toBeat[probe]) {
                m_toBeat[probe] = clearlyHigherScore * m_scores[probe];
                m_leaders[probe] = m_kept.size();
            }
        }
        if (const float emf = m_scores.head(m_emfCount).maxCoeff(); emf > m_toBeat[0] || m_toBeat[0] < 0) {
            m_toBeat.head(m_emfCount) = clearlyHigherScore * emf;
            m_best = m_kept.size();
        }
        m_kept.push_back(std::move(candidate));
    }

    /// The other fault of an isolated system may lie anywhere along a step's branch.
    void considerWithin(const Feeders& feeders, std::size_t step, const Row& onward,
                        const std::vector<Extremes>& ranges) {
        const Leg leg = m_network.legOf(feeders.ways.steps[step].exit);
        const auto [entry, isNew] = m_along.try_emplace(leg.line);
        auto& [cuts, emfs] = entry->second;
        if (isNew) {
            cuts = m_encounter.cutsOf(leg.line);
            emfs = rowsOf(m_survey.sumsAt(leg.line, cuts));
        }
        for (Index cut = nearestCut(cuts, leg.low()) + 1; cut < nearestCut(cuts, leg.high()); ++cut) {
            const Row upstream = onward + emfs.row(nearestCut(cuts, leg.from)) - emfs.row(cut);
            consider({&feeders, step, cuts[cut]}, upstream.data(), ranges);
        }
    }

    /// Fills m_upstream, and gives each step's row in it. Steps over branches that induce nothing share their parent's.
    std::vector<Index> addUpWays(const std::vector<Ways::Step>& steps) {
        if (m_upstream.rows() < std::ssize(steps))
            m_upstream.resize(std::ssize(steps), 2 * m_width);
        m_upstream.row(0).setZero();
        std::vector<Index> rows(steps.size());
        Index count = 1;
        for (std::size_t k = 1; k < steps.size(); ++k) {
            const Index branch = m_survey.positionOf(steps[k].exit / 2);
            rows[k] = branch < 0 ? rows[steps[k].parent] : count++;
            if (branch >= 0)
                m_upstream.row(rows[k]) = m_upstream.row(rows[steps[k].parent]) +
                                          (steps[k].exit % 2 == 0 ? -1.0F : 1.0F) * m_table.branches.row(branch);
        }
        return rows;
    }

    void search(const Feeders& feeders) {
        if (feeders.sources.empty())
            return;
        const std::vector<Extremes> ranges = extremesOf(feeders);
        const std::vector<Index> rows = addUpWays(feeders.ways.steps);
        m_toBeat.head(m_emfCount) = -1;
        std::vector<bool> isTried(rows.size());
        for (const std::size_t step : feeders.sources) {
            if (isTried[rows[step]])
                continue;
            isTried[rows[step]] = true;
            if (m_power.system == System::Isolated && step > 0)
                considerWithin(feeders, step, m_upstream.row(rows[feeders.ways.steps[step].parent]), ranges);
            consider({&feeders, step}, &m_upstream(rows[step], 0), ranges);
        }
        choose(m_best);
    }

    void choose(std::size_t kept) {
        m_chosen.push_back(kept);
        m_chosenScores = m_chosenScores.max(m_kept[kept].scores);
    }

    void addForVoltage() {
        Row highest = (m_toBeat / clearlyHigherScore).sqrt();
        highest.head(m_emfCount) = 0;
        const float peak = highest.maxCoeff();
        const Row tolerance =
            (highest > (1 - profileTolerance) * peak)
                .select((clearlyHigherScore - 1) * peak, Row::Constant(m_width, profileTolerance * peak));
        for (std::size_t round = 0; round < mostForVoltage; ++round) {
            Index probe = 0;
            if ((highest - m_chosenScores.sqrt() > tolerance).select(highest, 0).maxCoeff(&probe) == 0)
                return;
            choose(m_leaders[probe]);
        }
    }

    const Encounter& m_encounter;
    const Network& m_network;
    const Survey& m_survey;
    const ProbeTable& m_table;
    Index m_width;
    Index m_emfCount;
    const PowerLine& m_power;
    const std::vector<double>& m_cuts;
    Rows m_own; // by cut
    Rows m_upstream;
    Row m_scores; // of the last candidate
    Row m_toBeat; // by all sources so far on the voltage probes, and by those of the present feeders on the others
    Row m_chosenScores;
    std::vector<RatedSource> m_kept;
    std::vector<std::size_t> m_chosen;                                   // among those
    std::size_t m_best = 0;                                              // by the EMF, of the present feeders
    std::vector<std::size_t> m_leaders;                                  // and on each voltage probe
    std::map<std::size_t, std::pair<std::vector<double>, Rows>> m_along; // by line: its cuts and C there
};

} // namespace

ProbeTable::ProbeTable(const Survey& survey, Survey::Probes lengths)
    : probes(std::move(lengths)),
      width((std::ssize(probes.walks) + floatsPerRegister - 1) / floatsPerRegister * floatsPerRegister),
      branches(rowsOf(std::ssize(survey.branchSums()), [&](Index row) { return survey.branchSums()[row].data(); })) {}

std::vector<Supply> worstSupplies(const Encounter& encounter, const Survey& survey, const ProbeTable& table,
                                  std::size_t power, const std::vector<double>& cuts, const ComplexMatrix& sums) {
    return SupplySearch(encounter, survey, table, power, cuts, sums).supplies();
}

std::array<double, 2> highestOn(const Encounter& encounter, const Survey& survey, const ProbeTable& table,
                                std::size_t power) {
    const std::vector<double> cuts = encounter.cutsOf(power);
    return SupplySearch(encounter, survey, table, power, cuts, survey.sumsAt(power, cuts)).highest();
}

} // namespace earthreturn
