#include "core/earth/kernels.h"
#include "core/protection/design.h"
#include "core/victims/screening_metal.h"
#include "core/zones/zones.h"
#include "tests/support/scene.h"
#include "tests/support/spice.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr double omega = 2 * pi * 50;

Fields pipeWith(Fields fields = {}) {
    fields.merge(Fields{{"kind", "pipeline"},
                        {"diam_mm", "500"},
                        {"wall_mm", "10"},
                        {"coating", "polyethylene"},
                        {"ends", "insulated"}});
    return fields;
}

/// Ω/m over 100 Ω·m, by the short Carson series and a thick wall.
Complex pipeImpedance(double diameter) {
    return std::sqrt(Complex(0, omega * mu0 * 300 * 1.7e-7)) / (pi * diameter) + omega * mu0 / 8 +
           Complex(0, omega * mu0 / (2 * pi) * std::log(658.87 * std::sqrt(100 / 50.0) / (diameter / 2)));
}

Complex pipeLeakage(double diameter, double coating) {
    return pi * diameter * Complex(1 / coating, omega * epsilon0 * 2.3 / 0.003);
}

/// V/m from the line of `loaded`.
Complex fieldAt(double separation, double height = -1) {
    return 100.0 * mutualImpedance({Earth{}, 50, 15, height}, separation);
}

/// 100 A that return through the earth, in one bundle 15 m up.
Scene loaded(const Fields& more = {}) {
    Fields fields = more;
    fields.merge(
        Fields{{"tower", "T"}, {"earthwire", "none"}, {"load_a", "100"}, {"residual", "1"}, {"fault_a", "200"}});
    Scene scene{
        .catalogue = {parseCsv(
            "name,role,x_m,height_m,conductor\nT,a,-0.011,15,GJ-50\nT,b,0,15,GJ-50\nT,c,0.011,15,GJ-50", "tower")}};
    return scene.addPower(alongX(-100000, 120000), fields);
}

Curve loadProfileOf(const Assessment& assessment, std::size_t line) {
    for (const PairResult& pair : assessment.pairs)
        if (pair.telecom == line)
            return findEffect(pair.findings, Effect::LoadVoltage)->profile;
    return {};
}

Protection designFor(const Study& study, const std::set<MeasureKind>& kinds) {
    Costs costs;
    for (std::size_t k = 0; k < measureNames.size(); ++k)
        if (!kinds.empty() && !kinds.contains(static_cast<MeasureKind>(k)))
            costs.ruleOut(static_cast<MeasureKind>(k));
    return designProtection(study, failingLinesOf(study, assess(study, Depth::Verdicts, {})), costs, {.runnersUp = 0},
                            {});
}

void verifyPlan(const Study& study, const Measures& measures) {
    const auto verdictWith = [&](const Measures& own) {
        return assess(withMeasures(study, own), Depth::Verdicts, {}).standing().verdict;
    };
    QVERIFY(!measures.empty());
    QCOMPARE(verdictWith(measures), Verdict::Pass);
    for (const Measure& measure : measures) {
        QCOMPARE(obstacleTo(measure, study, measures), "");
        Measures fewer = measures;
        std::erase(fewer, measure);
        QCOMPARE(verdictWith(fewer), Verdict::Fail);
    }
}

} // namespace

class PipelineTest : public QObject {
    Q_OBJECT

private slots:
    /// A bare pipe's voltage grows faster than the resistivity, since its decay length grows too.
    void aFailureInOtherSoilIsGivenHoweverLowTheValue() {
        Scene scene = Scene()
                          .addPower(alongX(0, 80000),
                                    {{"kv", "220"}, {"height_m", "15"}, {"fault_a", "47200"}, {"clear_s", "0.5"}})
                          .addTelecom(alongX(25000, 55000, 3200), {{"kind", "pipeline"}, {"coating", "bare"}});
        const Finding finding = scene.finding(Effect::FaultVoltage);
        QVERIFY(finding.ratio < 0.2);
        scene.soil = {{Earth::uniform(300)}};
        QCOMPARE(scene.finding(Effect::FaultVoltage).verdict, Verdict::Fail);
        COMPARE_WITHIN(finding.atHighResistivity.value_or(0), scene.value(Effect::FaultVoltage), 0.01);
    }

