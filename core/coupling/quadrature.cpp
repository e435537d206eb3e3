#include "core/coupling/quadrature.h"

#include <span>

namespace earthreturn {
namespace {

constexpr double gaussOffset = 0.28867513459481287; // of the length, each side of the middle

// Largest sizes, as shares of the distance, at which each rule keeps 1/r³ within about 0.1%.
constexpr double onePointSize = 0.05;
constexpr double twoPointSize = 0.3;
constexpr double twoPointDeviation = 0.015;
constexpr double onePointDeviation = 0.001;

constexpr double shortestOverhang = 0.01; // m

/// A current element: where it lies, and its length and direction.
struct Element {
    Point place;
    Point step;
};

/// A run with the one or two elements that stand in for it from afar.
struct Cluster {
    explicit Cluster(const Run& whole) : run(whole), size(norm(whole.end - whole.start)) {
        compact = run.deviation <= size / 4 && size > 0;
        const Point chord = run.end - run.start;
        // Shifting the elements to the bulge and tilting them keeps the first moments of the true route.
        const Point shift = compact ? run.bulge / square(size) * Point{-chord.y, chord.x} : Point{};
        one = {run.middle() + shift, chord};
        const Point tilt = 0.5 / gaussOffset * shift;
        two = {Element{one.place - gaussOffset * chord, 0.5 * chord + tilt},
               Element{one.place + gaussOffset * chord, 0.5 * chord - tilt}};
    }

    /// The least distance at which two elements will do.
    [[nodiscard]] double twoPointRange() const {
        return compact ? std::max(size / twoPointSize, run.deviation / twoPointDeviation) : infinity;
    }
    [[nodiscard]] bool isPointAt(double distance) const {
        return size <= onePointSize * distance && run.deviation <= onePointDeviation * distance;
    }

    Run run;
    double size;
    bool compact;
    Element one;
    std::array<Element, 2> two;
};

/// Both neighbours of the table in one vector register; valueOf adds the halves.
template <typename Sample>
Eigen::Array4f termOf(const Sample& sample, const KernelTable& kernel) {
    return Eigen::Map<const Eigen::Array4f>(kernel.neighbours(sample.slot)) *
           Eigen::Array4f(sample.lowWeight, sample.lowWeight, sample.highWeight, sample.highWeight);
}

Complex valueOf(const Eigen::Array4f& terms) {
    return {terms[0] + terms[2], terms[1] + terms[3]};
}

std::vector<Cluster> clustersOf(const std::vector<Run>& cells) {
    return {cells.begin(), cells.end()};
}

/// The overhangs that a side has, each with its cell.
std::vector<std::pair<std::uint32_t, Cluster>> overhangsOf(const Quadrature::Side& side) {
    const Run& whole = side.route.whole();
    const auto [before, after] = side.overhang;
    std::vector<std::pair<std::uint32_t, Cluster>> found;
    if (norm(before) > shortestOverhang)
        found.emplace_back(0, Run{whole.start + before, whole.start, -norm(before), 0});
    if (norm(after) > shortestOverhang)
        found.emplace_back(side.cells.size() - 1, Run{whole.end, whole.end + after, whole.to, whole.to + norm(after)});
    return found;
}

} // namespace

class Quadrature::Builder {
public:
    Builder(Quadrature& result, const Side& first, const std::vector<double>& borders, const Side& second,
            const SoilProfile& soils, const Choose& choose)
        : m_result(result), m_first(first.route), m_second(second.route), m_soils(soils), m_choose(choose),
          m_overhangs(overhangsOf(first)) {
        const std::vector<Cluster> rows = clustersOf(first.cells);
        const std::vector<Cluster> columns = clustersOf(second.cells);

        const auto stretchOf = [&](const Run& run) {
            return std::upper_bound(borders.begin(), borders.end(), (run.from + run.to) / 2);
        };
        for (std::uint32_t row = 1; row <= rows.size(); ++row)
            if (row == rows.size() || stretchOf(rows[row].run) != stretchOf(rows[row - 1].run))
                m_endRows.push_back(row);

        result.m_samples.reserve(3 * rows.size() * columns.size());
        for (std::uint32_t column = 0; column < columns.size(); ++column)
            addColumn(rows, columns[column], column);
        for (const auto& [column, overhang] : overhangsOf(second))
            addColumn(rows, overhang, column);
    }

private:
    void addColumn(const std::vector<Cluster>& rows, const Cluster& column, std::uint32_t columnIndex) {
        if (!m_soils.uniformOver(column.run.from, column.run.to) && column.run.length() > 10) {
            for (const Run& part : m_second.split(column.run))
                addColumn(rows, Cluster(part), columnIndex);
            return;
        }
        m_row = 0;
        for (const std::uint32_t endRow : m_endRows) {
            const std::uint32_t firstRow = m_row;
            const Choice choice =
                m_choose((rows[m_row].run.from + rows[m_row].run.to) / 2, (column.run.from + column.run.to) / 2);
            m_riseSquared = std::max(square(choice.rise), 0.01);
            for (; m_row < endRow; ++m_row) {
                m_scaleSquared =
                    square(m_second.plane().groundScale(between(rows[m_row].one.place, column.one.place, 0.5)));
                addPair(rows[m_row], column);
                for (const auto& [row, overhang] : m_overhangs)
                    if (row == m_row)
                        addPair(overhang, column);
            }
            m_result.m_batches.push_back(
                {columnIndex, static_cast<std::uint32_t>(choice.kernel), firstRow, endRow, m_result.m_samples.size()});
        }
    }

