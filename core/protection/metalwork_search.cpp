#include "core/protection/metalwork_search.h"

#include "core/base/sorting.h"
#include "core/input/fittings.h"
#include "core/victims/screening_metal.h"

namespace earthreturn {
namespace {

constexpr std::size_t binCount = 200;
constexpr std::size_t mostHotSpots = 8; // that one round treats
constexpr double usualSteps = 16;
constexpr double leastGain = 0.04;     // of the excess, that a step must bring
constexpr double usefulShare = 0.8;    // of the worst ratio, under which a plan that clears no effect is still given
constexpr double earthClearance = 100; // m between the ends of two electrodes
constexpr std::array ribbonLengths{200.0, 1500.0};                                 // m that one round adds at a place
constexpr double matRadius = 3;                                                    // m
constexpr std::array earthSteps{0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0, 100.0}; // Ω

/// A length over a limit, and its worst place. Chainages in m.
struct HotSpot {
    double from = 0;
    double to = 0;
    double peak = 0;
    double ratio = 0;
};

/// Some measures, and what they leave.
struct Stage {
    Measures measures;
    double cost = 0;
    double ratio = 0;
    double excess = 0;            ///< Falls with each effect's peak, and with the length that fails. 0 where it passes.
    std::size_t failing = 0;      ///< Effects.
    std::vector<HotSpot> spots{}; ///< The worst first.
    std::set<double> touched{};   ///< The places that fail in a fault's touch voltage.
};

/// Chainages, ascending.
std::vector<double> endsAndJointsOf(const TelecomLine& line) {
    std::vector<double> borders{0};
    borders.insert(borders.end(), line.isolators.begin(), line.isolators.end());
    borders.push_back(line.route.length());
    return borders;
}

/// In m.
double shortestBetweenJoints(const TelecomLine& line) {
    return line.hasBuriedPipe() ? 500 : 50;
}

class MetalworkSearch {
public:
    MetalworkSearch(Trial& trial, const Means& means, const Measures& others, double margin)
        : m_trial(trial), m_means(means), m_others(others), m_margin(margin), m_length(means.telecom().route.length()) {
    }

    [[nodiscard]] LinePlan run(double effort) {
        const Stage bare = solved({});
        if (bare.ratio <= 1)
            return {};
        Stage now = bare;
        std::optional<Stage> best;
        int steps = 0;
        const int lastStep = static_cast<int>(std::max(3.0, effort * usualSteps));
        for (; steps < lastStep; ++steps) {
            std::optional<Stage> next = stepFrom(now, best);
            if (!next)
                break;
            now = std::move(*next);
        }
        const bool isWorthBuilding =
            now.ratio <= 1 || now.failing < bare.failing || now.ratio < usefulShare * bare.ratio;
        const Stage& chosen = best ? *best : isWorthBuilding ? now : bare;
        return {.measures = chosen.measures,
                .cost = chosen.cost,
                .ratio = chosen.ratio > 1 ? chosen.ratio : 0,
                .isCutShort = steps == lastStep};
    }

private:
    /// The best step that does not clear the line yet. Those that do may become `best`.
    std::optional<Stage> stepFrom(const Stage& now, std::optional<Stage>& best) {
        const auto meritOf = [&](const Stage& own) {
            return (now.excess - own.excess) / std::max(1e-9, own.cost - now.cost);
        };
        std::optional<Stage> next;
        for (const Measures& measures : proposalsFor(now)) {
            if (best && m_means.costs.of(measures, m_means.study) >= best->cost)
                continue;
            Stage own = solved(measures);
            if (own.ratio <= m_margin)
                best = relaxed(std::move(own));
            else if (own.excess < (1 - leastGain) * now.excess && (!next || meritOf(own) > meritOf(*next)))
                next = std::move(own);
        }
        return next && (!best || next->cost < best->cost) ? next : std::nullopt;
    }

