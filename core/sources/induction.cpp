#include "core/sources/induction.h"

#include "core/coupling/cells.h"
#include "core/sources/balanced_field.h"
#include "core/sources/power_ladder.h"

namespace earthreturn {
namespace {

// A screen's current fades within a few kilometres of where it is induced. Beyond, its joints are taken as open.
constexpr double screenReach = 8000; // m
constexpr std::size_t mostChains = 24;

/// A row for the interval that ends at each cut.
SingleMatrix stepsOf(const RunningCoupling& coupling) {
    SingleMatrix steps = coupling.sums;
    steps.bottomRows(steps.rows() - 1) -= coupling.sums.topRows(steps.rows() - 1);
    return steps;
}

RunningCoupling summedUp(std::vector<double> cuts, SingleMatrix steps) {
    addUpRows(steps);
    return {std::move(cuts), std::move(steps)};
}

/// The last rows of `steps` are those of the intervals.
template <typename Matrix, typename FactorOf>
void scaleByStretch(Matrix& steps, const std::vector<double>& cuts, const PowerLine& power, FactorOf factorOf) {
    for (Index end = 1; end < std::ssize(cuts); ++end)
        if (const double factor = factorOf(power.at((cuts[end - 1] + cuts[end]) / 2)); factor != 1)
            steps.row(steps.rows() - std::ssize(cuts) + end) *= static_cast<typename Matrix::RealScalar>(factor);
}

/// `own`, and then the nearest of the lines with a chain that it is connected to.
std::vector<std::size_t> linesAround(std::size_t own, const Network& network,
                                     const std::map<std::size_t, PowerChain>& chains) {
    std::vector<std::size_t> lines{own};
    if (!network.isJoined(own))
        return lines;
    for (const auto& [node, distance] : network.nodesNear({own, 0, chains.at(own).cuts.back()}, screenReach))
        for (const Network::Exit exit : network.node(node).exits)
            if (const std::size_t line = network.legOf(exit).line;
                lines.size() < mostChains && chains.contains(line) && std::count(lines.begin(), lines.end(), line) == 0)
                lines.push_back(line);
    return lines;
}

/// An earth wire gets no credit for bridging a gap. Rails do, since their ends would screen more than they can.
std::vector<ScreenBond> bondsAmong(const std::vector<std::size_t>& lines, const Network& network, bool areRails) {
    std::vector<ScreenBond> bonds;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        for (const std::size_t index : network.jointsOf(lines[k])) {
            const Joint& joint = network.joints()[index];
            const auto other =
                static_cast<std::size_t>(std::find(lines.begin(), lines.end(), joint.second.line) - lines.begin());
            if (joint.first.line == lines[k] && other < lines.size() && joint.kind != JointKind::OpenRing &&
                (areRails || statusOf(joint.kind) == JointStatus::Joined))
                bonds.push_back({{{k, joint.first.chainage}, {other, joint.second.chainage}}});
        }
    }
    return bonds;
}

} // namespace

std::vector<double> loadBordersOf(const Network& network, std::size_t line) {
    std::vector<double> borders;
    borders.reserve(network.firstBranch(line + 1) - network.firstBranch(line) + 1);
    borders.push_back(0);
    for (std::size_t k = network.firstBranch(line); k < network.firstBranch(line + 1); ++k)
        if (const Network::Branch& branch = network.branch(k);
            k + 1 == network.firstBranch(line + 1) || network.node(branch.nodes[1]).exits.size() > 2)
            borders.push_back(branch.leg.to);
    return borders;
}

Induction::Kept::Kept(const Layout& layout, std::size_t power)
    : hasScreens(earthreturn::hasScreens(*layout.power[power])),
      hasOneTrain(std::all_of(layout.power[power]->stretches.begin(), layout.power[power]->stretches.end(),
                              [](const PowerStretch& own) { return own.trains == 1; })),
      loadBorders(loadBordersOf(*layout.powerNetwork, power)) {}

const Exposed* Induction::find(std::size_t power) const {
    const auto found =
        std::partition_point(m_exposed.begin(), m_exposed.end(), [&](const Exposed& own) { return own.power < power; });
    return found != m_exposed.end() && found->power == power ? &*found : nullptr;
}

const std::vector<double>& Induction::cutsOf(const Exposed& own) {
    const PowerLine& power = *m_layout.power[own.power];
    Kept& kept = keptFor(own);
    std::vector<double>& cuts = kept.cuts;
    if (cuts.empty())
        cuts = withCuts(withCuts(own.exposure.powerCuts, kept.hasScreens ? connectionsOf(power) : feedingCuts(power)),
                        m_layout.powerNetwork->nodeChainages(own.power));
    return cuts;
}

SingleMatrix Induction::withGivenScreens(const Exposed& own, const Drive& drive,
                                         const std::vector<double>& cuts) const {
    const Pair pair = pairOf(own, drive.resistivityFactor);
    const auto driven = [&](std::size_t stretch) { return sharedAmong(drivenWires(pair, stretch, drive.frequency)); };
    SingleMatrix steps = movedTo(driven, pair.coupling(drive.frequency, cuts), cuts, pair, drive.frequency);
    scaleByStretch(steps, cuts, pair.power, [](const PowerStretch& stretch) { return stretch.screen.value_or(1); });
    return steps;
}

