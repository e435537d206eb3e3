#include "core/victims/earth_placements.h"

#include "core/model/spaced_earths.h"

namespace earthreturn {
namespace {

constexpr int shiftsOfSpacing = 6;
constexpr double insideEnd = 2; // m; an earth at one end raises the other most

/// The western end goes first, so that joined lines move together alike however each was drawn.
std::vector<double> shiftedEndsOf(const TelecomLine& line) {
    const Point run = line.route.points().back() - line.route.points().front();
    const bool startsInWest = std::pair(run.x, run.y) > std::pair(0.0, 0.0);
    std::vector<double> origins;
    for (const bool isStart : {startsInWest, !startsInWest}) {
        for (int k = 0; k < shiftsOfSpacing; ++k) {
            const double shift = *line.earthSpacing * k / shiftsOfSpacing;
            origins.push_back(isStart ? shift : line.route.length() - shift);
        }
        origins.push_back(isStart ? insideEnd : line.route.length() - insideEnd);
    }
    return origins;
}

} // namespace

EarthPlacements::EarthPlacements(const Layout& layout, const Reach& reach,
                                 const std::function<std::vector<double>(std::size_t)>& besideElectrodes)
    : m_layout(layout) {
    const auto depends = [&](std::size_t line) { return dependsOnPlacesOfEarths(*layout.telecom[line]); };
    if (std::none_of(reach.lines.begin(), reach.lines.end(), depends))
        return;
    for (const std::size_t line : reach.lines) {
        if (!layout.telecom[line]->earthSpacing)
            continue;
        std::vector<double>& origins = m_origins[line] = shiftedEndsOf(*layout.telecom[line]);
        for (const double chainage : besideElectrodes(line))
            origins.push_back(chainage);
        m_count = std::max(m_count, static_cast<int>(origins.size()));
    }
}

std::vector<Electrode> EarthPlacements::earthsOf(std::size_t index, int placement) const {
    const TelecomLine& line = *m_layout.telecom[index];
    const auto origins = m_origins.find(index);
    std::vector<Electrode> earths = origins == m_origins.end()
                                        ? evenlySpacedEarths(line)
                                        : spacedEarthsFrom(origins->second[placement % origins->second.size()], line);
    for (const Electrode& earth : knownEarthsOf(line))
        earths.push_back(earth);
    return earths;
}

} // namespace earthreturn
