#pragma once

#include "core/base/physics.h"

#include <Eigen/Core>
#include <array>

namespace earthreturn {

using Index = Eigen::Index;
using ComplexMatrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using ComplexRow = Eigen::Matrix<Complex, 1, Eigen::Dynamic>;

// In single precision, as the kernel tables are: for the couplings, which take most of a study's memory and time.
using Single = std::complex<float>;
using SingleMatrix = Eigen::Matrix<Single, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using SingleRow = Eigen::Matrix<Single, 1, Eigen::Dynamic>;

/// Real and imaginary parts in turn.
[[nodiscard]] inline const float* floatsOf(const Single* values) {
    return reinterpret_cast<const float*>(values);
}
[[nodiscard]] inline float* floatsOf(Single* values) {
    return reinterpret_cast<float*>(values);
}

[[nodiscard]] inline float squaredDistance(Single a, Single b) {
    return square(a.real() - b.real()) + square(a.imag() - b.imag());
}

/// The least upright rectangle in the complex plane that holds some phasors.
class PhasorBox {
public:
    void include(const Single* values, Index count);
    /// None of the phasors has a greater squared distance from `centre`.
    [[nodiscard]] float farthestSquare(Single centre) const {
        return square(std::max(centre.real() - m_low[0], m_high[0] - centre.real())) +
               square(std::max(centre.imag() - m_low[1], m_high[1] - centre.imag()));
    }
    /// No two of the phasors lie farther apart.
    [[nodiscard]] float diagonal() const {
        return std::sqrt(square(m_high[0] - m_low[0]) + square(m_high[1] - m_low[1]));
    }

private:
    // The real part, and then the imaginary one:
    std::array<float, 2> m_low{std::numeric_limits<float>::max(), std::numeric_limits<float>::max()};
    std::array<float, 2> m_high{std::numeric_limits<float>::lowest(), std::numeric_limits<float>::lowest()};
};

/// Each column less the one before it: the amounts in cells, from their running sums at the cells' borders.
[[nodiscard]] ComplexMatrix inCells(const Eigen::Ref<const SingleMatrix>& sums);

/// The sum of the sizes of all steps between `count` values.
[[nodiscard]] double variationOf(const Single* values, Index count);
/// The highest squared distance of `count` values from a centre. Where `squares` is not null, each of its values is
/// raised to that of its own.
[[nodiscard]] float highestSquare(const Single* values, Index count, Single centre, float* squares);
/// sum = base + weight · (plus − minus), for `count` values.
void addDifference(const Single* base, float weight, const Single* plus, const Single* minus, Index count, Single* sum);

/// `addend` and `sum` have `count` values, and do not overlap.
void addMultiple(Single factor, const Single* addend, Index count, Single* sum);
void addMultiple(Complex factor, const Complex* addend, Index count, Complex* sum);
/// Turns each row into its running sums.
void addUpColumns(SingleMatrix& amounts);
/// The same for each column.
void addUpRows(SingleMatrix& amounts);

/// Zeros, set much faster than by Eigen's own loop over complex numbers.
[[nodiscard]] inline SingleMatrix zeros(Index rows, Index columns) {
    SingleMatrix matrix(rows, columns);
    std::fill_n(floatsOf(matrix.data()), 2 * matrix.size(), 0.0F);
    return matrix;
}

/// Throws std::domain_error when the matrix is singular.
[[nodiscard]] ComplexMatrix inverse(const ComplexMatrix& matrix);

} // namespace earthreturn
