#include "core/coupling/cells.h"
#include "core/earth/kernels.h"
#include "core/ladder/ladder.h"
#include "core/ladder/wires.h"
#include "tests/support/first_pair.h"
#include "tests/support/scene.h"
#include "tests/support/spice.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

QString node(const char* conductor, int k) {
    return conductor + QString::number(k);
}
Complex carson(double first, double second, double separation) {
    return mutualImpedance({Earth{}, 50, first, second}, separation);
}

/// On the 320 km of the line “P”, only a fault at the far end counts, so that one circuit stands for all cases.
std::vector<Record> onlyAtTheFarEnd() {
    return readRecords(parseCsv("name,km,start_a,end_a\nP,0,1,0\nP,319,1,0\nP,320,1000,0", "curves"), {"name"});
}

/// The factor on 20 km of a line 50 m from the middle of a 60 km power line.
double screening(const Fields& power, const Fields& telecom = {}) {
    return *Scene()
                .addPower(alongX(0, 60000), power)
                .addTelecom(alongX(20000, 40000, 50), telecom)
                .finding(Effect::FaultEmf)
                .screening;
}

} // namespace

class NetworkTest : public QObject {
    Q_OBJECT

private slots:
    void uniformFieldMeetsTheClosedForms() {
        const Complex z(2e-3, 8e-3); // per m
        const Complex y(1e-7, 3e-7);
        const Complex gamma = std::sqrt(z * y);
        const double length = 30000;
        const double field = 0.01;
        const auto solve = [&](double startEarth, double endEarth) {
            const auto one = [](Complex value) { return ComplexMatrix(ComplexMatrix::Constant(1, 1, value)); };
            const Ladder ladder(std::vector<LadderSection>(3, {one(z * length / 3.0), one(y * length / 3.0)}),
                                {one(startEarth), one(0), one(0), one(endEarth)});
            return ladder.voltages({ComplexMatrix::Constant(3, 1, field * length / 3)})[0];
        };
        for (const int k : {0, 1, 2, 3})
            COMPARE_WITHIN(
                solve(0, 0)(k, 0),
                field / gamma * std::sinh(gamma * length * (k / 3.0 - 0.5)) / std::cosh(gamma * length / 2.0), 1e-6);
        COMPARE_WITHIN(solve(1e9, 0)(3, 0), field / gamma * std::tanh(gamma * length), 1e-6);
        QVERIFY(solve(1e9, 1e9).cwiseAbs().maxCoeff() < 1e-6);
    }

    void wellEarthedWireMeetsTheClosedForm() {
        const Conductor wire = Catalogue::builtIn().conductors.at("LGJ-95/55", "");
        const Complex own = carson(20, 20, wire.radius) + wire.internalImpedance(50);
        const Complex expected = 1.0 - carson(15, 20, 0) * carson(20, 6, 100) / (own * carson(15, 6, 100));
        Scene scene{
            .catalogue = {parseCsv("name,role,x_m,height_m,conductor\nT,a,0,15,GJ-50\nT,earth,0,20,", "tower")}};
        scene.addPower(alongX(0, 100000),
                       {{"system", "swer"}, {"tower", "T"}, {"earthwire", "LGJ-95/55"}, {"footing", "1"}});
        scene.addTelecom(alongX(45000, 55000, 100));
        FirstPair first(scene);

        COMPARE_WITHIN(first.coupling(true) / first.coupling(false), expected, 2e-3);
    }

    void solidlyEarthedSheathGivesTheIntrinsicFactor() {
        const double resistance = 0.28e-3 + 2 * 0.01 / 20000; // per m, with both earths
        const double expected = resistance / std::abs(resistance + carson(-1, -1, 0.012));
        COMPARE_WITHIN(screening({}, {{"kind", "buried_cable"}, {"conductor", "aluminium-0.9"}, {"earth_ohm", "0.01"}}),
                       expected, 3e-3);
    }

