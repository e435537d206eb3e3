#pragma once
#include "processing/language.h"
#include "processing/results/result_table.h"

#include <QHash>

namespace earthreturn {

/// Turns field names and stored values into a reader's words.
class Wording {
public:
    explicit Wording(Language language) : m_language(language) {}

    [[nodiscard]] Language language() const { return m_language; }
    [[nodiscard]] QString operator()(const std::string& english) const;
    /// A message, with labels in place of the keys of parameters and fields.
    [[nodiscard]] QString sentence(const std::string& english) const;
    /// With the unit.
    [[nodiscard]] QString heading(const std::string& field) const;
    /// The user's own texts stay as they are.
    [[nodiscard]] QString text(const std::string& field, const std::string& stored) const;
    /// Numbers are rounded for print.
    [[nodiscard]] QString cell(const std::string& field, const Cell& value) const;

private:
    Language m_language;
    mutable QHash<QString, QString> m_known;
    mutable QHash<QString, QString> m_sentences;
};

} // namespace earthreturn
