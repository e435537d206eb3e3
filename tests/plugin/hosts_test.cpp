#include "tests/support/workspace.h"

using namespace earthreturn::test;

namespace {

/// QGIS with a private profile that has the plugin on and asks no outside host, neither for fonts nor for its news
/// feed, whose key differs between versions. 3.40 crashes on leaving while a thread that asked one still lives.
struct Host : Workspace {
    Host() {
        write("profile/profiles/default/QGIS/QGIS3.ini",
              "[PythonPlugins]\nearthreturn=true\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
              "httpsfeedqgisorg\\disabled=true\n[fonts]\ndownloadMissingFonts=false\n"
              "[locale]\noverrideFlag=true\nuserLocale=en_US\n");
        write("bare_ranges.csv", QByteArray::fromStdString(bareRangesText()));
    }
    [[nodiscard]] Outcome process(const QStringList& arguments,
                                  const QString& plugins = BUILD_FOLDER "/plugins") const {
        const QString program = QFile::exists("/usr/bin/qgis_process.bin") ? "qgis_process.bin" : "qgis_process";
        return execute("timeout", QStringList{"120", program} + arguments, {"QGIS_PLUGINPATH=" + plugins});
    }
    /// What the script in tests/plugin saw. Its screenshots go to build/screenshots.
    [[nodiscard]] QVariantMap desktop(const QString& script, const QStringList& options = {}) const {
        const QString folder = SOURCE_FOLDER "/tests/plugin";
        const QString build = BUILD_FOLDER;
        const Outcome outcome =
            execute("xvfb-run",
                    QStringList{"-a", "-s", "-screen 0 1366x768x24", "timeout", "300", "qgis", "--noversioncheck",
                                "--nologo", "--code", folder + "/" + script} +
                        options,
                    {"QT_QPA_PLATFORM=xcb", "QGIS_PLUGINPATH=" + build + "/plugins", "PYTHONPATH=" + folder,
                     "SCREENSHOTS=" + build + "/screenshots", "SAMPLES=" + sample(""), "PYTHONDONTWRITEBYTECODE=1"});
        return seenAfter(outcome);
    }
    /// Likewise for a Python program of its own.
    [[nodiscard]] QVariantMap script(const QString& name) const {
        return seenAfter(execute("timeout", {"300", "/usr/bin/python3", SOURCE_FOLDER "/tests/plugin/" + name},
                                 {"PYTHONPATH=" BUILD_FOLDER "/plugins", "PYTHONDONTWRITEBYTECODE=1"}));
    }
    [[nodiscard]] QVariantMap seenAfter(const Outcome& outcome) const {
        QVariantMap seen = QJsonDocument::fromJson(read("seen.json")).toVariant().toMap();
        if (outcome.status != 0 || seen.isEmpty())
            seen["error"] = QString("Exit %1: %2")
                                .arg(outcome.status)
                                .arg(seen["error"].toString() + (outcome.output + outcome.errors).right(1500));
        return seen;
    }
};

} // namespace

class HostsTest : public QObject {
    Q_OBJECT

private slots:
    void qgisProcessRunsAnAlgorithm() {
        const Host host;
        const Outcome outcome =
            host.process(QStringList{"run", "earthreturn:assess", "--"} + sampleInputs() << "FINDINGS=host.gpkg"
                                                                                         << "LIMITS=k68-severe");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        host.run("assess", sampleInputs() << "FINDINGS=own.gpkg"
                                          << "LIMITS=k68-severe");
        QVERIFY(host.rows("own.gpkg").size() > 20);
        QCOMPARE(host.rows("host.gpkg"), host.rows("own.gpkg"));
    }

