#include "processing/exports/atlas.h"

#include "processing/report/wording.h"

#include <qgsdatasourceuri.h>
#include <qgsexpression.h>
#include <qgslayertree.h>
#include <qgspathresolver.h>
#include <qgsprojectviewsettings.h>

namespace earthreturn {
namespace {

constexpr double mapShape = 180.0 / 205; // height over width, as in styles/atlas.qpt

QStringList addBaseMap(QgsProject& project, const BaseMap& baseMap, const QString& folder) {
    QStringList ids;
    for (const auto& original : baseMap.layers) {
        QgsMapLayer* layer = project.addMapLayer(original->clone(), false);
        if (!layer)
            continue;
        project.layerTreeRoot()->addLayer(layer)->setExpanded(false);
        ids << layer->id();
    }
    // The project is written aside, so its own relative paths would start from the wrong folder.
    QObject::connect(&project, &QgsProject::writeMapLayer,
                     [ids, folder](QgsMapLayer* layer, QDomElement& element, QDomDocument& document) {
                         if (!ids.contains(layer->id()))
                             return;
                         QgsReadWriteContext context;
                         context.setPathResolver(QgsPathResolver(folder + "/study.qgz"));
                         QDomElement again = document.createElement("maplayer");
                         layer->writeLayerXml(again, document, context);
                         element.firstChildElement("datasource")
                             .firstChild()
                             .setNodeValue(
                                 QgsDataSourceUri::removePassword(again.firstChildElement("datasource").text()));
                     });
    return ids;
}

/// As an expression, so that nothing in it is evaluated.
QString asLabel(const QString& text) {
    QStringList parts;
    for (const QString& part : qs(fitForXml(text.toStdString())).split('%'))
        parts << QgsExpression::quotedString(part);
    return ("[% " + parts.join(" || char(37) || ") + " %]").toHtmlEscaped();
}

} // namespace

QStringList addAtlas(QgsProject& project, const Cover& cover, const BaseMap& baseMap, const QString& folder,
                     Language language) {
    const Wording say(language);
    const auto idOf = [&](const QString& table) {
        for (const QgsMapLayer* layer : project.mapLayers())
            if (layer->source().endsWith("|layername=" + table))
                return layer->id();
        return QString();
    };
    QStringList shown;
    for (const char* table : {"measures", "fittings", "crossings", "stretches", "telecom", "power", "measure_extents",
                              "plan_marks", "zones"})
        shown << idOf(table);
    shown.removeAll({});
    const QString sheets = idOf("plan_sheets");
    QStringList base = addBaseMap(project, baseMap, folder);
    QString layers;
    for (const QString& id : shown + base)
        layers += "<Layer>" + id.toHtmlEscaped() + "</Layer>";
    QStringList block;
    for (const QStringList& row : cover.titleBlock)
        block << asLabel(row[0] + ": " + row[1]);
    const QString title = say(message("Plan of “%1” at 1:%2, sheet %3 of %4"), "[% telecom %]", "[% scale %]",
                              "[% number %]", "[% sheets %]");
    const QgsRectangle all = project.viewSettings()->defaultViewExtent(); // until the atlas moves it
    const auto number = [](double value) { return QString::number(value, 'f', 0); };
    const QString layout =
        resourceText("styles/atlas.qpt")
            .arg(say(message("Plans")), sheets, layers, title, block.join("&#10;"), number(all.xMinimum()),
                 number(all.yMinimum()), number(all.xMaximum()), number(all.yMinimum() + all.width() * mapShape));
    // A layout is a graphics scene, which only the main thread may make. So it goes straight into the file.
    QObject::connect(&project, &QgsProject::writeProject, [layout](QDomDocument& document) {
        QDomDocument own;
        own.setContent(layout);
        document.documentElement()
            .appendChild(document.createElement("Layouts"))
            .appendChild(document.importNode(own.documentElement(), true));
    });
    return base;
}

} // namespace earthreturn
