#include "core/victims/wire_tree_meter.h"

#include <span>
#include <utility>

namespace earthreturn {

WireTreeMeter::WireTreeMeter(const Plant& measured, const TelecomLadder* screens, Gauges gauges)
    : OpenWireMeter(measured, screens, gauges), m_wires(plant.wires), m_edges(m_wires.edges), m_sums(m_edges.size()),
      m_needsBeyond(m_edges.size()), m_beyond(m_edges.size()), m_behind(m_edges.size()) {}

/// Keeps of the last ends only the corners of their convex hull, by Andrew's monotone chain.
WireTreeMeter::Ends WireTreeMeter::hullFrom(int first) {
    const auto hasPassed = [](const End& end) { return end.passed > 0; };
    const auto plain = m_gauges.addsAcrossTransformers ? std::partition(m_ends.begin() + first, m_ends.end(), hasPassed)
                                                       : m_ends.begin() + first;
    if (m_ends.end() - plain > 3) {
        m_sorted.assign(plain, m_ends.end());
        m_ends.erase(plain, m_ends.end());
        std::sort(m_sorted.begin(), m_sorted.end(), [](const End& a, const End& b) {
            return std::pair(a.sum.real(), a.sum.imag()) < std::pair(b.sum.real(), b.sum.imag());
        });
        const auto addHalf = [&](auto next, auto last) {
            const std::size_t start = m_ends.size();
            for (; next != last; ++next) {
                for (; m_ends.size() >= start + 2; m_ends.pop_back()) {
                    const Single along = m_ends.back().sum - m_ends.end()[-2].sum;
                    const Single onward = next->sum - m_ends.end()[-2].sum;
                    if (double{along.real()} * onward.imag() > double{along.imag()} * onward.real())
                        break;
                }
                m_ends.push_back(*next);
            }
            m_ends.pop_back(); // the other half starts there
        };
        addHalf(m_sorted.begin(), m_sorted.end());
        addHalf(m_sorted.rbegin(), m_sorted.rend());
    }
    return {first, static_cast<int>(m_ends.size()) - first};
}

/// The hull of `others`, of an end at an edge's far end, and of the ends beyond its children but one.
WireTreeMeter::Ends WireTreeMeter::endsAt(int index, std::size_t kindOfEnd, Ends others, int exceptChild) {
    const Edge& edge = m_edges[index];
    const int first = static_cast<int>(m_ends.size());
    if (edge.isEnd[kindOfEnd])
        m_ends.push_back({m_sums[index], 0, edge.step});
    const auto append = [&](Ends ends) {
        for (int k = 0; k < ends.count; ++k)
            m_ends.push_back(End(m_ends[ends.first + k]));
    };
    for (int child = edge.firstChild; child >= 0; child = m_edges[child].nextSibling) {
        if (child != exceptChild && others.count == 0)
            others = m_beyond[child];
        else if (child != exceptChild)
            append(m_beyond[child]);
    }
    if (std::ssize(m_ends) == first)
        return others; // one set alone needs no copy
    append(others);
    return hullFrom(first);
}

/// Seen from the other side of a transformer, the wires end there, and are earthed if any of these ends is.
WireTreeMeter::Ends WireTreeMeter::pastTransformer(int index, Ends ends) {
    if (ends.count == 0 || !m_edges[index].isParted)
        return ends;
    End farthest{m_sums[index], -1};
    for (const End& end : std::span(m_ends).subspan(ends.first, ends.count))
        if (const float passed = std::sqrt(squaredDistance(end.sum, farthest.sum)) + end.passed;
            passed > farthest.passed)
            farthest = {farthest.sum, passed, end.step};
    m_ends.push_back({farthest.sum, m_gauges.addsAcrossTransformers ? farthest.passed : 0, farthest.step});
    return {static_cast<int>(m_ends.size()) - 1, 1};
}

void WireTreeMeter::readVoltages(int tree, int index, const Single* response, GaugeReading* readings,
                                 Envelopes* envelopes) {
    const Edge& edge = m_edges[index];
    const int first = std::min(edge.from, edge.to);
    const int count = std::abs(edge.to - edge.from) + 1;
    Points points(*this, edge.line, first, count, response, readings, envelopes);
    const Single origin = response[edge.to] - m_sums[index];
    for (const bool isBeyond : {false, true}) {
        const Ends ends = isBeyond ? m_beyond[index] : m_behind[index];
        for (const End& end : std::span(m_ends).subspan(ends.first, ends.count))
            if (points.mayRaise(origin + end.sum))
                points.readAgainst(
                    origin + end.sum, first, count,
                    {tree, end.step, isBeyond ? plant.reach.trees[tree].steps[edge.step].parent : edge.step});
    }
    points.readSheath(first, count, {tree, edge.step, edge.step});
}

void WireTreeMeter::readTree(int tree, std::size_t kindOfEnd, const Single* response, GaugeReading* readings,
                             Envelopes* envelopes) {
    const int root = m_wires.roots[tree];
    const int end = m_wires.roots[tree + 1];
    const bool readsEmf = m_gauges.emf && kindOfEnd == WireEdges::OfEmf;
    const bool readsVoltages = m_gauges.voltages && (kindOfEnd == WireEdges::MayBeEarthed || !m_wires.endsDiffer);
    const bool startsAtRoot = plant.reach.trees[tree].startsAtRoot;
    const auto isRead = [&](const Edge& edge) { return edge.line >= 0 && isWanted(edge.line, readings); };
    m_ends.clear();
    m_sums[root] = 0;
    m_needsBeyond[root] = !startsAtRoot; // a path may then come from any other branch
    for (int index = root + 1; index < end; ++index) {
        const Edge& edge = m_edges[index];
        m_sums[index] = m_sums[edge.parent] + response[edge.to] - response[edge.from];
        m_needsBeyond[index] = m_needsBeyond[edge.parent] || isRead(edge);
    }
    for (int index = end; --index > root;)
        m_beyond[index] = m_needsBeyond[index] ? pastTransformer(index, endsAt(index, kindOfEnd, {}, -1)) : Ends();

    m_behind[root] = {static_cast<int>(m_ends.size()), startsAtRoot && m_edges[root].isEnd[kindOfEnd] ? 1 : 0};
    m_ends.push_back({});
    for (int index = root + 1; index < end; ++index) {
        const Edge& edge = m_edges[index];
        if (!edge.leadsToAssessed)
            continue;
        const Ends behindParent = pastTransformer(edge.parent, m_behind[edge.parent]);
        m_behind[index] = startsAtRoot ? behindParent : endsAt(edge.parent, kindOfEnd, behindParent, index);
        if (!isRead(edge))
            continue;
        if (readsVoltages)
            readVoltages(tree, index, response, readings, envelopes);
        GaugeReading& emf = readings[indexOf(edge.line, Gauge::Emf)];
        for (const End& first : std::span(m_ends).subspan(m_behind[index].first, readsEmf ? m_behind[index].count : 0))
            for (const End& last : std::span(m_ends).subspan(m_beyond[index].first, m_beyond[index].count))
                if (const float value = std::sqrt(squaredDistance(first.sum, last.sum)) + first.passed + last.passed;
                    value > emf.value || emf.place[0] < 0)
                    emf = {value, {tree, first.step, last.step}};
    }
}

void WireTreeMeter::read(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    for (int tree = 0; tree < m_wires.treeCount(); ++tree) {
        if (m_gauges.emf || !m_wires.endsDiffer)
            readTree(tree, WireEdges::OfEmf, response, readings, envelopes);
        if (m_gauges.voltages && m_wires.endsDiffer)
            readTree(tree, WireEdges::MayBeEarthed, response, readings, envelopes);
    }
}

/// For many circuits, one bound would be far above the values of most.
std::optional<float> WireTreeMeter::quickBound(const Single* response) {
    if (plant.reach.assessed.size() > 1)
        return std::nullopt;
    return boundWithoutCancelling(response);
}

} // namespace earthreturn
