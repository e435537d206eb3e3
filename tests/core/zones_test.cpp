#include "core/earth/kernels.h"
#include "core/zones/zones.h"
#include "tests/support/random_routes.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

constexpr double lineLength = 14000; // m

/// The first seeds take each kind of system and return path in turn. Some lines have curves, levels or other soil.
Scene randomLine(unsigned seed, std::mt19937& random) {
    const std::vector<Fields> kinds{
        {{"kv", "220"}},
        {{"kv", "110"}, {"tower", "110kV-double"}, {"earthwire", "LGJ-95/55"}},
        {{"system", "isolated"}},
        {{"system", "two_wire_earth"}},
        {{"system", "swer"}},
        {{"system", "railway"}},
        {{"system", "railway"}, {"return_by", "return_conductor"}, {"feeding", "two_sided"}},
        {{"system", "railway"}, {"return_by", "booster"}},
        {{"system", "railway"}, {"return_by", "autotransformer"}, {"every_km", "7"}},
        {{"kv", "110"}, {"height_m", "-1"}, {"cable_type", "power-lead"}},
        {{"kv", "220"}, {"name", "Curve"}},
        {{"kv", "110"}, {"name", "Levels"}, {"earthwire", "GJ-50"}},
        {{"kv", "110"}, {"name", "Soil"}}};
    Fields fields = kinds[seed % kinds.size()];
    fields["psopho_a"] = formatNumber(uniform(random, 0.5, 3));
    if (fields["name"] != "Levels")
        fields["fault_a"] = formatNumber(uniform(random, 2500, 8000));
    Scene scene{.soil = {{Earth::uniform(uniform(random, 30, 500)), Earth::uniform(2000)}}};
    scene.addPower(alongX(0, lineLength), fields);
    if (fields["name"] == "Curve")
        scene.extras.faultCurves =
            readRecords(parseCsv("name,km,start_a,end_a\nCurve,0,20000,1000\nCurve,14,3000,2500", "curves"), {"name"});
    if (fields["name"] == "Levels")
        scene.addSubstation({{0, 0}}, {{"ik3_a", "20000"}, {"ik1_a", "18000"}});
    if (fields["name"] == "Soil")
        scene.soil.lookUp = [](Point point) { return point.x > 15000 ? std::optional<std::size_t>(1) : std::nullopt; };
    if (fields["system"] == "railway" && random() % 2 == 0)
        scene.addSubstation({{0, 0}}).addSubstation({{lineLength, 0}});
    return scene;
}

/// The highest ratio of one kind of zone's effects, on the worse side.
double ratioAt(const Scene& scene, double start, double length, double separation, ZoneKind kind) {
    double ratio = 0;
    for (const double side : {1, -1})
        for (const PairResult& pair :
             Scene(scene).addTelecom(alongX(start, start + length, side * separation)).assessed(Depth::Verdicts).pairs)
            for (const Finding& finding : pair.findings)
                ratio = std::max(
                    ratio, isInterference(finding.effect) == (kind == ZoneKind::Noise) ? finding.ratio.value_or(0) : 0);
    return ratio;
}

} // namespace

class ZonesTest : public QObject {
    Q_OBJECT
private slots:
    void outsidePassesAndInsideFails_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < 26; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    void outsidePassesAndInsideFails() {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        const Scene scene = randomLine(seed, random);
        const double length = std::round(uniform(random, 2000, 6000));
        const std::vector<Zone> zones = findZones(scene.study(), Record(), length, {});
        for (const ZoneKind kind : {ZoneKind::Hazard, ZoneKind::Noise}) {
            const auto widthOver = [&](double from, double to) {
                double width = 0;
                for (const Zone& zone : zones)
                    width = std::max(
                        width, zone.kind == kind && zone.part->to > from && zone.part->from < to ? *zone.distance : 0);
                return width;
            };
            std::vector<double> starts{0, lineLength - length};
            for (int k = 0; k < 24; ++k)
                starts.push_back((k + uniform(random, 0, 1)) / 24 * (lineLength - length));
            for (const double start : starts) {
                const double ratio = ratioAt(scene, start, length, 1.03 * widthOver(start, start + length), kind);
                QVERIFY2(ratio <= 1, qPrintable(QString("%1 at %2 m").arg(ratio).arg(start)));
            }
            for (const Zone& zone : zones) {
                if (zone.kind != kind)
                    continue;
                QVERIFY(zone.distance > 0.0);
                starts.insert(starts.begin(), {std::max(0.0, zone.part->from - length + 1),
                                               std::min(lineLength - length, zone.part->to - 1)});
                const auto failsFrom = [&](double start) {
                    return start < zone.part->to && start + length > zone.part->from &&
                           ratioAt(scene, start, length, 0.9 * *zone.distance, kind) > 1;
                };
                QVERIFY2(std::any_of(starts.begin(), starts.end(), failsFrom),
                         qPrintable(QString("%1 m from %2 m").arg(*zone.distance).arg(zone.part->from)));
            }
        }
    }

