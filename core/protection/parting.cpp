#include "core/protection/parting.h"

namespace earthreturn {
namespace {

double priceOfMetre(MeasureKind kind, const Costs& costs) {
    return costs.allows(kind) ? costs.unitPrice(kind) / 1e3 : infinity;
}

} // namespace

Parting::Parting(const Means& means, const Burden& burden, double mostLeft)
    : m_means(means), m_burden(burden), m_remedies(means, burden, mostLeft), m_soil(means, burden),
      m_transformerPrice(means.costs.unitPrice(MeasureKind::IsolatingTransformer)),
      m_converterPrice(means.costs.ofConverter()), m_glassPrice(priceOfMetre(MeasureKind::MetalFreeCable, means.costs)),
      m_ductPrice(priceOfMetre(MeasureKind::InsulatingDuct, means.costs)) {}

bool Parting::isBuildable(const Ground& length, const std::array<bool, 2>& meetsGlass, const Demands& demands) const {
    const std::size_t last = m_burden.last();
    const double metres = m_burden.places[length.to] - m_burden.places[length.from];
    const std::array atEnd{length.from == 0, length.to == last};
    for (const std::size_t end : {0, 1})
        if ((meetsGlass[end] && (atEnd[end] || m_glassPrice == infinity)) ||
            (!meetsGlass[end] && !atEnd[end] && demands.transformers == 0) ||
            (atEnd[end] && demands.partedEnds[end] && length.to > length.from + 1))
            return false;
    const bool hasConverter = meetsGlass[0] || meetsGlass[1];
    if (atEnd[0] || atEnd[1])
        return !hasConverter || metres >= m_means.practice.shortestStretch;
    return metres >= m_means.practice.transformerSpacing ||
           (!hasConverter && length.from == 1 && length.to + 1 == last);
}

std::optional<Parting::Edge> Parting::edgeFor(const Ground& length, const std::array<bool, 2>& meetsGlass,
                                              const Remedy& remedy) const {
    // The soil's potential is nearly in quadrature with the EMF.
    const double spare = 1 / square(length.corrections[static_cast<std::size_t>(remedy.cure)]) - square(remedy.induced);
    double contact = std::max(remedy.contact, length.atEarths);
    for (const std::size_t end : {0, 1}) {
        const std::size_t place = end == 0 ? length.from : length.to;
        const bool isTerminal = place == 0 || place == m_burden.last();
        const bool isParted = length.to == length.from + 1 &&
                              (m_soil.at(place) + 2) * m_burden.volts <= m_means.practice.transformerWithstand;
        if (meetsGlass[end] || (isTerminal && !isParted))
            contact = std::max(contact, m_soil.at(place));
    }
    if (square(contact) > spare)
        return std::nullopt;
    Edge edge{length.to,    meetsGlass, remedy.cure == Cure::None ? nullptr : &remedy, remedy.cost, remedy.noise,
              std::nullopt, 0};
    double along = length.alongSoil;
    if (square(along) > spare) {
        const auto& levels = SoilContact::ductLevels;
        const auto* level =
            std::find_if(levels.begin(), levels.end(), [&](double own) { return square(own) <= spare; });
        if (level == levels.end() || m_ductPrice == infinity ||
            (along + 1) * m_burden.volts > m_means.practice.ductWithstand)
            return std::nullopt;
        along = *level;
        edge.ductLevel = level - levels.begin();
        edge.cost += m_ductPrice * m_soil.ductLength(*edge.ductLevel, length.from, length.to);
    }
    edge.estimate = std::sqrt(square(remedy.induced) + square(std::max(contact, along)));
    return edge;
}

/// The cheapest remedy that passes; and where noise counts, each dearer one that is clearly quieter.
void Parting::addEdges(const Ground& length, const std::array<bool, 2>& meetsGlass, const Demands& demands,
                       std::vector<Edge>& edges) {
    std::optional<Edge> cheapest = edgeFor(length, meetsGlass, m_remedies.none(length.from, length.to));
    const bool wantsQuiet = demands.noise < infinity;
    double quietest = cheapest ? cheapest->noise : infinity;
    if (!cheapest || cheapest->cost > 0 || wantsQuiet) {
        const double ofGlass =
            m_glassPrice * (m_burden.places[length.to] - m_burden.places[length.from]) + 2 * m_converterPrice;
        for (const Remedy& remedy : m_remedies.of(length.from, length.to)) {
            const bool isDearer = cheapest && remedy.cost >= cheapest->cost;
            if (remedy.cost > ofGlass || (isDearer && !wantsQuiet))
                break;
            if ((isDearer && remedy.noise > 0.7 * quietest) ||
                (remedy.cure == Cure::ScreenedCable && !demands.allowsCable))
                continue;
            const std::optional<Edge> edge = edgeFor(length, meetsGlass, remedy);
            if (edge && (!cheapest || edge->cost < cheapest->cost)) {
                cheapest = edge;
                quietest = edge->noise;
            } else if (edge && wantsQuiet && edge->noise <= 0.7 * quietest) {
                edges.push_back(*edge);
                quietest = edge->noise;
            }
        }
    }
    if (cheapest)
        edges.push_back(*cheapest);
}

std::vector<Parting::Edge> Parting::edgesFrom(std::size_t from, const Demands& demands) {
    std::vector<Edge> edges;
    for (Ground length{from, from + 1}; length.to <= m_burden.last(); ++length.to) {
        length.alongSoil = std::max(length.alongSoil, m_soil.alongBefore(length.to));
        length.atEarths = std::max(length.atEarths, m_soil.atEarthsBefore(length.to));
        for (std::size_t cure = 0; cure < metalCureCount; ++cure)
            length.corrections[cure] = std::max(length.corrections[cure], demands.corrections[cure][length.to]);
        for (const bool before : {false, true})
            for (const bool after : {false, true})
                if (isBuildable(length, {before, after}, demands))
                    addEdges(length, {before, after}, demands, edges);
    }
    return edges;
}

std::optional<Proposal> Parting::shortestPath(const std::vector<std::vector<Edge>>& edges, int transformers,
                                              double noisePrice) const {
    enum Next : std::uint8_t { Metal, MetalAfterGlass, Glass, NextCount };
    struct Step {
        double price = infinity;
        std::size_t before = 0;     // the state that it is reached from
        const Edge* edge = nullptr; // null over glass
    };
    const std::vector<double>& places = m_burden.places;
    const std::size_t last = m_burden.last();
    // A state is a place, what starts there, and a tally of the transformers and metal-free stretches so far.
    const auto perTransformer =
        static_cast<std::size_t>(m_glassPrice < infinity ? m_means.practice.mostMetalFreeStretches + 1 : 1);
    const std::size_t tallies = perTransformer * (transformers + 1);
    const auto stateOf = [&](std::size_t place, Next next, std::size_t tally) {
        return (place * NextCount + next) * tallies + tally;
    };
    const auto placeOf = [&](std::size_t state) { return state / (NextCount * tallies); };
    std::vector<Step> steps(stateOf(last + 1, Metal, 0));
    const auto offer = [&](std::size_t state, const Step& step) {
        if (step.price < steps[state].price)
            steps[state] = step;
    };
    const std::size_t goal = stateOf(last, Metal, 0);

    steps[stateOf(0, Metal, 0)].price = 0;
    if (perTransformer > 1)
        steps[stateOf(0, Glass, 1)].price = 0;
    std::vector<Step> glass(tallies); // the best start so far, less the price of glass from the line's start to it
    for (std::size_t place = 0, start = 0; place <= last; ++place) {
        for (; perTransformer > 1 && places[start] <= places[place] - m_means.practice.shortestStretch; ++start)
            for (std::size_t tally = 0; tally < tallies; ++tally)
                if (const double price = steps[stateOf(start, Glass, tally)].price - m_glassPrice * places[start];
                    price < glass[tally].price)
                    glass[tally] = {price, stateOf(start, Glass, tally)};
        for (std::size_t tally = 0; tally < tallies && perTransformer > 1; ++tally)
            offer(place == last ? goal : stateOf(place, MetalAfterGlass, tally),
                  {glass[tally].price + m_glassPrice * places[place] + (place == last ? 0 : m_converterPrice),
                   glass[tally].before});
        for (const Edge& edge : edges[place]) {
            // Of plans that cost the same, that with the most even lengths has most to spare.
            const double price = edge.cost + noisePrice * edge.noise + 1e-3 * square(square(edge.estimate));
            const std::size_t first = stateOf(place, edge.meetsGlass[0] ? MetalAfterGlass : Metal, 0);
            for (std::size_t tally = 0; tally < tallies; ++tally) {
                const double sum = steps[first + tally].price + price;
                if (sum == infinity)
                    continue;
                if (edge.to == last)
                    offer(goal, {sum, first + tally, &edge});
                else if (edge.meetsGlass[1] && (tally + 1) % perTransformer > 0)
                    offer(stateOf(edge.to, Glass, tally + 1), {sum + m_converterPrice, first + tally, &edge});
                else if (!edge.meetsGlass[1] && tally + perTransformer < tallies)
                    offer(stateOf(edge.to, Metal, tally + perTransformer),
                          {sum + m_transformerPrice, first + tally, &edge});
            }
        }
    }
    if (steps[goal].price == infinity)
        return std::nullopt;
    Proposal proposal;
    for (std::size_t state = goal; placeOf(state) > 0; state = steps[state].before) {
        Length length{placeOf(steps[state].before), placeOf(state), {Cure::MetalFree}};
        if (const Edge* edge = steps[state].edge)
            length = {length.from, length.to, edge->remedy ? *edge->remedy : m_remedies.none(length.from, length.to),
                      edge->ductLevel, edge->estimate};
        proposal.noise += length.remedy.noise;
        proposal.lengths.insert(proposal.lengths.begin(), length);
    }
    proposal.cost = steps[goal].price - noisePrice * proposal.noise;
    return proposal;
}

std::optional<Proposal> Parting::cheapest(const Demands& demands) {
    std::vector<std::vector<Edge>> edges(m_burden.places.size());
    for (std::size_t from = 0; from < m_burden.last(); ++from)
        edges[from] = edgesFrom(from, demands);
    std::optional<Proposal> best = shortestPath(edges, demands.transformers, 0);
    if (!best || best->noise <= demands.noise)
        return best;
    // Noise passes transformers, so it binds all the lengths together. Its price is set where the two best plans so
    // far, one too noisy and one not, would cost the same, until no plan lies between them.
    Proposal noisy = *best;
    best = shortestPath(edges, demands.transformers, 1e9 / noisy.noise);
    for (int round = 0; round < 8 && best->noise <= demands.noise; ++round) {
        const Proposal own =
            *shortestPath(edges, demands.transformers, (best->cost - noisy.cost) / (noisy.noise - best->noise));
        if (own.noise >= noisy.noise || own.noise <= best->noise)
            break;
        (own.noise <= demands.noise ? *best : noisy) = own;
    }
    return best;
}

Measures Parting::measuresOf(const Proposal& proposal) const {
    Measures measures;
    Measures ducts;
    const Length* before = nullptr;
    for (const Length& length : proposal.lengths) {
        const double from = m_burden.places[length.from];
        if (length.remedy.cure == Cure::MetalFree)
            measures.push_back({MeasureKind::MetalFreeCable, m_means.line, from, m_burden.places[length.to]});
        else if (before && before->remedy.cure != Cure::MetalFree)
            measures.push_back({MeasureKind::IsolatingTransformer, m_means.line, from, from});
        measures = measures + m_remedies.measuresOf(length.remedy);
        if (length.ductLevel)
            m_soil.addDucts(*length.ductLevel, length.from, length.to, ducts);
        before = &length;
    }
    return measures + ducts;
}

} // namespace earthreturn
