#include "core/effects/survey.h"

#include "core/catalogue/noise_weights.h"
#include "core/coupling/cells.h"
#include "core/effects/peaks.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostFields = 6;
constexpr double alikeShare = 0.1;        // of its strength, by which a field must differ from those already taken
constexpr double rivalShare = 0.8;        // of the highest value, from which a field's worst path is kept
constexpr double faintShare = 0.005;      // of the strongest branch, under which one needs no path of its own
constexpr float seenShare = 0.8F;         // of a branch's highest EMF, from which a path sees it
constexpr double sheathInductance = 2e-6; // H/m, with its earth return

/// All that a field induces, with no credit for cancelling.
double strengthOf(const Eigen::Ref<const SingleRow>& field) {
    return variationOf(field.data(), 0, field.data(), field.size());
}

/// The strongest few that differ from each other.
std::vector<const Single*> distinctAmong(const std::vector<SingleRow>& fields) {
    std::vector<std::pair<double, std::size_t>> ranked;
    ranked.reserve(fields.size());
    for (const SingleRow& field : fields)
        ranked.emplace_back(fields.size() > 1 ? -strengthOf(field) : 0, ranked.size());
    std::sort(ranked.begin(), ranked.end());
    std::vector<const Single*> taken;
    for (const auto& [negated, k] : ranked) {
        const auto isAlike = [&own = fields[k], within = -alikeShare * negated](const Single* other) {
            const auto differsBy = [&](float sign) { return variationOf(own.data(), sign, other, own.size()); };
            return differsBy(-1) <= within || differsBy(1) <= within;
        };
        if (taken.size() < mostFields && std::none_of(taken.begin(), taken.end(), isAlike))
            taken.push_back(fields[k].data());
    }
    return taken;
}

/// Of the sheath as one loop through its earths, in an even field.
double roughScreenOf(const TelecomLine& line, const TelecomStretch& stretch, Survey::Sheaths sheaths) {
    if (!stretch.hasSheath() || sheaths == Survey::Sheaths::Ignored)
        return stretch.screen.value_or(1);
    const double length = stretch.to - stretch.from;
    const double earths = 2 + static_cast<double>(line.sheathEarths.size()) * length / line.route.length();
    const double toEarth =
        earths / stretch.earthResistance +
        (stretch.kind == TelecomKind::BuriedCable ? stretch.cable->leakage * length : 0); // S, half of it at each end
    const double resistance = stretch.cable->sheath->resistance + 4 / (toEarth * length);
    return resistance / std::hypot(resistance, 2 * pi * 50 * (sheathInductance + stretch.cable->armourInductance));
}

CellCoupling roughCouplingOf(const Encounter& encounter, Survey::Sheaths sheaths, TelecomCells cells) {
    Eigen::VectorXd screens(cells.count());
    for (const TelecomCells::Strand& strand : cells.strands()) {
        const TelecomLine& line = *encounter.layout.telecom[strand.line];
        screens.segment(strand.firstCell, strand.endCell() - strand.firstCell)
            .setConstant(roughScreenOf(line, line.stretches.front(), sheaths));
        for (Index cell = strand.firstCell; cell < strand.endCell() && line.stretches.size() > 1; ++cell)
            screens[cell] = roughScreenOf(line, line.at(strand.middleOf(cell)), sheaths);
    }
    return {*encounter.layout.powerNetwork, encounter.inductions, std::move(cells), screens};
}

} // namespace

struct Survey::Lanes {
    static constexpr std::size_t count = fieldsAtOnce;

    Eigen::Array4f real = Eigen::Array4f::Zero();
    Eigen::Array4f imaginary = Eigen::Array4f::Zero();

    Lanes operator+(const Lanes& other) const { return {real + other.real, imaginary + other.imaginary}; }
    Lanes operator-(const Lanes& other) const { return {real - other.real, imaginary - other.imaginary}; }
    [[nodiscard]] Eigen::Array4f squared() const { return real.square() + imaginary.square(); }

    [[nodiscard]] static Lanes along(const Walk& walk, const std::vector<Lanes>& sums) {
        Lanes emf;
        for (const auto& [start, end] : walk)
            emf = emf + (sums[end] - sums[start]);
        return emf;
    }
};

