#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// A copy of one folder of tests/cases/protection.
struct Case : BareWorkspace {
    explicit Case(const QString& name) {
        execute("cp", {"-r", SOURCE_FOLDER "/tests/cases/protection/" + name + "/.", "."});
    }

    Outcome on(const QString& algorithm, const QStringList& more) const {
        return run(algorithm, QStringList{"POWER=power.geojson", "TELECOM=telecom.geojson", "RESISTIVITY=100",
                                          "FINDINGS=out.gpkg"} +
                                  more);
    }
    Outcome protect() const { return on("protect", {"MEASURES=plan.gpkg"}); }
    /// With arresters at these kilometres, all with one earth resistance.
    Outcome assessArresters(const std::vector<double>& places, double resistance, const QStringList& more = {}) const {
        QString table = "measure,line,from_km,value\n";
        for (const double place : places)
            table += QString("arrester,T,%1,%2\n").arg(place).arg(resistance);
        return on("assess", more + QStringList{"MEASURES=" + write("own.csv", table.toUtf8())});
    }
    [[nodiscard]] QVariantMap finding(const QString& effect) const {
        return where(rows("out.gpkg"), "effect", effect).value(0);
    }
};

} // namespace

class DesignTest : public QObject {
    Q_OBJECT
private slots:
    void anArrestersEarthMeetsTheEarthPotential() {
        const Case space("arresters-inside-earth-potential");
        QCOMPARE(space.assessArresters({0.5, 2, 3.5}, 4).result("VERDICT"), "fail");
        COMPARE_WITHIN(space.finding("earth_potential")["value"].toDouble(), 100 * 10000 / (2 * pi * 40), 0.01);
        QCOMPARE(space.on("protect", {"MEASURES=plan.gpkg", "EXCLUDE=earth_wire"}).result("VERDICT"), "pass");
        // Without an earth wire, even an earth at mid-span would rise to 1,025 V, so the plan can have none.
        for (const QVariantMap& measure : space.rows("plan.gpkg"))
            QVERIFY(measure["measure"] == "metal_free_cable" || measure["withstand"].toDouble() > 0);
        QCOMPARE(space.on("assess", {"MEASURES=plan.gpkg", "TOWERS=towers.geojson"}).result("VERDICT"), "pass");
    }

    void eightCircuitsAreSixteenWires() {
        const Case space("arrester-plan-counts-two-wires");
        QCOMPARE(space.assessArresters({0, 8.0 / 3, 16.0 / 3, 8}, 4).result("VERDICT"), "fail");
        COMPARE_WITHIN(space.finding("fault_voltage")["value"].toDouble(), 1207, 0.01);
        QCOMPARE(space.protect().result("VERDICT"), "pass");
        for (const QVariantMap& arrester : where(space.rows("plan.gpkg"), "measure", "arrester"))
            VERIFY_CONTAINS(arrester["detail"].toString(), "each of 16 wires");
    }

    void aTubesCurrentIsJudged() {
        const Case space("arrester-current-unchecked");
        space.assessArresters({0, 1.6, 3.2, 4.8, 6.4, 8}, 1.5);
        COMPARE_WITHIN(space.finding("arrester_current")["value"].toDouble(), 139, 0.02);
        QCOMPARE(space.finding("arrester_current")["verdict"], "fail");
        QCOMPARE(space.protect().result("VERDICT"), "pass");
        for (const QVariantMap& measure : space.rows("plan.gpkg")) {
            QVERIFY(measure["tube_a"].toDouble() <= measure["rated_a"].toDouble());
            VERIFY_CONTAINS(measure["without"].toString(), "is allowed");
        }
    }

    void anIdleArresterEarnsNothing() {
        const Case space("one-idle-arrester-passes");
        QCOMPARE(space.assessArresters({0}, 30).result("VERDICT"), "fail");
        COMPARE_WITHIN(space.finding("fault_emf")["ratio"].toDouble(), 984.0 / 430, 0.01);
        QCOMPARE(space.protect().result("VERDICT"), "pass");
        for (const QVariantMap& arrester : where(space.rows("plan.gpkg"), "measure", "arrester"))
            QVERIFY(arrester["tube_a"].toDouble() > 0);
    }

