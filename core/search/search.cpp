#include "core/search/search.h"

#include <cassert>
#include <set>
#include <utility>

namespace earthreturn {
namespace {

/// The sums of nodes are kept while they have no more phasors than this, 16 MB, or than the rows have.
constexpr Index mostKeptSums = 2'000'000;

/// What a bound must not exceed for its faults to be passed over.
float targetOf(const Worst& worst) {
    const float tolerated = worst.reading.value * (1 + searchTolerance);
    return std::max(worst.floor, worst.reading.value <= worst.limit ? std::min(tolerated, worst.limit) : tolerated);
}

} // namespace

Search::Search(const FaultSets& faults, Responses& responses, int phase, Progress progress)
    : m_faults(faults), m_responses(responses), m_phase(phase), m_progress(std::move(progress)),
      m_boundCount(responses.boundCount()), m_sums(faults.sums.nodes.size()), m_trees(faults.sets.size()),
      m_response(responses.width()) {
    responses.prepare(faults.sums, m_progress);
}

const Single* Search::sumOf(int node) {
    const auto known = [&](int one) {
        return one == RowSums::root ? m_responses.row(PowerCells::noRow) : m_sums[one].data();
    };
    SmallVector<int, 32> missing;
    for (int next = node; !known(next); next = m_faults.sums.nodes[next].base)
        missing.push_back(next);
    std::reverse(missing.begin(), missing.end());
    for (const int next : missing) {
        const RowSums::Node& step = m_faults.sums.nodes[next];
        const Single* plus = m_responses.row(step.plus);
        const Single* minus = m_responses.row(step.baseMinus);
        m_sums[next].resize(m_response.size());
        m_keptPhasors += m_response.size();
        Single* sum = m_sums[next].data();
        addDifference(known(step.base), step.weight.real(), plus, minus, m_response.size(), sum);
        if (step.weight.imag() != 0) {
            addMultiple({0, step.weight.imag()}, plus, m_response.size(), sum);
            addMultiple({0, -step.weight.imag()}, minus, m_response.size(), sum);
        }
    }
    return known(node);
}

const Single* Search::responseOf(const Fault& fault) {
    if (m_keptPhasors > std::max(mostKeptSums, m_responses.size())) {
        m_sums.assign(m_sums.size(), SingleRow());
        m_keptPhasors = 0;
    }
    const FaultSet& set = m_faults.sets[fault.set];
    const Single* place = sumOf(set.places.nodes[fault.place]);
    for (std::size_t side = 0; side < (set.isTwoSided() ? 2 : 1); ++side)
        addDifference(side == 0 ? sumOf(RowSums::root) : m_response.data(), set.currents[side][fault.place], place,
                      sumOf(set.sources[side].nodes[fault.sources[side]]), m_response.size(), m_response.data());
    m_responses.magnetise(m_response.data());
    return m_response.data();
}

void Search::findDepths() {
    if (!m_depths.empty())
        return;
    const std::vector<RowSums::Node>& nodes = m_faults.sums.nodes;
    m_depths.resize(nodes.size() * m_boundCount);
    for (std::size_t node = 1; node < nodes.size(); ++node) {
        if (m_boundCount > 1)
            m_progress.check();
        const float* step = m_responses.boundsBetween(nodes[node].plus, nodes[node].minus);
        const auto weight = static_cast<float>(magnitude(nodes[node].weight));
        for (std::size_t k = 0; k < m_boundCount; ++k)
            m_depths[node * m_boundCount + k] = m_depths[nodes[node].parent * m_boundCount + k] + weight * step[k];
    }
}

BallTree& Search::treeOf(int set, std::size_t list) {
    std::optional<BallTree>& tree = m_trees[set][list];
    const FaultSet& faults = m_faults.sets[set];
    return tree ? *tree : tree.emplace(list == 0 ? faults.places : faults.sources[list - 1], m_depths, m_boundCount);
}

/// `around` are the values of the balls that hold the fault; without them, every gauge is read.
void Search::read(const Fault& fault, Purpose purpose, Envelopes* envelopes, const Values& around) {
    m_progress.check();
    const Single* response = responseOf(fault);
    m_readings.assign(m_worst->size(), {});
    for (std::size_t gauge = 0; gauge < around.size(); ++gauge)
        if (around[gauge].highest == GaugeReading::unwanted)
            m_readings[gauge] = {GaugeReading::unwanted, {0}};
    m_responses.meter.read(response, m_readings.data(), envelopes);
    if (purpose != Purpose::Values && m_profiles->observer)
        m_profiles->observer(fault, response, m_readings);
    if (purpose == Purpose::Profiles)
        return;
    float sum = 0;
    for (std::size_t gauge = 0; gauge < m_readings.size(); ++gauge) {
        Worst& worst = (*m_worst)[gauge];
        const GaugeReading& reading = m_readings[gauge];
        if (reading.value == GaugeReading::unwanted)
            continue;
        if (reading.value > worst.reading.value || (worst.reading.place[0] < 0 && reading.place[0] >= 0)) {
            worst.reading = reading;
            worst.fault = fault;
            worst.bound = std::max(worst.bound, reading.value);
            m_isRaised[gauge] = true;
        }
        sum += reading.value;
    }
    if (Leader& leader = m_leaders[fault.set]; sum > leader.sum)
        leader = {fault, sum};
}

/// Moves the voltages of the last centre into the envelopes, and notes the highest at the points that still pass.
void Search::raiseEnvelopes(Values& values) {
    const Plant& plant = m_responses.meter.plant;
    for (std::size_t line = 0; line < plant.reach.assessed.size(); ++line) {
        const TelecomCells::Strand& strand = plant.strand(line);
        for (const Gauge gauge : Envelopes::gauges) {
            std::vector<float>& envelope = m_profiles->envelopes->of(gauge);
            std::vector<float>& atCentre = m_atCentre->of(gauge);
            const float squaredLimit = square((*m_worst)[indexOf(line, gauge)].limit);
            float passing = -1;
            for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
                const float squared = std::exchange(atCentre[point], 0.0F);
                envelope[point] = std::max(envelope[point], squared);
                passing = envelope[point] <= squaredLimit ? std::max(passing, squared) : passing;
            }
            if (passing >= 0 && std::isfinite((*m_worst)[indexOf(line, gauge)].floor))
                values[indexOf(line, gauge)].amongPassing = std::sqrt(passing);
        }
    }
}

