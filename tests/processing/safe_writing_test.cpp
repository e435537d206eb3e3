#include "tests/support/workspace.h"

#include <random>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const char* const preload = "LD_PRELOAD=" BUILD_FOLDER "/tests/libmishaps.so";

/// One failing pair of lines, whose results tell which fault current they were calculated with.
struct Office : Workspace {
    Office() {
        writeLayer("power", {{lineWkt(alongX(-2000, 2000)), {{"name", "Grid"}, {"kv", 110}}}});
        writeLayer("telecom", {{lineWkt(alongX(-500, 500, 300)),
                                {{"name", "东线"}, {"kind", "aerial_cable"}, {"balance_db", 80}}}});
    }
    [[nodiscard]] static QStringList at(int amperes, const QStringList& more) {
        return QStringList{"POWER=power.geojson", "TELECOM=telecom.geojson", QString("FAULT_CURRENT=%1").arg(amperes)} +
               more;
    }
    [[nodiscard]] Outcome studyWith(int amperes, const QStringList& mishaps) const {
        return execute(command, QStringList{"run", "study"} + at(amperes, {"OUTPUT=study"}),
                       QStringList{preload} + mishaps);
    }
    /// Of every file below `folder`, hidden ones too.
    [[nodiscard]] QMap<QString, QByteArray> contents(const QString& folder) const {
        QMap<QString, QByteArray> all;
        for (QDirIterator files(path(folder), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString name = QDir(path()).relativeFilePath(files.next());
            all[name] = QCryptographicHash::hash(read(name), QCryptographicHash::Md5);
        }
        return all;
    }
    [[nodiscard]] QStringList kept(const QString& folder = {}) const {
        return QDir(path(folder)).entryList({"*.kept-*"});
    }
    [[nodiscard]] QString storedCurrent() const {
        return where(rows("study/study.gpkg", "run"), "item", "FAULT_CURRENT").value(0)["value"].toString();
    }
    void edit(const QString& file, const QString& statement) const { execute("ogrinfo", {file, "-sql", statement}); }
};

} // namespace

