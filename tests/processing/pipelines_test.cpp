#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// A gas main with a valve and an earth, 250 m from a 220 kV line.
QStringList corridorIn(const Workspace& space) {
    const auto at = [](double x) { return "POINT(" + pointText({x, 250}) + ")"; };
    return {
        "POWER=" + space.writeLayer("power", {{lineWkt(alongX(-15000, 15000)),
                                               {{"name", "Grid"}, {"kv", 220}, {"fault_a", 4000}, {"clear_s", 0.15}}}}),
        "TELECOM=" +
            space.writeLayer("pipes",
                             {{lineWkt(alongX(-3000, 3000, 250)),
                               {{"name", "Main"}, {"kind", "pipeline"}, {"diam_mm", "16\""}, {"ends", "insulated"}}}}),
        "FITTINGS=" + space.writeLayer("fittings", {{at(2000), {{"kind", "valve"}}},
                                                    {at(-500), {{"kind", "earth"}, {"earth_ohm", 20}}}}),
        "RESISTIVITY=100"};
}

} // namespace

class PipelinesTest : public QObject {
    Q_OBJECT

private slots:
    void aStudyProtectsAPipeAndReportsItInItsOwnWords() {
        const Workspace space;
        const QStringList inputs = corridorIn(space);
        QCOMPARE(space.run("study", inputs + QStringList{"OUTPUT=study"}).result("VERDICT"), "fail");
        QCOMPARE(space.rows("study/study.gpkg", "fittings").size(), 2);
        COMPARE_WITHIN(space.rows("study/study.gpkg", "telecom")[0]["diam_mm"].toDouble(), 406.4, 1e-9);
        const Rows zones = space.rows("study/study.gpkg", "zones");
        QVERIFY(!where(zones, "kind", "pipeline").isEmpty() && where(zones, "kind", "noise").isEmpty());
        const QString text = space.execute("pdftotext", {"study/report.pdf", "-"}).output.simplified();
        for (const char* words : {"coating stress", "touch voltage", "decoupler", "under the curve of EN 50522",
                                  "Fittings that are there already"})
            VERIFY_CONTAINS(text, words);
        QCOMPARE(
            space.run("assess", inputs + QStringList{"MEASURES=study/study.gpkg|layername=measures"}).result("VERDICT"),
            "open"); // the plan is made for typical values
        space.run("report", {"STUDY=study", "LANGUAGE=zh", "PDF=zh.pdf"});
        VERIFY_CONTAINS(space.execute("pdftotext", {"zh.pdf", "-"}).output, "防腐层电压");
    }

    void aRouteForAPipePassesAndHasNoAttenuation() {
        const BareWorkspace space;
        const QString power = corridorIn(space).front();
        const auto stop = [](Point point) { return pointText(point).replace(' ', ','); };
        space.run("route", {power, "LINE_KIND=pipeline", "START=" + stop({-3000, 400}), "END=" + stop({3000, 1500}),
                            "LIMITS=en-50522", "ROUTES=routes.gpkg"});
        const Rows routes = space.rows("routes.gpkg");
        QVERIFY(!where(routes, "verdict", "pass").isEmpty() && routes[0]["loss_np"].isNull());
        const QVariantMap passing = where(routes, "verdict", "pass").front();
        space.execute("ogr2ogr",
                      {"-sql", "select geom, 'pipeline' as kind from routes where rank = " + passing["rank"].toString(),
                       "pipe.gpkg", "routes.gpkg"});
        QCOMPARE(space.run("assess", {power, "TELECOM=pipe.gpkg", "LIMITS=en-50522"}).result("VERDICT"), "pass");
    }

    void railsScreenACableOnlyWhenTheyAreGiven() {
        const Workspace space;
        const QStringList inputs{
            corridorIn(space).front(),
            "TELECOM=" + space.writeLayer("cable", {{lineWkt(alongX(-5000, 5000, 400)), {{"kind", "buried_cable"}}}}),
            "FINDINGS=findings.gpkg"};
        const auto emfWith = [&](const QStringList& more) {
            space.run("assess", inputs + more);
            return where(space.rows("findings.gpkg"), "effect", "fault_emf").front();
        };
        const double bare = emfWith({})["value"].toDouble();
        const QVariantMap screened =
            emfWith({"SCREENS=" + space.writeLayer("rails", {{lineWkt(alongX(-5000, 5000, 404)),
                                                              {{"railway", "rail"}, {"name", "Siding"}}}})});
        // The usual factor of rails is 0.4 to 0.6, and less is gained on a short length.
        QVERIFY(screened["value"].toDouble() > 0.4 * bare && screened["value"].toDouble() < 0.8 * bare);
        VERIFY_CONTAINS(screened["note"].toString(), "“Siding” is taken to screen this line");
    }
};

QTEST_GUILESS_MAIN(PipelinesTest)
#include "pipelines_test.moc"
