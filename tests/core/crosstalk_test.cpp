#include "core/transmission/transposition.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const KernelCache& kernels() {
    static const KernelCache cache({Earth{}});
    return cache;
}

PoleLine lineOf(std::size_t circuits, unsigned elements, unsigned sections = 1) {
    PoleLine line{std::vector(circuits, WirePairKind::named(Catalogue::builtIn(), "Cu-3.0", 0.2, "")),
                  {},
                  elements,
                  sections,
                  100};
    line.arrange(PoleHead::FourPin, 6);
    return line;
}

/// Near-end attenuation and far-end protection from circuit `from` into `to`, by a ladder of the single wires that
/// swaps their places element by element. `fault` is a circuit and the pole from which it lies the wrong way round.
std::array<double, 2> byLadder(const PoleLine& line, const Scheme& scheme, double frequency, Index from, Index to,
                               std::pair<std::size_t, unsigned> fault = {0, 1 << 30}) {
    const Index wires = std::ssize(line.wires);
    const unsigned count = line.elements * line.sections;
    std::vector<LadderSection> sections;
    for (unsigned element = 0; element < count; ++element) {
        std::vector<Wire> places = line.wires;
        for (std::size_t pair = 0; pair < scheme.size(); ++pair) {
            unsigned crossings = pair == fault.first && element >= fault.second ? 1 : 0;
            for (unsigned simple = 1; simple < line.elements; simple *= 2)
                crossings += (scheme[pair] & simple) != 0 ? element / simple : 0;
            if (crossings % 2 == 1)
                std::swap(places[2 * pair], places[2 * pair + 1]);
        }
        std::vector<Bundle> bundles(places.size());
        std::transform(places.begin(), places.end(), bundles.begin(), [](const Wire& wire) { return Bundle{wire}; });
        const ComplexMatrix shunt = jOmega(frequency) * 1.05 * maxwellCapacitance(places).cast<Complex>() +
                                    2 * (0.5e-9 + 0.25e-12 * frequency) * ComplexMatrix::Identity(wires, wires);
        sections.push_back(
            {line.element * seriesImpedance(bundles, kernels(), {0, 1, frequency}), line.element * shunt});
    }
    std::vector<ComplexMatrix> shunts(count + 1, ComplexMatrix::Zero(wires, wires));
    for (ComplexMatrix* end : {&shunts.front(), &shunts.back()})
        for (Index wire = 0; wire < wires; ++wire)
            for (const Index other : {wire, wire ^ 1})
                (*end)(wire, other) = (wire == other ? 1.0 : -1.0) / line.pairs[0].at(frequency, {}).impedance();
    const Ladder ladder(sections, shunts);
    const auto across = [&](Index driven, Index pair, Index node) {
        const PerConductor in = ladder.voltagesForInjections(2 * driven, {0});
        const PerConductor out = ladder.voltagesForInjections(2 * driven + 1, {0});
        return std::abs(in[2 * pair](node, 0) - in[2 * pair + 1](node, 0) - out[2 * pair](node, 0) +
                        out[2 * pair + 1](node, 0));
    };
    return {std::log(across(from, from, 0) / across(from, to, 0)),
            std::log(across(to, to, count) / across(to, to, 0) * across(from, from, 0) / across(from, to, count))};
}

} // namespace

class CrosstalkTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithALadderOfSingleWires() {
        const PoleLine line = lineOf(3, 16, 3);
        const Scheme scheme{1 + 4, 2, 8};
        for (const double frequency : {800, 30000, 150000}) {
            const Crosstalk own = CrosstalkSolver(line, frequency, {}, kernels()).exact(scheme);
            for (const auto& [from, to] : {std::pair{0, 1}, {0, 2}, {2, 1}}) {
                const auto [atNearEnd, atFarEnd] = byLadder(line, scheme, frequency, from, to);
                qInfo("%.0f Hz: near %.3f against %.3f, far %.3f against %.3f Np", frequency, own.nearEnd(from, to),
                      atNearEnd, own.protection(from, to), atFarEnd);
                // Ours is the worse of the two directions.
                QVERIFY(own.nearEnd(from, to) < atNearEnd + 0.01 && own.nearEnd(from, to) > atNearEnd - 0.1);
                const double worse = std::min(atFarEnd, byLadder(line, scheme, frequency, to, from)[1]);
                QVERIFY(std::abs(own.protection(from, to) - worse) < 0.01 ||
                        std::min(own.protection(from, to), worse) > 25); // beyond, both are rounding noise
            }
        }
    }

    void identicalIndicesGiveNoProtection() {
        const PoleLine line = lineOf(2, 16);
        const CrosstalkSolver solver(line, 10000, {}, kernels());
        const double bare = solver.exact({0, 0}).nearEnd(0, 1);
        // Only the paths through the earth change, so the two circuits gain next to nothing.
        qInfo("Bare %.3f Np, identical indices %.3f Np", bare, solver.exact({6, 6}).nearEnd(0, 1));
        QVERIFY(std::abs(solver.exact({6, 6}).nearEnd(0, 1) - byLadder(line, {6, 6}, 10000, 0, 1)[0]) < 0.01);
        QVERIFY(solver.exact({6, 6}).nearEnd(0, 1) < bare + 0.1);
        QVERIFY(solver.exact({6, 7}).nearEnd(0, 1) > bare + 3);
        // Electric and magnetic parts add: 2·ωM·l / 2Z, with M from ln(d14·d23/(d13·d24)).
        const double mutual = 2e-7 * std::abs(std::log(0.9 * 0.5 / (0.7 * 0.7)));
        QVERIFY(std::abs(bare + std::log(2 * pi * 1e4 * mutual * 1600 / 584)) < 0.1);
    }

    void misplacedPolesAndRepeatersCostProtection() {
        const PoleLine line = lineOf(3, 64);
        const CrosstalkSolver solver(line, 10000, {}, kernels());
        const Scheme scheme{1, 2, 4};
        const double mutual = 2e-7 * std::abs(std::log(0.9 * 0.5 / (0.7 * 0.7)));
        const double expected =
            -std::log(2 * 20 * 2 * pi * 1e4 * mutual / 584 * std::sqrt(32)); // 32 crossings, each 20 m out
        QVERIFY(std::abs(solver.practical(scheme, 20, false).nearEnd(0, 1) - expected) < 0.15);
        const Crosstalk alone = solver.practical({0, 0, 0}, 0, false);
        const double third = alone.nearEnd(0, 2) + alone.nearEnd(2, 1) - alone.ownLoss[1];
        COMPARE_WITHIN(std::exp(-2 * solver.practical({0, 0, 0}, 0, true).protection(0, 1)),
                       std::exp(-2 * alone.protection(0, 1)) + std::exp(-2 * third), 1e-6);
    }

    void limitsMeetTheWorkedFigures() {
        QVERIFY(std::abs(*protectionLimit(50e3, {}, {}, {20}) - 7.3) < 0.005);
        QVERIFY(std::abs(*protectionLimit(50e3, {}, {}, {20, FrequencyPlan::Staggered}) - 6.6) < 0.005);
        QVERIFY(std::abs(*protectionLimit(20e3, {true}, {true}, {1, FrequencyPlan::Inverted}) - 4.4) < 1e-9);
        QVERIFY(std::abs(nearEndLimit(800, {}, {}, {4}) - 8.193) < 0.001);
        QVERIFY(std::abs(nearEndLimit(20e3, {}, {}, {}) - 4.937) < 0.001);
        QVERIFY(std::abs(nearEndLimit(50e3, {}, {}, {}) - 4.244) < 0.001);
        QVERIFY(std::abs(nearEndLimit(20e3, {false, 0.5}, {true, 3}, {.copperLevel = 1}) - 7.691) < 0.001);
    }

    void headsAndIndices() {
        QCOMPARE(recommendHead(2, 4, true), PoleHead::Brackets);
        QCOMPARE(recommendHead(2, 4, false), PoleHead::FourPin);
        QCOMPARE(recommendHead(7, 0, true), PoleHead::EightPin);
        QCOMPARE(parseIndex("16-1-4", 32, "cell"), 21U);
        QVERIFY(crossesAt(3, 1) && !crossesAt(3, 2)); // two crossings at one pole cancel
        QCOMPARE(lineOf(2, 16).untransposed({1, 4}), 400.0);
        VERIFY_CONTAINS(refusalOf([] { std::ignore = parseIndex("64", 32, "cell"); }), "at most 16");
    }

    void theSearchMeetsTheLimitsWithFewChanges() {
        const PoleLine line = lineOf(4, 128, 4);
        const SchemeSearch search(line, {800, 8000, 15000, 22000, 30000}, {}, {4}, 2, kernels(), {});
        const auto passes = [&](const Scheme& scheme) {
            const std::vector<CrosstalkFinding> findings = search.judge(scheme);
            return std::all_of(findings.begin(), findings.end(),
                               [](const CrosstalkFinding& own) { return own.margin() >= 0; });
        };
        Scheme scheme = search.design();
        QVERIFY(passes(scheme));
        scheme[2] = scheme[0];
        QVERIFY(!passes(scheme));
        const Scheme mended = search.improve(scheme);
        QVERIFY(passes(mended));
        QCOMPARE(
            std::inner_product(scheme.begin(), scheme.end(), mended.begin(), 0, std::plus<>(), std::not_equal_to<>()),
            1);
    }

    void aPlantedWrongCrossingIsFound() {
        const PoleLine line = lineOf(3, 64);
        const Scheme scheme{2, 4, 1 + 8};
        for (const unsigned pole : {12U, 37U}) {
            std::vector<Record> rows;
            for (int kilohertz = 10; kilohertz <= 150; kilohertz += 20)
                for (const int other : {0, 2})
                    rows.push_back(recordOf(
                        {{"disturbing", std::to_string(other + 1)},
                         {"disturbed", "2"},
                         {"freq_hz", std::to_string(1000 * kilohertz)},
                         {"near_np",
                          QString::number(byLadder(line, scheme, 1e3 * kilohertz, other, 1, {1, pole})[0], 'f', 1)
                              .toStdString()}}));
            double sound = 0;
            const Suspect found = findSuspects(line, scheme, rows, {}, kernels(), sound).front();
            QCOMPARE(found.pole, pole);
            QCOMPARE(found.circuit, 1U);
            QCOMPARE(found.missed, pole == 12);
            QVERIFY(found.misfit < sound / 2);
        }
    }
};

QTEST_GUILESS_MAIN(CrosstalkTest)
#include "crosstalk_test.moc"