class SafeWritingTest : public QObject {
    Q_OBJECT

private slots:
    void aShortWriteLeavesTheEarlierFile_data() {
        QTest::addColumn<QString>("ending");
        for (const char* ending : {"geojson", "xlsx", "kml", "gml", "ods", "csv", "shp", "gpkg", "gdb", "fgb"})
            QTest::newRow(ending) << ending;
    }
    void aShortWriteLeavesTheEarlierFile() {
        QFETCH(QString, ending);
        const Office office;
        const QString output = "FINDINGS=out/findings." + ending;
        office.run("assess", Office::at(9000, {output}));
        QVERIFY(office.rows("out/findings." + ending).size() > 4);
        const auto before = office.contents("out");
        const Outcome outcome = office.execute(
            "bash", QStringList{"-c", R"(trap "" XFSZ; ulimit -f 1; exec "$0" run assess "$@")", command} +
                        Office::at(8000, {output}));
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "cannot be written");
        QCOMPARE(office.contents("out"), before);
        office.run("assess", Office::at(8000, {output}));
        QCOMPARE(office.kept("out"), QStringList());
    }

    void aShortWriteLeavesTheEarlierReports() {
        const Office office;
        office.run("study", Office::at(9000, {"OUTPUT=study"}));
        const auto before = office.contents("study");
        for (const QString output :
             {"PDF=study/report.pdf", "DOCX=study/report.docx", "XLSX=study/report.xlsx", "DXF=study/study.dxf"}) {
            QCOMPARE(office
                         .execute("bash", {"-c", R"(trap "" XFSZ; ulimit -f 4; exec "$0" run report STUDY=study "$1")",
                                           command, output})
                         .status,
                     1);
            QCOMPARE(office.contents("study"), before);
        }
    }

    void noPartOfAnInputIsOverwritten() {
        const Office office;
        office.write("in/readme.txt", "");
        office.execute("ogr2ogr", {"in/a.shp", "telecom.geojson"});
        office.execute("ogr2ogr", {"-f", "OpenFileGDB", "in/b.gdb", "telecom.geojson"});
        const auto before = office.contents("in");
        for (const auto& [input, output] : {std::pair{"in/a.shp", "in/a.dbf"},
                                            {"in/a.dbf", "in/a.shp"},
                                            {"in/b.gdb", "in/b.gdb/x.csv"},
                                            {"in/b.gdb", "in/../in/b.gdb"}})
            VERIFY_CONTAINS(office.refusal("assess", {"POWER=power.geojson", QString("TELECOM=") + input,
                                                      QString("FINDINGS=") + output}),
                            "is the input TELECOM");
        QCOMPARE(office.contents("in"), before);
        QCOMPARE(QDir(office.path()).entryList(QDir::Files | QDir::Hidden),
                 QStringList({"power.geojson", "telecom.geojson"}));
    }

    void aLockedFileLeavesTheWholeFolder() {
        const Office office;
        office.run("study", Office::at(9000, {"OUTPUT=study"}));
        const auto before = office.contents("study");
        VERIFY_CONTAINS(office.studyWith(8000, {"MISHAP_LOCKED=study/report.pdf"}).errors,
                        "report.pdf” cannot be written");
        QCOMPARE(office.contents("study"), before);
    }

    void aKillDuringTheCommitLeavesOneWholeStudy() {
        const Office office;
        office.run("study", Office::at(1000, {"OUTPUT=study"}));
        QCOMPARE(office.studyWith(1001, {"MISHAP_COUNT=steps"}).status, 0);
        const int steps = office.read("steps").size();
        std::mt19937 random(13);
        QSet<bool> outcomes;
        for (int back = 0, amperes = 1002; back < 60; back += std::uniform_int_distribution(2, 6)(random), ++amperes) {
            const QString earlier = office.storedCurrent();
            const auto before = office.contents("study");
            std::ignore = office.studyWith(amperes, {QString("MISHAP_KILL_AT=%1").arg(steps - back)});
            office.run("report", {"STUDY=study", "DXF=elsewhere/check.dxf"});
            const bool isNew = office.storedCurrent() != earlier;
            outcomes << isNew;
            QCOMPARE(office.storedCurrent(), isNew ? QString::number(amperes) : earlier);
            const auto after = office.contents("study");
            for (const char* file : {"study/report.pdf", "study/report.xlsx", "study/study.qgz"})
                QVERIFY2((after[file] != before[file]) == isNew,
                         qPrintable(QString("%1, %2 steps from the end").arg(file).arg(back)));
            QCOMPARE(QDir(office.path("study")).entryList({".earthreturn*"}, QDir::AllEntries | QDir::Hidden),
                     QStringList());
            office.execute("sh", {"-c", "rm -f study/*.kept-*"});
        }
        QCOMPARE(outcomes.size(), 2);
    }

    void runsAtOnceAllReachOneNewGeoPackage() {
        const Office office;
        const QString script =
            R"(for n in 1 2 3 4; do "$0" run assess "$@" "FINDINGS=all.gpkg|layername=run$n" & done; wait)";
        office.execute("bash", QStringList{"-c", script, command} + Office::at(9000, {}));
        for (const char* layer : {"run1", "run2", "run3", "run4"})
            QVERIFY(office.rows("all.gpkg", layer).size() > 4);
    }

    void usersFilesAreKept() {
        const Office office;
        office.write("study/report.pdf", "my own report");
        VERIFY_CONTAINS(office.run("study", Office::at(9000, {"OUTPUT=study"})).errors, "It is kept as");
        QCOMPARE(office.read("study/" + office.kept("study").value(0)), "my own report");
        office.run("study", Office::at(8000, {"OUTPUT=study"}));
        QCOMPARE(office.kept("study").size(), 1);

        office.run("assess", Office::at(9000, {"FINDINGS=book.xlsx"}));
        office.execute("ogr2ogr", {"-update", "-nln", "mine", "book.xlsx", "power.geojson"});
        office.run("assess", Office::at(9000, {"FINDINGS=book.xlsx"}));
        QCOMPARE(office.rows(office.kept().value(0), "mine").size(), 1);
    }

    void editedMeasuresAreKeptAndFeedTheSameStudy() {
        const Office office;
        office.run("study", Office::at(9000, {"OUTPUT=study", "EXCLUDE=power"}));
        const int designed = office.rows("study/study.gpkg", "measures").size();
        office.edit("study/study.gpkg", "ALTER TABLE measures ADD COLUMN crew TEXT");
        office.edit("study/study.gpkg", "UPDATE measures SET crew = 'north'");
        VERIFY_CONTAINS(office.run("report", {"STUDY=study", "PDF=r.pdf"}).errors,
                        "“measures” was changed after the study ran");
        const QString text = office.execute("pdftotext", {"r.pdf", "-"}).output.simplified();
        VERIFY_CONTAINS(text, "it is not known what these measures do");
        QVERIFY(!text.contains("measures it passes") && !text.contains("nothing fails, but"));
        office.run("study", Office::at(8000, {"OUTPUT=study", "MEASURES=study/study.gpkg|layername=measures"}));
        QCOMPARE(office.rows("study/study.gpkg", "measures").size(), designed);
        QCOMPARE(office.rows("study/" + office.kept("study").value(0), "measures").value(0)["crew"], "north");
    }

    void givenMeasuresAreKeptWhenADesignReplacesThem() {
        const Office office;
        office.write("mine.csv", "measure,line,from_km,to_km\nmetal_free_cable,东线,0.1,0.9\n");
        office.run("study", Office::at(9000, {"OUTPUT=study", "MEASURES=mine.csv"}));
        office.run("study", Office::at(9000, {"OUTPUT=study"}));
        COMPARE_WITHIN(office.rows("study/" + office.kept("study").value(0), "measures").value(0)["from_km"].toDouble(),
                       0.1, 1e-9);
    }

    void aReportTakesNoStudyWithOtherFindingsOrLostTables() {
        const Office office;
        office.run("study", Office::at(200, {"OUTPUT=study"}));
        office.edit("study/study.gpkg", "DELLAYER:zones");
        VERIFY_CONTAINS(office.run("report", {"STUDY=study", "PDF=r.pdf"}).errors, "“zones” was changed");
        QVERIFY(!office.execute("pdftotext", {"r.pdf", "-"}).output.contains("Pass: every"));
        VERIFY_CONTAINS(office.run("assess", Office::at(9000, {"FINDINGS=study/study.gpkg"})).errors, "It is kept as");
        VERIFY_CONTAINS(office.refusal("report", {"STUDY=study", "PDF=r.pdf"}), "is from another run");
    }

    void noTableOfAnEarlierStudySurvives() {
        const Office office;
        office.run("transmission", {"TELECOM=telecom.geojson", "OUTPUT=line.gpkg"});
        office.run("study", Office::at(9000, {"OUTPUT=study", "ADDITIONS=line.gpkg"}));
        office.execute("ogr2ogr", {"-update", "-nln", "mine", "study/study.gpkg", "power.geojson"});
        office.run("study", Office::at(200, {"OUTPUT=study"}));
        const QString layers = office.execute("ogrinfo", {"-q", "study/study.gpkg"}).output;
        QVERIFY2(layers.contains("mine") && !layers.contains("transmission") && !layers.contains("measures"),
                 qPrintable(layers));
        QCOMPARE(office.kept("study"), QStringList());
    }

    void csvForExcelIsMarkedAndReadsBack() {
        const Office office;
        office.run("protect", Office::at(9000, {"MEASURES=plan.csv", "CSV_STYLE=excel_decimal_comma"}));
        const QByteArray plan = office.read("plan.csv");
        QVERIFY2(plan.startsWith("\xef\xbb\xbf") && plan.contains("东线") && plan.contains(";measure;") &&
                     plan.contains("\r\n"),
                 plan);
        office.write("titled.csv", "Plan of works\n\n" + plan.mid(3));
        QVERIFY(office.run("assess", Office::at(9000, {"MEASURES=titled.csv"})).result("RATIO").toDouble() <= 1);
    }
};

QTEST_GUILESS_MAIN(SafeWritingTest)
#include "safe_writing_test.moc"
