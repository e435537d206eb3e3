#include "core/protection/design.h"
#include "core/protection/electrodes.h"
#include "core/protection/options.h"
#include "tests/support/random_routes.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

Verdict verdictWith(const Study& study, const Measures& measures) {
    return assess(withMeasures(study, measures), Depth::Verdicts, {}).standing().verdict;
}

Protection designFor(const Study& study, const Costs& costs = Costs()) {
    return designProtection(study, assess(study, Depth::Verdicts, {}), costs, {}, {});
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

    void costEqualsThatOfAnExhaustiveSearch_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 8; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    void costEqualsThatOfAnExhaustiveSearch() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const auto drawn = [&](double low, double high) { return formatNumber(uniform(random, low, high)); };
        const Study study =
            beside(uniform(random, 250, 400), {{"fault_a", drawn(1200, 1800)}, {"psopho_a", drawn(0.05, 0.2)}}).study();
        std::vector<Record> prices;
        for (const char* name : {"isolating_transformer", "arrester", "faster_clearing"})
            prices.push_back(recordOf({{"measure", name}, {"cost", drawn(20, 150)}}));
        prices.push_back(recordOf({{"measure", "earth_wire"}, {"cost", drawn(3, 15)}}));
        using Kind = MeasureKind;
        const Costs costs =
            only({Kind::IsolatingTransformer, Kind::Arrester, Kind::FasterClearing, Kind::EarthWire, Kind::Balance},
                 Costs(prices));
        const Assessment assessment = assess(study, Depth::Verdicts, {});
        const TelecomOptions options(study, assessment, costs, {0});
        std::vector<Family> families = powerOptions(study, assessment, costs, 0, {0});
        families.insert(families.end(),
                        {options.structures().front(), options.arresters({}), options.againstNoise({})});
        double cheapest = infinity;
        const std::function<void(std::size_t, const Measures&)> tryAll = [&](std::size_t family,
                                                                             const Measures& taken) {
            if (family == families.size() && costs.of(taken, study) < cheapest &&
                verdictWith(study, taken) == Verdict::Pass)
                cheapest = costs.of(taken, study);
            for (const Option& option : family < families.size() ? families[family] : Family())
                tryAll(family + 1, taken + option.measures);
        };
        tryAll(0, {});
        QVERIFY(cheapest > 0 && cheapest < infinity);
        COMPARE_WITHIN(designFor(study, costs).cost(), cheapest, 1e-9);
    }

    void eachKindCanClearAFinding_data() {
        QTest::addColumn<int>("kind");
        for (int kind = 0; kind < std::ssize(measureNames); ++kind)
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
        VERIFY_CONTAINS(findings[0].notes.at(0).c_str(), "The voltage to earth now governs");
    }

    void whatNothingClearsIsSaid() {
        Costs costs;
        costs.ruleOut("telecom");
        const Study study = beside(100, {{"fault_a", "20000"}}).study();
        const Plan plan = designFor(study, costs).groups.at(0).plans.at(0);
        QCOMPARE(plan.uncleared, std::vector<std::size_t>{0});
        QVERIFY(std::all_of(plan.measures.begin(), plan.measures.end(),
                            [](const Measure& own) { return isOnPower(own.kind); }));
        const Measures transformer{{MeasureKind::IsolatingTransformer, 0, 3000, 3000}};
        VERIFY_CONTAINS(obstacleTo({MeasureKind::Arrester, 0, 3000, 3000, 10}, study, transformer).c_str(),
                        "protects one side");
        VERIFY_CONTAINS(obstacleTo({MeasureKind::EarthWire, 0, 0, 9000, 0, "LGJ-95/55"}, study).c_str(),
                        "is not rated");
    }

    void runnersUpDifferAndPass() {
        const Study study = beside(100, {{"fault_a", "1500"}}).study();
        const std::vector<Plan> plans = designFor(study).groups.at(0).plans;
        QCOMPARE(plans.size(), 3U);
        QVERIFY(plans[0].cost < plans[1].cost && plans[1].cost < plans[2].cost);
        for (const Plan& plan : plans)
            QCOMPARE(verdictWith(study, plan.measures), Verdict::Pass);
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
