#pragma once

#include "processing/report/plot.h"

#include <QMouseEvent>
#include <QPainter>
#include <QWidget>
#include <functional>

namespace earthreturn {

/// A plot that tells where along its x axis the cursor is: nothing once it has left.
class ProfileView : public QWidget {
public:
    ProfileView(const QString& name, std::function<void(std::optional<double>)> onCursor)
        : m_onCursor(std::move(onCursor)) {
        setObjectName(name);
        setMouseTracking(true);
        setMinimumHeight(150);
    }

    void display(Plot plot) {
        m_plot = std::move(plot);
        repaint();
    }

private:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.fillRect(rect(), Qt::white);
        QFont smaller = font();
        smaller.setPointSizeF(0.8 * smaller.pointSizeF());
        painter.setFont(smaller);
        m_area = drawPlot(painter, rect(), m_plot, false);
    }
    void mouseMoveEvent(QMouseEvent* event) override {
        const auto& [rectangle, left, right] = m_area;
        m_onCursor(
            rectangle.contains(event->pos())
                ? std::optional(std::lerp(left, right, (event->pos().x() - rectangle.left()) / rectangle.width()))
                : std::nullopt);
    }
    void leaveEvent(QEvent*) override { m_onCursor(std::nullopt); }

    std::function<void(std::optional<double>)> m_onCursor;
    Plot m_plot;
    PlotArea m_area;
};

} // namespace earthreturn
