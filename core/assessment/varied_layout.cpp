#include "core/assessment/varied_layout.h"

#include "core/earth/kernel_cache.h"

namespace earthreturn {

const Study& StudiesBySoil::at(Pick soil) const {
    if (soil.column == Pick::Typical || m_typical.settings.soilGiven)
        return m_typical;
    const double resistivity =
        m_typical.ranges->of(Unknown::Resistivity).numberAt(soil, m_typical.soil.soils.front().resistivities.front());
    const std::scoped_lock lock(m_lock);
    const auto [entry, isNew] = m_studies.try_emplace(resistivity);
    if (Study& study = entry->second; isNew) {
        study = {.power = m_typical.power,
                 .settings = m_typical.settings,
                 .limits = m_typical.limits,
                 .catalogue = m_typical.catalogue,
                 .ranges = m_typical.ranges,
                 .plane = m_typical.plane,
                 .soil = m_typical.soil,
                 .kernels = m_typical.kernels->withDefaultSoil(resistivity)};
        study.soil.soils.front() = Earth::uniform(resistivity);
    }
    return entry->second;
}

VariedLayout::VariedLayout(const Layout& typical, const StudiesBySoil& soils, const Picks& picks, Family family)
    : m_picks(picks), m_family(family), m_layout(soils.at(picks[Unknown::Resistivity]), typical.power,
                                                 *typical.powerNetwork, typical.telecom, *typical.telecomNetwork) {
    if (typical.study.settings.soilGiven)
        m_picks[Unknown::Resistivity] = {};
    const ShortCircuits* fedByAll = typical.study.shortCircuitsWithOtherInfeeds.get();
    m_layout.shortCircuits = typical.shortCircuits && fedByAll && picks[Unknown::OtherInfeeds].column != Pick::Typical
                                 ? fedByAll
                                 : typical.shortCircuits;
}

void VariedLayout::varyPower(std::size_t line) {
    if (!m_power.contains(line))
        m_layout.power[line] =
            &m_power.emplace(line, varied(*m_layout.power[line], m_picks, m_layout.study)).first->second;
}

void VariedLayout::varyTelecom(std::size_t line) {
    if (!m_telecom.contains(line))
        m_layout.telecom[line] =
            &m_telecom.emplace(line, varied(*m_layout.telecom[line], m_picks, m_family, m_layout.study)).first->second;
}

void VariedLayout::varyAll() {
    for (std::size_t line = 0; line < m_layout.power.size(); ++line)
        varyPower(line);
    for (std::size_t line = 0; line < m_layout.telecom.size(); ++line)
        varyTelecom(line);
}

} // namespace earthreturn
