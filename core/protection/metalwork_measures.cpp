#include "core/protection/metalwork_measures.h"

#include "core/input/fittings.h"
#include "core/protection/electrodes.h"
#include "core/victims/leakage.h"

namespace earthreturn {

std::string obstacleOnMetalwork(const Measure& measure, const TelecomLine& line) {
    const bool needsPipe = measure.kind == MeasureKind::ZincRibbon || measure.kind == MeasureKind::GradientMat;
    if (isOnMetalwork(measure.kind) != line.isMetalwork() || (needsPipe && !line.isPipeline()))
        return message("This measure does not suit the kind of “%1”. Remove it, or name its line in the field “line”.",
                       line.name);
    if (measure.kind == MeasureKind::AcEarth)
        return obstacleToEarth(measure.from, line);
    if (measure.kind == MeasureKind::GradientMat && line.accessPoints.empty())
        return message("A mat protects one place, and no valve or test post of “%1” is known. Give them in FITTINGS.",
                       line.name);
    return {};
}

void applyOnMetalwork(const Measure& measure, const Study& study, TelecomLine& line) {
    const auto resistivityAt = [&](double chainage) { return Bedding{study, line, chainage}.spreadingResistivity(); };
    if (measure.kind == MeasureKind::AcEarth) {
        line.earths.push_back({measure.from, measure.value});
    } else if (measure.kind == MeasureKind::GradientMat) {
        line.mats.push_back({measure.from, measure.value});
        line.earths.push_back({measure.from, resistivityAt(measure.from) / (4 * measure.value)}); // a disc
    } else if (measure.kind == MeasureKind::InsulatingJoint) {
        addInsulatingJoint(measure.from, line);
    } else if (measure.kind == MeasureKind::ZincRibbon) {
        const double length = measure.to - measure.from;
        const int parts = static_cast<int>(std::ceil(length / 100)); // each in its own soil, and with a cut
        for (int k = 0; k < parts; ++k) {
            const double from = measure.from + length * k / parts;
            const double resistivity = resistivityAt(from + length / parts / 2);
            line.ribbons.push_back({from, from + length / parts, 1 / (length * stripResistance(resistivity, length))});
        }
    }
}

void shareSoil(const Study& study, std::size_t first, TelecomLine& line) {
    constexpr double nearest = 5;     // m
    constexpr double farthest = 2000; // m; up to here the metal is taken to be at one voltage
    std::vector<Electrode> all = line.earths;
    for (const Ribbon& ribbon : line.ribbons)
        all.push_back({(ribbon.from + ribbon.to) / 2, 1 / (ribbon.leakage * (ribbon.to - ribbon.from))});
    for (std::size_t k = first; k < line.earths.size(); ++k) {
        const KernelTable& apparent = study.kernels->electrode(line.soils.at(all[k].chainage));
        double raised = 0; // of the metal's voltage, were each of the others alone
        for (std::size_t other = 0; other < all.size(); ++other)
            if (const double distance =
                    std::max(nearest, norm(line.route.at(all[other].chainage) - line.route.at(all[k].chainage)));
                other != k && distance < farthest)
                raised += apparent.at(distance).real() / (2 * pi * distance * all[other].resistance);
        line.earths[k].resistance *= 1 + raised;
    }
}

} // namespace earthreturn
