#include "core/zones/bands.h"

#include <map>

namespace earthreturn {
namespace {

constexpr double sampledStep = 1.03; // between the widths at two places
constexpr double peakStep = 1.003;   // well above the rounding of a distance
constexpr double outlineStep = 1.04;
constexpr double anyWidth = 0.5; // m by which widths may always differ

bool exceeds(const Width& first, const Width& second, double factor) {
    return first.distance > factor * second.distance + anyWidth;
}

Width widerOf(const Width& first, const Width& second) {
    return second.distance > first.distance ? second : first;
}

/// The mean distance of the places to both sides that have one; 0 where there are none.
double guessAt(double place, const std::map<double, Width>& widths) {
    if (widths.empty())
        return 0;
    const auto after = widths.lower_bound(place);
    const double before = (after == widths.begin() ? after : std::prev(after))->second.distance;
    return after == widths.end() ? before : (before + after->second.distance) / 2;
}

/// The middles between neighbours that are over `finest` metres apart, where the width changes or peaks.
std::vector<double> placesToRefine(const std::map<double, Width>& widths, double finest) {
    const std::vector<std::pair<double, Width>> list(widths.begin(), widths.end());
    const auto isPeak = [&](std::size_t k) {
        const Width& before = list[k > 0 ? k - 1 : k].second;
        const Width& after = list[std::min(k + 1, list.size() - 1)].second;
        return !exceeds(before, list[k].second, 1) && !exceeds(after, list[k].second, 1) &&
               (exceeds(list[k].second, before, peakStep) || exceeds(list[k].second, after, peakStep));
    };
    std::vector<double> places;
    for (std::size_t k = 1; k < list.size(); ++k) {
        const auto& [from, first] = list[k - 1];
        const auto& [to, second] = list[k];
        if (to - from > finest &&
            (exceeds(first, second, sampledStep) || exceeds(second, first, sampledStep) || isPeak(k - 1) || isPeak(k)))
            places.push_back((from + to) / 2);
    }
    return places;
}

} // namespace

/// How many rounds there are is not known beforehand, so each fills half of what is left of the bar.
Bands sampledBands(const std::set<double>& seeds, double finest, double extent, const WidthAt& widthAt,
                   const Progress& progress) {
    std::map<double, Width> widths;
    double left = 1;
    for (std::vector<double> places(seeds.begin(), seeds.end()); !places.empty();
         places = placesToRefine(widths, finest), left /= 2) {
        for (std::size_t k = 0; k < places.size(); ++k) {
            const double guess = guessAt(places[k], widths);
            widths[places[k]] = widthAt(places[k], guess);
            progress.advance(1 - left + left / 2 * static_cast<double>(k + 1) / static_cast<double>(places.size()));
        }
    }
    Bands bands;
    for (auto own = widths.begin(); own != widths.end(); ++own) {
        const auto next = std::next(own) == widths.end() ? own : std::next(own);
        bands.push_back({own->first, next->first + extent, widerOf(own->second, next->second)});
    }
    return bands;
}

Width widestOf(const Bands& bands, double from, double to) {
    Width widest;
    for (const Band& band : bands)
        if (band.to > from && band.from < to && band.width.distance >= widest.distance)
            widest = band.width;
    return widest;
}

Bands outlineOf(const Bands& bands, double from, double to) {
    std::set<double> cuts{from, to};
    for (const Band& band : bands)
        for (const double cut : {band.from, band.to})
            if (cut > from + 1 && cut < to - 1)
                cuts.insert(std::round(cut));
    Bands outline;
    Width narrowest; // in the last one
    for (auto cut = cuts.begin(); std::next(cut) != cuts.end(); ++cut) {
        const double inset = std::min(0.5, (*std::next(cut) - *cut) / 4);
        const Band band{*cut, *std::next(cut), widestOf(bands, *cut + inset, *std::next(cut) - inset)};
        narrowest.distance = std::min(narrowest.distance, band.width.distance);
        if (outline.empty() || exceeds(widerOf(outline.back().width, band.width), narrowest, outlineStep)) {
            outline.push_back(band);
            narrowest = band.width;
        } else {
            outline.back() = {outline.back().from, band.to, widerOf(outline.back().width, band.width)};
        }
    }
    return outline;
}

} // namespace earthreturn
