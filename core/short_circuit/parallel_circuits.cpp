#include "core/short_circuit/parallel_circuits.h"

#include "core/earth/kernel_cache.h"
#include "core/geometry/geos.h"

namespace earthreturn {
namespace {

constexpr double samplePace = 200;     // m
constexpr double widestTower = 25;     // m between the middles of two circuits
constexpr double widestCorridor = 500; // m; farther apart, the coupling is under a tenth of a line's own impedance
constexpr double narrowestTower = 6;   // m, for circuits that are drawn on one centre line
constexpr double shortestShared = 300; // m; lines lie side by side for less at any substation

/// What two circuits add to each other's zero-sequence impedances, in Ω/m.
struct Coupling {
    Complex mutual;
    std::array<Complex, 2> own{}; ///< Of each, through the other's earth wires.
};

/// Circuits on one tower share its earth wires. On separate towers, those of each line screen the other too.
Coupling couplingAt(double distance, const std::function<Complex(double)>& bareAt, const LineImpedance& first,
                    const LineImpedance& second) {
    constexpr double distanceStep = 1.05; // so that few kernels are integrated
    if (distance <= widestTower)
        return {bareAt(std::max(narrowestTower, std::round(distance))) -
                (magnitude(first.relief) > magnitude(second.relief) ? first.relief : second.relief)};
    const Complex onTower = bareAt(narrowestTower);
    const Complex bare = bareAt(std::pow(distanceStep, std::round(std::log(distance) / std::log(distanceStep))));
    const Complex ofFirst = 1.0 - first.relief / onTower; // what its earth wires leave of its field
    const Complex ofSecond = 1.0 - second.relief / onTower;
    return {bare * ofFirst * ofSecond,
            {-second.relief * std::pow(ofFirst * bare / onTower, 2),
             -first.relief * std::pow(ofSecond * bare / onTower, 2)}};
}

} // namespace

std::map<std::array<std::size_t, 2>, Complex>
couplingsOfParallelCircuits(const Study& study, const std::vector<Leg>& legs,
                            const std::vector<LineImpedance>& impedances) {
    std::vector<Box> boxes;
    boxes.reserve(legs.size());
    for (const Leg& leg : legs)
        boxes.push_back(boxOf(study.power[leg.line].route.slice(leg.from, leg.to)).grown(widestCorridor));
    const BoxIndex index(boxes);
    const auto takesPart = [&](std::size_t k) {
        return legs[k].length() >= shortestShared && impedances[k].mutual != 0.0 &&
               !study.power[legs[k].line].at((legs[k].from + legs[k].to) / 2).underground;
    };

    std::map<std::array<std::size_t, 2>, Complex> couplings;
    for (std::size_t own = 0; own < legs.size(); ++own) {
        const PowerLine& line = study.power[legs[own].line];
        const int count = takesPart(own) ? static_cast<int>(std::ceil(legs[own].length() / samplePace)) : 0;
        for (int k = 0; k < count; ++k) {
            const double chainage = std::lerp(legs[own].from, legs[own].to, (k + 0.5) / count);
            const Point point = line.route.at(chainage);
            for (const std::size_t other : index.find({point, point})) {
                if (other <= own || !takesPart(other))
                    continue;
                const PowerLine& beside = study.power[legs[other].line];
                for (const Foot foot : beside.route.feetWithin(point, widestCorridor)) {
                    const double cosine = dot(line.route.headingAt(chainage), beside.route.headingAt(foot.chainage));
                    if (foot.chainage <= legs[other].from || foot.chainage >= legs[other].to || std::abs(cosine) < 0.95)
                        continue;
                    const auto bareAt = [&](double distance) {
                        return 3.0 * study.kernels->mutual({line.returnSoilAt(chainage), 1, line.frequency},
                                                           line.at(chainage).height, beside.at(foot.chainage).height,
                                                           distance);
                    };
                    const Coupling coupling = couplingAt(foot.distance(), bareAt, impedances[own], impedances[other]);
                    const double length = legs[own].length() / count;
                    couplings[{own, other}] += cosine * length * coupling.mutual;
                    couplings[{own, own}] += length * coupling.own[0] / 2.0;
                    couplings[{other, other}] += length * coupling.own[1] / 2.0;
                }
            }
        }
    }
    return couplings;
}

} // namespace earthreturn
