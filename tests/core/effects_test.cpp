#include "core/assessment/grading.h"

#include "core/catalogue/noise_weights.h"
#include "core/earth/kernels.h"
#include "core/earth/sounding.h"
#include "tests/support/random_routes.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

/// |z| in Ω/m from 15 m to 6 m above 100 Ω·m.
double carson(double separation, double frequency = 50, double resistivity = 100) {
    return std::abs(mutualImpedance({Earth::uniform(resistivity), frequency, 15, 6}, separation));
}

Fields with(Fields fields, const Fields& usual = {{"height_m", "15"}, {"fault_a", "1000"}}) {
    fields.insert(usual.begin(), usual.end());
    return fields;
}

/// 5 km of telecom line 100 m from the middle of 105 km of power line.
Scene parallel(const Fields& power = {}, const Fields& telecom = {}) {
    return Scene().addPower(alongX(0, 105000), with(power)).addTelecom(alongX(50000, 55000, 100), telecom);
}

} // namespace

class EffectsTest : public QObject {
    Q_OBJECT

private slots:
    void aSpectrumOnOneFeatureHoldsForItsCircuit() {
        const auto noiseWith = [](const Fields& onStub) {
            return Scene()
                .addPower(alongX(0, 5000), {{"spectrum", "six-pulse"}})
                .addPower(alongX(5000, 5100), onStub)
                .addTelecom(alongX(0, 4000, 100))
                .finding(Effect::Noise);
        };
        COMPARE_WITHIN(*noiseWith({}).value, *noiseWith({{"spectrum", "six-pulse"}}).value, 1e-6);
        QVERIFY(!noiseWith({}).isDoubted);
        VERIFY_CONTAINS(joined(noiseWith({}).notes, " ").c_str(), "differ in spectrum; six-pulse is used");
        for (const Fields& rival : {Fields{{"spectrum", "grid"}}, Fields{{"form_i", "0.2"}}, Fields{{"psopho_a", "5"}}})
            QVERIFY(noiseWith(rival).isDoubted);
        QVERIFY(Scene()
                    .addPower(alongX(0, 5000), {{"spectrum", "six-pulse"}, {"form_i", "0.2"}, {"verified", "yes"}})
                    .addTelecom(alongX(0, 4000, 100))
                    .finding(Effect::Noise)
                    .isDoubted);
    }

    void ofTwoSourcesOfNoiseTheLouderCounts() {
        const auto noiseWith = [](const Fields& first, const Fields& second) {
            return Scene()
                .addPower(alongX(0, 2500), first)
                .addPower(alongX(2500, 5000), second)
                .addTelecom(alongX(0, 4000, 100))
                .value(Effect::Noise);
        };
        for (const auto& [quiet, loud] : {std::pair{Fields{{"psopho_a", "0.05"}}, Fields{{"form_i", "0.2"}}},
                                          {{{"psopho_a", "0.01"}}, {{"harm_resid", "1"}}},
                                          {{{"psopho_v", "1"}}, {{"form_u", "0.2"}}}})
            COMPARE_WITHIN(noiseWith(quiet, loud), noiseWith(loud, loud), 1e-6);
    }

    void sectionsFollowTheHandbook() {
        const PairResult pair = Scene()
                                    .addPower(alongX(-9000, 9000), with({}))
                                    .addTelecom({{0, 100}, {1000, 100}, {2000, 250}, {2500, -250}})
                                    .assessed()
                                    .pairs.at(0);
        QCOMPARE(pair.sections[0].kind, SectionKind::Parallel);
        COMPARE_WITHIN(pair.sections[0].separation, 100, 1e-6);
        QCOMPARE(pair.sections[1].kind, SectionKind::Oblique);
        COMPARE_WITHIN(pair.sections[1].separation, std::sqrt(100 * 250), 1e-6);
        QCOMPARE(pair.crossings.size(), 1U);
        COMPARE_WITHIN(pair.crossings[0].angle, 45, 1e-6);
        double length = 0;
        double emf = 0;
        for (const Section& section : pair.sections) {
            length += section.length;
            emf += 1000 * carson(section.separation) * section.length;
            QVERIFY(section.kind != SectionKind::Crossing ||
                    (section.separation == 6 && std::abs(section.length - 20) < 1e-3));
            QVERIFY(std::max(section.firstSeparation, section.lastSeparation) <=
                    3.001 * std::min(section.firstSeparation, section.lastSeparation));
        }
        COMPARE_WITHIN(length, 2500, 1e-6);
        COMPARE_WITHIN(*pair.findings[0].handbook, emf, 5e-4);
    }

