#pragma once

#include "core/assessment/reaches.h"
#include "core/effects/calculation.h"
#include "core/effects/electric.h"

#include <deque>

namespace earthreturn {

/// The families of input that an effect depends on.
[[nodiscard]] unsigned bearingOf(Effect effect);

/// The one family of those that must be asked for to calculate it.
[[nodiscard]] unsigned calculatedWith(Effect effect);

inline constexpr const char* missingLimitNote =
    "The limits have no row for this effect and duration. Add one to a table in LIMITS_FILE.";

/// Sets ratio and verdict from value and limit.
void judge(Finding& finding);

/// Calculates and judges what the circuits of one group of power lines do to the assessed lines of one plant.
///
/// Where the telecom lines are joined across a gap, they are also calculated without that joint. The worse of the two
/// counts, so that a guess can never lower a result. Only one thread may use it.
class Judge {
public:
    /// It refers to `layout`, `reaches` and `supplies`.
    Judge(const Layout& layout, const Reaches& reaches, InductionOf inductionOf, SupplyFinder& supplies,
          const Progress& progress);

    /// The values, limits and verdicts of the families of effects in `bearing`, in the order of Effect. With the
    /// handbook method, the sheet is made even where the conditions do not ask for it.
    [[nodiscard]] std::vector<Calculation> judged(const std::vector<std::size_t>& circuits, unsigned bearing,
                                                  Conditions conditions);
    /// The exact values, whatever the method, with no limits.
    [[nodiscard]] std::vector<Calculation> values(const std::vector<std::size_t>& circuits, unsigned bearing,
                                                  const Conditions& conditions);

    [[nodiscard]] Encounter& encounter() { return m_encounters.front(); }
    [[nodiscard]] const Reaches& reaches() const { return m_reaches; }
    [[nodiscard]] const InductionOf& inductionOf() const { return m_inductionOf; }

private:
    [[nodiscard]] const ElectricByLine& electricOf(std::size_t power);
    [[nodiscard]] std::vector<Calculation> valuesIn(Encounter& meeting, const std::vector<std::size_t>& circuits,
                                                    unsigned bearing, Conditions conditions);

    const Reaches& m_reaches;
    InductionOf m_inductionOf;
    std::deque<Encounter> m_encounters; // with every joint, and then those without gaps that may give more
    std::map<std::size_t, ElectricByLine> m_electric;
};

/// Sets a finding's limit, unless it has one of its own as an arrester's does, and its verdict.
void judgeBy(const Pairing& pairing, Finding& finding);

} // namespace earthreturn
