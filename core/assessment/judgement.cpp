#include "core/assessment/judgement.h"

#include "core/effects/earth_potential.h"
#include "core/effects/fault_effects.h"
#include "core/effects/load.h"
#include "core/effects/noise.h"

namespace earthreturn {
namespace {

void applyHandbook(const Pairing& pairing, const HandbookSheet& sheet, Finding& emf) {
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
    if (pairing.study.settings.method != Method::Handbook)
        return;
    if (const double allowed = pairing.allowed(Effect::FaultEmf).value_or(infinity);
        sheet.emf <= allowed && *emf.exact > allowed && !pairing.telecom.isMetalwork()) {
        emf.notes.emplace_back("The handbook sum passes but the exact integral does not, so the exact value governs.");
    } else {
        emf.value = sheet.emf;
        emf.faultAt = sheet.faultAt;
        emf.fedFrom.reset();
        emf.faultCurrent = sheet.current;
    }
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
        apply(*pairing.encounter.layout.power[line], OnMagnetic);
    for (const std::size_t line : finding.viaTelecom)
        apply(*pairing.encounter.layout.telecom[line], OnMagnetic);
}

/// What two calculations of one effect are compared by.
double severityOf(const Finding& finding) {
    return *finding.value * finding.leftByArresters / finding.allowed.value_or(1);
}

/// Nothing is induced in it, so its sheet only lists the sections.
Judgement metalFreeJudgement(Encounter& encounter, std::size_t power, bool withSheet) {
    const Pairing pairing(encounter, power, 0);
    Judgement result{{{.value = 0,
                       .allowed = pairing.study.limits.allowed(Effect::FaultEmf, pairing.power.clearingTime),
                       .ratio = 0,
                       .verdict = Verdict::Pass,
                       .notes = {"A metal-free cable: nothing is induced."}}},
                     {}};
    if (withSheet)
        result.sheet = SheetMaker(encounter.faultsOf(power), {})
                           .sheetOf(pairing, {}, {{pairing.victim(), 0, pairing.telecom.route.length()}}, 0);
    return result;
}

void requireFinite(const Pairing& pairing, const std::vector<Finding>& findings) {
    for (const Finding& finding : findings)
        if (!std::isfinite(*finding.value))
            throw InputError(message("The calculation of %1 from “%2” on “%3” gave no finite value. Check both lines' "
                                     "heights and conductors.",
                                     nameOf(effectNames, finding.effect), pairing.power.name, pairing.telecom.name));
}

void keepWorse(Judgement& kept, Judgement& other) {
    for (Finding& finding : other.findings) {
        const auto same = std::find_if(kept.findings.begin(), kept.findings.end(),
                                       [&](const Finding& one) { return one.effect == finding.effect; });
        if (same == kept.findings.end())
            continue;
        const std::optional<double> bound = std::max(same->bound, finding.bound);
        Curve profile = highestOf(same->profile, finding.profile);
        if (severityOf(finding) > severityOf(*same)) {
            *same = std::move(finding);
            if (same->effect == Effect::FaultEmf)
                kept.sheet = std::move(other.sheet);
        }
        same->bound = bound;
        same->profile = std::move(profile);
    }
}

} // namespace

unsigned bearingOf(Effect effect) {
    switch (effect) {
    case Effect::FaultEmf:
    case Effect::FaultVoltage:
        return OnFault;
    case Effect::EarthPotential:
    case Effect::StepVoltage:
        return OnPotential;
    case Effect::Insulation:
    case Effect::TotalVoltage:
    case Effect::CoatingStress:
    case Effect::JointVoltage:
    case Effect::Withstand:
    case Effect::ArresterCurrent:
        return OnFault | OnPotential;
    case Effect::LoadEmf:
    case Effect::LoadVoltage:
    case Effect::CurrentDensity:
        return OnLoad;
    case Effect::BodyCurrent:
    case Effect::AcousticShock:
        return OnElectric;
    case Effect::Noise:
        return OnNoise;
    case Effect::Telegraph:
        return OnLoad | OnElectric;
    }
    return OnAll;
}

unsigned calculatedWith(Effect effect) {
    const unsigned bearing = bearingOf(effect);
    return (bearing & OnFault) != 0 ? OnFault : (bearing & OnLoad) != 0 ? OnLoad : bearing;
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

void judgeBy(const Pairing& pairing, Finding& finding) {
    finding.onlyInforms =
        pairing.telecom.isMetalwork() && (finding.effect == Effect::FaultEmf || finding.effect == Effect::LoadEmf);
    if (!finding.allowed && !finding.onlyInforms)
        finding.allowed = pairing.allowed(finding.effect);
    judge(finding);
}

Judge::Judge(const Layout& layout, const Reaches& reaches, InductionOf inductionOf, SupplyFinder& supplies,
             const Progress& progress)
    : m_reaches(reaches), m_inductionOf(std::move(inductionOf)) {
    const auto add = [&](const Metal& metal) {
        std::vector<Induction*> inductions;
        for (const std::size_t line : metal.reach.lines)
            inductions.push_back(&m_inductionOf(line));
        if (m_encounters.empty() || std::any_of(inductions.begin(), inductions.end(),
                                                [](const Induction* one) { return !one->exposed().empty(); }))
            m_encounters.emplace_back(layout, metal, std::move(inductions), supplies, progress);
    };
    add(reaches.joined);
    // On open wires it is enough that a gap counts as an end, unless it closes a ring or may cut them off from their
    // exchange.
    const Plant& plant = encounter().plant;
    const bool carriesCurrent = plant.hasScreens || plant.hasArresters || plant.isMetalwork || plant.solvesWires;
    if (carriesCurrent || plant.reach.hasExchange || reaches.gapClosesRing)
        std::for_each(reaches.apart.begin(), reaches.apart.end(), add);
}

const ElectricByLine& Judge::electricOf(std::size_t power) {
    const auto [entry, isNew] = m_electric.try_emplace(power);
    if (!isNew)
        return entry->second;
    entry->second = electricInduction(encounter().layout, m_reaches.joined, m_inductionOf, power);
    for (const Metal& metal : m_reaches.apart) {
        const ElectricByLine apart = electricInduction(encounter().layout, metal, m_inductionOf, power);
        for (std::size_t k = 0; k < apart.size(); ++k)
            entry->second[*encounter().reach.positionOf(metal.reach.assessed[k])].include(apart[k]);
    }
    return entry->second;
}

std::vector<Calculation> Judge::valuesIn(Encounter& meeting, const std::vector<std::size_t>& circuits, unsigned bearing,
                                         Conditions conditions) {
    const std::vector<std::size_t>& assessed = meeting.reach.assessed;
    // The voltage across a barrier is read off the profiles, of the wires and of the soil.
    const auto hasBarriers = [&](std::size_t line) { return !meeting.layout.telecom[line]->barriers.empty(); };
    const bool judgesBarriers = (bearing & OnFault) != 0 && std::any_of(assessed.begin(), assessed.end(), hasBarriers);
    if (judgesBarriers) {
        conditions.detail = std::max(conditions.detail, Detail::Profiles);
        conditions.floorOf = {};
    }
    if (meeting.plant.isMetalwork) // it carries no speech, and its total voltage holds the soil's potential
        bearing &= ~(OnNoise | OnPotential);
    std::vector<Calculation> calculations;
    std::vector<ElectricByLine> electric;
    for (const std::size_t power : circuits) {
        calculations.push_back({power, std::vector<Judgement>(assessed.size())});
        electric.emplace_back();
        for (std::size_t k = 0; k < assessed.size() && (bearing & OnSteady) != 0; ++k)
            electric.back().push_back((bearing & (OnElectric | OnNoise)) != 0 ||
                                              meeting.plant.line(k).circuit == CircuitKind::Telegraph
                                          ? electricOf(power)[*encounter().reach.positionOf(assessed[k])]
                                          : ElectricInduction());
    }
    const auto during = [&](double from, double to) {
        Conditions part = conditions;
        part.progress = conditions.progress.part(from, to);
        return part;
    };
    if ((bearing & OnFault) != 0)
        addFaultEffects(meeting, during(0, 0.8), calculations);
    if ((bearing & OnPotential) != 0 || judgesBarriers)
        addPotentialEffects(meeting, during(0.8, 0.9), calculations);
    if ((bearing & OnLoad) != 0)
        addLoadEffects(meeting, during(0.9, 0.95), electric, calculations);
    if ((bearing & OnNoise) != 0)
        addNoise(meeting, during(0.95, 1), electric, calculations);
    for (std::size_t k = 0; k < calculations.size(); ++k) {
        for (std::size_t line = 0; line < assessed.size(); ++line) {
            const Pairing pairing(meeting, circuits[k], line);
            std::vector<Finding>& findings = calculations[k].byLine[line].findings;
            if ((bearing & OnElectric) != 0)
                addElectricEffects(pairing, electric[k][line], findings);
            if ((bearing & OnPotential) == 0)
                std::erase_if(findings, [](const Finding& own) { return bearingOf(own.effect) == OnPotential; });
            std::sort(findings.begin(), findings.end(),
                      [](const Finding& a, const Finding& b) { return a.effect < b.effect; });
            requireFinite(pairing, findings);
        }
    }
    return calculations;
}

std::vector<Calculation> Judge::values(const std::vector<std::size_t>& circuits, unsigned bearing,
                                       const Conditions& conditions) {
    // The places of unknown earths and the side of unknown wires change only what is induced magnetically.
    std::vector<std::tuple<Encounter*, int, bool>> variants;
    for (Encounter& meeting : m_encounters) {
        const std::vector<PowerCells::Line>& lines = meeting.power.lines();
        const bool hasTwoSides = std::any_of(lines.begin(), lines.end(), [&](const PowerCells::Line& own) {
            return meeting.layout.power[own.line]->hasUnknownSide();
        });
        for (int placement = 0; placement < meeting.plant.earthPlacements.count(); ++placement)
            for (const bool isFarSide : {false, true})
                if ((hasTwoSides || !isFarSide) &&
                    ((placement == 0 && !isFarSide) || ((bearing & OnMagnetic) != 0 && !conditions.takesOneVariant)))
                    variants.emplace_back(&meeting, placement, isFarSide);
    }

    std::vector<Calculation> worst;
    for (std::size_t k = 0; k < variants.size() && !circuits.empty(); ++k) {
        const auto [meeting, placement, isFarSide] = variants[k];
        Conditions part = conditions;
        const auto count = static_cast<double>(variants.size());
        part.earthPlacement = placement;
        part.isFarSide = isFarSide;
        part.progress = conditions.progress.part(static_cast<double>(k) / count, static_cast<double>(k + 1) / count);
        std::vector<Calculation> calculations =
            valuesIn(*meeting, circuits, placement == 0 && !isFarSide ? bearing : bearing & OnMagnetic, part);
        if (k == 0) {
            worst = std::move(calculations);
            continue;
        }
        const std::vector<std::size_t>& assessed = meeting->reach.assessed;
        for (std::size_t circuit = 0; circuit < circuits.size(); ++circuit)
            for (std::size_t line = 0; line < assessed.size(); ++line)
                keepWorse(worst[circuit].byLine[*encounter().reach.positionOf(assessed[line])],
                          calculations[circuit].byLine[line]);
    }
    return worst;
}

std::vector<Calculation> Judge::judged(const std::vector<std::size_t>& circuits, unsigned bearing,
                                       Conditions conditions) {
    conditions.withSheet = conditions.withSheet || encounter().layout.study.settings.method == Method::Handbook;
    std::vector<Calculation> calculations;
    if (encounter().plant.line(0).isMetalFree()) {
        for (const std::size_t power : circuits)
            calculations.push_back({power, {metalFreeJudgement(encounter(), power, conditions.withSheet)}});
        return calculations;
    }

    calculations = values(circuits, bearing, conditions);
    for (Calculation& calculation : calculations) {
        for (std::size_t line = 0; line < calculation.byLine.size(); ++line) {
            const Pairing pairing(encounter(), calculation.power, line);
            for (Finding& finding : calculation.byLine[line].findings) {
                if (finding.effect == Effect::FaultEmf && conditions.withSheet)
                    applyHandbook(pairing, calculation.byLine[line].sheet, finding);
                judgeBy(pairing, finding);
                applyDoubts(pairing, finding);
            }
        }
    }
    return calculations;
}

} // namespace earthreturn
