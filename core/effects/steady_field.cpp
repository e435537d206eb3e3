#include "core/effects/steady_field.h"

#include "core/coupling/cells.h"
#include "core/victims/victim.h"

namespace earthreturn {
namespace {

constexpr double namedShare = 0.01; // of a path's EMF, from which a circuit is named as on it

EmfOf emfOn(const Plant::Course& course) {
    return [&course](const Single* field) { return emfAlong(course.walk, field); };
}

/// Sets `sum` to `weight` times that of the rows, each turned so that they add in full.
void addUpAligned(const Eigen::Ref<const SingleMatrix>& rows, double weight, const EmfOf& emfOf, SingleRow& sum) {
    sum.resize(rows.cols());
    std::fill_n(floatsOf(sum.data()), 2 * sum.size(), 0.0F);
    for (Index row = 0; row < rows.rows(); ++row)
        addAligned(sum.data(), weight, {rows.row(row).data(), static_cast<std::size_t>(rows.cols())}, emfOf);
}

} // namespace

SteadyField::SteadyField(const Pairing& pairing, const Drive& drive, double earthReturn, double balanced)
    : cases(pairing.plant.cells.count() + 1), m_pairing(pairing), m_drive(drive), m_balancedCurrent(balanced),
      m_gauges(voltageGaugesOf(pairing.plant, drive.frequency)),
      m_balanced(balanced > 0 ? pairing.coupling.balancedOf(pairing.line, drive) : SingleMatrix()) {
    const Network& network = *pairing.plant.layout.powerNetwork;
    if (pairing.power.isThreePhase())
        addFlowThrough(earthReturn);
    else if (!network.isJoined(pairing.line) ||
             (pairing.power.system == System::Railway && network.groups()[network.groupOf(pairing.line)].hasStation))
        addLoadsOnLines(earthReturn);
    else
        addLoadsFromEnds(earthReturn);
}

void SteadyField::addCases(const Eigen::Ref<const SingleMatrix>& fields, std::span<const char* const> states,
                           std::size_t origin, const EmfOf& emfOf) {
    const Index parts = m_balanced.rows() / 2;
    for (Index sequence = 0; sequence < (parts > 0 ? 2 : 1); ++sequence) {
        if (parts > 0)
            addUpAligned(m_balanced.middleRows(sequence * parts, parts), m_balancedCurrent, emfOf, m_alignedBalanced);
        for (Index row = 0; row < fields.rows(); ++row)
            if (Single* field = cases.add(fields.row(row).data(), states[row]); parts > 0)
                addAligned(field, 1, {m_alignedBalanced.data(), static_cast<std::size_t>(m_alignedBalanced.size())},
                           emfOf);
    }
    m_origins.resize(cases.states().size(), origin);
}

void SteadyField::addFlowThrough(double current) {
    m_drive.atLoadBorders = true;
    SingleMatrix parts = m_pairing.coupling.sumsAt(
        m_pairing.line, loadBordersOf(*m_pairing.plant.layout.powerNetwork, m_pairing.line), m_drive);
    for (Index row = parts.rows() - 1; row > 1; --row)
        parts.row(row) -= parts.row(row - 1);
    cases.reserve(2 * m_pairing.plant.courses.size());
    m_origins.reserve(2 * m_pairing.plant.courses.size());
    SingleRow field;
    const auto addFor = [&](const EmfOf& emfOf) {
        addUpAligned(parts.bottomRows(parts.rows() - 1), current, emfOf, field);
        addCases(field, std::array{"normal"}, 0, emfOf);
    };
    for (const Plant::Course& course : m_pairing.plant.courses) {
        addFor(emfOn(course));
        if (parts.rows() == 2 && m_balanced.rows() == 0) // nothing is turned to suit a course
            return;
    }
    std::for_each(m_gauges.begin(), m_gauges.end(), addFor);
}

RunningCoupling SteadyField::couplingAlong(const FeedingLine& line) const {

    std::vector<double> extra = line.stations;
    for (std::size_t k = 1; k < line.stations.size(); ++k)
        extra.push_back((line.stations[k - 1] + line.stations[k]) / 2);
    double start = 0;
    for (const Leg& leg : line.legs) {
        for (const double cut : m_pairing.encounter.cutsOf(leg.line))
            if (cut >= leg.low() && cut <= leg.high())
                extra.push_back(start + std::abs(cut - leg.from));
        start += leg.length();
    }
    RunningCoupling coupling{withCuts({0, start}, extra), {}};
    coupling.sums = zeros(std::ssize(coupling.cuts), m_pairing.plant.cells.count() + 1);
    start = 0;
    for (const Leg& leg : line.legs) {
        const Index first = nearestCut(coupling.cuts, start);
        std::vector<double> chainages;
        for (Index cut = first; cut <= nearestCut(coupling.cuts, start + leg.length()); ++cut)
            chainages.push_back(leg.from + leg.direction() * (coupling.cuts[cut] - start));
        const SingleMatrix own = m_pairing.coupling.sumsAt(leg.line, chainages, m_drive);
        const SingleRow before = coupling.sums.row(first) - own.row(0);
        coupling.sums.middleRows(first, own.rows()) = own.rowwise() + before;
        start += leg.length();
    }
    return coupling;
}

void SteadyField::addLoadsOnLines(double current) {
    m_lines = feedingLinesOf(m_pairing.plant.layout, m_pairing.line, m_pairing.encounter.supplies);
    for (std::size_t k = 0; k < m_lines.size(); ++k) {
        const RunningCoupling coupling = couplingAlong(m_lines[k]);
        for (const Plant::Course& course : m_pairing.plant.courses) {
            SteadyCases own(coupling.sums.cols());
            addLoads(m_pairing.power, m_lines[k], coupling, current, emfOn(course), own);
            addCases(own.fields(), own.states(), k, emfOn(course));
        }
        for (const EmfOf& gauge : m_gauges) {
            SteadyCases own(coupling.sums.cols());
            addLoads(m_pairing.power, m_lines[k], coupling, current, gauge, own);
            std::pair<double, Index> worst{};
            for (Index row = 0; row < own.fields().rows(); ++row)
                worst = std::max(worst, {std::norm(gauge(own.fields().row(row).data())), row});
            addCases(own.fields().row(worst.second), std::array{own.states()[worst.second]}, k, gauge);
        }
    }
}

/// Without substations, one load is fed as the worst faults are. It is also fed by the shortest ways, since the worst
/// for a fault may be along a track with fewer trains.
void SteadyField::addLoadsFromEnds(double current) {
    std::vector<Supply> supplies = m_pairing.faults.supplies();
    for (const Feeders& feeders : m_pairing.encounter.supplies.feedersOf(m_pairing.line))
        if (!feeders.sources.empty())
            if (Supply nearest = feeders.supplyFrom(feeders.sources.front(), *m_pairing.plant.layout.powerNetwork);
                std::find(supplies.begin(), supplies.end(), nearest) == supplies.end())
                supplies.push_back(std::move(nearest));
    const Faults& loads =
        m_loads.emplace(m_pairing.power, m_pairing.line, m_pairing.faults.cuts(), std::move(supplies), current);
    const SingleMatrix fields = fieldsOf(loads.feeds(), m_pairing.coupling.sumsFor(m_pairing.line, loads, m_drive));
    const std::vector<const char*> states(fields.rows(),
                                          m_pairing.power.feeding == Feeding::TwoSided ? "forced" : "normal");
    for (const Plant::Course& course : m_pairing.plant.courses) {
        addCases(fields, states, 0, emfOn(course));
        if (m_balanced.rows() == 0)
            break;
    }
}

void SteadyField::describe(Index index, Index course, Finding& finding) const {
    const Plant::Course& wires = m_pairing.plant.courses[course];
    finding.state = cases.states()[index];
    finding.viaTelecom = otherLinesOf(wires.path->legs, m_pairing.plant.reach.line);
    if (m_pairing.power.isThreePhase())
        return;
    const Legs path =
        m_loads ? m_loads->pathOf(m_loads->feeds()[index % m_loads->feeds().size()]) : m_lines[m_origins[index]].legs;
    finding.carriers = carriersOf(path, wires.walk);
    Legs named;
    for (const Leg& leg : path) {
        double share = 0;
        for (const Carrier& carrier : finding.carriers)
            share += carrier.leg.line == leg.line ? carrier.share : 0;
        if (share >= namedShare)
            named.push_back(leg);
    }
    finding.viaPower = otherLinesOf(named, m_pairing.line);
}

/// One for each stretch, since the tracks beside it change there.
std::vector<Carrier> SteadyField::carriersOf(const Legs& path, const Walk& wires) const {
    std::vector<Carrier> carriers;
    double total = 0;
    const auto add = [&](const Leg& leg, bool isOnPath) {
        const std::vector<double> borders =
            withCuts({leg.low(), leg.high()}, bordersBetween(m_pairing.plant.layout.power[leg.line]->stretches));
        const ComplexMatrix sums = emfsAlong(wires, m_pairing.coupling.sumsAt(leg.line, borders, m_drive));
        for (Index k = 1; k < sums.rows(); ++k) {
            if (const double emf = magnitude(sums(k, 0) - sums(k - 1, 0)); emf > 0) {
                carriers.push_back({{leg.line, borders[k - 1], borders[k]}, emf, isOnPath});
                total += isOnPath ? emf : 0;
            }
        }
    };
    for (const Leg& leg : path)
        add(leg, true);
    if (total == 0)
        return {};
    const std::size_t own = m_pairing.line;
    const std::vector<std::size_t> others = otherLinesOf(path, own);
    const auto isOnPath = [&](const PowerLine::Beside& track) {
        return std::count(others.begin(), others.end(), track.line) > 0;
    };
    if (std::any_of(m_pairing.power.beside.begin(), m_pairing.power.beside.end(), isOnPath)) {
        const auto last = std::find_if(path.rbegin(), path.rend(), [&](const Leg& leg) { return leg.line == own; });
        const Leg used = last == path.rend() ? Leg{own, 0, 0} : *last;
        add({own, 0, used.low()}, false);
        add({own, used.high(), m_pairing.power.route.length()}, false);
    }
    for (Carrier& carrier : carriers)
        carrier.share /= total;
    return carriers;
}

} // namespace earthreturn
