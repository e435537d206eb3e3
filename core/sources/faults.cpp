#include "core/sources/faults.h"

#include "core/base/sorting.h"
#include "core/coupling/cells.h"

#include <set>

namespace earthreturn {

const char* faultStateOf(const PowerLine& power) {
    return power.system == System::Isolated  ? "double_fault"
           : power.system == System::Railway ? "short_circuit"
                                             : "earth_fault";
}

Faults::Faults(const PowerLine& power, std::size_t line, std::vector<double> cuts, std::vector<Supply> supplies,
               std::optional<double> current)
    : m_power(power), m_line(line), m_cuts(std::move(cuts)), m_supplies(std::move(supplies)) {
    sortStably(m_supplies.begin(), m_supplies.end(),
               [](const Supply& a, const Supply& b) { return std::pair(a.entry, a.low) < std::pair(b.entry, b.low); });
    for (const Supply& supply : m_supplies)
        m_rows.push_back(rowOf(supply));
    if (power.followsCurve() && !current) {
        addCurveFeeds();
        return;
    }
    for (std::size_t k = 0; k < m_supplies.size(); ++k) {
        const Supply& supply = m_supplies[k];
        if (supply.fault && supply.entry == supply.low)
            addComputedFeeds(k);
        if (supply.fault || (power.system == System::Isolated && supply.route.empty()))
            continue;
        for (Index cut = nearestCut(m_cuts, supply.low), last = nearestCut(m_cuts, supply.high); cut <= last; ++cut)
            m_feeds.push_back({cut, m_rows[k], current ? *current : currentAt(cut, supply.level)});
    }
}

Index Faults::rowOf(const Supply& supply) {
    if (supply.startsOnCircuit())
        return nearestCut(m_cuts, supply.entry);
    const auto isSame = [&](const Supply& own) {
        return own.entry == supply.entry && own.fault == supply.fault && own.route == supply.route;
    };
    const Index known = std::find_if(m_remote.begin(), m_remote.end(), isSame) - m_remote.begin();
    if (known == std::ssize(m_remote))
        m_remote.push_back(supply);
    return std::ssize(m_cuts) + known;
}

/// On a border between stretches, the higher of the two.
double Faults::currentAt(Index cut, double level) const {
    constexpr double step = 0.6; // m; a cut lies within 0.5 m of a border
    return std::max(m_power.at(m_cuts[cut] - step).pathCurrentAt(level),
                    m_power.at(m_cuts[cut] + step).pathCurrentAt(level))
        .value_or(0);
}

void Faults::addCurveFeeds() {
    std::array<std::set<Index>, 2> rows;
    for (std::size_t k = 0; k < m_supplies.size(); ++k)
        rows[m_supplies[k].entry < m_cuts.back() / 2 ? 0 : 1].insert(m_rows[k]);
    for (const Index start : rows[0])
        for (const Index end : rows[1])
            for (Index cut = 0; cut < std::ssize(m_cuts); ++cut)
                m_feeds.push_back({cut, start, faultCurrentAt(m_power.faultCurve.fromStart, m_cuts[cut]), end,
                                   faultCurrentAt(m_power.faultCurve.fromEnd, m_cuts[cut])});
}

void Faults::addComputedFeeds(std::size_t atStart) {
    const ShortCircuit& fault = *m_supplies[atStart].fault;
    const auto isAtEnd = [&](const Supply& own) { return own.fault == &fault && own.entry == fault.leg.to; };
    const Index atEnd = m_rows[std::find_if(m_supplies.begin(), m_supplies.end(), isAtEnd) - m_supplies.begin()];
    for (Index cut = nearestCut(m_cuts, fault.leg.from), last = nearestCut(m_cuts, fault.leg.to); cut <= last; ++cut) {
        const double current = fault.currentAt(m_cuts[cut]);
        m_feeds.push_back({cut, m_rows[atStart], (1 - fault.shareAt(m_cuts[cut])) * current, atEnd,
                           fault.shareAt(m_cuts[cut]) * current});
    }
}

double Faults::chainageOf(Index row) const {
    return row < std::ssize(m_cuts) ? m_cuts[row] : m_remote[row - m_cuts.size()].entry;
}

std::vector<Supply> Faults::suppliesOf(const Feed& feed) const {
    std::vector<Supply> found;
    for (std::size_t k = 0; k < m_supplies.size(); ++k)
        if (m_rows[k] == feed.from || (m_rows[k] == feed.to && (m_power.followsCurve() || shortCircuitOf(feed))))
            found.push_back(m_supplies[k]);
    return found;
}

Legs Faults::pathOf(const Feed& feed) const {
    const auto from = [&](Index row) {
        return (row < std::ssize(m_cuts) ? Legs() : m_remote[row - m_cuts.size()].route) +
               Legs{{m_line, chainageOf(row), m_cuts[feed.position]}};
    };
    return feed.toCurrent == 0 ? from(feed.from) : from(feed.from) + reversed(from(feed.to));
}

std::vector<Feed> Faults::doubleFaults(const ComplexMatrix& couplings) const {
    const Index count = std::ssize(m_cuts);
    const auto farthestFrom = [&](Index row, Index column) {
        Index farthest = 0;
        (couplings.col(column).head(count).array() - couplings(row, column)).abs2().maxCoeff(&farthest);
        return farthest;
    };
    std::set<std::pair<Index, Index>> pairs;
    for (Index column = 0; column < couplings.cols(); ++column) {
        for (Index row = 0; row < count && column == 0; ++row)
            pairs.emplace(row, farthestFrom(row, column));
        const Index first = farthestFrom(0, column);
        pairs.emplace(first, farthestFrom(first, column));
    }
    std::vector<Feed> feeds;
    feeds.reserve(pairs.size());
    for (const auto& [first, second] : pairs)
        feeds.push_back({first, second, std::max(currentAt(first, 0), currentAt(second, 0))});
    return feeds;
}

std::vector<Feed> Faults::feedsAlong(const ComplexMatrix& coupling) const {
    std::vector<Feed> feeds = m_power.system == System::Isolated ? doubleFaults(coupling) : std::vector<Feed>();
    feeds.insert(feeds.end(), m_feeds.begin(), m_feeds.end());
    return feeds;
}

} // namespace earthreturn
