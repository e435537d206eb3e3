#include "core/topology/reach.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

QStringList kindsOf(const Network& network) {
    QStringList kinds;
    for (const Joint& joint : network.joints())
        kinds << nameOf(jointKindNames, joint.kind);
    kinds.sort();
    return kinds;
}

/// Of a 2 km line, and a second line.
QStringList jointsWith(const Polyline& second, const Fields& fields = {},
                       const Fields& first = {{"kv", "110"}, {"freq_hz", "50"}, {"line_id", "A"}}) {
    return kindsOf(Scene().addPower(alongX(0, 2000), first).addPower(second, fields).study().powerNetwork);
}

Polyline spurFrom(double gap) {
    return {{1000, gap}, {1000, 900}};
}

} // namespace

class TopologyTest : public QObject {
    Q_OBJECT

private slots:
    void endsJoinByTheirDistance() {
        QCOMPARE(jointsWith(spurFrom(0.5)), QStringList{"touching"});
        QCOMPARE(jointsWith(spurFrom(4.9)), QStringList{"gap"});
        QCOMPARE(jointsWith(spurFrom(-3)), QStringList{"gap"});
        QCOMPARE(jointsWith(spurFrom(5.1)), QStringList{"too_far"});
        QCOMPARE(jointsWith(spurFrom(51)), QStringList());
        QCOMPARE(jointsWith(spurFrom(-900)), QStringList());
        QCOMPARE(jointsWith(alongX(2003, 3000)), QStringList{"gap"});
        QCOMPARE(jointsWith(alongX(2030, 3000)), QStringList{"too_far"});
    }

    void whatKeepsLinesApartIsNamed() {
        QCOMPARE(jointsWith(spurFrom(0), {{"voltage", "220000;110000"}}), QStringList{"shared_towers"});
        QCOMPARE(jointsWith(spurFrom(0), {{"kv", "220"}}), QStringList{"other_voltage"});
        QCOMPARE(jointsWith(spurFrom(0), {{"freq_hz", "16.7"}}), QStringList{"other_frequency"});
        QCOMPARE(jointsWith(spurFrom(0), {{"system", "railway"}}), QStringList{"other_system"});
        QCOMPARE(jointsWith(spurFrom(3), {{"line_id", "B"}}), QStringList{"line_id"});
        QCOMPARE(jointsWith(spurFrom(0), {{"system", "dc"}}), QStringList());
    }

    void linesThatCrossJoinOnlyWhereAFeatureEndsOnASharedVertex() {
        const auto jointsOf = [](const Polyline& through) {
            return kindsOf(Scene()
                               .addTelecom(through)
                               .addTelecom(spurFrom(0))
                               .addTelecom({{1000, 0}, {1000, -900}})
                               .study()
                               .telecomNetwork);
        };
        QCOMPARE(jointsOf({{0, 0}, {1000, 0}, {2000, 0}}), QStringList{"touching"});
        QCOMPARE(jointsOf(alongX(0, 2000)), QStringList());
    }

    void whatCannotBeDecidedIsListed() {
        Scene fork;
        fork.addTelecom(alongX(0, 2000)).addTelecom(alongX(-500, 2500, -2.5)).addTelecom(spurFrom(2));
        QCOMPARE(kindsOf(fork.study().telecomNetwork), QStringList({"fork", "fork", "gap", "gap"}));
        QCOMPARE(jointsWith({{0, 0}, {3000, 150}}), QStringList{"side_by_side"});
        const Study ring = Scene().addPower({{0, 0}, {900, 0}, {900, 900}, {0, 900}, {0, 0}}).study();
        QCOMPARE(kindsOf(ring.powerNetwork),
                 QStringList({"open_ring", "open_ring", "open_ring", "open_ring", "touching"}));
    }

    void linesOfOneVoltageMeetInASubstation() {
        Scene scene;
        scene.addPower(alongX(-2000, -30), {{"kv", "110"}, {"line_id", "A"}})
            .addPower(alongX(30, 2000), {{"kv", "110"}, {"line_id", "B"}});
        scene.addPower({{0, 60}, {0, 2000}}, {{"kv", "220"}}).addPower(alongX(-3000, 3000, -150), {{"kv", "110"}});
        for (const Polyline& place :
             {Polyline{{0, 0}}, Polyline{{-70, -70}, {70, -70}, {70, 70}, {-70, 70}, {-70, -70}}}) {
            const Study study = Scene(scene).addSubstation(place).study();
            QCOMPARE(kindsOf(study.powerNetwork).join(' '),
                     place.size() == 1 ? "passes_substation substation" : "substation");
            QCOMPARE(study.power[3].substations.size(), place.size() == 1 ? 1U : 0U);
            COMPARE_WITHIN(study.power[0].substations.at(0).radius, place.size() == 1 ? 30 : 140 / std::sqrt(pi), 1e-6);
        }
    }

