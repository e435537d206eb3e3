#include "core/effects/survey.h"

#include "core/catalogue/noise_weights.h"
#include "core/coupling/cells.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostPeakSources = 4;
constexpr std::size_t mostFields = 6;
constexpr double alikeShare = 0.1;        // of its strength, by which a field must differ from those already taken
constexpr double rivalShare = 0.8;        // of the highest value, from which a field's worst path is kept
constexpr double sheathInductance = 2e-6; // H/m, with its earth return

/// Where the voltage on the own line peaks in the fields of the strongest lines: where their pick-up turns round.
std::vector<double> peaksOf(const Encounter& encounter) {
    std::vector<std::pair<double, std::array<double, 2>>> found;
    if (encounter.inductions.empty() || encounter.inductions.front()->telecom() != encounter.reach.line)
        return {};
    Induction& own = *encounter.inductions.front();
    for (const Exposed& exposed : own.exposed()) {
        if (!exposed.near)
            continue;
        const auto& sums = own.running(exposed, {encounter.layout.power[exposed.power]->frequency}).sums;
        const ComplexMatrix along = runningSums(sums.bottomRows(1).transpose().cast<Complex>());
        Index first = 0;
        Index second = 0;
        along.col(0).cwiseAbs2().maxCoeff(&first);
        const double spread = (along.col(0).array() - along(first, 0)).abs2().maxCoeff(&second);
        found.push_back({-spread, {exposed.exposure.telecomCuts[first], exposed.exposure.telecomCuts[second]}});
    }
    std::sort(found.begin(), found.end());
    std::vector<double> peaks;
    for (std::size_t k = 0; k < std::min(found.size(), mostPeakSources); ++k)
        peaks.insert(peaks.end(), found[k].second.begin(), found[k].second.end());
    return peaks;
}

/// All that a field induces, with no credit for cancelling.
template <typename Sums>
double strengthOf(const Sums& sums) {
    return (sums.tail(sums.size() - 1) - sums.head(sums.size() - 1)).cwiseAbs2().cwiseSqrt().sum();
}

double roughScreenOf(const TelecomStretch& stretch) {
    if (!stretch.hasSheath())
        return stretch.screen.value_or(1);
    const double resistance = stretch.cable->sheath->resistance;
    return resistance / std::hypot(resistance, 2 * pi * 50 * (sheathInductance + stretch.cable->armourInductance));
}

} // namespace

Eigen::ArrayXcd Survey::Probes::of(const ComplexRow& sums) const {
    Eigen::ArrayXcd emfs(walks.size());
    for (Index k = 0; k < emfs.size(); ++k)
        emfs[k] = emfAlong(walks[k], sums);
    return emfs;
}

Survey::Survey(const Encounter& encounter) : Survey(encounter, peaksOf(encounter)) {}

Survey::Survey(const Encounter& encounter, const std::vector<double>& peaks)
    : m_encounter(encounter), m_coupling(encounter.inductions, encounter.grid.cells.withOwnCuts(peaks)),
      m_borders(encounter.grid.cells.count() + 1), m_screens(m_coupling.cells().count()) {
    const TelecomCells& cells = m_coupling.cells();
    const std::vector<double>& onGrid = encounter.grid.cells.own().cuts;
    for (Index k = 0, border = 0; k < std::ssize(m_borders); ++k, ++border) {
        while (k < std::ssize(onGrid) && cells.own().cuts[border] != onGrid[k])
            ++border;
        m_borders[k] = border;
    }
    for (const double peak : peaks)
        m_peakBorders.push_back(nearestCut(cells.own().cuts, peak));
    for (const TelecomCells::Strand& strand : cells.strands())
        for (Index cell = strand.firstCell; cell < strand.endCell(); ++cell)
            m_screens[cell] = roughScreenOf(encounter.layout.telecom[strand.line]->at(strand.middleOf(cell)));
    addBranches();
}

void Survey::addBranches() {
    const Network& network = *m_encounter.layout.powerNetwork;
    std::vector<std::pair<double, std::size_t>> strengths;
    for (const Induction* induction : m_encounter.inductions) {
        for (const Exposed& exposed : induction->exposed()) {
            const std::size_t line = exposed.power;
            m_positions.resize(network.groups()[network.groupOf(line)].branchCount, -1);
            for (std::size_t k = network.firstBranch(line); k < network.firstBranch(line + 1) && !sumsOf(k); ++k) {
                m_positions[network.branch(k).rank] = std::ssize(m_branchSums);
                m_branchSums.push_back(
                    summed(m_coupling.emfOf({&network.branch(k).leg, 1}, {m_encounter.layout.power[line]->frequency})));
                strengths.emplace_back(-strengthOf(m_branchSums.back()), k);
            }
        }
    }
    std::sort(strengths.begin(), strengths.end());
    for (const auto& entry : strengths)
        m_strongest.push_back(entry.second);
}

