#include "processing/exports/drawing.h"

#include "core/geometry/geos.h"
#include "processing/exports/spreadsheet.h"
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
    std::string legend;
    const char* table;
    const char* field;
    const char* value;
    std::vector<std::string> label; // fields, and text between them
};

constexpr double labelHeight = 15; // m
constexpr double nameHeight = 60;
constexpr int longestLabel = 120;

const std::vector<CadLayer>& cadLayers() {
    static const std::vector<CadLayer> layers{
        {"ER_POWER", 7, message("Power lines and railways"), "power", "", "", {"name"}},
        {"ER_TELECOM", 150, message("Telecom lines"), "telecom", "", "", {"name"}},
        {"ER_ROUTES", 140, message("Routes"), "routes", "", "", {"rank", ": ", "name"}},
        {"ER_SECTION_PARALLEL",
         8,
         message("Parallel approach"),
         "sections",
         "kind",
         "parallel",
         {"a_eq_m", " m, ", "emf_v", " V"}},
        {"ER_SECTION_OBLIQUE",
         9,
         message("Oblique approach"),
         "sections",
         "kind",
         "oblique",
         {"a_eq_m", " m, ", "emf_v", " V"}},
        {"ER_SECTION_CROSSING", 2, message("Crossing section"), "sections", "kind", "crossing", {}},
        {"ER_CROSSINGS", 2, message("Crossing angle"), "crossings", "", "", {"angle_deg", "°"}},
        {"ER_FAILING", 1, message("Over a limit"), "stretches", "verdict", "fail", {}},
        {"ER_OPEN", 40, message("Open: could exceed a limit"), "stretches", "verdict", "open", {}},
        {"ER_ZONE_HAZARD", 30, message("Hazard zone"), "zones", "kind", "hazard", {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_PIPELINE",
         42,
         message("Pipeline zone"),
         "zones",
         "kind",
         "pipeline",
         {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_NOISE", 221, message("Noise zone"), "zones", "kind", "noise", {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_POTENTIAL",
         112,
         message("Earth-potential zone"),
         "zones",
         "kind",
         "earth_potential",
         {"kind", " ", "distance_m", " m"}},
        {"ER_ZONE_STEP", 114, message("Step-voltage zone"), "zones", "kind", "step", {}},
        {"ER_FITTINGS", 34, message("Earths and fittings"), "fittings", "", "", {"kind"}},
        {"ER_MEASURES", 3, message("Measure"), "measures", "", "", {"M", "number", " ", "measure"}},
        {"ER_MEASURE_EXTENTS", 3, message("Length of a measure"), "measure_extents", "", "", {}},
        {"ER_CHAINAGE", 4, message("Chainage"), "plan_marks", "kind", "chainage", {"label"}},
        {"ER_DIMENSIONS", 6, message("Separation"), "plan_marks", "kind", "separation", {"label"}},
        {"ER_SHEETS", 253, message("Plan sheets"), "plan_sheets", "", "", {}},
        {"ER_FRAME", 7, {}, "", "", "", {}},
        {"ER_LEGEND", 7, {}, "", "", "", {}}};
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

/// Sets the view that a CAD program opens with: its middle, and its height.
QByteArray withView(QByteArray header, const Box& box) {
    constexpr double narrowestWindow = 1.3; // its width over its height
    const Point size = box.high - box.low;
    const qsizetype view = header.indexOf("*Active");
    for (const auto& [code, value] : {std::pair{"\n 12\n", box.low.x + size.x / 2},
                                      {"\n 22\n", box.low.y + size.y / 2},
                                      {"\n 40\n", 1.05 * std::max(size.y, size.x / narrowestWindow)},
                                      {"\n 41\n", narrowestWindow}}) {
        const auto start = static_cast<int>(header.indexOf(code, static_cast<int>(view)) + qstrlen(code));
        header.replace(start, header.indexOf('\n', start) - start, QByteArray::number(value, 'f', 2));
    }
    return header;
}

/// GDAL takes a pen's colour as RGB, and finds its index again.
QString colourOf(const CadLayer& layer) {
    static const std::map<int, const char*> colours{
        {1, "#ff0000"},   {2, "#ffff00"},   {3, "#00ff00"},   {4, "#00ffff"},   {6, "#ff00ff"},   {7, "#000000"},
        {8, "#7f7f7f"},   {9, "#bfbfbf"},   {30, "#ff7f00"},  {34, "#7f3f00"},  {40, "#ffbf00"},  {42, "#a57c00"},
        {112, "#00a552"}, {114, "#007f3f"}, {140, "#00bfff"}, {150, "#007fff"}, {221, "#ff7fdf"}, {253, "#989898"}};
    return colours.at(layer.colour);
}

QString labelFor(const CadLayer& layer, const RowView& row, const Wording& say) {
    QString text;
    for (const std::string& part : layer.label)
        text += row.has(part) ? say.cell(part, row[part]) : part == "emf_v" ? "–" : qs(part);
    return text;
}

class Drawing {
public:
    Drawing(const QString& path, Language language) : say(language) {
        CPLStringList options;
        m_file = createDataset("DXF", path,
                               options.SetNameValue("HEADER", m_scratch.write("header.dxf", header()).toUtf8()));
        m_entities = m_file->CreateLayer("entities");
        checkWrite(m_entities != nullptr, *m_file);
    }

    void add(const CadLayer& layer, const RowView& row) {
        m_used.insert(&layer);
        for (const Polygon& polygon : row.row->geometry) {
            if (row.table->name == "zones")
                m_zones[{&layer, row["power_id"]}].push_back(polygon);
            else
                for (const Polyline& ring : polygon)
                    draw(layer.name, ring);
        }
        const Polyline& points = row.row->geometry[0][0];
        const bool isDimension = row.text("kind") == "separation";
        const Point along = points.back() - points.front();
        const double angle = isDimension ? std::atan(along.y / (along.x + 1e-9)) : 0; // so that it reads from the left
        const Point slash = labelHeight / 2 * Point{std::cos(angle + pi / 4), std::sin(angle + pi / 4)};
        for (const Point end : isDimension ? points : Polyline())
            draw(layer.name, {end - slash, end + slash});
        if (!layer.label.empty())
            write(layer.name + QString("_TEXT"), labelFor(layer, row, say),
                  between(points[(points.size() - 1) / 2], points[points.size() / 2], 0.5),
                  layer.label.front() == "name" ? nameHeight : labelHeight, angle);
    }

    /// A line's zone has a row for each width, and they overlap. One outline goes round them all.
    void addZoneOutlines() {
        for (const auto& [owner, areas] : m_zones)
            for (const Polygon& polygon : united(areas))
                for (const Polyline& ring : polygon)
                    draw(owner.first->name, ring);
    }

    /// Around all that has been drawn, with a column at the right for the legend and the title block.
    void addFrame(const Cover& cover, const QString& crs) {
        const double unit =
            std::max({m_box.high.x - m_box.low.x, m_box.high.y - m_box.low.y, 500.0}) / 150; // a text's height
        Box map = m_box.grown(4 * unit);
        map.low.y = std::min(map.low.y, map.high.y - 72 * unit);
        const double left = map.high.x + 2 * unit;
        const double right = map.high.x + 52 * unit;
        draw("ER_FRAME", {map.low, {right, map.low.y}, {right, map.high.y}, {map.low.x, map.high.y}, map.low});
        draw("ER_FRAME", {{map.high.x, map.low.y}, map.high});
        double top = map.high.y - 3 * unit;
        write("ER_LEGEND", say(message("Legend")), {left, top}, 1.4 * unit);
        for (const CadLayer* layer : m_used) {
            top -= 2.2 * unit;
            draw("ER_LEGEND", {{left, top + unit / 2}, {left + 5 * unit, top + unit / 2}},
                 "PEN(c:" + colourOf(*layer) + ")");
            write("ER_LEGEND", say(layer->legend), {left + 6 * unit, top}, unit);
        }
        QStringList lines{cover.title};
        for (const QStringList& row : cover.titleBlock)
            lines << row[0] + ": " + row[1];
        lines << say(message("Metres in %1; north is up"), crs);
        double bottom = map.low.y;
        std::reverse(lines.begin(), lines.end()); // from the bottom up
        for (const QString& line : lines) {
            write("ER_FRAME_TEXT", line, {left, bottom + 0.8 * unit},
                  unit * std::min(1.0, 58 / widthOf(line.left(longestLabel))));
            bottom += 2.6 * unit;
            draw("ER_FRAME", {{map.high.x, bottom}, {right, bottom}});
        }
    }

    void close() {
        m_scratch.write("header.dxf", withView(header(), m_box)); // GDAL reads it again now
        closeDataset(std::move(m_file));
    }

private:
    void draw(const QString& layer, const Polyline& points, const QString& style = {}) {
        OGRFeature entity(m_entities->GetLayerDefn());
        entity.SetField("Layer", layer.toUtf8().constData());
        entity.SetGeometryDirectly(
            toOgr(geometryOf(points), points.size() == 1 ? Shape::Point : Shape::Line).release());
        if (!style.isEmpty())
            entity.SetStyleString(style.toUtf8().constData());
        checkWrite(m_entities->CreateFeature(&entity) == OGRERR_NONE, *m_file);
        for (const Point point : points)
            m_box.include(point);
    }

    void write(const QString& layer, QString text, Point place, double height, double angle = 0) {
        // Braces and %% are CAD's own format codes, and GDAL passes them on; their full-width forms are plain text.
        text = text.simplified()
                   .left(longestLabel)
                   .replace('{', "｛")
                   .replace('}', "｝")
                   .replace("%%", "％％")
                   .replace('\\', "＼")
                   .replace('"', "\\\"");
        draw(layer, {place},
             "LABEL(f:\"SimSun\",s:" + QString::number(height) + "g,a:" + QString::number(angle * 180 / pi, 'f', 1) +
                 ",p:1,t:\"" + text + "\")");
    }

    const Wording say;
    const MemoryFolder m_scratch;
    GDALDatasetUniquePtr m_file;
    OGRLayer* m_entities = nullptr;
    std::set<const CadLayer*> m_used;                                         // in the order of their list
    std::map<std::pair<const CadLayer*, Cell>, std::vector<Polygon>> m_zones; // by power line
    Box m_box;
};

} // namespace

void writeDrawing(const QString& path, const StudyTables& tables, const Cover& cover, Language language,
                  const Progress& progress) {
    // GDAL reads the drawing back as it closes it, and crashes on one that a full disk has cut short.
    const MemoryFolder memory;
    const QString draft = memory.path() + "/drawing.dxf";
    const QuietGdal quiet;
    Drawing drawing(draft, language);
    for (const CadLayer& layer : cadLayers()) {
        for (const RowView& row : Selection(tables, layer.table)) {
            progress.check();
            if (!row.row->geometry.empty() && row.text(layer.field) == layer.value)
                drawing.add(layer, row);
        }
    }
    drawing.addZoneOutlines();
    drawing.addFrame(cover, qs(tables.at("power").crs).section('"', 1, 1));
    drawing.close();
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(draft.toUtf8(), &size, FALSE);
    writeFile(path, QByteArray::fromRawData(reinterpret_cast<const char*>(bytes), static_cast<int>(size)));
}

} // namespace earthreturn