Eigen::ArrayXcd Survey::Probes::of(const Single* sums) const {
    Eigen::ArrayXcd emfs(walks.size());
    for (Index k = 0; k < emfs.size(); ++k)
        emfs[k] = emfAlong(walks[k], sums);
    return emfs;
}

Survey::Survey(const Encounter& encounter, Sheaths sheaths) : Survey(encounter, sheaths, peaksOf(encounter)) {}

Survey::Survey(const Encounter& encounter, Sheaths sheaths, const std::vector<double>& peaks)
    : m_encounter(encounter), m_coupling(roughCouplingOf(encounter, sheaths, encounter.grid.cells.withOwnCuts(peaks))),
      m_borders(encounter.grid.cells.count() + 1) {
    const TelecomCells& cells = m_coupling.cells();
    const std::vector<double>& onGrid = encounter.grid.cells.own().cuts;
    for (Index k = 0, border = 0; k < std::ssize(m_borders); ++k, ++border) {
        while (k < std::ssize(onGrid) && cells.own().cuts[border] != onGrid[k])
            ++border;
        m_borders[k] = border;
    }
    for (const double peak : peaks)
        m_peakBorders.push_back(nearestCut(cells.own().cuts, peak));
    std::sort(m_peakBorders.begin(), m_peakBorders.end());
    for (std::size_t k = 0; k < onGrid.size(); ++k)
        m_peaksBefore.push_back(std::lower_bound(m_peakBorders.begin(), m_peakBorders.end(), m_borders[k]) -
                                m_peakBorders.begin());
    addBranches();
}

void Survey::addBranches() {
    std::vector<Leg> legs;
    const Network& network = *m_encounter.layout.powerNetwork;
    for (const Induction* induction : m_encounter.inductions) {
        for (const Exposed& exposed : induction->exposed()) {
            const std::size_t line = exposed.power;
            m_positions.resize(network.groups()[network.groupOf(line)].branchCount, -1);
            for (std::size_t k = network.firstBranch(line); k < network.firstBranch(line + 1) && positionOf(k) < 0;
                 ++k) {
                m_positions[network.branch(k).rank] = static_cast<int>(legs.size());
                legs.push_back(network.branch(k).leg);
                m_strongest.push_back(k);
            }
        }
    }
    m_branchSums = m_coupling.sumsAlong(legs, m_encounter.layout);
    m_strengths.resize(m_strongest.size());
    for (Index row = 0; row < m_branchSums.rows(); ++row)
        m_strengths[row] = strengthOf(m_branchSums.row(row));
    std::sort(m_strongest.begin(), m_strongest.end(), [&](std::size_t a, std::size_t b) {
        return std::pair(-m_strengths[positionOf(a)], a) < std::pair(-m_strengths[positionOf(b)], b);
    });
}

SingleMatrix Survey::sumsAt(std::size_t power, const std::vector<double>& chainages) const {
    return m_coupling.sumsAt(power, chainages, {m_encounter.layout.power[power]->frequency});
}

SingleRow Survey::sumsOf(const Legs& path) const {
    const Network& network = *m_encounter.layout.powerNetwork;
    SingleRow sums = SingleRow::Zero(m_coupling.cells().count() + 1);
    for (const Leg& leg : path) {
        for (std::size_t k = network.firstBranch(leg.line); k < network.firstBranch(leg.line + 1); ++k) {
            const Leg& branch = network.branch(k).leg;
            const Leg common{leg.line, std::max(leg.low(), branch.from), std::min(leg.high(), branch.to)};
            if (common.to <= common.from || positionOf(k) < 0)
                continue;
            const SingleMatrix part =
                common == branch ? SingleMatrix() : m_coupling.sumsAlong({common}, m_encounter.layout);
            Eigen::Map<Eigen::ArrayXf>(floatsOf(sums.data()), 2 * sums.size()) +=
                static_cast<float>(leg.direction()) *
                Eigen::Map<const Eigen::ArrayXf>(floatsOf(common == branch ? sumsOf(k) : part.data()), 2 * sums.size());
        }
    }
    return sums;
}

