#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const Fields source{{"height_m", "15"}, {"fault_a", "1000"}};

// A branch leaves the trunk's end, loops back to 4 m from the trunk, and runs on from that corner.
const std::array<Polyline, 3> loop{
    {{{-4000, 0}, {3000, 0}}, {{2500, 0}, {2500, 3000}, {0, 3000}, {0, 4}}, {{0, 4}, {300, 60}, {2000, 60}}}};
const Polyline wayRound{{-4000, 0}, {2500, 0}, {2500, 3000}, {0, 3000}, {0, 4}, {300, 60}, {2000, 60}};
const Polyline beside = alongX(-9000, 9000, -100);

} // namespace

/// Each value is held against that of the path drawn as one line.
class DoubtfulJointsTest : public QObject {
    Q_OBJECT
private slots:
    void aGapThatClosesARingKeepsTheWayAsDrawn() {
        Scene onPower = Scene().addTelecom(beside);
        Scene onTelecom = Scene().addPower(beside, source);
        for (const Polyline& part : loop) {
            onPower.addPower(part, source);
            onTelecom.addTelecom(part);
        }
        QVERIFY(onPower.study().powerNetwork.groups().front().hasDoubtfulJoint);
        COMPARE_WITHIN(onPower.highest(Effect::FaultEmf),
                       Scene().addPower(wayRound, source).addTelecom(beside).value(Effect::FaultEmf), 5e-3);
        COMPARE_WITHIN(onTelecom.highest(Effect::FaultEmf),
                       Scene().addPower(beside, source).addTelecom(wayRound).value(Effect::FaultEmf), 5e-3);
    }

    void aSpurDoesNotHoldDownAnInsulatedPair() {
        const Fields insulated{{"ends", "insulated"}};
        Scene scene = Scene().addPower(beside, source).addTelecom({{0, 0}, {3000, 0}, {3000, 5000}}, insulated);
        const double alone = scene.value(Effect::FaultVoltage);
        scene.addTelecom({{200, 0}, {200, 6000}}, insulated);
        QVERIFY(scene.highest(Effect::FaultVoltage, 0) > 0.995 * alone);
    }
};

QTEST_GUILESS_MAIN(DoubtfulJointsTest)
#include "doubtful_joints_test.moc"
