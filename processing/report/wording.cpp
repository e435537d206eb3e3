#include "processing/report/wording.h"

#include "core/base/text.h"
#include "processing/report/plain_words.h"

#include <QRegularExpression>
#include <map>
#include <set>

namespace earthreturn {

std::optional<int> decimalsOf(const std::string& field) {
    static const std::map<std::string, int> fixed{
        {"from_km", 3},   {"to_km", 3},     {"km", 3},    {"length_km", 3}, {"fault_km", 2},   {"first_km", 3},
        {"second_km", 3}, {"gap_m", 1},     {"emf_v", 2}, {"cost", 2},      {"build_cost", 2}, {"prot_cost", 2},
        {"run_km", 4},    {"angle_deg", 0}, {"a1_m", 1},  {"a2_m", 1},      {"a_eq_m", 1},     {"closest_m", 0},
        {"screening", 4}, {"x", 1},         {"y", 1}};
    const auto found = fixed.find(field);
    return found == fixed.end() ? std::nullopt : std::optional(found->second);
}

QString Wording::operator()(const std::string& english) const {
    QString& known = m_known[qs(english)];
    if (known.isNull())
        known = translated(qs(english), m_language);
    return known;
}

QString Wording::sentence(const std::string& english) const {
    QString& known = m_sentences[qs(english)];
    if (known.isNull())
        known = withoutKeys(translated(qs(english), m_language), *this);
    return known;
}

QString Wording::list(const QStringList& parts, bool areClauses) const {
    return parts.join(m_language == Language::Chinese ? (areClauses ? "；" : "、") : (areClauses ? "; " : ", "));
}

QString Wording::run(QStringList sentences) const {
    sentences.removeAll({});
    return sentences.join(m_language == Language::Chinese ? "" : " ");
}

QString Wording::heading(const std::string& field) const {
    const std::string* term = termFor("field", field);
    return term ? (*this)(*term) : qs(field);
}

QString Wording::text(const std::string& field, const std::string& stored) const {
    static const std::set<std::string> keywords{
        "effect",    "verdict",   "kind",      "state",    "system", "measure",   "circuit", "ends",    "per",
        "confirmed", "weather",   "pole_head", "origin",   "side",   "status",    "reason",  "basis",   "line_basis",
        "then",      "return_by", "feeding",   "fault_by", "trees",  "line_kind", "coating", "bonding", "wire_side"};
    static const std::set<std::string> ownNames{"(all lines)",         "Cheapest within the limits",
                                                "Cheapest with ducts", "Least induction found",
                                                "Cheapest to build",   "Shortest",
                                                "Compromise"};
    static const std::set<std::string> sentences{"note", "detail", "remark", "without", "station", "advice"};
    if (const std::string* term =
            keywords.contains(field) || ownNames.contains(stored) ? termFor("value", stored) : nullptr)
        return (*this)(*term);
    if (const std::string* term = field == "term" ? termFor("field", stored) : nullptr)
        return (*this)(*term);
    if (field == "assumed")
        return plainAssumptions(stored, *this);
    if (field == "turns_on") {
        QStringList labels;
        for (const std::string& key : stored.empty() ? std::vector<std::string>() : split(stored, ';'))
            labels << labelOf(key, *this);
        return list(labels, true);
    }
    if (!sentences.contains(field))
        return qs(stored);
    QStringList lines;
    for (const std::string& line : split(stored, '\n')) { // a list of measures, as in "3 × arrester"
        const QString count = qs(line).section(" × ", 0, 0);
        const std::string* term = termFor("value", qs(line).section(" × ", 1).toStdString());
        lines << (term ? count + " × " + (*this)(*term) : sentence(line));
    }
    return lines.join('\n');
}

QString Wording::cell(const std::string& field, const Cell& value) const {
    if (const auto* stored = value.text())
        return text(field, *stored);
    if (const auto* whole = value.whole())
        return QString::number(*whole);
    const auto* real = value.real();
    if (!real)
        return {};
    if (field == "quantity") // as it is rounded for the bill
        return QString::number(*real, 'f', 3).remove(QRegularExpression(R"(\.?0+$)"));
    if (field == "ratio") // upwards, so that a failing 1.004 never reads 1.00
        return QString::number(std::ceil(100 * *real - 1e-9) / 100 + 0.0, 'f', 2);
    if (const std::optional<int> decimals = decimalsOf(field))
        return QString::number(std::round(*real * std::pow(10, *decimals)) / std::pow(10, *decimals) + 0.0, 'f',
                               *decimals);
    return *real != 0 && std::abs(*real) < 1e-4 &&
                   (field == "value" || field == "then_value" || field == "low" || field == "high" ||
                    field.starts_with("rho_"))
               ? "<0.0001"
               : qs(formatNumber(*real));
}

} // namespace earthreturn
