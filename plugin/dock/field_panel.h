#pragma once
#include "core/input/line_fields.h"
#include "core/tables/column_account.h"
#include "core/tables/field_map.h"

#include <QTableWidget>
#include <functional>

class QComboBox;
class QgsVectorLayer;

namespace earthreturn {

/// From pairs of EarthReturn's name and the layer's, as the dock stores them.
[[nodiscard]] FieldMap fieldMapOf(const QStringList& pairs);

/// A row for each column of a layer: its name, one of its values, and a drop-down that says what it gives.
class FieldPanel : public QTableWidget {
public:
    /// Without a side, the layer holds fittings.
    FieldPanel(std::optional<Side> side, std::function<void()> onChange);

    /// Until a run has read them, the columns' names tell what they give.
    void setLayers(const QList<const QgsVectorLayer*>& layers, const QStringList& chosen);
    /// What a run has made of the columns.
    void showUses(std::vector<ColumnUse> uses);
    /// Pairs of EarthReturn's name and the layer's, for the columns that the user has mapped or dismissed.
    [[nodiscard]] const QStringList& chosen() const { return m_chosen; }
    /// True where a column is neither used nor dismissed, and looks like an input.
    [[nodiscard]] bool hasLookalike() const;

private:
    [[nodiscard]] QString choiceFor(const ColumnUse& column) const;
    [[nodiscard]] bool isLookalike(const ColumnUse& column) const;
    [[nodiscard]] ColumnUse guessedUseOf(std::string name, std::string example) const;
    [[nodiscard]] QComboBox* newBoxFor(const ColumnUse& column);
    void choose(const QString& column, const QString& ours);
    void fill();

    std::optional<Side> m_side;
    std::function<void()> m_onChange;
    std::vector<std::string> m_keys;
    std::vector<ColumnUse> m_columns;
    QStringList m_chosen;
};

} // namespace earthreturn
