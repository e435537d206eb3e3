#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// A copy of one folder of tests/cases/protection.
struct Case : Workspace {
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
};

QTEST_GUILESS_MAIN(DesignTest)
#include "design_test.moc"
