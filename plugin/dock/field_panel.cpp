#include "plugin/dock/field_panel.h"

#include "core/tables/headings.h"
#include "processing/report/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <qgsvectorlayer.h>

namespace earthreturn {

FieldPanel::FieldPanel(const QStringList& keys, const std::function<void()>& onChange) {
    auto* form = new QFormLayout(this);
    const Wording say(interfaceLanguage());
    for (const QString& key : keys) {
        QComboBox* box = m_boxes[key] = new QComboBox;
        box->setToolTip(key);
        form->addRow(say.heading(key.toStdString()), box);
        connect(box, qOverload<int>(&QComboBox::activated), this, onChange);
    }
}

void FieldPanel::setLayer(const QgsVectorLayer* layer, const QStringList& chosen) {
    const QStringList names = layer ? layer->fields().names() : QStringList();
    m_guesses.clear();
    for (const QString& name : names)
        if (const QString key = qs(parseHeading(name.toStdString()).key); !m_guesses.contains(key))
            m_guesses[key] = name;
    QMap<QString, QString> shown = m_guesses;
    m_others.clear();
    for (int k = 0; k + 1 < chosen.size(); k += 2) {
        shown[chosen[k]] = chosen[k + 1];
        if (!m_boxes.contains(chosen[k]))
            m_others << chosen[k] << chosen[k + 1];
    }
    for (auto box = m_boxes.begin(); box != m_boxes.end(); ++box) {
        QStringList items = QStringList{""} + names;
        if (!items.contains(shown.value(box.key()))) // the run will say that it is gone
            items << shown.value(box.key());
        box.value()->clear();
        box.value()->addItems(items);
        box.value()->setCurrentText(shown.value(box.key()));
    }
}

QStringList FieldPanel::chosen() const {
    QStringList pairs = m_others;
    for (auto box = m_boxes.begin(); box != m_boxes.end(); ++box)
        if (box.value()->currentText() != m_guesses.value(box.key()))
            pairs << box.key() << box.value()->currentText();
    return pairs;
}

} // namespace earthreturn
