#include "tests/support/workspace.h"

#include <ogr_api.h>

using namespace earthreturn;
using namespace earthreturn::test;

namespace {

using GeometryPointer = std::shared_ptr<std::remove_pointer_t<OGRGeometryH>>;

std::vector<GeometryPointer> geometriesOf(const Rows& rows) {
    std::vector<GeometryPointer> geometries;
    for (const QVariantMap& row : rows) {
        QByteArray text = row["wkt"].toByteArray();
        char* cursor = text.data();
        if (OGRGeometryH geometry = nullptr; OGR_G_CreateFromWkt(&cursor, nullptr, &geometry) == OGRERR_NONE)
            geometries.emplace_back(geometry, OGR_G_DestroyGeometry);
    }
    return geometries;
}

void addDistinct(OGRGeometryH geometry, Polyline& points) {
    for (int k = 0; k < OGR_G_GetGeometryCount(geometry); ++k)
        addDistinct(OGR_G_GetGeometryRef(geometry, k), points);
    if (OGR_G_GetGeometryType(geometry) != wkbPoint || OGR_G_IsEmpty(geometry) != 0)
        return;
    const Point point{OGR_G_GetX(geometry, 0), OGR_G_GetY(geometry, 0)};
    if (std::none_of(points.begin(), points.end(), [&](Point other) { return norm(other - point) < 1; }))
        points.push_back(point);
}

} // namespace

class RealRoutesTest : public QObject {
    Q_OBJECT

    BareWorkspace m_space;

