#include "core/sources/fault_site.h"

#include "core/base/critical_distance.h"
#include "core/coupling/cells.h"

#include <set>

namespace earthreturn {
namespace {

/// m along the lines. A return conductor has passed nearly all of a fault's current on to the soil by then.
constexpr double returnReach = 8000;

} // namespace

FaultSite::FaultSite(const Layout& layout, Place place, const Substation* substation) : m_cells(layout) {
    const PowerLine& power = *layout.power[place.line];
    const TowerSite* tower = substation ? nullptr : knownTowerNear(power, place.chainage);
    place.chainage = tower ? tower->chainage : place.chainage;
    m_centre = substation ? substation->place : tower ? tower->place : power.route.at(place.chainage);
    const Point along = power.route.at(place.chainage + 1) - power.route.at(place.chainage - 1);
    m_across = 1 / ((norm(along) + 1e-12) * power.route.plane().groundScale(m_centre)) * Point{-along.y, along.x};

    if (hasReturnConductors(power))
        solveReturnConductors(place);
    if (!m_circuit || !m_circuit->isBonded(*m_line, m_cut)) {
        const EarthElectrode::Ground ground{layout.study, power, place.chainage, 1};
        // The fence is left out, since the distance counts from the middle.
        m_electrode = substation ? EarthElectrode::grid(ground, {m_centre, place.chainage, substation->radius})
                                 : EarthElectrode::tower(ground, m_centre);
    }
    const double earthing = m_electrode ? m_electrode->resistance() : 0;
    m_current = substation
                    ? std::min(highestCurrentAt(layout, place.line, *substation), highestPotentialOf(power) / earthing)
                    : highestCurrentAt(layout, place, earthing);
}

void FaultSite::solveReturnConductors(Place place) {
    constexpr double firstCell = 50; // m; they grow from there
    constexpr double growth = 1.6;   // a dozen cells then reach as far as the current leaks
    const Network& network = *m_cells.layout.powerNetwork;
    std::set<std::size_t> lines{place.line};
    for (const auto& nearby : network.nodesNear({place.line, place.chainage, place.chainage}, returnReach))
        for (const Network::Exit exit : network.node(nearby.first).exits)
            lines.insert(network.legOf(exit).line);
    for (const std::size_t line : lines) {
        const double foot =
            line == place.line ? place.chainage : m_cells.layout.power[line]->route.nearest(m_centre).chainage;
        std::vector<double> cuts{foot};
        for (int k = 0; firstCell * std::pow(growth, k) < returnReach; ++k)
            cuts.insert(cuts.end(), {foot - firstCell * std::pow(growth, k), foot + firstCell * std::pow(growth, k)});
        std::sort(cuts.begin(), cuts.end());
        m_cells.add(line, cuts);
    }
    m_line = m_cells.find(place.line);
    m_cut = nearestCut(m_line->cuts, place.chainage);

    // The phase that couples least with the return conductor leaves the most current in the soil.
    const PowerLine& power = *m_cells.layout.power[place.line];
    std::pair<double, int> worst{0, 0};
    for (int phase = 0; phase < m_cells.phaseCount(); ++phase) {
        const CrossSection across(power, m_cells.phaseOf(*m_line, phase), place.chainage, *m_cells.layout.study.kernels,
                                  {power.returnSoilAt(place.chainage), 1, power.frequency});
        if (across.impedance.rows() > CrossSection::Return)
            worst = std::max(worst, {magnitude(1.0 - across.impedance(0, 1) / across.impedance(1, 1)), phase});
    }
    m_circuit.emplace(m_cells, Drive{power.frequency, 1, worst.second});
}

double FaultSite::clearanceFor(Effect effect, double volts) const {
    return criticalDistance([&](double distance) {
        const SoilSpot spot{m_centre + distance * m_across, effect == Effect::StepVoltage};
        const double ohms = m_electrode ? m_electrode->valueAt(spot) : m_circuit->highestAt(spot, *m_line, m_cut);
        return ohms * m_current / volts;
    });
}

} // namespace earthreturn
