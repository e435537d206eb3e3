#include "plugin/dock/highlight.h"

namespace earthreturn {

Highlight::Highlight(QgsMapCanvas& canvas) : m_canvas(&canvas) {
    constexpr std::array<QRgb, 5> colours{0x40cc79a7, 0x50e69f00, 0x60f0e442, 0xffd50000, 0xfff0e442};
    for (std::size_t k = 0; k < m_bands.size(); ++k) {
        m_bands[k] = new QgsRubberBand(&canvas, k >= Fault ? compat::points : compat::lines);
        m_bands[k]->setColor(QColor::fromRgba(colours[k]));
        m_bands[k]->setWidth(k >= Fault ? 3 : 14);
        m_bands[k]->setIconSize(16);
    }
    m_bands[Fault]->setIcon(QgsRubberBand::ICON_X);
    m_bands[Cursor]->setStrokeColor(Qt::black);
}

Highlight::~Highlight() {
    for (QgsRubberBand* band : m_bands)
        delete band;
}

void Highlight::add(Band band, const PlacedStudy& placed, Polyline points) {
    placed.plane->toDegrees(points);
    QgsPolylineXY line;
    for (const Point point : points)
        line << QgsPointXY(point.x, point.y);
    if (m_bands[band])
        m_bands[band]->addGeometry(
            band >= Fault ? QgsGeometry::fromPointXY(line.front()) : QgsGeometry::fromPolylineXY(line), wgs84());
}

void Highlight::show(const PlacedStudy* placed, const ListedFinding* row) {
    for (std::size_t k = 0; k < m_bands.size(); ++k)
        if (m_bands[k])
            m_bands[k]->reset(k >= Fault ? compat::points : compat::lines);
    if (!placed || !row)
        return;
    const Study& study = placed->study;
    if (row->telecom)
        add(Telecom, *placed, study.telecom[*row->telecom].route.points());
    if (!row->pair || !row->finding)
        return;
    const Route& power = study.power[row->pair->power].route;
    add(Power, *placed, power.points());
    for (const std::size_t line : row->finding->viaPower)
        add(Path, *placed, study.power[line].route.points());
    for (const std::size_t line : row->finding->viaTelecom)
        add(Path, *placed, study.telecom[line].route.points());
    if (row->finding->faultAt)
        add(Fault, *placed, {power.at(std::clamp(*row->finding->faultAt, 0.0, power.length()))});
}

void Highlight::mark(const PlacedStudy* placed, std::optional<Point> place) {
    if (m_bands[Cursor])
        m_bands[Cursor]->reset(compat::points);
    if (placed && place)
        add(Cursor, *placed, {*place});
}

bool Highlight::zoomTo(const PlacedStudy& placed, const ListedFinding& row) {
    if (!row.place || !m_canvas)
        return true;
    earthreturn::Box box{*row.place, *row.place};
    for (const Section& section : row.pair ? row.pair->sections : std::vector<Section>())
        for (const double end : {section.from, section.to})
            box.include(placed.study.telecom[*row.telecom].route.at(end));
    box = box.grown(500 + 0.1 * norm(box.high - box.low) + (row.pair ? row.pair->closest.distance : 0));
    try {
        const Polyline corners = placed.plane->to(m_canvas->mapSettings().destinationCrs(), {box.low, box.high});
        m_canvas->setExtent(QgsRectangle(corners[0].x, corners[0].y, corners[1].x, corners[1].y));
        m_canvas->refresh();
        return true;
    } catch (const QgsCsException&) {
        return false;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace earthreturn
