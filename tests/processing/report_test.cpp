#include "tests/support/workspace.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

QString textOf(const Workspace& space, const QString& pdf, const QStringList& options = {}) {
    return space.execute("pdftotext", options + QStringList{"-layout", pdf, "-"}).output;
}

/// Those of the first match. Throws where there is none.
QList<double> numbersIn(const QString& text, const QString& pattern) {
    const QRegularExpressionMatch match = QRegularExpression(pattern).match(text);
    if (!match.hasMatch())
        throw std::runtime_error("Not in the report: " + pattern.toStdString());
    QList<double> numbers;
    for (const QString& number : match.capturedTexts().mid(1))
        numbers << number.toDouble();
    return numbers;
}

/// The numbers of each row of a printed table that matches, from its caption up to `end`.
QList<QList<double>> rowsOf(const QString& text, const QString& caption, const QString& end, const QString& pattern) {
    QList<QList<double>> rows;
    for (const QString& line : text.section(caption, 1).section(end, 0, 0).split('\n'))
        if (line.simplified().contains(QRegularExpression(pattern)))
            rows << numbersIn(line.simplified(), pattern);
    return rows;
}

/// |z| in Ω/km, by the formula that the report prints, and Simpson's rule.
double printedCarson(double frequency, double resistivity, double first, double second, double separation) {
    constexpr int steps = 200000;
    const Complex perMetre(0, 2 * pi * frequency * mu0);
    const double step = 20 / (first + second) / steps;
    Complex integral = 0;
    for (int k = 0; k <= steps; ++k) {
        const double lambda = k * step;
        const double weight = k == 0 || k == steps ? 1 : 2 + 2 * (k % 2);
        integral += weight * step / 3 * 2.0 / (lambda + std::sqrt(square(lambda) + perMetre / resistivity)) *
                    std::exp(-lambda * (first + second)) * std::cos(lambda * separation);
    }
    return 1e3 * std::abs(perMetre / (2 * pi) *
                          (std::log(std::hypot(separation, first + second) / std::hypot(separation, first - second)) +
                           integral));
}