void Induction::solveScreens(const Drive& drive) {
    Index conductors = 2;
    for (const Exposed& own : m_exposed)
        conductors = m_layout.power[own.power]->returnPath >= ReturnPath::Booster ? 3 : conductors;
    std::map<std::size_t, PowerChain> chains;
    std::map<std::size_t, ComplexMatrix> steps;
    for (const Exposed& own : m_exposed) {
        if (!hasScreens(*m_layout.power[own.power]))
            continue;
        const PowerChain& chain = chains
                                      .try_emplace(own.power, pairOf(own, drive.resistivityFactor), cutsOf(own),
                                                   drive.frequency, drive.isSteady, conductors)
                                      .first->second;
        steps[own.power].setZero(chain.emfs.front().rows(), chain.emfs.front().cols());
    }
    // What is induced in one line's screen flows on into its neighbours', and adds to their coupling.
    for (const auto& [power, chain] : chains) {
        const std::vector<std::size_t> lines = linesAround(power, *m_layout.powerNetwork, chains);
        std::vector<const PowerChain*> nearby;
        nearby.reserve(lines.size());
        for (const std::size_t line : lines)
            nearby.push_back(&chains.at(line));
        const std::vector<ComplexMatrix> parts =
            screenedCouplings(nearby, bondsAmong(lines, *m_layout.powerNetwork, chain.line.system == System::Railway));
        for (std::size_t k = 0; k < lines.size(); ++k) {
            ComplexMatrix& sum = steps[lines[k]];
            for (const Overlap& cell :
                 overlapsOf(find(power)->exposure.telecomCuts, find(lines[k])->exposure.telecomCuts))
                sum.col(cell.target) += cell.share * parts[k].col(cell.source);
        }
    }
    for (auto& [power, own] : steps) {
        const PowerChain& chain = chains.at(power);
        const std::vector<PowerStretch>& stretches = chain.line.stretches;
        if (std::any_of(stretches.begin(), stretches.end(),
                        [](const PowerStretch& stretch) { return stretch.screen; })) {
            const std::vector<double>& cells = find(power)->exposure.powerCuts;
            ComplexMatrix given =
                splitRows(inCells(withGivenScreens(*find(power), drive, cells).bottomRows(std::ssize(cells) - 1)),
                          cells, chain.cuts);
            scaleByStretch(given, chain.cuts, chain.line,
                           [](const PowerStretch& stretch) { return stretch.screen ? 1 : 0; });
            scaleByStretch(own, chain.cuts, chain.line,
                           [](const PowerStretch& stretch) { return stretch.screen ? 0 : 1; });
            own += given;
        }
        SingleMatrix amounts = zeros(own.rows() + 1, own.cols() + 1);
        amounts.bottomRows(own.rows()) = atBorders(own);
        keptFor(*find(power)).running.add(drive, summedUp(chain.cuts, std::move(amounts)));
    }
}

const RunningCoupling& Induction::running(const Exposed& own, Drive drive) {
    const PowerLine& power = *m_layout.power[own.power];
    Kept& kept = keptFor(own);
    // Requests that give the same coupling share one entry.
    drive.computedScreens = drive.computedScreens && kept.hasScreens;
    drive.isSteady = drive.isSteady && drive.computedScreens &&
                     std::any_of(m_exposed.begin(), m_exposed.end(), [&](const Exposed& other) {
                         return m_layout.power[other.power]->returnPath == ReturnPath::Booster;
                     });
    drive.trainsExponent = kept.hasOneTrain ? 0 : drive.trainsExponent;
    drive.atLoadBorders = drive.atLoadBorders && !drive.computedScreens && drive.trainsExponent == 0 &&
                          !kept.running.find({drive.frequency, drive.resistivityFactor, false});
    if (const RunningCoupling* found = kept.running.find(drive))
        return *found;
    if (drive.trainsExponent > 0) {
        const RunningCoupling& one =
            running(own, {drive.frequency, drive.resistivityFactor, drive.computedScreens, false, 0, drive.isSteady});
        SingleMatrix steps = stepsOf(one);
        scaleByStretch(steps, one.cuts, power,
                       [&](const PowerStretch& stretch) { return std::pow(stretch.trains, drive.trainsExponent); });
        return kept.running.add(drive, summedUp(one.cuts, std::move(steps)));
    }
    if (drive.computedScreens) {
        solveScreens(drive);
        return *kept.running.find(drive);
    }
    std::vector<double> cuts = own.exposure.powerCuts;
    if (drive.atLoadBorders) {
        std::vector<double> borders = kept.loadBorders;
        for (const double border : bordersBetween(power.stretches))
            borders.insert(std::upper_bound(borders.begin(), borders.end(), border), border);
        cuts = cutsAround(cuts, borders);
    }
    SingleMatrix steps = withGivenScreens(own, drive, cuts);
    return kept.running.add(drive, summedUp(std::move(cuts), std::move(steps)));
}

const SingleMatrix& Induction::balanced(const Exposed& own, const Drive& drive) {
    Kept& kept = keptFor(own);
    const Drive key{drive.frequency, drive.resistivityFactor};
    const SingleMatrix* found = kept.balanced.find(key);
    return found ? *found
                 : kept.balanced.add(
                       key, balancedEmfs(pairOf(own, drive.resistivityFactor), drive.frequency, kept.loadBorders));
}

} // namespace earthreturn
