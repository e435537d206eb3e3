#include "core/coupling/quadrature.h"

#include "core/base/vectorised.h"
#include "core/coupling/cluster.h"

#include <optional>
#include <span>

namespace earthreturn {
namespace {

constexpr std::size_t growth = 4 * ClusterBlock::capacity; // samples
constexpr double shortestOverhang = 0.01;                  // m
constexpr double shortestMixed = 10;                       // m; a run over two soils is parted down to this

/// A cell, a part of one, or an overhang that counts with it.
struct CellPart {
    std::uint32_t cell;
    Cluster cluster;
};

/// In the order of the route. Cells are parted for as long as `isMixed` holds.
template <typename IsMixed>
std::vector<CellPart> partsOf(const Quadrature::Side& side, IsMixed isMixed) {
    std::vector<CellPart> parts;
    parts.reserve(side.cells.size() + 2);
    const auto add = [&](std::size_t cell, const Run& run, const auto& addAgain) -> void {
        if (run.length() > shortestMixed && isMixed(run))
            for (const Run& part : side.route.split(run))
                addAgain(cell, part, addAgain);
        else if (run.length() > 0)
            parts.push_back({static_cast<std::uint32_t>(cell), Cluster(run)});
    };
    const Run& whole = side.route.whole();
    const auto [before, after] = side.overhang;
    if (norm(before) > shortestOverhang)
        add(0, Run{whole.start + before, whole.start, -norm(before), 0}, add);
    for (std::size_t cell = 0; cell < side.cells.size(); ++cell)
        add(cell, side.cells[cell], add);
    if (norm(after) > shortestOverhang)
        add(side.cells.size() - 1, Run{whole.end, whole.end + after, whole.to, whole.to + norm(after)}, add);
    return parts;
}

double middleOf(const Run& run) {
    return (run.from + run.to) / 2;
}

/// For each share between two entries of a kernel table, the weights of their real and imaginary parts.
alignas(16) constexpr auto neighbourWeights = [] {
    std::array<std::array<float, 4>, 1U << sampleShareBits> weights{};
    for (std::size_t k = 0; k < weights.size(); ++k) {
        const float share = static_cast<float>(k) / weights.size();
        weights[k] = {1 - share, 1 - share, share, share};
    }
    return weights;
}();

/// Adds both halves of each term to `row`.
EARTHRETURN_VECTORISED void addHalves(const float* __restrict terms, Index count, float* __restrict row) {
    for (Index k = 0; k < count; ++k) {
        row[2 * k] += terms[4 * k] + terms[4 * k + 2];
        row[2 * k + 1] += terms[4 * k + 1] + terms[4 * k + 3];
    }
}

} // namespace

/// Lays out the samples, cell by cell of the first route.
class Quadrature::Builder {
public:
    Builder(Quadrature& result, const Side& first, const std::vector<double>& borders, const Side& second,
            const SoilProfile& soils, const Choose& choose)
        : m_result(result), m_first(first.route), m_second(second.route) {
        const std::vector<CellPart> columns =
            partsOf(second, [&](const Run& run) { return !soils.uniformOver(run.from, run.to); });
        std::vector<ClusterBlock> blocks((columns.size() - 1) / ClusterBlock::capacity + 1);
        for (std::size_t k = 0; k < columns.size(); ++k)
            blocks[k / ClusterBlock::capacity].add(columns[k].cluster);
        std::vector<Target> targets(columns.size());
        std::optional<std::ptrdiff_t> chosenFor; // the interval of `borders`
        m_samples.reserve(3 * first.cells.size() * columns.size() + growth);
        result.m_batches.reserve(first.cells.size() + 2);
        for (const CellPart& row : partsOf(first, [](const Run&) { return false; })) {
            const double chainage = middleOf(first.cells[row.cell]);
            if (const auto own = std::upper_bound(borders.begin(), borders.end(), chainage) - borders.begin();
                chosenFor != own) {
                chosenFor = own;
                for (std::size_t k = 0; k < columns.size(); ++k) {
                    const Choice choice = choose(chainage, middleOf(columns[k].cluster.run));
                    targets[k] = {columns[k].cell, static_cast<std::uint32_t>(choice.kernel), true};
                    if (k > 0)
                        targets[k - 1].endsBatch = targets[k - 1].kernel != targets[k].kernel ||
                                                   targets[k - 1].firstOfBlock() != targets[k].firstOfBlock();
                    // At least 10 cm, so that wires drawn on top of each other give a finite result.
                    blocks[k / ClusterBlock::capacity].risesSquared[k % ClusterBlock::capacity] =
                        static_cast<float>(std::max(square(choice.rise), 0.01));
                }
            }
            addRow(row, columns, blocks, targets);
        }
        result.m_samples.assign(m_samples.begin(), m_samples.begin() + static_cast<std::ptrdiff_t>(m_count));
    }

private:
    /// Where the samples of one column go.
    struct Target {
        std::uint32_t cell;
        std::uint32_t kernel;
        bool endsBatch;

        [[nodiscard]] std::uint32_t firstOfBlock() const { return cell >> Sample::cellBits << Sample::cellBits; }
    };

