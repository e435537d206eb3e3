#include "core/tables/angle.h"
#include "tests/support/workspace.h"

#include <QTextCodec>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// Zone 39 of CGCS2000 shares its meridian with UTM zone 50, and differs by the scale 0.9996.
const Polyline towers{{0, 0}, {300, 400}, {700, 400}, {1000, 800}};
QString gaussRows(const QString& pattern, const QList<int>& order = {0, 1, 2, 3}, double prefix = 39e6) {
    QString rows;
    for (const int k : order)
        rows += QString(pattern)
                    .replace("{n}", QString::number(8 + k))
                    .replace("{e}", QString::number(prefix + 5e5 + towers[k].x / 0.9996, 'f', 2))
                    .replace("{N}", QString::number((origin.y + towers[k].y) / 0.9996, 'f', 2)) +
                "\n";
    return rows;
}

QByteArray encoded(const QString& text, const char* encoding) {
    return QTextCodec::codecForName(encoding)->fromUnicode(text);
}

/// The farthest that a line's vertices lie from `expected`, after `file` is moved to UTM zone 50.
double strayOf(const Workspace& space, const QString& file, const Polyline& expected) {
    space.execute("ogr2ogr", {"-overwrite", "-t_srs", "EPSG:32650", "utm.gpkg", file});
    const QStringList vertices =
        space.rows("utm.gpkg").value(0)["wkt"].toString().section('(', 1).chopped(1).split(',');
    double farthest = vertices.size() == std::ssize(expected) ? 0 : infinity;
    for (int k = 0; farthest < infinity && k < vertices.size(); ++k)
        farthest = std::max(
            farthest, norm(Point{vertices[k].section(' ', 0, 0).toDouble(), vertices[k].section(' ', 1, 1).toDouble()} -
                           origin - expected[k]));
    return farthest;
}

QByteArray drawing(const QString& entities) {
    return QString("0\nSECTION\n2\nENTITIES\n" + entities + "0\nENDSEC\n0\nEOF\n").replace('|', '\n').toUtf8();
}

double ratioOf(const Workspace& space, const QString& power, const QStringList& more = {}) {
    space.writeLayer("telecom", {{lineWkt(alongX(-2500, 2500, 100)), {{"kind", "aerial_cable"}, {"balance_db", 80}}}});
    space.write("emf.csv", "effect,allowed\nfault,1e6\nfault_emf,430\n");
    return space
        .run("assess",
             QStringList{"POWER=" + power, "TELECOM=telecom.geojson", "POWER_HEIGHT=15", "LIMITS_FILE=emf.csv"} + more)
        .result("RATIO")
        .toDouble();
}

