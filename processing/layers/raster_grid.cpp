#include "processing/layers/raster_grid.h"

#include <qgsrasterdataprovider.h>
#include <set>

namespace earthreturn {

RasterGrid::RasterGrid(const Inputs::Raster& raster, const Box& box, const StudyPlane& plane) : m_box(box.grown(100)) {
    if (!raster.crs.isValid())
        throw InputError(message("%1 has no CRS. Assign the one that its coordinates are in.", raster.place));
    const Point size = m_box.high - m_box.low;
    for (int row = 0; row <= meshCells; ++row)
        for (int column = 0; column <= meshCells; ++column)
            m_mesh.push_back(m_box.low + Point{size.x * column / meshCells, size.y * row / meshCells});
    m_mesh = plane.to(raster.crs, m_mesh);
    Box wanted;
    for (const Point point : m_mesh)
        wanted.include(point);
    const QgsRectangle whole = raster.provider->extent();
    const QgsRectangle part = whole.intersect(QgsRectangle(wanted.low.x, wanted.low.y, wanted.high.x, wanted.high.y));
    if (part.isEmpty() || raster.provider->xSize() <= 0)
        throw InputError(message("%1 does not reach the routes. Check its CRS, or leave it out.", raster.place));
    const Point cell{whole.width() / raster.provider->xSize(), whole.height() / raster.provider->ySize()};
    const auto snapped = [](double value, double origin, double step, double outwards) {
        return origin + step * outwards * std::ceil(outwards * (value - origin) / step - 1e-9);
    };
    m_extent = QgsRectangle{
        snapped(part.xMinimum(), whole.xMinimum(), cell.x, -1), snapped(part.yMinimum(), whole.yMinimum(), cell.y, -1),
        snapped(part.xMaximum(), whole.xMinimum(), cell.x, 1), snapped(part.yMaximum(), whole.yMinimum(), cell.y, 1)};
    const auto count = [](double cells) { return static_cast<int>(std::clamp(std::round(cells), 1.0, 2000.0)); };
    m_block.reset(
        raster.provider->block(1, m_extent, count(m_extent.width() / cell.x), count(m_extent.height() / cell.y)));
    if (!m_block || !m_block->isValid())
        throw InputError(message("%1 does not reach the routes. Check its CRS, or leave it out.", raster.place));
}

std::optional<double> RasterGrid::at(Point point) const {
    const double u = meshCells * (point.x - m_box.low.x) / (m_box.high.x - m_box.low.x);
    const double v = meshCells * (point.y - m_box.low.y) / (m_box.high.y - m_box.low.y);
    if (!(u >= 0 && u < meshCells && v >= 0 && v < meshCells))
        return std::nullopt;
    const Point* corner = &m_mesh[static_cast<int>(v) * (meshCells + 1) + static_cast<int>(u)];
    const double across = u - std::floor(u);
    const Point place = between(between(corner[0], corner[1], across),
                                between(corner[meshCells + 1], corner[meshCells + 2], across), v - std::floor(v));
    const double column = m_block->width() * (place.x - m_extent.xMinimum()) / m_extent.width();
    const double row = m_block->height() * (m_extent.yMaximum() - place.y) / m_extent.height();
    if (!(column >= 0 && column < m_block->width() && row >= 0 && row < m_block->height()))
        return std::nullopt;
    bool missing = false;
    const double value = m_block->valueAndNoData(static_cast<int>(row), static_cast<int>(column), missing);
    return missing || std::isnan(value) ? std::nullopt : std::optional(value);
}

std::vector<double> RasterGrid::values() const {
    std::set<double> distinct;
    for (qgssize k = 0; k < static_cast<qgssize>(m_block->width()) * m_block->height(); ++k)
        if (!m_block->isNoData(k) && !std::isnan(m_block->value(k)))
            distinct.insert(m_block->value(k));
    return {distinct.begin(), distinct.end()};
}

} // namespace earthreturn
