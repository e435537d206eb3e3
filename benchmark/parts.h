#pragma once
#include <QDir>

namespace earthreturn {

// Each prints its figures. `data` holds the real routes.

// Whole processes.
void timeNational(const QDir& data);
void timeLevels(const QDir& data);
void timeTiled(const QDir& data);
void timeRoute(const QDir& data);
void timeProtection(const QDir& data);
void timeReport(const QDir& data);

// Invented towns, gas grids and railways. EARTHRETURN_LOADS names the script that writes the first two, and
// EARTHRETURN_EARLIER the command of the release to compare with.
void timeLoads(const QDir& data);
void timeCancel(const QDir& data);
void timeBoosterZones(const QDir& data);
/// Writes the layers of a "town" or a "gas" grid of so many features into a folder, and returns them as parameters.
QStringList writeLoad(const QString& kind, int size, const QDir& folder);

// Inside this process.
void checkAccuracy(const QDir& data);
void timeLiveUpdate(const QDir& data);
void timeLiveTown(const QDir& data);

} // namespace earthreturn
