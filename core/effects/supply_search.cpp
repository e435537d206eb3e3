#include "core/effects/supply_search.h"

#include "core/base/vectorised.h"
#include "core/coupling/cells.h"
#include "core/effects/computed_faults.h"

#include <utility>

namespace earthreturn {
namespace {

using Row = ProbeTable::Row;
using Rows = ProbeTable::Rows;

constexpr Index floatsPerRegister = 8;
constexpr auto clearlyHigherScore = static_cast<float>(clearlyHigher);
constexpr float rivalScore = 0.7F * 0.7F; // of the highest
constexpr std::size_t mostForVoltage = 6;
constexpr std::size_t usuallyKept = 32;
constexpr float profileTolerance = 0.1F; // of the peak: what the voltage far below it may be short by

/// A source that led on some probe.
struct RatedSource {
    const Feeders* feeders = nullptr;
    std::size_t step = 0;
    std::optional<double> place{};
};

/// The faults of a range that have one current: for each probe, the two whose own EMFs lie farthest apart.
struct Extremes {
    float squaredCurrent;
    Rows emfs;
};

/// A row that is an earlier one plus or minus a branch's.
struct Addition {
    int earlier;
    int branch;
    float sign;
};

/// Fills the rows after the first. They have `length` floats, as those of `branches`.
EARTHRETURN_VECTORISED void addUpSteps(std::span<const Addition> additions, const float* branches, Index length,
                                       float* rows) {
    float* next = rows;
    for (const Addition& addition : additions) {
        float* __restrict row = next += length;
        const float* __restrict earlier = rows + addition.earlier * length;
        const float* __restrict branch = branches + addition.branch * length;
        const float sign = addition.sign;
        for (Index first = 0; first < length; first += 2 * floatsPerRegister) {
            float sums[2 * floatsPerRegister];
#pragma GCC unroll 16
            for (Index k = 0; k < 2 * floatsPerRegister; ++k)
                sums[k] = earlier[first + k] + sign * branch[first + k];
#pragma GCC unroll 16
            for (Index k = 0; k < 2 * floatsPerRegister; ++k)
                row[first + k] = sums[k];
        }
    }
}

/// Sets `scores` to the squared EMFs at the worse extreme, or to `keptShare` of what they were if that is more. Returns
/// the most by which one exceeds `toBeat`.
EARTHRETURN_VECTORISED float rate(const float* __restrict upstream, const float* __restrict extremes,
                                  float squaredCurrent, Index width, const float* __restrict toBeat, float keptShare,
                                  float* __restrict scores) {
    float lead = 0;
    for (Index k = 0; k < width / floatsPerRegister * floatsPerRegister; ++k) {
        const float firstReal = upstream[k] + extremes[k];
        const float firstImaginary = upstream[width + k] + extremes[width + k];
        const float secondReal = upstream[k] + extremes[2 * width + k];
        const float secondImaginary = upstream[width + k] + extremes[3 * width + k];
        const float first = firstReal * firstReal + firstImaginary * firstImaginary;
        const float second = secondReal * secondReal + secondImaginary * secondImaginary;
        const float own = squaredCurrent * (first > second ? first : second);
        scores[k] = own > keptShare * scores[k] ? own : keptShare * scores[k];
        lead = scores[k] - toBeat[k] > lead ? scores[k] - toBeat[k] : lead;
    }
    return lead;
}

/// For each probe, the EMF among `count` rows that lies farthest from that in the row `start`.
EARTHRETURN_VECTORISED void findFarthest(const float* rows, Index count, Index width, const float* start,
                                         float* farthest) {
    for (Index first = 0; first < width; first += floatsPerRegister) {
        float highest[floatsPerRegister] = {};
        int best[floatsPerRegister] = {};
        for (int row = 0; row < count; ++row) {
            const float* own = rows + 2 * width * row;
#pragma GCC unroll 1 // or the compiler no longer sees a loop to vectorise
            for (Index k = 0; k < floatsPerRegister; ++k) {
                const float real = own[first + k] - start[first + k];
                const float imaginary = own[width + first + k] - start[width + first + k];
                const float squared = real * real + imaginary * imaginary;
                best[k] = squared > highest[k] ? row : best[k];
                highest[k] = squared > highest[k] ? squared : highest[k];
            }
        }
        for (Index k = 0; k < floatsPerRegister; ++k) {
            farthest[first + k] = rows[2 * width * best[k] + first + k];
            farthest[width + first + k] = rows[2 * width * best[k] + width + first + k];
        }
    }
}

/// Rates every source of a circuit's faults on every probe. See "The worst path" in docs/method.md.
class SupplySearch {
public:
    SupplySearch(const Encounter& encounter, const Survey& survey, const ProbeTable& table, std::size_t power,
                 const std::vector<double>& cuts, const SingleMatrix& sums)
        : m_encounter(encounter), m_network(*encounter.layout.powerNetwork), m_survey(survey), m_table(table),
          m_width(table.width), m_emfCount(table.probes.emfCount), m_power(*encounter.layout.power[power]),
          m_cuts(cuts), m_own(table.rowsOf(sums)), m_scores(Row::Zero(m_width)), m_toBeat(Row::Zero(m_width)),
          m_chosenScores(m_toBeat), m_leaders(m_width) {
        const std::vector<Feeders>& all = encounter.supplies.feedersOf(power);
        std::size_t mostSteps = 0;
        for (const Feeders& feeders : all)
            mostSteps = std::max(mostSteps, feeders.hops.size());
        m_upstream.resize(static_cast<Index>(mostSteps), 2 * m_width);
        m_rows.resize(mostSteps);
        m_additions.resize(mostSteps);
        m_kept.reserve(usuallyKept);
        m_keptScores.reserve(usuallyKept * m_width);
        for (const Feeders& feeders : all)
            search(feeders);
        addForVoltage();
    }

