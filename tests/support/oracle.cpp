#include "tests/support/oracle.h"

#include "core/victims/telecom_ladder.h"

#include <set>

namespace earthreturn::test {
namespace {

using Exit = Network::Exit;
using Way = std::vector<Exit>;

void follow(const Network& network, Way& way, std::set<std::size_t>& visited, std::vector<Way>& ways) {
    ways.push_back(way);
    const std::size_t node = network.endOf(way.back());
    if (!visited.insert(node).second)
        return;
    for (const Exit exit : network.node(node).exits) {
        if (exit == (way.back() ^ 1U))
            continue;
        way.push_back(exit);
        follow(network, way, visited, ways);
        way.pop_back();
    }
    visited.erase(node);
}

/// Every way from an end that visits no node twice, but perhaps with its last step.
std::vector<Way> everyWayOf(const Network& network) {
    std::vector<Way> ways;
    for (std::size_t node = 0; node < network.groups().front().nodeCount; ++node) {
        Way way = network.node(node).exits;
        if (std::set visited{node}; way.size() == 1)
            follow(network, way, visited, ways);
    }
    return ways;
}

/// The field of a fault at each cut of a way's last branch, a row each.
SingleMatrix fieldsAlong(const Way& way, const Encounter& encounter, const SingleMatrix& table) {
    const Network& network = *encounter.layout.powerNetwork;
    const PowerCells& cells = encounter.power;
    const auto lineOf = [&](Exit exit) { return cells.find(network.legOf(exit).line); };
    SingleRow sum = -table.row(lineOf(way.front())->sourceRow(cells.nodeOf(way.front())));
    for (const Exit exit : way) {
        sum -= table.row(lineOf(exit)->throughRow(cells.nodeOf(exit)));
        if (exit != way.back())
            sum += table.row(lineOf(exit)->throughRow(cells.nodeOf(exit ^ 1U)));
    }
    const PowerCells::Line& line = *lineOf(way.back());
    const auto [first, last] =
        std::minmax(line.nodeCuts[cells.nodeOf(way.back())], line.nodeCuts[cells.nodeOf(way.back() ^ 1U)]);
    const auto current = static_cast<float>(encounter.layout.power[line.line]->highestFaultCurrent());
    return current * (table.middleRows(line.faultRow(first), last - first + 1).rowwise() + sum);
}

SingleMatrix tableOf(const FieldRows& rows) {
    SingleMatrix table = zeros(rows.count, rows.width);
    for (int row = 0; row < rows.count; ++row)
        rows.write(row, &table(row, 0));
    return table;
}

/// Solves one plant for any fields.
class PlainPlant {
public:
    PlainPlant(const Plant& plant, double frequency)
        : m_plant(plant), m_network(*plant.layout.telecomNetwork), m_ways(everyWayOf(m_network)),
          m_ladder(plant, frequency, 1) {
        if (!plant.isMetalwork)
            return;
        m_pipes.push_back(m_ladder.ladder({}));
        for (const Index end : m_ladder.unknownEnds())
            m_pipes.push_back(m_ladder.ladder({{end}, {}}));
    }

    struct Highest {
        std::map<std::size_t, double> emfs; ///< By telecom circuit.
        std::vector<double> voltages;       ///< By point.
    };

