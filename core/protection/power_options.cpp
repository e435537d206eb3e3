#include "core/protection/power_options.h"

#include "core/base/sorting.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr double fastestClearing = 0.1; // s, typical
constexpr double earthWireLead = 3000;  // m beyond the exposure, for the wire's current to build up
constexpr std::size_t mostCulprits = 3;
constexpr double countingShare = 0.3; // of a limit, or of the worst culprit, under which a circuit gets no measures

/// The part of a power line beside which a telecom line runs, with a lead at each end.
std::array<double, 2> exposureOn(const Route& power, const Route& telecom, const std::vector<double>& places) {
    std::vector<Foot> feet;
    double closest = infinity;
    for (const double place : places)
        closest = std::min(closest, feet.emplace_back(power.nearest(telecom.at(place))).distance());
    std::array<double, 2> ends{power.length(), 0};
    for (const Foot& foot : feet)
        if (foot.distance() <= 3 * closest + 1000)
            ends = {std::min(ends[0], std::floor(std::max(0.0, foot.chainage - earthWireLead))),
                    std::max(ends[1], std::min(power.length(), std::floor(foot.chainage + earthWireLead)))};
    return ends;
}

std::vector<Measures> screensOn(std::size_t power, const Means& means, const Burden& burden) {
    const Route& route = means.study.power[power].route;
    const auto [from, to] = exposureOn(route, means.telecom().route, burden.places);
    std::vector<Measures> screens{{{MeasureKind::ReturnConductor, power, 0, route.length()}},
                                  {{MeasureKind::Boosters, power, 0, route.length(), typical::boosterSpacing}}};
    for (const std::string& type : means.costs.typesOf(MeasureKind::EarthWire)) {
        screens.push_back({{MeasureKind::EarthWire, power, 0, route.length(), 0, type}});
        if (to - from < 0.9 * route.length())
            screens.push_back({{MeasureKind::EarthWire, power, from, to, 0, type}});
    }
    return screens;
}

/// The share that a measure leaves at the very best, all typical.
double bestFactorOf(const Measure& measure, const Study& study) {
    if (measure.kind != MeasureKind::FasterClearing)
        return measure.kind == MeasureKind::Boosters ? 0.1 : measure.kind == MeasureKind::EarthWire ? 0.35 : 0.55;
    const auto limitAt = [&](double seconds) { return study.limits.allowed(Effect::FaultEmf, seconds).value_or(1); };
    return limitAt(study.power[measure.line].clearingTime) / limitAt(measure.value);
}

} // namespace

bool repeatsAny(const Measure& measure, const Measures& taken) {
    return std::any_of(taken.begin(), taken.end(), [&](const Measure& other) {
        return isOnPower(other.kind) && other.line == measure.line &&
               traitsOf(other.kind).screens == traitsOf(measure.kind).screens && other.from < measure.to &&
               other.to > measure.from;
    });
}

std::vector<PowerOption> powerOptionsFor(const Means& means, const Burden& burden, const Measures& taken) {
    const Study& study = means.study;
    std::vector<Burden::Culprit> ranked = burden.culprits;
    const auto weightOf = [](const Burden::Culprit& own) {
        return std::max(own.faultRatio, own.loadRatio) * (own.loadRatio + 1e-6);
    };
    sortStably(ranked.begin(), ranked.end(), [&](const auto& a, const auto& b) { return weightOf(a) > weightOf(b); });
    std::vector<Measures> candidates;
    for (std::size_t k = 0; k < std::min(ranked.size(), mostCulprits); ++k)
        if (weightOf(ranked[k]) >= square(countingShare) * weightOf(ranked.front()))
            for (Measures& screen : screensOn(ranked[k].power, means, burden))
                candidates.push_back(std::move(screen));
    std::set<double, std::greater<>> times; // the slowest first, which wins at equal cost
    for (const Limits::Row& row : study.limits.rows)
        if (row.upTo >= fastestClearing && row.upTo < infinity)
            times.insert(row.upTo);
    for (const double time : times) {
        Measures& faster = candidates.emplace_back();
        for (const Burden::Culprit& culprit : burden.culprits)
            if (const PowerLine& power = study.power[culprit.power];
                culprit.faultRatio > 1 && power.clearingTime > time)
                faster.push_back({MeasureKind::FasterClearing, culprit.power, 0, power.route.length(), time});
    }
    const auto isUsable = [&](const Measure& own) {
        return means.costs.allows(own.kind) && obstacleTo(own, study).empty();
    };
    std::vector<PowerOption> options;
    for (Measures& measures : candidates) {
        std::erase_if(measures, [&](const Measure& own) { return repeatsAny(own, taken); });
        if (!measures.empty() && std::all_of(measures.begin(), measures.end(), isUsable))
            options.push_back({measures, means.costs.of(measures, study)});
    }
    return options;
}

std::optional<Burden> relievedBy(const PowerOption& option, const Burden& burden, const Study& study) {
    std::map<std::size_t, double> factors; // by faulted circuit
    double worstLeft = 0;
    double worst = 0;
    for (const Burden::Culprit& culprit : burden.culprits) {
        double& factor = factors[culprit.power] = 1;
        for (const Measure& measure : option.measures)
            if (measure.line == culprit.power || (traitsOf(measure.kind).screens &&
                                                  std::count(culprit.via.begin(), culprit.via.end(), measure.line) > 0))
                factor = std::min(factor, bestFactorOf(measure, study));
        const double ratio = std::max(culprit.faultRatio, culprit.loadRatio);
        worst = std::max(worst, ratio);
        worstLeft = std::max(worstLeft, factor * ratio);
    }
    if (worstLeft > 0.9 * worst)
        return std::nullopt;
    Burden relieved = burden;
    for (Burden::Fault& fault : relieved.faults)
        for (Single& sum : fault.sums)
            sum *= static_cast<float>(factors.try_emplace(fault.power, 1).first->second);
    for (std::vector<double>* values : {&relieved.steady, &relieved.noise, &relieved.potential})
        for (double& value : *values)
            value *= worstLeft / worst;
    relieved.ratio *= worstLeft / worst;
    return relieved;
}

} // namespace earthreturn
