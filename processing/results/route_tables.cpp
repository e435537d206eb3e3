#include "processing/results/route_tables.h"

#include "processing/results/protection_tables.h"

namespace earthreturn {
namespace {

/// A longer leg, drawn straight in degrees, would stray metres from its place.
Polyline withShortLegs(const Polyline& points) {
    constexpr double longestLeg = 8000; // m
    Polyline result{points.front()};
    for (std::size_t k = 1; k < points.size(); ++k) {
        const int pieces = 1 + static_cast<int>(norm(points[k] - points[k - 1]) / longestLeg);
        for (int piece = 1; piece <= pieces; ++piece)
            result.push_back(between(points[k - 1], points[k], static_cast<double>(piece) / pieces));
    }
    return result;
}

} // namespace

ResultTable routesTable(const std::vector<RouteOption>& options) {
    using Row = const RouteOption&;
    return TableOf<RouteOption>("routes")
        .shape(Shape::Line, [](Row row) { return geometryOf(withShortLegs(row.route.points())); })
        .field("rank", [&](Row row) { return &row - options.data() + 1; })
        .field("name", &RouteOption::name)
        .field("length_km", [](Row row) { return row.route.length() / 1e3; })
        .field("cost", [](Row row) { return row.protectionCost ? std::optional(row.cost()) : std::nullopt; })
        .field("build_cost", &RouteOption::buildCost)
        .field("prot_cost", &RouteOption::protectionCost)
        .field("ratio", [](Row row) { return row.standing.ratio; })
        .field("effect", [](Row row) { return row.standing.effect ? nameOf(effectNames, *row.standing.effect) : ""; })
        .field("verdict", [](Row row) { return nameOf(verdictNames, row.overall().verdict); })
        .field("loss_np", &RouteOption::loss)
        .field("budget_np", &RouteOption::budget)
        .field("detail", [](Row row) { return summaryOf(row.measures); })
        .field("assumed", &RouteOption::assumed)
        .field("note", [](Row row) { return trimmed(joined(row.faults, "\n") + "\n" + joined(row.notes, "\n")); })
        .filledWith(options);
}

ResultTable corridorTable(const std::vector<Polygon>& corridor, double share) {
    return TableOf<Outline>("corridor")
        .shape(Shape::Area, std::identity())
        .field("margin_pct", [&](const Outline&) { return 100 * share; })
        .filledWith({corridor});
}

} // namespace earthreturn
