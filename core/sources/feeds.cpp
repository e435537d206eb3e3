#include "core/sources/feeds.h"

#include "core/coupling/cells.h"
#include "core/study/fault_curves.h"

#include <set>

namespace earthreturn {
namespace {

/// A length of line fed from `from`, and from `to` as well where that differs.
struct FeedingSection {
    double low;
    double high;
    double from;
    double to;

    bool operator<(const FeedingSection& other) const {
        return std::tie(low, high, from, to) < std::tie(other.low, other.high, other.from, other.to);
    }
};

struct State {
    const char* name;
    std::vector<FeedingSection> sections;
};

void addFeeds(const FeedingSection& section, const std::vector<double>& cuts, double current,
              std::vector<Feed>& feeds) {
    for (Index cut = nearestCut(cuts, section.low); cut <= nearestCut(cuts, section.high); ++cut) {
        const double share = section.to == section.from ? 0 : (cuts[cut] - section.from) / (section.to - section.from);
        feeds.push_back({cuts[cut], section.from, (1 - share) * current, section.to, share * current});
    }
}

std::vector<double> stationsOf(const PowerLine& power) {
    std::vector<double> stations;
    for (const Substation& substation : power.substations)
        if (stations.empty() || substation.chainage > stations.back() + 1)
            stations.push_back(substation.chainage);
    return stations.empty() ? std::vector{0.0, power.route.length()} : stations;
}

/// With one substation out, or none if `out` is past the list. One-sided neighbours then feed up to the dead one.
std::vector<FeedingSection> sectionsWithout(const PowerLine& power, std::vector<double> stations, std::size_t out) {
    const double dead = out < stations.size() ? stations[out] : -1;
    std::erase(stations, dead);
    std::vector<FeedingSection> sections{{0, stations.front(), stations.front(), stations.front()},
                                         {stations.back(), power.route.length(), stations.back(), stations.back()}};
    for (std::size_t k = 1; k < stations.size(); ++k) {
        const double before = stations[k - 1];
        const double after = stations[k];
        const double border = dead > before && dead < after ? dead : (before + after) / 2;
        if (power.feeding == Feeding::TwoSided)
            sections.push_back({before, after, before, after});
        else
            sections.insert(sections.end(), {{before, border, before, before}, {border, after, after, after}});
    }
    return sections;
}

std::vector<State> statesOf(const PowerLine& power) {
    const double length = power.route.length();
    if (power.isThreePhase())
        return {{"normal", {{length, length, 0, 0}}}};
    if (power.system != System::Railway || (power.substations.empty() && power.feeding == Feeding::OneSided))
        return {{"normal", {{0, length, 0, 0}}}, {"normal", {{0, length, length, length}}}};
    const std::vector<double> stations = stationsOf(power);
    std::vector<State> states{{"normal", sectionsWithout(power, stations, stations.size())}};
    for (std::size_t out = 0; stations.size() > 1 && out < stations.size(); ++out)
        states.push_back({"forced", sectionsWithout(power, stations, out)});
    return states;
}

Index farthestFrom(const ComplexMatrix& values, Index row) {
    Index farthest = 0;
    (values.col(0).array() - values(row, 0)).abs2().maxCoeff(&farthest);
    return farthest;
}

/// Two faults: exactly the worst pair for the end-to-end EMF, and a two-step search for each part of the telecom line.
std::vector<Feed> doubleFaults(const PowerLine& power, const RunningCoupling& coupling) {
    const ComplexMatrix total = coupling.sums.rowwise().sum();
    std::set<std::pair<Index, Index>> pairs;
    for (Index row = 0; row < total.rows(); ++row)
        pairs.emplace(row, farthestFrom(total, row));
    ComplexMatrix head = ComplexMatrix::Zero(total.rows(), 1);
    for (Index cell = 0; cell < coupling.sums.cols(); ++cell) {
        head += coupling.sums.col(cell);
        for (const ComplexMatrix& part : {head, ComplexMatrix(total - head)}) {
            const Index first = farthestFrom(part, 0);
            pairs.emplace(first, farthestFrom(part, first));
        }
    }
    std::vector<Feed> feeds;
    feeds.reserve(pairs.size());
    for (const auto& [first, second] : pairs)
        feeds.push_back({coupling.cuts[first], coupling.cuts[second], power.faultCurrent});
    return feeds;
}

} // namespace

ComplexMatrix emfsOf(const std::vector<Feed>& feeds, const RunningCoupling& coupling) {
    ComplexMatrix emfs(coupling.sums.cols(), std::ssize(feeds));
    for (Index k = 0; k < emfs.cols(); ++k)
        emfs.col(k) =
            feeds[k].emf([&](double chainage) { return coupling.sums.row(nearestCut(coupling.cuts, chainage)); });
    return emfs;
}

std::vector<Feed> faultFeeds(const PowerLine& power, const RunningCoupling& coupling) {
    if (power.system == System::Isolated)
        return doubleFaults(power, coupling);
    const double length = power.route.length();
    std::vector<Feed> feeds;
    if (!power.faultCurve.empty()) {
        for (const double cut : coupling.cuts)
            feeds.push_back({cut, 0, faultCurrentAt(power.faultCurve.fromStart, cut), length,
                             faultCurrentAt(power.faultCurve.fromEnd, cut)});
        return feeds;
    }
    std::vector<double> stations = stationsOf(power);
    const bool railway = power.system == System::Railway;
    if (!railway)
        stations = withCuts({0, length}, stations);
    // A railway substation feeds as far as its neighbours, or beyond the last of them while that is out.
    for (std::size_t k = 0; k < stations.size(); ++k)
        addFeeds({railway && k > 1 ? stations[k - 1] : 0, railway && k + 2 < stations.size() ? stations[k + 1] : length,
                  stations[k], stations[k]},
                 coupling.cuts, power.faultCurrent, feeds);
    return feeds;
}

ComplexMatrix alignedWith(Complex sum, const ComplexMatrix& addend) {
    const Complex turn = sum * std::conj(addend.sum());
    return magnitude(turn) > 0 ? ComplexMatrix(turn / magnitude(turn) * addend) : addend;
}

SteadyCases steadyCases(const PowerLine& power, const RunningCoupling& coupling, double current) {
    std::map<FeedingSection, ComplexMatrix> worstOf;
    std::vector<ComplexMatrix> blocks;
    SteadyCases cases;
    const auto add = [&](const ComplexMatrix& block, const char* state) {
        blocks.push_back(block);
        cases.states.insert(cases.states.end(), block.cols(), state);
    };
    for (const State& state : statesOf(power)) {
        ComplexMatrix together = ComplexMatrix::Zero(coupling.sums.cols(), 1);
        for (const FeedingSection& section : state.sections) {
            if (!worstOf.contains(section)) {
                std::vector<Feed> feeds;
                addFeeds(section, coupling.cuts, current, feeds);
                add(emfsOf(feeds, coupling), state.name);
                Index worst = 0;
                blocks.back().colwise().sum().cwiseAbs2().maxCoeff(&worst);
                worstOf[section] = blocks.back().col(worst);
            }
            together += alignedWith(together.sum(), worstOf[section]);
        }
        if (state.sections.size() > 1)
            add(together, state.name);
    }
    cases.emfs.resize(coupling.sums.cols(), std::ssize(cases.states));
    Index column = 0;
    for (const ComplexMatrix& block : blocks) {
        cases.emfs.middleCols(column, block.cols()) = block;
        column += block.cols();
    }
    return cases;
}

} // namespace earthreturn
