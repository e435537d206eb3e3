#include "tests/support/workspace.h"

using namespace earthreturn::test;

namespace {

QString textOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList capturesOf(const QString& pattern, const QString& text) {
    QStringList captures;
    for (auto matches = QRegularExpression(pattern).globalMatch(text); matches.hasNext();)
        captures << matches.next().captured(1);
    return captures;
}

/// Every text that goes through message or ui, every term, and every legend entry.
QStringList englishTexts() {
    QStringList texts;
    for (const QString folder : {"core", "processing", "plugin", "styles"}) {
        for (QDirIterator files(SOURCE_FOLDER "/" + folder, {"*.cpp", "*.h", "*.qml", "terms.csv"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString source = textOf(files.next());
            for (const QString& literals :
                 capturesOf("\\b(?:message|ui|translated)\\(\\s*((?:\"[^\"\\n]*\"\\s*)+)", source))
                texts << capturesOf("\"([^\"]*)\"", literals).join("");
            texts << capturesOf("<rule [^>]*?label=\"([^\"]*)\"", source)
                  << capturesOf("\\n(?:field|value|parameter|help),[^,]*,\"?([^\"\\n]*)", source);
        }
    }
    return texts.filter(QRegularExpression("[A-Za-z]{2}"))
        .filter(QRegularExpression("^(?![a-z_]+=|[a-z]+%1_)")); // not field names
}

} // namespace

class TranslationTest : public QObject {
    Q_OBJECT

private slots:
    void everyTextHasItsChinese() {
        QMap<QString, QString> chinese;
        QXmlStreamReader reader(textOf(SOURCE_FOLDER "/plugin/translations/zh_CN.ts"));
        for (QString source; !reader.atEnd();) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == "source")
                source = reader.readElementText();
            else if (reader.isStartElement() && reader.name() == "translation")
                chinese[source] = reader.readElementText();
        }
        const QStringList texts = englishTexts();
        QVERIFY(texts.size() > 500);
        for (const QString& text : texts) {
            QVERIFY2(!chinese[text].isEmpty(), qPrintable(text));
            for (const QString& placeholder : capturesOf("(%\\d)", text))
                VERIFY_CONTAINS(chinese[text], placeholder);
        }
    }

    void errorsFollowTheLocaleAndKeepTheUsersWords() {
        const Workspace space;
        space.writeLayer("Pass", {{lineWkt(alongX(0, 900)), {{"fault_a", "Fail"}}}});
        const Outcome outcome = space.execute(command, {"run", "zones", "POWER=Pass.geojson"}, {"LC_ALL=zh_CN.UTF-8"});
        VERIFY_CONTAINS(outcome.errors, "图层“Pass”，要素 0，字段“fault_a”：“Fail”不是数字");
    }
};

QTEST_GUILESS_MAIN(TranslationTest)
#include "translation_test.moc"
