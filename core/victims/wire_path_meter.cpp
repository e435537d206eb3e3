#include "core/victims/wire_path_meter.h"

#include <utility>

namespace earthreturn {

void WirePathMeter::findSums(const Single* response) {
    for (std::size_t k = 1; k < m_offsets.size(); ++k) {
        const auto [parent, arrival, departure] = m_paths.joints[k];
        m_offsets[k] = m_offsets[parent] + (response[arrival] - response[departure]);
    }
    for (std::size_t k = 0; k < m_sums.size(); ++k)
        m_sums[k] = m_offsets[m_paths.ends[k].joint] + response[m_paths.ends[k].point];
}

void WirePathMeter::readEmf(GaugeReading& emf) const {
    float highest = emf.place[0] < 0 ? -1 : square(emf.value);
    const PathEnds::Pair* worst = nullptr;
    for (const PathEnds::Pair& pair : m_paths.pairs) {
        if (const float squared = squaredDistance(m_sums[pair.first], m_sums[pair.second]); squared > highest) {
            highest = squared;
            worst = &pair;
        }
    }
    if (worst)
        emf = {std::sqrt(highest), worst->steps};
}

/// The sizes of the EMFs of a path's lengths between transformers add up.
void WirePathMeter::readAddedEmf(const Single* response, GaugeReading& emf) const {
    const WireEdges& wires = plant.wires;
    for (int tree = 0; tree < wires.treeCount(); ++tree) {
        const WireEdges::Edge& last = wires.edges[wires.roots[tree + 1] - 1];
        if (!wires.edges[wires.roots[tree]].isEnd[WireEdges::OfEmf] || !last.isEnd[WireEdges::OfEmf])
            continue;
        float value = 0;
        Single sum = 0;
        for (const WireEdges::Edge* edge = &wires.edges[wires.roots[tree] + 1]; edge <= &last; ++edge) {
            sum += response[edge->to] - response[edge->from];
            if (edge->isParted || edge == &last)
                value += std::sqrt(squaredDistance(std::exchange(sum, 0), 0));
        }
        if (value > emf.value || emf.place[0] < 0)
            emf = {value, {tree, 0, last.step}};
    }
}

/// The span that led in the last reading goes first. It mostly leads again, and then few others can raise the value.
void WirePathMeter::readVoltages(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    Points points(*this, 0, static_cast<int>(m_strand.firstPoint), static_cast<int>(m_strand.cuts.size()), response,
                  readings, envelopes);
    const GaugeReading& voltage = readings[indexOf(0, Gauge::Voltage)];
    const auto readSpan = [&](std::size_t k) {
        const auto& [end, firstPoint, pointCount, steps] = m_paths.spans[k];
        const float before = voltage.value;
        points.readAgainst(m_sums[end], firstPoint, pointCount, steps);
        m_leadingSpan = voltage.value > before ? k : m_leadingSpan;
    };
    if (m_leadingSpan < m_paths.spans.size())
        readSpan(m_leadingSpan);
    for (std::size_t k = 0; k < m_paths.spans.size(); ++k)
        if (points.mayRaise(m_sums[m_paths.spans[k].end]) && k != m_leadingSpan)
            readSpan(k);
    points.readSheath(static_cast<int>(m_strand.firstPoint), static_cast<int>(m_strand.cuts.size()), {0, 0, 0});
}

void WirePathMeter::read(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    findSums(response);
    if (m_gauges.emf && addsLengths())
        readAddedEmf(response, readings[indexOf(0, Gauge::Emf)]);
    else if (m_gauges.emf)
        readEmf(readings[indexOf(0, Gauge::Emf)]);
    if (m_gauges.voltages)
        readVoltages(response, readings, envelopes);
}

/// Unless lengths add, every value is the distance between two running sums, at ends or on the assessed circuit.
std::optional<float> WirePathMeter::quickBound(const Single* response) {
    if (addsLengths())
        return boundWithoutCancelling(response);
    findSums(response);
    PhasorBox box;
    box.include(m_sums.data(), std::ssize(m_sums));
    box.include(response + m_strand.firstPoint, std::ssize(m_strand.cuts));
    return box.diagonal() + highestOnSheath(response);
}

} // namespace earthreturn
