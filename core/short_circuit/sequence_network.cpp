#include "core/short_circuit/sequence_network.h"

#include <Eigen/SparseLU>
#include <stdexcept>

namespace earthreturn {

struct SequenceNetwork::Factors : Eigen::SparseLU<Eigen::SparseMatrix<Complex>> {};

SequenceNetwork::SequenceNetwork(const std::vector<Element>& elements, const std::vector<Mutual>& mutuals,
                                 const Eigen::VectorXcd& shunts)
    : m_nodes(shunts.size()) {
    constexpr double stray = 1e-12; // S: keeps a network without sources defined
    std::vector<Eigen::Triplet<Complex, Index>> entries;
    const auto addBothWays = [&](Index row, Index column, Complex value) {
        entries.emplace_back(row, column, value);
        entries.emplace_back(column, row, value);
    };
    for (Index node = 0; node < m_nodes; ++node)
        entries.emplace_back(node, node, shunts[node] + stray);
    for (Index k = 0; k < std::ssize(elements); ++k) {
        addBothWays(elements[k].nodes[0], currentOf(k), 1);
        addBothWays(elements[k].nodes[1], currentOf(k), -1);
        entries.emplace_back(currentOf(k), currentOf(k), -elements[k].impedance);
    }
    for (const Mutual& mutual : mutuals)
        addBothWays(currentOf(mutual.elements[0]), currentOf(mutual.elements[1]), -mutual.impedance);
    Eigen::SparseMatrix<Complex> matrix(currentOf(std::ssize(elements)), currentOf(std::ssize(elements)));
    matrix.setFromTriplets(entries.begin(), entries.end());
    auto factors = std::make_shared<Factors>();
    factors->compute(matrix);
    if (factors->info() != Eigen::Success)
        throw std::domain_error("a sequence network is singular");
    m_factors = std::move(factors);
}

SequenceNetwork::Solution SequenceNetwork::solve(Index row) const {
    return m_factors->solve(Solution(-Solution::Unit(m_factors->rows(), row)));
}

} // namespace earthreturn
