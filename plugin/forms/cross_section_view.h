#pragma once

#include "core/catalogue/catalogue.h"
#include "processing/report/plain_words.h"

#include <QPainter>
#include <QWidget>

namespace earthreturn {

/// The wires of a tower, a trench or a railway, to scale.
class CrossSectionView : public QWidget {
public:
    CrossSectionView() { setMinimumHeight(190); }

    void display(Tower tower) {
        m_tower = std::move(tower);
        update();
    }

private:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(rect(), Qt::white);
        earthreturn::Box box{{-1, 0}, {1, 1}};
        for (const auto& entry : m_tower.wires)
            box.include({entry.second.x, entry.second.height});
        const double scale =
            std::min((width() - 260) / (box.high.x - box.low.x), (height() - 36) / (box.high.y - box.low.y));
        const auto at = [&](double x, double y) {
            return QPointF(width() / 2.0 - scale * x, 14 + scale * (box.high.y - y));
        };
        painter.setPen(QPen(QColor(0x8c6d31), 2));
        painter.drawLine(QPointF(0, at(0, 0).y()), QPointF(width(), at(0, 0).y()));
        painter.setPen(QPen(Qt::gray, 1, Qt::DashLine));
        painter.drawLine(at(0, box.low.y), at(0, box.high.y));
        const Wording say(interfaceLanguage());
        painter.setPen(Qt::black);
        for (int position = 0; const auto& [role, wire] : m_tower.wires) { // numbered as the field `phases` lists them
            painter.setBrush(QColor(role <= WireRole::PhaseC || role == WireRole::Contact ? 0xd55e00 : 0x0072b2));
            painter.drawEllipse(at(wire.x, wire.height), 4, 4);
            const QString label = role <= WireRole::PhaseC
                                      ? QString("%1: %2").arg(++position).arg(nameOf(wireRoleNames, role))
                                      : plainValue("role", nameOf(wireRoleNames, role), say);
            painter.drawText(at(wire.x, wire.height) +
                                 QPointF(wire.x > 0 ? -7 - fontMetrics().horizontalAdvance(label) : 7, 4),
                             label);
        }
        painter.drawText(8, 20, qs(message("↕ %1 m", box.high.y - box.low.y)));
    }

    Tower m_tower;
};

} // namespace earthreturn
