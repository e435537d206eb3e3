#include "core/victims/ideal_line.h"

#include "core/base/vectorised.h"

#include <map>
#include <queue>
#include <utility>

namespace earthreturn {
namespace {

using Floats = SmallVector<float, 512>;

/// A row of U, real parts and then imaginary ones, times a current.
struct WeightedRow {
    const float* sums;
    float current;
};

EARTHRETURN_VECTORISED void separate(const float* __restrict sums, Index count, float* __restrict real,
                                     float* __restrict imaginary) {
    for (Index k = 0; k < count; ++k) {
        real[k] = sums[2 * k];
        imaginary[k] = sums[2 * k + 1];
    }
}

EARTHRETURN_VECTORISED void combine(WeightedRow a, WeightedRow b, WeightedRow c, Index count, float* __restrict sums) {
    if (c.current == 0)
        for (Index k = 0; k < count; ++k)
            sums[k] = a.current * (a.sums[k] - b.sums[k]);
    else
        for (Index k = 0; k < count; ++k)
            sums[k] = a.current * a.sums[k] + b.current * b.sums[k] + c.current * c.sums[k];
}

/// Raises `envelope` to the squared distances of the sums from those of two earthed ends, and returns their highest.
/// `ends` has their real and imaginary parts.
EARTHRETURN_VECTORISED float sweep(const float* real, const float* imaginary, Index count, const float* ends,
                                   float* __restrict envelope) {
    const float firstReal = ends[0];
    const float firstImaginary = ends[1];
    const float secondReal = ends[2];
    const float secondImaginary = ends[3];
    float highest = 0;
    for (Index k = 0; k < count; ++k) {
        const float ahead = (real[k] - firstReal) * (real[k] - firstReal) +
                            (imaginary[k] - firstImaginary) * (imaginary[k] - firstImaginary);
        const float behind = (real[k] - secondReal) * (real[k] - secondReal) +
                             (imaginary[k] - secondImaginary) * (imaginary[k] - secondImaginary);
        const float squared = ahead > behind ? ahead : behind;
        envelope[k] = squared > envelope[k] ? squared : envelope[k];
        highest = squared > highest ? squared : highest;
    }
    return highest;
}

/// Takes the cases one by one. On an ideal wire, the voltage is the EMF from the earthed end.
class Sweeper {
public:
    /// `unit` is the volts that 1 stands for in `sums`.
    Sweeper(const Plant& plant, std::size_t cases, double unit = 1)
        : borders(plant.cells.count() + 1), sums(2 * borders), m_plant(plant), m_unit(unit),
          m_envelope(plant.cells.own().cuts.size()) {
        m_response.emfs = {std::vector<double>(cases), std::vector<Index>(cases)};
    }

    [[nodiscard]] Complex operator[](Index border) const { return {sums[border], sums[borders + border]}; }

    /// For the case that is in `sums`. They may come in any order; of equals, the first in number is the worst.
    /// Returns its highest EMF and its highest voltage.
    std::array<double, 2> takeCase(Index index) {
        double emf = 0;
        double voltage = 0;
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
                const double own = highestOn(part, course.earthing, total);
                voltage = std::max(voltage, own);
                if (own > m_highest || (own == m_highest && index < m_response.voltages.worstCase)) {
                    m_highest = own;
                    m_response.voltages.worstCase = index;
                    m_response.voltages.worstCourse = k;
                }
            }
        }
        m_response.emfs.values[index] = m_unit * std::sqrt(emf);
        m_response.emfs.courses[index] = worst;
        return {m_response.emfs.values[index], m_unit * std::sqrt(voltage)};
    }

    [[nodiscard]] FaultResponse response(bool peakOnly = false) {
        Curve profile = peakOnly ? Curve{{0}, {m_highest}}
                                 : Curve{m_plant.cells.own().cuts, {m_envelope.begin(), m_envelope.end()}};
        for (double& voltage : profile.values)
            voltage = m_unit * std::sqrt(voltage);
        if (m_plant.own().testVoltage)
            m_response.voltages.onInsulation = profile;
        m_response.voltages.toEarth = std::move(profile);
        return std::move(m_response);
    }

    const Index borders;
    Floats sums; ///< U at every border: real parts, then imaginary ones.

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
                const std::array ends{Single(fromStart ? atStart : atStart + total),
                                      Single(fromEnd ? atStart + total : atStart)};
                highest = std::max<double>(highest, sweep(&sums[low], &sums[borders + low], high - low + 1,
                                                          floatsOf(ends.data()), &m_envelope[low]));
            }
            before += (*this)[leg[1]] - (*this)[leg[0]];
        }
        return highest;
    }

    const Plant& m_plant;
    double m_unit;
    Floats m_envelope;
    double m_highest = 0;
    FaultResponse m_response;
};

/// A; single precision then rounds alike whatever the level of the currents.
double unitFor(const std::vector<Feed>& feeds) {
    double unit = 1;
    for (const Feed& feed : feeds)
        unit = std::max(unit, feed.fromCurrent + feed.toCurrent);
    return unit;
}

