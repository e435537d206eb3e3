#include "core/base/matrix.h"

#include <Eigen/LU>

#include <stdexcept>

namespace earthreturn {

ComplexMatrix inverse(const ComplexMatrix& matrix) {
    ComplexMatrix result = matrix.size() == 1 ? ComplexMatrix(matrix.cwiseInverse()) : ComplexMatrix(matrix.inverse());
    if (!result.allFinite())
        throw std::domain_error("a conductor matrix is singular: two conductors may lie in the same place");
    return result;
}

} // namespace earthreturn
