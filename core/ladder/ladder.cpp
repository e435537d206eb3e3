#include "core/ladder/ladder.h"

#include <Eigen/LU>

#include <optional>
#include <set>

namespace earthreturn {
namespace {

template <typename Block>
Block product(const Block& a, const Block& b) {
    return a.lazyProduct(b);
}

template <typename Block>
Block inverseOf(const Block& block) {
    if constexpr (Block::SizeAtCompileTime != Eigen::Dynamic)
        if (Block result = block.inverse(); result.allFinite())
            return result;
    return inverse(block);
}

/// A short piece by Taylor's series, then doubled up to the full length. Gives the own port, then the transfer.
template <typename Block>
std::array<Block, 2> portsOf(const Block& impedance, const Block& admittance, const Block& series) {
    Block second = product(impedance, admittance);
    int doublings = 0;
    for (; second.squaredNorm() > square(0.005); ++doublings)
        second *= 0.25;
    const Block fourth = product(second, second);
    const Block identity = Block::Identity(second.rows(), second.cols());
    const Block piece = std::ldexp(1.0, doublings) * series;
    Block own = product<Block>(piece, identity + second * (1.0 / 3) - fourth * (1.0 / 45));
    Block transfer = product<Block>(piece, identity - second * (1.0 / 6) + fourth * (7.0 / 360));
    for (; doublings > 0; --doublings) {
        transfer = product(product(transfer, inverseOf<Block>(2.0 * own)), transfer);
        own -= transfer;
    }
    return {own, transfer};
}

/// Adds products of a ladder's blocks with the rows of some matrices, for all cases at once.
struct BlockProducts {
    /// target[row] += sign · block · source[sourceRow]
    void add(PerConductor& target, Index row, double sign, Index block, const PerConductor& source, Index sourceRow,
             bool isTransposed = false) const {
        const Index cases = source.front().cols();
        const Complex* factors = blocks + block * conductors * conductors;
        for (Index i = 0; i < conductors; ++i)
            for (Index j = 0; j < conductors; ++j)
                addMultiple(sign * factors[isTransposed ? j * conductors + i : i * conductors + j],
                            source[j].data() + sourceRow * cases, cases, target[i].data() + row * cases);
    }

    const Complex* blocks;
    Index conductors;
};

/// The same for one conductor and one case, which is several times quicker without the loops.
struct SingleProducts {
    void add(PerConductor& target, Index row, double sign, Index block, const PerConductor& source, Index sourceRow,
             bool /*isTransposed*/ = false) const {
        target.front().data()[row] += sign * blocks[block] * source.front().data()[sourceRow];
    }

