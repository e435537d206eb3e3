#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

class ExportsTest : public QObject {
    Q_OBJECT

    Workspace m_space;
    [[nodiscard]] Rows stored(const char* table) const { return m_space.rows("study/study.gpkg", table); }

private slots:
    void initTestCase() {
        m_space.run("study", sampleInputs() << "OUTPUT=study"
                                            << "PROJECT_NAME=50% [% 1+1 %]");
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

    void workbookIsMadeForPeople() {
        VERIFY_CONTAINS(m_space.execute("unzip", {"-p", "study/report.xlsx", "xl/workbook.xml"}).output,
                        "<sheets><sheet name=\"Summary\"");
        const QString findings =
            m_space.execute("unzip", {"-p", "study/report.xlsx", "xl/worksheets/sheet4.xml"}).output;
        for (const char* part : {"state=\"frozen\"", "<autoFilter", "customWidth", "Fault at (km)"})
            VERIFY_CONTAINS(findings, part);
    }

    void formulasRecalculateToTheStoredValues() {
        // Without the values that stand beside the formulas, so that the office can only have calculated them.
        m_space.execute("sh",
                        {"-c", "unzip -q study/report.xlsx -d book && cd book && sed -i -E 's|</f><v>[^<]*</v>|</f>|g' "
                               "xl/worksheets/*.xml && cmake -E tar cf ../bare.xlsx --format=zip *"});
        QVERIFY(m_space.execute("unzip", {"-p", "bare.xlsx"}).output.count("</f></c>") > stored("sections").size() / 2);
        m_space.office({"--convert-to", "xlsx", "--outdir", "again", "bare.xlsx"});
        // GDAL looks for a sheet only in the first 2 kB of the list of parts, which LibreOffice 25 fills with others.
        m_space.execute("sh", {"-c", "cd again && unzip -q bare.xlsx -d book && cd book && "
                                     "sed -i -E 's|<Override PartName=\"[^\"]*rels\"[^>]*>||g' *.xml && "
                                     "cmake -E tar cf ../bare.xlsx --format=zip *"});
        const Rows sheet = m_space.rows("again/bare.xlsx", "Approach sections");
        const Rows sections = stored("sections");
        QCOMPARE(sheet.size(), sections.size());
        for (int k = 0; k < sheet.size(); ++k)
            COMPARE_WITHIN(sheet[k]["EMF (V)"].toDouble(), sections[k]["emf_v"].toDouble(), 1e-12);
        const Rows sums = where(m_space.rows("again/bare.xlsx", "Section sheets"), "Field1", "Handbook sum (V)");
        QVERIFY(sums.size() >= 3);
        COMPARE_WITHIN(sums[0]["Field12"].toDouble(),
                       largest(where(stored("findings"), "telecom", "County trunk"), "handbook"), 1e-9);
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

    void drawingHasAFrameChainagesAndTrueDimensions() {
        const Rows entities = m_space.rows("study/study.dxf");
        for (const auto& [layer, text] : {std::pair{"ER_LEGEND", "Hazard zone"},
                                          {"ER_FRAME_TEXT", "Project: 50% [% 1+1 %]"},
                                          {"ER_CHAINAGE_TEXT", "km 2"},
                                          {"ER_DIMENSIONS_TEXT", "500 m"}})
            QVERIFY2(!where(where(entities, "Layer", layer), "Text", text).isEmpty(), text);
        QVERIFY(!where(entities, "Layer", "ER_FRAME").isEmpty());
        m_space.execute("ogr2ogr",
                        {"-sql", "select label, ST_Length(geom) as metres from plan_marks where kind = 'separation'",
                         "dimensions.csv", "study/study.gpkg"});
        const Rows dimensions = m_space.rows("dimensions.csv");
        QVERIFY(dimensions.size() > 20);
        for (const QVariantMap& row :
             dimensions) // a section's separation is taken across its span, and so may differ a little
            QVERIFY(std::abs(row["label"].toString().chopped(2).toDouble() - row["metres"].toDouble()) <
                    1.5 + 0.02 * row["metres"].toDouble());
    }

    void theProjectPrintsAnAtlasOfThePlans() {
        const Outcome outcome = m_space.execute(
            "/usr/bin/python3", {SOURCE_FOLDER "/tests/plugin/print_atlas.py", "study/study.qgz", "atlas.pdf"});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        const QStringList pages = m_space.execute("pdftotext", {"atlas.pdf", "-"})
                                      .output.normalized(QString::NormalizationForm_KC)
                                      .split('\f', Qt::SkipEmptyParts);
        const Rows sheets = stored("plan_sheets");
        QCOMPARE(pages.size(), sheets.size());
        const QStringList scales = outcome.output.split('\n');
        for (int k = 0; k < sheets.size(); ++k) {
            // Qt prints the digits of the Chinese font without their codes.
            const auto bare = [](QString text) { return text.remove(QRegularExpression(R"([^!-/:-~])")); };
            for (const QString& part :
                 {sheets[k]["telecom"].toString(), QString("Project: 50% [% 1+1 %]"), QString("Hazard zone")})
                VERIFY_CONTAINS(bare(pages[k]), bare(part));
            COMPARE_WITHIN(scales[k].toDouble(), sheets[k]["scale"].toDouble(), 1e-6);
        }
    }
};

QTEST_GUILESS_MAIN(ExportsTest)
#include "exports_test.moc"
