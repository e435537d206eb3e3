#include "plugin/dock/project_settings.h"

#include "plugin/dock/kept_layers.h"
#include "processing/reading/table_files.h"
#include "processing/results/styles.h"
#include "processing/study/study_settings.h"

#include <QJsonDocument>
#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsprojectstorage.h>

namespace earthreturn {
namespace {

bool isNewer() {
    return QgsProject::instance()->readNumEntry(settingsScope, "format", settingsFormat) > settingsFormat;
}

/// A setting may list several paths.
QVariant withPaths(const QVariant& value, const std::function<QString(const QString&)>& convert) {
    if (value.userType() != QMetaType::QString)
        return value;
    QStringList parts = value.toString().split(';');
    std::transform(parts.begin(), parts.end(), parts.begin(), convert);
    return parts.join(';');
}

QString absolute(const QString& source) {
    const QString path = source.section('|', 0, 0);
    return (path + "/").startsWith("./") || (path + "/").startsWith("../")
               ? QDir::cleanPath(QFileInfo(projectFile()).absolutePath() + "/" + path) + source.mid(path.size())
               : source;
}

/// The id of a new layer; or the source itself, where only our own reader opens it as the study did.
QString openOrigin(const QString& key, const QVariantMap& origin) {
    QString source = absolute(origin["source"].toString());
    const QString path = source.section('|', 0, 0);
    const bool isKept = !origin["table"].toString().isEmpty();
    const QStringList dockKeys{"POWER",    "MORE_POWER", "TELECOM",   "SUBSTATIONS", "EXCHANGES", "TOWERS",
                               "MEASURES", "SOIL_AREAS", "LINE_DATA", "FITTINGS",    "SCREENS"};
    if (!isKept && (!dockKeys.contains(key) || isTableFile(path) ||
                    (!origin.contains("crs") &&
                     QRegularExpression("\\.(zip|km[lz]|osm|pbf)$", QRegularExpression::CaseInsensitiveOption)
                         .match(path)
                         .hasMatch())))
        return source;
    QgsVectorLayer::LayerOptions options(false);
    options.skipCrsValidation = true;
    auto layer =
        std::make_unique<QgsVectorLayer>(source, origin["name"].toString(), origin["provider"].toString(), options);
    if (!layer->isValid() || (layer->providerType() == "memory" && !isKept))
        return source;
    if (const QString crs = origin["crs"].toString(); !crs.isEmpty())
        layer->setCrs(QgsCoordinateReferenceSystem(crs));
    if (isKept) {
        KeptLayers::mark(*layer, key.toLower());
        layer->setCustomProperty(keptTableProperty, origin["table"]);
    }
    applyStyle(*layer, key == "MORE_POWER" ? "power" : key.toLower().toStdString(), interfaceLanguage());
    QgsLayerTree& root = *QgsProject::instance()->layerTreeRoot();
    QgsLayerTreeGroup* group =
        root.findGroup(ui("Inputs")) ? root.findGroup(ui("Inputs")) : root.addGroup(ui("Inputs"));
    group->setItemVisibilityChecked(false); // the results show the same lines
    return group->addLayer(QgsProject::instance()->addMapLayer(layer.release(), false))->layerId();
}

} // namespace

QString projectFile() {
    const QgsProject& project = *QgsProject::instance();
    QgsProjectStorage* storage = project.projectStorage();
    return storage ? storage->filePath(project.fileName()) : project.absoluteFilePath();
}

std::optional<QVariantMap> readProjectSettings() {
    if (isNewer())
        return std::nullopt;
    QVariantMap values = QJsonDocument::fromJson(QgsProject::instance()->readEntry(settingsScope, "settings").toUtf8())
                             .toVariant()
                             .toMap();
    for (auto value = values.begin(); value != values.end(); ++value)
        *value = value->userType() == QMetaType::QVariantMap ? openOrigin(value.key(), value->toMap())
                                                             : withPaths(*value, absolute);
    return values;
}

void writeProjectSettings(QVariantMap values) {
    if (isNewer())
        return;
    QgsProject& project = *QgsProject::instance();
    for (QVariant& value : values)
        value = withPaths(
            value, [&](const QString& part) { return QDir::isAbsolutePath(part) ? project.writePath(part) : part; });
    writeSettings(project, values);
}

} // namespace earthreturn
