#include "core/effects/path_search.h"

#include "core/coupling/cells.h"
#include "core/effects/computed_faults.h"
#include "core/effects/fault_paths.h"
#include "core/effects/soil_faults.h"

namespace earthreturn {
namespace {

constexpr std::size_t fewPaths = 6;
constexpr std::size_t fewScreenedPaths = 24; // the survey knows their screening only roughly
constexpr std::size_t fewSources = 24;

constexpr std::size_t firstFields = 4;
constexpr int mostRounds = 3;

/// On an isolated system, with the pairs of faults on the circuit itself that are worst for some probe.
std::vector<Feed> feedsOn(const Survey::Probes& probes, const Faults& faults, const SingleMatrix& own) {
    ComplexMatrix emfs(own.rows(), std::ssize(probes.walks));
    for (Index probe = 0; probe < emfs.cols(); ++probe)
        emfs.col(probe) = emfsAlong(probes.walks[probe], own);
    std::vector<Feed> feeds = faults.doubleFaults(emfs);
    feeds.insert(feeds.end(), faults.feeds().begin(), faults.feeds().end());
    return feeds;
}

std::vector<Supply> allSuppliesOf(const std::vector<Feeders>& feeders, const Network& network) {
    std::vector<Supply> supplies;
    for (const Feeders& own : feeders)
        for (std::size_t k = 0; k < own.sources.size() && !own.isComputed; ++k)
            supplies.push_back(own.supplyFrom(own.sources[k], network));
    return supplies;
}

} // namespace

PathSearch::PathSearch(const Encounter& encounter, Survey::Sheaths sheaths)
    : m_encounter(encounter), m_sheaths(sheaths) {
    const auto hasSheath = [&](std::size_t line) { return encounter.layout.telecom[line]->hasSheath(); };
    if (sheaths == Survey::Sheaths::Rough &&
        std::any_of(encounter.reach.lines.begin(), encounter.reach.lines.end(), hasSheath))
        m_withoutSheaths = std::make_unique<PathSearch>(encounter, Survey::Sheaths::Ignored);
}

const Survey& PathSearch::survey() {
    return m_survey ? *m_survey : m_survey.emplace(m_encounter, m_sheaths);
}

const ProbeTable& PathSearch::probesOf(const Survey::Choice& paths) {
    const auto found = m_probes.find(paths);
    return found != m_probes.end()
               ? found->second
               : m_probes.try_emplace(paths, survey(), survey().probesOf(paths, m_lookouts)).first->second;
}

bool PathSearch::takesAllPaths() const {
    const std::vector<std::size_t>& lines = m_encounter.reach.lines;
    const bool isScreened = std::any_of(lines.begin(), lines.end(),
                                        [&](std::size_t own) { return m_encounter.layout.telecom[own]->hasScreens(); });
    return m_encounter.reach.paths.size() <= (isScreened ? fewScreenedPaths : fewPaths);
}

/// All paths if they are few, and else the worst in the fields of the strongest branches.
const Survey::Choice& PathSearch::firstChoice() {
    if (m_firstChoice)
        return *m_firstChoice;
    if (takesAllPaths()) {
        m_firstChoice.emplace();
        for (std::size_t k = 0; k < m_encounter.reach.paths.size(); ++k)
            m_firstChoice->insert(k);
        return *m_firstChoice;
    }
    std::vector<SingleRow> fields;
    for (std::size_t k = 0; k < std::min(survey().strongest().size(), firstFields); ++k)
        fields.emplace_back(survey().branchSums().row(survey().positionOf(survey().strongest()[k])));
    m_lookouts = survey().lookoutsBeside(m_firstChoice.emplace(survey().worstPaths(fields)));
    return *m_firstChoice;
}

Survey::Choice PathSearch::searchFaults(std::size_t power, const Survey::Choice& forLoad, std::vector<Supply>& supplies,
                                        std::vector<Supply>& computed) {
    const Network& network = *m_encounter.layout.powerNetwork;
    const std::vector<Feeders>& feeders = m_encounter.supplies.feedersOf(power);
    const PowerLine& line = *m_encounter.layout.power[power];
    const bool takesAllSupplies =
        !network.isJoined(power) ||
        (line.system != System::Isolated && std::all_of(feeders.begin(), feeders.end(), [](const Feeders& own) {
             return own.sources.size() <= 1 || own.isComputed;
         }));
    if (takesAllSupplies)
        supplies = allSuppliesOf(feeders, network);
    computed = computedSuppliesOf(m_encounter.layout, power);
    if (takesAllSupplies && takesAllPaths() && computed.size() <= fewSources)
        return firstChoice();

    const std::vector<double> cuts = m_encounter.cutsOf(power);
    const SingleMatrix sums = survey().sumsAt(power, cuts);
    Survey::Choice probed = firstChoice();
    probed.insert(forLoad.begin(), forLoad.end());
    if (computed.size() > fewSources && m_encounter.layout.study.settings.outages == Outages::OneAtATime)
        computed = ComputedFaults(m_encounter.layout, survey(), probesOf(probed), power, cuts, sums).leading();
    const auto pathsFor = [&](std::vector<Supply> tried) {
        tried.insert(tried.end(), computed.begin(), computed.end());
        const Faults faults(line, power, cuts, std::move(tried));
        const std::vector<Feed> feeds =
            line.system == System::Isolated ? feedsOn(probesOf(probed).probes, faults, sums) : faults.feeds();
        return feeds.empty() ? firstChoice()
                             : leadersAmong(survey(), feeds, survey().sumsFor(faults, sums), sums.rows());
    };
    if (takesAllSupplies)
        return takesAllPaths() ? firstChoice() : pathsFor(supplies);

    std::size_t sourceCount = 0;
    for (const Feeders& own : feeders)
        sourceCount += own.isComputed ? 0 : own.sources.size();
    if (!takesAllPaths() && sourceCount <= fewSources && line.system != System::Isolated) {
        Survey::Choice chosen = pathsFor(allSuppliesOf(feeders, network));
        supplies = worstSupplies(m_encounter, survey(), probesOf(chosen), power, cuts, sums).worst;
        return chosen;
    }
    for (int round = 1;; ++round) {
        auto [worst, tried] = worstSupplies(m_encounter, survey(), probesOf(probed), power, cuts, sums);
        tried.insert(tried.end(), worst.begin(), worst.end());
        supplies = std::move(worst);
        Survey::Choice chosen = takesAllPaths() ? firstChoice() : pathsFor(std::move(tried));
        if (round == mostRounds || std::includes(probed.begin(), probed.end(), chosen.begin(), chosen.end()))
            return chosen;
        probed.insert(chosen.begin(), chosen.end());
    }
}

Survey::Choice PathSearch::choose(std::size_t power, unsigned bearing, std::vector<Supply>& supplies) {
    const PowerLine& line = *m_encounter.layout.power[power];
    // The circuit's load flows in it alone, and may be worst on another path than any fault.
    Survey::Choice chosen = takesAllPaths() ? firstChoice() : survey().worstInRunning(power);
    std::vector<Supply> computed;
    if ((bearing & OnFault) != 0 || !line.isThreePhase()) // other loads are fed as faults are
        chosen.merge(Survey::Choice(m_chosen[power] = searchFaults(power, chosen, supplies, computed)));
    else if (!takesAllPaths())
        chosen.merge(survey().worstPaths({survey().sumsOf(Legs{{power, 0, line.route.length()}})}));
    supplies.insert(supplies.end(), computed.begin(), computed.end());
    return chosen;
}

/// The voltage of metalwork peaks where the field changes, whatever the EMF. So each way past it counts.
void PathSearch::addDistinctSupplies(std::size_t power, std::vector<Supply>& supplies) {
    constexpr double notable = 0.02;    // of all that the group induces
    constexpr std::size_t mostWays = 8; // to one branch from one side, the shortest first
    const double least = notable * survey().strength();
    for (const Feeders& feeders : m_encounter.supplies.feedersOf(power)) {
        std::vector<Legs> seen;
        for (std::size_t k = 0; k < feeders.sources.size() && seen.size() < mostWays && !feeders.isComputed; ++k) {
            Supply supply = feeders.supplyFrom(feeders.sources[k], *m_encounter.layout.powerNetwork);
            Legs inducing;
            std::copy_if(supply.route.begin(), supply.route.end(), std::back_inserter(inducing),
                         [&](const Leg& leg) { return survey().strengthOfLine(leg.line) > least; });
            if (std::find(seen.begin(), seen.end(), inducing) != seen.end())
                continue;
            seen.push_back(inducing);
            if (std::find(supplies.begin(), supplies.end(), supply) == supplies.end())
                supplies.push_back(std::move(supply));
        }
    }
}

Pairing PathSearch::pairingOf(std::size_t power, unsigned bearing) {
    if ((bearing & OnMagnetic) == 0)
        return {m_encounter, power, {}, {}};
    std::vector<Supply> supplies;
    Survey::Choice chosen = choose(power, bearing, supplies);
    if (m_withoutSheaths) {
        std::vector<Supply> more;
        chosen.merge(m_withoutSheaths->choose(power, bearing, more));
        for (Supply& supply : more)
            if (std::find(supplies.begin(), supplies.end(), supply) == supplies.end())
                supplies.push_back(std::move(supply));
    }
    if ((bearing & OnFault) != 0 && m_encounter.layout.telecom[m_encounter.reach.line]->isMetalwork() &&
        m_encounter.layout.powerNetwork->isJoined(power))
        addDistinctSupplies(power, supplies);
    // An end in a tower's earth potential carries it along the wires, on a path that induction alone would not choose.
    if ((bearing & OnFault) != 0 && !takesAllPaths())
        if (const std::optional<Place> terminal = exposedTerminalOf(m_encounter, power))
            chosen.merge(survey().worstFrom(*terminal, power));
    std::vector<const MetallicPath*> courses;
    for (const std::size_t path : chosen)
        courses.push_back(&m_encounter.reach.paths[path]);
    return {m_encounter, power, std::move(supplies), courses};
}

std::set<std::size_t> PathSearch::worstAmong(const std::vector<std::size_t>& others,
                                             const std::set<std::size_t>& leaders) {
    if (others.size() <= 1)
        return {others.begin(), others.end()};
    Survey::Choice probed = firstChoice();
    for (const std::size_t leader : leaders)
        probed.insert(m_chosen.at(leader).begin(), m_chosen.at(leader).end());
    const ProbeTable& table = probesOf(probed);
    const Layout& layout = m_encounter.layout;
    std::array<std::pair<double, std::optional<std::size_t>>, 3> worst{}; // by the EMF, the voltage and the insulation
    const auto rate = [&](std::size_t power, bool isLeader) {
        const auto [emf, voltage] = highestOn(m_encounter, survey(), table, power);
        const auto limitOf = [&](Effect effect) {
            return layout.study.limits.allowed(effect, layout.power[power]->clearingTime).value_or(1);
        };
        const std::array ratings{emf / limitOf(Effect::FaultEmf), voltage / limitOf(Effect::FaultVoltage), voltage};
        for (std::size_t k = 0; k < worst.size(); ++k)
            if (ratings[k] > worst[k].first)
                worst[k] = {ratings[k], isLeader ? std::nullopt : std::optional(power)};
    };
    for (const std::size_t power : leaders)
        rate(power, true);
    for (const std::size_t power : others)
        rate(power, false);
    std::set<std::size_t> found;
    for (const auto& entry : worst)
        if (entry.second)
            found.insert(*entry.second);
    return found;
}

} // namespace earthreturn
