#pragma once

#include "core/base/curve.h"
#include "core/catalogue/effect.h"
#include "core/catalogue/unknown.h"
#include "core/topology/path.h"

#include <bitset>
#include <optional>
#include <string>

namespace earthreturn {

/// In rising order of concern. What is `Open` passes on typical values, and could fail.
enum class Verdict { Pass, Open, NotAssessed, Fail };
inline constexpr std::array verdictNames{"pass", "open", "not_assessed", "fail"};

/// What a finding's verdict means for its line. A limit set need not limit every effect, but without a fault limit or a
/// value that can be trusted nothing can pass.
[[nodiscard]] constexpr Verdict countedAs(Verdict verdict, Effect effect, bool lacksOnlyLimit) {
    return verdict == Verdict::NotAssessed && lacksOnlyLimit && !isFaultEffect(effect) ? Verdict::Pass : verdict;
}

/// The state of a finding whose value is highest with one circuit of a tower out of service.
inline constexpr const char* oneCircuitOut = "one_circuit_out";

/// The state of a finding of several power lines together.
inline constexpr const char* combinedState = "combined";

/// A length of power line, with its share of what a whole path induces.
struct Carrier {
    Leg leg;
    double share = 0;
    bool isOnPath = true; ///< Or else on the circuit's own track, where the path takes another one beside it.
};

/// How far a finding's value and its limit may lie from those on typical values. All are in its unit.
struct Spread {
    double low = 0;
    double high = 0;
    double lowJudged = 0; ///< What is held against the limit: less than the value where arresters fire.
    double highJudged = 0;
    double lowestAllowed = 0;
    double highestAllowed = 0;
    double byLongerPaths = 1; ///< The factor in `high` that comes from the metal beyond MAX_PATH.
};

/// An unknown that a finding's verdict turns on.
struct Decider {
    Unknown unknown = Unknown::Resistivity;
    double factor = 1;              ///< By which it alone can move the ratio towards the other verdict.
    bool turnsVerdictAlone = false; ///< That turns the verdict.
    /// In the unit of its range: the value up to which an open finding passes, with the other unknowns typical.
    std::optional<double> threshold{};
    bool isLowerBound = false;           ///< The finding passes from that value upwards.
    bool holdsWhateverTheOthers = false; ///< The threshold holds whatever the other unknowns are.
};

/// A step on the way to a finding's value, for a reviewer. docs/results.md lists the names.
struct Term {
    const char* name;
    double value;
};

/// One effect of one power line on one telecom line. Values are in the effect's unit; chainages in m.
struct Finding {
    Effect effect = Effect::FaultEmf;
    std::optional<double> value{};
    std::optional<double> allowed{};
    std::optional<double> ratio{}; ///< Of whatever governs, to its limit.
    Verdict verdict = Verdict::NotAssessed;

    std::optional<double> bound{}; ///< Of a fault's effect: no fault that was searched gives more.
    std::optional<double> exact{};
    std::optional<double> handbook{};
    std::optional<double> screening{};         ///< Both lines' factors together.
    std::optional<double> atLowResistivity{};  ///< A third.
    std::optional<double> atHighResistivity{}; ///< Three times.
    std::optional<double> faultAt{};
    std::optional<double> faultCurrent{}; ///< A, from all sides together.
    std::optional<double> fedFrom{};      ///< Or the other of two faults. Nothing when both ends feed.
    std::optional<double> handbookFaultAt{};
    std::optional<double> inducedVoltage{}; ///< V, electric, on insulated wires.
    std::optional<double> dbrnc{};
    std::optional<double> clearance{}; ///< m from a tower at which it passes, where their places are unknown.
    double leftByArresters = 1;        ///< The share of a fault's EMF that is judged.
    std::string state{};
    std::string assumed{};
    std::optional<Spread> spread{}; ///< From Depth::Listing on. Without it, a pass is one on typical values.
    Unknowns unknowns{};            ///< That it rests on; known where it is steady or could turn.
    std::vector<Decider> turnsOn{}; ///< The weightiest first.
    bool isDoubted = false;         ///< It rests on an input that is hardly believable, so it does not pass.
    bool onlyInforms = false;       ///< No limit is meant for it, as for the EMF along a pipe.
    std::vector<std::string> notes{};
    std::vector<std::size_t> viaPower{}; ///< The other circuits on the worst path, from the source on.
    std::vector<std::size_t> viaTelecom{};
    std::vector<Carrier> carriers{}; ///< The path of a train's current, or of a load's that returns through the earth.

    std::vector<Term> terms{}; ///< Only at Detail::Curves.

    Curve profile{};    ///< The value by telecom chainage. Empty where it belongs to the whole line.
    Curve pickUp{};     ///< Where the value is picked up: per m, by telecom chainage.
    Curve faultCurve{}; ///< The value by fault position.

    /// True when a third of the resistivity, or three times, gives the other verdict.
    [[nodiscard]] bool restsOnSoil() const {
        const auto differs = [&](std::optional<double> other) {
            return other && (*other * leftByArresters > *allowed) != (*value * leftByArresters > *allowed);
        };
        return value && allowed && (differs(atLowResistivity) || differs(atHighResistivity));
    }
    /// Over all ranges. It must have a ratio.
    [[nodiscard]] double highestRatio() const {
        return spread && spread->highJudged > 0 ? spread->highJudged / spread->lowestAllowed : *ratio;
    }
    /// True where some values within the ranges give the other verdict.
    [[nodiscard]] bool restsOnTypical() const {
        return ratio && spread && (*ratio > 1 ? spread->lowJudged <= spread->highestAllowed : highestRatio() > 1);
    }
    /// Null where its verdict does not turn on that.
    [[nodiscard]] const Decider* deciderOf(Unknown unknown) const {
        const auto found =
            std::find_if(turnsOn.begin(), turnsOn.end(), [&](const Decider& one) { return one.unknown == unknown; });
        return found == turnsOn.end() ? nullptr : &*found;
    }
    /// Makes a pass open where it could turn.
    void judgeSpread() { verdict = verdict == Verdict::Pass && restsOnTypical() ? Verdict::Open : verdict; }
    /// For one that could turn, and whose deciders were not calculated.
    void nameAllUnknownsUnlessDecided() {
        if (restsOnTypical() && turnsOn.empty())
            for (const Unknown unknown : allUnknowns)
                if (unknowns.has(unknown))
                    turnsOn.push_back({unknown});
    }
    [[nodiscard]] Verdict verdictForLine() const { return countedAs(verdict, effect, value && !isDoubted); }
};

[[nodiscard]] inline const Finding* findEffect(const std::vector<Finding>& findings, Effect effect) {
    const auto found =
        std::find_if(findings.begin(), findings.end(), [&](const Finding& own) { return own.effect == effect; });
    return found == findings.end() ? nullptr : &*found;
}

/// The highest ratio and the worst verdict of some findings.
struct Standing {
    double ratio = 0;
    Verdict verdict = Verdict::Pass;
    std::optional<Effect> effect{};
    std::bitset<effectNames.size()> unjudged{}; ///< The effects that have a value and no limit.

    void include(const std::vector<Finding>& findings) {
        for (const Finding& finding : findings) {
            verdict = std::max(verdict, finding.verdictForLine());
            if (finding.value && !finding.allowed && !finding.ratio && !finding.onlyInforms)
                unjudged.set(static_cast<std::size_t>(finding.effect));
            if (finding.ratio > ratio) {
                ratio = *finding.ratio;
                effect = finding.effect;
            }
        }
    }
};

} // namespace earthreturn
