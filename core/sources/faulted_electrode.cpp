#include "core/sources/faulted_electrode.h"

#include "core/geometry/geos.h"
#include "core/short_circuit/short_circuit.h"

namespace earthreturn {
namespace {

constexpr double stride = 0.8;      // m
constexpr double ownSoilReach = 30; // m, within which a border of the soil changes little

/// The grid counts as a disc, whose edge lies no farther off than the fence. Ground m.
double distanceFrom(const Substation& substation, Point place, double scale) {
    if (!substation.yard->touchedBy({place}).empty())
        return 0;
    double distance = scale * norm(substation.place - place);
    for (std::size_t k = 1; k < substation.fence.size(); ++k)
        distance = std::min(distance, substation.radius + scale * distanceToSegment(place, substation.fence[k - 1],
                                                                                    substation.fence[k]));
    return distance;
}

/// At which one disc raises the soil as much as the whole row does.
double distanceFrom(const FaultedElectrode::Part& part, Point place) {
    const Point offset = place - part.place;
    if (dot(offset, offset) >= 25 * dot(part.half, part.half))
        return norm(offset);
    const double half = norm(part.half);
    const double along = dot(offset, part.half) / half;
    const double across = std::hypot(cross(offset, part.half) / half, part.least);
    return 2 * half / (std::asinh((along + half) / across) - std::asinh((along - half) / across));
}

} // namespace

double highestPotentialOf(const PowerLine& power) {
    return voltageFactor * power.voltage / (power.system == System::Earthed ? std::sqrt(3.0) : 1);
}

double FaultedElectrode::ofDisc(double distance) const {
    const double away = std::max(distance, radius);
    const double sine = radius / away;
    const double angle = sine < 0.1 ? sine * (1 + square(sine) / 6) : std::asin(sine);
    double perMetre = angle / radius;
    if (reflection > 0) { // the images in one border, and the sum of those between two
        perMetre *= 1 + reflection * (away - radius) / (away + ownSoilReach);
        perMetre += 2 * reflection / patchWidth * std::log1p(1 / ((1 - reflection) * (away / patchWidth + 0.6)));
    }
    return resistivityFactor * resistivity->at(away).real() / (2 * pi) * perMetre;
}

Complex FaultedElectrode::potentialAt(Point point) const {
    if (yard)
        return earthShare * ofDisc(distanceFrom(*yard, point, scale));
    Complex sum = 0;
    for (const Part& part : parts)
        sum += part.share * ofDisc(scale * distanceFrom(part, point));
    return sum;
}

double FaultedElectrode::distanceTo(Point point) const {
    return yard ? distanceFrom(*yard, point, scale) : scale * norm(point - centre);
}

double FaultedElectrode::apparentResistivity(double distance) const {
    return ofDisc(distance) * 2 * pi * radius / std::asin(radius / std::max(distance, radius));
}

double FaultedElectrode::stepAt(Point point) const {
    const double distance = distanceTo(point);
    const double edge = std::max(distance, radius);
    if (yard)
        return magnitude(earthShare) * (ofDisc(edge) - ofDisc(edge + stride));
    const Point outwards = 1 / scale * (distance > radius ? scale / distance * (point - centre) : across);
    return magnitude(potentialAt(centre + edge * outwards) - potentialAt(centre + (edge + stride) * outwards));
}

} // namespace earthreturn
