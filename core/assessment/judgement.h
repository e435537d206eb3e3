#pragma once

#include "core/assessment/basis.h"
#include "core/effects/electric.h"
#include "core/effects/handbook.h"
#include "core/effects/path_search.h"

namespace earthreturn {

/// The families of input that an effect depends on.
[[nodiscard]] unsigned bearingOf(Effect effect);

/// The limit on one effect, or nothing where the study's set has none.
[[nodiscard]] std::optional<double> allowedFor(Effect effect, const Study& study, const PowerLine& power,
                                               const TelecomLine& telecom);

inline constexpr const char* missingLimitNote =
    "The limits have no row for this effect and duration. Add one to a table in LIMITS_FILE.";

/// Sets ratio and verdict from value and limit.
void judge(Finding& finding);

struct Judgement {
    std::vector<Finding> findings; ///< In the order of Effect.
    HandbookSheet sheet;
};

/// Calculates and judges the effects of one power circuit on one telecom circuit. `bearing` picks the families.
class Judge {
public:
    /// Where the telecom line is joined across a gap, `apart` has it without that joint. The worse of the two counts,
    /// so that a guess can never lower a result. No later `bearing` may go beyond `widest`.
    Judge(PathSearch& joined, PathSearch* apart, std::size_t power, unsigned widest = OnAll);

    /// Values, limits and verdicts. With the handbook method, the sheet is made even without `withSheet`.
    [[nodiscard]] Judgement judged(unsigned bearing, bool withSheet, const Conditions& conditions);
    /// The exact values with their limits and verdicts, whatever the method.
    [[nodiscard]] std::vector<Finding> exact(unsigned bearing);
    /// Adds what a reader needs beside the verdicts: the assumptions, the notes and the values in other soil.
    void annotate(unsigned bearing, std::vector<Finding>& findings);

    [[nodiscard]] const Pairing& pairing() const { return m_pairing; }

private:
    [[nodiscard]] const ElectricInduction& electric();
    void addNotes(Finding& finding) const;
    [[nodiscard]] Judgement valuesOf(const Pairing& pairing, const Conditions& conditions, unsigned bearing,
                                     bool withSheet);
    [[nodiscard]] Judgement values(const Conditions& conditions, unsigned bearing, bool withSheet);

    Pairing m_pairing;
    PathSearch* m_apart;
    std::optional<Pairing> m_apartPairing;
    std::optional<ElectricInduction> m_electric;
};

} // namespace earthreturn
