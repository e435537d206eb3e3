#include "core/assessment/candidates.h"
#include "core/assessment/judgement.h"
#include "tests/support/oracle.h"
#include "tests/support/random_networks.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr unsigned linearSeeds = 108;
constexpr unsigned armouredSeeds = 12;

Fields victimOf(unsigned seed) {
    if (seed > linearSeeds)
        return {{"kind", seed % 4 < 2 ? "buried_cable" : "aerial_cable"},
                {"conductor", seed % 2 == 0 ? "lead-steel-0.9" : "aluminium-steel-0.9"},
                {"earth_ohm", seed % 4 < 2 ? "3" : "10"}};
    return std::array{Fields{}, Fields{{"kind", "buried_cable"}, {"conductor", "lead-0.9"}, {"earth_ohm", "3"}},
                      Fields{{"kind", "pipeline"}, {"coating", "bitumen"}}}[seed % 3];
}

/// The voltage is so high that no tower's footing cuts the current. Armour meets currents from weak to saturating.
Fields sourceOf(unsigned seed) {
    Fields source = seed % 5 == 0 ? Fields{{"tower", "220kV"}, {"earthwire", "LGJ-95/55"}, {"fault_a", "5000"}}
                                  : Fields{{"height_m", "15"}, {"fault_a", "1000"}};
    source["kv"] = "1000";
    if (seed > linearSeeds)
        source["fault_a"] = std::array{"40000", "10000", "2000"}[seed % 3];
    return source;
}

/// A tree or a ring of power lines over a tree or rings of wires, cables or pipes. The telecom side is drawn small, so
/// that its wires' charging current does not count.
Scene sceneOf(unsigned seed) {
    std::mt19937 random(seed);
    Scene scene;
    scene.settings.joinGap = 0;
    scene.settings.longestPath = 1e6;
    for (const RandomNetwork::Edge& edge : RandomNetwork(random, {0, 0}, 4 + seed % 4, seed % 2).edges)
        scene.addPower(edge.points, sourceOf(seed));
    for (RandomNetwork::Edge& edge : RandomNetwork(random, {600, 800}, 5 + seed % 7, seed / 3 % 3).edges) {
        for (Point& point : edge.points)
            point = (seed > linearSeeds ? 0.3 : 0.4) * point;
        scene.addTelecom(edge.points, victimOf(seed));
    }
    return scene;
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void theSearchMeetsTheOracle_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= linearSeeds + armouredSeeds; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    /// Once for all circuits of the plant together, and once for one alone, which the search bounds in another way.
    void theSearchMeetsTheOracle() {
        constexpr double rounding = 1e-4; // of sums in single precision
        QFETCH(unsigned, seed);
        const Study study = sceneOf(seed).study();
        const Layout layout(study);
        QCOMPARE(study.powerNetwork.groups().size() + study.telecomNetwork.groups().size(), 2U);
        const std::vector<std::size_t>& circuits = study.powerNetwork.groups().front().lines;
        const std::vector<std::size_t>& lines = study.telecomNetwork.groups().front().lines;
        const Candidates candidates(layout, std::vector(circuits.size(), true), std::vector(lines.size(), true), false,
                                    {});
        std::map<std::size_t, Induction> inductions;
        for (const std::size_t line : lines)
            inductions.try_emplace(line, layout, line, candidates.expose(0, line, {}));

        SupplyFinder supplies(layout);
        const ReachMaker maker(layout);
        std::map<std::pair<std::size_t, std::size_t>, PlainValues> expected;
        for (const std::vector<std::size_t>& assessed : {lines, {lines[seed % lines.size()]}}) {
            const Reaches reaches = maker.reachesOf(maker.reachOf(maker.batchesOf(assessed).front()));
            Judge judge(layout, reaches, [&](std::size_t line) -> Induction& { return inductions.at(line); }, supplies,
                        {});
            QVERIFY(!judge.encounter().plant.solvesWires && !reaches.joined.reach.isThinned);
            if (expected.empty())
                expected = solveEveryFault(judge.encounter());

            for (const Calculation& calculation : judge.values(circuits, OnFault, {.detail = Detail::Profiles})) {
                for (std::size_t k = 0; k < assessed.size(); ++k) {
                    const auto [emf, voltage, total, profile] = expected.at({calculation.power, assessed[k]});
                    const Curve& shown = findEffect(calculation.byLine[k].findings, Effect::TotalVoltage)->profile;
                    QCOMPARE(shown.values.size(), profile.size());
                    const double limit =
                        *Pairing(judge.encounter(), calculation.power, k).allowed(Effect::TotalVoltage);
                    for (std::size_t point = 0; point < profile.size(); ++point)
                        QVERIFY(shown.values[point] > limit || profile[point] <= 1.005 * limit);
                    for (const auto& [effect, plain] : {std::pair{Effect::FaultEmf, emf},
                                                        {Effect::FaultVoltage, voltage},
                                                        {Effect::TotalVoltage, total}}) {
                        // The EMF along a pipe only informs, and is not sought round its rings.
                        if (effect == Effect::FaultEmf && study.telecom[0].isMetalwork() &&
                            reaches.joined.reach.ringCount() > 0)
                            continue;
                        const Finding& found = *findEffect(calculation.byLine[k].findings, effect);
                        COMPARE_WITHIN(*found.value, plain, 5e-3);
                        QVERIFY2(*found.bound >= (1 - rounding) * plain,
                                 qPrintable(QString("%1 V under %2 V").arg(*found.bound).arg(plain)));
                        QVERIFY(*found.bound <= 1.005 * *found.value);
                    }
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(SearchTest)
#include "search_test.moc"
