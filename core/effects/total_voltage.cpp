#include "core/effects/total_voltage.h"

#include "core/effects/arrester_current.h"
#include "core/effects/earth_potential.h"
#include "core/effects/fault_effects.h"
#include "core/effects/fault_finding.h"
#include "core/effects/soil_faults.h"
#include "core/sources/line_electrodes.h"
#include "core/victims/ideal_line.h"

namespace earthreturn {
namespace {

/// The table of U of some faults, with the soil's potential in it. A fault's place has that of its tower. A source gets
/// a further row, with that of its grid, which the feed subtracts.
class TotalTable {
public:
    TotalTable(const Pairing& pairing, const SoilFaults& soil, double resistivityFactor)
        : feeds(soil.faults->feeds()), m_pairing(pairing), m_soil(soil), m_faults(*soil.faults),
          m_factor(resistivityFactor), m_drive{pairing.power.frequency, resistivityFactor},
          m_induced(pairing.coupling.rowsFor(pairing.line, m_faults, m_drive)),
          m_electrodes(pairing.plant.layout, pairing.line, resistivityFactor),
          m_highest(highestPotentialOf(pairing.power)) {
        for (Index row = 0; row < std::ssize(m_faults.cuts()); ++row)
            m_inducedRows.push_back(row);
        addTowers();
        if (pairing.power.system == System::Isolated)
            addSecondFaults();
        else
            addSources();
    }

    void write(Index row, Single* sums) const {
        m_induced(m_inducedRows[row], sums);
        m_soil.addTo(potentialsOf(row), m_pairing.plant.cells.count() + 1, sums);
    }

    /// What a feed's induction alone, and its earth potential alone, put on the wires at a chainage.
    [[nodiscard]] std::vector<Term> termsOf(const Feed& feed, Curve Voltages::*curve, double chainage) const {
        const Index borders = m_pairing.plant.cells.count() + 1;
        const auto voltage = [&](const std::function<void(Index, Single*)>& writeRow) {
            const SingleMatrix field = fieldOf(feed, writeRow, borders);
            const Victim victim(m_pairing.plant, m_drive.frequency, m_factor,
                                {field.data(), field.rows(), field.cols()});
            return (victim.voltages(true).*curve).at(chainage);
        };
        return {{"induced_v", voltage([&](Index row, Single* sums) { m_induced(m_inducedRows[row], sums); })},
                {"soil_v", voltage([&](Index row, Single* sums) {
                     std::fill_n(sums, borders, Single());
                     m_soil.addTo(potentialsOf(row), borders, sums);
                 })}};
    }

    [[nodiscard]] SingleMatrix whole() const {
        SingleMatrix sums(std::ssize(m_inducedRows), m_pairing.plant.cells.count() + 1);
        for (Index row = 0; row < sums.rows(); ++row)
            write(row, &sums(row, 0));
        return sums;
    }

    /// As CellCoupling::boundsAt.
    [[nodiscard]] std::vector<double> bounds() const {
        std::vector<double> sums = m_pairing.coupling.boundsAt(m_pairing.line, m_faults.cuts(), m_drive);
        double travelled = 0;
        for (Index cut = 1; cut < std::ssize(sums); ++cut) {
            float most = 0;
            for (std::size_t spot = 0; spot < m_soil.spots.size(); ++spot)
                most = std::max(most, std::norm(potentialsOf(cut)[spot] - potentialsOf(cut - 1)[spot]));
            sums[cut] += travelled += 2 * std::sqrt(most);
        }
        return sums;
    }

    /// As it refers to the rows of the faults' own table.
    [[nodiscard]] Feed original(Feed feed) const {
        feed.from = m_inducedRows[feed.from];
        feed.to = m_inducedRows[feed.to];
        return feed;
    }

    std::vector<Feed> feeds;

private:
    [[nodiscard]] const Single* potentialsOf(Index row) const {
        return m_potentials.data() + row * std::ssize(m_soil.spots);
    }

    /// To the last row.
    void add(const FaultedElectrode& electrode, Complex weight) {
        Single* potentials = m_potentials.data() + m_potentials.size() - m_soil.spots.size();
        for (const Point spot : m_soil.spots)
            *potentials++ += Single(weight * electrode.potentialAt(spot));
    }

    void startRow() { m_potentials.resize(m_potentials.size() + m_soil.spots.size()); }

    [[nodiscard]] double admittedShare(const FaultedElectrode& electrode, double current) const {
        return current > 0 && current < infinity ? electrode.admitted(current, m_highest) / current : 1;
    }

