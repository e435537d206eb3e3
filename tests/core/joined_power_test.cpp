// The effects where power lines are joined into networks.
#include "core/assessment/combined.h"
#include "core/assessment/grading.h"
#include "core/zones/zones.h"
#include "tests/support/first_pair.h"
#include "tests/support/long_line.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const std::array everyEffect{Effect::FaultEmf,    Effect::FaultVoltage,  Effect::LoadEmf, Effect::LoadVoltage,
                             Effect::BodyCurrent, Effect::AcousticShock, Effect::Noise};

} // namespace

class JoinedPowerTest : public QObject {
    Q_OBJECT

private slots:
    void aGapLowersNoEffect_data() {
        QTest::addColumn<Fields>("power");
        QTest::newRow("three-phase") << with({{"psopho_a", "1"}, {"form_u", "0"}});
        QTest::newRow("isolated") << with({{"system", "isolated"}, {"form_u", "0"}});
        QTest::newRow("single wire") << with({{"system", "swer"}, {"form_u", "0"}});
        QTest::newRow("railway") << Fields{{"system", "railway"}, {"form_u", "0"}};
    }

    void aGapLowersNoEffect() {
        QFETCH(Fields, power);
        const Fields wires{{"untrans_m", "0"}};
        const Scene whole = Scene().addPower(alongX(0, 20000), power).addTelecom(alongX(7000, 13000, 60), wires);
        const Scene inPower = Scene()
                                  .addPower(alongX(0, 9000), power)
                                  .addPower(alongX(9003, 20000), power)
                                  .addTelecom(alongX(7000, 13000, 60), wires);
        const Scene inTelecom = Scene()
                                    .addPower(alongX(0, 20000), power)
                                    .addTelecom(alongX(7000, 9000, 60), wires)
                                    .addTelecom(alongX(9003, 13000, 60), wires);
        for (const Effect effect : everyEffect) {
            COMPARE_WITHIN(inPower.highest(effect), whole.highest(effect), 5e-3);
            COMPARE_WITHIN(inTelecom.highest(effect), whole.highest(effect), 5e-3);
        }
    }

    void currentPassesThroughASubstation() {
        Scene scene;
        scene.addPower(alongX(-60000, -30), with({})).addPower(alongX(30, 60000), with({})).addSubstation({{0, 0}});
        COMPARE_WITHIN(scene.addTelecom(alongX(-3000, 3000, 100)).highest(Effect::FaultEmf), overKilometres(6), 5e-3);
    }

