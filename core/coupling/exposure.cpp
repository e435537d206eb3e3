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

void sampleStrips(const std::vector<StripPiece>& pieces, const Quadrature::Choose& choose, Exposure& exposure) {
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
                                     choose(middle(part.power), middle(part.telecom)).kernel,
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
                last->setting == sample.setting && most - least <= evenWidth(sample.offset) && last->length > 0) {
                last->length += sample.length;
                last->offset += sample.length / last->length * (sample.offset - last->offset);
                last->powerChainage += sample.length / last->length * (sample.powerChainage - last->powerChainage);
                last->telecomChainage +=
                    sample.length / last->length * (sample.telecomChainage - last->telecomChainage);
                last->projection += sample.projection;
            } else {
                samples.push_back(sample);
                least = low;
                most = high;
            }
        }
    }
}

/// See "Soil that varies" in docs/method.md.
SoilProfile soilsBetween(const Study& study, const PowerLine& power, const TelecomLine& telecom,
                         const std::vector<double>& telecomCuts) {
    const auto isUniform = [](const Line& line) {
        return std::all_of(line.returnSoils.begin(), line.returnSoils.end(),
                           [&](const SoilProfile& own) { return own.soils == std::vector{line.returnSoilAt(0)}; });
    };
    const std::vector<double> cuts = isUniform(power) && isUniform(telecom)
                                         ? std::vector{0.0, telecomCuts.back()}
                                         : withCuts(telecomCuts, telecom.returnSoils.front().cuts);
    SoilProfile profile{{}, {}};
    for (std::size_t k = 1; k < cuts.size(); ++k) {
        const double middle = (cuts[k - 1] + cuts[k]) / 2;
        const Foot foot = power.route.nearest(telecom.route.at(middle), 0.05);
        const std::size_t soil = study.soil.higherOf(power.returnSoilAt(foot.chainage, foot.distance()),
                                                     telecom.returnSoilAt(middle), power.frequency);
        if (k == 1 || soil != profile.soils.back()) {
            profile.cuts.push_back(cuts[k - 1]);
            profile.soils.push_back(soil);
        }
    }
    profile.cuts.push_back(infinity);
    return profile;
}

/// Lets the samples in a line's first and last cell stand for its overhangs too.
void addOverhang(const Line& line, const std::vector<double>& cuts, Index StripSample::*cell,
                 std::vector<StripSample>& samples) {
    const std::size_t last = cuts.size() - 2;
    const double before = std::max(0.0, dot(line.overhang[0], line.route.outwardsAt(0))) / cuts[1];
    const double after =
        std::max(0.0, dot(line.overhang[1], line.route.outwardsAt(cuts.back()))) / (cuts.back() - cuts[last]);
    for (StripSample& sample : samples) {
        const double weight =
            1 + (sample.*cell == 0 ? before : 0) + (sample.*cell == static_cast<Index>(last) ? after : 0);
        sample.projection *= weight;
        sample.length *= weight;
    }
}

} // namespace

Exposure::Exposure(const Study& study, const PowerLine& power, const TelecomLine& telecom,
                   const Closest& closestApproach, const std::vector<StripPiece>& pieces,
                   const std::array<std::vector<double>, 2>& joints, double slack)
    : closest(closestApproach) {
    const Earth& earth = study.soil.soils[power.returnSoilAt(closest.onFirst, closest.distance)];
    const double reach = skinDepth(earth.equivalentResistivity(power.frequency), power.frequency);
    const auto cellsOf = [&](const Route& route, const Route& other, std::vector<double> borders,
                             const std::vector<double>& own) {
        // Farther out the field is weak and even, and sharing a cell out by length will do.
        for (const double joint : own)
            if (other.comesWithin(route.at(joint), 2 * (closest.distance + reach)))
                borders.push_back(joint);
        std::vector<Run> cells = cutIntoCells(route, other, closest.distance, reach, slack);
        cutCellsAt(borders, route, cells);
        return cells;
    };
    const std::vector<double> powerBorders = bordersBetween(power.stretches);
    const std::vector<Run> powerCells = cellsOf(power.route, telecom.route, powerBorders, joints[0]);
    const std::vector<Run> telecomCells =
        cellsOf(telecom.route, power.route, bordersBetween(telecom.stretches), joints[1]);
    powerCuts = bordersOf(powerCells);
    telecomCuts = bordersOf(telecomCells);
    if (study.soil.lookUp)
        soils = soilsBetween(study, power, telecom, telecomCuts);
    const Quadrature::Choose choose = [&](double onPower, double onTelecom) {
        const Setting setting{stretchAt(power.stretches, onPower), telecom.at(onTelecom).height, soils.at(onTelecom)};
        const auto index =
            static_cast<std::size_t>(std::find(settings.begin(), settings.end(), setting) - settings.begin());
        if (index == settings.size())
            settings.push_back(setting);
        return Quadrature::Choice{index, power.stretches[setting.powerStretch].height - setting.telecomHeight};
    };
    quadrature.emplace(Quadrature::Side{power.route, powerCells, power.overhang}, powerBorders,
                       Quadrature::Side{telecom.route, telecomCells, telecom.overhang}, soils, choose);
    sampleStrips(pieces, choose, *this);
    addOverhang(power, powerCuts, &StripSample::powerCell, samples);
    addOverhang(telecom, telecomCuts, &StripSample::telecomCell, samples);
}

Quadrature::Rows Exposure::rowsAmong(const std::vector<double>& cuts) const {
    Quadrature::Rows rows(powerCuts.size() - 1);
    for (Index cell = 0, row = 0; cell < std::ssize(rows); ++cell) {
        while (row + 2 < std::ssize(cuts) && cuts[row + 1] <= powerCuts[cell])
            ++row;
        rows[cell] = row + 1;
    }
    return rows;
}

SingleMatrix Pair::coupling(double frequency, const std::vector<double>& cuts) const {
    SmallVector<const KernelTable*, 8> kernels;
    for (const Setting& setting : exposure.settings) {
        const double height = power.stretches[setting.powerStretch].height;
        kernels.push_back(
            &study.kernels->element({setting.soil, resistivityFactor, frequency}, height, setting.telecomHeight));
    }
    const Quadrature::Rows rows = exposure.rowsAmong(cuts);
    SingleMatrix impedance = zeros(std::ssize(cuts), std::ssize(exposure.telecomCuts));
    exposure.quadrature->addTo(impedance, rows, {kernels.data(), kernels.size()});
    return impedance;
}

} // namespace earthreturn