QStringList shortLines(const Workspace& space, const QVariantMap& power = {}, const QVariantMap& telecom = {}) {
    QVariantMap fields = power;
    fields["fault_a"] = 1000;
    return {"POWER=" + space.writeLayer("power", {{lineWkt(alongX(-9000, 9000)), fields}}),
            "TELECOM=" + space.writeLayer("telecom", {{lineWkt({{-3000, 100}, {1000, 100}, {3000, -200}}), telecom}})};
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

    Workspace m_space;
    QString m_text;
    [[nodiscard]] Rows stored(const char* table) const { return m_space.rows("study/study.gpkg", table); }

private slots:
    void initTestCase() {
        m_space.write("logo.ppm", "P6 60 30 255\n" + QByteArray(60 * 30 * 3, 'a'));
        m_space.run("study", sampleInputs() + QStringList{"OUTPUT=study", "PROJECT_NAME=Valley corridor",
                                                          "CLIENT=County office", "AUTHOR=Design group",
                                                          "CHECKER=Review group", "REVISION=B2", "LOGO=logo.ppm"});
        m_text = textOf(m_space, "study/report.pdf");
    }

    void theCoverAndTheContentsLeadThroughIt() {
        const QStringList pages = m_text.split('\f', Qt::SkipEmptyParts);
        QVERIFY2(pages.size() <= 15, qPrintable(QString::number(pages.size())));
        for (const char* entry : {"Project Valley corridor", "Client County office", "Author Design group",
                                  "Checked by Review group", "Revision B2"})
            VERIFY_CONTAINS(pages[0].simplified(), entry);
        VERIFY_CONTAINS(m_space.execute("pdfimages", {"-l", "1", "-list", "study/report.pdf"}).output.simplified(),
                        "image 60 30");
        const QJsonArray marks =
            QJsonDocument::fromJson(m_space.execute("qpdf", {"--json", "--json-key=outlines", "study/report.pdf"})
                                        .output.toUtf8())["outlines"]
                .toArray();
        QVERIFY(marks.size() >= 8);
        for (const QJsonValue mark : marks) {
            const QString title = mark["title"].toString();
            const int page = mark["destpageposfrom1"].toInt();
            VERIFY_CONTAINS(pages[page - 1].simplified(), title);
            VERIFY_CONTAINS(pages[1].simplified(), title + " " + QString::number(page));
        }
    }

    void theSummaryAddsUpAndNoKeyIsPrinted() {
        const QString summary = m_text.section('\f', 2, 2);
        for (const char* phrase :
             {"Fail: limits are exceeded on 3 of 8", "What is still assumed", "check against", "without fault levels"})
            VERIFY_CONTAINS(summary.simplified(), phrase);
        double rows = 0;
        for (const QList<double>& row : rowsOf(summary, "Bill of the measures", "Total", R"( (\d+\.\d\d)$)"))
            rows += row[0];
        double measures = 0;
        for (const QVariantMap& measure : stored("measures"))
            measures += measure["cost"].toDouble();
        COMPARE_WITHIN(rows, numbersIn(summary, R"(Total +([\d.]+))")[0], 1e-9);
        QVERIFY(std::abs(rows - measures) < 0.005 * stored("measures").size());
        QCOMPARE(QRegularExpression(R"(\b[A-Z]+_[A-Z_]+\b|\b(EFFORT|COSTS|TOWERS|EXCLUDE)\b|\w\w=\w)")
                     .match(m_text)
                     .captured(),
                 "");
        VERIFY_CONTAINS(m_text, m_space.execute("sha256sum", {sample("power.geojson")}).output.left(64));
    }

    void theGoverningEmfCanBeRepeatedFromThePagesAlone() {
        const QString chapter = m_text.section("The effect of “Dongling 220 kV”", 1);
        const double faultAt = numbersIn(chapter.simplified(), R"(at km ([\d.]+), and the sheet shows that one)")[0];
        const QList<double> setting = numbersIn(
            chapter.simplified(), R"(for ([\d.]+) Hz, soil of ([\d.]+) Ω·m, and heights of ([\d.]+) m and ([\d.]+) m)");
        const QList<QList<double>> curve =
            rowsOf(m_text, "Given fault-current curves", "Table", R"(^Dongling 220 kV ([\d.]+) (\d+) (\d+)$)");
        const auto after =
            std::find_if(curve.begin(), curve.end(), [&](const QList<double>& row) { return row[0] > faultAt; });
        QVERIFY(after != curve.begin() && after != curve.end());
        const QList<double>& before = *std::prev(after);
        const auto currentFrom = [&](int side) {
            return 1 /
                   std::lerp(1 / before[side], 1 / after->at(side), (faultAt - before[0]) / (after->at(0) - before[0]));
        };
        double emf = 0;
        double printed = 0;
        for (const QList<double>& row :
             rowsOf(chapter, "Section sheet", "Total",
                    R"(^(?:Parallel|Oblique|Crossing)(?: \S+){4} (\S+) (\S+) (\S+) \S+ (\S+) (\S+)$)")) {
            emf += (row[1] > 0 ? currentFrom(1) : -currentFrom(2)) * row[2] *
                   printedCarson(setting[0], setting[1], setting[2], setting[3], row[0]) * row[3];
            printed += row[4];
        }
        const QList<double> results =
            numbersIn(chapter.simplified(), R"(Handbook sum: ([\d.]+) V\. Exact integral: ([\d.]+) V)");
        COMPARE_WITHIN(printed, results[0], 1e-9);
        COMPARE_WITHIN(emf, results[0], 0.002); // the figures are printed to four places
        const Rows findings = where(where(stored("findings"), "telecom", "County trunk"), "effect", "fault_emf");
        COMPARE_WITHIN(emf, largest(findings, "handbook"), 0.002);
        COMPARE_WITHIN(results[1], largest(findings, "exact"), 1e-5);
    }

    void theDocxHasTheSameContentInRealStyles() {
        m_space.office({"--convert-to", "fodt", "study/report.docx"});
        const QString document = m_space.read("report.fodt");
        const QString pdf = m_text.simplified();
        QCOMPARE(document.count(QRegularExpression(R"(<text:h [^>]*outline-level="1")")),
                 m_text.section('\f', 1, 1).count(QRegularExpression(R"(\n *\d+ +[A-Z])")));
        for (const QString kind : {"Table", "Figure"}) {
            const auto count = document.count(QRegularExpression("<text:sequence [^>]*text:name=\"" + kind));
            QVERIFY(count > 5 && pdf.contains(QString("%1 %2 ").arg(kind).arg(count)) &&
                    !pdf.contains(QString("%1 %2 ").arg(kind).arg(count + 1)));
        }
        VERIFY_CONTAINS(document, "<text:table-of-content ");
        VERIFY_CONTAINS(document, QRegularExpression(R"(Handbook sum: [\d.]+ V)").match(pdf).captured());
    }

    void noTableHidesALineThatStillFails() {
        const Workspace space;
        QList<std::pair<QString, QVariantMap>> cables;
        for (int k = 1; k <= 70; ++k)
            cables.append({lineWkt(alongX(-2000, 2000, 100 + 60 * k)), {{"name", QString("Cable-%1.").arg(k)}}});
        space.run("study",
                  {"POWER=" + space.writeLayer("power", {{lineWkt(alongX(-3000, 3000)),
                                                          {{"fault_a", 250000}, {"verified", "yes"}}}}),
                   "TELECOM=" + space.writeLayer("telecom", cables), "MAX_LINES=1", "EXCLUDE=power", "OUTPUT=o"});
        const QString text = textOf(space, "o/report.pdf");
        VERIFY_CONTAINS(text.section('\f', 0, 4).simplified(), "With these measures, 69 of 70 lines still fail");
        QCOMPARE(text.count(QRegularExpression(R"(\n *\d+ +Cable-\d+\. .* Fail .* Fail\n)")), 69);
        QCOMPARE(text.count(QRegularExpression("Plan of “Cable-\\d+\\.” at 1:(1|2|25|5)0+,")), 70);
    }

    void aLongLineGetsSheetsOverItsBaseMapAndABadMapANote() {
        const Workspace space;
        space.writeLayer("fields", {{"POLYGON((" + pointText({-9e4, -9e3}) + "," + pointText({9e4, -9e3}) + "," +
                                         pointText({0, 9e4}) + "," + pointText({-9e4, -9e3}) + "))",
                                     {}}});
        space.write("broken.tif", "no picture");
        const Outcome outcome =
            space.run("study", {"POWER=" + space.writeLayer("power", {{lineWkt(alongX(-2e4, 2e4)), {}}}),
                                "TELECOM=" + space.writeLayer("telecom", {{lineWkt(alongX(-2e4, 2e4, 900)), {}}}),
                                "MAX_LINES=0", "BASE_MAP=broken.tif;fields.geojson", "OUTPUT=o"});
        const QString text = textOf(space, "o/report.pdf").simplified();
        // 40 km at 1:100,000 are 40 cm, and the page is 18 cm wide.
        VERIFY_CONTAINS(text, "at 1:100000, sheet 3 of 3");
        QCOMPARE(text.count("Base map: fields"), 4);
        for (const QString& said : {text, outcome.errors})
            VERIFY_CONTAINS(said, "The base map “broken.tif” could not be drawn");
        VERIFY_CONTAINS(space.refusal("report", {"STUDY=o", "PDF=r.pdf", "LOGO=broken.tif"}),
                        "cannot be read as a picture");
    }

    void namesStayTextAndChineseCanBeSearched() {
        const Workspace space;
        const QString power = "=1+1 <b>东岭</b>";
        const QString telecom = "县'局\"干线 %1";
        space.run("study", shortLines(space, {{"name", power}}, {{"name", telecom}}) +
                               QStringList{"OUTPUT=o", "CLIENT==2+2 & <w:p>"});
        space.run("report",
                  {"STUDY=o/study.gpkg", "LANGUAGE=zh", "PDF=r.pdf", "DOCX=r.docx", "XLSX=r.xlsx", "DXF=r.dxf"});
        space.office({"--convert-to", "pdf", "--outdir", "word", "r.docx"});
        for (const char* pdf : {"r.pdf", "word/r.pdf"}) {
            QString text = space.execute("pdftotext", {"-raw", pdf, "-"}).output;
            text.remove(QRegularExpression("\\s"));
            for (const char* term : {"=1+1<b>东岭</b>", "县'局\"干线%1", "=2+2&<w:p>", "电力", "纵电动势", "等值距离",
                                     "平行接近", "斜接近", "交越", "危险影响", "干扰影响", "屏蔽系数", "防护措施"})
                QVERIFY2(text.contains(term), term);
            QVERIFY(!text.contains(QRegularExpression("[\\x{2e80}-\\x{2fdf}]"))); // radicals that look like characters
        }
        QCOMPARE(space.rows("r.xlsx", "各线路结论").value(0)["电力线路"].toString(), power);
        QVERIFY(!space.execute("unzip", {"-p", "r.xlsx"}).output.contains(QRegularExpression("<f>[12]")));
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

    void deletedFindingsReadAsNoPass() {
        QFile::copy(m_space.path("study/study.gpkg"), m_space.path("emptied.gpkg"));
        m_space.execute("ogrinfo", {"emptied.gpkg", "-sql", "delete from findings"});
        m_space.run("report", {"STUDY=emptied.gpkg", "PDF=emptied.pdf"});
        const QString text = m_space.execute("pdftotext", {"emptied.pdf", "-"}).output.simplified();
        VERIFY_CONTAINS(text, "No verdict: the tables were changed");
        QVERIFY(!text.contains("near enough to matter") && !text.contains("exceeded on 0"));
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
