#include "core/sources/electric_field.h"

#include "core/sources/balanced_field.h"
#include "core/sources/cross_section.h"

namespace earthreturn {
namespace {

std::vector<std::pair<WireRole, Wire>> wiresInTheAir(const PowerLine& power, const PowerStretch& stretch,
                                                     std::optional<int> circuitOut) {
    const bool autotransformers = power.returnPath == ReturnPath::Autotransformer;
    std::vector<std::pair<WireRole, Wire>> wires;
    for (const auto& [role, wire] : stretch.tower.without(circuitOut).wires)
        if (role <= WireRole::PhaseC || role == WireRole::Contact || (role == WireRole::Feeder && autotransformers) ||
            (role == WireRole::Return && power.returnPath != ReturnPath::Rails && !autotransformers))
            wires.emplace_back(role, wire);
    // An earth wire that is added as a measure gets no credit.
    for (const Wire& place : stretch.earthWire ? stretch.tower.withRole(WireRole::Earth) : Bundle())
        wires.emplace_back(WireRole::Earth, Wire{place.x, place.height, *stretch.earthWire});
    return wires;
}

Complex voltageOf(const PowerLine& power, WireRole role, int rotation, Complex earthedPhase) {
    if (role == WireRole::Contact || power.system == System::Swer)
        return role == WireRole::Earth ? 0 : power.voltage;
    if (role > WireRole::PhaseC)
        return role == WireRole::Feeder ? -power.voltage : 0;
    return power.voltage / std::sqrt(3.0) * (phasorOf(role, rotation) - earthedPhase);
}

std::vector<Complex> earthedPhasesOf(System system) {
    if (system == System::Isolated)
        return {0, phasorOf(WireRole::PhaseA), phasorOf(WireRole::PhaseB), phasorOf(WireRole::PhaseC)};
    return {system == System::TwoWireEarth ? phasorOf(WireRole::PhaseC) : 0};
}

} // namespace

std::vector<Energising> energisingsOf(const PowerLine& power) {
    std::vector<Energising> all;
    for (const std::optional<int> circuitOut : power.circuitsOut())
        for (const Complex earthedPhase : earthedPhasesOf(power.system))
            all.push_back({earthedPhase, circuitOut});
    return all;
}

ElectricField::ElectricField(const PowerLine& power, const PowerStretch& stretch, Energising energising, double rise) {
    const auto wires = wiresInTheAir(power, stretch, energising.circuitOut);
    for (const auto& entry : wires)
        m_wires.emplace_back(entry.second).height += rise;
    m_capacitance = maxwellCapacitance(m_wires);
    m_coefficients.resize(std::ssize(wires));
    m_charges = ComplexMatrix::Zero(3, std::ssize(wires));
    for (int rotation = 0; rotation < 3; ++rotation)
        for (Index k = 0; k < std::ssize(wires); ++k)
            m_charges.row(rotation) +=
                voltageOf(power, wires[k].first, rotation, energising.earthedPhase) * m_capacitance.row(k);
}

Complex ElectricField::potentialAt(double offset, double height, int rotation) {
    for (Index k = 0; k < m_coefficients.size(); ++k)
        m_coefficients[k] = potentialCoefficient(m_wires[k], offset, height);
    return m_charges.row(rotation).cwiseProduct(m_coefficients).sum();
}

} // namespace earthreturn
