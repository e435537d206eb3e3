#include "core/zones/neighbours.h"

#include "core/base/critical_distance.h"
#include "core/coupling/exposure.h"
#include "core/topology/joining.h"

namespace earthreturn {
namespace {

constexpr double neighbourPace = 500; // m along the circuit
constexpr double leastCosine = 0.5;   // a line at a steeper angle crosses, and does not stay beside the exposure
constexpr double widthStep = 1.03;
constexpr double leastWidth = 5; // m

constexpr std::array addingEffects{Effect::LoadEmf,     Effect::LoadVoltage, Effect::CurrentDensity,
                                   Effect::BodyCurrent, Effect::Noise,       Effect::Telegraph};

std::vector<Box> reachesOf(const std::vector<PowerLine>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const PowerLine& line : lines)
        boxes.push_back(line.route.box().grown(stripReach));
    return boxes;
}

/// A railway's zone holds the trains of all its tracks already.
bool isSameRailway(const Study& study, std::size_t line, std::size_t other) {
    const std::vector<PowerLine::Beside>& beside = study.power[line].beside;
    return study.power[line].system == System::Railway &&
           (study.powerNetwork.groupOf(line) == study.powerNetwork.groupOf(other) ||
            std::any_of(beside.begin(), beside.end(),
                        [&](const PowerLine::Beside& track) { return track.line == other; }));
}

} // namespace

Neighbours::Neighbours(const Study& study) : m_study(study), m_index(reachesOf(study.power)) {}

std::vector<Neighbours::Source> Neighbours::sourcesAt(Place place, const RatiosAt& ratiosAt) const {
    const Route& route = m_study.power[place.line].route;
    const Point point = route.at(place.chainage);
    const Point heading = route.headingAt(place.chainage);
    std::vector<Source> sources;
    for (const std::size_t other : m_index.find({point, point})) {
        const PowerLine& line = m_study.power[other];
        const auto repeats = [&](const Source& known) { return isSameRailway(m_study, other, known.line); };
        if (other == place.line || !line.notAssessed.empty() || isSameRailway(m_study, other, place.line) ||
            std::any_of(sources.begin(), sources.end(), repeats))
            continue;
        const Foot foot = line.route.nearest(point);
        const double cosine = std::abs(dot(heading, line.route.headingAt(foot.chainage)));
        const bool isAbreast = std::min(foot.chainage, line.route.length() - foot.chainage) > joinTolerance;
        if (isAbreast && cosine >= leastCosine && foot.distance() <= stripReach)
            sources.push_back({other,
                               std::copysign(foot.distance(), cross(heading, line.route.at(foot.chainage) - point)),
                               cosine, &ratiosAt({other, foot.chainage})});
    }
    if (!sources.empty())
        sources.insert(sources.begin(), {place.line, 0, 1, &ratiosAt(place)});
    return sources;
}

Neighbours::Failure Neighbours::failureAt(double offset, const std::vector<Source>& sources) const {
    Failure failure;
    for (const Effect effect : addingEffects) {
        std::map<double, double> inPhase; // by frequency; noise by the group of joined circuits
        double own = 0;
        double highest = 0;
        for (const Source& source : sources) {
            const double ratio = source.weight * source.ratios->at(effect, std::abs(offset - source.offset));
            own = &source == &sources.front() ? ratio : own;
            highest = std::max(highest, ratio);
            inPhase[effect == Effect::Noise ? static_cast<double>(m_study.powerNetwork.groupOf(source.line))
                                            : std::round(m_study.power[source.line].frequency)] += ratio;
        }
        double squares = 0;
        for (const auto& entry : inPhase)
            squares += square(entry.second);
        if (squares > 1 && !failure.isLeading)
            failure = {effect, own == highest, failure.isNeighbours || (highest > 1 && own < highest)};
    }
    return failure;
}

void Neighbours::widen(std::size_t line, const RatiosAt& ratiosAt, Bands& bands, const Progress& progress) const {
    const double length = m_study.power[line].route.length();
    const int count = static_cast<int>(std::ceil(length / neighbourPace));
    const Bands alone = bands;
    for (int k = 0; k < count; ++k) {
        progress.check();
        Band band{length * k / count, length * (k + 1) / count, {}};
        const std::vector<Source> sources = sourcesAt({line, (band.from + band.to) / 2}, ratiosAt);
        const double own = std::max(leastWidth, widestOf(alone, band.from, band.to).distance);
        for (const double side : {1, -1}) {
            bool isInNeighboursZone = false;
            for (double distance = own; !sources.empty() && distance < farthestCritical; distance *= widthStep) {
                const Failure failure = failureAt(side * distance, sources);
                if (!failure.effect)
                    break;
                isInNeighboursZone = isInNeighboursZone || failure.isNeighbours;
                if ((failure.isLeading || !isInNeighboursZone) && widthStep * distance > band.width.distance)
                    band.width = {widthStep * distance, failure.effect};
            }
        }
        if (band.width.effect)
            bands.push_back(band);
    }
}

} // namespace earthreturn
