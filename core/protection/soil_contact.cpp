#include "core/protection/soil_contact.h"

#include "core/model/spaced_earths.h"
#include "core/victims/contacts.h"

namespace earthreturn {

SoilContact::SoilContact(const Means& means, const Burden& burden)
    : m_means(means), m_burden(burden), m_along(burden.places.size()), m_atEarths(burden.places.size()) {
    const std::vector<double>& places = burden.places;
    const TelecomLine& line = means.telecom();
    m_ductLengths.fill(std::vector<double>(places.size()));
    for (std::size_t place = 1; place < places.size() && line.has(TelecomKind::BuriedCable); ++place) {
        for (std::vector<double>& sums : m_ductLengths)
            sums[place] = sums[place - 1];
        const std::size_t first = burden.binAt(places[place - 1]);
        const std::size_t last = burden.binAt(places[place]);
        for (std::size_t bin = first; bin <= last; ++bin) {
            const double potential = whereBuried(bin);
            m_along[place] = std::max(m_along[place], potential);
            for (std::size_t level = 0; level < ductLevels.size(); ++level)
                if (potential > ductLevels[level])
                    m_ductLengths[level][place] +=
                        (places[place] - places[place - 1]) / static_cast<double>(last + 1 - first);
        }
    }
    std::vector<double> earths = burden.converters;
    for (const TelecomStretch& stretch : line.stretches) {
        const auto isSheathed = [&](double chainage) {
            return chainage > 0 && chainage < burden.length() && line.at(chainage).hasMetalSheath();
        };
        for (const double end : {stretch.from, stretch.to})
            if (isSheathed(end - 0.1) != isSheathed(end + 0.1))
                earths.push_back(end);
    }
    for (const Electrode& earth : knownEarthsOf(line))
        if (line.at(earth.chainage).hasMetalSheath())
            earths.push_back(earth.chainage);
    for (std::size_t bin = 0; bin < burden.potential.size(); ++bin) // no duct keeps them off an aerial cable
        if (const double middle = (static_cast<double>(bin) + 0.5) * burden.binLength();
            mayHaveSpacedEarthAt(line, middle) && !isBuriedAt(line, middle))
            earths.push_back(middle);
    for (const double earth : earths) {
        double& highest = m_atEarths[intervalOf(places, earth) + 1];
        highest = std::max(highest, burden.potential[burden.binAt(earth)]);
    }
}

double SoilContact::whereBuried(std::size_t bin) const {
    const double from = static_cast<double>(bin) * m_burden.binLength();
    return isBuriedAt(m_means.telecom(), from) || isBuriedAt(m_means.telecom(), from + m_burden.binLength())
               ? m_burden.potential[bin]
               : 0;
}

void SoilContact::addDucts(std::size_t level, std::size_t from, std::size_t to, Measures& ducts) const {
    constexpr double shortestGap = 50; // m between two ducts
    for (std::size_t bin = m_burden.binAt(m_burden.places[from]); bin <= m_burden.binAt(m_burden.places[to]); ++bin) {
        if (whereBuried(bin) <= ductLevels[level])
            continue;
        const double start =
            std::max(m_burden.places[from], std::floor(static_cast<double>(bin) * m_burden.binLength()));
        const double end =
            std::min(m_burden.places[to], std::ceil(static_cast<double>(bin + 1) * m_burden.binLength()));
        if (end < start + 2)
            continue;
        if (ducts.empty() || start > ducts.back().to + shortestGap)
            ducts.push_back({MeasureKind::InsulatingDuct, m_means.line, start, end});
        ducts.back().to = end;
    }
}

} // namespace earthreturn
