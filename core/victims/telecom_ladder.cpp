#include "core/victims/telecom_ladder.h"

#include "core/coupling/cells.h"

namespace earthreturn {
namespace {

constexpr double solidEarth = 1e5;         // S
constexpr double openCircuit = 1e10;       // Ω
constexpr double absent = 1e4;             // Ω/m, where the screen wire is missing
constexpr double screenWireGap = 0.3;      // m beside the line
constexpr double buriedWireLeak = 1e-3;    // S/m, typical
constexpr double strayCapacitance = 1e-11; // F/m, of a sheath or screen wire
constexpr double coreCapacitance = 4;      // all cores to the sheath, in pair capacitances: low, which is the safe side

/// The open wires of a pole, in a row, as one conductor.
Conductor openWires(const TelecomLine& line) {
    Conductor wires = line.wire;
    wires.count = line.wireCount;
    double logarithms = 0;
    for (int i = 0; i < wires.count; ++i)
        for (int j = 0; j < wires.count; ++j)
            logarithms += std::log(i == j ? line.wire.radius : std::abs(i - j) * line.spacing);
    wires.radius = std::exp(logarithms / square(wires.count));
    wires.meanRadius *= wires.radius / line.wire.radius;
    wires.steelCore *= wires.radius / line.wire.radius;
    return wires;
}

LadderSection perMetre(const Pair& pair, const Medium& medium, const AddedWire* screenWire, Index count) {
    const TelecomLine& line = pair.telecom;
    const Wire core{0, line.height, line.cable ? line.cable->wires : openWires(line)};
    std::vector<Bundle> bundles{{core}};
    const bool sheathed = TelecomLadder::hasSheath(line);
    if (sheathed)
        bundles.push_back({{0, line.height, *line.cable->sheath}});
    if (screenWire)
        bundles.push_back({{screenWireGap + core.conductor.radius, line.height, screenWire->conductor}});
    const ComplexMatrix identity = ComplexMatrix::Identity(count, count);
    LadderSection section{absent * identity, jOmega(medium.frequency) * strayCapacitance * identity};
    section.impedance.topLeftCorner(std::ssize(bundles), std::ssize(bundles)) =
        seriesImpedance(bundles, *pair.study.kernels, medium);
    const Complex own = jOmega(medium.frequency) * (line.cable ? coreCapacitance * line.cable->capacitance
                                                               : 1 / potentialCoefficient(core, 0, line.height));
    const bool buried = line.kind == TelecomKind::BuriedCable;
    section.admittance(0, 0) = own;
    if (sheathed) {
        section.admittance(0, 1) = section.admittance(1, 0) = -own;
        section.admittance(1, 1) += own + (buried ? line.cable->leakage : 0);
    }
    if (screenWire && buried)
        section.admittance(count - 1, count - 1) += buriedWireLeak;
    return section;
}

} // namespace

std::vector<double> TelecomLadder::connectionsOf(const TelecomLine& line) {
    std::vector<double> cuts;
    for (const double isolator : line.isolators)
        cuts.insert(cuts.end(), {isolator - 1, isolator + 1});
    for (const AddedWire& wire : line.screenWires)
        cuts.insert(cuts.end(), {wire.from, wire.to});
    for (const std::vector<Electrode>* electrodes : {&line.sheathEarths, &line.arresters})
        for (const Electrode& electrode : *electrodes)
            cuts.push_back(electrode.chainage);
    return cuts;
}

TelecomLadder::TelecomLadder(const Pair& pair, const std::vector<double>& cuts, double frequency)
    : m_line(pair.telecom), m_cuts(cuts), m_frequency(frequency),
      m_count(1 + (hasSheath(m_line) ? 1 : 0) + (m_line.screenWires.empty() ? 0 : 1)),
      m_shunts(cuts.size(), ComplexMatrix::Zero(m_count, m_count)),
      m_armour(cuts.size() - 1, hasSheath(m_line) ? m_line.cable->armourAt(0) : 0) {
    std::map<std::pair<std::size_t, const AddedWire*>, LadderSection> kinds;
    for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
        const double middle = (cuts[k] + cuts[k + 1]) / 2;
        const Medium medium = pair.medium(frequency, middle);
        const AddedWire* screenWire = nullptr;
        for (const AddedWire& wire : m_line.screenWires)
            if (middle > wire.from && middle < wire.to)
                screenWire = &wire;
        LadderSection& kind = kinds[{medium.soil, screenWire}];
        if (kind.impedance.size() == 0)
            kind = perMetre(pair, medium, screenWire, m_count);
        m_sections.push_back({(cuts[k + 1] - cuts[k]) * kind.impedance, (cuts[k + 1] - cuts[k]) * kind.admittance});
    }
    for (const Electrode& earth : hasSheath(m_line) ? m_line.sheathEarths : std::vector<Electrode>())
        m_shunts[nearestCut(cuts, earth.chainage)](1, 1) += 1 / earth.resistance;
    for (const AddedWire& wire : m_line.screenWires)
        for (const double end : {wire.from, wire.to})
            m_shunts[nearestCut(cuts, end)](m_count - 1, m_count - 1) += 1 / wire.earthResistance;
}

