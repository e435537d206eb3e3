#include "benchmark/parts.h"
#include "benchmark/plain_quadrature.h"
#include "core/assessment/assessment.h"
#include "processing/algorithms/algorithms.h"
#include "processing/results/outputs.h"
#include "processing/study/live_study.h"

#include <QElapsedTimer>
#include <iostream>
#include <qgsmaprendererparalleljob.h>
#include <qgsprocessingcontext.h>
#include <qgsvectorlayer.h>
#include <random>

namespace earthreturn {
namespace {

double secondsFor(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e9;
}

double medianSecondsFor(const std::function<void()>& work) {
    std::array<double, 9> times{};
    std::generate(times.begin(), times.end(), [&] { return secondsFor(work); });
    std::sort(times.begin(), times.end());
    return times[4];
}

Inputs inputsOf(const QVariantMap& parameters) {
    const std::unique_ptr<QgsProcessingAlgorithm> prototype(newAssess());
    QgsProcessingContext context;
    return {*std::unique_ptr<QgsProcessingAlgorithm>(prototype->create()), parameters, context};
}

Inputs inputsOf(QgsVectorLayer& power, QgsVectorLayer& telecom) {
    return inputsOf({{"POWER", QVariant::fromValue(&power)},
                     {"TELECOM", QVariant::fromValue(&telecom)},
                     {"FREQUENCY", 60},
                     {"FAULT_CURRENT", 10000}});
}

} // namespace

void checkAccuracy(const QDir& data) {
    constexpr std::size_t sampleSize = 400;
    constexpr double mostElementPairs = 1e8;
    QgsVectorLayer powerLayer(data.filePath("power_west_japan_towers.gpkg"));
    QgsVectorLayer telecomLayer(data.filePath("rail_japan_jr.gpkg"));
    Study study = readStudy(inputsOf(powerLayer, telecomLayer), {}).study;
    // Plain quadrature knows one pair of lines, so nothing is joined here.
    const auto unjoined = [](const auto& lines) {
        std::vector<double> lengths;
        lengths.reserve(lines.size());
        for (const Line& line : lines)
            lengths.push_back(line.route.length());
        return Network(lengths);
    };
    study.powerNetwork = unjoined(study.power);
    study.telecomNetwork = unjoined(study.telecom);
    std::vector<PairResult> pairs = assess(study, Depth::Verdicts, {}).pairs;
    const std::size_t all = pairs.size();
    const auto stepOf = [](const PairResult& pair) { return std::clamp(pair.closest.distance / 8, 4.0, 40.0); };
    std::erase_if(pairs, [&](const PairResult& pair) {
        const auto isPlain = [](const auto& line) {
            return line.stretches.size() == 1 && line.overhang == std::array<Point, 2>();
        };
        return !(pair.findings.front().ratio > 0.05) || !isPlain(study.power[pair.power]) ||
               !isPlain(study.telecom[pair.telecom]) ||
               study.power[pair.power].route.length() * study.telecom[pair.telecom].route.length() >
                   mostElementPairs * square(stepOf(pair));
    });
    std::shuffle(pairs.begin(), pairs.end(), std::mt19937(1));
    pairs.resize(std::min(pairs.size(), sampleSize));
    std::vector<double> errors(pairs.size());
    const double plainSeconds = secondsFor([&] {
        parallelFor(pairs.size(), {}, [&](std::size_t k) {
            const PowerLine& power = study.power[pairs[k].power];
            const TelecomLine& telecom = study.telecom[pairs[k].telecom];
            const PlainResult plain = plainQuadrature(
                power.route, telecom.route,
                study.kernels->element({0, 1, power.frequency}, power.at(0).height, telecom.at(0).height),
                stepOf(pairs[k]));
            errors[k] =
                100 *
                std::max(std::abs(*pairs[k].findings[0].value / power.at(0).faultCurrent / plain.worstEmf - 1),
                         std::abs(*pairs[k].findings[1].value / power.at(0).faultCurrent / plain.worstVoltage - 1));
        });
    });
    const double ownSeconds = secondsFor([&] {
        parallelFor(pairs.size(), {}, [&](std::size_t k) {
            const PowerLine& power = study.power[pairs[k].power];
            const TelecomLine& telecom = study.telecom[pairs[k].telecom];
            static_cast<void>(
                assess({study, {&power}, networkOf(power), {&telecom}, networkOf(telecom)}, Depth::Full, {{}, {}, 1}));
        });
    });
    std::sort(errors.begin(), errors.end());
    std::cout << message(
        "accuracy: %1 of %2 pairs; error median %3%, largest %4%; plain quadrature %5 s, assess %6 s\n", pairs.size(),
        all, errors[errors.size() / 2], errors.back(), plainSeconds, ownSeconds);
}

void timeLiveUpdate(const QDir& data) {
    QgsVectorLayer power(data.filePath("power_kyushu.geojson"));
    QgsVectorLayer telecom("LineString?crs=EPSG:4326", "telecom", "memory");
    QgsPolylineXY points;
    for (int k = 0; k <= 30; ++k) // 30 km south from Kurume
        points << QgsPointXY(130.52 + 0.003 * k + 0.002 * (k % 3), 33.31 - 0.0084 * k);
    QgsFeature line;
    line.setGeometry(QgsGeometry::fromPolylineXY(points));
    telecom.startEditing();
    telecom.addFeature(line);
    LiveStudy live = assessLive(inputsOf(power, telecom), nullptr, {}, {});
    double shift = 0;
    const double update = medianSecondsFor([&] {
        telecom.moveVertex(points[15].x() + (shift += 0.001), points[15].y(), line.id(), 15);
        live = assessLive(inputsOf(power, telecom), &live, {{}, {line.id()}}, {});
        for (const ResultTable& table : live.tables)
            static_cast<void>(featuresOf(table));
    });
    QgsMapSettings map;
    map.setLayers({&telecom, &power});
    map.setDestinationCrs(power.crs());
    map.setOutputSize({1200, 800});
    map.setExtent(power.extent());
    const double redraw = medianSecondsFor([&] {
        QgsMapRendererParallelJob job(map);
        job.start();
        job.waitForFinished();
    });
    std::cout << message("live: %1 km line with %2 pairs; update %3 ms; redraw %4 ms; ratio %5\n",
                         live.placed.study.telecom[0].route.length() / 1e3, live.assessment.pairs.size(), 1e3 * update,
                         1e3 * redraw, update / redraw);
}

void timeLiveTown(const QDir&) {
    const QTemporaryDir folder;
    writeLoad("town", 2000, folder.path());
    QgsVectorLayer power(folder.filePath("power.gpkg"));
    QgsVectorLayer telecom(folder.filePath("telecom.gpkg"));
    QgsVectorLayer exchanges(folder.filePath("exchanges.gpkg"));
    const QVariantMap parameters{{"POWER", QVariant::fromValue(&power)},
                                 {"TELECOM", QVariant::fromValue(&telecom)},
                                 {"EXCHANGES", QVariant::fromValue(&exchanges)}};
    LiveStudy live;
    const double first = secondsFor([&] { live = assessLive(inputsOf(parameters), nullptr, {}, {}); });
    telecom.startEditing();
    const QgsFeature cable = telecom.getFeature(1000);
    QgsPoint bend = cable.geometry().vertexAt(1);
    const double update = medianSecondsFor([&] {
        bend.setX(bend.x() + 1);
        telecom.moveVertex(bend, cable.id(), 1);
        live = assessLive(inputsOf(parameters), &live, {{}, {cable.id()}}, {});
        for (const ResultTable& table : live.tables)
            static_cast<void>(featuresOf(table));
    });
    std::cout << message("live-town: update %1 s; the first assessment %2 s; ratio %3\n", update, first,
                         update / first);
}

} // namespace earthreturn
