// The sheaths and screen wires of a TelecomLadder by themselves, as they are while its wires carry no current.
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

void TelecomLadder::connectScreens() {
    const Index screens = m_count - 1;
    std::vector<Index> renumbered(m_nodeCount, -1);
    const auto nodeFor = [&](Index node) {
        if (renumbered[node] < 0) {
            renumbered[node] = std::ssize(m_screenShunts);
            const auto shunt = m_shunts.find(node);
            m_screenShunts.push_back(shunt == m_shunts.end()
                                         ? ComplexMatrix(ComplexMatrix::Zero(screens, screens))
                                         : ComplexMatrix(shunt->second.bottomRightCorner(screens, screens)));
        }
        return renumbered[node];
    };
    for (const Index cell : m_screened) {
        m_screenLinks.push_back({nodeFor(m_links[cell][0]), nodeFor(m_links[cell][1])});
        const ComplexMatrix impedance = sectionAt(cell).impedance;
        m_toWires.push_back({impedance(0, 1), impedance(0, screens)});
    }
    if (!m_screened.empty())
        m_screens = screensWith(std::vector<double>(m_screened.size()));
}

Ladder TelecomLadder::screensWith(const std::vector<double>& reactances) const {
    const Index screens = m_count - 1;
    std::vector<LadderSection> sections;
    sections.reserve(m_screened.size());
    for (const Index cell : m_screened) {
        const LadderSection whole = sectionAt(cell);
        LadderSection section{whole.impedance.bottomRightCorner(screens, screens),
                              whole.admittance.bottomRightCorner(screens, screens)};
        section.impedance(0, 0) += Complex(0, reactances[sections.size()]);
        section.admittance(0, 0) += whole.admittance(0, 1); // open cores draw no current
        sections.push_back(std::move(section));
    }
    return {sections, m_screenShunts, m_screenLinks};
}

PerConductor TelecomLadder::screenEmfsOf(const SingleMatrix& fields, Acting acting) const {
    ComplexMatrix inSheath(std::ssize(m_screened), fields.rows());
    for (Index row = 0; row < fields.rows(); ++row)
        for (Index k = 0; k < inSheath.rows(); ++k)
            inSheath(k, row) = fields(row, m_screened[k] + 1) - fields(row, m_screened[k]);
    return onConductors(m_count - 1, inSheath, acting);
}

SingleMatrix TelecomLadder::screened(const SingleMatrix& fields, Acting acting) const {
    const Index points = fields.cols();
    SingleMatrix left = zeros(fields.rows(), 2 * points);
    if (!m_screens) { // a line's screens may all lie beyond the reach
        left.leftCols(points) = fields;
        return left;
    }
    const PerConductor emfs = screenEmfsOf(fields, acting);
    const PerConductor voltages = m_screens->voltages(emfs);
    const PerConductor currents = m_screens->currents(emfs, voltages);
    for (Index row = 0; row < fields.rows(); ++row) {
        Index next = 0; // among the screened cells
        for (const TelecomCells::Strand& strand : m_plant.cells.strands()) {
            Complex taken = 0; // V, by the screens' currents
            for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
                left(row, point) = fields(row, point) - Single(taken);
                if (next == std::ssize(m_screened) || m_screened[next] != point)
                    continue;
                for (Index screen = 0; screen + 1 < m_count; ++screen)
                    taken += m_toWires[next][screen] * currents[screen](next, row);
                for (Index end = 0; end < 2 && m_sheaths[point]; ++end) // the sheath is the first screen
                    left(row, points + point + end) = Single(voltages.front()(m_screenLinks[next][end], row));
                ++next;
            }
        }
    }
    return left;
}

} // namespace earthreturn
