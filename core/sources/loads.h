#pragma once

#include "core/sources/induction.h"
#include "core/sources/supplies.h"

#include <span>

namespace earthreturn {

/// A chain of lines on which a load or a train may be anywhere.
struct FeedingLine {
    Legs legs;
    std::vector<double> stations; ///< m from its start, ascending. Without any, it is fed from either end.
};

/// The chains through a circuit: itself where it joins nothing, and else, from each branch, on from substation to
/// substation in both directions.
[[nodiscard]] std::vector<FeedingLine> feedingLinesOf(const Layout& layout, std::size_t line, SupplyFinder& finder);

/// Fields of steady running, each with the name of its state: U in V at the borders of the telecom cells.
class SteadyCases {
public:
    explicit SteadyCases(Index borders) : m_borders(borders) {}

    /// Returns the copy, which holds until the next is added.
    Single* add(const Single* field, const char* state) {
        m_states.push_back(state);
        return &*m_fields.insert(m_fields.end(), field, field + m_borders);
    }
    void reserve(std::size_t count) {
        m_states.reserve(count);
        m_fields.reserve(count * m_borders);
    }
    /// A row for each case.
    [[nodiscard]] Eigen::Map<const SingleMatrix> fields() const {
        return {m_fields.data(), std::ssize(m_states), m_borders};
    }
    [[nodiscard]] const std::vector<const char*>& states() const { return m_states; }

private:
    Index m_borders;
    std::vector<Single> m_fields;
    std::vector<const char*> m_states;
};

/// Gives a field's EMF along the telecom path that the loads are worst for.
using EmfOf = std::function<Complex(const Single*)>;

/// For a load whose `current` in A returns through the earth or the rails; on a railway, one in each feeding section at
/// once. The cuts of `coupling` are distances along `line`. See "Load current" in docs/method.md.
void addLoads(const PowerLine& power, const FeedingLine& line, const RunningCoupling& coupling, double current,
              const EmfOf& emfOf, SteadyCases& cases);

/// Adds `weight` times the field `addend` to `sum`, turned so that their EMFs add in full.
void addAligned(Single* sum, double weight, std::span<const Single> addend, const EmfOf& emfOf);

} // namespace earthreturn
