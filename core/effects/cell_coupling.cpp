#include "core/effects/cell_coupling.h"

namespace earthreturn {
namespace {

void addRow(double weight, const Complex* source, const std::vector<Overlap>& overlaps, Complex* target) {
    if (weight != 0)
        for (const Overlap& overlap : overlaps)
            target[overlap.target] += weight * overlap.share * source[overlap.source];
}

/// C at a chainage is straight between two rows.
struct Between {
    Between(const RunningCoupling& coupling, double chainage) {
        const auto row = static_cast<Index>(intervalOf(coupling.cuts, chainage));
        share = std::clamp((chainage - coupling.cuts[row]) / (coupling.cuts[row + 1] - coupling.cuts[row]), 0.0, 1.0);
        before = &coupling.sums(row, 0);
        after = &coupling.sums(row + 1, 0);
    }

    [[nodiscard]] Complex operator[](Index cell) const { return (1 - share) * before[cell] + share * after[cell]; }

    const Complex* before;
    const Complex* after;
    double share;
};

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

ComplexMatrix CellCoupling::sumsAt(std::size_t power, const std::vector<double>& chainages, const Drive& drive,
                                   Index spareRows) const {
    ComplexMatrix sums = ComplexMatrix::Zero(std::ssize(chainages) + spareRows, m_cells.count());
    for (const Link& link : linksOf(power)) {
        const RunningCoupling& coupling = link.induction->running(*link.exposed, drive);
        for (Index row = 0; row < std::ssize(chainages); ++row) {
            if (chainages[row] == 0) // C starts at zero
                continue;
            const Between at(coupling, chainages[row]);
            addRow(1 - at.share, at.before, link.overlaps, &sums(row, 0));
            addRow(at.share, at.after, link.overlaps, &sums(row, 0));
        }
    }
    return sums;
}

ComplexRow CellCoupling::emfOf(std::span<const Leg> path, const Drive& drive) const {
    ComplexRow emf = ComplexRow::Zero(m_cells.count());
    for (const Leg& leg : path) {
        for (const Link& link : linksOf(leg.line)) {
            const RunningCoupling& coupling = link.induction->running(*link.exposed, drive);
            const Between from(coupling, leg.from);
            const Between to(coupling, leg.to);
            if (link.overlaps.empty())
                continue;
            m_scratch.resize(coupling.sums.cols());
            for (Index cell = link.overlaps.front().source; cell <= link.overlaps.back().source; ++cell)
                m_scratch[cell] = to[cell] - from[cell];
            addRow(1, m_scratch.data(), link.overlaps, emf.data());
        }
    }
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
                addRow(1, &own[k](row, 0), link.overlaps, &sequences[k](row, 0));
        }
    }
    return sequences;
}

} // namespace earthreturn