    void aUniformPipeMeetsTheClosedForms() {
        for (const auto& [coating, resistance] : {std::pair{"polyethylene", 1e5}, {"bitumen", 1e4}}) {
            const Complex gamma = std::sqrt(pipeImpedance(0.5) * pipeLeakage(0.5, resistance));
            const Complex endless = fieldAt(100) / gamma;
            const Complex span = gamma * 12000.0;
            for (const auto& [ends, expected] : {std::pair{"insulated", endless * std::tanh(span / 2.0)},
                                                 {"continuing", endless * (1.0 - std::exp(-span)) / 2.0}}) {
                const double voltage =
                    loaded()
                        .addTelecom(alongX(0, 12000, 100), pipeWith({{"coating", coating}, {"ends", ends}}))
                        .value(Effect::LoadVoltage);
                qInfo("%s, %s: %+.3f%%", coating, ends, 100 * (voltage / std::abs(expected) - 1));
                COMPARE_WITHIN(voltage, std::abs(expected), 2e-3);
            }
        }
    }

    void unknownEndsTakeTheWorstOfInsulatedAndEarthed() {
        const Complex gamma = std::sqrt(pipeImpedance(0.5) * pipeLeakage(0.5, 1e5));
        COMPARE_WITHIN(
            loaded().addTelecom(alongX(0, 2000, 100), pipeWith({{"ends", "unknown"}})).value(Effect::LoadVoltage),
            std::abs(fieldAt(100) / gamma * std::tanh(2000.0 * gamma)), 2e-3);
    }

    /// An 8 km main with a joint at km 6. A thinner branch leaves at km 3, runs 500 m away and then 2 km alongside.
    void aBranchedPipeAgreesWithNgspice() {
        SKIP_WITHOUT_SPICE();
        Scene scene = loaded();
        scene.addTelecom(alongX(0, 8000, 100), pipeWith());
        scene.addTelecom(
            {{3000, 100}, {3000, 600}, {5000, 600}},
            pipeWith({{"diam_mm", "200"}, {"coating", "bitumen"}, {"ends", "end_earthed"}, {"earth_ohm", "8"}}));
        scene.addFitting({1000, 100}, {{"kind", "earth"}, {"earth_ohm", "2"}});
        scene.addFitting({6000, 100}, {{"kind", "insulating_joint"}});
        Spice spice(50);
        const auto addSection = [&](const QString& from, const QString& to, double diameter, double coating,
                                    Complex field) {
            spice.addSeries({from}, {to}, ComplexMatrix::Constant(1, 1, 100.0 * pipeImpedance(diameter)),
                            100.0 * field);
            for (const QString& end : {from, to}) {
                spice.add('R', end, "0", 1 / (50 * pipeLeakage(diameter, coating).real()));
                spice.add('C', end, "0", 50 * pipeLeakage(diameter, coating).imag() / omega);
            }
        };
        for (int k = 0; k < 80; ++k)
            addSection(k == 60 ? "beyond" : QString("m%1").arg(k), QString("m%1").arg(k + 1), 0.5, 1e5, fieldAt(100));
        for (int k = 0; k < 25; ++k)
            addSection(k == 0 ? "m30" : QString("b%1").arg(k), QString("b%1").arg(k + 1), 0.2, 1e4,
                       k < 5 ? 0 : fieldAt(600));
        spice.add('R', "m10", "0", 2);
        spice.add('R', "b25", "0", 8);
        const std::vector<Complex> expected =
            spice.solve({"v(m0)", "v(m30)", "v(m60)", "v(beyond)", "v(m80)", "v(b25)"});
        const Assessment assessment = scene.assessed();
        const Curve main = loadProfileOf(assessment, 0);
        const std::vector found{main.at(0),    main.at(3000), main.at(5999),
                                main.at(6001), main.at(8000), loadProfileOf(assessment, 1).at(2500)};
        for (std::size_t k = 0; k < found.size(); ++k) {
            qInfo("%.3f V, ngspice %.3f V", found[k], std::abs(expected[k]));
            COMPARE_WITHIN(found[k], std::abs(expected[k]), 5e-3);
        }
    }

