#pragma once

#include "plugin/forms/form_layers.h"
#include "processing/study/live_study.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPointer>
#include <qgisinterface.h>
#include <qgsmaptoolemitpoint.h>

namespace earthreturn {

class FieldEditor;

/// The data of the features that are selected on the map, in a form.
class LineForm : public QWidget {
public:
    using Source = FormLayers::Source;

    LineForm(QgisInterface& qgis, LineDataLayer& lineData);
    ~LineForm() override;

    void setSources(std::vector<Source> sources);
    /// For the circuits, the typical values and the catalogue. It may be null.
    void setStudy(std::shared_ptr<const LiveStudy> live);
    /// Selects the features of these ids in the study, and puts the cursor into the field `key`.
    void open(Side side, const std::vector<long long>& ids, const std::string& key);
    [[nodiscard]] FormLayers& layers() { return m_layers; }

private:
    [[nodiscard]] Side side() const;
    [[nodiscard]] const Line* circuitOf(long long id) const;
    void buildHead(QVBoxLayout& column);
    void pickCircuit(const QgsPointXY& point);
    void edit(const LineField& field, const std::string& value);
    void refresh();

    QgisInterface& m_qgis;
    LineDataLayer& m_data;
    FormLayers m_layers;
    std::shared_ptr<const LiveStudy> m_live;
    std::unique_ptr<QObject> m_watcher;
    QPointer<QgsMapToolEmitPoint> m_picker;
    QComboBox* m_side = new QComboBox;
    QComboBox* m_scope = new QComboBox;
    QLabel* m_title = new QLabel;
    QFormLayout* m_form = new QFormLayout;
    std::vector<std::pair<const LineField*, FieldEditor*>> m_editors;
};

} // namespace earthreturn
