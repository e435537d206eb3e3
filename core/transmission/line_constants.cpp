#include "core/transmission/line_constants.h"

namespace earthreturn {
namespace {

constexpr double cableInductance = 0.6e-6; // H/m at voice frequencies, typical
constexpr double cableLeakage = 1e-13;     // S/m, typical
constexpr double cableLossAngle = 0.002;   // typical, between plastic and paper
constexpr double coatThickness = 0.005;    // m

/// Debye's relaxation. The figures are fitted; docs/validation.md says to what, and how well they hold elsewhere.
Complex permittivityOf(Weather coat, double frequency) {
    const auto [fast, slow, relaxation] =
        coat == Weather::Ice ? std::array{2.44, 92.0, 3750.0} : std::array{2.26, 2.93, 93700.0};
    return fast + (slow - fast) / Complex(1, frequency / relaxation);
}

} // namespace

WirePairKind WirePairKind::named(const Catalogue& catalogue, const std::string& name, double spacing,
                                 const std::string& place) {
    if (const Cable* cable = catalogue.cables.find(name); cable && !cable->forPower)
        return {{name, cable->wireRadius, cable->wires.resistance}, 0, *cable};
    if (const Conductor* wire = catalogue.conductors.find(name)) {
        checked(spacing, {"m", 4 * (wire->radius + coatThickness), 10}, place + ", spacing_m");
        return {*wire, spacing};
    }
    Shelf<Conductor> both = catalogue.conductors;
    for (const std::string& cable : catalogue.cables.names())
        if (!catalogue.cables.find(cable)->forPower)
            both.put({cable});
    return {both.at(name, place)};
}

double openWireLeakage(double frequency, Weather weather) {
    return weather == Weather::Damp ? 0.5e-9 + 0.25e-12 * frequency : 0.01e-9 + 0.05e-12 * frequency;
}

LineConstants WirePairKind::at(double frequency, const Climate& climate) const {
    frequency = std::max(frequency, 1e-6); // direct current, with the inductance and capacitance still defined
    const Complex omega = jOmega(frequency);
    const Complex wires = 2.0 * wire.at(climate.temperature).internalImpedance(frequency);
    if (cable)
        return {wires + omega * (cableInductance - mu0 / (4 * pi)),
                cableLeakage + omega * cable->capacitance * Complex(1, -cableLossAngle)};
    const double air = std::log(spacing / wire.radius);
    const double coat = climate.weather >= Weather::Rime ? std::log1p(coatThickness / wire.radius) : 0;
    const Complex elastance = air - coat + coat / permittivityOf(climate.weather, frequency);
    return {wires + omega * mu0 / pi * air,
            openWireLeakage(frequency, climate.weather) + omega * insulatorFactor * pi * epsilon0 / elastance};
}

} // namespace earthreturn
