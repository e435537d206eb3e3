// Builds the ladder of a ReturnCircuit.
#include "core/base/disjoint_sets.h"
#include "core/coupling/cells.h"
#include "core/model/footing.h"
#include "core/model/typical.h"
#include "core/sources/return_circuit.h"
#include "core/sources/transformers.h"

#include <cassert>

namespace earthreturn {
namespace {

constexpr double insulatedLeakage = 1e-11; // S/m: keeps an insulated conductor's potential defined
constexpr double missingConductor = 1e4;   // Ω/m: so high that a conductor which a stretch lacks carries nothing
constexpr double bondResistance = 1e-3;    // Ω
constexpr double openJoint = 1e15;         // Ω
constexpr double placeRounding = 0.01;     // m

/// The admittance or impedance matrix of an element that acts on the three conductors in proportion to `winding`.
ComplexMatrix woundAs(Complex value, const std::array<double, 3>& winding) {
    ComplexMatrix matrix(3, 3);
    for (Index i = 0; i < 3; ++i)
        for (Index j = 0; j < 3; ++j)
            matrix(i, j) = value * winding[i] * winding[j];
    return matrix;
}

} // namespace

class ReturnCircuit::Builder {
public:
    explicit Builder(ReturnCircuit& circuit)
        : m_circuit(circuit), m_cells(circuit.m_cells), m_layout(m_cells.layout), m_count(circuit.m_conductors),
          m_return(m_count == 1 ? 0 : Index{CrossSection::Return}), m_bonded(m_cells.rowCount()) {
        numberNodes();
        for (const PowerCells::Line& line : m_cells.lines())
            addSpans(line);
        for (const PowerCells::Line& line : m_cells.lines()) {
            if (m_count > 1) {
                addTransformers(line);
                m_shunts[circuit.nodeAt(line, 0)](0, 0) +=
                    1; // it fixes the live conductor's potential, and draws nothing
            }
            addGrids(line);
        }
        addBonds();
        for (const PowerCells::Line& line : m_cells.lines()) {
            addTowers(line);
            addEnds(line);
        }
        if (!m_sections.empty())
            circuit.m_ladder.emplace(m_sections, m_shunts, circuit.m_links);
    }

private:
    [[nodiscard]] const PowerLine& powerOf(const PowerCells::Line& line) const { return *m_layout.power[line.line]; }
    [[nodiscard]] EarthElectrode::Ground groundAt(const PowerCells::Line& line, double chainage) const {
        return {m_layout.study, powerOf(line), chainage, m_circuit.m_drive.resistivityFactor};
    }
    [[nodiscard]] static double middleOf(const PowerCells::Line& line, Index cut) {
        return (line.cuts[cut] + line.cuts[cut + 1]) / 2;
    }
    [[nodiscard]] int rowAt(Place place) const {
        const PowerCells::Line* line = m_cells.find(place.line);
        return line ? line->faultRow(nearestCut(line->cuts, place.chainage)) : PowerCells::noRow;
    }

    /// An earth wire gets no credit for bridging a gap. Rails do, since their ends would screen more than they can.
    void findBonds() {
        const Network& network = *m_layout.powerNetwork;
        for (const PowerCells::Line& line : m_cells.lines()) {
            for (const std::size_t index : network.jointsOf(line.line)) {
                const Joint& joint = network.joints()[index];
                if (joint.first.line == line.line && rowAt(joint.second) != PowerCells::noRow &&
                    (powerOf(line).system == System::Railway || statusOf(joint.kind) == JointStatus::Joined) &&
                    m_bonded.unite(rowAt(joint.first), rowAt(joint.second)))
                    m_bonds.push_back(&joint);
            }
        }
    }