Search::Values Search::valuesAt(int set, const Balls& balls, const Values& around) {
    if (m_profiles->envelopes && !m_atCentre)
        m_atCentre.emplace(m_responses.meter.plant.cells.pointCount());
    read({set, balls[0].centre, {balls[1].centre, balls[2].centre}, m_phase}, Purpose::Values,
         m_profiles->envelopes ? &*m_atCentre : nullptr, around);
    Values values(m_readings.size());
    for (std::size_t gauge = 0; gauge < values.size(); ++gauge)
        values[gauge].highest = m_readings[gauge].value;
    if (m_profiles->envelopes)
        raiseEnvelopes(values);
    return values;
}

float Search::shareOfBest(const Values& values) const {
    float share = 0;
    for (std::size_t gauge = 0; gauge < values.size(); ++gauge)
        if (const float value = values[gauge].highest; value > 0 && value != GaugeReading::unwanted)
            share += value / (*m_worst)[gauge].reading.value;
    return share;
}

/// Marks in `values` the gauges on which no fault of the balls can matter, and raises their results to the balls'
/// bound. Returns the list whose radius counts most on the other gauges, or nothing where none is left.
std::optional<std::size_t> Search::dropGaugesAndChooseList(int index, const Balls& balls, Values& values) {
    const FaultSet& set = m_faults.sets[index];
    const std::size_t sides = set.isTwoSided() ? 2 : 1;
    std::array<float, 3> currents{}; // the most that each list's radius counts with
    std::array<float, 2> changes{};
    std::array<const float*, 3> radii{};
    std::array<std::vector<float>, 2> perAmpere;
    radii.fill(treeOf(index, 0).radiusOf(balls[0]));
    for (std::size_t side = 0; side < sides; ++side) {
        const float* all = set.currents[side].data();
        const auto [least, most] = std::minmax_element(all + balls[0].low, all + balls[0].high + 1);
        const float atCentre = all[balls[0].centre];
        currents[0] += currents[side + 1] = *most;
        changes[side] = std::max(*most - atCentre, atCentre - *least);
        radii[side + 1] = treeOf(index, side + 1).radiusOf(balls[side + 1]);
        perAmpere[side].resize(changes[side] > 0 ? m_boundCount : 0);
        if (changes[side] > 0) {
            addDifference(sumOf(RowSums::root), 1, sumOf(set.places.nodes[balls[0].centre]),
                          sumOf(set.sources[side].nodes[balls[side + 1].centre]), m_response.size(), m_response.data());
            m_responses.findBounds(m_response.data(), perAmpere[side].data());
        }
    }
    const auto slackOf = [&](std::size_t gauge) {
        const std::size_t bound = m_boundCount == 1 ? 0 : gauge;
        std::array slack{currents[0] * radii[0][bound], currents[1] * radii[1][bound], currents[2] * radii[2][bound]};
        for (std::size_t side = 0; side < sides; ++side)
            slack[0] += changes[side] > 0 ? changes[side] * perAmpere[side][bound] : 0;
        return slack;
    };

    std::array<float, 3> votes{};
    for (std::size_t gauge = 0; gauge < values.size(); ++gauge) {
        auto& [highest, amongPassing] = values[gauge];
        if (highest == GaugeReading::unwanted)
            continue;
        Worst& worst = (*m_worst)[gauge];
        const std::array slack = slackOf(gauge);
        const float sum = slack[0] + slack[1] + slack[2];
        const bool mayFailElsewhere = amongPassing && *amongPassing + sum > worst.limit * (1 + searchTolerance);
        if ((highest + sum > targetOf(worst) || mayFailElsewhere) && sum > 0) {
            for (std::size_t list = 0; list < votes.size(); ++list)
                votes[list] += slack[list] / sum;
        } else {
            worst.bound = std::max(worst.bound, highest + sum);
            highest = GaugeReading::unwanted;
        }
    }
    const auto most = std::max_element(votes.begin(), votes.end());
    return *most > 0 ? std::optional<std::size_t>(most - votes.begin()) : std::nullopt;
}

