#include "tests/support/random_routes.h"
#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// 5 km at 100 m from the middle of 20 km: the case "parallel" of finite_routes.csv, 745.56 V.
struct Parallel : BareWorkspace {
    explicit Parallel(const QVariantMap& power = {{"name", "P"}}) {
        writeLayer("power", {{lineWkt(alongX(-10000, 10000)), power}});
        writeLayer("telecom", {{lineWkt(alongX(-2500, 2500, 100)), {{"name", "T"}}}});
    }
    static QStringList with(const QStringList& more) {
        QStringList arguments = more;
        for (const QString usual : {"POWER=power.geojson", "TELECOM=telecom.geojson", "FAULT_CURRENT=1000",
                                    "POWER_HEIGHT=15", "FINDINGS=out.gpkg"})
            if (more.filter(QRegularExpression("^" + usual.section('=', 0, 0) + "=")).isEmpty())
                arguments << usual;
        return arguments;
    }
    [[nodiscard]] QVariantMap faultEmf(const QStringList& more = {}) const {
        run("assess", with(more));
        return where(rows("out.gpkg", "findings"), "effect", "fault_emf").value(0);
    }
};

} // namespace

class AssessTest : public QObject {
    Q_OBJECT

private slots:
    void meetsTheReferenceFromFileToFile() {
        const QVariantMap emf = Parallel().faultEmf();
        COMPARE_WITHIN(emf["value"].toDouble(), 745.56, 3e-3);
        QCOMPARE(emf["verdict"], "fail");
        QCOMPARE(emf["allowed"], 430.0);
        VERIFY_CONTAINS(emf["assumed"].toString(), "resistivity=100");
    }

    void theCrsDoesNotMatter_data() {
        QTest::addColumn<unsigned>("seed");
        QTest::addColumn<QString>("crs");
        unsigned seed = 0;
        for (const char* crs :
             {"EPSG:4326", "EPSG:3857", "EPSG:32649", "+proj=tmerc +lon_0=116 +datum=WGS84 +units=us-ft"})
            for (int k = 0; k < 2; ++k, ++seed)
                QTest::addRow("%s, seed %u", crs, seed) << seed << crs;
    }
    void theCrsDoesNotMatter() {
        QFETCH(unsigned, seed);
        QFETCH(QString, crs);
        std::mt19937 random(seed);
        const auto [power, telecom] = randomRoutes(random);
        const Workspace space;
        space.writeLayer("power", {{lineWkt(power), {}}});
        space.writeLayer("telecom", {{lineWkt(telecom), {}}});
        for (const QString name : {"power", "telecom"})
            QCOMPARE(space.execute("ogr2ogr", {"-t_srs", crs, name + ".gpkg", name + ".geojson"}).status, 0);
        space.run("assess", {"POWER=power.geojson", "TELECOM=telecom.geojson", "FINDINGS=a.gpkg"});
        space.run("assess", {"POWER=power.gpkg", seed % 2 == 0 ? "TELECOM=telecom.gpkg" : "TELECOM=telecom.geojson",
                             "FINDINGS=b.gpkg"});
        const Rows expected = space.rows("a.gpkg");
        const Rows actual = space.rows("b.gpkg");
        QVERIFY(expected.size() > 5 && actual.size() == expected.size());
        for (int k = 0; k < expected.size(); ++k)
            COMPARE_WITHIN(actual[k]["value"].toDouble(), expected[k]["value"].toDouble(), 3e-3);
    }

    void badInputIsRefusedAndNothingWritten_data() {
        QTest::addColumn<QString>("argument");
        QTest::addColumn<QString>("expected");
        QTest::newRow("empty") << "POWER=empty.geojson"
                               << "Layer “empty” has no features";
        QTest::newRow("points") << "TELECOM=points.geojson"
                                << "Layer “points” is not a line";
        QTest::newRow("no CRS") << "POWER=bare.shp"
                                << "Layer “bare” has no CRS";
        QTest::newRow("wrong zone") << "POWER=zone.geojson"
                                    << "outside the area of its CRS EPSG:4526";
        QTest::newRow("swapped") << "POWER=swapped.geojson"
                                 << "feature 0 lies at";
        QTest::newRow("text") << "POWER=text.geojson"
                              << "Layer “text”, feature 0, field “fault_a”: “a lot” is not a number";
        QTest::newRow("resistivity") << "RESISTIVITY=-5"
                                     << "RESISTIVITY: -5 is out of range";
        QTest::newRow("preset") << "LIMITS=mine"
                                << "ccitt, china-1986";
        QTest::newRow("key") << "RESISTIVTY=5"
                             << "Near matches: RESISTIVITY";
        QTest::newRow("missing") << "FAULT_CURVES=none.csv"
                                 << "FAULT_CURVES: “none.csv” cannot be read";
        QTest::newRow("onto an input") << "SECTIONS=telecom.geojson"
                                       << "is the input TELECOM";
    }
    void badInputIsRefusedAndNothingWritten() {
        QFETCH(QString, argument);
        QFETCH(QString, expected);
        const Parallel space;
        space.writeLayer("empty", {});
        space.writeLayer("points", {{"POINT(500000 4200000)", {}}});
        space.writeLayer("zone", {{"LINESTRING(39500000 4200000,39501000 4200000)", {}}}, "EPSG:4526");
        space.writeLayer("swapped", {{"LINESTRING(38 117,38.1 117)", {}}}, "EPSG:4326");
        space.writeLayer("text", {{lineWkt(alongX(0, 1000)), {{"fault_a", "a lot"}}}});
        space.execute("ogr2ogr", {"bare.shp", "power.geojson"});
        QFile::remove(space.path("bare.prj"));
        VERIFY_CONTAINS(space.refusal("assess", Parallel::with({argument})), expected);
        QVERIFY(!QFile::exists(space.path("out.gpkg")));
    }

