#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// A copy of a case's folder. Most cases share one telecom line.
struct CaseFolder : BareWorkspace {
    explicit CaseFolder(const QString& name) {
        const QString cases = SOURCE_FOLDER "/tests/cases/files/";
        execute("cp", {"-r", cases + "telecom.geojson", "."});
        execute("cp", {"-r", cases + name + "/.", "."});
    }
    [[nodiscard]] Outcome assess(QStringList arguments) const {
        if (arguments.filter(QRegularExpression("^TELECOM=")).isEmpty())
            arguments << "TELECOM=telecom.geojson";
        return run("assess", arguments << "FINDINGS=out.gpkg");
    }
    [[nodiscard]] double emf() const { return largest(where(rows("out.gpkg"), "effect", "fault_emf"), "value"); }
};

const char* const lineA = "LINESTRING(14.3 47.6,14.5 47.6)";
constexpr double emfOfLineA = 3573; // V at 220 kV, from the case kml-second-folder

QByteArray placemark(const char* name, const char* latitude, const QByteArray& more = {}) {
    return QByteArray("<Placemark><name>") + name + "</name>" + more + "<LineString><coordinates>14.3," + latitude +
           " 14.5," + latitude + "</coordinates></LineString></Placemark>";
}

} // namespace

class FileCasesTest : public QObject {
    Q_OBJECT

private slots:
    void everyCaseGivesItsResult_data() {
        QTest::addColumn<int>("row");
        int row = 0;
        for (const Record& own : readCases("files/expected.csv", "case"))
            QTest::newRow((own.text("case") + " " + own.text("algorithm") + " " + own.text("arguments")).c_str())
                << row++;
    }
    void everyCaseGivesItsResult() {
        QFETCH(int, row);
        const Record expected = readCases("files/expected.csv", "case").at(row);
        const auto text = [&](const char* key) { return QString::fromStdString(expected.text(key)); };
        const CaseFolder folder(text("case"));
        QStringList arguments = text("arguments").split(' ');
        Outcome outcome;
        if (text("algorithm").startsWith("importroutes"))
            outcome = folder.run("importroutes", std::exchange(arguments, {"POWER=lines.gpkg"}) << "OUTPUT=lines.gpkg");
        if (text("algorithm").endsWith("assess"))
            outcome = folder.assess(arguments);
        VERIFY_CONTAINS(outcome.errors, text("says"));
        QCOMPARE(outcome.result("VERDICT").toString(), text("verdict"));
        if (expected.has("emf_v"))
            COMPARE_WITHIN(folder.emf(), expected.requiredNumber("emf_v", {}), 2e-3);
        if (!expected.has("lines_km"))
            return;
        const Rows lines = folder.rows("lines.gpkg");
        const QStringList lengths = text("lines_km").split(' ');
        QCOMPARE(lines.size(), lengths.size());
        for (int k = 0; k < lines.size(); ++k)
            QVERIFY2(std::abs(lines[k]["length_km"].toDouble() - lengths[k].toDouble()) < 1e-3,
                     qPrintable(lines[k]["length_km"].toString()));
        QVERIFY(!expected.has("name") || lines[0]["name"] == text("name"));
    }

    void everySpellingOfASoundingGivesItsSoil() {
        const CaseFolder folder("soil-units");
        for (int k = 1; k <= 7; ++k) {
            folder.run("soil", {QString("SOUNDINGS=s%1.csv").arg(k), "OUTPUT=out.gpkg"});
            COMPARE_WITHIN(folder.rows("out.gpkg").value(0)["rho1"].toDouble(), 100, 1e-6);
        }
    }

    void frequenciesComeFromTagsAndFractions() {
        const CaseFolder folder("osm-file");
        folder.execute("cp", {SOURCE_FOLDER "/tests/cases/files/voltage-cells/p6.geojson", "."});
        folder.run("study", {"POWER=area.osm", "MORE_POWER=p6.geojson", "TELECOM=telecom.geojson", "MAX_LINES=0",
                             "OUTPUT=study"});
        const Rows lines = folder.rows("study/study.gpkg", "power");
        QCOMPARE(where(lines, "kv", 500.0).value(0)["freq_hz"], 60.0);
        COMPARE_WITHIN(where(lines, "kv", 110.0).value(0)["freq_hz"].toDouble(), 50.0 / 3, 1e-4);
    }

    void aFilesNameIsNoVoltage() {
        const CaseFolder folder("dc-or-ac");
        folder.writeLayer("above_500kV", {{lineA, {}}}, "EPSG:4326");
        folder.write("above_500kV.csv", "lon,lat\n14.3,47.6\n14.5,47.6\n");
        for (const QString file : {"above_500kV.geojson", "above_500kV.csv"}) {
            folder.run("importroutes", {"INPUT=" + file, "OUTPUT=lines.gpkg"});
            VERIFY_CONTAINS(folder.assess({"POWER=lines.gpkg"}).errors, "Voltage unknown");
            VERIFY_CONTAINS(where(folder.rows("out.gpkg"), "effect", "fault_emf").value(0)["assumed"].toString(),
                            "kv=110");
        }
    }

