#pragma once
#include <QDir>

namespace earthreturn {

// Each prints its figures. `data` holds the real routes.

// Whole processes.
void timeNational(const QDir& data);
void timeLevels(const QDir& data);
void timeCancel(const QDir& data);
void timeTiled(const QDir& data);
void timeRoute(const QDir& data);
void timeProtection(const QDir& data);
void timeReport(const QDir& data);

// Inside this process.
void checkAccuracy(const QDir& data);
void timeLiveUpdate(const QDir& data);

} // namespace earthreturn
