#pragma once
#include "processing/report/plot.h"

#include <QChartView>
#include <functional>
#include <memory>

namespace earthreturn {

/// A plot that tells where along its x axis the cursor is: nothing once it has left.
class ProfileView : public QtCharts::QChartView {
public:
    ProfileView(const QString& name, std::function<void(std::optional<double>)> onCursor)
        : m_onCursor(std::move(onCursor)) {
        setObjectName(name);
        setRenderHint(QPainter::Antialiasing);
        setMouseTracking(true);
        setMinimumHeight(150);
    }

    void display(const Plot& plot) {
        QFont small = font();
        small.setPointSizeF(0.8 * small.pointSizeF());
        const std::unique_ptr<QtCharts::QChart> earlier(chart());
        setChart(new QtCharts::QChart);
        fillChart(*chart(), plot, small);
        chart()->legend()->hide();
    }

private:
    void mouseMoveEvent(QMouseEvent* event) override {
        const bool inside = !chart()->series().isEmpty() && chart()->plotArea().contains(event->pos());
        m_onCursor(inside ? std::optional(chart()->mapToValue(event->pos()).x()) : std::nullopt);
    }
    void leaveEvent(QEvent*) override { m_onCursor(std::nullopt); }

    std::function<void(std::optional<double>)> m_onCursor;
};

} // namespace earthreturn
