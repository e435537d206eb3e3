#include "core/sources/fault_site.h"
#include "tests/support/scene.h"

#include <Eigen/LU>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

const Fields withEarthWire{{"kv", "220"},     {"fault_a", "10000"}, {"tower", "220kV"}, {"earthwire", "LGJ-95/55"},
                           {"footing", "10"}, {"span_m", "300"},    {"name", "L"}};
const Fields bare{{"kv", "110"}, {"fault_a", "1000"}, {"height_m", "15"}};
const Fields buried{{"kind", "buried_cable"}};

/// The 51 towers as a nodal network, with Carson's first terms for the two earth wires. A fault at the 26th puts the
/// share 0.469 of its current into them. In V, 20 m from the middle of the next span.
double besideMidSpan() {
    const Complex span = 0.3 * Complex(0.299 / 2 + 0.04935, 0.06283 * std::log(931.8 / std::sqrt(0.00623 * 10)));
    Eigen::MatrixXcd admittance = 0.1 * Eigen::MatrixXcd::Identity(51, 51);
    for (int k = 0; k < 50; ++k)
        admittance.block(k, k, 2, 2) += (Eigen::Matrix2cd() << 1, -1, -1, 1).finished() / span;
    const Eigen::VectorXcd currents = 0.1 * 4690 * admittance.inverse().col(25);
    Complex potential = 0;
    for (int k = 0; k < 51; ++k)
        potential += 100 / (2 * pi * std::hypot(300 * k - 7650, 20)) * currents[k];
    return std::abs(potential);
}

/// Only from the start, so that the other end is a mere tower.
Scene fedFromStart(Scene scene) {
    scene.extras.faultCurves =
        readRecords(parseCsv("name,km,start_a,end_a\nL,0,10000,0\nL,15,10000,0", "curves"), {"name"});
    return scene;
}

} // namespace

class EarthPotentialTest : public QObject {
    Q_OBJECT
private slots:
    /// 531 V is from a separate program's chain of footings.
    void anEndTowerHasItsEarthWireOnOneSide() {
        Scene scene = fedFromStart(Scene().addPower(alongX(0, 15000), withEarthWire));
        COMPARE_WITHIN(Scene(scene).addTelecom({{15000, 20}, {15000, 2000}}, buried).value(Effect::EarthPotential), 531,
                       0.03);
        for (int k = 0; k <= 50; ++k)
            scene.extras.towers.push_back({300.0 * k, 0});
        COMPARE_WITHIN(scene.addTelecom({{7650, 20}, {7650, 2000}}, buried).value(Effect::EarthPotential),
                       besideMidSpan(), 0.03);
    }

    void aFaultFedThroughABareLengthPutsAllItsCurrentIntoTheSoil() {
        Fields without = withEarthWire;
        without.erase("earthwire");
        const Scene scene = Scene().addPower(alongX(0, 1500), withEarthWire).addPower(alongX(1500, 60000), without);
        const Study study = scene.study();
        const Layout layout(study);
        COMPARE_WITHIN(FaultSite(layout, {0, 900}).clearanceFor(Effect::EarthPotential, 10000 * 100 / (2 * pi * 30000)),
                       30000, 4e-3);
    }

    void noTowerStandsBeyondATee() {
        const Scene scene = Scene()
                                .addPower(alongX(-9000, 9000), withEarthWire)
                                .addPower({{0, -6000}, {0, 0}}, withEarthWire)
                                .addTelecom({{0, 900}, {0, 3000}}, buried);
        QVERIFY(scene.highest(Effect::EarthPotential) <
                0.47 * 10000 * 100 / (2 * pi * 900)); // all that enters the soil, at the nearest place
    }

