#pragma once

#include "core/effects/supply_search.h"

namespace earthreturn {

/// Makes the pairings of one encounter. Where there are only a few supplies and paths it takes them all. Otherwise it
/// seeks the worst supplies for the worst paths so far, and the worst paths for those, until nothing changes.
/// See "The worst path" in docs/method.md.
class PathSearch {
public:
    explicit PathSearch(const Encounter& encounter, Survey::Sheaths sheaths = Survey::Sheaths::Rough);

    /// It serves the families of effects in `bearing`.
    [[nodiscard]] Pairing pairingOf(std::size_t power, unsigned bearing);
    /// Of `others`, which induce little by themselves, those whose faults may do more than any on `leaders`. These
    /// must have had their pairings.
    [[nodiscard]] std::set<std::size_t> worstAmong(const std::vector<std::size_t>& others,
                                                   const std::set<std::size_t>& leaders);
    [[nodiscard]] const Encounter& encounter() const { return m_encounter; }
    /// It is made when first asked for.
    [[nodiscard]] const Survey& survey();
    /// One that gives no credit to sheaths, for telling what cannot matter.
    [[nodiscard]] const Survey& boundingSurvey() { return m_withoutSheaths ? m_withoutSheaths->survey() : survey(); }

private:
    [[nodiscard]] bool takesAllPaths() const;
    [[nodiscard]] Survey::Choice choose(std::size_t power, unsigned bearing, std::vector<Supply>& supplies);
    [[nodiscard]] const Survey::Choice& firstChoice();
    void addDistinctSupplies(std::size_t power, std::vector<Supply>& supplies);
    [[nodiscard]] Survey::Choice searchFaults(std::size_t power, const Survey::Choice& forLoad,
                                              std::vector<Supply>& supplies, std::vector<Supply>& computed);
    [[nodiscard]] const ProbeTable& probesOf(const Survey::Choice& paths);

    const Encounter& m_encounter;
    Survey::Sheaths m_sheaths;
    std::unique_ptr<PathSearch> m_withoutSheaths; // where there are any: what leads in either search is taken
    std::optional<Survey> m_survey;
    std::optional<Survey::Choice> m_firstChoice;
    Survey::Choice m_lookouts;                      // beside those
    std::map<std::size_t, Survey::Choice> m_chosen; // for the faults of each circuit
    std::map<Survey::Choice, ProbeTable> m_probes;
};

} // namespace earthreturn
