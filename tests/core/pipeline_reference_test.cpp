#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

Sheet towerOf(const std::string& rows) {
    return parseCsv("name,role,x_m,height_m,conductor\n" + rows, "tower");
}

/// The higher of the voltages at the pipe's two ends.
double atTheEndsOf(const Record& row, const std::string& phases) {
    const auto of = [&](const char* key) { return row.requiredNumber(key, {}); };
    Scene scene{.soil = {{Earth::uniform(of("soil"))}},
                .catalogue = {towerOf(phases + "T,earth,3.25,23.6,"),
                              parseCsv("name,diameter_mm,ohm_km,gmr_mm\nwire,17,0.2741,6.6", "conductors"),
                              parseCsv("name,coat_ohmm2,coat_mm,eps_r\nthick,1270000,25.4,1", "coatings")}};
    scene.addPower(alongX(-100000, 100000), {{"system", phases.find("T,b") == std::string::npos ? "swer" : "earthed"},
                                             {"tower", "T"},
                                             {"earthwire", "wire"},
                                             {"footing", "0.05"},
                                             {"span_m", "10"}, // with which the earth wire is as good as continuous
                                             {"fault_a", "36000"}});
    scene.addTelecom(alongX(0, 1e3 * of("pipe_km"), -of("separation")), {{"kind", "pipeline"},
                                                                         {"diam_mm", "609.6"},
                                                                         {"wall_mm", "10"},
                                                                         {"coating", "thick"},
                                                                         {"ends", "earthed"},
                                                                         {"earth_ohm", row.text("end_ohm")}});
    const Curve profile = scene.finding(Effect::FaultVoltage).profile;
    return std::max(profile.values.front(), profile.values.back());
}

} // namespace

/// tests/cases/README.md gives the origin of these figures.
class PipelineReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void meetsCdegs_data() {
        QTest::addColumn<Record>("row");
        for (const Record& row : readCases("pipelines/cdegs.csv", "cdegs"))
            QTest::newRow(row.text("name").c_str()) << row;
    }
    void meetsCdegs() {
        QFETCH(Record, row);
        const double expected = row.requiredNumber("cdegs", {});
        const double stated = atTheEndsOf(row, "T,a,0,17.4,GJ-50\n");
        const double worst = atTheEndsOf(row, "T,a,0,9.7,GJ-50\nT,b,6.5,13.5,GJ-50\nT,c,0,17.4,GJ-50\n");
        qInfo("Phase c %+.1f%%, the worst phase %+.1f%%", 100 * (stated / expected - 1), 100 * (worst / expected - 1));
        COMPARE_WITHIN(stated, expected, 0.05);
    }

    void meetsTheLoadExampleOfAsNzs4853() {
        Scene scene{.catalogue = {towerOf("T,a,-8,11,GJ-50\nT,b,0,11,GJ-50\nT,c,8,11,GJ-50")}};
        scene.addPower(alongX(-50000, 60000),
                       {{"tower", "T"}, {"earthwire", "none"}, {"load_a", "500"}, {"residual", "0"}});
        scene.addTelecom(alongX(0, 10000, 15), {{"kind", "pipeline"}, {"height_m", "-1"}});
        qInfo("%.1f V", scene.value(Effect::LoadEmf));
        COMPARE_WITHIN(scene.value(Effect::LoadEmf), 169, 0.01);
    }

    void meetsTheFaultExampleOfAsNzs4853() {
        Scene scene; // one wire at the phases' mean distance of 23.15 m, with the example's screening factor
        scene.addPower(alongX(-50000, 60000), {{"height_m", "11"}, {"fault_a", "1500"}, {"screen", "0.917"}});
        scene.addTelecom(alongX(0, 10000, std::sqrt(square(23.15) - square(12.0))),
                         {{"kind", "pipeline"}, {"height_m", "-1"}});
        qInfo("%.1f V", scene.value(Effect::FaultEmf));
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), 3264, 0.01);
    }

    /// The source gives neither the earth wires' type nor whose the 50 A are. It prints the curves of
    /// docs/validation.md.
    void meetsThePeakMeasuredAtKalamazoo_data() {
        QTest::addColumn<Fields>("reading");
        QTest::newRow("50 A in each circuit, no earth wires") << Fields{{"load_a", "100"}, {"earthwire", "none"}};
        QTest::newRow("50 A in all, steel earth wires") << Fields{{"load_a", "50"}, {"earthwire", "GJ-50"}};
    }
    void meetsThePeakMeasuredAtKalamazoo() {
        QFETCH(Fields, reading);
        reading.merge(Fields{{"kv", "345"}, {"freq_hz", "60"}, {"tower", "T"}, {"residual", "0"}});
        std::string wires;
        for (const char* side : {"", "-"})
            wires += message("T,a,%1,18.258,GJ-50\nT,b,%2,13.655,GJ-50\nT,c,%3,24.475,GJ-50\nT,earth,%4,29.809,\n",
                             side + std::string("7.849"), side + std::string("4.953"), side + std::string("4.648"),
                             side + std::string("6.172"));
        Scene scene{.soil = {{Earth::uniform(400)}}, .catalogue = {towerOf(wires)}};
        scene.addPower(alongX(3000, 30100), reading);
        scene.addTelecom(alongX(0, 31100, 12.802), {{"kind", "pipeline"},
                                                    {"height_m", "-0.914"},
                                                    {"diam_mm", "508"},
                                                    {"coat_ohmm2", "27871"},
                                                    {"ends", "insulated"}});
        scene.addFitting({0, 12.802}, {{"kind", "earth"}, {"earth_ohm", "0.15"}});
        scene.addFitting({31100, 12.802}, {{"kind", "earth"}, {"earth_ohm", "0.4"}});
        const Curve profile = scene.finding(Effect::LoadVoltage).profile;
        Curve measured;
        for (const Record& row : readCases("pipelines/kalamazoo.csv", "measured"))
            measured.add(1e3 * row.requiredNumber("km", {}), row.requiredNumber("measured", {}));
        for (const double place : measured.positions)
            qInfo("km %.1f: %.2f V, measured %.1f V", place / 1e3, profile.at(place), measured.at(place));
        COMPARE_WITHIN(profile.peakBetween(0, measured.positions.back()), measured.peak(), 0.3);
    }
};

QTEST_GUILESS_MAIN(PipelineReferenceTest)
#include "pipeline_reference_test.moc"