ComplexRow Survey::summed(const Eigen::Ref<const ComplexRow>& emfs) const {
    ComplexRow sums(emfs.size() + 1);
    sums[0] = 0;
    for (Index cell = 0; cell < emfs.size(); ++cell)
        sums[cell + 1] = sums[cell] + m_screens[cell] * emfs[cell];
    return sums;
}

ComplexMatrix Survey::sumsAt(std::size_t power, const std::vector<double>& chainages) const {
    const ComplexMatrix emfs = m_coupling.sumsAt(power, chainages, {m_encounter.layout.power[power]->frequency});
    ComplexMatrix sums(emfs.rows(), emfs.cols() + 1);
    for (Index row = 0; row < emfs.rows(); ++row)
        sums.row(row) = summed(emfs.row(row));
    return sums;
}

ComplexRow Survey::sumsOf(const Legs& path) const {
    const Network& network = *m_encounter.layout.powerNetwork;
    ComplexRow sums = ComplexRow::Zero(m_screens.size() + 1);
    for (const Leg& leg : path) {
        for (std::size_t k = network.firstBranch(leg.line); k < network.firstBranch(leg.line + 1); ++k) {
            const Leg& branch = network.branch(k).leg;
            const double common = std::min(leg.high(), branch.to) - std::max(leg.low(), branch.from);
            if (const ComplexRow* own = common > 0 ? sumsOf(k) : nullptr)
                sums += leg.direction() * common / branch.length() * *own;
        }
    }
    return sums;
}

double Survey::strengthOfLine(std::size_t power) const {
    const Network& network = *m_encounter.layout.powerNetwork;
    double strength = 0;
    for (std::size_t branch = network.firstBranch(power); branch < network.firstBranch(power + 1); ++branch)
        if (const ComplexRow* sums = sumsOf(branch))
            strength += strengthOf(*sums);
    return strength;
}

Complex Survey::emfOf(const PathGrid::Part& part, const ComplexRow& sums) const {
    Complex emf = 0;
    for (const auto& [start, end] : part.walk)
        emf += sums[m_borders[end]] - sums[m_borders[start]];
    return emf;
}

/// Squared.
double Survey::voltageOf(const PathGrid::Part& part, const ComplexRow& sums, Complex total) const {
    double highest = 0;
    Complex before = 0;
    for (const auto& onGrid : part.walk) {
        const std::array leg = legOf(onGrid);
        const auto consider = [&](Index border) {
            const Complex fromStart = before + sums[border] - sums[leg[0]];
            highest = std::max({highest, part.mayBeEarthed[0] ? std::norm(fromStart) : 0,
                                part.mayBeEarthed[1] ? std::norm(fromStart - total) : 0});
        };
        if (m_encounter.grid.cells.isOwn(onGrid)) {
            std::for_each(leg.begin(), leg.end(), consider);
            for (const Index border : m_peakBorders)
                if ((border > leg[0]) == (border < leg[1]))
                    consider(border);
        }
        before += sums[leg[1]] - sums[leg[0]];
    }
    return highest;
}

void Survey::coverOwnLine(const std::vector<double>& voltages, Choice& chosen) const {
    for (const std::vector<std::size_t>& paths : m_encounter.grid.covering) {
        const auto covers = [&](std::size_t path) { return std::binary_search(paths.begin(), paths.end(), path); };
        if (!paths.empty() && std::none_of(chosen.begin(), chosen.end(), covers))
            chosen.insert(*std::max_element(paths.begin(), paths.end(),
                                            [&](std::size_t a, std::size_t b) { return voltages[a] < voltages[b]; }));
    }
}

