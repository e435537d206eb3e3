// Large and crowded inputs. Their speed is measured by the benchmark, and never here.
#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

using Features = QList<std::pair<QString, QVariantMap>>;

/// A 220 kV line with an earth wire, which passes 300 m south of the origin.
void writePowerLine(const Workspace& space) {
    const QVariantMap fields{
        {"name", "P"}, {"kv", 220}, {"tower", "220kV"}, {"earthwire", "GJ-50"}, {"fault_a", 12000}};
    space.writeLayer("power", {{lineWkt(alongX(-8000, 12000, -300)), fields}});
}

/// The streets of a square town, one feature for each block. Every street runs north from the southernmost one.
/// With `hasRings`, every sixth cross street is built too.
Features streetsOf(int blocks, double block, bool hasRings, QVariantMap fields) {
    Features features;
    const auto add = [&](Point from, Point to) {
        fields["name"] = QString("Line %1").arg(features.size());
        features.append({lineWkt({block * from, block * to}), fields});
    };
    for (int column = 0; column < blocks; ++column) {
        for (int row = 0; row < blocks; ++row) {
            const Point corner{1.0 * column, 1.0 * row};
            add(corner, corner + Point{0, 1});
            if (column + 1 < blocks && (row == 0 || (hasRings && row % 6 == 0)))
                add(corner, corner + Point{1, 0});
        }
    }
    return features;
}

/// One exchange with about 2,000 sheathed cables. Returns the arguments of its assessment.
QStringList writeTown(const Workspace& space) {
    writePowerLine(space);
    space.writeLayer(
        "telecom",
        streetsOf(44, 90, false,
                  {{"kind", "buried_cable"}, {"conductor", "foil-0.5"}, {"earth_km", 0.5}, {"test_v", 2000}}));
    space.writeLayer("exchanges", {{"POINT(" + pointText({0, 0}) + ")", {}}});
    return {"POWER=power.geojson", "TELECOM=telecom.geojson", "EXCHANGES=exchanges.geojson", "FINDINGS=out.gpkg"};
}

/// About 500 pipes, with some 60 rings.
QStringList writeGasGrid(const Workspace& space) {
    writePowerLine(space);
    space.writeLayer("telecom",
                     streetsOf(21, 200, true, {{"kind", "pipeline"}, {"diam_mm", 150}, {"coating", "polyethylene"}}));
    return {"POWER=power.geojson", "TELECOM=telecom.geojson", "FINDINGS=out.gpkg"};
}

QStringList writeBoosterRailway(const Workspace& space) {
    space.writeLayer("power",
                     {{lineWkt(alongX(0, 50000)), {{"system", "railway"}, {"return_by", "booster"}, {"every_km", 3}}}});
    return {"POWER=power.geojson", "LINE_KIND=buried_cable", "ZONES=out.gpkg"};
}

/// The command line that makes `script` run the command on a terminal.
QStringList onTerminal(const QString& algorithm, const QStringList& arguments) {
    return {"--quiet", "--return", "--command",
            QString("exec '%1' run %2 %3").arg(command, algorithm, arguments.join(' ')), "/dev/null"};
}

/// The percentages that a terminal was shown, in their order.
std::vector<double> progressIn(const QString& text) {
    std::vector<double> shown;
    for (auto matches = QRegularExpression(R"((\d+\.\d)% *\r)").globalMatch(text); matches.hasNext();)
        shown.push_back(matches.next().captured(1).toDouble());
    return shown;
}

} // namespace

class LoadsTest : public QObject {
    Q_OBJECT
private slots:
    void aTownIsAssessedWithinOneGibibyte() {
        const Workspace space;
        const Outcome outcome = space.execute(
            "time", QStringList{"--format=%M", "--output=memory", command, "run", "assess"} + writeTown(space));
        QCOMPARE(outcome.status, 0);
        QVERIFY(space.read("memory").trimmed().toLong() <= 1024L * 1024);
        const Rows emfs = where(space.rows("out.gpkg"), "effect", "fault_emf");
        QVERIFY(emfs.size() >= 43); // the two outer streets form one circuit with the southernmost
        QVERIFY(where(emfs, "verdict", "not_assessed").isEmpty());
    }

