#include "core/assessment/reassessment.h"
#include "core/corridor/router.h"
#include "tests/support/random_routes.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const Fields cable{{"kind", "aerial_cable"}, {"balance_db", "80"}};

Polygon rectangle(Point low, Point high) {
    return {{low, {high.x, low.y}, high, {low.x, high.y}, low}};
}

/// Its earth wire screens nothing, and keeps the earth potential at the fixed ends of a route small.
Scene besideOneLine(const char* current = "1000") {
    return Scene().addPower(alongX(-20000, 30000), {{"fault_a", current}, {"earthwire", "LGJ-95/55"}, {"screen", "1"}});
}

RouteRequest requestFor(Point start, Point end) {
    return {{start, end}, recordOf(cable)};
}

RouteResult routesIn(const Scene& scene, const RouteRequest& request) {
    return findRoutes(scene.study(), request, Costs(), {});
}

Standing standingOn(Scene scene, const Polyline& route) {
    return scene.addTelecom(route, cable).assessed(Depth::Verdicts).standing();
}

} // namespace

class CorridorTest : public QObject {
    Q_OBJECT

private slots:
    void matchesTheBestTrapezoid_data() {
        QTest::addColumn<QString>("current");
        for (const char* current : {"500", "1000", "2500"})
            QTest::newRow(current) << current;
    }
    void matchesTheBestTrapezoid() {
        QFETCH(QString, current);
        const Scene scene = besideOneLine(qPrintable(current));
        Study study = scene.study();
        const RouteJudge judge(study);
        double shortest = infinity;
        for (int ramp = 100; ramp < 5000; ramp += 200) {
            const auto trapezoid = [&](double depth) {
                return Route({{0, 100}, {1.0 * ramp, depth}, {10000.0 - ramp, depth}, {10000, 100}});
            };
            double failing = 100;
            double passing = 20000;
            while (passing - failing > 1)
                (judge.assessRoute(trapezoid((failing + passing) / 2), recordOf(cable), nullptr, {}).standing().ratio >
                         1
                     ? failing
                     : passing) = (failing + passing) / 2;
            shortest = std::min(shortest, trapezoid(passing).length());
        }
        const RouteResult result = routesIn(scene, requestFor({0, 100}, {10000, 100}));
        const RouteOption& best = result.options.front();
        qInfo("%.0f m with %zu vertices; trapezoid %.0f m", best.route.length(), best.route.points().size(), shortest);
        QCOMPARE(standingOn(scene, best.route.points()).verdict, Verdict::Pass);
        QVERIFY(best.route.length() <= 1.02 * shortest);
        QVERIFY(best.route.points().size() <= 12);
        const auto direct = std::find_if(result.options.begin(), result.options.end(),
                                         [](const RouteOption& own) { return own.name == "Shortest"; });
        QVERIFY(direct != result.options.end() && direct->route.length() < 10001 && direct->protectionCost > 0.0);
        QVERIFY(!Areas(result.corridor).touchedBy({best.route.at(best.route.length() / 2)}).empty());
        QVERIFY(Areas(result.corridor).touchedBy({{5000, -2500}}).empty());
    }

