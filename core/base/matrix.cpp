#include "core/base/matrix.h"

#include "core/base/vectorised.h"

#include <Eigen/LU>

#include <span>
#include <stdexcept>

namespace earthreturn {

namespace {

EARTHRETURN_VECTORISED float sumOfSteps(const float* first, float weight, const float* second, Index count) {
    constexpr Index chunk = 256; // steps
    constexpr Index lanes = 8;
    float squares[2 * (chunk + lanes)];
    float sum = 0;
    for (Index left = count - 1; left > 0; left -= chunk, first += 2 * chunk, second += 2 * chunk) {
        const Index steps = left < chunk ? left : chunk;
        for (Index k = 0; k < 2 * steps; ++k) {
            const float part = first[k + 2] - first[k] + weight * (second[k + 2] - second[k]);
            squares[k] = part * part;
        }
        for (Index k = 0; k < 2 * lanes; ++k)
            squares[2 * steps + k] = 0; // so that the roots fill whole registers
        for (Index k = 0; k < (steps + lanes - 1) / lanes * lanes; ++k)
            sum += sqrtf(squares[2 * k] + squares[2 * k + 1]);
    }
    return sum;
}

EARTHRETURN_VECTORISED void addTurned(float real, float imaginary, const float* __restrict addend, std::size_t count,
                                      float* __restrict sum) {
    for (std::size_t k = 0; k < count; ++k) {
        sum[2 * k] += real * addend[2 * k] - imaginary * addend[2 * k + 1];
        sum[2 * k + 1] += real * addend[2 * k + 1] + imaginary * addend[2 * k];
    }
}

} // namespace

void addMultiple(Single factor, const Single* addend, Index count, Single* sum) {
    addTurned(factor.real(), factor.imag(), floatsOf(addend), static_cast<std::size_t>(count), floatsOf(sum));
}

double variationOf(const Single* first, float weight, const Single* second, Index count) {
    return sumOfSteps(floatsOf(first), weight, floatsOf(second), count);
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

SingleMatrix atBorders(const ComplexMatrix& amounts) {
    SingleMatrix sums(amounts.rows(), amounts.cols() + 1);
    for (Index row = 0; row < amounts.rows(); ++row) {
        Complex sum = sums(row, 0) = 0;
        for (Index cell = 0; cell < amounts.cols(); ++cell)
            sums(row, cell + 1) = Single(sum += amounts(row, cell));
    }
    return sums;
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