    void qgisProcessReportsBadInput() {
        const Outcome outcome =
            Host().process(QStringList{"run", "earthreturn:assess", "--"} + sampleInputs() << "FAULT_CURRENT=-1");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.output + outcome.errors, "FAULT_CURRENT: -1 is out of range");
    }

    void anotherQgisVersionIsExplained() {
        const Host host;
        host.execute("cp", {"-r", BUILD_FOLDER "/plugins", "."});
        host.execute("sh", {"-c", "cd plugins/earthreturn/lib && mv * 9.1.0 && cp -r 9.1.0 9.2.0"});
        const Outcome outcome = host.process({"list"}, host.path("plugins"));
        VERIFY_CONTAINS(outcome.output, "EarthReturn was built for QGIS 9.1.0, 9.2.0, and this is");
        VERIFY_CONTAINS(outcome.output, "scripts/package");
        QVERIFY(!(outcome.output + outcome.errors).contains("Traceback"));
    }

    void dockGuidesAStudy_data() {
        QTest::addColumn<QByteArray>("locale");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<QString>("chapter");
        QTest::newRow("English") << QByteArray("en_US") << "Fail: up to"
                                 << "Comparison of routes";
        QTest::newRow("Chinese") << QByteArray("zh-Hans") << "不合格"
                                 << "路由方案比较";
    }
    void dockGuidesAStudy() {
        QFETCH(QByteArray, locale);
        QFETCH(QString, verdict);
        QFETCH(QString, chapter);
        const Host host;
        const QVariantMap seen = host.desktop("dock_probe.py", {"--lang", locale});
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        const QVariantMap expected{
            {"sample", "fail"},
            {"zoomed", true},
            {"marker_follows", true},
            {"without_failing_lines", "open"},
            {"without_ranges", "pass"},
            {"after_move", "fail"},
            {"failing_after_move", QVariantList{"Town cable"}},
            {"drawn_line_fails", true},
            {"failing_after_rollback", QVariantList{"County trunk", "Farm telephone", "Lineside cable"}},
            {"route", "done"},
            {"styled_routes", QVariantList{true, true}},
            {"protected", "pass"},
            {"report", "done"},
            {"after_setting", "idle"},
            {"cleared", ""},
            {"reopened", "250"},
            {"reopened_verdict", "fail"},
            {"after_removal", "idle"},
            {"stale_colours", QVariantList()},
            {"unloaded", true}};
        for (auto entry = expected.begin(); entry != expected.end(); ++entry)
            QVERIFY2(seen[entry.key()] == entry.value(), qPrintable(entry.key() + " in " + host.read("seen.json")));
        QCOMPARE(seen["worst"].toStringList().value(0), "County trunk");
        VERIFY_CONTAINS(seen["verdict_text"].toString(), verdict);
        VERIFY_CONTAINS(
            host.execute("pdftotext", {"export/report.pdf", "-"}).output.normalized(QString::NormalizationForm_KC),
            chapter);
    }

    void aPlannerGoesFromRawLayersToAReportAndFindsItAgain() {
        const Host host;
        host.writeLayer("power", {{lineWkt(alongX(-4000, 0)), {{"name", "Grid 220kV"}}},
                                  {lineWkt(alongX(0, 4000)), {{"name", "Grid 220kV"}}}});
        host.writeLayer("telecom", {{lineWkt(alongX(-1000, 1000, 300)), {{"name", "Village"}}}});
        const QVariantMap seen = host.desktop("planner_probe.py");
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        const auto of = [](const QVariant& state, const char* key) { return state.toMap()[key]; };
        VERIFY_CONTAINS(of(seen["raw"], "banner").toString(), "on given data: 0. On typical values: 1");
        QVERIFY(!seen["open_wire_fields_shown"].toBool());
        QCOMPARE(seen["picked"], 2);
        VERIFY_CONTAINS(seen["typical"].toString(), " Ω (typical)");
        QCOMPARE(seen["first_question"], "Fault current");
        // The typical current of 220 kV is 20 kA, and a plastic cable does not screen.
        COMPARE_WITHIN(of(seen["typed"], "emf").toDouble(), seen["buried_emf"].toDouble() / 5, 1e-6);
        QCOMPARE(seen["undone_emf"], seen["buried_emf"]);
        QCOMPARE(seen["filled"], seen["typed"]);
        QVERIFY2(!seen["details"].toString().contains(QRegularExpression("[a-z_]=\\w")),
                 qPrintable(seen["details"].toString()));
        QCOMPARE(seen["found"], 0);
        QCOMPARE(seen["own_limit"], 400);
        QCOMPARE(seen["protected"], "open");
        QVERIFY(seen["plan"].toInt() > 0 && seen["gains"] == 1 && seen["runnersUp"].toInt() > 1);
        VERIFY_CONTAINS(seen["asks"].toString(), "report.pdf");

        const QVariantMap again = host.desktop("planner_probe.py");
        QVERIFY2(!again.contains("error"), qPrintable(again["error"].toString()));
        QCOMPARE(again["kept"], seen["kept"]);
        QCOMPARE(again["plan"], seen["plan"]);
        QCOMPARE(again["title"].toStringList(), QStringList({"County office", "power"}));
        VERIFY_CONTAINS(host.execute("pdftotext", {"saved_study/report.pdf", "-"}).output, "Base map: power");
        QCOMPARE(again["after_variant"], seen["kept"]);
        QCOMPARE(of(again["study_saved"], "emf"), of(again["from_study"], "emf"));
        COMPARE_WITHIN(again["after_edits"].toDouble(), 1,
                       0.01); // without its current, a piece would take five times as much
        QCOMPARE(of(again["from_study"], "banner"), of(seen["kept"], "banner"));
        COMPARE_WITHIN(
            of(again["from_study"], "emf").toDouble(),
            largest(where(host.rows("saved_study/study.gpkg", "findings_protected"), "effect", "fault_emf"), "value"),
            1e-6);
    }

    void dockProjectOfTheFirstReleaseOpens() {
        const Host host;
        host.execute("cp", {"-r", SOURCE_FOLDER "/tests/cases/release-1.0.0/.", "."});
        const QVariantMap seen = host.desktop("project_probe.py");
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        QCOMPARE(seen["layers"].toStringList(), QStringList({"power", "telecom", "substations"}));
        QCOMPARE(seen["texts"].toStringList(), QStringList({"100", "0.5", "fault_curves.csv"}));
        QCOMPARE(seen["verdict"], "fail");
        COMPARE_WITHIN(seen["highest"].toDouble(),
                       largest(where(where(host.rows("findings.csv"), "power", "P0"), "effect", "fault_emf"), "value"),
                       1e-4);
    }

    void dockMapsAUtilitysTableWithoutTyping() {
        const Host host;
        host.execute("cp", {"-r", SOURCE_FOLDER "/tests/cases/owners_files/columns-not-applied/.", "."});
        host.execute("ogr2ogr", {"projects.gpkg", "power.geojson"});
        const QVariantMap seen = host.desktop("mapping_probe.py");
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        QCOMPARE(seen["unmapped"], "not_assessed");
        QVERIFY(seen["is_shown"].toBool());
        QCOMPARE(seen["examples"].toMap()["Isc three"], "38000");
        QCOMPARE(seen["mapped"], "fail");
        QCOMPARE(seen["ranges"], "bare_ranges.csv");
        QCOMPARE(seen["choice"], "ik3_a (A)");
        QCOMPARE(seen["reopened"], "fail");
    }

    void dockFollowsAJointAsItIsEdited() {
        const Host host;
        host.execute("cp", {"-r", SOURCE_FOLDER "/tests/cases/networks/tee/.", "."});
        const QVariantMap seen = host.desktop("network_probe.py");
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        QCOMPARE(seen["verdicts"].toStringList(), QStringList({"fail", "fail", "pass", "fail"}));
        QCOMPARE(seen["joints"].toStringList(), QStringList({"touching", "gap", "too_far", "touching"}));
        VERIFY_CONTAINS(seen["remark"].toString(), "Near misses, not joined: 1");
        QVERIFY(seen["near_miss_drawn"].toBool());
    }

    void tasksKeepTheirDatumsAndLeaveLayersAlone_data() {
        QTest::addColumn<bool>("inDesktop");
        QTest::newRow("desktop") << true;
        QTest::newRow("script") << false;
    }
    void tasksKeepTheirDatumsAndLeaveLayersAlone() {
        QFETCH(bool, inDesktop);
        const Host host;
        host.execute("cp", {"-r", SOURCE_FOLDER "/tests/cases/files/datum-after-idle/.", "."});
        const QString copies = "SELECT geom, '东岭线' AS 线路名称, 'a' AS line_id FROM jp UNION ALL SELECT geom, "
                               "'西岭线', 'b' FROM jp UNION ALL SELECT geom, '南岭线', 'c' FROM jp";
        host.execute("ogr2ogr",
                     {"-lco", "ENCODING=GBK", "-dialect", "sqlite", "-sql", copies, "gbk.shp", "power.gpkg"});
        QVERIFY(QFile::remove(host.path("gbk.cpg")));
        host.write("emf.csv", "effect,allowed\nfault_emf,430\n");
        const QVariantMap seen = inDesktop ? host.desktop("thread_probe.py") : host.script("thread_script.py");
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        const QVariantList ratios = seen["ratios"].toList();
        QCOMPARE(ratios.size(), 2);
        for (const QVariant& ratio : ratios)
            COMPARE_WITHIN(ratio.toDouble(), 1.734, 1e-3);
        COMPARE_WITHIN(seen["ratio_without_shift"].toDouble(), 1.075, 1e-3);
        QVERIFY(seen["easting"].toDouble() > 1e5);
        QVERIFY(seen["project_crs_lives"].toBool());
        QCOMPARE(seen["lines_read"].toStringList(), QStringList{"西岭线"});
        QVERIFY(seen["encoding_stays"].toBool());
        QVERIFY(seen["open_layer_follows"].toBool());
        VERIFY_CONTAINS(seen["while_editing"].toString(), "is in edit mode");
    }

    void desktopRunsStylesAndUnloads() {
        const QVariantMap seen = Host().desktop("toolbox_probe.py");
        QVERIFY2(!seen.contains("error"), qPrintable(seen["error"].toString()));
        QCOMPARE(seen["renderers"].toStringList(),
                 QStringList({"RuleRenderer", "RuleRenderer", "RuleRenderer", "RuleRenderer"}));
        QCOMPARE(seen["dialogs_without_help"].toStringList(), QStringList());
        QCOMPARE(seen["batch_features"].toList().size(), 2);
        QVERIFY(seen["batch_features"].toList()[0].toInt() > seen["batch_features"].toList()[1].toInt());
        QVERIFY(seen["model_features"].toInt() > 0);
        QVERIFY(seen["stored_style"].toBool());
        QVERIFY(seen["cancelled_wrote_nothing"].toBool());
        QVERIFY(seen["project_layers_valid"].toBool());
        QVERIFY(seen["unloaded"].toBool());
        QVERIFY(seen["reloaded"].toBool());
    }
};

QTEST_GUILESS_MAIN(HostsTest)
#include "hosts_test.moc"
