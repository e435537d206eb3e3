#include "core/model/power_line.h"

#include "core/model/typical.h"

namespace earthreturn {

double PowerStretch::sideOffset(ReturnPath returnPath) const {
    if (continuityConductor)
        return isContinuityOnRight ? -typical::continuityGap : typical::continuityGap;
    double sum = 0;
    for (const auto& [role, wire] : tower.wires)
        if (returnPath != ReturnPath::Rails &&
            role == (returnPath == ReturnPath::Autotransformer ? WireRole::Feeder : WireRole::Return))
            sum += wire.x;
    return sum;
}

double meanHeightOf(const Bundle& wires) {
    double sum = 0;
    for (const Wire& wire : wires)
        sum += wire.height;
    return sum / static_cast<double>(wires.size());
}

void PowerStretch::hangAt(double meanHeight) {
    const double rise = meanHeight - meanHeightOf(tower.live());
    for (auto& [role, wire] : tower.wires)
        wire.height += role == WireRole::Rail ? 0 : rise;
    height = meanHeight;
}

void PowerStretch::mirrorSideWires() {
    isContinuityOnRight = !isContinuityOnRight;
    for (auto& [role, wire] : tower.wires)
        wire.x *= role == WireRole::Return || role == WireRole::Feeder ? -1 : 1;
}

void PowerLine::findDisturbances() {
    const double balanced = system == System::Swer || system == System::Railway ? 0 : loadCurrent;
    disturbances.clear();
    for (const Harmonic& harmonic : noiseSource.spectrum)
        disturbances.push_back({harmonic.order * frequency, harmonic.current * balanced,
                                (isThreePhase() ? harmonic.residual * circuitCount() : harmonic.current) * loadCurrent,
                                harmonic.voltage});
    if (!disturbances.empty())
        return;
    const double inEarth = loadCurrent * noiseSource.waveformFactor * noiseSource.shareInEarth * circuitCount();
    disturbances.push_back({800, balanced * noiseSource.waveformFactor, std::max(noiseSource.earthCurrent, inEarth),
                            noiseSource.voltageFactor});
}

const UnknownRange& PowerLine::rangeOf(Unknown unknown, const RangeTable& table) const {
    const char* transformers = returnPath == ReturnPath::Autotransformer ? "autotransformer" : "booster";
    if (unknown == Unknown::Voltage && isMinor && isThreePhase())
        return table.of(unknown, "minor_line");
    return table.of(unknown, unknown == Unknown::TransformerSpacing ? transformers : nameOf(systemNames, system),
                    voltage);
}

bool PowerLine::hasUnknownSide() const {
    return std::any_of(stretches.begin(), stretches.end(), [&](const PowerStretch& stretch) {
        return !stretch.isSideKnown && stretch.sideOffset(returnPath) != 0;
    });
}

PowerLine PowerLine::mirrored() const {
    PowerLine line = *this;
    for (PowerStretch& stretch : line.stretches)
        if (!stretch.isSideKnown)
            stretch.mirrorSideWires();
    return line;
}

int PowerLine::circuitCount() const {
    int most = 1;
    for (const PowerStretch& stretch : stretches)
        most = std::max(most, stretch.tower.circuitCount());
    return most;
}

std::vector<std::optional<int>> PowerLine::circuitsOut() const {
    const int most = circuitCount();
    std::vector<std::optional<int>> states(1);
    for (int circuit = 0; circuit < most && most > 1; ++circuit)
        states.emplace_back(circuit);
    return states;
}

double faultCurrentThrough(const PowerLine& power, double chainage) {
    const FaultCurve& curve = power.faultCurve.empty() ? power.feederCurrents : power.faultCurve;
    return curve.empty() ? power.at(chainage).faultCurrent
                         : std::max(faultCurrentAt(curve.fromStart, chainage), faultCurrentAt(curve.fromEnd, chainage));
}

double faultCurrentAt(const Curve& currents, double chainage) {
    const std::size_t k = intervalOf(currents.positions, chainage);
    const double before = currents.values[k];
    const double after = currents.values[k + 1];
    if (before <= 0 || after <= 0)
        return currents.at(chainage);
    const double share =
        std::clamp((chainage - currents.positions[k]) / (currents.positions[k + 1] - currents.positions[k]), 0.0, 1.0);
    return 1 / ((1 - share) / before + share / after);
}

} // namespace earthreturn
