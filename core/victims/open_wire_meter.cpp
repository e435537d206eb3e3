#include "core/victims/open_wire_meter.h"

#include "core/victims/wire_path_meter.h"
#include "core/victims/wire_tree_meter.h"

namespace earthreturn {
namespace {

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

void raiseReading(GaugeReading& reading, float squared, const std::array<int, 3>& place) {
    if (squared > square(reading.value))
        reading = {std::sqrt(squared), place};
}

} // namespace

std::unique_ptr<OpenWireMeter> OpenWireMeter::of(const Plant& plant, const TelecomLadder* screens, Gauges gauges) {
    if (plant.reach.isWhole)
        return std::make_unique<WireTreeMeter>(plant, screens, gauges);
    return std::make_unique<WirePathMeter>(plant, screens, gauges);
}

/// With screens, a response is U on the wires, and then U less the sheath's voltage.
SingleMatrix OpenWireMeter::respond(SingleMatrix fields, Acting acting) const {
    if (!m_screens)
        return fields;
    SingleMatrix responses = m_screens->screened(fields, acting);
    if (!m_gauges.voltages)
        return responses.leftCols(fields.cols());
    responses.rightCols(fields.cols()) = responses.leftCols(fields.cols()) - responses.rightCols(fields.cols());
    return responses;
}

MetallicPath OpenWireMeter::pathOf(const GaugeReading& reading) const {
    const auto [tree, first, last] = reading.place;
    return tree < 0 ? MetallicPath() : plant.reach.trees[tree].pathBetween(first, last);
}

float OpenWireMeter::highestOnSheath(const Single* response) const {
    const Index points = plant.cells.pointCount();
    float highest = 0;
    for (Index point = 0; point < points && m_screens && m_gauges.voltages; ++point)
        highest = std::max(highest, squaredDistance(response[point], response[points + point]));
    return std::sqrt(highest);
}

OpenWireMeter::Points::Points(const OpenWireMeter& meter, int line, int first, int count, const Single* response,
                              GaugeReading* readings, Envelopes* envelopes)
    : m_wires(response), m_toSheath(meter.m_screens ? response + meter.plant.cells.pointCount() : nullptr),
      m_includesSheath(meter.m_gauges.includesSheath), m_voltage(readings[indexOf(line, Gauge::Voltage)]),
      m_insulation(meter.plant.line(line).testVoltage ? &readings[indexOf(line, Gauge::Insulation)] : nullptr),
      m_envelopes(envelopes) {
    m_wireBox.include(m_wires + first, count);
    m_sheathBox = m_wireBox;
    if (m_toSheath && m_insulation)
        m_sheathBox.include(m_toSheath + first, count);
}

void OpenWireMeter::Points::readAgainst(Single earthed, int first, int count, const std::array<int, 3>& place) {
    const float toEarth =
        highestSquareOn(m_wires + first, count, earthed, m_envelopes ? &m_envelopes->voltage[first] : nullptr);
    raiseReading(m_voltage, toEarth, place);
    if (m_insulation)
        raiseReading(*m_insulation, toEarth, place);
    if (m_insulation && m_envelopes)
        static_cast<void>(highestSquareOn(m_wires + first, count, earthed, &m_envelopes->insulation[first]));
    if (m_insulation && m_toSheath)
        raiseReading(*m_insulation,
                     highestSquareOn(m_toSheath + first, count, earthed,
                                     m_envelopes ? &m_envelopes->insulation[first] : nullptr),
                     place);
}

void OpenWireMeter::Points::readSheath(int first, int count, const std::array<int, 3>& place) {
    for (int point = first; point < first + count && m_toSheath && m_includesSheath; ++point)
        raiseReading(m_voltage,
                     highestSquareOn(m_wires + point, 1, m_toSheath[point],
                                     m_envelopes ? &m_envelopes->voltage[point] : nullptr),
                     place);
}

} // namespace earthreturn
