#include "core/assessment/judgement.h"

#include "core/effects/fault_effects.h"
#include "core/effects/steady_effects.h"

namespace earthreturn {
namespace {

constexpr double insulationShare = 0.6; // of the DC test voltage

unsigned bearingOf(Effect effect) {
    constexpr std::array<unsigned, effectNames.size()> bearings{
        OnFault, OnFault,    OnFault,    OnPotential, OnPotential,        OnLoad,
        OnLoad,  OnElectric, OnElectric, OnNoise,     OnLoad | OnElectric};
    return bearings[static_cast<std::size_t>(effect)];
}

std::vector<Finding> valuesWith(const Pair& pair, const ElectricInduction& electric, unsigned bearing) {
    std::vector<Finding> findings;
    const RunningCoupling coupling = (bearing & OnFault) != 0  ? screenedCoupling(pair, pair.power.frequency)
                                     : (bearing & OnLoad) != 0 ? steadyCoupling(pair, pair.power.frequency)
                                                               : RunningCoupling();
    if ((bearing & OnFault) != 0)
        addFaultEffects(pair, coupling, findings);
    if ((bearing & OnPotential) != 0)
        addPotentialEffects(pair, findings);
    if ((bearing & OnLoad) != 0)
        addLoadEffects(pair, coupling, electric, findings);
    if ((bearing & OnElectric) != 0)
        addElectricEffects(pair, electric, findings);
    if ((bearing & OnNoise) != 0)
        addNoise(pair, electric, findings);
    std::stable_sort(findings.begin(), findings.end(),
                     [](const Finding& a, const Finding& b) { return a.effect < b.effect; });
    for (const Finding& finding : findings)
        if (!std::isfinite(*finding.value))
            throw InputError(message("The calculation of %1 from “%2” on “%3” gave no finite value. Check both lines' "
                                     "heights and conductors.",
                                     nameOf(effectNames, finding.effect), pair.power.name, pair.telecom.name));
    return findings;
}

void applyHandbook(const Pair& pair, const HandbookSheet& sheet, Finding& emf) {
    emf.exact = emf.value;
    emf.screening = sheet.screening;
    emf.handbook = sheet.emf;
    emf.handbookFaultAt = sheet.faultAt;
    if (pair.study.settings.method != Method::Handbook)
        return;
    if (emf.allowed && sheet.emf <= *emf.allowed && *emf.exact > *emf.allowed) {
        emf.notes.emplace_back("The handbook sum passes but the exact integral does not, so the exact value governs.");
    } else {
        emf.value = sheet.emf;
        emf.faultAt = sheet.faultAt;
        emf.fedFrom.reset();
    }
}

} // namespace

std::vector<Finding> effectValues(const Pair& pair, unsigned bearing) {
    const bool electric = (bearing & (OnElectric | OnNoise | OnLoad)) != 0;
    return valuesWith(pair, electric ? electricInduction(pair) : ElectricInduction(), bearing);
}

std::optional<double> allowedFor(Effect effect, const Study& study, const PowerLine& power,
                                 const TelecomLine& telecom) {
    if (effect == Effect::Insulation && telecom.testVoltage)
        return insulationShare * *telecom.testVoltage;
    return study.limits.allowed(effect, power.clearingTime);
}

void judge(Finding& finding) {
    if (!finding.allowed) {
        finding.notes.emplace_back(missingLimitNote);
        return;
    }
    finding.ratio = *finding.value / *finding.allowed;
    finding.verdict = *finding.ratio <= 1 ? Verdict::Pass : Verdict::Fail;
}

Judgement judgePair(const Pair& pair, const std::vector<Section>& sections, unsigned bearing) {
    Judgement result;
    if (pair.telecom.kind == TelecomKind::MetalFree) {
        result.findings.push_back({.value = 0,
                                   .allowed = pair.study.limits.allowed(Effect::FaultEmf, pair.power.clearingTime),
                                   .ratio = 0,
                                   .verdict = Verdict::Pass,
                                   .notes = {"A metal-free cable: nothing is induced."}});
        result.sheet = handbookSheet(pair, sections, 0);
        return result;
    }
    result.findings = effectValues(pair, bearing);
    for (Finding& finding : result.findings) {
        finding.allowed = allowedFor(finding.effect, pair.study, pair.power, pair.telecom);
        if (finding.effect == Effect::FaultEmf && (bearing == OnAll || !sections.empty())) {
            result.sheet = handbookSheet(pair, sections, screeningFactor(pair, *finding.value));
            applyHandbook(pair, result.sheet, finding);
        }
        judge(finding);
    }
    if (const Finding* voltage = findEffect(result.findings, Effect::FaultVoltage);
        voltage && !pair.telecom.arresters.empty() && result.findings.front().verdict == Verdict::Fail) {
        Finding& emf = result.findings.front();
        emf.ratio = voltage->ratio;
        emf.verdict = voltage->verdict;
        emf.notes.push_back(
            message("Arresters leave the EMF as it is. The voltage to earth now governs: %1 V.", *voltage->value));
    }
    return result;
}

void annotate(const Pair& pair, std::vector<Finding>& findings) {
    const bool metal = pair.telecom.kind != TelecomKind::MetalFree;
    const ElectricInduction electric = metal ? electricInduction(pair) : ElectricInduction();
    for (const double factor : {1 / 3.0, 3.0}) {
        const Pair other{pair.study, pair.power, pair.telecom, pair.exposure, factor, true};
        const std::vector<Finding> values = metal ? valuesWith(other, electric, OnAll) : findings;
        for (std::size_t k = 0; k < findings.size(); ++k) {
            // A handbook value moves with the soil as the exact one does.
            const double scale = findings[k].exact > 0.0 ? *findings[k].value / *findings[k].exact : 1;
            (factor < 1 ? findings[k].atLowResistivity : findings[k].atHighResistivity) = scale * *values[k].value;
        }
    }
    for (Finding& finding : findings) {
        finding.assumed = assumptionsOf(pair.study, pair.power, pair.telecom, metal ? bearingOf(finding.effect) : 0);
        for (const std::vector<std::string>* notes : {&pair.power.notes, &pair.telecom.notes})
            finding.notes.insert(finding.notes.end(), notes->begin(), notes->end());
    }
}

std::string assumptionsOf(const Study& study, const Line& power, const Line& telecom, unsigned bearing) {
    std::string text;
    const auto add = [&](const std::string& entry) { text += (text.empty() ? "" : "; ") + entry; };
    const std::vector<std::size_t>& soils = telecom.soils.soils;
    if (!study.settings.soilGiven && std::count(soils.begin(), soils.end(), 0) > 0 &&
        (bearing & (OnMagnetic | OnPotential)) != 0)
        add("resistivity=" + study.soil.soils.front().describe());
    for (const Line* line : {&power, &telecom})
        for (const Assumption& assumption : line->assumed)
            if ((assumption.bearing & bearing) != 0)
                add(assumption.text);
    return text;
}

} // namespace earthreturn
