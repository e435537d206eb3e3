#include "core/ladder/wires.h"

namespace earthreturn {

ComplexMatrix seriesImpedance(const std::vector<Bundle>& bundles, const KernelCache& kernels, const Medium& medium) {
    std::vector<Wire> wires;
    for (const Bundle& bundle : bundles)
        wires.insert(wires.end(), bundle.begin(), bundle.end());
    const auto count = static_cast<Index>(wires.size());
    ComplexMatrix impedance(count, count);
    for (Index i = 0; i < count; ++i) {
        for (Index j = 0; j <= i; ++j) {
            const Wire& a = wires[i];
            const Wire& b = wires[j];
            const double separation = std::max({std::abs(a.x - b.x), a.conductor.radius, b.conductor.radius});
            impedance(i, j) = impedance(j, i) = kernels.mutual(medium, a.height, b.height, separation);
        }
        impedance(i, i) += wires[i].conductor.internalImpedance(medium.frequency);
    }
    if (wires.size() == bundles.size())
        return impedance;
    // Bonded wires share one voltage drop, and their currents add.
    ComplexMatrix membership = ComplexMatrix::Zero(count, static_cast<Index>(bundles.size()));
    Index wire = 0;
    for (std::size_t bundle = 0; bundle < bundles.size(); ++bundle)
        for (std::size_t k = 0; k < bundles[bundle].size(); ++k)
            membership(wire++, static_cast<Index>(bundle)) = 1;
    return inverse(membership.transpose().lazyProduct(inverse(impedance)).eval().lazyProduct(membership));
}

Eigen::MatrixXd maxwellCapacitance(const std::vector<Wire>& wires) {
    const auto count = static_cast<Index>(wires.size());
    ComplexMatrix potentials(count, count);
    for (Index i = 0; i < count; ++i)
        for (Index j = 0; j < count; ++j)
            potentials(i, j) = potentialCoefficient(wires[j], wires[i].x, wires[i].height);
    return inverse(potentials).real();
}

} // namespace earthreturn
