#include "core/assessment/reassessment.h"
#include "tests/support/random_networks.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const Fields powerFields{{"height_m", "15"}, {"fault_a", "1000"}};

Fields with(Fields fields, const Fields& more) {
    fields.insert(more.begin(), more.end());
    return fields;
}

/// Nothing is guessed or cut short, so that the paths are just those of the drawing.
Scene exactScene() {
    Scene scene;
    scene.settings.joinGap = 0;
    scene.settings.longestPath = 1e6;
    return scene;
}

struct Networks {
    explicit Networks(unsigned seed)
        : random(seed), power(random, {0, 0}, 5 + seed % 7, seed % 2),
          telecom(random, {300, 400}, 4 + seed % 9, seed / 2 % 2) {}

    [[nodiscard]] Scene whole(const Fields& source = powerFields, const Fields& victim = {}) const {
        Scene scene = exactScene();
        for (const RandomNetwork::Edge& edge : power.edges)
            scene.addPower(edge.points, source);
        for (const RandomNetwork::Edge& edge : telecom.edges)
            scene.addTelecom(edge.points, victim);
        return scene;
    }

    /// Every path as a line of its own. A curve feeds each power path from its start alone.
    [[nodiscard]] Scene byPaths(const Fields& source = powerFields) const {
        Scene scene = exactScene();
        for (const Polyline& path : power.paths(true)) {
            const std::string name = std::to_string(scene.power.size());
            scene.addPower(path, with({{"name", name}, {"line_id", name}}, source));
            for (const double kilometre : {0.0, Route(path).length() / 1e3})
                scene.extras.faultCurves.push_back(
                    recordOf({{"name", name}, {"km", formatNumber(kilometre)}, {"start_a", "1000"}, {"end_a", "0"}}));
        }
        for (const Polyline& path : telecom.paths(false))
            if (path.front().x < path.back().x)
                scene.addTelecom(path, {{"line_id", std::to_string(scene.telecom.size())}});
        return scene;
    }

    std::mt19937 random;
    RandomNetwork power;
    RandomNetwork telecom;
};

void addSeeds(unsigned count) {
    QTest::addColumn<unsigned>("seed");
    for (unsigned seed = 1; seed <= count; ++seed)
        QTest::addRow("seed %u", seed) << seed;
}

/// Cuts each feature at a random place, turns some parts round, and shuffles them all.
void redraw(std::vector<Feature>& features, std::mt19937& random) {
    std::vector<Feature> parts;
    for (const Feature& feature : features) {
        const Polyline& points = feature.parts.front();
        const Point cut = between(points[0], points[1], uniform(random, 0.2, 0.8));
        for (const Polyline& part : {Polyline{points[0], cut}, Polyline{cut, points[1], points[2]}})
            parts.push_back({std::ssize(parts) + 1, feature.attributes, {random() % 2 == 0 ? part : reversed(part)}});
    }
    std::shuffle(parts.begin(), parts.end(), random);
    features = parts;
}

std::vector<double> valuesOf(const Assessment& assessment) {
    std::vector<double> values;
    for (const PairResult& pair : assessment.pairs)
        for (const Finding& finding : pair.findings)
            values.insert(values.end(),
                          {static_cast<double>(pair.power), static_cast<double>(pair.telecom), *finding.value});
    for (const CombinedResult& combined : assessment.combined)
        for (const Finding& finding : combined.findings)
            values.push_back(*finding.value);
    return values;
}

} // namespace

class PathsTest : public QObject {
    Q_OBJECT

private slots:
    void worstPathMeetsBruteForce_data() { addSeeds(60); }
    void worstPathMeetsBruteForce() {
        QFETCH(unsigned, seed);
        const Networks networks(seed);
        COMPARE_WITHIN(networks.whole().highest(Effect::FaultEmf), networks.byPaths().highest(Effect::FaultEmf), 5e-3);
        // Round a telecom ring, places that lie on no path between two ends may have more.
        const double voltage = networks.whole().highest(Effect::FaultVoltage);
        const double expected = networks.byPaths().highest(Effect::FaultVoltage);
        COMPARE_WITHIN(networks.telecom.edges.size() < networks.telecom.nodes.size() ? voltage
                                                                                     : std::min(voltage, expected),
                       expected, 5e-3);
    }

    void twoFaultsMeetBruteForce_data() { addSeeds(12); }
    void twoFaultsMeetBruteForce() {
        QFETCH(unsigned, seed);
        const Networks networks(2 * seed);
        const Fields isolated = with({{"system", "isolated"}}, powerFields);
        COMPARE_WITHIN(networks.whole(isolated).highest(Effect::FaultEmf),
                       networks.byPaths(isolated).highest(Effect::FaultEmf), 5e-3);
    }

