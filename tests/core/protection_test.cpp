#include "core/protection/design.h"
#include "core/protection/electrodes.h"
#include "core/protection/service.h"
#include "tests/support/random_routes.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

Verdict verdictWith(const Study& study, const Measures& measures) {
    return assess(withMeasures(study, measures), Depth::Verdicts, {}).standing().verdict;
}

Protection designFor(const Study& study, const Costs& costs = Costs(), const DesignRules& rules = {.runnersUp = 0}) {
    return designProtection(study, failingLinesOf(study, assess(study, Depth::Verdicts, {})), costs, rules, {});
}

Costs only(const std::set<MeasureKind>& kinds, Costs costs = Costs()) {
    for (std::size_t k = 0; k < measureNames.size(); ++k)
        if (!kinds.contains(static_cast<MeasureKind>(k)))
            costs.ruleOut(static_cast<MeasureKind>(k));
    return costs;
}

Scene randomScene(std::mt19937& random) {
    const std::array<Fields, 4> powers{{{{"fault_a", "8000"}},
                                        {{"system", "isolated"}, {"kv", "66"}},
                                        {{"system", "railway"}},
                                        {{"system", "swer"}, {"fault_a", "2500"}}}};
    const std::array<Fields, 3> telecoms{
        {{}, {{"kind", "buried_cable"}, {"conductor", "lead-0.9"}, {"test_v", "900"}}, {{"circuit", "single_wire"}}}};
    const auto [power, telecom] = randomRoutes(random);
    Polyline beside = power;
    for (Point& point : beside)
        point.y += 60;
    Scene scene;
    scene.addPower(power, powers[random() % powers.size()]);
    for (const Polyline& route : {telecom, beside})
        scene.addTelecom(route, telecoms[random() % telecoms.size()]);
    return scene;
}

Scene beside(double separation, const Fields& power, const Fields& telecom = {}) {
    return Scene().addPower(alongX(0, 16000), power).addTelecom(alongX(5000, 11000, separation), telecom);
}

} // namespace

