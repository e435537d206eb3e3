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
         message("No figure for pipelines is at hand, so the limit for telecom lines stands in. Give your own in "
                 "LIMITS_FILE."));
    note(!line.isPipeline(), message("The limit for telecom lines stands in for fences."));
    note(
        !line.accessPoints.empty() && !line.earthSpacing &&
            (finding.effect == Effect::FaultVoltage || finding.effect == Effect::TotalVoltage),
        message("Taken only where the pipe can be touched: at its fittings, at its ends and above ground. Whoever digs "
                "it up meets the coating stress."));
    note(finding.effect == Effect::CurrentDensity && line.isAssumed("rho_local"),
         message("The study's soil stands in for that against the pipe, which is often lower. The density rises as "
                 "that falls: give rho_local."));
    note((finding.effect == Effect::LoadVoltage || finding.effect == Effect::CurrentDensity) &&
             pairing.power.isThreePhase() && pairing.power.isAssumed("earthwire"),
         message(
             "The power line's earth wire is unknown. Under load its current can double this value: give earthwire."));
    note(std::any_of(line.stretches.begin(), line.stretches.end(),
                     [](const TelecomStretch& own) { return own.kind == TelecomKind::Fence && !own.postResistance; }),
         message(
             "Steel posts in the soil are assumed. On wooden posts or insulators it is much higher: give post_ohm."));
    note(finding.effect != Effect::BodyCurrent && pairing.encounter.plant.hasContinuingEnd,
         message("Nothing is taken to be induced beyond a continuing end. Draw the line as far as power lines are near "
                 "it."));
}

} // namespace earthreturn
