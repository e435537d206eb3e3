#pragma once

#include "core/effects/supply_search.h"

namespace earthreturn {

/// Makes the pairings of one encounter. Where there are only a few supplies and paths it takes them all. Otherwise it
/// seeks the worst supplies for the worst paths so far, and the worst paths for those, until nothing changes.
/// See "The worst path" in docs/method.md.
class PathSearch {
public:
    explicit PathSearch(const Encounter& encounter) : m_encounter(encounter) {}

    [[nodiscard]] Pairing pairingOf(std::size_t power);
    [[nodiscard]] const Encounter& encounter() const { return m_encounter; }
    /// It is made when first asked for.
    [[nodiscard]] const Survey& survey();

private:
    [[nodiscard]] const ProbeTable& probesOf(const Survey::Choice& paths);

    const Encounter& m_encounter;
    std::optional<Survey> m_survey;
    std::optional<Survey::Choice> m_firstChoice;
    std::map<Survey::Choice, ProbeTable> m_probes;
};

} // namespace earthreturn