    /// In Ω; nothing where it is unknown.
    [[nodiscard]] std::optional<Complex> sourceImpedanceOf(const Feed& feed) const {
        const double chainage = m_faults.cuts()[feed.position];
        if (const ShortCircuit* fault = m_faults.shortCircuitOf(feed))
            return fault->impedanceAt(chainage);
        const Curve& angle = m_pairing.power.faultCurve.angle;
        return angle.empty()
                   ? std::nullopt
                   : std::optional(std::polar(m_highest / (feed.fromCurrent + feed.toCurrent), angle.at(chainage)));
    }

    void addTowers() {
        const PowerLine& power = m_pairing.power;
        std::vector<double> least(m_faults.cuts().size(), infinity); // A, of any feed
        for (const Feed& feed : feeds)
            least[feed.position] = std::min(least[feed.position], feed.fromCurrent + feed.toCurrent);
        if (power.system == System::Isolated)
            std::transform(m_faults.cuts().begin(), m_faults.cuts().end(), least.begin(),
                           [&](double cut) { return power.at(cut).faultCurrent; });
        const bool knowsSources = !power.faultCurve.angle.empty();
        std::vector<Complex> earthings;
        for (const double chainage : m_faults.cuts()) {
            const auto inYard =
                std::find_if(power.substations.begin(), power.substations.end(), [&](const Substation& own) {
                    return norm(power.route.at(chainage) - own.place) <= own.radius && power.system != System::Railway;
                });
            const bool isTower = inYard == power.substations.end();
            const FaultedElectrode electrode =
                isTower ? m_electrodes.towerAt(chainage, LineElectrodes::Transformers::AsSpread)
                        : m_electrodes.gridOf(*inYard);
            startRow();
            add(electrode, isTower && (knowsSources || power.at(chainage).isAllComputed())
                               ? 1
                               : admittedShare(electrode, least[earthings.size()]));
            earthings.push_back(isTower && (knowsSources || m_pairing.plant.layout.shortCircuits) ? electrode.earthing
                                                                                                  : 0);
        }
        for (Feed& feed : feeds) {
            if (const std::optional<Complex> source = sourceImpedanceOf(feed)) {
                const double share = magnitude(*source) / magnitude(*source + earthings[feed.position]);
                feed.fromCurrent *= share;
                feed.toCurrent *= share;
            }
        }
    }

    [[nodiscard]] Place sourceOf(Index row) const {
        if (row < std::ssize(m_faults.cuts()))
            return {m_pairing.line, m_faults.cuts()[row]};
        const Leg& first = m_faults.remote()[row - m_faults.cuts().size()].route.front();
        return {first.line, first.from};
    }

    void addInfeeds(const Supply& supply) {
        const Flows flows = supply.flows();
        const std::vector<Infeed>& infeeds = supply.fault->level->infeeds();
        for (std::size_t k = 0; k < infeeds.size(); ++k) {
            const Single share = flows.fromInfeed(k);
            if (std::norm(share) < square(leastFlow))
                continue;
            const auto [entry, isNew] = m_infeeds.try_emplace(&infeeds[k]);
            std::optional<FaultedElectrode> grid; // with the line whose earth wires relieve it least
            for (std::size_t line = 0; isNew && line < infeeds[k].places.size(); ++line) {
                Substation site = infeeds[k].site;
                site.chainage = infeeds[k].places[line].chainage;
                FaultedElectrode own =
                    LineElectrodes(m_pairing.plant.layout, infeeds[k].places[line].line, m_factor).gridOf(site);
                own.yard = site.yard ? &infeeds[k].site : nullptr;
                if (!grid || magnitude(own.earthShare) > magnitude(grid->earthShare))
                    grid = own;
            }
            for (std::size_t spot = 0; grid && spot < m_soil.spots.size(); ++spot)
                entry->second.emplace_back(grid->potentialAt(m_soil.spots[spot]));
            addMultiple(share, entry->second.data(), std::ssize(entry->second),
                        m_potentials.data() + m_potentials.size() - m_soil.spots.size());
        }
    }

    void addSources() {
        std::map<Index, double> least; // A, by the row in the faults' own table
        for (const Feed& feed : feeds)
            for (const auto& [row, current] : {std::pair{feed.from, feed.fromCurrent}, {feed.to, feed.toCurrent}})
                if (double& own = least.try_emplace(row, infinity).first->second; current > 0)
                    own = std::min(own, current);
        const Complex reaching = m_electrodes.reachingSource(m_pairing.power.route.length() / 2);
        std::map<Index, Index> rows;
        for (const auto& [row, current] : least) {
            rows[row] = std::ssize(m_inducedRows);
            m_inducedRows.push_back(row);
            startRow();
            if (row >= std::ssize(m_faults.cuts()) && m_faults.remote()[row - m_faults.cuts().size()].fault) {
                addInfeeds(m_faults.remote()[row - m_faults.cuts().size()]);
            } else if (current < infinity) {
                LineElectrodes own(m_pairing.plant.layout, sourceOf(row).line, m_factor);
                const Substation substation = own.substationAt(sourceOf(row).chainage);
                const FaultedElectrode grid = own.gridOf(substation);
                add(grid, reaching * admittedShare(grid, current));
            }
        }
        for (Feed& feed : feeds) {
            feed.from = rows[feed.from];
            feed.to = rows[feed.to];
        }
    }