    void givenScreensMultiply() {
        COMPARE_WITHIN(parallel({{"screen", "0.5"}}, {{"screen", "0.4"}}).value(Effect::FaultEmf),
                       0.2 * 1000 * 5000 * carson(100), 2e-3);
    }

    void faultCurvesFeedFromBothEnds() {
        Scene scene = parallel({{"name", "L"}});
        scene.extras.faultCurves =
            readRecords(parseCsv("name,km,start_a,end_a\nL,0,10000,10\nL,105,1000,10", "curves"), {"name"});
        const Finding emf = scene.finding(Effect::FaultEmf);
        QVERIFY(*emf.faultAt > 54900 && *emf.faultAt < 56500);
        const double current = 1 / (1e-4 + (1e-3 - 1e-4) * *emf.handbookFaultAt / 105000);
        COMPARE_WITHIN(*emf.handbook, current * 5000 * carson(100), 1e-3);
    }

    void aCancellingRouteIsStillDangerousInTheMiddle() {
        const Scene scene = Scene()
                                .addPower(alongX(-50000, 50000), with({}))
                                .addTelecom({{0, 100}, {5000, 100}, {5000, -100}, {0, -100}});
        QVERIFY(scene.value(Effect::FaultEmf) < 5);
        QCOMPARE(scene.finding(Effect::FaultVoltage).verdict, Verdict::Fail);
        const Study study = scene.study();
        const std::vector<GradedStretch> stretches = gradeStretches(study.telecom, scene.assessed(), {});
        const auto middle =
            std::find_if(stretches.begin(), stretches.end(), [](const GradedStretch& own) { return own.to > 5100; });
        QCOMPARE(middle->standing.verdict, Verdict::Fail);
        COMPARE_WITHIN(middle->voltage, 1000 * 5000 * carson(100), 3e-3);
    }

