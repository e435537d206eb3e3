#include "core/assessment/judgement.h"

#include "core/effects/earth_potential.h"
#include "core/effects/fault_effects.h"
#include "core/effects/load.h"
#include "core/effects/metalwork_notes.h"
#include "core/effects/noise.h"
#include "core/effects/soil_faults.h"
#include "core/effects/total_voltage.h"

namespace earthreturn {
namespace {

constexpr double nearLimit = 0.5;       // the ratio from which a way that is not tried may well fail
constexpr double insulationShare = 0.6; // of the DC test voltage

/// True where a way may exist that is not the shortest even with one branch out.
bool isMeshed(const Pairing& pairing, const Finding& finding) {
    const Network& network = *pairing.plant.layout.powerNetwork;
    const Network::Group& group = network.groups()[network.groupOf(pairing.line)];
    const bool takesAllWays = pairing.power.at(finding.faultAt.value_or(0)).isAllComputed();
    return (group.branchCount > group.nodeCount && !takesAllWays) || pairing.plant.reach.ringCount() > 1;
}

void applyHandbook(Method method, const HandbookSheet& sheet, Finding& emf) {
    emf.exact = emf.value;
    emf.screening = sheet.screening;
    if (sheet.rows.empty()) {
        emf.notes.push_back(message("No section lies beside the line within MAX_SEPARATION, so there is no handbook "
                                    "value. The exact value governs."));
        return;
    }
    emf.handbook = sheet.emf;
    emf.handbookFaultAt = sheet.faultAt;
    emf.terms.push_back({"sheet_a", sheet.current});
    if (method != Method::Handbook)
        return;
    if (emf.allowed && sheet.emf <= *emf.allowed && *emf.exact > *emf.allowed) {
        emf.notes.emplace_back("The handbook sum passes but the exact integral does not, so the exact value governs.");
    } else {
        emf.value = sheet.emf;
        emf.faultAt = sheet.faultAt;
        emf.fedFrom.reset();
        emf.faultCurrent = sheet.current;
    }
}

std::vector<const Line*> linesOnPathOf(const Finding& finding, const Layout& layout) {
    std::vector<const Line*> lines;
    lines.reserve(finding.viaPower.size() + finding.viaTelecom.size());
    for (const std::size_t line : finding.viaPower)
        lines.push_back(layout.power[line]);
    for (const std::size_t line : finding.viaTelecom)
        lines.push_back(layout.telecom[line]);
    return lines;
}

/// Of the other lines on its path, only the way that they are built counts.
void applyDoubts(const Pairing& pairing, Finding& finding) {
    const auto apply = [&](const Line& line, unsigned least) {
        for (const Assumption& doubt : line.doubts) {
            if ((doubt.bearing & bearingOf(finding.effect)) == 0 || (doubt.bearing & least) != least)
                continue;
            finding.isDoubted = true;
            finding.verdict =
                line.hasBadCell && least == 0 ? Verdict::NotAssessed : std::max(finding.verdict, Verdict::NotAssessed);
            finding.notes.push_back(doubt.text);
        }
    };
    apply(pairing.power, 0);
    apply(pairing.telecom, 0);
    for (const std::size_t line : finding.viaPower)
        apply(*pairing.plant.layout.power[line], OnMagnetic);
    for (const std::size_t line : finding.viaTelecom)
        apply(*pairing.plant.layout.telecom[line], OnMagnetic);
}

/// An arrester's finding brings its own.
void setLimit(const Pairing& pairing, Finding& finding) {
    finding.onlyInforms =
        pairing.telecom.isMetalwork() && (finding.effect == Effect::FaultEmf || finding.effect == Effect::LoadEmf);
    if (!finding.allowed && !finding.onlyInforms)
        finding.allowed = allowedFor(finding.effect, pairing.study, pairing.power, pairing.telecom);
}

/// What two calculations of one effect are compared by.
double severityOf(const Finding& finding) {
    return *finding.value * finding.leftByArresters / finding.allowed.value_or(1);
}

bool mayStop(const Pairing& pairing, const Conditions& conditions, const std::vector<Finding>& findings) {
    const Finding* voltage = conditions.stopsAtFailure ? findEffect(findings, Effect::FaultVoltage) : nullptr;
    return voltage && voltage->value > pairing.allowed(Effect::FaultVoltage).value_or(infinity);
}

Judgement metalFreeJudgement(const Pairing& pairing) {
    Judgement result{{{.value = 0,
                       .allowed = pairing.study.limits.allowed(Effect::FaultEmf, pairing.power.clearingTime),
                       .ratio = 0,
                       .verdict = Verdict::Pass,
                       .notes = {"A metal-free cable: nothing is induced."}}},
                     {}};
    if (const ComplexMatrix none = ComplexMatrix::Zero(std::ssize(pairing.faults.cuts()), 1);
        !pairing.plant.courses.empty())
        result.sheet = handbookSheet(pairing, {pairing.faults.feedsAlong(none).back()}, 0);
    return result;
}

} // namespace

unsigned bearingOf(Effect effect) {
    constexpr std::array<unsigned, effectNames.size()> bearings{OnFault,
                                                                OnFault,
                                                                OnFault | OnPotential,
                                                                OnPotential,
                                                                OnPotential,
                                                                OnFault | OnPotential,
                                                                OnFault | OnPotential,
                                                                OnFault | OnPotential,
                                                                OnLoad,
                                                                OnLoad,
                                                                OnLoad,
                                                                OnElectric,
                                                                OnElectric,
                                                                OnNoise,
                                                                OnLoad | OnElectric};
    return bearings[static_cast<std::size_t>(effect)];
}

std::optional<double> allowedFor(Effect effect, const Study& study, const PowerLine& power,
                                 const TelecomLine& telecom) {
    if (effect == Effect::Insulation && telecom.testVoltage)
        return insulationShare * *telecom.testVoltage;
    return study.limitsOn(telecom).allowed(effect, power.clearingTime);
}

void judge(Finding& finding) {
    if (finding.onlyInforms) {
        finding.verdict = Verdict::Pass;
        return;
    }
    if (!finding.allowed) {
        finding.notes.emplace_back(missingLimitNote);
        return;
    }
    finding.ratio = severityOf(finding);
    if (finding.leftByArresters < 1)
        finding.notes.push_back(message("Arresters leave the EMF as it is. With one end earthed and the other open "
                                        "they hold the line to %1 V, which governs.",
                                        *finding.value * finding.leftByArresters));
    finding.verdict = *finding.ratio <= 1 ? Verdict::Pass : Verdict::Fail;
}

Judge::Judge(PathSearch& joined, PathSearch* apart, std::size_t power, unsigned widest)
    : m_pairing(joined.pairingOf(power, widest)), m_apart(apart) {
    // On ideal wires it is enough that the gap counts as an end, unless it closes a ring or may cut them off from their
    // exchange.
    if (apart && (!m_pairing.plant.isIdeal || m_pairing.plant.reach.hasExchange || m_pairing.plant.reach.gapClosesRing))
        m_apartPairing.emplace(apart->pairingOf(power, widest));
}

const ElectricInduction& Judge::electric() {
    if (!m_electric) {
        m_electric = electricInduction(m_pairing.encounter, m_pairing.line);
        if (m_apart)
            m_electric->include(electricInduction(m_apart->encounter(), m_pairing.line));
    }
    return *m_electric;
}

Judgement Judge::valuesOf(const Pairing& pairing, const Conditions& conditions, unsigned bearing, bool withSheet) {
    Judgement result;
    std::vector<Finding>& findings = result.findings;
    findings.reserve(effectNames.size());
    if (pairing.telecom.isMetalwork()) // it carries no speech, and its total voltage holds the soil's potential
        bearing &= ~(OnNoise | OnPotential);
    if ((bearing & OnFault) != 0)
        if (const WorstFault worst = addFaultEffects(pairing, conditions, findings); withSheet)
            result.sheet = handbookSheet(pairing, worst, computedScreening(pairing, worst));
    if ((bearing & OnPotential) != 0)
        addPotentialEffects(pairing, conditions, findings);
    if ((bearing & OnFault) != 0 && !mayStop(pairing, conditions, findings))
        addTotalVoltage(pairing, conditions, findings);
    if ((bearing & OnLoad) != 0)
        addLoadEffects(pairing, conditions, electric(), findings);
    if ((bearing & OnElectric) != 0)
        addElectricEffects(pairing, electric(), findings);
    if ((bearing & OnNoise) != 0)
        addNoise(pairing, conditions, electric(), findings);
    const auto byEffect = [](const Finding& a, const Finding& b) { return a.effect < b.effect; };
    if (!std::is_sorted(findings.begin(), findings.end(), byEffect))
        std::sort(findings.begin(), findings.end(), byEffect);
    for (const Finding& finding : findings)
        if (!std::isfinite(*finding.value))
            throw InputError(message("The calculation of %1 from “%2” on “%3” gave no finite value. Check both lines' "
                                     "heights and conductors.",
                                     nameOf(effectNames, finding.effect), pairing.power.name, pairing.telecom.name));
    return result;
}

Judgement Judge::values(const Conditions& conditions, unsigned bearing, bool withSheet) {
    Judgement result = valuesOf(m_pairing, conditions, bearing, withSheet);
    if (!m_apartPairing || mayStop(m_pairing, conditions, result.findings))
        return result;
    Judgement apart = valuesOf(*m_apartPairing, conditions, bearing, withSheet);
    if (mayStop(m_pairing, conditions, apart.findings))
        return apart;
    for (std::size_t k = 0; k < result.findings.size(); ++k) {
        if (severityOf(apart.findings[k]) <= severityOf(result.findings[k]))
            continue;
        result.findings[k] = std::move(apart.findings[k]);
        if (result.findings[k].effect == Effect::FaultEmf)
            std::swap(result.sheet, apart.sheet);
    }
    return result;
}

Judgement Judge::judged(unsigned bearing, bool withSheet, const Conditions& conditions) {
    if (m_pairing.telecom.isMetalFree())
        return metalFreeJudgement(m_pairing);
    const Method method = m_pairing.study.settings.method;
    withSheet = withSheet || method == Method::Handbook;
    Judgement result = values(conditions, bearing, withSheet);
    for (Finding& finding : result.findings) {
        setLimit(m_pairing, finding);
        if (finding.effect == Effect::FaultEmf && withSheet)
            applyHandbook(method, result.sheet, finding);
        judge(finding);
        applyDoubts(m_pairing, finding);
    }
    return result;
}

std::vector<Finding> Judge::exact(unsigned bearing) {
    std::vector<Finding> findings = values({1, Detail::Values}, bearing, false).findings;
    for (Finding& finding : findings) {
        setLimit(m_pairing, finding);
        judge(finding);
    }
    return findings;
}

void Judge::annotate(unsigned bearing, std::vector<Finding>& findings) {
    const bool metal = !m_pairing.telecom.isMetalFree();
    for (const double factor : {1 / 3.0, 3.0}) {
        const std::vector<Finding> other = metal ? values({factor, Detail::Values}, bearing, false).findings : findings;
        for (Finding& finding : findings) {
            // A handbook value moves with the soil as the exact one does.
            const double scale = finding.exact > 0.0 ? *finding.value / *finding.exact : 1;
            (factor < 1 ? finding.atLowResistivity : finding.atHighResistivity) =
                scale * *findEffect(other, finding.effect)->value;
        }
    }
    const Finding* last = nullptr;
    std::vector<const Assumption*> assumptions;
    for (Finding& finding : findings) {
        const unsigned own = metal ? bearingOf(finding.effect) : 0;
        if (last && bearingOf(last->effect) == own && last->viaPower == finding.viaPower &&
            last->viaTelecom == finding.viaTelecom) {
            finding.assumed = last->assumed;
        } else {
            const std::vector<const Line*> others = linesOnPathOf(finding, m_pairing.plant.layout);
            assumptions = assumptionsOn(m_pairing.power, m_pairing.telecom, own, others);
            finding.assumed = assumptionsOf(m_pairing.study, m_pairing.power, m_pairing.telecom, own, others);
        }
        finding.leeway =
            leewayOf(finding, assumptions, assumesSoil(m_pairing.study, m_pairing.power, m_pairing.telecom, own),
                     m_pairing.study.limitsOn(m_pairing.telecom));
        last = &finding;
        addNotes(finding);
    }
}

void Judge::addNotes(Finding& finding) const {
    const unsigned own = m_pairing.telecom.isMetalFree() ? 0 : bearingOf(finding.effect);
    for (const std::vector<std::string>* notes : {&m_pairing.power.notes, &m_pairing.telecom.notes})
        finding.notes.insert(finding.notes.end(), notes->begin(), notes->end());
    if (const Exposed* exposed = m_pairing.encounter.ownExposure(m_pairing.line); exposed && (own & OnMagnetic) != 0) {
        const double place = exposed->exposure.closest.onSecond;
        if (const std::size_t soil = exposed->exposure.soils.at(place);
            m_pairing.study.soil.soils[soil] != m_pairing.study.soil.soils[m_pairing.telecom.soils.at(place)])
            finding.notes.push_back(message(
                "The soil varies around the lines. The coupling takes the higher, %1 Ω·m, which is the safe side.",
                m_pairing.study.soil.soils[soil].describe()));
    }
    const TelecomLine& telecom = m_pairing.telecom;
    if (telecom.isMetalwork())
        addMetalworkNotes(m_pairing, finding);
    if (finding.effect == Effect::Noise && telecom.isAssumed("untrans_m") && telecom.fields &&
        telecom.fields->front().has("circuits"))
        finding.notes.push_back(
            message("A whole study takes untrans_m from the transposition scheme that it designs. Other tools take a "
                    "typical value, and so give another noise. Give untrans_m to make them agree."));
    if (m_pairing.plant.reach.isThinned && (own & OnMagnetic) != 0)
        finding.notes.push_back(message("The metal has so many ends and rings that not every path was tried. Give "
                                        "EXCHANGES, so that only the paths in use count."));
    if ((own & OnFault) != 0 && finding.verdict == Verdict::Pass && finding.ratio > nearLimit &&
        isMeshed(m_pairing, finding))
        finding.notes.push_back(message("The lines form several rings, and ways that wind through them were not "
                                        "tried. If one is in use, assess it as a line of its own."));
    if (finding.effect == Effect::TotalVoltage && finding.verdict == Verdict::Pass &&
        finding.ratio > 1 - notableTerminal && m_pairing.plant.courses.size() < m_pairing.plant.reach.paths.size())
        finding.notes.push_back(
            message("The paths were chosen by their induction. On another, the soil's potential may add up to a "
                    "quarter of the limit. Give EXCHANGES, so that only the paths in use count."));
    if (m_pairing.plant.reach.cutShort && (own & OnMagnetic) != 0)
        finding.notes.push_back(message("The metal runs on through joints beyond the %1 km that were followed. If a "
                                        "longer path is in use, give EXCHANGES or raise MAX_PATH.",
                                        m_pairing.study.settings.longestPath / 1e3));
}

} // namespace earthreturn
