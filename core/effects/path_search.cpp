#include "core/effects/path_search.h"

#include "core/coupling/cells.h"

namespace earthreturn {
namespace {

constexpr std::size_t fewPaths = 6;
constexpr std::size_t fewScreenedPaths = 24; // the survey knows their screening only roughly
constexpr std::size_t firstFields = 4;
constexpr int mostRounds = 3;

/// U for faults at both ends of each supply's range, and where the circuit's own part is strongest.
std::vector<ComplexRow> fieldsOf(const std::vector<Supply>& supplies, const PowerLine& power, const Survey& survey,
                                 const std::vector<double>& cuts, const ComplexMatrix& sums) {
    std::vector<ComplexRow> fields;
    for (const Supply& supply : supplies) {
        const ComplexRow upstream = survey.sumsOf(supply.route) - sums.row(nearestCut(cuts, supply.entry));
        const Index first = nearestCut(cuts, supply.low);
        const Index last = nearestCut(cuts, supply.high);
        Index strongest = 0;
        (sums.middleRows(first, last - first + 1).rowwise() + upstream).rowwise().squaredNorm().maxCoeff(&strongest);
        for (const Index cut : std::set{supply.entry <= supply.low ? last : first, first + strongest})
            fields.emplace_back(power.at(cuts[cut]).faultCurrent * (upstream + sums.row(cut)));
    }
    return fields;
}

} // namespace

const Survey& PathSearch::survey() {
    return m_survey ? *m_survey : m_survey.emplace(m_encounter);
}

const ProbeTable& PathSearch::probesOf(const Survey::Choice& paths) {
    const auto found = m_probes.find(paths);
    return found != m_probes.end() ? found->second
                                   : m_probes.try_emplace(paths, survey(), survey().probesOf(paths)).first->second;
}

Pairing PathSearch::pairingOf(std::size_t power) {
    const Network& network = *m_encounter.layout.powerNetwork;
    const std::vector<MetallicPath>& paths = m_encounter.reach.paths;
    const std::vector<Feeders>& feeders = m_encounter.supplies.feedersOf(power);
    const PowerLine& line = *m_encounter.layout.power[power];
    const bool takesAllSupplies =
        !network.isJoined(power) ||
        (line.system != System::Isolated &&
         std::all_of(feeders.begin(), feeders.end(), [](const Feeders& own) { return own.sources.size() <= 1; }));
    const std::vector<std::size_t>& inReach = m_encounter.reach.lines;
    const bool isScreened = std::any_of(inReach.begin(), inReach.end(),
                                        [&](std::size_t own) { return m_encounter.layout.telecom[own]->hasScreens(); });
    const bool takesAllPaths = paths.size() <= (isScreened ? fewScreenedPaths : fewPaths);
    std::vector<Supply> supplies;
    for (std::size_t k = 0; takesAllSupplies && k < feeders.size(); ++k)
        for (const std::size_t step : feeders[k].sources)
            supplies.push_back(feeders[k].supplyFrom(step, network));
    Survey::Choice chosen;
    for (std::size_t k = 0; takesAllPaths && k < paths.size(); ++k)
        chosen.insert(k);
    if (!takesAllSupplies || !takesAllPaths) {
        const std::vector<double> cuts = m_encounter.cutsOf(power);
        const ComplexMatrix sums = survey().sumsAt(power, cuts);
        if (!takesAllPaths && !m_firstChoice) {
            std::vector<ComplexRow> fields;
            for (std::size_t k = 0; k < std::min(survey().strongest().size(), firstFields); ++k)
                fields.push_back(*survey().sumsOf(survey().strongest()[k]));
            m_firstChoice = survey().worstPaths(std::move(fields));
        }
        // The circuit's load flows in it alone, and may be worst on another path than any fault.
        const Survey::Choice forLoad = takesAllPaths ? chosen : survey().worstInRunning(power);
        Survey::Choice probed = takesAllPaths ? chosen : *m_firstChoice;
        probed.insert(forLoad.begin(), forLoad.end());
        for (int round = 0; round < mostRounds; ++round) {
            if (!takesAllSupplies)
                supplies = worstSupplies(m_encounter, survey(), probesOf(probed), power, cuts, sums);
            if (!takesAllPaths)
                chosen = survey().worstPaths(fieldsOf(supplies, line, survey(), cuts, sums));
            if (takesAllSupplies || std::includes(probed.begin(), probed.end(), chosen.begin(), chosen.end()))
                break;
            probed.insert(chosen.begin(), chosen.end());
        }
        chosen.insert(forLoad.begin(), forLoad.end());
    }
    std::vector<const MetallicPath*> courses;
    for (const std::size_t path : chosen)
        courses.push_back(&paths[path]);
    return {m_encounter, power, std::move(supplies), courses};
}

} // namespace earthreturn
