#include "core/sources/power_ladder.h"

#include "core/coupling/cells.h"
#include "core/study/typical.h"

namespace earthreturn {
namespace {

constexpr double floating = 1e-11; // S/m: keeps an insulated conductor's potential defined
constexpr double absent = 1e4;     // Ω/m, where a conductor is missing
constexpr double bond = 1e3;       // S

/// The admittance of a branch that draws current in proportion to `winding`.
ComplexMatrix branch(Complex admittance, const std::array<double, 3>& winding) {
    ComplexMatrix matrix(3, 3);
    for (Index i = 0; i < 3; ++i)
        for (Index j = 0; j < 3; ++j)
            matrix(i, j) = admittance * winding[i] * winding[j];
    return matrix;
}

void addTransformers(const PowerLine& power, double frequency, PowerLadder& network) {
    const Complex perOhm(0, frequency / power.frequency);
    const std::vector<double> places = transformerCuts(power);
    for (std::size_t k = 0; k < places.size(); ++k) {
        ComplexMatrix& shunt = network.shunts[nearestCut(network.cuts, places[k])];
        if (power.returnPath == ReturnPath::Autotransformer) {
            shunt += branch(0.25 / (perOhm * typical::autotransformerReactance), {1, -2, 1});
            continue;
        }
        shunt += branch(bond, {0, 1, -1});
        if (k > 0)
            network.sections[intervalOf(network.cuts, (places[k - 1] + places[k]) / 2)].impedance +=
                branch(perOhm * typical::boosterReactance, {1, 0, 1});
    }
}

std::vector<double> connectionsOf(const PowerLine& power) {
    std::vector<double> cuts = feedingCuts(power);
    for (const AddedWire& wire : power.addedEarthWires)
        cuts.insert(cuts.end(), {wire.from, wire.to});
    const std::vector<double> places = transformerCuts(power);
    for (std::size_t k = 0; k < places.size(); ++k) {
        cuts.push_back(places[k]);
        if (const double middle = k > 0 ? (places[k - 1] + places[k]) / 2 : 0; k > 0)
            cuts.insert(cuts.end(), {middle - 1, middle + 1}); // a train just before and just after a booster
    }
    return cuts;
}

} // namespace

Bundle screenAt(const PowerLine& power, const Bundle& driven, double chainage) {
    if (power.system == System::Railway) {
        Bundle rails = power.tower.withRole(WireRole::Rail);
        if (power.returnPath == ReturnPath::ReturnConductor)
            for (const Wire& wire : power.tower.withRole(WireRole::Return))
                rails.push_back(wire);
        return rails;
    }
    const Bundle places = power.underground ? driven : power.tower.withRole(WireRole::Earth);
    Bundle wires;
    for (std::size_t k = 0; power.earthWire && k < places.size(); ++k)
        wires.push_back({places[k].x, places[k].height, *power.earthWire});
    for (const AddedWire& added : power.addedEarthWires) {
        if (chainage >= added.from && chainage <= added.to) {
            wires.resize(std::max<std::size_t>(wires.size(), 1), places.front());
            wires.front().conductor = added.conductor;
        }
    }
    return wires;
}

std::vector<double> feedingCuts(const PowerLine& power) {
    std::vector<double> cuts = power.faultCurve.fromStart.positions;
    for (std::size_t k = 0; k < power.substations.size(); ++k) {
        cuts.push_back(power.substations[k].chainage);
        if (k > 0)
            cuts.push_back((power.substations[k - 1].chainage + power.substations[k].chainage) / 2);
    }
    return cuts;
}

std::vector<double> transformerCuts(const PowerLine& power) {
    if (power.returnPath < ReturnPath::Booster)
        return {};
    std::vector<double> stops;
    stops.reserve(power.substations.size() + 1);
    for (const Substation& substation : power.substations)
        stops.push_back(substation.chainage);
    stops.push_back(power.route.length());
    std::vector<double> cuts{0};
    for (const double stop : stops) {
        const double start = cuts.back();
        const int count = static_cast<int>(std::ceil((stop - start - 10) / (1.01 * power.transformerSpacing)));
        for (int k = 1; k <= count; ++k)
            cuts.push_back(start + (stop - start) * k / count);
    }
    return cuts;
}

PowerLadder::PowerLadder(const PowerLine& power, const Bundle& driven, const std::vector<double>& cellCuts,
                         const KernelCache& kernels, const Medium& medium)
    : bundles{driven, screenAt(power, driven, power.addedEarthWires.empty() ? 0 : power.addedEarthWires.front().from)},
      cuts(withCuts(cellCuts, connectionsOf(power))) {
    if (power.returnPath >= ReturnPath::Booster)
        bundles.push_back(
            power.tower.withRole(power.returnPath == ReturnPath::Booster ? WireRole::Return : WireRole::Feeder));
    const Index count = std::ssize(bundles);
    ComplexMatrix leakage = floating * ComplexMatrix::Identity(count, count);
    leakage(1, 1) += power.leakage;

    ComplexMatrix impedance;
    std::string madeFor = "\n"; // the screen's conductor, for which `impedance` holds
    for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
        std::vector<Bundle> here = bundles;
        here[1] = screenAt(power, driven, (cuts[k] + cuts[k + 1]) / 2);
        if (const std::string name = here[1].empty() ? "" : here[1].front().conductor.name; name != madeFor) {
            madeFor = name;
            impedance = here[1].empty() ? ComplexMatrix(absent * ComplexMatrix::Identity(count, count))
                                        : seriesImpedance(here, kernels, medium);
            if (here[1].empty())
                impedance(0, 0) = seriesImpedance({driven}, kernels, medium)(0, 0);
        }
        sections.push_back({(cuts[k + 1] - cuts[k]) * impedance, (cuts[k + 1] - cuts[k]) * leakage});
    }
    shunts.assign(cuts.size(), ComplexMatrix::Zero(count, count));
    // Rails run on beyond the ends. A sheath is earthed there. Earth wires get no credit for a substation's grid.
    const Complex atEnds = power.system == System::Railway ? std::sqrt(power.leakage / impedance(1, 1))
                                                           : Complex(power.underground ? 1 / power.footing : 0);
    shunts.front()(1, 1) = shunts.back()(1, 1) = atEnds;
    addTransformers(power, medium.frequency, *this);
}

} // namespace earthreturn