    void subfoldersAndBalloonsOfAKmzAreRead() {
        const CaseFolder folder("dc-or-ac");
        const QByteArray balloon =
            "<description><![CDATA[<table><tr><th colspan=2>Line</th></tr><tr><td><table><tr><td>Spannung "
            "(kV)</td><td>220&nbsp;</td></tr></table></td></tr></table>]]></description>";
        folder.write("doc.kml", "<kml xmlns='http://www.opengis.net/kml/2.2'><Document>" +
                                    placemark("Top 10kV", "48.7") + "<Folder><name>A</name>" +
                                    placemark("Far 35kV", "48.6") + "<Folder><name>A</name>" +
                                    placemark("Near", "47.6", balloon) + "</Folder></Folder></Document></kml>");
        folder.execute("cmake", {"-E", "tar", "cf", "grid.kmz", "--format=zip", "doc.kml"});
        VERIFY_CONTAINS(folder.assess({"POWER=grid.kmz"}).errors, "railways read: 3,");
        COMPARE_WITHIN(folder.emf(), emfOfLineA, 2e-3);
    }

    void aFoldersVoltageAndTracksAndMixedShapesOfAKmlAreRead() {
        const CaseFolder folder("dc-or-ac");
        const QByteArray mixed =
            "<MultiGeometry><Point><coordinates>14.3,47.6,0</coordinates></Point><LineString><coordinates>14.3,47.6,0 "
            "14.5,47.6,0</coordinates></LineString></MultiGeometry>";
        for (const QByteArray& shape :
             {mixed,
              QByteArray("<gx:Track><gx:coord>14.3 47.6 0</gx:coord><gx:coord>14.5 47.6 0</gx:coord></gx:Track>")}) {
            folder.write("grid.kml",
                         "<kml xmlns:gx='gx'><Folder><name>220 kV</name><Folder><name>Lines</name><Placemark>" + shape +
                             "</Placemark></Folder></Folder></kml>");
            std::ignore = folder.assess({"POWER=grid.kml"});
            COMPARE_WITHIN(folder.emf(), emfOfLineA, 2e-3);
        }
    }

    void anOsmWayWithoutItsNodesCannotPass() {
        const CaseFolder folder("osm-file");
        folder.write("cut.osm", folder.read("area.osm")
                                    .replace(R"(<nd ref="2"/>)", R"(<nd ref="9"/>)")
                                    .replace(R"(k="highway" v="residential")",
                                             R"(k="power" v="minor_line"/><tag k="fault_a" v="150")"));
        const Outcome outcome = folder.assess({"POWER=cut.osm"});
        VERIFY_CONTAINS(outcome.errors, "lack some of their nodes");
        QCOMPARE(outcome.result("VERDICT"), "not_assessed");
    }

