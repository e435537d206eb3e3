#pragma once
#include <QMap>
#include <QWidget>
#include <functional>

class QComboBox;
class QgsVectorLayer;

namespace earthreturn {

/// Which of a layer's fields holds each of EarthReturn's.
class FieldPanel : public QWidget {
public:
    FieldPanel(const QStringList& keys, const std::function<void()>& onChange);

    /// Guesses from the field names, and then applies `chosen`.
    void setLayer(const QgsVectorLayer* layer, const QStringList& chosen = {});
    /// Pairs of key and field, for those that differ from the guess.
    [[nodiscard]] QStringList chosen() const;

private:
    QMap<QString, QComboBox*> m_boxes;
    QMap<QString, QString> m_guesses;
    QStringList m_others; // pairs that were chosen elsewhere, for keys without a box
};

} // namespace earthreturn
