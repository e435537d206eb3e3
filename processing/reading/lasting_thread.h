#pragma once

#include <functional>

namespace earthreturn {

/// Runs `work` on a thread that never ends, and waits for it. Its exception is rethrown.
///
/// When a thread ends, QGIS destroys every cached coordinate system that this thread made first, also for the copies
/// that others hold. Task threads end after 30 s idle, so whatever may make a CRS runs here. On the main thread, `work`
/// is just called.
void onLastingThread(const std::function<void()>& work);

} // namespace earthreturn
