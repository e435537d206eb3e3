#include "core/short_circuit/line_impedance.h"

#include "core/ladder/wires.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

/// The three phases of one circuit, and then those of a second: the tower's own, or the first's beside it.
std::vector<Bundle> twoCircuitsOf(const PowerStretch& stretch) {
    std::vector<Bundle> phases(6);
    double width = 0;
    for (const Wire& wire : stretch.tower.live())
        width = std::max(width, 2 * std::abs(wire.x));
    for (const WireRole role : {WireRole::PhaseA, WireRole::PhaseB, WireRole::PhaseC}) {
        const Bundle wires = stretch.tower.withRole(role);
        const auto k = static_cast<std::size_t>(role);
        phases[k] = phases[k + 3] = {wires.front()};
        if (wires.size() > 1)
            phases[k + 3] = {wires[1]};
        else
            phases[k + 3].front().x += 1.5 * width + 0.5;
    }
    return phases;
}

} // namespace

LineImpedance::LineImpedance(const Study& study, const PowerLine& line, double chainage) {
    const PowerStretch& stretch = line.at(chainage);
    std::vector<Bundle> wires = twoCircuitsOf(stretch);
    Bundle screens = stretch.underground ? Bundle() : stretch.tower.withRole(WireRole::Earth);
    for (int k = 0; stretch.underground && k < std::min(3 * stretch.series.circuits, 6); ++k)
        screens.push_back(wires[k].front());
    for (const Wire& place : stretch.earthWire ? screens : Bundle())
        wires.push_back({{place.x, place.height, *stretch.earthWire}});
    if (stretch.continuityConductor) { // on the right, since a second circuit is put on the left
        const Wire& core =
            *std::min_element(screens.begin(), screens.end(), [](const Wire& a, const Wire& b) { return a.x < b.x; });
        wires.push_back({{core.x - typical::continuityGap, core.height, *stretch.continuityConductor}});
    }

    const ComplexMatrix all = seriesImpedance(wires, *study.kernels, {line.returnSoilAt(chainage), 1, line.frequency});
    ComplexMatrix phases = all.topLeftCorner(6, 6);
    if (const Index count = all.rows() - 6; count > 0)
        phases -= all.topRightCorner(6, count)
                      .lazyProduct(inverse(all.bottomRightCorner(count, count)))
                      .eval()
                      .lazyProduct(all.bottomLeftCorner(count, 6));
    const Complex sum = phases.topLeftCorner(3, 3).sum();
    const auto& [r1, x1, r0, x0] = stretch.series.impedances;
    // Balanced currents drive none round between cross-bonded sheaths.
    const ComplexMatrix balanced = (stretch.bonding == Bonding::Cross ? all : phases).topLeftCorner(3, 3);
    const Complex transposed = balanced.trace() / 3.0 - (balanced.sum() - balanced.trace()) / 6.0;
    positive = {r1.value_or(transposed.real()), x1.value_or(transposed.imag())};
    zero = {r0.value_or(sum.real() / 3), x0.value_or(sum.imag() / 3)};
    mutual = x0 ? 0 : phases.topRightCorner(3, 3).sum() / 3.0;
    relief = (all.topLeftCorner(3, 3).sum() - sum) / 3.0;
}

} // namespace earthreturn
