#include "core/effects/remote_faults.h"

#include "core/effects/supply_search.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostAnchors = 3;

/// For each step, what 1 A induces in a probe on its way out from the root.
std::vector<Complex> emfsOutwards(const Ways& ways, const Survey& survey, const Walk& probe) {
    std::vector<Complex> emfs(ways.steps.size());
    for (std::size_t k = 1; k < emfs.size(); ++k) {
        const Single* sums = survey.sumsOf(ways.steps[k].exit / 2);
        emfs[k] = emfs[ways.steps[k].parent] +
                  (sums ? (ways.steps[k].exit % 2 == 0 ? 1.0 : -1.0) * emfAlong(probe, sums) : 0);
    }
    return emfs;
}

/// The highest EMF, by circuit, of faults on the ways `beyond` a strong branch that are fed through it.
void rateFaultsBeyond(const Layout& layout, const Survey& survey, const Walk& probe, const Feeders& before,
                      const Feeders& beyond, std::map<std::size_t, double>& emfs) {
    const std::vector<Complex> inwards = emfsOutwards(before.ways, survey, probe);
    const std::vector<Complex> outwards = emfsOutwards(beyond.ways, survey, probe);
    const Complex through = emfAlong(probe, survey.sumsOf(Legs{before.part}));
    const auto weaker = [&](std::size_t a, std::size_t b) {
        return std::norm(through - inwards[a]) < std::norm(through - inwards[b]);
    };
    if (before.sources.empty())
        return;
    const std::size_t source = *std::max_element(before.sources.begin(), before.sources.end(), weaker);
    const std::vector<std::size_t> taken = before.ways.nodesTo(source);
    std::vector<bool> isBlocked(outwards.size());
    for (std::size_t k = 0; k < outwards.size(); ++k) {
        const Ways::Step& step = beyond.ways.steps[k];
        if (k > 0 &&
            (isBlocked[k] = isBlocked[step.parent] || std::binary_search(taken.begin(), taken.end(), step.node)))
            continue;
        const Leg leg = k > 0 ? layout.powerNetwork->legOf(step.exit) : before.part;
        const PowerLine& power = *layout.power[leg.line];
        double current = 0;
        for (const PowerStretch& stretch : power.stretches)
            if (stretch.to > leg.low() && stretch.from < leg.high())
                current = std::max(current, stretch.pathCurrentAt(before.level).value_or(0));
        const Complex arriving = through - inwards[source];
        const double emf =
            current * std::max(magnitude(arriving + outwards[step.parent]), magnitude(arriving + outwards[k]));
        emfs[leg.line] = std::max(emfs[leg.line], emf);
    }
}

/// The same for the faults that follow from the substations' levels, at the nodes of the anchor's voltages.
void rateComputedFaults(const Layout& layout, const Survey& survey, const Walk& probe, std::size_t anchor,
                        std::map<std::size_t, double>& emfs) {
    for (const ShortCircuit& anchored : layout.shortCircuits->on(anchor)) {
        if (anchored.state != ShortCircuit::State::Normal)
            continue;
        const VoltageLevel& level = *anchored.level;
        Eigen::VectorXcd byBranch = Eigen::VectorXcd::Zero(std::ssize(level.branches()));
        for (const std::size_t branch : survey.strongest())
            if (level.positionOf(branch) >= 0)
                byBranch[level.positionOf(branch)] = emfAlong(probe, survey.sumsOf(branch));
        const Eigen::VectorXcd fromNodes = level.inducedFromNodes(byBranch);
        for (const std::size_t branch : level.branches()) {
            for (const ShortCircuit& fault : assessedFaultsOn(layout, branch)) {
                if (fault.level != &level || fault.state != ShortCircuit::State::Normal)
                    continue;
                double& highest = emfs[fault.leg.line];
                highest = std::max({highest, fault.currentAt(fault.leg.from) * magnitude(fromNodes[fault.nodes[0]]),
                                    fault.currentAt(fault.leg.to) * magnitude(fromNodes[fault.nodes[1]])});
            }
        }
    }
}

} // namespace

std::vector<std::size_t> remoteFaults(const Encounter& encounter, const Survey& survey,
                                      const std::set<std::size_t>& assessed) {
    const Layout& layout = encounter.layout;
    std::set<std::size_t> found;
    for (std::size_t k = 0; k < std::min(survey.strongest().size(), mostAnchors); ++k) {
        const Leg& anchor = layout.powerNetwork->branch(survey.strongest()[k]).leg;
        const SingleRow field = survey.branchSums().row(survey.positionOf(survey.strongest()[k]));
        const Survey::Probes probes = survey.probesOf(survey.worstPaths({field}));
        Index probe = 0;
        probes.of(field.data()).abs2().maxCoeff(&probe);
        std::map<std::size_t, double> emfs;
        if (layout.shortCircuits)
            rateComputedFaults(layout, survey, probes.walks[probe], survey.strongest()[k], emfs);
        const std::vector<Feeders>& feeders = encounter.supplies.feedersOf(anchor.line);
        for (std::size_t side = 0; side < feeders.size(); ++side)
            if (feeders[side].part.low() <= anchor.from && feeders[side].part.high() >= anchor.to)
                rateFaultsBeyond(layout, survey, probes.walks[probe], feeders[side], feeders[side ^ 1U], emfs);
        std::array<std::pair<double, std::size_t>, 2> worst{}; // of the others, and of the assessed
        for (const auto& [line, emf] : emfs) {
            const double ratio =
                emf / layout.study.limits.allowed(Effect::FaultEmf, layout.power[line]->clearingTime).value_or(1);
            if (auto& own = worst[assessed.count(line)]; ratio > own.first)
                own = {ratio, line};
        }
        if (worst[0].first > clearlyHigher * worst[1].first)
            found.insert(worst[0].second);
    }
    return {found.begin(), found.end()};
}

} // namespace earthreturn
