#include "core/protection/line_search.h"

namespace earthreturn {
namespace {

double excessOf(const Trial::Findings& findings) {
    double excess = 0;
    for (const auto& [line, own] : findings)
        for (const Finding& finding : own)
            excess += std::max(0.0, finding.ratio.value_or(0) - 1);
    return excess;
}

} // namespace

LineSearch::LineSearch(const Study& study, const Assessment& assessment, const Costs& costs,
                       const std::vector<std::size_t>& telecom, Trial& trial, double effort)
    : m_options(study, assessment, costs, telecom), m_trial(trial), m_lastWork(trial.work() + effort) {}

bool LineSearch::hasEffortLeft() {
    m_cutShort = m_cutShort || m_trial.work() > m_lastWork;
    return !m_cutShort;
}

/// Once the structure is fixed, each remaining family serves effects of its own, and so is chosen on its own.
std::optional<Option> LineSearch::settled(const Measures& onPower, Option plan, double bound) {
    const auto take = [&](const Option& option) { plan = {plan.measures + option.measures, plan.cost + option.cost}; };
    const auto passesWith = [&](const Option& option, unsigned bearing) {
        return m_trial.passes(onPower + plan.measures + option.measures, bearing);
    };
    const auto settle = [&](Family (TelecomOptions::*familyOn)(const Measures&) const, unsigned bearing) {
        if (passesWith({}, bearing))
            return true;
        Family family = (m_options.*familyOn)(plan.measures);
        // Where the dearest option fails, the others do.
        if (family.size() < 2 || plan.cost + family[1].cost >= bound ||
            ((bearing & OnFault) != 0 && !hasEffortLeft()) || !passesWith(family.back(), bearing & ~OnPotential))
            return false;
        for (std::size_t k = 1; k < family.size() && plan.cost + family[k].cost < bound; ++k) {
            if (((bearing & OnFault) == 0 || hasEffortLeft() || k + 1 == family.size()) &&
                passesWith(family[k], bearing)) {
                take(family[k]);
                return true;
            }
        }
        return false;
    };
    const bool passes = plan.cost < bound && settle(&TelecomOptions::drainageCoils, OnElectric) &&
                        passesWith({}, OnLoad) && settle(&TelecomOptions::arresters, OnFault | OnPotential) &&
                        settle(&TelecomOptions::againstNoise, OnNoise);
    return passes ? std::optional(plan) : std::nullopt;
}

/// The more of the earth potential is kept off, the more of the total voltage is left for induction.
std::optional<Option> LineSearch::completed(const Measures& onPower, const Option& structure, double bound) {
    const Trial::Findings potentials = m_trial.findings(onPower + structure.measures, OnPotential);
    std::vector<Option> plans;
    for (const double share : {1.0, 0.1, 0.3, 0.6}) { // the least, and then from the most down
        const Option own = m_options.againstPotential(potentials, share);
        const Option plan{structure.measures + own.measures, structure.cost + own.cost};
        if (plans.empty() ||
            (!own.measures.empty() && std::none_of(plans.begin(), plans.end(), [&](const Option& other) {
                return other.measures == plan.measures;
            })))
            plans.push_back(plan);
    }
    std::optional<Option> best;
    for (std::size_t k = 0; k < plans.size(); ++k) {
        if (plans[k].cost >= bound)
            continue;
        const std::optional<Option> plan = hasEffortLeft() || m_trial.passes(onPower + plans[k].measures, OnFault)
                                               ? settled(onPower, plans[k], bound)
                                               : std::nullopt;
        if (plan) {
            best = plan;
            bound = plan->cost;
        }
        if (k == 0 ? plans.size() == 1 || !m_trial.passes(onPower + plans[0].measures, OnLoad) ||
                         m_trial.passes(onPower + plans[0].measures, OnFault)
                   : !plan)
            break;
    }
    return best;
}

std::optional<Option> LineSearch::cheapest(const Measures& onPower, double bound) {
    std::optional<Option> best;
    const auto keep = [&](const std::optional<Option>& plan) {
        if (plan && plan->cost < bound) {
            best = plan;
            bound = plan->cost;
        }
    };
    if (const Family lastResort = m_options.metalFree(); lastResort.size() > 1)
        keep(lastResort.back());
    // Transformers alone clear most lines, so they give a plan even where the full search is cut short.
    const std::vector<Family> structures = m_options.structures();
    for (const Option& isolators : structures.front())
        if (isolators.cost < bound && (onPower.empty() || hasEffortLeft()))
            keep(completed(onPower, isolators, bound));
    Combinations combinations(structures);
    for (std::optional<Option> structure;
         (structure = combinations.next()) && structure->cost < bound && hasEffortLeft();) {
        const auto isIsolator = [](const Measure& own) { return own.kind == MeasureKind::IsolatingTransformer; };
        if (!std::all_of(structure->measures.begin(), structure->measures.end(), isIsolator))
            keep(completed(onPower, *structure, bound));
    }
    m_trial.trim();
    return best;
}

Measures LineSearch::bestEffort(const Measures& onPower) {
    Measures taken;
    double excess = excessOf(m_trial.findings(onPower));
    const auto improve = [&](const Family& family) {
        // The dearest is the strongest; a cheaper one that does as well replaces it.
        const Measures before = taken;
        const double start = excess;
        for (std::size_t k = family.size() - 1; k > 0; --k) {
            const double own = excessOf(m_trial.findings(onPower + before + family[k].measures));
            if (own <= excess && own < 0.98 * start) {
                excess = own;
                taken = before + family[k].measures;
            } else if (!hasEffortLeft()) {
                break;
            }
        }
    };
    improve({{}, m_options.againstPotential(m_trial.findings(onPower, OnPotential))});
    for (const Family& family : m_options.structures())
        improve(family);
    for (const auto familyOn :
         {&TelecomOptions::drainageCoils, &TelecomOptions::arresters, &TelecomOptions::againstNoise})
        improve((m_options.*familyOn)(taken));
    return taken;
}

} // namespace earthreturn
