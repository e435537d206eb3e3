#include "core/approach/sections.h"

#include "core/approach/chains.h"
#include "core/base/sorting.h"

namespace earthreturn {
namespace {

constexpr double leastSeparation = 1;   // m
constexpr double mergeTolerance = 0.02; // of the handbook sum
constexpr double rounding = 1 + 1e-9;

/// A piece that meets one definition. `crossing` is its position in the list of crossings, or −1.
struct Slice {
    StripPiece piece;
    int crossing = -1;

    [[nodiscard]] double separation(int end) const { return std::max(leastSeparation, std::abs(piece.offset[end])); }
};

/// Consecutive slices on their way to one section.
class Draft {
public:
    Draft(const Slice& slice, const SectionRules& rules, const CouplingWeight& weight)
        : m_rules(&rules), m_weight(&weight), m_crossing(slice.crossing),
          m_least(std::min(slice.separation(0), slice.separation(1))),
          m_most(std::max(slice.separation(0), slice.separation(1))),
          m_extent(std::abs(slice.piece.projection()) + 1e-9), m_area(m_extent * (m_least + m_most) / 2) {
        const auto [powerFrom, powerTo] = std::minmax(slice.piece.power[0], slice.piece.power[1]);
        section = {SectionKind::Crossing,
                   slice.piece.telecom[0],
                   slice.piece.telecom[1],
                   powerFrom,
                   powerTo,
                   slice.separation(0),
                   slice.separation(1),
                   0.6 * rules.crossingWidth,
                   slice.piece.projection()};
        classify();
        m_sum = handbookSum();
    }

    /// Takes in `other`, which comes just before or after along the telecom line, if the rules allow.
    bool absorb(const Draft& other, bool comesAfter) {
        const bool doublesBack = section.length * other.section.length < 0 &&
                                 std::min(std::abs(section.length), std::abs(other.section.length)) > 0.01;
        if (m_crossing != other.m_crossing || (doublesBack && m_crossing < 0))
            return false;
        Draft both = *this;
        Section& merged = both.section;
        merged.from = std::min(section.from, other.section.from);
        merged.to = std::max(section.to, other.section.to);
        merged.powerFrom = std::min(section.powerFrom, other.section.powerFrom);
        merged.powerTo = std::max(section.powerTo, other.section.powerTo);
        (comesAfter ? merged.lastSeparation : merged.firstSeparation) =
            comesAfter ? other.section.lastSeparation : other.section.firstSeparation;
        merged.length += other.section.length;
        both.m_least = std::min(m_least, other.m_least);
        both.m_most = std::max(m_most, other.m_most);
        both.m_extent += other.m_extent;
        both.m_area += other.m_area;
        both.m_sum += other.m_sum;
        both.classify();
        const bool meetsDefinition =
            merged.kind == SectionKind::Parallel || both.m_most <= m_rules->obliqueRatio * rounding * both.m_least;
        if (m_crossing < 0 &&
            (!meetsDefinition || std::abs(both.handbookSum() - both.m_sum) > mergeTolerance * both.m_sum))
            return false;
        *this = both;
        return true;
    }

    Section section;

private:
    void classify() {
        if (m_crossing >= 0)
            return;
        const double mean = m_area / m_extent;
        const bool parallel = std::max(m_most - mean, mean - m_least) <= m_rules->parallelTolerance * rounding * mean;
        section.kind = parallel ? SectionKind::Parallel : SectionKind::Oblique;
        section.separation = parallel ? mean : std::sqrt(section.firstSeparation * section.lastSeparation);
    }
    [[nodiscard]] double handbookSum() const { return (*m_weight)(section.separation) * m_extent; }

    const SectionRules* m_rules;
    const CouplingWeight* m_weight;
    int m_crossing;
    double m_least;
    double m_most;
    double m_extent; // unsigned projection
    double m_area;   // separation times extent
    double m_sum = 0;
};

class Slicer {
public:
    Slicer(const std::vector<Crossing>& crossings, const SectionRules& rules)
        : m_crossings(crossings), m_rules(rules) {}

