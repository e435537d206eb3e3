#include "plugin/forms/field_editor.h"

#include "processing/report/plain_words.h"

#include <QAbstractItemView>
#include <QHBoxLayout>

namespace earthreturn {

FieldEditor::FieldEditor(const LineField& field, const std::function<void(const std::string&)>& onEdit,
                         const std::function<void(const QString&)>& onError)
    : m_field(field) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 2, 0, 2);
    QWidget* editor = nullptr;
    if (field.range || isAmong(field.key, "name phases")) {
        editor = m_text = new QLineEdit;
        connect(m_text, &QLineEdit::editingFinished, this, [=, this] {
            if (!m_text->isModified())
                return;
            m_text->setModified(false);
            std::string value = m_text->text().trimmed().toStdString();
            try {
                if (m_field.range && !value.empty())
                    value =
                        unmistakable(exactNumber(parseQuantity(value, *m_field.range, *termFor("field", m_field.key))),
                                     DecimalMark::Point);
            } catch (const InputError& error) {
                return onError(ui(error.what()));
            }
            onEdit(value);
        });
    } else {
        editor = m_list = new QComboBox;
        m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_list->setFocusPolicy(Qt::StrongFocus);
        connect(m_list, qOverload<int>(&QComboBox::activated), this,
                [this, onEdit] { onEdit(m_list->currentData().toString().toStdString()); });
    }
    if (field.range)
        editor->setToolTip(ui(message("From %1 to %2", field.range->lowest, field.range->highest)) + " " +
                           qs(std::string(field.range->unit)));
    editor->setObjectName(QString("%1.%2").arg(nameOf(sideNames, field.side), field.key));
    row->addWidget(editor);
    setFocusProxy(editor);
}

void FieldEditor::display(const std::string& value, const QString& otherwise, const std::vector<std::string>& entries) {
    if (m_text) {
        m_text->setPlaceholderText(otherwise.isEmpty() ? m_text->toolTip() : otherwise);
        if (!m_text->isModified()) // or a result that arrives would wipe what is being typed
            m_text->setText(qs(value));
        return;
    }
    if (m_list->view()->isVisible())
        return;
    const Wording say(interfaceLanguage());
    m_list->clear();
    m_list->addItem(otherwise, "");
    m_list->setItemData(0, QColor(Qt::gray), Qt::ForegroundRole);
    for (const std::string& choice : m_field.choices)
        m_list->addItem(plainValue(m_field.key, choice, say), qs(choice));
    for (const std::string& entry : entries)
        m_list->addItem(qs(entry), qs(entry));
    if (m_list->findData(qs(value)) < 0)
        m_list->addItem(qs(value), qs(value));
    m_list->setCurrentIndex(m_list->findData(qs(value)));
    m_list->setStyleSheet(value.empty() ? "QComboBox { color: gray }" : "");
}

} // namespace earthreturn
