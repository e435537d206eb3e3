#pragma once

#include <QPainter>
#include <vector>

namespace earthreturn {

/// Writes labels on a plan so that none covers another, or a place that is kept clear. The first come first.
class Labeller {
public:
    Labeller(QPainter& painter, const QRectF& frame) : m_painter(painter), m_frame(frame) {}

    void keepClear(const QRectF& place) { m_taken.push_back(place); }
    void keepClear(const QPolygonF& line);
    /// Beside the first of the anchors that has room, or up to `reach` pixels off with a leader. False where none has.
    bool write(const QString& text, const std::vector<QPointF>& anchors, const QColor& colour, double reach = 20);

private:
    QPainter& m_painter;
    QRectF m_frame;
    std::vector<QRectF> m_taken;
};

} // namespace earthreturn
