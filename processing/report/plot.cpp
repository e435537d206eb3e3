#include "processing/report/plot.h"

#include <QApplication>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QPainter>
#include <QThread>
#include <QValueAxis>

namespace earthreturn {
namespace {

using namespace QtCharts;

QAbstractAxis* axisFor(double low, double high, bool logarithmic, bool fromZero) {
    if (logarithmic) {
        auto* axis = new QLogValueAxis;
        axis->setRange(std::pow(10, std::floor(std::log10(low * 0.999))),
                       std::pow(10, std::ceil(std::log10(high * 1.001))));
        axis->setLabelFormat("%g");
        return axis;
    }
    if (fromZero) {
        low = std::min(low, 0.0);
        high *= 1.08;
    }
    high = high > low ? high : low + 1;
    const double decade = std::pow(10, std::floor(std::log10((high - low) / 3)));
    const double steps = (high - low) / decade;
    auto* axis = new QValueAxis;
    axis->setRange(low, high);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(decade * (steps > 14 ? 5 : steps > 6 ? 2 : 1));
    axis->setLabelFormat("%g");
    return axis;
}

void addLine(QChart& chart, const Polyline& points, const QString& name, const QPen& pen) {
    auto* series = new QLineSeries;
    QVector<QPointF> places;
    for (const Point point : points)
        places << QPointF(point.x, point.y);
    series->replace(places);
    series->setName(name.toHtmlEscaped());
    series->setPen(pen);
    series->setPointsVisible(points.size() == 1);
    chart.addSeries(series);
    for (QAbstractAxis* axis : chart.axes())
        series->attachAxis(axis);
    chart.legend()->markers(series).front()->setVisible(!name.isEmpty());
}

} // namespace

void fillChart(QChart& chart, const Plot& plot, const QFont& font) {
    Box box;
    for (const Plot::Series& series : plot.series)
        for (const Polyline& piece : series.pieces)
            for (const Point point : piece)
                box.include(point);
    if (box.low.x > box.high.x)
        return;
    const bool showsLimit = plot.limit && *plot.limit < 10 * box.high.y;
    if (showsLimit)
        box.include({box.low.x, *plot.limit});
    for (const bool vertical : {false, true}) {
        QAbstractAxis* axis = vertical ? axisFor(box.low.y, box.high.y, plot.logarithmicY, true)
                                       : axisFor(box.low.x, box.high.x, plot.logarithmicX, false);
        axis->setTitleText(vertical ? plot.yTitle : plot.xTitle);
        axis->setTitleFont(font);
        axis->setLabelsFont(font);
        chart.addAxis(axis, vertical ? Qt::AlignLeft : Qt::AlignBottom);
    }
    const double width = QFontMetricsF(font).height() / 9;
    for (std::size_t k = 0; k < plot.series.size(); ++k)
        for (const Polyline& piece : plot.series[k].pieces)
            addLine(chart, piece, &piece == plot.series[k].pieces.data() ? plot.series[k].name : QString(),
                    QPen(QColor(plotColours[k % plotColours.size()]),
                         k == 0 && plot.series.size() == 2 ? 1.8 * width : width));
    if (showsLimit)
        addLine(chart, {{box.low.x, *plot.limit}, {box.high.x, *plot.limit}}, plot.limitName,
                QPen(Qt::black, 0.6 * width, Qt::DashLine));
    chart.legend()->setFont(font);
    chart.legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart.legend()->setContentsMargins(0, 0, 0, 0);
    chart.legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setMargins({2, 2, 8, 2});
    chart.setBackgroundRoundness(0);
}

QImage plotPicture(const Plot& plot, QSize size) {
    constexpr int dotsPerPoint = 3;
    QImage image(dotsPerPoint * size, QImage::Format_RGB32);
    const auto draw = [&] {
        QGraphicsScene scene;
        auto* chart = new QChart;
        scene.addItem(chart);
        QFont font("Noto Sans CJK SC");
        font.setPixelSize(7 * dotsPerPoint);
        fillChart(*chart, plot, font);
        chart->resize(image.size());
        chart->layout()->activate();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        scene.render(&painter, image.rect(), image.rect());
    };
    const bool onGuiThread = QThread::currentThread() == qApp->thread();
    QMetaObject::invokeMethod(qApp, draw, onGuiThread ? Qt::DirectConnection : Qt::BlockingQueuedConnection);
    return image;
}

} // namespace earthreturn
