#include "core/sources/balanced_currents.h"

#include "core/sources/cross_section.h"

namespace earthreturn {

Complex phasorOf(WireRole phase, int rotation) {
    static const std::array<Complex, 3> phasors{1, std::polar(1.0, -2 * pi / 3), std::polar(1.0, 2 * pi / 3)};
    return phasors[(static_cast<int>(phase) + rotation) % 3];
}

int rotationAt(const PowerLine& power, double chainage) {
    return power.transposition > 0 && power.isThreePhase() ? static_cast<int>(3 * chainage / power.transposition) % 3
                                                           : 0;
}

BalancedCurrents::BalancedCurrents(const Pair& pair, const PowerStretch& stretch, double frequency,
                                   std::optional<int> circuitOut) {
    const Tower tower = stretch.tower.without(circuitOut);
    // Of two wires and the earth, the mean of the wires' currents returns through the earth and is counted there.
    const Complex mean =
        pair.power.isThreePhase() ? 0 : (phasorOf(WireRole::PhaseA) + phasorOf(WireRole::PhaseB)) / 2.0;
    wires.reserve(tower.wires.size());
    for (const auto& [role, wire] : tower.wires)
        if (role <= WireRole::PhaseC)
            wires.push_back({wire.x, wire.height, phasorOf(role) - mean, std::conj(phasorOf(role) - mean)});
    const double chainage = std::max(stretch.from, std::min(pair.exposure.closest.onFirst, stretch.to - 1e-3));
    const Bundle screens =
        stretch.underground ? returnWiresOfCable(stretch, stretch.tower.live()) : returnWiresAt(pair.power, chainage);
    if (screens.empty())
        return;

    std::vector<Bundle> all;
    for (const Bundle& bundle : {tower.live(), screens})
        for (const Wire& wire : bundle)
            all.push_back({wire});
    const Index live = std::ssize(wires);
    const Index count = std::ssize(screens);
    ComplexMatrix currents(live, 2);
    for (Index k = 0; k < live; ++k)
        currents.row(k) << wires[k].current, wires[k].reversed;
    const ComplexMatrix between = seriesImpedance(all, *pair.study.kernels, pair.medium(frequency));
    const ComplexMatrix conductors = conductorsAmong(count, stretch, 0, std::ssize(stretch.tower.live()));
    const ComplexMatrix admittance =
        conductors * inverse(conductors.transpose() * between.bottomRightCorner(count, count) * conductors) *
        conductors.transpose();
    const ComplexMatrix earthed = -admittance * between.bottomLeftCorner(count, live) * currents;
    impedance = 1.0 / admittance.sum();
    emfs = {impedance * earthed.col(0).sum(), impedance * earthed.col(1).sum()};
    for (Index k = 0; k < count; ++k) {
        const Complex perVolt = admittance.row(k).sum();
        inReturn.push_back({screens[k].x, screens[k].height, perVolt * impedance});
        if (count > 1)
            wires.push_back({screens[k].x, screens[k].height, earthed(k, 0) - perVolt * emfs[0],
                             earthed(k, 1) - perVolt * emfs[1]});
    }
}

std::vector<CarryingWire> BalancedCurrents::solidlyEarthed() const {
    std::vector<CarryingWire> all = wires;
    for (const CarryingWire& wire : inReturn)
        all.push_back({wire.x, wire.height, wire.current * emfs[0] / impedance, wire.current * emfs[1] / impedance});
    return all;
}

} // namespace earthreturn