    void passingRoutesPassAndKeepOut_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 12; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    void passingRoutesPassAndKeepOut() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        Scene scene;
        for (const double y : {-600, 700})
            scene.addPower(wander(random, {-2000, y}, 24, 0.3), {{"fault_a", "1200"}});
        RouteRequest request = requestFor({0, 0}, {9000, uniform(random, -2500, 2500)});
        for (int k = 0; k < 4; ++k) {
            const Point corner{uniform(random, 500, 7000), uniform(random, -2500, 1500)};
            request.terrain.noGo.push_back(
                rectangle(corner, corner + Point{uniform(random, 200, 1500), uniform(random, 200, 1500)}));
        }
        const RouteResult result = routesIn(scene, request);
        QCOMPARE(result.options.front().overall().verdict, Verdict::Pass);
        for (const RouteOption& option : result.options) {
            const Assessment check = Scene(scene).addTelecom(option.route.points(), cable).assessed();
            QCOMPARE(check.standing().verdict, option.standing.verdict);
            QVERIFY(Areas(request.terrain.noGo).touchedBy(option.route.points()).empty());
            for (const PairResult& pair : check.pairs)
                for (const Crossing& crossing : pair.crossings)
                    QVERIFY(crossing.angle >= 44.8);
        }
    }

    void aPowerRouteKeepsAwayFromATelecomLine() {
        Scene scene;
        scene.addTelecom(alongX(0, 10000), cable);
        const Fields power{{"fault_a", "1000"}};
        const RouteResult result = routesIn(scene, {{{0, 200}, {10000, 200}}, recordOf(power)});
        const double ratio = scene.addPower(result.options.front().route.points(), power).assessed().standing().ratio;
        QVERIFY2(ratio > 0.9 && ratio <= 1, qPrintable(QString::number(ratio)));
    }

    void aHarmlessRouteTakesTheShortestWayRound() {
        RouteRequest request = requestFor({0, 3000}, {8000, 3000});
        request.terrain.noGo = {rectangle({3000, 1000}, {5000, 4000})};
        const RouteResult result = routesIn(besideOneLine("100"), request);
        QCOMPARE(result.options.size(), 1U);
        COMPARE_WITHIN(result.options[0].route.length(), 2000 + 2 * std::hypot(3000, 1000), 3e-3);
    }

    void waypointsLandAndRoadsCount() {
        const Scene scene = besideOneLine("100");
        RouteRequest request = requestFor({0, 3000}, {8000, 3000});
        request.stops.insert(request.stops.begin() + 1, {4000, 6000});
        COMPARE_WITHIN(routesIn(scene, request).options[0].route.length(), 10000, 1e-6);

        request = requestFor({0, 3000}, {8000, 3000});
        request.terrain.landFactor = [](Point point) { return point.y < 4000 ? 2 : 1; };
        // Snell's law: into the cheap land at 30° from the normal.
        COMPARE_WITHIN(routesIn(scene, request).options[0].buildCost, 0.04 * (8000 + 2000 * std::sqrt(3)) + 1, 0.02);

        request = requestFor({0, 3000}, {8000, 3000});
        request.terrain.network = {{{0, 3000}, {0, 5500}}, {{-500, 5000}, {8500, 5000}}, {{8000, 5500}, {8000, 3000}}};
        COMPARE_WITHIN(routesIn(scene, request).options[0].route.length(), 12000, 1e-3);
    }

    void impossibleRequestsSayWhy() {
        RouteRequest request = requestFor({0, 100}, {10000, 100});
        request.terrain.noGo = {rectangle({-100, 0}, {100, 200})};
        VERIFY_CONTAINS(refusalOf([&] { routesIn(besideOneLine(), request); }), "The start lies inside a no-go area");
        request.terrain.noGo = {{rectangle({-500, -500}, {500, 500})[0], rectangle({-400, -400}, {400, 400})[0]}};
        VERIFY_CONTAINS(refusalOf([&] { routesIn(besideOneLine(), request); }), "cannot be joined");
        request.terrain.noGo = {rectangle({-9000, 300}, {19000, 9000}), rectangle({-9000, -9000}, {19000, -300})};
        const RouteResult hemmedIn = routesIn(besideOneLine(), request);
        VERIFY_CONTAINS(joined(hemmedIn.warnings, " ").c_str(), "No route was found that meets every limit");
        QCOMPARE(hemmedIn.options[0].standing.verdict, Verdict::Fail);
        request = requestFor({0, 3000}, {8000, 3000});
        request.cell = 0.1;
        VERIFY_CONTAINS(routesIn(besideOneLine("100"), request).warnings.at(0).c_str(), "the limit is 1000000");
    }

    void anUpdateEqualsAFreshAssessment() {
        std::mt19937 random(5);
        Scene scene;
        for (int k = 0; k < 3; ++k)
            scene.addPower(wander(random, {0, 900.0 * k}, 9, 0.3))
                .addTelecom(wander(random, {300, 900.0 * k + 200}, 9, 0.3));
        const Study before = scene.study();
        scene.power[1].attributes = recordOf({{"fault_a", "123"}});
        scene.telecom[2].parts[0][4].y += 300;
        scene.telecom.erase(scene.telecom.begin());
        const auto ratiosOf = [](const Assessment& assessment) {
            std::vector<double> ratios;
            for (const auto& sources : assessment.byTelecom(2))
                for (const std::vector<Finding>* findings : sources)
                    for (const Finding& finding : *findings)
                        ratios.push_back(*finding.ratio);
            return ratios;
        };
        QCOMPARE(ratiosOf(reassess(before, assess(before, Depth::Full, {}), scene.study(), {2}, {}, {}).assessment),
                 ratiosOf(scene.assessed()));
    }
};

QTEST_GUILESS_MAIN(CorridorTest)
#include "corridor_test.moc"
