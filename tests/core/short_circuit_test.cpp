#include "core/earth/kernels.h"
#include "core/short_circuit/fault_levels.h"
#include "core/short_circuit/short_circuits.h"
#include "tests/support/scene.h"

#include <set>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

std::vector<Record> rowsOf(const char* file, const std::string& network) {
    std::vector<Record> rows = readCases(std::string("short_circuits/") + file, "network");
    std::erase_if(rows, [&](const Record& row) { return row.text("network") != network; });
    return rows;
}

Point busAt(const std::string& bus) {
    return 2000 * Point{std::cos(std::stod(bus)), std::sin(std::stod(bus))};
}

Fields fieldsOf(const Record& row, const std::vector<std::string>& keys, Fields fields) {
    for (const std::string& key : keys)
        fields[key] = row.text(key);
    return fields;
}

/// Each line is bent to its length, and every second one to the other side.
Scene linesOf(const std::string& network) {
    Scene scene;
    const std::string kv = rowsOf("sources.csv", network).front().text("kv");
    std::set<std::string> buses;
    for (const Record& row : rowsOf("lines.csv", network)) {
        const Point start = busAt(row.text("start"));
        const Point step = busAt(row.text("end")) - start;
        const double rise = (scene.power.size() % 2 == 0 ? 1 : -1) *
                            std::sqrt(square(500 * row.requiredNumber("km", {}) / norm(step)) - 0.25);
        scene.addPower({start, start + 0.5 * step + rise * Point{-step.y, step.x}, start + step},
                       fieldsOf(row, {"r1_ohm_km", "x1_ohm_km", "r0_ohm_km", "x0_ohm_km"},
                                {{"name", row.text("line")}, {"line_id", row.text("line")}, {"kv", kv}}));
        buses.insert({row.text("start"), row.text("end")});
    }
    for (const std::string& bus : buses)
        scene.addSubstation({busAt(bus)});
    return scene;
}

Scene networkOf(const std::string& network) {
    Scene scene = linesOf(network);
    for (const Record& row : rowsOf("sources.csv", network))
        scene.addSubstation({busAt(row.text("bus"))}, fieldsOf(row, {"r1_ohm", "x1_ohm", "r0_ohm", "x0_ohm"}, {}));
    return scene;
}

/// A fault at a bus, with the end of its branch that lies there.
std::pair<const ShortCircuit*, std::size_t> faultAt(const Study& study, const std::string& bus) {
    for (std::size_t branch = 0;; ++branch) {
        const ShortCircuit& fault = study.shortCircuits->on(branch).at(0);
        for (const std::size_t end : {0, 1})
            if (norm(study.power[fault.leg.line].route.at(end == 0 ? fault.leg.from : fault.leg.to) - busAt(bus)) < 1)
                return {&fault, end};
    }
}

const Fields given{{"kv", "110"},        {"height_m", "15"}, {"r1_ohm_km", "0"},
                   {"x1_ohm_km", "0.4"}, {"r0_ohm_km", "0"}, {"x0_ohm_km", "1.2"}};
const Fields tenOhms{{"r1_ohm", "0"}, {"x1_ohm", "10"}, {"r0_ohm", "0"}, {"x0_ohm", "10"}};
const double phaseEmf = 1.1 * 110e3 / std::sqrt(3.0);
constexpr double loopPerKm = (2 * 0.4 + 1.2) / 3; // Ω

Fields with(Fields fields, const Fields& usual) {
    fields.insert(usual.begin(), usual.end());
    return fields;
}

/// V in 2 km of line 100 m away, for each ampere.
double coupling() {
    return 2000 * std::abs(mutualImpedance({Earth{}, 50, 15, 6}, 100));
}

double currentAt(const Scene& scene, double chainage) {
    return scene.study().shortCircuits->on(0).at(0).currentAt(chainage);
}

} // namespace

class ShortCircuitTest : public QObject {
    Q_OBJECT
private slots:
    /// With Z0 = 0.4·Z1, one phase returns 25 kA, and two return √3·c·U/|Z1 + 2·Z0|.
    void twoPhasesToEarthCountWhereTheyReturnMore() {
        Scene scene;
        scene.addPower(alongX(0, 14000), {{"kv", "110"}, {"tower", "110kV"}});
        COMPARE_WITHIN(currentAt(scene.addSubstation({{0, 0}}, {{"ik3_a", "20000"}, {"ik1_a", "25000"}}), 0), 33333,
                       1e-3);
    }

    void theReferenceNetworksAreMet_data() {
        QTest::addColumn<QString>("network");
        for (const char* name : {"radial_20kV", "ring_20kV", "iec_60909_4_full_110kV"})
            QTest::newRow(name) << name;
    }