SingleRow Survey::sumsOf(const Supply& supply) const {
    SingleRow sums = sumsOf(supply.route);
    if (!supply.fault)
        return sums;
    const Flows flows = supply.flows();
    for (const std::size_t branch : m_strongest)
        if (const Single share = flows.inBranch(branch); std::norm(share) >= square(leastFlow))
            addMultiple(share, sumsOf(branch), sums.size(), sums.data());
    return sums;
}

SingleMatrix Survey::sumsFor(const Faults& faults, const SingleMatrix& own) const {
    SingleMatrix sums(own.rows() + std::ssize(faults.remote()), own.cols());
    std::copy_n(floatsOf(own.data()), 2 * own.size(), floatsOf(sums.data()));
    Index row = own.rows();
    for (const Supply& supply : faults.remote())
        sums.row(row++) = own.row(nearestCut(faults.cuts(), supply.entry)) - sumsOf(supply);
    return sums;
}

double Survey::strengthOfLine(std::size_t power) const {
    const Network& network = *m_encounter.layout.powerNetwork;
    double strength = 0;
    for (std::size_t branch = network.firstBranch(power); branch < network.firstBranch(power + 1); ++branch)
        strength += positionOf(branch) < 0 ? 0 : m_strengths[positionOf(branch)];
    return strength;
}

std::vector<Survey::Lanes> Survey::lanesOf(std::span<const Single* const> fields) const {
    std::vector<Lanes> sums(m_borders.size() + m_peakBorders.size());
    for (Index lane = 0; lane < std::ssize(fields) && lane < Index{Lanes::count}; ++lane) {
        auto place = sums.begin();
        for (const std::vector<Index>* borders : {&m_borders, &m_peakBorders}) {
            for (const Index border : *borders) {
                place->real[lane] = fields[lane][border].real();
                place++->imaginary[lane] = fields[lane][border].imag();
            }
        }
    }
    return sums;
}

/// Squared.
[[gnu::always_inline]] inline Eigen::Array4f
Survey::voltageOf(const PathGrid::Part& part, const std::vector<Lanes>& sums, const Lanes& total) const {
    Eigen::Array4f highest = Eigen::Array4f::Zero();
    Lanes before;
    for (const auto& onGrid : part.walk) {
        if (m_encounter.grid.cells.isOwn(onGrid)) {
            const Lanes atStart = sums[onGrid[0]] - before;
            const Lanes first = part.mayBeEarthed[0] ? atStart : atStart + total;
            const Lanes second = part.mayBeEarthed[1] ? atStart + total : atStart;
            const auto consider = [&](const Lanes& own) {
                highest = highest.max((own - first).squared()).max((own - second).squared());
            };
            consider(sums[onGrid[0]]);
            consider(sums[onGrid[1]]);
            const auto [low, high] = std::minmax(m_peaksBefore[onGrid[0]], m_peaksBefore[onGrid[1]]);
            for (std::size_t k = low; k < high; ++k)
                consider(sums[m_borders.size() + k]);
        }
        before = before + (sums[onGrid[1]] - sums[onGrid[0]]);
    }
    return highest;
}

void Survey::coverOwnLine(const std::vector<Eigen::Array4f>& voltages, Choice& chosen) const {
    for (const std::vector<std::size_t>& paths : m_encounter.grid.covering) {
        const auto covers = [&](std::size_t path) { return std::binary_search(paths.begin(), paths.end(), path); };
        if (!paths.empty() && std::none_of(chosen.begin(), chosen.end(), covers))
            chosen.insert(*std::max_element(paths.begin(), paths.end(), [&](std::size_t a, std::size_t b) {
                return voltages[a].maxCoeff() < voltages[b].maxCoeff();
            }));
    }
}