    void jointsKeepNamesAndChainages() {
        const Study study =
            Scene().addPower(alongX(2000, 0), {{"name", "Main"}}).addPower(spurFrom(3), {{"name", "Spur"}}).study();
        QCOMPARE(study.power.size(), 2U);
        QCOMPARE(study.power[0].name, "Main");
        QCOMPARE(study.power[0].route.at(0).x, 2000.0);
        QCOMPARE(study.power[1].route.length(), 897.0);
    }

    /// A lattice of 12 by 12 nodes has over 10²⁰ paths from corner to corner.
    void aDenseMeshHasFewWays() {
        Scene scene;
        for (int row = 0; row < 12; ++row) {
            for (int column = 0; column < 11; ++column) {
                scene.addPower(alongX(500 * column, 500 * column + 500, 500 * row));
                scene.addPower({{500.0 * row, 500.0 * column}, {500.0 * row, 500.0 * column + 500}});
            }
        }
        scene.addPower(alongX(-900, 0, 2000)).addTelecom(alongX(0, 5500, 2100));
        const Study study = scene.study();
        const std::size_t nodes = study.powerNetwork.groups().at(0).nodeCount;
        QVERIFY(nodes >= 140);
        QVERIFY(Ways(study.powerNetwork, 0, [](std::size_t) { return true; }).steps.size() < nodes * nodes);
        const Scene alone = Scene().addPower(alongX(-900, 5500, 2000)).addTelecom(alongX(0, 5500, 2100));
        QVERIFY(scene.highest(Effect::FaultEmf) >= 0.995 * alone.value(Effect::FaultEmf));
    }

    /// Each side's two features are chained to each other, so that no end is loose.
    void twoCornersAcrossAGapAreJoined() {
        const auto jointsAcross = [](double gap) {
            Scene scene;
            scene.addTelecom(alongX(-2000, 0)).addTelecom({{0, 0}, {0, 900}});
            scene.addTelecom(alongX(gap, 2000)).addTelecom({{gap, 0}, {gap, -900}});
            return kindsOf(scene.study().telecomNetwork);
        };
        QCOMPARE(jointsAcross(3), QStringList{"gap"});
        QCOMPARE(jointsAcross(20), QStringList{"too_far"});
        Scene spurs; // they leave side by side
        spurs.addTelecom(alongX(-2000, 0)).addTelecom({{0, 0}, {-50, 900}});
        spurs.addTelecom(alongX(3, 2000)).addTelecom({{3, 0}, {50, 900}});
        QCOMPARE(kindsOf(spurs.study().telecomNetwork), QStringList{"gap"});
        Scene street; // two cables round one corner
        street.addTelecom(alongX(-2000, 0)).addTelecom({{0, 0}, {0, 900}});
        street.addTelecom(alongX(-2200, 3, -3)).addTelecom({{3, -3}, {3, 1100}});
        QCOMPARE(kindsOf(street.study().telecomNetwork),
                 QStringList({"gap", "gap"})); // at the shorter one's ends alone
    }

    void aSharedVertexWithoutAnEndIsANearMiss() {
        Scene scene;
        scene.addTelecom({{-2000, 0}, {0, 0}, {0, 900}}).addTelecom({{2000, 0}, {0, 0}, {0, -900}});
        QCOMPARE(kindsOf(scene.study().telecomNetwork), QStringList{"shared_vertex"});
    }

    void aLineThatEndsOutsideASubstationIsANearMiss() {
        Scene scene;
        scene.addPower(alongX(-2000, -30)).addPower(alongX(250, 2000));
        const Polyline fence{{-70, -70}, {70, -70}, {70, 70}, {-70, 70}, {-70, -70}};
        QCOMPARE(kindsOf(Scene(scene).addSubstation(fence).study().powerNetwork), QStringList{"outside_substation"});
        QCOMPARE(kindsOf(scene.addSubstation({{0, 0}}, {{"radius_m", "260"}}).study().powerNetwork),
                 QStringList{"substation"});
    }

    void a25kVRailwayTakesNoLowFrequencyFromAnother() {
        Scene scene;
        scene.addPower(alongX(0, 2000), {{"system", "railway"}, {"kv", "25"}});
        scene.addPower(alongX(0, 2000, 40000), {{"system", "railway"}, {"kv", "15"}, {"freq_hz", "16.7"}});
        QCOMPARE(scene.study().power[0].frequency, 50.0);
    }
};

QTEST_GUILESS_MAIN(TopologyTest)
#include "topology_test.moc"
