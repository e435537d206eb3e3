// What stands across transformers and ducts, against closed forms.
#include "core/protection/measure.h"
#include "tests/support/long_line.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

Finding withstandOf(const Scene& scene, const Measure& measure, Depth depth) {
    return *findEffect(assess(withMeasures(scene.study(), {measure}), depth, {}).pairs.at(0).findings,
                       Effect::Withstand);
}

} // namespace

class WithstandTest : public QObject {
    Q_OBJECT

private slots:
    /// With both far ends earthed, the whole EMF of the line stands across it.
    void aTransformerHoldsTheEmfOfBothItsSides() {
        Scene scene;
        scene.addPower(alongX(-60000, 160000),
                       with({{"kv", "400"}, {"fault_a", "23000"}, {"footing", "0.01"}, {"screen", "1"}}));
        scene.addTelecom(alongX(0, 10000, 100));
        Measure transformer{MeasureKind::IsolatingTransformer, 0, 4000, 4000};
        for (const Depth depth : {Depth::Verdicts, Depth::Full}) {
            const Finding finding = withstandOf(scene, transformer, depth);
            QVERIFY(finding.value >= 0.999 * 23 * overKilometres(10) && finding.value < 1.15 * 23 * overKilometres(10));
            QCOMPARE(finding.allowed, 20000.0);
            QCOMPARE(finding.verdict, Verdict::Fail);
        }
        transformer.value = 50000;
        QCOMPARE(withstandOf(scene, transformer, Depth::Full).verdict, Verdict::Pass);
    }

    /// The cable crosses at right angles, 20 m from a tower, so that only the soil's potential ρI/2πx counts.
    /// The case insulating-joint holds the first drawing, of one pipe, against a nodal solution.
    void aJointHoldsBothPipesHoweverTheyAreKeptApart() {
        const auto voltsWith = [](double gap, const char* secondId) {
            const Fields pipe{
                {"kind", "pipeline"}, {"coating", "polyethylene"}, {"ends", "insulated"}, {"height_m", "-1"}};
            Scene scene;
            scene.addPower(alongX(-100000, 100000), {{"height_m", "15"}, {"fault_a", "20000"}, {"footing", "0.01"}});
            scene.addTelecom(alongX(-2000, -gap / 2.0, 1000), with({{"line_id", "A"}}, pipe));
            scene.addTelecom(alongX(gap / 2.0, 2000, 1000), with({{"line_id", secondId}}, pipe));
            scene.addFitting({0, 1000}, {{"kind", "insulating_joint"}});
            return scene.highest(Effect::JointVoltage);
        };
        COMPARE_WITHIN(voltsWith(0, "B"), voltsWith(0, "A"), 0.01);
        COMPARE_WITHIN(voltsWith(8, "A"), voltsWith(0, "A"), 0.01);
    }

    void aDuctHoldsTheSoilsPotential() {
        Scene scene;
        scene.addPower(alongX(-15000, 15000), with({{"kv", "400"}, {"fault_a", "10000"}}));
        for (int x = -15000; x <= 15000; x += 300)
            scene.extras.towers.push_back({static_cast<double>(x), 0});
        scene.addTelecom({{20, -20000}, {20, 20000}}, {{"kind", "buried_cable"}});
        const Finding finding = withstandOf(scene, {MeasureKind::InsulatingDuct, 0, 19000, 21000, 5000}, Depth::Full);
        COMPARE_WITHIN(*finding.value, 100 * 10000 / (2 * pi * 20), 0.02);
        QCOMPARE(finding.verdict, Verdict::Fail);
    }
};

QTEST_GUILESS_MAIN(WithstandTest)
#include "withstand_test.moc"
