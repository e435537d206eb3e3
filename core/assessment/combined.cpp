#include "core/assessment/combined.h"

#include "core/assessment/judgement.h"
#include "core/base/sorting.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double leastNewShare = 0.05; // under it, a track differs from those before only at its switches
constexpr double sameValue = 0.9999;

struct Part {
    std::size_t power;
    const Finding* finding;
    double weight = 1; ///< The share of it that no other part holds.

    [[nodiscard]] double value() const { return weight * *finding->value; }
};
/// Parts that add in full.
using InPhase = std::vector<Part>;

template <typename ValueOf>
double sumOf(const std::vector<InPhase>& sets, ValueOf valueOf) {
    double squares = 0;
    for (const InPhase& parts : sets) {
        double sum = 0;
        for (const Part& part : parts)
            sum += part.weight * valueOf(*part.finding);
        squares += square(sum);
    }
    return std::sqrt(squares);
}

/// The share of a leg that lies neither on one of these circuits nor beside one.
double shareAwayFrom(const std::set<std::size_t>& lines, const Leg& leg, const Layout& layout) {
    if (lines.contains(leg.line))
        return 0;
    double away = leg.length();
    double reached = leg.from;
    for (const PowerLine::Beside& other : layout.power[leg.line]->beside) {
        if (const double end = std::min(other.to, leg.to);
            lines.contains(other.line) && end > std::max(reached, other.from)) {
            away -= end - std::max(reached, other.from);
            reached = end;
        }
    }
    return away / leg.length();
}

/// The highest first. The circuits of one path have one value, and which of them comes first decides what counts as a
/// repeat. So that rounding does not, it is the one that has most off that path, and then the longest.
void rank(const Layout& layout, std::vector<Part>& parts) {
    sortStably(parts.begin(), parts.end(), [](const Part& a, const Part& b) { return a.value() > b.value(); });
    const auto claimOf = [&](const Part& part) {
        double offPath = 0;
        for (const Carrier& carrier : part.finding->carriers)
            offPath += carrier.isOnPath ? 0 : carrier.share;
        return std::pair(offPath < leastNewShare ? 0 : offPath, layout.power[part.power]->route.length());
    };
    for (auto first = parts.begin(), last = first; first != parts.end(); first = last) {
        last = std::find_if(first + 1, parts.end(),
                            [&](const Part& own) { return own.value() < sameValue * first->value(); });
        if (last > first + 1)
            sortStably(first, last, [&](const Part& a, const Part& b) { return claimOf(a) > claimOf(b); });
    }
}

/// A train's value already holds its whole path and the trains beside it. What a later part picks up on the same
/// circuits, or on tracks beside them, is that current found again.
std::vector<Part> withoutRepeats(const Layout& layout, const std::vector<Part>& parts) {
    std::vector<Part> kept;
    std::set<std::size_t> taken;
    for (const Part& part : parts) {
        const auto keep = [&](bool isOnPath) {
            double away = 0;
            for (const Carrier& carrier : part.finding->carriers)
                away += carrier.isOnPath == isOnPath ? carrier.share * shareAwayFrom(taken, carrier.leg, layout) : 0;
            if (away >= leastNewShare)
                kept.push_back({part.power, part.finding, away});
            return away >= leastNewShare;
        };
        if (part.finding->carriers.empty()) {
            kept.push_back(part);
            continue;
        }
        const bool isNew = keep(true);
        if (isNew)
            taken.insert(part.finding->viaPower.begin(), part.finding->viaPower.end());
        if (keep(false) || isNew)
            taken.insert(part.power);
    }
    return kept;
}

/// Parts the circuits into chains that follow each other through joints, the heaviest chain first.
class ChainFinder {
public:
    ChainFinder(const Network& network, const std::vector<Part>& parts)
        : m_parts(parts), m_neighbours(parts.size()), m_isTaken(parts.size()) {
        std::map<std::size_t, std::size_t> byLine;
        for (std::size_t k = 0; k < parts.size(); ++k)
            if (parts[k].finding->carriers.empty())
                byLine[parts[k].power] = k;
        for (const auto& [line, k] : byLine)
            for (const std::size_t index : network.jointsOf(line))
                for (const Place place : {network.joints()[index].first, network.joints()[index].second})
                    if (const auto other = byLine.find(place.line); other != byLine.end() && place.line != line)
                        m_neighbours[k].insert(other->second);
        for (std::size_t k = 0; k < parts.size(); ++k) {
            while (!m_isTaken[k]) {
                m_isSeen = m_isTaken;
                m_best = {};
                descend(k);
                InPhase& chain = chains.emplace_back();
                for (const std::size_t member : m_best.members) {
                    m_isTaken[member] = true;
                    chain.push_back(parts[member]);
                }
            }
        }
    }

