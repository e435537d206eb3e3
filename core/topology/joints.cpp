#include "core/topology/joints.h"

#include "core/base/sorting.h"
#include "core/geometry/geos.h"
#include "core/topology/joining.h"

#include <map>

namespace earthreturn {
namespace {

constexpr double nearMissFactor = 10;
constexpr double leastCorner = 30 * pi / 180;

std::vector<Box> boxesOf(const std::vector<Drawn>& circuits) {
    std::vector<Box> boxes;
    boxes.reserve(circuits.size());
    for (const Drawn& circuit : circuits)
        boxes.push_back(circuit.route ? circuit.route->box() : Box{{}, {}});
    return boxes;
}

class JointFinder {
public:
    JointFinder(const std::vector<Drawn>& circuits, double joinGap, const Kinship& kinship)
        : m_circuits(circuits), m_joinGap(joinGap), m_kinship(kinship), m_index(boxesOf(circuits)) {
        std::vector<Place> looseEnds;
        for (std::size_t line = 0; line < circuits.size(); ++line) {
            if (!circuits[line].route)
                continue;
            for (const double end : {0.0, circuits[line].route->length()})
                if (!addTouching({line, end}))
                    looseEnds.push_back({line, end});
            for (const double seam : circuits[line].seams)
                addSharedVertices({line, seam});
        }
        for (const Place end : looseEnds)
            addGaps(end);
        for (std::size_t line = 0; line < circuits.size(); ++line)
            for (const double seam : circuits[line].seams)
                addGapsAtSeam({line, seam});
        addBareVertices();
    }

    std::vector<Joint> joints;

private:
    [[nodiscard]] const Route& routeOf(Place place) const { return *m_circuits[place.line].route; }
    [[nodiscard]] bool isEnd(Place place) const {
        return std::min(place.chainage, routeOf(place).length() - place.chainage) <= joinTolerance;
    }

    /// Every other pass of a circuit within `radius`, the nearest first, with its kinship as the kind.
    [[nodiscard]] std::vector<Joint> around(Place place, double radius) const {
        const Point point = routeOf(place).at(place.chainage);
        std::vector<Joint> found;
        for (const std::size_t line : m_index.find(Box{point, point}.grown(1.2 * radius))) {
            if (!m_circuits[line].route)
                continue;
            for (const Foot foot : m_circuits[line].route->feetWithin(point, radius))
                if (const Place other{line, foot.chainage};
                    line != place.line || std::abs(foot.chainage - place.chainage) > 4 * radius)
                    found.push_back({m_kinship(place, other), place, other, foot.distance()});
        }
        if (found.size() > mostLinesInOnePoint && radius <= std::max(m_joinGap, joinTolerance))
            throw CrowdedPoint(place.line);
        sortStably(found.begin(), found.end(), [](const Joint& a, const Joint& b) { return a.gap < b.gap; });
        return found;
    }

    /// True when a listed joint of the two circuits lies within `reach` metres of both places.
    [[nodiscard]] bool isListed(Place first, Place second, double reach, bool connected) const {
        const auto areClose = [&](Place a, Place b) {
            return a.line == b.line && std::abs(a.chainage - b.chainage) <= reach;
        };
        const auto [begin, end] = m_byLines.equal_range(std::minmax(first.line, second.line));
        return std::any_of(begin, end, [&](const auto& entry) {
            const Joint& own = joints[entry.second];
            return (own.connects() || !connected) && ((areClose(own.first, first) && areClose(own.second, second)) ||
                                                      (areClose(own.first, second) && areClose(own.second, first)));
        });
    }

    /// Each of two ends finds the other, and one entry will do.
    void add(const Joint& joint) {
        if (isListed(joint.first, joint.second, joint.gap + 2 * joinTolerance, joint.connects()))
            return;
        m_byLines.emplace(std::minmax(joint.first.line, joint.second.line), joints.size());
        joints.push_back(joint);
    }

    bool addTouching(Place end) {
        bool joined = false;
        for (Joint joint : around(end, joinTolerance)) {
            if (joint.connects() && isEnd(joint.second) &&
                turn(routeOf(end).outwardsAt(end.chainage), routeOf(joint.second).outwardsAt(joint.second.chainage)) <
                    pi - sharpestJoin)
                joint.kind = JointKind::SideBySide;
            joined = joined || joint.connects();
            add(joint);
        }
        return joined;
    }

    /// Four features that end in one point make two circuits that cross, and are joined all the same.
    void addSharedVertices(Place seam) {
        const Point point = routeOf(seam).at(seam.chainage);
        for (const Joint& joint : around(seam, joinTolerance)) {
            const Polyline& vertices = *m_circuits[joint.second.line].vertices;
            if (std::any_of(vertices.begin(), vertices.end(),
                            [&](Point vertex) { return dot(vertex - point, vertex - point) <= square(joinTolerance); }))
                add(joint);
        }
    }

