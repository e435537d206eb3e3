#pragma once
#include "core/geometry/point.h"

#include <QColor>
#include <QImage>
#include <array>
#include <optional>

namespace QtCharts {
class QChart;
}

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

/// Gives an empty chart its series and axes. On the GUI thread only.
void fillChart(QtCharts::QChart& chart, const Plot& plot, const QFont& font);
/// From any thread, while the GUI thread handles events. `size` is in points.
[[nodiscard]] QImage plotPicture(const Plot& plot, QSize size);

} // namespace earthreturn
