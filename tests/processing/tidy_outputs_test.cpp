// Outputs are valid for any text and any CRS, and a run leaves nothing else behind.
#include "tests/support/case.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const QStringList layers{"POWER=power.geojson", "TELECOM=telecom.geojson"};

/// The parts of a ZIP that are XML, by their names. It fails on one that is not well formed.
void readXmlParts(const Workspace& space, const QString& zip, QMap<QString, QByteArray>& parts) {
    const QString folder = "unpacked/" + QFileInfo(zip).fileName();
    QDir(space.path()).mkpath(folder);
    QCOMPARE(space.execute("unzip", {"-qo", zip, "-d", folder}).status, 0);
    for (QDirIterator files(space.path(folder), {"*.xml", "*.qgs"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        const QString path = files.next();
        const QByteArray xml = parts[QFileInfo(path).fileName()] =
            space.read(QDir(space.path()).relativeFilePath(path));
        QXmlStreamReader reader(xml);
        while (!reader.atEnd())
            reader.readNext();
        QVERIFY2(!reader.hasError() && !xml.contains("\xef\xbf\xbf"), qPrintable(path));
    }
    QVERIFY(!parts.isEmpty());
}

/// The value of the first group with this code behind `mark`.
double groupOf(const QByteArray& dxf, const char* mark, const char* code) {
    const QList<QByteArray> lines = dxf.mid(dxf.indexOf(mark), 2000).split('\n');
    for (int k = 1; k + 1 < lines.size(); k += 2)
        if (lines[k].trimmed() == code)
            return lines[k + 1].toDouble();
    return infinity;
}

} // namespace

class TidyOutputsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QDir(m_space.path()).mkdir("tmp");
        const QStringList arguments{"run", "study", "OUTPUT=study", "CLIENT=A\001B", "MAX_LINES=0"};
        QCOMPARE(
            m_space
                .execute("env", QStringList{"-u", "QGIS_CUSTOM_CONFIG_PATH", "TMPDIR=" + m_space.path("tmp"), command} +
                                    arguments + layers)
                .status,
            0);
    }

    void nothingStaysInTheWorkingOrTheTemporaryFolder() {
        constexpr auto everything = QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot;
        QCOMPARE(QDir(m_space.path("tmp")).entryList(everything), QStringList());
        QCOMPARE(QDir(m_space.path()).entryList(everything),
                 QStringList({"power.geojson", "profile", "study", "telecom.geojson", "tmp"}));
    }

    void allXmlIsValidForAnyText() {
        m_space.run("assess", layers + QStringList{"FINDINGS='a[1]*.xlsx"});
        QVERIFY(QFile::rename(m_space.path("'a[1]*.xlsx"), m_space.path("findings.xlsx")));
        for (const QString file : {"study/study.qgz", "study/report.docx", "study/report.xlsx", "findings.xlsx"}) {
            QMap<QString, QByteArray> parts;
            readXmlParts(m_space, file, parts);
            if (file.endsWith(".xlsx"))
                VERIFY_CONTAINS(parts.values().join(), "Third _x005F_x0041_");
            if (file == "findings.xlsx")
                VERIFY_CONTAINS(parts["workbook.xml"], R"(name="_a_1__")");
        }
    }

    /// Bytes 4 and 5 of each entry give the version that is needed to read it: 2.0, and 4.5 for ZIP64.
    void theDocumentIsAPlainZip() { QCOMPARE(m_space.read("study/report.docx").mid(4, 2), QByteArray("\x14\0", 2)); }

    void theDrawingOpensOnItsContent() {
        const QByteArray dxf = m_space.read("study/study.dxf");
        for (const auto& [low, middle] : {std::pair{"10", "12"}, {"20", "22"}})
            COMPARE_WITHIN(groupOf(dxf, "*Active", middle),
                           (groupOf(dxf, "$EXTMIN", low) + groupOf(dxf, "$EXTMAX", low)) / 2, 1e-4);
        QVERIFY(groupOf(dxf, "*Active", "40") >= groupOf(dxf, "$EXTMAX", "20") - groupOf(dxf, "$EXTMIN", "20"));
    }

    void aCrsWithoutACodeDoesNotLoseItsPlace() {
        m_space.execute("ogr2ogr", {"-t_srs", "+proj=tmerc +lon_0=9.3 +x_0=1000 +ellps=WGS84 +datum=WGS84",
                                    "local.gpkg", "telecom.geojson"});
        for (const QString file : {"placed.geojson", "placed.gml"}) {
            m_space.run("assess", {"POWER=power.geojson", "TELECOM=local.gpkg", "FINDINGS=" + file});
            m_space.execute("ogr2ogr", {"-overwrite", "-t_srs", "EPSG:4326", "-nln", "f", "degrees.gpkg", file});
            const QString point = m_space.rows("degrees.gpkg").value(0)["wkt"].toString();
            QVERIFY2(point.contains(QRegularExpression(R"(\((9|8\.99)[.\d]* 50\.0)")), qPrintable(point));
        }
    }

    void aFailedWriteNamesTheFileAndAPlainReason() {
        const auto messageOf = [&](const QStringList& arguments) {
            return m_space
                .execute("sh",
                         QStringList{"-c", R"(trap '' XFSZ; exec prlimit --fsize=20000 "$@")", "sh", command, "run"} +
                             arguments)
                .errors;
        };
        VERIFY_CONTAINS(messageOf({"report", "STUDY=study", "DOCX=o.docx"}),
                        "“o.docx” cannot be written: File too large.");
        VERIFY_CONTAINS(messageOf({"report", "STUDY=study", "PDF=o.pdf"}),
                        "“o.pdf” cannot be written: File too large.");
        VERIFY_CONTAINS(messageOf(QStringList{"assess", "FINDINGS=o.gpkg"} + layers),
                        "“o.gpkg” cannot be written: the disk did not take all of it.");
    }

    /// The kill comes when the new tables are committed, and the first file has been moved into place.
    void aKilledStudyIsNotTakenForAnEditedOne() {
        const QDateTime before = QFileInfo(m_space.path("study/map.png")).lastModified();
        QProcess study;
        study.setWorkingDirectory(m_space.path());
        study.start("env",
                    QStringList{"XDG_CACHE_HOME=" + m_space.path("profile/cache"), "TMPDIR=" + m_space.path("tmp"),
                                command, "run", "study", "OUTPUT=study", "MAX_LINES=0", "RESISTIVITY=30"} +
                        layers);
        while (!study.waitForFinished(0) && QFileInfo(m_space.path("study/map.png")).lastModified() == before)
            continue;
        study.kill();
        study.waitForFinished();
        const QString said = m_space.run("report", {"STUDY=study", "PDF=after.pdf"}).errors;
        QVERIFY2(!said.contains("was changed after the study ran"), qPrintable(said));
        QCOMPARE(where(m_space.rows("study/study.gpkg", "run"), "item", "RESISTIVITY").value(0)["value"], "30");
    }

    void aTableIsRefusedForItsRowsOnlyAsTheManualSays() {
        m_space.write("curves.csv", "name,km,start_a,end_a\n" + QByteArray("L,1,9,3\n").repeated(1'100'000));
        VERIFY_CONTAINS(m_space.refusal("assess", layers + QStringList{"FAULT_CURVES=curves.csv"}),
                        "the limits are 1048576");
        VERIFY_CONTAINS(m_space.execute("cat", {SOURCE_FOLDER "/README.md"}).output, "1,048,576 rows");
    }

    /// The command runs Processing's own check, as the dialog and qgis_process do.
    void processingAcceptsWhatTheManualAllows() {
        m_space.write("limits.csv", "preset,effect,allowed\nours,fault,1e6\ntheirs,fault,1\n");
        const QStringList arguments = layers + QStringList{"LIMITS_FILE=limits.csv", "FAULT_CURRENT=12 kA"};
        QCOMPARE(m_space.run("assess", arguments + QStringList{"LIMITS=theirs"}).result("VERDICT"), "fail");
        QCOMPARE(m_space.run("assess", arguments + QStringList{"LIMITS=ours"}).result("VERDICT"), "pass");
    }

private:
    Case m_space{"owners_files/workbook-noncharacter"};
};

QTEST_GUILESS_MAIN(TidyOutputsTest)
#include "tidy_outputs_test.moc"