    void currentKeepsToItsVoltage() {
        Scene scene;
        scene.addPower(alongX(-60000, 0), with({{"voltage", "66000"}}))
            .addPower(alongX(0, 1000), with({{"voltage", "220000;66000"}}));
        scene.addPower(alongX(1000, 60000), with({{"voltage", "220000"}})).addTelecom(alongX(-20000, 10000, 100));
        const Scene lower = Scene().addPower(alongX(-60000, 1000), with({})).addTelecom(alongX(-20000, 10000, 100));
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), lower.value(Effect::FaultEmf), 5e-3);
    }

    void aStrongerFaultFarAwayIsFedPast() {
        Scene scene = besideLongLine({0, 5});
        scene.addPower({{150000, 0}, {150000, 9000}}, with({{"fault_a", "3000"}}))
            .addPower({{140000, 0}, {140000, 9000}}, with({}));
        const Assessment assessment = scene.assessed();
        QCOMPARE(assessment.pairs.size(), 2U);
        QCOMPARE(assessment.pairs[1].findings[0].viaPower, std::vector<std::size_t>{0});
        COMPARE_WITHIN(*assessment.pairs[1].findings[0].value, 3 * overKilometres(5), 5e-3);
    }

    void aCurvesCurrentComesThroughTheMainLine() {
        Scene scene = besideLongLine({0, 5});
        scene.addPower({{20000, 0}, {20000, 9000}}, {{"name", "Spur"}, {"height_m", "15"}});
        scene.extras.faultCurves =
            readRecords(parseCsv("name,km,start_a,end_a\nSpur,0,2000,0\nSpur,9,1500,0", "curves"), {"name"});
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), 2 * overKilometres(5), 5e-3);
    }

    void manySmallPiecesFarAwayAddUp() {
        Scene scene{.soil = {{Earth::uniform(2000)}}};
        scene.addPower(alongX(-100000, 100000), with({}));
        for (int piece = 0; piece < 40; ++piece)
            scene.addTelecom(alongX(400 * piece, 400 * piece + 398, 6000));
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf),
                       1000 * 15998 * std::abs(mutualImpedance({Earth::uniform(2000), 50, 15, 6}, 6000)), 5e-3);
    }

    void eachStretchKeepsItsValues() {
        Scene scene;
        scene.addPower(alongX(-60000, 2000), with({{"screen", "0.5"}}))
            .addPower(alongX(2000, 60000), with({{"height_m", "-1.5"}, {"screen", "0.2"}}));
        scene.addTelecom(alongX(0, 1000, 20), {{"height_m", "8"}})
            .addTelecom(alongX(1000, 9000, 20), {{"kind", "buried_cable"}, {"screen", "0.6"}});
        const Study study = scene.study();
        QCOMPARE(study.power.size() + study.telecom.size(), 2U);
        // Beside a change of screen, each part couples by its finite length, so each is taken as a line of its own.
        Complex expected = 0;
        for (const Feature& power : scene.power)
            for (const Feature& telecom : scene.telecom)
                expected += FirstPair({{power}, {telecom}}).impedance(50) * *power.attributes.number("screen", {}) *
                            telecom.attributes.number("screen", {}).value_or(1);
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), 1000 * std::abs(expected), 5e-3);
        // Only the open wire beside the overhead line takes a charge.
        COMPARE_WITHIN(scene.value(Effect::BodyCurrent),
                       (Scene{{scene.power[0]}, {scene.telecom[0]}}.value(Effect::BodyCurrent)), 5e-3);
    }

    void aFaultTakesTheCurrentOfItsStretch() {
        Scene scene;
        scene.addPower(alongX(-60000, 3000), with({{"fault_a", "4000"}})).addPower(alongX(3000, 60000), with({}));
        const Scene strongPart =
            Scene().addPower(alongX(-60000, 60000), with({{"fault_a", "4000"}})).addTelecom(alongX(20000, 25000, 100));
        COMPARE_WITHIN(Scene(scene).addTelecom(alongX(20000, 25000, 100)).value(Effect::FaultEmf),
                       strongPart.value(Effect::FaultEmf), 5e-3);
        QVERIFY(*Scene(scene).addTelecom(alongX(20000, 25000, 100)).finding(Effect::FaultEmf).faultAt <= 63001);
    }

    void aBlankFeatureKeepsItsNeighboursEarthWire() {
        const Fields wired{{"tower", "220kV"}, {"earthwire", "LGJ-95/55"}, {"fault_a", "1000"}};
        const Scene whole = Scene().addPower(alongX(0, 60000), wired).addTelecom(alongX(25000, 30000, 100));
        COMPARE_WITHIN(Scene(whole).addPower(alongX(60000, 61000)).value(Effect::FaultEmf),
                       whole.value(Effect::FaultEmf), 5e-3);
    }

    void aYardDoesNotMultiplyTheLoad() {
        const auto loadOf = [](int tracks, const Fields& more) {
            Scene scene;
            for (int track = 0; track < tracks; ++track)
                scene.addPower(alongX(-100 * track, 20000 + 100 * track, -6.0 * track),
                               with(more, {{"system", "railway"}, {"screen", "1"}, {"height_m", "6"}}));
            return scene.addTelecom(alongX(8000, 12000, 200)).highest(Effect::LoadEmf);
        };
        const double oneTrain = 500 * 4000 * std::abs(carson(200, 6));
        COMPARE_WITHIN(loadOf(1, {}), oneTrain, 5e-3);
        COMPARE_WITHIN(loadOf(1, {{"tracks", "3"}}), 3 * oneTrain, 5e-3);
        COMPARE_WITHIN(loadOf(8, {}), 2 * oneTrain, 5e-3);
        COMPARE_WITHIN(loadOf(8, {{"tracks", "1"}}), oneTrain, 5e-3);
    }

    void aRailwaysSubstationsFeedAcrossAJoint() {
        const auto sceneOf = [](double gap) {
            const Fields track{{"system", "railway"}, {"feeding", "two_sided"}, {"screen", "1"}};
            Scene scene;
            scene.addPower(alongX(0, 20000), track)
                .addPower(alongX(20000 + gap, 60000), track)
                .addTelecom(alongX(5000, 55000, 100));
            return scene.addSubstation({{0, 0}}).addSubstation({{30000, 0}}).addSubstation({{60000, 0}});
        };
        for (const Effect effect : {Effect::FaultEmf, Effect::LoadEmf})
            COMPARE_WITHIN(sceneOf(3).highest(effect), sceneOf(0).highest(effect), 5e-3);
    }

    void aZoneHoldsAcrossAGap() {
        Study study = Scene().addPower(alongX(0, 2000), with({})).addPower(alongX(2003, 90000), with({})).study();
        study.limits = Limits::read(parseCsv("effect,allowed\nfault,430\ntotal_voltage,1e6", "limits"), "");
        COMPARE_WITHIN(1000 * 5000 * std::abs(carson(*findZones(study, Record(), 5000, {}).front().distance)), 430,
                       5e-3);
    }

    /// One line ends in the substation. The other is drawn through it, or past it, as one feature.
    void currentPassesIntoALineDrawnThroughASubstation() {
        for (const double beside : {15.0, 120.0}) {
            Scene scene;
            scene.addPower(alongX(-60000, -20), with({})).addSubstation({{0, 0}}).addTelecom(alongX(-3000, 3000, 100));
            scene.addPower({{beside, -9000}, {beside, 0}, {60000, 0}}, with({}));
            COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(6), 5e-3);
        }
    }

    /// Each track carries its own train where they lie apart.
    void tracksThatPartKeepBothTrains() {
        const Fields track{{"system", "railway"}, {"screen", "1"}, {"height_m", "6"}};
        Scene scene;
        scene.addPower(alongX(-90000, 90000), track).addTelecom(alongX(-2000, 2000, 200));
        scene.addPower({{-90100, -4.5}, {-30000, -4.5}, {-29000, -30}, {29000, -30}, {30000, -4.5}, {90100, -4.5}},
                       track);
        for (const double joinGap : {0.0, 200.0}) { // joined at their ends, each is also fed along the other
            scene.settings.joinGap = joinGap;
            for (const Scene& own : {scene, Scene(scene).addSubstation({{-90100, 0}})})
                COMPARE_WITHIN(own.highest(Effect::LoadEmf), 500 * 4000 * std::abs(carson(200, 6) + carson(230, 6)),
                               5e-3);
        }
    }

    void tracksThatMeetInSubstationsCarryTwoTrains() {
        const auto loadOf = [](int tracks) {
            Scene scene;
            for (int track = 0; track < tracks; ++track)
                scene.addPower(alongX(-100 * track, 70000 + 100 * track, -6.0 * track),
                               {{"system", "railway"}, {"screen", "1"}, {"tracks", "2"}});
            scene.addSubstation({{5000, 0}}).addSubstation({{25000, 0}}).addSubstation({{65000, 0}});
            return scene.addTelecom(alongX(8000, 30000, 200)).highest(Effect::LoadEmf);
        };
        COMPARE_WITHIN(loadOf(2), loadOf(1), 5e-3);
    }

    /// Twice the charge has four times the energy.
    void theChargesOfSeparateRailwaysAdd() {
        Scene scene{.limits = "china-1986"};
        scene.addPower(alongX(-9000, 9000, 35), {{"system", "railway"}}).addTelecom(alongX(-3000, 3000));
        const double alone = scene.highest(Effect::AcousticShock);
        scene.addPower(alongX(9000, -9000, -35), {{"system", "railway"}});
        COMPARE_WITHIN(scene.highest(Effect::AcousticShock), 4 * alone, 5e-3);
    }

    /// Both spurs are fed along a line with a section for each of its many bends.
    void onlyTheWorstSheetListsEverySectionOfOtherCircuits() {
        Polyline winding;
        for (int k = 0; k <= 40; ++k)
            winding.push_back({250.0 * k, k % 2 == 0 ? 50.0 : 400.0});
        Scene scene;
        scene.addPower(alongX(-9000, 13000), with({})).addTelecom(winding);
        scene.addPower({{11000, 0}, {9000, -3000}}, with({{"fault_a", "3000"}}));
        scene.addPower({{12000, 0}, {9000, -4000}}, with({{"fault_a", "2000"}}));
        const Assessment assessment = scene.assessed();
        const auto rowsVia = [&](std::size_t pair) {
            const std::vector<HandbookSheet::Row>& rows = assessment.pairs.at(pair).sheet.rows;
            return std::count_if(rows.begin(), rows.end(),
                                 [](const HandbookSheet::Row& row) { return row.power == 0; });
        };
        QVERIFY(rowsVia(1) >= 40);
        QCOMPARE(rowsVia(2), 1);
        double sum = 0;
        for (const HandbookSheet::Row& row : assessment.pairs[2].sheet.rows)
            sum += row.current * row.screening * row.impedance * row.section.length;
        COMPARE_WITHIN(std::abs(sum), *assessment.pairs[2].findings.front().handbook, 1e-9);
    }

    void theWayThroughASubstationInducesWhereItLies() {
        Scene scene;
        scene.addPower(alongX(-60000, -300), with({})).addPower(alongX(300, 60000), with({}));
        scene.addSubstation({{-310, -30}, {310, -30}, {310, 30}, {-310, 30}, {-310, -30}});
        COMPARE_WITHIN(scene.addTelecom(alongX(-150, 150, 100)).highest(Effect::FaultEmf), overKilometres(0.3), 5e-3);
    }

    /// A disc of radius r rises to ρI/4r.
    void allWithinAFenceIsAtTheGridsPotential() {
        Scene scene;
        scene.addPower(alongX(-60000, -300), with({})).addTelecom({{290, 20}, {290, 5000}});
        scene.addSubstation({{-300, -30}, {300, -30}, {300, 30}, {-300, 30}, {-300, -30}});
        COMPARE_WITHIN(scene.highest(Effect::EarthPotential), 100 * 1000 / (4 * std::sqrt(600 * 60 / pi)), 5e-3);
    }

    void theFartherTrackKeepsItsNumberOfTrains() {
        const Fields track{{"system", "railway"}, {"screen", "1"}, {"height_m", "6"}};
        Scene scene;
        scene.addPower(alongX(-90000, 90000), with({{"tracks", "1"}}, track)).addTelecom(alongX(-2000, 2000, 200));
        scene.addPower(alongX(-90000, 90000, -4.5), with({{"tracks", "2"}}, track));
        COMPARE_WITHIN(scene.highest(Effect::LoadEmf), 2 * 500 * 4000 * std::abs(carson(204.5, 6)), 5e-3);
    }

    /// A gap also counts as a feeding point, so the value may rise.
    void gapsInATrackAddNoBoosters() {
        const auto emfOf = [](int pieces) {
            Scene scene;
            for (int k = 0; k < pieces; ++k)
                scene.addPower(alongX(20000.0 * k / pieces, 20000.0 * (k + 1) / pieces - 3),
                               {{"system", "railway"}, {"return_by", "booster"}});
            return scene.addTelecom(alongX(7000, 13000, 100)).highest(Effect::FaultEmf);
        };
        QVERIFY(emfOf(5) > 0.995 * emfOf(1) && emfOf(20) > 0.995 * emfOf(1));
    }

    /// Two tracks share a path of 10 V. The first has 3 V more on a part that lies off it.
    void roundingDoesNotDecideWhichTrainsAddUp() {
        const Study study =
            Scene().addPower(alongX(0, 1000, 100)).addPower(alongX(0, 2000, 900)).addTelecom(alongX(0, 1000)).study();
        const std::vector<Carrier> path{{{0, 0, 500}, 0.5}, {{1, 0, 500}, 0.5}};
        for (const double rounding : {-1e-6, 1e-6}) {
            std::array<PairResult, 2> pairs;
            for (const std::size_t k : {0, 1}) {
                pairs[k].power = k;
                pairs[k].findings = {{.effect = Effect::LoadEmf,
                                      .value = k == 0 ? 10 : 10 + rounding,
                                      .allowed = 60,
                                      .viaPower = {1 - k},
                                      .carriers = path}};
            }
            pairs[0].findings[0].carriers.push_back({{0, 500, 1000}, 0.3, false});
            const std::vector<Finding> sum = combine(study, {&pairs[0], &pairs[1]});
            QCOMPARE(sum.size(), 1U);
            COMPARE_WITHIN(*sum[0].value, 13, 1e-6);
        }
    }
};

QTEST_GUILESS_MAIN(JoinedPowerTest)
#include "joined_power_test.moc"
