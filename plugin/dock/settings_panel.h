#pragma once
#include "core/input/line_fields.h"
#include "processing/reading/reading.h"

#include <QVariantMap>
#include <QWidget>
#include <functional>
#include <map>

class QFormLayout;
class QLabel;
class QgsMapLayerComboBox;
class QgsVectorLayer;

namespace earthreturn {

class FieldPanel;

/// The dock's inputs, under the keys of the algorithms' parameters.
class SettingsPanel : public QObject {
public:
    /// `onChange` hears the key of each change that is not from setValues, and the name of each button that is pressed.
    explicit SettingsPanel(std::function<void(const QString&)> onChange);

    [[nodiscard]] QWidget* inputsPage() const { return m_inputsPage; }
    /// The report's title block and base map, on which no result rests.
    [[nodiscard]] QWidget* titlePage() const { return m_titlePage; }

    /// Without the empty ones. Layers are given by their ids.
    [[nodiscard]] QVariantMap values() const;
    /// Those values as an algorithm takes them.
    [[nodiscard]] QVariantMap parameters() const;
    void setValues(const QVariantMap& values);
    void setValue(const QString& key, const QVariant& value);
    /// Shows what a run has made of the layers' columns.
    void showColumns(const Accounts& accounts);
    [[nodiscard]] QgsVectorLayer* layer(const QString& key) const;
    [[nodiscard]] QStringList layerKeys() const;

private:
    struct Control {
        std::function<QVariant()> get;
        std::function<void(const QVariant&)> set;
    };
    template <typename Filter>
    void addLayer(const QString& key, const QString& label, Filter filter);
    /// Each choice is a value and its label. The first is the default.
    void addChoice(const char* key, const QString& label, const QList<std::pair<QString, QString>>& choices);
    void addExclusions();
    void addTitlePage();
    void addAction(const char* name, const QString& label);
    void showOthers();
    void addText(const QString& key, const QString& label, const QString& hint);
    void addFile(const QString& key, const QString& label);
    void addFields(const QString& layerKey, const QString& title, std::optional<Side> side);
    void showFields(const QString& layerKey, const QStringList& chosen);
    void addGroup(const QString& title, bool isOpen);
    void changed(const QString& key);

    std::function<void(const QString&)> m_onChange;
    QWidget* m_inputsPage = new QWidget;
    QWidget* m_titlePage = new QWidget;

    QFormLayout* m_form = nullptr;
    std::map<QString, Control> m_controls;
    std::map<QString, FieldPanel*> m_fields; // by the key of their layer
    std::map<QString, QgsMapLayerComboBox*> m_layers;
    QVariantMap m_others; // those of a stored study that no control can show
    QLabel* m_othersLabel = nullptr;
    bool m_setting = false;
};

} // namespace earthreturn
