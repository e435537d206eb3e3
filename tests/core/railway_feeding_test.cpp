// A railway's short-circuit current from its feeder's level, against ngspice.
#include "core/ladder/wires.h"
#include "core/sources/loads.h"
#include "tests/support/long_line.h"
#include "tests/support/spice.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr double sectionLength = 250; // m
constexpr int sections = 48;
const Fields feeder{{"kv", "25"}, {"ik1_a", "10000"}, {"rx", "0.1"}, {"radius_m", "30"}};

Fields railwayWith(const QString& system) {
    return {{"system", "railway"},
            {"kv", "25"},
            {"tower", "single-track"},
            {"return_by", system.toStdString()},
            {"every_km", system == "booster" ? "3" : "6"},
            {"knee_v", "1000000"}};
}

QString node(char conductor, int border) {
    return conductor + QString::number(border);
}

void addWindings(const QStringList& first, const QStringList& second, double reactance, Spice& spice) {
    const QString primary = spice.add('L', first[0], first[1], reactance / spice.omega());
    const QString secondary = spice.add('L', second[0], second[1], reactance / spice.omega());
    spice.addLine(QStringList{spice.fresh("k"), primary, secondary, "0.9999999999"}.join(' '));
}

/// In A. `boosters` are the sections at whose ends they stand, and `ties` the borders with a bond or an
/// autotransformer.
double currentOf(const QString& system, int fault, const std::vector<int>& boosters, const std::vector<int>& ties) {
    const Tower& track = Catalogue::builtIn().towers.at("single-track", "");
    const ComplexMatrix z =
        seriesImpedance({track.withRole(WireRole::Contact), track.withRole(WireRole::Rail),
                         track.withRole(system == "autotransformer" ? WireRole::Feeder : WireRole::Return)},
                        KernelCache({Earth{}}), {});
    Spice spice(50);
    for (int k = 0; k < sections; ++k) {
        QStringList to{node('c', k + 1), node('r', k + 1), node('b', k + 1)};
        if (std::count(boosters.begin(), boosters.end(), k) > 0) {
            addWindings({"x" + to[0], to[0]}, {"x" + to[2], to[2]}, 200, spice);
            to = QStringList{"x" + to[0], to[1], "x" + to[2]};
        }
        spice.addSeries({node('c', k), node('r', k), node('b', k)}, to, sectionLength * z, 0);
        for (const int end : {k, k + 1}) {
            spice.add('R', node('r', end), "0", 2e3 / sectionLength);
            spice.add('R', node('r', end), node('b', end), system == "return_conductor" ? 1e-4 : 1e9);
        }
    }
    for (const int k : ties) {
        if (system == "booster") {
            spice.add('R', node('r', k), node('b', k), 1e-3);
            continue;
        }
        spice.add('L', node('m', k), node('r', k), 0.45 / spice.omega());
        addWindings({node('c', k), node('m', k)}, {node('m', k), node('b', k)}, 1e5, spice);
    }
    for (const int end : {0, sections}) // the rails run on
        spice.addSeries({node('r', end)}, {"0"}, ComplexMatrix::Constant(1, 1, std::sqrt(z(1, 1) / 1e-3)), 0);
    spice.add('R', "r0", "0", 100 / 120.);
    spice.add('R', node('c', fault), node('r', fault), 1e-5);
    const QString ammeter =
        spice.addSeries({"r0"}, {"c0"}, ComplexMatrix::Constant(1, 1, std::polar(2.75, std::atan(10))), 27500).front();
    return std::abs(spice.solve({"i(" + ammeter + ")"}).front());
}

double productCurrentOf(const Scene& scene, double chainage) {
    return faultCurrentAt(scene.study().power.front().feederCurrents.fromStart, chainage);
}

} // namespace

class RailwayFeedingTest : public QObject {
    Q_OBJECT

private slots:
    void theCurrentMeetsNgspice_data() {
        QTest::addColumn<QString>("system");
        for (const char* system : returnPathNames)
            QTest::newRow(system) << system;
    }

    void theCurrentMeetsNgspice() {
        SKIP_WITHOUT_SPICE();
        QFETCH(QString, system);
        const Scene scene = Scene().addPower(alongX(0, 12000), railwayWith(system)).addSubstation({{0, 0}}, feeder);
        const std::vector<int> boosters = system == "booster" ? std::vector{5, 17, 29, 41} : std::vector<int>();
        const std::vector<int> ties = system == "booster"           ? std::vector{0, 12, 24, 36, 48}
                                      : system == "autotransformer" ? std::vector{0, 24, 48}
                                                                    : std::vector<int>();
        for (const int fault : {8, 26, 44})
            COMPARE_WITHIN(productCurrentOf(scene, fault * sectionLength), currentOf(system, fault, boosters, ties),
                           0.03);
    }

