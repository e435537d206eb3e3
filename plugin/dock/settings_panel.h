#pragma once
#include <QVariantMap>
#include <QWidget>
#include <functional>
#include <map>

class QFormLayout;
class QgsMapLayerComboBox;
class QgsVectorLayer;

namespace earthreturn {

class FieldPanel;

/// The dock's inputs, under the keys of the algorithms' parameters.
class SettingsPanel : public QObject {
public:
    /// `onChange` hears the key of each change that is not from setValues.
    explicit SettingsPanel(std::function<void(const QString&)> onChange);

    [[nodiscard]] QWidget* inputsPage() const { return m_inputsPage; }
    [[nodiscard]] QWidget* fieldsPage() const { return m_fieldsPage; }
    /// Without the empty ones. Layers are given by their ids.
    [[nodiscard]] QVariantMap values() const;
    void setValues(const QVariantMap& values);
    void setValue(const QString& key, const QVariant& value);
    [[nodiscard]] QgsVectorLayer* layer(const QString& key) const;
    [[nodiscard]] QStringList layerKeys() const;
    /// The keys whose values are paths.
    [[nodiscard]] const QStringList& fileKeys() const { return m_fileKeys; }

private:
    struct Control {
        std::function<QVariant()> get;
        std::function<void(const QVariant&)> set;
    };
    template <typename Filter>
    void addLayer(const QString& key, const QString& label, Filter filter);
    void addChoice(const char* key, const QString& label, const std::vector<std::string>& names, const QString& hint);
    void addText(const QString& key, const QString& label, const QString& hint);
    void addFile(const QString& key, const QString& label);
    void addFields(const QString& layerKey, const QString& title, const QStringList& keys);
    void addGroup(const QString& title);
    void changed(const QString& key);

    std::function<void(const QString&)> m_onChange;
    QWidget* m_inputsPage = new QWidget;
    QWidget* m_fieldsPage = new QWidget;
    QFormLayout* m_form = nullptr;
    std::map<QString, Control> m_controls; // in this order, a layer comes before its fields
    std::map<QString, QgsMapLayerComboBox*> m_layers;
    QStringList m_fileKeys;
    bool m_setting = false;
};

} // namespace earthreturn
