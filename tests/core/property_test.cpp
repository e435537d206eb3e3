#include "benchmark/plain_quadrature.h"
#include "core/coupling/cells.h"
#include "core/sources/balanced_field.h"
#include "tests/support/first_pair.h"
#include "tests/support/random_networks.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const Fields powerFields{{"height_m", "15"}, {"fault_a", "1000"}};

Polyline densified(const Polyline& points, std::mt19937& random) {
    Polyline dense{points.front()};
    for (std::size_t k = 1; k < points.size(); ++k)
        dense.insert(dense.end(), {between(points[k - 1], points[k], uniform(random, 0.1, 0.9)), points[k]});
    return dense;
}

std::vector<Polyline> shuffledSegments(const Polyline& points, std::mt19937& random) {
    std::vector<Polyline> parts;
    for (std::size_t k = 1; k < points.size(); ++k)
        parts.push_back(random() % 2 == 0 ? Polyline{points[k - 1], points[k]} : Polyline{points[k], points[k - 1]});
    std::shuffle(parts.begin(), parts.end(), random);
    return parts;
}

void compareFindings(const Scene& changed, const std::vector<Finding>& expected) {
    const Assessment assessment = changed.assessed(Depth::Verdicts);
    QCOMPARE(assessment.pairs.size(), 1U);
    for (std::size_t k = 0; k < expected.size(); ++k) {
        COMPARE_WITHIN(*assessment.pairs[0].findings.at(k).value, *expected[k].value, 3e-3);
    }
    COMPARE_WITHIN(*assessment.pairs[0].findings[0].handbook, *expected[0].handbook, 3e-3);
}

void addSeeds() {
    QTest::addColumn<unsigned>("seed");
    for (unsigned seed = 1; seed <= 25; ++seed)
        QTest::addRow("seed %u", seed) << seed;
}

} // namespace

class PropertyTest : public QObject {
    Q_OBJECT

private slots:
    void drawingDoesNotMatter_data() { addSeeds(); }
    void drawingDoesNotMatter() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const auto [power, telecom] = randomRoutes(random);
        const auto sceneOf = [](const Polyline& first, const Polyline& second) {
            return Scene().addPower(first, powerFields).addTelecom(second);
        };
        const std::vector<Finding> expected = sceneOf(power, telecom).assessed(Depth::Verdicts).pairs.at(0).findings;
        compareFindings(sceneOf(reversed(power), telecom), expected);
        compareFindings(sceneOf(power, reversed(telecom)), expected);
        compareFindings(sceneOf(densified(power, random), densified(telecom, random)), expected);

        Scene multiPart = sceneOf(power, telecom);
        multiPart.power[0].parts = shuffledSegments(power, random);
        multiPart.telecom[0].parts = shuffledSegments(telecom, random);
        compareFindings(multiPart, expected);

