#include "core/transmission/scheme_search.h"

#include "core/base/sorting.h"

#include <numeric>

namespace earthreturn {
namespace {

constexpr double wantedMargin = 1; // Np of the first-order estimate, for what it leaves out

unsigned crossingsOf(TranspositionIndex index, unsigned elements) {
    unsigned count = 0;
    for (unsigned pole = 1; pole <= elements; ++pole)
        count += crossesAt(index, pole) ? 1 : 0;
    return count;
}

} // namespace

SchemeSearch::SchemeSearch(const PoleLine& line, const std::vector<double>& frequencies, const Climate& climate,
                           const CrosstalkRules& rules, double poleError, const KernelCache& kernels,
                           const Progress& progress)
    : m_line(line), m_rules(rules), m_poleError(poleError), m_progress{{}, progress.cancelled, progress.threads} {
    for (const double frequency : frequencies) {
        progress.check();
        m_solvers.emplace_back(line, frequency, climate, kernels);
    }
}

void SchemeSearch::addFindings(const CrosstalkSolver& solver, const Scheme& scheme,
                               std::vector<CrosstalkFinding>& findings) const {
    const double frequency = solver.frequency();
    const Crosstalk values = solver.practical(scheme, m_poleError, m_rules.repeaterSections > 1);
    for (Index from = 0; from < std::ssize(scheme); ++from) {
        for (Index to = 0; to < std::ssize(scheme); ++to) {
            const CircuitLoss first{m_line.isSteel(from), values.ownLoss[from]};
            const CircuitLoss second{m_line.isSteel(to), values.ownLoss[to]};
            if (from != to && (frequency <= topOfSteel || (!first.steel && !second.steel)))
                findings.push_back({static_cast<std::size_t>(from), static_cast<std::size_t>(to), frequency,
                                    values.nearEnd(from, to), nearEndLimit(frequency, first, second, m_rules),
                                    values.protection(from, to), protectionLimit(frequency, first, second, m_rules)});
        }
    }
}

std::vector<CrosstalkFinding> SchemeSearch::judge(const Scheme& scheme) const {
    std::vector<CrosstalkFinding> findings;
    for (const CrosstalkSolver& solver : m_solvers)
        addFindings(solver, scheme, findings);
    return findings;
}

double SchemeSearch::shortfall(const Scheme& scheme, bool everywhere) const {
    const std::size_t stride = everywhere ? 1 : 1 + m_solvers.size() / 6;
    std::vector<CrosstalkFinding> findings;
    for (std::size_t k = 0; k < m_solvers.size(); ++k)
        if ((m_solvers.size() - 1 - k) % stride == 0)
            addFindings(m_solvers[k], scheme, findings);
    double sum = 0;
    for (const CrosstalkFinding& finding : findings)
        sum += square(std::min(0.0, finding.margin()));
    return sum;
}

std::vector<TranspositionIndex> SchemeSearch::promising(const Scheme& scheme, std::size_t circuit,
                                                        std::size_t others) const {
    std::vector<std::tuple<double, unsigned, TranspositionIndex>> ranked;
    for (TranspositionIndex index = 1; index < m_line.elements; ++index) {
        double missing = 0;
        for (std::size_t other = 0; other < others; ++other) {
            missing += other != circuit && scheme[other] == index ? 1e3 : 0; // it leaves the far end unprotected too
            for (const CrosstalkSolver& solver : m_solvers)
                if (other != circuit &&
                    (solver.frequency() <= topOfSteel || !(m_line.isSteel(circuit) || m_line.isSteel(other))))
                    missing += square(std::max(0.0, nearEndLimit(solver.frequency(), {}, {}, m_rules) + wantedMargin -
                                                        solver.nearEndEstimate(circuit, other, index ^ scheme[other])));
        }
        ranked.emplace_back(missing, crossingsOf(index, m_line.elements), index);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<TranspositionIndex> indices;
    indices.reserve(ranked.size());
    for (const auto& entry : ranked)
        indices.push_back(std::get<2>(entry));
    return indices;
}

/// Each round makes the one change that helps most.
Scheme SchemeSearch::descend(Scheme scheme) const {
    // The solution's cost grows as the cube of the circuits, so a larger line tries fewer indices.
    const std::size_t breadth =
        std::clamp<std::size_t>(10000 / (scheme.size() * scheme.size() * scheme.size()), 4, 127);
    double missing = shortfall(scheme, true);
    for (std::size_t round = 0; round < 3 * scheme.size() && missing > 0; ++round) {
        std::vector<double> blame(scheme.size());
        for (const CrosstalkFinding& finding : judge(scheme))
            for (const std::size_t circuit : {finding.from, finding.to})
                blame[circuit] += square(std::min(0.0, finding.margin()));
        std::vector<std::pair<double, Scheme>> trials;
        for (std::size_t circuit = 0; circuit < scheme.size(); ++circuit) {
            const std::vector<TranspositionIndex> indices =
                blame[circuit] > 0 ? promising(scheme, circuit, scheme.size()) : Scheme();
            for (std::size_t k = 0; k < std::min(breadth, indices.size()); ++k)
                trials.emplace_back(0, scheme).second[circuit] = indices[k];
        }
        const auto rate = [&](bool everywhere) {
            parallelFor(trials.size(), m_progress,
                        [&](std::size_t k) { trials[k].first = shortfall(trials[k].second, everywhere); });
            sortStably(trials.begin(), trials.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        };
        rate(false);
        trials.resize(std::min(trials.size(), breadth));
        rate(true);
        if (trials.empty() || trials.front().first > 0.995 * missing)
            break;
        std::tie(missing, scheme) = trials.front();
    }
    return scheme;
}

Scheme SchemeSearch::design() const {
    Scheme scheme(m_line.pairs.size());
    for (std::size_t circuit = 0; circuit < scheme.size(); ++circuit)
        scheme[circuit] = promising(scheme, circuit, circuit).front();
    return descend(scheme);
}

Scheme SchemeSearch::improve(const Scheme& existing) const {
    Scheme scheme = descend(existing);
    for (std::size_t circuit = 0; circuit < scheme.size(); ++circuit) {
        Scheme undone = scheme;
        undone[circuit] = existing[circuit];
        if (undone != scheme && shortfall(undone, true) <= shortfall(scheme, true))
            scheme = undone;
    }
    return scheme;
}

std::vector<Suspect> findSuspects(const PoleLine& line, const Scheme& scheme, const std::vector<Record>& measurements,
                                  const Climate& climate, const KernelCache& kernels, double& soundMisfit) {
    const unsigned poles = line.elements * line.sections;
    Eigen::MatrixXd squares = Eigen::MatrixXd::Zero(poles, std::ssize(scheme));
    std::vector<bool> measured(scheme.size());
    std::map<double, CrosstalkSolver> solvers;
    soundMisfit = 0;
    for (const Record& row : measurements) {
        const auto circuit = [&](const char* key) {
            return static_cast<std::size_t>(row.requiredNumber(key, {"", 1, static_cast<double>(scheme.size())})) - 1;
        };
        const std::size_t from = circuit("disturbing");
        const std::size_t to = circuit("disturbed");
        if (from == to)
            throw InputError(message("%1: a circuit cannot disturb itself. Correct the numbers.", row.place()));
        const double frequency = row.requiredNumber("freq_hz", {"Hz", 10, transmissionRange.highest});
        std::vector<Complex> sums =
            solvers.try_emplace(frequency, line, frequency, climate, kernels).first->second.nearEndTerms(from, to);
        for (unsigned element = 0; element < poles; ++element)
            sums[element] *= senseOf(scheme[from] ^ scheme[to], element);
        std::partial_sum(sums.begin(), sums.end(), sums.begin());
        const double reading = row.requiredNumber("near_np", {"Np", 0, 30});
        const auto misfitOf = [&](Complex ratio) {
            return square(std::min(2.0, std::abs(reading + std::log(magnitude(ratio) + 1e-13))));
        }; // a null is never as deep as calculated
        soundMisfit += misfitOf(sums.back());
        measured[from] = measured[to] = true;
        for (unsigned pole = 1; pole < poles; ++pole) // a fault there turns all the line beyond it round
            for (std::size_t own = 0; own < scheme.size(); ++own)
                squares(pole, static_cast<Index>(own)) +=
                    misfitOf(own == from || own == to ? 2.0 * sums[pole - 1] - sums.back() : sums.back());
    }
    const auto count = static_cast<double>(measurements.size());
    soundMisfit = std::sqrt(soundMisfit / count);
    std::vector<Suspect> suspects;
    for (unsigned pole = 1; pole < poles; ++pole)
        for (std::size_t own = 0; own < scheme.size(); ++own)
            if (measured[own])
                suspects.push_back({pole, own, crossesAt(scheme[own], pole),
                                    std::sqrt(squares(pole, static_cast<Index>(own)) / count)});
    sortStably(suspects.begin(), suspects.end(), [](const Suspect& a, const Suspect& b) {
        return std::pair(a.misfit, !a.missed) < std::pair(b.misfit, !b.missed);
    });
    return suspects;
}

} // namespace earthreturn
