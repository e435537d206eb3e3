// Each bonding and a transposed double circuit, against ngspice with every conductor of its own.
#include "tests/support/long_line.h"
#include "tests/support/spice.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr double lineLength = 6000;   // m
constexpr double sectionLength = 250; // m
constexpr int sections = 24;
constexpr double gridResistance = 100 / 120.; // Ω, of a disc of 30 m
constexpr double separation = 40; // m to the telecom line, which is 6 m high and runs on far beyond both ends

/// The phases come first among the wires, and the earthed conductors after them.
struct Model {
    Bundle wires;
    int phases = 3;
    /// The conductor on a wire's place in a section.
    std::function<int(int, int)> conductorOn = [](int wire, int) { return wire; };
    std::vector<int> atGrids{};      ///< The conductors that are connected to both grids.
    std::optional<double> footing{}; ///< Ω, of a tower at each border between sections.
};

QString node(int conductor, int border) {
    return QString("c%1_%2").arg(conductor).arg(border);
}

/// In V, for these currents in the phases. They enter at the first grid, and leave at the last.
double emfOf(const Model& model, const std::vector<Complex>& currents) {
    const int count = static_cast<int>(model.wires.size());
    ComplexMatrix z(count, count);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
            const Wire& a = model.wires[i];
            const Wire& b = model.wires[j];
            z(i, j) =
                carson(std::max({std::abs(a.x - b.x), a.conductor.radius, b.conductor.radius}), a.height, b.height);
        }
        z(i, i) += model.wires[i].conductor.internalImpedance(50);
    }
    Spice spice(50);
    QStringList probes;
    for (int k = 0; k < sections; ++k) {
        QStringList from;
        QStringList to;
        for (int wire = 0; wire < count; ++wire) {
            from << node(model.conductorOn(wire, k), k);
            to << node(model.conductorOn(wire, k), k + 1);
        }
        for (const QString& ammeter : spice.addSeries(from, to, sectionLength * z, 0))
            probes << "i(" + ammeter + ")";
        for (int wire = model.phases; wire < count; ++wire)
            spice.add('R', node(wire, k), "0", model.footing && k > 0 ? *model.footing : 1e9);
    }
    for (const auto& [grid, border] : {std::pair{"first", 0}, {"last", sections}}) {
        spice.add('R', grid, "0", gridResistance);
        for (const int conductor : model.atGrids)
            spice.add('R', node(conductor, border), grid, 1e-5);
    }
    for (int phase = 0; phase < model.phases; ++phase) {
        spice.addLine(QString("%1 first %2 dc 0 ac %3 %4")
                          .arg(spice.fresh("i"), node(phase, 0))
                          .arg(std::abs(currents[phase]))
                          .arg(std::arg(currents[phase]) * 180 / pi));
        spice.add('R', node(phase, sections), "last", 1e-5);
    }
    const std::vector<Complex> solved = spice.solve(probes);
    Complex emf = 0;
    for (std::size_t k = 0; k < solved.size(); ++k)
        emf += solved[k] * sectionLength * carson(separation - model.wires[k % count].x, model.wires[k % count].height);
    return std::abs(emf);
}

double worstFaultOf(const Model& model) {
    double worst = 0;
    for (int phase = 0; phase < model.phases; ++phase) {
        std::vector<Complex> currents(model.phases);
        currents[phase] = 1000;
        worst = std::max(worst, emfOf(model, currents));
    }
    return worst;
}

/// Of 500 A in both sequences, with each circuit out too.
double worstLoadOf(const Model& model) {
    double worst = 0;
    for (int out = -1; out < (model.phases > 3 ? 2 : 0); ++out) {
        for (const double sequence : {1, -1}) {
            std::vector<Complex> currents(model.phases);
            for (int phase = 0; phase < model.phases; ++phase)
                currents[phase] = std::polar(phase / 3 == out ? 0.0 : 500, sequence * 2 * pi / 3 * phase);
            worst = std::max(worst, emfOf(model, currents));
        }
    }
    return worst;
}

const Fields usual{{"name", "P"}, {"kv", "110"}, {"load_a", "500"}, {"residual", "0"}};

