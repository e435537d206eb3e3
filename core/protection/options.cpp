#include "core/protection/options.h"

#include "core/study/typical.h"

namespace earthreturn {
namespace {

using Kind = MeasureKind;

constexpr std::array arresterEarths{30.0, 10.0, 4.0, 1.5};               // Ω
constexpr double screenEarth = 1;                                        // Ω
constexpr std::array balances{46.0, 52.0, 56.0, 60.0, 66.0, 70.0, 76.0}; // dB
constexpr double bestOpenWireBalance = 70;                               // dB, typical
constexpr double fastestClearing = 0.1;                                  // s, typical
constexpr double terminalGap = 10;                                       // m from a line's end to its transformer
constexpr double earthWireLead = 3000; // m beyond the exposure, for the wire's current to build up
constexpr double mostPerKilometre = 4; // arresters or transformers

/// 1, 2, 3, … and then about a quarter more each time.
std::vector<int> countsUpTo(double most) {
    std::vector<int> counts;
    for (int count = 1; count <= most; count += 1 + count / 6)
        counts.push_back(count);
    return counts;
}

Family familyOf(const std::vector<Measures>& candidates, const Study& study, const Costs& costs) {
    Family family{{}};
    for (const Measures& measures : candidates) {
        const auto usable = [&](const Measure& own) {
            return costs.allows(own.kind) &&
                   obstacleTo(own, study, own.kind == Kind::SheathEarth ? measures : Measures()).empty();
        };
        if (measures.empty() || !std::all_of(measures.begin(), measures.end(), usable))
            continue;
        if (const double cost = costs.of(measures, study); cost < infinity)
            family.push_back({measures, cost});
    }
    std::stable_sort(family.begin(), family.end(), [](const Option& a, const Option& b) { return a.cost < b.cost; });
    return family;
}

} // namespace

Combinations::Combinations(std::vector<Family> families) : m_families(std::move(families)) {
    m_queue.emplace(0, std::vector<std::size_t>(m_families.size()));
}

std::optional<Option> Combinations::next() {
    if (m_queue.empty())
        return std::nullopt;
    const auto [cost, choice] = m_queue.extract(m_queue.begin()).value();
    Option option{{}, cost};
    for (std::size_t k = 0; k < choice.size(); ++k)
        option.measures = option.measures + m_families[k][choice[k]].measures;
    // Raising only the families up to the first one in use reaches each combination once.
    for (std::size_t k = 0; k < choice.size() && (k == 0 || choice[k - 1] == 0); ++k) {
        if (std::vector<std::size_t> raised = choice; ++raised[k] < m_families[k].size())
            m_queue.emplace(cost + m_families[k][raised[k]].cost - m_families[k][choice[k]].cost, raised);
    }
    return option;
}

TelecomOptions::TelecomOptions(const Study& study, const Assessment& assessment, const Costs& costs,
                               std::size_t telecom)
    : m_study(study), m_costs(costs), m_telecom(telecom), m_length(study.telecom[telecom].route.length()) {
    const int steps = std::clamp(static_cast<int>(m_length / 25), 20, 4000);
    std::vector<double> density(steps, 1e-12); // share of the limit for each metre, from the worst line there
    for (const PairResult& pair : assessment.pairs) {
        const Finding* fault = pair.telecom == telecom ? findEffect(pair.findings, Effect::FaultEmf) : nullptr;
        const Finding* voltage = findEffect(pair.findings, Effect::FaultVoltage);
        if (!fault || !voltage || !(voltage->value > 0.0))
            continue;
        double ratio = 0;
        for (const Finding& finding : pair.findings)
            if (finding.effect <= Effect::Insulation || finding.effect == Effect::LoadEmf ||
                finding.effect == Effect::LoadVoltage)
                ratio = std::max(ratio, finding.ratio.value_or(0));
        m_ratio = std::max(m_ratio, ratio);
        for (int k = 0; k < steps; ++k)
            density[k] = std::max(density[k], fault->pickUp.at((k + 0.5) * m_length / steps) * ratio / *voltage->value);
    }
    m_placeByShare.add(0, 0);
    for (int k = 0; k < steps; ++k)
        m_placeByShare.add(m_placeByShare.positions.back() + density[k] * m_length / steps, (k + 1) * m_length / steps);
    const double total = m_placeByShare.positions.back();
    m_ratio = std::max(m_ratio, total);
    for (double& share : m_placeByShare.positions)
        share /= total;
}

Measure TelecomOptions::wholeLine(MeasureKind kind, double value, const std::string& type) const {
    return {kind, m_telecom, 0, m_length, value, type};
}

Measures TelecomOptions::spread(MeasureKind kind, int count, bool withEnds, double value) const {
    Measures measures;
    for (int k = withEnds ? 0 : 1; k <= (withEnds ? count : count - 1); ++k) {
        const double place =
            k == count ? m_length : 10 * std::floor(m_placeByShare.at(static_cast<double>(k) / count) / 10);
        if (measures.empty() || place > measures.back().from)
            measures.push_back({kind, m_telecom, place, place, value});
    }
    return measures;
}

Family TelecomOptions::cables() const {
    std::vector<Measures> replacements{{}};
    for (const std::string& type : m_costs.typesOf(Kind::ScreenedCable))
        replacements.push_back({wholeLine(Kind::ScreenedCable, 0, type)});
    std::vector<Measures> candidates = replacements;
    for (const Measures& cable : replacements)
        for (const double resistance : {2 * screenEarth, screenEarth / 2})
            for (const int parts : {1, 3})
                candidates.push_back(cable + spread(Kind::SheathEarth, parts, true, resistance));
    return familyOf(candidates, m_study, m_costs);
}

std::vector<Family> TelecomOptions::structures() const {
    std::vector<Measures> isolators;
    for (const int count : countsUpTo(std::min(3 * m_ratio + 2, std::max(2.0, mostPerKilometre * m_length / 1e3))))
        isolators.push_back(spread(Kind::IsolatingTransformer, count + 1, false));
    std::vector<Measures> screenWires;
    for (const std::string& type : m_costs.typesOf(Kind::ScreenWire)) {
        screenWires.push_back({wholeLine(Kind::ScreenWire, screenEarth, type)});
        screenWires.push_back({{Kind::ScreenWire, m_telecom, std::round(m_placeByShare.at(0.05)),
                                std::round(m_placeByShare.at(0.95)), screenEarth, type}});
    }
    const bool single = m_study.telecom[m_telecom].circuit != CircuitKind::Pair;
    return {familyOf(isolators, m_study, m_costs), familyOf(screenWires, m_study, m_costs), cables(),
            familyOf({single ? Measures{wholeLine(Kind::MetallicPair)} : Measures()}, m_study, m_costs)};
}

Family TelecomOptions::arresters(const Measures& structure) const {
    const std::vector<double> isolators = protectedTelecom(m_study, m_telecom, structure).isolators;
    std::vector<Measures> candidates;
    for (const int count :
         countsUpTo(std::min({2 * m_ratio + 2, 24.0, std::max(2.0, mostPerKilometre * m_length / 1e3)}))) {
        for (const double resistance : arresterEarths) {
            candidates.push_back(spread(Kind::Arrester, count, true, resistance));
            // Clearly on one side of any transformer, and on the line's side of a terminal one.
            for (Measure& arrester : candidates.back())
                for (const double isolator : isolators)
                    if (std::abs(arrester.from - isolator) <= terminalGap)
                        arrester.from = arrester.to = isolator + (isolator <= terminalGap ? terminalGap : -terminalGap);
        }
    }
    return familyOf(candidates, m_study, m_costs);
}

Family TelecomOptions::drainageCoils(const Measures& structure) const {
    const std::vector<double> cuts = protectedTelecom(m_study, m_telecom, structure).galvanicCuts();
    std::vector<Measures> candidates;
    for (const int each : {1, 2, 4, 8}) {
        candidates.emplace_back();
        for (std::size_t part = 1; part < cuts.size(); ++part) {
            for (int k = 0; k < each; ++k) {
                const double place = cuts[part - 1] + (k + 0.5) / each * (cuts[part] - cuts[part - 1]);
                candidates.back().push_back({Kind::DrainageCoil, m_telecom, place, place});
            }
        }
    }
    return familyOf(candidates, m_study, m_costs);
}

Family TelecomOptions::againstNoise(const Measures& structure) const {
    const TelecomLine line = protectedTelecom(m_study, m_telecom, structure);
    const bool open = line.kind == TelecomKind::OpenWire;
    std::vector<Measures> better{{}};
    for (const double balance : balances)
        if (balance > line.balance && (!open || balance <= bestOpenWireBalance))
            better.push_back({wholeLine(Kind::Balance, balance)});
    std::vector<Measures> candidates = better;
    for (const double spacing : {800, 400, 200, 100, 50})
        for (const Measures& balance : better)
            if (open && spacing < line.untransposed)
                candidates.push_back(balance + Measures{wholeLine(Kind::Transposition, spacing)});
    return familyOf(line.circuit == CircuitKind::Pair ? candidates : std::vector<Measures>(), m_study, m_costs);
}

Option TelecomOptions::againstPotential(const std::vector<Finding>& findings) const {
    std::set<double> terminals;
    std::set<std::array<double, 2>> stretches;
    for (const Finding& finding : findings) {
        const auto& [places, values] = finding.profile;
        for (std::size_t k = 0; finding.verdict == Verdict::Fail && k < places.size(); ++k) {
            if (values[k] <= *finding.allowed)
                continue;
            if (places[k] <= 0 || places[k] >= m_length)
                terminals.insert(places[k] <= 0 ? terminalGap : m_length - terminalGap);
            else
                stretches.insert({places[k > 0 ? k - 1 : k], places[std::min(k + 1, places.size() - 1)]});
        }
    }
    Measures measures;
    for (const auto& [from, to] : stretches) {
        if (measures.empty() || from > measures.back().to)
            measures.push_back({Kind::InsulatingDuct, m_telecom, from, to});
        measures.back().to = std::max(measures.back().to, to);
    }
    for (const double place : terminals)
        measures.push_back({Kind::IsolatingTransformer, m_telecom, place, place});
    return familyOf({measures}, m_study, m_costs).back();
}

Family TelecomOptions::metalFree() const {
    return familyOf({{wholeLine(Kind::MetalFreeCable)}}, m_study, m_costs);
}

std::vector<Family> powerOptions(const Study& study, const Assessment& assessment, const Costs& costs,
                                 std::size_t power, const std::vector<std::size_t>& telecom) {
    const PowerLine& line = study.power[power];
    const double length = line.route.length();
    double from = length;
    double to = 0;
    for (const PairResult& pair : assessment.pairs) {
        if (pair.power != power || pair.standing().verdict != Verdict::Fail ||
            std::count(telecom.begin(), telecom.end(), pair.telecom) == 0)
            continue;
        for (const Section& section : pair.sections) {
            from = std::min(from, std::max(0.0, section.powerFrom - earthWireLead));
            to = std::max(to, std::min(length, section.powerTo + earthWireLead));
        }
    }
    std::vector<Measures> screens{{{Kind::ReturnConductor, power, 0, length}},
                                  {{Kind::Boosters, power, 0, length, typical::boosterSpacing}}};
    for (const std::string& type : costs.typesOf(Kind::EarthWire)) {
        screens.push_back({{Kind::EarthWire, power, 0, length, 0, type}});
        if (to > from && to - from < 0.9 * length)
            screens.push_back({{Kind::EarthWire, power, std::floor(from), std::floor(to), 0, type}});
    }
    std::vector<Measures> clearing;
    for (const Limits::Row& row : study.limits.rows) // the slowest first, which wins at equal cost
        if (row.upTo < line.clearingTime && row.upTo >= fastestClearing)
            clearing.insert(clearing.begin(), {{Kind::FasterClearing, power, 0, length, row.upTo}});
    return {familyOf(screens, study, costs), familyOf(clearing, study, costs)};
}

} // namespace earthreturn
