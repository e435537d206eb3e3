// Speed, as ratios within one run. docs/validation.md gives the figures and what they mean.
#include "benchmark/parts.h"

#include <iostream>
#include <qgsapplication.h>

using namespace earthreturn;

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QgsApplication application(argc, argv, true);
    QgsApplication::setPrefixPath(QGIS_PREFIX, true);
    QgsApplication::initQgis();
    const QStringList arguments = QgsApplication::arguments().mid(1);
    if (arguments.isEmpty()) {
        std::cerr << "Usage: earthreturn-benchmark DATA_FOLDER [national] [levels] [accuracy] [cancel] [tiled] "
                     "[route] [protect] [report] [live] [loads] [zones] [live-town]\n";
        return 2;
    }
    const QDir data(QDir(arguments.front()).absolutePath());
    const std::vector<std::pair<QString, void (*)(const QDir&)>> parts{
        {"national", timeNational}, {"levels", timeLevels}, {"accuracy", checkAccuracy}, {"cancel", timeCancel},
        {"tiled", timeTiled},       {"route", timeRoute},   {"protect", timeProtection}, {"report", timeReport},
        {"live", timeLiveUpdate},   {"loads", timeLoads},   {"zones", timeBoosterZones}, {"live-town", timeLiveTown}};
    for (const auto& [name, part] : parts)
        if (arguments.size() == 1 || arguments.contains(name))
            part(data);
    std::cout.flush();
    std::quick_exit(0);
}