    void addRow(const CellPart& row, const std::vector<CellPart>& columns, const std::vector<ClusterBlock>& blocks,
                const std::vector<Target>& targets) {
        ClusterBlock::Pairs pairs;
        std::size_t column = 0;
        for (const ClusterBlock& block : blocks) {
            block.pairWith(row.cluster, m_second.plane(), pairs);
            Sample* next = roomFor(4 * block.count);
            for (std::size_t k = 0; k < block.count; ++k, ++column) {
                const Target target = targets[column];
// Those that do not count are overwritten, which is faster than a branch.
#pragma GCC unroll 4
                for (std::size_t pair = 0; pair < 4; ++pair)
                    next[pair] = {target.cell, pairs.slots[pair][k], pairs.weights[pair][k]};
                next += pairs.counts[k];
                if (pairs.counts[k] > 0 && !target.endsBatch)
                    continue;
                m_count = next - m_samples.data();
                if (pairs.counts[k] == 0) {
                    m_column = target.cell;
                    m_riseSquared = block.risesSquared[k];
                    m_scaleSquared = pairs.scalesSquared[k];
                    addPair(row.cluster, columns[column].cluster);
                }
                if (target.endsBatch)
                    m_result.m_batches.push_back(
                        {row.cell, target.kernel, m_count, target.firstOfBlock(), column + 1 == columns.size()});
                next = roomFor(4 * (block.count - k));
            }
            m_count = next - m_samples.data();
        }
    }

    void addPair(const Cluster& a, const Cluster& b) {
        const Point apart = a.one.place - b.one.place;
        const double distanceSquared = dot(apart, apart) + m_riseSquared;
        if (distanceSquared >= square(std::max(a.twoPointRange, b.twoPointRange))) {
            for (const Element& p : a.elementsAt(distanceSquared))
                for (const Element& q : b.elementsAt(distanceSquared))
                    add(dot(p.place - q.place, p.place - q.place), dot(p.step, q.step));
        } else {
            addClose(a, b, distanceSquared);
        }
    }

    void addClose(const Cluster& a, const Cluster& b, double distanceSquared) {
        const bool close = distanceSquared < square(std::max(a.twoPointRange, b.twoPointRange) / 3);
        if (close && a.run.straight() && b.run.straight()) {
            addNear(a.run, b.run.start, b.run.end);
            return;
        }
        // Near each other, halving a straight run gains nothing while the other still has corners.
        const bool splitsFirst =
            close && a.run.straight() != b.run.straight() ? b.run.straight() : a.twoPointRange > b.twoPointRange;
        for (const Run& run : splitsFirst ? m_first.split(a.run) : m_second.split(b.run)) {
            if (run.length() > 0) {
                const Cluster part(run);
                addPair(splitsFirst ? part : a, splitsFirst ? b : part);
            }
        }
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

    void add(double distanceSquared, double weight) {
        const auto slantSquared = static_cast<float>(distanceSquared * m_scaleSquared + m_riseSquared);
        *roomFor(1) = {m_column, TableSlot::packed<sampleShareBits>(std::min(slantSquared, TableSlot::most)),
                       static_cast<float>(weight * m_scaleSquared)};
        ++m_count;
    }

    [[nodiscard]] Sample* roomFor(std::size_t count) {
        if (m_count + count > m_samples.size())
            m_samples.resize(m_count + growth);
        return &m_samples[m_count];
    }

    std::vector<Sample> m_samples; // with room to spare, which the result does not keep
    Quadrature& m_result;
    const Route& m_first;
    const Route& m_second;
    std::size_t m_count = 0; // of the samples in use
    double m_riseSquared = 1;
    double m_scaleSquared = 1;
    std::uint32_t m_column = 0;
};

Quadrature::Quadrature(const Side& first, const std::vector<double>& borders, const Side& second,
                       const SoilProfile& soils, const Choose& choose) {
    const Builder builder(*this, first, borders, second, soils, choose);
}

[[gnu::always_inline]] inline Eigen::Array4f Quadrature::Sample::termIn(const float* table) const {
    static_assert(TableSlot::count <= 1 << (32 - cellBits - sampleShareBits));
    const std::size_t index = place >> (cellBits + sampleShareBits);
    const float* shares = neighbourWeights[(place >> cellBits) % neighbourWeights.size()].data();
    return Eigen::Map<const Eigen::Array4f>(table + 2 * index) *
           Eigen::Map<const Eigen::Array4f, Eigen::Aligned16>(shares) * weight;
}

void Quadrature::addTo(SingleMatrix& impedance, const Rows& rows, std::span<const KernelTable* const> kernels) const {
    // Both neighbours of the table go through one vector register, and their halves are added when a row is done.
    SmallVector<Eigen::Array4f, 256> terms(impedance.cols() - 1, Eigen::Array4f::Zero());
    Eigen::Array4f sum = Eigen::Array4f::Zero();
    const Sample* sample = m_samples.data();
    for (const Batch& batch : m_batches) {
        const float* table = kernels[batch.kernel]->neighbours(0);
        Eigen::Array4f* const upToCell = &terms[batch.firstOfBlock];
        const Sample* end = m_samples.data() + batch.end;
        for (; end - sample >= 2; sample += 2) { // in twos, so that the sum waits for half as many additions
            const Eigen::Array4f first = sample[0].termIn(table);
            const Eigen::Array4f both = first + sample[1].termIn(table);
            const std::array columns{sample[0].cellInBlock(), sample[1].cellInBlock()};
            upToCell[columns[0]] = sum + first;
            upToCell[columns[1]] = sum += both;
        }
        for (; sample < end; ++sample)
            upToCell[sample->cellInBlock()] = sum += sample->termIn(table);
        if (batch.endsRow) {
            addHalves(terms.front().data(), std::ssize(terms), floatsOf(&impedance(rows[batch.cell], 1)));
            sum.setZero();
        }
    }
}

} // namespace earthreturn
