#include "core/base/progress.h"

#include "core/base/errors.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace earthreturn {

void Progress::check() const {
    if (cancelled && cancelled())
        throw Cancelled();
}

Progress Progress::part(double from, double to) const {
    Progress step = *this;
    if (report)
        step.report = [whole = report, from, to](double done) { whole(from + (to - from) * done); };
    return step;
}

void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::mutex failureLock;
    std::exception_ptr failure;
    std::size_t failedIndex = count;
    const auto drain = [&](bool reports) {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                progress.check();
                work(index);
                if (reports && progress.report)
                    progress.report(static_cast<double>(index + 1) / static_cast<double>(count));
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
    std::vector<std::thread> helpers;
    for (std::size_t k = 1; k < std::min(threads, count); ++k)
        helpers.emplace_back(drain, false);
    drain(true);
    for (std::thread& helper : helpers)
        helper.join();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace earthreturn
