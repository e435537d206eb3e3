#include "core/victims/telecom_ladder.h"

#include "core/coupling/cells.h"
#include "core/ladder/wires.h"
#include "core/model/typical.h"
#include "core/victims/contacts.h"
#include "core/victims/leakage.h"

namespace earthreturn {
namespace {

constexpr double solidEarth = 1e5;   // S
constexpr double openCircuit = 1e10; // Ω
constexpr double absent = 1e4;       // Ω/m, where the sheath or the screen wire is missing

constexpr double strayCapacitance = 1e-11; // F/m, of a sheath or screen wire

/// The open wires of a pole, in a row, as one conductor.
Conductor openWires(const TelecomLine& line, const Conductor& wire) {
    Conductor wires = wire;
    wires.count = line.wireCount;
    double logarithms = 0;
    for (int i = 0; i < wires.count; ++i)
        for (int j = 0; j < wires.count; ++j)
            logarithms += std::log(i == j ? wire.radius : std::abs(i - j) * line.spacing);
    wires.radius = std::exp(logarithms / square(wires.count));
    wires.meanRadius *= wires.radius / wire.radius;
    wires.steelCore *= wires.radius / wire.radius;
    return wires;
}

LadderSection perMetre(const TelecomLine& line, const TelecomStretch& stretch, const ScreenWire* screenWire,
                       bool inDuct, Index count, const KernelCache& kernels, const Medium& medium) {
    const Wire core{0, stretch.height, stretch.cable ? stretch.cable->wires : openWires(line, stretch.wire)};
    std::vector<Bundle> bundles{{core}};
    std::vector<Index> present{0};
    if (stretch.hasSheath()) {
        bundles.push_back({{0, stretch.height, *stretch.cable->sheath}});
        present.push_back(1);
    }
    if (screenWire) {
        const auto& neighbour = screenWire->neighbour;
        bundles.push_back({{neighbour ? neighbour->gap : typical::screenWireGap + core.conductor.radius,
                            neighbour ? neighbour->height : stretch.height, screenWire->conductor}});
        present.push_back(count - 1);
    }
    const ComplexMatrix identity = ComplexMatrix::Identity(count, count);
    LadderSection section{absent * identity, jOmega(medium.frequency) * strayCapacitance * identity};
    section.impedance(present, present) = seriesImpedance(bundles, kernels, medium);
    const Complex own =
        jOmega(medium.frequency) * (stretch.cable ? typical::coreCapacitance * stretch.cable->capacitance
                                                  : 1 / potentialCoefficient(core, 0, stretch.height));
    const bool buried = stretch.kind == TelecomKind::BuriedCable && !inDuct;
    section.admittance(0, 0) = stretch.isBuriedPipe() ? 0 : own;
    if (stretch.hasSheath()) {
        section.admittance(0, 1) = section.admittance(1, 0) = -own;
        section.admittance(1, 1) += own + (buried ? stretch.cable->leakage : 0);
    }
    if (screenWire && screenWire->neighbour)
        section.admittance(count - 1, count - 1) += screenWire->neighbour->leakage;
    else if (screenWire && buried)
        section.admittance(count - 1, count - 1) += typical::buriedWireLeak;
    return section;
}

} // namespace

TelecomLadder::TelecomLadder(const Plant& plant, double frequency, double resistivityFactor, int earthPlacement)
    : m_plant(plant), m_frequency(frequency),
      m_count(1 + (plant.anyLine([](const TelecomLine& line) { return line.hasSheath(); }) ? 1 : 0) +
              (plant.anyLine([](const TelecomLine& line) { return !line.screenWires.empty(); }) ? 1 : 0)) {
    connectCells();
    addSections(resistivityFactor);
    addEarths(earthPlacement);
    if (plant.isMetalwork)
        addMetalworkEnds();
    connectScreens();
}

void TelecomLadder::connectCells() {
    constexpr Index unset = -1;
    m_links.assign(m_plant.cells.pointCount() - 1, {unset, unset});
    std::vector<Index> joints(m_plant.reach.nodeCount, unset);
    Index nodes = 0;
    const auto nodeFor = [&](std::size_t joint) {
        return joints[joint] == unset ? joints[joint] = nodes++ : joints[joint];
    };
    for (const Reach::Piece& piece : m_plant.reach.pieces)
        for (const auto& [first, end] : m_plant.cells.walkOf({piece.leg}))
            for (Index cell = first; cell < end; ++cell)
                m_links[cell] = {cell == first ? nodeFor(piece.nodes[0]) : m_links[cell - 1][1],
                                 cell + 1 == end ? nodeFor(piece.nodes[1]) : nodes++};
    for (Link& link : m_links) // between two circuits or two pieces of one, and connected to nothing
        if (link[0] == unset)
            link = {nodes++, nodes++};
    m_nodeCount = nodes;
}

void TelecomLadder::addSections(double resistivityFactor) {
    const Study& study = m_plant.layout.study;
    const ComplexMatrix identity = ComplexMatrix::Identity(m_count, m_count);
    m_kinds.push_back({absent * identity, jOmega(m_frequency) * strayCapacitance * identity}); // where there is no cell
    m_kindOf.resize(m_links.size());
    m_lengths.resize(m_links.size(), 1);
    m_sheaths.resize(m_links.size());
    for (const TelecomCells::Strand& strand : m_plant.cells.strands()) {
        const TelecomLine& line = *m_plant.layout.telecom[strand.line];
        std::map<std::tuple<std::size_t, const TelecomStretch*, const ScreenWire*, bool, double>, std::size_t> kinds;
        for (Index cell = strand.firstPoint; cell < strand.lastPoint(); ++cell) {
            const double middle = strand.middleOf(cell);
            const TelecomStretch& stretch = line.at(middle);
            const Medium medium{line.returnSoilAt(middle), resistivityFactor, m_frequency};
            const ScreenWire* screenWire = nullptr;
            for (const ScreenWire& wire : line.screenWires)
                if (middle > wire.from && middle < wire.to)
                    screenWire = &wire;
            if (screenWire || stretch.hasSheath())
                m_screened.push_back(cell);
            const bool inDuct = line.isInDuct(middle);
            const Complex leakage =
                line.isMetalwork() ? Bedding{study, line, middle, resistivityFactor}.leakage(m_frequency) : 0;
            const auto [kind, isNew] =
                kinds.try_emplace({medium.soil, &stretch, screenWire, inDuct, leakage.real()}, m_kinds.size());
            if (isNew)
                m_kinds.emplace_back(perMetre(line, stretch, screenWire, inDuct, m_count, *study.kernels, medium))
                    .admittance(0, 0) += leakage;
            m_kindOf[cell] = kind->second;
            m_lengths[cell] = strand.lengthOf(cell);
            m_sheaths[cell] = stretch.hasSheath() ? &stretch : nullptr;
        }
        for (const double isolator : line.isolators)
            if (isolator > strand.cuts.front() && isolator < strand.cuts.back())
                m_isolators.push_back(strand.cellAt(isolator));
    }
}

ComplexMatrix& TelecomLadder::shuntAt(Index node) {
    return m_shunts.try_emplace(node, ComplexMatrix::Zero(m_count, m_count)).first->second;
}

void TelecomLadder::addEarths(int placement) {
    std::vector<int> sheathsAt(m_nodeCount);
    for (const Index cell : m_screened)
        for (const Index node : m_links[cell])
            sheathsAt[node] += m_sheaths[cell] ? 1 : 0;
    std::vector<bool> hasFitting(m_nodeCount);
    for (const std::size_t index : m_plant.reach.lines)
        for (const Electrode& earth : m_plant.layout.telecom[index]->earths)
            if (const std::optional<Index> node = nodeAt({index, earth.chainage}))
                hasFitting[*node] = true;
    for (const Index cell : m_screened)
        for (const Index node : m_links[cell])
            if (m_sheaths[cell] && sheathsAt[node] == 1 && !hasFitting[node]) // a sheath is earthed wherever it ends
                shuntAt(node)(1, 1) += 1 / m_sheaths[cell]->earthResistance;
    for (const std::size_t index : m_plant.reach.lines) {
        const TelecomLine& line = *m_plant.layout.telecom[index];
        const Index earthed = m_plant.isMetalwork ? 0 : 1;
        for (const Electrode& earth : m_plant.earthPlacements.earthsOf(index, placement))
            if (const std::optional<Index> node = nodeAt({index, earth.chainage});
                node && (m_plant.isMetalwork || sheathsAt[*node] > 0))
                shuntAt (*node)(earthed, earthed) += 1 / earth.resistance;
        for (const ScreenWire& wire : line.screenWires)
            for (const Electrode& earth : wire.neighbour ? wire.neighbour->earths
                                                         : std::vector<Electrode>{{wire.from, wire.earthResistance},
                                                                                  {wire.to, wire.earthResistance}})
                if (const std::optional<Index> node = nodeAt({index, earth.chainage}))
                    shuntAt (*node)(m_count - 1, m_count - 1) += 1 / earth.resistance;
    }
}

void TelecomLadder::addMetalworkEnds() {
    const Reach& reach = m_plant.reach;
    const std::vector<int> degrees = reach.degrees();
    for (const Reach::Piece& piece : reach.pieces) {
        const TelecomLine& line = *m_plant.layout.telecom[piece.leg.line];
        for (const auto& [first, last] : m_plant.cells.walkOf({piece.leg})) {
            for (const std::size_t end : {0, 1}) {
                const Index cell = end == 0 ? first : last - 1;
                const LadderSection& kind = metreOf(cell);
                if (degrees[piece.nodes[end]] > 1)
                    continue;
                if (const double chainage = end == 0 ? piece.leg.from : piece.leg.to; runsOnFrom(line, chainage))
                    shuntAt(m_links[cell][end])(0, 0) += std::sqrt(kind.admittance(0, 0) / kind.impedance(0, 0));
                else if (line.endsAt(chainage) == Ends::Unknown)
                    m_unknownEnds.push_back(m_links[cell][end]);
            }
        }
    }
}

std::optional<Index> TelecomLadder::nodeAt(Place place) const {
    const TelecomCells::Strand& strand = *m_plant.cells.find(place.line);
    if (place.chainage < strand.cuts.front() - 1 || place.chainage > strand.cuts.back() + 1)
        return std::nullopt;
    const Index cell = strand.cellAt(place.chainage);
    return m_links[cell][place.chainage < strand.middleOf(cell) ? 0 : 1];
}

LadderSection TelecomLadder::sectionAt(std::size_t k) const {
    const LadderSection& kind = m_kinds[m_kindOf[k]];
    LadderSection section{m_lengths[k] * kind.impedance, m_lengths[k] * kind.admittance};
    if (m_sheaths[k] && isAtHarmonic()) // the tape surrounds cores and sheath alike
        section.impedance.topLeftCorner(2, 2).array() +=
            jOmega(m_frequency) * m_sheaths[k]->cable->armourAt(0) * m_lengths[k];
    return section;
}

PerConductor TelecomLadder::onConductors(Index count, const ComplexMatrix& emfs, Acting acting) const {
    PerConductor all(count, emfs);
    if (const bool hasScreenWire = m_count > 2; acting == Acting::InsideArmour && hasScreenWire)
        all.back().setZero();
    return all;
}

PerConductor TelecomLadder::emfsOf(const SingleMatrix& fields, Acting acting) const {
    return onConductors(m_count, inCells(fields).transpose(), acting);
}

Ladder TelecomLadder::ladder(const Hookup& hookup) const {
    std::vector<LadderSection> sections;
    sections.reserve(m_links.size());
    for (std::size_t k = 0; k < m_links.size(); ++k)
        sections.push_back(sectionAt(k));
    for (const std::vector<Index>* cells : {&m_isolators, &hookup.opened})
        for (const Index cell : *cells)
            sections[cell].impedance(0, 0) += openCircuit;
    for (const Index cell :
         hookup.leftOut) { // the wires keep a trace of their capacitance, so that their potential is defined
        ComplexMatrix& admittance = sections[cell].admittance;
        if (m_sheaths[cell]) {
            admittance(1, 1) += admittance(0, 1);
            admittance(0, 1) = admittance(1, 0) = 0;
        }
        admittance(0, 0) *= 1e-5;
    }
    std::vector<ComplexMatrix> shunts(m_nodeCount, ComplexMatrix::Zero(m_count, m_count));
    for (const auto& [node, shunt] : m_shunts)
        shunts[node] = shunt;
    for (const Index node : hookup.earthed)
        shunts[node](0, 0) += solidEarth;
    return {sections, shunts, m_links};
}

} // namespace earthreturn
