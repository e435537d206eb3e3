#include "core/effects/electric.h"

#include "core/base/disjoint_sets.h"
#include "core/ladder/wires.h"
#include "core/sources/balanced_field.h"
#include "core/sources/electric_field.h"
#include "core/study/typical.h"

namespace earthreturn {
namespace {

constexpr double nearReach = 300; // m; within it the wire disturbs the power line's charges, and a pair's loop counts

bool isShielded(const TelecomStretch& stretch) {
    return stretch.kind == TelecomKind::BuriedCable ||
           (stretch.cable && (stretch.cable->sheath || stretch.screen.value_or(1) < 1));
}

/// Capacitances in F/m of a stretch's wires, beside the line's earthed ones.
struct Pickup {
    Pickup(const TelecomLine& line, const TelecomStretch& stretch) {
        if (isShielded(stretch)) {
            toEarth = stretch.cable->capacitance;
            return;
        }
        const Conductor& conductor = stretch.cable ? stretch.cable->wires : stretch.wire;
        const auto capacitanceOf = [&](int touched) {
            std::vector<Wire> row(touched + line.earthedWires, {0, stretch.height, conductor});
            for (std::size_t k = 0; k < row.size(); ++k)
                row[k].x = static_cast<double>(k) * std::max(line.spacing, 3 * conductor.radius);
            return Eigen::MatrixXd(maxwellCapacitance(row).topRows(touched));
        };
        const double trees = line.amongTrees ? typical::treeFactor : 1;
        const Eigen::MatrixXd touched = capacitanceOf(stretch.cable ? 1 : line.touchedWires);
        toField = trees * touched.sum();
        toEarth = touched.leftCols(touched.rows()).sum();
        oneWire = trees * capacitanceOf(1).sum();
        acrossPair = stretch.cable ? 0 : trees * pi * epsilon0 / std::log(line.spacing / conductor.radius);
        ownCoefficient = potentialCoefficient({0, stretch.height, conductor}, 0, stretch.height);
    }

    double toField = 0; // the charge that the touched wires draw for each volt of the field's potential
    double toEarth = 0;
    double oneWire = 0; // as toField, of a single wire
    double acrossPair = 0;
    double ownCoefficient = 0; // m/F
};

/// The wires that isolating transformers and exchanges leave connected, and what is induced in them.
struct Island {
    bool isOwn = false;     // it takes in some of the own line
    std::size_t metal = 0;  // shared with those beyond a transformer
    double capacitance = 0; // F
    int coils = 0;
    Complex undisturbed; // C, on the touched wires
    Complex drawn;       // the same, with the earthed wires' pull on the power line's charges
    Complex oneWire;

    void add(const Island& part, double share) {
        isOwn = isOwn || part.isOwn;
        capacitance += share * part.capacitance;
        coils += part.coils;
        undisturbed += share * part.undisturbed;
        drawn += share * part.drawn;
        oneWire += share * part.oneWire;
    }
};

/// A piece of the reach, or a part of one between transformers.
struct Length {
    Leg leg;
    std::size_t island;
    Island wires{};
};

/// Adds up the charges that one power line induces. See "Electric induction" in docs/method.md.
class ChargeCollector {
public:
    ChargeCollector(const Encounter& encounter, std::size_t power)
        : m_encounter(encounter), m_line(power), m_power(*encounter.layout.power[power]) {
        const Reach& reach = encounter.reach;
        std::vector<std::array<std::size_t, 2>> links;
        std::size_t nodes = reach.nodeCount;
        DisjointSets metals(nodes);
        for (const Reach::Piece& piece : reach.pieces) {
            metals.unite(piece.nodes[0], piece.nodes[1]);
            const std::vector<Legs> parts = galvanicPartsOf({piece.leg}, encounter.layout);
            for (std::size_t k = 0; k < parts.size(); ++k) {
                m_lengths.push_back({parts[k].front(), piece.nodes[0]});
                links.push_back({k == 0 ? piece.nodes[0] : nodes++, k + 1 == parts.size() ? piece.nodes[1] : nodes++});
            }
        }
        DisjointSets connected(nodes);
        for (const auto& [first, second] : links)
            connected.unite(first, second);
        m_islands.resize(nodes);
        for (std::size_t k = 0; k < links.size(); ++k) {
            Length& length = m_lengths[k];
            m_islands[connected.setOf(links[k][0])].metal = metals.setOf(length.island);
            length.island = connected.setOf(links[k][0]);
            addLength(length.leg, length.wires);
            m_byLine.emplace(length.leg.line, k);
        }
    }

