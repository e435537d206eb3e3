#pragma once

#include "core/base/progress.h"
#include "core/victims/plant.h"

namespace earthreturn {

/// The metal of some telecom circuits with every joint, and its parts without those that bridge a gap, if it has any.
/// Every group of power lines shares it. It holds until a measure changes a line in reach.
struct Reaches {
    Metal joined;
    std::vector<Metal> apart{};
    bool gapClosesRing = false; ///< A path as it is drawn may pass both sides of a gap.
};

/// The most that MAX_PATH is multiplied by, in the calculation of `high`.
[[nodiscard]] inline double furthestPathFactorOf(const Study& study) {
    return study.ranges->of(Unknown::MaxPath).numbers[Pick::High];
}

/// Finds the reaches of a layout's telecom lines. A line that is metal-free, by a measure too, ends every path.
/// See "Paths on the telecom side" in docs/method.md.
class ReachMaker {
public:
    /// Circuits that are solved together.
    struct Batch {
        std::vector<std::size_t> assessed;
        /// Nothing for one circuit of metal that is longer than MAX_PATH, whose reach takes long to find.
        std::optional<Reach> whole;
    };

    /// Paths are followed for MAX_PATH times `pathFactor`.
    explicit ReachMaker(const Layout& layout, const Progress& progress = {}, double pathFactor = 1);

    /// Parts some ascending lines into as few batches as their metal allows.
    [[nodiscard]] std::vector<Batch> batchesOf(const std::vector<std::size_t>& lines) const {
        return batchesIn(*m_layout.telecomNetwork, lines);
    }
    [[nodiscard]] Reach reachOf(Batch batch) const { return reachIn(*m_layout.telecomNetwork, std::move(batch)); }
    /// With one line assessed.
    [[nodiscard]] Reach reachOf(std::size_t line) const { return reachOf(std::move(batchesOf({line}).front())); }
    /// Adds the parts without gaps.
    [[nodiscard]] Reaches reachesOf(Reach joined) const;
    /// The lines that its reach can have at most, found far more quickly than its paths. Some may stand twice.
    [[nodiscard]] std::vector<std::size_t> linesAround(const Batch& batch) const;

private:
    [[nodiscard]] std::vector<Batch> batchesIn(const Network& network, const std::vector<std::size_t>& lines) const;
    [[nodiscard]] Reach reachIn(const Network& network, Batch batch) const;
    [[nodiscard]] double longestPathOf(const TelecomLine& line) const {
        return m_layout.study.longestPathOf(line) * (line.isMetalwork() ? 1 : m_pathFactor);
    }
    [[nodiscard]] Usable metalOf(const Network& network, std::size_t line) const;

    const Layout& m_layout;
    Progress m_progress; // only asked whether to stop
    double m_pathFactor;
    std::optional<Network> m_withoutGaps;
};

} // namespace earthreturn