    /// Bonded cuts share a node, unless the live conductors are in the ladder: each fault decides where their current
    /// goes, so they stay apart.
    void numberNodes() {
        findBonds();
        std::vector<int> spanCounts(m_cells.rowCount());
        for (const PowerCells::Line& line : m_cells.lines()) {
            const PowerLine& power = powerOf(line);
            for (Index cut = 0; cut + 1 < std::ssize(line.cuts) && hasReturnConductors(power); ++cut) {
                const double middle = middleOf(line, cut);
                if (power.system != System::Railway && returnWiresAt(power, middle).empty())
                    continue;
                m_circuit.m_spanAt[line.faultRow(cut)] = std::ssize(m_circuit.m_spans);
                m_circuit.m_spans.push_back({&line, cut, 0, 0});
                ++spanCounts[m_bonded.setOf(line.faultRow(cut))];
                ++spanCounts[m_bonded.setOf(line.faultRow(cut + 1))];
            }
        }
        for (const PowerCells::Line& line : m_cells.lines()) {
            for (int row = line.faultRow(0); row < line.throughRow(0); ++row) {
                const std::size_t first = m_bonded.setOf(row);
                if (spanCounts[first] == 0)
                    continue;
                const bool isNew = m_count > 1 || first == static_cast<std::size_t>(row);
                m_circuit.m_nodes[row] = isNew ? std::ssize(m_spanCounts) : m_circuit.m_nodes[first];
                if (isNew)
                    m_spanCounts.push_back(spanCounts[first]);
            }
        }
        m_shunts.assign(m_spanCounts.size(), ComplexMatrix::Zero(m_count, m_count));
        m_circuit.m_linksAt.resize(m_spanCounts.size());
        m_circuit.m_isSource.resize(m_spanCounts.size());
        m_circuit.m_isBorder.resize(m_spanCounts.size());
        m_hasFooting.resize(m_cells.rowCount());
    }

    void addSection(LadderSection section, Link link) {
        for (const Index node : link)
            m_circuit.m_linksAt[node].push_back(std::ssize(m_sections));
        m_sections.push_back(std::move(section));
        m_circuit.m_links.push_back(link);
    }

    void addSpans(const PowerCells::Line& line) {
        const PowerLine& power = powerOf(line);
        const Drive& drive = m_circuit.m_drive;
        std::optional<CrossSection> across;
        std::tuple<const PowerStretch*, std::ptrdiff_t, std::size_t> madeFor{};
        for (Index cut = 0; cut + 1 < std::ssize(line.cuts); ++cut) {
            const Index index = m_circuit.m_spanAt[line.faultRow(cut)];
            if (index < 0)
                continue;
            const double middle = middleOf(line, cut);
            const double length = line.cuts[cut + 1] - line.cuts[cut];
            const PowerStretch& stretch = power.at(middle);
            const auto added =
                std::find_if(power.addedEarthWires.begin(), power.addedEarthWires.end(),
                             [&](const AddedWire& wire) { return middle >= wire.from && middle <= wire.to; });
            if (const std::tuple here(&stretch, added - power.addedEarthWires.begin(), power.returnSoilAt(middle));
                here != madeFor) {
                madeFor = here;
                across.emplace(power, m_cells.phaseOf(line, drive.phase), middle, *m_layout.study.kernels,
                               Medium{power.returnSoilAt(middle), drive.resistivityFactor, drive.frequency});
            }
            const ComplexMatrix identity = ComplexMatrix::Identity(m_count, m_count);
            LadderSection section{length * missingConductor * identity, length * insulatedLeakage * identity};
            if (m_count == 1)
                section.impedance(0, 0) = length * across->impedance(CrossSection::Return, CrossSection::Return);
            else
                section.impedance.topLeftCorner(across->impedance.rows(), across->impedance.rows()) =
                    length * across->impedance;

            const double leakage = knownTowerNear(power, middle)
                                       ? 0
                                       : leakageAt(m_layout.study, power, middle, drive.resistivityFactor) *
                                             static_cast<double>(1 + stretch.otherTracks.size());
            section.admittance(m_return, m_return) += length * leakage;
            Span& span = m_circuit.m_spans[index];
            span.mutual = length * across->impedance(CrossSection::Live, CrossSection::Return);
            span.leakage = power.system == System::Railway || stretch.underground ? 0 : leakage;
            assert(index == std::ssize(m_sections));
            addSection(std::move(section), {m_circuit.nodeAt(line, cut), m_circuit.nodeAt(line, cut + 1)});
            m_leaks.push_back(leakage > 0);
        }
    }

