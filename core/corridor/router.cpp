#include "core/corridor/router.h"

#include "core/corridor/price_search.h"

namespace earthreturn {
namespace {

constexpr double usualNodes = 25'000;
constexpr double mostNodes = 1'000'000; // about 150 bytes each
constexpr double longestRoute = 1000e3; // m
constexpr std::size_t mostAlternatives = 4;

Box searchArea(const RouteRequest& request) {
    const Box stops = boxOf(request.stops);
    const double span = norm(stops.high - stops.low);
    if (span > longestRoute)
        throw InputError(message("The stops lie %1 km apart; the limit is %2 km. Check their CRS, or search in parts.",
                                 span / 1e3, longestRoute / 1e3));
    return stops.grown(request.margin.value_or(std::max(3000.0, 0.35 * span)));
}

Grid gridOver(const Box& area, double cell) {
    const Point size = area.high - area.low;
    return {area.low, cell, 2 + static_cast<int>(size.x / cell), 2 + static_cast<int>(size.y / cell)};
}

void checkStops(const Polyline& stops, const Terrain& terrain) {
    for (std::size_t k = 0; k < stops.size(); ++k) {
        const std::string stop = k == 0                  ? message("The start")
                                 : k + 1 == stops.size() ? message("The end")
                                                         : message("Waypoint %1", k);
        if (terrain.isBlocked({stops[k]}))
            throw InputError(
                message("%1 lies inside a no-go area, or within %2 m of one. Move it out.", stop, noGoClearance));
        if (k > 0 && norm(stops[k] - stops[k - 1]) < 1)
            throw InputError(message("%1 lies on the stop before it. Move or remove it.", stop));
    }
}

/// The farthest that either route strays from the other.
double differenceBetween(const Route& a, const Route& b) {
    double farthest = 0;
    for (int k = 1; k < 50; ++k)
        farthest = std::max({farthest, a.nearest(b.at(b.length() * k / 50)).distance(),
                             b.nearest(a.at(a.length() * k / 50)).distance()});
    return farthest;
}

std::vector<RouteOption> alternativesAmong(const std::vector<Attempt>& attempts, const Study& study,
                                           const RouteRequest& request) {
    const auto order = [](const Attempt& own) {
        return std::tuple(!own.keepsRules, !own.passes(), own.passes() ? own.buildCost : own.standing.ratio);
    };
    const Attempt& best = *std::min_element(attempts.begin(), attempts.end(),
                                            [&](const Attempt& a, const Attempt& b) { return order(a) < order(b); });
    const auto optionOf = [&](const Attempt& own, const std::string& name) {
        return RouteOption{name, Route(pointsOf(own.path), study.plane), request.attributes};
    };
    std::vector<RouteOption> options{optionOf(
        best, best.passes() ? (best.hasDucts ? message("Cheapest with ducts") : message("Cheapest within the limits"))
                            : message("Least induction found"))};
    if (&best == attempts.data())
        return options;
    const bool plain = !request.terrain.landFactor && request.terrain.network.empty();
    options.push_back(optionOf(attempts.front(), plain ? message("Shortest") : message("Cheapest to build")));
    const double enough =
        std::max(0.01 * options[0].route.length(), 0.25 * differenceBetween(options[0].route, options[1].route));
    for (const Attempt& own : attempts) {
        RouteOption option = optionOf(own, message("Compromise"));
        const auto differs = [&](const RouteOption& other) {
            return differenceBetween(option.route, other.route) > enough;
        };
        if (options.size() < mostAlternatives && own.keepsRules && own.buildCost < best.buildCost &&
            own.standing.ratio < attempts.front().standing.ratio &&
            std::all_of(options.begin(), options.end(), differs))
            options.push_back(std::move(option));
    }
    return options;
}

} // namespace

RouteResult findRoutes(const Study& study, const RouteRequest& request, const Costs& costs, const Progress& progress) {
    const RouteJudge judge(study);
    const Box area = searchArea(request);
    const Terrain terrain(request.terrain, judge.otherRoutes(), area.grown(0.05 * norm(area.high - area.low)));
    checkStops(request.stops, terrain);
    RouteResult result;
    const double surface = (area.high.x - area.low.x) * (area.high.y - area.low.y);
    const double finest = std::sqrt(surface / mostNodes);
    if (request.cell && *request.cell < finest)
        result.warnings.push_back(
            message("Cells of %1 m over %2 km² would be %3 nodes; the limit is %4. Cells of %5 m are used.",
                    *request.cell, surface / 1e6, surface / square(*request.cell), mostNodes, finest));
    const double usual = std::sqrt(surface / usualNodes);
    const Progress quiet{{}, progress.cancelled, progress.threads};
    const std::optional<double> ductPrice = costs.allows(MeasureKind::InsulatingDuct)
                                                ? std::optional(costs.unitPrice(MeasureKind::InsulatingDuct) / 1e3)
                                                : std::nullopt;
    // A gap between no-go areas may be narrower than the usual cell.
    for (const double cell :
         request.cell ? std::vector{std::max(*request.cell, finest)} : std::vector{usual, usual / 4}) {
        const Grid grid = gridOver(area, cell);
        const SearchGraph graph(grid, terrain, request.stops, quiet);
        CostField field(grid, request.terrain);
        const std::vector<Attempt> attempts =
            PriceSearch(study, request.attributes, grid, terrain, graph, field, ductPrice, progress.part(0, 0.8)).run();
        if (attempts.empty())
            continue;
        result.options = alternativesAmong(attempts, study, request);
        parallelFor(result.options.size(), progress.part(0.8, 1), [&](std::size_t k) {
            judge.price(result.options[k], terrain, costs, request.design, progress.nested());
        });
        const Standing least =
            std::min_element(result.options.begin(), result.options.end(), [](const auto& a, const auto& b) {
                return a.standing.ratio < b.standing.ratio;
            })->standing;
        const std::string steered = result.options.front().name;
        rank(result.options);
        const RouteOption& best = result.options.front();
        if (best.name != steered) // the prices lead to another route
            field.clearPull();
        result.corridor = graph.corridor(field, request.corridorShare * best.buildCost, best.route.points(), quiet);
        if (!result.options.front().faults.empty())
            result.warnings.push_back(result.options.front().faults.front());
        if (best.standing.verdict == Verdict::Fail && steered == message("Cheapest with ducts"))
            result.warnings.push_back(
                message("No route meets every limit unprotected. One does with ducts where it comes near the power "
                        "lines. The routes are ranked with their protection."));
        else if (best.standing.verdict == Verdict::Fail)
            result.warnings.push_back(message("No route was found that meets every limit. The best one reaches %1 "
                                              "times the limit on %2. The routes are ranked with their protection.",
                                              least.ratio,
                                              nameOf(effectNames, least.effect.value_or(Effect::FaultEmf))));
        return result;
    }
    throw InputError(message("The stops cannot be joined: no-go areas or the least crossing angle close every way. "
                             "Open a gap, raise SEARCH_MARGIN, or lower CELL_SIZE."));
}

} // namespace earthreturn