/// Takes the feeds position by position. Between two positions that it has taken, it halves the way for as long as a
/// fault there may be the worst. See "The worst path" in docs/method.md.
class FaultSweep {
public:
    FaultSweep(const Plant& plant, const std::vector<Feed>& feeds, const std::function<void(Index, Single*)>& writeRow,
               const std::vector<double>& bounds)
        : m_unit(unitFor(feeds)), m_sweeper(plant, feeds.size(), m_unit), m_feeds(feeds), m_writeRow(writeRow),
          m_bounds(bounds), m_cases(feeds.size()), m_written(m_sweeper.borders) {
        for (const Feed& feed : feeds)
            m_firstAt.resize(std::max<std::size_t>(m_firstAt.size(), feed.position + 1), -1);
        std::vector<bool> isNeeded(m_firstAt.size(), bounds.empty());
        for (Index k = std::ssize(feeds); k-- > 0;) {
            m_cases[k].nextAtPosition = std::exchange(m_firstAt[feeds[k].position], k);
            if (!runsOnAfter(k - 1) || !runsOnAfter(k))
                isNeeded[feeds[k].position] = true;
        }
        for (Index position = 0, last = -1; position < std::ssize(m_firstAt); ++position) {
            if (!isNeeded[position])
                continue;
            take(position);
            if (last >= 0)
                offer(last, position);
            last = position;
        }
        while (!m_gaps.empty()) {
            const auto [promise, low, high] = m_gaps.top();
            m_gaps.pop();
            if (promiseOf(low, high) < 1 - rounding)
                continue;
            const Index middle = (low + high) / 2;
            take(middle);
            offer(low, middle);
            offer(middle, high);
        }
    }

    [[nodiscard]] FaultResponse response() { return m_sweeper.response(!m_bounds.empty()); }

private:
    static constexpr double rounding = 1e-4; // well above that of the sums

    struct Case {
        Index nextAtPosition = -1;
        std::array<double, 2> values{}; // the EMF and the voltage
    };

    [[nodiscard]] bool runsOnAfter(Index k) const {
        return k >= 0 && k + 1 < std::ssize(m_feeds) && m_feeds[k].runsOnInto(m_feeds[k + 1]);
    }

    /// The most that a fault between two positions can give, as a share of the highest so far.
    [[nodiscard]] double promiseOf(Index low, Index high) const {
        double promise = 0;
        for (Index k = m_firstAt[low]; k >= 0; k = m_cases[k].nextAtPosition) {
            if (!runsOnAfter(k))
                continue;
            const double swing = (m_feeds[k].fromCurrent + m_feeds[k].toCurrent) * (m_bounds[high] - m_bounds[low]);
            for (const std::size_t kind : {0, 1})
                if (const double most = (m_cases[k].values[kind] + m_cases[k + high - low].values[kind] + swing) / 2;
                    most > 0)
                    promise = std::max(promise, most / m_highest[kind]);
        }
        return promise;
    }

    void offer(Index low, Index high) {
        if (high > low + 1)
            m_gaps.emplace(promiseOf(low, high), low, high);
    }

    void read(Index row, Floats& sums) {
        m_writeRow(row, m_written.data());
        sums.resize(2 * m_sweeper.borders, boost::container::default_init);
        separate(floatsOf(m_written.data()), m_sweeper.borders, sums.data(), &sums[m_sweeper.borders]);
    }

    [[nodiscard]] WeightedRow sourceAt(Index row, double current) {
        if (current == 0)
            return {m_atFault.data(), 0};
        Floats& sums = m_sources[row];
        if (sums.empty())
            read(row, sums);
        return {sums.data(), static_cast<float>(-current / m_unit)};
    }

    void take(Index position) {
        if (m_firstAt[position] >= 0)
            read(position, m_atFault);
        for (Index k = m_firstAt[position]; k >= 0; k = m_cases[k].nextAtPosition) {
            const Feed& feed = m_feeds[k];
            combine({m_atFault.data(), static_cast<float>((feed.fromCurrent + feed.toCurrent) / m_unit)},
                    sourceAt(feed.from, feed.fromCurrent), sourceAt(feed.to, feed.toCurrent), 2 * m_sweeper.borders,
                    m_sweeper.sums.data());
            m_cases[k].values = m_sweeper.takeCase(k);
            m_highest = {std::max(m_highest[0], m_cases[k].values[0]), std::max(m_highest[1], m_cases[k].values[1])};
        }
    }

    double m_unit;
    Sweeper m_sweeper;
    const std::vector<Feed>& m_feeds;
    const std::function<void(Index, Single*)>& m_writeRow;
    const std::vector<double>& m_bounds;
    SmallVector<Case, 128> m_cases;   // by feed
    SmallVector<Index, 64> m_firstAt; // by position, the first of its feeds or −1
    std::array<double, 2> m_highest{};
    std::priority_queue<std::tuple<double, Index, Index>> m_gaps; // between positions that are taken
    SmallVector<Single, 256> m_written;
    Floats m_atFault;
    std::map<Index, Floats> m_sources; // by row
};

} // namespace

FaultResponse idealResponse(const Plant& plant, const std::vector<Feed>& feeds,
                            const std::function<void(Index, Single*)>& writeRow, const std::vector<double>& bounds) {
    return FaultSweep(plant, feeds, writeRow, bounds).response();
}

Voltages idealVoltages(const Plant& plant, const Eigen::Map<const SingleMatrix>& fields) {
    Sweeper sweeper(plant, fields.rows());
    for (Index row = 0; row < fields.rows(); ++row) {
        separate(floatsOf(fields.row(row).data()), sweeper.borders, sweeper.sums.data(),
                 &sweeper.sums[sweeper.borders]);
        sweeper.takeCase(row);
    }
    return sweeper.response().voltages;
}

} // namespace earthreturn