constexpr double parallelRatio = 745.56 / 430; // the case "parallel" of finite_routes.csv, at 1 kA

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void anglesInEverySpelling() {
        for (const char* text : {"116.5125", "1.165125E+02", "１１６．５１２５", "116,5125", "116°30′45″E",
                                 "E116 30 45", "东经116度30分45秒", "116:30.75", "116°30'45,0\""})
            COMPARE_WITHIN(parseAngle(text, "cell").degrees, 116.5125, 1e-12);
        QCOMPARE(parseAngle("-0°30′", "cell").degrees, -0.5);
        for (const char* text : {"116°75′", "116.5°30′", "north", "-12°S", "1.2.3"})
            VERIFY_CONTAINS(refusalOf([&] { std::ignore = parseAngle(text, "cell"); }), "is no angle");
    }

    void towerListsGiveTheSameLine_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("crs");
        QTest::newRow("clean") << ("name,easting,northing\n" + gaussRows("东岭线,{e},{N}")).toUtf8() << "EPSG:4527";
        QTest::newRow("GBK survey, no CRS") << encoded("东岭线杆塔坐标表\n\n线路名称,杆塔号,X坐标,Y坐标\n" +
                                                           gaussRows("东岭线,N{n},{N},{e}", {2, 0, 3, 1}),
                                                       "GBK")
                                            << "";
        QTest::newRow("CRS without the zone")
            << encoded("线路名称\tX\tY\n" + gaussRows("东岭线\t{N}\t{e}"), "UTF-16") << "EPSG:4548";
        QTest::newRow("eastings without the zone")
            << ("NAME,X,Y\n" + gaussRows("东岭线,{N},{e}", {0, 1, 2, 3}, 0)).toUtf8() << "EPSG:4527";
        QTest::newRow("into another CRS")
            << ("\xef\xbb\xbfname,x,y\n" + gaussRows("东岭线,{N},{e}").toUtf8()) << "EPSG:4326";
        QTest::newRow("German")
            << ("Leitung;Mast;Rechtswert;Hochwert\n" + gaussRows("东岭线;{n};{e};{N}").replace('.', ',')).toUtf8()
            << "EPSG:4527";
    }
    void towerListsGiveTheSameLine() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, crs);
        const Workspace space;
        space.run("importroutes", {"INPUT=" + space.write("towers.csv", bytes), "CRS=" + crs, "OUTPUT=out.gpkg"});
        QVERIFY(strayOf(space, "out.gpkg", towers) < 0.05);
        QCOMPARE(space.rows("out.gpkg").value(0)["name"], "东岭线");
    }

    void aWorkbookHoldsSeveralLinesInDegrees() {
        const Workspace space;
        space.write("list.csv",
                    encoded("Leitung;Länge;Breite;Spannung "
                            "(kV)\nMühle;7°00'00;51°00'00;110\n;7° 00 00;51° 00 30;\nB;7,1;51;20\nB;7,1;51,72;20\n",
                            "windows-1252"));
        space.run("importroutes", {"INPUT=list.csv", "OUTPUT=text.gpkg"});
        space.execute("sh", {"-c", "iconv -f cp1252 -t utf8 list.csv >utf8.csv && ogr2ogr list.xlsx utf8.csv"});
        VERIFY_CONTAINS(space.run("importroutes", {"INPUT=list.xlsx", "OUTPUT=out.gpkg"}).errors, "is 80.1 km");
        const QVariantMap first = space.rows("out.gpkg").value(0);
        QCOMPARE(first, space.rows("text.gpkg").value(0));
        QCOMPARE(first["name"], "Mühle");
        QCOMPARE(first["voltage"], "110 kV");
        COMPARE_WITHIN(first["length_km"].toDouble(), 111.25 / 120, 1e-3);
    }

    void aWorkbookMayListItsSheetsAfterManyOtherParts() {
        const Workspace space;
        space.write("list.csv", "name,longitude,latitude\nMill,7,51\nMill,7,51.01\n");
        space.execute("sh", {"-c", "ogr2ogr plain.xlsx list.csv && unzip -q plain.xlsx -d book"});
        QByteArray parts = space.read("book/[Content_Types].xml");
        parts.insert(parts.indexOf("<Override"),
                     QByteArray(R"(<Default Extension="png" ContentType="image/png"/>)").repeated(50));
        space.write("book/[Content_Types].xml", parts);
        space.execute("sh", {"-c", "cd book && cmake -E tar cf ../list.xlsx --format=zip *"});
        space.run("importroutes", {"INPUT=list.xlsx", "OUTPUT=out.gpkg"});
        COMPARE_WITHIN(space.rows("out.gpkg").value(0)["length_km"].toDouble(), 1.1125, 1e-3);
    }

    void aWorkbookLosesNoCellInSilence_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("edit"); // for sed
        QTest::addColumn<QString>("refusal");
        QTest::newRow("cut short") << "xlsx"
                                   << R"(/<row r="4"/,$d)"
                                   << "is damaged";
        QTest::newRow("formula alone") << "xlsx"
                                       << "s|<v>51.02</v>|<f>51+0.02</f><v/>|"
                                       << "=51+0.02";
        QTest::newRow("formula and result") << "xlsx"
                                            << "s|<v>51.02</v>|<f>51+0.02</f>&|"
                                            << "";
        QTest::newRow("pronunciation") << "xlsx"
                                       << "s|<t>name</t>|&<rPh><t>ne-mu</t></rPh>|"
                                       << "";
        QTest::newRow("comments") << "ods"
                                  << "s|<text:p>|<office:annotation><text:p>was 5</text:p></office:annotation>&|"
                                  << "Save it as XLSX";
        QTest::newRow("merged")
            << "ods"
            << R"(s|<table:table-cell/>|<table:covered-table-cell table:number-columns-repeated="2"/>|;)"
               R"(/covered/{n;d})"
            << "Save it as XLSX";
    }
    void aWorkbookLosesNoCellInSilence() {
        QFETCH(QString, format);
        QFETCH(QString, edit);
        QFETCH(QString, refusal);
        const Workspace space;
        space.write("list.csv", "name,voltage,longitude,latitude\nMill,110 kV,7,51\nMill,110 kV,7,51.01\n,,7,51.02\n");
        space.write("edit.sed", edit.toUtf8());
        const QString part = format == "ods"        ? "content.xml"
                             : edit.contains("rPh") ? "xl/sharedStrings.xml"
                                                    : "xl/worksheets/sheet1.xml";
        QCOMPARE(space
                     .execute("sh", {"-c", QString("ogr2ogr -oo AUTODETECT_TYPE=YES -oo EMPTY_STRING_AS_NULL=YES "
                                                   "plain.%1 list.csv && unzip -q plain.%1 -d book && "
                                                   "cd book && sed -i.old -f ../edit.sed %2 && ! cmp -s %2 %2.old && "
                                                   "cmake -E tar cf ../list.%1 --format=zip *")
                                               .arg(format, part)})
                     .status,
                 0);
        const QStringList arguments{"INPUT=list." + format, "OUTPUT=out.gpkg"};
        if (!refusal.isEmpty()) {
            VERIFY_CONTAINS(space.refusal("importroutes", arguments), refusal);
            return;
        }
        space.run("importroutes", arguments);
        COMPARE_WITHIN(space.rows("out.gpkg").value(0)["length_km"].toDouble(), 2 * 1.1125, 1e-3);
        QCOMPARE(space.rows("out.gpkg").value(0)["name"], "Mill");
    }

    void mergedCellsStandInEachOfTheirRows() {
        const Workspace space;
        const QString cell = R"(<td rowspan="%1" colspan="%2">%3</td>)";
        space.write("list.html", ("<table><tr><td>remark<td>more<td>name<td>longitude<td>latitude<tr>" +
                                  cell.arg(2).arg(2).arg("new") + cell.arg(3).arg(1).arg("Mill") +
                                  cell.arg(2).arg(1).arg(7) + "<td>51<tr><td>51.01<tr><td>a<td>b<td>7<td>51.02</table>")
                                     .toUtf8());
        for (const QString format : {"ods", "xlsx"})
            space.office({"--infilter=calc_HTML_WebQuery", "--convert-to", format, "list.html"});
        space.run("importroutes", {"INPUT=list.xlsx", "OUTPUT=out.gpkg"});
        COMPARE_WITHIN(space.rows("out.gpkg").value(0)["length_km"].toDouble(), 2 * 1.1125, 1e-3);
        VERIFY_CONTAINS(space.refusal("importroutes", {"INPUT=list.ods"}), "merged cells");
    }

    void noSheetIsLeftOutInSilence_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QByteArray>("table");
        QTest::newRow("points") << "SUBSTATIONS" << QByteArray("name,longitude,latitude\nDongling,114.3,37.636949\n");
        QTest::newRow("rows") << "LINE_DATA" << QByteArray("side,feature,field,value\npower,*,fault_a,9000\n");
        QTest::newRow("limits") << "LIMITS_FILE" << QByteArray("effect,allowed\nfault_voltage,430\n");
    }
    void noSheetIsLeftOutInSilence() {
        QFETCH(QString, key);
        QFETCH(QByteArray, table);
        const Workspace space;
        space.write("first.csv", table);
        const auto withSecondSheet = [&](const QByteArray& second) {
            space.write("second.csv", second);
            space.execute("sh",
                          {"-c", "rm -f book.xlsx; ogr2ogr book.xlsx first.csv; ogr2ogr -update book.xlsx second.csv"});
            return QStringList{"POWER=" + sample("power.geojson"), "TELECOM=" + sample("telecom.geojson"),
                               key + "=book.xlsx", "FINDINGS=out.gpkg"};
        };
        VERIFY_CONTAINS(space.refusal("assess", withSecondSheet(table)), "both fit");
        const QByteArray rowsAlone = table.mid(table.indexOf('\n') + 1).repeated(2);
        VERIFY_CONTAINS(space.run("assess", withSecondSheet(rowsAlone)).errors, "are left out: second.");
    }

    void anUnknownWordInTheLineDataIsABadCell() {
        const Workspace space;
        space.write("data.csv", "side,feature,field,value\npower,*,tower,Mastbild7\n");
        const QString refusal = space.refusal(
            "assess", {"POWER=" + space.writeLayer("power.geojson", {{lineWkt({{0, 0}, {900, 0}}), {{"kv", 110}}}}),
                       "TELECOM=" + space.writeLayer("telecom.geojson", {{lineWkt({{0, 90}, {900, 90}}), {}}}),
                       "LINE_DATA=data.csv", "FINDINGS=out.gpkg"});
        VERIFY_CONTAINS(refusal, "Mastbild7");
        QVERIFY(!refusal.contains("POWER_FIELDS"));
    }

    void aFailedLookUpIsNamed() {
        const Workspace space;
        space.write("list.csv", "name,longitude,latitude,fault_a\nMill,7,51,#N/A\nMill,7,51.01,\n");
        VERIFY_CONTAINS(space.run("importroutes", {"INPUT=list.csv", "OUTPUT=out.gpkg"}).errors,
                        "#N/A, first in row 2");
    }

    void doubtfulListsNameTheCause() {
        const Workspace space;
        const auto refusal = [&](const QString& text, const char* crs) {
            return space.refusal("importroutes",
                                 {"INPUT=" + space.write("t.csv", text.toUtf8()), QString("CRS=") + crs});
        };
        VERIFY_CONTAINS(refusal("x,y\n" + gaussRows("{N},{e}"), "EPSG:4526"), "the eastings are of zone 39");
        VERIFY_CONTAINS(refusal("x,y\n7,51\n7.1,51\n", ""), "X could be east or north");
        VERIFY_CONTAINS(refusal("x,y\n500000,4200000\n500100,4200000\n", ""), "names no CRS");
        VERIFY_CONTAINS(refusal("lon,lat\n7,51\n7.1,\n", ""), "row 3, field “lat”: the value is missing");
        QFile huge(space.path("huge.csv"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(200 << 20));
        VERIFY_CONTAINS(space.refusal("importroutes", {"INPUT=huge.csv"}), "has 200 MB; the limit is 100 MB");
    }

    void aCadDrawingOnALocalGrid() {
        const Workspace space;
        space.write("plan.dxf",
                    drawing("0|LINE|8|ROUTE|10|0|20|0|11|1000|21|0|0|ARC|8|ROUTE|10|1000|20|500|40|500|50|270|51|360|"
                            "0|LWPOLYLINE|8|ROUTE|90|2|10|1500|20|900|10|1500|20|500|0|LINE|8|FRAME|10|0|20|-50|11|9|"
                            "21|-50|0|CIRCLE|100|AcDbCircle|8|ROUTE|10|0|20|0|40|3|"));
        space.write("control.csv",
                    "local_x,local_y,x,y\n0,0,500000,4200000\n1000,0,500000,4201000\n0,1000,499000,4200000\n");
        const QStringList arguments{"INPUT=plan.dxf", "CRS=EPSG:32650", "CONTROL_POINTS=control.csv",
                                    "OUTPUT=out.gpkg"};
        space.run("importroutes", arguments + QStringList{"LAYERS=route"});
        const Rows lines = space.rows("out.gpkg");
        QCOMPARE(lines.size(), 1);
        COMPARE_WITHIN(lines[0]["length_km"].toDouble(), (1.4 + pi / 4) / 0.9996, 1e-4);
        QVERIFY2(lines[0]["wkt"].toString().contains(
                     QRegularExpression(R"((499100|499099\.99\d*|499100\.00\d*) (4201500|4201499\.99))")),
                 qPrintable(lines[0]["wkt"].toString().right(80)));
        VERIFY_CONTAINS(space.refusal("importroutes", arguments + QStringList{"LAYERS=rute"}), "Near matches: ROUTE");
        space.write("control.csv",
                    "local_x,local_y,x,y\n0,0,500000,4200000\n1000,0,500000,4201000\n0,1000,501000,4200000\n");
        VERIFY_CONTAINS(space.refusal("importroutes", arguments), "The control points disagree");
    }

    void kmlKmzAndGpx_data() {
        QTest::addColumn<QString>("file");
        for (const char* file : {"line.kml", "line.kmz", "line.gpx"})
            QTest::newRow(file) << file;
    }
    void kmlKmzAndGpx() {
        QFETCH(QString, file);
        const Workspace space;
        const bool isPacked = file.endsWith(".kmz"); // not every GDAL can write one
        space.execute("ogr2ogr", {"-t_srs", "EPSG:4326", isPacked ? "doc.kml" : file,
                                  space.writeLayer("source", {{lineWkt(towers), {{"name", "东岭线"}}}})});
        if (isPacked)
            space.execute("python3", {"-m", "zipfile", "-c", file, "doc.kml"});
        space.run("importroutes", {"INPUT=" + file, "CRS=EPSG:32650", "OUTPUT=out.gpkg"});
        QVERIFY(strayOf(space, "out.gpkg", towers) < 0.05);
        VERIFY_CONTAINS(space.rows("out.gpkg").value(0)["wkt"].toString(), " 42008");
        QCOMPARE(space.rows("out.gpkg").value(0)["name"], "东岭线");
    }

    void untidyLayersGiveTheCleanResult() {
        const BareWorkspace space;
        const QString line = lineWkt(alongX(-10000, 10000));
        const QVariantMap chinese{{"线路名称", "220kV东岭线"}, {"短路电流", "1kA"}};
        COMPARE_WITHIN(ratioOf(space, space.writeLayer("twice", {{line, chinese}, {line, chinese}})), parallelRatio,
                       3e-3);
        space.execute("ogr2ogr", {"-dim", "XYZ", "-lco", "ENCODING=GBK", "gbk.shp", "twice.geojson"});
        QVERIFY(QFile::remove(space.path("gbk.cpg")));
        COMPARE_WITHIN(ratioOf(space, "gbk.shp", {"FINDINGS=out.gpkg"}), parallelRatio, 3e-3);
        QCOMPARE(space.rows("out.gpkg").value(0)["power"], "220kV东岭线");
        VERIFY_CONTAINS(where(space.rows("out.gpkg"), "effect", "noise").value(0)["assumed"].toString(),
                        "kv=220 (from the name)");

        Polyline arc;
        for (int k = 0; k <= 360; ++k)
            arc.push_back({3000 * std::cos(k * pi / 360), 3000 - 3000 * std::sin(k * pi / 360)});
        space.write("arc.csv", QString("WKT,fault_a\n\"CIRCULARSTRING(%1,%2,%3)\",1000\n")
                                   .arg(pointText(arc[0]), pointText(arc[180]), pointText(arc[360]))
                                   .toUtf8());
        space.execute("ogr2ogr", {"-a_srs", "EPSG:32650", "arc.gpkg", "arc.csv"});
        COMPARE_WITHIN(ratioOf(space, "arc.gpkg"),
                       ratioOf(space, space.writeLayer("chords", {{lineWkt(arc), {{"fault_a", 1000}}}})), 3e-3);
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"
