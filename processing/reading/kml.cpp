#include "processing/reading/kml.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "processing/compat.h"

#include <QDomDocument>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace earthreturn {
namespace {

/// Without its prefix.
QString tagOf(const QDomElement& element) {
    return element.tagName().section(':', -1);
}

void forEachChild(const QDomElement& parent, const std::function<void(const QDomElement&, const QString&)>& visit) {
    for (QDomElement child = parent.firstChildElement(); !child.isNull(); child = child.nextSiblingElement())
        visit(child, tagOf(child));
}

class PlacemarkReader {
public:
    PlacemarkReader(const QDomElement& placemark, const std::string& place) : m_place(place) { read(placemark); }

    QJsonObject properties;
    QJsonArray geometries;

private:
    /// Of every "lon,lat,height" and every track point below `shape`.
    void addPlaces(const QDomElement& shape, QJsonArray& places) const {
        static const QRegularExpression aroundComma(R"(\s*,\s*)");
        forEachChild(shape, [&](const QDomElement& child, const QString& tag) {
            if (tag != "coordinates" && tag != "coord")
                return addPlaces(child, places);
            QString text = child.text().simplified();
            for (const QString& tuple : (tag == "coord" ? text.replace(' ', ',') : text.replace(aroundComma, ","))
                                            .split(' ', Qt::SkipEmptyParts)) {
                const QStringList figures = tuple.split(',', Qt::SkipEmptyParts);
                std::array<bool, 2> areNumbers{};
                places.append(QJsonArray{figures.value(0).toDouble(&areNumbers.front()),
                                         figures.value(1).toDouble(&areNumbers.back())});
                if (!areNumbers[0] || !areNumbers[1] || figures.size() > 3)
                    throw InputError(message("%1 is damaged: %2. Save it again.", m_place,
                                             "“" + tuple.left(60).toStdString() + "”"));
            }
        });
    }

    [[nodiscard]] QJsonArray placesIn(const QDomElement& shape) const {
        QJsonArray places;
        addPlaces(shape, places);
        return places;
    }

    void add(const char* type, const QJsonArray& coordinates) {
        if (!coordinates.isEmpty())
            geometries.append(QJsonObject{{"type", type}, {"coordinates", coordinates}});
    }

    void read(const QDomElement& parent) {
        forEachChild(parent, [&](const QDomElement& child, const QString& tag) {
            QJsonArray rings;
            if (tag == "name" || tag == "description") {
                properties[tag] = child.text();
            } else if (tag == "Data" || tag == "SimpleData") {
                const QString field = child.attribute("name");
                if (!properties.contains(field))
                    properties[field] = (tag == "Data" ? child.firstChildElement("value") : child).text();
            } else if (tag == "Point") {
                add("Point", placesIn(child).first().toArray());
            } else if (tag == "LineString" || tag == "LinearRing" || tag == "Track") {
                add("LineString", placesIn(child));
            } else if (tag == "Polygon") {
                forEachChild(child, [&](const QDomElement& ring, const QString& kind) {
                    if (kind.endsWith("BoundaryIs"))
                        rings.append(placesIn(ring));
                });
                add("Polygon", rings);
            } else if (QStringList{"MultiGeometry", "MultiTrack", "ExtendedData", "SchemaData"}.contains(tag)) {
                read(child);
            }
        });
    }

    const std::string& m_place;
};

} // namespace

QByteArray kmlAsGeoJson(const QByteArray& kml, const QString& fileName, const std::string& place, Reading& reading) {
    QDomDocument document;
    if (const QString error = compat::parse(kml.trimmed(), document); !error.isEmpty())
        throw InputError(message("%1 is damaged: %2. Save it again.", place, error.toStdString()));
    QByteArrayList features;
    const std::function<void(const QDomElement&, QStringList)> addFolder = [&](const QDomElement& folder,
                                                                               QStringList path) {
        QString name = folder.firstChildElement("name").text().trimmed();
        if (!name.isEmpty() && name != fileName && !name.endsWith(".kml", Qt::CaseInsensitive) &&
            !name.endsWith(".kmz", Qt::CaseInsensitive))
            path << name.replace('\\', '/');
        forEachChild(folder, [&](const QDomElement& child, const QString& tag) {
            reading.progress.check();
            if (tag == "Folder" || tag == "Document")
                addFolder(child, path);
            if (tag == "NetworkLink")
                reading.remark(message("%1 links to other files. Those outside it are not read.", place));
            if (tag != "Placemark")
                return;
            PlacemarkReader placemark(child, place);
            placemark.properties["folder"] = path.join('\\');
            const QJsonObject shapes{{"type", "GeometryCollection"}, {"geometries", placemark.geometries}};
            if (!placemark.geometries.isEmpty() ||
                child.elementsByTagName("coordinates").size() > 0) // else a mere note
                features << QJsonDocument(QJsonObject{{"type", "Feature"},
                                                      {"id", features.size() + 1},
                                                      {"properties", placemark.properties},
                                                      {"geometry", shapes}})
                                .toJson(QJsonDocument::Compact);
        });
    };
    addFolder(document.documentElement(), {});
    return R"({"type":"FeatureCollection","features":[)" + features.join(',') + "]}";
}

} // namespace earthreturn
