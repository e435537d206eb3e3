#include "processing/plans/draughtsman.h"

#include "core/geometry/route.h"
#include "core/protection/measure.h"

#include <qgsclipper.h>

namespace earthreturn {
namespace {

constexpr std::size_t mostNamedLines = 14;
constexpr double leastStep = 0.4; // pixels between the points that are drawn

QPolygonF thinned(const Polyline& points, const View& view) {
    QPolygonF kept;
    for (const Point& point : points)
        if (const QPointF place = view.placeOf(point);
            kept.isEmpty() || &point == &points.back() || (place - kept.back()).manhattanLength() > leastStep)
            kept << place;
    return kept;
}

/// Adds the parts of a line that lie in the view, and returns places along them for a label, from the middle on.
std::vector<QPointF> addLine(SitePlan& plan, SitePlan::Ink ink, const Polyline& points) {
    const QPolygonF line = thinned(points, plan.view);
    const Box frame{{0, 0}, {1.0 * plan.view.size.width(), 1.0 * plan.view.size.height()}};
    std::vector<QPointF> anchors;
    bool isInside = false;
    for (int k = 1; k < line.size(); ++k) {
        const bool wasInside = std::exchange(
            isInside, boxOf({{line[k - 1].x(), line[k - 1].y()}, {line[k].x(), line[k].y()}}).meets(frame.grown(5)));
        if (!isInside)
            continue;
        if (!wasInside)
            plan.shapes[ink].push_back(QPolygonF() << line[k - 1]);
        plan.shapes[ink].back() << line[k];
        const QLineF segment(line[k - 1], line[k]);
        const int count = 1 + static_cast<int>(std::min(segment.length(), 2e4) / 25);
        for (int part = 0; part < count; ++part)
            if (const QPointF place = segment.pointAt((part + 0.5) / count);
                frame.meets({{place.x(), place.y()}, {place.x(), place.y()}}) &&
                (anchors.empty() || (place - anchors.back()).manhattanLength() > 20))
                anchors.push_back(place);
    }
    std::rotate(anchors.begin(), anchors.begin() + std::ssize(anchors) / 2, anchors.end());
    return anchors;
}

void addZone(SitePlan& plan, const RowView& zone) {
    using enum SitePlan::Ink;
    const std::string kind = zone.text("kind");
    for (const Polygon& polygon : zone.row->geometry) {
        for (const Polyline& points : polygon) {
            QPolygonF ring = thinned(points, plan.view);
            QgsClipper::trimPolygon(ring, QgsRectangle(QRectF({}, QSizeF(plan.view.size))));
            if (ring.size() > 3)
                plan.shapes[kind == "hazard"     ? HazardZone
                            : kind == "noise"    ? NoiseZone
                            : kind == "pipeline" ? PipelineZone
                                                 : PotentialZone]
                    .push_back(ring);
        }
    }
}

QPointF addMarker(SitePlan& plan, SitePlan::Ink ink, Point point) {
    plan.shapes[ink].push_back(QPolygonF() << plan.view.placeOf(point));
    return plan.view.placeOf(point);
}

SitePlan::Ink inkOf(const std::string& verdict) {
    return verdict == "fail"   ? SitePlan::Ink::Failing
           : verdict == "pass" ? SitePlan::Ink::Passing
           : verdict == "open" ? SitePlan::Ink::Open
                               : SitePlan::Ink::Unassessed;
}

Selection ofLine(const Selection& rows, const LineResult& line) {
    return rows.where("telecom_id", line.id).where("telecom", line.name);
}

} // namespace

Draughtsman::Draughtsman(const Digest& digest) : m_digest(digest) {
    for (const char* table : {"power", "telecom", "routes", "zones", "stretches", "crossings", "measures",
                              "measure_extents", "plan_marks", "fittings"}) {
        auto& boxed = m_boxed[table];
        for (const RowView& row : Selection(digest.tables, table)) {
            Box& box = boxed.emplace_back(Box(), row).first;
            for (const Polygon& polygon : row.row->geometry)
                for (const Point point : polygon.front())
                    box.include(point);
        }
    }
}

Selection Draughtsman::rowsIn(const char* table, const View& view) const {
    Selection rows;
    const Box frame = view.box();
    for (const auto& [box, row] : m_boxed.at(table))
        if (box.meets(frame))
            rows.push_back(row);
    return rows;
}

/// The power lines of the findings in `first` are the first to be named.
void Draughtsman::addSources(SitePlan& plan, const Selection& first) const {
    using enum SitePlan::Ink;
    std::map<const ResultTable::Row*, std::vector<QPointF>> anchors;
    const Selection shown = rowsIn("power", plan.view);
    for (const RowView& line : shown)
        anchors[line.row] = addLine(plan,
                                    line.text("system") == "railway" ? Railway
                                    : line.number("height_m") < 0    ? PowerCable
                                                                     : Power,
                                    pointsIn(line));
    Selection named;
    for (const RowView& finding : first)
        named.insert(named.end(), m_digest.powerOf(finding).begin(), m_digest.powerOf(finding).end());
    if (shown.size() <= mostNamedLines)
        named.insert(named.end(), shown.begin(), shown.end());
    for (const RowView& line : named.where([&](const RowView& row) { return !anchors[row.row].empty(); })
                                   .distinct({"name"})
                                   .first(mostNamedLines))
        plan.labels.push_back({qs(line.text("name")), anchors[line.row], Power});
}

/// Those on the line and on power lines. Those that stand at one place share a label.
void Draughtsman::addMeasuresTo(SitePlan& plan, const LineResult& line) const {
    const auto isShown = [&](const RowView& row) {
        return isOnPower(named<MeasureKind>(measureNames, row.text("measure")).value_or(MeasureKind::Arrester)) ||
               !line.measures.like(row, {"number"}).empty();
    };
    for (const RowView& extent : rowsIn("measure_extents", plan.view).where(isShown))
        addLine(plan, SitePlan::Ink::Extent, pointsIn(extent));
    for (const RowView& measure : rowsIn("measures", plan.view).where(isShown)) {
        const QPointF place = addMarker(plan, SitePlan::Ink::Measure, pointsIn(measure).front());
        const QString name = "M" + QString::number(std::llround(measure.number("number")));
        const auto shared = std::find_if(plan.labels.begin(), plan.labels.end(), [&](const SitePlan::Label& label) {
            return label.ink == SitePlan::Ink::Measure && (label.anchors[0] - place).manhattanLength() < 5 &&
                   label.text.size() < 18;
        });
        if (shared == plan.labels.end())
            plan.labels.push_back({name, {place}, SitePlan::Ink::Measure});
        else
            shared->text += ", " + name;
    }
}

void Draughtsman::addFaults(SitePlan& plan, const LineResult& line) const {
    for (const RowView& finding : line.cases) {
        const Selection& power = m_digest.powerOf(finding);
        if (!finding.has("fault_km") || power.size() != 1)
            continue;
        const Route route(pointsIn(power[0]));
        if (const Point place = route.at(route.length() * finding.number("fault_km") / power[0].number("length_km"));
            plan.view.box().meets({place, place}))
            addMarker(plan, SitePlan::Ink::Fault, place);
    }
}

std::optional<SitePlan> Draughtsman::overview() const {
    const bool isSmall = m_digest.lines.size() <= mostNamedLines;
    Box box;
    for (const char* table : {"telecom", "routes"}) {
        for (const auto& entry : m_boxed.at(table)) {
            if (entry.first.low.x > entry.first.high.x)
                continue;
            box.include(entry.first.low);
            box.include(entry.first.high);
        }
    }
    if (box.low.x > box.high.x)
        return std::nullopt;
    SitePlan plan{viewOf(box, isSmall ? 540 : 860)};
    Selection failing;
    for (const LineResult& line : m_digest.lines) {
        for (const RowView& part : line.parts)
            plan.labels.push_back({QString::number(line.number) + (isSmall ? " " + qs(line.name) : QString()),
                                   addLine(plan, inkOf(line.verdict), pointsIn(part)), inkOf(line.verdict)});
        if (isSmall)
            failing.insert(failing.end(), line.cases.begin(), line.cases.end());
    }
    for (const RowView& route : rowsIn("routes", plan.view))
        plan.labels.push_back({"R" + QString::number(std::llround(route.number("rank"))),
                               addLine(plan, SitePlan::Ink::Route, pointsIn(route)), SitePlan::Ink::Route});
    addSources(plan, failing);
    return plan;
}

SitePlan Draughtsman::sheet(const LineResult& line, const View& view) const {
    using enum SitePlan::Ink;
    SitePlan plan{view};
    const bool isPipeline = !line.parts.where("kind", "pipeline").empty();
    for (const RowView& zone : rowsIn("zones", view))
        if ((zone.text("kind") == "pipeline") == isPipeline)
            addZone(plan, zone);
    for (const RowView& fitting : rowsIn("fittings", view).where("line_id", line.id))
        addMarker(plan, Fitting, pointsIn(fitting).front());
    for (const RowView& other : rowsIn("telecom", view))
        addLine(plan,
                other["telecom_id"] != Cell(line.id) || other.text("name") != line.name ? OtherTelecom
                                                                                        : inkOf(line.verdict),
                pointsIn(other));
    if (const Selection graded = ofLine(rowsIn("stretches", view), line); line.fails() && !graded.empty()) {
        plan.shapes.erase(Failing); // the stretches say where
        for (const RowView& stretch : graded)
            addLine(plan, inkOf(stretch.text("verdict")), pointsIn(stretch));
    }
    addMeasuresTo(plan, line);
    addFaults(plan, line);
    for (const RowView& crossing : ofLine(rowsIn("crossings", view), line))
        plan.labels.push_back({QString::number(qRound(crossing.number("angle_deg"))) + "°",
                               {addMarker(plan, Crossing, pointsIn(crossing).front())},
                               Crossing});
    const std::map<std::string, SitePlan::Ink> inks{{"parallel", Parallel},
                                                    {"oblique", Oblique},
                                                    {"crossing", CrossingSection},
                                                    {"separation", Separation},
                                                    {"chainage", Chainage}};
    for (const RowView& mark : ofLine(rowsIn("plan_marks", view), line)) {
        const SitePlan::Ink ink = inks.at(mark.text("kind"));
        std::vector<QPointF> anchors = addLine(plan, ink, pointsIn(mark));
        if (ink < Separation)
            continue;
        anchors.insert(anchors.end(), {view.placeOf(pointsIn(mark).back()), view.placeOf(pointsIn(mark).front())});
        plan.labels.push_back({qs(mark.text("label")), anchors, ink});
    }
    Selection causes = line.cases;
    for (const RowView& finding : line.causes())
        causes.push_back(finding);
    addSources(plan, causes);
    return plan;
}

} // namespace earthreturn
