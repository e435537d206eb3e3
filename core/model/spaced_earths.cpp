#include "core/model/spaced_earths.h"

#include "core/topology/path.h"

namespace earthreturn {
namespace {

constexpr double offEnd = 1; // m; an earth that is nearer to an end is the end's own

std::vector<Electrode> earthsFrom(double first, double spacing, const TelecomLine& line) {
    std::vector<Electrode> earths;
    for (int k = 0; first + k * spacing < line.route.length() - offEnd; ++k)
        if (const double chainage = first + k * spacing; chainage > offEnd && mayHaveSpacedEarthAt(line, chainage))
            earths.push_back({chainage, line.at(chainage).earthResistance});
    return earths;
}

} // namespace

bool mayHaveSpacedEarthAt(const TelecomLine& line, double chainage) {
    return line.earthSpacing && (line.isMetalwork() || line.at(chainage).hasMetalSheath()) &&
           !line.isInDuct(chainage, besideCut);
}

std::vector<Electrode> evenlySpacedEarths(const TelecomLine& line) {
    if (!line.earthSpacing)
        return {};
    const double length = line.route.length();
    const double gap = length / std::max(1.0, std::ceil((length - offEnd) / *line.earthSpacing));
    return earthsFrom(gap, gap, line);
}

std::vector<Electrode> knownSheathEarthsOf(const TelecomLine& line) {
    std::vector<Electrode> earths = line.isMetalwork() ? std::vector<Electrode>() : line.earths;
    earths.insert(earths.end(), line.sheathEarths.begin(), line.sheathEarths.end());
    return earths;
}

std::vector<Electrode> sheathEarthsOf(const TelecomLine& line) {
    std::vector<Electrode> earths = knownSheathEarthsOf(line);
    for (const Electrode& earth : line.isMetalwork() ? std::vector<Electrode>() : evenlySpacedEarths(line))
        earths.push_back(earth);
    return earths;
}

std::vector<Electrode> spacedEarthsIn(int placement, const TelecomLine& line) {
    if (!line.earthSpacing)
        return {};
    constexpr int shifts = earthPlacementCount / 2;
    const double spacing = *line.earthSpacing;
    const double shift = spacing * (placement % shifts) / shifts;
    // The western end goes first, so that joined lines move together alike however each was drawn.
    const Point run = line.route.points().back() - line.route.points().front();
    const bool countsFromStart = (placement < shifts) == (std::pair(run.x, run.y) > std::pair(0.0, 0.0));
    return earthsFrom(countsFromStart ? shift : std::fmod(line.route.length() + spacing - shift, spacing), spacing,
                      line);
}

} // namespace earthreturn
