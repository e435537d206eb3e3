#include "core/ladder/wires.h"

namespace earthreturn {

Bonded bonded(const ComplexMatrix& impedance, const std::vector<Index>& owners) {
    // Bonded wires share one voltage drop, and their currents add.
    ComplexMatrix membership =
        ComplexMatrix::Zero(impedance.rows(), *std::max_element(owners.begin(), owners.end()) + 1);
    for (Index wire = 0; wire < impedance.rows(); ++wire)
        membership(wire, owners[wire]) = 1;
    const ComplexMatrix perVolt = inverse(impedance).lazyProduct(membership);
    const ComplexMatrix reduced = inverse(membership.transpose().lazyProduct(perVolt));
    return {reduced, perVolt.lazyProduct(reduced)};
}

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
    std::vector<Index> owners;
    for (Index bundle = 0; bundle < std::ssize(bundles); ++bundle)
        owners.insert(owners.end(), bundles[bundle].size(), bundle);
    return bonded(impedance, owners).impedance;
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
