#include "core/sources/cross_section.h"

#include <numeric>

namespace earthreturn {

namespace {

/// 1 A in a phase, and what it drives in earth wires that are earthed all along.
std::vector<CarryingWire> withEarthWires(const Wire& phase, const Bundle& earthWires, const Pair& pair,
                                         double frequency) {
    std::vector<CarryingWire> wires = sharedAmong({phase});
    if (earthWires.empty())
        return wires;
    const ComplexMatrix impedance = seriesImpedance({{phase}, earthWires}, *pair.study.kernels, pair.medium(frequency));
    for (CarryingWire wire : sharedAmong(earthWires)) {
        wire.current *= -impedance(0, 1) / impedance(1, 1);
        wires.push_back(wire);
    }
    return wires;
}

} // namespace

Bundle drivenWires(const Pair& pair, std::size_t stretch, double frequency) {
    const PowerStretch& own = pair.power.stretches[stretch];
    Bundle live = own.tower.live();
    if (pair.power.system == System::Railway && (own.towerGiven || !own.screen))
        return live;
    Wire worst{0, own.height, live.front().conductor};
    if (!own.towerGiven)
        return {worst};

    const double chainage = std::max(own.from, std::min(pair.exposure.closest.onFirst, own.to - 1e-3));
    const Bundle earthWires = own.screen || own.underground ? Bundle() : screenAt(pair.power, {}, chainage);
    std::pair<double, double> strongest; // at the samples, and far away for a line that has none
    for (const Wire& phase : live) {
        const std::vector<CarryingWire> wires = withEarthWires(phase, earthWires, pair, frequency);
        const WireField field(
            pair, frequency, [&](std::size_t other) { return other == stretch ? wires : std::vector<CarryingWire>(); });
        double nearField = 0;
        for (const StripSample& sample : pair.exposure.samples)
            nearField += magnitude(field.at(sample) * sample.projection);
        Complex unscreened = 0;
        for (const CarryingWire& wire : wires)
            unscreened += wire.current;
        if (const std::pair strength(nearField, earthWires.empty() ? 0 : magnitude(unscreened)); strength > strongest) {
            strongest = strength;
            worst = phase;
        }
    }
    return {worst};
}

Bundle screenAt(const PowerLine& power, const Bundle& driven, double chainage) {
    const PowerStretch& stretch = power.at(chainage);
    if (power.system == System::Railway) {
        Bundle rails = stretch.tower.withRole(WireRole::Rail);
        if (power.returnPath == ReturnPath::ReturnConductor)
            for (const Wire& wire : stretch.tower.withRole(WireRole::Return))
                rails.push_back(wire);
        return rails;
    }
    const Bundle places = stretch.underground ? driven : stretch.tower.withRole(WireRole::Earth);
    Bundle wires;
    for (std::size_t k = 0; stretch.earthWire && k < places.size(); ++k)
        wires.push_back({places[k].x, places[k].height, *stretch.earthWire});
    for (const AddedWire& added : power.addedEarthWires) {
        if (chainage >= added.from && chainage <= added.to && !stretch.underground && !places.empty()) {
            wires.resize(std::max<std::size_t>(wires.size(), 1), places.front());
            wires.front().conductor = added.conductor;
        }
    }
    return wires;
}

bool hasScreens(const PowerLine& power) {
    return !power.addedEarthWires.empty() ||
           std::any_of(power.stretches.begin(), power.stretches.end(), [&](const PowerStretch& own) {
               return !own.screen && (own.earthWire || power.system == System::Railway);
           });
}

CrossSection::CrossSection(const PowerLine& power, const Bundle& driven, double chainage, const KernelCache& kernels,
                           const Medium& medium) {
    const PowerStretch& stretch = power.at(chainage);
    std::vector<Bundle> bundles{driven};
    if (Bundle screen = screenAt(power, driven, chainage); !screen.empty())
        bundles.push_back(std::move(screen));
    if (power.returnPath >= ReturnPath::Booster)
        bundles.push_back(
            stretch.tower.withRole(power.returnPath == ReturnPath::Booster ? WireRole::Return : WireRole::Feeder));
    std::vector<Index> owners(bundles.size());
    std::iota(owners.begin(), owners.end(), 0);
    for (const double offset : stretch.otherTracks) {
        owners.push_back(1);
        for (Wire& rail : bundles.emplace_back(stretch.tower.withRole(WireRole::Rail)))
            rail.x += offset;
    }
    impedance = seriesImpedance(bundles, kernels, medium);
    ComplexMatrix shares = ComplexMatrix::Identity(impedance.rows(), impedance.rows());
    if (!stretch.otherTracks.empty()) {
        const Bonded together = bonded(impedance, owners);
        impedance = together.impedance;
        shares = together.shares;
    }
    wires.resize(impedance.rows());
    for (Index conductor = 0; conductor < shares.cols(); ++conductor)
        for (Index bundle = 0; bundle < shares.rows(); ++bundle)
            for (const CarryingWire& wire :
                 sharedAmong(magnitude(shares(bundle, conductor)) > 1e-9 ? bundles[bundle] : Bundle()))
                wires[conductor].push_back({wire.x, wire.height, wire.current * shares(bundle, conductor)});
}

std::vector<CarryingWire> sharedAmong(const Bundle& bundle) {
    std::vector<CarryingWire> wires;
    for (const Wire& wire : bundle)
        wires.push_back({wire.x, wire.height, 1 / static_cast<double>(bundle.size())});
    return wires;
}

SingleMatrix movedTo(const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf, SingleMatrix coupling,
                     const std::vector<double>& cuts, const Pair& pair, double frequency) {
    const WireField difference(pair, frequency, [&](std::size_t stretch) {
        const double centre = pair.power.stretches[stretch].height;
        std::vector<CarryingWire> wires = wiresOf(stretch);
        if (std::all_of(wires.begin(), wires.end(),
                        [&](const CarryingWire& own) { return own.x == 0 && own.height == centre; }))
            wires.clear();
        else
            wires.push_back({0, centre, -1});
        return wires;
    });
    if (difference.empty())
        return coupling;
    const Quadrature::Rows rows = pair.exposure.rowsAmong(cuts);
    pair.exposure.addSamples(
        rows, [&](const StripSample& sample) { return sample.projection * difference.at(sample); }, coupling);
    return coupling;
}

} // namespace earthreturn