    void sheathedCableWithThreeEarthsAgreesWithNgspice() {
        SKIP_WITHOUT_SPICE();
        Scene scene;
        scene.addPower(alongX(-160000, 160000), {{"height_m", "15"}, {"name", "P"}});
        scene.extras.faultCurves = onlyAtTheFarEnd();
        scene.addTelecom(alongX(0, 8000, 100), {{"kind", "buried_cable"},
                                                {"conductor", "aluminium-0.9"},
                                                {"name", "T"},
                                                {"earth_ohm", "2"},
                                                {"ends", "start_earthed"}});
        scene.addFitting({5000, 100}, {{"kind", "earth"}, {"line", "T"}, {"earth_ohm", "2"}});
        const Cable cable = Catalogue::builtIn().cables.at("aluminium-0.9", "");
        ComplexMatrix z = ComplexMatrix::Constant(2, 2, carson(-1, -1, 0.012));
        z(0, 0) = carson(-1, -1, 0.006) + cable.wires.internalImpedance(50);
        z(1, 1) += 0.28e-3;
        Spice spice(50);
        for (int k = 0; k < 80; ++k) {
            spice.addSeries({node("c", k), node("s", k)}, {node("c", k + 1), node("s", k + 1)}, 100 * z,
                            1000.0 * 100 * carson(15, -1, 100));
            for (const int end : {k, k + 1})
                spice.add('C', node("c", end), node("s", end), 50 * 4 * 34e-12);
        }
        for (const int k : {0, 50, 80})
            spice.add('R', node("s", k), "0", 2);
        spice.add('R', "c0", "0", 1e-5);
        const std::vector<Complex> expected = spice.solve({"v(c20)", "v(c50)", "v(c80)"});
        const Curve profile = scene.finding(Effect::FaultVoltage).profile;
        COMPARE_WITHIN(profile.at(2000), std::abs(expected[0]), 5e-3);
        COMPARE_WITHIN(profile.at(5000), std::abs(expected[1]), 5e-3);
        COMPARE_WITHIN(profile.at(8000), std::abs(expected[2]), 5e-3);
        qInfo("Far end: %.3f V, ngspice %.3f V", profile.at(8000), std::abs(expected[2]));
    }

    /// An 8 km trunk, with a spur of another cable that leaves at km 3, runs 500 m away and then 2 km alongside.
    void branchedCableAgreesWithNgspice() {
        SKIP_WITHOUT_SPICE();
        const auto cableOf = [](const char* type, const char* ends) {
            return Fields{
                {"kind", "aerial_cable"}, {"height_m", "6"}, {"conductor", type}, {"earth_ohm", "2"}, {"ends", ends}};
        };
        Scene scene;
        scene.addPower(alongX(-160000, 160000), {{"height_m", "15"}, {"fault_a", "1000"}, {"name", "P"}});
        scene.extras.faultCurves = onlyAtTheFarEnd();
        scene.addTelecom(alongX(0, 8000, 100), cableOf("aluminium-0.9", "start_earthed"));
        scene.addTelecom({{3000, 100}, {3000, 600}, {5000, 600}}, cableOf("lead-0.9", "insulated"));
        Spice spice(50);
        const auto addCable = [&](const char* type, int from, int first, int last, double separation) {
            const Cable cable = Catalogue::builtIn().cables.at(type, "");
            ComplexMatrix z = ComplexMatrix::Constant(2, 2, carson(6, 6, cable.sheath->radius));
            z(0, 0) = carson(6, 6, cable.wires.radius) + cable.wires.internalImpedance(50);
            z(1, 1) += cable.sheath->resistance;
            for (int k = first; k <= last; from = k++) {
                spice.addSeries({node("c", from), node("s", from)}, {node("c", k), node("s", k)}, 100 * z,
                                separation > 0 ? 1000.0 * 100 * carson(15, 6, separation) : 0);
                for (const int end : {from, k})
                    spice.add('C', node("c", end), node("s", end), 50 * 4 * cable.capacitance);
            }
        };
        addCable("aluminium-0.9", 0, 1, 80, 100);
        addCable("lead-0.9", 30, 101, 105, 0);
        addCable("lead-0.9", 105, 106, 125, 600);
        for (const int k : {0, 80, 125})
            spice.add('R', node("s", k), "0", 2);
        spice.add('R', "c0", "0", 1e-5);
        const std::vector<Complex> expected = spice.solve({"v(c30)", "v(c80)", "v(c105)", "v(c125)"});
        const Assessment assessment = scene.assessed();
        const Curve& trunk = findEffect(assessment.pairs.at(0).findings, Effect::FaultVoltage)->profile;
        const Curve& spur = findEffect(assessment.pairs.at(1).findings, Effect::FaultVoltage)->profile;
        const std::array actual{trunk.at(3000), trunk.at(8000), spur.at(500), spur.at(2500)};
        for (std::size_t k = 0; k < actual.size(); ++k) {
            qInfo("%.3f V, ngspice %.3f V", actual[k], std::abs(expected[k]));
            COMPARE_WITHIN(actual[k], std::abs(expected[k]), 5e-3);
        }
    }

