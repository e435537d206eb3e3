#include "core/sources/running_coupling.h"

#include "core/coupling/cells.h"
#include "core/sources/power_ladder.h"

namespace earthreturn {
namespace {

/// The conductor that carries the earth-return current: on a known tower, the phase that couples most.
Bundle drivenWires(const Pair& pair, double frequency) {
    const PowerLine& power = pair.power;
    Bundle live = power.tower.live();
    if (power.system == System::Railway && (power.towerGiven || !power.screen))
        return live;
    Wire worst{0, power.height, live.front().conductor};
    double strongest = 0;
    for (std::size_t k = 0; power.towerGiven && k < live.size(); ++k) {
        const std::vector<const KernelTable*> kernels = pair.parallelKernels(frequency, live[k].height);
        double strength = 0;
        for (const StripSample& sample : pair.exposure.samples)
            strength += magnitude(kernels[sample.soil]->at(sample.offset - live[k].x) * sample.projection);
        if (strength > strongest) {
            strongest = strength;
            worst = live[k];
        }
    }
    return {worst};
}

/// Moves the exact coupling of the centre line to where the bundle hangs, by the difference of Carson's values.
ComplexMatrix movedTo(const Bundle& bundle, ComplexMatrix coupling, const Pair& pair, double frequency) {
    for (const Wire& wire : bundle) {
        if (wire.x == 0 && wire.height == pair.power.height)
            continue;
        const std::vector<const KernelTable*> centre = pair.parallelKernels(frequency, pair.power.height);
        const std::vector<const KernelTable*> own = pair.parallelKernels(frequency, wire.height);
        for (const StripSample& sample : pair.exposure.samples)
            coupling(coupling.rows() > 1 ? sample.powerCell : 0, sample.telecomCell) +=
                sample.projection / static_cast<double>(bundle.size()) *
                (own[sample.soil]->at(sample.offset - wire.x) - centre[sample.soil]->at(sample.offset));
    }
    return coupling;
}

} // namespace

bool hasScreens(const PowerLine& power) {
    return !power.addedEarthWires.empty() ||
           (power.screen ? power.returnPath != ReturnPath::Rails && power.screen == 1.0
                         : power.earthWire || power.system == System::Railway);
}

RunningCoupling bareCoupling(const Pair& pair, double frequency) {
    std::vector<double> cuts = withCuts(pair.exposure.powerCuts, feedingCuts(pair.power));
    ComplexMatrix cells = movedTo(drivenWires(pair, frequency), pair.coupling(frequency), pair, frequency);
    ComplexMatrix sums = runningSums(splitRows(std::move(cells), pair.exposure.powerCuts, cuts));
    return {std::move(cuts), std::move(sums)};
}

RunningCoupling steadyCoupling(const Pair& pair, double frequency) {
    if (hasScreens(pair.power) || !pair.power.isThreePhase())
        return screenedCoupling(pair, frequency);
    const ComplexMatrix whole = movedTo(drivenWires(pair, frequency), pair.coupling(frequency, true), pair, frequency);
    return {{0, pair.power.route.length()}, pair.power.screen.value_or(1) * runningSums(whole)};
}

RunningCoupling screenedCoupling(const Pair& pair, double frequency) {
    if (!hasScreens(pair.power)) {
        RunningCoupling coupling = bareCoupling(pair, frequency);
        if (pair.power.screen)
            coupling.sums *= *pair.power.screen;
        return coupling;
    }
    // By reciprocity, one solution for each telecom cell serves every fault position: drive the power line's
    // conductors with what 1 A in that cell would induce, and read the voltage where the fault would be.
    const PowerLadder network(pair.power, drivenWires(pair, frequency), pair.exposure.powerCuts, *pair.study.kernels,
                              pair.medium(frequency, pair.exposure.closest.onSecond));
    const ComplexMatrix centre = pair.coupling(frequency);
    PerConductor emfs;
    for (const Bundle& bundle : network.bundles)
        emfs.push_back(splitRows(movedTo(bundle, centre, pair, frequency), pair.exposure.powerCuts, network.cuts));
    PerConductor voltages = Ladder(network.sections, network.shunts).voltages(emfs);
    if (pair.power.system == System::Railway)
        voltages[0] -= voltages[1]; // trains return their current into the rails; other faults into the ground
    return {network.cuts, std::move(voltages[0])};
}

} // namespace earthreturn