    [[nodiscard]] LeadingSupplies supplies() const {
        const auto supplyOf = [&](std::size_t k) {
            return m_kept[k].feeders->supplyFrom(m_kept[k].step, m_network, m_kept[k].place);
        };
        LeadingSupplies found;
        found.worst.reserve(m_chosen.size());
        for (const std::size_t k : m_chosen)
            found.worst.push_back(supplyOf(k));
        for (const auto& [feeders, step] : m_outermost)
            if (Supply own = feeders->supplyFrom(step, m_network);
                std::find(found.worst.begin(), found.worst.end(), own) == found.worst.end())
                found.worst.push_back(std::move(own));
        const float enough = rivalScore * m_chosenScores.head(m_emfCount).maxCoeff();
        for (const std::size_t k : m_rivals)
            if (emfScoreOf(k) >= enough && std::count(m_chosen.begin(), m_chosen.end(), k) == 0)
                found.rivals.push_back(supplyOf(k));
        return found;
    }

    [[nodiscard]] std::array<double, 2> highest() const {
        return {std::sqrt(m_chosenScores.head(m_emfCount).maxCoeff()), std::sqrt(m_chosenScores.maxCoeff())};
    }

private:
    [[nodiscard]] float emfScoreOf(std::size_t kept) const {
        return Eigen::Map<const Row>(&m_keptScores[kept * m_width], m_emfCount).maxCoeff();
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
            findFarthest(&m_own(first, 0), end - first + 1, m_width, &m_own(first, 0), &range.emfs(0, 0));
            findFarthest(&m_own(first, 0), end - first + 1, m_width, &range.emfs(0, 0), &range.emfs(1, 0));
            range.emfs.rowwise() -= m_own.row(entry);
        }
        return ranges;
    }

    /// `upstream` is what 1 A induces on its way from the source to the entry.
    void consider(const Feeders& feeders, std::size_t step, std::optional<double> place, const float* upstream,
                  const std::vector<Extremes>& ranges) {
        float lead = 0;
        for (const Extremes& range : ranges)
            lead = rate(upstream, range.emfs.data(), range.squaredCurrent, m_width, m_toBeat.data(),
                        &range == ranges.data() ? 0 : 1, m_scores.data());
        if (lead > 0 || m_toBeat[0] < 0) // the first leads even if its scores are no numbers
            keep({&feeders, step, place});
    }