    [[nodiscard]] Highest highestIn(const SingleMatrix& fields) const {
        Highest highest{{}, std::vector<double>(fields.cols())};
        const SingleMatrix onWires = m_plant.hasScreens ? screened(fields) : fields;
        for (const Way& way : m_ways) {
            Eigen::VectorXcf sums = Eigen::VectorXcf::Zero(fields.rows());
            for (const Exit exit : way) {
                const Leg leg = m_network.legOf(exit);
                const auto [from, to] = m_plant.cells.walkOf({leg}).front();
                sums -= onWires.col(from);
                for (Index point = std::min(from, to);
                     point <= std::max(from, to) && exit == way.back() && !m_plant.isMetalwork; ++point)
                    raise(highest.voltages[point], onWires.col(point) + sums);
                sums += onWires.col(to);
            }
            for (std::size_t k = 0; k < way.size() && m_network.node(m_network.endOf(way.back())).exits.size() == 1;
                 ++k)
                raise(highest.emfs[m_network.legOf(way[k]).line], sums);
        }
        for (const Ladder& pipes : m_pipes) {
            const ComplexMatrix voltages = pipes.voltages(m_ladder.emfsOf(fields)).front();
            for (const TelecomCells::Strand& strand : m_plant.cells.strands())
                for (Index cell = strand.firstPoint; cell < strand.lastPoint(); ++cell)
                    for (const Index end : {0, 1})
                        raise(highest.voltages[cell + end], voltages.row(m_ladder.nodesOf(cell)[end]).cast<Single>());
        }
        return highest;
    }

private:
    /// The EMF of steel armour in one field. Its inductance is put into the ladder, which is factorised anew until the
    /// two agree.
    [[nodiscard]] SingleMatrix armourFieldIn(const SingleMatrix& field) const {
        const std::vector<Index>& cells = m_ladder.screenedCells();
        const PerConductor emfs = m_ladder.screenEmfsOf(field, Acting::OnAll);
        std::vector<double> reactances(cells.size());
        SingleMatrix armour = zeros(1, field.cols());
        for (double change = 1; change > 1e-4;) {
            const Ladder screens = m_ladder.screensWith(reactances);
            const ComplexMatrix currents = screens.currents(emfs, screens.voltages(emfs)).front();
            change = 0;
            for (Index k = 0; k < currents.rows(); ++k) {
                armour(0, cells[k] + 1) = Complex(0, -reactances[k]) * currents(k, 0);
                const double wanted = 2 * pi * m_ladder.frequency() * m_ladder.lengthOf(cells[k]) *
                                      m_ladder.sheathedCableIn(cells[k])->armourAt(std::abs(currents(k, 0)));
                change = std::max(change, wanted > 0 ? std::abs(reactances[k] / wanted - 1) : 0);
                reactances[k] += 0.7 * (wanted - reactances[k]);
            }
        }
        addUpColumns(armour);
        return armour;
    }

    [[nodiscard]] SingleMatrix screened(const SingleMatrix& fields) const {
        SingleMatrix onWires = m_ladder.screened(fields);
        const bool isArmoured = m_plant.line(0).stretches.front().cable->armourInductance > 0;
        for (Index row = 0; row < fields.rows() && isArmoured; ++row)
            onWires.row(row) += m_ladder.screened(armourFieldIn(fields.row(row)), Acting::InsideArmour);
        return onWires;
    }

    static void raise(double& highest, const SingleMatrix& values) {
        highest = std::max<double>(highest, std::sqrt(values.cwiseAbs2().maxCoeff()));
    }

    const Plant& m_plant;
    const Network& m_network;
    std::vector<Way> m_ways;
    TelecomLadder m_ladder;
    std::vector<Ladder> m_pipes; // with no end earthed, and with each alone
};

} // namespace

std::map<std::pair<std::size_t, std::size_t>, PlainValues> solveEveryFault(Encounter& encounter) {
    const Network& network = *encounter.layout.powerNetwork;
    const PlainPlant plant(encounter.plant, encounter.frequency);
    std::map<std::pair<std::size_t, std::size_t>, PlainValues> values;
    for (int phase = 0; phase < encounter.power.phaseCount(); ++phase) {
        const Drive drive{encounter.frequency, 1, phase};
        const std::array tables{tableOf(encounter.inducedRows(drive)), tableOf(encounter.totalRows(drive))};
        for (const Way& way : everyWayOf(network)) {
            const std::size_t faulted = network.legOf(way.back()).line;
            PlainPlant::Highest induced = plant.highestIn(fieldsAlong(way, encounter, tables[0]));
            const PlainPlant::Highest total = plant.highestIn(fieldsAlong(way, encounter, tables[1]));
            for (const TelecomCells::Strand& strand : encounter.plant.cells.strands()) {
                PlainValues& known = values[{faulted, strand.line}];
                known.emf = std::max(known.emf, induced.emfs[strand.line]);
                known.totalProfile.resize(strand.cuts.size());
                for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
                    known.voltage = std::max(known.voltage, induced.voltages[point]);
                    known.total = std::max(known.total, total.voltages[point]);
                    double& there = known.totalProfile[point - strand.firstPoint];
                    there = std::max(there, total.voltages[point]);
                }
            }
        }
    }
    return values;
}

} // namespace earthreturn::test
