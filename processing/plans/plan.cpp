#include "processing/plans/plan.h"

#include "processing/plans/labeller.h"
#include "processing/printing/typesetting.h"

#include <QPainterPath>

namespace earthreturn {
namespace {

using Ink = SitePlan::Ink;

constexpr int legendLine = 13;
constexpr int swatchWidth = 18;

struct Look {
    enum class Form { Area, Line, Dimension, Ring, Square, Star };
    std::string label;
    Form form;
    QRgb colour;
    double width = 1;
    Qt::PenStyle dashes = Qt::SolidLine;
};

const Look& lookOf(Ink ink) {
    using enum Look::Form;
    static const std::array<Look, 23> looks{{{message("Noise zone"), Area, 0xcc79a7},
                                             {message("Hazard zone"), Area, 0xee7f30},
                                             {message("Pipeline zone"), Area, 0xb8860b},
                                             {message("Earth-potential zone"), Area, 0x009e73},
                                             {message("Parallel approach"), Line, 0xf0c419, 7},
                                             {message("Oblique approach"), Line, 0x9fd3f0, 7},
                                             {message("Crossing section"), Line, 0x444444, 8},
                                             {message("Other line"), Line, 0x5b8fb0, 0.8},
                                             {message("Length of a measure"), Line, 0x009e73, 4.2},
                                             {message("Power line"), Line, 0x1e1e1e, 0.9},
                                             {message("Power cable"), Line, 0x1e1e1e, 0.9, Qt::DashLine},
                                             {message("AC railway"), Line, 0x1e1e1e, 1.6, Qt::DashDotLine},
                                             {message("Route"), Line, 0x7b3294, 1.6, Qt::DashLine},
                                             {message("Within the limits"), Line, 0x0072b2, 1.8},
                                             {message("Open: could exceed a limit"), Line, 0xd9b800, 2},
                                             {message("Not assessed"), Line, 0x777777, 1.8, Qt::DotLine},
                                             {message("Over a limit"), Line, 0xc62800, 2},
                                             {message("Separation"), Dimension, 0x333333, 0.5},
                                             {message("Chainage"), Dimension, 0x004a75, 0.9},
                                             {message("Crossing angle"), Ring, 0x1e1e1e},
                                             {message("Earths and fittings"), Square, 0x8c510a},
                                             {message("Measure"), Square, 0x00704f},
                                             {message("Governing fault"), Star, 0xc62800}}};
    return looks.at(static_cast<std::size_t>(ink));
}

void drawMarker(QPainter& painter, const Look& look, QPointF place) {
    painter.setPen(QPen(QColor(look.colour), 1.2));
    painter.setBrush(Qt::white);
    if (look.form == Look::Form::Ring) {
        painter.drawEllipse(place, 2.6, 2.6);
    } else if (look.form == Look::Form::Square) {
        painter.drawRect(QRectF(place - QPointF(2.8, 2.8), QSizeF(5.6, 5.6)));
    } else {
        QPolygonF star;
        for (int k = 0; k < 10; ++k)
            star << place + QLineF::fromPolar(k % 2 == 0 ? 6 : 2.5, 90 + 36 * k).p2();
        painter.setBrush(QColor(0xf0e442));
        painter.drawPolygon(star);
    }
    painter.setBrush(Qt::NoBrush);
}

void drawShapes(QPainter& painter, Ink ink, const std::vector<QPolygonF>& shapes) {
    const Look& look = lookOf(ink);
    if (look.form == Look::Form::Area) {
        QPainterPath all; // as one, so that zones that overlap are no darker
        all.setFillRule(Qt::WindingFill);
        for (const QPolygonF& ring : shapes)
            all.addPolygon(ring);
        painter.fillPath(all, QColor::fromRgba(look.colour | 0x38000000));
        return;
    }
    for (const QPolygonF& shape : shapes) {
        if (look.form >= Look::Form::Ring) {
            drawMarker(painter, look, (shape.front() + shape.back()) / 2);
            continue;
        }
        painter.setPen(QPen(QColor(look.colour), look.width, look.dashes, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(shape);
        const QPointF slash = QLineF::fromPolar(2.5, QLineF(shape.front(), shape.back()).angle() + 45).p2();
        for (const QPointF end : ink == Ink::Separation ? shape : QPolygonF())
            painter.drawLine(end - slash, end + slash);
    }
}

/// Returns the place that they take.
QRectF drawScaleAndNorth(QPainter& painter, const View& view) {
    const double metres = roundStep(45 * view.metresPerPixel());
    const QString length = qs(metres >= 1000 ? formatNumber(metres / 1000) + " km" : formatNumber(metres) + " m");
    const QString text = length + "    1:" + QString::number(std::llround(view.scale)) + "    ↑ N";
    const QRectF bar(6, view.size.height() - 10, metres / view.metresPerPixel(), 4);
    const QRectF place(1, view.size.height() - 16,
                       bar.right() + QFontMetricsF(painter.font()).horizontalAdvance(text) + 8, 15);
    painter.fillRect(place, Qt::white);
    painter.setPen(QPen(Qt::black, 0.6));
    painter.drawRect(bar);
    painter.fillRect(bar.adjusted(0, 0, -bar.width() / 2, 0), Qt::black);
    painter.drawText(bar.bottomRight() + QPointF(4, 1), text);
    return place;
}

void drawPlan(QPainter& painter, const SitePlan& plan) {
    const QRectF frame({}, QSizeF(plan.view.size));
    painter.save();
    painter.setClipRect(frame);
    if (!plan.backdrop.isEmpty())
        painter.drawImage(frame, QImage::fromData(plan.backdrop));
    Labeller labeller(painter, frame.adjusted(2, 2, -2, -2));
    for (const auto& [ink, shapes] : plan.shapes) {
        drawShapes(painter, ink, shapes);
        for (const QPolygonF& shape : shapes) {
            if (lookOf(ink).form >= Look::Form::Ring)
                labeller.keepClear(QRectF(shape.front() - QPointF(3.6, 3.6), QSizeF(7.2, 7.2)));
            else if (ink >= Ink::Passing && ink <= Ink::Failing)
                labeller.keepClear(shape);
        }
    }
    labeller.keepClear(drawScaleAndNorth(painter, plan.view));
    for (const SitePlan::Label& label : plan.labels)
        labeller.write(label.text, label.anchors, lookOf(label.ink).colour,
                       label.ink == Ink::Measure      ? 50
                       : label.ink == Ink::Separation ? 4
                                                      : 15);
    painter.restore();
    painter.setPen(QPen(Qt::black, 0.7));
    painter.drawRect(frame);
}

} // namespace

Figure figureOf(SitePlan plan, const Wording& say) {
    const QFont font = printFont(9);
    std::vector<std::tuple<Ink, QString, QPointF>> legend;
    QPointF at(0, plan.view.size.height() + 3);
    for (const auto& [ink, shapes] : plan.shapes) {
        if (ink == Ink::Chainage)
            continue;
        const QString label = say(lookOf(ink).label);
        const double width = swatchWidth + QFontMetricsF(font).horizontalAdvance(label) + 13;
        if (at.x() + width > plan.view.size.width())
            at = {0, at.y() + legendLine};
        legend.emplace_back(ink, label, at);
        at.rx() += width;
    }
    const QStringList credit =
        plan.credit.isEmpty() ? QStringList() : wrapped(plan.credit, font, plan.view.size.width()).mid(0, 3);
    const QSize size(plan.view.size.width(), qRound(at.y()) + legendLine * (1 + static_cast<int>(credit.size())));
    const bool hasPhoto = !plan.backdrop.isEmpty();
    return {
        {},
        size,
        [font, legend, credit, size, shared = std::make_shared<const SitePlan>(std::move(plan))](QPainter& painter) {
            painter.setFont(font);
            painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
            drawPlan(painter, *shared);
            for (const auto& [ink, label, place] : legend) {
                const QRectF swatch(place + QPointF(0, 2), QSizeF(swatchWidth, 8));
                const QPolygonF line(
                    QVector<QPointF>{swatch.topLeft() + QPointF(0, 4), swatch.topRight() + QPointF(0, 4)});
                drawShapes(painter, ink, {lookOf(ink).form == Look::Form::Area ? QPolygonF(swatch) : line});
                painter.setPen(Qt::black);
                painter.drawText(swatch.bottomRight() + QPointF(4, -0.5), label);
            }
            for (int k = 0; k < credit.size(); ++k)
                painter.drawText(QPointF(0, size.height() - 4 - legendLine * (credit.size() - 1 - k)), credit[k]);
        },
        hasPhoto};
}

} // namespace earthreturn
