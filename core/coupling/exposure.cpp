#include "core/coupling/exposure.h"

#include "core/coupling/cells.h"

namespace earthreturn {
namespace {

/// The change of offset over which the field counts as even.
double evenWidth(double offset) {
    return 0.12 * std::max(6.0, std::abs(offset));
}

/// The share of the way from `ends[0]` to `ends[1]` at which the next cut after `share` lies.
double nextCut(const std::vector<double>& cuts, const std::array<double, 2>& ends, double share) {
    const double change = ends[1] - ends[0];
    if (std::abs(change) < 1e-2)
        return 1;
    const std::size_t cell = intervalOf(cuts, ends[0] + share * change + std::copysign(1e-3, change));
    const double next = (cuts[change > 0 ? cell + 1 : cell] - ends[0]) / change;
    return next > share + 1e-9 ? next : 1;
}

void sampleStrips(const std::vector<StripPiece>& pieces, const SoilProfile& soils, Exposure& exposure) {
    std::vector<StripSample>& samples = exposure.samples;
    double least = 0; // offsets within the last sample
    double most = 0;
    for (const StripPiece& piece : pieces) {
        const double drift = piece.offset[1] - piece.offset[0];
        for (double from = 0, to = 0; from < 1; from = to) {
            to = std::min({1.0, from + evenWidth(piece.offset[0] + from * drift) / (std::abs(drift) + 1e-9),
                           nextCut(exposure.telecomCuts, piece.telecom, from),
                           nextCut(exposure.powerCuts, piece.power, from)});
            const StripPiece part = piece.part(from, to);
            const auto middle = [](const std::array<double, 2>& ends) { return (ends[0] + ends[1]) / 2; };
            const StripSample sample{static_cast<Index>(intervalOf(exposure.powerCuts, middle(part.power))),
                                     static_cast<Index>(intervalOf(exposure.telecomCuts, middle(part.telecom))),
                                     soils.at(middle(part.telecom)),
                                     middle(part.power),
                                     middle(part.telecom),
                                     middle(part.offset),
                                     part.projection(),
                                     part.telecom[1] - part.telecom[0]};
            const auto [low, high] = std::minmax(part.offset[0], part.offset[1]);
            least = std::min(least, low);
            most = std::max(most, high);
            StripSample* last = samples.empty() ? nullptr : &samples.back();
            if (last && last->powerCell == sample.powerCell && last->telecomCell == sample.telecomCell &&
                last->soil == sample.soil && most - least <= evenWidth(sample.offset) && last->length > 0) {
                last->length += sample.length;
                last->offset += sample.length / last->length * (sample.offset - last->offset);
                last->projection += sample.projection;
            } else {
                samples.push_back(sample);
                least = low;
                most = high;
            }
        }
    }
}

template <typename Find>
std::vector<const KernelTable*> bySoil(const Pair& pair, double frequency, Find find) {
    std::vector<const KernelTable*> tables(pair.study.soil.soils.size());
    for (const std::size_t soil : pair.telecom.soils.soils)
        if (!tables[soil])
            tables[soil] = &find(Medium{soil, pair.resistivityFactor, frequency});
    return tables;
}

} // namespace

Exposure::Exposure(const Study& study, const PowerLine& power, const TelecomLine& telecom,
                   const Closest& closestApproach, const std::vector<StripPiece>& pieces)
    : closest(closestApproach) {
    const Earth& earth = study.soil.soils[telecom.soils.at(closest.onSecond)];
    const double reach = skinDepth(earth.equivalentResistivity(power.frequency), power.frequency);
    const std::vector<Run> powerCells = cutIntoCells(power.route, telecom.route, closest.distance, reach);
    const std::vector<Run> telecomCells = cutIntoCells(telecom.route, power.route, closest.distance, reach);
    powerCuts = bordersOf(powerCells);
    telecomCuts = bordersOf(telecomCells);
    quadrature.emplace(Quadrature::Side{power.route, powerCells}, Quadrature::Side{telecom.route, telecomCells},
                       telecom.soils, power.height - telecom.height);
    sampleStrips(pieces, telecom.soils, *this);
}

Exposure::Exposure(const PowerLine& power, const TelecomLine& telecom, double separation) {
    const double length = telecom.route.length();
    const double margin = (power.route.length() - length) / 2;
    closest = {std::abs(separation), margin, 0};
    telecomCuts = {0, length};
    powerCuts = withCuts({0, power.route.length()}, {margin, margin + length});
    samples = {{static_cast<Index>(intervalOf(powerCuts, margin + length / 2)), 0, telecom.soils.at(0),
                margin + length / 2, length / 2, separation, length, length}};
}

std::vector<const KernelTable*> Pair::parallelKernels(double frequency, double height) const {
    return bySoil(*this, frequency, [&](const Medium& own) -> const KernelTable& {
        return study.kernels->parallel(own, height, telecom.height);
    });
}

ComplexMatrix Pair::coupling(double frequency, bool asWhole) const {
    if (exposure.quadrature) {
        const auto kernels = bySoil(*this, frequency, [&](const Medium& own) -> const KernelTable& {
            return study.kernels->element(own, power.height, telecom.height);
        });
        return asWhole ? exposure.quadrature->total(kernels) : exposure.quadrature->sum(kernels);
    }
    ComplexMatrix impedance =
        ComplexMatrix::Zero(std::ssize(exposure.powerCuts) - 1, std::ssize(exposure.telecomCuts) - 1);
    const std::vector<const KernelTable*> kernels = parallelKernels(frequency, power.height);
    for (const StripSample& sample : exposure.samples)
        impedance(sample.powerCell, sample.telecomCell) += sample.projection * kernels[sample.soil]->at(sample.offset);
    return asWhole ? impedance.colwise().sum() : impedance;
}

} // namespace earthreturn
