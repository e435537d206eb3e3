// The effects where telecom lines are joined into networks.
#include "core/assessment/grading.h"
#include "core/protection/design.h"
#include "tests/support/long_line.h"

using namespace earthreturn;
using namespace earthreturn::test;

class JoinedTelecomTest : public QObject {
    Q_OBJECT

private slots:
    void aGuessedJointCannotCancel() {
        // Two cables that end side by side would make a loop with no EMF.
        for (const Fields& wires :
             {Fields{}, Fields{{"ends", "insulated"}}, Fields{{"kind", "buried_cable"}, {"conductor", "lead-0.9"}}}) {
            const Scene one = besideLongLine({0, 5}, wires);
            const Scene two = Scene(one).addTelecom(alongX(-3000, 5000, 103), wires);
            for (const Effect effect : {Effect::FaultEmf, Effect::FaultVoltage})
                QVERIFY(two.highest(effect, 0) >= 0.999 * one.highest(effect, 0));
        }
    }

    void pathsThroughJointsAreBounded() {
        Scene scene = besideLongLine({0, 12, 24, 36});
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(20), 5e-3);
        scene.settings.longestPath = 5000; // a single circuit still counts whole
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(12), 5e-3);
    }

    /// 20 km of the cable give 400 V, and all 36 km give 720 V, against a limit of 430 V.
    void metalBeyondTheLongestPathLeavesALineOpen() {
        Scene scene = besideLongLine({0, 12, 24, 36}, {{"balance_db", "120"}});
        scene.power.front().attributes.erase("fault_a");
        scene.power.front().attributes.set("fault_a", message("%1", 1000 * 400 / overKilometres(20)));
        scene.ranges = bareRangesExcept(Unknown::MaxPath);
        const Finding emf = scene.finding(Effect::FaultEmf);
        COMPARE_WITHIN(*emf.value, 400, 5e-3);
        COMPARE_WITHIN(emf.spread->high, 720, 5e-3);
        QCOMPARE(emf.verdict, Verdict::Open);
        QVERIFY(emf.unknowns.has(Unknown::MaxPath));
    }

    void aSheathBeyondTheReachScreensNothing() {
        Scene scene = besideLongLine({0, 12, 40});
        scene.addTelecom(alongX(40000, 41000, 100), {{"kind", "aerial_cable"}, {"conductor", "lead-0.9"}});
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf, 0), overKilometres(20), 5e-3);
    }

    void aShortExposureAcrossAGapInALongLineCountsWhole() {
        const auto emfOf = [](Scene scene, double from, double to) {
            scene.power.clear();
            return scene.addPower(alongX(from, to), with({})).highest(Effect::FaultEmf);
        };
        for (const auto& [from, to] : {std::pair{26000, 34000}, {23000, 41000}})
            COMPARE_WITHIN(emfOf(besideLongLine({0, 30, 60}), from, to), emfOf(besideLongLine({0, 60}), from, to),
                           5e-3);
    }

    void exchangesEndAPathAndLiftItsBound() {
        for (const Fields& wires : {Fields{}, Fields{{"conductor", "Cu-4.0"}}}) {
            const Scene scene = besideLongLine({0, 12, 24, 36}, wires).addExchange({10000, 103});
            COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(26), 5e-3);
            const Study study = scene.study();
            const std::vector<GradedStretch> stretches = gradeStretches(study.telecom, scene.assessed(), {});
            COMPARE_WITHIN(stretches.front().voltage, overKilometres(10), 5e-3);
        }
    }

    void pathsStartAtTheExchange() {
        Scene scene = besideLongLine({0, 10});
        scene.addTelecom({{4000, 100}, {4000, 3000}}).addExchange({4000, 3000});
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(6), 5e-3);
    }

    void metalFreeCableEndsAPath() {
        Scene scene = besideLongLine({0, 5});
        scene.addTelecom(alongX(5000, 5100, 100), {{"kind", "metal_free"}}).addTelecom(alongX(5100, 8000, 100));
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(5), 5e-3);
    }

    void protectionClearsABranchedPlant_data() {
        QTest::addColumn<Fields>("wires");
        QTest::newRow("open wire") << Fields{};
        QTest::newRow("cable") << Fields{{"kind", "buried_cable"}, {"conductor", "lead-0.9"}};
    }

    void protectionClearsABranchedPlant() {
        QFETCH(Fields, wires);
        Scene scene = besideLongLine({0, 2, 4, 6}, wires);
        const Study study = scene.addTelecom({{3000, 100}, {3000, 4000}}, wires).study();
        const Assessment before = assess(study, Depth::Verdicts, {});
        QCOMPARE(before.standing().verdict, Verdict::Fail);
        const Measures measures =
            designProtection(study, failingLinesOf(study, before), Costs(), {.runnersUp = 0}, {}).measures();
        QCOMPARE(assess(withMeasures(study, measures), Depth::Verdicts, {}).standing().verdict, Verdict::Pass);
        QVERIFY(std::none_of(measures.begin(), measures.end(),
                             [](const Measure& own) { return own.kind == MeasureKind::MetalFreeCable; }));
    }

    void anExchangeBesideATrunkDoesNotCutIt() {
        const Scene scene = besideLongLine({0, 10}).addExchange({4000, 145});
        COMPARE_WITHIN(scene.highest(Effect::FaultEmf), overKilometres(10), 5e-3);
        QCOMPARE(scene.study().telecomNetwork.joints().at(0).kind, JointKind::PassesExchange);
    }

    /// Open or closed, the gap at km 5 leaves the spur only the 500 m from the exchange.
    void aGapIsNoExchange() {
        Scene scene = besideLongLine({0, 5, 6}).addExchange({0, 100});
        COMPARE_WITHIN(scene.addTelecom({{500, 100}, {500, 2000}}).highest(Effect::FaultEmf, 2), overKilometres(0.5),
                       5e-3);
    }

    void aRingsEarthPotentialDoesNotDependOnItsStart() {
        const auto potentialOf = [](const Polyline& ring) {
            return Scene().addPower(alongX(-9000, 9000), with({})).addTelecom(ring).value(Effect::EarthPotential);
        };
        COMPARE_WITHIN(potentialOf({{0, 2000}, {-900, 900}, {0, 100}, {900, 900}, {0, 2000}}),
                       1000 * 100 / (2 * pi) * (1 / 100.0 - 1 / 9000.0), 5e-3); // the tower, less the source's grid
    }

    void anEarthOnASpurDoesNotRelieveTheTrunk() {
        const Fields earthed{{"ends", "start_earthed"}};
        Scene scene = besideLongLine({0, 4}, earthed).addTelecom({{3900, 150}, {3900, 100}}, earthed);
        COMPARE_WITHIN(scene.highest(Effect::FaultVoltage, 0), overKilometres(4), 5e-3);
    }

    /// A ladder of 40 rungs, each with a spur, has some 10¹² paths.
    void aDenseCablePlantKeepsItsWorstPath() {
        Scene scene = besideLongLine({0, 4.1});
        scene.addTelecom(alongX(50, 4050, 2100));
        for (int rung = 1; rung <= 40; ++rung)
            scene.addTelecom({{100.0 * rung, 100}, {100.0 * rung, 2100}})
                .addTelecom({{100.0 * rung - 50, 2100}, {100.0 * rung - 50, 2200}});
        scene.ranges = bareRangesExcept(Unknown::Ways);
        const Assessment assessment = scene.assessed(Depth::Findings);
        const Finding& emf = assessment.pairs.at(0).findings.front();
        COMPARE_WITHIN(*emf.value, overKilometres(4.1), 5e-3);
        QVERIFY(emf.spread->high > 1.01 * *emf.value); // the paths that are not tried are bounded
    }

    void aBuriedSpurDoesNotDrainAnOpenWire() {
        Scene scene{.limits = "china-1986"};
        scene.addPower(alongX(-9000, 9000), {{"system", "isolated"}, {"kv", "66"}}).addTelecom(alongX(0, 2000, 25));
        const double alone = scene.highest(Effect::AcousticShock);
        scene.addTelecom({{1000, 25}, {1000, 15000}}, {{"kind", "buried_cable"}});
        COMPARE_WITHIN(scene.highest(Effect::AcousticShock, 0), alone, 5e-3);
    }
};

QTEST_GUILESS_MAIN(JoinedTelecomTest)
#include "joined_telecom_test.moc"
