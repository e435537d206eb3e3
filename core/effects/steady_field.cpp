#include "core/effects/steady_field.h"

#include "core/coupling/cells.h"

namespace earthreturn {
namespace {

constexpr double namedShare = 0.01; // of a path's EMF, from which a circuit is named as on it

void addTo(std::vector<double>& sums, const std::vector<double>& values) {
    sums.resize(std::max(sums.size(), values.size()));
    std::transform(values.begin(), values.end(), sums.begin(), sums.begin(), std::plus());
}

void raiseTo(std::vector<double>& highest, const std::vector<double>& values) {
    highest.resize(std::max(highest.size(), values.size()));
    for (std::size_t k = 0; k < values.size(); ++k)
        highest[k] = std::max(highest[k], values[k]);
}

void addPart(SteadyValue& sum, const SteadyValue& part) {
    if (part.emf > sum.emf)
        sum.ofEmf.onTelecom = part.ofEmf.onTelecom;
    if (part.voltage.peak() > sum.voltage.peak())
        sum.ofVoltage.onTelecom = part.ofVoltage.onTelecom;
    sum.emf += part.emf;
    addTo(sum.voltagesInService, part.voltagesInService);
    sum.inService += part.inService;
    addTo(sum.cellEmfs, part.cellEmfs);
    addTo(sum.voltage.values, part.voltage.values);
    if (sum.voltage.positions.empty())
        sum.voltage.positions = part.voltage.positions;
}

/// Of states that tie, the first stays the worst, so that normal running is not hidden by rounding.
void keepWorseState(SteadyValue& worst, SteadyValue other) {
    worst.inService = std::max(worst.inService, other.inService);
    raiseTo(worst.voltagesInService, other.voltagesInService);
    if (other.emf > (1 + searchTolerance) * worst.emf) {
        worst.ofEmf = std::move(other.ofEmf);
        worst.cellEmfs = std::move(other.cellEmfs);
    }
    worst.emf = std::max(worst.emf, other.emf);
    if (other.voltage.peak() > (1 + searchTolerance) * worst.voltage.peak())
        worst.ofVoltage = std::move(other.ofVoltage);
    raiseTo(worst.voltage.values, other.voltage.values);
}

} // namespace

void SteadyField::Reading::add(const Reading& part) {
    if (byLine.empty())
        byLine = part.byLine;
    else
        for (std::size_t line = 0; line < part.byLine.size(); ++line)
            addPart(byLine[line], part.byLine[line]);
    addTo(onPaths, part.onPaths);
    addTo(onPathsInService, part.onPathsInService);
}

void SteadyField::Reading::includeWorse(Reading state) {
    if (byLine.empty())
        byLine = std::move(state.byLine);
    else
        for (std::size_t line = 0; line < byLine.size(); ++line)
            keepWorseState(byLine[line], std::move(state.byLine[line]));
    raiseTo(onPaths, state.onPaths);
    raiseTo(onPathsInService, state.onPathsInService);
}

SteadyField::SteadyField(Encounter& encounter, const Drive& drive, std::vector<Load> loads, PlantReader::Wanted wanted,
                         const Conditions& conditions)
    : m_encounter(encounter), m_drive(drive), m_loads(std::move(loads)), m_wanted(wanted),
      m_reader(encounter.plant, rowsWithBalanced(), drive, wanted, conditions) {}

FieldRows SteadyField::rowsWithBalanced() {
    const FieldRows earthReturn = m_encounter.inducedRows(m_drive);
    int count = earthReturn.count;
    for (const Load& load : m_loads) {
        m_firstBalanced.push_back(count);
        m_balanced.push_back(load.balanced > 0 ? m_encounter.balancedRows(load.power, m_drive) : SingleMatrix());
        count += static_cast<int>(m_balanced.back().rows());
    }
    return {count, earthReturn.width, [this, earthReturn](int row, Single* field) {
                if (row < earthReturn.count)
                    return earthReturn.write(row, field);
                const std::size_t load =
                    std::upper_bound(m_firstBalanced.begin(), m_firstBalanced.end(), row) - m_firstBalanced.begin() - 1;
                std::copy_n(&m_balanced[load](row - m_firstBalanced[load], 0), earthReturn.width, field);
            }};
}

/// Returns the position of a set with one load, whose field is the difference of two rows.
int SteadyField::addSingleLoad(int plus, int minus, double current) {
    return m_sets.addSingle(m_sets.sums.add(RowSums::root, plus, minus), current);
}

std::vector<SteadyField::State> SteadyField::earthReturnStatesOf(const Load& load) {
    const Network& network = *m_encounter.layout.powerNetwork;
    const PowerLine& power = *m_encounter.layout.power[load.power];
    m_sets = {};
    if (power.isThreePhase()) {
        const PowerCells::Line* line = m_encounter.power.find(load.power);
        const std::vector<double> nodes = network.nodeChainages(load.power);
        const auto rowAt = [&](double chainage) {
            return line ? line->throughRow(nearestCut(nodes, chainage)) : PowerCells::noRow;
        };
        const std::vector<double> borders = loadBordersOf(network, load.power);
        const double circuits = power.circuitCount();
        std::vector<State> states(circuits > 1 ? 2 : 1);
        for (std::size_t out = 0; out < states.size(); ++out) {
            states[out].name = out == 0 ? "normal" : oneCircuitOut;
            for (std::size_t k = 1; k < borders.size(); ++k)
                states[out].parts.push_back(
                    {addSingleLoad(rowAt(borders[k]), rowAt(borders[k - 1]),
                                   load.earthReturn * (1 - static_cast<double>(out) / circuits))});
        }
        return states;
    }
    if (network.isJoined(load.power) &&
        (power.system != System::Railway || !network.groups()[network.groupOf(load.power)].hasStation)) {
        // Without substations, one load is fed as the faults are.
        m_sets = FaultSets::of(m_encounter.power, load.power, m_encounter.supplies, load.earthReturn);
        return {{power.feeding == Feeding::TwoSided ? "forced" : "normal", {m_sets.allSets()}}};
    }

    std::vector<State> states;
    for (const FeedingLine& line : feedingLinesOf(m_encounter.layout, load.power, m_encounter.supplies)) {
        std::vector<FeedingSection> sections;
        for (const FeedingState& feeding : feedingStatesOf(power, line)) {
            State& state = states.emplace_back(State{feeding.name, {}, line.legs});
            for (const FeedingSection& section : feeding.sections) {
                const std::size_t known = std::find(sections.begin(), sections.end(), section) - sections.begin();
                if (known == sections.size())
                    sections.push_back(section);
                state.parts.push_back({static_cast<int>(m_sets.sets.size() + known)});
            }
        }
        addLoadsOn(line, sections, m_encounter.power, m_sets);
    }
    for (FaultSet& set : m_sets.sets)
        for (std::vector<float>& currents : set.currents)
            for (float& current : currents)
                current *= static_cast<float>(load.earthReturn);
    return states;
}

/// Each state once for each phase sequence, and with a circuit out once for each circuit, as the balanced rows have
/// them.
std::vector<SteadyField::State> SteadyField::withBalanced(const std::vector<State>& earthReturn, std::size_t index) {
    const auto rows = static_cast<int>(m_balanced[index].rows());
    if (rows == 0)
        return earthReturn;
    const int count = 2 * static_cast<int>(m_encounter.layout.power[m_loads[index].power]->circuitsOut().size());
    std::vector<State> states;
    for (int variant = 0; variant < count; ++variant) {
        std::vector<std::vector<int>> parts;
        for (int row = variant * rows / count; row < (variant + 1) * rows / count; ++row)
            parts.push_back({addSingleLoad(m_firstBalanced[index] + row, PowerCells::noRow, m_loads[index].balanced)});
        for (const State& state : earthReturn) {
            if ((state.name == std::string_view(oneCircuitOut)) != (variant >= 2))
                continue;
            State& both = states.emplace_back(state);
            both.parts.insert(both.parts.end(), parts.begin(), parts.end());
        }
    }
    return states;
}

SteadyField::Reading SteadyField::worstOf(const std::vector<State>& states, std::size_t source, bool byPath) {
    const Plant& plant = m_encounter.plant;
    const Network& network = *m_encounter.layout.powerNetwork;
    std::map<int, Reading> known; // by the part's first set
    const auto valuesOfPart = [&](const std::vector<int>& sets) -> const Reading& {
        const auto [entry, isNew] = known.try_emplace(sets.front());
        if (!isNew)
            return entry->second;
        PlantReadings readings(plant, m_wanted.voltages);
        std::vector<double>& onPaths = entry->second.onPaths;
        onPaths.resize(byPath ? m_walks.size() : 0);
        const auto raisePaths = [&](const Fault&, const Single* field, std::span<const GaugeReading>) {
            for (std::size_t path = 0; path < onPaths.size(); ++path)
                onPaths[path] = std::max(onPaths[path], magnitude(emfAlong(m_walks[path], field)));
        };
        m_reader.read(sets, readings, byPath ? raisePaths : Search::Observer());
        const auto caseOf = [&](Peak& peak) {
            const bool isFedAsFault = m_wanted.paths && !m_sets.sets[peak.fault.set].origins[0].empty();
            return SteadyValue::Case{"normal", isFedAsFault ? m_sets.pathOf(peak.fault, source, network) : Legs(),
                                     std::move(peak.path.legs)};
        };
        for (std::size_t line = 0; line < plant.reach.assessed.size(); ++line) {
            Peak& emf = readings.peaks[indexOf(line, Gauge::Emf)];
            entry->second.byLine.push_back({emf.value, 0, caseOf(emf), cellEmfsOf(emf.field),
                                            readings.profileOf(plant, line, Gauge::Voltage),
                                            caseOf(readings.peaks[indexOf(line, Gauge::Voltage)])});
        }
        return entry->second;
    };

    Reading worst;
    for (const State& state : states) {
        Reading sum;
        for (const std::vector<int>& part : state.parts)
            sum.add(valuesOfPart(part));
        const bool isInService = state.name == std::string_view("normal");
        sum.onPathsInService = isInService ? sum.onPaths : std::vector<double>();
        for (SteadyValue& value : sum.byLine) {
            value.inService = isInService ? value.emf : 0;
            value.voltagesInService = isInService ? value.voltage.values : std::vector<double>();
            for (SteadyValue::Case* one : {&value.ofEmf, &value.ofVoltage})
                *one = {state.name, state.path.empty() ? one->onPower : state.path, one->onTelecom};
        }
        worst.includeWorse(std::move(sum));
    }
    return worst;
}

/// Each part may have another worst path, so the sum of their highest EMFs can be more than any one path has.
void SteadyField::lowerToWorstPath(Reading& reading) const {
    const Reach& reach = m_encounter.reach;
    std::vector<SteadyValue>& values = reading.byLine;
    for (SteadyValue& value : values)
        value.emf = value.inService = 0;
    reading.onPathsInService.resize(reading.onPaths.size());
    for (std::size_t path = 0; path < reading.onPaths.size(); ++path) {
        for (const Leg& leg : reach.paths[path].legs) {
            const std::optional<std::size_t> line = reach.positionOf(leg.line);
            if (!line)
                continue;
            SteadyValue& value = values[*line];
            value.inService = std::max(value.inService, reading.onPathsInService[path]);
            if (reading.onPaths[path] > value.emf && m_wanted.paths)
                value.ofEmf.onTelecom = reach.paths[path].legs;
            value.emf = std::max(value.emf, reading.onPaths[path]);
        }
    }
}

std::vector<SteadyValue> SteadyField::valuesOf(std::size_t index) {
    const std::vector<State> states = withBalanced(earthReturnStatesOf(m_loads[index]), index);
    const Plant& plant = m_encounter.plant;
    const bool hasParts =
        std::any_of(states.begin(), states.end(), [](const State& state) { return state.parts.size() > 1; });
    const bool byPath = hasParts && plant.reach.listsEveryPath && plant.reach.paths.size() > 1 && !plant.hasIsolators;
    for (std::size_t k = m_walks.size(); k < plant.reach.paths.size() && byPath; ++k)
        m_walks.push_back(plant.reach.paths[k].carriesEmf ? plant.cells.walkOf(plant.reach.paths[k].legs) : Walk());
    m_reader.turnTo(m_sets);
    Reading reading = worstOf(states, m_loads[index].power, byPath);
    if (byPath)
        lowerToWorstPath(reading);
    return std::move(reading.byLine);
}

void SteadyField::describe(const Pairing& pairing, const SteadyValue::Case& worst, Finding& finding) {
    finding.state = worst.state;
    finding.viaTelecom = otherLinesOf(worst.onTelecom, pairing.victim());
    if (pairing.power.isThreePhase())
        return;
    finding.carriers = carriersOf(pairing, worst);
    Legs named;
    for (const Leg& leg : worst.onPower) {
        double share = 0;
        for (const Carrier& carrier : finding.carriers)
            share += carrier.leg.line == leg.line ? carrier.share : 0;
        if (share >= namedShare)
            named.push_back(leg);
    }
    finding.viaPower = otherLinesOf(named, pairing.source);
}

/// One for each stretch, since the tracks beside it change there. Where the voltage belongs to no path, as on
/// metalwork, the shares are those of the line's own EMF.
std::vector<Carrier> SteadyField::carriersOf(const Pairing& pairing, const SteadyValue::Case& worst) {
    const Walk wires = m_encounter.plant.cells.walkOf(
        worst.onTelecom.empty() ? Legs{{pairing.victim(), 0, pairing.telecom.route.length()}} : worst.onTelecom);
    const auto emfAt = [&](const PowerCells::Line& line, double chainage) {
        const auto [row, isNew] = m_rows.try_emplace(line.faultRow(nearestCut(line.cuts, chainage)));
        if (isNew) {
            row->second = zeros(1, m_reader.rows().width);
            m_reader.rows().write(row->first, row->second.data());
        }
        return emfAlong(wires, row->second.data());
    };
    std::vector<Carrier> carriers;
    double total = 0;
    const auto addCarriers = [&](const Leg& leg, bool isOnPath) {
        const PowerCells::Line* line = m_encounter.power.find(leg.line);
        const std::vector<double> borders =
            withCuts({leg.low(), leg.high()}, bordersBetween(m_encounter.layout.power[leg.line]->stretches));
        for (std::size_t k = 1; k < borders.size() && line; ++k) {
            if (const double emf = magnitude(emfAt(*line, borders[k]) - emfAt(*line, borders[k - 1])); emf > 0) {
                carriers.push_back({{leg.line, borders[k - 1], borders[k]}, emf, isOnPath});
                total += isOnPath ? emf : 0;
            }
        }
    };
    const Legs& path = worst.onPower;
    for (const Leg& leg : path)
        addCarriers(leg, true);
    if (total == 0)
        return {};

    const std::size_t source = pairing.source;
    const std::vector<std::size_t> others = otherLinesOf(path, source);
    const auto isOnPath = [&](const PowerLine::Beside& track) {
        return std::count(others.begin(), others.end(), track.line) > 0;
    };
    if (std::any_of(pairing.power.beside.begin(), pairing.power.beside.end(), isOnPath)) {
        const auto last = std::find_if(path.rbegin(), path.rend(), [&](const Leg& leg) { return leg.line == source; });
        const Leg used = last == path.rend() ? Leg{source, 0, 0} : *last;
        addCarriers({source, 0, used.low()}, false);
        addCarriers({source, used.high(), pairing.power.route.length()}, false);
    }
    for (Carrier& carrier : carriers)
        carrier.share /= total;
    return carriers;
}

void reportCellEmfs(FieldListener& listener, const Pairing& pairing, Effect effect, const std::vector<double>& cellEmfs,
                    double weight) {
    std::vector<Single> sums(1);
    for (const double emf : cellEmfs)
        sums.push_back(sums.back() + static_cast<float>(emf));
    listener.hear(pairing, effect, sums.data(), weight);
}

} // namespace earthreturn
