#include "core/transmission/balancing.h"
#include "core/transmission/loading.h"
#include "core/transmission/transmission.h"
#include "tests/support/scene.h"
#include "tests/support/spice.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

WirePairKind pairOf(const std::string& name, double spacing = 0.2) {
    return WirePairKind::named(Catalogue::builtIn(), name, spacing, "test");
}
double milliNepersPerKm(const WirePairKind& pair, double frequency, const Climate& climate = {}) {
    return 1e6 * pair.at(frequency, climate).propagation().real();
}
Equipment networkOf(const Fields& fields) {
    return designNetwork(recordOf(fields), Catalogue::builtIn(), {});
}
double decibels(const Equipment& network, double frequency) {
    return decibelsPerNeper * network.at(frequency).operatingLoss(network.inputImpedance, network.outputImpedance);
}

TelecomCircuit circuitOf(const Scene& scene) {
    Study study = scene.study();
    return readCircuits(scene.telecom, {}, study).at(0);
}
TelecomCircuit circuitOf(double length, const Fields& fields) {
    return circuitOf(Scene().addTelecom(alongX(0, length), fields));
}

/// Operating attenuation in dB between "in" and `out`, with a source of 1 V.
double spiceLoss(Spice& spice, double source, double load, const QString& out = "out", const QString& inReturn = "0",
                 const QString& outReturn = "0") {
    spice.addLine("v_source emf " + inReturn + " dc 0 ac 1");
    spice.add('R', "emf", "in", source);
    spice.add('R', out, outReturn, load);
    spice.addLine(".options rshunt=1e12");
    const Complex voltage =
        spice.solve({outReturn == "0" ? "v(" + out + ")" : "v(" + out + "," + outReturn + ")"}).front();
    return 20 * std::log10(std::sqrt(load / source) / 2 / std::abs(voltage));
}

} // namespace

class LinesTest : public QObject {
    Q_OBJECT

private slots:
    void theStrictestBudgetOfACircuitHolds() {
        const Scene halfSilent = Scene().addTelecom(alongX(0, 100), {{"budget_np", "2"}}).addTelecom(alongX(100, 9000));
        Study study = halfSilent.study();
        QCOMPARE(readCircuits(halfSilent.telecom, {.budget = 1}, study).at(0).budget, 1);
        for (const Fields& other : {Fields{}, Fields{{"budget_for", "city"}}, Fields{{"budget_np", "2"}}})
            QCOMPARE(circuitOf(Scene()
                                   .addTelecom(alongX(0, 100), other)
                                   .addTelecom(alongX(100, 9000), {{"budget_for", "subscriber"}}))
                         .budget,
                     0.5);
    }

    void aSilentFeatureKeepsTheDefaultLoopLimit() {
        const Scene scene = Scene().addTelecom(alongX(0, 100), {{"max_loop", "2000"}}).addTelecom(alongX(100, 9000));
        Study study = scene.study();
        QCOMPARE(readCircuits(scene.telecom, {.loopLimit = 500}, study).at(0).loopLimit.value(), 500);
    }

    void aBudgetThatWidensThatOfItsServiceIsNamed() {
        VERIFY_CONTAINS(joined(circuitOf(900, {{"budget_np", "3"}, {"budget_for", "subscriber"}}).notes, " ").c_str(),
                        "is wider than");
    }

    void theWorstTerminationGivesTheAttenuation() {
        const auto between = [](const char* ohms) { return Fields{{"conductor", "plastic-0.5"}, {"term_ohm", ohms}}; };
        const TelecomCircuit mixed =
            circuitOf(Scene().addTelecom(alongX(0, 100), between("600")).addTelecom(alongX(100, 1000), between("150")));
        // So short a cable is nearly a series resistance.
        COMPARE_WITHIN(transmit(mixed, 800, {}).loss, std::log(1 + loopResistance(mixed, {}).value() / 300), 0.01);
    }

    void anyFeatureMayGiveWhatHoldsForItsCircuit() {
        const TelecomCircuit circuit =
            circuitOf(Scene()
                          .addTelecom(alongX(0, 100), {{"top_hz", "3400"}})
                          .addTelecom(alongX(100, 9000), {{"top_hz", "150000"}, {"loading", "H88"}}));
        QCOMPARE(circuit.largest("top_hz", {"Hz", 800, 1e6}).value(), 150e3);
        QCOMPARE(circuit.loading(), "H88");
        VERIFY_CONTAINS(joined(circuit.notes, " ").c_str(), "differ in loading; H88 is used");
    }