    void addPair(const Cluster& a, const Cluster& b) {
        const Point apart = a.one.place - b.one.place;
        const double distance = std::sqrt(dot(apart, apart) + m_riseSquared);
        const double rangeA = a.twoPointRange();
        const double rangeB = b.twoPointRange();
        const double range = std::max(rangeA, rangeB);
        const bool close = distance < range / 3;
        // Near each other, halving a straight run gains nothing while the other still has corners.
        const bool splitsFirst = close && a.run.straight() != b.run.straight() ? b.run.straight() : rangeA > rangeB;
        if (a.run.length() <= 0 || b.run.length() <= 0)
            return;
        if (distance >= range) {
            addFar(a, b, distance);
        } else if (close && a.run.straight() && b.run.straight()) {
            addNear(a.run, b.run.start, b.run.end);
        } else if (splitsFirst) {
            for (const Run& part : m_first.split(a.run))
                addPair(Cluster(part), b);
        } else {
            for (const Run& part : m_second.split(b.run))
                addPair(a, Cluster(part));
        }
    }

    void addFar(const Cluster& a, const Cluster& b, double distance) {
        const auto elements = [distance](const Cluster& cluster) {
            return cluster.isPointAt(distance) ? std::span<const Element>(&cluster.one, 1)
                                               : std::span<const Element>(cluster.two);
        };
        for (const Element& p : elements(a))
            for (const Element& q : elements(b))
                add(dot(p.place - q.place, p.place - q.place), dot(p.step, q.step));
    }

    /// A straight source against the straight piece from→to, halved until the field along it is smooth.
    void addNear(const Run& source, Point from, Point to) {
        const Point along = 1 / norm(source.end - source.start) * (source.end - source.start);
        const double toEnds =
            std::min(distanceToSegment(source.start, from, to), distanceToSegment(source.end, from, to));
        const double toSource = distanceBetweenSegments(source.start, source.end, from, to);
        if (dot(to - from, to - from) > 0.5 * (square(toEnds) + m_riseSquared) ||
            square(cross(along, to - from)) > 0.3 * (square(toSource) + m_riseSquared)) {
            addNear(source, from, between(from, to, 0.5));
            addNear(source, between(from, to, 0.5), to);
            return;
        }
        for (const double share : {0.5 - gaussOffset, 0.5 + gaussOffset})
            addLine(source, along, between(from, to, share), dot(along, to - from) / 2);
    }

    /// With t = R·sinh v along the source, dt/R1 becomes dv.
    void addLine(const Run& source, Point along, Point point, double weight) {
        const double sideSquared = square(cross(along, point - source.start));
        const double slant = std::sqrt(sideSquared + m_riseSquared);
        const double first = std::asinh(dot(along, source.start - point) / slant);
        const double last = std::asinh(dot(along, source.end - point) / slant);
        const int panels = 1 + static_cast<int>((last - first) / 0.9);
        const double width = (last - first) / panels;
        for (int panel = 0; panel < panels; ++panel) {
            for (const double share : {0.5 - gaussOffset, 0.5 + gaussOffset}) {
                const double growth = std::exp(first + (panel + share) * width);
                add(sideSquared + square(slant * (growth - 1 / growth) / 2),
                    weight * width / 2 * slant * (growth + 1 / growth) / 2);
            }
        }
    }

    [[gnu::always_inline]] void add(double distanceSquared, double weight) {
        const TableSlot slot = TableSlot::at(distanceSquared * m_scaleSquared + m_riseSquared);
        const auto onGround = static_cast<float>(weight * m_scaleSquared);
        Sample& sample = m_result.m_samples.emplace_back();
        sample = {m_row, slot.index, onGround * (1 - slot.share), onGround * slot.share};
    }

    Quadrature& m_result;
    const Route& m_first;
    const Route& m_second;
    const SoilProfile& m_soils;
    const Choose& m_choose;
    std::vector<std::pair<std::uint32_t, Cluster>> m_overhangs; // of the first route
    std::vector<std::uint32_t> m_endRows;                       // of each run of rows that share a kernel

    double m_riseSquared = 1; ///< At least (10 cm)², so that wires drawn on top of each other give a finite result.
    double m_scaleSquared = 1;
    std::uint32_t m_row = 0;
};

Quadrature::Quadrature(const Side& first, const std::vector<double>& borders, const Side& second,
                       const SoilProfile& soils, const Choose& choose)
    : m_rows(static_cast<Index>(first.cells.size())), m_columns(static_cast<Index>(second.cells.size())) {
    const Builder builder(*this, first, borders, second, soils, choose);
}

ComplexMatrix Quadrature::sum(const std::vector<const KernelTable*>& kernels) const {
    ComplexMatrix impedance = ComplexMatrix::Zero(m_rows, m_columns);
    std::vector<Eigen::Array4f> column(m_rows, Eigen::Array4f::Zero());
    const Sample* sample = m_samples.data();
    for (const Batch& batch : m_batches) {
        const KernelTable& kernel = *kernels[batch.kernel];
        for (const Sample* end = m_samples.data() + batch.end; sample < end; ++sample)
            column[sample->row] += termOf(*sample, kernel);
        for (Index row = batch.firstRow; row < batch.endRow; ++row) {
            impedance(row, batch.column) += valueOf(column[row]);
            column[row].setZero();
        }
    }
    return impedance;
}

ComplexMatrix Quadrature::total(const std::vector<const KernelTable*>& kernels) const {
    ComplexMatrix impedance = ComplexMatrix::Zero(1, m_columns);
    const Sample* sample = m_samples.data();
    for (const Batch& batch : m_batches) {
        const KernelTable& kernel = *kernels[batch.kernel];
        Eigen::Array4f sum = Eigen::Array4f::Zero();
        for (const Sample* end = m_samples.data() + batch.end; sample < end; ++sample)
            sum += termOf(*sample, kernel);
        impedance(0, batch.column) += valueOf(sum);
    }
    return impedance;
}

} // namespace earthreturn
