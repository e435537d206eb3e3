#include "core/ladder/ladder.h"

#include <set>

namespace earthreturn {
namespace {

ComplexMatrix product(const ComplexMatrix& a, const ComplexMatrix& b) {
    return a.lazyProduct(b);
}

/// A short piece by Taylor's series, then doubled up to the full length.
SectionPorts portsOf(const LadderSection& section, const ComplexMatrix& series) {
    ComplexMatrix second = product(section.impedance, section.admittance);
    int doublings = 0;
    for (; second.squaredNorm() > square(0.005); ++doublings)
        second /= 4;
    const ComplexMatrix fourth = product(second, second);
    const ComplexMatrix identity = ComplexMatrix::Identity(second.rows(), second.cols());
    const ComplexMatrix piece = std::ldexp(1.0, doublings) * series;
    SectionPorts port{product(piece, identity + second / 3 - fourth / 45),
                      product(piece, identity - second / 6 + fourth * (7.0 / 360))};
    for (; doublings > 0; --doublings) {
        port.transfer = product(product(port.transfer, inverse(2 * port.own)), port.transfer);
        port.own -= port.transfer;
    }
    return port;
}

/// target[row] += sign · factor · source[sourceRow], for all cases at once.
template <typename Matrix>
void addProduct(PerConductor& target, Index row, double sign, const Matrix& factor, const PerConductor& source,
                Index sourceRow) {
    for (Index i = 0; i < factor.rows(); ++i)
        for (Index j = 0; j < factor.cols(); ++j)
            target[i].row(row) += sign * factor(i, j) * source[j].row(sourceRow);
}

/// A node's neighbours, each with the current that 1 V there drives into the node.
using Transfers = std::vector<std::pair<Index, ComplexMatrix>>;

void addTransfer(Transfers& transfers, Index neighbour, ComplexMatrix transfer) {
    for (auto& [node, own] : transfers) {
        if (node == neighbour) {
            own += transfer;
            return;
        }
    }
    transfers.emplace_back(neighbour, std::move(transfer));
}

} // namespace

SectionPorts portsOf(const LadderSection& section) {
    return portsOf(section, inverse(section.impedance));
}

Ladder::Ladder(const std::vector<LadderSection>& sections, std::vector<ComplexMatrix> shunts, std::vector<Link> links)
    : m_links(std::move(links)) {
    for (Index k = std::ssize(m_links); k < std::ssize(sections); ++k)
        m_links.push_back({k, k + 1});
    std::vector<ComplexMatrix>& diagonal = shunts;
    std::vector<Transfers> transfers(diagonal.size());
    for (std::size_t k = 0; k < sections.size(); ++k) {
        m_series.push_back(inverse(sections[k].impedance));
        const SectionPorts port = portsOf(sections[k], m_series.back());
        for (const auto& [node, other] : {m_links[k], Link{m_links[k][1], m_links[k][0]}}) {
            diagonal[node] += port.own;
            if (node == other)
                diagonal[node] -= port.transfer;
            else
                addTransfer(transfers[node], other, port.transfer);
        }
    }
    // The node with the fewest neighbours goes first, so that a tree gains no new links.
    std::set<std::pair<std::size_t, Index>> waiting;
    for (Index node = 0; node < std::ssize(diagonal); ++node)
        waiting.emplace(transfers[node].size(), node);
    while (!waiting.empty()) {
        const Index node = waiting.extract(waiting.begin()).value().second;
        Elimination& step = m_steps.emplace_back(Elimination{node, inverse(diagonal[node]), {}});
        for (const auto& [neighbour, transfer] : transfers[node])
            step.weights.emplace_back(neighbour, product(step.pivot, transfer));
        for (const auto& [neighbour, transfer] : transfers[node]) {
            auto entry = waiting.extract({transfers[neighbour].size(), neighbour});
            std::erase_if(transfers[neighbour], [&](const auto& own) { return own.first == node; });
            for (const auto& [other, weight] : step.weights) {
                if (other == neighbour)
                    diagonal[neighbour] -= transfer.transpose().lazyProduct(weight);
                else
                    addTransfer(transfers[neighbour], other, transfer.transpose().lazyProduct(weight));
            }
            entry.value().first = transfers[neighbour].size();
            waiting.insert(std::move(entry));
        }
    }
}

PerConductor Ladder::zeros(Index rows, Index cases) const {
    PerConductor result(m_steps.front().pivot.rows(), ComplexMatrix::Zero(rows, cases));
    return result;
}

PerConductor Ladder::solve(PerConductor injections) const {
    PerConductor result = zeros(std::ssize(m_steps), injections.front().cols());
    for (const Elimination& step : m_steps) {
        addProduct(result, step.node, 1, step.pivot, injections, step.node);
        for (const auto& [neighbour, weight] : step.weights)
            addProduct(injections, neighbour, 1, weight.transpose(), injections, step.node);
    }
    for (auto step = m_steps.rbegin(); step != m_steps.rend(); ++step)
        for (const auto& [neighbour, weight] : step->weights)
            addProduct(result, step->node, 1, weight, result, neighbour);
    return result;
}

PerConductor Ladder::voltages(const PerConductor& emfs) const {
    PerConductor injections = zeros(std::ssize(m_steps), emfs.front().cols());
    for (Index section = 0; section < std::ssize(m_series); ++section) {
        addProduct(injections, m_links[section][0], -1, m_series[section], emfs, section);
        addProduct(injections, m_links[section][1], 1, m_series[section], emfs, section);
    }
    return solve(std::move(injections));
}

PerConductor Ladder::voltagesForInjections(Index conductor, const std::vector<Index>& nodes) const {
    PerConductor injections = zeros(std::ssize(m_steps), static_cast<Index>(nodes.size()));
    for (std::size_t k = 0; k < nodes.size(); ++k)
        injections[conductor](nodes[k], static_cast<Index>(k)) = 1;
    return solve(std::move(injections));
}

PerConductor Ladder::currents(const PerConductor& emfs, const PerConductor& voltages) const {
    const auto count = static_cast<Index>(m_series.size());
    PerConductor drops = emfs;
    for (std::size_t k = 0; k < drops.size(); ++k)
        for (Index section = 0; section < count; ++section)
            drops[k].row(section) += voltages[k].row(m_links[section][0]) - voltages[k].row(m_links[section][1]);
    PerConductor result = zeros(count, emfs.front().cols());
    for (Index section = 0; section < count; ++section)
        addProduct(result, section, 1, m_series[section], drops, section);
    return result;
}

} // namespace earthreturn
