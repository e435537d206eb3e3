#pragma once

#include "core/geometry/point.h"

#include <memory>
#include <optional>

namespace earthreturn {

/// Where a→b meets c→d, touching included.
[[nodiscard]] std::optional<Point> segmentIntersection(Point a, Point b, Point c, Point d);

/// Everything within `distance` of the shapes, each a polyline or a single point. Rounded outwards.
[[nodiscard]] std::vector<Polygon> buffer(const std::vector<Polyline>& shapes, double distance);

[[nodiscard]] std::vector<Polygon> united(const std::vector<Polygon>& areas);
[[nodiscard]] std::vector<Polygon> difference(const std::vector<Polygon>& areas, const std::vector<Polygon>& holes);

/// The same lines, cut wherever they meet.
[[nodiscard]] std::vector<Polyline> noded(const std::vector<Polyline>& lines);

/// Finds boxes by place. Any number of threads may search it.
class BoxIndex {
public:
    explicit BoxIndex(const std::vector<Box>& boxes);
    ~BoxIndex();
    /// The positions in the constructor's list of the boxes that meet `box`, ascending.
    [[nodiscard]] std::vector<std::size_t> find(const Box& box) const;

private:
    struct Tree;
    std::unique_ptr<Tree> m_tree;
};

/// Polygons prepared for many tests. Any number of threads may use it.
class Areas {
public:
    explicit Areas(const std::vector<Polygon>& polygons);
    ~Areas();
    /// The positions of the polygons that a polyline or a single point touches, ascending.
    [[nodiscard]] std::vector<std::size_t> touchedBy(const Polyline& shape) const;

private:
    struct Prepared;
    std::unique_ptr<Prepared> m_prepared;
};

} // namespace earthreturn
