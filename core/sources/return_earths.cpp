// The grids, footings and leakage that earth the ladder of a ReturnCircuit.
#include "core/model/footing.h"
#include "core/model/typical.h"
#include "core/sources/return_builder.h"

namespace earthreturn {

void ReturnCircuit::Builder::addEarth(const PowerCells::Line& line, Index cut, Complex admittance,
                                      const EarthElectrode& electrode) {
    Earth earth{m_circuit.nodeAt(line, cut), {}, electrode};
    earth.admittance[m_return] = admittance;
    m_shunts[earth.node](m_return, m_return) += admittance;
    m_circuit.m_earths.push_back(earth);
}

/// Adds the one grid or footing of a place where several lines may meet.
void ReturnCircuit::Builder::addFooting(const PowerCells::Line& line, Index cut, double admittance,
                                        const EarthElectrode& electrode) {
    if (const std::size_t place = m_bonded.setOf(line.faultRow(cut)); !m_hasFooting[place]) {
        m_hasFooting[place] = true;
        addEarth(line, cut, admittance, electrode);
    }
}

/// Rails are bonded only to the grids that are drawn, since they run on where a drawn line ends.
void ReturnCircuit::Builder::addGrids(const PowerCells::Line& line) {
    const PowerLine& power = powerOf(line);
    for (const std::vector<Substation>* sites : {&power.substations, &line.undrawnSources}) {
        const bool isDrawn = sites == &power.substations;
        for (const Substation& site : *sites) {
            const Index cut = nearestCut(line.cuts, site.chainage);
            if (!m_circuit.isBonded(line, cut))
                continue;
            m_circuit.m_isSource[m_circuit.nodeAt(line, cut)] = true;
            const EarthElectrode grid = EarthElectrode::grid(groundAt(line, site.chainage), site);
            const PowerStretch& stretch = power.at(site.chainage);
            const bool hasOwnEarth = stretch.underground && (stretch.footingGiven || !isDrawn);
            if (isDrawn || power.system != System::Railway)
                addFooting(line, cut, 1 / (hasOwnEarth ? *stretch.footing : grid.resistance()), grid);
        }
    }
}

double ReturnCircuit::Builder::footingAdmittanceAt(const PowerLine& power, double chainage) const {
    return leakageAt(m_layout.study, power, chainage, m_circuit.m_drive.resistivityFactor) * power.at(chainage).span;
}

void ReturnCircuit::Builder::addTowers(const PowerCells::Line& line) {
    const PowerLine& power = powerOf(line);
    for (const TowerSite& tower : power.towers)
        if (const Index cut = nearestCut(line.cuts, tower.chainage);
            m_circuit.isBonded(line, cut) && knownTowerNear(power, tower.chainage))
            addFooting(line, cut, footingAdmittanceAt(power, tower.chainage),
                       EarthElectrode::tower(groundAt(line, tower.chainage), tower.place));
}

/// A section leaks as much as the shunts of its equivalent π do, each over the length in which a voltage dies down.
void ReturnCircuit::Builder::addLeakage(Index index) {
    const Span& span = m_circuit.m_spans[index];
    const LadderSection& section = m_sections[index];
    const Complex exponent = std::sqrt(section.impedance(m_return, m_return) * section.admittance(m_return, m_return));
    std::array<Complex, 3> admittance{section.admittance(0, 0) * std::tanh(exponent / 2.0) / exponent};
    if (m_count > 1) {
        const SectionPorts ports = portsOf(section);
        for (Index conductor = 0; conductor < m_count; ++conductor)
            admittance[conductor] = (ports.own - ports.transfer).col(conductor).sum();
    }
    const std::array ends{span.line->cuts[span.cut], span.line->cuts[span.cut + 1]};
    // Most of the current has leaked within two decay lengths of an end.
    const double reach = (ends[1] - ends[0]) * std::min(0.5, 2 / magnitude(exponent));
    for (const std::size_t end : {0, 1}) {
        const double inner = ends[end] + (end == 0 ? reach : -reach);
        m_circuit.m_earths.push_back({m_circuit.m_links[index][end], admittance,
                                      EarthElectrode::along(groundAt(*span.line, inner), ends[end], inner)});
    }
}

/// Adds each span's leakage, and what earths its conductor where that ends or passes from a cable to an overhead
/// line.
void ReturnCircuit::Builder::addLeakageAndEnds(const PowerCells::Line& line) {
    const PowerLine& power = powerOf(line);
    for (Index cut = 0; cut + 1 < std::ssize(line.cuts); ++cut) {
        const Index index = m_circuit.m_spanAt[line.faultRow(cut)];
        if (index < 0) {
            for (const Index end : {cut, cut + 1})
                if (m_circuit.isBonded(line, end))
                    m_circuit.m_isBorder[m_circuit.nodeAt(line, end)] = true;
            continue;
        }
        if (m_leaks[index])
            addLeakage(index);
        for (const Index end : {cut, cut + 1}) {
            const bool endsConductor = m_spanCounts[m_circuit.nodeAt(line, end)] == 1;
            const PowerStretch& stretch = power.at(middleOf(line, cut));
            const std::optional<Index> overhead = stretch.underground ? overheadSpanAt(line, end) : std::nullopt;
            if (power.system == System::Isolated) // the second fault may be anywhere
                m_circuit.m_isSource[m_circuit.nodeAt(line, end)] = true;
            if (endsConductor && runsOnAt(line, end))
                m_circuit.m_isBorder[m_circuit.nodeAt(line, end)] = true;
            if (power.system == System::Railway && endsConductor)
                addRailsBeyond(line, end, m_sections[index]);
            else if (overhead && !stretch.footingGiven)
                addTerminalTower(line, end, *overhead);
            else if (stretch.underground && (endsConductor || overhead))
                addCableEarth(line, end, *stretch.footing);
            else if (endsConductor && !(stretch.bonding == Bonding::OpenEnds && knownTowerNear(power, line.cuts[end])))
                addTerminalTower(line, end, index);
        }
    }
}

/// True at an end of a circuit where other lines go on.
bool ReturnCircuit::Builder::runsOnAt(const PowerCells::Line& line, Index cut) const {
    const Network& network = *m_layout.powerNetwork;
    const Network::Exit exit =
        cut == 0 ? 2 * network.firstBranch(line.line) : 2 * network.firstBranch(line.line + 1) - 1;
    return network.node(network.startOf(exit)).exits.size() > 1;
}

/// A span with an earth wire that ends at a cut, if there is one.
std::optional<Index> ReturnCircuit::Builder::overheadSpanAt(const PowerCells::Line& line, Index cut) const {
    for (const Index link : m_circuit.m_linksAt[m_circuit.nodeAt(line, cut)])
        if (link < std::ssize(m_circuit.m_spans))
            if (const Span& span = m_circuit.m_spans[link];
                !powerOf(*span.line).at(middleOf(*span.line, span.cut)).underground)
                return link;
    return std::nullopt;
}

/// The tower at a cut where the earth wire of a span ends. If that span leaks, it holds one half of the footing.
void ReturnCircuit::Builder::addTerminalTower(const PowerCells::Line& line, Index cut, Index index) {
    const Span& span = m_circuit.m_spans[index];
    const EarthElectrode::Ground ground = groundAt(*span.line, middleOf(*span.line, span.cut));
    addFooting(line, cut, footingAdmittanceAt(ground.line, ground.chainage) / (m_leaks[index] ? 2 : 1),
               EarthElectrode::tower(ground, powerOf(line).route.at(line.cuts[cut])));
}

/// An electrode that is large enough to have this resistance in Ω, but no larger than a substation's grid.
void ReturnCircuit::Builder::addCableEarth(const PowerCells::Line& line, Index cut, double resistance) {
    const EarthElectrode::Ground ground = groundAt(line, line.cuts[cut]);
    Substation site{powerOf(line).route.at(ground.chainage), ground.chainage, typical::stationRadius};
    site.radius *= std::min(1.0, EarthElectrode::grid(ground, site).resistance() / resistance);
    addFooting(line, cut, 1 / resistance, EarthElectrode::grid(ground, site));
}

/// Rails count as running straight on, and so end in their characteristic admittance.
void ReturnCircuit::Builder::addRailsBeyond(const PowerCells::Line& line, Index cut, const LadderSection& section) {
    const Route& route = powerOf(line).route;
    const double chainage = line.cuts[cut];
    const Complex admittance =
        std::sqrt(section.admittance(m_return, m_return) / section.impedance(m_return, m_return));
    const double length = cut == 0 ? line.cuts[1] : chainage - line.cuts[cut - 1];
    const RailsBeyond rails{route.at(chainage), route.outwardsAt(chainage),
                            section.impedance(m_return, m_return) * admittance / length};
    if (!powerOf(line).at(chainage).screen)
        m_circuit.m_railEnds.push_back({&line, cut, admittance, rails});
    // Each length leaks what the current loses along it, and the last one all that is left. In units of 1/|γ|:
    constexpr std::array borders{0.0, 0.125, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0};
    for (std::size_t k = 1; k < borders.size(); ++k) {
        const double from = borders[k - 1] / magnitude(rails.propagation);
        const double to = borders[k] / magnitude(rails.propagation);
        const Complex share =
            std::exp(-rails.propagation * from) - (k + 1 < borders.size() ? std::exp(-rails.propagation * to) : 0);
        addEarth(line, cut, share * admittance,
                 EarthElectrode::between(groundAt(line, chainage), rails.start + from * rails.direction,
                                         rails.start + to * rails.direction));
    }
}

} // namespace earthreturn
