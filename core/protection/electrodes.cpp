#include "core/protection/electrodes.h"

namespace earthreturn {

double rodsResistance(double resistivity, int count) {
    double neighbours = 0; // each rod's potential from the others, with equal currents
    for (int k = 2; k <= count; ++k)
        neighbours += 2 / (k * rodSpacing);
    return resistivity / (2 * pi * count) * ((std::log(8 * rodLength / rodDiameter) - 1) / rodLength + neighbours);
}

double stripResistance(double resistivity, double length) {
    return resistivity / (pi * length) * (std::log(2 * length / std::sqrt(stripDiameter * stripDepth)) - 1);
}

ElectrodeDesign designElectrode(const Study& study, const Line& line, double chainage, double resistance) {
    const KernelTable& apparent = study.kernels->electrode(line.soils.at(chainage));
    ElectrodeDesign design;
    double resistivity = apparent.at(0.1).real();
    for (int steps = 1; steps <= 200 && !(design.rods && design.strip); ++steps) {
        const double size = steps * rodSpacing;
        resistivity = std::max(resistivity, apparent.at(size).real());
        if (!design.rods && steps <= 100 && rodsResistance(resistivity, steps) <= resistance)
            design.rods = steps;
        if (!design.strip && stripResistance(resistivity, size) <= resistance)
            design.strip = size;
    }
    return design;
}

std::string describe(const ElectrodeDesign& design) {
    if (design.rods && design.strip)
        return message("Electrode: %1 × 2.5 m rod, 5 m apart, or %2 m of strip 0.8 m deep.", *design.rods,
                       *design.strip);
    if (design.strip)
        return message("Electrode: %1 m of strip 0.8 m deep.", *design.strip);
    return design.rods ? message("Electrode: %1 × 2.5 m rod, 5 m apart.", *design.rods)
                       : message("No rods or strip of usable size reach this resistance here.");
}

std::vector<EntryStage> gradedEntries(const Study& study, std::size_t telecom) {
    constexpr std::array gaps{0.0, 4.0, 10.0, 20.0}; // mm
    constexpr double stageSpacing = 150;             // m
    const TelecomLine& line = study.telecom[telecom];
    const double length = line.route.length();
    std::vector<EntryStage> stages;
    const Network& network = study.telecomNetwork;
    for (const double end : {0.0, length}) {
        const std::size_t node = network.branch(network.branchAt({telecom, end})).nodes[end > 0 ? 1 : 0];
        const bool isEntry = line.at(end).kind == TelecomKind::OpenWire && network.node(node).exits.size() == 1;
        for (int stage = 0; isEntry && stage < std::ssize(gaps) && stage * stageSpacing < length / 2; ++stage) {
            const double chainage = std::abs(end - stage * stageSpacing);
            const double resistance = stage == 0 ? 10 : 30;
            const std::string device =
                stage == 0 ? message("Gas tubes and fuses, earth %1 Ω (typical).", resistance)
                           : message("Spark gaps of %1 mm, earth %2 Ω (typical).", gaps[stage], resistance);
            stages.push_back({telecom, chainage, stage,
                              device + "\n" + describe(designElectrode(study, line, chainage, resistance))});
        }
    }
    return stages;
}

} // namespace earthreturn