    void cellsMergedOverTwoLinesHoldForBoth() {
        const Workspace space;
        space.write("list.csv", "line,kv,lon,lat\nA,110,14.3,47.6\nA,,14.31,47.6\nB,,14.3,47.7\nB,,14.31,47.7\n");
        VERIFY_CONTAINS(space.run("importroutes", {"INPUT=list.csv"}).errors, "“B” has nothing in the column “kv”");
        space.execute("sh", {"-c", R"(ogr2ogr plain.xlsx list.csv && unzip -q plain.xlsx -d book && cd book &&
            sed -i 's|</sheetData>|&<mergeCells><mergeCell ref="B2:B5"/></mergeCells>|' xl/worksheets/sheet1.xml &&
            cmake -E tar cf ../list.xlsx --format=zip *)"});
        space.run("importroutes", {"INPUT=list.xlsx", "OUTPUT=out.gpkg"});
        QCOMPARE(where(space.rows("out.gpkg"), "kv", 110.0).size(), 2);
    }

    void aShapefilesEncodingIsFoundInsideAZip_data() {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QByteArray>("declared");
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("name");
        for (const char* declared : {"", "936", "ANSI 936", "OEM", "UTF-8"})
            QTest::newRow(declared) << "GBK" << QByteArray(declared) << "电压等级"
                                    << "东岭线";
        QTest::newRow("1251") << "CP1251" << QByteArray("ANSI 1251") << "Напряжение"
                              << "ВЛ Южная";
        QTest::newRow("88591") << "ISO-8859-1" << QByteArray("88591") << "tensión"
                               << "Peñón";
    }
    void aShapefilesEncodingIsFoundInsideAZip() {
        QFETCH(QString, encoding);
        QFETCH(QByteArray, declared);
        QFETCH(QString, field);
        QFETCH(QString, name);
        const CaseFolder folder("dc-or-ac");
        folder.write("export/data/readme.txt", "");
        folder.execute("ogr2ogr",
                       {"-lco", "ENCODING=" + encoding, "export/data/grid.shp",
                        folder.writeLayer("grid", {{lineA, {{"name", name}, {field, "220 kV"}}}}, "EPSG:4326")});
        folder.write("export/data/grid.cpg", declared);
        folder.execute("cmake", {"-E", "tar", "cf", "grid.zip", "--format=zip", "export"});
        std::ignore = folder.assess({"POWER=grid.zip"});
        COMPARE_WITHIN(folder.emf(), emfOfLineA, 2e-3);
        QCOMPARE(folder.rows("out.gpkg").value(0)["power"], name);
    }

    void badCellsAreListedTogetherAndHoldBackOnlyTheirLines() {
        const CaseFolder folder("dc-or-ac");
        folder.writeLayer(
            "grid",
            {{lineA, {{"name", "Good"}, {"kv", "220"}}},
             {"LINESTRING(14.3 47.61,14.5 47.61)", {{"name", "Bad"}, {"kv", "22o"}, {"fault_a", "12.500"}}},
             {"LINESTRING(14.3 48.6,14.5 48.6)", {{"name", "Far"}, {"system", "earhted"}}}},
            "EPSG:4326");
        const QString warnings = folder.assess({"POWER=grid.geojson"}).errors;
        for (const char* fault : {"feature 1, field “kv”: “22o”", "feature 1, field “fault_a”: “12.500” could be",
                                  "feature 2, field “system”: “earhted”"})
            VERIFY_CONTAINS(warnings, fault);
        const Rows rows = folder.rows("out.gpkg");
        COMPARE_WITHIN(largest(where(where(rows, "power", "Good"), "effect", "fault_emf"), "value"), emfOfLineA, 2e-3);
        for (const char* line : {"Bad", "Far"}) {
            QVERIFY(!where(rows, "power", line).isEmpty());
            QCOMPARE(where(where(rows, "power", line), "verdict", "not_assessed"), where(rows, "power", line));
        }
    }

    void columnsAreMappedByHand() {
        const CaseFolder folder("fault-current-in-ka");
        folder.write("list.csv", "P,Q,R\n1,47.6,14.300\n2,47.6,14.304\n");
        folder.run("importroutes", {"INPUT=list.csv", "COLUMNS=latitude,Q,longitude,R", "OUTPUT=lines.gpkg"});
        COMPARE_WITHIN(folder.rows("lines.gpkg").value(0)["length_km"].toDouble(), 0.3008, 1e-3);
        folder.write("own.csv", "name,km,Ik A (kA),Ik B (kA)\nLine A,0,25,3.1\nLine A,15,4.2,18.5\n");
        std::ignore =
            folder.assess({"POWER=power.geojson", "FAULT_CURVES=own.csv", "COLUMNS=start_a,Ik A (kA),end_a,Ik B (kA)"});
        COMPARE_WITHIN(folder.emf(), 1125, 2e-3);
        VERIFY_CONTAINS(folder.refusal("importroutes", {"INPUT=list.csv", "COLUMNS=latitude,Q,longitude,R,kv,U"}),
                        "no table has a column “U”");
    }

    void unitsInHeadingsMeetTheUnitOfTheCrs() {
        const Workspace space;
        constexpr double foot = 1200.0 / 3937; // EPSG:2263 is in US survey feet
        for (const auto& [heading, unit] : {std::pair{"(ft)", 1.0}, {"", 1.0}, {"(m)", foot}}) {
            space.write("list.csv", QString("Easting %1,Northing %1\n%2,%3\n%4,%3\n")
                                        .arg(heading)
                                        .arg(1e6 * unit, 0, 'f')
                                        .arg(2e5 * unit, 0, 'f')
                                        .arg(1.001e6 * unit, 0, 'f')
                                        .toUtf8());
            space.run("importroutes", {"INPUT=list.csv", "CRS=EPSG:2263", "OUTPUT=out.gpkg"});
            const QVariantMap line = space.rows("out.gpkg").value(0);
            COMPARE_WITHIN(line["length_km"].toDouble(), foot, 1e-4);
            COMPARE_WITHIN(line["wkt"].toString().section('(', 1).section(' ', 0, 0).toDouble(), 1e6, 1e-7);
        }
    }

    void whatIsTooLargeIsRefusedBeforeTheWork() {
        const CaseFolder folder("fault-current-in-ka");
        folder.writeLayer("soil",
                          {{"POLYGON((500000 4200000,600000 4200000,600000 4300000,500000 4200000))", {{"rho", 100}}}},
                          "EPSG:4326");
        VERIFY_CONTAINS(
            folder.refusal("assess", {"POWER=power.geojson", "TELECOM=telecom.geojson", "SOIL_AREAS=soil.geojson"}),
            "lies at 500000, 4200000, outside the area of its CRS");
        folder.write("long.csv", "lon,lat\n" + QByteArray("14.3,47.6\n").repeated(2'000'000));
        VERIFY_CONTAINS(folder.refusal("importroutes", {"INPUT=long.csv"}), "has 2000001 rows");
    }
};

QTEST_GUILESS_MAIN(FileCasesTest)
#include "file_cases_test.moc"
