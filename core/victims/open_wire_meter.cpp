#include "core/victims/open_wire_meter.h"

#include <span>
#include <utility>

namespace earthreturn {
namespace {

enum KindOfEnd : std::size_t { OfEmf, MayBeEarthed };

/// As highestSquare. Most legs have a few points, which are quickest without a call.
float highestSquareOn(const Single* values, int count, Single centre, float* squares) {
    constexpr int fewPoints = 12;
    if (count > fewPoints)
        return highestSquare(values, count, centre, squares);
    float highest = 0;
    for (int k = 0; k < count; ++k) {
        const float squared = square(values[k].real() - centre.real()) + square(values[k].imag() - centre.imag());
        highest = std::max(highest, squared);
        if (squares)
            squares[k] = std::max(squares[k], squared);
    }
    return highest;
}

float distanceOf(Single a, Single b) {
    return std::sqrt(square(a.real() - b.real()) + square(a.imag() - b.imag()));
}

} // namespace

OpenWireMeter::OpenWireMeter(const Plant& measured, const TelecomLadder* screens, Gauges gauges)
    : Meter(measured), m_screens(screens), m_gauges(gauges) {
    for (const PathTree& tree : plant.reach.trees) {
        m_firstEdges.push_back(static_cast<int>(m_edges.size()));
        addEdges(tree);
    }
    m_firstEdges.push_back(static_cast<int>(m_edges.size()));
    for (int index = m_firstEdges.back(); index-- > 0;) {
        Edge& edge = m_edges[index];
        edge.leadsToAssessed = edge.leadsToAssessed || edge.line >= 0;
        m_endsDiffer = m_endsDiffer || edge.isEnd[OfEmf] != edge.isEnd[MayBeEarthed];
        if (edge.parent >= 0) {
            edge.nextSibling = std::exchange(m_edges[edge.parent].firstChild, index);
            m_edges[edge.parent].leadsToAssessed = m_edges[edge.parent].leadsToAssessed || edge.leadsToAssessed;
        }
    }
    m_sums.resize(m_edges.size());
    m_beyond.resize(m_edges.size());
    m_behind.resize(m_edges.size());
}

void OpenWireMeter::addEdges(const PathTree& tree) {
    std::vector<int> lastEdges; // of each step
    for (const auto& [parent, leg, terminal, endsEmf] : tree.steps) {
        const TelecomLine& line = *plant.layout.telecom[leg.line];
        const TelecomCells::Strand& strand = *plant.cells.find(leg.line);
        const std::optional<std::size_t> position = parent < 0 ? std::nullopt : plant.reach.positionOf(leg.line);
        Edge edge{.parent = parent < 0 ? -1 : lastEdges[parent],
                  .from = static_cast<int>(strand.pointAt(leg.from)),
                  .step = static_cast<int>(lastEdges.size()),
                  .line = position ? static_cast<int>(*position) : -1,
                  .hasTestVoltage = line.testVoltage.has_value()};
        const bool isForwards = leg.direction() > 0;
        for (std::size_t k = 0; k < line.isolators.size(); ++k) {
            const double isolator = line.isolators[isForwards ? k : line.isolators.size() - 1 - k];
            if (isolator <= leg.low() || isolator >= leg.high())
                continue;
            Edge& before = m_edges.emplace_back(edge);
            before.to = static_cast<int>(strand.cellAt(isolator)) + (isForwards ? 0 : 1);
            before.isParted = true;
            edge.parent = static_cast<int>(m_edges.size()) - 1;
            edge.from = before.to + (isForwards ? 1 : -1);
        }
        edge.to = static_cast<int>(strand.pointAt(leg.to));
        // Where several ends are known to be earthed, or none is, each end alone is on the safe side.
        if (terminal)
            edge.isEnd = {endsEmf, *terminal != Terminal::None &&
                                       (plant.knowsEnds ||
                                        earthingAt({leg.line, leg.to}, *terminal, plant.layout) != Earthing::No)};
        lastEdges.push_back(static_cast<int>(m_edges.size()));
        m_edges.push_back(edge);
    }
}

/// With screens, a response is U on the wires, and then U less the sheath's voltage.
SingleMatrix OpenWireMeter::respond(SingleMatrix fields) const {
    if (!m_screens)
        return fields;
    SingleMatrix responses = m_screens->screened(fields);
    if (!m_gauges.voltages)
        return responses.leftCols(fields.cols());
    responses.rightCols(fields.cols()) = responses.leftCols(fields.cols()) - responses.rightCols(fields.cols());
    return responses;
}

/// Keeps of the last ends only the corners of their convex hull, by Andrew's monotone chain.
OpenWireMeter::Ends OpenWireMeter::hullFrom(int first) {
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
OpenWireMeter::Ends OpenWireMeter::endsAt(int index, std::size_t kindOfEnd, Ends others, int exceptChild) {
    const Edge& edge = m_edges[index];
    const int first = static_cast<int>(m_ends.size());
    if (edge.isEnd[kindOfEnd])
        m_ends.push_back({m_sums[index], 0, edge.step});
    const auto append = [&](Ends ends) {
        for (int k = 0; k < ends.count; ++k)
            m_ends.push_back(End(m_ends[ends.first + k]));
    };
    for (int child = edge.firstChild; child >= 0; child = m_edges[child].nextSibling)
        if (child != exceptChild)
            append(others.count == 0 ? std::exchange(others, m_beyond[child]) : m_beyond[child]);
    if (std::ssize(m_ends) == first)
        return others; // one set alone needs no copy
    append(others);
    return hullFrom(first);
}

/// Seen from the other side of a transformer, the wires end there, and are earthed if any of these ends is.
OpenWireMeter::Ends OpenWireMeter::pastTransformer(int index, Ends ends) {
    if (ends.count == 0 || !m_edges[index].isParted)
        return ends;
    End farthest{m_sums[index], -1};
    for (const End& end : std::span(m_ends).subspan(ends.first, ends.count))
        if (const float passed = distanceOf(end.sum, farthest.sum) + end.passed; passed > farthest.passed)
            farthest = {farthest.sum, passed, end.step};
    m_ends.push_back({farthest.sum, m_gauges.addsAcrossTransformers ? farthest.passed : 0, farthest.step});
    return {static_cast<int>(m_ends.size()) - 1, 1};
}

void OpenWireMeter::readVoltages(int tree, int index, const Single* response, GaugeReading* readings,
                                 Envelopes* envelopes) {
    const Edge& edge = m_edges[index];
    const auto [first, last] = std::minmax(edge.from, edge.to);
    const int count = last - first + 1;
    const Single* wires = response + first;
    const Single* toSheath = m_screens ? wires + plant.cells.pointCount() : nullptr;
    float* const toEarthSquares = envelopes ? &envelopes->voltage[first] : nullptr;
    float* const toSheathSquares = envelopes ? &envelopes->insulation[first] : nullptr;
    const auto raise = [&](Gauge gauge, float squared, int earthedStep, int otherStep) {
        if (GaugeReading& reading = readings[indexOf(edge.line, gauge)]; squared > square(reading.value))
            reading = {std::sqrt(squared), {tree, earthedStep, otherStep}};
    };

    const Single origin = response[edge.to] - m_sums[index];
    for (const bool isBeyond : {false, true}) {
        const Ends ends = isBeyond ? m_beyond[index] : m_behind[index];
        const int otherStep = isBeyond ? plant.reach.trees[tree].steps[edge.step].parent : edge.step;
        for (const End& end : std::span(m_ends).subspan(ends.first, ends.count)) {
            const float toEarth = highestSquareOn(wires, count, origin + end.sum, toEarthSquares);
            raise(Gauge::Voltage, toEarth, end.step, otherStep);
            if (edge.hasTestVoltage)
                raise(Gauge::Insulation,
                      std::max(toEarth,
                               toSheath ? highestSquareOn(toSheath, count, origin + end.sum, toSheathSquares) : 0),
                      end.step, otherStep);
        }
    }
    for (int k = 0; k < count && toSheath && m_gauges.includesSheath; ++k)
        raise(Gauge::Voltage, highestSquareOn(wires + k, 1, toSheath[k], envelopes ? toEarthSquares + k : nullptr),
              edge.step, edge.step);
}

void OpenWireMeter::readTree(int tree, std::size_t kindOfEnd, const Single* response, GaugeReading* readings,
                             Envelopes* envelopes) {
    const int root = m_firstEdges[tree];
    const int end = m_firstEdges[tree + 1];
    const bool readsEmf = m_gauges.emf && kindOfEnd == OfEmf;
    const bool readsVoltages = m_gauges.voltages && (kindOfEnd == MayBeEarthed || !m_endsDiffer);
    const bool startsAtRoot = plant.reach.trees[tree].startsAtRoot;
    m_ends.clear();
    m_sums[root] = 0;
    for (int index = root + 1; index < end; ++index)
        m_sums[index] = m_sums[m_edges[index].parent] + response[m_edges[index].to] - response[m_edges[index].from];
    for (int index = end; --index > root;)
        m_beyond[index] = pastTransformer(index, endsAt(index, kindOfEnd, {}, -1));

    m_behind[root] = {static_cast<int>(m_ends.size()), startsAtRoot && m_edges[root].isEnd[kindOfEnd] ? 1 : 0};
    m_ends.push_back({});
    for (int index = root + 1; index < end; ++index) {
        const Edge& edge = m_edges[index];
        if (!edge.leadsToAssessed)
            continue;
        const Ends behindParent = pastTransformer(edge.parent, m_behind[edge.parent]);
        m_behind[index] = startsAtRoot ? behindParent : endsAt(edge.parent, kindOfEnd, behindParent, index);
        if (edge.line < 0)
            continue;
        if (readsVoltages)
            readVoltages(tree, index, response, readings, envelopes);
        GaugeReading& emf = readings[indexOf(edge.line, Gauge::Emf)];
        for (const End& first : std::span(m_ends).subspan(m_behind[index].first, readsEmf ? m_behind[index].count : 0))
            for (const End& last : std::span(m_ends).subspan(m_beyond[index].first, m_beyond[index].count))
                if (const float value = distanceOf(first.sum, last.sum) + first.passed + last.passed;
                    value > emf.value || emf.place[0] < 0)
                    emf = {value, {tree, first.step, last.step}};
    }
}

void OpenWireMeter::read(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    for (int tree = 0; tree + 1 < std::ssize(m_firstEdges); ++tree) {
        if (m_gauges.emf || !m_endsDiffer)
            readTree(tree, OfEmf, response, readings, envelopes);
        if (m_gauges.voltages && m_endsDiffer)
            readTree(tree, MayBeEarthed, response, readings, envelopes);
    }
}

/// For many circuits, one bound would be far above the values of most.
std::optional<float> OpenWireMeter::quickBound(const Single* response) const {
    if (plant.reach.assessed.size() > 1)
        return std::nullopt;
    const Index points = plant.cells.pointCount();
    float onSheath = 0;
    for (Index point = 0; point < points && m_screens && m_gauges.voltages; ++point)
        onSheath = std::max(onSheath, std::norm(response[point] - response[points + point]));
    return static_cast<float>(plant.cells.variationOf(response)) + std::sqrt(onSheath);
}

MetallicPath OpenWireMeter::pathOf(const GaugeReading& reading) const {
    const auto [tree, first, last] = reading.place;
    return tree < 0 ? MetallicPath() : plant.reach.trees[tree].pathBetween(first, last);
}

} // namespace earthreturn
