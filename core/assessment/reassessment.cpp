#include "core/assessment/reassessment.h"

namespace earthreturn {
namespace {

/// How the lines of one side carry over.
template <typename Kind>
struct Succession {
    Succession(const std::vector<Kind>& before, const std::vector<Kind>& after, const std::set<long long>& edited)
        : successors(before.size()) {
        std::multimap<long long, std::size_t> byFeature;
        for (std::size_t k = 0; k < before.size(); ++k)
            byFeature.emplace(before[k].featureIds.front(), k);
        for (std::size_t k = 0; k < after.size(); ++k) {
            const std::vector<long long>& ids = after[k].featureIds;
            const auto [first, last] = byFeature.equal_range(ids.front());
            const auto same = std::find_if(first, last, [&](const auto& entry) {
                const Kind& other = before[entry.second];
                if constexpr (std::is_same_v<Kind, PowerLine>) // a default frequency follows the other lines
                    if (other.frequency != after[k].frequency)
                        return false;
                return other.featureIds == ids && other.route.points() == after[k].route.points();
            });
            isFresh.push_back(same == last ||
                              std::any_of(ids.begin(), ids.end(), [&](long long id) { return edited.contains(id); }));
            if (isFresh.back()) {
                fresh.push_back(after[k]);
                freshPositions.push_back(k);
            } else {
                successors[same->second] = k;
            }
        }
    }

    std::vector<std::optional<std::size_t>> successors; // of the earlier lines that stay
    std::vector<bool> isFresh;
    std::vector<Kind> fresh;
    std::vector<std::size_t> freshPositions;
};

} // namespace

Reassessment reassess(const Study& before, const Assessment& earlier, const Study& after,
                      const std::set<long long>& editedPower, const std::set<long long>& editedTelecom,
                      const Progress& progress) {
    const Succession power(before.power, after.power, editedPower);
    const Succession telecom(before.telecom, after.telecom, editedTelecom);
    Reassessment result{{}, telecom.isFresh};
    std::vector<PairResult>& pairs = result.assessment.pairs;
    for (const PairResult& pair : earlier.pairs) {
        const std::optional<std::size_t> line = telecom.successors[pair.telecom];
        if (line && power.successors[pair.power]) {
            pairs.push_back(pair);
            pairs.back().power = *power.successors[pair.power];
            pairs.back().telecom = *line;
        } else if (line) {
            result.telecomChanged[*line] = true;
        }
    }
    for (PairResult& pair : assess(after, after.power, telecom.fresh, Depth::Full, progress).pairs) {
        pair.telecom = telecom.freshPositions[pair.telecom];
        pairs.push_back(std::move(pair));
    }
    for (PairResult& pair : assess(after, power.fresh, after.telecom, Depth::Full, progress).pairs) {
        pair.power = power.freshPositions[pair.power];
        result.telecomChanged[pair.telecom] = true;
        if (!telecom.isFresh[pair.telecom])
            pairs.push_back(std::move(pair));
    }
    std::sort(pairs.begin(), pairs.end(), [](const PairResult& a, const PairResult& b) {
        return std::pair(a.power, a.telecom) < std::pair(b.power, b.telecom);
    });
    result.assessment.combined = combinedEffects(pairs, after.power, after.telecom.size());
    return result;
}

} // namespace earthreturn