    void aStripOfGoodSoilMeetsItsImages() {
        Scene scene{.soil = {{Earth::uniform(2000), Earth::uniform(50)}, [](Point point) {
                                 return std::abs(point.y) < 100 ? std::optional<std::size_t>(1) : std::nullopt;
                             }}};
        const double potential = scene.addPower(alongX(-30000, 30000), bare)
                                     .addTelecom({{0, 300}, {0, 900}}, buried)
                                     .value(Effect::EarthPotential);
        constexpr double reflection = 1950.0 / 2050;
        double images = 0;
        for (int k = 0; k < 1000; ++k)
            images += (1 + reflection) * std::pow(reflection, k) / (300 + 200 * k);
        const double expected = 1000 * 50 / (2 * pi) * images;
        qInfo("%.0f V, by images %.0f V", potential, expected);
        QVERIFY(potential > expected && potential < 1.5 * expected); // on the safe side
    }

    /// The grid could take ten times the current that the tower can, and would then hide a seventh of the tower's
    /// potential.
    void aSourcesGridTakesOnlyTheCurrentOfTheFault() {
        Scene scene{.soil = {{Earth::uniform(3000)}}};
        scene.addPower(alongX(0, 14000), {{"kv", "110"}}).addTelecom({{7000, 100}, {7000, 500}}, buried);
        const double current = 1.1 * 110e3 / std::sqrt(3.0) / (3000.0 / 12);
        COMPARE_WITHIN(scene.value(Effect::EarthPotential), current * 3000 / (2 * pi) * (1 / 100.0 - 1 / 7000.0), 1e-3);
    }

    void noElectrodeRisesAboveItsSource() {
        const Scene scene =
            Scene().addPower(alongX(0, 15000), {{"kv", "110"}}).addTelecom({{7000, -500}, {7000, 500}}, buried);
        // The footing has ρ/12 m, and the same current returns into a grid 8 km away.
        COMPARE_WITHIN(scene.value(Effect::EarthPotential), 1.1 * 110e3 / std::sqrt(3.0) * (1 - 12 / (2 * pi * 8000)),
                       1e-6);
        QVERIFY(scene.value(Effect::TotalVoltage) <= 1.1 * 110e3 / std::sqrt(3.0) + 1e-6);
    }

    void unknownTowersGiveTheDistanceToKeep() {
        const Finding potential = Scene()
                                      .addPower(alongX(0, 15000), bare)
                                      .addTelecom({{7000, 10}, {7000, 500}}, buried)
                                      .finding(Effect::EarthPotential);
        COMPARE_WITHIN(*potential.clearance, 100 * 1000 / (2 * pi * 430), 5e-3);
        VERIFY_CONTAINS(potential.notes.at(0).c_str(), "places are not given");
    }

    void anEarthedEndCarriesThePotentialAlongTheWires() {
        // At right angles nothing is induced. The second circuit lies far from the tower, and the first has the earth.
        const Scene scene = Scene()
                                .addPower(alongX(-30000, 30000), bare)
                                .addTelecom({{0, 50}, {0, 6000}}, {{"kind", "aerial_cable"}})
                                .addTelecom({{0, 4000}, {1, 4000}, {1500, 4000}}, {{"screen", "0.001"}});
        const auto potentialAt = [](double distance) { return 100 * 1000 / (2 * pi * distance); };
        COMPARE_WITHIN(scene.highest(Effect::TotalVoltage, 1), potentialAt(50) - potentialAt(30000), 5e-3);
    }

    void theLadderAndTheIdealWireAgree() {
        const auto totalWith = [](const Fields& fields) {
            return Scene()
                .addPower(alongX(0, 15000), bare)
                .addTelecom({{3000, 400}, {6000, 60}, {6500, 900}}, fields)
                .value(Effect::TotalVoltage);
        };
        COMPARE_WITHIN(totalWith({{"kind", "buried_cable"}, {"conductor", "plastic-0.5"}}), totalWith(buried), 2e-3);
    }
};

QTEST_GUILESS_MAIN(EarthPotentialTest)
#include "earth_potential_test.moc"
