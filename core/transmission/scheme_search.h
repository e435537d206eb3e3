#pragma once
#include "core/base/progress.h"
#include "core/transmission/crosstalk.h"
#include "core/transmission/crosstalk_limits.h"

namespace earthreturn {

/// From one circuit into another at one frequency. Np.
struct CrosstalkFinding {
    std::size_t from = 0;
    std::size_t to = 0;
    double frequency = 0;
    double nearEnd = 0;
    double nearEndLimit = 0;
    double protection = 0;
    std::optional<double> protectionLimit;

    [[nodiscard]] double margin() const {
        return std::min(nearEnd - nearEndLimit, protection - protectionLimit.value_or(-infinity));
    }
};

/// Steel circuits are taken to carry nothing above this, in Hz: typical.
inline constexpr double topOfSteel = 30e3;

/// Judges and searches the indices of one pole line.
class SchemeSearch {
public:
    SchemeSearch(const PoleLine& line, const std::vector<double>& frequencies, const Climate& climate,
                 const CrosstalkRules& rules, double poleError, const KernelCache& kernels, const Progress& progress);

    [[nodiscard]] std::vector<CrosstalkFinding> judge(const Scheme& scheme) const;
    /// Indices that meet the limits with few crossings, or the best found.
    [[nodiscard]] Scheme design() const;
    /// Changes one circuit after another until the limits are met, then undoes every change that is not needed.
    [[nodiscard]] Scheme improve(const Scheme& existing) const;

private:
    /// The sum of the squared amounts by which limits are missed, at every frequency or at a few.
    [[nodiscard]] double shortfall(const Scheme& scheme, bool everywhere) const;
    void addFindings(const CrosstalkSolver& solver, const Scheme& scheme,
                     std::vector<CrosstalkFinding>& findings) const;
    /// The indices for one circuit that the first-order estimate against `others` favours, best first.
    [[nodiscard]] std::vector<TranspositionIndex> promising(const Scheme& scheme, std::size_t circuit,
                                                            std::size_t others) const;
    [[nodiscard]] Scheme descend(Scheme scheme) const;

    const PoleLine& m_line;
    CrosstalkRules m_rules;
    double m_poleError;
    Progress m_progress;
    std::vector<CrosstalkSolver> m_solvers;
};

/// A pole where one circuit is crossed and should not be, or the reverse.
struct Suspect {
    unsigned pole = 0; ///< Elements from the start.
    std::size_t circuit = 0;
    bool missed = false; ///< The scheme has a crossing there.
    double misfit = 0;   ///< Np rms between the measurements and the line with that fault.
};

/// The likeliest first. Each row has `disturbing`, `disturbed`, `freq_hz` and `near_np`, measured at the line's start.
/// `soundMisfit` is that of the line without any fault.
[[nodiscard]] std::vector<Suspect> findSuspects(const PoleLine& line, const Scheme& scheme,
                                                const std::vector<Record>& measurements, const Climate& climate,
                                                const KernelCache& kernels, double& soundMisfit);

} // namespace earthreturn
