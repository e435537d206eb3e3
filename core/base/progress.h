#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace earthreturn {

/// How a long calculation talks to its host.
struct Progress {
    std::function<void(double)> report; ///< Fraction done, 0 to 1. Called on the caller's thread only.
    std::function<bool()> cancelled;    ///< Called from any thread.
    unsigned threads = 0;               ///< 0 uses every core.

    /// Throws Cancelled when the user has asked to stop.
    void check() const;
    /// Checks, and reports that share of the work as done.
    void advance(double done) const;
    /// The same host, for a step that fills `from` to `to` of the bar.
    [[nodiscard]] Progress part(double from, double to) const;
    /// For work inside a parallel loop: one thread, no reports.
    [[nodiscard]] Progress nested() const { return {{}, cancelled, 1}; }
};

/// Runs work(0) to work(count − 1) on the host's threads. Of several failures, the lowest index's is rethrown.
void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& work);

/// The same for long pieces of work, each of which reports its own progress. They fill the bar in proportion to
/// `sizes`.
void parallelFor(const std::vector<double>& sizes, const Progress& progress,
                 const std::function<void(std::size_t, const Progress&)>& work);

} // namespace earthreturn