/// Only a fault in the last substation counts.
Scene completed(Scene scene) {
    scene.extras.faultCurves =
        readRecords(parseCsv("name,km,start_a,end_a\nP,0,1,0\nP,5.99,1,0\nP,6,1000,0", "curves"), {"name"});
    for (const double x : {0.0, lineLength})
        scene.addSubstation({{x, 0}}, {{"radius_m", "30"}});
    return scene.addTelecom(alongX(-60000, 66000, separation));
}

Scene withTowers(Scene scene) {
    for (int k = 1; k < sections; ++k)
        scene.extras.towers.push_back({k * sectionLength, 0});
    return scene;
}

Model overhead(const char* towerName, double footing) {
    const Tower& tower = Catalogue::builtIn().towers.at(towerName, "");
    Model model{.wires = tower.live(), .phases = 3 * tower.circuitCount(), .footing = footing};
    model.wires.emplace_back(tower.withRole(WireRole::Earth).front()).conductor =
        Catalogue::builtIn().conductors.at("LGJ-95/55", "");
    model.atGrids = {model.phases};
    return model;
}

} // namespace

class BondingTest : public QObject {
    Q_OBJECT

private slots:
    void cablesMeetNgspice_data() {
        QTest::addColumn<QString>("bonding");
        QTest::addColumn<bool>("hasContinuityConductor");
        for (const char* bonding : {"solid", "cross", "single_point"})
            for (const bool hasOne : {false, true})
                QTest::addRow("%s%s", bonding, hasOne ? " with a continuity conductor" : "") << bonding << hasOne;
    }

