#pragma once

#include "core/input/line_fields.h"

#include <QComboBox>
#include <QLineEdit>

namespace earthreturn {

/// The editor of one field: a list for keywords and catalogue entries, else a line of text.
class FieldEditor : public QWidget {
public:
    /// `onEdit` gets the value as it is stored, or an empty one. A number out of range never reaches it; `onError`
    /// hears why.
    FieldEditor(const LineField& field, const std::function<void(const std::string&)>& onEdit,
                const std::function<void(const QString&)>& onError);

    /// `otherwise` is shown greyed while `value` is empty.
    void display(const std::string& value, const QString& otherwise, const std::vector<std::string>& entries);

private:
    const LineField& m_field;
    QLineEdit* m_text = nullptr;
    QComboBox* m_list = nullptr;
};

} // namespace earthreturn
