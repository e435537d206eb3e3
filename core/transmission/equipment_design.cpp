#include "core/transmission/equipment.h"

#include "core/input/field_ranges.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr Range impedanceRange{"Ω", 1, 1e5};
constexpr Range bandRange{"Hz", 1, 150e3};
constexpr int mostLineSections = 40;
constexpr double windingShare = 0.015; // each winding's resistance, of its side's impedance: typical

void addPad(NetworkKind kind, const Record& request, Equipment& pad) {
    const double loss = request.requiredNumber("loss_db", {"dB", 0.001, 100}) / decibelsPerNeper;
    const double first = pad.inputImpedance;
    const double second = pad.outputImpedance;
    const double least = std::acosh(std::sqrt(std::max(first, second) / std::min(first, second)));
    if (loss <= least)
        throw InputError(
            message("%1: a pad from %2 Ω to %3 Ω loses at least %4 dB. Raise the loss, or use a matching transformer.",
                    request.place("loss_db"), first, second, std::ceil(100 * least * decibelsPerNeper) / 100));
    const double mean = std::sqrt(first * second);
    if (kind == NetworkKind::PiPad) {
        const double series = mean * std::sinh(loss);
        pad.add('R', "in", "0", 1 / (1 / (first * std::tanh(loss)) - 1 / series));
        pad.add('R', "in", "out", series);
        pad.add('R', "out", "0", 1 / (1 / (second * std::tanh(loss)) - 1 / series));
        return;
    }
    const double shunt = mean / std::sinh(loss);
    const std::vector<std::string> wires =
        kind == NetworkKind::HPad ? std::vector<std::string>{"", "2"} : std::vector<std::string>{""};
    for (const std::string& wire : wires) {
        pad.add('R', "in" + wire, "mid" + wire, (first / std::tanh(loss) - shunt) / static_cast<double>(wires.size()));
        pad.add('R', "mid" + wire, "out" + wire,
                (second / std::tanh(loss) - shunt) / static_cast<double>(wires.size()));
    }
    pad.add('R', "mid", kind == NetworkKind::HPad ? "mid2" : "0", shunt);
}

std::array<double, 2> bandOf(const Record& request) {
    const double low = request.requiredNumber("freq1_hz", bandRange);
    return {low, request.requiredNumber("freq2_hz", {"Hz", 1.01 * low, bandRange.highest})};
}

/// A T section: the low-pass prototype of 1 rad/s, with each coil and capacitor transformed to the wanted band.
void addFilter(NetworkKind kind, const Record& request, Equipment& filter) {
    const bool hasBand = kind >= NetworkKind::BandPass;
    const double low = 2 * pi * request.requiredNumber("freq1_hz", bandRange);
    const double high = hasBand ? 2 * pi * bandOf(request)[1] : 0;
    const double width = hasBand ? high - low : low;
    const auto addPart = [&](char prototype, const std::string& from, const std::string& to, double size) {
        const bool inverted = kind == NetworkKind::HighPass || kind == NetworkKind::BandStop;
        const double value = inverted ? 1 / (size * width) : size / width;
        const char first = (prototype == 'L') != inverted ? 'L' : 'C';
        const bool inSeries = hasBand && first == 'L'; // a coil is tuned in series, a capacitor in parallel
        const std::string joint = "n" + std::to_string(filter.components.size() + 1);
        filter.add(first, from, inSeries ? joint : to, value);
        if (hasBand)
            filter.add(first == 'L' ? 'C' : 'L', inSeries ? joint : from, to, 1 / (low * high * value));
    };
    const double m = request.number("m", {"", 0.05, 1}).value_or(1);
    const double resistance = filter.inputImpedance;
    addPart('L', "in", "mid", m * resistance);
    addPart('L', "mid", "out", m * resistance);
    if (m < 1)
        addPart('L', "mid", "trap", (1 - m * m) / (2 * m) * resistance);
    addPart('C', m < 1 ? "trap" : "mid", "0", 2 * m / resistance);
}

