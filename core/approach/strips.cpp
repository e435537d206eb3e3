#include "core/approach/strips.h"

namespace earthreturn {
namespace {

class StripFinder {
public:
    StripFinder(const Route& power, const Route& telecom, double reach)
        : m_power(power), m_telecom(telecom), m_reach(reach) {
        visitPower(power.whole());
    }
    std::vector<StripPiece> pieces;

private:
    void visitPower(const Run& run) {
        const double radius = norm(run.end - run.start) / 2 + run.deviation;
        if (run.length() <= 0 ||
            !m_telecom.comesWithin(run.middle(), radius + 1.01 * m_reach / m_power.plane().groundScale(run.middle())))
            return;
        if (!run.straight()) {
            for (const Run& part : m_power.split(run))
                visitPower(part);
            return;
        }
        m_span = run;
        m_scale = run.length() / norm(run.end - run.start);
        m_along = m_scale / norm(run.end - run.start) * (run.end - run.start);
        visitTelecom(m_telecom.whole());
    }

    void visitTelecom(const Run& run) {
        const Point start = run.start - m_span.start;
        const Point end = run.end - m_span.start;
        const StripPiece chord{m_span.segment,
                               {run.from, run.to},
                               {m_span.from + dot(m_along, start), m_span.from + dot(m_along, end)},
                               {cross(m_along, start), cross(m_along, end)}};
        const double margin = run.deviation * m_scale;
        const auto lengthwise = sharesWithin(chord.power[0], chord.power[1], m_span.from - margin, m_span.to + margin);
        const auto across = sharesWithin(chord.offset[0], chord.offset[1], -m_reach - margin, m_reach + margin);
        const double from = std::max(lengthwise[0], across[0]);
        const double to = std::min(lengthwise[1], across[1]);
        if (from > to)
            return;
        if (!run.straight()) {
            for (const Run& part : m_telecom.split(run))
                visitTelecom(part);
        } else if ((to - from) * run.length() > 1e-3) {
            pieces.push_back(chord.part(from, to));
        }
    }

    const Route& m_power;
    const Route& m_telecom;
    double m_reach;
    Run m_span;
    double m_scale = 1;
    Point m_along; ///< Turns plane steps into ground metres along the span.
};

} // namespace

StripPiece StripPiece::part(double from, double to) const {
    const auto cut = [&](const std::array<double, 2>& ends) {
        return std::array{ends[0] + from * (ends[1] - ends[0]), ends[0] + to * (ends[1] - ends[0])};
    };
    return {span, cut(telecom), cut(power), cut(offset)};
}

std::array<double, 2> sharesWithin(double first, double last, double low, double high) {
    if (std::abs(last - first) < 1e-9)
        return first >= low && first <= high ? std::array{0., 1.} : std::array{1., 0.};
    const double atLow = (low - first) / (last - first);
    const double atHigh = (high - first) / (last - first);
    return {std::max(0.0, std::min(atLow, atHigh)), std::min(1.0, std::max(atLow, atHigh))};
}

std::vector<StripPiece> findStripPieces(const Route& power, const Route& telecom, double reach) {
    return StripFinder(power, telecom, reach).pieces;
}

} // namespace earthreturn
