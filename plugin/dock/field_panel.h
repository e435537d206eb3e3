#pragma once
#include <QGroupBox>
#include <QMap>
#include <functional>

class QComboBox;
class QgsVectorLayer;

namespace earthreturn {

/// Which of a layer's fields holds each of EarthReturn's.
class FieldPanel : public QGroupBox {
public:
    FieldPanel(const QString& title, const QStringList& keys, const std::function<void()>& onChange);

    /// Guesses from the field names, and then applies `chosen`.
    void setLayer(const QgsVectorLayer* layer, const QStringList& chosen = {});
    /// Pairs of key and field, for those that differ from the guess.
    [[nodiscard]] QStringList chosen() const;

private:
    QMap<QString, QComboBox*> m_boxes;
    QMap<QString, QString> m_guesses;
};

} // namespace earthreturn