    void aBondMakesTwoPipesOne() {
        Scene scene = loaded();
        scene.addTelecom(alongX(0, 3000, 100), pipeWith()).addTelecom(alongX(3020, 6000, 100), pipeWith());
        const Complex gamma = std::sqrt(pipeImpedance(0.5) * pipeLeakage(0.5, 1e5));
        COMPARE_WITHIN(scene.highest(Effect::LoadVoltage), std::abs(fieldAt(100) / gamma * std::tanh(1500.0 * gamma)),
                       2e-3);
        scene.addFitting({3010, 100}, {{"kind", "bond"}});
        COMPARE_WITHIN(scene.highest(Effect::LoadVoltage), std::abs(fieldAt(100) / gamma * std::tanh(2990.0 * gamma)),
                       2e-3);
    }

    void aBondBridgesAnInsulatingJoint() {
        Scene scene = loaded().addTelecom(alongX(0, 6000, 100), pipeWith());
        const double whole = scene.value(Effect::LoadVoltage);
        scene.addFitting({3002, 100}, {{"kind", "bond"}}).addFitting({3000, 100}, {{"kind", "insulating_joint"}});
        COMPARE_WITHIN(scene.value(Effect::LoadVoltage), whole, 1e-6);
    }

    void steelEndsInsulatedAtPlastic() {
        const Fields steel = pipeWith({{"ends", "earthed"}, {"earth_ohm", "0.01"}});
        Scene scene = loaded().addTelecom(alongX(0, 2000, 100), steel).addTelecom(alongX(2100, 4000, 100), steel);
        scene.addTelecom(alongX(2000, 2100, 100), pipeWith({{"material", "PE"}}));
        const Complex gamma = std::sqrt(pipeImpedance(0.5) * pipeLeakage(0.5, 1e5));
        COMPARE_WITHIN(scene.value(Effect::LoadVoltage), std::abs(fieldAt(100) / gamma * std::tanh(2000.0 * gamma)),
                       2e-3);
    }

    void aFittingThatIsLeftOutAllowsNoPass() {
        Scene scene = loaded({{"residual", "0"}}).addTelecom(alongX(0, 1000, 500), pipeWith());
        QCOMPARE(scene.assessed().standing().verdict, Verdict::Pass);
        QCOMPARE(scene.addFitting({500, 560}, {{"kind", "valve"}}).assessed().standing().verdict, Verdict::NotAssessed);
    }

    void aNarrowPatchOfLowSoilSetsTheDensity() {
        Scene scene = loaded().addTelecom(alongX(0, 3000, 100), pipeWith());
        scene.soil.lookUpLowest = [low = scene.soil.add(Earth::uniform(10))](Point point) {
            return point.x > 30 && point.x < 45 ? std::optional(low) : std::nullopt;
        };
        COMPARE_WITHIN(scene.value(Effect::CurrentDensity),
                       8 * scene.finding(Effect::LoadVoltage).profile.at(30) / (10 * pi * 0.0113), 2e-3);
    }

    void plannedEarthsShareTheirSoil() {
        const Study study = loaded().addTelecom(alongX(0, 3000, 100), pipeWith()).study();
        const TelecomLine line = protectedTelecom(
            study, 0, {{MeasureKind::AcEarth, 0, 100, 100, 1}, {MeasureKind::AcEarth, 0, 400, 400, 1}});
        COMPARE_WITHIN(line.earths[0].resistance, 1 + 100 / (2 * pi * 300), 1e-4);
    }

