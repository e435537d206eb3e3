#include "processing/reading/lasting_thread.h"

#include <QCoreApplication>
#include <QThreadPool>
#include <future>

namespace earthreturn {

void onLastingThread(const std::function<void()>& work) {
    static thread_local bool isLasting = false;
    if (isLasting || QThread::currentThread() == QCoreApplication::instance()->thread())
        return work();
    static QThreadPool* const pool = [] { // never freed, since its threads must outlive every CRS
        auto* made = new QThreadPool;
        made->moveToThread(nullptr);
        made->setExpiryTimeout(-1);
        made->setMaxThreadCount(256); // each caller gets one at once
        return made;
    }();
    const auto task = std::make_shared<std::packaged_task<void()>>(work);
    std::future<void> outcome = task->get_future();
    pool->start([task] {
        isLasting = true;
        (*task)();
    });
    outcome.get();
}

} // namespace earthreturn