    void openWireMeetsThePrintedTable() {
        std::map<std::string, double> worst;
        for (const Record& row : readCases("open_wire.csv", "material")) {
            const std::string material = row.text("material");
            const std::string prefix = material == "copper" ? "Cu-" : material == "steel" ? "Fe-" : "CuFe-";
            const WirePairKind pair =
                pairOf(prefix + row.text("diameter") + ".0", row.requiredNumber("spacing_m", {"m"}));
            const double frequency = row.requiredNumber("freq_hz", {});
            const LineConstants damp = pair.at(frequency, {});
            const auto note = [&](const std::string& group, const char* column, double value) {
                if (const std::optional<double> printed = row.number(column, {}))
                    worst[group] = std::max(worst[group], std::abs(value / *printed - 1));
            };
            if (!row.text("remark").starts_with("damp attenuation looks"))
                note(material, "damp_mnp_km", milliNepersPerKm(pair, frequency));
            if (!row.text("remark").starts_with("impedance looks"))
                note(material, "z_ohm", std::abs(damp.impedance()));
            note(material, "phase_mrad_km", 1e6 * damp.propagation().imag());
            note(material + " angle", "z_deg", std::arg(damp.impedance()) * 180 / pi);
            const std::string use =
                row.text("diameter") == "3" && row.text("spacing_m") == "20" ? ", fitted" : ", left out";
            note("rime" + use, "rime_5mm_mnp_km", milliNepersPerKm(pair, frequency, {Weather::Rime, -10}));
            note("ice" + use, "ice_5mm_mnp_km", milliNepersPerKm(pair, frequency, {Weather::Ice, -2}));
        }
        for (const auto& [group, share] : worst)
            qInfo("%s: %.2f%%", group.c_str(), 100 * share);
        for (const char* group : {"copper", "steel", "copper angle", "steel angle"})
            QVERIFY2(worst.at(group) <= 0.03, group);
        // The measured tolerances that docs/validation.md states.
        QVERIFY(worst.at("copper-clad") <= 0.042 && worst.at("copper-clad angle") <= 0.042);
        QVERIFY(worst.at("rime, left out") <= 0.081 && worst.at("ice, left out") <= 0.108);
    }

    void secondaryConstantsMeetCaseD() {
        const LineConstants perKm{8.0 + jOmega(1000) * 3e-3, 0.25e-6 + jOmega(1000) * 7.5e-9};
        COMPARE_WITHIN(perKm.impedance(), Complex(646.304, -129.690), 1e-5);
        COMPARE_WITHIN(perKm.propagation(), Complex(0.0062731, 0.0304239), 1e-5);
        COMPARE_WITHIN(perKm.over(2e5).inputImpedance(600), Complex(646.304, -129.690),
                       1e-5); // 1,250 Np, without overflow
        COMPARE_WITHIN(perKm.over(50).chainLoss(), 50 * 0.0062731, 1e-5);
    }

    void cablesMeetCaseE() {
        for (const Record& row : readCases("cable_attenuation.csv", "system")) {
            for (const char* cable : {"AWG-19", "AWG-22", "AWG-24", "AWG-26"}) {
                const double frequency = row.requiredNumber("freq_hz", {});
                const LoadingSystem* system = Catalogue::builtIn().loadingSystems.find(row.text("system"));
                const double perMetre =
                    system ? loadingSection(*system, pairOf(cable), frequency, {}).chainLoss() / system->spacing
                           : milliNepersPerKm(pairOf(cable), frequency) / 1e6;
                COMPARE_WITHIN(perMetre * 1609.344 * decibelsPerNeper, row.requiredNumber(keyword(cable), {}),
                               row.requiredNumber("within", {}));
            }
        }
    }

