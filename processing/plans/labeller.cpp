#include "processing/plans/labeller.h"

#include <algorithm>

namespace earthreturn {

void Labeller::keepClear(const QPolygonF& line) {
    constexpr double step = 6;
    QPointF last(-1e9, 0);
    for (int k = 1; k < line.size(); ++k) {
        const QLineF segment(line[k - 1], line[k]);
        const int count = 1 + static_cast<int>(std::min(segment.length(), 2e4) / step);
        for (int part = 0; part < count; ++part)
            if (const QPointF point = segment.pointAt(1.0 * part / count);
                m_frame.contains(point) && (point - last).manhattanLength() > step / 2)
                m_taken.emplace_back((last = point) - QPointF(1.5, 1.5), QSizeF(3, 3));
    }
}

bool Labeller::write(const QString& text, const std::vector<QPointF>& anchors, const QColor& colour, double reach) {
    constexpr int nearest = 4;
    const QFontMetricsF metrics(m_painter.font());
    const QString shown = metrics.elidedText(text.simplified(), Qt::ElideRight, 150);
    const QSizeF size(metrics.horizontalAdvance(shown) + 3, 1.25 * m_painter.font().pixelSize());
    for (int gap = nearest; gap <= reach; gap += 5) {
        for (const QPointF anchor : anchors) {
            for (const QPointF side : {QPointF(1, 0), {0, -1}, {0, 1}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
                const QPointF corner = anchor + gap * side;
                const QRectF box(corner + QPointF((side.x() - 1) * size.width(), (side.y() - 1) * size.height()) / 2,
                                 size);
                const auto covers = [&](const QRectF& other) { return other.intersects(box); };
                if (!m_frame.contains(anchor) || !m_frame.contains(box) ||
                    std::any_of(m_taken.begin(), m_taken.end(), covers))
                    continue;
                m_taken.push_back(box.adjusted(-1, -1, 1, 1));
                m_painter.fillRect(box, QColor(255, 255, 255, 205));
                m_painter.setPen(QPen(colour, 0.4));
                if (gap > 2 * nearest)
                    m_painter.drawLine(anchor, corner);
                m_painter.drawText(box.topLeft() + QPointF(1.5, 0.95 * m_painter.font().pixelSize()), shown);
                return true;
            }
        }
    }
    return false;
}

} // namespace earthreturn
