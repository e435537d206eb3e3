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
        const ComplexMatrix& sums = own.running(exposed, {encounter.layout.power[exposed.power]->frequency}).sums;
        const ComplexMatrix along = runningSums((sums.bottomRows(1) - sums.topRows(1)).transpose());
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

TelecomCells cellsOf(const Encounter& encounter, const std::vector<double>& peaks) {
    Legs legs;
    for (const MetallicPath& path : encounter.reach.paths)
        legs.insert(legs.end(), path.legs.begin(), path.legs.end());
    return {encounter.layout, encounter.reach.line, legs, [&](std::size_t line) {
                std::vector<double> cuts = encounter.layout.telecom[line]->isolators;
                if (line == encounter.reach.line)
                    cuts.insert(cuts.end(), peaks.begin(), peaks.end());
                return cuts;
            }};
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

Survey::Survey(const Encounter& encounter)
    : m_encounter(encounter), m_peaks(peaksOf(encounter)), m_cells(cellsOf(encounter, m_peaks)),
      m_screens(m_cells.count()) {
    const Layout& layout = encounter.layout;
    for (const double peak : m_peaks)
        m_peakBorders.push_back(nearestCut(m_cells.own().cuts, peak));
    for (const TelecomCells::Strand& strand : m_cells.strands())
        for (Index cell = strand.firstCell; cell < strand.endCell(); ++cell)
            m_screens[cell] = roughScreenOf(layout.telecom[strand.line]->at(strand.middleOf(cell)));
    for (std::size_t k = 0; k < encounter.reach.paths.size(); ++k) {
        const MetallicPath& path = encounter.reach.paths[k];
        std::array mayBeEarthed{earthingOf(path, 0, layout) != Earthing::No,
                                earthingOf(path, 1, layout) != Earthing::No};
        const std::vector<Legs> parts = galvanicPartsOf(path.legs, layout);
        if (parts.size() > 1 || (!mayBeEarthed[0] && !mayBeEarthed[1]))
            mayBeEarthed = {true, true};
        for (const Legs& part : parts)
            if (Walk walk = m_cells.walkOf(part); m_cells.takesOwn(walk))
                m_parts.push_back({k, std::move(walk), path.carriesEmf, mayBeEarthed});
    }
    std::set<std::size_t> lines;
    for (const Induction* induction : encounter.inductions)
        for (const Exposed& exposed : induction->exposed())
            lines.insert(exposed.power);
    std::vector<std::pair<double, std::size_t>> strengths;
    for (const std::size_t line : lines) {
        const ComplexMatrix sums = sumsAt(line, layout.powerNetwork->nodeChainages(line));
        for (Index row = 1; row < sums.rows(); ++row) {
            const std::size_t branch = layout.powerNetwork->firstBranch(line) + row - 1;
            strengths.emplace_back(-strengthOf(m_branches[branch] = sums.row(row) - sums.row(row - 1)), branch);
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
    const ComplexMatrix emfs =
        m_encounter.sumsAt(power, chainages, {m_encounter.layout.power[power]->frequency}, m_cells);
    ComplexMatrix sums(emfs.rows(), emfs.cols() + 1);
    for (Index row = 0; row < emfs.rows(); ++row)
        sums.row(row) = summed(emfs.row(row));
    return sums;
}

const ComplexRow* Survey::sumsOf(std::size_t branch) const {
    const auto found = m_branches.find(branch);
    return found == m_branches.end() ? nullptr : &found->second;
}

ComplexRow Survey::sumsOf(const Legs& path) const {
    const Network& network = *m_encounter.layout.powerNetwork;
    ComplexRow sums = ComplexRow::Zero(m_cells.count() + 1);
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

double Survey::strengthOf(const ComplexRow& sums) {
    return (sums.tail(sums.size() - 1) - sums.head(sums.size() - 1)).cwiseAbs2().cwiseSqrt().sum();
}

/// Squared.
double Survey::voltageOf(const Part& part, const ComplexRow& sums, Complex total) const {
    double highest = 0;
    Complex before = 0;
    for (const auto& leg : part.walk) {
        const auto consider = [&](Index border) {
            const Complex fromStart = before + sums[border] - sums[leg[0]];
            highest = std::max({highest, part.mayBeEarthed[0] ? std::norm(fromStart) : 0,
                                part.mayBeEarthed[1] ? std::norm(fromStart - total) : 0});
        };
        if (m_cells.isOwn(leg)) {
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
    const Reach& reach = m_encounter.reach;
    for (const Reach::Piece& piece : reach.pieces) {
        const auto covers = [&](std::size_t path) {
            return std::any_of(reach.paths[path].legs.begin(), reach.paths[path].legs.end(), [&](const Leg& leg) {
                return leg.line == reach.line && leg.low() <= piece.leg.from && leg.high() >= piece.leg.to;
            });
        };
        if (piece.leg.line != reach.line || std::any_of(chosen.begin(), chosen.end(), covers))
            continue;
        std::optional<std::size_t> best;
        for (std::size_t path = 0; path < reach.paths.size(); ++path)
            if ((!best || voltages[path] > voltages[*best]) && covers(path))
                best = path;
        if (best)
            chosen.insert(*best);
    }
}

Survey::Choice Survey::worstPaths(std::vector<ComplexRow> fields) const {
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
        for (const Part& part : m_parts) {
            const Complex total = emfAlong(part.walk, *field);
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
        const ComplexMatrix sums = m_encounter.sumsAt(power, borders, drive, m_cells);
        std::vector<ComplexRow> parts; // their phases are unknown, so they add in full
        for (Index row = 1; row < sums.rows(); ++row)
            parts.push_back(summed(source.earthReturn * (sums.row(row) - sums.row(row - 1))));
        const std::vector<ComplexMatrix> balanced = m_encounter.balancedIn(power, drive, m_cells);
        for (Index row = 0; !balanced.empty() && row < balanced.front().rows(); ++row)
            parts.push_back(summed(source.balanced * balanced.front().row(row)));
        std::pair<double, std::size_t> worst{};
        for (const Part& part : m_parts) {
            double emf = 0;
            for (std::size_t k = 0; k < parts.size() && part.carriesEmf; ++k)
                emf += magnitude(emfAlong(part.walk, parts[k]));
            worst = emf > worst.first ? std::pair(emf, part.path) : worst;
        }
        chosen.insert(worst.second);
    }
    return chosen;
}

Survey::Probes Survey::probesOf(const Choice& paths) const {
    std::set<Walk> emfs;
    std::set<Walk> voltages;
    for (const Part& part : m_parts) {
        if (!paths.contains(part.path))
            continue;
        (part.carriesEmf ? emfs : voltages).insert(part.walk);
        for (auto leg = part.walk.begin(); leg != part.walk.end(); ++leg) {
            std::vector<Index> borders = m_peakBorders;
            std::erase_if(borders, [&](Index border) { return (border > (*leg)[0]) != (border < (*leg)[1]); });
            borders.insert(borders.end(), leg->begin(), leg->end());
            for (const Index border : m_cells.isOwn(*leg) ? borders : std::vector<Index>()) {
                std::array halves{Walk(part.walk.begin(), leg + 1), Walk(leg, part.walk.end())};
                halves[0].back()[1] = halves[1].front()[0] = border;
                for (const std::size_t end : {0, 1})
                    if (part.mayBeEarthed[end])
                        voltages.insert(std::move(halves[end]));
            }
        }
    }
    if (emfs.empty())
        emfs.insert({{0, m_cells.own().endCell()}});
    Probes probes{{emfs.begin(), emfs.end()}, std::ssize(emfs)};
    probes.walks.insert(probes.walks.end(), voltages.begin(), voltages.end());
    return probes;
}

} // namespace earthreturn
