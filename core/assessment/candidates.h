#pragma once

#include "core/assessment/relevance.h"
#include "core/base/progress.h"
#include "core/sources/induction.h"

namespace earthreturn {

/// A power line that may matter to a telecom line, or that has sections with it.
struct Candidate {
    std::size_t power = 0;
    Closest closest;
};

/// Finds the pairs of circuits that must be calculated, and lays out their geometry. Any number of threads may use it.
class Candidates {
public:
    /// Among the lines that the masks allow. With `geometryOnly`, just the pairs that can have sections.
    /// `worst` is the layout with its unknown inputs at their worst, in which a pair may matter too. It refers to both.
    Candidates(const Layout& layout, const std::vector<bool>& power, const std::vector<bool>& telecom,
               bool geometryOnly, const Progress& progress, const Layout* worst = nullptr);

    /// By power line.
    [[nodiscard]] const std::vector<Candidate>& of(std::size_t telecom) const { return m_byTelecom[telecom]; }
    /// For a power line that is assessed.
    [[nodiscard]] const Relevance& relevanceOf(std::size_t power) const { return *m_relevances[power]; }
    /// The candidates in one group of power lines, and the farther lines of the group that add to their paths.
    /// Empty where the group has no candidate.
    [[nodiscard]] std::vector<Exposed> expose(std::size_t group, std::size_t telecom, const Progress& progress) const;

private:
    [[nodiscard]] double shareOf(std::size_t telecom) const;
    [[nodiscard]] std::optional<Closest> closestIfMatters(std::size_t power, std::size_t telecom, double share) const;

    const Layout& m_layout;
    const Layout* m_worst;
    std::vector<std::optional<Relevance>> m_relevances;
    std::vector<std::optional<Relevance>> m_worstRelevances;
    std::vector<std::vector<Candidate>> m_byTelecom;
};

/// How two lines approach each other.
struct Approach {
    std::vector<StripPiece> pieces;
    std::vector<Crossing> crossings;
    std::vector<Section> sections;
};

[[nodiscard]] Approach findApproach(const Study& study, const PowerLine& power, const TelecomLine& telecom,
                                    const Closest& closest);
[[nodiscard]] Exposed exposureOf(const Layout& layout, std::size_t power, std::size_t telecom, const Closest& closest,
                                 bool isNear);

} // namespace earthreturn
