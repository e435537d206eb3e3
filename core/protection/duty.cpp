#include "core/protection/duty.h"

#include "core/effects/withstand.h"
#include "core/model/typical.h"
#include "core/protection/trial.h"

namespace earthreturn {
namespace {

double voltsBetween(const Trial::Outcome& outcome, std::initializer_list<Effect> effects, double from, double to) {
    double highest = 0;
    for (const Finding* finding : outcome.findings())
        if (std::count(effects.begin(), effects.end(), finding->effect) > 0)
            highest = std::max(highest, finding->profile.peakBetween(from, to));
    return highest;
}

void addTubeCurrent(const Trial::Outcome& outcome, const Study& study, const Measures& measures, Placed& placed) {
    const Measure& measure = placed.measure;
    const ArresterType& type =
        study.catalogue.arresters.at(measure.type.empty() ? typical::arrester : measure.type, "type");
    double highest = -1;
    for (const PairResult& pair : outcome.pairs) {
        const Finding* finding = findEffect(pair.findings, Effect::ArresterCurrent);
        if (const double share = finding ? finding->profile.at(measure.from) / *finding->allowed : -1;
            share > highest) {
            highest = share;
            placed.duty.tubeRating = type.allowedFor(protectedPower(study, pair.power, measures).clearingTime);
            placed.duty.tubeCurrent = share * *placed.duty.tubeRating;
        }
    }
}

} // namespace

Measures measuresIn(const Placings& placings) {
    Measures measures;
    measures.reserve(placings.size());
    for (const Placed& placed : placings)
        measures.push_back(placed.measure);
    return measures;
}

void addRatings(Trial& trial, const Measures& measures, const Trial::Outcome& outcome, Placings& own) {
    const Study& study = trial.bench.study;
    const auto onWires = [&](double from, double to) {
        return voltsBetween(outcome,
                            {Effect::FaultVoltage, Effect::TotalVoltage, Effect::CoatingStress, Effect::LoadVoltage},
                            from, to);
    };
    std::optional<Trial::Outcome> potentials;
    const auto inSoil = [&](double from, double to) {
        if (!potentials)
            potentials = trial.potentials(measures);
        return voltsBetween(*potentials, {Effect::EarthPotential}, from, to);
    };
    for (Placed& placed : own) {
        const auto [kind, line, from, to, value, type] = placed.measure;
        double volts = 0;
        if (const std::optional<Barrier> barrier = barrierOf(placed.measure, study)) {
            volts = voltsAcross(*barrier, study.telecom[trial.line], onWires, inSoil);
        } else if (kind == MeasureKind::InsulatingJoint) {
            volts = voltsBetween(outcome, {Effect::JointVoltage}, from, from);
        } else if (kind == MeasureKind::AcEarth) {
            placed.duty.earthCurrents = {onWires(from - 0.5, from + 0.5) / value,
                                         voltsBetween(outcome, {Effect::LoadVoltage}, from, from) / value};
        } else if (kind == MeasureKind::Arrester) {
            addTubeCurrent(outcome, study, measures, placed);
        }
        if (volts > 0)
            placed.duty.withstand = 100 * std::ceil(volts / 100);
    }
}

} // namespace earthreturn