    /// For one whose scores lead on some probe.
    void keep(const RatedSource& source) {
        m_keptScores.insert(m_keptScores.end(), m_scores.data(), m_scores.data() + m_width);
        if (m_toBeat[0] < 0 || emfScoreOf(m_kept.size()) > clearlyHigherScore * emfScoreOf(m_best))
            m_best = m_kept.size();
        for (Index probe = 0; probe < m_width; ++probe) {
            if (m_scores[probe] > m_toBeat[probe]) {
                m_toBeat[probe] = clearlyHigherScore * m_scores[probe];
                m_leaders[probe] = m_kept.size();
            }
        }
        m_kept.push_back(source);
    }

    /// The other fault of an isolated system may lie anywhere along a step's branch.
    void considerWithin(const Feeders& feeders, std::size_t step, const Row& onward,
                        const std::vector<Extremes>& ranges) {
        const Leg leg = m_network.legOf(feeders.ways.steps[step].exit);
        const auto [entry, isNew] = m_along.try_emplace(leg.line);
        auto& [cuts, emfs] = entry->second;
        if (isNew) {
            cuts = m_encounter.cutsOf(leg.line);
            emfs = m_table.rowsOf(m_survey.sumsAt(leg.line, cuts));
        }
        for (Index cut = nearestCut(cuts, leg.low()) + 1; cut < nearestCut(cuts, leg.high()); ++cut) {
            const Row upstream = onward + emfs.row(nearestCut(cuts, leg.from)) - emfs.row(cut);
            consider(feeders, step, cuts[cut], upstream.data(), ranges);
        }
    }

    /// Fills m_upstream and m_rows. Steps over branches that induce nothing share their parent's row.
    void addUpWays(const std::vector<Feeders::Hop>& steps) {

        m_upstream.row(0).setZero();
        int count = 0;
        for (std::size_t k = 1; k < steps.size(); ++k) {
            const int branch = m_survey.positionByRank(steps[k].rank);
            const int earlier = m_rows[steps[k].parent];
            m_additions[count] = {earlier, branch, static_cast<float>(2 * static_cast<int>(steps[k].isBackwards) - 1)};
            count += branch < 0 ? 0 : 1;
            m_rows[k] = branch < 0 ? earlier : count;
        }
        addUpSteps(std::span(m_additions).first(count), m_table.branches.data(), 2 * m_width, m_upstream.data());
    }

    /// With a curve the other end feeds too, and its EMF may add to either extreme of this side's.
    void addOutermost(const Feeders& feeders) {
        for (Index probe = 0; probe < std::ssize(m_table.probes.walks); ++probe) {
            const auto emfOf = [&](std::size_t step) {
                return Single(m_upstream(m_rows[step], probe), m_upstream(m_rows[step], m_width + probe));
            };
            Single from = 0;
            for (int extreme = 0; extreme < 2; ++extreme) {
                const auto isNearer = [&](std::size_t a, std::size_t b) {
                    return std::norm(emfOf(a) - from) < std::norm(emfOf(b) - from);
                };
                const std::size_t step = *std::max_element(feeders.sources.begin(), feeders.sources.end(), isNearer);
                m_outermost.emplace(&feeders, step);
                from = emfOf(step);
            }
        }
    }

    void search(const Feeders& feeders) {
        if (feeders.sources.empty() || feeders.isComputed)
            return;
        const std::vector<Extremes> ranges = extremesOf(feeders);
        addUpWays(feeders.hops);
        if (m_power.followsCurve())
            addOutermost(feeders);
        m_toBeat.head(m_emfCount) = -1;
        m_isTried.assign(feeders.hops.size(), 0);
        for (const std::size_t step : feeders.sources) {
            if (std::exchange(m_isTried[m_rows[step]], 1) != 0)
                continue;
            if (m_power.system == System::Isolated && step > 0)
                considerWithin(feeders, step, m_upstream.row(m_rows[feeders.ways.steps[step].parent]), ranges);
            consider(feeders, step, {}, &m_upstream(m_rows[step], 0), ranges);
        }
        choose(m_best);
        for (Index probe = 0; probe < m_emfCount; ++probe)
            m_rivals.insert(m_leaders[probe]);
    }

