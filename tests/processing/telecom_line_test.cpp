#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

class TelecomLineTest : public QObject {
    Q_OBJECT

    Workspace m_space;

private slots:
    void initTestCase() {
        m_space.writeLayer("open",
                           {{lineWkt(alongX(0, 12000, 60)),
                             {{"name", "T"}, {"conductor", "Cu-4.0"}, {"spacing_m", 0.2}, {"balance_db", 90}}}});
        m_space.writeLayer("power", {{lineWkt(alongX(-5000, 17000)), {{"fault_a", 100}}}});
    }

    void transmissionGivesARowAFrequencyAndTakesEquipment() {
        const QStringList arguments{"TELECOM=open.geojson", "FREQUENCIES=800,30000", "OUTPUT=out.gpkg"};
        m_space.run("transmission", arguments);
        const Rows bare = m_space.rows("out.gpkg");
        COMPARE_WITHIN(bare.value(0)["mnp_km"].toDouble(), 2.77, 0.03);
        COMPARE_WITHIN(bare.value(1)["mnp_km"].toDouble(), 9.59, 0.03);
        QCOMPARE(bare[1]["verdict"], "pass");
        m_space.writeLayer("pad", {{"POINT(" + pointText({0, 60}) + ")", {{"kind", "t_pad"}, {"loss_db", "4 Np"}}}});
        m_space.run("transmission", arguments + QStringList{"EQUIPMENT=pad.geojson"});
        COMPARE_WITHIN(m_space.rows("out.gpkg").value(1)["loss_np"].toDouble(), bare[1]["loss_np"].toDouble() + 4,
                       1e-6);
        QCOMPARE(m_space.rows("out.gpkg").value(1)["verdict"], "fail");
    }

    void loadingMustCarryTheLinesTopFrequency() {
        const auto rowOf = [&](const char* algorithm, const char* loading) {
            m_space.writeLayer("cable", {{lineWkt(alongX(0, 5400)),
                                          {{"conductor", "plastic-0.5"}, {"loading", loading}, {"top_hz", 4000}}}});
            m_space.run(algorithm, {"TELECOM=cable.geojson", "FREQUENCIES=800", "OUTPUT=cable.gpkg"});
            return m_space.rows("cable.gpkg", algorithm).value(0);
        };
        for (const char* algorithm : {"loading", "transmission"}) { // H88 cuts off near 3,500 Hz, and D66 near 4,700
            QCOMPARE(rowOf(algorithm, "H88")["verdict"], "fail");
            QCOMPARE(rowOf(algorithm, "auto")["verdict"], "pass");
        }
        VERIFY_CONTAINS(rowOf("loading", "none")["note"].toString(), "has no loading now");
    }

    void theUntransposedLengthFeedsTheNoise() {
        const auto noiseWith = [&](const QByteArray& index) {
            m_space.write("indices.csv", "circuit,index\n1,1\n2," + index + "\n");
            m_space.run("transposition", {"TELECOM=open.geojson", "INDICES=indices.csv", "OUTPUT=scheme.gpkg"});
            m_space.run("assess", {"POWER=power.geojson", "TELECOM=open.geojson", "TRANSPOSITIONS=scheme.gpkg",
                                   "FINDINGS=noise.gpkg"});
            return where(m_space.rows("noise.gpkg"), "effect", "noise").value(0)["value"].toDouble();
        };
        COMPARE_WITHIN(noiseWith("32") / noiseWith("16"), 2, 0.02);
        m_space.write("indices.csv", "circuit,index\n1,1\n2,128\n");
        VERIFY_CONTAINS(m_space.refusal("transposition", {"TELECOM=open.geojson", "INDICES=indices.csv"}),
                        "takes at most 64");
    }

    void networkNamesItsParameters() {
        m_space.run("network", {"KIND=t_pad", "LOSS=20", "OUTPUT=pad.gpkg"});
        COMPARE_WITHIN(m_space.rows("pad.gpkg").value(0)["value"].toDouble(), 600.0 * 9 / 11, 1e-9);
        VERIFY_CONTAINS(m_space.refusal("network", {"KIND=low_pass"}), "“FREQUENCIES”: the value is missing");
    }

    void comparedRoutesShowTheirAttenuation() {
        const auto named = [](const char* name) {
            return QVariantMap{
                {"name", name}, {"kind", "aerial_cable"}, {"conductor", "paper-0.5"}, {"budget_for", "city_trunk"}};
        };
        m_space.writeLayer("candidates", {{lineWkt(alongX(0, 12000, 60)), named("near")},
                                          {lineWkt({{0, 60}, {0, 3000}, {12000, 3000}, {12000, 60}}), named("far")}});
        m_space.writeLayer("strong", {{lineWkt(alongX(-5000, 17000)), {{"fault_a", 1000}}}});
        m_space.run("compare", {"CANDIDATES=candidates.geojson", "POWER=strong.geojson", "ROUTES=routes.gpkg",
                                BareWorkspace::bareRangesArgument()});
        const Rows routes = m_space.rows("routes.gpkg");
        QCOMPARE(routes.value(0)["name"], "far");
        QCOMPARE(routes[0]["verdict"], "pass");
        QVERIFY(routes.value(1)["verdict"] == "fail" && routes[1]["prot_cost"].toDouble() > 0);
        COMPARE_WITHIN(routes[0]["loss_np"].toDouble(), 17.88 * 0.119, 0.06);
        QCOMPARE(routes[0]["budget_np"], 1.5);
    }

    void theSampleStudyShowsThem() {
        m_space.run("study", sampleInputs() << "EQUIPMENT=" + sample("equipment.geojson") << "OUTPUT=study");
        for (const char* table : {"transmission", "loading", "coils", "scheme", "poles", "components"})
            QVERIFY2(!m_space.rows("study/study.gpkg", table).isEmpty(), table);
        VERIFY_CONTAINS(m_space.execute("pdftotext", {"study/report.pdf", "-"}).output, "The telecom lines themselves");
    }
};

QTEST_GUILESS_MAIN(TelecomLineTest)
#include "telecom_line_test.moc"
