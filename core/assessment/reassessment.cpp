#include "core/assessment/reassessment.h"

#include "core/assessment/reaches.h"

namespace earthreturn {
namespace {

bool isSame(const PowerLine& a, const PowerLine& b) {
    return a.frequency == b.frequency; // a default frequency follows the other lines
}
bool isSame(const TelecomLine&, const TelecomLine&) {
    return true;
}

/// How the lines of one side carry over.
struct Succession {
    template <typename Kind>
    Succession(const std::vector<Kind>& before, const std::vector<Kind>& after, const std::set<long long>& edited)
        : successors(before.size()), predecessors(after.size()) {
        std::multimap<long long, std::size_t> byFeature;
        for (std::size_t k = 0; k < before.size(); ++k)
            byFeature.emplace(before[k].featureIds.front(), k);
        for (std::size_t k = 0; k < after.size(); ++k) {
            const std::vector<long long>& ids = after[k].featureIds;
            const auto [first, last] = byFeature.equal_range(ids.front());
            const auto same = std::find_if(first, last, [&](const auto& entry) {
                const Kind& other = before[entry.second];
                return other.featureIds == ids && other.route.points() == after[k].route.points() &&
                       other.stretches == after[k].stretches && other.overhang == after[k].overhang &&
                       isSame(other, after[k]);
            });
            if (same != last &&
                std::none_of(ids.begin(), ids.end(), [&](long long id) { return edited.contains(id); })) {
                successors[same->second] = k;
                predecessors[k] = same->second;
            }
        }
    }

    /// True when the earlier lines all stay, and are the later ones.
    [[nodiscard]] bool carriesOver(const std::vector<std::size_t>& before,
                                   const std::vector<std::size_t>& after) const {
        return std::equal(before.begin(), before.end(), after.begin(), after.end(),
                          [&](std::size_t earlier, std::size_t later) { return successors[earlier] == later; });
    }
    void renumber(std::vector<std::size_t>& lines) const {
        for (std::size_t& line : lines)
            line = *successors[line];
    }

    std::vector<std::optional<std::size_t>> successors;   // of the earlier lines that stay
    std::vector<std::optional<std::size_t>> predecessors; // of the later ones
};

/// For each later line, whether its group is not the one that it was.
std::vector<bool> inChangedGroups(const Succession& lines, const Network& before, const Network& after) {
    std::vector<bool> changed(lines.predecessors.size());
    for (const Network::Group& group : after.groups()) {
        const std::optional<std::size_t> first = lines.predecessors[group.lines.front()];
        if (!first || !lines.carriesOver(before.groups()[before.groupOf(*first)].lines, group.lines))
            for (const std::size_t line : group.lines)
                changed[line] = true;
    }
    return changed;
}

std::vector<bool> withChangedReach(const Succession& lines, const Layout& before, const Layout& after) {
    std::vector<bool> changed = inChangedGroups(lines, *before.telecomNetwork, *after.telecomNetwork);
    const double further = furthestPathFactorOf(after.study); // `high` rests on that much of the metal
    const std::array makers{ReachMaker(before, {}, further), ReachMaker(after, {}, further)};
    std::vector<std::size_t> doubtful; // lines that stay as they were, in a group that does not
    for (std::size_t line = 0; line < changed.size(); ++line)
        if (changed[line] && lines.predecessors[line])
            doubtful.push_back(line);
    for (ReachMaker::Batch& batch : makers[1].batchesOf(doubtful)) {
        const Reach later = makers[1].reachOf(std::move(batch));
        const Reach earlier = makers[0].reachOf(*lines.predecessors[later.assessed.front()]);
        const bool differs = !lines.carriesOver(earlier.lines, later.lines) ||
                             earlier.paths.size() != later.paths.size() || earlier.cutShort != later.cutShort ||
                             earlier.isWhole != later.isWhole;
        for (const std::size_t line : later.assessed)
            changed[line] = differs;
    }
    return changed;
}

} // namespace

Reassessment reassess(const Study& before, const Assessment& earlier, const Study& after,
                      const std::set<long long>& editedPower, const std::set<long long>& editedTelecom,
                      const Progress& progress) {
    const Layout layout(after);
    const Succession power(before.power, after.power, editedPower);
    const Succession telecom(before.telecom, after.telecom, editedTelecom);
    const std::vector<bool> freshPower = inChangedGroups(power, before.powerNetwork, after.powerNetwork);
    const std::vector<bool> freshTelecom = withChangedReach(telecom, before, layout);
    Reassessment result{{}, freshTelecom};
    Assessment& assessment = result.assessment;
    std::vector<bool> keptTelecom = freshTelecom;
    keptTelecom.flip();
    addPairs(layout, freshPower, keptTelecom, Depth::Findings, progress, assessment);
    for (const auto list : {&Assessment::pairs, &Assessment::minor}) {
        for (const PairResult& pair : assessment.*list)
            result.telecomChanged[pair.telecom] = true;
        for (const PairResult& pair : earlier.*list) {
            const std::optional<std::size_t> line = telecom.successors[pair.telecom];
            const std::optional<std::size_t> source = power.successors[pair.power];
            if (!line || freshTelecom[*line])
                continue;
            if (!source || freshPower[*source]) {
                result.telecomChanged[*line] = true;
                continue;
            }
            PairResult& kept = (assessment.*list).emplace_back(pair);
            kept.power = *source;
            kept.telecom = *line;
            for (Finding& finding : kept.findings) {
                power.renumber(finding.viaPower);
                telecom.renumber(finding.viaTelecom);
                for (Carrier& carrier : finding.carriers)
                    carrier.leg.line = *power.successors[carrier.leg.line];
            }
        }
    }
    addPairs(layout, std::vector(after.power.size(), true), freshTelecom, Depth::Findings, progress, assessment);
    for (const std::size_t line : addFarPairs(layout, Depth::Findings, progress, assessment))
        result.telecomChanged[line] = true;
    assessment.conclude(layout, progress);
    return result;
}

} // namespace earthreturn