void Survey::rate(std::span<const Single* const> fields, Tally& tally) const {
    auto& [worst, voltages] = tally;
    const std::size_t known = worst[0].size();
    for (auto& list : worst)
        list.resize(known + fields.size(), {-1, 0});
    voltages.resize(m_encounter.reach.paths.size(), Eigen::Array4f::Zero());
    for (std::size_t first = 0; first < fields.size(); first += Lanes::count) {
        const std::vector<Lanes> sums = lanesOf(fields.subspan(first));
        std::array<Eigen::Array4f, 2> highest{Eigen::Array4f::Constant(-1), Eigen::Array4f::Constant(-1)};
        for (const PathGrid::Part& part : m_encounter.grid.parts) {
            const Lanes total = Lanes::along(part.walk, sums);
            const std::array<Eigen::Array4f, 2> values{
                part.carriesEmf ? total.squared() : Eigen::Array4f::Constant(-1).eval(), voltageOf(part, sums, total)};
            voltages[part.path] = voltages[part.path].max(values[1]);
            if ((values[0] - highest[0]).max(values[1] - highest[1]).maxCoeff() <= 0)
                continue;
            for (const std::size_t kind : {0, 1}) {

                for (std::size_t k = first; k < std::min(first + Lanes::count, fields.size()); ++k)
                    if (const double value = values[kind][static_cast<Index>(k - first)];
                        value > worst[kind][known + k].first)
                        worst[kind][known + k] = {value, part.path};
                highest[kind] = highest[kind].max(values[kind]);
            }
        }
    }
}

Survey::Choice Survey::leadersOf(const Tally& tally) const {
    Choice chosen;
    for (const auto& list : tally.worst) {
        const auto highest = std::max_element(list.begin(), list.end());
        for (const auto& [value, path] : list)
            if (value >= square(rivalShare) * highest->first)
                chosen.insert(path);
    }
    if (!tally.voltages.empty())
        coverOwnLine(tally.voltages, chosen);
    return chosen;
}

Survey::Choice Survey::worstPaths(const std::vector<SingleRow>& fields) const {
    Tally tally;
    rate(distinctAmong(fields), tally);
    return leadersOf(tally);
}

Survey::Choice Survey::lookoutsBeside(const Choice& chosen) const {
    Choice lookouts;
    std::vector<const Single*> fields;
    for (const std::size_t branch : m_strongest)
        if (m_strengths[positionOf(branch)] > faintShare * m_strengths[positionOf(m_strongest.front())])
            fields.push_back(sumsOf(branch));
    std::vector<Eigen::Array4f> emfs; // squared, by path
    for (std::size_t first = 0; first < fields.size(); first += Lanes::count) {
        const std::vector<Lanes> sums = lanesOf(std::span(fields).subspan(first));
        emfs.assign(m_encounter.reach.paths.size(), Eigen::Array4f::Zero());
        Eigen::Array4f highest = Eigen::Array4f::Zero();
        for (const PathGrid::Part& part : m_encounter.grid.parts) {
            emfs[part.path] = emfs[part.path].max(Lanes::along(part.walk, sums).squared());
            highest = highest.max(emfs[part.path]);
        }
        for (Index lane = 0; lane < Index{Lanes::count}; ++lane) {
            const auto sees = [&](std::size_t path) {
                return emfs[path][lane] >= seenShare * seenShare * highest[lane];
            };
            const auto isWorst = [&](const Eigen::Array4f& own) { return own[lane] == highest[lane]; };
            if (const auto worst = std::find_if(emfs.begin(), emfs.end(), isWorst);
                worst != emfs.end() && std::none_of(chosen.begin(), chosen.end(), sees) &&
                std::none_of(lookouts.begin(), lookouts.end(), sees))
                lookouts.insert(worst - emfs.begin());
        }
    }
    return lookouts;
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
        const Drive drive{
            .frequency = source.frequency, .atLoadBorders = true, .isSteady = source.frequency == line.frequency};
        SingleMatrix sums = m_coupling.sumsAt(power, borders, drive);
        SingleMatrix balanced = m_coupling.balancedOf(power, drive);
        std::vector<const Single*> rows; // their phases are unknown, so they add in full
        rows.reserve(2 * borders.size());
        for (Index row = sums.rows() - 1; row > 0; --row) {
            sums.row(row) = static_cast<float>(source.earthReturn) * (sums.row(row) - sums.row(row - 1));
            rows.push_back(&sums(row, 0));
        }
        for (Index row = 0; row < balanced.rows() / 2; ++row) {
            balanced.row(row) *= static_cast<float>(source.balanced);
            rows.push_back(&balanced(row, 0));
        }
        const std::vector<PathGrid::Part>& parts = m_encounter.grid.parts;
        std::vector<float> emfs(parts.size());
        for (std::size_t first = 0; first < rows.size(); first += Lanes::count) {
            const std::vector<Lanes> lanes = lanesOf(std::span(rows).subspan(first));
            for (std::size_t k = 0; k < parts.size(); ++k)
                emfs[k] += parts[k].carriesEmf ? Lanes::along(parts[k].walk, lanes).squared().sqrt().sum() : 0;
        }
        const auto worst = std::max_element(emfs.begin(), emfs.end());
        chosen.insert(worst != emfs.end() && *worst > 0 ? parts[worst - emfs.begin()].path : 0);
    }
    return chosen;
}

