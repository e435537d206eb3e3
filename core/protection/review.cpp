#include "core/protection/review.h"

#include "core/base/sorting.h"
#include "core/protection/trial.h"

namespace earthreturn {
namespace {

std::optional<Failure> failureWithout(const Measure& measure, Measures measures, Trial& trial) {
    std::erase(measures, measure);
    const bool isOwn = isOnTelecom(measure, trial.line);
    const bool onlyQuiets = measure.kind == MeasureKind::Balance || measure.kind == MeasureKind::Transposition;
    return trial.anyFailure(measures, onlyQuiets ? OnNoise : OnAll, isOwn ? (measure.from + measure.to) / 2 : 0);
}

Placings placedOn(std::size_t line, const Placings& plan) {
    Placings own;
    std::copy_if(plan.begin(), plan.end(), std::back_inserter(own),
                 [&](const Placed& one) { return isOnTelecom(one.measure, line); });
    return own;
}

/// Empty where the line fails even with all of them.
Placings wantedAmong(const Measures& dropped, Measures measures, Trial& trial) {
    Measures nearby;
    std::copy_if(dropped.begin(), dropped.end(), std::back_inserter(nearby),
                 [&](const Measure& own) { return trial.bench.bearsOn(own, trial.line); });
    measures = measures + nearby;
    Placings wanted;
    if (nearby.empty() || trial.anyFailure(measures, OnAll, 0))
        return wanted;
    for (const Measure& measure : nearby) {
        if (const std::optional<Failure> failure = failureWithout(measure, measures, trial))
            wanted.push_back({measure, {.without = failure, .isTried = true}});
        else
            std::erase(measures, measure);
    }
    return wanted;
}

} // namespace

LineReview checkLine(const Bench& bench, std::size_t line, const Placings& plan, const Progress& progress) {
    return {Trial(bench, line, progress).outcome(measuresIn(plan)).worstFailure(), placedOn(line, plan)};
}

LineReview reviewLine(const Bench& bench, std::size_t line, const Placings& plan, const Measures& dropped,
                      const Costs* costs, const Progress& progress) {
    LineReview review{.own = placedOn(line, plan)};
    Measures measures = measuresIn(plan);
    Trial trial(bench, line, progress);
    const Trial::Outcome outcome = trial.outcome(measures);
    review.failure = outcome.worstFailure();
    addRatings(trial, measures, outcome, review.own);
    if (review.failure) {
        review.wanted = wantedAmong(dropped, measures, trial);
        return review;
    }
    if (costs)
        sortStably(review.own.begin(), review.own.end(), [&](const Placed& a, const Placed& b) {
            return costs->of(a.measure, bench.study) > costs->of(b.measure, bench.study);
        });
    for (Placed& placed : review.own) {
        Duty& duty = placed.duty;
        duty.isTried = true;
        if (duty.without) // it has been tried before, or another line has wanted it back
            continue;
        duty.without = failureWithout(placed.measure, measures, trial);
        if (!duty.without && costs)
            std::erase(measures, review.needless.emplace_back(placed.measure));
    }
    std::erase_if(review.own, [&](const Placed& own) {
        return std::count(review.needless.begin(), review.needless.end(), own.measure) > 0;
    });
    return review;
}

std::optional<Failure> failureWithout(const Measure& measure, Measures measures, const Bench& bench,
                                      const std::vector<std::size_t>& lines, const Progress& progress) {
    std::erase(measures, measure);
    for (const std::size_t line : lines) {
        if (!bench.bearsOn(measure, line))
            continue;
        if (const std::optional<Failure> failure = Trial(bench, line, progress).anyFailure(measures, OnAll, 0))
            return failure;
    }
    return std::nullopt;
}

Placings reviewMeasures(const Study& study, const Measures& measures, const Progress& progress) {
    const Bench bench(study, progress.part(0, 0.1));
    Placings plan;
    for (const Measure& measure : measures)
        plan.push_back({measure});
    std::vector<std::size_t> lines;
    for (std::size_t line = 0; line < study.telecom.size(); ++line)
        if (std::any_of(measures.begin(), measures.end(), [&](const Measure& own) { return bench.bearsOn(own, line); }))
            lines.push_back(line);
    std::vector<LineReview> reviews(lines.size());
    parallelFor(lines.size(), progress.part(0.1, 1),
                [&](std::size_t k) { reviews[k] = reviewLine(bench, lines[k], plan, {}, nullptr, progress.nested()); });
    std::vector<std::size_t> passing;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        if (!reviews[k].failure)
            passing.push_back(lines[k]);
        for (const Placed& own : reviews[k].own)
            *std::find_if(plan.begin(), plan.end(), [&](const Placed& one) { return one.measure == own.measure; }) =
                own;
    }
    for (Placed& placed : plan) {
        if (placed.duty.without || (!placed.duty.isTried && !isOnPower(placed.measure.kind)))
            continue;
        placed.duty.without = failureWithout(placed.measure, measures, bench, passing, progress);
        placed.duty.isTried = std::none_of(lines.begin(), lines.end(), [&](std::size_t line) {
            return bench.bearsOn(placed.measure, line) && std::count(passing.begin(), passing.end(), line) == 0;
        });
    }
    return plan;
}

} // namespace earthreturn
