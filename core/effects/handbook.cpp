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
    const std::size_t victim = pairing.victim();
    const auto ownLeg = std::find_if(path.begin(), path.end(), [&](const Leg& leg) { return leg.line == victim; });
    if (ownLeg != path.end() && ownLeg->direction() < 0)
        path = reversed(path);
    std::vector<std::size_t> sources = pairing.encounter.linesOf(supplies, pairing.source, leastFlow);
    sources.push_back(pairing.source);
    std::vector<std::size_t> victims = otherLinesOf(path, victim);
    victims.insert(victims.begin(), victim);

    std::vector<SheetRow> rows;
    for (const std::size_t source : sources)
        for (const std::size_t line : victims)
            if (const Exposed* exposed = pairing.encounter.exposureOf(source, line))
                addRows(*pairing.encounter.inductionIn(line), *exposed, path, pairing.power.frequency,
                        source == pairing.source && line == victim, rows);
    return rows;
}

/// How much of a section 1 A has passed at its source, with the sign of its direction, counted as if it flowed from the
/// start of the faulted circuit.
double passedAt(const SheetRow& row, const Supply& supply, const Pairing& pairing) {
    double share = row.power == pairing.source ? sharePassed(row.section, supply.entry) : 0;
    const auto along = [&](const Leg& leg) {
        return sharePassed(row.section, leg.to) - sharePassed(row.section, leg.from);
    };
    for (const Leg& leg : supply.route)
        share -= leg.line == row.power ? along(leg) : 0;
    // A sheet has no phasors, so a branch counts with what is in phase with the fault's current.
    const Network& network = *pairing.encounter.layout.powerNetwork;
    for (std::size_t branch = network.firstBranch(row.power);
         supply.fault && branch < network.firstBranch(row.power + 1); ++branch)
        if (const double passed = along(network.branch(branch).leg); passed != 0)
            share -= passed * supply.flows().inBranch(branch).real();
    return share;
}

double ohmsOf(const SheetRow& row) {
    return row.current * row.screening * row.impedance * row.section.length;
}

/// A fault as the sheet takes it.
struct SheetFault {
    double chainage = 0;
    std::vector<Supply> supplies{};
    std::array<double, 2> currents{}; ///< A, by those.
    double emf = -1;                  ///< V
};

