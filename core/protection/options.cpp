#include "core/protection/options.h"

#include "core/study/typical.h"

#include <utility>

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

Measures potentialMeasures(std::size_t line, double length, const std::vector<Finding>& findings, double share) {
    std::set<double> terminals;
    std::set<std::array<double, 2>> stretches;
    for (const Finding& finding : findings) {
        const auto& [places, values] = finding.profile;
        for (std::size_t k = 0; finding.allowed && k < places.size(); ++k) {
            if (values[k] <= (finding.effect == Effect::EarthPotential ? share : 1) * *finding.allowed)
                continue;
            if (places[k] <= 0 || places[k] >= length)
                terminals.insert(places[k] <= 0 ? terminalGap : length - terminalGap);
            else
                stretches.insert({places[k > 0 ? k - 1 : k], places[std::min(k + 1, places.size() - 1)]});
        }
    }
    Measures measures;
    for (const auto& [from, to] : stretches) {
        if (measures.empty() || from > measures.back().to)
            measures.push_back({Kind::InsulatingDuct, line, from, to});
        measures.back().to = std::max(measures.back().to, to);
    }
    for (const double place : terminals)
        measures.push_back({Kind::IsolatingTransformer, line, place, place});
    return measures;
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
                               std::vector<std::size_t> telecom)
    : m_study(study), m_costs(costs), m_telecom(std::move(telecom)) {
    const Layout layout(study);
    const ReachMaker maker(layout);
    std::vector<Reach> reaches;
    std::set<std::size_t> lines;
    for (const std::size_t line : m_telecom) {
        reaches.push_back(maker.of(line).joined);
        lines.insert(reaches.back().lines.begin(), reaches.back().lines.end());
    }
    for (const std::size_t line : lines) {
        PickUp own(study, assessment, line, [&](double chainage) {
            return std::any_of(reaches.begin(), reaches.end(), [&](const Reach& reach) {
                return reach.contains({line, chainage});
            });
        });
        const bool isSubject = std::count(m_telecom.begin(), m_telecom.end(), line) > 0;
        m_ratio = std::max({m_ratio, isSubject ? own.ratio : 0, own.total});
        if (isSubject || own.total > negligibleShare)
            m_pickUps.push_back(std::move(own));
    }
    std::stable_sort(m_pickUps.begin(), m_pickUps.end(),
                     [](const PickUp& a, const PickUp& b) { return a.total > b.total; });
}

double TelecomOptions::mostAlong() const {
    return std::max(2.0, mostPerKilometre * m_pickUps.front().length / 1e3);
}

Measures TelecomOptions::wholeLines(MeasureKind kind, double value, const std::string& type,
                                    const std::function<bool(std::size_t)>& fits) const {
    Measures measures;
    for (const std::size_t line : m_telecom)
        if (const Measure own{kind, line, 0, m_study.telecom[line].route.length(), value, type};
            (!fits || fits(line)) && obstacleTo(own, m_study).empty())
            measures.push_back(own);
    return measures;
}

Measures TelecomOptions::spread(MeasureKind kind, int count, bool withEnds, double value) const {
    Measures measures;
    for (const PickUp& own : m_pickUps) {
        const int parts = static_cast<int>(std::ceil(count * own.total / m_pickUps.front().total - 1e-9));
        double last = withEnds ? -1 : 0;
        for (int k = withEnds ? 0 : 1; k <= (withEnds ? parts : parts - 1); ++k) {
            const double place =
                k == parts ? own.length : 10 * std::floor(own.placeByShare.at(static_cast<double>(k) / parts) / 10);
            if (place > std::exchange(last, place))
                measures.push_back({kind, own.line, place, place, value});
        }
    }
    return measures;
}

/// Where a line ends on another, so that each keeps what it picks up.
Measures TelecomOptions::isolatorsAtJoints() const {
    const Network& network = m_study.telecomNetwork;
    Measures measures;
    std::map<std::size_t, std::size_t> parted; // by node: the lines that are cut off from it
    for (const PickUp& own : m_pickUps) {
        for (const Network::Exit exit :
             {2 * network.firstBranch(own.line), 2 * network.firstBranch(own.line + 1) - 1}) {
            const std::size_t node = network.startOf(exit);
            const double place = exit % 2 == 0 ? terminalGap / 2 : own.length - terminalGap / 2;
            if (own.length > 2 * terminalGap && ++parted[node] < network.node(node).exits.size())
                measures.push_back({Kind::IsolatingTransformer, own.line, place, place});
        }
    }
    return measures;
}

Family TelecomOptions::cables() const {
    std::vector<Measures> replacements{{}};
    for (const std::string& type : m_costs.typesOf(Kind::ScreenedCable))
        replacements.push_back(wholeLines(Kind::ScreenedCable, 0, type));
    std::vector<Measures> candidates = replacements;
    for (const Measures& cable : replacements) {
        for (const double resistance : {2 * screenEarth, screenEarth / 2}) {
            for (const int parts : {1, 3}) {
                Measures earths = spread(Kind::SheathEarth, parts, true, resistance);
                std::erase_if(earths, [&](const Measure& own) { return !obstacleTo(own, m_study, cable).empty(); });
                candidates.push_back(earths.empty() ? earths : cable + earths);
            }
        }
    }
    return familyOf(candidates, m_study, m_costs);
}