    Rows inUtm(const QString& file, const QString& layer, const char* crs) {
        QFile::remove(m_space.path("moved.geojson"));
        m_space.execute("ogr2ogr", QStringList{"-unsetFid", "-t_srs", crs, "moved.geojson", file} +
                                       layer.split(' ', Qt::SkipEmptyParts));
        return m_space.rows("moved.geojson");
    }

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsEmpty("EARTHRETURN_REAL_DATA"))
            QSKIP("Set EARTHRETURN_REAL_DATA to the folder of real routes.");
    }

    void kyushuHasTheCrossingsThatGeosFinds() {
        const Outcome outcome = m_space.execute(
            "/usr/bin/time",
            {"-f", "%M", "-o", "memory", command, "run", "study", "POWER=" + realData("power_kyushu.geojson"),
             "TELECOM=" + realData("rail_kyushu.gpkg"), "FREQUENCY=60", "FAULT_CURRENT=10000",
             BareWorkspace::bareRangesArgument(), "OUTPUT=kyushu"});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        const int kibibytes = m_space.read("memory").trimmed().toInt();
        QVERIFY2(kibibytes > 0 && kibibytes < 1 << 20, m_space.read("memory"));

        Polyline expected;
        const auto railways = geometriesOf(inUtm(realData("rail_kyushu.gpkg"), "rail", "EPSG:32652"));
        const auto lines = geometriesOf(inUtm(realData("power_kyushu.geojson"), {}, "EPSG:32652"));
        for (const GeometryPointer& power : lines)
            for (const GeometryPointer& railway : railways)
                if (OGR_G_Intersects(power.get(), railway.get()) != 0)
                    addDistinct(
                        GeometryPointer(OGR_G_Intersection(power.get(), railway.get()), OGR_G_DestroyGeometry).get(),
                        expected);
        Polyline found;
        for (const GeometryPointer& crossing : geometriesOf(inUtm("kyushu/study.gpkg", "crossings", "EPSG:32652")))
            addDistinct(crossing.get(), found);
        qInfo("%zu crossings, GEOS %zu; %d MiB", found.size(), expected.size(), kibibytes >> 10);
        for (const Point point : expected)
            QVERIFY(std::any_of(found.begin(), found.end(), [&](Point own) { return norm(own - point) < 2; }));
        // Any other is a place where the lines touch within 5 cm.
        for (const Point point : found) {
            if (std::any_of(expected.begin(), expected.end(), [&](Point other) { return norm(other - point) < 2; }))
                continue;
            const GeometryPointer place = geometriesOf({{{"wkt", "POINT(" + pointText(point - origin) + ")"}}}).at(0);
            for (const auto* layer : {&lines, &railways})
                QVERIFY(std::any_of(layer->begin(), layer->end(), [&](const GeometryPointer& line) {
                    return OGR_G_Distance(line.get(), place.get()) < 0.05;
                }));
        }
    }

    void protectClearsTheTenWorstKyushuPairs() {
        Rows worst = where(m_space.rows("kyushu/study.gpkg", "findings"), "worst", 1.0);
        std::sort(worst.begin(), worst.end(), [](const QVariantMap& a, const QVariantMap& b) {
            return a["ratio"].toDouble() > b["ratio"].toDouble();
        });
        QStringList arguments{"FREQUENCY=60", "FAULT_CURRENT=10000", "MEASURES=measures.gpkg"};
        for (const QString side : {"power", "telecom"}) {
            QStringList ids;
            for (const QVariantMap& pair : worst.mid(0, 10))
                ids << QString::number(pair[side + "_id"].toLongLong());
            m_space.execute("ogr2ogr", {"-where", side + "_id in (" + ids.join(',') + ")", "worst_" + side + ".gpkg",
                                        "kyushu/study.gpkg", side});
            arguments << side.toUpper() + "=worst_" + side + ".gpkg";
        }
        QCOMPARE(m_space.run("protect", arguments + QStringList{"EFFORT=0.2"}).result("VERDICT"), "pass");
        QCOMPARE(m_space.run("assess", arguments).result("VERDICT"), "pass");
        qInfo("From %.0f times the limit to a pass with %d measures", worst[0]["ratio"].toDouble(),
              static_cast<int>(m_space.rows("measures.gpkg").size()));
    }

    void lineEngineeringRunsOnARailwayRoute() {
        m_space.execute("ogr2ogr", {"-where", "name = '肥薩おれんじ鉄道'", "route.gpkg", realData("rail_kyushu.gpkg")});
        m_space.run("transmission", {"TELECOM=route.gpkg", "CONDUCTOR=Fe-4.0", "FREQUENCIES=800,10000",
                                     "OUTPUT=line.gpkg", "REPEATERS=line.gpkg"});
        const QVariantMap voice = m_space.rows("line.gpkg", "transmission").value(0);
        COMPARE_WITHIN(voice["loss_np"].toDouble(), 0.0168 * voice["length_km"].toDouble(), 0.15);
        QVERIFY(!m_space.rows("line.gpkg", "repeaters").isEmpty());
        m_space.run("loading", {"TELECOM=route.gpkg", "CONDUCTOR=paper-0.9", "OUTPUT=line.gpkg", "COILS=line.gpkg"});
        const QVariantMap loaded = where(m_space.rows("line.gpkg", "loading"), "freq_hz", 800.0).value(0);
        QVERIFY(loaded["loss_np"].toDouble() < 0.5 * loaded["bare_np"].toDouble());
        m_space.run("transposition",
                    {"TELECOM=route.gpkg", "CONDUCTOR=Cu-3.0", "CIRCUITS=4", "OUTPUT=line.gpkg", "POLES=line.gpkg"});
        QCOMPARE(m_space.rows("line.gpkg", "transposition").value(0)["verdict"], "pass");
        m_space.run("network", {"KIND=equaliser", "CONDUCTOR=Cu-3.0", "LENGTH=" + voice["length_km"].toString(),
                                "FREQUENCIES=6000,30000", "OUTPUT=line.gpkg"});
        QCOMPARE(m_space.rows("line.gpkg", "components").size(), 8);
    }

    void chineseFilesGiveStudies() {
        // A cable 300 m beside the first line of the Shapefile.
        const auto geometries = geometriesOf(inUtm(realData("gbk/输电线路_GBK.shp"), {}, "EPSG:32648"));
        OGREnvelope box;
        OGR_G_GetEnvelope(geometries.at(0).get(), &box);
        m_space.writeLayer(
            "cable",
            {{lineWkt({Point{box.MinX, box.MinY + 300} - origin, Point{box.MaxX + 2000, box.MaxY + 300} - origin}),
              {{"线路名称", "县局电缆"}}}},
            "EPSG:32648");
        for (const char* file : {"gbk/输电线路_GBK.shp", "power_guangxi.gpkg"}) {
            m_space.run("study", {"POWER=" + realData(file), "TELECOM=cable.geojson", "LANGUAGE=zh", "EFFORT=0.1",
                                  "OUTPUT=guangxi"});
            const Rows power = m_space.rows("guangxi/study.gpkg", "power");
            const Rows high = where(power, "kv", 220.0);
            const double ratio = largest(m_space.rows("guangxi/study.gpkg", "findings"), "ratio");
            qInfo("%s: %d circuits, %d of 220 kV, ratio %.2f", file, static_cast<int>(power.size()),
                  static_cast<int>(high.size()), ratio);
            QVERIFY(std::any_of(power.begin(), power.end(), [](const QVariantMap& line) {
                return line["name"].toString().contains(QRegularExpression("\\p{Han}"));
            }));
            QVERIFY(QString(file).endsWith(".shp") || high.size() > 10); // the Shapefile's names give no voltage
            QVERIFY(ratio > 0.1 && ratio < 100);
        }
    }

    void neussGivesAStudy() {
        m_space.run("study", {"POWER=" + realData("de_neuss.gpkg|layername=power"),
                              "TELECOM=" + realData("de_neuss.gpkg|layername=rail"),
                              "TOWERS=" + realData("de_neuss.gpkg|layername=towers"), "EFFORT=0.1", "OUTPUT=neuss"});
        const Rows power = m_space.rows("neuss/study.gpkg", "power");
        QVERIFY(!where(power, "freq_hz", 16.7).isEmpty() && !where(power, "freq_hz", 50.0).isEmpty());
        QVERIFY(!m_space.rows("neuss/study.gpkg", "crossings").isEmpty());
    }

    void thePipelinesOfNeussGiveAStudy() {
        const Workspace space; // with the built-in ranges
        space.run("study", {"POWER=" + realData("de_neuss.gpkg|layername=power"),
                            "MORE_POWER=" + realData("de_neuss.gpkg|layername=rail"),
                            "TELECOM=" + realData("de_neuss.gpkg|layername=pipeline"),
                            "TOWERS=" + realData("de_neuss.gpkg|layername=towers"), "EFFORT=0.1", "EXPOSURE_LENGTH=1",
                            "OUTPUT=pipes"});
        QCOMPARE(where(space.rows("pipes/study.gpkg", "telecom"), "kind", "pipeline").size(), 3);
        const Rows findings = where(space.rows("pipes/study.gpkg", "findings"), "line_kind", "pipeline");
        QVERIFY(largest(where(findings, "effect", "total_voltage"), "value") >
                largest(where(findings, "effect", "fault_voltage"), "value"));
    }

    void noElectrodeRisesAboveItsSource() {
        const QStringList neuss{"POWER=" + realData("de_neuss.gpkg|layername=power"),
                                "TELECOM=" + realData("de_neuss.gpkg|layername=rail")};
        const QStringList kyushu{"POWER=" + realData("power_kyushu.geojson"),
                                 "TELECOM=" + realData("rail_kyushu.gpkg")};
        for (const auto& [folder, layers] : {std::pair{"neuss", neuss}, {"kyushu", kyushu}}) {
            QMap<qlonglong, double> highest; // V to earth, of earthed three-phase lines
            for (const QVariantMap& line : m_space.rows(folder + QString("/study.gpkg"), "power"))
                highest[line["power_id"].toLongLong()] = 1100 * line["kv"].toDouble() / std::sqrt(3.0);
            m_space.run("assess", layers + QStringList{"TELECOM_HEIGHT=-1", "FINDINGS=buried.gpkg"});
            double most = 0;
            for (const QVariantMap& row : m_space.rows("buried.gpkg"))
                if (QStringList{"earth_potential", "step_voltage", "total_voltage"}.contains(row["effect"].toString()))
                    most = std::max(most, row["value"].toDouble() / highest[row["power_id"].toLongLong()]);
            COMPARE_WITHIN(most, 1, 1e-6); // a buried line that crosses meets a tower
        }
    }

    void stPoeltenRailwayInducesInALinesideCable() {
        const Rows tracks =
            where(inUtm(realData("rail_st_poelten.geojson"), {}, "EPSG:32633"), "electrified", "contact_line");
        const auto geometries = geometriesOf(tracks);
        OGRGeometryH longest = std::max_element(geometries.begin(), geometries.end(), [](const auto& a, const auto& b) {
                                   return OGR_G_Length(a.get()) < OGR_G_Length(b.get());
                               })->get();
        Polyline beside;
        for (int k = 0; k < OGR_G_GetPointCount(longest); ++k)
            beside.push_back(Point{OGR_G_GetX(longest, k), OGR_G_GetY(longest, k) + 15} - origin);
        m_space.writeLayer(
            "cable", {{lineWkt(beside), {{"name", "Lineside"}, {"kind", "buried_cable"}, {"conductor", "lead-0.9"}}}},
            "EPSG:32633");
        m_space.run("study",
                    {"POWER=" + realData("rail_st_poelten.geojson"), "TELECOM=cable.geojson", "OUTPUT=austria"});
        const Rows findings = m_space.rows("austria/study.gpkg", "findings");
        // 6 kA on rails that carry about half, at 0.06 to 0.1 Ω/km.
        const double perKilometre =
            largest(where(findings, "state", "short_circuit"), "exact") / OGR_G_Length(longest) * 1e3;
        qInfo("%.0f V/km over %.0f m", perKilometre, OGR_G_Length(longest));
        QVERIFY(perKilometre > 100 && perKilometre < 500);
        QVERIFY(!where(m_space.rows("austria/study.gpkg", "power"), "freq_hz", 16.7).isEmpty());
        QVERIFY(!where(findings, "note", "Not electrified, so it induces nothing.").isEmpty());
    }
};

QTEST_GUILESS_MAIN(RealRoutesTest)
#include "real_routes_test.moc"
