#include "core/sources/load_reaction.h"

#include "core/coupling/cells.h"
#include "core/ladder/ladder.h"
#include "core/model/footing.h"
#include "core/model/typical.h"
#include "core/sources/cross_section.h"
#include "core/sources/electrode.h"

namespace earthreturn {
namespace {

constexpr double solidAdmittance = 1e3; // S

/// In S/m, with the given towers' footings spread evenly.
double spreadLeakageAt(const Pair& pair, const PowerLine& line, double chainage) {
    const PowerStretch& stretch = line.at(chainage);
    const double leakage = leakageAt(pair.study, line, chainage, pair.resistivityFactor);
    if (stretch.underground || line.towers.size() < 2)
        return leakage;
    return leakage * stretch.span * static_cast<double>(line.towers.size() - 1) /
           (line.towers.back().chainage - line.towers.front().chainage);
}

} // namespace

LoadReaction::LoadReaction(const Pair& pair, double frequency,
                           const std::vector<std::vector<BalancedCurrents>>& currents,
                           const std::vector<double>& borders)
    : m_pair(pair), m_frequency(frequency), m_cuts(pair.exposure.powerCuts),
      m_ownField(pair, frequency, [&](std::size_t stretch) { return currents.front()[stretch].inReturn; }),
      m_beside(m_cuts.size() - 1) {
    const PowerLine& power = pair.power;
    const Index cells = std::ssize(m_cuts) - 1;
    const Index parts = std::ssize(borders) - 1;
    const Index count = power.neighbours.empty() ? 1 : 2;
    const ComplexMatrix identity = ComplexMatrix::Identity(count, count);
    std::vector<LadderSection> sections(cells, {missingConductor * identity, insulatedLeakage * identity});
    PerConductor emfs(count, ComplexMatrix::Zero(cells, 2 * std::ssize(currents) * parts));
    for (Index cell = 0; cell < cells; ++cell) {
        const double middle = middleOf(cell);
        const double length = m_cuts[cell + 1] - m_cuts[cell];
        const std::size_t stretch = stretchAt(power.stretches, middle);
        auto& [impedance, admittance] = sections[cell];
        if (const BalancedCurrents& own = currents.front()[stretch]; !own.inReturn.empty()) {
            impedance(0, 0) = own.impedance;
            admittance(0, 0) += spreadLeakageAt(pair, power, middle);
        }
        if (const auto [ofNeighbour, leakage] = neighbourAt(cell); m_beside[cell]) {
            impedance(1, 1) = ofNeighbour;
            impedance(0, 1) = impedance(1, 0) = mutualsTo(*m_beside[cell], currents.front()[stretch].inReturn)[0];
            admittance(1, 1) += leakage;
        }
        impedance *= length;
        admittance *= length;

        const Complex weight = length * phasorOf(WireRole::PhaseA, rotationAt(power, middle));
        auto column = static_cast<Index>(intervalOf(borders, middle));
        for (const std::vector<BalancedCurrents>& state : currents) {
            const std::array mutuals =
                m_beside[cell] ? mutualsTo(*m_beside[cell], state[stretch].wires) : std::array<Complex, 2>{};
            for (std::size_t sequence = 0; sequence < 2; ++sequence, column += parts) {
                emfs.front()(cell, column) = weight * state[stretch].emfs[sequence];
                emfs.back()(cell, column) -= weight * mutuals[sequence];
            }
        }
    }
    std::vector<ComplexMatrix> shunts(m_cuts.size(), ComplexMatrix::Zero(count, count));
    for (Index cut = 0; cut <= cells; ++cut)
        shunts[cut](0, 0) = earthingAt(cut);
    const Ladder ladder(sections, shunts);
    m_currents = ladder.currents(emfs, ladder.voltages(emfs));
}

/// In S, of the line's own return conductor at a cut.
double LoadReaction::earthingAt(Index cut) const {
    const PowerLine& power = m_pair.power;
    const double chainage = m_cuts[cut];
    const PowerStretch& before = power.at(chainage - besideCut);
    const PowerStretch& after = power.at(chainage + besideCut);
    const PowerStretch& stretch = before.underground ? before : after;
    const bool isEnd = cut == 0 || cut + 1 == std::ssize(m_cuts);
    const auto isHere = [&](const Substation& site) { return nearestCut(m_cuts, site.chainage) == cut; };
    const auto site = std::find_if(power.substations.begin(), power.substations.end(), isHere);
    const bool isDrawn = site != power.substations.end();
    if (!isDrawn && isEnd && power.isJoinedAt[cut == 0 ? 0 : 1])
        return solidAdmittance;
    const bool endsCable = stretch.underground && (isEnd || before.underground != after.underground);
    if (endsCable && (stretch.footingGiven || !isDrawn))
        return 1 / *stretch.footing;
    if ((!isDrawn && !isEnd) || stretch.bonding == Bonding::OpenEnds)
        return 0;
    const Substation undrawn{power.route.at(chainage), chainage, typical::stationRadius};
    return 1 /
           EarthElectrode::grid({m_pair.study, power, chainage, m_pair.resistivityFactor}, isDrawn ? *site : undrawn)
               .resistance();
}

/// Notes where the neighbour of a cell lies, if it has one. Returns its impedance in Ω/m, and its leakage in S/m.
std::array<Complex, 2> LoadReaction::neighbourAt(Index cell) {
    const std::vector<PowerLine::Neighbour>& all = m_pair.power.neighbours;
    const auto found =
        std::partition_point(all.begin(), all.end(), [&](const auto& own) { return own.to <= middleOf(cell); });
    if (found == all.end() || found->from > middleOf(cell))
        return {};
    const PowerLine& line = m_pair.study.power[found->line];
    const Bundle wires = returnWiresAt(line, found->chainage);
    m_beside[cell] = {found->offset, wires.front().height};
    return {seriesImpedance({wires}, *m_pair.study.kernels, m_pair.medium(m_frequency))(0, 0),
            spreadLeakageAt(m_pair, line, found->chainage)};
}

/// In Ω/m, by sequence.
std::array<Complex, 2> LoadReaction::mutualsTo(const Beside& beside, const std::vector<CarryingWire>& wires) const {
    std::array<Complex, 2> sums{};
    for (const CarryingWire& wire : wires) {
        const Complex mutual = m_pair.study.kernels->parallel(m_pair.medium(m_frequency), wire.height, beside.height)
                                   .at(beside.offset - wire.x);
        sums = {sums[0] + wire.current * mutual, sums[1] + wire.reversed * mutual};
    }
    return sums;
}

void LoadReaction::addEmfsOf(const StripSample& sample, SingleMatrix& emfs, Index column) const {
    const Complex own = sample.projection * m_ownField.at(sample);
    Complex ofNeighbour = 0;
    if (const std::optional<Beside>& beside = m_beside[sample.powerCell])
        ofNeighbour = sample.projection *
                      m_pair.parallelKernel(m_frequency, beside->height, m_pair.exposure.settings[sample.setting])
                          .at(sample.offset - beside->offset);
    for (Index row = 0; row < emfs.rows(); ++row)
        emfs(row, column) += Single(own * m_currents.front()(sample.powerCell, row) +
                                    ofNeighbour * m_currents.back()(sample.powerCell, row));
}

} // namespace earthreturn