    /// The capacitances are fitted to the impedances, so the attenuation is the check.
    void paperCablesMeetCaseF() {
        for (const Record& row : readCases("paper_cable.csv", "cable")) {
            const WirePairKind pair = pairOf(row.text("cable"));
            qInfo("%s: %+.1f%%", pair.name().c_str(),
                  100 * (milliNepersPerKm(pair, 800) / row.requiredNumber("mnp_km", {}) - 1));
            COMPARE_WITHIN(std::abs(pair.at(800, {}).impedance()), row.requiredNumber("z_ohm", {}), 0.005);
            COMPARE_WITHIN(milliNepersPerKm(pair, 800), row.requiredNumber("mnp_km", {}), 0.07);
        }
    }

    void resistanceMeetsCaseG() {
        const std::map<std::string, std::array<double, 3>> printed{
            {"Cu-3.0", {2.03, 2.32, 2.52}}, {"Fe-4.0", {8.50, 10.00, 11.00}}, {"CuFe-4.0", {2.56, 2.96, 3.22}}};
        for (const auto& [name, values] : printed)
            for (const int k : {0, 1, 2})
                COMPARE_WITHIN(500 * pairOf(name).at(0, {Weather::Damp, std::array{-30.0, 0.0, 20.0}[k]}).series.real(),
                               values[k], 0.01);
    }

    void networksAgreeWithNgspice_data() {
        QTest::addColumn<Record>("request");
        const Fields line{{"conductor", "paper-0.9"}, {"length_km", "12"}, {"loss_db", "10"}};
        for (const char* kind : networkKindNames) {
            for (const char* m : {"1", "0.6"}) {
                Fields fields{{"kind", kind}, {"freq1_hz", "600"}, {"freq2_hz", "3000"}, {"m", m}};
                if (QString(kind).endsWith("pad") || QString(kind).startsWith("matching"))
                    fields["impedance2"] = *m == '1' ? "600" : "300";
                if (!QString(kind).endsWith("transformer"))
                    fields.insert(line.begin(), line.end());
                QTest::addRow("%s %s", kind, m) << recordOf(fields);
            }
        }
    }
    void networksAgreeWithNgspice() {
        SKIP_WITHOUT_SPICE();
        QFETCH(Record, request);
        const Equipment network = designNetwork(request, Catalogue::builtIn(), {});
        for (const double frequency : {200, 1000, 2500, 5000}) {
            Spice spice(frequency);
            for (const Component& part : network.components)
                spice.addLine(QString::fromStdString(joined({part.name, part.from, part.to}, " ")) + " " +
                              QString::number(part.value, 'e', 12));
            const bool balanced = request.text("kind") == "h_pad";
            if (balanced)
                spice.add('R', "in2", "0", 1);
            const double expected = spiceLoss(spice, network.inputImpedance, network.outputImpedance, "out",
                                              balanced ? "in2" : "0", balanced ? "out2" : "0");
            QVERIFY2(std::abs(decibels(network, frequency) - expected) < 0.001,
                     qPrintable(QString("%1 against %2").arg(decibels(network, frequency)).arg(expected)));
        }
    }

    void networksDoWhatWasAsked() {
        for (const char* kind : {"t_pad", "pi_pad", "h_pad"}) {
            const Equipment pad = networkOf({{"kind", kind}, {"impedance2", "150"}, {"loss_db", "2 Np"}});
            COMPARE_WITHIN(decibels(pad, 800), 17.3718, 1e-5);
            COMPARE_WITHIN(pad.at(800).inputImpedance(150), 600, 1e-9);
        }
        VERIFY_CONTAINS(refusalOf([] {
                            networkOf({{"kind", "t_pad"}, {"impedance2", "150"}, {"loss_db", "6"}});
                        }),
                        "at least 11.44 dB");
        // A constant-k section between its nominal resistances is a Butterworth filter of the third order.
        const std::map<std::string, double> normalised{
            {"low_pass", 5}, {"high_pass", 0.2}, {"band_pass", 7.0 / 5}, {"band_stop", 5.0 / 7}};
        for (const auto& [kind, x] : normalised)
            COMPARE_WITHIN(decibels(networkOf({{"kind", kind}, {"freq1_hz", "1000"}, {"freq2_hz", "4000"}}), 5000),
                           10 * std::log10(1 + std::pow(x, 6)), 1e-4);
        QVERIFY(decibels(networkOf({{"kind", "low_pass"}, {"freq1_hz", "1000"}, {"m", "0.6"}}), 1250) > 100);
        const Equipment transformer = networkOf({{"kind", "matching_transformer"},
                                                 {"impedance2", "150"},
                                                 {"freq1_hz", "300"},
                                                 {"freq2_hz", "30000"},
                                                 {"loss_db", "0.5"}});
        COMPARE_WITHIN(decibels(transformer, 300) - decibels(transformer, 3000), 0.5, 0.1);
        COMPARE_WITHIN(transformer.at(3000).inputImpedance(150).real(), 600 * 1.03, 0.02); // with both windings
    }

