#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

QString textOf(const Workspace& space, const QString& pdf, const QStringList& options = {}) {
    return space.execute("pdftotext", options + QStringList{"-layout", pdf, "-"})
        .output.normalized(QString::NormalizationForm_KC);
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

    Workspace m_space;
    [[nodiscard]] Rows stored(const char* table) const { return m_space.rows("study/study.gpkg", table); }

private slots:
    void initTestCase() { m_space.run("study", sampleInputs() << "OUTPUT=study"); }

    void theSampleGoesFromFailToPass() {
        QCOMPARE(m_space.run("protect", sampleInputs() << "MEASURES=measures.gpkg").result("VERDICT"), "pass");
        const QStringList recheck = sampleInputs() << "MEASURES=measures.gpkg";
        QCOMPARE(m_space.run("assess", recheck).result("VERDICT"), "pass");
        m_space.execute("ogrinfo", {"measures.gpkg", "-sql", "delete from measures where number = 1"});
        QCOMPARE(m_space.run("assess", recheck).result("VERDICT"), "fail");
    }

    void aMovedMeasureCountsWhereItLies() {
        const Workspace space;
        const QStringList lines{"POWER=" +
                                    space.writeLayer("power", {{lineWkt(alongX(-9000, 9000)),
                                                                {{"fault_a", 1000}, {"psopho_a", 0}, {"form_u", 0}}}}),
                                "TELECOM=" + space.writeLayer("telecom", {{lineWkt(alongX(-2500, 2500, 100)), {}}}),
                                "MEASURES=measures.geojson"};
        const auto placeAt = [&](Point place) {
            space.writeLayer("measures", {{"POINT(" + pointText(place) + ")",
                                           {{"measure", "isolating_transformer"}, {"from_km", 2.5}}}});
        };
        const auto emf = [&] {
            space.run("assess", lines + QStringList{"FINDINGS=findings.gpkg"});
            return largest(where(space.rows("findings.gpkg"), "effect", "fault_emf"), "value");
        };
        placeAt({0, 100});
        COMPARE_WITHIN(emf(), 745.56 / 2, 0.01);
        placeAt({1500, 100});
        COMPARE_WITHIN(emf(), 745.56 * 0.8, 0.01);
        placeAt({0, 900});
        VERIFY_CONTAINS(space.refusal("assess", lines), "feature 0 lies over 200 m from its line");
    }

    void pdfGivesTheStoredFigures() {
        const QString first = textOf(m_space, "study/report.pdf", {"-l", "1"});
        for (const char* phrase : {"Fail: limits are exceeded on 3 of 7", "What must be built", "check against"})
            VERIFY_CONTAINS(first, phrase);
        const QString text = textOf(m_space, "study/report.pdf").simplified();
        for (const QVariantMap& emf : where(stored("findings"), "effect", "fault_emf")) {
            const Rows sections = where(stored("sections"), "pair", emf["pair"]);
            if (sections.isEmpty() || !emf.contains("exact"))
                continue;
            double byHand = 0;
            for (const QVariantMap& row : sections)
                byHand += row["current_a"].toDouble() * row["screening"].toDouble() * row["z_ohm_km"].toDouble() *
                          row["length_km"].toDouble();
            COMPARE_WITHIN(std::abs(byHand), emf["handbook"].toDouble(), 1e-9);
            VERIFY_CONTAINS(text, QString::asprintf("Handbook sum: %.2f V. Exact integral: %.2f V.",
                                                    emf["handbook"].toDouble(), emf["exact"].toDouble()));
        }
        VERIFY_CONTAINS(text, m_space.execute("sha256sum", {sample("power.geojson")}).output.left(64));
    }

    void workbookGivesTheStoredFigures() {
        const Rows sheet = m_space.rows("study/report.xlsx", "Findings");
        const Rows findings = stored("findings");
        QCOMPARE(sheet.size(), findings.size());
        for (int k = 0; k < sheet.size(); ++k) {
            QCOMPARE(sheet[k]["Value"].userType(), QMetaType::Double);
            COMPARE_WITHIN(sheet[k]["Value"].toDouble(), findings[k]["value"].toDouble(), 1e-12);
        }
        COMPARE_WITHIN(largest(m_space.rows("study/report.xlsx", "Approach sections"), "EMF (V)"),
                       largest(stored("sections"), "emf_v"), 1e-12);
    }

    void drawingIsInMetresOnColouredLayers() {
        const Rows entities = m_space.rows("study/study.dxf");
        const Rows measures = where(entities, "Layer", "ER_MEASURES");
        QCOMPARE(measures.size(), stored("measures").size());
        QCOMPARE(where(entities, "Layer", "ER_SECTION_PARALLEL").size(),
                 where(where(stored("sections"), "kind", "parallel"), "via", "").size());
        VERIFY_CONTAINS(where(entities, "Layer", "ER_FAILING").value(0)["style"].toString(), "c:#ff0000");
        const QString distance = QString::fromStdString(
            formatNumber(where(stored("zones"), "kind", "hazard").value(0)["distance_m"].toDouble()));
        QCOMPARE(where(entities, "Layer", "ER_ZONE_HAZARD_TEXT").value(0)["Text"].toString(),
                 "Danger " + distance + " m");
        m_space.execute("ogr2ogr", {"-dialect", "sqlite", "-sql",
                                    "select ST_Length(geometry) as metres from entities where Layer = 'ER_TELECOM'",
                                    "lengths.geojson", "study/study.dxf"});
        COMPARE_WITHIN(largest(m_space.rows("lengths.geojson"), "metres"),
                       1e3 * largest(stored("telecom"), "length_km"), 1e-3);
    }

    void namesStayTextInChinese() {
        const Workspace space;
        const QString power = "=1+1 <b>东岭</b>";
        const QString telecom = "县'局\"干线";
        space.run("study",
                  {"POWER=" + space.writeLayer("power",
                                               {{lineWkt(alongX(-9000, 9000)), {{"name", power}, {"fault_a", 1000}}}}),
                   "TELECOM=" + space.writeLayer("telecom", {{lineWkt({{-3000, 100}, {1000, 100}, {3000, -200}}),
                                                              {{"name", telecom}}}}),
                   "OUTPUT=o"});
        space.run("report", {"STUDY=o/study.gpkg", "LANGUAGE=zh", "PDF=r.pdf", "XLSX=r.xlsx", "DXF=r.dxf"});
        const QString text = space.execute("pdftotext", {"-raw", "r.pdf", "-"})
                                 .output.normalized(QString::NormalizationForm_KC)
                                 .remove(QRegularExpression("\\s"));
        for (const QString& term : QStringList{"=1+1<b>东岭</b>", telecom, "纵电动势", "等值距离", "平行接近", "斜接近",
                                               "交越", "危险影响", "干扰影响", "屏蔽系数", "防护措施"})
            QVERIFY2(text.contains(term), qPrintable(term));
        QCOMPARE(space.rows("r.xlsx").value(0)["电力线路"].toString(), power);
        QVERIFY(!space.execute("unzip", {"-p", "r.xlsx"}).output.contains("<f>"));
        QCOMPARE(where(space.rows("r.dxf"), "Layer", "ER_POWER_TEXT").value(0)["Text"].toString(), power);
        QCOMPARE(where(space.rows("r.dxf"), "Layer", "ER_TELECOM_TEXT").value(0)["Text"].toString(), telecom);
    }

    void aFailedExportLeavesTheEarlierFile() {
        m_space.write("out/report.pdf", "earlier");
        m_space.write("out/blocked.dxf/file", "");
        VERIFY_CONTAINS(
            m_space.refusal("report", {"STUDY=study/study.gpkg", "PDF=out/report.pdf", "DXF=out/blocked.dxf"}),
            "cannot be written");
        QCOMPARE(m_space.read("out/report.pdf"), "earlier");
        QCOMPARE(QDir(m_space.path("out")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(), 2);
    }

    void aNewerFormatIsRefused() {
        QFile::copy(m_space.path("study/study.gpkg"), m_space.path("newer.gpkg"));
        m_space.execute(
            "ogrinfo",
            {"newer.gpkg", "-sql",
             "update gpkg_contents set description = 'EarthReturn result, format 2' where table_name = 'findings'"});
        VERIFY_CONTAINS(m_space.refusal("report", {"STUDY=newer.gpkg", "PDF=newer.pdf"}),
                        "written for a newer EarthReturn");
    }
};

QTEST_GUILESS_MAIN(ReportTest)
#include "report_test.moc"
