// Earths of which only the spacing is known, against the same earths entered at each of many places.
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr int placements = 12;
constexpr double lineLength = 5500;  // m
constexpr double besideTower = 1700; // m along the line, where it passes 20 m from a tower

/// It comes from afar, runs beside the power line for a kilometre, and leaves again.
const Polyline route{
    {6000, 1720}, {6000, 20}, {7000, 120}, {7000, 120 + lineLength - besideTower - std::hypot(1000, 100)}};

Scene sceneWith(const Polyline& points, Fields fields) {
    Scene scene;
    scene.addPower(alongX(0, 15000),
                   {{"kv", "110"}, {"fault_a", "3000"}, {"tower", "110kV"}, {"earthwire", "GJ-50"}, {"load_a", "400"}});
    for (int x = 0; x <= 15000; x += 300)
        scene.extras.towers.push_back({static_cast<double>(x), 0});
    fields["name"] = "T";
    scene.addTelecom(points, fields);
    if (fields["kind"] == "pipeline")
        scene.addFitting(route.front(), {{"kind", "valve"}});
    return scene;
}

std::map<Effect, double> valuesOf(const Scene& scene) {
    std::map<Effect, double> values;
    for (const PairResult& pair : scene.assessed().pairs)
        for (const Finding& finding : pair.findings)
            if (finding.value)
                values[finding.effect] = *finding.value;
    return values;
}

} // namespace

class SpacedEarthsTest : public QObject {
    Q_OBJECT

private slots:
    void noPlacementOfTheEarthsGivesMore_data() {
        QTest::addColumn<Fields>("fields");
        QTest::addColumn<double>("spacing");
        for (const auto& [resistance, spacing] :
             {std::pair{"10", 500.0}, {"5", 2000.0}, {"0.5", 1800.0}, {"1", 4000.0}, {"2", 6000.0}}) {
            const auto add = [&, ohms = resistance, metres = spacing](const char* name, Fields fields) {
                fields["earth_ohm"] = ohms;
                QTest::addRow("%s, %s ohm every %g m", name, ohms, metres) << fields << metres;
            };
            add("aerial cable", {{"kind", "aerial_cable"}, {"conductor", "aluminium-0.9"}, {"test_v", "2000"}});
            add("armoured cable", {{"kind", "buried_cable"}, {"conductor", "aluminium-steel-0.9"}, {"test_v", "2000"}});
            add("aerial armoured cable", {{"kind", "aerial_cable"}, {"conductor", "aluminium-steel-0.9"}});
            add("pipe", {{"kind", "pipeline"}, {"coating", "polyethylene"}, {"ends", "insulated"}});
        }
    }

    void noPlacementOfTheEarthsGivesMore() {
        QFETCH(Fields, fields);
        QFETCH(double, spacing);
        std::map<Effect, double> worst;
        for (int k = 0; k < placements; ++k) {
            Scene placed = sceneWith(route, fields);
            for (double chainage = std::fmod(besideTower + k * spacing / placements, spacing); chainage < lineLength;
                 chainage += spacing)
                placed.addFitting(Route(route).at(chainage),
                                  {{"kind", "earth"}, {"line", "T"}, {"earth_ohm", fields["earth_ohm"]}});
            for (const auto& [effect, value] : valuesOf(placed))
                worst[effect] = std::max(worst[effect], value);
        }
        fields["earth_km"] = std::to_string(spacing / 1e3);
        const std::map<Effect, double> forwards = valuesOf(sceneWith(route, fields));
        const std::map<Effect, double> backwards = valuesOf(sceneWith({route.rbegin(), route.rend()}, fields));
        for (const auto& [effect, value] : forwards) {
            COMPARE_WITHIN(backwards.at(effect), value, 1e-3);
            // The places between two placements are not tried.
            QVERIFY2(value >= 0.97 * worst.at(effect),
                     qPrintable(QString("%1 %2").arg(nameOf(effectNames, effect)).arg(value / worst.at(effect))));
        }
    }

    void knownEarthsAwayFromTheTowerDoNotMeetItsPotential() {
        const Fields cable{{"kind", "aerial_cable"}, {"conductor", "aluminium-0.9"}, {"earth_ohm", "10"}};
        Fields spaced = cable;
        spaced["earth_km"] = "2";
        const Finding anywhere = sceneWith(route, spaced).finding(Effect::EarthPotential);
        VERIFY_CONTAINS(anywhere.assumed.c_str(), "earths=anywhere");
        COMPARE_WITHIN(*anywhere.value, sceneWith(route, {{"kind", "buried_cable"}}).value(Effect::EarthPotential),
                       1e-3);

        Scene known = sceneWith(route, cable);
        known.addFitting({6000, 1000}, {{"kind", "earth"}, {"earth_ohm", "10"}});
        QVERIFY(known.value(Effect::EarthPotential) < *anywhere.value / 2);
    }

    void anEarthBesideATowerRaisesAPipesFarEnd() {
        Fields pipe{{"kind", "pipeline"}, {"coating", "polyethylene"}, {"ends", "insulated"}, {"earth_ohm", "5"}};
        Scene placed = sceneWith(route, pipe);
        placed.addFitting(route[1], {{"kind", "earth"}, {"earth_ohm", "5"}});
        pipe["earth_km"] = "4.5";
        QVERIFY(sceneWith(route, pipe).finding(Effect::CoatingStress).profile.at(lineLength) >=
                0.995 * placed.finding(Effect::CoatingStress).profile.at(lineLength));
    }

    void anEarthAtASheathsEndReplacesThatEndsOwn() {
        const Fields cable{{"kind", "aerial_cable"}, {"conductor", "aluminium-0.9"}, {"earth_ohm", "1"}};
        Scene surveyed =
            sceneWith(route, {{"kind", "aerial_cable"}, {"conductor", "aluminium-0.9"}, {"earth_ohm", "5"}});
        for (const Point end : {route.front(), route.back()})
            surveyed.addFitting(end, {{"kind", "earth"}, {"earth_ohm", "1"}});
        COMPARE_WITHIN(surveyed.value(Effect::FaultEmf), sceneWith(route, cable).value(Effect::FaultEmf), 1e-4);
    }

    void joinedPipesDoNotDependOnTheirDirections() {
        const Fields pipe{{"kind", "pipeline"}, {"ends", "insulated"}, {"earth_ohm", "2"}, {"earth_km", "1.3"}};
        const auto withBranch = [&](const Polyline& branch) {
            return sceneWith(route, pipe).addTelecom(branch, pipe).highest(Effect::LoadVoltage);
        };
        COMPARE_WITHIN(withBranch({{7000, 300}, {10000, 200}}), withBranch({{10000, 200}, {7000, 300}}), 1e-3);
    }

    void anEarthThatMissesItsCableKeepsItFromPassing() {
        Scene scene = sceneWith(route, {{"kind", "aerial_cable"}, {"conductor", "aluminium-0.9"}});
        QCOMPARE(scene.finding(Effect::LoadEmf).verdict, Verdict::Pass);
        for (const auto& [x, name] : {std::pair{6100.0, "T"}, {6000.0, "misspelt"}}) {
            scene.fittings.clear();
            scene.addFitting({x, 1000}, {{"kind", "earth"}, {"line", name}, {"earth_ohm", "10"}});
            QCOMPARE(scene.finding(Effect::LoadEmf).verdict, Verdict::NotAssessed);
        }
    }
};

QTEST_GUILESS_MAIN(SpacedEarthsTest)
#include "spaced_earths_test.moc"