    void equaliserAndArtificialLineFollowTheLine() {
        Fields fields{{"kind", "equaliser"},
                      {"conductor", "paper-0.9"},
                      {"length_km", "20"},
                      {"freq1_hz", "300"},
                      {"freq2_hz", "3400"}};
        const Equipment equaliser = networkOf(fields);
        fields["kind"] = "artificial_line";
        const Equipment imitation = networkOf(fields);
        const auto total = [&](double frequency) {
            return decibels(equaliser, frequency) +
                   decibelsPerNeper * 0.02 * milliNepersPerKm(pairOf("paper-0.9"), frequency);
        };
        for (const double frequency : {300, 600, 1200, 2400, 3400}) {
            QVERIFY2(std::abs(total(frequency) - total(800)) < 1,
                     qPrintable(QString::number(total(frequency) - total(800)))); // the line alone slopes by 13 dB
            COMPARE_WITHIN(equaliser.at(frequency).inputImpedance(600), 600, 1e-6);
            COMPARE_WITHIN(decibels(imitation, frequency),
                           decibelsPerNeper * pairOf("paper-0.9").at(frequency, {}).over(20000).operatingLoss(600, 600),
                           0.01);
        }
    }

    void aLoadedLineAgreesWithNgspice() {
        SKIP_WITHOUT_SPICE();
        const LoadingPlan plan =
            planLoading(circuitOf(10000, {{"conductor", "AWG-22"}}), {"D66"}, Catalogue::builtIn(), {});
        QCOMPARE(plan.coils.size(), 9U);
        COMPARE_WITHIN(plan.coils[0].chainage, 625, 1e-9);
        COMPARE_WITHIN(plan.coils[1].buildOut, (1371.6 - 1250) * 51.57e-12, 1e-6);
        COMPARE_WITHIN(plan.cutOff, 4659, 1e-3);
        for (const double frequency : {300, 1000, 3400}) {
            Spice spice(frequency);
            QString node = "in";
            const auto series = [&](char kind, double value) {
                const QString from = std::exchange(node, spice.fresh("n"));
                spice.add(kind, from, node, value);
            };
            const auto shunt = [&](double capacitance) {
                spice.add('C', node, "0", capacitance);
                spice.add('R', node, "0", 1 / (0.002 * spice.omega() * capacitance));
            };
            for (const Coil& coil : plan.coils) {
                const bool last = &coil == &plan.coils.back();
                if (last)
                    spice.add('C', node, "0", coil.buildOut);
                for (int piece = 0; piece < 10; ++piece) {
                    shunt(coil.length / 20 * 51.57e-12);
                    series('R', coil.length / 10 * 0.1063);
                    series('L', coil.length / 10 * 0.6e-6);
                    shunt(coil.length / 20 * 51.57e-12);
                }
                if (last)
                    break;
                spice.add('C', node, "0", coil.buildOut);
                series('R', 6.5);
                series('L', 0.066);
            }
            const double difference =
                decibelsPerNeper * transmit(plan.loaded, frequency, {}).loss - spiceLoss(spice, 600, 600, node);
            qInfo("%.0f Hz: %+.4f dB", frequency, difference);
            QVERIFY(std::abs(difference) < 0.05);
        }
    }

    void coilsSnapToSitesAndKeepBelowCutOff() {
        const TelecomCircuit cable = circuitOf(5400, {{"conductor", "AWG-22"}, {"budget_np", "0.45"}});
        const LoadingPlan plan =
            planLoading(cable, {"H88", 3400, {{880, 5}, {2690, 0}, {4500, -9}, {2700, 400}}}, Catalogue::builtIn(), {});
        QVERIFY(plan.fits());
        QCOMPARE(plan.coils[1].chainage, 2690.0);
        QVERIFY(plan.leastInductance < 0.088 && plan.mostResistance > 8.5);
        QVERIFY(!planLoading(cable, {"H88", 3400, {{100, 0}, {5000, 0}}}, Catalogue::builtIn(), {}).fits());
        VERIFY_CONTAINS(refusalOf([&] {
                            std::ignore = planLoading(cable, {"H88", 4000}, Catalogue::builtIn(), {});
                        }),
                        "carries at most 3494 Hz");
    }

