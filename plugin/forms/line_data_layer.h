#pragma once

#include "core/input/line_data.h"

#include <QUndoStack>
#include <qgsvectorlayer.h>

namespace earthreturn {

/// The values that the forms have set, in a table of the project, with a history of their own.
class LineDataLayer : public QObject {
public:
    /// `layer` gives the table, and makes it if its argument says so.
    explicit LineDataLayer(std::function<QgsVectorLayer*(bool)> layer) : m_layer(std::move(layer)) {}

    /// An empty scratch table with the right fields.
    [[nodiscard]] static QgsVectorLayer* create();

    [[nodiscard]] std::vector<LineDatum> rows() const;
    /// One step of the history. Each replaces the value of its feature and field; an empty value removes that.
    void set(const std::vector<LineDatum>& changes);
    /// Replaces all rows, as when their features have moved. The history ends there.
    void replace(const std::vector<LineDatum>& rows);
    [[nodiscard]] QUndoStack& history() { return m_history; }

private:
    void write(const std::vector<LineDatum>& rows);

    std::function<QgsVectorLayer*(bool)> m_layer;
    QUndoStack m_history;
};

} // namespace earthreturn
