#include "core/effects/cell_coupling.h"

namespace earthreturn {
namespace {

void addRow(const Complex* source, const std::vector<Overlap>& overlaps, Complex* target) {
    for (const Overlap& overlap : overlaps)
        target[overlap.target] += overlap.share * source[overlap.source];
}

/// Adds `weight` times C at a chainage, which is straight between two cuts, to the real and imaginary parts in `row`.
void addAt(const KeptCoupling& coupling, double chainage, double weight, Eigen::Map<Eigen::ArrayXd> row) {
    const auto cut = static_cast<Index>(intervalOf(coupling.cuts, chainage));
    const double share =
        std::clamp((chainage - coupling.cuts[cut]) / (coupling.cuts[cut + 1] - coupling.cuts[cut]), 0.0, 1.0);
    for (const auto& [index, factor] : {std::pair{cut, 1 - share}, {cut + 1, share}})
        if (factor > 0 && index > 0) // C starts at zero
            row +=
                weight * factor *
                Eigen::Map<const Eigen::ArrayXf>(reinterpret_cast<const float*>(&coupling.sums(index, 0)), row.size())
                    .cast<double>();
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
        Link& link = entry->second.emplace_back(
            Link{induction, exposed, overlapsOf(exposed->exposure.telecomCuts, strand->cuts)});
        for (Overlap& overlap : link.overlaps)
            overlap.target += static_cast<int>(strand->firstCell);
    }
    return entry->second;
}

void CellCoupling::add(const Link& link, const KeptCoupling& coupling, double from, double to, Complex* target) const {
    m_scratch.assign(coupling.sums.cols(), 0);
    const Eigen::Map<Eigen::ArrayXd> parts(reinterpret_cast<double*>(m_scratch.data()), 2 * coupling.sums.cols());
    addAt(coupling, to, 1, parts);
    addAt(coupling, from, -1, parts);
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