    /// The strongest lines have another voltage, and lie by another branch of the cable than the worst supply does.
    void aSupplyPastAQuietBranchIsFound() {
        const Fields low = with({{"voltage", "66000"}}, powerFields);
        const Fields high = with({{"voltage", "220000"}}, powerFields);
        Scene network;
        network.addPower(alongX(0, -3000, -500), low)
            .addPower({{3500, 8000}, {3500, 1000}, {0, 1000}, {0, -20000}}, low)
            .addPower(alongX(0, 4000, -300), low);
        network.addPower(alongX(0, 12000, -20000), with({{"voltage", "220000;66000"}}, powerFields))
            .addPower({{12000, -20000}, {12000, -10}}, high);
        for (const double y : {-30, -60, -90, -120})
            network.addPower(alongX(12000, 5000, y), high);
        network.addTelecom(alongX(-3000, 12000)).addTelecom({{4000, 0}, {4000, 8000}});
        for (const double x : {-2500, -2000, -1000})
            network.addTelecom({{x, 0}, {x, -100}});

        Scene path;
        path.addPower({{3500, 8000}, {3500, 1000}, {0, 1000}, {0, -500}, {-3000, -500}}, low)
            .addTelecom({{4000, 8000}, {4000, 0}, {-3000, 0}});
        COMPARE_WITHIN(network.value(Effect::FaultEmf), path.value(Effect::FaultEmf), 5e-3);
    }

