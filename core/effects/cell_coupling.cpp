#include "core/effects/cell_coupling.h"

namespace earthreturn {
namespace {

template <typename Real>
void addRow(const std::complex<Real>* source, const std::vector<Overlap>& overlaps, Complex* target) {
    for (const Overlap& overlap : overlaps)
        Eigen::Map<Eigen::Array2d>(reinterpret_cast<double*>(&target[overlap.target])) +=
            overlap.share * Eigen::Array2d(source[overlap.source].real(), source[overlap.source].imag());
}

/// C at a chainage is straight between two cuts: the rows of those, each with its weight.
std::array<std::pair<Index, float>, 2> rowsAt(const KeptCoupling& coupling, double chainage, float sign) {
    const auto cut = static_cast<Index>(intervalOf(coupling.cuts, chainage));
    const auto share = static_cast<float>(
        std::clamp((chainage - coupling.cuts[cut]) / (coupling.cuts[cut + 1] - coupling.cuts[cut]), 0.0, 1.0));
    return {{{cut, sign * (1 - share)}, {cut + 1, sign * share}}};
}

} // namespace

const std::vector<CellCoupling::Link>& CellCoupling::linksOf(std::size_t power) const {
    const auto [entry, isNew] = m_links.try_emplace(power);
    if (!isNew)
        return entry->second;
    for (Induction* induction : m_inductions) {
        const TelecomCells::Strand* strand = m_cells.find(induction->telecom());
        const Exposed* exposed = strand ? induction->find(power) : nullptr;
        if (!exposed)
            continue;
        Link link{induction, exposed, overlapsOf(exposed->exposure.telecomCuts, strand->cuts)};
        for (Overlap& overlap : link.overlaps)
            overlap.target += static_cast<int>(strand->firstCell);
        if (!link.overlaps.empty())
            entry->second.push_back(std::move(link));
    }
    return entry->second;
}

void CellCoupling::add(const Link& link, const KeptCoupling& coupling, double from, double to, Complex* target) const {
    const std::array ahead = rowsAt(coupling, to, 1);
    if (from == 0 && (ahead[0].second == 1 || ahead[1].second == 1)) { // C starts at zero
        addRow(&coupling.sums(ahead[ahead[0].second == 1 ? 0 : 1].first, 0), link.overlaps, target);
        return;
    }
    const std::array behind = rowsAt(coupling, from, -1);
    const Index first = link.overlaps.front().source;
    const Index size = 2 * (link.overlaps.back().source + 1 - first); // real and imaginary parts
    const auto term = [&](const std::pair<Index, float>& row) {
        return row.second *
               Eigen::Map<const Eigen::ArrayXf>(reinterpret_cast<const float*>(&coupling.sums(row.first, first)), size);
    };
    m_scratch.resize(std::max<std::size_t>(m_scratch.size(), coupling.sums.cols()));
    Eigen::Map<Eigen::ArrayXf>(reinterpret_cast<float*>(&m_scratch[first]), size) =
        (term(ahead[0]) + term(behind[0])) + (term(ahead[1]) + term(behind[1]));
    addRow(m_scratch.data(), link.overlaps, target);
}

ComplexMatrix CellCoupling::sumsAt(std::size_t power, const std::vector<double>& chainages, const Drive& drive,
                                   Index spareRows) const {
    ComplexMatrix sums = ComplexMatrix::Zero(std::ssize(chainages) + spareRows, m_cells.count());
    for (const Link& link : linksOf(power)) {
        const KeptCoupling& coupling = link.induction->running(*link.exposed, drive);
        for (Index row = 0; row < std::ssize(chainages); ++row)
            if (chainages[row] > 0)
                add(link, coupling, 0, chainages[row], &sums(row, 0));
    }
    return sums;
}

ComplexRow CellCoupling::emfOf(std::span<const Leg> path, const Drive& drive) const {
    ComplexRow emf = ComplexRow::Zero(m_cells.count());
    for (const Leg& leg : path)
        for (const Link& link : linksOf(leg.line))
            add(link, link.induction->running(*link.exposed, drive), leg.from, leg.to, emf.data());
    return emf;
}

ComplexMatrix CellCoupling::sumsFor(std::size_t power, const Faults& faults, const Drive& drive) const {
    ComplexMatrix sums = sumsAt(power, faults.cuts(), drive, std::ssize(faults.remote()));
    Index row = std::ssize(faults.cuts());
    for (const Supply& supply : faults.remote())
        sums.row(row++) = sums.row(nearestCut(faults.cuts(), supply.entry)) - emfOf(supply.route, drive);
    return sums;
}

std::vector<ComplexMatrix> CellCoupling::balancedOf(std::size_t power, const Drive& drive) const {
    std::vector<ComplexMatrix> sequences;
    for (const Link& link : linksOf(power)) {
        if (link.exposed->exposure.samples.empty())
            continue;
        const std::vector<ComplexMatrix>& own = link.induction->balanced(*link.exposed, drive);
        for (std::size_t k = 0; k < own.size(); ++k) {
            if (k == sequences.size())
                sequences.emplace_back(ComplexMatrix::Zero(own[k].rows(), m_cells.count()));
            for (Index row = 0; row < own[k].rows(); ++row)
                addRow(&own[k](row, 0), link.overlaps, &sequences[k](row, 0));
        }
    }
    return sequences;
}

} // namespace earthreturn
