#include "core/victims/leakage.h"

#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr double postFactor = 1.1; // Ω for each Ω·m, of a post of 5 cm that is driven 0.5 m deep

/// S/m of a long bare conductor, after Sunde. `radius` in m stands for it with its image.
double bareLeakage(double resistivity, double radius, double frequency) {
    double leakage = 0.5 / resistivity;
    for (int round = 0; round < 3; ++round)
        leakage = pi / (resistivity *
                        std::max(1.0, std::log(1.12 / (radius * std::sqrt(2 * pi * frequency * typical::loopInductance *
                                                                          leakage)))));
    return leakage;
}

double densityIn(const TelecomStretch& stretch, const KernelTable& soil, double resistivityFactor) {
    if (!stretch.isBuriedPipe())
        return 0;
    const double atDepth = std::min(soil.at(0.1).real(), soil.at(2 * std::max(0.5, -stretch.height)).real());
    return densityFactor / stretch.localResistivity.value_or(stretch.localFactor * resistivityFactor * atDepth);
}

} // namespace

double Bedding::spreadingResistivity() const {
    const KernelTable& apparent = study.kernels->electrode(line.soils.at(chainage));
    return resistivityFactor * std::max(apparent.at(1).real(), apparent.at(50).real());
}

Complex Bedding::leakage(double frequency) const {
    const TelecomStretch& stretch = line.at(chainage);
    const double resistivity = spreadingResistivity();
    Complex own = 0;
    if (stretch.kind == TelecomKind::Fence) {
        own = std::min(1 / (stretch.postSpacing * stretch.postResistance.value_or(postFactor * resistivity)),
                       bareLeakage(resistivity, std::min(stretch.postSpacing, 3.0), frequency));
    } else if (stretch.isBuriedPipe()) {
        const Coating& coating = stretch.coating;
        const double diameter = 2 * stretch.wire.radius;
        own = bareLeakage(resistivity, std::sqrt(diameter * std::max(-stretch.height, diameter / 4)), frequency);
        if (coating.resistance > 0)
            if (const Complex through =
                    pi * diameter *
                    (1 / coating.resistance + jOmega(frequency) * epsilon0 * coating.permittivity / coating.thickness);
                magnitude(through) < own.real())
                own = through;
    }
    double ofRibbon = 0;
    for (const Ribbon& ribbon : line.ribbons)
        if (chainage > ribbon.from && chainage < ribbon.to)
            ofRibbon = ribbon.leakage / resistivityFactor;
    return {std::max(own.real(), ofRibbon), own.imag()}; // they share one trench, and so do not add
}

double Bedding::decayLength() const {
    constexpr double frequency = 50;
    const Complex series = line.at(chainage).wire.internalImpedance(frequency) / static_cast<double>(line.wireCount) +
                           jOmega(frequency) * typical::loopInductance;
    return 1 / std::sqrt(magnitude(series * leakage(frequency)) + 1e-12);
}

double Bedding::densityPerVolt() const {
    return densityIn(line.at(chainage), study.kernels->electrode(line.localSoils.at(chainage)), resistivityFactor);
}

double highestDensityPerVolt(const Study& study, const TelecomLine& line) {
    double highest = 0;
    for (const TelecomStretch& stretch : line.stretches)
        for (const std::size_t soil : line.localSoils.soils)
            highest = std::max(highest, densityIn(stretch, study.kernels->electrode(soil), 1));
    return highest;
}

} // namespace earthreturn