    /// Each circuit's own rows, on lines that wind and double back, so that faults and peaks lie inside them.
    void everyCircuitMeetsBruteForce_data() { addSeeds(40); }
    void everyCircuitMeetsBruteForce() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        Polyline winding{{0, 0}};
        for (int k = 0; k < 9; ++k)
            winding.push_back(winding.back() + Point{uniform(random, -2500, 2500), uniform(random, -2500, 2500)});
        const RandomNetwork wires(random, {300, 400}, 9 + seed % 6, 0);
        Scene network = exactScene().addPower(winding, powerFields);
        Scene alone = network;
        for (const RandomNetwork::Edge& edge : wires.edges)
            network.addTelecom(edge.points);
        for (const Polyline& path : wires.paths(false))
            if (path.front().x < path.back().x)
                alone.addTelecom(path, {{"line_id", std::to_string(alone.telecom.size())}});
        const Study study = network.study();
        const Study paths = alone.study();
        std::vector<double> expected(study.telecom.size());
        for (const PairResult& pair : assess(paths, Depth::Verdicts, {}).pairs) {
            for (std::size_t line = 0; line < expected.size(); ++line) {
                const Polyline& points = study.telecom[line].route.points();
                for (std::size_t k = 1; k < points.size(); ++k)
                    for (const double share : {0.05, 0.5, 0.95})
                        if (paths.telecom[pair.telecom]
                                .route.nearest(between(points[k - 1], points[k], share))
                                .distance() < 0.05)
                            expected[line] = std::max(expected[line], *pair.findings.front().value);
            }
        }
        for (const PairResult& pair : assess(study, Depth::Listing, {}).pairs)
            COMPARE_WITHIN(*pair.findings.front().value, expected[pair.telecom], 5e-3);
        COMPARE_WITHIN(network.highest(Effect::FaultVoltage), alone.highest(Effect::FaultVoltage), 5e-3);
    }

    /// The voltage peaks at a bend, on a path whose EMF from end to end is low.
    /// The balanced part of a load and the part in the earth add in full, but only along one and the same path.
    void steadyEmfsAddAlongOnePath_data() { addSeeds(24); }
    void steadyEmfsAddAlongOnePath() {
        QFETCH(unsigned, seed);
        const Networks networks(seed);
        Scene network = networks.whole();
        Scene alone = networks.byPaths();
        for (Scene* scene : {&network, &alone}) {
            scene->power.clear();
            scene->extras = {};
            scene->addPower(alongX(-8000, 8000, 350), {{"kv", "220"}, {"tower", "220kV"}});
        }
        COMPARE_WITHIN(network.highest(Effect::LoadEmf), alone.highest(Effect::LoadEmf), 5e-3);
    }

    void aPeakInsideAQuietPathIsFound() {
        Scene network;
        network.soil.soils = {Earth::uniform(1000)};
        network.addPower({{-737, 41},
                          {119, -136},
                          {-1352, 567},
                          {1759, -77},
                          {2401, -2974},
                          {623, 617},
                          {1219, 1146},
                          {2464, 4081},
                          {-1059, 6602},
                          {-1393, 8673}},
                         powerFields);
        Scene path = network;
        network.addTelecom({{193, -236}, {546, -276}, {1141, -448}, {1530, -264}})
            .addTelecom({{546, -276}, {777, -776}, {868, -1591}, {1120, -1920}, {778, -1136}, {654, -943}})
            .addTelecom({{777, -776}, {570, -823}, {1099, -833}, {915, -784}, {495, -653}})
            .addTelecom({{778, -1136}, {-64, -1278}});
        path.addTelecom(
            {{193, -236}, {546, -276}, {777, -776}, {868, -1591}, {1120, -1920}, {778, -1136}, {654, -943}});
        COMPARE_WITHIN(network.highest(Effect::FaultVoltage), path.highest(Effect::FaultVoltage), 5e-3);
    }

    /// Short sheaths screen far less than their metal could, and must not hide the path through them.
    void noCircuitHasLessThanAPathThroughIt_data() { addSeeds(8); }
    void noCircuitHasLessThanAPathThroughIt() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        Scene scene = exactScene().addPower({{-3000, -500}, {0, 0}, {2500, 2000}, {3000, -2500}},
                                            with({{"system", seed % 2 == 0 ? "earthed" : "isolated"}}, powerFields));
        for (const RandomNetwork::Edge& edge : RandomNetwork(random, {300, 400}, 16, 0).edges)
            scene.addTelecom(edge.points, random() % 2 == 0
                                              ? Fields{{"conductor", "Cu-3.0"}}
                                              : Fields{{"kind", "aerial_cable"}, {"conductor", "aluminium-steel-0.9"}});
        std::map<std::size_t, Finding> emfs;
        for (const PairResult& pair : scene.assessed(Depth::Verdicts).pairs)
            emfs[pair.telecom] = pair.findings.front();
        QVERIFY(emfs.size() > 3);
        for (const auto& [line, emf] : emfs)
            for (const std::size_t other : emf.viaTelecom)
                QVERIFY2(*emfs.at(other).value > 0.98 * *emf.value,
                         qPrintable(QString("%1 V on %2, but %3 V through it")
                                        .arg(*emfs.at(other).value)
                                        .arg(other)
                                        .arg(*emf.value)));
    }

    /// The spur's current would cancel some of the other end's, and that of the line at right angles does not.
    void aCurveIsFedTheWayThatAddsToItsOtherEnd() {
        Scene alone;
        alone.addPower(alongX(0, 4000), {{"name", "B"}, {"height_m", "15"}}).addTelecom(alongX(-2000, 4000, 200));
        for (const char* kilometre : {"0", "4"})
            alone.extras.faultCurves.push_back(
                recordOf({{"name", "B"}, {"km", kilometre}, {"start_a", "500"}, {"end_a", "1000"}}));
        Scene network = alone;
        network.addPower({{0, 0}, {0, -3000}}, with({{"name", "A"}}, powerFields))
            .addPower(alongX(0, -2000, -1000), with({{"name", "C"}}, powerFields));
        COMPARE_WITHIN(network.value(Effect::FaultEmf), alone.value(Effect::FaultEmf), 5e-3);
    }

    void theWaysThroughSeveralRingsAreAnUnknown() {
        const auto turnsOnWays = [](int rungs) {
            Scene scene;
            scene.ranges = RangeTable::builtIn();
            const Fields source{{"height_m", "15"}, {"fault_a", "600"}};
            scene.addPower(alongX(0, 5000), source)
                .addPower(alongX(0, 5000, -9000), source)
                .addTelecom(alongX(0, 5000, 200));
            for (int k = 1; k <= rungs; ++k)
                scene.addPower({{1000.0 * k, 0}, {1000.0 * k, -9000}}, source);
            return scene.finding(Effect::FaultEmf).unknowns.has(Unknown::Ways);
        };
        QVERIFY(!turnsOnWays(2));
        QVERIFY(turnsOnWays(3));
    }

    void drawingDoesNotMatter_data() { addSeeds(16); }
    void drawingDoesNotMatter() {
        QFETCH(unsigned, seed);
        Networks networks(seed);
        const Scene scene = seed <= 8
                                ? networks.whole()
                                : networks.whole(with({{"tower", "220kV"}, {"earthwire", "LGJ-95/55"}}, powerFields),
                                                 {{"kind", "aerial_cable"}, {"conductor", "lead-0.9"}});
        Scene redrawn = scene;
        redraw(redrawn.power, networks.random);
        redraw(redrawn.telecom, networks.random);
        for (const Effect effect : {Effect::FaultEmf, Effect::FaultVoltage, Effect::EarthPotential, Effect::LoadEmf,
                                    Effect::BodyCurrent, Effect::Noise})
            COMPARE_WITHIN(redrawn.highest(effect), scene.highest(effect), 5e-3);
    }

    void theLadderAgreesWithTheSweep_data() { addSeeds(12); }
    void theLadderAgreesWithTheSweep() {
        QFETCH(unsigned, seed);
        const Networks networks(seed);
        COMPARE_WITHIN(networks.whole(powerFields, {{"conductor", "Cu-4.0"}}).highest(Effect::FaultVoltage),
                       networks.whole().highest(Effect::FaultVoltage), 5e-3);
    }

    void theSheetAddsUpAlongTheWorstPath_data() { addSeeds(12); }
    void theSheetAddsUpAlongTheWorstPath() {
        QFETCH(unsigned, seed);
        const Scene scene = Networks(seed).whole();
        double highest = 0;
        for (const PairResult& pair : scene.assessed().pairs) {
            const Finding& emf = pair.findings.front();
            double sum = 0;
            for (const HandbookSheet::Row& row : pair.sheet.rows) {
                sum += row.current * row.screening * row.impedance * row.section.length;
                QVERIFY(row.power == pair.power ||
                        std::count(emf.viaPower.begin(), emf.viaPower.end(), row.power) == 1);
                QVERIFY(row.telecom == pair.telecom ||
                        std::count(emf.viaTelecom.begin(), emf.viaTelecom.end(), row.telecom) == 1);
            }
            COMPARE_WITHIN(std::abs(sum), *emf.handbook, 1e-9);
            highest = std::max(highest, *emf.handbook);
        }
        QVERIFY(highest > 0);
    }

    /// Without curves, faults that cannot be the worst are passed over. With them, every one is calculated.
    void passingOverFaultsChangesNoFinding_data() { addSeeds(24); }
    void passingOverFaultsChangesNoFinding() {
        QFETCH(unsigned, seed);
        const Fields source = seed % 3 == 0 ? with({{"system", "isolated"}}, powerFields) : powerFields;
        const Scene scene = Networks(seed).whole(source, seed % 4 == 0 ? Fields{{"screen", "0.3"}} : Fields());
        const std::vector<PairResult> expected = scene.assessed(Depth::Findings).pairs;
        const std::vector<PairResult> actual = scene.assessed(Depth::Listing).pairs;
        QVERIFY(!expected.empty());
        QCOMPARE(actual.size(), expected.size());
        for (std::size_t pair = 0; pair < expected.size(); ++pair) {
            for (std::size_t k = 0; k < expected[pair].findings.size(); ++k) {
                const auto shownOf = [&](const std::vector<PairResult>& pairs) {
                    const Finding& own = pairs[pair].findings.at(k);
                    return std::tie(own.value, own.faultAt, own.fedFrom, own.handbook, own.viaPower, own.viaTelecom,
                                    own.notes);
                };
                QVERIFY(shownOf(actual) == shownOf(expected));
            }
        }
    }

    void anUpdateGivesWhatANewAssessmentDoes_data() { addSeeds(8); }
    void anUpdateGivesWhatANewAssessmentDoes() {
        QFETCH(unsigned, seed);
        Scene scene = Networks(seed).whole();
        scene.settings.longestPath = 4000;
        const Study before = scene.study();
        const bool onPower = seed % 2 == 0;
        Feature& edited = (onPower ? scene.power : scene.telecom)[seed % 4];
        edited.parts[0][seed % 3].x += 150; // at an end, that breaks a joint
        const Study after = scene.study();
        const std::set<long long> ids{edited.id};
        const std::set<long long> none;
        const Reassessment update = reassess(before, assess(before, Depth::Findings, {}), after, onPower ? ids : none,
                                             onPower ? none : ids, {});
        const std::vector<double> expected = valuesOf(assess(after, Depth::Findings, {{}, {}, 1}));
        const std::vector<double> actual = valuesOf(update.assessment);
        QCOMPARE(actual.size(), expected.size());
        for (std::size_t k = 0; k < expected.size(); ++k)
            COMPARE_WITHIN(actual[k], expected[k], 1e-6);
    }
};

QTEST_GUILESS_MAIN(PathsTest)
#include "paths_test.moc"
