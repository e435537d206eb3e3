#include "core/protection/service.h"

#include "core/transmission/loading.h"
#include "core/transmission/transmission.h"
#include "core/transmission/transposition.h"

namespace earthreturn {
namespace {

constexpr std::array checkedFrequencies{referenceFrequency, 300.0, 3400.0}; // Hz
constexpr double unnoticedLoss = 0.002;                                     // Np

TelecomCircuit circuitOf(const TelecomLine& line, const Study& study) {
    std::vector<Feature> features;
    features.reserve(line.fields->size());
    for (const Record& record : *line.fields)
        features.push_back({0, record, {}});
    JoinedFeatures joined(line.route, features.front());
    for (std::size_t k = 1; k < features.size(); ++k)
        joined.features.push_back(&features[k]);
    TelecomCircuit circuit = readCircuit(joined, {}, study);
    circuit.lengths.clear();
    for (const TelecomStretch& stretch :
         line.isMetalFree() || line.isMetalwork() ? std::vector<TelecomStretch>() : line.stretches)
        circuit.lengths.push_back(
            {stretch.from, stretch.to,
             WirePairKind::named(study.catalogue, stretch.cable ? stretch.cable->name : stretch.wire.name, line.spacing,
                                 "conductor")});
    if (const std::string system = circuit.loading(); !system.empty() && obstacleToLoading(circuit).empty())
        return planLoading(circuit, {system}, study.catalogue, {}).loaded;
    return circuit;
}

/// Without a `pair`, nothing takes the place of what is cut out.
void replaceLengths(const Measure& measure, const std::optional<WirePairKind>& pair, TelecomCircuit& circuit) {
    std::vector<TelecomCircuit::Length> lengths;
    for (const TelecomCircuit::Length& own : circuit.lengths) {
        if (own.from < measure.from)
            lengths.push_back({own.from, std::min(own.to, measure.from), own.pair});
        if (pair && own.from < measure.to && own.to > measure.from)
            lengths.push_back({std::max(own.from, measure.from), std::min(own.to, measure.to), *pair});
        if (own.to > measure.to)
            lengths.push_back({std::max(own.from, measure.to), own.to, own.pair});
    }
    circuit.lengths = std::move(lengths);
    if (!pair)
        std::erase_if(circuit.inserts, [&](const TelecomCircuit::Insert& own) {
            return own.chainage > measure.from && own.chainage < measure.to;
        });
}

/// Whether the line's own fields ask for a path for direct current; nothing where they are silent.
std::optional<bool> directCurrentOf(const TelecomLine& line, const Practice& practice) {
    constexpr std::array answers{"no", "yes", "0", "1", "false", "true"};
    std::optional<bool> needs;
    for (const Record& fields : *line.fields) {
        if (const auto answer = fields.choice<int>("dc_path", answers))
            needs = needs.value_or(false) || *answer % 2 == 1;
        else if (fields.has("max_loop") || practice.needDirectCurrent.contains(keyword(fields.text("budget_for"))) ||
                 practice.needDirectCurrent.contains(nameOf(circuitKindNames, line.circuit)))
            needs = true;
    }
    return needs;
}

std::vector<double> placesOf(MeasureKind kind, const Measures& measures) {
    std::vector<double> places;
    for (const Measure& measure : measures)
        if (measure.kind == kind)
            places.push_back(measure.from);
    std::sort(places.begin(), places.end());
    return places;
}

} // namespace

TelecomCircuit protectedCircuit(TelecomCircuit circuit, const Measures& measures, const Study& study) {
    for (const Measure& measure : measures) {
        if (measure.kind == MeasureKind::ScreenedCable)
            replaceLengths(measure, WirePairKind::named(study.catalogue, measure.type, 0, "type"), circuit);
        else if (measure.kind == MeasureKind::MetalFreeCable)
            replaceLengths(measure, std::nullopt, circuit);
        std::optional<TelecomCircuit::Insert> insert =
            insertFor(nameOf(measureNames, measure.kind), measure.from, study.catalogue);
        const auto isThere = [&](const TelecomCircuit::Insert& own) {
            return own.name == insert->name && std::abs(own.chainage - measure.from) < 1;
        };
        if (insert && std::none_of(circuit.inserts.begin(), circuit.inserts.end(), isThere))
            circuit.add(std::move(*insert));
    }
    return circuit;
}

LineService::LineService(const Study& study, std::size_t line, const Practice& practice)
    : m_study(study), m_line(line), m_practice(practice), m_circuit(circuitOf(study.telecom[line], study)) {}

bool LineService::needsDirectCurrent() const {
    if (const std::optional<bool> own = directCurrentOf(m_study.telecom[m_line], m_practice))
        return *own;
    const Network& network = m_study.telecomNetwork;
    const auto& connected = network.groups()[network.groupOf(m_line)].lines;
    return std::any_of(connected.begin(), connected.end(), [&](std::size_t other) {
        return directCurrentOf(m_study.telecom[other], m_practice).value_or(false);
    });
}

std::string LineService::obstacleToTransformers() const {
    const TelecomLine& line = m_study.telecom[m_line];
    if (!line.isMetalwork() && needsDirectCurrent())
        return message(
            "“%1” or a line connected to it needs a path for direct current, which an isolating transformer breaks.",
            line.name);
    const double middle = line.route.length() / 2;
    if (!breachOfBudget({{MeasureKind::IsolatingTransformer, m_line, middle, middle}}).empty())
        return message("“%1” has no attenuation to spare for an isolating transformer. If repeaters serve it, raise "
                       "its budget_np.",
                       line.name);
    return {};
}

int LineService::mostTransformers() const {
    int count = needsDirectCurrent() ? 0 : m_practice.mostTransformers;
    for (; count > 0; --count) {
        Measures even;
        for (int k = 1; k <= count; ++k) {
            const double place = m_circuit.route.length() * k / (count + 1);
            even.push_back({MeasureKind::IsolatingTransformer, m_line, place, place});
        }
        if (breachOfBudget(even).empty())
            break;
    }
    return count;
}

std::string LineService::breachOfBudget(const Measures& measures) const {
    const TelecomCircuit after = protectedCircuit(m_circuit, measures, m_study);
    if (after.lengths.empty())
        return {};
    const std::string& name = m_study.telecom[m_line].name;
    std::vector<double> frequencies(checkedFrequencies.begin(), checkedFrequencies.end());
    if (const std::optional<double> top = m_circuit.topFrequency())
        frequencies.push_back(*top);
    for (const double frequency : frequencies) {
        const double before = transmit(m_circuit, frequency, {}).loss;
        const double loss = transmit(after, frequency, {}).loss;
        // The budget is one at 800 Hz. At the band's edges, only a line that kept to it must go on doing so.
        if (loss > std::max(m_circuit.budget, before + unnoticedLoss) &&
            (frequency == referenceFrequency || before <= m_circuit.budget))
            return message("With its measures, “%1” loses %2 Np at %3 Hz, and its budget is %4 Np.", name, loss,
                           frequency, m_circuit.budget);
    }
    if (m_circuit.loopLimit && placesOf(MeasureKind::IsolatingTransformer, measures).empty() &&
        keepsLoopLimit(m_circuit, {}) && !keepsLoopLimit(after, {}))
        return message("With its measures, the loop of “%1” is over its limit of %2 Ω.", name, *m_circuit.loopLimit);
    return {};
}

/// Every circuit gets one more crossing in the middle of each element. That leaves the differences between their
/// indices as they are, but adds poles that may be out of place.
bool LineService::allowsTransposition(double spacing, const Progress& progress) const {
    constexpr int mostCircuits = 20;
    const int circuits = std::min(mostCircuits, m_study.telecom[m_line].wireCount / 2);
    if (circuits < 2 || !obstacleToTransposition(m_circuit).empty())
        return true;
    TranspositionRequest request{.circuits = circuits};
    request.elementLength = std::min(request.elementLength, spacing);
    const TranspositionPlan usual = planTransposition(m_circuit, request, m_study, {}, progress);
    if (usual.line.untransposed(usual.scheme) <= spacing)
        return usual.margin() >= 0;
    request.elementLength /= 2;
    request.sectionElements *= 2;
    for (std::size_t k = 0; k < usual.scheme.size(); ++k) {
        Record& row = request.indices.emplace_back();
        row.set("circuit", std::to_string(k + 1));
        row.set("index", describeIndex(2 * usual.scheme[k] + 1));
    }
    request.improves = true;
    const TranspositionPlan closer = planTransposition(m_circuit, request, m_study, {}, progress);
    return closer.margin() >= 0 && closer.line.untransposed(closer.scheme) <= spacing;
}

std::vector<std::string> LineService::breachesOf(const Measures& measures, const Progress& progress) const {
    const TelecomLine& line = m_study.telecom[m_line];
    std::vector<std::string> breaches{breachOfBudget(measures)};
    const std::vector<double> transformers = placesOf(MeasureKind::IsolatingTransformer, measures);
    if (!transformers.empty() && needsDirectCurrent())
        breaches.push_back(obstacleToTransformers());
    if (std::ssize(transformers) > m_practice.mostTransformers)
        breaches.push_back(message("“%1” has %2 isolating transformers, and the rules of practice allow %3.", line.name,
                                   transformers.size(), m_practice.mostTransformers));
    const auto areClose = [&](double first, double second) {
        return second - first < m_practice.transformerSpacing - 1 && second - first < line.route.length() - 100;
    };
    if (std::adjacent_find(transformers.begin(), transformers.end(), areClose) != transformers.end())
        breaches.push_back(
            message("“%1” has isolating transformers less than %2 m apart.", line.name, m_practice.transformerSpacing));
    for (const Measure& measure : measures) {
        for (const double chainage : earthsOf(measure))
            if (!m_practice.allowsEarth(designElectrode(m_study, line, chainage, measure.value), measure.value))
                breaches.push_back(
                    message("An earth of %1 Ω on “%2” is lower than the soil and the rules of practice allow.",
                            measure.value, line.name));
        if (measure.kind == MeasureKind::Transposition && !allowsTransposition(measure.value, progress))
            breaches.push_back(
                message("No scheme was found that transposes “%1” every %2 m within the limits on crosstalk.",
                        line.name, measure.value));
    }
    std::erase(breaches, std::string());
    breaches.erase(std::unique(breaches.begin(), breaches.end()), breaches.end());
    return breaches;
}

} // namespace earthreturn