/// Splits a ball into its centre and the two halves beside that, and takes the most promising first.
void Search::explore(int set, const Balls& balls, Values values) {
    const std::optional<std::size_t> list = dropGaugesAndChooseList(set, balls, values);
    if (!list)
        return;
    const auto [low, high, centre] = balls[*list];
    assert(low < high);
    SmallVector<std::pair<Balls, Values>, 3> parts;
    for (const auto& [first, last] : {std::pair{centre, centre}, {low, centre - 1}, {centre + 1, high}}) {
        if (first > last)
            continue;
        Balls smaller = balls;
        smaller[*list] = treeOf(set, *list).ballOf(first, last);
        if (const bool isMirrored = m_faults.sets[set].isSymmetric && smaller[1].low > smaller[0].high; !isMirrored)
            parts.emplace_back(smaller, first == centre ? values : valuesAt(set, smaller, values));
    }
    while (!parts.empty()) {
        const auto next = std::max_element(parts.begin(), parts.end(), [&](const auto& a, const auto& b) {
            return shareOfBest(a.second) < shareOfBest(b.second);
        });
        explore(set, next->first, std::move(next->second));
        parts.erase(next);
    }
}

void Search::readEveryFaultOf(int index) {
    const FaultSet& set = m_faults.sets[index];
    for (int first = 0; first < set.sources[0].size(); ++first)
        for (int second = 0; second < std::max(1, set.sources[1].size()); ++second)
            for (int place = set.isSymmetric ? first : 0; place < set.places.size(); ++place)
                read({index, place, {first, second}, m_phase}, Purpose::Both, m_profiles->envelopes);
}

void Search::run(std::span<const int> sets, std::vector<Worst>& worst, const Profiles& profiles) {
    assert(worst.size() == m_responses.meter.gaugeCount());
    m_worst = &worst;
    m_profiles = &profiles;
    m_leaders.clear();
    m_isRaised.assign(worst.size(), false);
    double faults = 0;
    double locations = 0;
    for (const int set : sets) {
        faults += m_faults.sets[set].count();
        locations += m_faults.sets[set].places.size() + m_faults.sets[set].sources[0].size();
    }
    // Without a quick bound, the radii take a reading for each location, and the search about as many again.
    if (faults <= (m_boundCount > 1 ? 2 * locations : 1)) {
        for (const int set : sets)
            readEveryFaultOf(set);
        return;
    }

    findDepths();
    std::vector<std::tuple<int, Balls, Values>> wholes;
    for (const int set : sets) {
        Balls balls;
        for (std::size_t list = 0; list < (m_faults.sets[set].isTwoSided() ? 3 : 2); ++list)
            balls[list] = treeOf(set, list).whole();
        wholes.emplace_back(set, balls, valuesAt(set, balls));
        // The worst fault mostly lies beyond the exposure, so the ends give good values to start from.
        for (const int end : {balls[0].low, balls[0].high})
            if (end != balls[0].centre)
                read({set, end, {m_faults.sets[set].isSymmetric ? 0 : balls[1].centre, balls[2].centre}, m_phase},
                     Purpose::Values, profiles.envelopes);
    }
    for (const auto& [set, balls, values] : wholes)
        explore(set, balls, values);
    // Every place for each gauge of many circuits would cost more than the search has saved.
    const bool isOneCircuit = worst.size() == gaugesPerLine;
    if (profiles.envelopes || profiles.observer)
        for (const Fault& fault : leadingFaults(isOneCircuit))
            read(fault, Purpose::Profiles, profiles.envelopes);
}

void Search::readEach(const std::vector<Fault>& faults, std::vector<Worst>& worst, const Profiles& profiles) {
    m_worst = &worst;
    m_profiles = &profiles;
    m_isRaised.assign(worst.size(), false);
    for (const Fault& fault : faults)
        read(fault, Purpose::Both, profiles.envelopes);
}

std::vector<Fault> Search::leadingFaults(bool atEveryPlace) const {
    std::set<Fault> faults;
    const auto addEveryPlace = [&](Fault fault) {
        for (fault.place = 0; fault.place < m_faults.sets[fault.set].places.size(); ++fault.place)
            faults.insert(fault);
    };
    for (const auto& entry : m_leaders)
        addEveryPlace(entry.second.fault);
    for (std::size_t gauge = 0; gauge < m_isRaised.size(); ++gauge) {
        if (m_isRaised[gauge] && atEveryPlace)
            addEveryPlace((*m_worst)[gauge].fault);
        else if (m_isRaised[gauge])
            faults.insert((*m_worst)[gauge].fault);
    }
    return {faults.begin(), faults.end()};
}

} // namespace earthreturn
