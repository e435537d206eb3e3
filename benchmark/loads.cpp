// Large connected plants: against an earlier release, and against ten times their size.
#include "benchmark/parts.h"
#include "benchmark/usage.h"
#include "core/base/text.h"

#include <QElapsedTimer>
#include <QProcess>
#include <cmath>
#include <iostream>

namespace earthreturn {
namespace {

QString requiredVariable(const char* name) {
    if (!qEnvironmentVariableIsSet(name))
        throw std::runtime_error(std::string("Set ") + name + ", as docs/validation.md says.");
    return qEnvironmentVariable(name);
}

QStringList nationalInputs(const QDir& data) {
    return {"POWER=" + data.filePath("power_west_japan_towers.gpkg"), "TELECOM=" + data.filePath("rail_japan_jr.gpkg"),
            "FREQUENCY=60", "FAULT_CURRENT=10000"};
}

Usage assessWith(const QString& command, const QStringList& inputs) {
    const QTemporaryDir out;
    return measure(QStringList{command, "run", "assess", "FINDINGS=" + out.filePath("out.gpkg")} + inputs);
}

Usage assessLoad(const QString& command, const QString& kind, int size) {
    const QTemporaryDir folder;
    return assessWith(command, writeLoad(kind, size, folder.path()));
}

void printRatios(const std::string& what, const Usage& usage, const std::string& against, const Usage& other) {
    std::cout << message("%1: %2 s of processor time and %3 MiB; %4: %5 s and %6 MiB; ratios %7 and %8\n", what,
                         usage.processorSeconds, usage.mebibytes, against, other.processorSeconds, other.mebibytes,
                         usage.processorSeconds / other.processorSeconds, usage.mebibytes / other.mebibytes)
              << std::flush;
}

/// The zones for a buried cable of one gently winding railway with a booster every 3 km.
Usage drawBoosterZones(int kilometres) {
    const QTemporaryDir folder;
    QStringList points;
    for (int x = 0; x <= 1000 * kilometres; x += 250)
        points << QString("[%1,%2]").arg(500000 + x).arg(5600000 + 300 * std::sin(x / 2500.0), 0, 'f', 2);
    QFile layer(folder.filePath("railway.geojson"));
    if (!layer.open(QIODevice::WriteOnly))
        throw std::runtime_error(layer.errorString().toStdString());
    layer.write(
        R"({"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25832"}}, "features": [
        {"type": "Feature", "properties": {"system": "railway", "kv": 15, "freq_hz": 16.7, "tower": "single-track",
         "return_by": "booster", "every_km": 3, "feeding": "one_sided", "fault_a": 8000, "clear_s": 0.1, "load_a": 400,
         "psopho_a": 1.2}, "geometry": {"type": "LineString", "coordinates": [)" +
        points.join(',').toUtf8() + "]}}]}");
    layer.close();
    return measure({builtCommand(), "run", "zones", "POWER=" + layer.fileName(), "LINE_KIND=buried_cable",
                    "ZONES=" + folder.filePath("out.gpkg")});
}

/// The longest wait in s for an answer to Cancel, at nine moments of a run.
double longestWaitToCancel(const QStringList& inputs) {
    constexpr int moments = 9;
    const double whole = assessWith(builtCommand(), inputs).seconds;
    double longest = 0;
    for (int moment = 1; moment <= moments; ++moment) {
        const QTemporaryDir out;
        QProcess process;
        process.start(builtCommand(), QStringList{"run", "assess", "FINDINGS=" + out.filePath("out.gpkg")} + inputs);
        process.waitForFinished(static_cast<int>(1e3 * whole * moment / (moments + 1)));
        QElapsedTimer clock;
        clock.start();
        process.terminate(); // the command takes it as Cancel
        process.waitForFinished(-1);
        longest = std::max(longest, static_cast<double>(clock.elapsed()) / 1e3);
    }
    return longest;
}

} // namespace

QStringList writeLoad(const QString& kind, int size, const QDir& folder) {
    measure({"/usr/bin/python3", requiredVariable("EARTHRETURN_LOADS"), kind, QString::number(size), folder.path()});
    QStringList inputs;
    for (const QFileInfo& layer : folder.entryInfoList({"*.gpkg"}))
        inputs << layer.baseName().toUpper() + "=" + layer.filePath();
    return inputs;
}

void timeLoads(const QDir& data) {
    const QString earlier = requiredVariable("EARTHRETURN_EARLIER");
    for (const auto& [kind, earlierSize, size] : {std::tuple{"town", 60, 2000}, {"gas", 50, 500}}) {
        const Usage usage = assessLoad(builtCommand(), kind, size);
        printRatios(message("%1 of %2", kind, size), usage, message("the earlier release on %1", earlierSize),
                    assessLoad(earlier, kind, earlierSize));
        printRatios(message("%1 of %2", kind, 10 * size), assessLoad(builtCommand(), kind, 10 * size),
                    "a tenth of that", usage);
    }
    printRatios("national", assessWith(builtCommand(), nationalInputs(data)), "the earlier release",
                assessWith(earlier, nationalInputs(data)));
}

void timeBoosterZones(const QDir&) {
    printRatios("zones of 50 km with boosters", drawBoosterZones(50), "of 5 km", drawBoosterZones(5));
}

void timeCancel(const QDir& data) {
    const QTemporaryDir town;
    const QTemporaryDir gas;
    std::cout << message(
        "cancel: answered within %1 s in the national run, %2 s in the town and %3 s in the gas grid\n",
        longestWaitToCancel(nationalInputs(data)), longestWaitToCancel(writeLoad("town", 2000, town.path())),
        longestWaitToCancel(writeLoad("gas", 500, gas.path())));
}

} // namespace earthreturn