    void whatIsNotAssessedIsListed() {
        const Parallel space;
        space.writeLayer("power", {{lineWkt(alongX(0, 100, 4000)), {}},
                                   {"", {{"name", "lost"}}},
                                   {lineWkt(alongX(0, 900, 300)), {{"name", "link"}, {"frequency", "0"}}}});
        QCOMPARE(space.run("assess", Parallel::with({})).result("VERDICT"), "not_assessed");
        const Rows open = where(space.rows("out.gpkg"), "verdict", "not_assessed");
        VERIFY_CONTAINS(where(open, "power", "lost").value(0)["note"].toString(), "feature 1 has no line geometry");
        VERIFY_CONTAINS(where(open, "power", "link").value(0)["note"].toString(), "A DC line");
    }

    void theUsersOtherLayersSurvive() {
        const Parallel space;
        space.execute("ogr2ogr", {"out.gpkg", "power.geojson", "-nln", "power"});
        space.execute("ogr2ogr", {"-update", "out.gpkg", "telecom.geojson", "-nln", "crossings"});
        for (int round = 0; round < 2; ++round)
            space.run("assess", Parallel::with({"POWER=out.gpkg|layername=power", "SECTIONS=out.gpkg"}));
        QCOMPARE(space.rows("out.gpkg", "power").size(), 1);
        QCOMPARE(space.rows("out.gpkg", "sections").size(), 1);
        QCOMPARE(space.rows("out.gpkg", "layer_styles").size(), 2);
        VERIFY_CONTAINS(space.refusal("assess", Parallel::with({"CROSSINGS=out.gpkg"})),
                        "that EarthReturn did not write");
        VERIFY_CONTAINS(space.refusal("assess", Parallel::with({"POWER=out.gpkg"})), "holds several layers");
        QCOMPARE(space.rows("out.gpkg", "crossings").value(0)["name"], "T");
    }

    void namesStayTextInCsv() {
        const Parallel space(QVariantMap{{"name", "=1+1"}});
        space.run("assess", Parallel::with({"FINDINGS=out.csv"}));
        QCOMPARE(space.rows("out.csv").value(0)["power"], "'=1+1");
    }

    void ownLimitsAndFieldNamesApply() {
        const Parallel space(QVariantMap{{"Ik", "2 kA"}, {"clear_s", 0.3}});
        space.write("limits.csv", "effect;up_to_s;allowed\nfault;0,25;3000\nfault;0,5;1500\n");
        const QVariantMap emf = space.faultEmf({"LIMITS_FILE=limits.csv", "POWER_FIELDS=fault_a,Ik"});
        COMPARE_WITHIN(emf["ratio"].toDouble(), 2 * 745.56 / 1500, 3e-3);
        QCOMPARE(where(space.rows("out.gpkg"), "effect", "noise").value(0)["verdict"], "not_assessed");
    }

    void soilComesFromPolygonsAndRasters() {
        const Parallel space;
        const double poor = space.faultEmf({"RESISTIVITY=2000"})["value"].toDouble();
        const QString ring =
            lineWkt({{-12000, -900}, {12000, -900}, {12000, 900}, {-12000, 900}, {-12000, -900}}).mid(10);
        space.writeLayer("soil", {{"POLYGON(" + ring + ")", {{"rho", 2000}}}});
        space.execute("gdal_rasterize",
                      {"-a", "rho", "-a_nodata", "0", "-tr", "100", "100", "soil.geojson", "soil.tif"});
        for (const char* source : {"SOIL_AREAS=soil.geojson", "SOIL_RASTER=soil.tif"}) {
            const QVariantMap emf = space.faultEmf({source});
            COMPARE_WITHIN(emf["value"].toDouble(), poor, 1e-4);
            QVERIFY(!emf["assumed"].toString().contains("resistivity"));
        }
        QVERIFY(poor > 1.5 * 745.56);
    }

    void soilIsFittedFromAFile() {
        const Workspace space;
        VERIFY_CONTAINS(space.run("soil", {"SOUNDINGS=" + sample("soundings.csv"), "OUTPUT=soil.gpkg"}).errors,
                        "Warning");
        const QVariantMap site = space.rows("soil.gpkg").value(0); // made from 45 Ω·m, 6 m, 110 Ω·m
        COMPARE_WITHIN(site["rho1"].toDouble(), 45, 0.05);
        COMPARE_WITHIN(site["rho_50hz"].toDouble(), 110, 0.05);
    }

    void theSampleStudyShowsEverything() {
        const Workspace space;
        QCOMPARE(space.run("study", sampleInputs() << "OUTPUT=study").result("VERDICT"), "fail");
        const auto has = [&](const char* layer, const char* field, const char* value) {
            return !where(space.rows("study/study.gpkg", layer), field, value).isEmpty();
        };
        for (const char* kind : {"parallel", "oblique", "crossing"})
            QVERIFY2(has("sections", "kind", kind), kind);
        for (const char* system : systemNames)
            QVERIFY2(has("power", "system", system), system);
        QVERIFY(has("stretches", "verdict", "pass") && has("stretches", "verdict", "fail"));
        QVERIFY(largest(where(space.rows("study/study.gpkg", "zones"), "kind", "noise"), "distance_m") > 100);
        QVERIFY(space.read("study/map.png").size() > 100000 && space.read("study/study.qgz").startsWith("PK"));
    }
};

QTEST_GUILESS_MAIN(AssessTest)
#include "assess_test.moc"
