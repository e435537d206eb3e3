#include "processing/language.h"

#include "core/base/sorting.h"
#include "core/base/text.h"
#include "core/tables/table.h"

#include <QDomDocument>
#include <QFile>
#include <QRegularExpression>
#include <qgsapplication.h>

static void loadResources() {
    Q_INIT_RESOURCE(resources);
} // the macro must stand outside every namespace

namespace earthreturn {
namespace {

/// Qt's own translator cannot list its patterns, so the Linguist file is read as it is.
class Phrasebook {
public:
    explicit Phrasebook(const QString& linguistFile) {
        QDomDocument document;
        document.setContent(linguistFile);
        const QDomNodeList messages = document.elementsByTagName("message");
        for (int k = 0; k < messages.size(); ++k)
            add(messages.at(k).firstChildElement("source").text(),
                messages.at(k).firstChildElement("translation").text());
        sortStably(m_patterns.begin(), m_patterns.end(),
                   [](const Pattern& a, const Pattern& b) { return a.source.size() > b.source.size(); });
    }

    [[nodiscard]] QString translate(const QString& text) const {
        if (const auto found = m_phrases.find(text); found != m_phrases.end())
            return *found;
        if (text.contains('\n')) {
            QStringList lines = text.split('\n');
            for (QString& line : lines)
                line = translate(line);
            return lines.join('\n');
        }
        for (const Pattern& pattern : m_patterns) {
            const QRegularExpressionMatch match = pattern.expression.match(text);
            if (!match.hasMatch())
                continue;
            std::vector<std::string> arguments;
            for (int k = 1; k <= match.lastCapturedIndex(); ++k) {
                const QString argument = match.captured(QString("a%1").arg(k));
                const bool quoted = pattern.source.contains("“%" + QString::number(k) + "”");
                arguments.push_back((quoted ? argument : translate(argument)).toStdString());
            }
            return qs(substitute(pattern.translation, arguments));
        }
        return text;
    }

private:
    struct Pattern {
        QString source;
        QRegularExpression expression;
        std::string translation;
    };

    void add(const QString& source, const QString& translation) {
        m_phrases.insert(source, translation);
        QString expression = QRegularExpression::escape(source);
        for (int k = 1; k <= 9; ++k) { // an argument that stands twice is captured once
            const QString mark = "\\%" + QString::number(k);
            const QString name = "<a" + QString::number(k) + ">";
            if (const auto first = expression.indexOf(mark); first >= 0)
                expression.replace(first, mark.size(), "(?" + name + ".*?)").replace(mark, "\\k" + name);
        }
        if (source.contains("%1"))
            m_patterns.push_back({source, QRegularExpression(QRegularExpression::anchoredPattern(expression)),
                                  translation.toStdString()});
    }

    QHash<QString, QString> m_phrases;
    std::vector<Pattern> m_patterns; // the most telling first
};

} // namespace

Language interfaceLanguage() {
    static const Language language = [] { // only the translation follows --lang
        const QString chosen = QgsApplication::instance() ? QgsApplication::instance()->translation() : QString();
        return (chosen.isEmpty() ? QgsApplication::locale() : chosen).startsWith("zh") ? Language::Chinese
                                                                                       : Language::English;
    }();
    return language;
}

QString translated(const QString& english, Language language) {
    if (language == Language::English)
        return english;
    static const Phrasebook chinese(resourceText("translations/zh_CN.ts"));
    return chinese.translate(english);
}

const std::string* termFor(const char* role, const std::string& name) {
    static const auto terms = [] {
        std::map<std::pair<std::string, std::string>, std::string> all;
        for (const Record& row :
             readRecords(parseCsv(resourceText("terms.csv").toStdString(), "terms.csv"), {"role", "name", "term"}))
            all[{row.text("role"), row.text("name")}] = row.text("term");
        return all;
    }();
    const auto found = terms.find({role, name});
    return found == terms.end() ? nullptr : &found->second;
}

QString resourceText(const QString& path) {
    [[maybe_unused]] static const bool loaded = (loadResources(), true);
    QFile file(":/earthreturn/" + path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

std::string effectTermOf(const std::string& effect, bool onMetalwork) {
    const std::string* term = onMetalwork ? termFor("value", "touch " + effect) : nullptr;
    term = term ? term : termFor("value", effect);
    return term ? *term : effect;
}

} // namespace earthreturn
