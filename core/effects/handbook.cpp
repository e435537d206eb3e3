#include "core/effects/handbook.h"

#include "core/coupling/cells.h"

#include <numeric>

namespace earthreturn {
namespace {

using SheetRow = HandbookSheet::Row;

constexpr std::ptrdiff_t mostOtherRows = 20;

/// How much of the section lies before this power chainage, 0 to 1.
double sharePassed(const Section& section, double chainage) {
    return std::clamp((chainage - section.powerFrom) / (section.powerTo - section.powerFrom + 1e-9), 0.0, 1.0);
}

/// Between two shares of its way along the telecom line.
Section partOf(const Section& whole, double first, double last) {
    if (first == 0 && last == 1)
        return whole;
    Section part = whole;
    part.from = std::lerp(whole.from, whole.to, first);
    part.to = std::lerp(whole.from, whole.to, last);
    part.powerFrom = std::lerp(whole.powerFrom, whole.powerTo, whole.length < 0 ? 1 - last : first);
    part.powerTo = std::lerp(whole.powerFrom, whole.powerTo, whole.length < 0 ? 1 - first : last);
    part.length = whole.length * (last - first);
    if (whole.kind == SectionKind::Crossing)
        return part;
    part.firstSeparation = std::lerp(whole.firstSeparation, whole.lastSeparation, first);
    part.lastSeparation = std::lerp(whole.firstSeparation, whole.lastSeparation, last);
    if (whole.kind == SectionKind::Oblique)
        part.separation = std::sqrt(part.firstSeparation * part.lastSeparation);
    return part;
}

void findShares(const Section& section, const std::vector<double>& onPower, const std::vector<double>& onTelecom,
                std::vector<double>& shares) {
    shares = {0, 1};
    for (const double border : onTelecom)
        if (border > section.from + 1 && border < section.to - 1)
            shares.push_back((border - section.from) / (section.to - section.from));
    for (const double border : onPower)
        if (border > section.powerFrom + 1 && border < section.powerTo - 1)
            shares.push_back(section.length < 0 ? 1 - sharePassed(section, border) : sharePassed(section, border));
    std::sort(shares.begin(), shares.end());
    shares.erase(std::unique(shares.begin() + 1, shares.end() - 1, [](double a, double b) { return b - a < 1e-3; }),
                 shares.end() - 1);
}

/// Adds the rows of one exposure, with the given factors as their screening. Those off the telecom path get `current`
/// 0, or are left out unless `listsAll`; the others get 1.
void addRows(const Induction& induction, const Exposed& exposed, const Legs& path, double frequency, bool listsAll,
             std::vector<SheetRow>& rows) {
    const Pair pair = induction.pairOf(exposed);
    const std::vector<double> onPower = bordersBetween(pair.power.stretches);
    std::vector<double> onTelecom = bordersBetween(pair.telecom.stretches);
    Legs legs;
    std::copy_if(path.begin(), path.end(), std::back_inserter(legs),
                 [&](const Leg& leg) { return leg.line == induction.telecom(); });
    for (const Leg& leg : legs)
        onTelecom.insert(onTelecom.end(), {leg.from, leg.to});
    std::pair<Setting, const KernelTable*> kernel{};
    std::vector<double> shares;
    for (const Section& whole : exposed.sections) {
        findShares(whole, onPower, onTelecom, shares);
        for (std::size_t k = 1; k < shares.size(); ++k) {
            Section section = partOf(whole, shares[k - 1], shares[k]);
            const double middle = (section.from + section.to) / 2;
            const auto leg = std::find_if(legs.begin(), legs.end(),
                                          [&](const Leg& own) { return middle >= own.low() && middle <= own.high(); });
            if (leg == legs.end() && !listsAll)
                continue;
            section.length *= leg == legs.end() ? 1 : leg->direction();
            const TelecomStretch& wires = pair.telecom.at(middle);
            const Setting setting{stretchAt(pair.power.stretches, (section.powerFrom + section.powerTo) / 2),
                                  wires.height, exposed.exposure.soils.at(middle)};
            const PowerStretch& source = pair.power.stretches[setting.powerStretch];
            if (!kernel.second || kernel.first != setting)
                kernel = {setting, &pair.parallelKernel(frequency, source.height, setting)};
            rows.push_back({exposed.power, induction.telecom(), section,
                            magnitude(kernel.second->at(section.separation)),
                            source.screen.value_or(1) * wires.screen.value_or(1), leg == legs.end() ? 0.0 : 1.0});
        }
    }
}

std::vector<SheetRow> rowsAlong(const Pairing& pairing, const std::vector<Supply>& supplies, Legs path) {
    const std::size_t own = pairing.plant.reach.line;
    const auto ownLeg = std::find_if(path.begin(), path.end(), [&](const Leg& leg) { return leg.line == own; });
    if (ownLeg->direction() < 0)
        path = reversed(path);
    std::vector<std::size_t> lines = pairing.encounter.linesOf(supplies, pairing.line, leastFlow);
    lines.push_back(pairing.line);
    std::vector<SheetRow> rows;
    for (const std::size_t line : lines)
        for (const Induction* induction : pairing.encounter.inductions)
            if (const Exposed* exposed = induction->find(line))
                addRows(*induction, *exposed, path, pairing.power.frequency,
                        line == pairing.line && induction->telecom() == own, rows);
    return rows;
}

/// How much of a section 1 A has passed at a row of the faults' table, with the sign of its direction.
double passedAt(const SheetRow& row, const Faults& faults, Index index, const Pairing& pairing) {
    double share = row.power == pairing.line ? sharePassed(row.section, faults.chainageOf(index)) : 0;
    if (index < std::ssize(faults.cuts()))
        return share;
    const Supply& supply = faults.remote()[index - faults.cuts().size()];
    const auto along = [&](const Leg& leg) {
        return sharePassed(row.section, leg.to) - sharePassed(row.section, leg.from);
    };
    for (const Leg& leg : supply.route)
        share -= leg.line == row.power ? along(leg) : 0;
    // A sheet has no phasors, so a branch counts with what is in phase with the fault's current.
    const Network& network = *pairing.plant.layout.powerNetwork;
    for (std::size_t branch = network.firstBranch(row.power);
         supply.fault && branch < network.firstBranch(row.power + 1); ++branch)
        if (const double passed = along(network.branch(branch).leg); passed != 0)
            share -= passed * supply.flows().inBranch(branch).real();
    return share;
}

Feed worstFeed(const std::vector<SheetRow>& rows, const Faults& faults, const Pairing& pairing) {
    const Index cuts = std::ssize(faults.cuts());
    Eigen::VectorXd sums = Eigen::VectorXd::Zero(cuts + std::ssize(faults.remote()));
    const std::vector<double>& places = faults.cuts();
    Eigen::VectorXd passed = Eigen::VectorXd::Zero(cuts + 1); // the sections that end just before each cut
    for (const SheetRow& row : rows) {
        const double emf = row.current * row.screening * row.impedance * row.section.length;
        if (row.power == pairing.line) {
            auto cut = static_cast<Index>(intervalOf(places, row.section.powerFrom));
            for (; cut < cuts && places[cut] <= row.section.powerTo; ++cut)
                sums[cut] += emf * sharePassed(row.section, places[cut]);
            passed[cut] += emf;
        }
        for (Index index = cuts; index < sums.size(); ++index)
            sums[index] += emf * passedAt(row, faults, index, pairing);
    }
    std::partial_sum(passed.begin(), passed.end(), passed.begin());
    sums.head(cuts) += passed.head(cuts);
    const ComplexMatrix coupling = sums.cast<Complex>();
    const std::vector<Feed> feeds = faults.feedsAlong(coupling);
    const std::vector<double> squares = squaredEmfsOf(feeds, coupling);
    // Of positions that tie, the first, so that rounding cannot choose the feeding end.
    const double enough = (1 - 1e-6) * *std::max_element(squares.begin(), squares.end());
    return feeds[std::find_if(squares.begin(), squares.end(), [&](double own) { return own >= enough; }) -
                 squares.begin()];
}

/// With the current and screening of the strongest row, the whole length, and the mean impedance that fits.
SheetRow sumOf(std::span<const SheetRow> rows) {
    SheetRow sum = *std::max_element(rows.begin(), rows.end(), [](const SheetRow& a, const SheetRow& b) {
        return std::abs(a.emf) < std::abs(b.emf);
    });
    Section& whole = sum.section = {SectionKind::Summed, infinity, 0, infinity, 0};
    sum.emf = 0;
    for (const SheetRow& row : rows) {
        whole.from = std::min(whole.from, row.section.from);
        whole.to = std::max(whole.to, row.section.to);
        whole.powerFrom = std::min(whole.powerFrom, row.section.powerFrom);
        whole.powerTo = std::max(whole.powerTo, row.section.powerTo);
        whole.length += std::abs(row.section.length);
        sum.emf += row.emf;
    }
    whole.length = std::copysign(whole.length, sum.emf * sum.current);
    sum.impedance = sum.emf == 0 ? 0 : sum.emf / (sum.current * sum.screening * whole.length);
    return sum;
}

} // namespace

void HandbookSheet::shorten(std::size_t power, std::size_t telecom) {
    const auto isOther = [&](const SheetRow& row) { return row.power != power || row.telecom != telecom; };
    if (std::count_if(rows.begin(), rows.end(), isOther) <= mostOtherRows)
        return;
    std::vector<SheetRow> fewer;
    for (auto first = rows.begin(), last = first; first != rows.end(); first = last) {
        last = std::find_if(first + 1, rows.end(), [&](const SheetRow& row) {
            return !isOther(row) || row.power != first->power || row.telecom != first->telecom;
        });
        fewer.push_back(last == first + 1 ? *first : sumOf({first, last}));
    }
    rows = std::move(fewer);
}

std::vector<Supply> sheetSuppliesOf(const Pairing& pairing, const WorstFault& worst) {
    return pairing.plant.layout.powerNetwork->isJoined(pairing.line) || pairing.faults.shortCircuitOf(worst.feed)
               ? pairing.faults.suppliesOf(worst.feed)
               : pairing.faults.supplies();
}

HandbookSheet handbookSheet(const Pairing& pairing, const WorstFault& worst, double computed) {
    const std::vector<Supply> supplies = sheetSuppliesOf(pairing, worst);
    HandbookSheet sheet{rowsAlong(pairing, supplies, pairing.plant.courses[worst.course].path->legs)};
    const Exposed* own = pairing.encounter.ownExposure(pairing.line);
    const Closest closest = own ? own->exposure.closest : Closest();
    sheet.screening = computed * pairing.power.at(closest.onFirst).screen.value_or(1) *
                      pairing.telecom.at(closest.onSecond).screen.value_or(1);
    if (sheet.rows.empty())
        return sheet;
    std::vector<double> borders;
    for (const SheetRow& row : sheet.rows)
        if (row.power == pairing.line)
            borders.insert(borders.end(), {row.section.powerFrom, row.section.powerTo});
    const Faults faults(pairing.power, pairing.line, withCuts(pairing.faults.cuts(), borders), supplies);
    const Feed feed = worstFeed(sheet.rows, faults, pairing);
    sheet.faultAt = faults.chainageOf(feed.position);
    sheet.current = feed.fromCurrent + feed.toCurrent;
    double meanCurrent = 0;
    for (SheetRow& row : sheet.rows) {
        row.current *= feed.emf([&](Index index) { return passedAt(row, faults, index, pairing); });
        meanCurrent += row.current * row.impedance * std::abs(row.section.length);
    }
    double sum = 0;
    std::array<double, 2> sizes{}; // with the screens and without
    for (SheetRow& row : sheet.rows) {
        row.current = std::abs(row.current) < 1e-6 ? 0 : std::copysign(1, meanCurrent) * row.current;
        row.screening *= computed;
        const double bare = row.current * row.impedance * row.section.length;
        sum += row.emf = row.screening * bare;
        sizes = {sizes[0] + std::abs(row.emf), sizes[1] + std::abs(bare)};
    }
    std::erase_if(sheet.rows, [&](const SheetRow& row) {
        return row.current == 0 && (row.power != pairing.line || row.telecom != pairing.plant.reach.line);
    });
    sheet.emf = std::abs(sum);
    sheet.screening = sizes[1] > 0 ? sizes[0] / sizes[1] : sheet.screening;
    return sheet;
}

} // namespace earthreturn
