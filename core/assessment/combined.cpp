#include "core/assessment/combined.h"

#include "core/assessment/judgement.h"

#include <set>
#include <utility>

namespace earthreturn {
namespace {

using Parts = std::vector<std::pair<double, const Finding*>>; // by frequency

template <typename ValueOf>
double sumOf(const Parts& parts, ValueOf valueOf) {
    double squares = 0;
    double inPhase = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        inPhase += valueOf(*parts[k].second);
        if (parts[k].second->effect == Effect::Noise || k + 1 == parts.size() || parts[k + 1].first != parts[k].first)
            squares += square(std::exchange(inPhase, 0));
    }
    return std::sqrt(squares);
}

/// On an even grid with each part's peak, since the parts have cuts of their own.
Curve combinedProfile(const Parts& parts) {
    std::set<double> positions;
    for (const auto& part : parts)
        positions.insert(part.second->profile.peakPosition());
    const double length = parts.front().second->profile.positions.back();
    for (int k = 0; k <= 100; ++k)
        positions.insert(length * k / 100);
    Curve profile;
    for (const double position : positions)
        profile.add(position, sumOf(parts, [&](const Finding& own) { return own.profile.at(position); }));
    return profile;
}

} // namespace

std::vector<Finding> combine(const std::vector<Contribution>& contributions) {
    std::vector<Finding> findings;
    for (const Effect effect :
         {Effect::LoadEmf, Effect::LoadVoltage, Effect::BodyCurrent, Effect::Noise, Effect::Telegraph}) {
        Parts parts;
        for (const Contribution& contribution : contributions)
            if (const Finding* own = findEffect(*contribution.findings, effect); own && own->value > 0.0)
                parts.emplace_back(contribution.frequency, own);
        if (parts.size() < 2)
            continue;
        std::stable_sort(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        const Finding& first = *parts.front().second;
        Finding sum{.effect = effect,
                    .value = sumOf(parts, [](const Finding& own) { return *own.value; }),
                    .allowed = first.allowed,
                    .state = "combined"};
        if (first.atLowResistivity) {
            sum.atLowResistivity = sumOf(parts, [](const Finding& own) { return *own.atLowResistivity; });
            sum.atHighResistivity = sumOf(parts, [](const Finding& own) { return *own.atHighResistivity; });
        }
        if (!first.profile.empty()) {
            sum.profile = combinedProfile(parts);
            sum.value = sum.profile.peak();
        }
        if (first.dbrnc)
            sum.dbrnc = 20 * std::log10(sumOf(parts, [](const Finding& own) { return std::pow(10, *own.dbrnc / 20); }));
        if (std::any_of(parts.begin(), parts.end(), [](const auto& part) { return !part.second->assumed.empty(); }))
            sum.assumed = "as for each line";
        sum.notes.push_back(message("%1 power lines together.", parts.size()));
        judge(sum);
        findings.push_back(std::move(sum));
    }
    return findings;
}

} // namespace earthreturn