    [[nodiscard]] Stage solved(const Measures& measures) {
        const Trial::Outcome outcome = m_trial.outcome(m_others + measures);
        Stage stage{measures, m_means.costs.of(measures, m_means.study), outcome.highest()};
        std::vector<HotSpot> bins(binCount);
        std::map<Effect, double> peaks;
        for (const Finding* finding : outcome.findings()) {
            if (!(finding->ratio > m_margin))
                continue;
            peaks[finding->effect] = std::max(peaks[finding->effect], *finding->ratio);
            addToBins(*finding, bins, stage.touched);
        }
        stage.failing = peaks.size();
        for (const auto& entry : peaks)
            stage.excess += std::log(entry.second / m_margin);
        for (std::size_t k = 0; k < binCount; ++k) {
            if (bins[k].ratio <= m_margin)
                continue;
            stage.excess += 2 * std::log(bins[k].ratio / m_margin) / binCount;
            const double from = m_length * static_cast<double>(k) / binCount;
            HotSpot& spot =
                k > 0 && bins[k - 1].ratio > m_margin ? stage.spots.back() : stage.spots.emplace_back(HotSpot{from});
            spot = {spot.from, from + m_length / binCount, bins[k].ratio > spot.ratio ? bins[k].peak : spot.peak,
                    std::max(spot.ratio, bins[k].ratio)};
        }
        sortStably(stage.spots.begin(), stage.spots.end(),
                   [](const HotSpot& a, const HotSpot& b) { return a.ratio > b.ratio; });
        stage.spots.resize(std::min(stage.spots.size(), mostHotSpots));
        return stage;
    }

    void addToBins(const Finding& finding, std::vector<HotSpot>& bins, std::set<double>& touched) const {
        const auto add = [&](double place, double ratio) {
            HotSpot& bin = bins[std::min(binCount - 1, static_cast<std::size_t>(place / m_length * binCount))];
            if (ratio > bin.ratio)
                bin = {0, 0, place, ratio};
        };
        if (finding.profile.empty()) { // the charge of each length between joints
            const std::vector<double> joints = endsAndJointsOf(m_means.telecom());
            for (std::size_t k = 1; k < joints.size(); ++k)
                add((joints[k - 1] + joints[k]) / 2, *finding.ratio);
            return;
        }
        for (std::size_t k = 0; k < binCount; ++k) {
            const double middle = m_length * (static_cast<double>(k) + 0.5) / binCount;
            add(middle, finding.profile.at(middle) / *finding.allowed);
        }
        for (std::size_t k = 0; k < finding.profile.values.size(); ++k) {
            const double ratio = finding.profile.values[k] / *finding.allowed;
            add(finding.profile.positions[k], ratio);
            if (ratio > m_margin && (finding.effect == Effect::FaultVoltage || finding.effect == Effect::TotalVoltage))
                touched.insert(finding.profile.positions[k]);
        }
    }

    /// Each is a whole plan.
    [[nodiscard]] std::vector<Measures> proposalsFor(const Stage& now) const {
        const TelecomLine line = protectedTelecom(m_means.study, m_means.line, m_others + now.measures);
        std::vector<Measures> proposals;
        const auto offer = [&](MeasureKind kind, const Measures& measures) {
            if (m_means.costs.allows(kind) && measures != now.measures &&
                std::count(proposals.begin(), proposals.end(), measures) == 0)
                proposals.push_back(measures);
        };
        for (const std::size_t count : {mostHotSpots, std::size_t{1}})
            offer(MeasureKind::AcEarth, withEarths(now, line, count));
        if (line.isPipeline())
            offer(MeasureKind::ZincRibbon, withRibbons(now));
        if (!line.accessPoints.empty())
            offer(MeasureKind::GradientMat, withMats(now));
        offer(MeasureKind::InsulatingJoint, withJoints(now, line, jointsBetween(now.spots, line)));
        offer(MeasureKind::InsulatingJoint, withJoints(now, line, jointsAtTees()));
        // One more joint may leave another length as long as before, so the planned ones are also spread anew.
        Stage unjointed = now;
        const std::size_t planned = std::erase_if(
            unjointed.measures, [](const Measure& own) { return own.kind == MeasureKind::InsulatingJoint; });
        const TelecomLine whole = protectedTelecom(m_means.study, m_means.line, m_others + unjointed.measures);
        for (std::size_t count = planned + 1; planned > 1 && count <= planned + 2; ++count)
            offer(MeasureKind::InsulatingJoint, withJoints(unjointed, whole, evenJoints(count, whole)));
        return proposals;
    }

