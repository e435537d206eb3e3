#include "benchmark/usage.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <array>

namespace earthreturn {

Usage measure(const QStringList& commandLine) {
    QProcess process;
    QElapsedTimer clock;
    clock.start();
    process.start("time", QStringList{"-f", "%U %S %M"} + commandLine);
    process.waitForFinished(-1);
    const QByteArray errors = process.readAllStandardError().trimmed();
    if (process.error() == QProcess::FailedToStart || process.exitCode() != 0)
        throw std::runtime_error(commandLine.join(' ').toStdString() + " failed: " + errors.toStdString());
    const QList<QByteArray> figures = errors.split('\n').back().split(' ');
    return {static_cast<double>(clock.elapsed()) / 1e3, figures[0].toDouble() + figures[1].toDouble(),
            figures[2].toDouble() / 1024};
}

Usage typicalOf(const std::function<Usage(const QTemporaryDir&)>& run) {
    std::array<Usage, 3> runs;
    for (Usage& usage : runs)
        usage = run(QTemporaryDir());
    std::sort(runs.begin(), runs.end(), [](const Usage& a, const Usage& b) { return a.seconds < b.seconds; });
    return runs[1];
}

QString builtCommand() {
    return QCoreApplication::applicationDirPath() + "/earthreturn";
}

} // namespace earthreturn
