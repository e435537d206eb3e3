#pragma once

#include "processing/report/digest.h"

#include <QPointF>
#include <QSize>

namespace earthreturn {

/// What a plan shows, north up, in a CRS of metres.
struct View {
    Point centre;
    double scale = 1; ///< As in 1 : scale.
    QSize size;       ///< Pixels of the page.

    [[nodiscard]] double metresPerPixel() const { return scale * 0.0254 / 96; }
    [[nodiscard]] Box box() const {
        const Point half = metresPerPixel() / 2 * Point{1.0 * size.width(), 1.0 * size.height()};
        return {centre - half, centre + half};
    }
    [[nodiscard]] QPointF placeOf(Point point) const {
        const Point offset = 1 / metresPerPixel() * (point - centre);
        return {size.width() / 2.0 + offset.x, size.height() / 2.0 - offset.y};
    }
};

/// The largest round scale at which a box fits the page's width and that height. It is no higher than it needs to be.
[[nodiscard]] View viewOf(const Box& box, int mostHeight);
/// One sheet where the line fits it at 1 : 100,000 or better, and else several of one scale along it.
[[nodiscard]] std::vector<View> sheetsOf(const LineResult& line, const Digest& digest);
/// The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no less than `least`.
[[nodiscard]] double roundStep(double least);

[[nodiscard]] inline const Polyline& pointsIn(const RowView& row) {
    static const Polyline none;
    return row.row->geometry.empty() ? none : row.row->geometry[0][0];
}

} // namespace earthreturn
