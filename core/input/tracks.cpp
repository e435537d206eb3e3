#include "core/input/tracks.h"

#include "core/base/sorting.h"
#include "core/geometry/geos.h"

namespace earthreturn {
namespace {

constexpr double trackPace = 50;       // m between the places at which neighbours are sought
constexpr double widestYard = 150;     // m to either side
constexpr double widestSpacing = 15;   // m from one track to the next, across a platform
constexpr double closestSpacing = 2.5; // m; a nearer line draws the same track again
constexpr double leastCosine = 0.95;   // of the angle between parallel tracks
constexpr double shortestShare = 300;  // m; a track beside a shorter length gets no credit
constexpr double offsetStep = 0.5;     // m; offsets are rounded, so that few cross-sections differ
constexpr std::size_t mostSharing = 3; // the nearest other tracks; the rest get no credit

struct Neighbour {
    std::size_t line;
    double offset; // m to the left
};

class TrackFinder {
public:
    TrackFinder(const Kinship& kinship, const std::vector<PowerLine>& lines, std::vector<std::size_t> tracks,
                const std::vector<Box>& boxes)
        : m_kinship(kinship), m_lines(lines), m_tracks(std::move(tracks)), m_index(boxes) {}

    /// The tracks that form one formation with this one, each within a track spacing of the next. The nearest first.
    [[nodiscard]] std::vector<Neighbour> formationAt(Place place) const {
        const Point point = m_lines[place.line].route.at(place.chainage);
        const Point heading = m_lines[place.line].route.headingAt(place.chainage);
        std::vector<Neighbour> found;
        for (const std::size_t k : m_index.find(Box{point, point}.grown(widestYard))) {
            const std::size_t line = m_tracks[k];
            const Route& route = m_lines[line].route;
            for (const Foot foot : route.feetWithin(point, widestYard)) {
                const Point across = route.at(foot.chainage) - point;
                if ((line == place.line && std::abs(foot.chainage - place.chainage) < trackPace) ||
                    std::abs(dot(across, heading)) > 1 + 0.3 * norm(across) ||
                    std::abs(dot(heading, route.headingAt(foot.chainage))) < leastCosine)
                    continue;
                if (const JointKind kind = m_kinship(place, {line, foot.chainage}); kind <= JointKind::LineId)
                    found.push_back({line, std::copysign(foot.distance(), cross(heading, across))});
            }
        }
        sortStably(found.begin(), found.end(),
                   [](const Neighbour& a, const Neighbour& b) { return std::abs(a.offset) < std::abs(b.offset); });
        std::array<double, 2> edges{}; // how far the formation reaches to the left and to the right
        std::vector<Neighbour> formation;
        for (const Neighbour& own : found) {
            if (double& edge = edges[own.offset < 0 ? 1 : 0]; std::abs(own.offset) <= edge + widestSpacing) {
                edge = std::abs(own.offset);
                formation.push_back(own);
            }
        }
        return formation;
    }

private:
    const Kinship& m_kinship;
    const std::vector<PowerLine>& m_lines;
    std::vector<std::size_t> m_tracks;
    BoxIndex m_index;
};

std::vector<double> sharingOffsets(const std::vector<Neighbour>& formation) {
    std::vector<double> offsets{0};
    for (const Neighbour& own : formation)
        if (offsets.size() <= mostSharing && std::none_of(offsets.begin(), offsets.end(), [&](double other) {
                return std::abs(own.offset - other) < closestSpacing;
            }))
            offsets.push_back(own.offset);
    offsets.erase(offsets.begin());
    std::sort(offsets.begin(), offsets.end());
    return offsets;
}

/// A length of track with the same neighbours.
struct Formation {
    double from;
    double to;
    std::vector<double> offsets; // their means
};

std::vector<Formation> formationsOf(const std::vector<std::vector<double>>& offsets, double length) {
    const auto alike = [](double a, double b) { return std::abs(a - b) <= 1.5 + 0.2 * std::abs(a); };
    const auto chainageOf = [&](std::size_t k) {
        return length * static_cast<double>(k) / static_cast<double>(offsets.size());
    };
    std::vector<Formation> formations;
    for (std::size_t first = 0, last = 0; first < offsets.size(); first = last) {
        const std::vector<double>& start = offsets[first];
        std::vector<double> sums(start.size());
        for (; last < offsets.size() &&
               std::equal(start.begin(), start.end(), offsets[last].begin(), offsets[last].end(), alike);
             ++last)
            std::transform(sums.begin(), sums.end(), offsets[last].begin(), sums.begin(), std::plus());
        for (double& sum : sums)
            sum = offsetStep * std::round(sum / static_cast<double>(last - first) / offsetStep);
        formations.push_back({chainageOf(first), last < offsets.size() ? chainageOf(last) : length, std::move(sums)});
    }
    // Rails that come and go within a few spans do not take their share of the current.
    for (std::size_t first = 0, last = 0; first < formations.size(); first = std::max(last, first + 1)) {
        for (last = first; last < formations.size() && !formations[last].offsets.empty();)
            ++last;
        for (std::size_t k = first; k < last && formations[last - 1].to - formations[first].from < shortestShare; ++k)
            formations[k].offsets.clear();
    }
    return formations;
}

/// `usualTrains` run side by side where several tracks are drawn.
void cutStretches(const std::vector<Formation>& formations, double usualTrains, PowerLine& line) {
    std::vector<PowerStretch> stretches;
    for (const PowerStretch& whole : line.stretches) {
        const bool drawsOneTrack = whole.tower.withRole(WireRole::Rail).size() <= 2;
        for (const Formation& formation : formations) {
            if (formation.to <= whole.from || formation.from >= whole.to)
                continue;
            PowerStretch part = whole;
            part.from = std::max(whole.from, formation.from);
            part.to = std::min(whole.to, formation.to);
            part.otherTracks = drawsOneTrack ? formation.offsets : std::vector<double>();
            part.trains = line.tracks.value_or(formation.offsets.empty() && !line.hasSeveralTracks ? 1 : usualTrains);
            if (!line.tracks)
                line.assume(OnLoad | OnNoise, message("tracks=%1", part.trains), Unknown::Tracks, part.trains);
            addStretch(stretches, std::move(part));
        }
    }
    line.stretches = std::move(stretches);
}

} // namespace

void findParallelTracks(const Kinship& kinship, const RangeTable& ranges, std::vector<PowerLine>& lines) {
    std::vector<std::size_t> tracks;
    std::vector<Box> boxes;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        if (lines[k].system == System::Railway) {
            tracks.push_back(k);
            boxes.push_back(lines[k].route.box());
        }
    }
    const TrackFinder finder(kinship, lines, tracks, boxes);
    for (const std::size_t track : tracks) {
        PowerLine& line = lines[track];
        const int count = static_cast<int>(std::ceil(line.route.length() / trackPace));
        std::vector<std::vector<double>> offsets;
        std::map<std::size_t, std::size_t> lastBeside; // by the other track
        const auto chainageOf = [&](double k) { return k / count * line.route.length(); };
        for (int k = 0; k < count; ++k) {
            const std::vector<Neighbour> formation = finder.formationAt({track, chainageOf(k + 0.5)});
            offsets.push_back(sharingOffsets(formation));
            for (const Neighbour& own : formation) {
                const auto [last, isFirst] = lastBeside.try_emplace(own.line);
                if (isFirst || line.beside[last->second].to < chainageOf(k - 0.5)) {
                    last->second = line.beside.size();
                    line.beside.push_back({own.line, chainageOf(k), 0});
                }
                line.beside[last->second].to = chainageOf(k + 1);
            }
        }
        cutStretches(formationsOf(offsets, line.route.length()), ranges.of(Unknown::Tracks).typical(), line);
    }
}

} // namespace earthreturn
