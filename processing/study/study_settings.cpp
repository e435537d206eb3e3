#include "processing/study/study_settings.h"

#include "processing/language.h"
#include "processing/reading/table_files.h"

#include <QDir>
#include <QJsonDocument>
#include <qgsproject.h>

namespace earthreturn {

QVariantMap settingsOf(const Inputs& inputs, const QString& folder) {
    const auto relative = [&](const QString& path) {
        return "./" + QDir(folder).relativeFilePath(QFileInfo(path).absoluteFilePath());
    };
    QVariantMap values = inputs.values();
    for (const Inputs::Source& source : inputs.sources())
        values.remove(qs(source.key));
    for (const Inputs::Source& source : inputs.sources()) {
        const QString key = qs(source.key);
        QVariantMap origin = source.origin;
        if (origin.isEmpty() || (isTableFile(source.location.path) && source.location.table.isEmpty())) {
            values[key] = (values.contains(key) ? values[key].toString() + ";" : "") + relative(source.location.path);
            continue;
        }
        if (const QString uri = origin["source"].toString();
            !source.location.path.isEmpty() && origin["provider"] == "ogr")
            origin["source"] = relative(source.location.path) + (uri.contains('|') ? "|" + uri.section('|', 1) : "");
        values[key] = origin;
    }
    for (const auto& [layer, key] : layerMappings) {
        const FieldMap mapped = inputs.fieldMap(key);
        QStringList pairs;
        for (const FieldMap::Entry& entry : mapped.entries())
            pairs << qs(entry.ours) << qs(entry.column);
        values[qs(key)] = pairs;
    }
    values.remove("ADDITIONS");
    values["OUTPUT"] = "./";
    return values;
}

void writeSettings(QgsProject& project, const QVariantMap& values) {
    project.writeEntry(settingsScope, "format", settingsFormat);
    project.writeEntry(settingsScope, "settings",
                       qs(fitForXml(QJsonDocument::fromVariant(values).toJson(QJsonDocument::Compact).toStdString())));
}

} // namespace earthreturn
