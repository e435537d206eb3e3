#pragma once

#include "plugin/forms/line_data_layer.h"

#include "core/tables/field_map.h"
#include <QPointer>

namespace earthreturn {

/// The layers that the forms edit. While they are edited, it keeps the line data with their features: through moves,
/// splits, and the new ids that saving brings.
class FormLayers : public QObject {
public:
    struct Source {
        Side side = Side::Power;
        QPointer<QgsVectorLayer> layer;
        FieldMap fields;
        long long firstId = 0; ///< That the study adds to its features' ids.

        [[nodiscard]] QgsFeatureIds ownAmong(const std::vector<long long>& ids) const;
    };

    explicit FormLayers(LineDataLayer& lineData) : m_data(lineData) {}

    void setSources(std::vector<Source> sources);
    [[nodiscard]] const std::vector<Source>& sources() const { return m_sources; }

    /// In degrees, with the study's ids. A layer that cannot be read gives none; a run says why.
    [[nodiscard]] std::vector<Feature> selected(Side side) const;
    /// The rows of a request sheet, as if they had been typed. Returns how many found no feature.
    std::size_t take(const std::vector<LineDatum>& rows);

private:
    [[nodiscard]] std::vector<Feature> all(Side side) const;
    /// With the ids, names and ends that their features have now. One without a feature gets an id that none has.
    [[nodiscard]] std::vector<LineDatum> anchored(std::vector<LineDatum> rows) const;
    void anchor();
    void followMove(const Source& source, QgsFeatureId id);
    void followSplit(const Source& source, QgsFeatureId id);

    LineDataLayer& m_data;
    std::vector<Source> m_sources;
    std::unique_ptr<QObject> m_watcher;
    std::vector<LineDatum> m_justMoved; // as they were before the present edit
};

} // namespace earthreturn