    /// Half the m along the line that an earth takes up, in its longer form.
    [[nodiscard]] double reachOf(const Electrode& earth) const {
        const ElectrodeDesign design =
            designElectrode(m_means.study, m_means.telecom(), earth.chainage, earth.resistance);
        return std::max(design.rods.value_or(0) * rodSpacing, design.strip.value_or(0)) / 2;
    }

    /// The lowest earth that can be built at a place, clear of the others and of the ribbons.
    [[nodiscard]] std::optional<Electrode> earthAt(double place, const TelecomLine& line) const {
        for (const double resistance : earthSteps) {
            if (!m_means.practice.allowsEarth(designElectrode(m_means.study, line, place, resistance), resistance))
                continue;
            const double room = reachOf({place, resistance}) + earthClearance;
            const auto crowds = [&](const Electrode& own) { // a much poorer earth takes little of the soil
                return own.resistance < 5 * resistance && std::abs(own.chainage - place) < room + reachOf(own);
            };
            const auto liesNear = [&](const Ribbon& own) { return place > own.from - room && place < own.to + room; };
            if (std::none_of(line.earths.begin(), line.earths.end(), crowds) &&
                std::none_of(line.ribbons.begin(), line.ribbons.end(), liesNear))
                return Electrode{place, resistance};
            break;
        }
        return std::nullopt;
    }

    /// One at or near each of the first `count` spots.
    [[nodiscard]] Measures withEarths(const Stage& now, TelecomLine line, std::size_t count) const {
        constexpr int farthestStep = 8; // of 100 m
        Measures measures = now.measures;
        for (const HotSpot& spot : std::span(now.spots).first(std::min(count, now.spots.size()))) {
            for (int step = 0; step <= farthestStep; step = step > 0 ? -step : 1 - step) {
                const double wanted = spot.peak + 100 * step;
                double place = std::clamp(std::round(wanted), 0.0, m_length);
                for (const double joint : line.isolators)
                    if (std::abs(place - joint) < 3)
                        place = std::clamp(joint + std::copysign(3.0, wanted - joint), 0.0, m_length);
                if (const std::optional<Electrode> earth = earthAt(place, line)) {
                    line.earths.push_back(*earth);
                    measures.push_back({MeasureKind::AcEarth, m_means.line, place, place, earth->resistance});
                    break;
                }
            }
        }
        return measures;
    }

    /// They take the place of the planned earths that they would meet.
    [[nodiscard]] Measures withRibbons(const Stage& now) const {
        Measures measures = now.measures;
        for (const HotSpot& spot : now.spots) {
            if (!m_means.telecom().at(spot.peak).isBuriedPipe())
                continue;
            const double length =
                std::min(m_length, std::clamp(spot.to - spot.from, ribbonLengths[0], ribbonLengths[1]));
            const double from = std::clamp(std::round(spot.peak - length / 2), 0.0, m_length - length);
            Measure ribbon{MeasureKind::ZincRibbon, m_means.line, from, from + length};
            const auto meets = [&](const Measure& own) {
                return own.kind == ribbon.kind && own.from <= ribbon.to && own.to >= ribbon.from;
            };
            for (auto other = measures.begin();
                 (other = std::find_if(measures.begin(), measures.end(), meets)) != measures.end();
                 measures.erase(other)) {
                ribbon.from = std::min(ribbon.from, other->from);
                ribbon.to = std::max(ribbon.to, other->to);
            }
            std::erase_if(measures, [&](const Measure& own) {
                const double room =
                    own.kind == MeasureKind::AcEarth ? reachOf({own.from, own.value}) + earthClearance : -infinity;
                return own.from > ribbon.from - room && own.from < ribbon.to + room;
            });
            measures.push_back(ribbon);
        }
        return std::is_permutation(measures.begin(), measures.end(), now.measures.begin(), now.measures.end())
                   ? now.measures
                   : measures;
    }

    [[nodiscard]] Measures withMats(const Stage& now) const {
        Measures measures = now.measures;
        for (const double place : now.touched)
            if (m_means.telecom().at(place).isBuriedPipe() &&
                std::none_of(measures.begin(), measures.end(), [&](const Measure& own) {
                    return own.kind == MeasureKind::GradientMat && std::abs(own.from - place) <= own.value;
                }))
                measures.push_back({MeasureKind::GradientMat, m_means.line, place, place, matRadius});
        return measures;
    }

