#include "processing/report/report.h"

#include "processing/reading/virtual_files.h"
#include "processing/report/wording.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"
#include "processing/results/selection.h"

#include <QRegularExpression>

namespace earthreturn {
namespace {

/// Rows of `table` whose `field` holds `value` go on the CAD layer `name`.
struct CadLayer {
    const char* name;
    int colour; // AutoCAD's index
    const char* table;
    const char* field;
    const char* value;
    std::vector<std::string> label; // fields, and text between them
};

const std::vector<CadLayer>& cadLayers() {
    static const std::vector<CadLayer> layers{
        {"ER_POWER", 7, "power", "", "", {"name"}},
        {"ER_TELECOM", 150, "telecom", "", "", {"name"}},
        {"ER_ROUTES", 140, "routes", "", "", {"rank", ": ", "name"}},
        {"ER_SECTION_PARALLEL", 8, "sections", "kind", "parallel", {"a_eq_m", " m, ", "emf_v", " V"}},
        {"ER_SECTION_OBLIQUE", 9, "sections", "kind", "oblique", {"a_eq_m", " m, ", "emf_v", " V"}},
        {"ER_SECTION_CROSSING", 2, "sections", "kind", "crossing", {}},
        {"ER_CROSSINGS", 2, "crossings", "", "", {"angle_deg", "°"}},
        {"ER_FAILING", 1, "stretches", "verdict", "fail", {}},
        {"ER_ZONE_HAZARD", 30, "zones", "kind", "hazard", {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_NOISE", 221, "zones", "kind", "noise", {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_POTENTIAL", 112, "zones", "kind", "earth_potential", {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_STEP", 114, "zones", "kind", "step", {}},
        {"ER_MEASURES", 3, "measures", "", "", {"M", "number", " ", "measure"}},
        {"ER_MEASURE_EXTENTS", 3, "measure_extents", "", "", {}}};
    return layers;
}

/// GDAL's template, in metres and with our layers and their colours.
QByteArray header() {
    QFile file(CPLFindFile("gdal", "header.dxf"));
    QString text = file.open(QIODevice::ReadOnly | QIODevice::Text) ? file.readAll() : "";
    const QRegularExpressionMatch zero =
        QRegularExpression(R"( +0\nLAYER\n +5\n\w+\n(.*?\n +2\n)0(\n.*? 62\n)\s*\d+(\n.*?)(?= +0\n[A-Z]))",
                           QRegularExpression::DotMatchesEverythingOption)
            .match(text);
    if (!zero.hasMatch())
        throw InputError(cannotWrite("DXF", message("GDAL's header.dxf is missing")));
    int handle = 0x9000;
    QString records;
    for (const CadLayer& layer : cadLayers())
        for (const QString suffix : {"", "_TEXT"})
            records += "  0\nLAYER\n  5\n" + QString::number(++handle, 16).toUpper() + "\n" + zero.captured(1) +
                       layer.name + suffix + zero.captured(2) + QString::number(layer.colour) + zero.captured(3);
    return text.insert(zero.capturedEnd(), records)
        .replace(QRegularExpression(R"((\$INSUNITS\n +70\n)\s*\d+)"), "\\1     6")
        .toLatin1();
}

QString labelStyle(const CadLayer& layer, const RowView& row, const Wording& say, double height) {
    QString text;
    for (const std::string& part : layer.label)
        text += row.has(part) ? say.cell(part, row[part]) : part == "emf_v" ? "–" : qs(part);
    // Braces and %% are CAD's own format codes, and GDAL passes them on; their full-width forms are plain text.
    text.replace('{', "｛").replace('}', "｝").replace("%%", "％％").replace('\\', "＼").replace('"', "\\\"");
    return "LABEL(f:\"SimSun\",s:" + QString::number(height) + "g,p:1,t:\"" + text.simplified().left(120) + "\")";
}

void drawInto(const QString& path, const StudyTables& tables, Language language, const Progress& progress) {
    const QuietGdal quiet;
    const Wording say(language);
    const MemoryFolder scratch;
    CPLStringList options;
    GDALDatasetUniquePtr drawing =
        createDataset("DXF", path, options.SetNameValue("HEADER", scratch.write("header.dxf", header()).toUtf8()));
    OGRLayer* entities = drawing->CreateLayer("entities");
    checkWrite(entities != nullptr, *drawing);
    const auto add = [&](const QString& layer, const Outline& outline, Shape shape, const QString& style) {
        OGRFeature entity(entities->GetLayerDefn());
        entity.SetField("Layer", layer.toUtf8().constData());
        entity.SetGeometryDirectly(toOgr(outline, shape).release());
        if (!style.isEmpty())
            entity.SetStyleString(style.toUtf8().constData());
        checkWrite(entities->CreateFeature(&entity) == OGRERR_NONE, *drawing);
    };
    for (const CadLayer& layer : cadLayers()) {
        for (const RowView& row : Selection(tables, layer.table)) {
            const Outline& outline = row.row->geometry;
            if (outline.empty() || row.text(layer.field) != layer.value)
                continue;
            progress.check();
            for (const Polygon& polygon : outline)
                for (const Polyline& ring : polygon)
                    add(layer.name, geometryOf(ring), ring.size() == 1 ? Shape::Point : Shape::Line, {});
            const Polyline& points = outline[0][0];
            const double height = layer.label == std::vector<std::string>{"name"} ? 60 : 15; // m
            if (!layer.label.empty())
                add(layer.name + QString("_TEXT"),
                    geometryOf(between(points[(points.size() - 1) / 2], points[points.size() / 2], 0.5)), Shape::Point,
                    labelStyle(layer, row, say, height));
        }
    }
    closeDataset(std::move(drawing));
}

} // namespace

void writeDrawing(const QString& path, const StudyTables& tables, Language language, const Progress& progress) {
    writeWatched(path, [&](const QString& watched) { drawInto(watched, tables, language, progress); });
}

} // namespace earthreturn
