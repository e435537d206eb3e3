#pragma once
#include "processing/language.h"
#include "processing/results/selection.h"

#include <QHash>
#include <QStringList>

namespace earthreturn {

/// Of a field that is printed with a fixed number of them.
[[nodiscard]] std::optional<int> decimalsOf(const std::string& field);

/// Turns field names and stored values into a reader's words.
class Wording {
public:
    explicit Wording(Language language) : m_language(language) {}

    [[nodiscard]] Language language() const { return m_language; }
    [[nodiscard]] QString operator()(const std::string& english) const;
    /// A pattern in the reader's language, with the arguments as they are. Numbers go through formatNumber.
    template <typename First, typename... Others>
    [[nodiscard]] QString operator()(const std::string& pattern, const First& first, const Others&... others) const {
        return qs(message((*this)(pattern).toStdString(), asArgument(first), asArgument(others)...));
    }
    /// Parts in a row, with the language's own commas or semicolons.
    [[nodiscard]] QString list(const QStringList& parts, bool areClauses = false) const;
    /// Sentences in a row.
    [[nodiscard]] QString run(QStringList sentences) const;
    /// A message, with labels in place of the keys of parameters and fields.
    [[nodiscard]] QString sentence(const std::string& english) const;
    /// With the unit.
    [[nodiscard]] QString heading(const std::string& field) const;
    /// The user's own texts stay as they are.
    [[nodiscard]] QString text(const std::string& field, const std::string& stored) const;
    /// Numbers are rounded for print.
    [[nodiscard]] QString cell(const std::string& field, const Cell& value) const;
    /// The same, with an effect in the words of the row's kind of line.
    [[nodiscard]] QString cellOf(const std::string& field, const RowView& row) const {
        return field == "effect" && !row.text("line_kind").empty() ? effect(row.text(field), true)
                                                                   : cell(field, row[field]);
    }
    [[nodiscard]] QString effect(const std::string& name, bool onMetalwork) const {
        return (*this)(effectTermOf(name, onMetalwork));
    }

private:
    static std::string asArgument(const QString& text) { return text.toStdString(); }
    template <typename Plain>
    static const Plain& asArgument(const Plain& value) {
        return value;
    }

    Language m_language;
    mutable QHash<QString, QString> m_known;
    mutable QHash<QString, QString> m_sentences;
};

} // namespace earthreturn
