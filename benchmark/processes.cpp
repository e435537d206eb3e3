#include "benchmark/parts.h"
#include "benchmark/usage.h"
#include "core/base/text.h"

#include <iostream>

namespace earthreturn {
namespace {

QStringList runOf(const QStringList& arguments) {
    return QStringList{builtCommand(), "run"} + arguments;
}

const QStringList inJapan{"FREQUENCY=60", "FAULT_CURRENT=10000"};

Usage timeAlgorithm(const QStringList& arguments, const QString& output) {
    return typicalOf([&](const QTemporaryDir& out) {
        return measure(runOf(arguments) + inJapan + QStringList{output + "=" + out.filePath("out.gpkg")});
    });
}

Usage timeAssess(const QString& power, const QString& telecom) {
    return timeAlgorithm({"assess", "POWER=" + power, "TELECOM=" + telecom}, "FINDINGS");
}

const std::array<QString, 2> national{"power_west_japan_towers.gpkg", "rail_japan_jr.gpkg"};

} // namespace

void timeNational(const QDir& data) {
    const Usage floor = typicalOf([&](const QTemporaryDir& out) {
        Usage sum;
        for (const QString& name : national)
            sum.seconds +=
                measure({"ogr2ogr", "-t_srs", "EPSG:32653", out.filePath(name), data.filePath(name)}).seconds;
        return sum;
    });
    const Usage own = timeAssess(data.filePath(national[0]), data.filePath(national[1]));
    std::cout << message("national: assess %1 s and %2 MiB; ogr2ogr %3 s; ratio %4\n", own.seconds, own.mebibytes,
                         floor.seconds, own.seconds / floor.seconds);
}

void timeLevels(const QDir& data) {
    const QTemporaryDir folder;
    const QString power = data.filePath("power_kyushu.geojson");
    const QString stations = folder.filePath("stations.gpkg");
    measure({"ogr2ogr", "-unsetFid", "-nln", "lines", folder.filePath("lines.gpkg"), power});
    // Invented levels, at the start of each of the longest lines of one voltage.
    const QString query =
        "select ST_StartPoint(geom), voltage / 1000 as kv, 8000 + voltage / 20 as ik3_a, 6000 + voltage / 20 as ik1_a "
        "from lines where voltage + 0 > 0 and voltage not like '%;%' order by ST_Length(geom) desc limit 120";
    measure({"ogr2ogr", "-sql", query, "-nln", "stations", stations, folder.filePath("lines.gpkg")});
    const QStringList arguments{"assess", "POWER=" + power, "TELECOM=" + data.filePath("rail_kyushu.gpkg")};
    const Usage without = timeAlgorithm(arguments, "FINDINGS");
    const Usage own = timeAlgorithm(arguments + QStringList{"SUBSTATIONS=" + stations}, "FINDINGS");
    const Usage outages =
        timeAlgorithm(arguments + QStringList{"SUBSTATIONS=" + stations, "OUTAGES=single"}, "FINDINGS");
    std::cout << message(
        "levels: Kyushu with 120 substations %1 s, with outages %2 s, without any %3 s; ratios %4 and %5\n",
        own.seconds, outages.seconds, without.seconds, own.seconds / without.seconds,
        outages.seconds / without.seconds);
}

void timeTiled(const QDir& data) {
    const QTemporaryDir folder;
    const QString plane = "+proj=sterea +datum=WGS84 +lat_0=37 +lon_0=137";
    for (const QString& name : national) {
        for (int tile = 0; tile < 10; ++tile) { // two rows of five, across and along the islands
            const double across = 520e3 * (tile % 5 - 2);
            const double along = tile < 5 ? -720e3 : 720e3;
            const QString shifted = plane + QString(" +x_0=%1 +y_0=%2").arg(along + across).arg(along - across);
            measure({"ogr2ogr", "-overwrite", "-nln", "lines", "-t_srs", shifted, folder.filePath("tile.gpkg"),
                     data.filePath(name)});
            measure({"ogr2ogr", "-append", "-unsetFid", "-a_srs", plane, folder.filePath(name),
                     folder.filePath("tile.gpkg")});
        }
    }
    const Usage one = timeAssess(data.filePath(national[0]), data.filePath(national[1]));
    const Usage ten = timeAssess(folder.filePath(national[0]), folder.filePath(national[1]));
    std::cout << message("tiled: ten times the network takes %1 s and %2 MiB; ratios %3 and %4\n", ten.seconds,
                         ten.mebibytes, ten.seconds / one.seconds, ten.mebibytes / one.mebibytes);
}

void timeProtection(const QDir& data) {
    const QTemporaryDir folder;
    const auto lineAt = [&](const QString& name, const QString& fields, const QString& points) {
        const QString path = folder.filePath(name + ".gpkg");
        measure({"ogr2ogr", "-a_srs", "EPSG:32650", "-dialect", "sqlite", "-sql",
                 "select GeomFromText('LINESTRING(" + points + ")'), " + fields, "-nln", name, path,
                 data.filePath("rail_kyushu.gpkg")});
        return name + "=" + path;
    };
    const QStringList pair{lineAt("POWER", "220 as kv", "490000 4200000, 510000 4200000"),
                           lineAt("TELECOM", "'T' as name", "498000 4200500, 502000 4200500")};
    const Usage assessed = timeAlgorithm(QStringList{"assess"} + pair, "FINDINGS");
    const Usage designed = timeAlgorithm(QStringList{"protect"} + pair, "MEASURES");
    std::cout << message("protect: a 4 km pair in %1 s; assess %2 s; ratio %3\n", designed.seconds, assessed.seconds,
                         designed.seconds / assessed.seconds);
    const QString power = data.filePath("power_kyushu.geojson");
    const QString telecom = data.filePath("rail_kyushu.gpkg");
    const Usage all = timeAssess(power, telecom);
    const Usage study = timeAlgorithm({"study", "POWER=" + power, "TELECOM=" + telecom}, "OUTPUT");
    std::cout << message("protect: a study of Kyushu in %1 s and %2 MiB; assess %3 s; ratio %4\n", study.seconds,
                         study.mebibytes, all.seconds, study.seconds / all.seconds);
}

void timeReport(const QDir& data) {
    const QTemporaryDir study;
    const QString power = data.filePath("power_kyushu.geojson");
    const QString telecom = data.filePath("rail_kyushu.gpkg");
    measure(runOf({"study", "POWER=" + power, "TELECOM=" + telecom, "OUTPUT=" + study.path()}) + inJapan);
    const Usage all = timeAssess(power, telecom);
    const Usage own = typicalOf([&](const QTemporaryDir& out) {
        QStringList arguments{"report", "STUDY=" + study.path()};
        for (const QString format : {"PDF", "DOCX", "XLSX", "DXF"})
            arguments << format + "=" + out.filePath("report." + format.toLower());
        return measure(runOf(arguments));
    });
    std::cout << message("report: Kyushu's four files in %1 s and %2 MiB; assess %3 s; ratio %4\n", own.seconds,
                         own.mebibytes, all.seconds, own.seconds / all.seconds);
}

void timeRoute(const QDir& data) {
    const QString power = data.filePath("power_kyushu.geojson");
    const Usage all = timeAssess(power, data.filePath("rail_kyushu.gpkg"));
    const Usage own = timeAlgorithm({"route", "POWER=" + power, "START=130.52,33.31", "END=130.75,32.90"},
                                    "ROUTES"); // Kurume to Kumamoto's north
    std::cout << message("route: 50 km in %1 s and %2 MiB; assess on all Kyushu %3 s; ratio %4\n", own.seconds,
                         own.mebibytes, all.seconds, own.seconds / all.seconds);
}

} // namespace earthreturn
