#include "core/sources/return_circuit.h"

#include "core/coupling/cells.h"
#include "core/model/typical.h"

#include <cassert>

namespace earthreturn {
namespace {

/// So many quantities are solved at once. Their numbers then stay in the processor's cache.
constexpr Index columnsAtOnce = 64;
/// In spans. Farther from a tower, its footing raises the soil within 0.3% as the same current spread over a span does.
constexpr double towerReach = 5;

} // namespace

/// The return conductors of neighbouring lines induce in each other, which the ladder does not hold. So it is solved
/// again with those EMFs until its currents settle, and `voltages` follow. Each pass leaves about a third of the error.
ComplexMatrix ReturnCircuit::currentsWithNeighbours(const PerConductor& emfs, const PerConductor& injections,
                                                    PerConductor& voltages) const {
    constexpr int mostPasses = 50;
    constexpr double settledChange = 1e-3;
    constexpr double damping = 0.75; // the errors alternate in sign, and among many lines would grow
    ComplexMatrix currents = std::move(m_ladder->currents(emfs, voltages).front());
    for (int pass = 0; pass < mostPasses && !m_abreast.empty(); ++pass) {
        PerConductor all = emfs;
        for (const Abreast& pair : m_abreast)
            for (const std::size_t side : {0, 1})
                all.front().row(pair.spans[side]) -= pair.betweenReturns * currents.row(pair.spans[1 - side]);
        voltages = m_ladder->voltages(all, injections);
        const ComplexMatrix change = m_ladder->currents(all, voltages).front() - currents;
        currents += damping * change;
        if (change.squaredNorm() <= square(settledChange) * currents.squaredNorm())
            break;
    }
    return currents;
}

/// With reciprocal node voltages V, 1 A into a node gives −V. The live conductor is open, so 1 A along it gives the
/// voltage that arises along it: from the return current alone, where it is not in the ladder itself.
ReturnCircuit::Gains ReturnCircuit::gainsOf(const PerConductor& emfs, const PerConductor& injections) const {
    PerConductor voltages = m_ladder->voltages(emfs, injections);
    if (m_conductors > 1) {
        Gains gains{ComplexMatrix(std::ssize(m_spans), voltages[0].cols()), -voltages[CrossSection::Return]};
        for (Index k = 0; k < std::ssize(m_spans); ++k)
            gains.along.row(k) =
                voltages[CrossSection::Live].row(m_links[k][1]) - voltages[CrossSection::Live].row(m_links[k][0]);
        return gains;
    }
    ComplexMatrix currents = currentsWithNeighbours(emfs, injections, voltages);
    Gains gains{currents, -voltages.front()};
    for (Index k = 0; k < std::ssize(m_spans); ++k)
        gains.along.row(k) *= -m_spans[k].mutual;
    for (const Abreast& pair : m_abreast)
        for (const std::size_t side : {0, 1})
            gains.along.row(pair.spans[side]) -= pair.fromLive[side] * currents.row(pair.spans[1 - side]);
    return gains;
}

ReturnCircuit::Gains ReturnCircuit::gainsAt(std::span<const SoilSpot> spots) const {
    const Index count = std::ssize(spots);
    PerConductor injections(m_conductors, ComplexMatrix::Zero(std::ssize(m_linksAt), count));
    std::vector<double> values;
    for (const Earth& earth : m_earths) {
        earth.electrode.findValuesAt(spots, values);
        for (Index conductor = 0; conductor < m_conductors; ++conductor)
            injections[conductor].row(earth.node) -=
                earth.admittance[conductor] * Eigen::RowVectorXd::Map(values.data(), count);
    }
    return gainsOf(PerConductor(m_conductors, ComplexMatrix::Zero(std::ssize(m_links), count)), injections);
}

void ReturnCircuit::addTo(SingleMatrix& table, Index firstColumn, const Gains& gains) const {
    const Index count = gains.into.cols();
    const auto partOf = [&](int row) { return table.row(row).segment(firstColumn, count); };
    ComplexRow sum(count);
    for (const PowerCells::Line& line : m_cells.lines()) {
        sum.setZero();
        std::size_t node = 0;
        for (Index cut = 0; cut < std::ssize(line.cuts); ++cut) {
            if (const Index entered = nodeAt(line, cut); entered >= 0)
                partOf(line.faultRow(cut)) += (sum + gains.into.row(entered)).cast<Single>();
            else
                partOf(line.faultRow(cut)) += sum.cast<Single>();
            if (line.nodeCuts[node] == cut) {
                partOf(line.throughRow(node)) += sum.cast<Single>();
                if (isBonded(line, cut))
                    partOf(line.sourceRow(node)) += gains.into.row(nodeAt(line, cut)).cast<Single>();
                ++node;
            }
            if (const Index span = m_spanAt[line.faultRow(cut)]; span >= 0)
                sum += gains.along.row(span);
        }
        assert(node == line.nodeCuts.size());
    }
}

SingleMatrix ReturnCircuit::emfs(const Coupling& coupling, const EndCoupling& endCoupling, Index count,
                                 const Progress& progress) const {
    SingleMatrix table = zeros(m_cells.rowCount(), count);
    std::vector<SingleMatrix> weights(m_conductors, zeros(std::ssize(m_links), count));
    for (const PowerCells::Line& line : m_cells.lines()) {
        const PowerLine& power = *m_cells.layout.power[line.line];
        for (Index cut = 0; cut + 1 < std::ssize(line.cuts); ++cut) {
            progress.check();
            const double from = line.cuts[cut];
            const double to = line.cuts[cut + 1];
            const Index span = m_spanAt[line.faultRow(cut)];
            const bool isComputed = span >= 0 && !power.at((from + to) / 2).screen;
            for (Index k = 0; k < m_conductors && isComputed; ++k)
                coupling(line, m_conductors == 1 ? CrossSection::Return : CrossSection::Role(k), from, to,
                         &weights[k](span, 0));
            if (m_conductors == 1 || !isComputed)
                coupling(line, CrossSection::Live, from, to, &table(line.faultRow(cut + 1), 0));
            table.row(line.faultRow(cut + 1)) += table.row(line.faultRow(cut));
        }
        for (std::size_t node = 0; node < line.nodeCuts.size(); ++node)
            table.row(line.throughRow(node)) = table.row(line.faultRow(line.nodeCuts[node]));
    }
    SingleMatrix beyondEnds = zeros(std::ssize(m_railEnds), count);
    for (Index k = 0; k < beyondEnds.rows(); ++k) {
        progress.check();
        const RailEnd& end = m_railEnds[k];
        endCoupling(*end.line, end.line->cuts[end.cut], end.beyond, &beyondEnds(k, 0));
    }
    for (Index first = 0; first < count && m_ladder; first += columnsAtOnce) {
        progress.check();
        const Index columns = std::min(columnsAtOnce, count - first);
        PerConductor injections(m_conductors, ComplexMatrix::Zero(std::ssize(m_linksAt), columns));
        for (Index k = 0; k < beyondEnds.rows(); ++k)
            injections[m_conductors == 1 ? 0 : Index{CrossSection::Return}].row(
                nodeAt(*m_railEnds[k].line, m_railEnds[k].cut)) -=
                m_railEnds[k].admittance * beyondEnds.row(k).segment(first, columns).cast<Complex>();
        PerConductor emfs;
        for (const SingleMatrix& all : weights)
            emfs.emplace_back(all.middleCols(first, columns).cast<Complex>());
        addTo(table, first, gainsOf(emfs, injections));
    }
    return table;
}

/// Walks out from the fault's node along the return conductors, and adds up the first column of `gains` on the way.
Complex ReturnCircuit::highestFrom(Index node, const Gains& gains) const {
    std::vector<bool> isReached(m_linksAt.size());
    isReached[node] = true;
    Complex highest = 0;
    for (std::vector<std::pair<Index, Complex>> reached{{node, gains.into(node, 0)}}; !reached.empty();) {
        const auto [here, sum] = reached.back();
        reached.pop_back();
        for (const auto& [counts, value] :
             {std::pair{m_isSource[here], sum - gains.into(here, 0)}, {m_isBorder[here], sum}})
            if (counts && std::norm(value) > std::norm(highest))
                highest = value;
        for (const Index link : m_linksAt[here]) {
            const bool flowsForwards = m_links[link][1] == here; // towards the fault
            if (const Index next = m_links[link][flowsForwards ? 0 : 1]; !isReached[next]) {
                isReached[next] = true;
                const Complex along = link < std::ssize(m_spans) ? gains.along(link, 0) : 0;
                reached.emplace_back(next, flowsForwards ? sum + along : sum - along);
            }
        }
    }
    return highest;
}

/// The chainages between which the ladder spreads the footing of a tower at a cut; nothing where it does not.
std::optional<std::array<double, 2>> ReturnCircuit::unknownTowerAt(const PowerCells::Line& line, Index cut) const {
    const auto leaks = [&](Index start) {
        const Index span = start < 0 ? -1 : m_spanAt[line.faultRow(start)];
        return span >= 0 && m_spans[span].leakage > 0;
    };
    if ((!leaks(cut - 1) && !leaks(cut)) || m_cells.substationAt(line, cut))
        return std::nullopt;
    const double chainage = line.cuts[cut];
    const double half = m_cells.layout.power[line.line]->at(chainage).span / 2;
    return std::array{leaks(cut - 1) ? chainage - half : chainage, leaks(cut) ? chainage + half : chainage};
}

/// Where the towers are unknown, their footings are spread along the line, but one tower stands at the fault. So the
/// current of one span moves from that span into a footing there.
void ReturnCircuit::addFaultedTower(const PowerCells::Line& line, Index cut, std::span<const SoilSpot> spots,
                                    Single* row) const {
    const std::optional<std::array<double, 2>> spread = unknownTowerAt(line, cut);
    if (!spread)
        return;
    const PowerLine& power = *m_cells.layout.power[line.line];
    const EarthElectrode::Ground ground{m_cells.layout.study, power, line.cuts[cut], m_drive.resistivityFactor};
    const Point place = power.route.at(ground.chainage);
    const double reach = towerReach * power.at(ground.chainage).span;
    std::vector<SoilSpot> nearby;
    std::vector<std::size_t> columns;
    for (std::size_t k = 0; k < spots.size(); ++k) {
        if (dot(spots[k].place - place, spots[k].place - place) < square(reach)) {
            nearby.push_back(spots[k]);
            columns.push_back(k);
        }
    }
    if (nearby.empty())
        return;

    const Index node = nodeAt(line, cut);
    const auto [rise, isNew] = m_rises.try_emplace(node);
    if (isNew) {
        PerConductor injections(m_conductors, ComplexMatrix::Zero(std::ssize(m_linksAt), 1));
        injections.front()(node, 0) = -1;
        rise->second = highestFrom(
            node, gainsOf(PerConductor(m_conductors, ComplexMatrix::Zero(std::ssize(m_links), 1)), injections));
    }
    // At a joint, the other lines' half spans move too.
    const auto [from, to] = *spread;
    const Span& span = m_spans[m_spanAt[line.faultRow(to > ground.chainage ? cut : cut - 1)]];
    const double halves = static_cast<double>(std::min<std::size_t>(2, m_linksAt[node].size()));
    const Complex current = rise->second * span.leakage * halves * power.at(ground.chainage).span / 2.0;
    const EarthElectrode footing = EarthElectrode::tower(ground, place);
    const EarthElectrode before = EarthElectrode::along(ground, from, ground.chainage);
    const EarthElectrode after = EarthElectrode::along(ground, ground.chainage, to);
    std::array<std::vector<double>, 3> values;
    footing.findValuesAt(nearby, values[0]);
    (from < ground.chainage ? before : after).findValuesAt(nearby, values[1]);
    (to > ground.chainage ? after : before).findValuesAt(nearby, values[2]);
    for (std::size_t k = 0; k < nearby.size(); ++k)
        row[columns[k]] += Single(current * (values[0][k] - (values[1][k] + values[2][k]) / 2));
}

/// Without a return conductor, all of the current passes through one footing or grid. The two faults of an isolated
/// system each take no more of it than brings their footing to the source's voltage.
void ReturnCircuit::addUnbonded(const PowerCells::Line& line, std::span<const SoilSpot> spots, SingleMatrix& table,
                                const Progress& progress) const {
    const PowerLine& power = *m_cells.layout.power[line.line];
    std::vector<double> values;
    const auto add = [&](int row, const EarthElectrode& electrode, double chainage) {
        const double rise =
            power.system == System::Isolated ? givenCurrentsAt(power, chainage)[0] * electrode.resistance() : 0;
        const double share = rise > highestPotentialOf(power) ? highestPotentialOf(power) / rise : 1;
        progress.check();
        electrode.findValuesAt(spots, values);
        for (std::size_t k = 0; k < spots.size(); ++k)
            table(row, static_cast<Index>(k)) += static_cast<float>(share * values[k]);
    };
    for (Index cut = 0; cut < std::ssize(line.cuts); ++cut)
        if (!isBonded(line, cut))
            add(line.faultRow(cut), m_cells.electrodeAt(line, cut, m_drive.resistivityFactor), line.cuts[cut]);
    for (std::size_t node = 0; node < line.nodeCuts.size(); ++node) {
        const Index cut = line.nodeCuts[node];
        if (isBonded(line, cut))
            continue;
        const double chainage = line.cuts[cut];
        const Substation undrawn{power.route.at(chainage), chainage, typical::stationRadius};
        const Substation* site = m_cells.substationAt(line, cut);
        add(line.sourceRow(node),
            EarthElectrode::grid({m_cells.layout.study, power, chainage, m_drive.resistivityFactor},
                                 site ? *site : undrawn),
            chainage);
    }
}

SingleMatrix ReturnCircuit::potentials(const std::vector<SoilSpot>& spots, const Progress& progress) const {
    const Index count = std::ssize(spots);
    SingleMatrix table = zeros(m_cells.rowCount(), count);
    for (Index first = 0; first < count && m_ladder; first += columnsAtOnce) {
        progress.check();
        addTo(table, first, gainsAt(std::span(spots).subspan(first, std::min(columnsAtOnce, count - first))));
    }
    for (const PowerCells::Line& line : m_cells.lines()) {
        progress.check();
        addUnbonded(line, spots, table, progress);
        for (Index cut = 0; cut < std::ssize(line.cuts) && m_ladder && count > 0; ++cut) {
            progress.check();
            addFaultedTower(line, cut, spots, &table(line.faultRow(cut), 0));
        }
    }
    return table;
}

/// With 1 A in the loop, that is the sum of each node's voltage times the current that is fed into it, and of the
/// voltage along any live conductor that is not in the ladder.
Complex ReturnCircuit::loopImpedanceOf(const Legs& way) const {
    const auto cutAt = [&](std::size_t line, double chainage) {
        return nearestCut(m_cells.find(line)->cuts, chainage);
    };
    const auto nodeOf = [&](std::size_t line, double chainage) {
        return nodeAt(*m_cells.find(line), cutAt(line, chainage));
    };
    PerConductor injections(m_conductors, ComplexMatrix::Zero(std::ssize(m_linksAt), 1));
    PerConductor emfs(m_conductors, ComplexMatrix::Zero(std::ssize(m_links), 1));
    ComplexMatrix& intoReturn = injections[m_conductors == 1 ? 0 : Index{CrossSection::Return}];
    intoReturn(nodeOf(way.back().line, way.back().to), 0) += 1;
    intoReturn(nodeOf(way.front().line, way.front().from), 0) -= 1;
    Complex impedance = 0;
    for (const Leg& leg : way) {
        if (m_conductors > 1) {
            injections[CrossSection::Live](nodeOf(leg.line, leg.from), 0) += 1;
            injections[CrossSection::Live](nodeOf(leg.line, leg.to), 0) -= 1;
            continue;
        }
        for (Index cut = cutAt(leg.line, leg.low()); cut < cutAt(leg.line, leg.high()); ++cut) {
            const Index span = m_spanAt[m_cells.find(leg.line)->faultRow(cut)];
            emfs.front()(span, 0) = -leg.direction() * m_spans[span].mutual;
            impedance += m_spans[span].live;
        }
    }
    const PerConductor voltages = m_ladder->voltages(emfs, injections);
    for (Index conductor = 0; conductor < m_conductors; ++conductor)
        impedance += injections[conductor].cwiseProduct(voltages[conductor]).sum();
    return impedance - emfs.front().cwiseProduct(m_ladder->currents(emfs, voltages).front()).sum();
}

double ReturnCircuit::highestAt(const SoilSpot& spot, const PowerCells::Line& line, Index cut) const {
    assert(isBonded(line, cut));
    Single ofTower = 0;
    addFaultedTower(line, cut, {&spot, 1}, &ofTower);
    return magnitude(highestFrom(nodeAt(line, cut), gainsAt({&spot, 1})) + Complex(ofTower));
}

} // namespace earthreturn