    void theReferenceNetworksAreMet() {
        QFETCH(QString, network);
        const Study study = networkOf(network.toStdString()).study();
        std::array<double, 2> worst{};
        for (const Record& row : rowsOf("currents.csv", network.toStdString())) {
            const auto [fault, end] = faultAt(study, row.text("bus"));
            const double current = // the references are of one phase to earth
                3 * fault->emf /
                std::abs(2.0 * fault->impedances[PositiveSequence][2 * end] + fault->impedances[ZeroSequence][2 * end]);
            const double expected = row.requiredNumber("amperes", {});
            const auto line = std::find_if(study.power.begin(), study.power.end(),
                                           [&](const Line& own) { return own.name == row.text("line"); });
            if (line == study.power.end())
                worst[0] = std::max(worst[0], std::abs(current / expected - 1));
            else
                worst[1] = std::max(
                    worst[1], std::abs(current * std::abs(fault->flowsTo(end).inBranch(
                                                     study.powerNetwork.firstBranch(line - study.power.begin()))) -
                                       expected));
        }
        qInfo("%.3f%% and %.1f A", 100 * worst[0], worst[1]);
        QVERIFY(worst[0] > 0 && worst[0] < 3e-3 && worst[1] < 20);
    }

    void busbarTotalsGiveTheEmfOfTheTrueInfeeds() {
        Scene truth = networkOf("iec_60909_4_full_110kV");
        Scene totals = linesOf("iec_60909_4_full_110kV");
        const Study study = truth.study();
        const VoltageLevel& level = study.shortCircuits->levels().front();
        for (std::size_t k = 0; k < level.infeeds().size(); ++k)
            totals.addSubstation({level.infeeds()[k].site.place}, {{"ik3_a", formatNumber(level.levelsAt(k)[0])},
                                                                   {"ik1_a", formatNumber(level.levelsAt(k)[1])}});
        for (Scene* scene : {&truth, &totals})
            for (const PowerLine& line : study.power)
                scene->addTelecom({line.route.at(700) + Point{60, 60}, line.route.at(2200) + Point{60, 60}},
                                  {{"line_id", line.name}});
        for (std::size_t k = 0; k < study.power.size(); ++k) {
            qInfo("%.2f%%", 100 * (totals.highest(Effect::FaultEmf, k) / truth.highest(Effect::FaultEmf, k) - 1));
            COMPARE_WITHIN(totals.highest(Effect::FaultEmf, k), truth.highest(Effect::FaultEmf, k), 0.02);
        }
    }

    void healthyLinesInduceToo() {
        // Two lines between the same busbars, one to each side of the telecom line. Together they carry all the
        // current.
        Scene scene;
        for (const double side : {100, -100})
            scene.addPower({{0, 0}, {1, side}, {29999, side}, {30000, 0}},
                           with({{"line_id", formatNumber(side)}}, given));
        scene.addSubstation({{0, 0}}, tenOhms).addSubstation({{30000, 0}}).addTelecom(alongX(5000, 7000));
        const Finding emf = scene.finding(Effect::FaultEmf);
        const double km = *emf.faultAt / 1e3;
        COMPARE_WITHIN(*emf.faultCurrent, phaseEmf / (10 + loopPerKm * km * (1 - km / 60.4)), 1e-3);
        COMPARE_WITHIN(*emf.value, *emf.faultCurrent * coupling(), 0.03); // the fault lies just beyond the exposure
        COMPARE_WITHIN(*emf.handbook, phaseEmf / (10 + loopPerKm * 7.1 * (1 - 7.1 / 60.4)) * coupling(), 2e-3);
        QCOMPARE(emf.viaPower, std::vector<std::size_t>{1});
    }

    void outagesTripAnEndAndTakeACircuitOut() {
        Scene scene = Scene()
                          .addPower(alongX(0, 30000), with({{"circuits", "2"}}, given))
                          .addSubstation({{0, 0}}, tenOhms)
                          .addSubstation({{30000, 0}}, tenOhms);
        scene.settings.outages = Outages::OneAtATime;
        const Study study = scene.study();
        const std::vector<ShortCircuit>& faults = study.shortCircuits->on(0);
        QCOMPARE(faults.size(), 4U);
        const auto parallel = [](double a, double b) { return a * b / (a + b); };
        const auto currentWith = [](auto impedanceOf) {
            return 3 * phaseEmf / (2 * impedanceOf(12.0) + impedanceOf(36.0));
        }; // from the line's Ω in a sequence
        COMPARE_WITHIN(faults[0].currentAt(15000), currentWith([](double line) { return 5 + line / 4; }), 1e-6);
        COMPARE_WITHIN(faults[1].currentAt(0), currentWith([&](double line) { return line + parallel(10, 10 + line); }),
                       1e-6);
        COMPARE_WITHIN(faults[2].currentAt(10000),
                       currentWith([&](double line) { return line / 3 + parallel(10, 10 + line); }), 1e-6);
        COMPARE_WITHIN(faults[3].currentAt(10000),
                       currentWith([&](double line) { return parallel(10 + line / 3, 10 + 2 * line / 3); }), 1e-6);
        // With the far end open, the far source still feeds through the healthy circuit, against the faulted one.
        COMPARE_WITHIN(faults[2].fromStartAt(10000), 1 - 10.0 / (20 + 36), 1e-5);
    }

