#include "tests/support/case.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

QStringList wordsOf(const std::string& text) {
    return QString::fromStdString(text).split(' ', Qt::SkipEmptyParts);
}

} // namespace

class UnknownsTest : public QObject {
    Q_OBJECT
private slots:
    void theTruthLiesInTheRangeAndIsMetOnceKnown_data() {
        QTest::addColumn<Record>("row");
        for (const Record& row : readCases("unknowns/expected.csv", "case"))
            QTest::newRow(joined({row.text("case"), row.text("effect"), row.text("known_fields")}, " ").c_str()) << row;
    }

    void theTruthLiesInTheRangeAndIsMetOnceKnown() {
        QFETCH(Record, row);
        const Case space("unknowns/" + row.text("case"));
        const double truth = row.requiredNumber("value", {});
        const double tolerance = row.requiredNumber("tolerance", {});

        space.assess(wordsOf(row.text("arguments")));
        const QVariantMap withheld = space.finding(row.text("effect").c_str());
        QVERIFY(withheld["verdict"] != "pass");
        QCOMPARE(withheld["basis"], "assumed");
        QVERIFY(!withheld["turns_on"].toString().isEmpty());
        QVERIFY(withheld["low"].toDouble() <= truth * (1 + tolerance));
        QVERIFY(withheld["high"].toDouble() >= truth * (1 - tolerance));

        space.assess(wordsOf(row.text("known_arguments")), row.text("known_fields").c_str());
        const QVariantMap known = space.finding(row.text("effect").c_str());
        COMPARE_WITHIN(known["value"].toDouble(), truth, tolerance);
        QCOMPARE(known["verdict"] == "fail", row.text("verdict") == "fail");
    }

    void theSoilThatTheAdviceNamesIsTheLastThatHolds() {
        const Case space("unknowns/default-resistivity");
        QCOMPARE(space.assess({"RESISTIVITY="}).result("VERDICT"), "open");
        const QString advice = space.finding("total_voltage")["advice"].toString();
        const double soil = QRegularExpression("up to ([0-9]+) Ω·m").match(advice).captured(1).toDouble();
        QVERIFY2(soil > 100, qPrintable(advice));
        QVERIFY(space.assess({QString("RESISTIVITY=%1").arg(soil)}).result("VERDICT") != "fail");
        QCOMPARE(space.assess({QString("RESISTIVITY=%1").arg(1.2 * soil)}).result("VERDICT"), "fail");
    }

    void aScriptCanAskForAStatus() {
        const Case space("unknowns/default-resistivity");
        const auto statusOf = [&](const QStringList& more) {
            return space
                .execute(command, QStringList{"run", "assess", "POWER=power.geojson", "TELECOM=telecom.geojson"} + more)
                .status;
        };
        QCOMPARE(statusOf({"RESISTIVITY=1000"}), 0);
        QCOMPARE(statusOf({"RESISTIVITY=1000", "--require=no-fail"}), 3);
        QCOMPARE(statusOf({"--require=no-fail"}), 0);
        QCOMPARE(statusOf({"--require=pass"}), 4);
        QCOMPARE(statusOf({"RESISTIVITY=10", "--require=pass"}), 0);
    }

    void aTowerListGivesItsTowers() {
        const Workspace space;
        space.write("list.csv", "tower,lon,lat\n1,14.300,47.6\n2,14.304,47.6\n3,14.308,47.601\n");
        space.run("importroutes", {"INPUT=list.csv", "OUTPUT=lines.gpkg", "TOWERS=towers.gpkg"});
        const Rows towers = space.rows("towers.gpkg");
        QCOMPARE(towers.size(), 3);
        VERIFY_CONTAINS(towers[2]["wkt"].toString(), "14.308 47.601");
    }
};

QTEST_GUILESS_MAIN(UnknownsTest)
#include "unknowns_test.moc"