    /// The current returns through a second tower, and no source is earthed.
    void addSecondFaults() {
        const double current = m_pairing.power.highestFaultCurrent();
        for (Index row = std::ssize(m_faults.cuts()); row < std::ssize(m_faults.cuts()) + std::ssize(m_faults.remote());
             ++row) {
            const Place place = sourceOf(row);
            const FaultedElectrode tower =
                LineElectrodes(m_pairing.plant.layout, place.line, m_factor).towerAt(place.chainage);
            m_inducedRows.push_back(row);
            startRow();
            add(tower, admittedShare(tower, current));
        }
        feeds = withDoubleFaults(m_pairing, m_faults, whole());
    }

    const Pairing& m_pairing;
    const SoilFaults& m_soil;
    const Faults& m_faults;
    double m_factor;
    Drive m_drive;
    std::function<void(Index, Single*)> m_induced;
    LineElectrodes m_electrodes;
    double m_highest;                                       // V
    std::vector<Index> m_inducedRows;                       // for each row, that of the faults' own table
    std::vector<Single> m_potentials;                       // Ω, by row and spot
    std::map<const Infeed*, std::vector<Single>> m_infeeds; // Ω, by spot
};

Voltages voltagesOf(const TotalTable& table, const Pairing& pairing, const Conditions& conditions) {
    if (pairing.plant.isIdeal)
        return idealResponse(
                   pairing.plant, table.feeds, [&](Index row, Single* sums) { table.write(row, sums); },
                   conditions.detail < Detail::Profiles ? table.bounds() : std::vector<double>())
            .voltages;
    const SingleMatrix fields = fieldsOf(table.feeds, table.whole());
    return Victim(pairing.plant, pairing.power.frequency, conditions.resistivityFactor,
                  {fields.data(), fields.rows(), fields.cols()})
        .voltages(true);
}

/// For a finding that fails. `induced` is its value without the soil's potential, in V.
void addClearance(const Pairing& pairing, double induced, Finding& finding) {
    const std::optional<double> allowed = pairing.allowed(finding.effect);
    if (allowed && finding.value > allowed && finding.faultAt && !pairing.soilFaults->spots.empty())
        finding.clearance = clearanceOf(pairing, *finding.faultAt, Effect::TotalVoltage, *allowed - induced);
    if (finding.clearance > 0.0 && pairing.power.system != System::Railway)
        finding.notes.push_back(unknownTowersNote(*finding.clearance));
}

} // namespace

void addTotalVoltage(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings) {
    if (!pairing.soilFaults)
        pairing.soilFaults = std::make_shared<const SoilFaults>(pairing);
    const TotalTable table(pairing, *pairing.soilFaults, conditions.resistivityFactor);
    Voltages voltages = voltagesOf(table, pairing, conditions);
    const double highest = highestPotentialOf(pairing.power);
    const auto findingOf = [&](Effect effect, Curve Voltages::*curve) {
        Curve& profile = voltages.*curve;
        const Feed& feed = table.feeds[voltages.worstCaseOf(profile)];
        const bool isCapped = profile.peak() > highest;
        for (double& voltage : profile.values)
            voltage = std::min(voltage, highest);
        Finding finding = faultFinding(effect, profile.peak(), pairing, *pairing.soilFaults->faults, conditions,
                                       table.original(feed), voltages.worstCourse);
        if (conditions.detail >= Detail::Profiles)
            finding.profile = std::move(profile);
        if (isCapped && conditions.detail >= Detail::Paths)
            finding.notes.push_back(message(
                "Held to the source's own voltage: it cannot drive the whole fault current through this path."));
        if (effect == Effect::Insulation)
            return finding;
        if (conditions.detail == Detail::Curves && !finding.profile.empty())
            finding.terms = table.termsOf(feed, curve, finding.profile.peakPosition());
        addClearance(pairing,
                     *findEffect(findings, effect == Effect::TotalVoltage ? Effect::FaultVoltage : effect)->value,
                     finding);
        return finding;
    };
    Finding total = findingOf(Effect::TotalVoltage, &Voltages::toEarth);
    for (Finding& finding : findings)
        if ((finding.effect == Effect::Insulation || finding.effect == Effect::CoatingStress) &&
            std::min(voltages.onInsulation.peak(), highest) > finding.value)
            finding = findingOf(finding.effect, &Voltages::onInsulation);
    findings.push_back(std::move(total));
    addArresterCurrent(pairing, voltages.drained, findings);
}

} // namespace earthreturn
