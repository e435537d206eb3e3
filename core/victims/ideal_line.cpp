#include "core/victims/ideal_line.h"

#include "core/coupling/cells.h"

// Compiled for several instruction sets; the loader picks the best that the processor has.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define EARTHRETURN_VECTORISED                                                                                         \
    __attribute__((target_clones("avx2", "default"),                                                                   \
                   optimize("tree-vectorize", "finite-math-only", "no-signed-zeros", "vect-cost-model=dynamic")))
#else
#define EARTHRETURN_VECTORISED
#endif

namespace earthreturn {
namespace {

/// A row of couplings summed along the telecom line, real parts then imaginary ones, times a current.
struct Term {
    const double* sums;
    double current;
};

/// Raises `envelope` to the squared voltages of one fault, and returns their highest.
/// `fromStart` and `fromEnd` are 1 where that end may be the earthed one, else 0.
EARTHRETURN_VECTORISED double sweep(Term a, Term b, Term c, Index nodes, Complex total, double fromStart,
                                    double fromEnd, double* __restrict envelope) {
    const double totalReal = total.real();
    const double totalImaginary = total.imag();
    double highest = 0;
    for (Index k = 0; k < nodes; ++k) {
        const double real = a.current * a.sums[k] + b.current * b.sums[k] + c.current * c.sums[k];
        const double imaginary =
            a.current * a.sums[nodes + k] + b.current * b.sums[nodes + k] + c.current * c.sums[nodes + k];
        const double ahead = fromStart * (real * real + imaginary * imaginary);
        const double behind = fromEnd * ((real - totalReal) * (real - totalReal) +
                                         (imaginary - totalImaginary) * (imaginary - totalImaginary));
        const double squared = ahead > behind ? ahead : behind;
        envelope[k] = squared > envelope[k] ? squared : envelope[k];
        highest = squared > highest ? squared : highest;
    }
    return highest;
}

} // namespace

FaultResponse idealResponse(const Pair& pair, const std::vector<Feed>& feeds, const RunningCoupling& coupling) {
    const Index nodes = coupling.sums.cols() + 1;
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> sums(coupling.sums.rows(), 2 * nodes);
    for (Index row = 0; row < sums.rows(); ++row) {
        Complex sum = 0;
        for (Index node = 0; node < nodes; ++node) {
            sums(row, node) = sum.real();
            sums(row, nodes + node) = sum.imag();
            sum += node + 1 < nodes ? coupling.sums(row, node) : 0;
        }
    }
    const double screen = pair.telecom.screen.value_or(1);
    const auto term = [&](double chainage, double current) {
        return Term{&sums(current == 0 ? 0 : nearestCut(coupling.cuts, chainage), 0), screen * current};
    };
    const auto totalOf = [&](Term own) { return own.current * Complex(own.sums[nodes - 1], own.sums[2 * nodes - 1]); };
    FaultResponse response;
    response.emfs.reserve(feeds.size());
    std::vector<double> envelope(nodes);
    double highest = 0;
    for (const Feed& feed : feeds) {
        const std::array terms{term(feed.position, feed.fromCurrent + feed.toCurrent),
                               term(feed.from, -feed.fromCurrent), term(feed.to, -feed.toCurrent)};
        const Complex total = totalOf(terms[0]) + totalOf(terms[1]) + totalOf(terms[2]);
        const double own =
            sweep(terms[0], terms[1], terms[2], nodes, total, pair.telecom.ends == Ends::EndEarthed ? 0 : 1,
                  pair.telecom.ends == Ends::StartEarthed ? 0 : 1, envelope.data());
        if (own > highest)
            response.voltages.worstCase = std::ssize(response.emfs);
        highest = std::max(highest, own);
        response.emfs.push_back(magnitude(total));
    }
    for (double& voltage : envelope)
        voltage = std::sqrt(voltage);
    response.voltages.toEarth = response.voltages.onInsulation = {pair.exposure.telecomCuts, envelope};
    return response;
}

} // namespace earthreturn
