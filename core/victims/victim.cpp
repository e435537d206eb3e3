#include "core/victims/victim.h"

#include "core/study/typical.h"
#include "core/victims/arresters.h"
#include "core/victims/ideal_line.h"

#include <utility>

namespace earthreturn {
namespace {

/// The highest squared voltages met so far at the cuts of the own line.
class Envelope {
public:
    Envelope(const TelecomLadder& ladder, const std::vector<double>& cuts)
        : m_ladder(ladder), m_cuts(cuts), m_toEarth(cuts.size()), m_toSheath(cuts.size()) {}

    /// `column` is the case that all of `voltages` belong to, or −1 where each is a case of its own.
    void add(const PerConductor& voltages, const TelecomLadder::Hookup& hookup, Index column) {
        Index lastNode = -1;
        for (const auto& [cell, course] : hookup.observed) {
            for (const Index side : {0, 1}) {
                const Index node = m_ladder.nodesOf(cell)[side];
                if (m_ladder.isSheathed(cell))
                    m_toSheath[cell + side] =
                        std::max(m_toSheath[cell + side],
                                 (voltages[0].row(node) - voltages[1].row(node)).cwiseAbs2().maxCoeff());
                if (std::exchange(lastNode, node) == node && m_toEarth[cell + side] > 0)
                    continue;
                Index worst = 0;
                const double squared = voltages[0].row(node).cwiseAbs2().maxCoeff(&worst);
                m_toEarth[cell + side] = std::max(m_toEarth[cell + side], squared);
                if (squared > m_highest) {
                    m_highest = squared;
                    m_result.worstCase = column < 0 ? worst : column;
                    m_result.worstCourse = course;
                }
            }
        }
    }
    [[nodiscard]] Voltages result() const {
        Voltages voltages = m_result;
        for (std::size_t k = 0; k < m_cuts.size(); ++k) {
            voltages.toEarth.add(m_cuts[k], std::sqrt(m_toEarth[k]));
            voltages.onInsulation.add(m_cuts[k], std::sqrt(std::max(m_toEarth[k], m_toSheath[k])));
        }
        return voltages;
    }

private:
    const TelecomLadder& m_ladder;
    const std::vector<double>& m_cuts;
    std::vector<double> m_toEarth;
    std::vector<double> m_toSheath;
    double m_highest = 0;
    Voltages m_result;
};

} // namespace

Victim::Victim(const Plant& plant, double frequency, double resistivityFactor, const ComplexMatrix& emfs)
    : m_plant(plant), m_frequency(frequency), m_resistivityFactor(resistivityFactor),
      m_field(plant.givenScreens.asDiagonal() * emfs) {
    if (!plant.hasScreens)
        return;
    m_ladder.emplace(plant, frequency, resistivityFactor);
    Index strongest = 0;
    m_field.cwiseAbs2().cwiseSqrt().colwise().sum().maxCoeff(&strongest);
    m_ladder->magnetise(m_field.col(strongest));
    m_screened = m_ladder->screened(m_field);
}

PathEmfs Victim::pathEmfs(bool summed) const {
    const ComplexMatrix sums = runningSums(m_ladder ? m_screened : m_field);
    PathEmfs result{std::vector<double>(sums.cols()), std::vector<Index>(sums.cols())};

    for (Index k = 0; k < std::ssize(m_plant.courses); ++k) {
        const Plant::Course& course = m_plant.courses[k];
        for (Index column = 0; column < sums.cols() && course.path->carriesEmf; ++column) {
            double emf = 0;
            for (const Walk& part : course.parts)
                if (const double own = magnitude(emfAlong(part, sums.col(column))); summed)
                    emf += own;
                else if (m_plant.cells.takesOwn(part))
                    emf = std::max(emf, own);
            if (emf > result.values[column]) {
                result.values[column] = emf;
                result.courses[column] = k;
            }
        }
    }
    return result;
}

Curve Victim::pickUp(Index column) const {
    const std::vector<double>& cuts = m_plant.cells.own().cuts;
    Curve curve;
    curve.positions.reserve(2 * cuts.size());
    curve.values.reserve(2 * cuts.size());
    for (Index k = 0; k + 1 < std::ssize(cuts); ++k)
        for (const double end : {cuts[k], cuts[k + 1]})
            curve.add(end, magnitude((m_ladder ? m_screened : m_field)(k, column)) / (cuts[k + 1] - cuts[k]));
    return curve;
}

Voltages Victim::voltages(bool duringFault) const {
    if (m_plant.isIdeal)
        return idealVoltages(m_plant, m_field);
    std::optional<TelecomLadder> bare;
    const TelecomLadder& wires = m_ladder ? *m_ladder : bare.emplace(m_plant, m_frequency, m_resistivityFactor);
    std::vector<Index> nodes;
    std::vector<double> resistances;
    for (const std::size_t line : m_plant.reach.lines) {
        for (const Electrode& arrester : m_plant.layout.telecom[line]->arresters) {
            if (const std::optional<Index> node = wires.nodeAt({line, arrester.chainage}); node && duringFault) {
                nodes.push_back(*node);
                resistances.push_back(arrester.resistance);
            }
        }
    }
    Envelope envelope(wires, m_plant.cells.own().cuts);
    for (const TelecomLadder::Hookup& hookup : wires.hookups()) {
        const Ladder ladder = wires.ladder(hookup);
        const PerConductor open = ladder.voltages(wires.onAll(m_field));
        if (nodes.empty()) {
            envelope.add(open, hookup, -1);
            continue;
        }
        const Arresters arresters(ladder, nodes, resistances, typical::sparkOver);
        for (Index column = 0; column < m_field.cols(); ++column)
            envelope.add(arresters.statesOf(open, column), hookup, column);
    }
    return envelope.result();
}

} // namespace earthreturn