    const Complex* blocks;
};

/// Calls `work` with the products that suit `operands`.
template <typename Work>
void withProducts(const std::vector<Complex>& blocks, const PerConductor& operands, Work work) {
    if (operands.size() == 1 && operands.front().cols() == 1)
        work(SingleProducts{blocks.data()});
    else
        work(BlockProducts{blocks.data(), std::ssize(operands)});
}

/// A node's neighbours, each with the current that 1 V there drives into the node.
template <typename Block>
using Transfers = std::vector<std::pair<Index, Block>>;

template <typename Block>
void addTransfer(Transfers<Block>& transfers, Index neighbour, const Block& transfer) {
    for (auto& [node, own] : transfers) {
        if (node == neighbour) {
            own += transfer;
            return;
        }
    }
    transfers.reserve(2);
    transfers.emplace_back(neighbour, transfer);
}

} // namespace

SectionPorts portsOf(const LadderSection& section) {
    auto [own, transfer] = portsOf(section.impedance, section.admittance, inverse(section.impedance));
    return {std::move(own), std::move(transfer)};
}

Ladder::Ladder(const std::vector<LadderSection>& sections, const std::vector<ComplexMatrix>& shunts,
               std::vector<Link> links)
    : m_conductors(shunts.front().rows()), m_nodes(std::ssize(shunts)), m_links(std::move(links)) {
    for (Index k = std::ssize(m_links); k < std::ssize(sections); ++k)
        m_links.push_back({k, k + 1});
    m_blocks.reserve((sections.size() + 2 * shunts.size()) * shunts.front().size());
    if (m_conductors == 1)
        eliminate<1>(sections, shunts);
    else if (m_conductors == 2)
        eliminate<2>(sections, shunts);
    else if (m_conductors == 3)
        eliminate<3>(sections, shunts);
    else
        eliminate<Eigen::Dynamic>(sections, shunts);
}

template <int Size>
void Ladder::eliminate(const std::vector<LadderSection>& sections, const std::vector<ComplexMatrix>& shunts) {
    using Block = Eigen::Matrix<Complex, Size, Size, Eigen::RowMajor>;
    const auto keep = [&](const Block& own) { m_blocks.insert(m_blocks.end(), own.data(), own.data() + own.size()); };
    std::vector<Block> diagonal(shunts.begin(), shunts.end());
    std::vector<Transfers<Block>> transfers(diagonal.size());
    for (std::size_t k = 0; k < sections.size(); ++k) {
        const Block series = inverseOf<Block>(sections[k].impedance);
        keep(series);
        const auto [own, transfer] = portsOf<Block>(sections[k].impedance, sections[k].admittance, series);
        for (const auto& [node, other] : {m_links[k], Link{m_links[k][1], m_links[k][0]}}) {
            diagonal[node] += own;
            if (node == other)
                diagonal[node] -= transfer;
            else
                addTransfer(transfers[node], other, transfer);
        }
    }
    // A short piece that floats has a shunt under the rounding error of its series admittance. This trace of a shunt,
    // some fifty times that error, keeps its last pivot from cancelling to nothing.
    constexpr double trace = 1e-14;
    for (Block& own : diagonal)
        own.diagonal() *= 1 + trace;
    // The node with the fewest neighbours goes first, so that a tree gains no new links.
    std::set<std::pair<std::size_t, Index>> waiting;
    for (Index node = 0; node < m_nodes; ++node)
        waiting.emplace(transfers[node].size(), node);
    Transfers<Block> weights;
    while (!waiting.empty()) {
        const Index node = waiting.extract(waiting.begin()).value().second;
        const Block pivot = inverseOf(diagonal[node]);
        m_terms.push_back({node, node});
        keep(pivot);
        weights.clear();
        for (const auto& [neighbour, transfer] : transfers[node]) {
            m_terms.push_back({node, neighbour});
            keep(weights.emplace_back(neighbour, product(pivot, transfer)).second);
        }
        for (const auto& [neighbour, transfer] : transfers[node]) {
            auto entry = waiting.extract({transfers[neighbour].size(), neighbour});
            std::erase_if(transfers[neighbour], [&](const auto& own) { return own.first == node; });
            for (const auto& [other, weight] : weights) {
                const Block through = transfer.transpose().lazyProduct(weight);
                if (other == neighbour)
                    diagonal[neighbour] -= through;
                else
                    addTransfer(transfers[neighbour], other, through);
            }
            entry.value().first = transfers[neighbour].size();
            waiting.insert(std::move(entry));
        }
    }
}

Ladder Ladder::restrictedTo(const std::vector<Index>& sections) const {
    Ladder part(m_conductors);
    std::vector<std::optional<Index>> renumbered(m_nodes);
    const auto numberOf = [&](Index node) {
        return renumbered[node] ? *renumbered[node] : renumbered[node].emplace(part.m_nodes++);
    };
    const auto keep = [&, size = m_conductors * m_conductors](Index block) {
        part.m_blocks.insert(part.m_blocks.end(), m_blocks.begin() + block * size,
                             m_blocks.begin() + (block + 1) * size);
    };
    for (const Index section : sections) {
        part.m_links.push_back({numberOf(m_links[section][0]), numberOf(m_links[section][1])});
        keep(section);
    }
    for (Index k = 0; k < std::ssize(m_terms); ++k) {
        if (const auto [node, neighbour] = m_terms[k]; renumbered[node]) {
            part.m_terms.push_back({numberOf(node), numberOf(neighbour)});
            keep(std::ssize(m_links) + k);
        }
    }
    return part;
}

PerConductor Ladder::zeros(Index rows, Index cases) const {
    PerConductor result(m_conductors);
    for (ComplexMatrix& own : result)
        own.setZero(rows, cases);
    return result;
}

PerConductor Ladder::solve(PerConductor injections) const {
    PerConductor result = zeros(m_nodes, injections.front().cols());
    const Index first = std::ssize(m_links);
    withProducts(m_blocks, injections, [&](const auto products) {
        for (Index k = 0; k < std::ssize(m_terms); ++k) {
            if (const auto [node, neighbour] = m_terms[k]; neighbour == node)
                products.add(result, node, 1, first + k, injections, node);
            else
                products.add(injections, neighbour, 1, first + k, injections, node, true);
        }
        for (Index k = std::ssize(m_terms) - 1; k >= 0; --k)
            if (const auto [node, neighbour] = m_terms[k]; neighbour != node)
                products.add(result, node, 1, first + k, result, neighbour);
    });
    return result;
}

PerConductor Ladder::voltages(const PerConductor& emfs) const {
    return voltages(emfs, zeros(m_nodes, emfs.front().cols()));
}

PerConductor Ladder::voltages(const PerConductor& emfs, PerConductor injections) const {
    withProducts(m_blocks, emfs, [&](const auto products) {
        for (Index section = 0; section < std::ssize(m_links); ++section) {
            products.add(injections, m_links[section][0], -1, section, emfs, section);
            products.add(injections, m_links[section][1], 1, section, emfs, section);
        }
    });
    return solve(std::move(injections));
}

PerConductor Ladder::voltagesForInjections(Index conductor, const std::vector<Index>& nodes) const {
    PerConductor injections = zeros(m_nodes, static_cast<Index>(nodes.size()));
    for (std::size_t k = 0; k < nodes.size(); ++k)
        injections[conductor](nodes[k], static_cast<Index>(k)) = 1;
    return solve(std::move(injections));
}

PerConductor Ladder::currents(const PerConductor& emfs, const PerConductor& voltages) const {
    const Index count = std::ssize(m_links);
    const Index cases = emfs.front().cols();
    PerConductor drops = emfs;
    for (std::size_t k = 0; k < drops.size(); ++k)
        for (Index section = 0; section < count; ++section)
            for (Index one = 0; one < cases; ++one)
                drops[k](section, one) += voltages[k](m_links[section][0], one) - voltages[k](m_links[section][1], one);
    PerConductor result = zeros(count, cases);
    withProducts(m_blocks, emfs, [&](const auto products) {
        for (Index section = 0; section < count; ++section)
            products.add(result, section, 1, section, drops, section);
    });
    return result;
}

} // namespace earthreturn