    void cablesMeetNgspice() {
        SKIP_WITHOUT_SPICE();
        QFETCH(QString, bonding);
        QFETCH(bool, hasContinuityConductor);
        const Catalogue& catalogue = Catalogue::builtIn();
        Model model{catalogue.towers.at("cable-flat", "").live()};
        for (int core = 0; core < 3 && bonding != "single_point"; ++core)
            model.wires.emplace_back(Wire(model.wires[core])).conductor =
                *catalogue.cables.at("power-aluminium", "").sheath;
        if (hasContinuityConductor)
            model.wires.push_back({0.5, -1, catalogue.conductors.at("LGJ-240/30", "")});
        for (int conductor = 3; conductor < std::ssize(model.wires); ++conductor)
            model.atGrids.push_back(conductor);
        if (bonding == "cross")
            model.conductorOn = [](int wire, int section) {
                return wire / 3 == 1 ? 3 + (wire + section / 2) % 3 : wire;
            };

        const Scene scene = completed(Scene().addPower(
            alongX(0, lineLength), with({{"tower", "cable-flat"},
                                         {"cable_type", "power-aluminium"},
                                         {"wire_side", "left"},
                                         {"bonding", bonding.toStdString()},
                                         {"earthwire", hasContinuityConductor ? "LGJ-240/30" : "none"}},
                                        usual)));
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), worstFaultOf(model), 0.03);
        COMPARE_WITHIN(scene.value(Effect::LoadEmf), worstLoadOf(model), 0.03);
    }

    void earthWiresMeetNgspice_data() {
        QTest::addColumn<QString>("bonding");
        for (const char* bonding : {"solid", "open_ends"})
            QTest::newRow(bonding) << bonding;
    }

    void earthWiresMeetNgspice() {
        SKIP_WITHOUT_SPICE();
        QFETCH(QString, bonding);
        Model model = overhead("110kV", 10);
        if (bonding == "open_ends")
            model.atGrids.clear();
        const Scene scene = withTowers(completed(Scene().addPower(
            alongX(0, lineLength),
            with(
                {{"tower", "110kV"}, {"earthwire", "LGJ-95/55"}, {"footing", "10"}, {"bonding", bonding.toStdString()}},
                usual))));
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), worstFaultOf(model), 0.03);
        COMPARE_WITHIN(scene.value(Effect::LoadEmf), worstLoadOf(model), 0.03);
    }

    /// The middle feature is drawn against the others, and so has its circuits the other way round.
    void aTransposedDoubleCircuitMeetsNgspice() {
        SKIP_WITHOUT_SPICE();
        Model model = overhead("110kV-double", 10);
        model.conductorOn = [](int wire, int section) {
            const std::string phases = section < 14 ? "abccba" : section < 20 ? "bcaacb" : "cabbac";
            return wire < 6 ? wire / 3 * 3 + phases[wire] - 'a' : wire;
        };
        const Fields line = with({{"tower", "110kV-double"}, {"earthwire", "LGJ-95/55"}, {"footing", "10"}}, usual);
        const Scene scene =
            withTowers(completed(Scene()
                                     .addPower(alongX(0, 3500), with({{"phases", "abc/cba"}}, line))
                                     .addPower(alongX(5000, 3500), with({{"phases", "acb/bca"}}, line))
                                     .addPower(alongX(5000, lineLength), with({{"phases", "cab/bac"}}, line))));
        COMPARE_WITHIN(scene.value(Effect::FaultEmf), worstFaultOf(model), 0.03);
        COMPARE_WITHIN(scene.value(Effect::LoadEmf), worstLoadOf(model), 0.03);
    }

    void theSameLettersAreNoTranspositionInEitherDirection() {
        const Fields line = with({{"tower", "110kV"}, {"phases", "abc"}}, usual);
        const Scene headToHead =
            completed(Scene().addPower(alongX(0, 4000), line).addPower(alongX(lineLength, 4000), line));
        COMPARE_WITHIN(headToHead.value(Effect::LoadEmf),
                       completed(Scene().addPower(alongX(0, lineLength), line)).value(Effect::LoadEmf), 1e-3);
    }

    void aWiresSideFollowsItsOwnFeatureAmongEqualPhases() {
        const auto emfWith = [](const Polyline& second, const char* side) {
            const Fields cable = with(
                {{"tower", "cable-flat"}, {"phases", "abc"}, {"bonding", "single_point"}, {"earthwire", "LGJ-240/30"}},
                usual);
            return completed(Scene()
                                 .addPower(alongX(0, 4000), with({{"wire_side", "left"}}, cable))
                                 .addPower(second, with({{"wire_side", side}}, cable)))
                .value(Effect::LoadEmf);
        };
        COMPARE_WITHIN(emfWith(alongX(lineLength, 4000), "right"), emfWith(alongX(4000, lineLength), "left"), 1e-3);
    }

    void fourCircuitsCarryTwiceTheLoadOfTwo() {
        const auto emfOf = [](const char* circuits) {
            return completed(Scene().addPower(alongX(0, lineLength),
                                              with({{"tower", "110kV"}, {"circuits", circuits}}, usual)))
                .value(Effect::LoadEmf);
        };
        COMPARE_WITHIN(emfOf("4"), 2 * emfOf("2"), 1e-3);
    }

    void whatDoesNotFitIsRefusedWithItsCure_data() {
        QTest::addColumn<Fields>("fields");
        QTest::addColumn<QString>("cure");
        QTest::newRow("one circuit's phases on two")
            << Fields{{"tower", "110kV-double"}, {"phases", "bca"}} << "in the form abc/abc";
        QTest::newRow("two on one") << Fields{{"tower", "110kV"}, {"phases", "abc/cba"}} << "in the form abc,";
        QTest::newRow("a phase twice") << Fields{{"phases", "aab"}} << "as in bca or abc/cba";
        QTest::newRow("phases of a railway")
            << Fields{{"system", "railway"}, {"phases", "abc"}} << "Leave the field empty";
        QTest::newRow("crossed earth wires") << Fields{{"bonding", "cross"}} << "solid, open_ends";
        QTest::newRow("a cable with open ends")
            << Fields{{"height_m", "-1"}, {"bonding", "open_ends"}} << "solid, cross, single_point";
        QTest::newRow("wires on the ground") << Fields{{"tower", "110kV"}, {"sag_m", "40"}} << "mean height";
    }

    void whatDoesNotFitIsRefusedWithItsCure() {
        QFETCH(Fields, fields);
        QFETCH(QString, cure);
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(Scene().addPower(alongX(0, 1000), fields).study()); }), cure);
    }
};

QTEST_GUILESS_MAIN(BondingTest)
#include "bonding_test.moc"
