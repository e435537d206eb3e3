#pragma once

#include "core/base/physics.h"

#include <Eigen/Core>

namespace earthreturn {

using Index = Eigen::Index;
using ComplexMatrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using ComplexRow = Eigen::Matrix<Complex, 1, Eigen::Dynamic>;

/// Running sums down the rows, below a first row of zeros.
[[nodiscard]] inline ComplexMatrix runningSums(const ComplexMatrix& rows) {
    ComplexMatrix sums(rows.rows() + 1, rows.cols());
    sums.row(0).setZero();
    for (Index k = 0; k < rows.size(); ++k)
        sums.data()[k + rows.cols()] = sums.data()[k] + rows.data()[k];
    return sums;
}

/// Throws std::domain_error when the matrix is singular.
[[nodiscard]] ComplexMatrix inverse(const ComplexMatrix& matrix);

} // namespace earthreturn
