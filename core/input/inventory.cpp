#include "core/input/inventory.h"

#include <numeric>
#include <set>

namespace earthreturn {
namespace {

constexpr double farApart = 20e3; // m

/// No more than the true distance, in m. Any value under farApart stands for all of them.
double leastGap(const std::vector<const Line*>& sources, const std::vector<TelecomLine>& telecom) {
    Box all;
    for (const Line& line : telecom)
        for (const Point corner : {line.route.box().low, line.route.box().high})
            all.include(corner);
    double least = infinity;
    for (auto source = sources.begin(); source != sources.end() && least >= farApart; ++source) {
        double gap = gapBetween((*source)->route.box(), all);
        if (gap < farApart) {
            gap = infinity;
            for (const Line& line : telecom)
                gap = std::min(gap, gapBetween((*source)->route.box(), line.route.box()));
        }
        least = std::min(least, gap);
    }
    return least;
}

std::string voltagesOf(const std::vector<PowerLine>& lines) {
    constexpr std::size_t mostListed = 12;
    std::map<double, double, std::greater<>> lengths;
    double typical = 0;
    double direct = 0;
    for (const PowerLine& line : lines) {
        const auto isTypical = [](const Assumption& own) { return own.key() == "kv" && !own.text.ends_with(')'); };
        (!line.notAssessed.empty()                                          ? direct
         : std::any_of(line.assumed.begin(), line.assumed.end(), isTypical) ? typical
                                                                            : lengths[line.voltage]) +=
            line.route.length() / 1e3;
    }
    std::vector<std::string> rows;
    for (auto level = lengths.begin(); level != lengths.end(); ++level) {
        if (rows.size() == mostListed) {
            const double rest = std::accumulate(level, lengths.end(), 0.0,
                                                [](double sum, const auto& own) { return sum + own.second; });
            rows.push_back(message("  %1 kV and less: %2 km", level->first / 1e3, rest));
            break;
        }
        rows.push_back(message("  %1 kV: %2 km", level->first / 1e3, level->second));
    }
    if (typical > 0)
        rows.push_back(message("  Voltage unknown, and taken as typical: %1 km", typical));
    if (direct > 0)
        rows.push_back(message("  DC, not assessed: %1 km", direct));
    return joined(rows, "\n");
}

template <typename Kind>
std::pair<std::size_t, double> featuresAndKilometresOf(const std::vector<Kind>& lines) {
    std::set<long long> ids;
    double length = 0;
    for (const Line& line : lines) {
        ids.insert(line.featureIds.begin(), line.featureIds.end());
        length += line.route.length();
    }
    return {ids.size(), length / 1e3};
}

} // namespace

double gapBetween(const Box& a, const Box& b) {
    return norm({std::max({0.0, a.low.x - b.high.x, b.low.x - a.high.x}),
                 std::max({0.0, a.low.y - b.high.y, b.low.y - a.high.y})});
}

std::vector<std::string> inventoryOf(const Study& study) {
    std::vector<std::string> sentences;
    if (const auto [features, length] = featuresAndKilometresOf(study.power); features > 0)
        sentences = {message("Power lines and railways read: %1, %2 km, from %3 features.", study.power.size(), length,
                             features) +
                     "\n" + voltagesOf(study.power)};
    if (const auto [all, withLevels] = study.substationCounts; all > 0)
        sentences.push_back(message("Substations read: %1, of which %2 have fault levels.", all, withLevels));
    if (const auto [features, length] = featuresAndKilometresOf(study.telecom); features > 0)
        sentences.push_back(
            message("Telecom lines read: %1, %2 km, from %3 features.", study.telecom.size(), length, features));
    if (const auto count =
            std::count_if(study.telecom.begin(), study.telecom.end(), std::mem_fn(&TelecomLine::isMetalwork));
        count > 0)
        sentences.push_back(message("Of these, pipelines and fences: %1.", count));
    if (const auto harmless =
            std::count_if(study.omissions.begin(), study.omissions.end(),
                          [](const Omission& own) { return own.harmless && !own.isRemote && !own.isOutOfService; });
        harmless > 0)
        sentences.push_back(message("%1 features are not electrified, and are left out.", harmless));
    const auto isVerified = [](const Line& line) { return line.isVerified; };
    if (const auto verified = std::count_if(study.power.begin(), study.power.end(), isVerified) +
                              std::count_if(study.telecom.begin(), study.telecom.end(), isVerified);
        verified > 0)
        sentences.push_back(
            message("Lines whose field verified says yes, so that no value of theirs is doubted: %1.", verified));
    return sentences;
}

void doubtRemoteLayers(Study& study) {
    std::erase_if(study.omissions, [](const Omission& own) { return own.isRemote; });
    if (study.telecom.empty())
        return;
    const bool isVerified =
        std::all_of(study.telecom.begin(), study.telecom.end(), [](const Line& line) { return line.isVerified; });
    std::map<long long, std::vector<const Line*>> layers;
    for (const Line& line : study.power)
        layers[line.featureIds.front() / idsOfOneLayer].push_back(&line);
    for (const auto& [layer, lines] : layers) {
        const double gap = leastGap(lines, study.telecom);
        if (gap < std::max(farApart, study.settings.sections.maxSeparation))
            continue;
        const Line& first = *lines.front();
        const std::string reason =
            isVerified ? message("The layer of “%1” lies %2 km from the telecom lines. Their field verified says that "
                                 "this is right.",
                                 first.name, std::round(gap / 1e3))
                       : message("The layer of “%1” lies %2 km from the telecom lines. Most likely one of them has the "
                                 "CRS of another zone, "
                                 "or X and Y swapped. If both are right, set the telecom lines' field verified to yes.",
                                 first.name, std::round(gap / 1e3));
        study.omissions.push_back({.name = first.name,
                                   .featureIds = {first.featureIds.front()},
                                   .place = first.route.at(0),
                                   .reason = reason,
                                   .harmless = isVerified,
                                   .isRemote = true});
    }
}

} // namespace earthreturn
