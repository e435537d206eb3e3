#include "core/victims/metalwork_meter.h"

#include "core/model/spaced_earths.h"
#include "core/victims/access.h"

namespace earthreturn {

MetalworkMeter::MetalworkMeter(const Plant& measured, const TelecomLadder& metal, State state)
    : Meter(measured), m_metal(metal), m_touchSquares(plant.cells.pointCount(), 1),
      m_isCoated(plant.cells.pointCount()) {
    const std::vector<double> shares = state == State::Fault ? touchSharesOf(plant) : std::vector<double>();
    for (std::size_t position = 0; position < plant.reach.assessed.size(); ++position) {
        const TelecomCells::Strand& strand = plant.strand(position);
        for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
            m_nodes.push_back(point < strand.lastPoint() ? metal.nodesOf(point)[0] : metal.nodesOf(point - 1)[1]);
            if (state == State::Fault) {
                m_touchSquares[point] = static_cast<float>(square(shares[point]));
                m_isCoated[point] = isBuriedPipeAt(plant.line(position), strand.chainageOf(point));
            }
        }
    }
    m_pointCount = std::ssize(m_nodes);
    m_nodes.insert(m_nodes.end(), metal.unknownEnds().begin(), metal.unknownEnds().end());
    const bool hasSpacedEarths = plant.anyLine([](const TelecomLine& line) { return line.earthSpacing.has_value(); });
    for (int placement = 0; placement < (hasSpacedEarths ? earthPlacementCount : 1); ++placement)
        addPlacement(placement);
    m_squares.resize(m_pointCount);
    m_earthed.resize(m_pointCount);
}

void MetalworkMeter::addPlacement(int placement) {
    auto& [ladder, shares] = m_placements.emplace_back(Placement{m_metal.ladder({.earthPlacement = placement})});
    shares.resize(std::ssize(m_metal.unknownEnds()), m_pointCount);
    for (Index k = 0; k < shares.rows(); ++k) {
        const Index end = m_metal.unknownEnds()[k];
        const ComplexMatrix impedances = ladder.voltagesForInjections(0, {end}).front();
        for (Index point = 0; point < m_pointCount; ++point)
            shares(k, point) = Single(impedances(m_nodes[point], 0) / impedances(end, 0));
    }
}

SingleMatrix MetalworkMeter::respond(SingleMatrix fields, Acting acting) const {
    const PerConductor emfs = m_metal.emfsOf(fields, acting);
    const Index width = std::ssize(m_nodes);
    SingleMatrix responses(fields.rows(), width * std::ssize(m_placements));
    for (Index k = 0; k < std::ssize(m_placements); ++k) {
        const ComplexMatrix voltages = m_placements[k].ladder.voltages(emfs).front();
        responses.middleCols(k * width, width) = voltages(m_nodes, Eigen::all).transpose().cast<Single>();
    }
    return responses;
}

void MetalworkMeter::findSquares(const Single* response) const {
    std::fill(m_squares.begin(), m_squares.end(), 0.0F);
    for (const Placement& placement : m_placements) {
        static_cast<void>(highestSquare(response, m_pointCount, 0, m_squares.data()));
        for (Index end = 0; end < placement.earthingShares.rows(); ++end) {
            std::copy_n(response, m_pointCount, m_earthed.data());
            addMultiple(-response[m_pointCount + end], &placement.earthingShares(end, 0), m_pointCount,
                        m_earthed.data());
            static_cast<void>(highestSquare(m_earthed.data(), m_pointCount, 0, m_squares.data()));
        }
        response += m_nodes.size();
    }
}

void MetalworkMeter::read(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    findSquares(response);
    const float* squared = m_squares.data();
    for (std::size_t position = 0; position < plant.reach.assessed.size(); ++position) {
        const TelecomCells::Strand& strand = plant.strand(position);
        float touched = 0;
        float onCoating = 0;
        for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point, ++squared) {
            touched = std::max(touched, *squared * m_touchSquares[point]);
            onCoating = std::max(onCoating, m_isCoated[point] ? *squared : 0);
            if (envelopes) {
                envelopes->voltage[point] = std::max(envelopes->voltage[point], *squared * m_touchSquares[point]);
                envelopes->insulation[point] = std::max(envelopes->insulation[point], m_isCoated[point] ? *squared : 0);
            }
        }
        for (const auto& [gauge, value] : {std::pair{Gauge::Voltage, touched}, {Gauge::Insulation, onCoating}})
            if (GaugeReading& reading = readings[indexOf(position, gauge)]; value > square(reading.value))
                reading.value = std::sqrt(value);
    }
}

std::optional<float> MetalworkMeter::quickBound(const Single* response) {
    if (plant.reach.assessed.size() > 1)
        return std::nullopt;
    findSquares(response);
    return std::sqrt(*std::max_element(m_squares.begin(), m_squares.end()));
}

} // namespace earthreturn
