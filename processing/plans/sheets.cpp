#include "processing/plans/sheets.h"

#include "core/geometry/route.h"
#include "processing/printing/content.h"

namespace earthreturn {
namespace {

constexpr int sheetMargin = 26; // pixels that are left for labels
constexpr int leastHeight = 170;
constexpr int tallestSheet = 620;
constexpr int stripHeight = 420; // of one among several sheets, so that two fit a page
constexpr double usualScale = 1e5;
constexpr std::size_t mostSheets = 10;

double nextScale(double scale) {
    const double decade = std::pow(10, std::floor(std::log10(scale) + 1e-9));
    for (const double step : {2.0, 2.5, 5.0})
        if (step * decade > scale)
            return step * decade;
    return 10 * decade;
}

bool fitsInto(const Box& box, const View& view) {
    const Point pixels = 1 / view.metresPerPixel() * (box.high - box.low);
    return pixels.x <= view.size.width() - 2 * sheetMargin && pixels.y <= view.size.height() - 2 * sheetMargin;
}

/// Each sheet takes as much of the line as fits, from where the sheets before it leave off.
std::vector<View> stripsAlong(const Selection& parts, double scale) {
    View blank{{}, scale, {pageBody.width(), stripHeight}};
    std::vector<View> sheets;
    std::optional<Box> open;
    const auto close = [&] {
        blank.centre = between(open->low, open->high, 0.5);
        sheets.push_back(blank);
        open.reset();
    };
    const auto take = [&](Point point) {
        Box grown = open.value_or(Box());
        grown.include(point);
        if (open && !fitsInto(grown, blank)) {
            close();
            grown = {point, point};
        }
        const auto shows = [&](const View& own) {
            return own.box().grown(-8 * own.metresPerPixel()).meets({point, point});
        };
        if (std::none_of(sheets.begin(), sheets.end(), shows))
            open = grown;
    };
    for (const RowView& part : parts) {
        const Polyline& points = pointsIn(part);
        for (std::size_t k = 1; k < points.size(); ++k) {
            const int steps = 1 + static_cast<int>(norm(points[k] - points[k - 1]) / (6 * blank.metresPerPixel()));
            for (int step = 0; step <= steps; ++step)
                take(between(points[k - 1], points[k], 1.0 * step / steps));
        }
    }
    if (open)
        close();
    return sheets;
}

} // namespace

double roundStep(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}

View viewOf(const Box& box, int mostHeight) {
    View view{between(box.low, box.high, 0.5), 1000, {pageBody.width(), mostHeight}};
    while (!fitsInto(box, view) && view.scale < 1e9)
        view.scale = nextScale(view.scale);
    const auto height = static_cast<int>((box.high.y - box.low.y) / view.metresPerPixel());
    view.size.setHeight(std::clamp(height + 3 * sheetMargin, leastHeight, mostHeight));
    return view;
}

std::vector<View> sheetsOf(const LineResult& line, const Digest& digest) {
    Box box;
    for (const RowView& part : line.parts)
        for (const Point point : pointsIn(part))
            box.include(point);
    if (box.low.x > box.high.x)
        return {};
    constexpr std::size_t mostSources = 4;
    std::vector<Box> wanted{box}; // and with the nearest place on one power line after another
    Selection sources = line.cases;
    for (const RowView& cause : line.causes())
        sources.push_back(cause);
    for (const RowView& finding : sources.distinct({"pair"}).first(mostSources))
        for (const RowView& power : digest.powerOf(finding).first(1))
            if (const Route route(pointsIn(power)); !pointsIn(finding).empty())
                wanted.emplace_back(Box(wanted.back())).include(route.at(route.nearest(pointsIn(finding)[0]).chainage));
    for (; !wanted.empty(); wanted.pop_back())
        if (const View whole = viewOf(wanted.back(), tallestSheet); whole.scale <= usualScale)
            return {whole};
    for (double scale = usualScale;;) {
        if (std::vector<View> sheets = stripsAlong(line.parts, scale); sheets.size() <= mostSheets)
            return sheets;
        scale = nextScale(scale);
    }
}

} // namespace earthreturn
