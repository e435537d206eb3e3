#include "core/coupling/cells.h"

#include "core/base/curve.h"

#include <span>

namespace earthreturn {
namespace {

constexpr double lengthPerDistance = 0.2;
constexpr double shortestCell = 100;        // m, unless a corner needs less
constexpr double deviationPerLength = 1e-3; // of the coupled length: what a peak inside a cell can add
constexpr std::size_t mostCouplingCells = 1000;
constexpr double sameCut = 0.5; // m

struct Cutter {
    const Route& route;
    const Route& other;
    double closest;
    double reach;
    double coupledLength;
    double slack;
    double coarseness;

    void cut(const Run& run, std::vector<Run>& cells) const {
        const double size = norm(run.end - run.start);
        const double least = leastDistanceFor(size, run.deviation);
        if (least <= closest || !other.comesWithin(run.middle(), (least + size / 2 + run.deviation) /
                                                                     other.plane().groundScale(run.middle()))) {
            cells.push_back(run);
            return;
        }
        for (const Run& part : route.split(run))
            if (part.length() > 0)
                cut(part, cells);
    }

    /// From the other route, at which a cell of this size and bend is fine enough.
    [[nodiscard]] double leastDistanceFor(double size, double deviation) const {
        const double length = size / coarseness;
        const double bend = deviation / (slack * coarseness);
        const double weakening = bend <= 0.1 ? 0 : bend / (deviationPerLength * coupledLength);
        return std::max(length <= std::min(shortestCell, coupledLength / 8) ? 0 : length / lengthPerDistance,
                        std::sqrt(std::max(0.0, weakening * (square(reach) + square(closest)) - square(reach))));
    }
};

} // namespace

std::vector<Run> cutIntoCells(const Route& route, const Route& other, double closest, double reach, double slack) {
    const auto extent = [](const Route& line) { return norm(line.box().high - line.box().low); };
    const double coupledLength = std::min({extent(route), extent(other) + 2 * closest + 100, 2 * (closest + reach)});
    for (Cutter cutter{route, other, closest, reach, coupledLength, slack, 1};; cutter.coarseness *= 1.5) {
        std::vector<Run> cells;
        cells.reserve(64);
        cutter.cut(route.whole(), cells);
        if (cells.size() <= mostCouplingCells)
            return cells;
    }
}

void cutCellsAt(const std::vector<double>& chainages, const Route& route, std::vector<Run>& cells) {
    for (const double chainage : chainages) {
        auto cell =
            std::partition_point(cells.begin(), cells.end() - 1, [&](const Run& own) { return own.to < chainage; });
        while (chainage > cell->from + sameCut && chainage < cell->to - sameCut) {
            const std::array<Run, 2> parts = route.split(*cell, chainage);
            const bool inFirst = chainage <= parts[0].to;
            *cell = parts[inFirst ? 0 : 1];
            if (const Run& other = parts[inFirst ? 1 : 0]; other.length() > 0)
                cell = inFirst ? cells.insert(cell + 1, other) - 1 : cells.insert(cell, other) + 1;
        }
    }
}

std::vector<double> bordersOf(const std::vector<Run>& cells) {
    std::vector<double> cuts;
    cuts.reserve(cells.size() + 1);
    cuts.push_back(0);
    for (const Run& cell : cells)
        cuts.push_back(cell.to);
    return cuts;
}

Index nearestCut(const std::vector<double>& cuts, double chainage) {
    const std::size_t k = intervalOf(cuts, chainage);
    return static_cast<Index>(chainage - cuts[k] <= cuts[k + 1] - chainage ? k : k + 1);
}

std::vector<double> withCuts(std::vector<double> cuts, const std::vector<double>& extra) {
    std::vector<double> merged;
    for (auto first = extra.begin(), last = first; first != extra.end();
         first = last) { // a merge for each ascending run
        last = std::is_sorted_until(first, extra.end());
        merged.clear();
        auto next = cuts.begin();
        for (const double cut : std::span(first, last)) {
            if (cut <= cuts.front() || cut >= cuts.back())
                continue;
            merged.reserve(cuts.size() + (last - first));
            while (*next <= cut)
                merged.push_back(*next++);
            if (cut - merged.back() > sameCut && *next - cut > sameCut)
                merged.push_back(cut);
        }
        if (std::ssize(merged) > next - cuts.begin()) {
            merged.insert(merged.end(), next, cuts.end());
            std::swap(cuts, merged);
        }
    }
    return cuts;
}

std::vector<double> cutsAround(const std::vector<double>& cuts, const std::vector<double>& chainages) {
    std::vector<double> around{cuts.front()};
    around.reserve(2 * chainages.size());
    for (const double chainage : chainages) {
        const std::size_t k = intervalOf(cuts, chainage);
        if (cuts[k] > around.back() && chainage < cuts[k + 1])
            around.push_back(cuts[k]);
        if (cuts[k + 1] > around.back() && chainage > cuts[k])
            around.push_back(cuts[k + 1]);
    }
    if (around.back() < cuts.back())
        around.push_back(cuts.back());
    return around;
}

ComplexMatrix splitRows(ComplexMatrix rows, const std::vector<double>& cuts, const std::vector<double>& finer) {
    if (finer.size() == cuts.size())
        return rows;
    ComplexMatrix result(static_cast<Index>(finer.size()) - 1, rows.cols());
    for (Index row = 0; row < result.rows(); ++row) {
        const std::size_t whole = intervalOf(cuts, (finer[row] + finer[row + 1]) / 2);
        const double share = (finer[row + 1] - finer[row]) / (cuts[whole + 1] - cuts[whole]);
        result.row(row) = share * rows.row(static_cast<Index>(whole));
    }
    return result;
}

std::vector<Overlap> overlapsOf(const std::vector<double>& source, const std::vector<double>& target) {
    std::vector<Overlap> overlaps;
    overlaps.reserve(source.size() + target.size());
    for (std::size_t i = intervalOf(source, target.front()), j = 0; i + 1 < source.size() && j + 1 < target.size();) {
        if (const double common = std::min(source[i + 1], target[j + 1]) - std::max(source[i], target[j]); common > 0)
            overlaps.push_back({static_cast<int>(i), static_cast<int>(j), common / (source[i + 1] - source[i])});
        ++(source[i + 1] < target[j + 1] ? i : j);
    }
    return overlaps;
}

} // namespace earthreturn
