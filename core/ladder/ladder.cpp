#include "core/ladder/ladder.h"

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
void addProduct(PerConductor& target, Index row, double sign, const ComplexMatrix& factor, const PerConductor& source,
                Index sourceRow) {
    for (Index i = 0; i < factor.rows(); ++i)
        for (Index j = 0; j < factor.cols(); ++j)
            target[i].row(row) += sign * factor(i, j) * source[j].row(sourceRow);
}

} // namespace

SectionPorts portsOf(const LadderSection& section) {
    return portsOf(section, inverse(section.impedance));
}

Ladder::Ladder(const std::vector<LadderSection>& sections, const std::vector<ComplexMatrix>& shunts) {
    ComplexMatrix diagonal = shunts.front();
    for (std::size_t k = 0; k < sections.size(); ++k) {
        m_series.push_back(inverse(sections[k].impedance));
        const SectionPorts port = portsOf(sections[k], m_series.back());
        m_transfer.push_back(port.transfer);
        m_pivots.push_back(inverse(diagonal + port.own));
        diagonal = port.own - product(product(port.transfer, m_pivots.back()), port.transfer) + shunts[k + 1];
    }
    m_pivots.push_back(inverse(diagonal));
}

PerConductor Ladder::zeros(Index rows, Index cases) const {
    PerConductor result(m_pivots.front().rows(), ComplexMatrix::Zero(rows, cases));
    return result;
}

PerConductor Ladder::solve(PerConductor injections) const {
    const auto last = static_cast<Index>(m_series.size());
    PerConductor result = zeros(last + 1, injections.front().cols());
    for (Index node = 0; node <= last; ++node) {
        addProduct(result, node, 1, m_pivots[node], injections, node);
        if (node < last)
            addProduct(injections, node + 1, 1, m_transfer[node], result, node);
    }
    for (Index node = last; node-- > 0;)
        addProduct(result, node, 1, product(m_pivots[node], m_transfer[node]), result, node + 1);
    return result;
}

PerConductor Ladder::voltages(const PerConductor& emfs) const {
    const auto count = static_cast<Index>(m_series.size());
    PerConductor injections = zeros(count + 1, emfs.front().cols());
    for (Index section = 0; section < count; ++section) {
        addProduct(injections, section, -1, m_series[section], emfs, section);
        addProduct(injections, section + 1, 1, m_series[section], emfs, section);
    }
    return solve(std::move(injections));
}

PerConductor Ladder::voltagesForInjections(Index conductor, const std::vector<Index>& nodes) const {
    PerConductor injections = zeros(static_cast<Index>(m_pivots.size()), static_cast<Index>(nodes.size()));
    for (std::size_t k = 0; k < nodes.size(); ++k)
        injections[conductor](nodes[k], static_cast<Index>(k)) = 1;
    return solve(std::move(injections));
}

PerConductor Ladder::currents(const PerConductor& emfs, const PerConductor& voltages) const {
    const auto count = static_cast<Index>(m_series.size());
    PerConductor drops = emfs;
    for (std::size_t k = 0; k < drops.size(); ++k)
        drops[k] += voltages[k].topRows(count) - voltages[k].bottomRows(count);
    PerConductor result = zeros(count, emfs.front().cols());
    for (Index section = 0; section < count; ++section)
        addProduct(result, section, 1, m_series[section], drops, section);
    return result;
}

} // namespace earthreturn
