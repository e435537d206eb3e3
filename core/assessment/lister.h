#pragma once

#include "core/assessment/group_assessor.h"
#include "core/assessment/judgement.h"

#include <deque>

namespace earthreturn {

/// Judges the circuits of one encounter, and sorts them into listed and minor ones. Of the circuits that only draw
/// their faults' current past the telecom line, it judges just the likeliest to do the most.
/// See "The worst path" in docs/method.md.
class Lister {
public:
    Lister(const Encounter& encounter, const Encounter* apart, const Candidates& candidates, const Request& request);

    /// For a circuit that comes near the telecom line itself. It is listed if it meets the line or does anything by
    /// itself.
    void addNear(const Exposed& exposed);
    /// For one that acts through the network only. It is listed if it does more than all the others.
    void addRemote(std::size_t power);
    /// After the last circuit. With `farther`, faults on the rest of the group are considered too.
    void conclude(bool farther, const Progress& progress);

    PathSearch search;
    GroupResult result;

private:
    /// A circuit with its findings so far.
    struct Entry {
        Judge judge;
        bool hasFaults;
        PairResult pair{};
        bool isFull = false; ///< With the sheet and the curves.
    };

    [[nodiscard]] Entry entryOf(std::size_t power, bool faults, bool inFull);
    void judge(Entry& entry, bool inFull);
    [[nodiscard]] bool inducesByItself(std::size_t power);

    [[nodiscard]] bool anyFaultMayMatter();
    [[nodiscard]] std::set<std::size_t> leaders() const;
    [[nodiscard]] bool exceedsListed(const Finding& finding) const;
    void listIfItMatters(Entry entry, bool faultsCount);
    void list(Entry entry);
    void keepSteady(Entry& entry);
    void shortenSheets();

    const Encounter& m_encounter;
    const Candidates& m_candidates;
    const Request& m_request;
    std::optional<PathSearch> m_apart;
    std::map<std::size_t, bool> m_weak; // circuits not judged yet, and whether each comes near the line itself
    std::deque<Entry> m_others;         // not listed so far
    std::set<std::size_t> m_added;
    std::array<double, effectNames.size()> m_highest{}; // ratios of the listed pairs
};

} // namespace earthreturn
