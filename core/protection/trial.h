#pragma once

#include "core/assessment/group_assessor.h"
#include "core/protection/duty.h"

#include <set>

namespace earthreturn {

/// What all the trials on one study share. Any number of threads may use it.
struct Bench {
    Bench(const Study& whole, const Progress& progress);
    Bench(const Bench&) = delete;
    Bench& operator=(const Bench&) = delete;

    /// True where `other` is the telecom line `line`, or one whose metal it has.
    [[nodiscard]] bool reaches(std::size_t line, std::size_t other) const {
        return std::binary_search(inReach[line].begin(), inReach[line].end(), other);
    }
    /// False where the measure cannot change a finding on that telecom line.
    [[nodiscard]] bool bearsOn(const Measure& measure, std::size_t line) const;

    const Study& study;
    Layout layout;
    Candidates candidates;
    std::vector<std::vector<std::size_t>>
        inReach; ///< For each telecom line: the lines whose metal it has, itself included, ascending.
    std::vector<std::set<std::size_t>> groups; ///< For each, the groups of power lines that act on that metal.
};

/// One telecom line with all that acts on it, for trying measures with the calculation that `assess` uses. Each
/// coupling is calculated once, in the cells of the first measures that need it, and again only after a measure on its
/// power line has changed.
class Trial {
public:
    struct Outcome {
        std::size_t telecom = 0;
        std::vector<PairResult> pairs{};
        std::vector<Finding> combined{};

        [[nodiscard]] std::vector<const Finding*> findings() const;
        /// The highest ratio of the effects for which `counts` holds.
        [[nodiscard]] double highest(const std::function<bool(Effect)>& counts = {}) const;
        [[nodiscard]] std::optional<Failure> worstFailure() const;
    };

    Trial(const Bench& bench, std::size_t line, Progress progress);
    Trial(const Trial&) = delete;
    Trial& operator=(const Trial&) = delete;

    /// From now on, that other line counts as if it were not there, with any measures on it.
    void setAside(std::size_t other);
    [[nodiscard]] Outcome outcome(const Measures& measures, unsigned bearing = OnAll,
                                  FieldListener* listener = nullptr);
    /// Stops at the first pair that fails, and starts with the power lines nearest to `chainage`.
    [[nodiscard]] std::optional<Failure> anyFailure(const Measures& measures, unsigned bearing, double chainage);
    /// The earth potential all along the line, as if it met the soil everywhere.
    [[nodiscard]] Outcome potentials(const Measures& measures);

    /// The chainages at which the last measures made a joining line metal-free.
    [[nodiscard]] std::vector<double> converters() const;

    const Bench& bench;
    const std::size_t line;
    const Progress progress;

private:
    void apply(const Measures& measures);
    [[nodiscard]] Outcome evaluate(const Reaches& reaches, const Request& request);

    Layout m_layout;
    ReachMaker m_maker;
    std::optional<Reaches> m_reaches;
    std::map<std::size_t, GroupAssessor> m_assessors;
    Measures m_onPower;
    std::map<std::size_t, TelecomLine> m_setAside;
    std::map<std::size_t, PowerLine> m_power; // the lines that have had measures
    std::map<std::size_t, std::pair<Measures, TelecomLine>> m_telecom;
};

/// Sets what the trial's line's own measures must bear. `outcome` is that with all of `measures`.
void addRatings(Trial& trial, const Measures& measures, const Trial::Outcome& outcome, Placings& own);

} // namespace earthreturn
