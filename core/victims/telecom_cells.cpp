#include "core/victims/telecom_cells.h"

#include "core/coupling/cells.h"

namespace earthreturn {

Index TelecomCells::Strand::pointAt(double chainage) const {
    return firstPoint + nearestCut(cuts, chainage);
}

TelecomCells::TelecomCells(std::map<std::size_t, std::vector<double>> cuts) {
    for (auto& entry : cuts)
        m_strands.push_back({entry.first, std::move(entry.second), m_strands.empty() ? 0 : pointCount()});
}

const TelecomCells::Strand* TelecomCells::find(std::size_t line) const {
    const auto found =
        std::partition_point(m_strands.begin(), m_strands.end(), [&](const Strand& one) { return one.line < line; });
    return found != m_strands.end() && found->line == line ? &*found : nullptr;
}

Walk TelecomCells::walkOf(const Legs& legs) const {
    Walk walk;
    walk.reserve(legs.size());
    for (const Leg& leg : legs) {
        const Strand& strand = *find(leg.line);
        if (const Index start = strand.pointAt(leg.from), end = strand.pointAt(leg.to); start != end)
            walk.push_back({start, end});
    }
    return walk;
}

double TelecomCells::variationOf(const Single* field) const {
    double sum = earthreturn::variationOf(field, pointCount());
    for (std::size_t k = 1; k < m_strands.size(); ++k) // these steps are no cells
        sum -= magnitude(field[m_strands[k].firstPoint] - field[m_strands[k].firstPoint - 1]);
    return std::max(sum, 0.0);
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