    void addTransformers(const PowerCells::Line& line) {
        const PowerLine& power = powerOf(line);
        const Drive& drive = m_circuit.m_drive;
        const Complex perOhm(0, drive.frequency / power.frequency);
        const std::vector<double> places = transformerCuts(power);
        for (std::size_t k = 0; k < places.size(); ++k) {
            ComplexMatrix& shunt = m_shunts[m_circuit.nodeAt(line, nearestCut(line.cuts, places[k]))];
            if (power.returnPath == ReturnPath::Autotransformer) {
                // Its leakage reactance is that of one half of the winding, which is a quarter of the whole's.
                shunt += woundAs(0.25 / (perOhm * typical::autotransformerReactance), {1, -2, 1});
                continue;
            }
            if (places[k] > -placeRounding && places[k] < power.route.length() + placeRounding)
                shunt += woundAs(1 / bondResistance, {0, 1, -1});
            const double middle = k > 0 ? (places[k - 1] + places[k]) / 2 + placeRounding : -1;
            if (middle < 0 || middle >= power.route.length())
                continue;
            const auto cut = static_cast<Index>(intervalOf(line.cuts, middle));
            ComplexMatrix& impedance = m_sections[m_circuit.m_spanAt[line.faultRow(cut)]].impedance;
            const double current = drive.frequency != power.frequency ? 0
                                   : drive.isSteady                   ? power.loadCurrent * power.at(middle).trains
                                                                      : faultCurrentThrough(power, middle);
            const double reactance =
                boosterReactance((places[k] - places[k - 1]) / (line.cuts[cut + 1] - line.cuts[cut]) * impedance,
                                 current, power.boosterKnee);
            impedance += woundAs(perOhm * reactance, {1, 0, 1});
        }
    }

    /// Joins the rails of tracks that meet, and the boosters' conductor where it runs on too.
    void addBonds() {
        const auto runsOn = [&](Place end) {
            const PowerLine& power = *m_layout.power[end.line];
            return (end.chainage <= 1 && power.runsOn[0] > 0) ||
                   (end.chainage >= power.route.length() - 1 && power.runsOn[1] > 0);
        };
        for (std::size_t k = 0; k < m_bonds.size() && m_count > 1; ++k) {
            const Joint& joint = *m_bonds[k];
            LadderSection bond{openJoint * ComplexMatrix::Identity(m_count, m_count),
                               ComplexMatrix::Zero(m_count, m_count)};
            bond.impedance(CrossSection::Return, CrossSection::Return) = bondResistance;
            if (runsOn(joint.first) && runsOn(joint.second))
                bond.impedance(CrossSection::Auxiliary, CrossSection::Auxiliary) = bondResistance;
            addSection(std::move(bond),
                       {m_circuit.m_nodes[rowAt(joint.first)], m_circuit.m_nodes[rowAt(joint.second)]});
        }
    }

    void addEarth(const PowerCells::Line& line, Index cut, Complex admittance, const EarthElectrode& electrode) {
        Earth earth{m_circuit.nodeAt(line, cut), {}, electrode};
        earth.admittance[m_return] = admittance;
        m_shunts[earth.node](m_return, m_return) += admittance;
        m_circuit.m_earths.push_back(earth);
    }
    /// Adds the one grid or footing of a place where several lines may meet.
    void addFooting(const PowerCells::Line& line, Index cut, double admittance, const EarthElectrode& electrode) {
        if (const std::size_t place = m_bonded.setOf(line.faultRow(cut)); !m_hasFooting[place]) {
            m_hasFooting[place] = true;
            addEarth(line, cut, admittance, electrode);
        }
    }