    void circuitsOnOneTowerAreCoupled() {
        const auto radial = [](Scene scene) {
            return currentAt(scene.addSubstation({{0, 0}}, tenOhms).addSubstation({{40000, 0}}), 40000);
        };
        // Carson's first terms, for phases 4 m apart with a mean radius of 8.4 mm, and circuits 12.5 m apart.
        const auto withEarth = [](double distance) { return Complex(0.04935, 0.06283 * std::log(931.8 / distance)); };
        const Complex positive = 0.1181 + withEarth(0.00841) - withEarth(5.04);
        const Complex zero = 0.1181 + withEarth(0.00841) + 2.0 * withEarth(5.04);
        const Complex mutual = 3.0 * withEarth(12);
        const Complex onOneTower = 3.0 * withEarth(7.67); // the geometric mean of its circuits' distances
        const Fields tower{{"kv", "110"}, {"tower", "110kV"}};
        COMPARE_WITHIN(radial(Scene().addPower(alongX(0, 40000), tower)),
                       phaseEmf / std::abs(Complex(0, 10) + 40.0 / 3 * (2.0 * positive + zero)), 0.01);
        const double both = phaseEmf / std::abs(Complex(0, 10) + 20.0 / 3 * (2.0 * positive + zero + mutual));
        COMPARE_WITHIN(radial(Scene().addPower(alongX(0, 40000), with({{"circuits", "2"}}, tower))),
                       phaseEmf / std::abs(Complex(0, 10) + 20.0 / 3 * (2.0 * positive + zero + onOneTower)), 0.01);
        COMPARE_WITHIN(radial(Scene()
                                  .addPower(alongX(0, 40000), with({{"line_id", "1"}}, tower))
                                  .addPower(alongX(40000, 0, 12), with({{"line_id", "2"}}, tower))),
                       both, 0.01);
    }

    void contradictionsAndUnfedLinesAreTold() {
        Scene scene =
            Scene().addPower(alongX(0, 3000), given).addPower(alongX(0, 3000, 5000), with({{"name", "Alone"}}, given));
        scene.addSubstation({{0, 0}}, {{"ik3_a", "20000"}, {"ik1_a", "20000"}, {"rx", "0"}})
            .addSubstation({{3000, 0}}, {{"name", "Weak"}, {"ik3_a", "5000"}});
        Study study = scene.study();
        const QString remarks = QString::fromStdString(joined(findFaultLevels(study, {}), "\n"));
        VERIFY_CONTAINS(remarks,
                        QString("“Weak”: its ik3_a of 5000 A contradicts the other levels. The network gives %1 A")
                            .arg(qRound(phaseEmf / (phaseEmf / 20000 + 1.2))));
        VERIFY_CONTAINS(remarks, "such as “Alone”");
        QVERIFY(study.power[1].isAssumed("fault_a") && !study.power[0].isAssumed("fault_a"));
        COMPARE_WITHIN(currentAt(scene, 0), 20000, 1e-4);
    }

    void aSourceThatMayBeMissingIsTold() {
        const Scene oneEnd = Scene()
                                 .addPower(alongX(0, 30000), given)
                                 .addSubstation({{0, 0}}, tenOhms)
                                 .addTelecom(alongX(27000, 28000, 400));
        Scene ranged = oneEnd;
        ranged.ranges = RangeTable::builtIn();
        ranged.settings.soilGiven = true;
        const Finding alone = ranged.finding(Effect::FaultEmf);
        QCOMPARE(alone.verdict, Verdict::Open);
        QCOMPARE(Scene(oneEnd).addSubstation({{30250, 0}}, tenOhms).finding(Effect::FaultEmf).verdict,
                 Verdict::NotAssessed);
        QCOMPARE(
            Scene(oneEnd).addSubstation({{30000, 0}}, with({{"kv", "115"}}, tenOhms)).finding(Effect::FaultEmf).verdict,
            Verdict::NotAssessed);
        QCOMPARE(
            Scene(oneEnd).addSubstation({{30000, 0}}, with({{"kv", "20"}}, tenOhms)).finding(Effect::FaultEmf).verdict,
            Verdict::Pass);
    }

    void anOwnCurrentFarBelowTheLevelsIsDoubted() {
        const Scene scene = Scene()
                                .addPower(alongX(0, 3000), with({{"fault_a", "500"}}, given))
                                .addSubstation({{0, 0}}, tenOhms)
                                .addTelecom(alongX(0, 1000, 400));
        QCOMPARE(scene.finding(Effect::FaultEmf).verdict, Verdict::NotAssessed);
    }

    void theTowersEarthingIsInTheLoop() {
        const Scene scene = Scene()
                                .addPower(alongX(0, 30000), given)
                                .addSubstation({{0, 0}}, tenOhms)
                                .addTelecom({{15000, 100}, {15000, 3000}});
        COMPARE_WITHIN(
            scene.value(Effect::EarthPotential),
            phaseEmf / std::hypot(100.0 / 12, 10 + 15 * loopPerKm) * 100 / (2 * pi) * (1 / 100.0 - 1 / 15000.0), 2e-3);
    }
};

QTEST_GUILESS_MAIN(ShortCircuitTest)
#include "short_circuit_test.moc"
