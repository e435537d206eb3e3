#pragma once
#include "processing/layers/inputs.h"
#include "processing/layers/study_plane.h"

class QgsRasterBlock;

namespace earthreturn {

/// The first band of a raster over part of the study's plane. Any number of threads may read it.
class RasterGrid {
public:
    /// A finer raster than 2,000 cells across `box` is sampled at that many.
    RasterGrid(const Inputs::Raster& raster, const Box& box, const StudyPlane& plane);

    /// Nothing outside the raster, or where it has no data.
    [[nodiscard]] std::optional<double> at(Point point) const;
    /// Each once, ascending.
    [[nodiscard]] std::vector<double> values() const;

private:
    static constexpr int meshCells = 64;

    Box m_box;
    Polyline m_mesh; // the raster's coordinates at an even mesh over the box
    QgsRectangle m_extent;
    std::shared_ptr<QgsRasterBlock> m_block;
};

} // namespace earthreturn