    /// The four arresters of arresters.csv hold the voltage, but carry over 100 A in each tube.
    void earthedEndsNeedNoNewCable() {
        const Case space("protect-cost-earthed-ends");
        space.on("assess", {"MEASURES=arresters.csv"});
        COMPARE_WITHIN(space.finding("fault_voltage")["value"].toDouble(), 346, 0.01);
        QCOMPARE(space.finding("arrester_current")["verdict"], "fail");
        const Outcome outcome = space.protect();
        QCOMPARE(outcome.result("VERDICT"), "pass");
        QVERIFY(outcome.result("COST").toDouble() <= 225); // nine transformers
        QVERIFY(!outcome.output.contains("EFFORT") && !outcome.output.contains("MAX_LINES"));
    }

    void aBuriedCrossingGetsItsDuct() {
        const Case space("route-gives-up");
        space.run("route",
                  {"POWER=power.geojson", "START=113.97834569,34.02253633", "END=114.02164287,33.97745977",
                   "NEW_LINE=kind=buried_cable", "RESISTIVITY=100", "ROUTES=routes.gpkg", "CORRIDOR=routes.gpkg"});
        const QVariantMap best = where(space.rows("routes.gpkg", "routes"), "name", "Cheapest with ducts").value(0);
        QCOMPARE(best["detail"], "1 × insulating_duct");
        COMPARE_WITHIN(best["length_km"].toDouble(), 6.9, 0.03);
        VERIFY_CONTAINS(
            space
                .execute("ogrinfo",
                         {"routes.gpkg", "-sql",
                          "select ST_Covers(c.geom, r.geom) as covers from corridor c, routes r where rank = 1"})
                .output,
            "= 1");
    }

    void theSampleGoesFromFailToPass() {
        const BareWorkspace space;
        QCOMPARE(space.run("protect", sampleInputs() << "MEASURES=measures.gpkg").result("VERDICT"), "pass");
        const QStringList recheck = sampleInputs() << "MEASURES=measures.gpkg";
        QCOMPARE(space.run("assess", recheck).result("VERDICT"), "pass");
        space.execute("ogrinfo", {"measures.gpkg", "-sql", "delete from measures where number = 1"});
        QCOMPARE(space.run("assess", recheck).result("VERDICT"), "fail");
    }

    void aMovedMeasureCountsWhereItLies() {
        const BareWorkspace space;
        const QStringList lines{"POWER=" +
                                    space.writeLayer("power", {{lineWkt(alongX(-9000, 9000)),
                                                                {{"fault_a", 1000}, {"psopho_a", 0}, {"form_u", 0}}}}),
                                "TELECOM=" + space.writeLayer("telecom", {{lineWkt(alongX(-2500, 2500, 100)), {}}}),
                                "MEASURES=measures.geojson"};
        const auto placeAt = [&](Point place) {
            space.writeLayer("measures", {{"POINT(" + pointText(place) + ")",
                                           {{"measure", "isolating_transformer"}, {"from_km", 2.5}}}});
        };
        const auto emf = [&] {
            space.run("assess", lines + QStringList{"FINDINGS=findings.gpkg"});
            return largest(where(space.rows("findings.gpkg"), "effect", "fault_emf"), "value");
        };
        placeAt({0, 100});
        COMPARE_WITHIN(emf(), 745.56 / 2, 0.01);
        placeAt({1500, 100});
        COMPARE_WITHIN(emf(), 745.56 * 0.8, 0.01);
        placeAt({0, 900});
        VERIFY_CONTAINS(space.refusal("assess", lines), "feature 0 lies over 200 m from its line");
    }
};

QTEST_GUILESS_MAIN(DesignTest)
#include "design_test.moc"
