#include "tests/support/case.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// The values in tests/cases/faults are those of lines that have only what their fields give.
struct BareCase : Case {
    explicit BareCase(const std::string& name) : Case("faults/" + name, {BareWorkspace::bareRangesArgument()}) {}
};

} // namespace

class FaultsTest : public QObject {
    Q_OBJECT
private slots:
    void reversedPhasingPassesWhileBothCircuitsRun() {
        const BareCase space("reversed-phasing");
        space.assess({"LIMITS_FILE=limits_file.csv"}, "phases=abc/cba");
        for (const auto& [effect, expected] : {std::pair{"load_voltage", 10.7}, {"current_density", 24}}) {
            const QVariantMap finding = space.finding(effect);
            QCOMPARE(finding["state"], "one_circuit_out");
            COMPARE_WITHIN(finding["note"].toString().section("in service: ", 1).section(' ', 0, 0).toDouble(),
                           expected, 0.05);
        }
    }

    void casesGiveTheirValues_data() {
        QTest::addColumn<Record>("row");
        for (const Record& row : readCases("faults/expected.csv", "case"))
            QTest::newRow(
                joined({row.text("case"), row.text("effect"), row.text("arguments"), row.text("with")}, " ").c_str())
                << row;
    }

    void casesGiveTheirValues() {
        QFETCH(Record, row);
        const BareCase space(row.text("case"));
        space.assess(QString::fromStdString(row.text("arguments")).split(' ', Qt::SkipEmptyParts),
                     row.text("with").c_str());
        const QVariantMap finding = space.finding(row.text("effect").c_str());
        QCOMPARE(finding["verdict"].toString().toStdString(), row.text("verdict"));
        if (row.text("tolerance") == "at_least")
            QVERIFY(finding["value"].toDouble() >= row.requiredNumber("value", {}));
        else
            COMPARE_WITHIN(finding["value"].toDouble(), row.requiredNumber("value", {}),
                           row.requiredNumber("tolerance", {}));
    }

    /// The second pair of files holds every path from end to end as a line of its own.
    void aNetworkHasTheTotalVoltageOfItsWorstPath() {
        const BareCase space("total-voltage-on-networks");
        const auto highestOf = [&](const QString& power, const QString& telecom) {
            space.assess({"POWER=" + power, "TELECOM=" + telecom, "JOIN_GAP=0", "MAX_PATH=1000"});
            return largest(where(space.rows("out.gpkg"), "effect", "total_voltage"), "value");
        };
        COMPARE_WITHIN(highestOf("power.geojson", "telecom.geojson"),
                       highestOf("power_paths.geojson", "telecom_paths.geojson"), 0.005);
    }

    /// Another path leads in 300 Ω·m than in 100 Ω·m. The value is Sunde's double integral along that path.
    void theHigherResistivityHasItsOwnWorstPath() {
        const BareCase space("rho-triple-network");
        space.assess();
        COMPARE_WITHIN(largest(where(space.rows("out.gpkg"), "effect", "fault_emf"), "rho_triple"), 445, 0.01);
    }

    void implausibleInputsAreNamedAndDoNotPass() {
        const BareCase space("kiloamperes-pass");
        for (const auto& [arguments, warning] : QList<std::pair<QStringList, QString>>{
                 {{}, "fault current of “P”, 12.5 A"},
                 {{"POWER=power_nofault.geojson", "FAULT_CURVES=curves.csv"}, "fault current of “P”"},
                 {{"POWER=power_screen0.geojson"}, "“P” has a screening factor of 0"},
                 {{"POWER=power_nofault.geojson", "FAULT_CURRENT=900", "CLEARING_TIME=150"},
                  "clearing time of “P” is 150 s"}}) {
            const Outcome outcome = space.assess(arguments);
            VERIFY_CONTAINS(outcome.output, warning);
            QVERIFY(outcome.result("VERDICT") != "pass");
            QCOMPARE(space.finding("fault_emf")["verdict"], "not_assessed");
        }
    }

