#include "core/base/matrix.h"

#include "core/base/vectorised.h"

#include <Eigen/LU>

#include <span>
#include <stdexcept>

namespace earthreturn {

namespace {

EARTHRETURN_VECTORISED float sumOfSteps(const float* first, Index count) {
    constexpr Index chunk = 256; // steps
    constexpr Index lanes = 8;
    float squares[2 * (chunk + lanes)];
    float sum = 0;
    for (Index left = count - 1; left > 0; left -= chunk, first += 2 * chunk) {
        const Index steps = left < chunk ? left : chunk;
        for (Index k = 0; k < 2 * steps; ++k) {
            const float part = first[k + 2] - first[k];
            squares[k] = part * part;
        }
        for (Index k = 0; k < 2 * lanes; ++k)
            squares[2 * steps + k] = 0; // so that the roots fill whole registers
        for (Index k = 0; k < (steps + lanes - 1) / lanes * lanes; ++k)
            sum += sqrtf(squares[2 * k] + squares[2 * k + 1]);
    }
    return sum;
}

template <typename Real>
EARTHRETURN_VECTORISED void addTurned(Real real, Real imaginary, const Real* __restrict addend, std::size_t count,
                                      Real* __restrict sum) {
    for (std::size_t k = 0; k < count; ++k) {
        sum[2 * k] += real * addend[2 * k] - imaginary * addend[2 * k + 1];
        sum[2 * k + 1] += real * addend[2 * k + 1] + imaginary * addend[2 * k];
    }
}

EARTHRETURN_VECTORISED float highestOfSquares(const float* __restrict values, Index count, float real, float imaginary,
                                              float* __restrict squares) {
    float highest = 0;
    for (Index k = 0, end = squares ? 0 : count; k < end; ++k) {
        const float squared = (values[2 * k] - real) * (values[2 * k] - real) +
                              (values[2 * k + 1] - imaginary) * (values[2 * k + 1] - imaginary);
        highest = squared > highest ? squared : highest;
    }
    for (Index k = 0, end = squares ? count : 0; k < end; ++k) {
        const float squared = (values[2 * k] - real) * (values[2 * k] - real) +
                              (values[2 * k + 1] - imaginary) * (values[2 * k + 1] - imaginary);
        squares[k] = squared > squares[k] ? squared : squares[k];
        highest = squared > highest ? squared : highest;
    }
    return highest;
}

EARTHRETURN_VECTORISED void addWeighted(const float* base, float weight, const float* plus, const float* minus,
                                        Index count, float* sum) {
    for (Index k = 0; k < count; ++k)
        sum[k] = base[k] + weight * (plus[k] - minus[k]);
}

} // namespace

/// Two phasors fill one register.
void PhasorBox::include(const Single* values, Index count) {
    using Two = Eigen::Array4f;
    const auto twoAt = [&](Index k) { return Eigen::Map<const Two>(floatsOf(values + k)); };
    Two low(m_low[0], m_low[1], m_low[0], m_low[1]);
    Two high(m_high[0], m_high[1], m_high[0], m_high[1]);
    const auto take = [&](const Two& least, const Two& most) {
        low = low.min(least);
        high = high.max(most);
    };
    Index k = 0;
    for (; k + 8 <= count; k += 8)
        take(twoAt(k).min(twoAt(k + 2)).min(twoAt(k + 4).min(twoAt(k + 6))),
             twoAt(k).max(twoAt(k + 2)).max(twoAt(k + 4).max(twoAt(k + 6))));
    for (; k + 2 <= count; k += 2)
        take(twoAt(k), twoAt(k));
    if (k < count) {
        const Two twice(values[k].real(), values[k].imag(), values[k].real(), values[k].imag());
        take(twice, twice);
    }
    m_low = {std::min(low[0], low[2]), std::min(low[1], low[3])};
    m_high = {std::max(high[0], high[2]), std::max(high[1], high[3])};
}

void addMultiple(Single factor, const Single* addend, Index count, Single* sum) {
    addTurned(factor.real(), factor.imag(), floatsOf(addend), static_cast<std::size_t>(count), floatsOf(sum));
}

void addMultiple(Complex factor, const Complex* addend, Index count, Complex* sum) {
    addTurned(factor.real(), factor.imag(), reinterpret_cast<const double*>(addend), static_cast<std::size_t>(count),
              reinterpret_cast<double*>(sum));
}

double variationOf(const Single* values, Index count) {
    return sumOfSteps(floatsOf(values), count);
}

float highestSquare(const Single* values, Index count, Single centre, float* squares) {
    return highestOfSquares(floatsOf(values), count, centre.real(), centre.imag(), squares);
}

void addDifference(const Single* base, float weight, const Single* plus, const Single* minus, Index count,
                   Single* sum) {
    addWeighted(floatsOf(base), weight, floatsOf(plus), floatsOf(minus), 2 * count, floatsOf(sum));
}

ComplexMatrix inCells(const Eigen::Ref<const SingleMatrix>& sums) {
    ComplexMatrix amounts(sums.rows(), sums.cols() - 1);
    for (Index row = 0; row < sums.rows(); ++row) {
        const Eigen::Map<const Eigen::ArrayXf> parts(floatsOf(sums.row(row).data()), 2 * sums.cols());
        Eigen::Map<Eigen::ArrayXd>(reinterpret_cast<double*>(&amounts(row, 0)), 2 * amounts.cols()) =
            (parts.tail(2 * amounts.cols()) - parts.head(2 * amounts.cols())).cast<double>();
    }
    return amounts;
}

void addUpColumns(SingleMatrix& amounts) {
    for (Index row = 0; row < amounts.rows(); ++row) {
        Single sum = 0;
        for (Single& amount : std::span(&amounts(row, 0), amounts.cols()))
            amount = sum += amount;
    }
}

void addUpRows(SingleMatrix& amounts) {
    const auto partsOf = [&](Index row) {
        return Eigen::Map<Eigen::ArrayXf>(floatsOf(&amounts(row, 0)), 2 * amounts.cols());
    };
    for (Index row = 1; row < amounts.rows(); ++row)
        partsOf(row) += partsOf(row - 1);
}

ComplexMatrix inverse(const ComplexMatrix& matrix) {
    ComplexMatrix result = matrix.size() == 1 ? ComplexMatrix(matrix.cwiseInverse()) : ComplexMatrix(matrix.inverse());
    if (!result.allFinite())
        throw std::domain_error("a conductor matrix is singular: two conductors may lie in the same place");
    return result;
}

} // namespace earthreturn