/// T sections of a tenth of a radian or so at the top frequency. Resistance and leakage are those of the band's middle.
void addArtificialLine(const Record& request, const WirePairKind& pair, double length, const Climate& climate,
                       Equipment& line) {
    const double top = request.has("freq2_hz") ? bandOf(request)[1] : request.requiredNumber("freq1_hz", bandRange);
    const double middle = std::sqrt(top * request.requiredNumber("freq1_hz", bandRange));
    const double angle = magnitude(pair.at(top, climate).propagation()) * length;
    constexpr double widestAngle = 0.4; // rad for each section
    if (angle > widestAngle * mostLineSections)
        throw InputError(message(
            "%1: %2 sections imitate at most %3 km up to %4 Hz. Shorten the line, or lower the frequency.",
            request.place("length_km"), mostLineSections, length / 1e3 * widestAngle * mostLineSections / angle, top));
    const int count = std::clamp(static_cast<int>(std::ceil(angle / 0.1)), 1, mostLineSections);
    const LineConstants constants = pair.at(middle, climate);
    const double piece = length / count;
    std::string node = "in";
    for (int k = 0; k <= count; ++k) {
        const double span = k == 0 || k == count ? piece / 2 : piece;
        const std::string joint = "j" + std::to_string(k + 1);
        line.add('R', node, joint, span * constants.series.real());
        node = k == count ? "out" : "n" + std::to_string(k + 1);
        line.add('L', joint, node, span * constants.series.imag() / (2 * pi * middle));
        if (k < count) {
            line.add('C', node, "0", piece * constants.shunt.imag() / (2 * pi * middle));
            line.add('R', node, "0", 1 / (piece * constants.shunt.real()));
        }
    }
}

/// The inductance and the leakage that add `loss_db` at the edges of the band.
void addTransformer(const Record& request, Equipment& transformer) {
    const auto [low, high] = bandOf(request);
    const double mismatch = std::sqrt(
        std::pow(10, request.number("loss_db", {"dB", 0.001, 6}).value_or(typical::transformerEdgeLoss) / 10) - 1);
    const double leakage = 4 * square(mismatch) * low / high; // 1 − k²
    if (leakage < 2e-4)
        throw InputError(
            message("%1: a transformer with that loss reaches at most %2 Hz. Narrow the band, or allow more loss.",
                    request.place("freq2_hz"), high * leakage / 2e-4));
    for (const auto& [port, impedance] :
         {std::pair<std::string, double>{"in", transformer.inputImpedance}, {"out", transformer.outputImpedance}}) {
        transformer.add('R', port, port + "_coil", windingShare * impedance);
        transformer.add('L', port + "_coil", "0", impedance / (4 * pi * low * mismatch));
    }
    transformer.add('K', "L1", "L2", std::sqrt(1 - std::min(leakage, 0.01)));
}

} // namespace

Equipment designNetwork(const Record& request, const Catalogue& catalogue, const Climate& climate) {
    static_cast<void>(request.requiredText("kind"));
    const NetworkKind kind = *request.choice<NetworkKind>("kind", networkKindNames);
    Equipment network{{}, request.number("impedance", impedanceRange).value_or(typical::termination)};
    network.outputImpedance = kind == NetworkKind::MatchingTransformer
                                  ? request.requiredNumber("impedance2", impedanceRange)
                                  : request.number("impedance2", impedanceRange).value_or(network.inputImpedance);
    if (kind > NetworkKind::HPad && kind != NetworkKind::MatchingTransformer &&
        network.outputImpedance != network.inputImpedance)
        throw InputError(message("%1: this network has the same impedance at both ends. Leave the second out.",
                                 request.place("impedance2")));
    if (kind <= NetworkKind::HPad) {
        addPad(kind, request, network);
    } else if (kind <= NetworkKind::BandStop) {
        addFilter(kind, request, network);
    } else if (kind >= NetworkKind::MatchingTransformer) {
        addTransformer(request, network);
    } else {
        const double spacing = request.number("spacing_m", wireSpacingRange).value_or(typical::wireSpacing);
        const WirePairKind pair =
            WirePairKind::named(catalogue, request.requiredText("conductor"), spacing, request.place("conductor"));
        const double length = 1e3 * request.requiredNumber("length_km", {"km", 0.001, 2000});
        if (kind == NetworkKind::ArtificialLine)
            addArtificialLine(request, pair, length, climate, network);
        else
            network = fitEqualiser(
                [&](double frequency) { return length * pair.at(frequency, climate).propagation().real(); },
                bandOf(request)[0], bandOf(request)[1], network.inputImpedance);
    }
    return network;
}

} // namespace earthreturn