    std::vector<InPhase> chains;

private:
    struct Chain {
        double weight = -1;
        std::vector<std::size_t> members{};
    };

    /// The heaviest chain down from a part in a depth-first tree. On a tree of joints, `m_best` ends up exact.
    Chain descend(std::size_t own) {
        m_isSeen[own] = true;
        std::array<Chain, 2> arms{Chain{0}, Chain{0}};
        for (const std::size_t next : m_neighbours[own]) {
            if (Chain arm = m_isSeen[next] ? Chain() : descend(next); arm.weight > arms[1].weight)
                arms[1] = std::move(arm);
            if (arms[1].weight > arms[0].weight)
                std::swap(arms[0], arms[1]);
        }
        arms[0].weight += m_parts[own].value();
        arms[0].members.push_back(own);
        if (arms[0].weight + arms[1].weight > m_best.weight) {
            m_best = {arms[0].weight + arms[1].weight, arms[0].members};
            m_best.members.insert(m_best.members.end(), arms[1].members.rbegin(), arms[1].members.rend());
        }
        return std::move(arms[0]);
    }

    const std::vector<Part>& m_parts;
    std::vector<std::set<std::size_t>> m_neighbours;
    std::vector<bool> m_isTaken;
    std::vector<bool> m_isSeen;
    Chain m_best;
};

std::vector<InPhase> byFrequency(const Layout& layout, const std::vector<Part>& parts) {
    std::map<double, InPhase> sets;
    for (const Part& part : parts)
        sets[layout.power[part.power]->frequency].push_back(part);
    std::vector<InPhase> result;
    result.reserve(sets.size());
    for (auto& entry : sets)
        result.push_back(std::move(entry.second));
    return result;
}

/// On an even grid with each part's peak, since the parts have cuts of their own.
Curve combinedProfile(const std::vector<InPhase>& sets) {
    constexpr std::size_t mostParts = 100; // of the highest parts
    std::set<double> positions;
    for (const InPhase& parts : sets)
        for (std::size_t k = 0; k < std::min(parts.size(), mostParts); ++k)
            positions.insert(parts[k].finding->profile.peakPosition());
    const double length = sets.front().front().finding->profile.positions.back();
    for (int k = 0; k <= 100; ++k)
        positions.insert(length * k / 100);
    Curve profile{{positions.begin(), positions.end()}, std::vector<double>(positions.size())};
    for (const InPhase& parts : sets) {
        std::vector<double> sums(positions.size());
        for (const Part& part : parts)
            part.finding->profile.addAt(profile.positions, part.weight, sums);
        for (std::size_t k = 0; k < sums.size(); ++k)
            profile.values[k] = std::sqrt(square(profile.values[k]) + square(sums[k]));
    }
    return profile;
}

/// One end of the sum's spread. Each part's profile keeps its shape, so a part that has none counts all along.
double summedEnd(std::vector<InPhase> sets, double Spread::*end, double exponent) {
    const auto endOf = [&](const Finding& own) { return own.spread ? (*own.spread).*end : *own.value; };
    if (sets.front().front().finding->profile.empty())
        return std::pow(sumOf(sets, [&](const Finding& own) { return std::pow(endOf(own), 1 / exponent); }), exponent);
    const double allAlong = sumOf(sets, [&](const Finding& own) { return own.value > 0.0 ? 0 : endOf(own); });
    for (InPhase& parts : sets)
        for (Part& part : parts)
            part.weight *= part.finding->value > 0.0 ? endOf(*part.finding) / *part.finding->value : 0;
    return combinedProfile(sets).peak() + allAlong;
}

/// The sum turns on what its parts do, or else on all that they rest on.
void addSpread(const std::vector<InPhase>& sets, double exponent, Finding& sum) {
    const double low = summedEnd(sets, &Spread::low, exponent);
    const double high = summedEnd(sets, &Spread::high, exponent);
    const double allowed = sum.allowed.value_or(infinity);
    sum.spread = {low, high, low, high, allowed, allowed};
    sum.judgeSpread();
    for (const InPhase& parts : sets) {
        for (const Part& part : parts) {
            sum.unknowns.add(part.finding->unknowns);
            if (sum.restsOnTypical() && sum.turnsOn.empty() && part.finding->verdict == sum.verdict)
                for (const Decider& decider : part.finding->turnsOn)
                    sum.turnsOn.push_back(
                        {decider.unknown, decider.factor, decider.turnsVerdictAlone && sum.verdict == Verdict::Open});
        }
    }
    sum.nameAllUnknownsUnlessDecided();
}