    void theCurrentDensityFollowsTheLocalSoilAndCircuitsAdd() {
        Scene scene = loaded().addTelecom(alongX(0, 3000, 100), pipeWith({{"rho_local", "20"}}));
        const double voltage = scene.value(Effect::LoadVoltage);
        const Finding density = scene.finding(Effect::CurrentDensity);
        COMPARE_WITHIN(*density.value, 8 * voltage / (20 * pi * 0.0113), 1e-9);
        QCOMPARE(density.allowed, 30.0);
        QCOMPARE(scene.finding(Effect::LoadVoltage).allowed, 15.0);
        scene.power.push_back({2, scene.power[0].attributes, {alongX(-100000, 120000, 200)}});
        COMPARE_WITHIN(scene.highest(Effect::CurrentDensity), 2 * *density.value, 1e-3);
    }

    /// The flows to both sides of a tee are unknown. Opposed, they cancel in the EMF and double the voltage there.
    void loadsThatMeetAtATeeAdd() {
        Scene scene =
            loaded().addTelecom(alongX(-30000, 30000, 100), pipeWith({{"coating", "bitumen"}, {"ends", "continuing"}}));
        scene.power.push_back({2, scene.power[0].attributes, {{{0, 0}, {0, -20000}}}});
        const Curve profile = loadProfileOf(scene.assessed(), 0);
        COMPARE_WITHIN(profile.at(30000),
                       std::abs(fieldAt(100) / std::sqrt(pipeImpedance(0.5) * pipeLeakage(0.5, 1e4))), 0.1);
    }

    void theCoatingTakesATowersPotential() {
        Scene scene;
        scene.addPower({{0, -20000}, {0, 20000}}, {{"kv", "220"}, {"fault_a", "2000"}, {"earthwire", "none"}});
        for (int k = -50; k <= 50; ++k)
            scene.extras.towers.push_back({0, 400.0 * k - 50});
        scene.addTelecom(alongX(-20000, 20000), pipeWith({{"coat_ohmm2", "1e8"}, {"coat_mm", "100"}}));
        // The pipe floats at the mean of ρI/2πx along it. The far source takes the same from all of it.
        const double atOneMetre = 100 * 2000 / (2 * pi);
        COMPARE_WITHIN(scene.value(Effect::CoatingStress), atOneMetre * (1.0 / 50 - std::asinh(20000.0 / 50) / 20000),
                       0.01);
        QCOMPARE(scene.finding(Effect::TotalVoltage).verdict, Verdict::Fail);
        scene.addFitting({3000, 0}, {{"kind", "valve"}});
        QCOMPARE(scene.finding(Effect::TotalVoltage).verdict, Verdict::Pass);
        COMPARE_WITHIN(*scene.finding(Effect::CoatingStress).ratio,
                       atOneMetre * (1.0 / 50 - std::asinh(20000.0 / 50) / 20000) / 2000, 0.01);
    }

    void aFenceLeaksThroughItsPosts() {
        const Conductor wire = Catalogue::builtIn().conductors.at("Fe-4.0", "");
        const Complex z = wire.internalImpedance(50) + mutualImpedance({Earth{}, 50, 1.5, 1.5}, 0.002);
        const Complex gamma = std::sqrt(z / (5000.0 * 4));
        const auto fence = [](const char* post) {
            return loaded({{"kv", "380"}})
                .addTelecom(
                    alongX(0, 3000, 30),
                    {{"kind", "fence"}, {"wires", "1"}, {"post_m", "4"}, {"post_ohm", post}, {"ends", "insulated"}});
        };
        COMPARE_WITHIN(fence("5000").value(Effect::LoadVoltage),
                       std::abs(fieldAt(30, 1.5) / gamma * std::tanh(1500.0 * gamma)), 2e-3);
        QVERIFY(fence("5000").value(Effect::BodyCurrent) < 0.1 * fence("1e9").value(Effect::BodyCurrent));
    }

