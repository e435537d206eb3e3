#include "core/victims/earthed_wire_meter.h"

#include "core/model/typical.h"

#include <set>

namespace earthreturn {

EarthedWireMeter::EarthedWireMeter(const Plant& measured, const TelecomLadder& wires, std::vector<MetallicPath> paths,
                                   TelecomLadder::EndsTaken ends, Tubes tubes, bool includesSheath)
    : Meter(measured), m_wires(wires), m_paths(std::move(paths)), m_includesSheath(includesSheath) {
    for (std::size_t k = 0; k < plant.reach.lines.size() && tubes == Tubes::Firing; ++k) {
        const std::size_t line = plant.reach.lines[k];
        const std::vector<Arrester>& arresters = plant.layout.telecom[line]->arresters;
        for (std::size_t site = 0; site < arresters.size(); ++site) {
            if (const std::optional<Index> node = wires.nodeAt({line, arresters[site].chainage})) {
                m_tubeNodes.push_back(*node);
                m_tubeResistances.push_back(arresters[site].resistance);
                m_tubeOwners.push_back({line, site});
            }
        }
    }
    for (const TelecomLadder::Hookup& hookup : wires.hookups(m_paths, ends))
        addWayOfEarthing(hookup);
}

void EarthedWireMeter::addWayOfEarthing(const TelecomLadder::Hookup& hookup) {
    std::vector<MeasuringPoint> measuringPoints;
    std::set<std::tuple<Index, Index, bool>> taken;
    for (const std::size_t path : hookup.paths) {
        for (const Leg& leg : m_paths[path].legs) {
            const std::optional<std::size_t> line = plant.reach.positionOf(leg.line);
            forEachCell(line ? plant.cells.walkOf({leg}) : Walk(), [&](Index cell) {
                for (const Index side : {0, 1})
                    if (taken.emplace(cell + side, m_wires.nodesOf(cell)[side], m_wires.isSheathed(cell)).second)
                        measuringPoints.push_back({cell + side, m_wires.nodesOf(cell)[side], *line,
                                                   static_cast<int>(path), m_wires.isSheathed(cell)});
            });
        }
    }
    if (measuringPoints.empty())
        return;
    WayOfEarthing& earthing =
        m_waysOfEarthing.emplace_back(WayOfEarthing{m_wires.ladder(hookup), std::move(measuringPoints), m_width});
    m_width += widthOf(earthing);
    if (!m_tubeNodes.empty())
        earthing.arresters.emplace(statesOf(earthing, earthing.ladder.voltagesForInjections(0, m_tubeNodes)),
                                   m_tubeResistances, typical::sparkOver);
}

/// A column for each case.
ComplexMatrix EarthedWireMeter::statesOf(const WayOfEarthing& earthing, const PerConductor& voltages) const {
    const Index count = std::ssize(earthing.measuringPoints);
    ComplexMatrix states = ComplexMatrix::Zero(widthOf(earthing), voltages.front().cols());
    for (Index k = 0; k < count; ++k) {
        states.row(k) = voltages[0].row(earthing.measuringPoints[k].node);
        if (earthing.measuringPoints[k].isSheathed)
            states.row(count + k) = voltages[1].row(earthing.measuringPoints[k].node);
    }
    for (Index tube = 0; tube < std::ssize(m_tubeNodes); ++tube)
        states.row(2 * count + tube) = voltages[0].row(m_tubeNodes[tube]);
    return states;
}

SingleMatrix EarthedWireMeter::respond(SingleMatrix fields, Acting acting) const {
    const PerConductor emfs = m_wires.emfsOf(fields, acting);
    SingleMatrix responses = zeros(fields.rows(), std::max<Index>(m_width, 1));
    for (const WayOfEarthing& earthing : m_waysOfEarthing)
        responses.middleCols(earthing.firstColumn, widthOf(earthing)) =
            statesOf(earthing, earthing.ladder.voltages(emfs)).transpose().cast<Single>();
    return responses;
}

template <typename Phasor>
void EarthedWireMeter::readState(const WayOfEarthing& earthing, const Phasor* state, double share,
                                 GaugeReading* readings, Envelopes* envelopes) const {
    const Phasor* sheath = state + earthing.measuringPoints.size();
    for (std::size_t k = 0; k < earthing.measuringPoints.size(); ++k) {
        const MeasuringPoint& measuring = earthing.measuringPoints[k];
        const auto squared = [&](Phasor voltage) { return static_cast<float>(square(share) * std::norm(voltage)); };
        const float onWires = squared(state[k]);
        const float toEarth = std::max(onWires, m_includesSheath ? squared(sheath[k]) : 0);
        const float onInsulation =
            plant.line(measuring.line).testVoltage ? std::max(onWires, squared(state[k] - sheath[k])) : 0;
        for (const auto& [gauge, value] : {std::pair{Gauge::Voltage, toEarth}, {Gauge::Insulation, onInsulation}})
            if (GaugeReading& reading = readings[indexOf(measuring.line, gauge)]; value > square(reading.value))
                reading = {std::sqrt(value), {measuring.path}};
        if (envelopes) {
            envelopes->voltage[measuring.point] = std::max(envelopes->voltage[measuring.point], toEarth);
            envelopes->insulation[measuring.point] = std::max(envelopes->insulation[measuring.point], onInsulation);
        }
    }
}

void EarthedWireMeter::read(const Single* response, GaugeReading* readings, Envelopes* envelopes) {
    for (WayOfEarthing& earthing : m_waysOfEarthing) {
        const Single* open = response + earthing.firstColumn;
        if (!earthing.arresters) {
            readState(earthing, open, 1, readings, envelopes);
            continue;
        }
        earthing.arresters->forEachState(Eigen::Map<const Eigen::VectorXcf>(open, widthOf(earthing)).cast<Complex>(),
                                         [&](const Arresters::State& state, double share) {
                                             readState(earthing, state.data(), share, readings, envelopes);
                                         });
    }
}

std::vector<double> EarthedWireMeter::drainedFrom(std::size_t position) const {
    std::vector<double> drained(plant.line(position).arresters.size());
    for (std::size_t tube = 0; tube < m_tubeOwners.size(); ++tube)
        if (const auto [line, site] = m_tubeOwners[tube]; line == plant.reach.assessed[position])
            for (const WayOfEarthing& earthing : m_waysOfEarthing)
                drained[site] = std::max(drained[site], earthing.arresters->currents()[tube]);
    return drained;
}

} // namespace earthreturn