    /// Rails are bonded only to the grids that are drawn, since they run on where a drawn line ends.
    void addGrids(const PowerCells::Line& line) {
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

    [[nodiscard]] double footingOf(const PowerLine& power, double chainage) const {
        return leakageAt(m_layout.study, power, chainage, m_circuit.m_drive.resistivityFactor) *
               power.at(chainage).span;
    }

    void addTowers(const PowerCells::Line& line) {
        const PowerLine& power = powerOf(line);
        for (const TowerSite& tower : power.towers)
            if (const Index cut = nearestCut(line.cuts, tower.chainage);
                m_circuit.isBonded(line, cut) && knownTowerNear(power, tower.chainage))
                addFooting(line, cut, footingOf(power, tower.chainage),
                           EarthElectrode::tower(groundAt(line, tower.chainage), tower.place));
    }

    /// A section leaks as much as the shunts of its equivalent π do, each over the length in which a voltage dies down.
    void addLeakage(Index index) {
        const Span& span = m_circuit.m_spans[index];
        const LadderSection& section = m_sections[index];
        const Complex exponent =
            std::sqrt(section.impedance(m_return, m_return) * section.admittance(m_return, m_return));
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
    void addEnds(const PowerCells::Line& line) {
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
                else if (endsConductor)
                    addTerminalTower(line, end, index);
            }
        }
    }

    /// True at an end of a circuit where other lines go on.
    [[nodiscard]] bool runsOnAt(const PowerCells::Line& line, Index cut) const {
        const Network& network = *m_layout.powerNetwork;
        const Network::Exit exit =
            cut == 0 ? 2 * network.firstBranch(line.line) : 2 * network.firstBranch(line.line + 1) - 1;
        return network.node(network.startOf(exit)).exits.size() > 1;
    }

    /// A span with an earth wire that ends at a cut, if there is one.
    [[nodiscard]] std::optional<Index> overheadSpanAt(const PowerCells::Line& line, Index cut) const {
        for (const Index link : m_circuit.m_linksAt[m_circuit.nodeAt(line, cut)])
            if (link < std::ssize(m_circuit.m_spans))
                if (const Span& span = m_circuit.m_spans[link];
                    !powerOf(*span.line).at(middleOf(*span.line, span.cut)).underground)
                    return link;
        return std::nullopt;
    }

    /// The tower at a cut where the earth wire of a span ends. If that span leaks, it holds one half of the footing.
    void addTerminalTower(const PowerCells::Line& line, Index cut, Index index) {
        const Span& span = m_circuit.m_spans[index];
        const EarthElectrode::Ground ground = groundAt(*span.line, middleOf(*span.line, span.cut));
        addFooting(line, cut, footingOf(ground.line, ground.chainage) / (m_leaks[index] ? 2 : 1),
                   EarthElectrode::tower(ground, powerOf(line).route.at(line.cuts[cut])));
    }

    /// An electrode that is large enough to have this resistance in Ω, but no larger than a substation's grid.
    void addCableEarth(const PowerCells::Line& line, Index cut, double resistance) {
        const EarthElectrode::Ground ground = groundAt(line, line.cuts[cut]);
        Substation site{powerOf(line).route.at(ground.chainage), ground.chainage, typical::stationRadius};
        site.radius *= std::min(1.0, EarthElectrode::grid(ground, site).resistance() / resistance);
        addFooting(line, cut, 1 / resistance, EarthElectrode::grid(ground, site));
    }

    /// Rails count as running straight on, and so end in their characteristic admittance.
    void addRailsBeyond(const PowerCells::Line& line, Index cut, const LadderSection& section) {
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

    ReturnCircuit& m_circuit;
    const PowerCells& m_cells;
    const Layout& m_layout;
    Index m_count;
    Index m_return;        // the return conductor's position among the ladder's
    DisjointSets m_bonded; // fault rows
    std::vector<const Joint*> m_bonds;
    std::vector<int> m_spanCounts;  // by node, of it and of those that are bonded to it
    std::vector<bool> m_hasFooting; // by the first of bonded fault rows
    std::vector<bool> m_leaks;      // by span
    std::vector<LadderSection> m_sections;
    std::vector<ComplexMatrix> m_shunts;
};

ReturnCircuit::ReturnCircuit(const PowerCells& cells, const Drive& drive)
    : m_cells(cells), m_drive(drive), m_nodes(cells.rowCount(), -1), m_spanAt(cells.rowCount(), -1) {
    bool hasAny = false;
    for (const PowerCells::Line& line : cells.lines()) {
        hasAny = hasAny || hasReturnConductors(*cells.layout.power[line.line]);
        m_conductors = cells.layout.power[line.line]->returnPath >= ReturnPath::Booster ? 3 : m_conductors;
    }
    if (hasAny)
        const Builder builder(*this);
}

} // namespace earthreturn
