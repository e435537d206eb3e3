#pragma once
#include "core/assessment/assessment.h"
#include "core/protection/costs.h"
#include "core/protection/pick_up.h"
#include "core/protection/trial.h"

namespace earthreturn {

/// Measures that are taken together, such as a row of arresters.
struct Option {
    Measures measures{};
    double cost = 0;
};
/// Options of which at most one is taken, by rising cost. The first is to do nothing.
using Family = std::vector<Option>;

/// One option from each family, for every combination in turn, the cheapest first.
class Combinations {
public:
    explicit Combinations(std::vector<Family> families);
    [[nodiscard]] std::optional<Option> next();

private:
    std::vector<Family> m_families;
    std::set<std::pair<double, std::vector<std::size_t>>> m_queue;
};

/// What the search chooses from on some connected telecom lines. Transformers and arresters may also go on
/// their neighbours, since what those pick up reaches them.
class TelecomOptions {
public:
    TelecomOptions(const Study& study, const Assessment& assessment, const Costs& costs,
                   std::vector<std::size_t> telecom);

    /// Those that change several kinds of effect: isolating transformers first, then screens and a second wire.
    [[nodiscard]] std::vector<Family> structures() const;
    // Those that serve one kind of effect, on the line as `structure` leaves it.
    [[nodiscard]] Family arresters(const Measures& structure) const;
    [[nodiscard]] Family drainageCoils(const Measures& structure) const;
    [[nodiscard]] Family againstNoise(const Measures& structure) const;
    /// Ducts and terminal transformers wherever these findings' earth potential is over a share of its limit. The rest
    /// is left to what the same fault induces.
    [[nodiscard]] Option againstPotential(const Trial::Findings& findings, double share = 1) const;
    [[nodiscard]] Family metalFree() const;

private:
    /// On each of the lines for which `fits` holds.
    [[nodiscard]] Measures wholeLines(MeasureKind kind, double value = 0, const std::string& type = {},
                                      const std::function<bool(std::size_t)>& fits = {}) const;
    /// At places that part the pick-up equally: into `count` parts on the line that has most, and fewer on the others.
    /// The lines' ends are left out unless `withEnds`.
    [[nodiscard]] Measures spread(MeasureKind kind, int count, bool withEnds, double value = 0) const;
    [[nodiscard]] Measures isolatorsAtJoints() const;
    [[nodiscard]] Family cables() const;
    [[nodiscard]] double mostAlong() const;

    const Study& m_study;
    const Costs& m_costs;
    std::vector<std::size_t> m_telecom;
    std::vector<PickUp> m_pickUps; // of those lines, and of the neighbours that matter
    double m_ratio = 1;            // the highest magnetic one
};

/// Earth wires, return paths and faster clearing on one power line, for its failing pairs with those telecom lines.
[[nodiscard]] std::vector<Family> powerOptions(const Study& study, const Assessment& assessment, const Costs& costs,
                                               std::size_t power, const std::vector<std::size_t>& telecom);

} // namespace earthreturn
