#pragma once

#include "core/assessment/candidates.h"
#include "core/assessment/group_assessor.h"
#include "core/assessment/recalculator.h"

#include <set>

namespace earthreturn {

/// Judges the circuits of one group of power lines against one plant, and sorts the pairs into listed and minor ones.
///
/// A circuit that meets a line, or induces something by itself, is strong, and is calculated in full. A weak one only
/// draws its faults' current past the plant, and is searched just for whether it does more than those. See "Which
/// circuits get rows" in docs/method.md.
class Lister {
public:
    Lister(Judge& judge, const Candidates& candidates, const Request& request);

    [[nodiscard]] GroupResult list(const Progress& progress);

private:
    /// A power circuit that may matter.
    struct InducingLine {
        std::size_t power = 0;
        bool inducesByItself = false;
    };
    /// A pair that is not listed so far.
    struct Other {
        PairResult pair;
        bool isFull = false; ///< With its sheet and its curves.
    };

    void findCouplingBounds();
    void sortCircuits();
    [[nodiscard]] bool actsInReach(std::size_t power, double couplingBound) const;
    [[nodiscard]] bool wantsSpreads() const;
    [[nodiscard]] bool anyFaultMayMatter() const;
    [[nodiscard]] Conditions inFull(const Progress& progress) const;
    [[nodiscard]] bool isInPotentialReach(const Pairing& pairing) const;
    [[nodiscard]] bool mattersByItself(const Pairing& pairing, const InducingLine& circuit,
                                       const std::vector<Finding>& findings) const;
    [[nodiscard]] bool exceedsListed(const PairResult& pair) const;
    void take(Calculation calculation, const InducingLine& circuit, bool isFull);
    void addListed(PairResult pair);
    [[nodiscard]] bool judgeStrong(const Progress& progress);
    void judgeOthers(const Progress& progress);
    void listOthers(const Progress& progress);
    void listOther(Other& other);
    void repeatInFull(const Progress& progress);
    void findHighs(const Recalculator& calculator, const Progress& progress);
    void keepMinor();
    void findLows(const Recalculator& calculator);
    void finish(const Progress& progress);

    Judge& m_judge;
    Encounter& m_encounter;
    const Candidates& m_candidates;
    const Request& m_request;
    std::map<std::size_t, double> m_couplingBounds; // Ω by branch: all that 1 A induces, with no credit for cancelling
    std::vector<InducingLine> m_strong;
    std::vector<InducingLine> m_weak;
    std::vector<Other> m_others;
    std::vector<std::array<double, effectNames.size()>> m_highest; // by assessed line: the ratios of its listed pairs
    std::set<std::size_t> m_toRepeat; // circuits with a listed pair that is not calculated in full
    GroupResult m_result;
};

} // namespace earthreturn
