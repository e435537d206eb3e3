#include "processing/plans/plan_tables.h"

#include "core/base/sorting.h"
#include "core/geometry/route.h"
#include "processing/plans/sheets.h"

namespace earthreturn {
namespace {

constexpr double tickPixels = 4;
constexpr double leastTickSpacing = 55;      // pixels
constexpr double leastDimensionSpacing = 16; // pixels

struct PlanMark {
    const LineResult* line;
    std::string kind;
    std::string label;
    Polyline points;
};

void addChainages(const LineResult& line, double metresPerPixel, std::vector<PlanMark>& marks) {
    const double step = roundStep(leastTickSpacing * metresPerPixel);
    for (const RowView& part : line.parts) {
        if (pointsIn(part).empty())
            continue;
        const Route route(pointsIn(part));
        const double length = 1e3 * part.number("length_km"); // on the ground, which the CRS scales a little
        for (int k = 0; k * step <= length; ++k) {
            const double chainage = k * step * route.length() / length;
            const Point along = route.at(chainage + 1) - route.at(chainage - 1);
            const Point across = tickPixels * metresPerPixel / std::max(norm(along), 1e-9) * Point{-along.y, along.x};
            marks.push_back({&line,
                             "chainage",
                             "km " + formatNumber(k * step / 1e3),
                             {route.at(chainage) - across, route.at(chainage) + across}});
        }
    }
}

/// Those of the governing pair, and elsewhere those of the nearest other power line that fails.
std::vector<std::pair<RowView, RowView>> sectionsToDraw(const LineResult& line, const Digest& digest) {
    std::vector<std::pair<RowView, RowView>> all; // with a finding of their pair
    const auto addOf = [&](const Selection& findings) {
        for (const RowView& finding : findings)
            for (const RowView& section : digest.ofPair("sections", finding))
                if (pointsIn(section).size() > 1)
                    all.emplace_back(section, finding);
    };
    addOf(line.cases.first(1));
    const auto governing = std::ssize(all);
    addOf(line.findings.where("verdict", "fail").distinct({"pair"}));
    sortStably(all.begin() + governing, all.end(),
               [](const auto& a, const auto& b) { return a.first.number("a_eq_m") < b.first.number("a_eq_m"); });
    std::vector<std::pair<RowView, RowView>> drawn(all.begin(), all.begin() + governing);
    for (auto next = all.begin() + governing; next != all.end(); ++next) {
        const auto overlaps = [from = next->first.number("from_km"),
                               to = next->first.number("to_km")](const auto& own) {
            return std::min(to, own.first.number("to_km")) - std::max(from, own.first.number("from_km")) >
                   0.2 * (to - from);
        };
        if (std::none_of(drawn.begin(), drawn.end(), overlaps))
            drawn.push_back(*next);
    }
    return drawn;
}

void addSections(const LineResult& line, const Digest& digest, double metresPerPixel, std::vector<PlanMark>& marks) {
    std::map<const ResultTable::Row*, Route> routes;
    Polyline dimensioned;
    // The strips of the sections are at right angles to a span, so the nearest foot is mostly theirs.
    const auto addDimension = [&](Point place, double separation, const RowView& finding) {
        const auto isCrowded = [&](Point other) {
            return norm(other - place) < leastDimensionSpacing * metresPerPixel;
        };
        for (const RowView& power : digest.powerOf(finding)) {
            const Route& route = routes.contains(power.row)
                                     ? routes.at(power.row)
                                     : routes.emplace(power.row, Route(pointsIn(power))).first->second;
            const Foot foot = route.nearest(place);
            if (std::abs(foot.distance() - separation) > 0.02 * separation + 1 ||
                std::any_of(dimensioned.begin(), dimensioned.end(), isCrowded))
                continue;
            dimensioned.push_back(place);
            marks.push_back(
                {&line, "separation", formatNumber(std::round(separation)) + " m", {place, route.at(foot.chainage)}});
        }
    };
    const auto sections = sectionsToDraw(line, digest);
    for (const auto& [section, finding] : sections) {
        const Polyline& points = pointsIn(section);
        marks.push_back({&line, section.text("kind"), {}, points});
        if (section.text("kind") == "crossing")
            continue;
        for (const auto& [place, field] : {std::pair{points.front(), "a1_m"}, {points.back(), "a2_m"}})
            if (section.text("kind") == "parallel" || section.number(field) > 3 * metresPerPixel)
                addDimension(place, section.number(field), finding);
    }
}

} // namespace

std::array<ResultTable, 2> planTables(const Digest& digest) {
    struct Frame {
        const LineResult* line;
        View view;
        std::size_t number;
        std::size_t count;
    };
    std::vector<Frame> sheets;
    std::vector<PlanMark> marks;
    for (const LineResult& line : digest.lines) {
        const std::vector<View> views = sheetsOf(line, digest);
        if (views.empty())
            continue;
        for (std::size_t k = 0; line.hasChapter && k < views.size(); ++k)
            sheets.push_back({&line, views[k], k + 1, views.size()});
        addSections(line, digest, views.front().metresPerPixel(), marks);
        addChainages(line, views.front().metresPerPixel(), marks);
    }
    std::array tables{TableOf<Frame>("plan_sheets")
                          .shape(Shape::Area,
                                 [](const Frame& sheet) {
                                     const auto [low, high] = sheet.view.box();
                                     return geometryOf(Polyline{low, {high.x, low.y}, high, {low.x, high.y}, low});
                                 })
                          .field("telecom", [](const Frame& sheet) { return sheet.line->name; })
                          .field("number", &Frame::number)
                          .field("sheets", &Frame::count)
                          .field("scale", [](const Frame& sheet) { return std::llround(sheet.view.scale); })
                          .field("telecom_id", [](const Frame& sheet) { return sheet.line->id; })
                          .filledWith(sheets),
                      TableOf<PlanMark>("plan_marks")
                          .shape(Shape::Line, [](const PlanMark& mark) { return geometryOf(mark.points); })
                          .field("telecom", [](const PlanMark& mark) { return mark.line->name; })
                          .field("kind", &PlanMark::kind)
                          .field("label", &PlanMark::label)
                          .field("telecom_id", [](const PlanMark& mark) { return mark.line->id; })
                          .filledWith(marks)};
    for (ResultTable& table : tables)
        table.crs = digest.tables.at("power").crs;
    return tables;
}

} // namespace earthreturn
