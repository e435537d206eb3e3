#include "core/effects/fault_effects.h"

#include "core/effects/arrester_current.h"
#include "core/effects/fault_finding.h"
#include "core/sources/cross_section.h"
#include "core/victims/ideal_line.h"

namespace earthreturn {
namespace {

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

std::vector<Term> constantsOf(const LadderSection& metre) {
    const Complex z = 1e3 * metre.impedance(0, 0);
    const Complex y = 1e3 * metre.admittance(0, 0);
    return {{"own_r", z.real()}, {"own_x", z.imag()}, {"own_g", y.real()}, {"own_b", y.imag()}};
}

} // namespace

SingleMatrix fieldOf(const Feed& feed, const std::function<void(Index, Single*)>& writeRow, Index borders) {
    SingleMatrix sums(3, borders);
    writeRow(feed.position, &sums(0, 0));
    writeRow(feed.from, &sums(1, 0));
    writeRow(feed.to, &sums(2, 0));
    return fieldsOf({{0, 1, feed.fromCurrent, 2, feed.toCurrent}}, sums);
}

std::vector<Feed> withDoubleFaults(const Pairing& pairing, const Faults& faults, const SingleMatrix& sums) {
    const Plant& plant = pairing.plant;
    std::vector<Feed> feeds = faults.feeds();
    const ComplexMatrix emfs = inCells(sums);
    for (const Plant::Course& course : plant.courses) {
        ComplexMatrix lengths(emfs.rows(), 2 * emfs.cols() + 1);
        lengths.col(0) = emfsAlong(course.walk, sums);
        ComplexMatrix head = ComplexMatrix::Zero(emfs.rows(), 1);
        Index count = 1;
        for (const auto& leg : course.walk) {
            forEachCell({leg}, [&](Index cell) {
                lengths.col(count++) = head += (leg[0] < leg[1] ? 1.0 : -1.0) * emfs.col(cell);
                lengths.col(count++) = lengths.col(0) - head;
            });
        }
        const std::vector<Feed> own = faults.doubleFaults(lengths.leftCols(count));
        feeds.insert(feeds.begin(), own.begin(), own.end());
    }
    const auto gauges = voltageGaugesOf(plant, pairing.power.frequency);
    ComplexMatrix voltages(sums.rows(), std::ssize(gauges));
    for (Index row = 0; row < sums.rows(); ++row)
        for (Index k = 0; k < voltages.cols(); ++k)
            voltages(row, k) = gauges[k](&sums(row, 0));
    const std::vector<Feed> more = faults.doubleFaults(voltages);
    feeds.insert(feeds.end(), more.begin(), more.end());
    return feeds;
}

WorstFault addFaultEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings) {
    const Plant& plant = pairing.plant;
    const Drive drive{pairing.power.frequency, conditions.resistivityFactor};
    const std::vector<Feed> feeds =
        pairing.power.system == System::Isolated
            ? withDoubleFaults(pairing, pairing.faults, pairing.coupling.sumsFor(pairing.line, pairing.faults, drive))
            : pairing.faults.feeds();
    FaultResponse response;
    Curve pickUp;
    std::vector<Term> constants;
    double leftByArresters = 1;
    if (plant.isIdeal) {
        const auto writeRow = pairing.coupling.rowsFor(pairing.line, pairing.faults, drive);
        response = idealResponse(plant, feeds, writeRow,
                                 conditions.detail < Detail::Profiles
                                     ? pairing.coupling.boundsAt(pairing.line, pairing.faults.cuts(), drive)
                                     : std::vector<double>());
        if (conditions.detail == Detail::Curves)
            pickUp =
                pickUpOf(plant, fieldOf(feeds[response.voltages.worstCase], writeRow, plant.cells.count() + 1).data());
        if (conditions.listener) {
            const SingleMatrix sums = pairing.coupling.sumsFor(pairing.line, pairing.faults, drive);
            SingleRow field(sums.cols());
            for (const Feed& feed : feeds) {
                writeField(feed, sums, field.data());
                conditions.listener->hear(pairing, Effect::FaultEmf, field.data(), 1);
            }
        }
    } else {
        const SingleMatrix fields = fieldsOf(feeds, pairing.coupling.sumsFor(pairing.line, pairing.faults, drive));
        const Victim victim(plant, drive.frequency, drive.resistivityFactor,
                            {fields.data(), fields.rows(), fields.cols()});
        response = {victim.emfs(), victim.voltages(true)};
        if (plant.anyLine([](const TelecomLine& line) { return !line.arresters.empty() || !line.isolators.empty(); }))
            victim.includeSheath(response.voltages.toEarth);
        pickUp = victim.pickUp(response.voltages.worstCase);
        if (pairing.telecom.isMetalwork() && conditions.detail == Detail::Curves)
            constants = constantsOf(victim.metreAt(response.voltages.toEarth.peakPosition()));
        for (Index row = 0; conditions.listener && row < fields.rows(); ++row)
            conditions.listener->hear(pairing, Effect::FaultEmf, victim.onWires(row), 1);
        const double emf = response.emfs.values[response.emfs.worstCase()];
        if (plant.anyLine([](const TelecomLine& line) { return !line.arresters.empty(); }) &&
            emf > pairing.allowed(Effect::FaultEmf).value_or(infinity))
            leftByArresters = victim.leftByArresters(emf, response.voltages.drained);
    }
    const Index index = response.emfs.worstCase();
    const WorstFault worst{feeds[index], response.emfs.courses[index], response.emfs.values[index]};
    Finding& emf = findings.emplace_back(
        faultFinding(Effect::FaultEmf, worst.emf, pairing, pairing.faults, conditions, worst.feed, worst.course));
    if (conditions.detail == Detail::Curves)
        emf.faultCurve = byPosition(pairing.faults, feeds, response.emfs.values);
    emf.pickUp = std::move(pickUp);
    emf.leftByArresters = leftByArresters;

    Voltages& voltages = response.voltages;
    const auto add = [&](Effect effect, Curve& profile) {
        findings.push_back(faultFinding(effect, profile.peak(), pairing, pairing.faults, conditions,
                                        feeds[voltages.worstCaseOf(profile)], voltages.worstCourse));
        if (conditions.detail >= Detail::Profiles)
            findings.back().profile = std::move(profile);
    };
    add(Effect::FaultVoltage, voltages.toEarth);
    findings.back().terms = std::move(constants);
    if (pairing.telecom.testVoltage)
        add(Effect::Insulation, voltages.onInsulation);
    if (pairing.telecom.hasBuriedPipe())
        add(Effect::CoatingStress, voltages.onInsulation);
    addArresterCurrent(pairing, voltages.drained, findings);
    return worst;
}

double computedScreening(const Pairing& pairing, const WorstFault& worst) {
    const std::vector<std::size_t> lines =
        pairing.encounter.linesOf(pairing.faults.suppliesOf(worst.feed), pairing.line, leastFlow);
    const auto isScreened = [&](std::size_t line) { return hasScreens(*pairing.plant.layout.power[line]); };
    if (!hasScreens(pairing.power) && std::none_of(lines.begin(), lines.end(), isScreened) &&
        !pairing.plant.hasScreens && pairing.plant.courses[worst.course].parts.size() == 1)
        return 1;
    const Faults faults(pairing.power, pairing.line, pairing.faults.cuts(), sheetSuppliesOf(pairing, worst));
    const ComplexMatrix bare =
        emfsAlong(pairing.plant.courses[worst.course].walk,
                  pairing.coupling.sumsFor(pairing.line, faults, {pairing.power.frequency, 1, false}));
    const std::vector<double> squares = squaredEmfsOf(faults.feedsAlong(bare), bare);
    const double bareEmf = std::sqrt(*std::max_element(squares.begin(), squares.end()));
    return worst.emf < bareEmf ? worst.emf / bareEmf : 1;
}

} // namespace earthreturn
