#pragma once

#include "core/assessment/candidates.h"
#include "core/assessment/pair_result.h"
#include "core/assessment/reaches.h"
#include "core/assessment/varied_layout.h"
#include "core/effects/pairing.h"

namespace earthreturn {

/// What is wanted of a GroupAssessor.
struct Request {
    Depth depth = Depth::Verdicts;
    unsigned bearing = OnAll;
    bool isTrial = false;         ///< Only values and verdicts count.
    bool stopsAtFailure = false;  ///< It may then leave out the pairs after one that fails.
    std::optional<Point> focus{}; ///< The power lines nearest to this place are judged first.
    FieldListener* listener = nullptr;
    const StudiesBySoil* soils = nullptr; ///< Needed from Depth::Listing on.
};

/// What a group of power lines does to the assessed lines of one plant.
struct GroupResult {
    std::vector<PairResult> pairs;
    /// The steady effects of the circuits that are not listed. They count when all lines are added up.
    std::vector<PairResult> minor;
};

/// Assesses one group of connected power lines against plants, and keeps the couplings that several of those
/// share. Only one thread may use it.
///
/// Any circuit's fault can be fed past the telecom line, so not all are listed: only those that come near it, and any
/// other that does more than these.
class GroupAssessor {
public:
    GroupAssessor(const Layout& layout, const Candidates& candidates, std::size_t group)
        : m_layout(layout), m_candidates(candidates), m_group(group), m_supplies(layout) {}

    [[nodiscard]] GroupResult assess(const Reaches& reaches, const Request& request, const Progress& progress);
    /// Frees the couplings of the telecom lines that are no longer needed.
    void release(const std::function<bool(std::size_t)>& isNeeded);
    /// After the measures on a power line of the group have changed.
    void forgetCouplings();

private:
    const Layout& m_layout;
    const Candidates& m_candidates;
    std::size_t m_group;
    SupplyFinder m_supplies;
    std::map<std::size_t, Induction> m_inductions;
};

} // namespace earthreturn