    /// The current comes along a 6 km line to a tee at km 4, and enters the earth wire at the end of a 1 km spur at
    /// right angles.
    void earthWiresAtATeeAgreeWithNgspice() {
        SKIP_WITHOUT_SPICE();
        Scene scene{
            .catalogue = {parseCsv("name,role,x_m,height_m,conductor\nT,a,0,15,GJ-50\nT,earth,0,20,", "tower")}};
        const Fields line{{"system", "swer"}, {"tower", "T"}, {"earthwire", "LGJ-95/55"}};
        scene.addPower(alongX(0, 6000), line)
            .addPower({{4000, 0}, {4000, -1000}}, line)
            .addTelecom(alongX(-90000, 90000, 80));
        const Conductor wire = Catalogue::builtIn().conductors.at("LGJ-95/55", "");
        const ComplexMatrix z =
            ComplexMatrix::Constant(1, 1, 50.0 * (carson(20, 20, wire.radius) + wire.internalImpedance(50)));
        Spice spice(50);
        QStringList probes;
        for (int k = 1; k <= 140; ++k) {
            const int from = k == 121 ? 80 : k - 1;
            const QStringList ammeters = spice.addSeries({node("e", from)}, {node("e", k)}, z,
                                                         k <= 80 || k > 120 ? -50.0 * carson(15, 20, 0) : 0);
            if (k <= 120)
                probes << "i(" + ammeters[0] + ")";
            for (const int end : {from, k})
                spice.add('R', node("e", end), "0", 10 * 300 / 25.0);
        }
        for (const int end : {0, 120, 140}) // a grid of 30 m radius at each end
            spice.add('R', node("e", end), "0", 100 / (4 * 30.0));
        spice.addLine("i_fault e0 e140 dc 0 ac 1");
        Complex expected = 4000.0 * carson(15, 6, 80);
        for (const Complex current : spice.solve(probes))
            expected += current * 50.0 * carson(20, 6, 80);
        FirstPair first(scene);
        const Complex actual = first.coupling(true, 4000, {1});
        qInfo("EMF for 1 A: %.6f V, ngspice %.6f V", std::abs(actual), std::abs(expected));
        COMPARE_WITHIN(actual, expected, 5e-3);
    }

    /// Two contact wires, the first track's rails and the second's, with all four rails eliminated one by one.
    void twoTracksMeetTheEliminationOfFourRails() {
        const Tower& track = Catalogue::builtIn().towers.at("single-track", "");
        Bundle wires = track.live();
        for (const double offset : {0.0, -4.5})
            for (const Wire& rail : track.withRole(WireRole::Rail))
                wires.push_back({rail.x + offset, rail.height, rail.conductor});
        ComplexMatrix z(6, 6);
        for (Index i = 0; i < 6; ++i)
            for (Index j = 0; j < 6; ++j)
                z(i, j) = carson(wires[i].height, wires[j].height,
                                 i == j ? wires[i].conductor.radius : std::abs(wires[i].x - wires[j].x)) +
                          (i == j ? wires[i].conductor.internalImpedance(50) : 0);
        // The contact wires share a voltage drop and 1 A; the rails have no drop.
        ComplexMatrix currents = inverse(z).leftCols(2).rowwise().sum();
        currents /= currents.topRows(2).sum();
        for (const double separation : {30.0, 300.0, -60.0}) {
            std::array<Complex, 2> emfs{}; // of the contact wires, and of the rails
            for (Index k = 0; k < 6; ++k)
                emfs[k < 2 ? 0 : 1] += currents(k, 0) * carson(wires[k].height, 6, std::abs(separation - wires[k].x));
            Scene scene;
            scene.addPower(alongX(0, 100000), {{"system", "railway"}})
                .addPower(alongX(-900, 100900, -4.5), {{"system", "railway"}});
            FirstPair first(scene.addTelecom(alongX(45000, 55000, separation)));
            const Complex actual = first.coupling(true) / first.coupling(false);
            qInfo("At %.0f m: %.4f, by hand %.4f", separation, std::abs(actual), std::abs(1.0 + emfs[1] / emfs[0]));
            COMPARE_WITHIN(actual, 1.0 + emfs[1] / emfs[0], 0.02);
        }
    }