    void farPairsInPoorSoilAreKept() {
        Scene scene{.soil = {{Earth::uniform(2000)}}};
        scene.addPower(alongX(-100000, 100000), with({})).addTelecom(alongX(-15000, 15000, 6000));
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), 1000 * 30000 * carson(6000, 50, 2000), 5e-3);
        QVERIFY(
            Scene().addPower(alongX(0, 1000), with({})).addTelecom(alongX(0, 1000, 60000)).assessed().pairs.empty());
    }

    void limitsFollowTheClearingTime() {
        QCOMPARE(*parallel({{"clear_s", "0.2"}}).finding(Effect::FaultEmf).allowed, 650.0);
        QCOMPARE(*parallel({{"clear_s", "0.21"}}).finding(Effect::FaultEmf).allowed, 430.0);
        QCOMPARE(*parallel({}, {{"kind", "buried_cable"}, {"test_v", "2000"}}).finding(Effect::Insulation).allowed,
                 1200.0);
    }

    void defaultsAreNamed() {
        const std::string assumed =
            Scene().addPower(alongX(0, 900)).addTelecom(alongX(0, 900, 50)).finding(Effect::FaultEmf).assumed;
        for (const char* key :
             {"resistivity=100", "fault_a=", "freq_hz=50", "clear_s=", "power height_m=", "telecom height_m=", "ends="})
            VERIFY_CONTAINS(assumed.c_str(), key);
        QVERIFY(parallel().finding(Effect::FaultEmf).assumed.find("fault_a") == std::string::npos);
    }

    void openStreetMapTagsAreUnderstood() {
        const auto lineOf = [](const Fields& fields) {
            return Scene().addPower(alongX(0, 900), fields).study().power.at(0);
        };
        QCOMPARE(lineOf({{"voltage", "66000;220000"}}).voltage, 220e3);
        QCOMPARE(lineOf({{"voltage", "380"}}).voltage, 380e3);
        QVERIFY(lineOf({{"power", "cable"}}).at(0).height < 0);
        QCOMPARE(lineOf({{"electrified", "contact_line"}, {"frequency", "16.7"}, {"voltage", "15000"}}).system,
                 System::Railway);
        QCOMPARE(Scene().addPower(alongX(0, 900), {{"electrified", "no"}}).study().omissions.size(), 1U);
        QCOMPARE(parallel({{"frequency", "0"}}).finding(Effect::FaultEmf).verdict, Verdict::NotAssessed);
    }

    void badAttributesNameTheirPlace() {
        VERIFY_CONTAINS(refusalOf([] {
                            std::ignore = parallel({{"fault_a", "high"}}).study();
                        }),
                        "feature 1, field “fault_a”: “high” is not a number");
        VERIFY_CONTAINS(refusalOf([] {
                            std::ignore = parallel({{"earthwire", "LGJ-95/5"}}).study();
                        }),
                        "Near matches: LGJ-95/55");
    }

    void twoFaultsOnAnIsolatedSystemTakeTheWorstPlaces() {
        // Only the middle leg of the Z runs with the telecom line; a current from either end would partly cancel.
        const Polyline zigzag{{5000, 400}, {0, 400}, {0, 100}, {5000, 100}, {5000, -400}, {0, -400}};
        const auto emfOf = [](const Polyline& route, const char* system) {
            return Scene()
                .addPower(route, with({{"system", system}}))
                .addTelecom(alongX(0, 5000))
                .value(Effect::FaultEmf);
        };
        COMPARE_WITHIN(emfOf(zigzag, "isolated"), emfOf(alongX(0, 5000, 100), "earthed"), 3e-3);
        QVERIFY(emfOf(zigzag, "earthed") < 0.8 * emfOf(zigzag, "isolated"));
        QCOMPARE(parallel({{"system", "isolated"}}).finding(Effect::BodyCurrent).state, "one_phase_earthed");
    }

    void noiseFromAnEquivalentCurrent() {
        const Fields power{{"psopho_a", "0.1"}, {"form_u", "0"}};
        const double longitudinal = 0.1 * 5000 * carson(100, 800) * 1e3; // mV
        COMPARE_WITHIN(parallel(power, {{"circuit", "single_wire"}}).value(Effect::Noise), longitudinal, 2e-3);
        const Finding pair = parallel(power, {{"kind", "aerial_cable"}, {"balance_db", "60"}}).finding(Effect::Noise);
        COMPARE_WITHIN(*pair.value, longitudinal / 1000, 2e-3);
        COMPARE_WITHIN(*pair.dbrnc, 20 * std::log10(longitudinal * 1e-6 / 2 / 24.5e-6) - 1.3,
                       2e-3); // C-message: −1.3 dB at 800 Hz
    }

    void noiseFromASpectrumAddsAsSquares() {
        Scene scene =
            parallel({{"system", "swer"}, {"load_a", "100"}, {"spectrum", "two"}}, {{"circuit", "single_wire"}});
        scene.catalogue = {
            parseCsv("name,order,current_pct,residual_pct,voltage_pct\ntwo,6,2,0,0\ntwo,16,1,0,0", "spectrum")};
        const double expected = 5000e3 * std::hypot(2 * carson(100, 300) * std::pow(10, -10.6 / 20), carson(100, 800));
        COMPARE_WITHIN(scene.value(Effect::Noise), expected, 2e-3);
    }

    void loadCurrentFollowsThePhasePositions() {
        const Fields flat{{"tower", "35kV"}, {"height_m", "10"}, {"load_a", "500"}, {"residual", "0"}};
        Complex field = 0;
        for (const int phase : {0, 1, 2})
            field +=
                std::polar(500.0, -2 * pi / 3 * phase) * mutualImpedance({Earth{}, 50, 10, 6}, 100 - 2.5 * (1 - phase));
        COMPARE_WITHIN(parallel(flat).value(Effect::LoadEmf), 5000 * std::abs(field),
                       0.02); // the worse sequence counts
        QVERIFY(parallel(with({{"transp_km", "5"}}, flat)).value(Effect::LoadEmf) <
                0.05 * parallel(flat).value(Effect::LoadEmf));
    }

    void steadyEffectsCombine() {
        const Fields swer{{"system", "swer"}, {"load_a", "10"}};
        Scene scene = parallel(swer);
        const Finding emf = scene.finding(Effect::LoadEmf);
        const double noise = scene.value(Effect::Noise);
        const std::vector<Finding> both =
            scene.addPower(alongX(0, 105000, 200), with(swer)).assessed().combined.at(0).findings;
        COMPARE_WITHIN(*emf.value, 10 * 5000 * carson(100), 2e-3);
        COMPARE_WITHIN(*findEffect(both, Effect::LoadEmf)->value, 2 * *emf.value, 1e-3);
        COMPARE_WITHIN(*findEffect(both, Effect::Noise)->value, std::sqrt(2) * noise, 1e-3);
    }

    void aSubstationOutLengthensTheFeed() {
        Scene scene;
        scene.addPower(alongX(0, 60000),
                       with({{"system", "railway"}, {"feeding", "two_sided"}, {"load_a", "100"}, {"screen", "1"}}));
        scene.addTelecom(alongX(5000, 55000, 100));
        for (const double x : {0, 30000, 60000})
            scene.extras.substations.push_back({1, Record(), {{{x, 0}}}});
        const Finding load = scene.finding(Effect::LoadEmf);
        QCOMPARE(load.state, "forced");
        // With km 0 out, one train draws all its current past 25 km of the line; a second adds its share beyond km 30.
        QVERIFY(*load.value > 100 * 25000 * carson(100) && *load.value < 100 * 30000 * carson(100));
    }

    void earthPotentialFallsWithDistance() {
        const Scene scene = parallel({}, {{"kind", "buried_cable"}});
        // The current returns into the source's grid, at most 55 km away, which lowers the soil's potential.
        COMPARE_WITHIN(scene.value(Effect::EarthPotential), 100 * 1000 / (2 * pi) * (1 / 100.0 - 1 / 55000.0), 1e-3);
        COMPARE_WITHIN(scene.value(Effect::StepVoltage), 100 * 1000 / (2 * pi) * (1 / 100.0 - 1 / 100.8), 0.02);
    }

    void findingsShowOtherSoil() {
        const Finding emf = parallel().finding(Effect::FaultEmf);
        COMPARE_WITHIN(*emf.atLowResistivity, 1000 * 5000 * carson(100, 50, 100 / 3.0), 2e-3);
        COMPARE_WITHIN(*emf.atHighResistivity, 1000 * 5000 * carson(100, 50, 300), 2e-3);
    }

    void soilMayVaryAlongTheRoute() {
        const auto emfWithRockBeyond = [](double x) {
            Scene scene = parallel();
            scene.soil = {{Earth{}, Earth::uniform(3000)},
                          [x](Point point) { return point.x > x ? std::optional<std::size_t>(1) : std::nullopt; }};
            return scene.value(Effect::FaultEmf);
        };
        COMPARE_WITHIN(emfWithRockBeyond(60000), 1000 * 5000 * carson(100), 3e-3);
        COMPARE_WITHIN(emfWithRockBeyond(50500), 1000 * 5000 * carson(100, 50, 3000),
                       3e-3); // within a skin depth of all of it
    }

    void aSmallPatchHardlyChangesTheCoupling() {
        Scene scene = parallel();
        scene.soil = {{Earth{}, Earth::uniform(3000)}, [](Point point) {
                          return norm(point - Point{52000, 600}) < 100 ? std::optional<std::size_t>(1) : std::nullopt;
                      }};
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), 1000 * 5000 * carson(100), 3e-3);
    }

    void soundingsGiveBackTwoLayers() {
        std::mt19937 random(3);
        std::normal_distribution<double> noise(1, 0.03);
        Sounding sounding{"site", {}, {}};
        for (const double spacing : {1, 2, 3, 5, 8, 12, 20, 30, 50, 80, 120, 200, 300}) {
            double images = 1; // Tagg's series for 50 Ω·m, 10 m deep, over 500 Ω·m
            for (int n = 1; n < 200; ++n)
                images += 4 * std::pow(450.0 / 550, n) *
                          (1 / std::hypot(1, 20 * n / spacing) - 1 / std::hypot(2, 20 * n / spacing));
            sounding.spacings.push_back(spacing);
            sounding.resistivities.push_back(50 * images * noise(random));
        }
        const SoilFit fit = fitSoil(sounding);
        qInfo("%s, misfit %.3f", fit.earth.describe().c_str(), fit.misfit);
        QCOMPARE(fit.earth.resistivities.size(), 2U);
        COMPARE_WITHIN(fit.earth.resistivities[0], 50, 0.05);
        COMPARE_WITHIN(fit.earth.thicknesses[0], 10, 0.1);
        COMPARE_WITHIN(fit.earth.resistivities[1], 500, 0.1);
        QVERIFY(!fit.warnings.empty());
    }
};

QTEST_GUILESS_MAIN(EffectsTest)
#include "effects_test.moc"
