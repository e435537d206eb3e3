#include "core/effects/encounter.h"

#include "core/coupling/cells.h"

namespace earthreturn {
namespace {

/// Calls visit(induction, exposed, overlaps) wherever the power line induces in a line that has cells. The overlaps
/// lead from the exposure's telecom cells to those.
template <typename Visit>
void forEachExposure(const Encounter& encounter, std::size_t power, const TelecomCells& cells, Visit visit) {
    for (Induction* induction : encounter.inductions) {
        const TelecomCells::Strand* strand = cells.find(induction->telecom());
        const Exposed* exposed = strand ? induction->find(power) : nullptr;
        if (!exposed)
            continue;
        std::vector<Overlap> overlaps = overlapsOf(exposed->exposure.telecomCuts, strand->cuts);
        for (Overlap& overlap : overlaps)
            overlap.target += strand->firstCell;
        visit(*induction, *exposed, overlaps);
    }
}

void addRow(double weight, const Complex* source, const std::vector<Overlap>& overlaps, Complex* target) {
    if (weight != 0)
        for (const Overlap& overlap : overlaps)
            target[overlap.target] += weight * overlap.share * source[overlap.source];
}

/// Adds `weight` times C at a chainage, which is straight between two cuts.
void addAt(double chainage, double weight, const RunningCoupling& coupling, const std::vector<Overlap>& overlaps,
           Complex* target) {
    const auto row = static_cast<Index>(intervalOf(coupling.cuts, chainage));
    const double share =
        std::clamp((chainage - coupling.cuts[row]) / (coupling.cuts[row + 1] - coupling.cuts[row]), 0.0, 1.0);
    addRow(weight * (1 - share), &coupling.sums(row, 0), overlaps, target);
    addRow(weight * share, &coupling.sums(row + 1, 0), overlaps, target);
}

/// The cuts of a telecom line at which the field of a circuit, or of a line near by on its supplies, changes.
std::vector<double> fieldCutsOf(const Encounter& encounter, std::size_t power, const Faults& faults,
                                std::size_t telecom) {
    std::vector<std::size_t> lines{power};
    for (const Supply& supply : faults.remote())
        for (const Leg& leg : supply.route)
            if (std::count(lines.begin(), lines.end(), leg.line) == 0)
                lines.push_back(leg.line);
    std::vector<double> cuts;
    for (const Induction* induction : encounter.inductions) {
        for (std::size_t k = 0; k < lines.size() && induction->telecom() == telecom; ++k)
            if (const Exposed* exposed = induction->find(lines[k]); exposed && (k == 0 || exposed->near))
                cuts.insert(cuts.end(), exposed->exposure.telecomCuts.begin(), exposed->exposure.telecomCuts.end());
    }
    return cuts;
}

} // namespace

const Exposed* Encounter::ownExposure(std::size_t power) const {
    return !inductions.empty() && inductions.front()->telecom() == reach.line ? inductions.front()->find(power)
                                                                              : nullptr;
}

std::vector<double> Encounter::cutsOf(std::size_t power) const {
    std::vector<double> cuts;
    for (Induction* induction : inductions) {
        const Exposed* exposed = induction->find(power);
        if (!exposed || (!cuts.empty() && !exposed->near))
            continue;
        const std::vector<double>& own = induction->running(*exposed, {layout.power[power]->frequency}).cuts;
        cuts = cuts.empty() ? own : withCuts(std::move(cuts), own);
    }
    return cuts.empty()
               ? withCuts(layout.powerNetwork->nodeChainages(power), bordersBetween(layout.power[power]->stretches))
               : cuts;
}

ComplexMatrix Encounter::sumsAt(std::size_t power, const std::vector<double>& chainages, const Drive& drive,
                                const TelecomCells& cells, Index spareRows) const {
    ComplexMatrix sums = ComplexMatrix::Zero(std::ssize(chainages) + spareRows, cells.count());
    forEachExposure(*this, power, cells, [&](Induction& induction, const Exposed& exposed, const auto& overlaps) {
        const RunningCoupling& coupling = induction.running(exposed, drive);
        for (Index row = 0; row < std::ssize(chainages); ++row)
            addAt(chainages[row], 1, coupling, overlaps, &sums(row, 0));
    });
    return sums;
}

ComplexRow Encounter::emfOf(const Legs& path, const Drive& drive, const TelecomCells& cells) const {
    ComplexRow emf = ComplexRow::Zero(cells.count());
    for (const Leg& leg : path) {
        forEachExposure(*this, leg.line, cells,
                        [&](Induction& induction, const Exposed& exposed, const auto& overlaps) {
                            const RunningCoupling& coupling = induction.running(exposed, drive);
                            addAt(leg.to, 1, coupling, overlaps, emf.data());
                            addAt(leg.from, -1, coupling, overlaps, emf.data());
                        });
    }
    return emf;
}

ComplexMatrix Encounter::sumsFor(std::size_t power, const Faults& faults, const Drive& drive,
                                 const TelecomCells& cells) const {
    ComplexMatrix sums = sumsAt(power, faults.cuts(), drive, cells, std::ssize(faults.remote()));
    Index row = std::ssize(faults.cuts());
    for (const Supply& supply : faults.remote())
        sums.row(row++) = sums.row(nearestCut(faults.cuts(), supply.entry)) - emfOf(supply.route, drive, cells);
    return sums;
}

std::vector<ComplexMatrix> Encounter::balancedIn(std::size_t power, const Drive& drive,
                                                 const TelecomCells& cells) const {
    std::vector<ComplexMatrix> sequences;
    forEachExposure(*this, power, cells, [&](Induction& induction, const Exposed& exposed, const auto& overlaps) {
        if (exposed.exposure.samples.empty())
            return;
        const std::vector<ComplexMatrix>& own = induction.balanced(exposed, drive);
        for (std::size_t k = 0; k < own.size(); ++k) {
            if (k == sequences.size())
                sequences.emplace_back(ComplexMatrix::Zero(own[k].rows(), cells.count()));
            for (Index row = 0; row < own[k].rows(); ++row)
                addRow(1, &own[k](row, 0), overlaps, &sequences[k](row, 0));
        }
    });
    return sequences;
}

Pairing::Pairing(const Encounter& meeting, std::size_t circuit, std::vector<Supply> supplies,
                 const std::vector<const MetallicPath*>& paths)
    : encounter(meeting), study(meeting.layout.study), line(circuit), power(*meeting.layout.power[circuit]),
      telecom(*meeting.layout.telecom[meeting.reach.line]),
      faults(power, line, meeting.cutsOf(line), std::move(supplies)),
      plant(meeting.layout, meeting.reach, paths,
            [&](std::size_t own) { return fieldCutsOf(meeting, line, faults, own); }) {}

} // namespace earthreturn