    void tagsAreUnderstoodAndTypicalValuesNamed() {
        Scene scene = loaded();
        scene.addTelecom(alongX(0, 1000, 100), {{"man_made", "pipeline"}});
        scene.addTelecom(alongX(0, 1000, 200),
                         {{"man_made", "pipeline"}, {"location", "overhead"}, {"diameter", "DN 600"}});
        scene.addTelecom(alongX(0, 1000, 300), {{"man_made", "pipeline"}, {"material", "plastic"}});
        scene.addTelecom(alongX(1000, 2000, 100), {{"kind", "buried_cable"}});
        scene.addTelecom(alongX(0, 1000, 400), {{"barrier", "fence"}});
        const Study study = scene.study();
        QVERIFY(study.telecom[0].hasBuriedPipe() && study.telecom[2].isMetalFree() &&
                study.telecom[4].has(TelecomKind::Fence));
        QVERIFY(study.telecom[1].isPipeline() && !study.telecom[1].hasBuriedPipe());
        QCOMPARE(study.telecom[1].stretches[0].wire.radius, 0.3);
        QVERIFY(!study.telecomNetwork.isJoined(0));
        for (const char* named : {"diam_mm=200", "coating=polyethylene", "rho_local="})
            VERIFY_CONTAINS(QString::fromStdString(scene.finding(Effect::CurrentDensity).assumed), named);
    }

    void badInputIsRefusedWithItsPlace() {
        const auto refusal = [](const Fields& pipe, const Fields& fitting = {{"kind", "valve"}}) {
            return refusalOf([&] {
                static_cast<void>(
                    loaded().addTelecom(alongX(0, 1000, 100), pipeWith(pipe)).addFitting({500, 100}, fitting).study());
            });
        };
        VERIFY_CONTAINS(refusal({{"diam_mm", "0.5"}}), "diam_mm");
        VERIFY_CONTAINS(refusal({{"diam_mm", "50"}, {"wall_mm", "40"}}), "does not fit");
        VERIFY_CONTAINS(refusal({{"coating", "bitumin"}}), "bitumen");
        VERIFY_CONTAINS(refusal({{"kind", "open_wire"}, {"ends", "continuing"}}), "only a pipeline");
        VERIFY_CONTAINS(refusal({}, {{"kind", "earth"}}), "earth_ohm");
    }

    void theUsersRowsForPipesLeaveTelecomLinesAlone() {
        const Limits limits =
            Limits::read(parseCsv("effect,allowed\npipe_fault,1000\ncoating_stress,5000", "own"), "ccitt");
        QCOMPARE(limits.allowed(Effect::TotalVoltage, 0.5), 430.0);
        QCOMPARE(limits.onPipes->allowed(Effect::TotalVoltage, 0.5), 1000.0);
        QCOMPARE(limits.onPipes->allowed(Effect::CoatingStress, 0.5), 5000.0);
        QCOMPARE(limits.onPipes->allowed(Effect::LoadVoltage, 0.5), 15.0);
        QCOMPARE(Limits::read(parseCsv("effect,allowed\nload_voltage,10", "own"), "")
                     .onPipes->allowed(Effect::LoadVoltage, 1),
                 10.0);
        QVERIFY(!limits.lendsToPipes(Effect::TotalVoltage) &&
                Limits::preset("ccitt").lendsToPipes(Effect::TotalVoltage));
    }

    void eachKindOfMeasureClearsABranchedPipe() {
        Scene scene = loaded({{"residual", "0.6"}});
        scene.addTelecom(alongX(0, 6000, 200), pipeWith())
            .addTelecom({{3000, 200}, {3000, 900}, {5000, 900}}, pipeWith());
        const Study study = scene.study();
        for (const std::set<MeasureKind>& kinds : {std::set<MeasureKind>{},
                                                   {MeasureKind::AcEarth},
                                                   {MeasureKind::ZincRibbon},
                                                   {MeasureKind::InsulatingJoint}})
            verifyPlan(study, designFor(study, kinds).measures());
    }