class ProtectionTest : public QObject {
    Q_OBJECT

private slots:
    void everyMeasureIsNeededAndTogetherTheyPass_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 16; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    void everyMeasureIsNeededAndTogetherTheyPass() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const Study study = randomScene(random).study();
        QCOMPARE(verdictWith(study, {}), Verdict::Fail);
        const Measures measures = designFor(study).measures();
        QCOMPARE(verdictWith(study, measures), Verdict::Pass);
        for (int k = 0; k < std::ssize(measures); ++k) {
            Measures rest = measures;
            rest.erase(rest.begin() + k);
            QVERIFY2(verdictWith(study, rest) == Verdict::Fail, nameOf(measureNames, measures[k].kind));
        }
    }

    /// Without earth potential, n equal lengths of a parallel line each get 1/n of the EMF.
    void transformersAreAsFewAsTheEmfAllows() {
        for (const int amperes : {1500, 2600, 3700}) {
            Scene scene = beside(400, {{"fault_a", std::to_string(amperes)}, {"psopho_a", "0"}, {"form_u", "0"}});
            scene.extras.towers = {{0, 0}, {16000, 0}};
            const double emf = scene.value(Effect::FaultEmf);
            QCOMPARE(designFor(scene.study(), only({MeasureKind::IsolatingTransformer})).measures().size(),
                     static_cast<std::size_t>(emf / 430));
        }
    }

    void rulesOfPracticeBindThePlan() {
        const Fields power{{"fault_a", "2600"}, {"psopho_a", "0"}, {"form_u", "0"}};
        const Costs costs = only({MeasureKind::IsolatingTransformer});
        const auto clears = [&](const Fields& telecom, const std::vector<Record>& rules) {
            const DesignRules own{.runnersUp = 0, .practice = Practice(rules)};
            return designFor(beside(400, power, telecom).study(), costs, own)
                .groups.at(0)
                .plans.at(0)
                .uncleared.empty();
        };
        QVERIFY(clears({}, {}));
        QVERIFY(!clears({{"dc_path", "yes"}}, {}));
        QVERIFY(!clears({}, {recordOf({{"rule", "most_transformers"}, {"value", "1"}})}));
        QVERIFY(!clears({}, {recordOf({{"rule", "transformer_spacing"}, {"value", "5"}, {"unit", "km"}})}));
    }

    void transformersCountInTheBudget() {
        const Study study = beside(400, {}).study();
        const Practice practice;
        const LineService service(study, 0, practice);
        Measures measures{{MeasureKind::IsolatingTransformer, 0, 3000, 3000}};
        QCOMPARE(service.breachOfBudget(measures), "");
        for (int k = 1; k < 43; ++k)
            measures.push_back({MeasureKind::IsolatingTransformer, 0, 130.0 * k, 130.0 * k});
        QVERIFY(!service.breachOfBudget(measures).empty());
    }

    void aMeasureOnThePowerSideIsPaidOnce() {
        Scene scene;
        scene.addPower(alongX(0, 16000), {{"fault_a", "1100"}, {"psopho_a", "0"}, {"form_u", "0"}});
        for (const double separation : {-300.0, 300.0, 330.0})
            scene.addTelecom(alongX(5000, 11000, separation));
        const Study study = scene.study();
        QCOMPARE(failingLinesOf(study, scene.assessed()).size(), 3U);
        // Dearer than one line's transformer, and cheaper than all three.
        const Costs costs = only({MeasureKind::IsolatingTransformer, MeasureKind::FasterClearing},
                                 Costs({recordOf({{"measure", "faster_clearing"}, {"cost", "60"}})}));
        QCOMPARE(designFor(study, costs).cost(), 60.0);
    }

    void eachKindCanClearAFinding_data() {
        QTest::addColumn<int>("kind");
        for (int kind = 0; !isOnMetalwork(static_cast<MeasureKind>(kind)); ++kind) // pipeline_test has the others
            QTest::newRow(measureNames[kind]) << kind;
    }
    void eachKindCanClearAFinding() {
        QFETCH(int, kind);
        const Fields quiet{{"fault_a", "650"}, {"psopho_a", "0"}, {"form_u", "0"}};
        const Fields railway{
            {"system", "railway"}, {"fault_a", "1300"}, {"load_a", "50"}, {"psopho_a", "0"}, {"form_u", "0"}};
        const Fields weak{{"fault_a", "100"}, {"psopho_a", "0.06"}, {"form_u", "0"}};
        using Kind = MeasureKind;
        std::map<Kind, Scene> scenes{
            {Kind::ReturnConductor, beside(100, railway)},
            {Kind::Boosters, beside(100, railway)},
            {Kind::SheathEarth,
             beside(100, quiet, {{"kind", "buried_cable"}, {"conductor", "aluminium-0.9"}, {"earth_ohm", "30"}})},
            {Kind::InsulatingDuct, Scene()
                                       .addPower(alongX(0, 9000), quiet)
                                       .addTelecom({{4000, -900}, {4000, 900}}, {{"kind", "buried_cable"}})},
            {Kind::DrainageCoil,
             beside(25, {{"kv", "400"}, {"fault_a", "100"}, {"load_a", "10"}, {"psopho_a", "0"}, {"form_u", "0"}})},
            {Kind::MetallicPair, beside(300, weak, {{"circuit", "single_wire"}, {"balance_db", "60"}})},
            {Kind::Balance, beside(100, weak, {{"balance_db", "40"}})},
            {Kind::Transposition, beside(30, {{"fault_a", "100"}, {"psopho_a", "0.1"}, {"form_u", "0"}},
                                         {{"balance_db", "90"}, {"untrans_m", "6000"}})}};
        const Study study = scenes.emplace(static_cast<Kind>(kind), beside(100, quiet)).first->second.study();
        QCOMPARE(verdictWith(study, {}), Verdict::Fail);
        const Measures measures = designFor(study, only({static_cast<Kind>(kind)})).measures();
        QCOMPARE(verdictWith(study, measures), Verdict::Pass);
    }

    void arrestersLeaveTheEmfAndShareItOut() {
        const Study study = beside(100, {{"fault_a", "1500"}}, {{"conductor", "Cu-3.0"}}).study();
        const Measures ends{{MeasureKind::Arrester, 0, 0, 0, 10}, {MeasureKind::Arrester, 0, 6000, 6000, 10}};
        Study safer = withMeasures(study, ends);
        safer.telecom[0].ends = Ends::Insulated;
        const std::vector<Finding> findings = assess(safer, Depth::Full, {}).pairs[0].findings;
        // Two 3 mm wires 0.2 m apart, with earth return, between the two electrodes.
        const Complex loop =
            20.0 + 6.0 * Complex(2.525 / 2 + 0.049, 0.0628 * (std::log(931 / std::sqrt(0.0015 * 0.2)) + 0.125));
        COMPARE_WITHIN(findings[1].profile.at(0), *findings[0].value * 10 / std::abs(loop), 0.02);
        COMPARE_WITHIN(*findings[0].value, *assess(study, Depth::Verdicts, {}).pairs[0].findings[0].value, 1e-9);
        QVERIFY(findings[0].leftByArresters < 1);
    }

    void aMetalFreeBranchLeavesAConverterOnItsTrunk() {
        Scene scene = beside(40, {{"fault_a", "2000"}});
        scene.extras.towers = {{0, 0}, {8000, 0}, {16000, 0}};
        const Study study = scene.addTelecom({{8000, 40}, {8000, 1040}}).study();
        const Measure glass{MeasureKind::MetalFreeCable, 1, 0, 1000};
        const Assessment after = assess(withMeasures(study, {glass}), Depth::Findings, {});
        COMPARE_WITHIN(*findEffect(after.pairs.at(0).findings, Effect::EarthPotential)->value,
                       100 * 2000 / (2 * pi * 40), 0.01);
        QCOMPARE(jointsUnder(glass, study), std::vector{0.0});
    }

    void arrestersGiveNoPassWhereWiresEnd() {
        const Measures ends{{MeasureKind::Arrester, 0, 0, 0, 4, "gas-40A"},
                            {MeasureKind::Arrester, 0, 6000, 6000, 4, "gas-40A"}};
        for (const auto& [beyond, verdict] : {std::pair{"4", Verdict::Pass}, {"2", Verdict::NotAssessed}}) {
            Scene scene;
            scene.addPower(alongX(0, 16000), {{"fault_a", "1100"}, {"psopho_a", "0"}, {"form_u", "0"}});
            scene.addTelecom(alongX(5000, 8000, 300), {{"wires", "4"}})
                .addTelecom(alongX(8000, 11000, 300), {{"wires", beyond}});
            QCOMPARE(verdictWith(scene.study(), ends), verdict);
        }
    }

    void aNewCableHoldsAllTheWires() {
        const Study study = beside(100, {}, {{"kind", "aerial_cable"}, {"wires", "600"}}).study();
        QCOMPARE(quantityOf({MeasureKind::ScreenedCable, 0, 0, 1000, 0, "aluminium-0.9"}, study), 11.0); // of 28 pairs
    }

    void aTrunkKeepsItsBranchsDirectCurrent() {
        const Study study =
            beside(400, {}).addTelecom({{8000, 400}, {8000, 1400}}, {{"budget_for", "subscriber"}}).study();
        const Practice practice;
        QCOMPARE(LineService(study, 0, practice).mostTransformers(), 0);
    }

    void aCarrierKeepsItsBudget() {
        const Practice practice;
        const Measures cable{{MeasureKind::ScreenedCable, 0, 0, 10000, 0, "aluminium-0.9"}};
        for (const bool hasCarrier : {false, true}) {
            const Study study =
                Scene()
                    .addTelecom(alongX(0, 66000), {{"conductor", "Cu-3.0"}, {"top_hz", hasCarrier ? "150000" : ""}})
                    .addPower(alongX(0, 9000, 500))
                    .study();
            QCOMPARE(LineService(study, 0, practice).breachOfBudget(cable).empty(), !hasCarrier);
        }
    }

    /// Its own resistance and reactance are small beside the two earths, which so take nearly half the EMF each.
    void transformersDoNotHideASheathsVoltage() {
        const Fields power{{"fault_a", "4000"}};
        const Study study = beside(100, power, {{"conductor", "aluminium-0.9"}, {"earth_ohm", "100"}}).study();
        Measures measures;
        for (int k = 1; k < 10; ++k)
            measures.push_back({MeasureKind::IsolatingTransformer, 0, 600.0 * k, 600.0 * k});
        const Assessment after = assess(withMeasures(study, measures), Depth::Findings, {});
        COMPARE_WITHIN(*findEffect(after.pairs.at(0).findings, Effect::FaultVoltage)->value,
                       beside(100, power).value(Effect::FaultEmf) / 2, 0.02);
    }

    void whatNothingClearsIsSaid() {
        Costs costs;
        costs.ruleOut("telecom");
        const Study study = beside(100, {{"fault_a", "20000"}}).study();
        const Plan plan = designFor(study, costs).groups.at(0).plans.at(0);
        QCOMPARE(plan.uncleared.size(), 1U);
        QVERIFY(plan.uncleared[0].worst.value > plan.uncleared[0].worst.allowed);
        QCOMPARE(verdictWith(study, measuresIn(plan.measures) + plan.uncleared[0].cure), Verdict::Pass);
        QVERIFY(std::all_of(plan.measures.begin(), plan.measures.end(),
                            [](const Placed& own) { return isOnPower(own.measure.kind); }));
        const Measures transformer{{MeasureKind::IsolatingTransformer, 0, 3000, 3000}};
        VERIFY_CONTAINS(obstacleTo({MeasureKind::Arrester, 0, 3000, 3000, 10}, study, transformer).c_str(),
                        "protects one side");
        VERIFY_CONTAINS(obstacleTo({MeasureKind::EarthWire, 0, 0, 9000, 0, "LGJ-95/55"}, study).c_str(),
                        "is not rated");
    }

    void runnersUpDifferAndPass() {
        const Study study = beside(100, {{"fault_a", "1500"}}).study();
        const std::vector<Plan> plans = designFor(study, Costs(), {}).groups.at(0).plans;
        QCOMPARE(plans.size(), 3U);
        QVERIFY(plans[0].cost < plans[1].cost && plans[1].cost < plans[2].cost);
        for (const Plan& plan : plans)
            QCOMPARE(verdictWith(study, measuresIn(plan.measures)), Verdict::Pass);
    }

    /// By the average potential of an even line source and its image, summed numerically.
    void electrodesMeetAnIndependentSum() {
        const auto meanPotential = [](double length, double apart) {
            double sum = 0;
            for (int k = 0; k < 20000; ++k)
                sum += 2 * (1 - (k + 0.5) / 20000) / std::hypot(length * (k + 0.5) / 20000, apart) / 20000;
            return 100 / (4 * pi) * sum;
        };
        const double one = 2 * meanPotential(2 * rodLength, rodDiameter / 2);
        COMPARE_WITHIN(rodsResistance(100, 1), one, 0.005);
        COMPARE_WITHIN(rodsResistance(100, 2), (one + 2 * meanPotential(2 * rodLength, rodSpacing)) / 2, 0.01);
        COMPARE_WITHIN(stripResistance(100, 60),
                       meanPotential(60, stripDiameter / 2) + meanPotential(60, 2 * stripDepth), 0.01);
        const Study study = beside(100, {}).study();
        const ElectrodeDesign design = designElectrode(study, study.telecom[0], 0, 10);
        QVERIFY(rodsResistance(100, *design.rods) <= 10 && rodsResistance(100, *design.rods - 1) > 10);
    }
};

QTEST_GUILESS_MAIN(ProtectionTest)
#include "protection_test.moc"
