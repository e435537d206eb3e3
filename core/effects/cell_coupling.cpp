#include "core/effects/cell_coupling.h"

#include <utility>

namespace earthreturn {

/// Adds up what a current that spreads over the network induces. Each branch is read once, when it first carries some.
class CellCoupling::Spreader {
public:
    Spreader(const CellCoupling& coupling, const Drive& drive) : m_coupling(coupling), m_drive(drive) {
        for (const Induction* induction : coupling.m_inductions)
            for (const Exposed& exposed : coupling.m_cells.find(induction->telecom()) ? std::span(induction->exposed())
                                                                                      : std::span<const Exposed>())
                for (std::size_t branch = coupling.m_network.firstBranch(exposed.power);
                     branch < coupling.m_network.firstBranch(exposed.power + 1); ++branch)
                    m_branches.emplace_back(branch, SingleRow());
        const auto byBranch = [](const auto& a, const auto& b) { return a.first < b.first; };
        std::sort(m_branches.begin(), m_branches.end(), byBranch);
        m_branches.erase(std::unique(m_branches.begin(), m_branches.end(),
                                     [](const auto& a, const auto& b) { return a.first == b.first; }),
                         m_branches.end());
    }

    void subtract(const Flows& flows, Single* sums) {
        for (auto& [branch, own] : m_branches) {
            const Single share = flows.inBranch(branch);
            if (std::norm(share) < square(leastFlow))
                continue;
            if (own.size() == 0) {
                own.setZero(m_coupling.m_cells.count() + 1);
                m_coupling.addAlong(m_coupling.m_network.branch(branch).leg, m_drive, own.data());
            }
            addMultiple(-share, own.data(), own.size(), sums);
        }
    }

private:
    const CellCoupling& m_coupling;
    Drive m_drive;
    std::vector<std::pair<std::size_t, SingleRow>> m_branches;
};

const CellCoupling::Links& CellCoupling::linksOf(std::size_t power) const {
    const auto [entry, isNew] = m_links.try_emplace(power);
    if (!isNew)
        return entry->second;
    for (Induction* induction : m_inductions) {
        const TelecomCells::Strand* strand = m_cells.find(induction->telecom());
        if (const Exposed* exposed = strand ? induction->find(power) : nullptr)
            entry->second.push_back(
                {induction, exposed, strand->firstCell, {exposed->exposure.telecomCuts, strand->cuts}});
    }
    return entry->second;
}

void CellCoupling::add(const Link& link, std::span<const Resampler::Term> terms, Single* sums) const {
    link.toBorders.add(terms, sums + link.firstBorder, m_cells.count() + 1 - link.firstBorder);
}

void CellCoupling::add(const Link& link, const RunningCoupling& coupling, double from, double to, Single* sums) const {
    // Most couplings have the exposure's own cuts, and that one list stays in the processor's cache.
    const std::vector<double>& shared = link.exposed->exposure.powerCuts;
    const std::vector<double>& cuts = coupling.cuts.size() == shared.size() ? shared : coupling.cuts;
    std::array<Resampler::Term, 4> terms;
    std::size_t count = 0;
    for (const auto& [chainage, sign] : {std::pair{to, 1.0F}, {from, -1.0F}}) {
        if (chainage <= 0)
            continue;
        const auto cut = static_cast<Index>(chainage >= cuts.back() ? cuts.size() - 2 : intervalOf(cuts, chainage));
        const auto share = static_cast<float>(std::min(1.0, (chainage - cuts[cut]) / (cuts[cut + 1] - cuts[cut])));
        if (share < 1 && cut > 0)
            terms[count++] = {&coupling.sums(cut, 0), sign * (1 - share)};
        if (share > 0)
            terms[count++] = {&coupling.sums(cut + 1, 0), sign * share};
    }
    add(link, std::span(terms).first(count), sums);
}

SingleMatrix CellCoupling::sumsAt(std::size_t power, const std::vector<double>& chainages, const Drive& drive) const {
    SingleMatrix sums = zeros(std::ssize(chainages), m_cells.count() + 1);
    for (const Link& link : linksOf(power)) {
        const RunningCoupling& coupling = link.induction->running(*link.exposed, drive);
        for (Index row = 0; row < std::ssize(chainages); ++row)
            add(link, coupling, 0, chainages[row], &sums(row, 0));
    }
    return screened(std::move(sums));
}

std::vector<double> CellCoupling::boundsAt(std::size_t power, const std::vector<double>& chainages,
                                           const Drive& drive) const {
    std::vector<double> bounds(chainages.size());
    for (const Link& link : linksOf(power)) {
        const RunningCoupling& coupling = link.induction->running(*link.exposed, drive);
        const auto [first, last] = link.toBorders.range();
        Curve own{coupling.cuts, std::vector<double>(coupling.cuts.size())};
        for (Index cut = 1; cut < coupling.sums.rows(); ++cut)
            own.values[cut] = own.values[cut - 1] + variationOf(&coupling.sums(cut, first), -1,
                                                                &coupling.sums(cut - 1, first), last + 1 - first);
        own.addAt(chainages, m_screens.size() > 0 ? m_screens.maxCoeff() : 1, bounds);
    }
    return bounds;
}

void CellCoupling::addAlong(const Leg& leg, const Drive& drive, Single* sums) const {
    for (const Link& link : linksOf(leg.line))
        add(link, link.induction->running(*link.exposed, drive), leg.from, leg.to, sums);
}

std::function<void(Index, Single*)> CellCoupling::rowsFor(std::size_t power, const Faults& faults,
                                                          const Drive& drive) const {
    std::vector<std::pair<const Link*, const RunningCoupling*>> sources;
    for (const Link& link : linksOf(power))
        sources.emplace_back(&link, &link.induction->running(*link.exposed, drive));
    const bool spreads =
        std::any_of(faults.remote().begin(), faults.remote().end(), [](const Supply& own) { return own.fault; });
    return [this, &faults, drive, own = std::move(sources),
            spreader = spreads ? std::make_shared<Spreader>(*this, drive) : nullptr](Index row, Single* sums) {
        const std::vector<double>& cuts = faults.cuts();
        const Supply* supply = row < std::ssize(cuts) ? nullptr : &faults.remote()[row - cuts.size()];
        std::fill_n(floatsOf(sums), 2 * (m_cells.count() + 1), 0.0F);
        for (const auto& [link, coupling] : own)
            add(*link, *coupling, 0, cuts[supply ? nearestCut(cuts, supply->entry) : row], sums);
        for (const Leg& leg : supply ? std::span(supply->route.data(), supply->route.size()) : std::span<const Leg>())
            addAlong({leg.line, leg.to, leg.from}, drive, sums);
        if (supply && supply->fault)
            spreader->subtract(supply->flows(), sums);
        screen(sums);
    };
}

SingleMatrix CellCoupling::sumsFor(std::size_t power, const Faults& faults, const Drive& drive) const {
    SingleMatrix sums(std::ssize(faults.cuts()) + std::ssize(faults.remote()), m_cells.count() + 1);
    const auto write = rowsFor(power, faults, drive);
    for (Index row = 0; row < sums.rows(); ++row)
        write(row, &sums(row, 0));
    return sums;
}

SingleMatrix CellCoupling::sumsAlong(const std::vector<Leg>& legs, const Layout& layout) const {
    SingleMatrix sums = zeros(std::ssize(legs), m_cells.count() + 1);
    for (Index row = 0; row < sums.rows(); ++row)
        addAlong(legs[row], {layout.power[legs[row].line]->frequency}, &sums(row, 0));
    return screened(std::move(sums));
}

SingleMatrix CellCoupling::balancedOf(std::size_t power, const Drive& drive) const {
    SingleMatrix sums;
    for (const Link& link : linksOf(power)) {
        if (link.exposed->exposure.samples.empty())
            continue;
        const SingleMatrix& own = link.induction->balanced(*link.exposed, drive);
        if (sums.rows() == 0)
            sums.setZero(own.rows(), m_cells.count() + 1);
        for (Index row = 0; row < own.rows(); ++row)
            add(link, std::array{Resampler::Term{&own(row, 0), 1}}, &sums(row, 0));
    }
    return screened(std::move(sums));
}

void CellCoupling::screen(Single* sums) const {
    Single before = 0;
    Complex sum = 0;
    for (Index cell = 0; cell < m_screens.size(); ++cell) {
        sum += m_screens[cell] * Complex(sums[cell + 1] - before);
        before = std::exchange(sums[cell + 1], Single(sum));
    }
}

SingleMatrix CellCoupling::screened(SingleMatrix sums) const {
    for (Index row = 0; row < sums.rows(); ++row)
        screen(&sums(row, 0));
    return sums;
}

} // namespace earthreturn
