#pragma once

#include <QSet>
#include <qgsvectorlayer.h>

namespace earthreturn {

/// The scratch layers of a study: measures, routes, line data and new layers. They are edited in memory, go into the
/// study's GeoPackage whenever the project is saved, and come back when it is opened.
class KeptLayers {
public:
    /// Makes a scratch layer one of them. Any other layer keeps itself.
    static void mark(QgsMapLayer& layer, const QString& role);
    /// The one in the project that has the role; null where there is none.
    [[nodiscard]] static QgsVectorLayer* withRole(const QString& role);
    [[nodiscard]] static QList<QgsVectorLayer*> all();

    /// Into the tables of the project file `owner`, so that a copy of a project never changes the original's. Unsaved
    /// edits go too. Throws InputError where that fails; the earlier tables are then whole.
    void save(const QString& geoPackage, const QString& owner) const;
    /// Fills the empty ones.
    void restore(const QString& geoPackage);
    /// The names of those that could not be filled, and are still empty.
    [[nodiscard]] QStringList lacking() const;

private:
    QSet<QString> m_unread; // by id; saving them would replace what could not be read with nothing
};

} // namespace earthreturn
