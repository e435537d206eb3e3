#include "core/effects/fault_paths.h"

#include <queue>

namespace earthreturn {
namespace {

// Of the highest so far, what a bound must reach. The bounds are loose, and the leading paths are calculated for every
// fault, so that the margin seldom costs anything.
constexpr double worthRating = 1.05;

/// Rates the ends of each run of feeds, and then halves the runs for as long as a fault inside may lead.
class FaultRater {
public:
    FaultRater(const Survey& survey, const std::vector<Feed>& feeds, const SingleMatrix& sums, Index cutCount)
        : m_survey(survey), m_feeds(feeds), m_sums(sums), m_travelled(cutCount), m_values(feeds.size()),
          m_fields(Survey::fieldsAtOnce, sums.cols()), m_leadingField(SingleRow::Zero(sums.cols())) {
        for (Index cut = 1; cut < cutCount; ++cut)
            m_travelled[cut] = m_travelled[cut - 1] + variationOf(&sums(cut, 0), -1, &sums(cut - 1, 0), sums.cols());
        std::vector<std::array<std::size_t, 2>> runs;
        for (std::size_t k = 0; k < feeds.size(); ++k) {
            if (k == 0 || !feeds[k - 1].runsOnInto(feeds[k]))
                runs.push_back({k, k});
            runs.back()[1] = k;
        }
        takeEnds(runs);
        for (const auto& [low, high] : runs)
            offer(low, high);
        while (!m_gaps.empty())
            halveGaps();
    }

    [[nodiscard]] Survey::Choice leaders() const { return m_survey.leadersOf(m_tally); }

private:
    using Values = std::array<double, 2>; // the EMF and the voltage, or bounds on them

    [[nodiscard]] double promiseOf(const Values& most) const {
        return std::max(most[0] / (m_highest[0] + 1e-12), most[1] / (m_highest[1] + 1e-12));
    }

    [[nodiscard]] double promiseBetween(std::size_t low, std::size_t high) const {
        const double swing = (m_feeds[low].fromCurrent + m_feeds[low].toCurrent) *
                             (m_travelled[m_feeds[high].position] - m_travelled[m_feeds[low].position]);
        return promiseOf(
            {(m_values[low][0] + m_values[high][0] + swing) / 2, (m_values[low][1] + m_values[high][1] + swing) / 2});
    }

    void offer(std::size_t low, std::size_t high) {
        if (high > low + 1)
            m_gaps.emplace(promiseBetween(low, high), low, high);
    }

    /// Into the next free row.
    const Single* fieldOf(std::size_t feed) {
        writeField(m_feeds[feed], m_sums, &m_fields(std::ssize(m_waiting), 0));
        return &m_fields(std::ssize(m_waiting), 0);
    }

    /// No field does more on any path than `alone`, all that it induces, or than another does and all that they differ
    /// by.
    void take(std::size_t feed, double alone) {
        m_values[feed] = {alone, alone};
        if (promiseOf(m_values[feed]) <= worthRating && !m_tally.voltages.empty())
            return;
        const Single* field = fieldOf(feed);
        const double beyond = variationOf(field, -1, m_leadingField.data(), m_sums.cols());
        m_values[feed] = {std::min(alone, m_leadingValues[0] + beyond), std::min(alone, m_leadingValues[1] + beyond)};
        if (promiseOf(m_values[feed]) > worthRating || m_tally.voltages.empty())
            m_waiting.push_back(feed);
        if (m_waiting.size() == Survey::fieldsAtOnce)
            rateWaiting();
    }

    void rateWaiting() {
        std::array<const Single*, Survey::fieldsAtOnce> fields{};
        for (Index k = 0; k < std::ssize(m_waiting); ++k)
            fields[k] = &m_fields(k, 0);
        const std::size_t known = m_tally.worst[0].size();
        m_survey.rate(std::span(fields).first(m_waiting.size()), m_tally);
        for (std::size_t k = 0; k < m_waiting.size(); ++k) {
            Values& values = m_values[m_waiting[k]];
            for (const std::size_t kind : {0, 1}) {
                values[kind] = std::sqrt(std::max(0.0, m_tally.worst[kind][known + k].first));
                m_highest[kind] = std::max(m_highest[kind], values[kind]);
            }
            if (values[0] == m_highest[0]) {
                m_leadingField = m_fields.row(static_cast<Index>(k));
                m_leadingValues = values;
            }
        }
        m_waiting.clear();
    }

    /// The strongest first, so that they bound the others.
    void takeEnds(const std::vector<std::array<std::size_t, 2>>& runs) {
        std::vector<std::pair<double, std::size_t>> ends;
        ends.reserve(2 * runs.size());
        const auto add = [&](std::size_t feed) {
            const Single* field = fieldOf(feed);
            ends.emplace_back(-variationOf(field, 0, field, m_sums.cols()), feed);
        };
        for (const auto& [low, high] : runs) {
            add(low);
            if (high > low)
                add(high);
        }
        std::sort(ends.begin(), ends.end());
        for (const auto& end : ends)
            take(end.second, -end.first);
        rateWaiting();
    }

    void halveGaps() {
        SmallVector<std::array<std::size_t, 2>, 8> halved;
        for (; !m_gaps.empty() && halved.size() < Survey::fieldsAtOnce; m_gaps.pop()) {
            if (const auto [promise, low, high] = m_gaps.top(); promiseBetween(low, high) > worthRating) {
                take((low + high) / 2, infinity);
                halved.push_back({low, high});
            }
        }
        rateWaiting();
        for (const auto& [low, high] : halved) {
            offer(low, (low + high) / 2);
            offer((low + high) / 2, high);
        }
    }

    const Survey& m_survey;
    const std::vector<Feed>& m_feeds;
    const SingleMatrix& m_sums;
    std::vector<double> m_travelled; // all that 1 A induces up to each cut, with no credit for cancelling
    std::vector<Values> m_values;    // of the feeds that are taken
    std::priority_queue<std::tuple<double, std::size_t, std::size_t>> m_gaps;
    SmallVector<std::size_t, Survey::fieldsAtOnce> m_waiting;
    SingleMatrix m_fields; // of those
    Survey::Tally m_tally;
    Values m_highest{};

    SingleRow m_leadingField; // by the EMF
    Values m_leadingValues{};
};

} // namespace

Survey::Choice leadersAmong(const Survey& survey, const std::vector<Feed>& feeds, const SingleMatrix& sums,
                            Index cutCount) {
    return FaultRater(survey, feeds, sums, cutCount).leaders();
}

} // namespace earthreturn