Survey::Choice Survey::worstFrom(Place terminal, std::size_t power) const {
    if (m_strongest.empty())
        return {};
    const SingleRow own = sumsOf(Legs{{power, 0, m_encounter.layout.power[power]->route.length()}});
    const std::vector<Lanes> sums = lanesOf(std::array{own.data(), sumsOf(m_strongest.front())});
    const auto isThere = [&](std::size_t line, double chainage) {
        return line == terminal.line && std::abs(chainage - terminal.chainage) <= 1;
    };
    std::array<std::pair<float, std::optional<std::size_t>>, 2> worst{};
    for (const PathGrid::Part& part : m_encounter.grid.parts) {
        const Legs& legs = m_encounter.reach.paths[part.path].legs;
        if (!isThere(legs.front().line, legs.front().from) && !isThere(legs.back().line, legs.back().to))
            continue;
        const Eigen::Array4f voltages = voltageOf(part, sums, Lanes::along(part.walk, sums));
        for (const Index lane : {0, 1})
            if (voltages[lane] >= worst[lane].first)
                worst[lane] = {voltages[lane], part.path};
    }
    Choice chosen;
    for (const auto& [voltage, path] : worst)
        if (path)
            chosen.insert(*path);
    return chosen;
}

Survey::Probes Survey::probesOf(const Choice& paths, const Choice& lookouts) const {
    Choice all = paths;
    all.insert(lookouts.begin(), lookouts.end());
    std::vector<Walk> emfs;
    std::vector<Walk> voltages;
    std::vector<Index> borders;
    const std::vector<PathGrid::Part>& parts = m_encounter.grid.parts;
    for (const std::size_t path : all) {
        for (auto part = std::partition_point(parts.begin(), parts.end(),
                                              [&](const PathGrid::Part& own) { return own.path < path; });
             part != parts.end() && part->path == path; ++part) {
            Walk walk = part->walk;
            for (auto& leg : walk)
                leg = legOf(leg);
            for (auto leg = walk.begin(); leg != walk.end(); ++leg) {
                if (!m_coupling.cells().isOwn(*leg) || !paths.contains(path))
                    continue;
                borders.assign(leg->begin(), leg->end());
                std::copy_if(m_peakBorders.begin(), m_peakBorders.end(), std::back_inserter(borders),
                             [&](Index border) { return (border > (*leg)[0]) == (border < (*leg)[1]); });
                for (const Index border : borders) {
                    if (part->mayBeEarthed[0])
                        voltages.emplace_back(walk.begin(), leg + 1).back()[1] = border;
                    if (part->mayBeEarthed[1])
                        voltages.emplace_back(leg, walk.end()).front()[0] = border;
                }
            }
            (part->carriesEmf ? emfs : voltages).push_back(std::move(walk));
        }
    }
    for (std::vector<Walk>* walks : {&emfs, &voltages}) {
        std::sort(walks->begin(), walks->end());
        walks->erase(std::unique(walks->begin(), walks->end()), walks->end());
    }
    if (emfs.empty())
        emfs.push_back({{0, m_coupling.cells().own().endCell()}});
    const Index emfCount = std::ssize(emfs);
    Probes probes{std::move(emfs), emfCount};
    std::move(voltages.begin(), voltages.end(), std::back_inserter(probes.walks));
    return probes;
}

} // namespace earthreturn