    void widthsMeetTheirClosedForms() {
        Study study = Scene().addPower(alongX(0, 105000), {{"height_m", "15"}, {"fault_a", "1000"}}).study();
        study.limits = Limits::read(parseCsv("effect,allowed\nfault,430\ntotal_voltage,1e6", "limits"), "");
        const std::vector<Zone> zones = findZones(study, Record(), 5000, {});
        const auto midwayOf = [&](ZoneKind kind) {
            return *std::find_if(zones.begin(), zones.end(), [&](const Zone& own) {
                        return own.kind == kind && own.part->to > 50000;
                    })->distance;
        };
        COMPARE_WITHIN(1000 * 5000 * std::abs(mutualImpedance({Earth{}, 50, 15, 6}, midwayOf(ZoneKind::Hazard))), 430,
                       2e-3);
        COMPARE_WITHIN(midwayOf(ZoneKind::EarthPotential), 100 * 1000 / (2 * pi * 430), 3e-3);
    }

    void aZoneNarrowsAwayFromAStrongSource() {
        std::mt19937 random(1);
        std::vector<Zone> zones = findZones(randomLine(11, random).study(), Record(), 2000, {});
        std::erase_if(zones, [](const Zone& own) { return own.kind != ZoneKind::Hazard; });
        QVERIFY(zones.size() > 3 && *zones.front().distance > 1.3 * *zones.back().distance);
    }

    /// One end feeds mostly the positive sequence and the other the zero sequence, so the healthy phases carry much.
    void aZoneHoldsTheHealthyPhasesCurrents_data() {
        QTest::addColumn<double>("length");
        QTest::addColumn<QString>("earthWire");
        for (const double length : {300, 2000})
            for (const char* earthWire : {"none", "LGJ-95/55"})
                QTest::addRow("%g m, %s", length, earthWire) << length << earthWire;
    }

    void aZoneHoldsTheHealthyPhasesCurrents() {
        QFETCH(double, length);
        QFETCH(QString, earthWire);
        Scene scene;
        scene
            .addPower(alongX(0, lineLength),
                      {{"kv", "220"}, {"tower", "220kV"}, {"earthwire", earthWire.toStdString()}})
            .addSubstation({{0, 0}}, {{"x1_ohm", "4"}, {"x0_ohm", "25"}})
            .addSubstation({{lineLength, 0}}, {{"x1_ohm", "80"}, {"x0_ohm", "15"}});
        const std::vector<Zone> zones = findZones(scene.study(), Record(), length, {});
        for (double start = 0; start + length <= lineLength; start += 1500) {
            double width = 0;
            for (const Zone& zone : zones)
                if (zone.kind == ZoneKind::Hazard && zone.part->to > start && zone.part->from < start + length)
                    width = std::max(width, *zone.distance);
            QVERIFY(ratioAt(scene, start, length, width, ZoneKind::Hazard) <= 1);
        }
    }

    /// The pipe lies outside the zone of either line alone. A nodal solution gives it 19.4 V from both, against 15 V.
    void theZonesOfTwoLinesAdd() {
        const Fields line{{"kv", "400"},     {"tower", "400kV-double"}, {"earthwire", "OPGW-150"}, {"load_a", "1500"},
                          {"residual", "0"}, {"fault_a", "200"},        {"verified", "yes"}};
        const Fields pipe{{"kind", "pipeline"},  {"diam_mm", "400"},          {"wall_mm", "6"},
                          {"ends", "insulated"}, {"coating", "polyethylene"}, {"rho_local", "100"}};
        const Scene scene = Scene().addPower(alongX(0, 15000), line).addPower(alongX(0, 15000, -60), line);
        const auto beside = [&](double separation) {
            return Scene(scene).addTelecom(alongX(5000, 10000, separation), pipe);
        };
        COMPARE_WITHIN(beside(950).highest(Effect::LoadVoltage), 19.4, 0.05);

        double width = 0;
        for (const Zone& zone : findZones(scene.study(), recordOf(pipe), 5000, {}))
            if (zone.kind == ZoneKind::Pipeline && zone.power == 0 && zone.part->from <= 7500 && zone.part->to > 7500)
                width = *zone.distance;
        QVERIFY(width > 950);
        QVERIFY(beside(width).highest(Effect::CurrentDensity) <= 30);
        QVERIFY(beside(0.8 * width).highest(Effect::CurrentDensity) >
                30); // zones give no credit for the other earth wire
    }

    void aZoneHoldsAcrossTheJointsOfANetwork() {
        const Fields fields{{"kv", "110"}, {"fault_a", "5000"}, {"earthwire", "LGJ-95/55"}};
        const Scene scene = Scene()
                                .addPower(alongX(0, 6000), fields)
                                .addPower(alongX(6003, 7000), fields)
                                .addPower(alongX(7003, lineLength), fields);
        double narrowest = infinity;
        for (const Zone& zone : findZones(scene.study(), Record(), 4000, {}))
            narrowest = std::min(narrowest, zone.kind == ZoneKind::Hazard ? *zone.distance : infinity);
        for (int km = 0; km <= 10; ++km)
            QVERIFY(ratioAt(scene, 1e3 * km, 4000, 1.03 * narrowest, ZoneKind::Hazard) <= 1);
    }
};

QTEST_GUILESS_MAIN(ZonesTest)
#include "zones_test.moc"
