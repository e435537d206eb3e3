#include "core/effects/metalwork_notes.h"

namespace earthreturn {

void addMetalworkNotes(const Pairing& pairing, Finding& finding) {
    const TelecomLine& line = pairing.telecom;
    const auto note = [&](bool applies, std::string text) {
        if (applies)
            finding.notes.push_back(std::move(text));
    };
    if (finding.onlyInforms) {
        note(true, message("For information. Leakage lowers it, and the voltages are what is judged."));
        return;
    }
    note(line.isPipeline() && pairing.study.limits.lendsToPipes(finding.effect) && finding.allowed,
         message("No limit for pipelines is chosen, so that for telecom lines stands in. It passes only under the "
                 "touch voltage of EN 50522."));
    note(!line.isPipeline(), message("The limit for telecom lines stands in for fences."));
    note(
        !line.accessPoints.empty() && !line.earthSpacing &&
            (finding.effect == Effect::FaultVoltage || finding.effect == Effect::TotalVoltage),
        message("Taken only where the pipe can be touched: at its fittings, at its ends and above ground. Whoever digs "
                "it up meets the coating stress."));
    note(finding.effect != Effect::BodyCurrent && pairing.encounter.plant.hasContinuingEnd,
         message("Nothing is taken to be induced beyond a continuing end. Draw the line as far as power lines are near "
                 "it."));
}

} // namespace earthreturn