Finding summed(const std::vector<InPhase>& sets) {
    const Finding& first = *sets.front().front().finding;
    // The energy of a discharge goes with the square of the charges that add.
    const double exponent = first.effect == Effect::AcousticShock ? 2 : 1;
    const auto sumAt = [&](std::optional<double> Finding::*soil) {
        return std::pow(
            sumOf(sets, [&](const Finding& own) { return std::pow((own.*soil).value_or(*own.value), 1 / exponent); }),
            exponent);
    };
    Finding sum{.effect = first.effect,
                .value = sumAt(&Finding::value),
                .allowed = first.allowed,
                .state = combinedState,
                .onlyInforms = first.onlyInforms};
    std::size_t count = 0;
    for (const InPhase& parts : sets) {
        count += parts.size();
        for (const Part& part : parts) {
            if (part.finding->atLowResistivity && !sum.atLowResistivity) {
                sum.atLowResistivity = sumAt(&Finding::atLowResistivity);
                sum.atHighResistivity = sumAt(&Finding::atHighResistivity);
            }
            if (!part.finding->assumed.empty())
                sum.assumed = "as for each line";
            sum.isDoubted = sum.isDoubted || part.finding->isDoubted;
        }
    }
    if (!first.profile.empty()) {
        sum.profile = combinedProfile(sets);
        sum.value = sum.profile.peak();
    }
    if (first.dbrnc)
        sum.dbrnc = 20 * std::log10(sumOf(sets, [](const Finding& own) {
                        return std::pow(10, own.dbrnc.value_or(-infinity) / 20);
                    }));
    sum.notes.push_back(message("%1 power lines together.", count));
    judge(sum);
    sum.verdict = std::max(sum.verdict, sum.isDoubted ? Verdict::NotAssessed : Verdict::Pass);
    if (first.spread)
        addSpread(sets, exponent, sum);
    return sum;
}

/// Only one network has a phase earthed at a time. The other lines charge the wires in normal running.
std::vector<Part> withOneEarthFault(const Layout& layout, std::vector<Part> parts) {
    const auto faulted = std::stable_partition(
        parts.begin(), parts.end(), [](const Part& own) { return own.finding->state != "one_phase_earthed"; });
    const std::vector<Part> networks(faulted, parts.end());
    parts.erase(faulted, parts.end());
    const std::vector<InPhase> chains = ChainFinder(*layout.powerNetwork, networks).chains;
    const auto weaker = [](const InPhase& a, const InPhase& b) { return summed({a}).value < summed({b}).value; };
    if (const auto worst = std::max_element(chains.begin(), chains.end(), weaker); worst != chains.end())
        parts.insert(parts.end(), worst->begin(), worst->end());
    return parts;
}

} // namespace

std::vector<Finding> combine(const Layout& layout, const std::vector<const PairResult*>& pairs) {
    std::vector<Finding> findings;
    for (const Effect effect : {Effect::LoadEmf, Effect::LoadVoltage, Effect::CurrentDensity, Effect::BodyCurrent,
                                Effect::AcousticShock, Effect::Noise, Effect::Telegraph}) {
        std::vector<Part> parts;
        for (const PairResult* pair : pairs)
            if (const Finding* own = findEffect(pair->findings, effect);
                own && (own->value > 0.0 || (own->spread && own->spread->high > 0)))
                parts.push_back({pair->power, own});
        rank(layout, parts);
        parts = withoutRepeats(layout, parts);
        const bool isNoise = effect == Effect::Noise;
        if (effect == Effect::AcousticShock)
            parts = withOneEarthFault(layout, std::move(parts));
        if (parts.size() < 2)
            continue;
        const std::vector<InPhase> sets =
            isNoise ? ChainFinder(*layout.powerNetwork, parts).chains : byFrequency(layout, parts);
        findings.push_back(summed(sets));
        for (const Part& part : isNoise&& sets.front().size() > 1 ? sets.front() : InPhase())
            findings.back().viaPower.push_back(part.power);
    }
    return findings;
}

} // namespace earthreturn