    /// 12 km fed from km 0, boosters at km 1.5, 4.5, 7.5 and 10.5, and a train just past the third.
    void railwayWithBoostersAgreesWithNgspice() {
        SKIP_WITHOUT_SPICE();
        Scene scene;
        scene.addPower(
            alongX(0, 12000),
            {{"system", "railway"}, {"tower", "single-track"}, {"return_by", "booster"}, {"knee_v", "100000"}});
        scene.addTelecom(alongX(-60000, 70000, 40));
        FirstPair first(scene);
        const Tower& track = first.pair.power.at(0).tower;
        const std::vector<Bundle> bundles{track.withRole(WireRole::Contact), track.withRole(WireRole::Rail),
                                          track.withRole(WireRole::Return)};
        const ComplexMatrix z = seriesImpedance(bundles, *first.study.kernels, {});
        Spice spice(50);
        QStringList probes;
        for (int k = 0; k < 120; ++k) {
            QStringList to{node("c", k + 1), node("r", k + 1), node("b", k + 1)};
            if (k % 30 == 14) {
                const QString primary = spice.add('L', "x" + to[0], to[0], 200 / spice.omega());
                const QString secondary = spice.add('L', "x" + to[2], to[2], 200 / spice.omega());
                spice.addLine(QStringList{spice.fresh("k"), primary, secondary, "0.99999999"}.join(' '));
                to = QStringList{"x" + to[0], to[1], "x" + to[2]};
            }
            for (const QString& ammeter : spice.addSeries({node("c", k), node("r", k), node("b", k)}, to, 100 * z, 0))
                probes << "i(" + ammeter + ")";
            for (const int end : {k, k + 1})
                spice.add('R', node("r", end), "0", 1 / 0.05);
        }
        for (int k = 0; k <= 120; k += 30)
            spice.add('R', node("r", k), node("b", k), 1e-3);
        QStringList outwards;
        for (const char* end : {"r0", "r120"}) // the rails run on
            outwards << "i(" +
                            spice.addSeries({end}, {"0"}, ComplexMatrix::Constant(1, 1, std::sqrt(z(1, 1) / 1e-3)), 0)
                                .front() +
                            ")";
        spice.add('R', "c75", "r75", 50);
        spice.addLine("i_feed r0 c0 dc 0 ac 1");
        const std::vector<Complex> currents = spice.solve(probes);
        Complex expected = 0;
        for (std::size_t k = 0; k < currents.size(); ++k)
            for (const Wire& wire : bundles[k % 3])
                expected += currents[k] * 100.0 * first.study.kernels->mutual({}, wire.height, 6, 40 - wire.x) /
                            static_cast<double>(bundles[k % 3].size());
        // Beyond each end, the current dies down with e^(−γx), and so counts over 1/γ.
        const std::vector<Complex> beyond = spice.solve(outwards);
        expected += (beyond[1] - beyond[0]) / std::sqrt(z(1, 1) * 1e-3) *
                    first.study.kernels->mutual({}, bundles[1].front().height, 6, 40);
        const Complex actual = first.coupling(true, 7501);
        COMPARE_WITHIN(actual, expected, 5e-3);
        qInfo("EMF for 1 A: %.6f V, ngspice %.6f V", std::abs(actual), std::abs(expected));
    }

