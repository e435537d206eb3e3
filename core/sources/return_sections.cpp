// The nodes and sections of the ladder of a ReturnCircuit.
#include "core/model/footing.h"
#include "core/model/typical.h"
#include "core/sources/return_builder.h"
#include "core/sources/transformers.h"

#include <cassert>

namespace earthreturn {
namespace {

constexpr double bondResistance = 1e-3; // Ω
constexpr double openJoint = 1e15;      // Ω
constexpr double placeRounding = 0.01;  // m

/// The admittance or impedance matrix of an element that acts on the three conductors in proportion to `winding`.
ComplexMatrix woundAs(Complex value, const std::array<double, 3>& winding) {
    ComplexMatrix matrix(3, 3);
    for (Index i = 0; i < 3; ++i)
        for (Index j = 0; j < 3; ++j)
            matrix(i, j) = value * winding[i] * winding[j];
    return matrix;
}

} // namespace

ReturnCircuit::Builder::Builder(ReturnCircuit& circuit)
    : m_circuit(circuit), m_cells(circuit.m_cells), m_layout(m_cells.layout), m_count(circuit.m_conductors),
      m_return(m_count == 1 ? 0 : Index{CrossSection::Return}), m_bonded(m_cells.rowCount()) {
    numberNodes();
    for (const PowerCells::Line& line : m_cells.lines())
        addSpans(line);
    for (const PowerCells::Line& line : m_cells.lines()) {
        if (m_count > 1)
            addTransformers(line);
        addGrids(line);
    }
    addBonds();
    for (const PowerCells::Line& line : m_cells.lines())
        for (const PowerLine::Neighbour& neighbour : powerOf(line).neighbours)
            if (m_cells.find(neighbour.line))
                addAbreast(line, neighbour);
    for (const PowerCells::Line& line : m_cells.lines()) {
        addTowers(line);
        addLeakageAndEnds(line);
    }
    if (!m_sections.empty())
        circuit.m_ladder.emplace(m_sections, m_shunts, circuit.m_links);
}

/// An earth wire gets no credit for bridging a gap. Rails do, since their ends would screen more than they can.
void ReturnCircuit::Builder::findBonds() {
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
void ReturnCircuit::Builder::numberNodes() {
    findBonds();
    std::vector<int> spanCounts(m_cells.rowCount());
    for (const PowerCells::Line& line : m_cells.lines()) {
        const PowerLine& power = powerOf(line);
        for (Index cut = 0; cut + 1 < std::ssize(line.cuts) && hasReturnConductors(power); ++cut) {
            const double middle = middleOf(line, cut);
            if (power.system != System::Railway &&
                (returnWiresAt(power, middle).empty() || m_cells.isOpenAtSubstation(line, cut)))
                continue;
            m_circuit.m_spanAt[line.faultRow(cut)] = std::ssize(m_circuit.m_spans);
            m_circuit.m_spans.push_back({&line, cut, 0, 0, 0});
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

void ReturnCircuit::Builder::addSection(LadderSection section, Link link) {
    for (const Index node : link)
        m_circuit.m_linksAt[node].push_back(std::ssize(m_sections));
    m_sections.push_back(std::move(section));
    m_circuit.m_links.push_back(link);
}

void ReturnCircuit::Builder::addSpans(const PowerCells::Line& line) {
    const Drive& drive = m_circuit.m_drive;
    std::optional<PowerLine> mirrored;
    const PowerLine& power =
        m_cells.isMirrored(line, drive.isFarSide) ? mirrored.emplace(powerOf(line).mirrored()) : powerOf(line);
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
        span.live = length * across->impedance(CrossSection::Live, CrossSection::Live);
        span.mutual = length * across->impedance(CrossSection::Live, CrossSection::Return);
        span.leakage = power.system == System::Railway || stretch.underground ? 0 : leakage;
        assert(index == std::ssize(m_sections));
        addSection(std::move(section), {m_circuit.nodeAt(line, cut), m_circuit.nodeAt(line, cut + 1)});
        m_leaks.push_back(leakage > 0);
    }
}

void ReturnCircuit::Builder::addTransformers(const PowerCells::Line& line) {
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
        const double middle =
            (k > 0 ? boosterBetween(power, places[k - 1], places[k]) : std::nullopt).value_or(-1) + placeRounding;
        if (middle < 0 || middle >= power.route.length())
            continue;
        const auto cut = static_cast<Index>(intervalOf(line.cuts, middle));
        ComplexMatrix& impedance = m_sections[m_circuit.m_spanAt[line.faultRow(cut)]].impedance;
        const double current = drive.frequency != power.frequency ? 0
                               : drive.isSteady                   ? power.loadCurrent * power.at(middle).trains
                                                                  : faultCurrentThrough(power, middle);
        const double reactance =
            boosterReactance((places[k] - places[k - 1]) / (line.cuts[cut + 1] - line.cuts[cut]) * impedance, current,
                             power.boosterKnee);
        impedance += woundAs(perOhm * reactance, {1, 0, 1});
    }
}

/// Joins the rails of tracks that meet, and the boosters' conductor where it runs on too. Placed autotransformers draw
/// current round the contact wire and the feeder of the next circuits, so those are joined as well, but into no ring.
void ReturnCircuit::Builder::addBonds() {
    const auto runsOn = [&](Place end) {
        const PowerLine& power = *m_layout.power[end.line];
        return (end.chainage <= 1 && power.runsOn[0] > 0) ||
               (end.chainage >= power.route.length() - 1 && power.runsOn[1] > 0);
    };
    const auto hasPlacedAutotransformers = [&](Place end) {
        const PowerLine& power = *m_layout.power[end.line];
        return power.returnPath == ReturnPath::Autotransformer && power.placedTransformers;
    };
    const auto positionOf = [&](Place end) -> std::size_t { return m_cells.find(end.line) - m_cells.lines().data(); };
    if (m_count == 1)
        return;
    DisjointSets live(m_cells.lines().size());
    for (const Joint* bonded : m_bonds) {
        const Joint& joint = *bonded;
        LadderSection bond{openJoint * ComplexMatrix::Identity(m_count, m_count),
                           ComplexMatrix::Zero(m_count, m_count)};
        bond.impedance(CrossSection::Return, CrossSection::Return) = bondResistance;
        if (runsOn(joint.first) && runsOn(joint.second))
            bond.impedance(CrossSection::Auxiliary, CrossSection::Auxiliary) = bondResistance;
        if (hasPlacedAutotransformers(joint.first) && hasPlacedAutotransformers(joint.second) &&
            live.unite(positionOf(joint.first), positionOf(joint.second)))
            bond.impedance.diagonal().setConstant(bondResistance);
        addSection(std::move(bond), {m_circuit.m_nodes[rowAt(joint.first)], m_circuit.m_nodes[rowAt(joint.second)]});
    }
    for (std::size_t k = 0; k < m_cells.lines().size(); ++k)
        if (live.setOf(k) == k) // one earth fixes the potential of each live conductor, and draws nothing
            m_shunts[m_circuit.nodeAt(m_cells.lines()[k], 0)](CrossSection::Live, CrossSection::Live) += 1;
}

/// Each span of the length couples with the neighbour's span that is abreast of its middle. Either line adds half of
/// the coupling, so that their order does not matter.
void ReturnCircuit::Builder::addAbreast(const PowerCells::Line& line, const PowerLine::Neighbour& neighbour) {
    const PowerCells::Line& other = *m_cells.find(neighbour.line);
    const double centre = (neighbour.from + neighbour.to) / 2;
    const Medium medium{powerOf(line).returnSoilAt(centre), m_circuit.m_drive.resistivityFactor,
                        m_circuit.m_drive.frequency};
    const std::array stretches{&powerOf(line).at(centre), &powerOf(other).at(neighbour.chainage)};
    const std::array heights{stretches[0]->tower.withRole(WireRole::Earth).front().height,
                             stretches[1]->tower.withRole(WireRole::Earth).front().height};
    const auto mutualOf = [&](double first, double second) {
        return neighbour.cosine / 2 * m_layout.study.kernels->parallel(medium, first, second).at(neighbour.offset);
    };
    for (auto cut = static_cast<Index>(intervalOf(line.cuts, neighbour.from));
         cut + 1 < std::ssize(line.cuts) && line.cuts[cut] < neighbour.to; ++cut) {
        const double from = std::max(line.cuts[cut], neighbour.from);
        const double to = std::min(line.cuts[cut + 1], neighbour.to);
        const auto across = static_cast<Index>(
            intervalOf(other.cuts, neighbour.chainage + neighbour.cosine * ((from + to) / 2 - centre)));
        const std::array spans{m_circuit.m_spanAt[line.faultRow(cut)], m_circuit.m_spanAt[other.faultRow(across)]};
        if (spans[0] >= 0 && spans[1] >= 0)
            m_circuit.m_abreast.push_back({spans,
                                           (to - from) * mutualOf(heights[0], heights[1]),
                                           {(to - from) * mutualOf(stretches[0]->height, heights[1]),
                                            (to - from) * mutualOf(heights[0], stretches[1]->height)}});
    }
}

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
