#pragma once
#include <QTemporaryDir>
#include <functional>

namespace earthreturn {

/// What one whole process took.
struct Usage {
    double seconds = 0;
    double processorSeconds = 0; ///< Of all its threads, in the program and in the system.
    double mebibytes = 0;
};

/// Throws when the command fails.
Usage measure(const QStringList& commandLine);
/// The run of three with the median time. Each writes into an empty folder.
[[nodiscard]] Usage typicalOf(const std::function<Usage(const QTemporaryDir&)>& run);
/// The command that was built with this benchmark.
[[nodiscard]] QString builtCommand();

} // namespace earthreturn