    /// In each length between joints that fails: half way between its outermost spots, or else in its middle.
    [[nodiscard]] std::vector<double> jointsBetween(const std::vector<HotSpot>& spots, const TelecomLine& line) const {
        const double shortest = shortestBetweenJoints(line);
        const std::vector<double> borders = endsAndJointsOf(line);
        std::vector<double> places;
        for (std::size_t k = 1; k < borders.size(); ++k) {
            std::set<double> peaks;
            for (const HotSpot& spot : spots)
                if (spot.peak >= borders[k - 1] && spot.peak <= borders[k])
                    peaks.insert(spot.peak);
            if (peaks.empty() || borders[k] - borders[k - 1] < 2 * shortest)
                continue;
            const double middle =
                peaks.size() > 1 ? (*peaks.begin() + *peaks.rbegin()) / 2 : (borders[k - 1] + borders[k]) / 2;
            places.push_back(std::round(std::clamp(middle, borders[k - 1] + shortest, borders[k] - shortest)));
        }
        return places;
    }

    /// About `count`, or as many as there is room for, at equal distances in each length between the line's own joints.
    [[nodiscard]] std::vector<double> evenJoints(std::size_t count, const TelecomLine& line) const {
        const std::vector<double> borders = endsAndJointsOf(line);
        const double spacing = m_length / static_cast<double>(count + borders.size() - 1);
        std::vector<double> places;
        for (std::size_t k = 1; k < borders.size(); ++k) {
            const double length = std::round(borders[k] - borders[k - 1]);
            const double gaps =
                std::min(std::round(length / spacing), std::floor(length / shortestBetweenJoints(line)));
            for (int gap = 1; gap < gaps; ++gap)
                places.push_back(std::round(borders[k - 1] + length * gap / gaps));
        }
        return places;
    }

    /// These keep off what other metal brings in.
    [[nodiscard]] std::vector<double> jointsAtTees() const {
        const Network& network = m_means.study.telecomNetwork;
        std::vector<double> places;
        for (const Network::Exit exit :
             {2 * network.firstBranch(m_means.line), 2 * network.firstBranch(m_means.line + 1) - 1})
            if (network.node(network.startOf(exit)).exits.size() > 1 && m_length > 10 * jointInset)
                places.push_back(exit % 2 == 0 ? 2 * jointInset : m_length - 2 * jointInset);
        return places;
    }

    [[nodiscard]] Measures withJoints(const Stage& now, const TelecomLine& line,
                                      const std::vector<double>& places) const {
        Measures measures = now.measures;
        const std::vector<TelecomLine>& all = m_means.study.telecom;
        for (const double place : places)
            if (std::none_of(all.begin(), all.end(),
                             [&](const TelecomLine& own) { return screenCutBy(line.route.at(place), own); }) &&
                std::none_of(line.isolators.begin(), line.isolators.end(),
                             [&](double own) { return std::abs(own - place) < 10; }) &&
                std::none_of(line.earths.begin(), line.earths.end(),
                             [&](const Electrode& own) { return std::abs(own.chainage - place) < 3; }))
                measures.push_back({MeasureKind::InsulatingJoint, m_means.line, place, place});
        return measures;
    }

    /// With poorer earths, for as long as it passes.
    [[nodiscard]] Stage relaxed(Stage stage) {
        while (true) {
            Measures poorer = stage.measures;
            for (Measure& measure : poorer)
                if (measure.kind == MeasureKind::AcEarth && measure.value < earthSteps.back())
                    measure.value = *std::upper_bound(earthSteps.begin(), earthSteps.end(), measure.value);
            if (m_means.costs.of(poorer, m_means.study) >= stage.cost)
                return stage;
            Stage own = solved(poorer);
            if (own.ratio > m_margin)
                return stage;
            stage = std::move(own);
        }
    }

    Trial& m_trial;
    Means m_means;
    const Measures& m_others;
    double m_margin;
    double m_length;
};

} // namespace

LinePlan searchMetalwork(Trial& trial, const Means& means, const Measures& others, double margin, double effort) {
    return MetalworkSearch(trial, means, others, margin).run(effort);
}

} // namespace earthreturn
