#include "core/earth/kernel_table.h"

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>

namespace earthreturn {

KernelTable::KernelTable(const std::vector<Complex>& onGrid, double heightDifference)
    : m_values(TableSlot::count), m_bounds(TableSlot::count), m_riseSquared(square(heightDifference)) {
    std::vector<double> real;
    std::vector<double> imaginary;
    for (const Complex value : onGrid) {
        real.push_back(value.real());
        imaginary.push_back(value.imag());
    }
    const auto spline = [](const std::vector<double>& values) {
        return boost::math::interpolators::cardinal_cubic_b_spline<double>(
            values.data(), values.size(), std::log(DistanceGrid::first), DistanceGrid::step);
    };
    const auto realPart = spline(real);
    const auto imaginaryPart = spline(imaginary);
    constexpr int steps = 1 << TableSlot::stepBits;
    float bound = 0;
    Complex value = 0;
    for (int k = TableSlot::count; k-- > 0;) {
        const double slantSquared = std::ldexp(1 + (k % steps) / double{steps}, TableSlot::lowestExponent + k / steps);
        const double distanceSquared = slantSquared - m_riseSquared;
        if (distanceSquared > square(DistanceGrid::first)) {
            value = {realPart(std::log(distanceSquared) / 2), imaginaryPart(std::log(distanceSquared) / 2)};
        } else if (k + 1 < TableSlot::count) {
            // No wire is this close. Place the entry so that interpolation is exact directly under the line.
            const TableSlot under = TableSlot::at(static_cast<float>(m_riseSquared));
            const Complex next = m_values[k + 1];
            value = static_cast<int>(under.index) == k && under.share < 0.99F
                        ? (onGrid.front() - static_cast<double>(under.share) * next) / (1.0 - under.share)
                        : onGrid.front();
        }
        m_values[k] = std::complex<float>(value);
        m_bounds[k] = bound = std::max(bound, static_cast<float>(magnitude(value)));
    }
}

} // namespace earthreturn
