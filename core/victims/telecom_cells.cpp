#include "core/victims/telecom_cells.h"

#include "core/coupling/cells.h"

namespace earthreturn {

TelecomCells::TelecomCells(const Layout& layout, std::size_t own, const Legs& legs,
                           const std::function<std::vector<double>(std::size_t)>& moreCuts) {
    std::vector<std::tuple<bool, std::size_t, double>> ends{{false, own, 0},
                                                            {false, own, layout.telecom[own]->route.length()}};
    for (const Leg& leg : legs)
        for (const double end : {leg.from, leg.to})
            ends.emplace_back(leg.line != own, leg.line, end);
    std::sort(ends.begin(), ends.end());
    std::vector<double> inner;
    for (auto first = ends.begin(), last = first; first != ends.end(); first = last) {
        const std::size_t line = std::get<1>(*first);
        for (inner.clear(); last != ends.end() && std::get<1>(*last) == line; ++last)
            inner.push_back(std::get<2>(*last));
        std::vector<double> cuts = withCuts({inner.front(), inner.back()}, inner);
        cuts = withCuts(withCuts(std::move(cuts), bordersBetween(layout.telecom[line]->stretches)), moreCuts(line));
        m_strands.push_back({line, std::move(cuts), m_strands.empty() ? 0 : count()});
    }
}

TelecomCells TelecomCells::withOwnCuts(const std::vector<double>& chainages) const {
    TelecomCells finer = *this;
    finer.m_strands.front().cuts = withCuts(own().cuts, chainages);
    for (std::size_t k = 1; k < m_strands.size(); ++k)
        finer.m_strands[k].firstCell = finer.m_strands[k - 1].endCell();
    return finer;
}

const TelecomCells::Strand* TelecomCells::find(std::size_t line) const {
    if (line == own().line)
        return &own();
    const auto found = std::partition_point(m_strands.begin() + 1, m_strands.end(),
                                            [&](const Strand& one) { return one.line < line; });
    return found != m_strands.end() && found->line == line ? &*found : nullptr;
}

Walk TelecomCells::walkOf(const Legs& legs) const {
    Walk walk;
    walk.reserve(legs.size());
    for (const Leg& leg : legs) {
        const Strand& strand = *find(leg.line);
        if (const Index start = nearestCut(strand.cuts, leg.from), end = nearestCut(strand.cuts, leg.to); start != end)
            walk.push_back({strand.firstCell + start, strand.firstCell + end});
    }
    return walk;
}

SmallVector<Legs, 1> galvanicPartsOf(const Legs& path, const Layout& layout) {
    SmallVector<Legs, 1> parts(1);
    for (Leg leg : path) {
        std::vector<double> isolators = layout.telecom[leg.line]->isolators;
        if (leg.direction() < 0)
            std::reverse(isolators.begin(), isolators.end());
        for (const double isolator : isolators) {
            if (isolator <= leg.low() || isolator >= leg.high())
                continue;
            parts.back().push_back({leg.line, leg.from, isolator});
            parts.emplace_back();
            leg.from = isolator;
        }
        parts.back().push_back(leg);
    }
    return parts;
}

} // namespace earthreturn