    void choose(std::size_t kept) {
        m_chosen.push_back(kept);
        m_chosenScores = m_chosenScores.max(Eigen::Map<const Row>(&m_keptScores[kept * m_width], m_width));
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
    std::vector<int> m_rows; // in that, by step
    std::vector<Addition> m_additions;
    std::vector<char> m_isTried; // by row
    Row m_scores;                // of the last candidate
    Row m_toBeat; // by all sources so far on the voltage probes, and by those of the present feeders on the others
    Row m_chosenScores;
    std::vector<RatedSource> m_kept;
    std::vector<float> m_keptScores;    // a row for each of those: what it drives into the probes, squared
    std::vector<std::size_t> m_chosen;  // among those
    std::size_t m_best = 0;             // by the EMF, of the present feeders
    std::vector<std::size_t> m_leaders; // on each probe, as in m_toBeat
    boost::container::flat_set<std::size_t> m_rivals;                    // among the kept
    std::set<std::pair<const Feeders*, std::size_t>> m_outermost;        // with their steps
    std::map<std::size_t, std::pair<std::vector<double>, Rows>> m_along; // by line: its cuts and C there
};

} // namespace

ProbeTable::ProbeTable(const Survey& survey, Survey::Probes lengths)
    : probes(std::move(lengths)),
      width((std::ssize(probes.walks) + floatsPerRegister - 1) / floatsPerRegister * floatsPerRegister),
      branches(rowsOf(survey.branchSums())) {}

Rows ProbeTable::rowsOf(const SingleMatrix& fields) const {
    Rows rows = Rows::Zero(fields.rows(), 2 * width);
    // Several fields at once, since the walks differ in length and their loops are hard to predict.
    constexpr Index atOnce = 4;
    for (Index first = 0; first < fields.rows(); first += atOnce) {
        std::array<const Single*, atOnce> sums{};
        std::array<float*, atOnce> targets{};
        for (Index k = 0; k < atOnce; ++k) {
            sums[k] = &fields(std::min(first + k, fields.rows() - 1), 0);
            targets[k] = &rows(std::min(first + k, fields.rows() - 1), 0);
        }
        for (Index probe = 0; probe < std::ssize(probes.walks); ++probe) {
            std::array<Single, atOnce> emfs{};
            for (const auto& [start, end] : probes.walks[probe])
#pragma GCC unroll 4
                for (Index k = 0; k < atOnce; ++k)
                    emfs[k] += sums[k][end] - sums[k][start];
#pragma GCC unroll 4
            for (Index k = 0; k < atOnce; ++k) {
                targets[k][probe] = emfs[k].real();
                targets[k][width + probe] = emfs[k].imag();
            }
        }
    }
    return rows;
}

LeadingSupplies worstSupplies(const Encounter& encounter, const Survey& survey, const ProbeTable& table,
                              std::size_t power, const std::vector<double>& cuts, const SingleMatrix& sums) {
    return SupplySearch(encounter, survey, table, power, cuts, sums).supplies();
}

std::array<double, 2> highestOn(const Encounter& encounter, const Survey& survey, const ProbeTable& table,
                                std::size_t power) {
    const std::vector<double> cuts = encounter.cutsOf(power);
    const SingleMatrix sums = survey.sumsAt(power, cuts);
    const std::array computed = ComputedFaults(encounter.layout, survey, table, power, cuts, sums).highest();
    const std::vector<PowerStretch>& stretches = encounter.layout.power[power]->stretches;
    if (std::all_of(stretches.begin(), stretches.end(), std::mem_fn(&PowerStretch::isAllComputed)))
        return computed;
    const std::array byPaths = SupplySearch(encounter, survey, table, power, cuts, sums).highest();
    return {std::max(computed[0], byPaths[0]), std::max(computed[1], byPaths[1])};
}

} // namespace earthreturn
