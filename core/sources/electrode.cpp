#include "core/sources/electrode.h"

#include "core/base/vectorised.h"
#include "core/earth/kernel_cache.h"
#include "core/geometry/geos.h"
#include "core/model/typical.h"
#include "core/short_circuit/short_circuit.h"

namespace earthreturn {
namespace {

constexpr double ownSoilReach = 30; // m, within which a border of the soil changes little
constexpr double railPitch = 20;    // m between the footings that stand in for leaking rails or a sheath

/// From so many half lengths on, a point stands for a length within 1.4%, and on average far better.
constexpr double pointlikeHalves = 5;
/// Under this sine, two terms of its series give an arc sine within 0.001%.
constexpr double smallSine = 0.1;

/// Turns squared distances x² into asin(r/x)/r by that series, less the same at `strides` metres farther out.
EARTHRETURN_VECTORISED void findFarFalls(double radius, const double* __restrict strides, std::size_t count,
                                         double* __restrict values) {
    const double second = radius * radius / 6;
    for (std::size_t k = 0; k < count; ++k) {
        const double distance = std::sqrt(values[k]);
        const double both = 1 / (distance * (distance + strides[k]));
        const double here = both * (distance + strides[k]);
        const double beyond = both * distance;
        values[k] = here * (1 + second * here * here) - beyond * (1 + second * beyond * beyond);
    }
}

/// The grid counts as a disc, whose edge lies no farther off than the fence. Ground m.
double distanceFrom(const Substation& substation, Point place, double scale) {
    double distance = scale * norm(substation.place - place);
    for (std::size_t k = 1; k < substation.fence.size(); ++k)
        distance = std::min(distance, substation.radius + scale * distanceToSegment(place, substation.fence[k - 1],
                                                                                    substation.fence[k]));
    const bool mayBeInside = distance > substation.radius && boxOf(substation.fence).meets({place, place});
    return mayBeInside && !substation.yard->touchedBy({place}).empty() ? 0 : distance;
}

double towerGapAt(const EarthElectrode::Ground& ground) {
    const PowerStretch& stretch = ground.line.at(ground.chainage);
    return stretch.underground ? 0 : ground.line.towerGap * stretch.span;
}

} // namespace

double highestPotentialOf(const PowerLine& power) {
    return voltageFactor * power.voltage / (power.system == System::Earthed ? std::sqrt(3.0) : 1);
}

EarthElectrode::EarthElectrode(const Ground& ground, Point centre, double radius)
    : m_centre(centre), m_scale(ground.line.route.plane().groundScale(centre)), m_radius(radius),
      m_resistivity(&ground.study.kernels->electrode(ground.line.soils.at(ground.chainage))),
      m_resistivityFactor(ground.resistivityFactor),
      m_isInOneLayer(ground.study.soil.soils[ground.line.soils.at(ground.chainage)].thicknesses.empty()) {
    if (const std::size_t around = ground.line.returnSoilAt(ground.chainage);
        around != ground.line.soils.at(ground.chainage)) {
        constexpr double farOff = 1e3; // m, at which layered soils are compared by their apparent resistivity
        const double ratio =
            m_resistivity->at(farOff).real() / ground.study.kernels->electrode(around).at(farOff).real();
        m_reflection = std::max(0.0, (1 - ratio) / (1 + ratio));
        m_patchWidth = 1 / ground.line.patchNarrowness.at(ground.chainage);
    }
}

EarthElectrode EarthElectrode::tower(const Ground& ground, Point place) {
    EarthElectrode tower(ground, place, typical::towerRadius);
    tower.m_towerGap = towerGapAt(ground);
    // A footing that is better than the soil allows must be a larger one. A quarter of the span keeps it
    // clear of its neighbours.
    if (const PowerStretch& stretch = ground.line.at(ground.chainage); stretch.footing && !stretch.underground)
        tower.m_radius =
            std::max(tower.m_radius, std::min(tower.m_resistivity->at(tower.m_radius).real() / (4 * *stretch.footing),
                                              stretch.span / 4));
    return tower;
}

EarthElectrode EarthElectrode::grid(const Ground& ground, const Substation& substation) {
    EarthElectrode grid(ground, substation.place, substation.radius);
    grid.m_fenced = substation.yard ? &substation : nullptr;
    return grid;
}

EarthElectrode EarthElectrode::along(const Ground& ground, double from, double to) {
    return between(ground, ground.line.route.at(from), ground.line.route.at(to));
}

EarthElectrode EarthElectrode::between(const Ground& ground, Point from, Point to) {
    EarthElectrode length(ground, earthreturn::between(from, to, 0.5), typical::towerRadius);
    const PowerStretch& stretch = ground.line.at(ground.chainage);
    length.m_towerGap = towerGapAt(ground);
    length.m_half = 0.5 * (to - from);
    // At a sixth of their spacing, an even line gives about the potential that a row of footings has midway.
    length.m_leastAcross =
        (ground.line.system == System::Railway || stretch.underground ? railPitch : stretch.span) / 6;
    return length;
}

double EarthElectrode::distanceTo(Point point) const {
    if (m_fenced)
        return distanceFrom(*m_fenced, point, m_scale);
    const Point offset = point - m_centre;
    const double distanceSquared = dot(offset, offset);
    const double halfSquared = dot(m_half, m_half);
    if (distanceSquared >= square(pointlikeHalves) * halfSquared)
        return m_scale * std::sqrt(distanceSquared + square(m_leastAcross));
    const double half = std::sqrt(halfSquared);
    const double along = std::abs(dot(offset, m_half)) / half;
    const double acrossSquared = square(cross(offset, m_half)) / halfSquared + square(m_leastAcross);
    const auto reachOf = [&](double run) { return run + std::sqrt(square(run) + acrossSquared); };
    return m_scale * 2 * half / std::log(reachOf(along + half) / reachOf(along - half));
}

double EarthElectrode::ofDisc(double distance) const {
    const double away = std::max(distance, m_radius);
    const double sine = m_radius / away;
    const double angle = sine < smallSine ? sine * (1 + square(sine) / 6) : std::asin(sine);
    double perMetre = angle / m_radius;
    if (m_reflection > 0) { // the images in one border, and then those between two
        // The sum of that endless row is taken as an integral, which starts 0.6 widths out, at about half a step.
        perMetre *= 1 + m_reflection * (away - m_radius) / (away + ownSoilReach);
        perMetre +=
            2 * m_reflection / m_patchWidth * std::log1p(1 / ((1 - m_reflection) * (away / m_patchWidth + 0.6)));
    }
    return m_resistivityFactor * m_resistivity->at(away).real() / (2 * pi) * perMetre;
}

double EarthElectrode::distanceTo(const SoilSpot& spot) const {
    return std::sqrt(square(distanceTo(spot.place)) + square(m_towerGap * spot.gapShare));
}

double EarthElectrode::valueAt(const SoilSpot& spot) const {
    const double edge = std::max(distanceTo(spot), m_radius);
    return ofDisc(edge) - (spot.isStep ? ofDisc(edge + typical::stride) : 0);
}

void EarthElectrode::findValuesAt(std::span<const SoilSpot> spots, std::vector<double>& values) const {
    constexpr double remoteEarth = 1e30; // m
    const auto squareTo = [&](const SoilSpot& spot) { return dot(spot.place - m_centre, spot.place - m_centre); };
    values.resize(2 * spots.size()); // the second half holds the strides for a while
    for (std::size_t k = 0; k < spots.size(); ++k) {
        values[k] =
            square(m_scale) * (squareTo(spots[k]) + square(m_leastAcross)) + square(m_towerGap * spots[k].gapShare);
        values[spots.size() + k] = spots[k].isStep ? typical::stride : remoteEarth;
    }
    findFarFalls(m_radius, values.data() + spots.size(), spots.size(), values.data());
    values.resize(spots.size());

    const double farSquare =
        !m_isInOneLayer || m_reflection > 0 || m_fenced
            ? infinity
            : std::max(square(pointlikeHalves) * dot(m_half, m_half), square(m_radius / smallSine / m_scale));
    const double perMetre = m_resistivityFactor * m_resistivity->at(m_radius).real() / (2 * pi);
    for (std::size_t k = 0; k < spots.size(); ++k)
        values[k] = squareTo(spots[k]) > farSquare ? perMetre * values[k] : valueAt(spots[k]);
}

double EarthElectrode::apparentResistivity(double distance) const {
    return ofDisc(distance) * 2 * pi * m_radius / std::asin(m_radius / std::max(distance, m_radius));
}

} // namespace earthreturn