        Scene fragments;
        for (const Polyline& part : shuffledSegments(densified(power, random), random))
            fragments.addPower(part, powerFields);
        for (const Polyline& part : shuffledSegments(densified(telecom, random), random))
            fragments.addTelecom(part);
        compareFindings(fragments, expected);
    }

    void theWorstWindowMeetsASlidingSum_data() { addSeeds(); }
    void theWorstWindowMeetsASlidingSum() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        std::vector<double> cuts{0};
        std::vector<double> amounts;
        std::vector<double> byMetre;
        for (int cell = 0; cell < 12; ++cell) {
            const std::size_t metres = 1 + random() % 30;
            amounts.push_back(random() % 3 == 0 ? 0 : uniform(random, 0.1, 5));
            byMetre.insert(byMetre.end(), metres, amounts.back() / static_cast<double>(metres));
            cuts.push_back(static_cast<double>(byMetre.size()));
        }
        for (const std::ptrdiff_t window : {1, 7, 40, 1000}) {
            double expected = 0;
            for (auto first = byMetre.begin(); first != byMetre.end(); ++first)
                expected =
                    std::max(expected, std::accumulate(first, first + std::min(window, byMetre.end() - first), 0.0));
            COMPARE_WITHIN(largestOver(static_cast<double>(window), cuts, amounts), expected, 1e-9);
        }
    }

    void couplingIsReciprocalAndLinear_data() { addSeeds(); }
    void couplingIsReciprocalAndLinear() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const auto [first, second] = randomRoutes(random);
        const Scene forward = Scene().addPower(first, powerFields).addTelecom(second, {{"height_m", "6"}});
        const Scene backward = Scene().addPower(second, {{"height_m", "6"}}).addTelecom(first, {{"height_m", "15"}});
        COMPARE_WITHIN(FirstPair(backward).impedance(50), FirstPair(forward).impedance(50), 3e-3);
        const Scene stronger = Scene().addPower(first, {{"height_m", "15"}, {"fault_a", "8000"}}).addTelecom(second);
        COMPARE_WITHIN(stronger.value(Effect::FaultVoltage), 8 * forward.value(Effect::FaultVoltage), 1e-9);
    }

    void worstFaultMatchesPlainQuadrature_data() { addSeeds(); }
    void worstFaultMatchesPlainQuadrature() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const auto [power, telecom] = randomRoutes(random);
        const Scene scene = Scene().addPower(power, powerFields).addTelecom(telecom);
        const Study study = scene.study();
        const PlainResult plain =
            plainQuadrature(study.power[0].route, study.telecom[0].route, study.kernels->element({}, 15, 6), 5);
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), 1000 * plain.worstEmf, 3e-3);
        COMPARE_WITHIN(scene.value(Effect::FaultVoltage), 1000 * plain.worstVoltage, 3e-3);
    }

    void aRouteOfThousandsOfCellsAddsUpToEachBorder() {
        constexpr int count = 5000; // a sample holds only the last 11 bits of its cell
        constexpr double cellLength = 2;
        const Route power(alongX(0, 9000));
        const Route telecom(alongX(0, count * cellLength, 200));
        std::vector<double> borders;
        for (int k = 1; k < count; ++k)
            borders.push_back(k * cellLength);
        std::vector<Run> cells{telecom.whole()};
        cutCellsAt(borders, telecom, cells);
        QCOMPARE(std::ssize(cells), count);
        const Study study = Scene().addPower(power.points()).addTelecom(telecom.points()).study();
        const std::array kernels{&study.kernels->element({}, 15, 6)};
        SingleMatrix sums = zeros(1, count + 1);
        Quadrature({power, {power.whole()}}, {}, {telecom, cells}, {}, [](double, double) {
            return Quadrature::Choice{0, 9};
        }).addTo(sums, {0}, kernels);
        for (const int border : {2047, 2049, 4097, count})
            COMPARE_WITHIN(std::abs(sums(0, border)),
                           plainQuadrature(power, Route(alongX(0, border * cellLength, 200)), *kernels[0], 20).worstEmf,
                           3e-3);
    }

    void theSweepForIdealLinesAgreesWithTheLadder_data() { addSeeds(); }
    void theSweepForIdealLinesAgreesWithTheLadder() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const auto [power, telecom] = randomRoutes(random);
        Fields fields{{"ends", std::array{"unknown", "start_earthed", "end_earthed"}[seed % 3]}, {"screen", "0.7"}};
        const double swept =
            Scene().addPower(power, powerFields).addTelecom(telecom, fields).value(Effect::FaultVoltage);
        fields["conductor"] = "Cu-4.0";
        COMPARE_WITHIN(
            swept, Scene().addPower(power, powerFields).addTelecom(telecom, fields).value(Effect::FaultVoltage), 1e-3);
    }

    void threadCountDoesNotMatter() {
        std::mt19937 random(7);
        Scene scene;
        for (int k = 0; k < 5; ++k) {
            const auto [power, telecom] = randomRoutes(random);
            scene.addPower(power, {{"line_id", std::to_string(k)}})
                .addTelecom(telecom, {{"line_id", std::to_string(k)}});
        }
        const auto valuesWith = [&](unsigned threads) {
            std::vector<double> values;
            for (const PairResult& pair : assess(scene.study(), Depth::Full, {{}, {}, threads}).pairs)
                for (const Finding& finding : pair.findings)
                    values.insert(values.end(), {*finding.value, *finding.atHighResistivity});
            return values;
        };
        QVERIFY(valuesWith(1).size() > 100);
        QCOMPARE(valuesWith(4), valuesWith(1));
    }
};

QTEST_GUILESS_MAIN(PropertyTest)
#include "property_test.moc"