    /// Cuts out the part at a crossing, and the rest into parts that keep to the oblique ratio.
    void slice(const StripPiece& piece, std::vector<Slice>& slices) const {
        const auto close =
            sharesWithin(piece.offset[0], piece.offset[1], -m_rules.crossingWidth, m_rules.crossingWidth);
        for (std::size_t k = 0; k < m_crossings.size() && close[0] < close[1]; ++k) {
            const Crossing& crossing = m_crossings[k];
            const double window = 1.01 * m_rules.crossingWidth / std::max(std::sin(crossing.angle * pi / 180), 1e-4);
            const auto onTelecom = sharesWithin(piece.telecom[0], piece.telecom[1], crossing.telecomChainage - window,
                                                crossing.telecomChainage + window);
            const double from = std::max(close[0], onTelecom[0]);
            const double to = std::min(close[1], onTelecom[1]);
            const StripPiece inside = piece.part(from, to);
            if (inside.telecom[1] - inside.telecom[0] < 1e-3 ||
                std::abs((inside.power[0] + inside.power[1]) / 2 - crossing.powerChainage) > 2 * window)
                continue;
            slice(piece.part(0, from), slices);
            slices.push_back({inside, static_cast<int>(k)});
            slice(piece.part(to, 1), slices);
            return;
        }
        const auto under = sharesWithin(piece.offset[0], piece.offset[1], -leastSeparation, leastSeparation);
        if (under[0] < under[1]) {
            sliceByRatio(piece.part(0, under[0]), slices);
            sliceByRatio(piece.part(under[0], under[1]), slices);
            sliceByRatio(piece.part(under[1], 1), slices);
        } else {
            sliceByRatio(piece, slices);
        }
    }

private:
    void sliceByRatio(const StripPiece& piece, std::vector<Slice>& slices) const {
        if (piece.telecom[1] - piece.telecom[0] < 1e-3)
            return;
        const double ratio = Slice{piece}.separation(1) / Slice{piece}.separation(0);
        if (std::max(ratio, 1 / ratio) <= m_rules.obliqueRatio) {
            slices.push_back({piece});
            return;
        }
        const int count = static_cast<int>(std::ceil(std::abs(std::log(ratio)) / std::log(m_rules.obliqueRatio)));
        const auto share = [&](int k) { return (std::pow(ratio, static_cast<double>(k) / count) - 1) / (ratio - 1); };
        for (int k = 0; k < count; ++k)
            slices.push_back({piece.part(share(k), share(k + 1))});
    }

    const std::vector<Crossing>& m_crossings;
    const SectionRules& m_rules;
};

/// Merges neighbours greedily; with `parallelOnly`, only those that give a parallel section.
std::vector<Draft> merged(const std::vector<Draft>& drafts, bool forwards, bool parallelOnly) {
    std::vector<Draft> result;
    for (const Draft& draft : drafts) {
        if (!result.empty()) {
            Draft grown = result.back();
            if (grown.absorb(draft, forwards) && (!parallelOnly || grown.section.kind != SectionKind::Oblique)) {
                result.back() = grown;
                continue;
            }
        }
        result.push_back(draft);
    }
    return result;
}

} // namespace

std::vector<Section> cutSections(const Route& power, const Route& telecom, const std::vector<StripPiece>& pieces,
                                 const std::vector<Crossing>& crossings, const SectionRules& rules,
                                 const CouplingWeight& weight) {
    std::vector<StripPiece> listed;
    for (const StripPiece& piece : pieces)
        if (const auto in = sharesWithin(piece.offset[0], piece.offset[1], -rules.maxSeparation, rules.maxSeparation);
            in[0] < in[1])
            listed.push_back(piece.part(in[0], in[1]));

    const Slicer slicer(crossings, rules);
    std::vector<Section> sections;
    for (const std::vector<StripPiece>& chain : chainPieces(power, listed)) {
        std::vector<Slice> slices;
        for (const StripPiece& piece : chain)
            slicer.slice(piece, slices);
        std::vector<Draft> drafts;
        drafts.reserve(slices.size());
        for (const Slice& slice : slices)
            drafts.emplace_back(slice, rules, weight);
        // Merging always starts from the same end on the map, so the digitising direction changes nothing.
        const Point course = telecom.at(chain.back().telecom[1]) - telecom.at(chain.front().telecom[0]);
        const bool forwards = dot(course, {0.83, 0.557}) >= 0;
        if (!forwards)
            std::reverse(drafts.begin(), drafts.end());
        for (const Draft& draft : merged(merged(drafts, forwards, true), forwards, false))
            sections.push_back(draft.section);
    }
    sortStably(sections.begin(), sections.end(), [](const Section& a, const Section& b) { return a.from < b.from; });
    return sections;
}

} // namespace earthreturn
