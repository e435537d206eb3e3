#include "core/model/spaced_earths.h"

#include "core/model/typical.h"
#include "core/topology/path.h"

namespace earthreturn {
namespace {

constexpr double offEnd = 1; // m; an earth that is nearer to an end is the end's own
/// Where a sheath's impedance between two earths is under this share of an earth's resistance, the earths act as an
/// even leakage. Their places then move its voltages by about 2%.
constexpr double spreadEarthsShare = 0.25;

std::vector<Electrode> earthsFrom(double first, double spacing, const TelecomLine& line) {
    std::vector<Electrode> earths;
    for (int k = 0; first + k * spacing < line.route.length() - offEnd; ++k)
        if (const double chainage = first + k * spacing; chainage > offEnd && mayHaveSpacedEarthAt(line, chainage))
            earths.push_back({chainage, line.at(chainage).earthResistance});
    return earths;
}

} // namespace

bool mayHaveSpacedEarthAt(const TelecomLine& line, double chainage) {
    return line.earthSpacing && (line.isMetalwork() || line.at(chainage).hasMetalSheath()) &&
           !line.isInDuct(chainage, besideCut);
}

bool dependsOnPlacesOfEarths(const TelecomLine& line) {
    const auto hasLowEarths = [&](const TelecomStretch& stretch) {
        if (!stretch.hasSheath())
            return false;
        const Complex perMetre =
            stretch.cable->sheath->resistance +
            jOmega(typical::frequency) * (typical::loopInductance + stretch.cable->armourInductance);
        return magnitude(perMetre) * *line.earthSpacing > spreadEarthsShare * stretch.earthResistance;
    };
    return line.earthSpacing &&
           (line.isMetalwork() || std::any_of(line.stretches.begin(), line.stretches.end(), hasLowEarths));
}

std::vector<Electrode> evenlySpacedEarths(const TelecomLine& line) {
    if (!line.earthSpacing)
        return {};
    const double length = line.route.length();
    const double gap = length / std::max(1.0, std::ceil((length - offEnd) / *line.earthSpacing));
    return earthsFrom(gap, gap, line);
}

std::vector<Electrode> spacedEarthsFrom(double chainage, const TelecomLine& line) {
    if (!line.earthSpacing)
        return {};
    const double spacing = *line.earthSpacing;
    return earthsFrom(chainage - spacing * std::floor(chainage / spacing), spacing, line);
}

std::vector<Electrode> knownEarthsOf(const TelecomLine& line) {
    std::vector<Electrode> earths = line.earths;
    earths.insert(earths.end(), line.sheathEarths.begin(), line.sheathEarths.end());
    return earths;
}

} // namespace earthreturn
