#include "core/victims/metalwork_meter.h"

#include "core/victims/access.h"

namespace earthreturn {

MetalworkMeter::MetalworkMeter(const Plant& measured, const TelecomLadder& metal, State state)
    : Meter(measured), m_metal(metal), m_ladder(metal.ladder({})), m_touchSquares(plant.cells.pointCount(), 1),
      m_isCoated(plant.cells.pointCount()) {
    const std::vector<double> shares = state == State::Fault ? touchSharesOf(plant) : std::vector<double>();
    for (std::size_t position = 0; position < plant.reach.assessed.size(); ++position) {
        const TelecomCells::Strand& strand = plant.strand(position);
        for (const double joint : plant.line(position).isolators)
            if (const Index cell = strand.cellAt(joint); state == State::Fault)
                m_partings.push_back({position, cell, std::ssize(m_nodes) + cell - strand.firstPoint});
        for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
            m_nodes.push_back(point < strand.lastPoint() ? metal.nodesOf(point)[0] : metal.nodesOf(point - 1)[1]);
            if (state == State::Fault) {
                m_touchSquares[point] = static_cast<float>(square(shares[point]));
                m_isCoated[point] = isBuriedPipeAt(plant.line(position), strand.chainageOf(point));
            }
        }
    }
    m_pointCount = std::ssize(m_nodes);
    m_earthingShares.resize(std::ssize(metal.unknownEnds()), m_pointCount);
    for (Index k = 0; k < m_earthingShares.rows(); ++k) {
        const Index end = metal.unknownEnds()[k];
        const ComplexMatrix impedances = m_ladder.voltagesForInjections(0, {end}).front();
        for (Index point = 0; point < m_pointCount; ++point)
            m_earthingShares(k, point) = Single(impedances(m_nodes[point], 0) / impedances(end, 0));
        m_nodes.push_back(end);
    }
    m_squares.resize(m_pointCount);
    m_earthed.resize(m_pointCount);
}

SingleMatrix MetalworkMeter::respond(SingleMatrix fields, Acting acting) const {
    const ComplexMatrix voltages = m_ladder.voltages(m_metal.emfsOf(fields, acting)).front();
    return voltages(m_nodes, Eigen::all).transpose().cast<Single>();
}

void MetalworkMeter::raiseSquares(const Single* voltages) {
    static_cast<void>(highestSquare(voltages, m_pointCount, 0, m_squares.data()));
    for (Parting& joint : m_partings)
        joint.square = std::max(joint.square, squaredDistance(voltages[joint.column], voltages[joint.column + 1]));
}

void MetalworkMeter::findSquares(const Single* response) {
    for (Parting& joint : m_partings)
        joint.square = 0;
    std::fill(m_squares.begin(), m_squares.end(), 0.0F);
    raiseSquares(response);
    for (Index end = 0; end < m_earthingShares.rows(); ++end) {
        std::copy_n(response, m_pointCount, m_earthed.data());
        addMultiple(-response[m_pointCount + end], &m_earthingShares(end, 0), m_pointCount, m_earthed.data());
        raiseSquares(m_earthed.data());
    }
}

void MetalworkMeter::read(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    findSquares(response);
    for (const Parting& joint : m_partings) {
        GaugeReading& reading = readings[indexOf(joint.line, Gauge::Across)];
        reading.value = std::max(reading.value, std::sqrt(joint.square));
        for (Index point = joint.point; point <= joint.point + 1 && envelopes; ++point)
            envelopes->across[point] = std::max(envelopes->across[point], joint.square);
    }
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
    float highest = *std::max_element(m_squares.begin(), m_squares.end());
    for (const Parting& joint : m_partings)
        highest = std::max(highest, joint.square);
    return std::sqrt(highest);
}

} // namespace earthreturn
