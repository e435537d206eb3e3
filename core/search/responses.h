#pragma once

#include "core/base/progress.h"
#include "core/search/fault_sets.h"
#include "core/victims/armour.h"
#include "core/victims/meter.h"

namespace earthreturn {

/// A table of fields with the rows of PowerCells, and perhaps more.
struct FieldRows {
    int count = 0;
    Index width = 0;
    /// Writes one row over zeros.
    std::function<void(int, Single*)> write{};

    /// In V, of a fault or a load.
    [[nodiscard]] SingleMatrix fieldOf(const FaultSets& faults, const Fault& fault) const;
};

/// A plant's responses to the rows of a table. Each is solved once, when some circuit first needs it, and serves the
/// faults of every circuit. Only one thread may use it.
///
/// With steel armour, a row is the response without the armour, and then the armour's linear currents. Rows still add
/// up, and `magnetise` turns their sum into the real response.
class Responses {
public:
    /// It refers to all three. `armour` is null for a plant without any.
    Responses(const FieldRows& fields, Meter& reading, const Armour* armour = nullptr);

    /// Adds what the armour does to a sum of rows.
    void magnetise(Single* response) const;
    /// The real response to one other field.
    [[nodiscard]] SingleMatrix responseTo(const SingleMatrix& field) const;

    /// Solves the rows that these sums take.
    void prepare(const RowSums& sums, const Progress& progress);
    [[nodiscard]] const Single* row(int index) const {
        return index == PowerCells::noRow ? m_zeros.data() : &m_rows(index, 0);
    }
    [[nodiscard]] Index width() const { return m_zeros.size(); }

    /// How many phasors all its rows have.
    [[nodiscard]] Index size() const { return m_rows.size(); }

    /// How many bounds a response has: one for each gauge, or one for all where the meter has a quick one.
    [[nodiscard]] std::size_t boundCount() const { return m_hasQuickBound ? 1 : meter.gaugeCount(); }
    void findBounds(const Single* response, float* bounds);
    /// Those of the difference between two rows. They hold until the next call.
    [[nodiscard]] const float* boundsBetween(int first, int second);

    Meter& meter;

private:
    [[nodiscard]] SingleMatrix rowsFor(SingleMatrix fields) const;
    [[nodiscard]] const Single* currentsIn(const Single* response) const {
        return response + width() - m_armour->cellCount();
    }
    void addInsideArmour(SingleMatrix field, Single* response) const;
    void raiseBounds(const Single* response, float* bounds);

    const FieldRows& m_fields;
    const Armour* m_armour;
    SingleRow m_zeros;
    SingleMatrix m_rows;
    std::vector<bool> m_isSolved;
    bool m_hasQuickBound;
    /// By the higher of two rows: the lower one, and where the bounds of their difference start in `m_bounds`.
    std::vector<SmallVector<std::pair<int, std::size_t>, 2>> m_boundsAt;
    std::vector<float> m_bounds;
    SingleRow m_difference;
    std::vector<GaugeReading> m_readings;
};

} // namespace earthreturn