std::vector<Family> TelecomOptions::structures() const {
    const Measures atJoints = isolatorsAtJoints();
    std::vector<Measures> isolators{atJoints};
    for (const int count : countsUpTo(std::min(3 * m_ratio + 2, mostAlong()))) {
        isolators.push_back(spread(Kind::IsolatingTransformer, count + 1, false));
        if (!atJoints.empty())
            isolators.push_back(isolators.back() + atJoints);
    }
    std::vector<Measures> screenWires;
    for (const std::string& type : m_costs.typesOf(Kind::ScreenWire)) {
        screenWires.push_back(wholeLines(Kind::ScreenWire, screenEarth, type));
        screenWires.push_back(screenWires.back());
        for (Measure& wire : screenWires.back()) {
            const PickUp& own = *std::find_if(m_pickUps.begin(), m_pickUps.end(),
                                              [&](const PickUp& one) { return one.line == wire.line; });
            wire.from = std::round(own.placeByShare.at(0.05));
            wire.to = std::round(own.placeByShare.at(0.95));
        }
    }
    const auto isSingle = [&](std::size_t line) { return m_study.telecom[line].circuit != CircuitKind::Pair; };
    return {familyOf(isolators, m_study, m_costs), familyOf(screenWires, m_study, m_costs), cables(),
            familyOf({wholeLines(Kind::MetallicPair, 0, {}, isSingle)}, m_study, m_costs)};
}

Family TelecomOptions::arresters(const Measures& structure) const {
    std::vector<Measures> candidates;
    for (const int count : countsUpTo(std::min({2 * m_ratio + 2, 24.0, mostAlong()}))) {
        for (const double resistance : arresterEarths) {
            candidates.push_back(spread(Kind::Arrester, count, true, resistance));
            // Clearly on one side of any transformer, and on the line's side of a terminal one.
            for (Measure& arrester : candidates.back())
                for (const Measure& isolator : structure)
                    if (isolator.kind == Kind::IsolatingTransformer && isolator.line == arrester.line &&
                        std::abs(arrester.from - isolator.from) <= terminalGap)
                        arrester.from = arrester.to =
                            isolator.from + (isolator.from <= terminalGap ? terminalGap : -terminalGap);
        }
    }
    return familyOf(candidates, m_study, m_costs);
}

Family TelecomOptions::drainageCoils(const Measures& structure) const {
    std::vector<Measures> candidates;
    for (const int each : {1, 2, 4, 8}) {
        candidates.emplace_back();
        for (const std::size_t line : m_telecom) {
            const std::vector<double> cuts = protectedTelecom(m_study, line, structure).galvanicCuts();
            for (std::size_t part = 1; part < cuts.size(); ++part) {
                for (int k = 0; k < each; ++k) {
                    const double place = cuts[part - 1] + (k + 0.5) / each * (cuts[part] - cuts[part - 1]);
                    candidates.back().push_back({Kind::DrainageCoil, line, place, place});
                }
            }
        }
    }
    return familyOf(candidates, m_study, m_costs);
}

Family TelecomOptions::againstNoise(const Measures& structure) const {
    std::map<std::size_t, TelecomLine> lines;
    for (const std::size_t line : m_telecom)
        lines.emplace(line, protectedTelecom(m_study, line, structure));
    const auto isPair = [&](std::size_t line) { return lines.at(line).circuit == CircuitKind::Pair; };
    const auto isOpen = [&](std::size_t line) { return lines.at(line).has(TelecomKind::OpenWire); };
    std::vector<Measures> better{{}};
    for (const double balance : balances) {
        Measures own = wholeLines(Kind::Balance, balance, {}, isPair);
        for (Measure& measure : own)
            measure.value = isOpen(measure.line) ? std::min(balance, bestOpenWireBalance) : balance;
        std::erase_if(own, [&](const Measure& measure) { return measure.value <= lines.at(measure.line).balance; });
        if (own != better.back())
            better.push_back(own);
    }
    std::vector<Measures> candidates = better;
    for (const double spacing : {800, 400, 200, 100, 50}) {
        const Measures closer = wholeLines(Kind::Transposition, spacing, {}, [&](std::size_t line) {
            return isPair(line) && isOpen(line) && spacing < lines.at(line).untransposed;
        });
        for (std::size_t k = 0; k < better.size() && !closer.empty(); ++k)
            candidates.push_back(better[k] + closer);
    }
    return familyOf(candidates, m_study, m_costs);
}

Option TelecomOptions::againstPotential(const Trial::Findings& findings, double share) const {
    Measures measures;
    for (const auto& [line, own] : findings)
        measures = measures + potentialMeasures(line, m_study.telecom[line].route.length(), own, share);
    return familyOf({measures}, m_study, m_costs).back();
}

Family TelecomOptions::metalFree() const {
    return familyOf({wholeLines(Kind::MetalFreeCable)}, m_study, m_costs);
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