    void aMatProtectsAValve() {
        Scene scene = loaded({{"residual", "0"}, {"fault_a", "2500"}})
                          .addTelecom(alongX(0, 4000, 200), pipeWith({{"ends", "continuing"}}));
        Study study = scene.addFitting({100, 200}, {{"kind", "valve"}}).study();
        study.limits = Limits::read(parseCsv("effect,allowed\ncoating_stress,5000", "own"), "ccitt");
        const Measures measures = designFor(study, {MeasureKind::GradientMat}).measures();
        verifyPlan(study, measures);
        QCOMPARE(measures.at(0).from, 100.0);
    }

    void aPipeJustOutsideItsZonePasses() {
        Scene scene = loaded({{"residual", "0.5"}}).addTelecom(alongX(0, 5000, 5000), pipeWith({{"ends", "unknown"}}));
        double width = 0;
        for (const Zone& zone : findZones(scene.study(), Record(), 5000, {}))
            width = std::max(width, zone.kind == ZoneKind::Pipeline ? *zone.distance : 0);
        for (const auto& [share, verdict] : {std::pair{1.03, Verdict::Pass}, {0.9, Verdict::Fail}}) {
            scene.telecom[0].parts = {alongX(0, 5000, share * width)};
            QCOMPARE(scene.assessed().standing().verdict, verdict);
        }
    }

    void aJointAmongTheMeasuresCutsAScreen() {
        const Scene scene = loaded()
                                .addTelecom(alongX(0, 20000, 300), {{"kind", "buried_cable"}})
                                .addTelecom(alongX(0, 20000, 305), pipeWith({{"coating", "bitumen"}}));
        const auto emfWith = [&](const std::vector<Feature>& fittings, const Measures& measures) {
            Study study = scene.study();
            static_cast<void>(takeScreeningMetal({scene.telecom[1]}, fittings, study));
            return *findEffect(assess(withMeasures(study, measures), Depth::Verdicts, {}).pairs[0].findings,
                               Effect::LoadEmf)
                        ->value;
        };
        const double cut = emfWith({{1, recordOf({{"kind", "insulating_joint"}}), {{{10000, 305}}}}}, {});
        QVERIFY(cut > 1.1 * emfWith({}, {}));
        COMPARE_WITHIN(emfWith({}, {{MeasureKind::InsulatingJoint, 1, 10000, 10000}}), cut, 0.01);
    }

    void aPipeScreensOnlyOnRequest() {
        const Scene scene = loaded().addTelecom(alongX(0, 20000, 300), {{"kind", "buried_cable"}});
        const auto screened = [&](double offset, const std::vector<Feature>& fittings = {}) {
            Study study = scene.study();
            const Feature pipe{
                1, recordOf(pipeWith({{"ends", "earthed"}, {"earth_ohm", "0.01"}})), {alongX(0, 20000, offset)}};
            static_cast<void>(takeScreeningMetal({pipe}, fittings, study));
            return *findEffect(assess(study, Depth::Verdicts, {}).pairs[0].findings, Effect::LoadEmf)->value /
                   scene.value(Effect::LoadEmf);
        };
        const Complex mutual = mutualImpedance({Earth{}, 50, -1, -1}, 5);
        COMPARE_WITHIN(screened(305), std::abs(1.0 - 0.999 * mutual / (pipeImpedance(0.5) + 0.02 / 20000)), 5e-3);
        COMPARE_WITHIN(screened(340), 1, 1e-6);
        QVERIFY(screened(305, {{1, recordOf({{"kind", "insulating_joint"}}), {{{10000, 305}}}}}) > 1.1 * screened(305));
    }
};

QTEST_GUILESS_MAIN(PipelineTest)
#include "pipeline_test.moc"
