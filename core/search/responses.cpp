#include "core/search/responses.h"

#include "core/base/errors.h"
#include "core/base/text.h"

namespace earthreturn {

SingleMatrix FieldRows::fieldOf(const FaultSets& faults, const Fault& fault) const {
    SingleMatrix field = zeros(1, width);
    for (const auto& [index, current] : faults.rowsOf(fault)) {
        SingleMatrix row = zeros(1, width);
        write(index, row.data());
        addMultiple(current, row.data(), width, field.data());
    }
    return field;
}

Responses::Responses(const FieldRows& fields, Meter& reading, const Armour* armour)
    : meter(reading), m_fields(fields), m_armour(armour), m_zeros(rowsFor(zeros(1, fields.width))),
      m_rows(fields.count, m_zeros.size()), m_isSolved(fields.count), m_hasQuickBound(meter.quickBound(m_zeros.data())),
      m_boundsAt(fields.count + 1), m_difference(m_zeros.size()) {}

SingleMatrix Responses::rowsFor(SingleMatrix fields) const {
    if (!m_armour)
        return meter.respond(std::move(fields), Acting::OnAll);
    const SingleMatrix currents = m_armour->linearCurrentsIn(fields);
    const SingleMatrix responses = meter.respond(std::move(fields), Acting::OnAll);
    SingleMatrix rows(responses.rows(), responses.cols() + currents.cols());
    rows << responses, currents;
    return rows;
}

void Responses::addInsideArmour(SingleMatrix field, Single* response) const {
    const SingleMatrix added = meter.respond(std::move(field), Acting::InsideArmour);
    addMultiple(1, added.data(), added.size(), response);
}

void Responses::magnetise(Single* response) const {
    if (m_armour)
        addInsideArmour(m_armour->fieldFor(currentsIn(response)), response);
}

SingleMatrix Responses::responseTo(const SingleMatrix& field) const {
    SingleMatrix response = rowsFor(field);
    magnetise(response.data());
    return response;
}

void Responses::prepare(const RowSums& sums, const Progress& progress) {
    constexpr std::size_t rowsAtOnce = 16; // a ladder takes them together, and cancel waits for no more
    std::vector<int> missing;
    for (const RowSums::Node& node : sums.nodes) {
        for (const int index : {node.plus, node.minus}) {
            if (index != PowerCells::noRow && !m_isSolved[index]) {
                m_isSolved[index] = true;
                missing.push_back(index);
            }
        }
    }
    for (std::size_t first = 0; first < missing.size(); first += rowsAtOnce) {
        progress.check();
        SingleMatrix block = zeros(static_cast<Index>(std::min(rowsAtOnce, missing.size() - first)), m_fields.width);
        for (Index k = 0; k < block.rows(); ++k)
            m_fields.write(missing[first + k], &block(k, 0));
        block = rowsFor(std::move(block));
        // A reading would pass over such a value, as if it were zero.
        if (!std::isfinite(Eigen::ArrayXf::Map(floatsOf(block.data()), 2 * block.size()).sum()))
            throw InputError(message("A field on “%1” has no finite value. Check its height and conductor, and those "
                                     "of the power lines near it.",
                                     meter.plant.line(0).name));
        for (Index k = 0; k < block.rows(); ++k)
            std::copy_n(&block(k, 0), block.cols(), &m_rows(missing[first + k], 0));
    }
}

void Responses::raiseBounds(const Single* response, float* bounds) {
    if (m_hasQuickBound) {
        *bounds = std::max(*bounds, *meter.quickBound(response));
        return;
    }
    m_readings.assign(meter.gaugeCount(), {});
    meter.read(response, m_readings.data(), nullptr);
    for (std::size_t gauge = 0; gauge < m_readings.size(); ++gauge)
        bounds[gauge] = std::max(bounds[gauge], m_readings[gauge].value);
}

/// Armour lowers the voltage where the field is, and raises it where it only carries the sheath's current. So both
/// extremes count: saturated tape, which is as none, and tape at its steepest.
void Responses::findBounds(const Single* response, float* bounds) {
    std::fill_n(bounds, boundCount(), 0.0F);
    raiseBounds(response, bounds);
    if (!m_armour)
        return;
    SingleRow steepest = SingleRow::Map(response, width());
    addInsideArmour(m_armour->steepestFieldFor(currentsIn(response)), steepest.data());
    raiseBounds(steepest.data(), bounds);
}

const float* Responses::boundsBetween(int first, int second) {
    const auto [low, high] = std::minmax(first, second);
    auto& known = m_boundsAt[high - PowerCells::noRow];
    for (const auto& [other, start] : known)
        if (other == low)
            return &m_bounds[start];
    const std::size_t start = known.emplace_back(low, m_bounds.size()).second;
    m_bounds.resize(start + boundCount());
    addDifference(m_zeros.data(), 1, row(first), row(second), width(), m_difference.data());
    findBounds(m_difference.data(), &m_bounds[start]);
    return &m_bounds[start];
}

} // namespace earthreturn
