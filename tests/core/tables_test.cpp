#include "core/earth/sounding_table.h"
#include "core/geometry/spline.h"
#include "core/input/power_tags.h"
#include "core/tables/coordinates.h"
#include "core/tables/voltage_text.h"
#include "core/topology/tower_order.h"
#include "tests/support/scene.h"

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

PowerTags tagsOf(const std::vector<std::pair<std::string, std::string>>& cells) {
    Record record;
    for (const auto& [field, text] : cells)
        record.set(field, text);
    return readPowerTags(record);
}

std::array<double, 2> firstPlaceOf(const char* table) {
    const PlaceTable places(parseCsv(table, "list"), false, {});
    return places.placeOf(places.rows().front());
}

/// The numbers of each chain, from towers given as "number x y".
QStringList chainsThrough(const QStringList& towers) {
    const Record row;
    TowerChain rows;
    for (const QString& tower : towers)
        rows.push_back({&row,
                        {tower.section(' ', 1, 1).toDouble(), tower.section(' ', 2).toDouble()},
                        tower.section(' ', 0, 0).toStdString()});
    std::vector<std::string> remarks;
    QStringList chains;
    for (const TowerChain& chain : chainsOf("line", rows, TowerOrder::Auto, remarks)) {
        QStringList numbers;
        for (const ListedTower& tower : chain)
            numbers << QString::fromStdString(tower.number);
        chains << numbers.join(' ');
    }
    return chains;
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void voltagesInNames() {
        const std::vector<std::pair<const char*, double>> names{{"110-kV-Leitung Nord", 110},
                                                                {"ВЛ 220 кВ Южная", 220},
                                                                {"27.5万V 西群馬幹線", 275},
                                                                {"２２０ｋＶ东岭线", 220},
                                                                {"380/220 kV Ring", 380},
                                                                {"LAT 13,2\u00a0kV", 13.2},
                                                                {"Ligne 225 000 volts", 225},
                                                                {"154㎸ 송전선로", 154},
                                                                {"Bl. 4711-110kV", 110},
                                                                {"L.2.220kV", 220},
                                                                {"Feeder 400V", 0.4},
                                                                {"kV 132 Norte", 132},
                                                                {"500千伏Ⅰ回", 500},
                                                                {"15万4000V 線", 154},
                                                                {"6万6千V", 66},
                                                                {"27・5万V", 275},
                                                                {"66・154kV 2千葉線", 154},
                                                                {"6千600V", 6.6},
                                                                {"161仟伏", 161},
                                                                {"220伏牛线", 0},
                                                                {"配电线 380伏", 0.38},
                                                                {"22万伏线路", 220},
                                                                {"76만5천볼트", 765},
                                                                {"34만5천V", 345},
                                                                {"#2,154kV", 154},
                                                                {"北線 15万 4,000V", 154},
                                                                {"50万V 2号線", 500},
                                                                {"1,100 kV line", 1100},
                                                                {"Spur to 630 kVA station", 0},
                                                                {"Line 12 V", 0},
                                                                {"Kvarntorp 7", 0}};
        for (const auto& [name, kilovolts] : names)
            QVERIFY2(tagsOf({{"name", name}}).voltage.value_or(0) == 1e3 * kilovolts, name);
    }

    void voltageCells() {
        const std::vector<std::pair<const char*, double>> cells{
            {"110000;20000", 110}, {"110000,220000", 220}, {"13,800", 13.8},     {"110.000", 110},
            {"110\u00a0000", 110}, {"0,4", 0.4},           {"220-287", 287},     {"AC 110kV", 110},
            {"2x25kV", 25},        {"400 V", 0.4},         {"15 kV 16,7 Hz", 15}};
        for (const auto& [cell, kilovolts] : cells)
            QVERIFY2(tagsOf({{"voltage", cell}}).voltage == 1e3 * kilovolts, cell);
        QCOMPARE(tagsOf({{"Voltage (V)", "400"}}).voltage, 400.0);
        QCOMPARE(tagsOf({{"kv", "220/110"}}).voltage, 220e3);
        for (const char* cell : {"110,220", "HV", "11o"})
            VERIFY_CONTAINS(refusalOf([&] { tagsOf({{"voltage", cell}}); }), "is no voltage");
    }

    void aNameOrFieldWithAHigherVoltageIsARival() {
        QCOMPARE(tagsOf({{"name", "220kV North"}, {"电压等级", "3"}}).rivalVoltage, 220e3);
        QCOMPARE(tagsOf({{"kv", "10"}, {"voltage", "220000"}}).rivalVoltage, 220e3);
        QVERIFY(!tagsOf({{"name", "10kV feeder from the 110kV station"}, {"kv", "10"}}).rivalVoltage);
    }

    void fieldsTellDirectCurrentBeforeTheName() {
        QVERIFY(tagsOf({{"voltage", "500 kV DC"}}).directCurrent);
        QVERIFY(tagsOf({{"name", "HGÜ SuedLink"}}).directCurrent);
        QVERIFY(!tagsOf({{"name", "400 kV DC Agra line"}}).directCurrent);
        QVERIFY(!tagsOf({{"name", "To the HVDC station"}, {"TYPE", "AC; OVERHEAD"}}).directCurrent);
        QVERIFY(!tagsOf({{"name", "±800kV换流站出线"}, {"frequency", "50"}}).directCurrent);
    }

    void thousandsAreReadOnlyWhereTheyAreCertain() {
        const auto current = [](const char* table) {
            return readRecords(parseCsv(table, "t"), {"fault_a"}).front().number("fault_a", faultCurrentRange);
        };
        QCOMPARE(current("km;fault_a\n0,5;12.500"), 12500.0);
        QCOMPARE(current("km,fault_a\n0.5,\"12,500\""), 12500.0);
        VERIFY_CONTAINS(refusalOf([&] { current("km;fault_a\n1;12.500"); }), "could be a decimal or 12500");
        QCOMPARE(parseQuantity("16.667", frequencyRange, "", DecimalMark::Unknown), 16.667);
        QCOMPARE(parseQuantity("DK15+250.5", {"km"}, ""), 15.2505);
        VERIFY_CONTAINS(refusalOf([] { std::ignore = parseQuantity("15+00", {"km"}, ""); }), "is not a number");
    }

    void hemispheresWhereverTheyStand() {
        for (const char* table :
             {"西经,南纬\n47.5,15.25", "Longitude (W),Lat S\n47.5,15.25", "Longitud,Latitud\n47°30′O,15°15′S",
              "lat,N/S,lon,E/W\n15.25,S,47.5,W", "Longitud Oeste;Latitud Sur\n47,5;15,25",
              "Долгота,Широта\n47°30′ з.д.,15°15′ ю.ш.", "lon,lat\n°W,deg S\n47.5,15.25",
              "Coordinates\n\"15.25 S, 47.5 W\"", "lat/lon\n\"-15.25,-47.5\"",
              "lon,,,lat,,\ndeg,min,sec,deg,min,sec\n-47,30,0,-15,15,0",
              "经度(度分秒),纬度(度分秒)\n-47.3000,-15.1500"}) {
            const auto [east, north] = firstPlaceOf(table);
            QVERIFY2(std::abs(east + 47.5) + std::abs(north + 15.25) < 1e-8, table);
        }
        QCOMPARE(firstPlaceOf("Länge,Breite\n7°30′O,51°N")[0], 7.5);
        QCOMPARE(firstPlaceOf("lon,lat,type\n7.5,51,S")[1], 51.0);
        VERIFY_CONTAINS(refusalOf([] { firstPlaceOf("lon,lat\n7°30′O,51°N"); }), "O could be east");
        VERIFY_CONTAINS(refusalOf([] { firstPlaceOf("lon,lat\n51°N,7°E"); }), "Swap the columns");
    }

    void headersOverTwoRowsTotalsAndFootnotes() {
        const std::vector<Record> rows = readRecords(parseCsv("sep=;\nFault "
                                                              "levels\nNo.;name;km;Current;\n;;;start_a;end_a\n;;m;kA;"
                                                              "kA\n1;Total;500;2,5;1\n;Total;;2,5;1\nNote: from 2020",
                                                              "t"),
                                                     {"name", "km", "start_a"});
        QCOMPARE(rows.size(), 1U);
        QCOMPARE(rows[0].number("km", {"km"}), 0.5);
        QCOMPARE(rows[0].number("start_a", {"A"}), 2500.0);
    }

    void soundingSitesStayApart() {
        for (const char* table :
             {"Site,a,rho\nA,1,10\n,2,10\n,4,10\nB,1,90\n,2,90\n,4,90",
              "a (m),A (Ω·m),B (Ω·m)\n1,10,90\n2,10,90\n4,10,90",
              "a,resistivity,resistivity B\n1,10,90\n2,10,90\n4,10,90", "a,rho\n1,10\n2,10\n4,10\n1,90\n2,90\n4,90"}) {
            const std::vector<Sounding> sites = readSoundings({parseCsv(table, "t")}, {});
            QVERIFY2(sites.size() == 2 && sites[1].resistivities == std::vector<double>(3, 90), table);
        }
    }

    void towersGiveOnlyTrueSpans() {
        QCOMPARE(chainsThrough({"1 0 0", "2 3 0", "3 6 0", "2-1 4 0"}), QStringList{"1 2 2-1 3"});
        QCOMPARE(chainsThrough({"1 0 0", "2 3 0", "3 6 0", "1 0 9", "2 3 9"}), QStringList({"1 2 3", "1 2"}));
        QCOMPARE(chainsThrough({"1 0 0", "2 3 0", "3 6 0", "1 9 0", "2 12 0"}), QStringList{"1 2 3 1 2"});
        QCOMPARE(chainsThrough({"J1 0 0", "Z1 3 0", "Z2 9 0", "J2 10 1", "Z3 12 4"}), QStringList{"J1 Z1 Z2 J2 Z3"});
        QCOMPARE(chainsThrough({"A 0 0", "B 3 0", "C 6 0", "B 3 0", "D 3 3"}), QStringList({"A B C", "B D"}));
        QCOMPARE(chainsThrough({"Gantry -1 0", "2 3 0", "1 0 0", "3 6 0", "Gantry 7 0"}),
                 QStringList{"Gantry 1 2 3 Gantry"});
    }

    void aSplineThroughPointsOfACircleFollowsIt() {
        Polyline fitted;
        for (int k = 0; k <= 6; ++k)
            fitted.push_back({std::cos(k * pi / 6), std::sin(k * pi / 6)});
        for (const Point point : splineThrough(fitted, {Point{0, 1}, Point{0, -1}}))
            COMPARE_WITHIN(norm(point), 1, 1e-3); // the error of a cubic is under 5h⁴/384
    }
};

QTEST_GUILESS_MAIN(TablesTest)
#include "tables_test.moc"