    [[nodiscard]] ElectricInduction inState(Complex earthedPhase) {
        const double omega = 2 * pi * m_power.frequency;
        std::vector<Length> lengths = m_lengths;
        ElectricInduction result{
            .screened = false,
            .state = m_power.system == System::Isolated && earthedPhase != 0.0 ? "one_phase_earthed" : "normal"};
        std::map<std::size_t, ElectricField> fields;
        for (const Induction* induction : m_encounter.inductions) {
            if (const Exposed* exposed = induction->find(m_line); exposed && !exposed->exposure.samples.empty()) {
                const std::optional<double> acrossPair =
                    collect(induction->telecom(), exposed->exposure, earthedPhase, fields, lengths);
                result.loopCurrent = std::max(result.loopCurrent, omega * acrossPair.value_or(0));
                if (acrossPair && induction->telecom() != m_encounter.reach.line)
                    result.via.push_back(induction->telecom());
            }
        }
        std::vector<Island> islands = m_islands;
        for (const Length& length : lengths)
            islands[length.island].add(length.wires, 1);
        int coils = std::numeric_limits<int>::max(); // each length is credited with those of the one that has fewest
        for (const Island& island : islands)
            coils = island.isOwn ? std::min(coils, island.coils) : coils;
        const double drain = coils > 0 ? typical::drainageCoil / coils : infinity; // Ω
        const auto include = [&](const Island& island) {
            if (!island.isOwn || island.drawn == 0.0)
                return;
            const double current = omega * magnitude(island.drawn);
            const double voltage = std::min(magnitude(island.undisturbed) / island.capacitance, current * drain);
            result.bodyCurrent = std::max(result.bodyCurrent, current / (1 + typical::bodyResistance / drain));
            result.voltage = std::max(result.voltage, voltage);
            result.energy = std::max(result.energy, island.capacitance * square(voltage));
        };
        std::map<std::size_t, double> wireCurrents;
        for (const Island& island : islands) {
            result.wireCurrent =
                std::max(result.wireCurrent, wireCurrents[island.metal] += omega * magnitude(island.oneWire));
            include(island);
        }
        // A pair on one path has none of the other branches' capacitance to hold its voltage down.
        std::vector<Island> parts;
        for (const MetallicPath& path : m_encounter.reach.paths) {
            findIslandsOn(path.legs, lengths, parts);
            std::for_each(parts.begin(), parts.end(), include);
        }
        return result;
    }

private:
    /// Fills `parts` with what a path takes of each island. Their `metal` is that island.
    void findIslandsOn(const Legs& path, const std::vector<Length>& lengths, std::vector<Island>& parts) const {
        parts.clear();
        for (const Leg& leg : path) {
            for (auto [entry, end] = m_byLine.equal_range(leg.line); entry != end; ++entry) {
                const Length& length = lengths[entry->second];
                const double common = std::min(leg.high(), length.leg.to) - std::max(leg.low(), length.leg.from);
                if (common <= 0)
                    continue;
                const auto part = std::find_if(parts.begin(), parts.end(),
                                               [&](const Island& own) { return own.metal == length.island; });
                Island& sum = part == parts.end() ? parts.emplace_back() : *part;
                sum.metal = length.island;
                sum.add(length.wires, common / length.leg.length());
            }
        }
    }

    const Pickup& pickupOf(const TelecomLine& line, const TelecomStretch& stretch) {
        return m_pickups.try_emplace(&stretch, line, stretch).first->second;
    }

    void addLength(const Leg& leg, Island& island) {
        const TelecomLine& line = *m_encounter.layout.telecom[leg.line];
        island.isOwn = island.isOwn || leg.line == m_encounter.reach.line;
        island.coils +=
            static_cast<int>(std::count_if(line.drainageCoils.begin(), line.drainageCoils.end(), [&](double coil) {
                return coil >= leg.from && (coil < leg.to || leg.to == line.route.length());
            }));
        for (const TelecomStretch& stretch : line.stretches)
            if (const double common = std::min(stretch.to, leg.to) - std::max(stretch.from, leg.from); common > 0)
                island.capacitance += common * pickupOf(line, stretch).toEarth;
    }

