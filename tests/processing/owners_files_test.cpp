// Files as utilities and other owners publish them. Each must give the result of its clean twin, or a refusal.
#include "tests/support/case.h"

#include <QTextCodec>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

struct OwnersFiles : Case {
    explicit OwnersFiles(const QString& name)
        : Case("owners_files/" + name.toStdString(), {BareWorkspace::bareRangesArgument()}) {}

    /// Gives the only feature of a layer these fields, and no others.
    void setFields(const QString& file, const QByteArray& json) const {
        QJsonObject layer = QJsonDocument::fromJson(read(file)).object();
        QJsonObject feature = layer["features"].toArray().first().toObject();
        feature["properties"] = QJsonDocument::fromJson(json).object();
        layer["features"] = QJsonArray{feature};
        write(file, QJsonDocument(layer).toJson());
    }
    /// By effect, the highest value of the last run.
    [[nodiscard]] QMap<QString, double> values() const {
        QMap<QString, double> highest;
        for (const QVariantMap& row : rows("out.gpkg"))
            if (!row["value"].isNull())
                highest[row["effect"].toString()] =
                    std::max(highest[row["effect"].toString()], row["value"].toDouble());
        return highest;
    }
    [[nodiscard]] QString refusalOfAssess(const QStringList& arguments) const {
        return refusal("assess", arguments + QStringList{"FINDINGS=out.gpkg"});
    }
};

void compareValues(const QMap<QString, double>& found, const QMap<QString, double>& clean, double share = 1e-4) {
    QVERIFY(clean.size() > 3);
    QCOMPARE(found.keys(), clean.keys());
    for (auto value = clean.begin(); value != clean.end(); ++value)
        QVERIFY2(std::abs(found[value.key()] - *value) <= share * *value,
                 qPrintable(QString("%1 is %2, not %3").arg(value.key()).arg(found[value.key()]).arg(*value)));
}

const QByteArray cleanLevels = "name,longitude,latitude,kv,ik3_a,ik1_a\nAlder,15.0,49.65,132,38000,41000\n"
                               "Birch,15.03,49.65,132,31000,32000\n";

} // namespace

class OwnersFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aLayerGivesTheResultOfItsCleanTwin_data() {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("layer");
        QTest::addColumn<QString>("mapping");
        QTest::addColumn<QByteArray>("fields"); // in place of the case's own
        QTest::addColumn<QByteArray>("clean");
        const auto add = [](const char* folder, const char* layer, const char* clean, const char* mapping = "",
                            const char* fields = "") {
            QTest::addRow("%s %s %s", folder, mapping, fields)
                << folder << layer << mapping << QByteArray(fields) << QByteArray(clean);
        };
        const char* pipe = R"({"kind": "pipeline", "diam_mm": 762})";
        add("cable-as-overhead", "power", R"({"kv": 220, "location": "underground"})");
        add("cable-as-overhead", "power", R"({"kv": 220})", "", R"({"kv": 220, "owner": "London Underground"})");
        add("cable-as-overhead", "power", R"({"kv": 20, "location": "underground"})", "",
            R"({"power": "minor_cable", "voltage": "20000"})");
        add("cable-as-overhead", "power", R"({"kv": 20})", "", R"({"power": "minor_line"})");
        add("cable-as-overhead", "power", R"({"kv": 19, "system": "swer"})", "",
            R"({"power": "minor_line", "voltage": "19000", "cables": "1"})");
        add("cable-as-overhead", "power", R"({"kv": 220})", "", R"({"kv": 220, "Crossing": "underground cable"})");
        add("coating-names", "pipes", R"({"kind": "pipeline", "diam_mm": 762, "coating": "bitumen"})");
        add("diameter-in-inches", "pipes",
            R"({"kind": "pipeline", "ends": "earthed", "earth_ohm": 1, "coating": "polyethylene", "diam_mm": 762})");
        add("fault-level-in-mva", "power", R"({"kv": 132, "fault_a": 25001})", "POWER_FIELDS=fault_a,sk_mva");
        add("fault-level-in-mva", "power", R"({"kv": 132, "fault_a": 25000})", "POWER_FIELDS=fault_a (kA),Level",
            R"({"kv": 132, "Level": 25})");
        add("frequency-in-voltage-cell", "power", R"({"system": "railway", "kv": 25, "freq_hz": 60})");
        add("frequency-in-voltage-cell", "power", R"({"system": "railway", "kv": 15, "freq_hz": 16.66667})", "",
            R"({"system": "railway", "voltage": "15 kV 16 2/3 Hz"})");
        add("frequency-in-voltage-cell", "power", R"({"system": "railway", "kv": 25, "tracks": 2})", "",
            R"({"railway": "rail", "voltage": "25000", "tracks": "4"})");
        add("line-status-ignored", "power", R"({"kv": 220, "load_a": 800})");
        add("osm-tags", "power", R"({"kv": 110, "circuits": 2})");
        add("osm-tags", "telecom", R"({"kind": "buried_cable"})");
        add("pipe-size-forms", "pipes", pipe);
        add("pipe-size-forms", "pipes", pipe, "", R"({"TYPE": "Natural Gas Pipeline", "NPS": 30})");
        add("pipe-size-forms", "pipes", R"({"kind": "pipeline", "diam_mm": 323.85})", "",
            R"({"kind": "pipeline", "diam_mm": "12 3/4 in"})");
        add("pipe-size-forms", "pipes", pipe, "", R"({"管径": "Φ762×9.5"})");
        add("pipe-size-forms", "pipes", R"({"kind": "pipeline", "diam_mm": 762, "wall_mm": 9.525})", "",
            R"({"Diameter [in]": 30, "Coating": "3LPE", "Wall [in]": "3/8"})");
        add("pipeline-as-open-wire", "pipes", R"({"kind": "pipeline", "diam_mm": 600})");
        add("voltage-field-unread", "power", R"({"kv": 330})", "POWER_FIELDS=kv,capacitykv");
        add("voltage-field-unread", "power", R"({"kv": 330})", "",
            R"({"nominalVoltage": 330000, "nominalVoltage_uom": "V"})");
    }
    void aLayerGivesTheResultOfItsCleanTwin() {
        QFETCH(QString, folder);
        QFETCH(QString, layer);
        QFETCH(QString, mapping);
        QFETCH(QByteArray, fields);
        QFETCH(QByteArray, clean);
        const OwnersFiles files(folder);
        const QStringList arguments = layer == "pipes" ? QStringList{"TELECOM=pipes.geojson"} : QStringList();
        if (!fields.isEmpty())
            files.setFields(layer + ".geojson", fields);
        const QVariant verdict =
            files.assess(mapping.isEmpty() ? arguments : arguments + QStringList{mapping}).result("VERDICT");
        const QMap<QString, double> found = files.values();
        files.setFields(layer + ".geojson", clean);
        QCOMPARE(verdict, files.assess(arguments).result("VERDICT"));
        compareValues(found, files.values());
    }

    void substationsGiveTheirLevels_data() {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("mapping");
        QTest::addColumn<QByteArray>("table"); // in place of the case's own
        QTest::newRow("kA in brackets") << "fault-levels-unread"
                                        << "" << QByteArray();
        QTest::newRow("beside the end") << "substation-beside-line-end"
                                        << "" << QByteArray();
        for (const char* mapping : {"COLUMNS", "SUBSTATION_FIELDS"})
            QTest::newRow(mapping) << "columns-not-applied" << mapping + QString("=ik3_a,Isc three,ik1_a,Isc earth")
                                   << QByteArray();
        QTest::newRow("MVA") << "columns-not-applied"
                             << ""
                             << QByteArray("name;lon;lat;kV;Sk3 (MVA);Sk1 "
                                           "(MVA)\nAlder;15,0;49,65;132;8688;9374\nBirch;15,03;49,65;132;7088;7316\n");
        QTest::newRow("two rows")
            << "columns-not-applied"
            << ""
            << QByteArray("name,lon,lat,kv,Fault level "
                          "(MVA),\n,,,,Ik3,Ik1\nAlder,15.0,49.65,132,8688,9374\nBirch,15.03,49.65,132,7088,7316\n");
        QTest::newRow("a column of units")
            << "columns-not-applied"
            << "SUBSTATION_FIELDS=ik3_a,Ik3,ik1_a,Ik1"
            << QByteArray("name,lon,lat,kv,Ik3,Ik1,Fault level "
                          "units\nAlder,15.0,49.65,132,8688,9374,MVA\nBirch,15.03,49.65,132,7088,7316,MVA\n");
        QTest::newRow("a row of units") << "columns-not-applied"
                                        << "SUBSTATION_FIELDS=ik3_a,Three,ik1_a,One,longitude,Q,latitude,P"
                                        << QByteArray("Levels "
                                                      "2026\nname,Q,P,kv,Three,One\n,,,kV,kA,kA\nAlder,15.0,49.65,132,"
                                                      "３８,４１\nBirch,15.03,49.65,132,31,32\n");
    }
    void substationsGiveTheirLevels() {
        QFETCH(QString, folder);
        QFETCH(QString, mapping);
        QFETCH(QByteArray, table);
        const OwnersFiles files(folder);
        if (!table.isEmpty())
            files.write("subs.csv", table);
        const QString said =
            files.assess(QStringList{"SUBSTATIONS=subs.csv"} + mapping.split('\n', Qt::SkipEmptyParts)).errors;
        VERIFY_CONTAINS(said, "Substations read: 2, of which 2 have fault levels.");
        QVERIFY2(!said.contains("without fault levels"), qPrintable(said));
        const QMap<QString, double> found = files.values();
        files.write("subs.csv", cleanLevels);
        files.assess({"SUBSTATIONS=subs.csv"});
        COMPARE_WITHIN(found["fault_emf"], files.values()["fault_emf"], 0.01);
    }

    void aRunSaysWhatEachColumnGave() {
        const OwnersFiles files("fault-levels-unread");
        files.setFields("power.geojson", R"({"name": "Alder-Birch", "Spannung": 132000, "Baujahr": 1964})");
        const QString said = files.assess({"SUBSTATIONS=subs.csv"}).errors;
        for (const char* sentence :
             {"“Ik3 (kA)” gives ik3_a, in kA.", "“Spannung” gives voltage, in V.", "Not used: “Baujahr”."})
            VERIFY_CONTAINS(said, sentence);
    }

    void anUnusedColumnThatLooksLikeAnInputLetsNothingPass_data() {
        QTest::addColumn<QString>("column");
        for (const char* column : {"capacitykv", "vn_kv", "v_nom", "designvolt", "Ik max", "SC_MVA", "TripTime"})
            QTest::newRow(column) << column;
    }
    void anUnusedColumnThatLooksLikeAnInputLetsNothingPass() {
        QFETCH(QString, column);
        const OwnersFiles files("dc-taken-as-ac");
        files.setFields("power.geojson", QJsonDocument(QJsonObject{{column, 330}}).toJson());
        const Outcome outcome = files.assess();
        VERIFY_CONTAINS(outcome.errors, "the column “" + column + "” is not used");
        QCOMPARE(outcome.result("VERDICT"), "not_assessed");
        QCOMPARE(files.assess({"FAULT_CURRENT=2000", "CLEARING_TIME=0.2"}).result("VERDICT"), "not_assessed");
        QCOMPARE(files.assess({"POWER_FIELDS=unused," + column}).result("VERDICT"), "pass");
    }

    void unreadLevelsOfASubstationLetNothingPass() {
        const OwnersFiles files("columns-not-applied");
        files.write("bare.csv", "Fault levels in MVA\nname,lon,lat,Ik3,Ik1\nAlder,15.0,49.65,4763,3810\n");
        QCOMPARE(files.assess({"SUBSTATIONS=bare.csv"}).result("VERDICT"), "not_assessed");
        const Outcome outcome = files.assess({"SUBSTATIONS=subs.csv"});
        VERIFY_CONTAINS(outcome.errors, "SUBSTATION_FIELDS=unused,Isc earth");
        VERIFY_CONTAINS(outcome.errors, "of which 0 have fault levels");
        QCOMPARE(outcome.result("VERDICT"), "not_assessed");
    }

    void theWordsOfAVoltageCount() {
        const OwnersFiles files("dc-taken-as-ac");
        const Outcome direct = files.assess();
        VERIFY_CONTAINS(direct.errors, "DC, not assessed");
        QCOMPARE(direct.result("VERDICT"), "not_assessed");
        files.setFields("power.geojson", R"({"voltage": "3 kV prąd stały"})");
        const Outcome strange = files.assess();
        VERIFY_CONTAINS(strange.errors, "not all of that is understood");
        QCOMPARE(strange.result("VERDICT"), "not_assessed");
    }

    void aLineOutOfServiceIsListed() {
        VERIFY_CONTAINS(OwnersFiles("line-status-ignored").assess().errors,
                        "“Dead line” is left out as out of service, since its field “STATUS” says “INACTIVE”.");
        const OwnersFiles files("dc-taken-as-ac");
        files.setFields("power.geojson", R"({"kv": 110, "disused": "yes"})");
        QCOMPARE(files.assess().result("VERDICT"), "not_assessed");
    }

    void twoCircuitsOnOneRouteAddUp() {
        const OwnersFiles files("two-circuits-one-route");
        QCOMPARE(files.assess({"LIMITS_FILE=limits.csv"}).result("VERDICT"), "fail");
        const double both = files.values()["load_voltage"];
        files.write("power.geojson", files.read("power.geojson").replace("Birch 2", "Birch 1")); // now a copy
        QCOMPARE(files.assess({"LIMITS_FILE=limits.csv"}).result("VERDICT"), "pass");
        COMPARE_WITHIN(both, 2 * files.values()["load_voltage"], 0.02);
    }

    void linesAndTowersInTablesAreImported_data() {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<double>("kilometres");
        QTest::newRow("WKT") << "wkt-csv" << QStringList{"INPUT=lines.csv", "CRS=EPSG:32633"} << 5.0;
        QTest::newRow("WKT and points") << "line-table-as-towers" << QStringList{"INPUT=lines.csv", "CRS=EPSG:32633"}
                                        << 6.0;
        QTest::newRow("feet") << "tower-list-headings" << QStringList{"INPUT=towers.csv", "CRS=EPSG:2277"} << 0.9144;
    }
    void linesAndTowersInTablesAreImported() {
        QFETCH(QString, folder);
        QFETCH(QStringList, arguments);
        QFETCH(double, kilometres);
        const OwnersFiles files(folder);
        files.run("importroutes", arguments << "OUTPUT=lines.gpkg");
        double length = 0;
        for (const QVariantMap& line : files.rows("lines.gpkg"))
            length += line["length_km"].toDouble();
        COMPARE_WITHIN(length, kilometres, 5e-3);
    }

    void aTableWithWktInDegreesIsALayer() {
        const OwnersFiles files("fault-levels-unread");
        files.assess();
        const QMap<QString, double> clean = files.values();
        files.write("lines.csv", "name;kv;Verlauf\nAlder-Birch;132;LINESTRING (15.0 49.65, 15.03 49.65)\n");
        files.assess({"POWER=lines.csv"});
        compareValues(files.values(), clean);
        files.write("lines.csv", "name;kv;Verlauf\nAlder-Birch;132;LINESTRING (500000 5500000, 503000 5500000)\n");
        VERIFY_CONTAINS(files.refusalOfAssess({"POWER=lines.csv", "TELECOM=telecom.geojson"}),
                        "as WKT, but names no CRS");
    }

    void whatCannotBeReadWholeIsRefused() {
        VERIFY_CONTAINS(
            OwnersFiles("damaged-open-layer").refusalOfAssess({"POWER=cut.shp|layerid=0", "TELECOM=telecom.geojson"}),
            "is damaged");
        const OwnersFiles network("linked-gml");
        for (const QString layer : {"", "|layername=OilGasChemicalsPipe"})
            VERIFY_CONTAINS(network.refusalOfAssess({"POWER=power.geojson", "TELECOM=network.gml" + layer}),
                            "its lines lie in “UtilityLink”");
        QCOMPARE(QDir(network.path()).entryList({"network.*"}), QStringList{"network.gml"});
        network.write("plan.dwg", "AC1015");
        VERIFY_CONTAINS(network.refusal("importroutes", {"INPUT=plan.dwg"}), "Save it as DXF");
        const OwnersFiles pole("pole-refusal-wording");
        VERIFY_CONTAINS(pole.refusalOfAssess({"POWER=power.geojson", "TELECOM=telecom.geojson"}), "too near a pole");
        const OwnersFiles power("fault-level-in-mva");
        for (const auto& [fields, cause] :
             {std::pair{R"({"voltage": "400;110", "fault_a": "5000 MVA"})", "is a power"},
              {R"({"fault_current [kA] min": 5, "fault_current [kA] max": 25})", "could both give fault_a"}}) {
            power.setFields("power.geojson", fields);
            VERIFY_CONTAINS(power.refusalOfAssess({"POWER=power.geojson", "TELECOM=telecom.geojson"}), cause);
        }
        const OwnersFiles pipe("pipe-size-forms");
        pipe.setFields("pipes.geojson", R"({"kind": "pipeline", "Diameter": 30})");
        VERIFY_CONTAINS(pipe.refusalOfAssess({"POWER=power.geojson", "TELECOM=pipes.geojson"}),
                        "could be in inches or in millimetres");
    }

    /// The way has the nodes 1, 2 and 3, and the file lacks the second.
    void aPbfThatLacksNodesCannotPass() {
        const OwnersFiles files("lacking-nodes");
        for (const QString source : {"cut.osm.pbf", "cut.osm.pbf|layername=lines|subset=1=1"}) {
            const Outcome outcome = files.assess({"POWER=" + source});
            VERIFY_CONTAINS(outcome.errors, "lack some of their nodes");
            QCOMPARE(outcome.result("VERDICT"), "not_assessed");
        }
    }

    void aNationalLayerIsClipped() {
        const OwnersFiles files("fault-levels-unread");
        files.assess();
        const QMap<QString, double> clean = files.values();
        QList<std::pair<QString, QVariantMap>> lines{{"LINESTRING(15 49.65,15.03 49.65)", {{"kv", 132}}}};
        for (const int longitude : {-150, -60, -59, 20, 140})
            lines.append({QString("LINESTRING(%1 40,%1 41)").arg(longitude), {{"kv", 400}}});
        const QString said = files.assess({"POWER=" + files.writeLayer("national", lines, "EPSG:4326")}).errors;
        VERIFY_CONTAINS(said, "5 of its features lie over 300 km from the other lines");
        compareValues(files.values(), clean);
    }

    void anEncodingIsNamedAndCanBeChosen() {
        const Workspace space;
        space.write("list.csv", QTextCodec::codecForName("GBK")->fromUnicode(
                                    QString("name,lon,lat\n东岭线,114.3,37.6\n东岭线,114.31,37.6\n")));
        VERIFY_CONTAINS(space.run("importroutes", {"INPUT=list.csv"}).errors,
                        "does not name its true encoding. It is read as");
        space.run("importroutes", {"INPUT=list.csv", "ENCODING=GBK", "OUTPUT=out.gpkg"});
        QCOMPARE(space.rows("out.gpkg").value(0)["name"], "东岭线");
    }
};

QTEST_GUILESS_MAIN(OwnersFilesTest)
#include "owners_files_test.moc"
