#include "plugin/dock/project_settings.h"

#include <QJsonDocument>
#include <qgsproject.h>

namespace earthreturn {
namespace {

const char* const scope = "EarthReturn";

bool isNewer() {
    return QgsProject::instance()->readNumEntry(scope, "format", settingsFormat) > settingsFormat;
}

} // namespace

std::optional<QVariantMap> readProjectSettings(const QStringList& pathKeys) {
    if (isNewer())
        return std::nullopt;
    const QgsProject& project = *QgsProject::instance();
    QVariantMap values = QJsonDocument::fromJson(project.readEntry(scope, "settings").toUtf8()).toVariant().toMap();
    for (const QString& key : pathKeys)
        if (values.contains(key))
            values[key] = project.readPath(values[key].toString());
    return values;
}

void writeProjectSettings(QVariantMap values, const QStringList& pathKeys) {
    if (isNewer())
        return;
    QgsProject& project = *QgsProject::instance();
    for (const QString& key : pathKeys)
        if (values.contains(key))
            values[key] = project.writePath(values[key].toString());
    project.writeEntry(scope, "format", settingsFormat);
    project.writeEntry(scope, "settings", QString(QJsonDocument::fromVariant(values).toJson(QJsonDocument::Compact)));
}

} // namespace earthreturn
