#include "core/protection/planner.h"

#include "core/base/sorting.h"
#include "core/protection/review.h"

#include <mutex>

namespace earthreturn {
namespace {

constexpr double sharedNoise = 0.7; // of the limit, for a line whose neighbours add theirs
constexpr double shortLine = 20e3;  // m; a longer line is solved as seldom as may be
constexpr double worthTrying = 0.1; // of the relieved lines' cost, that a power-side option must promise to save
constexpr int mostMends = 4;        // of one line, before it is made metal-free

} // namespace

Planner::Planner(const Bench& bench, const Costs& costs, const DesignRules& rules,
                 const std::vector<std::size_t>& failing, Measures fixed)
    : m_bench(bench), m_costs(costs), m_rules(rules), m_failing(failing.begin(), failing.end()),
      m_fixed(std::move(fixed)) {}

std::vector<std::size_t> Planner::byWork(std::vector<std::size_t> lines) const {
    const auto workOf = [&](std::size_t line) {
        return m_bench.study.telecom[line].route.length() * static_cast<double>(m_bench.candidates.of(line).size());
    };
    sortStably(lines.begin(), lines.end(), [&](std::size_t a, std::size_t b) { return workOf(a) > workOf(b); });
    return lines;
}

bool Planner::isLong(std::size_t line) const {
    return m_bench.study.telecom[line].route.length() > shortLine;
}

/// Of the failing lines at a joint, one stays on it: one that runs through, or else the longest.
Neighbourhood Planner::neighboursOf(std::size_t line) const {
    const Network& network = m_bench.study.telecomNetwork;
    Neighbourhood neighbours;
    for (const std::size_t other : m_bench.inReach[line])
        if (other != line && m_failing.contains(other))
            neighbours.noiseShare = sharedNoise;
    const auto claimOf = [&](std::size_t own, bool runsThrough) {
        return std::tuple(!m_lines.contains(own), runsThrough, m_bench.study.telecom[own].route.length(), own);
    };
    for (const std::size_t end : {0, 1}) {
        const Network::Exit own = end == 0 ? 2 * network.firstBranch(line) : 2 * network.firstBranch(line + 1) - 1;
        for (const Network::Exit exit : network.node(network.startOf(own)).exits)
            if (const std::size_t other = network.legOf(exit).line;
                other != line && m_failing.contains(other) &&
                claimOf(other, network.onwardFrom(exit ^ 1U).has_value()) > claimOf(line, false))
                neighbours.partedEnds[end] = true;
    }
    return neighbours;
}

LinePlan Planner::searchAlone(Trial& trial, const Measures& onPower, const Neighbourhood& neighbours) const {
    for (const std::size_t other : m_bench.inReach[trial.line])
        if (other != trial.line && m_failing.contains(other) && !m_bench.study.telecom[other].isMetalwork())
            trial.setAside(other);
    return searchLine(trial, meansFor(trial.line), m_fixed + onPower, neighbours, m_rules.effort);
}

std::vector<std::pair<PowerOption, std::vector<std::size_t>>>
Planner::promisingOptions(const std::set<std::size_t>& lines, const Progress& progress) const {
    std::vector<std::pair<PowerOption, std::vector<std::size_t>>> options;
    for (const std::size_t line : lines)
        for (const auto& burden = m_lines.at(line).burden;
             PowerOption & option :
             burden ? powerOptionsFor(meansFor(line), *burden, m_fixed + m_onPower) : std::vector<PowerOption>())
            if (std::none_of(options.begin(), options.end(),
                             [&](const auto& other) { return other.first.measures == option.measures; }))
                options.emplace_back(std::move(option), std::vector<std::size_t>());
    std::mutex lock;
    std::map<std::pair<std::size_t, double>, double> estimates; // by line, and the ratio that it is left with
    const auto estimateOf = [&](std::size_t line, const Burden& burden) {
        std::unique_lock held(lock);
        if (const auto known = estimates.find({line, burden.ratio}); known != estimates.end())
            return known->second;
        held.unlock();
        const double cost = estimatedCost(meansFor(line), burden);
        held.lock();
        return estimates.try_emplace({line, burden.ratio}, cost).first->second;
    };
    std::vector<double> gains(options.size());
    parallelFor(options.size(), progress, [&](std::size_t k) {
        auto& [option, relieved] = options[k];
        std::vector<Burden> burdens;
        double saving = 0; // at most
        for (const auto& [line, plan] : m_lines) {
            if (std::optional<Burden> burden =
                    plan.score() > 0 && plan.burden ? relievedBy(option, *plan.burden, m_bench.study) : std::nullopt) {
                relieved.push_back(line);
                burdens.push_back(std::move(*burden));
                saving += plan.score();
            }
        }
        const double least = option.cost + worthTrying * std::min(saving, 1e9);
        for (std::size_t own = 0; own < relieved.size() && saving > least; ++own) {
            const LinePlan& plan = m_lines.at(relieved[own]);
            // What the estimates do not explain, such as noise, stays unless the option clears the line.
            if (plan.clears() && burdens[own].ratio > 1)
                saving -= std::max(0.0, plan.cost - std::min(plan.cost, estimateOf(relieved[own], *plan.burden)) +
                                            estimateOf(relieved[own], burdens[own]));
        }
        gains[k] = saving > least ? saving - option.cost : 0;
    });
    std::multimap<double, std::size_t, std::greater<>> byGain;
    for (std::size_t k = 0; k < options.size(); ++k)
        if (gains[k] > 0)
            byGain.emplace(gains[k], k);
    decltype(options) chosen;
    std::set<std::size_t> taken; // the long lines that have their option
    for (const auto& entry : byGain) {
        const std::vector<std::size_t>& relieved = options[entry.second].second;
        if (std::any_of(relieved.begin(), relieved.end(), [&](std::size_t line) { return taken.contains(line); }))
            continue;
        for (const std::size_t line : relieved)
            if (m_lines.at(line).clears() && isLong(line))
                taken.insert(line);
        chosen.push_back(std::move(options[entry.second]));
    }
    return chosen;
}

std::set<std::size_t> Planner::takePowerOptions(const std::set<std::size_t>& lines, const Progress& progress) {
    const auto options = promisingOptions(lines, progress.part(0, 0.3));
    std::map<std::size_t, std::map<std::size_t, LinePlan>> plans; // by line and option
    for (std::size_t k = 0; k < options.size(); ++k)
        for (const std::size_t line : options[k].second)
            plans[line].try_emplace(k);
    std::vector<std::size_t> tried;
    tried.reserve(plans.size());
    for (const auto& entry : plans)
        tried.push_back(entry.first);
    tried = byWork(tried);
    parallelFor(tried.size(), progress.part(0.3, 1), [&](std::size_t k) {
        Trial trial(m_bench, tried[k], progress.nested());
        for (auto& [option, plan] : plans.at(tried[k]))
            plan = searchAlone(trial, m_onPower + options[option].first.measures, neighboursOf(tried[k]));
    });
    std::multimap<double, std::size_t> byChange;
    for (std::size_t k = 0; k < options.size(); ++k) {
        double change = options[k].first.cost;
        for (const std::size_t line : options[k].second)
            change += plans[line][k].score() - m_lines[line].score();
        if (change < 0)
            byChange.emplace(change, k);
    }
    std::set<std::size_t> changed;
    for (const auto& entry : byChange) {
        const auto& [option, relieved] = options[entry.second];
        const auto isTaken = [&](const Measure& own) { return repeatsAny(own, m_onPower); };
        if (std::any_of(relieved.begin(), relieved.end(), [&](std::size_t line) { return changed.contains(line); }) ||
            std::any_of(option.measures.begin(), option.measures.end(), isTaken))
            continue;
        m_onPower = m_onPower + option.measures;
        for (const Measure& measure : option.measures)
            m_helped.emplace_back(measure, relieved);
        for (const std::size_t line : relieved) {
            m_lines[line] = plans[line][entry.second];
            changed.insert(line);
        }
    }
    return changed;
}

Measures Planner::othersThanOn(std::size_t line) const {
    Measures others = m_fixed + measuresIn(m_plan);
    std::erase_if(others, [&](const Measure& own) { return isOnTelecom(own, line); });
    return others;
}

void Planner::replaceOn(std::size_t line, const Placings& own) {
    std::erase_if(m_plan, [&](const Placed& placed) { return isOnTelecom(placed.measure, line); });
    m_plan.insert(m_plan.end(), own.begin(), own.end());
}

/// A line that fails and has no plan is left as it is.
void Planner::addLinesUnder(const Measure& measure, std::set<std::size_t>& lines) const {
    for (std::size_t line = 0; line < m_bench.inReach.size(); ++line)
        if (m_bench.bearsOn(measure, line) && (m_lines.contains(line) || !m_failing.contains(line)))
            lines.insert(line);
}

std::vector<std::size_t> Planner::mend(const std::vector<Failure>& failures, const Progress& progress) {
    std::vector<std::size_t> chosen;
    // Noise adds up along a path, so long lines that share too much of it all take less at once, each by itself.
    std::map<std::size_t, Neighbourhood> quieter;
    for (const Failure& failure : failures) {
        const std::size_t line = failure.telecom;
        if (failure.effect == Effect::Noise && isLong(line) && m_lines.contains(line) &&
            m_mends[line] < mostMends - 1) {
            (quieter[line] = neighboursOf(line)).noiseShare =
                0.9 * m_lines[line].noise * std::pow(failure.allowed / failure.value, 1 + 0.5 * m_mends[line]);
            chosen.push_back(line);
        }
    }
    for (const Failure& failure : failures) {
        const auto shares = [&](std::size_t other) {
            return (failure.effect == Effect::Noise || !quieter.contains(other) || other == failure.telecom) &&
                   (m_bench.reaches(failure.telecom, other) || m_bench.reaches(other, failure.telecom));
        };
        if (std::none_of(chosen.begin(), chosen.end(), shares))
            chosen.push_back(failure.telecom);
    }
    chosen = byWork(chosen);
    for (const std::size_t line : chosen) {
        m_lines.try_emplace(line);
        ++m_mends[line];
    }
    parallelFor(chosen.size(), progress, [&](std::size_t k) {
        const std::size_t line = chosen[k];
        LinePlan& plan = m_lines.at(line);
        if (m_mends.at(line) > mostMends) {
            const Measure whole{MeasureKind::MetalFreeCable, line, 0, m_bench.study.telecom[line].route.length()};
            plan = m_costs.allows(whole.kind) && !m_bench.study.telecom[line].isMetalwork()
                       ? LinePlan{{whole}, m_costs.of(whole, m_bench.study)}
                       : LinePlan{plan.measures, plan.cost, infinity};
            return;
        }
        Trial trial(m_bench, line, progress.nested());
        plan = quieter.contains(line) ? searchAlone(trial, m_onPower, quieter.at(line))
                                      : searchLine(trial, meansFor(line), othersThanOn(line),
                                                   {.margin = std::pow(0.98, m_mends.at(line))}, m_rules.effort);
        plan.burden.reset();
    });
    return chosen;
}

void Planner::settle(std::set<std::size_t> unsolved, bool prunes, const Progress& progress) {
    Measures dropped;
    for (double done = 0; !unsolved.empty(); done += (1 - done) / 2) {
        const std::vector<std::size_t> lines = byWork({unsolved.begin(), unsolved.end()});
        const Progress step = progress.part(done, done + (1 - done) / 2);
        Placings all = m_plan;
        for (const Measure& measure : m_fixed)
            all.push_back({measure, {.without = Failure{m_bench.inReach.size()}}});
        std::vector<LineReview> reviews(lines.size());
        parallelFor(lines.size(), step, [&](std::size_t k) {
            reviews[k] = prunes ? reviewLine(m_bench, lines[k], all, dropped, &m_costs, progress.nested())
                                : checkLine(m_bench, lines[k], all, progress.nested());
        });
        unsolved.clear();
        dropped.clear();
        std::vector<Failure> failing;
        for (std::size_t k = 0; k < lines.size(); ++k) {
            LineReview& review = reviews[k];
            std::erase_if(review.own, [&](const Placed& own) {
                return std::count(m_fixed.begin(), m_fixed.end(), own.measure) > 0;
            });
            replaceOn(lines[k], review.own);
            dropped = dropped + review.needless;
            m_uncleared.erase(lines[k]);
            if (review.failure && m_lines.contains(lines[k]) && !m_lines[lines[k]].clears())
                m_uncleared[lines[k]] = *review.failure;
            else if (review.failure && review.wanted.empty())
                failing.insert(failing.begin(), *review.failure); // the smallest first: it costs least to mend
        }
        Measures changed = dropped;
        for (const LineReview& review : reviews)
            for (const Placed& placed : review.wanted)
                if (std::count(changed.begin(), changed.end(), placed.measure) == 0)
                    changed.push_back(m_plan.emplace_back(placed).measure);
        for (const std::size_t line : mend(failing, step.part(1, 1))) {
            Placings own;
            for (const Measure& measure : m_lines[line].measures)
                own.push_back({measure});
            replaceOn(line, own);
            std::erase_if(dropped, [&](const Measure& measure) { return measure.line == line; });
            changed.push_back({MeasureKind::Arrester, line});
        }
        for (const Failure& failure : failing)
            unsolved.insert(failure.telecom);
        for (const Measure& measure : changed)
            addLinesUnder(measure, unsolved);
    }
}

std::set<std::size_t> Planner::prunePower(const Progress& progress) {
    std::set<std::size_t> unsolved;
    for (const auto& [measure, helped] : m_helped) {
        const auto placed = std::find_if(m_plan.begin(), m_plan.end(),
                                         [&, wanted = measure](const Placed& own) { return own.measure == wanted; });
        if (std::any_of(helped.begin(), helped.end(), [&](std::size_t line) { return m_uncleared.contains(line); }))
            continue;
        placed->duty = {.without = failureWithout(measure, m_fixed + measuresIn(m_plan), m_bench, helped, progress),
                        .isTried = true};
        if (!placed->duty.without) {
            m_plan.erase(placed);
            addLinesUnder(measure, unsolved);
        }
    }
    return unsolved;
}

Plan Planner::planFor(const std::vector<std::size_t>& lines, const Progress& progress) {
    for (const std::size_t line : lines)
        m_lines.try_emplace(line);
    const std::vector<std::size_t> order = byWork(lines);
    parallelFor(order.size(), progress.part(0, 0.3), [&](std::size_t k) {
        Trial trial(m_bench, order[k], progress.nested());
        m_lines.at(order[k]) = searchAlone(trial, {}, neighboursOf(order[k]));
    });
    Progress step = progress.part(0.3, 0.45);
    for (std::set<std::size_t> changed(lines.begin(), lines.end()); !changed.empty(); step = step.part(1, 1))
        changed = takePowerOptions(changed, step);
    for (const Measure& measure : m_onPower)
        m_plan.push_back({measure});
    for (auto& entry : m_lines) {
        entry.second.burden.reset();
        for (const Measure& measure : entry.second.measures)
            m_plan.push_back({measure});
    }
    for (const bool prunes : {false, true}) {
        std::set<std::size_t> unsolved(lines.begin(), lines.end());
        for (const Placed& placed : m_plan)
            addLinesUnder(placed.measure, unsolved);
        settle(unsolved, prunes, prunes ? progress.part(0.8, 1) : progress.part(0.45, 0.8));
    }
    settle(prunePower(progress), true, progress.part(1, 1));

    Plan plan{m_plan, m_costs.of(measuresIn(m_plan), m_bench.study), {}};
    Costs everything = m_costs;
    everything.allowAll();
    for (const auto& [line, failure] : m_uncleared) {
        Trial trial(m_bench, line, progress.nested());
        const LinePlan cure =
            m_costs.allowsAll() && m_bench.study.telecom[line].isMetalwork() // it has been searched for
                ? LinePlan{}
                : searchLine(trial, {m_bench.study, line, everything, m_rules.practice}, othersThanOn(line), {},
                             m_rules.effort);
        plan.uncleared.push_back({failure, cure.clears() ? cure.measures : Measures()});
    }
    plan.exhaustive =
        std::none_of(m_lines.begin(), m_lines.end(), [](const auto& entry) { return entry.second.isCutShort; });
    return plan;
}

} // namespace earthreturn
