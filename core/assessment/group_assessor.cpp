#include "core/assessment/group_assessor.h"

#include "core/assessment/lister.h"

namespace earthreturn {

GroupResult GroupAssessor::assess(const Reaches& reaches, const Request& request, const Progress& progress) {
    m_supplies.trim();
    const auto inductionOf = [&](std::size_t line) -> Induction& {
        const auto found = m_inductions.find(line);
        if (found != m_inductions.end())
            return found->second;
        return m_inductions.try_emplace(line, m_layout, line, m_candidates.expose(m_group, line, progress))
            .first->second;
    };
    const std::vector<std::size_t>& lines = reaches.joined.reach.lines;
    if (std::all_of(lines.begin(), lines.end(), [&](std::size_t line) { return inductionOf(line).exposed().empty(); }))
        return {};
    Judge judge(m_layout, reaches, inductionOf, m_supplies, progress);
    return Lister(judge, m_candidates, request).list(progress);
}

void GroupAssessor::release(const std::function<bool(std::size_t)>& isNeeded) {
    std::erase_if(m_inductions, [&](const auto& entry) { return !isNeeded(entry.first); });
}

void GroupAssessor::forgetCouplings() {
    for (auto& entry : m_inductions)
        entry.second.forget();
}

} // namespace earthreturn
