#include "core/victims/ideal_line.h"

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

/// A row of couplings summed along the cells, real parts then imaginary ones, times a current.
struct Term {
    const double* sums;
    double current;
};

EARTHRETURN_VECTORISED void combine(Term a, Term b, Term c, Index count, double* __restrict sums) {
    for (Index k = 0; k < count; ++k)
        sums[k] = a.current * a.sums[k] + b.current * b.sums[k] + c.current * c.sums[k];
}

/// Raises `envelope` to the squared distances of the sums from those of two earthed ends, and returns their highest.
EARTHRETURN_VECTORISED double sweep(const double* real, const double* imaginary, Index count, Complex first,
                                    Complex second, double* __restrict envelope) {
    const double firstReal = first.real();
    const double firstImaginary = first.imag();
    const double secondReal = second.real();
    const double secondImaginary = second.imag();
    double highest = 0;
    for (Index k = 0; k < count; ++k) {
        const double ahead = (real[k] - firstReal) * (real[k] - firstReal) +
                             (imaginary[k] - firstImaginary) * (imaginary[k] - firstImaginary);
        const double behind = (real[k] - secondReal) * (real[k] - secondReal) +
                              (imaginary[k] - secondImaginary) * (imaginary[k] - secondImaginary);
        const double squared = ahead > behind ? ahead : behind;
        envelope[k] = squared > envelope[k] ? squared : envelope[k];
        highest = squared > highest ? squared : highest;
    }
    return highest;
}

/// Takes the cases one by one. On an ideal wire, the voltage is the EMF from the earthed end.
class Sweeper {
public:
    explicit Sweeper(const Plant& plant)
        : borders(plant.cells.count() + 1), sums(2 * borders), m_plant(plant),
          m_envelope(plant.cells.own().cuts.size()) {}

    [[nodiscard]] Complex operator[](Index border) const { return {sums[border], sums[borders + border]}; }

    /// Of the case that is in `sums`.
    void takeCase() {
        double emf = 0;
        Index worst = 0;
        for (Index k = 0; k < std::ssize(m_plant.courses); ++k) {
            const Plant::Course& course = m_plant.courses[k];
            for (const Walk& part : course.parts) {
                if (!m_plant.cells.takesOwn(part))
                    continue;
                const Complex total = emfAlong(part, *this);
                if (course.path->carriesEmf && std::norm(total) > emf) {
                    emf = std::norm(total);
                    worst = k;
                }
                if (const double own = highestOn(part, course.earthing, total); own > m_highest) {
                    m_highest = own;
                    m_response.voltages.worstCase = std::ssize(m_response.emfs.values);
                    m_response.voltages.worstCourse = k;
                }
            }
        }
        m_response.emfs.values.push_back(std::sqrt(emf));
        m_response.emfs.courses.push_back(worst);
    }

    [[nodiscard]] FaultResponse response() {
        for (double& voltage : m_envelope)
            voltage = std::sqrt(voltage);
        m_response.voltages.toEarth = m_response.voltages.onInsulation = {m_plant.cells.own().cuts, m_envelope};
        return std::move(m_response);
    }

    const Index borders;
    std::vector<double> sums; ///< U at every border: real parts, then imaginary ones.

private:
    /// Each length between transformers is earthed on the side that faces its course's earthed end.
    double highestOn(const Walk& part, const std::array<Earthing, 2>& earthing, Complex total) {
        const bool fromStart = earthing[0] != Earthing::No;
        const bool fromEnd = earthing[1] != Earthing::No;
        double highest = 0;
        Complex before = 0;
        for (const auto& leg : part) {
            if (m_plant.cells.isOwn(leg) && (fromStart || fromEnd)) {
                const Complex atStart = (*this)[leg[0]] - before;
                const auto [low, high] = std::minmax(leg[0], leg[1]);
                highest = std::max(highest, sweep(&sums[low], &sums[borders + low], high - low + 1,
                                                  fromStart ? atStart : atStart + total,
                                                  fromEnd ? atStart + total : atStart, &m_envelope[low]));
            }
            before += (*this)[leg[1]] - (*this)[leg[0]];
        }
        return highest;
    }

    const Plant& m_plant;
    std::vector<double> m_envelope;
    double m_highest = 0;
    FaultResponse m_response;
};

/// Fills `sums`, laid out as the Sweeper's, with the running sums of `emfOf` each cell.
template <typename EmfOf>
void accumulate(Index borders, EmfOf emfOf, double* sums) {
    Complex sum = 0;
    for (Index border = 0; border < borders; ++border) {
        sums[border] = sum.real();
        sums[borders + border] = sum.imag();
        sum += border + 1 < borders ? emfOf(border) : 0;
    }
}

} // namespace

FaultResponse idealResponse(const Plant& plant, const std::vector<Feed>& feeds, const ComplexMatrix& sums) {
    Sweeper sweeper(plant);
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> table(sums.rows(), 2 * sweeper.borders);
    for (Index row = 0; row < sums.rows(); ++row)
        accumulate(
            sweeper.borders, [&](Index cell) { return plant.givenScreens[cell] * sums(row, cell); }, &table(row, 0));
    for (const Feed& feed : feeds) {
        combine({&table(feed.position, 0), feed.fromCurrent + feed.toCurrent},
                {&table(feed.from, 0), -feed.fromCurrent}, {&table(feed.to, 0), -feed.toCurrent}, table.cols(),
                sweeper.sums.data());
        sweeper.takeCase();
    }
    return sweeper.response();
}

Voltages idealVoltages(const Plant& plant, const ComplexMatrix& field) {
    Sweeper sweeper(plant);
    for (Index column = 0; column < field.cols(); ++column) {
        accumulate(
            sweeper.borders, [&](Index cell) { return field(cell, column); }, sweeper.sums.data());
        sweeper.takeCase();
    }
    return sweeper.response().voltages;
}

} // namespace earthreturn
