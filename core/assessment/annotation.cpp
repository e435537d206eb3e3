#include "core/assessment/annotation.h"

#include "core/assessment/basis.h"
#include "core/assessment/relevance.h"
#include "core/effects/metalwork_notes.h"

#include <set>

namespace earthreturn {
namespace {

/// Under this share of its limit, a fault's value in other soil is searched only for whether it fails, which is quick.
constexpr double leastSoilRatio = 0.2;

void addNotes(const Pairing& pairing, unsigned bearing, Finding& finding) {
    for (const std::vector<std::string>* notes : {&pairing.power.notes, &pairing.telecom.notes})
        finding.notes.insert(finding.notes.end(), notes->begin(), notes->end());
    if (const Exposed* exposed = pairing.exposure(); exposed && (bearing & OnMagnetic) != 0) {
        const double place = exposed->exposure.closest.onSecond;
        if (const std::size_t soil = exposed->exposure.soils.at(place);
            pairing.study.soil.soils[soil] != pairing.study.soil.soils[pairing.telecom.soils.at(place)])
            finding.notes.push_back(message(
                "The soil varies around the lines. The coupling takes the higher, %1 Ω·m, which is the safe side.",
                pairing.study.soil.soils[soil].describe()));
    }
    const TelecomLine& telecom = pairing.telecom;
    if (telecom.isMetalwork())
        addMetalworkNotes(pairing, finding);
    if (finding.verdict == Verdict::Fail && (bearing & OnPotential) != 0 && telecom.isAssumed("earths"))
        finding.notes.push_back(message("The places of its earths are unknown, so one is taken to stand at the worst. "
                                        "Give them in FITTINGS, in place of earth_km."));
    if (finding.effect == Effect::Noise && telecom.isAssumed("untrans_m") && telecom.fields &&
        telecom.fields->front().has("circuits"))
        finding.notes.push_back(
            message("A whole study takes untrans_m from the transposition scheme that it designs. Other tools take a "
                    "typical value, and so give another noise. Give untrans_m to make them agree."));
    const Plant& plant = pairing.encounter.plant;
    const bool isVoltage = finding.effect == Effect::FaultVoltage || finding.effect == Effect::TotalVoltage ||
                           finding.effect == Effect::Insulation || finding.effect == Effect::LoadVoltage;
    if (isVoltage && plant.knowsEnds && !plant.solvesWires && !plant.isMetalwork && !plant.hasArresters)
        finding.notes.push_back(
            message("The metal has too many ends to solve each as it is earthed. Each end is taken as the only "
                    "earth in turn, which is on the safe side."));
}

void addAssumptions(const Pairing& pairing, std::vector<Finding>& findings) {
    const Finding* last = nullptr;
    for (Finding& finding : findings) {
        const unsigned bearing = pairing.telecom.isMetalFree() ? 0 : bearingOf(finding.effect);
        if (last && bearingOf(last->effect) == bearing && last->viaPower == finding.viaPower &&
            last->viaTelecom == finding.viaTelecom) {
            finding.assumed = last->assumed;
        } else {
            finding.assumed = assumptionsOf(pairing.study, pairing.power, pairing.telecom, bearing,
                                            linesOnPathOf(finding, pairing.encounter.layout));
        }
        last = &finding;
        addNotes(pairing, bearing, finding);
    }
}

/// The value in other soil under which it need not be known. A steady value is always needed, since several lines'
/// small ones may add up to one that matters.
double floorInOtherSoil(const Finding& finding) {
    return isFaultEffect(finding.effect) && finding.ratio && *finding.ratio < leastSoilRatio ? *finding.allowed : 0;
}

/// Calculates the pairs again in a third of the resistivity and in three times that.
void addOtherSoils(Judge& judge, const std::vector<PairResult*>& pairs, unsigned bearing, const Progress& progress) {
    std::map<std::pair<std::size_t, std::size_t>, PairResult*> byLines;
    std::set<std::size_t> circuits;
    const auto isAskedFor = [&](const Finding& finding) { return (calculatedWith(finding.effect) & bearing) != 0; };
    for (PairResult* pair : pairs) {
        if (std::any_of(pair->findings.begin(), pair->findings.end(), isAskedFor)) {
            byLines[{pair->power, pair->telecom}] = pair;
            circuits.insert(pair->power);
        }
    }
    const auto floorOf = [&](const Pairing& pairing, Effect effect) {
        const auto pair = byLines.find({pairing.source, pairing.victim()});
        const Finding* finding = pair == byLines.end() ? nullptr : findEffect(pair->second->findings, effect);
        return finding ? floorInOtherSoil(*finding) : infinity;
    };
    for (const bool isLower : {true, false}) {
        const Conditions conditions{.resistivityFactor = isLower ? 1 / 3.0 : 3.0,
                                    .detail = Detail::Values,
                                    .floorOf = floorOf,
                                    .progress = isLower ? progress.part(0, 0.5) : progress.part(0.5, 1)};
        for (const Calculation& calculation : judge.values({circuits.begin(), circuits.end()}, bearing, conditions)) {
            for (std::size_t line = 0; line < calculation.byLine.size(); ++line) {
                const auto pair = byLines.find({calculation.power, judge.encounter().reach.assessed[line]});
                for (Finding& finding :
                     pair == byLines.end() ? std::span<Finding>() : std::span(pair->second->findings)) {
                    // A handbook value moves with the soil as the exact one does.
                    const double scale = finding.exact > 0.0 ? *finding.value / *finding.exact : 1;
                    if (const Finding* other = findEffect(calculation.byLine[line].findings, finding.effect);
                        other && isAskedFor(finding) && *other->value >= floorInOtherSoil(finding))
                        (isLower ? finding.atLowResistivity : finding.atHighResistivity) = scale * *other->value;
                }
            }
        }
    }
}

} // namespace

void annotate(Judge& judge, const std::vector<PairResult*>& pairs, unsigned bearing, const Progress& progress) {
    const Encounter& encounter = judge.encounter();
    if (!encounter.plant.line(0).isMetalFree()) {
        addOtherSoils(judge, pairs, bearing & OnFault, progress.part(0, 0.8));
        addOtherSoils(judge, pairs, bearing & OnPotential, progress.part(0.8, 0.9));
        addOtherSoils(judge, pairs, bearing & OnSteady, progress.part(0.9, 1));
    }
    for (PairResult* pair : pairs) {
        progress.check();
        if (findEffect(pair->findings, Effect::FaultEmf) || pair->standing().ratio >= negligibleShare)
            addAssumptions({encounter, pair->power, *encounter.reach.positionOf(pair->telecom)}, pair->findings);
    }
}

} // namespace earthreturn
