#include "core/sources/cross_section.h"

#include "core/model/typical.h"

#include <numeric>

namespace earthreturn {
namespace {

/// Its position among the tower's wires.
std::size_t faultedWireOn(const Tower& tower, FaultedPhase phase) {
    std::vector<std::size_t> phases;
    for (std::size_t k = 0; k < tower.wires.size(); ++k)
        if (tower.circuitOf(k))
            phases.push_back(k);
    const auto orderOf = [&](std::size_t k) {
        const Wire& wire = tower.wires[k].second;
        return std::pair(phase.fromRight ? wire.x : -wire.x, wire.height);
    };
    std::sort(phases.begin(), phases.end(), [&](std::size_t a, std::size_t b) { return orderOf(a) < orderOf(b); });
    return phases[phase.index * phases.size() / phase.count];
}

} // namespace

int phaseCountOf(const PowerLine& power) {
    std::size_t count = 1;
    for (const PowerStretch& stretch : power.stretches)
        if (stretch.towerGiven && power.system != System::Railway)
            count = std::max(count, stretch.tower.live().size());
    return static_cast<int>(count);
}

Bundle liveWires(const PowerLine& power, const PowerStretch& stretch, FaultedPhase phase) {
    Bundle live = stretch.tower.live();
    if (power.system == System::Railway && (stretch.towerGiven || !stretch.screen))
        return live;
    if (!stretch.towerGiven)
        return {{0, stretch.height, live.front().conductor}};
    if (phase.index == FaultedPhase::everyPhase)
        return live;
    const PowerStretch& counted = power.stretches[phase.stretch];
    if (stretch.phases.empty() || counted.phases.empty() ||
        counted.tower.circuitCount() != stretch.tower.circuitCount())
        return {stretch.tower.wires[faultedWireOn(stretch.tower, phase)].second};
    const std::size_t wire = faultedWireOn(counted.tower, phase);
    return {stretch.tower.withRole(counted.tower.wires[wire].first)[*counted.tower.circuitOf(wire)]};
}

Bundle returnWiresAt(const PowerLine& power, double chainage) {
    const PowerStretch& stretch = power.at(chainage);
    if (power.system == System::Railway) {
        Bundle rails = stretch.tower.withRole(WireRole::Rail);
        if (power.returnPath == ReturnPath::ReturnConductor)
            for (const Wire& wire : stretch.tower.withRole(WireRole::Return))
                rails.push_back(wire);
        return rails;
    }
    // A given trench has a sheath round each core. Without one, there is a single sheath on the centre line.
    if (stretch.underground)
        return returnWiresOfCable(stretch, liveWires(power, stretch, {FaultedPhase::everyPhase}));
    const Bundle places = stretch.tower.withRole(WireRole::Earth);
    Bundle wires;
    for (std::size_t k = 0; stretch.earthWire && k < places.size(); ++k)
        wires.push_back({places[k].x, places[k].height, *stretch.earthWire});
    for (const AddedWire& added : power.addedEarthWires) {
        if (chainage >= added.from && chainage <= added.to && !places.empty()) {
            wires.resize(std::max<std::size_t>(wires.size(), 1), places.front());
            wires.front().conductor = added.conductor;
        }
    }
    return wires;
}

Bundle returnWiresOfCable(const PowerStretch& stretch, const Bundle& cores) {
    Bundle wires;
    const double side = stretch.isContinuityOnRight ? -1 : 1;
    double outermost = 0;
    for (const Wire& core : cores) {
        outermost = std::max(outermost, side * core.x);
        if (stretch.earthWire)
            wires.push_back({core.x, core.height, *stretch.earthWire});
    }
    if (stretch.continuityConductor)
        wires.push_back(
            {side * (outermost + typical::continuityGap), cores.front().height, *stretch.continuityConductor});
    return wires;
}

ComplexMatrix conductorsAmong(Index wires, const PowerStretch& stretch, Index firstSheath, Index cores) {
    const Index crossed = stretch.bonding == Bonding::Cross && stretch.earthWire ? cores : 1;
    ComplexMatrix shares = ComplexMatrix::Zero(wires, wires - crossed + 1);
    for (Index wire = 0; wire < wires; ++wire) {
        const bool isCrossed = wire >= firstSheath && wire < firstSheath + crossed;
        shares(wire, wire - std::clamp<Index>(wire - firstSheath, 0, crossed - 1)) =
            isCrossed ? 1 / static_cast<double>(crossed) : 1;
    }
    return shares;
}

bool hasReturnConductors(const PowerLine& power) {
    return !power.addedEarthWires.empty() || power.system == System::Railway ||
           std::any_of(power.stretches.begin(), power.stretches.end(),
                       [](const PowerStretch& stretch) { return stretch.hasEarthedWires(); });
}

bool hasComputedScreening(const PowerLine& power) {
    return !power.addedEarthWires.empty() ||
           std::any_of(power.stretches.begin(), power.stretches.end(), [&](const PowerStretch& stretch) {
               return !stretch.screen && (stretch.hasEarthedWires() || power.system == System::Railway);
           });
}

CrossSection::CrossSection(const PowerLine& power, FaultedPhase phase, double chainage, const KernelCache& kernels,
                           const Medium& medium) {
    const PowerStretch& stretch = power.at(chainage);
    std::vector<Bundle> each;
    std::vector<Index> roles;
    const auto add = [&](Role role, const Bundle& bundle, double offset = 0) {
        for (const Wire& wire : bundle) {
            each.push_back({{wire.x + offset, wire.height, wire.conductor}});
            roles.push_back(role);
        }
    };
    add(Live, liveWires(power, stretch, phase));
    const Index firstReturn = std::ssize(each);
    add(Return, returnWiresAt(power, chainage));
    for (const double offset : stretch.otherTracks)
        add(Return, stretch.tower.withRole(WireRole::Rail), offset);
    if (power.returnPath >= ReturnPath::Booster)
        add(Auxiliary,
            stretch.tower.withRole(power.returnPath == ReturnPath::Booster ? WireRole::Return : WireRole::Feeder));

    const Index cores = stretch.towerGiven ? std::ssize(stretch.tower.live()) : 1;
    const ComplexMatrix conductors = conductorsAmong(std::ssize(each), stretch, firstReturn, cores);
    roles.erase(roles.begin() + firstReturn, roles.begin() + firstReturn + conductors.rows() - conductors.cols());
    const ComplexMatrix ofWires = seriesImpedance(each, kernels, medium).lazyProduct(conductors);
    Bonded together = bonded(conductors.transpose().lazyProduct(ofWires), roles);
    together.shares = conductors.lazyProduct(together.shares).eval();
    impedance = together.impedance;
    wires.resize(impedance.rows());
    for (Index role = 0; role < impedance.rows(); ++role)
        for (Index k = 0; k < std::ssize(each); ++k)
            if (const Complex share = together.shares(k, role); magnitude(share) > 1e-9)
                wires[role].push_back({each[k].front().x, each[k].front().height, share});
}

std::vector<CarryingWire> sharedAmong(const Bundle& bundle) {
    std::vector<CarryingWire> wires;
    for (const Wire& wire : bundle)
        wires.push_back({wire.x, wire.height, 1 / static_cast<double>(bundle.size())});
    return wires;
}

SingleMatrix movedTo(const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf, SingleMatrix coupling,
                     const Pair& pair, double frequency) {
    const WireField difference(pair, frequency, [&](std::size_t stretch) {
        const double centre = pair.power.stretches[stretch].height;
        std::vector<CarryingWire> wires = wiresOf(stretch);
        const bool sags = pair.power.stretches[stretch].sag > 0 && !wires.empty();
        if (!sags && std::all_of(wires.begin(), wires.end(),
                                 [&](const CarryingWire& own) { return own.x == 0 && own.height == centre; }))
            wires.clear();
        else
            wires.push_back({.height = centre, .current = -1, .isLevel = true});
        return wires;
    });
    if (difference.empty())
        return coupling;
    const Quadrature::Rows rows = pair.exposure.rowsAmong(pair.exposure.powerCuts);
    pair.exposure.addSamples(
        rows, [&](const StripSample& sample) { return sample.projection * difference.at(sample); }, coupling);
    return coupling;
}

} // namespace earthreturn
