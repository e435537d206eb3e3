#include "tests/support/workspace.h"

using namespace earthreturn::test;

namespace {

/// The share by which a search for the worst fault may miss it.
constexpr double searchError = 0.005;

/// The findings of release 1.0.0 that other tests hold against separate solutions instead.
bool wasWrong(const QVariantMap& row) {
    const QString effect = row["effect"].toString();
    const bool holdsEarthPotential = effect == "earth_potential" || effect == "step_voltage" || effect == "insulation";
    const bool saturatesBoosters = row["power"] == "P6" && effect.startsWith("fault_");
    const bool tookScreenForSheath = QStringList{"T1b", "T3a", "T6b"}.contains(row["telecom"].toString()) &&
                                     (effect == "body_current" || effect == "noise");
    const bool leftOutTheGrids =
        QStringList{"P1", "P7", "P9"}.contains(row["power"].toString());                    // on earth wires or rails
    const bool countedEarthsFromStart = row["telecom"] == "T4b" || row["telecom"] == "T6a"; // of earth_km
    return countedEarthsFromStart || holdsEarthPotential || saturatesBoosters || tookScreenForSheath || leftOutTheGrids;
}

/// A folder with what release 1.0.0 wrote.
struct Released : BareWorkspace {
    Released() { execute("cp", {"-r", SOURCE_FOLDER "/tests/cases/release-1.0.0/.", "."}); }

    /// The words of each line of a file.
    [[nodiscard]] QList<QStringList> linesOf(const QString& file) const {
        QList<QStringList> lines;
        for (const QString& line : QString(read(file)).split('\n', Qt::SkipEmptyParts))
            lines << line.split(' ');
        return lines;
    }
};

} // namespace

class ReleaseTest : public QObject {
    Q_OBJECT

private slots:
    void unbranchedLinesKeepTheirValues() {
        const Released space;
        // That release gave a power cable no typical sheath.
        space.write("power.geojson", space.read("power.geojson").replace(R"("P8",)", R"("P8", "cable_type": "none",)"));
        space.run("assess", {"POWER=power.geojson", "TELECOM=telecom.geojson", "SUBSTATIONS=substations.geojson",
                             "FAULT_CURVES=fault_curves.csv", "FINDINGS=now.gpkg"});
        const Rows expected = space.rows("findings.csv");
        const Rows actual = space.rows("now.gpkg");
        QVERIFY(expected.size() > 150);
        int kept = 0;
        for (const QVariantMap& row : expected) {
            const Rows same =
                where(where(where(actual, "power", row["power"]), "telecom", row["telecom"]), "effect", row["effect"]);
            QCOMPARE(same.size(), 1);
            QVERIFY(row["verdict"] != "fail" || same[0]["verdict"] == "fail");
            if (wasWrong(row))
                continue;
            ++kept;
            for (const char* field : {"state", "verdict"})
                QCOMPARE(same[0][field].toString(), row[field].toString());
            const bool needsOtherSoils =
                !row["effect"].toString().startsWith("fault_") || row["ratio"].toDouble() >= 0.2;
            for (const QString field : {"value", "handbook", "screening", "rho_third", "rho_triple"})
                if (needsOtherSoils || !field.startsWith("rho_"))
                    COMPARE_WITHIN(same[0][field].toDouble(), row[field].toDouble(), searchError);
        }
        qInfo("%d findings keep their values", kept);
        QVERIFY(kept > 70);
    }

    void everyAlgorithmAndParameterRemains() {
        const Released space;
        QCOMPARE(space.linesOf("parameters.txt").size(), 14);
        for (const QStringList& line : space.linesOf("parameters.txt")) {
            const QString help = space.execute(command, {"help", line.first()}).output;
            for (const QString& parameter : line.mid(1))
                VERIFY_CONTAINS(help, "\n  " + parameter + " ");
        }
    }

    void everyTableAndFieldRemains() {
        const Released space;
        space.execute("cp", {"-r", sample("."), "."});
        for (const QStringList& line : space.linesOf("runs.txt"))
            space.run(line.first(), line.mid(1));
        QVERIFY(space.linesOf("fields.txt").size() > 40);
        for (const QStringList& line : space.linesOf("fields.txt")) {
            const QString fields = space.execute("ogrinfo", {"-so", line[0], line[1]}).output;
            for (const QString& field : line.mid(2))
                VERIFY_CONTAINS(fields, "\n" + field + ": ");
        }
    }

    void aStoredStudyIsReportedAndItsMeasuresStillFit() {
        const Released space;
        space.execute("gunzip", {"study.gpkg.gz"});
        space.run("report",
                  {"STUDY=study.gpkg", "PDF=report.pdf", "DOCX=report.docx", "XLSX=report.xlsx", "DXF=study.dxf"});
        const QString text = space.execute("pdftotext", {"report.pdf", "-"}).output;
        for (const char* part : {"Bill of the measures", "Plan of “County trunk”", "Section sheet of",
                                 "Measures on “County trunk”", "Inputs and their origin", "Method, version"})
            VERIFY_CONTAINS(text, part);
        QCOMPARE(space.rows("report.xlsx", "Findings").size(), space.rows("study.gpkg", "findings").size());
        for (const auto& [sheet, column] : {std::pair{"Protective measures", "Cost"},
                                            {"Approach sections", "Equivalent separation (m)"},
                                            {"Crossings", "Angle (°)"},
                                            {"Power lines and railways", "Fault current (A)"},
                                            {"Limits", "Confirmed"}})
            QVERIFY2(space.rows("report.xlsx", sheet).value(0).contains(column), sheet);
        QCOMPARE(space.rows("report.xlsx", "Record of the run").value(0)["Field1"], "Group"); // GDAL sees no headings
        // That release did not judge the arresters' earths or tubes, so its plan need not pass. But all of it is read.
        space.run("study", sampleInputs() << "MEASURES=study.gpkg|layername=measures"
                                          << "OUTPUT=again");
        const Rows stored = space.rows("study.gpkg", "measures");
        const Rows again = space.rows("again/study.gpkg", "measures");
        QCOMPARE(again.size(), stored.size());
        for (int k = 0; k < stored.size(); ++k) {
            for (const char* field : {"measure", "line", "value"})
                QCOMPARE(again[k][field], stored[k][field]);
            QVERIFY(std::abs(again[k]["from_km"].toDouble() - stored[k]["from_km"].toDouble()) < 1e-3);
        }
    }
};

QTEST_GUILESS_MAIN(ReleaseTest)
#include "release_test.moc"
