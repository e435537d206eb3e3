#include "core/protection/pick_up.h"

namespace earthreturn {

PickUp::PickUp(const Study& study, const Assessment& assessment, std::size_t telecom,
               const std::function<bool(double)>& counts)
    : line(telecom), length(study.telecom[telecom].route.length()) {
    const int steps = std::clamp(static_cast<int>(length / 25), 20, 4000);
    std::vector<double> density(steps, 1e-12); // share of the limit for each metre
    for (const PairResult& pair : assessment.pairs) {
        const Finding* fault = pair.telecom == telecom ? findEffect(pair.findings, Effect::FaultEmf) : nullptr;
        const Finding* voltage = findEffect(pair.findings, Effect::FaultVoltage);
        if (!fault || !voltage || !(voltage->value > 0.0))
            continue;
        double own = 0;
        for (const Finding& finding : pair.findings)
            if (finding.effect <= Effect::Insulation || finding.effect == Effect::LoadEmf ||
                finding.effect == Effect::LoadVoltage)
                own = std::max(own, finding.ratio.value_or(0));
        ratio = std::max(ratio, own);
        for (int k = 0; k < steps; ++k)
            density[k] = std::max(density[k], fault->pickUp.at((k + 0.5) * length / steps) * own / *voltage->value);
    }
    placeByShare.add(0, 0);
    for (int k = 0; k < steps; ++k)
        placeByShare.add(total += (counts((k + 0.5) * length / steps) ? density[k] : 1e-12) * length / steps,
                         (k + 1) * length / steps);
    for (double& share : placeByShare.positions)
        share /= total;
}

} // namespace earthreturn