    void addGaps(Place end) {
        const double nearMissReach = nearMissFactor * m_joinGap;
        std::vector<Joint> gaps;
        for (const Joint& joint : around(end, m_joinGap)) {
            if (!joint.connects())
                add(joint);
            else if (!isListed(end, joint.second, nearMissReach, true)) // else a stub beside the line that it left
                gaps.push_back(joint);
        }
        const bool forks = std::any_of(gaps.begin(), gaps.end(), [&](const Joint& own) {
            return &own != gaps.data() && !isListed(gaps.front().second, own.second, nearMissReach, true);
        });
        for (Joint& joint : gaps) {
            joint.kind = forks ? JointKind::Fork : JointKind::Gap;
            add(joint);
        }
        for (Joint joint : around(end, nearMissReach)) {
            if (joint.connects() && joint.gap > m_joinGap) {
                joint.kind = JointKind::TooFar;
                add(joint);
            }
        }
    }

    /// To how many sides the first circuit moves away from the second.
    [[nodiscard]] int partingSidesOf(const Joint& joint) const {
        const double step = 4 * std::max(joint.gap, m_joinGap);
        const auto isAway = [&](double chainage) {
            return routeOf(joint.second).feetWithin(routeOf(joint.first).at(chainage), joint.gap + step / 8).empty();
        };
        return (isAway(joint.first.chainage - step) ? 1 : 0) + (isAway(joint.first.chainage + step) ? 1 : 0);
    }

    /// Two features that stop short of another circuit are chained to each other, and so leave no loose end. They
    /// count as one where they form a corner, or where the other circuit's features end too, unless they just run
    /// beside it.
    void addGapsAtSeam(Place seam) {
        const Route& route = routeOf(seam);
        const Point point = route.at(seam.chainage);
        const bool isCorner = turn(point - route.at(seam.chainage - joinTolerance),
                                   route.at(seam.chainage + joinTolerance) - point) > leastCorner;
        for (Joint joint : around(seam, isCorner ? nearMissFactor * m_joinGap : m_joinGap)) {
            const bool isGap = joint.gap <= m_joinGap;
            const std::vector<double>& seams = m_circuits[joint.second.line].seams;
            const bool facesSeam = std::any_of(seams.begin(), seams.end(), [&](double other) {
                return norm(routeOf(joint.second).at(other) - point) <= std::max(m_joinGap, joint.gap + joinTolerance);
            });
            if (!(facesSeam || (isGap && isCorner)) || joint.second.line == seam.line ||
                partingSidesOf(joint) < (facesSeam && isCorner ? 1 : 2) ||
                isListed(seam, joint.second, nearMissFactor * m_joinGap, true))
                continue;
            if (joint.connects())
                joint.kind = isGap ? JointKind::Gap : JointKind::TooFar;
            if (isGap || joint.kind == JointKind::TooFar)
                add(joint);
        }
    }

    /// Circuits that were snapped to each other where no feature ends, and that have no other entry.
    void addBareVertices() {
        std::vector<std::tuple<double, double, std::size_t>> vertices;
        for (std::size_t line = 0; line < m_circuits.size(); ++line)
            for (std::size_t k = 1; m_circuits[line].route && k + 1 < m_circuits[line].vertices->size(); ++k)
                vertices.emplace_back((*m_circuits[line].vertices)[k].x, (*m_circuits[line].vertices)[k].y, line);
        std::sort(vertices.begin(), vertices.end());
        for (std::size_t k = 1; k < vertices.size(); ++k) {
            const auto [x, y, second] = vertices[k];
            const std::size_t first = std::get<2>(vertices[k - 1]);
            if (k >= mostLinesInOnePoint && vertices[k - mostLinesInOnePoint] >= std::tuple(x, y, std::size_t{0}))
                throw CrowdedPoint(second);
            if (vertices[k - 1] != std::tuple(x, y, first) || first == second || m_byLines.contains({first, second}))
                continue;
            Joint joint{JointKind::SharedVertex,
                        {first, m_circuits[first].route->nearest({x, y}).chainage},
                        {second, m_circuits[second].route->nearest({x, y}).chainage}};
            if (statusOf(m_kinship(joint.first, joint.second)) == JointStatus::Joined)
                add(joint);
        }
    }

    const std::vector<Drawn>& m_circuits;
    double m_joinGap;
    const Kinship& m_kinship;
    BoxIndex m_index;
    std::multimap<std::pair<std::size_t, std::size_t>, std::size_t> m_byLines; // positions in `joints`
};

} // namespace

std::vector<Joint> findJoints(const std::vector<Drawn>& circuits, double joinGap, const Kinship& kinship) {
    return JointFinder(circuits, joinGap, kinship).joints;
}

} // namespace earthreturn
