#pragma once

#include "core/assessment/candidates.h"
#include "core/assessment/judgement.h"
#include "core/assessment/varied_layout.h"

#include <set>

namespace earthreturn {

/// A finding of one pair of circuits that is to be calculated again.
struct Target {
    std::size_t power = 0;
    std::size_t telecom = 0;
    Finding* finding = nullptr;
    double floor = 0; ///< Its value need not be exact while it is under this.
};
using Targets = std::vector<Target>;

/// What a finding comes to with other inputs, in its unit.
struct Outcome {
    double value = 0;
    double judged = 0; ///< What is held against the limit: less than the value where arresters fire.

    [[nodiscard]] static Outcome of(const Finding& finding) {
        return {*finding.value, *finding.value * finding.leftByArresters};
    }
};

/// Calculates findings of one group of power lines on one plant again, with unknown inputs at other values. It is the
/// same Judge that does it, on varied lines. Only one thread may use it.
class Recalculator {
public:
    /// `typical` has judged the findings. It refers to all its arguments.
    Recalculator(Judge& typical, const StudiesBySoil& soils, const Progress& progress)
        : m_typical(typical), m_soils(soils), m_progress(progress.nested()) {}

    /// One that is far quicker in a network, and good for the ratio of two outcomes of these targets: only the power
    /// lines on their worst paths induce, and only one way of earthing and joining the plant is solved.
    [[nodiscard]] Recalculator forRatiosOf(const Targets& targets) const;

    /// One for each target. Their effects must be of that family. `coversLowerSoils` is as in Conditions.
    [[nodiscard]] std::vector<Outcome> outcomesAt(const Picks& picks, Family family, const Targets& targets,
                                                  bool coversLowerSoils = false) const;

    /// For each unknown, the families of effects that it bears on here, as a Bearing; 0 where it is given.
    [[nodiscard]] ByUnknown<unsigned> effectsMovedBy(const Targets& targets) const;
    /// False for one power circuit with one telecom circuit.
    [[nodiscard]] bool isNetwork() const {
        return m_typical.encounter().power.lines().size() + m_typical.encounter().reach.lines.size() > 2;
    }
    [[nodiscard]] const Layout& layout() const { return m_typical.encounter().layout; }

private:
    [[nodiscard]] Induction inductionIn(std::size_t telecom, VariedLayout& varied) const;

    Judge& m_typical;
    const StudiesBySoil& m_soils;
    Progress m_progress;
    std::set<std::size_t> m_inducing; // the power lines, where it is for ratios; empty for all
    /// By telecom line and the sum of its heights: the geometry that it has had to make.
    mutable std::map<std::pair<std::size_t, double>, Induction> m_geometries;
};

/// True for an unknown that brings other lines into play, so that Recalculator::forRatiosOf cannot show what it does.
[[nodiscard]] constexpr bool needsAllLines(Unknown unknown) {
    return unknown == Unknown::MaxPath || unknown == Unknown::Ways || unknown == Unknown::OtherInfeeds;
}

} // namespace earthreturn
