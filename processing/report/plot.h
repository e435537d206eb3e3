#pragma once
#include "core/geometry/point.h"

#include <QColor>
#include <QRectF>
#include <array>
#include <optional>

class QPainter;

namespace earthreturn {

/// Colour-blind safe, from Okabe and Ito.
inline constexpr std::array<QRgb, 6> plotColours{0xd55e00, 0x0072b2, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9};

struct Plot {
    struct Series {
        QString name;
        std::vector<Polyline> pieces;
    };
    QString xTitle;
    QString yTitle;
    std::vector<Series> series{};
    std::optional<double> limit{}; ///< Drawn as a dashed level.
    QString limitName{};
    bool logarithmicY = false;
    bool logarithmicX = false;
};

/// Where a plot's curves were drawn.
struct PlotArea {
    QRectF rectangle;
    double left = 0; ///< The x at each side.
    double right = 0;
};

/// In the painter's font, on any thread. A plot without points draws nothing.
PlotArea drawPlot(QPainter& painter, const QRectF& space, const Plot& plot, bool withLegend);

} // namespace earthreturn
