#include "tests/support/scene.h"

namespace {

/// Every include that leads from a folder of `root` to a later one in `order`, or to one that is not in it.
QStringList upwardIncludes(const QString& root, const QStringList& order) {
    QStringList found;
    const QRegularExpression include("#include \"" + root + "/(\\w+)/");
    for (const QString& folder : QDir(SOURCE_FOLDER "/" + root).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const QFileInfo& source : QDir(SOURCE_FOLDER "/" + root + "/" + folder).entryInfoList({"*.h", "*.cpp"})) {
            QFile file(source.filePath());
            if (!file.open(QIODevice::ReadOnly))
                found << source.fileName() + " cannot be read";
            for (auto matches = include.globalMatch(file.readAll()); matches.hasNext();)
                if (const QString other = matches.next().captured(1);
                    !order.contains(other) || order.indexOf(other) > order.indexOf(folder))
                    found << source.fileName() + " includes " + other;
        }
    }
    return found;
}

} // namespace

/// The order is that of docs/architecture.md.
class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void eachFolderUsesOnlyThoseBeforeIt() {
        QCOMPARE(
            upwardIncludes("core",
                           {"base",   "tables",   "catalogue",  "geometry", "topology",      "model",      "input",
                            "earth",  "approach", "coupling",   "ladder",   "short_circuit", "sources",    "victims",
                            "search", "effects",  "assessment", "zones",    "transmission",  "protection", "corridor"}),
            QStringList());
        QCOMPARE(upwardIncludes("processing", {"reading", "layers", "results", "importing", "telecom_line", "printing",
                                               "report", "plans", "chapters", "exports", "study", "algorithms", "cli"}),
                 QStringList());
    }
    void aWrongOrderIsNoticed() { QVERIFY(!upwardIncludes("core", {"tables", "base"}).isEmpty()); }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