/// Raises `worst` to the highest sum of the rows for these supplies, over a set's places and the ends of the sections.
void tryPlaces(const std::vector<SheetRow>& rows, const FaultSet& set, std::vector<Supply> supplies,
               const Pairing& pairing, SheetFault& worst) {
    std::vector<double> borders;
    for (const SheetRow& row : rows)
        if (row.power == pairing.source)
            borders.insert(borders.end(), {row.section.powerFrom, row.section.powerTo});
    std::sort(borders.begin(), borders.end());
    const std::vector<double> places = withCuts(set.chainages, borders);

    std::vector<double> sums(places.size());       // Ω, from the circuit's start to each place
    std::vector<double> passed(places.size() + 1); // of the sections that end just before each
    for (const SheetRow& row : rows) {
        if (row.power != pairing.source)
            continue;
        std::size_t place = intervalOf(places, row.section.powerFrom);
        for (; place < places.size() && places[place] <= row.section.powerTo; ++place)
            sums[place] += ohmsOf(row) * sharePassed(row.section, places[place]);
        passed[place] += ohmsOf(row);
    }
    std::partial_sum(passed.begin(), passed.end(), passed.begin());
    std::transform(sums.begin(), sums.end(), passed.begin(), sums.begin(), std::plus());
    if (pairing.power.system == System::Isolated &&
        set.origins[0].front().feeders == nullptr) // the second fault moves too
        supplies.front().entry = places[std::min_element(sums.begin(), sums.end()) - sums.begin()];

    std::array<double, 2> atSources{};
    for (std::size_t side = 0; side < supplies.size(); ++side)
        for (const SheetRow& row : rows)
            atSources[side] += ohmsOf(row) * passedAt(row, supplies[side], pairing);
    for (std::size_t place = 0; place < places.size(); ++place) {
        const std::array currents = set.kind.at(places[place]);
        const double emf =
            std::abs(currents[0] * (sums[place] - atSources[0]) + currents[1] * (sums[place] - atSources[1]));
        // Of places that tie, the first, so that rounding cannot choose the feeding end.
        if (emf > (1 + 1e-6) * worst.emf)
            worst = {places[place], supplies, currents, emf};
    }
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

/// The worst fault's EMF over the most that the sheet's feeds would give with the given factors alone.
double SheetMaker::computedScreening(const Pairing& pairing, const std::vector<Fault>& feeds, const Legs& path,
                                     double emf) {
    const Encounter& encounter = pairing.encounter;
    const auto isScreened = [&](const PowerCells::Line& line) {
        return hasComputedScreening(*encounter.layout.power[line.line]);
    };
    if (!encounter.plant.hasScreens && !encounter.plant.hasIsolators &&
        std::none_of(encounter.power.lines().begin(), encounter.power.lines().end(), isScreened))
        return 1;
    const Walk walk = encounter.plant.cells.walkOf(path);
    const auto emfOf = [&](int index) {
        const auto [row, isNew] = m_rows.try_emplace(index);
        if (isNew)
            row->second = zeros(1, m_bare.width);
        if (isNew && index != PowerCells::noRow)
            m_bare.write(index, row->second.data());
        return emfAlong(walk, row->second.data());
    };
    const auto stepTo = [&](int node) {
        const RowSums::Node& step = m_faults.sums.nodes[node];
        return Complex(step.weight) * (emfOf(step.plus) - emfOf(step.minus));
    };
    const auto sumOf = [&](int node) {
        Complex sum = 0;
        for (; node != RowSums::root; node = m_faults.sums.nodes[node].parent)
            sum += stepTo(node);
        return sum;
    };

    double bare = 0;
    for (const Fault& feed : feeds) {
        const FaultSet& set = m_faults.sets[feed.set];
        const std::array atSources{sumOf(set.sources[0].nodes[feed.sources[0]]),
                                   set.isTwoSided() ? sumOf(set.sources[1].nodes[feed.sources[1]]) : 0};
        Complex atPlace = sumOf(set.places.nodes.front());
        for (int place = 0; place < set.places.size(); ++place) {
            if (place > 0 && set.places.nodes[place] != set.places.nodes[place - 1])
                atPlace += stepTo(set.places.nodes[place]);
            bare = std::max(bare, magnitude(double{set.currents[0][place]} * (atPlace - atSources[0]) +
                                            double{set.currents[1][place]} * (atPlace - atSources[1])));
        }
    }
    return emf < bare ? emf / bare : 1;
}

HandbookSheet SheetMaker::sheetOf(const Pairing& pairing, const Fault& fault, const Legs& path, double emf) {
    const Network& network = *pairing.encounter.layout.powerNetwork;
    const std::vector<Supply> supplies = m_faults.suppliesOf(fault, network);
    std::vector<Fault> feeds; // each stands for all the places of its set
    if (network.isJoined(pairing.source) || supplies.front().fault || pairing.power.system == System::Isolated)
        feeds.push_back(fault);
    else
        for (const int set : m_faults.allSets())
            for (int source = 0; source < m_faults.sets[set].sources[0].size(); ++source)
                feeds.push_back({set, 0, {source, 0}});
    const double computed = pairing.telecom.isMetalFree() ? 0 : computedScreening(pairing, feeds, path, emf);
    HandbookSheet sheet{rowsAlong(pairing, supplies, path)};
    const Closest closest = pairing.exposure() ? pairing.exposure()->exposure.closest : Closest();
    sheet.screening = computed * pairing.power.at(closest.onFirst).screen.value_or(1) *
                      pairing.telecom.at(closest.onSecond).screen.value_or(1);
    if (sheet.rows.empty())
        return sheet;

    SheetFault worst;
    for (const Fault& feed : feeds)
        tryPlaces(sheet.rows, m_faults.sets[feed.set], m_faults.suppliesOf(feed, network), pairing, worst);
    sheet.faultAt = worst.chainage;
    sheet.current = worst.currents[0] + worst.currents[1];
    double meanCurrent = 0;
    for (SheetRow& row : sheet.rows) {
        const double atFault = row.power == pairing.source ? sharePassed(row.section, worst.chainage) : 0;
        double current = 0;
        for (std::size_t side = 0; side < worst.supplies.size(); ++side)
            current += worst.currents[side] * (atFault - passedAt(row, worst.supplies[side], pairing));
        row.current *= current;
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
        return row.current == 0 && (row.power != pairing.source || row.telecom != pairing.victim());
    });
    sheet.emf = std::abs(sum);
    sheet.screening = sizes[1] > 0 ? sizes[0] / sizes[1] : sheet.screening;
    return sheet;
}

} // namespace earthreturn
