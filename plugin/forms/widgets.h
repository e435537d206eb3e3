#pragma once

#include <QLabel>
#include <QLayout>
#include <QPushButton>
#include <QScrollArea>
#include <functional>

namespace earthreturn {

[[nodiscard]] inline QScrollArea* scrolling(QWidget* page) {
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

/// It shows its text as it is, whatever a user has put into it.
[[nodiscard]] inline QLabel* plainLabel(const char* name, const QString& text = {}) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

inline QPushButton* addButton(QLayout& row, const char* name, const QString& text,
                              const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, button, action);
    row.addWidget(button);
    return button;
}

/// A tooltip is rich text.
[[nodiscard]] inline QString tooltipOf(const QString& plain) {
    return plain.isEmpty() ? plain : "<p>" + plain.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace earthreturn