LadderSection TelecomLadder::sectionAt(std::size_t k) const {
    LadderSection section = m_sections[k];
    if (m_armour[k] > 0) // the tape surrounds cores and sheath alike
        section.impedance.topLeftCorner(2, 2).array() +=
            jOmega(m_frequency) * m_armour[k] * (m_cuts[k + 1] - m_cuts[k]);
    return section;
}

PerConductor TelecomLadder::screenCurrents(const ComplexMatrix& emfs) const {
    const Index screens = m_count - 1;
    std::vector<LadderSection> sections;
    std::vector<ComplexMatrix> shunts;
    for (std::size_t k = 0; k < m_sections.size(); ++k) {
        const LadderSection whole = sectionAt(k);
        sections.push_back({whole.impedance.bottomRightCorner(screens, screens),
                            whole.admittance.bottomRightCorner(screens, screens)});
        sections.back().admittance(0, 0) += whole.admittance(0, 1); // open cores draw no current
    }
    shunts.reserve(m_shunts.size());
    for (const ComplexMatrix& shunt : m_shunts)
        shunts.emplace_back(shunt.bottomRightCorner(screens, screens));
    const Ladder ladder(sections, shunts);
    const PerConductor driving(screens, emfs);
    return ladder.currents(driving, ladder.voltages(driving));
}

void TelecomLadder::magnetise(const ComplexMatrix& emf) {
    for (int round = 0; round < 60 && m_armour.front() > 0; ++round) {
        const ComplexMatrix currents = screenCurrents(emf).front();
        double change = 0;
        for (std::size_t k = 0; k < m_armour.size(); ++k) {
            const double step = m_line.cable->armourAt(magnitude(currents(static_cast<Index>(k), 0))) / m_armour[k];
            change = std::max(change, std::abs(step - 1));
            m_armour[k] *= std::pow(step, 0.7); // damped, since more inductance means less current
        }
        if (change < 1e-3)
            break;
    }
}

ComplexMatrix TelecomLadder::screened(const ComplexMatrix& emfs) const {
    ComplexMatrix left = emfs;
    const PerConductor currents = screenCurrents(emfs);
    for (Index k = 0; k < left.rows(); ++k) {
        const ComplexMatrix impedance = sectionAt(k).impedance;
        for (Index screen = 1; screen < m_count; ++screen)
            left.row(k) -= impedance(0, screen) * currents[screen - 1].row(k);
    }
    return left;
}

Ladder TelecomLadder::ladder(Ends ends, bool eachPart) const {
    std::vector<LadderSection> sections;
    sections.reserve(m_sections.size());
    for (std::size_t k = 0; k < m_sections.size(); ++k)
        sections.push_back(sectionAt(k));
    std::vector<ComplexMatrix> shunts = m_shunts;
    if (ends == Ends::Earthed || ends == Ends::StartEarthed)
        shunts.front()(0, 0) += solidEarth;
    if (ends == Ends::Earthed || ends == Ends::EndEarthed)
        shunts.back()(0, 0) += solidEarth;
    for (const double isolator : m_line.isolators) {
        const std::size_t k = intervalOf(m_cuts, isolator);
        sections[k].impedance(0, 0) += openCircuit;
        if (eachPart)
            shunts[ends == Ends::StartEarthed ? k + 1 : k](0, 0) += solidEarth;
    }
    return {sections, shunts};
}

} // namespace earthreturn
