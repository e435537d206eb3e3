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

    /// By telecom circuit: the highest EMF and the highest voltage.
    [[nodiscard]] std::map<std::size_t, std::array<double, 2>> highestIn(const SingleMatrix& fields) const {
        std::map<std::size_t, std::array<double, 2>> highest;
        const SingleMatrix onWires = m_plant.hasScreens ? m_ladder.screened(fields) : fields;
        for (const Way& way : m_ways) {
            Eigen::VectorXcf sums = Eigen::VectorXcf::Zero(fields.rows());
            for (const Exit exit : way) {
                const Leg leg = m_network.legOf(exit);
                const auto [from, to] = m_plant.cells.walkOf({leg}).front();
                sums -= onWires.col(from);
                if (exit == way.back() && !m_plant.isMetalwork)
                    raise(highest[leg.line][1],
                          onWires.middleCols(std::min(from, to), std::abs(to - from) + 1).colwise() + sums);
                sums += onWires.col(to);
            }
            for (std::size_t k = 0; k < way.size() && m_network.node(m_network.endOf(way.back())).exits.size() == 1;
                 ++k)
                raise(highest[m_network.legOf(way[k]).line][0], sums);
        }
        for (const Ladder& pipes : m_pipes) {
            const ComplexMatrix voltages = pipes.voltages(m_ladder.emfsOf(fields)).front();
            for (const TelecomCells::Strand& strand : m_plant.cells.strands())
                for (Index cell = strand.firstPoint; cell < strand.lastPoint(); ++cell)
                    for (const Index node : m_ladder.nodesOf(cell))
                        raise(highest[strand.line][1], voltages.row(node).cast<Single>());
        }
        return highest;
    }

private:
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
            for (const auto& [line, highest] : plant.highestIn(fieldsAlong(way, encounter, tables[0]))) {
                PlainValues& known = values[{faulted, line}];
                known = {std::max(known.emf, highest[0]), std::max(known.voltage, highest[1]), known.total};
            }
            for (const auto& [line, highest] : plant.highestIn(fieldsAlong(way, encounter, tables[1])))
                values[{faulted, line}].total = std::max(values[{faulted, line}].total, highest[1]);
        }
    }
    return values;
}

} // namespace earthreturn::test