    void screeningFactorsFallInTheUsualRanges() {
        const auto cable = [](const char* name) {
            return Fields{{"kind", "buried_cable"}, {"conductor", name}, {"earth_ohm", "1"}};
        };
        const auto railway = [](const char* path) { // the usual ranges are those of boosters that do not saturate
            return Fields{{"system", "railway"}, {"return_by", path}, {"knee_v", "100000"}};
        };
        const Fields weak{{"fault_a", "1000"}};
        const std::vector<std::tuple<const char*, double, double, double>> cases{
            {"steel earth wire", screening({{"tower", "110kV"}, {"earthwire", "GJ-50"}}), 0.9, 0.98},
            {"one ACSR earth wire", screening({{"tower", "66kV"}, {"earthwire", "LGJ-95/55"}}), 0.55, 0.75},
            {"two ACSR earth wires", screening({{"tower", "220kV"}, {"earthwire", "LGJ-95/55"}}), 0.4, 0.55},
            {"rails", screening(railway("rails")), 0.4, 0.6},

            {"boosters", screening(railway("booster")), 0.025, 0.1},
            {"autotransformers", screening(railway("autotransformer")), 0.03, 0.15},
            {"lead", screening(weak, cable("lead-0.9")), 0.8, 0.95},
            {"lead and steel", screening(weak, cable("lead-steel-0.9")), 0.3, 0.6},
            {"aluminium", screening(weak, cable("aluminium-0.9")), 0.2, 0.6},
            {"aluminium and steel", screening(weak, cable("aluminium-steel-0.9")), 0.03, 0.2}};
        for (const auto& entry : cases)
            qInfo("%s: %.3f", std::get<0>(entry), std::get<1>(entry));
        for (const auto& [name, factor, lowest, highest] : cases)
            QVERIFY2(factor >= lowest && factor <= highest, name);
    }

    /// It lies just under the usual range; docs/method.md says why.
    void returnConductorMeetsTheClosedForm() {
        const Tower& track = Catalogue::builtIn().towers.at("single-track", "");
        Bundle screens = track.withRole(WireRole::Rail);
        screens.push_back(track.withRole(WireRole::Return).front());
        const ComplexMatrix z = seriesImpedance({track.live(), screens}, KernelCache({Earth{}}), {});
        Scene scene;
        scene.addPower(alongX(0, 100000), {{"system", "railway"}, {"return_by", "return_conductor"}});
        FirstPair first(scene.addTelecom(alongX(45000, 55000, 300)));
        COMPARE_WITHIN(first.coupling(true) / first.coupling(false), 1.0 - z(0, 1) / z(1, 1), 0.01);
    }

    /// Its sheath leaks only through its capacitance, and resonates with the armour at some harmonic.
    void aLongAerialArmouredCableGetsItsNoise() {
        Scene scene;
        scene.addPower(alongX(0, 12000), {{"spectrum", "six-pulse"}});
        scene.addTelecom(alongX(0, 35000, 100), {{"kind", "aerial_cable"}, {"conductor", "aluminium-steel-0.9"}});
        const double armoured = scene.value(Effect::Noise);
        scene.telecom.clear();
        scene.addTelecom(alongX(0, 35000, 100), {{"kind", "aerial_cable"}, {"conductor", "plastic-0.5"}});
        QVERIFY(armoured > 0 && armoured < scene.value(Effect::Noise));
    }

    void steelArmourMeetsItsLoopEquation_data() {
        QTest::addColumn<double>("current");
        for (const double current : {100, 1000, 5000, 20000})
            QTest::addRow("%g A", current) << current;
    }

    /// In an even field, a sheath with solid earths carries I = E/(Z + jωL(I)) all along. The cores keep what the
    /// sheath's own impedance drops.
    void steelArmourMeetsItsLoopEquation() {
        QFETCH(double, current);
        Scene scene;
        scene.addPower(alongX(-160000, 160000), {{"height_m", "15"}, {"fault_a", formatNumber(current)}});
        scene.addTelecom(alongX(0, 20000, 100),
                         {{"kind", "buried_cable"}, {"conductor", "aluminium-steel-0.9"}, {"earth_ohm", "0.01"}});
        const double field = current * std::abs(carson(15, -1, 100)); // V/m
        const Complex loop = 0.26e-3 + carson(-1, -1, 0.012) + 0.02 / 20000;
        const auto fieldFor = [&](double inSheath) {
            const double x = inSheath / 40;
            return inSheath * std::abs(loop + jOmega(50) * 12e-6 * (0.25 + 1.75 * x) / (1 + x * x));
        };
        double low = 0;
        for (double step = current; step > 1e-6; step /= 2)
            low += fieldFor(low + step) < field ? step : 0;
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), low * (0.26e-3 * 20000 + 0.02), 5e-3);
    }
};

QTEST_GUILESS_MAIN(NetworkTest)
#include "network_test.moc"