    void placedTransformersMeetNgspice() {
        SKIP_WITHOUT_SPICE();
        for (const QString system : {"booster", "autotransformer"}) {
            Scene scene = Scene().addPower(alongX(0, 12000), railwayWith(system)).addSubstation({{0, 0}}, feeder);
            for (const double x : {1000, 9000})
                scene.addSubstation({{x, 5}}, {{"kind", system.toStdString()}});
            for (const int fault : {8, 26, 44})
                COMPARE_WITHIN(productCurrentOf(scene, fault * sectionLength),
                               system == "booster" ? currentOf(system, fault, {3, 35}, {0, 20, 48})
                                                   : currentOf(system, fault, {}, {0, 4, 36}),
                               0.03);
        }
    }

    void theLoopRunsOnThroughAJoint() {
        const Fields track = railwayWith("rails");
        const Scene whole = Scene().addPower(alongX(0, 12000), track).addSubstation({{0, 0}}, feeder);
        const Scene joined = Scene()
                                 .addPower(alongX(5003, 12000), track)
                                 .addPower(alongX(5000, 0), track)
                                 .addSubstation({{0, 0}}, feeder);
        COMPARE_WITHIN(productCurrentOf(joined, 5997), productCurrentOf(whole, 11000), 0.01);
    }

    void aPlacedAutotransformerActsThroughAJoint() {
        const Fields track = railwayWith("autotransformer");
        Scene whole = Scene().addPower(alongX(0, 12000), track);
        Scene joined = Scene().addPower(alongX(5003, 12000), track).addPower(alongX(0, 5000), track);
        for (Scene* scene : {&whole, &joined})
            scene->addSubstation({{0, 0}}, feeder).addSubstation({{9000, 5}}, {{"kind", "autotransformer"}});
        COMPARE_WITHIN(productCurrentOf(joined, 5997), productCurrentOf(whole, 11000), 0.01);
        COMPARE_WITHIN(joined.study().power.back().transformerSpacing, 9000, 0.01);
    }

    void theWorseSideCountsUnlessOneIsGiven() {
        for (const char* system : {"return_conductor", "booster", "autotransformer"}) {
            const auto sceneOf = [&](const Polyline& track, const char* side) {
                return Scene()
                    .addPower(track, with({{"wire_side", side}, {"fault_a", "5000"}}, railwayWith(system)))
                    .addTelecom(alongX(2000, 7000, 20));
            };
            const Polyline forwards = alongX(0, 12000);
            const Polyline backwards = alongX(12000, 0);
            for (const Effect effect : {Effect::FaultEmf, Effect::LoadEmf, Effect::BodyCurrent}) {
                const double left = sceneOf(forwards, "left").value(effect);
                const double worse = std::max(left, sceneOf(forwards, "right").value(effect));
                COMPARE_WITHIN(sceneOf(backwards, "right").value(effect), left, 5e-3);
                COMPARE_WITHIN(sceneOf(forwards, "").value(effect), worse, 5e-3);
                COMPARE_WITHIN(sceneOf(backwards, "").value(effect), worse, 5e-3);
            }
        }
    }

    void aFaultCurrentOnOneFeatureLeavesTheOthersToTheFeeder() {
        const auto emfWith = [](const Fields& last) {
            return Scene()
                .addPower(alongX(0, 9000), railwayWith("rails"))
                .addPower(alongX(9000, 12000), with(last, railwayWith("rails")))
                .addSubstation({{0, 0}}, feeder)
                .addTelecom(alongX(500, 2500, 50))
                .value(Effect::FaultEmf);
        };
        COMPARE_WITHIN(emfWith({{"fault_a", "2000"}}), emfWith({}), 0.01);
    }

    void theFindingTakesTheCurrentOfItsPlace() {
        Scene scene = Scene().addPower(alongX(0, 12000), railwayWith("rails")).addSubstation({{0, 0}}, feeder);
        const Finding emf = scene.addTelecom(alongX(9000, 11000, 50)).finding(Effect::FaultEmf);
        QVERIFY(emf.faultAt > 10000.0 && !emf.assumed.starts_with("fault_a"));
        COMPARE_WITHIN(*emf.faultCurrent, productCurrentOf(scene, *emf.faultAt), 1e-3);
    }

    void aSectionBreakPartsTheLoadsWhileBothSubstationsRun() {
        Scene scene = Scene().addPower(alongX(0, 20000), with({{"feeding", "two_sided"}}, railwayWith("rails")));
        const Study study = scene.addSubstation({{0, 0}})
                                .addSubstation({{20000, 0}})
                                .addSubstation({{3000, 0}}, {{"kind", "section_break"}})
                                .study();
        const Layout layout(study);
        SupplyFinder finder(layout);
        const std::vector<FeedingState> states =
            feedingStatesOf(study.power.front(), feedingLinesOf(layout, 0, finder).front());
        const auto has = [&](std::size_t state, FeedingSection section) {
            return std::count(states[state].sections.begin(), states[state].sections.end(), section) == 1;
        };
        QVERIFY(has(0, {0, 3000, 0, 0}) && has(0, {3000, 20000, 20000, 20000}));
        QVERIFY(has(1, {0, 20000, 20000, 20000}));
    }
};

QTEST_GUILESS_MAIN(RailwayFeedingTest)
#include "railway_feeding_test.moc"