    void theSummaryNamesWhatWasNotJudged() {
        const BareCase space("pass-with-unassessed-effects");
        VERIFY_CONTAINS(space.assess({"LIMITS_FILE=limits.csv"}).result("NOT_JUDGED").toString(),
                        "load_emf, load_voltage, body_current, acoustic_shock, noise");
        VERIFY_CONTAINS(
            space.assess({"POWER=power500.geojson", "TELECOM=telecom30.geojson", "LIMITS=k68-damage"}).output,
            "no row for them: body_current.");
    }

    void basisTellsGivenFromTypical() {
        const Case space("faults/kiloamperes-pass");
        space.assess({}, "fault_a=12500");
        QCOMPARE(space.finding("fault_emf")["basis"], "given");
        space.assess({"POWER=power_nofault.geojson"});
        QCOMPARE(space.finding("fault_emf")["basis"], "assumed");
    }

    void withoutSectionsTheHandbookValueIsEmpty() {
        const BareCase space("handbook-zero");
        space.assess({"METHOD=handbook"});
        QVERIFY(space.finding("fault_emf")["handbook"].isNull());
        VERIFY_CONTAINS(space.finding("fault_emf")["note"].toString(), "no handbook value");
        COMPARE_WITHIN(space.finding("fault_emf")["value"].toDouble(), 731, 0.01);
    }

    void theAutotransformerZoneHoldsEverywhere() {
        const BareCase space("zone-too-narrow-autotransformer");
        space.write("induced.csv",
                    "effect,allowed\nfault,430\ntotal_voltage,1e6\nearth_potential,1e6\nstep_voltage,1e6\n");
        space.run("zones", {"POWER=power.geojson", "RESISTIVITY=100", "LIMITS_FILE=induced.csv", "ZONES=zones.gpkg"});
        // The separate solution has no rails beyond the ends, so it holds for the middle one of the three cells.
        Rows zones = where(space.rows("zones.gpkg"), "kind", "hazard");
        zones.erase(std::remove_if(zones.begin(), zones.end(),
                                   [](const QVariantMap& zone) {
                                       return zone["to_km"].toDouble() < 10 || zone["from_km"].toDouble() > 20;
                                   }),
                    zones.end());
        COMPARE_WITHIN(largest(zones, "distance_m"), 645, 0.02);
    }

    void curvesFromLevelsGiveTheSameEmf() {
        const Workspace space;
        space.writeLayer("power", {{lineWkt(alongX(0, 30000)), {{"name", "L"}, {"kv", 110}, {"line_id", 1}}},
                                   {lineWkt({{0, 0}, {0, -9000}}), {{"name", "L"}, {"kv", 110}, {"line_id", 2}}}});
        space.writeLayer("telecom", {{lineWkt(alongX(8000, 13000, 200)), {}}});
        space.writeLayer("stations", {{"POINT(" + pointText({0, 0}) + ")", {{"ik3_a", "20 kA"}, {"ik1_a", 16000}}},
                                      {"POINT(" + pointText({30000, 0}) + ")", {{"ik3_a", 9000}, {"ik1_a", 7000}}}});
        space.run("faultcurrents",
                  {"POWER=power.geojson", "SUBSTATIONS=stations.geojson", "CURVES=curves.csv", "LEVELS=levels.gpkg"});
        COMPARE_WITHIN(largest(space.rows("levels.gpkg", "fault_levels"), "fault_a"), 16000, 1e-3);
        const auto emfWith = [&](const QString& source) {
            space.run("assess", {"POWER=power.geojson", "TELECOM=telecom.geojson", source, "FINDINGS=out.gpkg"});
            return largest(where(space.rows("out.gpkg"), "effect", "fault_emf"), "value");
        };
        COMPARE_WITHIN(emfWith("FAULT_CURVES=curves.csv"), emfWith("SUBSTATIONS=stations.geojson"), 5e-3);
        VERIFY_CONTAINS(space.refusal("faultcurrents", {"POWER=power.geojson", "CURVES=none.csv"}),
                        "No substation feeds");
    }
};

QTEST_GUILESS_MAIN(FaultsTest)
#include "faults_test.moc"
