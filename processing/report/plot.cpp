#include "processing/report/plot.h"

#include <QPainter>

namespace earthreturn {
namespace {

struct Axis {
    double low = 0;
    double high = 1;
    bool isLogarithmic = false;
    std::vector<double> ticks{};

    /// 0 at the low end, and 1 at the high one.
    [[nodiscard]] double shareOf(double value) const {
        return isLogarithmic ? std::log(std::max(value, low) / low) / std::log(high / low)
                             : (value - low) / (high - low);
    }
};

Axis logarithmicAxis(double low, double high) {
    high = std::max(high, 1e-30);
    const auto first = static_cast<int>(std::floor(std::log10(std::max(low, 1e-12 * high) * 0.999)));
    const auto last = static_cast<int>(std::ceil(std::log10(high * 1.001)));
    Axis axis{std::pow(10, first), std::pow(10, last), true};
    for (int power = first; power <= last; ++power)
        axis.ticks.push_back(std::pow(10, power));
    return axis;
}

Axis linearAxis(double low, double high) {
    Axis axis{low, high > low ? high : low + 1};
    const double decade = std::pow(10, std::floor(std::log10((axis.high - low) / 3)));
    const double decades = (axis.high - low) / decade;
    const double step = decade * (decades > 14 ? 5 : decades > 6 ? 2 : 1);
    for (auto k = std::llround(std::ceil(low / step)); static_cast<double>(k) * step <= axis.high + 1e-9 * step; ++k)
        axis.ticks.push_back(static_cast<double>(k) * step);
    return axis;
}

struct Trace {
    QString name;
    QPen pen;
    std::vector<Polyline> pieces;
};

/// Returns the height that it takes.
double drawLegendOf(QPainter& painter, const QRectF& space, const std::vector<Trace>& strokes) {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    QPointF at = space.topLeft() + QPointF(3 * line, 0);
    for (const Trace& stroke : strokes) {
        if (stroke.name.isEmpty())
            continue;
        const QString name = metrics.elidedText(stroke.name, Qt::ElideRight, space.width() - 6 * line);
        const double width = metrics.horizontalAdvance(name) + 2.8 * line;
        if (at.x() + width > space.right())
            at = {space.left() + 3 * line, at.y() + line};
        painter.setPen(stroke.pen);
        if (stroke.pieces.front().size() == 1)
            painter.drawEllipse(at + QPointF(line, line / 2), line / 4, line / 4);
        else
            painter.drawLine(at + QPointF(0, line / 2), at + QPointF(1.5 * line, line / 2));
        painter.setPen(Qt::black);
        painter.drawText(at + QPointF(1.8 * line, metrics.ascent()), name);
        at.rx() += width;
    }
    return at.y() + line - space.top();
}

/// Returns the rectangle inside them.
QRectF drawAxes(QPainter& painter, const QRectF& space, const Plot& plot, const Axis& x, const Axis& y) {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    double widest = 0;
    for (const double tick : y.ticks)
        widest = std::max(widest, metrics.horizontalAdvance(QString::number(tick)));
    const QRectF area = space.adjusted(widest + 1.5 * line, line / 2, -1.2 * line, -2.2 * line);
    const auto mark = [&](const QLineF& grid, const QRectF& label, int alignment, double tick) {
        painter.setPen(QPen(QColor(0xdddddd), line / 20));
        painter.drawLine(grid);
        painter.setPen(Qt::black);
        painter.drawText(label, alignment | Qt::TextDontClip, QString::number(tick));
    };
    for (const double tick : x.ticks) {
        const double at = area.left() + x.shareOf(tick) * area.width();
        mark({at, area.top(), at, area.bottom()}, {at - line, area.bottom(), 2 * line, 1.2 * line}, Qt::AlignCenter,
             tick);
    }
    for (const double tick : y.ticks) {
        const double at = area.bottom() - y.shareOf(tick) * area.height();
        mark({area.left(), at, area.right(), at},
             {space.left(), at - line / 2, area.left() - space.left() - line / 4, line},
             Qt::AlignRight | Qt::AlignVCenter, tick);
    }
    painter.drawText(QRectF(area.left(), space.bottom() - line, area.width(), line), Qt::AlignCenter, plot.xTitle);
    painter.save();
    painter.translate(space.bottomLeft());
    painter.rotate(-90);
    painter.drawText(QRectF(0, 0, space.height(), line), Qt::AlignCenter,
                     metrics.elidedText(plot.yTitle, Qt::ElideMiddle, space.height()));
    painter.restore();
    painter.setPen(QPen(QColor(0x888888), line / 20));
    painter.drawRect(area);
    return area;
}

} // namespace

PlotArea drawPlot(QPainter& painter, const QRectF& space, const Plot& plot, bool withLegend) {
    const double width = QFontMetricsF(painter.font()).height() / 9;
    Box box;
    std::vector<Trace> strokes;
    for (const Plot::Series& series : plot.series) {
        if (series.pieces.empty())
            continue;
        const bool liesUnder = strokes.empty() && plot.series.size() == 2;
        strokes.push_back({series.name,
                           QPen(QColor(plotColours[(&series - plot.series.data()) % plotColours.size()]),
                                liesUnder ? 1.8 * width : width),
                           series.pieces});
        for (const Polyline& piece : series.pieces)
            for (const Point point : piece)
                box.include(point);
    }
    if (!std::isfinite(norm(box.high - box.low)))
        return {};
    if (plot.limit && *plot.limit < 10 * box.high.y) {
        box.include({box.low.x, *plot.limit});
        strokes.push_back({plot.limitName,
                           QPen(Qt::black, 0.6 * width, Qt::DashLine),
                           {{{box.low.x, *plot.limit}, {box.high.x, *plot.limit}}}});
    }
    const Axis x = plot.logarithmicX ? logarithmicAxis(box.low.x, box.high.x) : linearAxis(box.low.x, box.high.x);
    const Axis y = plot.logarithmicY ? logarithmicAxis(box.low.y, box.high.y)
                                     : linearAxis(std::min(box.low.y, 0.0), box.high.y + 0.08 * std::abs(box.high.y));
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area =
        drawAxes(painter, space.adjusted(0, withLegend ? drawLegendOf(painter, space, strokes) : 0, 0, 0), plot, x, y);
    for (const Trace& stroke : strokes) {
        painter.setPen(stroke.pen);
        for (const Polyline& piece : stroke.pieces) {
            QPolygonF curve;
            for (const Point point : piece)
                curve << area.bottomLeft() +
                             QPointF(x.shareOf(point.x) * area.width(), -y.shareOf(point.y) * area.height());
            if (curve.size() == 1)
                painter.drawEllipse(curve.front(), 2.25 * width, 2.25 * width);
            painter.drawPolyline(curve);
        }
    }
    return {area, x.low, x.high};
}

} // namespace earthreturn