    void progressMovesOnATerminal_data() {
        QTest::addColumn<QString>("load");
        for (const char* load : {"town", "gas grid", "booster zones"})
            QTest::newRow(load) << load;
    }
    void progressMovesOnATerminal() {
        QFETCH(QString, load);
        const Workspace space;
        const Outcome outcome = space.execute(
            "script", load == "booster zones"
                          ? onTerminal("zones", writeBoosterRailway(space))
                          : onTerminal("assess", load == "town" ? writeTown(space) : writeGasGrid(space)));
        QCOMPARE(outcome.status, 0);
        QVERIFY(!space.rows("out.gpkg").isEmpty());
        const std::vector<double> shown = progressIn(outcome.output);
        QVERIFY(std::is_sorted(shown.begin(), shown.end()));
        for (const double quarter : {0, 25, 50, 75})
            QVERIFY(std::any_of(shown.begin(), shown.end(),
                                [&](double done) { return done > quarter && done < quarter + 25; }));
    }

    void cancelStopsATownAndWritesNothing() {
        const Workspace space;
        QProcess process;
        process.setWorkingDirectory(space.path());
        process.start("script", onTerminal("assess", writeTown(space)));
        QString output;
        while ((progressIn(output).empty() || progressIn(output).back() < 10) && process.waitForReadyRead(-1))
            output += process.readAll();
        process.write("\x03"); // Ctrl+C
        process.waitForFinished(-1);
        output += process.readAll();
        QCOMPARE(process.exitCode(), 1);
        QVERIFY(progressIn(output).back() < 90);
        QVERIFY(!QFile::exists(space.path("out.gpkg")));
    }

    void tenThousandLinesInOnePointAreRefused_data() {
        QTest::addColumn<QString>("drawing");
        for (const char* drawing : {"snapped", "unsnapped", "through"})
            QTest::newRow(drawing) << drawing;
    }
    void tenThousandLinesInOnePointAreRefused() {
        QFETCH(QString, drawing);
        const Workspace space;
        writePowerLine(space);
        const Point middle{0, 800};
        Features star;
        for (int k = 0; k < 10000; ++k) {
            const Point heading{std::cos(1e-4 * pi * k), std::sin(1e-4 * pi * k)};
            const Point end = middle + (500.0 + 30 * (k % 100)) * heading;
            star.append({lineWkt(drawing == "snapped" ? Polyline{middle, end}
                                 : drawing == "unsnapped"
                                     ? Polyline{middle + 0.1 * (k % 100) * heading + Point{0.1 * (k % 97), 0}, end}
                                     : Polyline{middle + middle - end, middle, end}),
                         {}});
        }
        space.writeLayer("star", star);
        for (const QStringList& layers : {QStringList{"POWER=power.geojson", "TELECOM=star.geojson"},
                                          {"POWER=star.geojson", "TELECOM=power.geojson"}}) {
            const QString refusal = space.refusal("assess", layers + QStringList{"FINDINGS=out.gpkg"});
            VERIFY_CONTAINS(refusal, "“star”, feature");
            VERIFY_CONTAINS(refusal, "lines that meet in one point");
        }
    }

    /// Half a million lines need about 2.5 GiB, and get 1 GiB.
    void runningOutOfMemoryGivesTheMessage() {
        const Workspace space;
        space.writeLayer("telecom", {{lineWkt(alongX(0, 4000, 200)), {}}});
        QByteArray lines;
        for (int k = 0; k < 500'000; ++k) {
            const int row = k / 1000;
            const Point start{200.0 * (k % 1000), -200.0 * row};
            lines += '"' + lineWkt({start, start + Point{100, 0}}).toUtf8() + "\",20\n";
        }
        space.write("power.csv", "WKT,kv\n" + lines);
        space.execute("ogr2ogr", {"-a_srs", "EPSG:32650", "-nlt", "LINESTRING", "-lco", "SPATIAL_INDEX=NO", "-select",
                                  "kv", "power.gpkg", "power.csv"});
        const Outcome outcome =
            space.execute("bash", {"-c", R"(ulimit -d 1048576; exec "$0" run assess "$@")", command, "POWER=power.gpkg",
                                   "TELECOM=telecom.geojson", "FINDINGS=out.gpkg"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "There is not enough memory.");
    }
};

QTEST_GUILESS_MAIN(LoadsTest)
#include "loads_test.moc"
