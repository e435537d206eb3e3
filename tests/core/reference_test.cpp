#include "core/assessment/judgement.h"
#include "core/earth/kernels.h"
#include "core/ladder/wires.h"
#include "core/sources/balanced_field.h"
#include "tests/support/first_pair.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

void addRows(const std::string& file, const std::string& column) {
    QTest::addColumn<Record>("row");
    for (const Record& row : readCases(file, column))
        QTest::newRow(row.place().c_str()) << row;
}

double number(const Record& row, const char* key) {
    return row.requiredNumber(key, {});
}

Polyline fromWkt(const std::string& text) {
    Polyline points;
    for (const QString& vertex : QString::fromStdString(text).section('(', 1).chopped(1).split(','))
        points.push_back({vertex.section(' ', 0, 0).toDouble(), vertex.section(' ', 1).toDouble()});
    return points;
}

std::vector<Wire> wiresOf(const std::string& name) {
    std::vector<Wire> wires;
    for (const Record& row : readCases("published_wires.csv", "case")) {
        const auto metres = [&](const char* key) { return number(row, key) * number(row, "length_unit"); };
        if (row.text("case") == name)
            wires.push_back({metres("x"),
                             metres("height"),
                             {"", metres("radius"), number(row, "resistance") / number(row, "per"), 1, metres("gmr")}});
    }
    return wires;
}

} // namespace

/// The tables in tests/cases, whose origins its README gives.
class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void parallelWires_data() { addRows("mutual_impedance.csv", "a_m"); }
    void parallelWires() {
        QFETCH(Record, row);
        const WirePair wires{Earth::parse(row.text("earth"), ""), number(row, "freq_hz"), number(row, "h1_m"),
                             number(row, "h2_m")};
        const Complex expected(number(row, "r_ohm_km"), number(row, "x_ohm_km"));
        COMPARE_WITHIN(1e3 * mutualImpedance(wires, number(row, "a_m")), expected, 5e-4);
        const KernelCache cache({wires.earth});
        const KernelTable& table = cache.parallel({0, 1, wires.frequency}, wires.firstHeight, wires.secondHeight);
        COMPARE_WITHIN(1e3 * table.at(number(row, "a_m")), expected, 5e-4);
    }

    void finiteRoutes_data() { addRows("finite_routes.csv", "case"); }
    void finiteRoutes() {
        QFETCH(Record, row);
        Scene scene{.soil = {{Earth::parse(row.text("earth"), "")}}};
        scene.settings.sections.maxSeparation = 20000;
        scene.addPower(fromWkt(row.text("power_wkt")),
                       {{"freq_hz", row.text("freq_hz")}, {"height_m", row.text("h1_m")}, {"fault_a", "1000"}});
        scene.addTelecom(fromWkt(row.text("telecom_wkt")), {{"height_m", row.text("h2_m")}});
        const FirstPair first(scene);
        const Complex expected(number(row, "r_ohm"), number(row, "x_ohm"));
        const Complex impedance = first.impedance(number(row, "freq_hz"));
        const std::vector<Finding> findings = scene.assessed(Depth::Verdicts).pairs.at(0).findings;
        if (std::abs(expected) < 1e-9) {
            QVERIFY(std::abs(impedance) < 1e-6 && *findings[0].value < 1e-3);
            return;
        }
        COMPARE_WITHIN(impedance, expected, 3e-3);
        COMPARE_WITHIN(*findEffect(findings, Effect::FaultEmf)->value, number(row, "fault_emf_v"), 3e-3);
        COMPARE_WITHIN(*findEffect(findings, Effect::FaultVoltage)->value, number(row, "fault_voltage_v"), 3e-3);
    }

    void publishedMatrices_data() { addRows("published_values.csv", "case"); }
    void publishedMatrices() {
        QFETCH(Record, row);
        const std::vector<Wire> wires = wiresOf(row.text("case"));
        const ComplexMatrix z =
            seriesImpedance({{wires[0]}, {wires[1]}, {wires[2]}, {wires[3]}}, KernelCache({Earth{}}), {0, 1, 60});
        const auto i = static_cast<Index>(number(row, "row")) - 1;
        const auto j = static_cast<Index>(number(row, "column")) - 1;
        const std::map<std::string, Complex> quantities{
            {"ohm_km", 1e3 * z(i, j)},
            {"nf_km", 1e12 * maxwellCapacitance(wires)(i, j)},
            {"reduced_ohm_mile", 1609.344 * (z(i, j) - z(i, 3) * z(3, j) / z(3, 3))}};
        const Complex expected(number(row, "real"), number(row, "imaginary"));
        COMPARE_WITHIN(quantities.at(row.text("quantity")), expected, number(row, "within") / std::abs(expected));
    }

    /// Case A, through the whole chain from attributes to finding.
    void fenceBesideThreePhaseLine() {
        Scene scene{
            .catalogue = {parseCsv("name,diameter_mm,ohm_km\nphase,12.7,0.348\nfence,4.064,1.802", "wires"),
                          parseCsv("name,role,x_m,height_m,conductor\nA,a,0,12.192,phase\nA,b,-3.048,12.192,phase\n"
                                   "A,c,3.048,12.192,phase",
                                   "towers")}};
        scene.addPower(alongX(-5000, 5000), {{"tower", "A"}, {"kv", "345"}, {"freq_hz", "60"}});
        scene.addTelecom(alongX(0, 1000, -9.144), {{"height_m", "3.048"}, {"conductor", "fence"}, {"touched", "1"}});
        const Finding body = scene.finding(Effect::BodyCurrent);
        COMPARE_WITHIN(*body.inducedVoltage, 3966, 1e-3);
        COMPARE_WITHIN(*body.value, 10.43, 1e-3);
    }

    void directInduction_data() { addRows("published_loops.csv", "case"); }
    void directInduction() {
        QFETCH(Record, row);
        Scene scene;
        scene.addPower(alongX(-5000, 5000));
        scene.addTelecom(alongX(0, 1000),
                         {{"height_m", "8"}, {"spacing_m", row.text("pair_spacing_m")}, {"untrans_m", "1000"}});
        const double height = 8 + number(row, "below_m");
        const double half = number(row, "wires_apart_m") / 2;
        const FirstPair first(scene);
        const WireField field(first.pair, 50, [&](std::size_t) {
            return std::vector<CarryingWire>{{half, height, 1}, {-half, height, -1}};
        });
        const double perAmpere = loopEmf(first.pair, field, [](double) { return true; });
        COMPARE_WITHIN(number(row, "current_a") * perAmpere, number(row, "v_km"), 5e-3); // printed to three digits
    }

    void skinEffect() {
        const std::array<std::array<double, 3>, 7> printed{{{1, 1.005, 0.997},
                                                            {2, 1.078, 0.961},
                                                            {3, 1.318, 0.845},
                                                            {5, 2.043, 0.556},
                                                            {10, 3.799, 0.282},
                                                            {20, 7.328, 0.141},
                                                            {100, 35.607, 0.028}}};
        for (const auto& [x, resistance, inductance] : printed) {
            QVERIFY(std::abs(skinFactor(x).real() - resistance) < 1e-3);
            QVERIFY(std::abs(skinFactor(x).imag() * 8 / (x * x) - inductance) < 1e-3);
        }
    }
};

QTEST_GUILESS_MAIN(ReferenceTest)
#include "reference_test.moc"
