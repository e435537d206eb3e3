#include "tests/support/workspace.h"

#include <gdal.h>
#include <ogr_api.h>

namespace earthreturn::test {
namespace {

QJsonValue geometryOf(const QString& wkt) {
    QByteArray text = wkt.toUtf8();
    char* cursor = text.data();
    OGRGeometryH geometry = nullptr;
    if (OGR_G_CreateFromWkt(&cursor, nullptr, &geometry) != OGRERR_NONE)
        return QJsonValue::Null;
    char* json = OGR_G_ExportToJson(geometry);
    const QJsonObject result = QJsonDocument::fromJson(json).object();
    VSIFree(json);
    OGR_G_DestroyGeometry(geometry);
    return result;
}

QVariantMap rowOf(OGRFeatureH feature) {
    QVariantMap row;
    for (int k = 0; k < OGR_F_GetFieldCount(feature); ++k) {
        OGRFieldDefnH field = OGR_F_GetFieldDefnRef(feature, k);
        if (OGR_F_IsFieldSetAndNotNull(feature, k) != 0)
            row[OGR_Fld_GetNameRef(field)] = OGR_Fld_GetType(field) == OFTString
                                                 ? QVariant(OGR_F_GetFieldAsString(feature, k))
                                                 : OGR_F_GetFieldAsDouble(feature, k);
    }
    if (char* wkt = nullptr;
        OGR_F_GetGeometryRef(feature) && OGR_G_ExportToWkt(OGR_F_GetGeometryRef(feature), &wkt) == OGRERR_NONE) {
        row["wkt"] = QString(wkt);
        VSIFree(wkt);
    }
    if (const char* style = OGR_F_GetStyleString(feature))
        row["style"] = style;
    return row;
}

} // namespace

QVariant Outcome::result(const QString& key) const {
    return QJsonDocument::fromJson(output.toUtf8())["results"][key].toVariant();
}

QString Workspace::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("Cannot write " + name.toStdString());
    return path(name);
}

QByteArray Workspace::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString Workspace::writeLayer(const QString& name, const QList<std::pair<QString, QVariantMap>>& features,
                              const QString& crs) const {
    QJsonArray list;
    for (const auto& [wkt, attributes] : features)
        list.append(QJsonObject{{"type", "Feature"},
                                {"properties", QJsonObject::fromVariantMap(attributes)},
                                {"geometry", geometryOf(wkt)}});
    const QJsonObject named{{"type", "name"}, {"properties", QJsonObject{{"name", crs}}}};
    return write(
        name + ".geojson",
        QJsonDocument(QJsonObject{{"type", "FeatureCollection"}, {"crs", named}, {"features", list}}).toJson());
}

Outcome Workspace::execute(const QString& program, const QStringList& arguments, const QStringList& environment) const {
    QProcess process;
    process.setWorkingDirectory(path());
    process.start("env", QStringList{"QGIS_CUSTOM_CONFIG_PATH=" + path("profile"),
                                     "XDG_CACHE_HOME=" + path("profile/cache"), "LC_ALL=C.UTF-8"} +
                             environment + QStringList{program} + arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Outcome Workspace::run(const QString& algorithm, const QStringList& arguments) const {
    const bool readsStudy =
        QStringList{"assess", "compare", "faultcurrents", "protect", "route", "study", "zones"}.contains(algorithm);
    Outcome outcome = execute(command, QStringList{"run", algorithm, "--json"} + arguments +
                                           (readsStudy ? m_studyArguments : QStringList()));
    if (outcome.status != 0) {
        qWarning().noquote() << outcome.errors.right(2000);
        throw std::runtime_error("The run failed");
    }
    return outcome;
}

QString Workspace::refusal(const QString& algorithm, const QStringList& arguments) const {
    const Outcome outcome = execute(command, QStringList{"run", algorithm} + arguments);
    return outcome.status == 1 ? outcome.errors : QString();
}

Rows Workspace::rows(const QString& file, const QString& layer) const {
    GDALAllRegister();
    const std::shared_ptr<void> dataset(GDALOpenEx(path(file).toUtf8(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr),
                                        GDALClose);
    OGRLayerH source = !dataset          ? nullptr
                       : layer.isEmpty() ? GDALDatasetGetLayer(dataset.get(), 0)
                                         : GDALDatasetGetLayerByName(dataset.get(), layer.toUtf8());
    if (!source) {
        qWarning() << "No layer" << layer << "in" << file;
        throw std::runtime_error("No such layer");
    }
    Rows result;
    while (OGRFeatureH feature = OGR_L_GetNextFeature(source)) {
        result << rowOf(feature);
        OGR_F_Destroy(feature);
    }
    return result;
}

Rows where(const Rows& rows, const QString& field, const QVariant& value) {
    Rows matches;
    std::copy_if(rows.begin(), rows.end(), std::back_inserter(matches),
                 [&](const QVariantMap& row) { return row[field] == value; });
    return matches;
}

double largest(const Rows& rows, const QString& field) {
    double highest = -infinity;
    for (const QVariantMap& row : rows)
        highest = std::max(highest, row[field].toDouble());
    return highest;
}

QString pointText(Point point) {
    return QString("%1 %2").arg(origin.x + point.x, 0, 'f', 4).arg(origin.y + point.y, 0, 'f', 4);
}

QString lineWkt(const Polyline& points) {
    QStringList vertices;
    for (const Point point : points)
        vertices << pointText(point);
    return "LINESTRING(" + vertices.join(',') + ")";
}

QString BareWorkspace::bareRangesArgument() {
    static const Workspace shared;
    static const QString file = shared.write("ranges.csv", QByteArray::fromStdString(bareRangesText()));
    return "RANGES=" + shared.path(QFileInfo(file).fileName());
}

QStringList sampleInputs() {
    return {"POWER=" + sample("power.geojson"), "TELECOM=" + sample("telecom.geojson"),
            "SUBSTATIONS=" + sample("substations.geojson"), "FAULT_CURVES=" + sample("fault_curves.csv"),
            "RESISTIVITY=100"};
}

} // namespace earthreturn::test
