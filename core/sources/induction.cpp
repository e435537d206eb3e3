#include "core/sources/induction.h"

#include "core/sources/balanced_field.h"

namespace earthreturn {
namespace {

/// Where 1 A in a conductor flows on a stretch. An added earth wire counts as if it ran all along the stretch.
std::vector<CarryingWire> wiresOf(const Induction::Carrying& carrying, const Pair& pair, const PowerStretch& stretch) {
    if (carrying.isAlone || stretch.screen)
        return sharedAmong(carrying.role == CrossSection::Live ? liveWires(pair.power, stretch, carrying.phase)
                                                               : Bundle());
    double chainage = (stretch.from + stretch.to) / 2;
    for (const AddedWire& added : pair.power.addedEarthWires)
        if (added.from < stretch.to && added.to > stretch.from)
            chainage = (std::max(added.from, stretch.from) + std::min(added.to, stretch.to)) / 2;
    CrossSection across(pair.power, carrying.phase, chainage, *pair.study.kernels, pair.medium(carrying.frequency));
    across.wires.resize(CrossSection::Auxiliary + 1);
    return std::move(across.wires[carrying.role]);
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

const Exposed* Induction::find(std::size_t power) const {
    const auto found = std::partition_point(m_exposed->begin(), m_exposed->end(),
                                            [&](const Exposed& own) { return own.power < power; });
    return found != m_exposed->end() && found->power == power ? &*found : nullptr;
}

Pair Induction::pairOf(const Exposed& exposed, const Carrying& carrying, std::optional<PowerLine>& mirrored) const {
    const PowerLine& power = *m_layout.power[exposed.power];
    return {m_layout.study, carrying.isMirrored ? mirrored.emplace(power.mirrored()) : power,
            *m_layout.telecom[m_telecom], exposed.exposure, carrying.resistivityFactor};
}

const SingleMatrix* Induction::keptFor(const Exposed& exposed, const Carrying& carrying) const {
    for (const auto& [known, sums] : m_kept[&exposed - m_exposed->data()])
        if (known == carrying)
            return sums.get();
    return nullptr;
}

const SingleMatrix& Induction::keep(const Exposed& exposed, const Carrying& carrying, SingleMatrix sums) {
    return *m_kept[&exposed - m_exposed->data()]
                .emplace_back(carrying, std::make_shared<const SingleMatrix>(std::move(sums)))
                .second;
}

const SingleMatrix& Induction::running(const Exposed& exposed, const Carrying& carrying) {
    if (const SingleMatrix* kept = keptFor(exposed, carrying))
        return *kept;
    std::optional<PowerLine> mirrored;
    const Pair pair = pairOf(exposed, carrying, mirrored);
    const std::vector<double>& cuts = exposed.exposure.powerCuts;
    SingleMatrix sums =
        movedTo([&](std::size_t stretch) { return wiresOf(carrying, pair, pair.power.stretches[stretch]); },
                pair.coupling(carrying.frequency, cuts), pair, carrying.frequency);
    for (Index end = 1; end < std::ssize(cuts); ++end)
        if (const std::optional<double>& given = pair.power.at((cuts[end - 1] + cuts[end]) / 2).screen)
            sums.row(end) *= static_cast<float>(carrying.role == CrossSection::Live ? *given : 0);
    addUpRows(sums);
    return keep(exposed, carrying, std::move(sums));
}

const SingleMatrix& Induction::balanced(const Exposed& exposed, const Drive& drive, bool isMirrored) {
    const Carrying carrying{.frequency = drive.frequency,
                            .resistivityFactor = drive.resistivityFactor,
                            .isBalanced = true,
                            .isMirrored = isMirrored};
    if (const SingleMatrix* kept = keptFor(exposed, carrying))
        return *kept;
    std::optional<PowerLine> mirrored;
    return keep(exposed, carrying,
                balancedEmfs(pairOf(exposed, carrying, mirrored), drive.frequency,
                             loadBordersOf(*m_layout.powerNetwork, exposed.power)));
}

} // namespace earthreturn
