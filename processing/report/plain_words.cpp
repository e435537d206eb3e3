#include "processing/report/plain_words.h"

#include <QRegularExpression>

namespace earthreturn {
namespace {

const QRegularExpression& unitInLabel() {
    static const QRegularExpression unit(R"(\s*[(（]([^()（）]*)[)）]$)");
    return unit;
}

} // namespace

QString labelOf(const std::string& key, const Wording& say) {
    return say.heading(key).remove(unitInLabel());
}

QString unitOf(const std::string& key, const Wording& say) {
    return unitInLabel().match(say.heading(key)).captured(1);
}

QString lowerCased(QString label) {
    if (label.size() > 1 && label[1].isLower())
        label[0] = label[0].toLower();
    return label;
}

QString plainValue(const std::string& key, const std::string& value, const Wording& say) {
    if (const std::string* term = termFor("value", value))
        return say(*term);
    if (termFor("field", value)) // as in "ik1_a=ik3_a"
        return labelOf(value, say);
    return isDigit(value[value.starts_with('-') ? 1 : 0]) ? (qs(value) + " " + unitOf(key, say)).trimmed() : say(value);
}

QString plainAssumptions(const std::string& assumed, const Wording& say, const std::string& origin) {
    QStringList entries;
    for (const std::string& entry : assumed.empty() ? std::vector<std::string>() : split(assumed, ';')) {
        const std::size_t sign = std::min(entry.find('='), entry.size());
        const std::size_t bracket = std::min(entry.find(" (from "), entry.size());
        const std::string key = replaced(entry.substr(0, sign), " ", "_");
        const std::string whence =
            bracket < entry.size() ? entry.substr(bracket + 2, entry.size() - bracket - 3) : origin;
        entries << (sign == entry.size()
                        ? qs(entry)
                        : labelOf(key, say) + (isDigit(entry[sign + 1]) || entry[sign + 1] == '-' ? " " : ": ") +
                              plainValue(key, entry.substr(sign + 1, bracket - sign - 1), say) +
                              (whence.empty() ? "" : " (" + say(whence) + ")"));
    }
    return entries.join("; ");
}

QString withoutKeys(const QString& sentence, const Wording& say) {
    static const QRegularExpression word(
        R"(“[^”]*”|(?<![\w=|])([A-Z][A-Z_]{3,}|[a-z][a-z0-9]*(?:_[a-z]+)+|verified)(?![\w=]))");
    QString plain;
    int done = 0;
    for (auto matches = word.globalMatch(sentence); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        const std::string key = match.captured(1).toStdString();
        const std::string* ofParameter = termFor("parameter", key);
        const std::string* ofValue = termFor("value", key);
        if (!ofParameter && !ofValue && !termFor("field", key))
            continue;
        plain += sentence.mid(done, match.capturedStart() - done) + "“" +
                 (ofParameter ? say(*ofParameter)
                  : ofValue   ? say(*ofValue)
                              : labelOf(key, say)) +
                 "”";
        done = match.capturedEnd();
    }
    return plain + sentence.mid(done);
}

QString statementOf(const std::string& english, const Wording& say) {
    static const QRegularExpression advice(
        R"((?<=[.。])[^.。“”]*(?<![A-Z_])(EFFORT|MAX_LINES|COSTS|LIMITS_FILE)(?![A-Z_])[^.。“”]*[.。]$)");
    return withoutKeys(say(english).remove(advice), say);
}

} // namespace earthreturn