Survey::Choice Survey::worstPaths(const std::vector<ComplexRow>& fields) const {
    std::vector<std::pair<double, const ComplexRow*>> ranked;
    ranked.reserve(fields.size());
    for (const ComplexRow& field : fields)
        ranked.emplace_back(strengthOf(field), &field);
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    std::vector<const ComplexRow*> taken;
    std::array<std::vector<std::pair<double, std::size_t>>, 2> worst; // by EMF and by voltage: each field's, squared
    std::vector<double> voltages(m_encounter.reach.paths.size());
    for (const auto& [strength, field] : ranked) {
        const auto isAlike = [&, own = field, within = alikeShare * strength](const ComplexRow* other) {
            return std::min(strengthOf(*own - *other), strengthOf(*own + *other)) <= within;
        };
        if (taken.size() == mostFields || std::any_of(taken.begin(), taken.end(), isAlike))
            continue;
        taken.push_back(field);
        for (auto& list : worst)
            list.emplace_back(-1, 0);
        for (const PathGrid::Part& part : m_encounter.grid.parts) {
            const Complex total = emfOf(part, *field);
            const std::array values{part.carriesEmf ? std::norm(total) : -1, voltageOf(part, *field, total)};
            voltages[part.path] = std::max(voltages[part.path], values[1]);
            for (const std::size_t kind : {0, 1})
                if (values[kind] > worst[kind].back().first)
                    worst[kind].back() = {values[kind], part.path};
        }
    }
    Choice chosen;
    for (const auto& list : worst)
        for (const auto& [value, path] : list)
            if (value >= square(rivalShare) * std::max_element(list.begin(), list.end())->first)
                chosen.insert(path);
    coverOwnLine(voltages, chosen);
    return chosen;
}

Survey::Choice Survey::worstInRunning(std::size_t power) const {
    const PowerLine& line = *m_encounter.layout.power[power];
    const std::vector<double> borders = loadBordersOf(*m_encounter.layout.powerNetwork, power);
    const auto weaker = [](const PowerLine::Disturbance& a, const PowerLine::Disturbance& b) {
        return psophometricWeight(a.frequency) * a.earthReturn < psophometricWeight(b.frequency) * b.earthReturn;
    };
    Choice chosen;
    for (const PowerLine::Disturbance& source :
         {PowerLine::Disturbance{line.frequency, 1, line.isThreePhase() ? line.residual : 1},
          *std::max_element(line.disturbances.begin(), line.disturbances.end(), weaker)}) {
        const Drive drive{.frequency = source.frequency, .endToEnd = borders.size() == 2};
        const ComplexMatrix sums = m_coupling.sumsAt(power, borders, drive);
        std::vector<ComplexRow> parts; // their phases are unknown, so they add in full
        for (Index row = 1; row < sums.rows(); ++row)
            parts.push_back(summed(source.earthReturn * (sums.row(row) - sums.row(row - 1))));
        const std::vector<ComplexMatrix> balanced = m_coupling.balancedOf(power, drive);
        for (Index row = 0; !balanced.empty() && row < balanced.front().rows(); ++row)
            parts.push_back(summed(source.balanced * balanced.front().row(row)));
        std::pair<double, std::size_t> worst{};
        for (const PathGrid::Part& part : m_encounter.grid.parts) {
            double emf = 0;
            for (std::size_t k = 0; k < parts.size() && part.carriesEmf; ++k)
                emf += magnitude(emfOf(part, parts[k]));
            worst = emf > worst.first ? std::pair(emf, part.path) : worst;
        }
        chosen.insert(worst.second);
    }
    return chosen;
}

Survey::Probes Survey::probesOf(const Choice& paths) const {
    std::set<Walk> emfs;
    std::set<Walk> voltages;
    for (const PathGrid::Part& part : m_encounter.grid.parts) {
        if (!paths.contains(part.path))
            continue;
        Walk walk = part.walk;
        for (auto& leg : walk)
            leg = legOf(leg);
        (part.carriesEmf ? emfs : voltages).insert(walk);
        for (auto leg = walk.begin(); leg != walk.end(); ++leg) {
            std::vector<Index> borders = m_peakBorders;
            std::erase_if(borders, [&](Index border) { return (border > (*leg)[0]) != (border < (*leg)[1]); });
            borders.insert(borders.end(), leg->begin(), leg->end());
            for (const Index border : m_coupling.cells().isOwn(*leg) ? borders : std::vector<Index>()) {
                std::array halves{Walk(walk.begin(), leg + 1), Walk(leg, walk.end())};
                halves[0].back()[1] = halves[1].front()[0] = border;
                for (const std::size_t end : {0, 1})
                    if (part.mayBeEarthed[end])
                        voltages.insert(std::move(halves[end]));
            }
        }
    }
    if (emfs.empty())
        emfs.insert({{0, m_coupling.cells().own().endCell()}});
    Probes probes{{emfs.begin(), emfs.end()}, std::ssize(emfs)};
    probes.walks.insert(probes.walks.end(), voltages.begin(), voltages.end());
    return probes;
}

} // namespace earthreturn
