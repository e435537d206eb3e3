#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

QString inCase(const std::string& folder, const QString& file) {
    return SOURCE_FOLDER "/tests/cases/networks/" + QString::fromStdString(folder) + "/" + file;
}

QStringList layersOf(const std::string& folder) {
    return {"POWER=" + inCase(folder, "power.geojson"), "TELECOM=" + inCase(folder, "telecom.geojson"),
            "RESISTIVITY=100"};
}

} // namespace

class NetworksTest : public QObject {
    Q_OBJECT

private slots:
    void casesGiveTheirValues_data() {
        QTest::addColumn<Record>("row");
        for (const Record& row : readCases("networks/expected.csv", "case"))
            QTest::newRow(row.text("case").c_str()) << row;
    }
    void casesGiveTheirValues() {
        QFETCH(Record, row);
        const BareWorkspace space;
        space.run("assess", layersOf(row.text("case")) << "FINDINGS=out.gpkg"
                                                       << "SECTIONS=out.gpkg");
        const QVariantMap finding =
            where(space.rows("out.gpkg", "findings"), "effect", row.text("effect").c_str()).value(0);
        COMPARE_WITHIN(finding["value"].toDouble(), row.requiredNumber("value", {}), 5e-3);
        QCOMPARE(finding["verdict"].toString().toStdString(), row.text("verdict"));
        QCOMPARE(finding["via"].toString().toStdString(), row.text("via"));
        double sum = 0;
        for (const QVariantMap& own : where(space.rows("out.gpkg", "sections"), "pair", finding["pair"]))
            sum += own["current_a"].toDouble() * own["screening"].toDouble() * own["z_ohm_km"].toDouble() *
                   own["length_km"].toDouble();
        COMPARE_WITHIN(std::abs(sum), finding["handbook"].toDouble(), 1e-6);
        COMPARE_WITHIN(std::abs(sum), row.requiredNumber("value", {}), 0.1); // the handbook is usually 7% above
    }

    void aGapIsShownWhetherJoinedOrNot() {
        const BareWorkspace space;
        const QStringList arguments = layersOf("two-metre-gap") << "FINDINGS=out.gpkg"
                                                                << "JOINTS=out.gpkg";
        VERIFY_CONTAINS(space.run("assess", arguments).output, "1 guessed across a gap");
        const QVariantMap joint = space.rows("out.gpkg", "joints").value(0);
        QCOMPARE(joint["status"], "guessed");
        COMPARE_WITHIN(joint["gap_m"].toDouble(), 2, 0.01);
        VERIFY_CONTAINS(space.run("assess", QStringList(arguments) << "JOIN_GAP=1.5").output, "not joined: 1");
        QCOMPARE(space.rows("out.gpkg", "joints").value(0)["status"], "near_miss");
        COMPARE_WITHIN(largest(where(space.rows("out.gpkg", "findings"), "effect", "fault_emf"), "value"), 354, 5e-3);
        VERIFY_CONTAINS(space
                            .run("importroutes", {"INPUT=" + inCase("two-metre-gap", "poles.dxf"), "CRS=EPSG:32633",
                                                  "OUTPUT=poles.gpkg"})
                            .output,
                        "At 4 places");
    }

    void severalSourceLayersActTogether() {
        const BareWorkspace space;
        space.writeLayer("west", {{lineWkt(alongX(-10000, 0)), {{"Ik", 1000}}}});
        space.writeLayer("east", {{lineWkt(alongX(3, 10000)), {{"fault_a", 1000}}}});
        space.writeLayer("rail", {{lineWkt(alongX(-5000, 5000, 900)), {{"system", "railway"}}}});
        space.writeLayer("telecom", {{lineWkt(alongX(-2500, 2500, 100)), {}}});
        space.run("assess",
                  {"POWER=west.geojson", "POWER_FIELDS=fault_a,Ik", "MORE_POWER=east.geojson",
                   "MORE_POWER=rail.geojson", "TELECOM=telecom.geojson", "POWER_HEIGHT=15", "FINDINGS=out.gpkg"});
        const Rows emfs = where(space.rows("out.gpkg"), "effect", "fault_emf");
        QCOMPARE(emfs.size(), 3);
        COMPARE_WITHIN(emfs[0]["value"].toDouble(), 745.56, 3e-3); // the case "parallel" of finite_routes.csv
        QCOMPARE(emfs[0]["via"], "east #0");
        QVERIFY(emfs[0]["power_id"] != emfs[1]["power_id"] && emfs[1]["power_id"] != emfs[2]["power_id"]);
    }

    void substationsMayBePolygonsOrFarAway() {
        const BareWorkspace space;
        space.writeLayer("power", {{lineWkt(alongX(-10000, -30)), {}}, {lineWkt(alongX(30, 10000)), {}}});
        space.writeLayer("telecom", {{lineWkt(alongX(-2500, 2500, 100)), {}}});
        const auto square = [](double x) {
            return "POLYGON(" +
                   lineWkt({{x - 50, -50}, {x + 50, -50}, {x + 50, 50}, {x - 50, 50}, {x - 50, -50}})
                       .remove("LINESTRING") +
                   ")";
        };
        space.writeLayer("yards", {{square(0), {}}, {square(20000), {}}});
        space.writeLayer("exchanges", {{"POINT(" + pointText({0, 900}) + ")", {}}});
        const Outcome outcome = space.run("assess", {"POWER=power.geojson", "TELECOM=telecom.geojson",
                                                     "SUBSTATIONS=yards.geojson", "EXCHANGES=exchanges.geojson",
                                                     "FAULT_CURRENT=1000", "POWER_HEIGHT=15", "FINDINGS=out.gpkg"});
        VERIFY_CONTAINS(outcome.output, "feature 1 lies at no power line");
        VERIFY_CONTAINS(outcome.output, "feature 0 lies over 50 m from every telecom line");
        COMPARE_WITHIN(largest(where(space.rows("out.gpkg"), "effect", "fault_emf"), "value"), 745.56, 5e-3);
    }

    void aRouteKeepsClearOfTheWholePath() {
        const BareWorkspace space;
        const QString power = "POWER=" + inCase("tee", "power.geojson");
        const Outcome found = space.run("route", {power, "START=113.9675,34.0027", "END=113.9968,34.027",
                                                  "NEW_LINE=kind=aerial_cable; balance_db=70", "ROUTES=routes.gpkg"});
        QCOMPARE(found.result("VERDICT"), "pass");
        space.execute("ogr2ogr",
                      {"-sql", "select geom, 'aerial_cable' as kind, 70 as balance_db from routes where rank = 1",
                       "best.gpkg", "routes.gpkg"});
        COMPARE_WITHIN(space.run("assess", {power, "TELECOM=best.gpkg"}).result("RATIO").toDouble(),
                       found.result("RATIO").toDouble(), 5e-3);
    }
};

QTEST_GUILESS_MAIN(NetworksTest)
#include "networks_test.moc"