    /// Returns the charge across a pair over its worst untransposed length; nothing where no sample counts.
    std::optional<double> collect(std::size_t telecom, const Exposure& exposure, Complex earthedPhase,
                                  std::map<std::size_t, ElectricField>& fields, std::vector<Length>& lengths) {
        const TelecomLine& line = *m_encounter.layout.telecom[telecom];
        const auto [first, last] = m_byLine.equal_range(telecom);
        std::vector<double> acrossPair;
        for (const StripSample& sample : exposure.samples) {
            const std::size_t source = exposure.settings[sample.setting].powerStretch;
            const TelecomStretch& stretch = line.at(sample.telecomChainage);
            const auto length = std::find_if(first, last, [&](const auto& entry) {
                const Leg& leg = lengths[entry.second].leg;
                return sample.telecomChainage >= leg.from && sample.telecomChainage <= leg.to;
            });
            if (length == last || isShielded(stretch) || m_power.stretches[source].underground)
                continue;
            acrossPair.resize(exposure.telecomCuts.size() - 1);
            const Pickup& pickup = pickupOf(line, stretch);
            ElectricField& field =
                fields.try_emplace(source, m_power, m_power.stretches[source], earthedPhase).first->second;
            const auto potentialAt = [&](double offset) { // V·m
                return sample.length *
                       field.potentialAt(offset, stretch.height, rotationAt(m_power, sample.powerChainage));
            };
            const Complex potential = potentialAt(sample.offset);
            double pull = 1;
            if (std::abs(sample.offset) < nearReach) {
                pull = pickup.ownCoefficient /
                       std::max(pickup.ownCoefficient - field.shielding(), 0.1 * pickup.ownCoefficient);
                // The pair lies across its own line, and so spans less of the field where that runs at an angle.
                const double half = line.spacing / 2 * sample.projection / (sample.length + 1e-9);
                acrossPair[sample.telecomCell] += pickup.acrossPair * magnitude(potentialAt(sample.offset + half) -
                                                                                potentialAt(sample.offset - half));
            }
            Island& island = lengths[length->second].wires;
            island.undisturbed += pickup.toField * potential;
            island.drawn += pickup.toField * pull * potential;
            island.oneWire += pickup.oneWire * pull * potential;
        }
        return acrossPair.empty() ? std::nullopt
                                  : std::optional(largestOver(line.untransposed, exposure.telecomCuts, acrossPair));
    }

    const Encounter& m_encounter;
    std::size_t m_line;
    const PowerLine& m_power;
    std::vector<Length> m_lengths;                    // without charges
    std::multimap<std::size_t, std::size_t> m_byLine; // positions among those
    std::vector<Island> m_islands;
    std::map<const TelecomStretch*, Pickup> m_pickups;
};

} // namespace

void ElectricInduction::include(const ElectricInduction& other) {
    if (other.bodyCurrent > bodyCurrent) {
        state = other.state;
        via = other.via;
    }
    screened = screened && other.screened;
    for (const auto member : {&ElectricInduction::voltage, &ElectricInduction::bodyCurrent, &ElectricInduction::energy,
                              &ElectricInduction::wireCurrent, &ElectricInduction::loopCurrent})
        this->*member = std::max(this->*member, other.*member);
}

ElectricInduction electricInduction(const Encounter& encounter, std::size_t power) {
    const PowerLine& source = *encounter.layout.power[power];
    const auto isAllShielded = [&](std::size_t line) {
        const std::vector<TelecomStretch>& stretches = encounter.layout.telecom[line]->stretches;
        return std::all_of(stretches.begin(), stretches.end(), isShielded);
    };
    if (std::all_of(source.stretches.begin(), source.stretches.end(),
                    [](const auto& own) { return own.underground; }) ||
        std::all_of(encounter.reach.lines.begin(), encounter.reach.lines.end(), isAllShielded))
        return {};
    ElectricInduction worst{.screened = false};
    if (std::none_of(encounter.inductions.begin(), encounter.inductions.end(), [&](const Induction* induction) {
            return induction->find(power) && !induction->find(power)->exposure.samples.empty();
        }))
        return worst;
    ChargeCollector collector(encounter, power);
    for (const Complex earthedPhase : earthedPhasesOf(source.system))
        worst.include(collector.inState(earthedPhase));
    return worst;
}

void addElectricEffects(const Pairing& pairing, const ElectricInduction& electric, std::vector<Finding>& findings) {
    Finding finding{.effect = Effect::BodyCurrent,
                    .value = 1e3 * electric.bodyCurrent,
                    .inducedVoltage = electric.voltage,
                    .state = electric.state,
                    .viaTelecom = electric.via};
    if (electric.screened)
        finding.notes.emplace_back("A sheath or the soil screens the electric field.");
    findings.push_back(finding);
    if (!electric.screened &&
        (pairing.power.system != System::Earthed || pairing.study.limits.allowed(Effect::AcousticShock, 0))) {
        finding.effect = Effect::AcousticShock;
        finding.value = 1e3 * electric.energy;
        findings.push_back(finding);
    }
}

} // namespace earthreturn
