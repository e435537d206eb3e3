#include "core/base/progress.h"

#include "core/base/errors.h"

#include <atomic>
#include <future>
#include <mutex>
#include <numeric>
#include <thread>

namespace earthreturn {
namespace {

/// How often the caller's thread reports while it waits for the others.
constexpr std::chrono::milliseconds reportInterval(100);

/// `report` is called on the caller's thread: after each of its pieces of work, and while it waits.
void runOnThreads(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& work,
                  const std::function<void()>& report) {
    std::atomic<std::size_t> next = 0;
    std::mutex failureLock;
    std::exception_ptr failure;
    std::size_t failedIndex = count;
    const auto drain = [&](bool reports) {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                progress.check();
                work(index);
                if (reports)
                    report();
            } catch (...) {
                next = count;
                const std::scoped_lock lock(failureLock);
                if (index < failedIndex) {
                    failedIndex = index;
                    failure = std::current_exception();
                }
            }
        }
    };

    const std::size_t threads = progress.threads > 0 ? progress.threads : std::thread::hardware_concurrency();
    std::vector<std::future<void>> helpers;
    for (std::size_t k = 1; k < std::min(threads, count); ++k)
        helpers.push_back(std::async(std::launch::async, drain, false));
    drain(true);
    for (const std::future<void>& helper : helpers)
        while (helper.wait_for(reportInterval) != std::future_status::ready)
            report();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace

void Progress::check() const {
    if (cancelled && cancelled())
        throw Cancelled();
}

void Progress::advance(double done) const {
    check();
    if (report)
        report(done);
}

Progress Progress::part(double from, double to) const {
    Progress step = *this;
    if (report)
        step.report = [whole = report, from, to](double done) { whole(from + (to - from) * done); };
    return step;
}

void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> done = 0;
    const auto counted = [&](std::size_t index) {
        work(index);
        ++done;
    };
    runOnThreads(count, progress, counted, [&] {
        if (progress.report)
            progress.report(static_cast<double>(done) / static_cast<double>(count));
    });
}

void parallelFor(const std::vector<double>& sizes, const Progress& progress,
                 const std::function<void(std::size_t, const Progress&)>& work) {
    const double total = std::reduce(sizes.begin(), sizes.end());
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<double> done = 0;
    const auto report = [&] {
        if (progress.report && std::this_thread::get_id() == caller)
            progress.report(std::min(1.0, done / total));
    };
    const auto counted = [&](std::size_t index) {
        double reached = 0;
        Progress inner = progress.nested();
        inner.report = [&](double share) {
            if (share > reached)
                done += sizes[index] * (share - reached);
            reached = std::max(reached, share);
            report();
        };
        work(index, inner);
        inner.report(1);
    };
    runOnThreads(sizes.size(), progress, counted, report);
}

} // namespace earthreturn