    void aMixedLineReflectsAtItsJunction() {
        const TelecomCircuit circuit = circuitOf(Scene()
                                                     .addTelecom(alongX(0, 2e5), {{"conductor", "Fe-4.0"}})
                                                     .addTelecom(alongX(26e4, 2e5), {{"conductor", "paper-0.9"}}));
        const LineConstants open = pairOf("Fe-4.0").at(5000, {});
        const LineConstants cable = pairOf("paper-0.9").at(5000, {});
        const auto mismatch = [](Complex a, Complex b) {
            return std::log(std::abs((a + b) / (2.0 * std::sqrt(a * b))));
        };
        const Transmission result = transmit(circuit, 5000, {});
        COMPARE_WITHIN(result.loss,
                       2e5 * open.propagation().real() + 6e4 * cable.propagation().real() +
                           mismatch(600, open.impedance()) + mismatch(open.impedance(), cable.impedance()) +
                           mismatch(cable.impedance(), 600),
                       1e-6);
        QCOMPARE(result.junctions[1].chainage, 2e5);
        COMPARE_WITHIN(result.junctions[1].reflection,
                       std::abs((cable.impedance() - open.impedance()) / (cable.impedance() + open.impedance())), 1e-4);
        COMPARE_WITHIN(*loopResistance(circuit, {}), 200 * 2 * 11.06 + 60 * 54.6, 1e-5);
    }

    void lightestConductorAndRepeaters() {
        // At 800 Hz, 4 mm steel loses 16.8 mNp/km and 3 mm steel 19.8; aluminium is lighter than both.
        QCOMPARE(lightestConductor(circuitOf(1e5, {}), {800}, {}, Catalogue::builtIn()), "Al-4.0");
        QCOMPARE(lightestConductor(circuitOf(47e3, {{"conductor", "paper-0.5"}}), {800}, {}, Catalogue::builtIn()),
                 "paper-0.9");
        const std::vector<double> sites = repeaterSites(circuitOf(5e5, {{"conductor", "Fe-4.0"}}), {800}, {}).value();
        QCOMPARE(sites.size(), 2U);
        COMPARE_WITHIN(sites[0], 5e5 / 3, 0.01);
    }

    /// The splices are followed wire by wire, and the unbalances summed from the partial capacitances.
    void splicesAndCapacitorsBalanceAQuad() {
        const std::vector<std::array<double, 4>> partial{
            {500, 440, 470, 490}, {430, 505, 480, 455}, {510, 500, 420, 470}, {445, 460, 515, 450}}; // 13, 14, 23, 24
        const auto unbalanceOf = [](const std::array<double, 4>& c) {
            return Unbalance{c[0] + c[3] - c[1] - c[2], c[0] + c[1] - c[2] - c[3], c[0] + c[2] - c[1] - c[3]};
        };
        QuadSection section;
        std::transform(partial.begin(), partial.end(), std::back_inserter(section.lengths), unbalanceOf);
        const Balancing result = balance(section);
        std::array<double, 4> sums = result.capacitors;
        std::array wires{1, 2, 3, 4};
        for (std::size_t k = 0; k < partial.size(); ++k) {
            for (int entry = 0; entry < 4; ++entry) {
                const auto [low, high] = std::minmax(wires[entry / 2], wires[2 + entry % 2]);
                sums[entry] += partial[k][2 * (low - 1) + high - 3];
            }
            for (int& wire : wires)
                wire = k < result.splices.size() ? result.splices[k][wire - 1] : wire;
        }
        for (const double left : unbalanceOf(sums))
            QVERIFY(std::abs(left) < 1e-9);
        QVERIFY(std::hypot(result.residual[0], result.residual[1], result.residual[2]) <
                0.5 * std::hypot(result.straight[0], result.straight[1], result.straight[2]));
    }
};

QTEST_GUILESS_MAIN(LinesTest)
#include "lines_test.moc"
