#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

std::string textOf(const Record& row, const char* column) {
    return row.text(parseHeading(column).key);
}

double numberOf(const Record& row, const char* column) {
    return std::stod(textOf(row, column));
}

/// A row of bonded_lines.csv; tests/cases/README.md describes its layout.
Scene sceneOf(const Record& row, bool knowsTowers) {
    const double length = numberOf(row, "length_m");
    Scene scene{.soil = {{Earth::uniform(numberOf(row, "rho"))}}};
    Fields line{{"system", "earthed"}, {"freq_hz", "50"}, {"span_m", "300"}};
    for (const char* field : {"kv", "tower", "earthwire", "fault_a"})
        line[field] = textOf(row, field);
    scene.addPower(alongX(0, length), line);
    for (const auto& [x, infeed] : {std::pair{0.0, "start_infeed_a"}, {length, "end_infeed_a"}}) {
        Fields substation{{"kv", textOf(row, "kv")}, {"radius_m", "30"}};
        if (!textOf(row, infeed).empty()) {
            const double reactance =
                1.1e3 * numberOf(row, "kv") / std::sqrt(3.0) / numberOf(row, infeed) / std::hypot(1, 0.1);
            for (const auto& [field, ohms] : {std::pair{"r1_ohm", 0.1 * reactance},
                                              {"x1_ohm", reactance},
                                              {"r0_ohm", 0.1 * reactance},
                                              {"x0_ohm", reactance}})
                substation[field] = std::to_string(ohms);
        }
        scene.addSubstation({{x, 0}}, substation);
    }
    for (int tower = 1; 300 * tower < length && knowsTowers; ++tower)
        scene.extras.towers.push_back({300.0 * tower, 0});
    return scene.addTelecom({{numberOf(row, "x1"), numberOf(row, "y1")}, {numberOf(row, "x2"), numberOf(row, "y2")}},
                            {{"kind", "buried_cable"}, {"height_m", "-1"}});
}

/// The share by which a value exceeds a row's, of that or of 100 V if that is more.
double excessOf(const std::vector<Finding>& findings, Effect effect, const Record& row) {
    const double expected = numberOf(row, nameOf(effectNames, effect));
    return (*findEffect(findings, effect)->value - expected) / std::max(expected, 100.0);
}

constexpr std::array effects{Effect::FaultEmf, Effect::TotalVoltage, Effect::EarthPotential};

} // namespace

/// The one circuit against a dense nodal solution of all conductors and electrodes.
class BondedLinesTest : public QObject {
    Q_OBJECT

    static void addRows() {
        QTest::addColumn<Record>("row");
        int number = 0;
        for (const Record& row : readCases("bonded_lines.csv", "layout"))
            QTest::addRow("row %d, layout %s", ++number, row.text("layout").c_str()) << row;
    }

private slots:
    void givenTowersMeetTheTable_data() { addRows(); }
    void givenTowersMeetTheTable() {
        QFETCH(Record, row);
        const std::vector<Finding> findings = sceneOf(row, true).assessed(Depth::Verdicts).pairs.at(0).findings;
        for (const Effect effect : effects) {
            const double excess = excessOf(findings, effect, row);
            qInfo("%s: %+.1f%%", nameOf(effectNames, effect), 100 * excess);
            QVERIFY(excess >= -0.03 && excess <= 0.05);
        }
    }

    /// A tower may then stand anywhere, so the values may be higher.
    void unknownTowersAreNeverLower_data() { addRows(); }
    void unknownTowersAreNeverLower() {
        QFETCH(Record, row);
        const std::vector<Finding> findings = sceneOf(row, false).assessed(Depth::Verdicts).pairs.at(0).findings;
        for (const Effect effect : effects)
            QVERIFY2(
                excessOf(findings, effect, row) >= -0.03,
                qPrintable(QString("%1: %2").arg(nameOf(effectNames, effect)).arg(excessOf(findings, effect, row))));
        QVERIFY(excessOf(findings, Effect::FaultEmf, row) <= 0.05);
    }
};

QTEST_GUILESS_MAIN(BondedLinesTest)
#include "bonded_lines_test.moc"
