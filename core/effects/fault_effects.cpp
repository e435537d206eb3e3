#include "core/effects/fault_effects.h"

#include "core/sources/cross_section.h"
#include "core/victims/ideal_line.h"

namespace earthreturn {
namespace {

Finding faultFinding(Effect effect, double value, const Pairing& pairing, const Feed& feed, Index course) {
    Finding finding{.effect = effect,
                    .value = value,
                    .faultAt = pairing.faults.chainageOf(feed.position),
                    .state = faultStateOf(pairing.power)};
    if (feed.toCurrent == 0)
        finding.fedFrom = pairing.faults.chainageOf(feed.from);
    finding.viaPower = otherLinesOf(pairing.faults.pathOf(feed), pairing.line);
    finding.viaTelecom = otherLinesOf(pairing.plant.courses[course].path->legs, pairing.plant.reach.line);
    return finding;
}

Curve byPosition(const Faults& faults, const std::vector<Feed>& feeds, const std::vector<double>& emfs) {
    std::vector<double> highest(faults.cuts().size(), -1);
    for (std::size_t k = 0; k < feeds.size(); ++k)
        highest[feeds[k].position] = std::max(highest[feeds[k].position], emfs[k]);
    Curve curve;
    for (std::size_t cut = 0; cut < highest.size(); ++cut)
        if (highest[cut] >= 0)
            curve.add(faults.cuts()[cut], highest[cut]);
    return curve;
}

/// On an isolated system, the worst pairs of faults are sought for each path, and for each length up to one of its
/// ends.
std::vector<Feed> feedsFor(const Pairing& pairing, const ComplexMatrix& sums) {
    std::vector<Feed> feeds = pairing.faults.feeds();
    if (pairing.power.system != System::Isolated)
        return feeds;
    for (const Plant::Course& course : pairing.plant.courses) {
        ComplexMatrix lengths(sums.rows(), 2 * sums.cols() + 1);
        lengths.col(0) = sums.lazyProduct(course.along.transpose());
        ComplexMatrix head = ComplexMatrix::Zero(sums.rows(), 1);
        Index count = 1;
        forEachCell(course.walk, [&](Index cell) {
            lengths.col(count++) = head += course.along[cell] * sums.col(cell);
            lengths.col(count++) = lengths.col(0) - head;
        });
        const std::vector<Feed> own = pairing.faults.doubleFaults(lengths.leftCols(count));
        feeds.insert(feeds.begin(), own.begin(), own.end());
    }
    return feeds;
}

} // namespace

WorstFault addFaultEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings) {
    const Plant& plant = pairing.plant;
    const Drive drive{pairing.power.frequency, conditions.resistivityFactor};
    const ComplexMatrix sums = pairing.coupling.sumsFor(pairing.line, pairing.faults, drive);
    const std::vector<Feed> feeds = feedsFor(pairing, sums);
    FaultResponse response;
    Curve pickUp;
    if (plant.isIdeal) {
        response = idealResponse(plant, feeds, sums);
        if (!conditions.valuesOnly)
            pickUp = Victim(plant, drive.frequency, drive.resistivityFactor,
                            emfsOf({feeds[response.voltages.worstCase]}, sums))
                         .pickUp(0);
    } else {
        const Victim victim(plant, drive.frequency, drive.resistivityFactor, emfsOf(feeds, sums));
        response = {victim.emfs(), victim.voltages(true)};
        pickUp = victim.pickUp(response.voltages.worstCase);
    }
    const Index index = response.emfs.worstCase();
    const WorstFault worst{feeds[index], response.emfs.courses[index], response.emfs.values[index]};
    Finding& emf = findings.emplace_back(faultFinding(Effect::FaultEmf, worst.emf, pairing, worst.feed, worst.course));
    if (!conditions.valuesOnly)
        emf.faultCurve = byPosition(pairing.faults, feeds, response.emfs.values);
    emf.pickUp = std::move(pickUp);

    Voltages& voltages = response.voltages;
    const auto add = [&](Effect effect, Curve& profile) {
        findings.push_back(
            faultFinding(effect, profile.peak(), pairing, feeds[voltages.worstCase], voltages.worstCourse));
        findings.back().profile = std::move(profile);
    };
    add(Effect::FaultVoltage, voltages.toEarth);
    if (pairing.telecom.testVoltage)
        add(Effect::Insulation, voltages.onInsulation);
    return worst;
}

double computedScreening(const Pairing& pairing, const WorstFault& worst) {
    const Legs path = pairing.faults.pathOf(worst.feed);
    const auto isScreened = [&](const Leg& leg) { return hasScreens(*pairing.plant.layout.power[leg.line]); };
    if (!hasScreens(pairing.power) && std::none_of(path.begin(), path.end(), isScreened) && !pairing.plant.hasScreens &&
        pairing.plant.courses[worst.course].parts.size() == 1)
        return 1;
    const Faults faults(pairing.power, pairing.line, pairing.faults.cuts(), sheetSuppliesOf(pairing, worst));
    const ComplexMatrix bare = pairing.coupling.sumsFor(pairing.line, faults, {pairing.power.frequency, 1, false})
                                   .lazyProduct(pairing.plant.courses[worst.course].along.transpose());
    const double bareEmf = std::sqrt(emfsOf(faults.feedsAlong(bare), bare).cwiseAbs2().maxCoeff());
    return worst.emf < bareEmf ? worst.emf / bareEmf : 1;
}

} // namespace earthreturn
