#include "plugin/forms/new_layer.h"

#include "processing/compat.h"
#include "processing/report/plain_words.h"
#include "processing/results/styles.h"

#include <qgsmemoryproviderutils.h>
#include <qgsvaluemapfieldformatter.h>
#include <set>

namespace earthreturn {
namespace {

QgsEditorWidgetSetup editorOf(const LineField& field, const Wording& say) {
    if (field.range)
        return {"Range",
                {{"Min", field.range->lowest}, {"Max", field.range->highest}, {"AllowNull", true}, {"Precision", 3}}};
    QVariantList choices{QVariantMap{{" ", QgsValueMapFieldFormatter::NULL_VALUE}}};
    for (const std::string& choice : field.choices)
        choices << QVariantMap{{plainValue(field.key, choice, say), qs(choice)}};
    std::set<std::string> entries;
    for (const char* kind : {"overhead", "cable", "railway", "open_wire"})
        for (const std::string& entry : field.entriesIn(Catalogue::builtIn(), kind))
            if (entries.insert(entry).second)
                choices << QVariantMap{{qs(entry), qs(entry)}};
    return choices.size() > 1 ? QgsEditorWidgetSetup("ValueMap", {{"map", choices}})
                              : QgsEditorWidgetSetup("TextEdit", {});
}

} // namespace

QgsVectorLayer* newLayerOf(Side side, const QgsCoordinateReferenceSystem& crs) {
    const Wording say(interfaceLanguage());
    QgsFields fields;
    for (const LineField& field : lineFields())
        if (field.side == side)
            fields.append(compat::field(field.key, field.range ? QMetaType::Double : QMetaType::QString));
    const std::string table = side == Side::Substation ? "substations" : nameOf(sideNames, side);
    QgsVectorLayer* layer = QgsMemoryProviderUtils::createMemoryLayer(
        side == Side::Substation ? ui("Substations") : ui(titleOf(table)), fields,
        side == Side::Substation ? compat::WkbType::Point : compat::WkbType::LineString, crs);
    applyStyle(*layer, table, interfaceLanguage());
    for (int k = 0; k < fields.size(); ++k) {
        const LineField& field = *findLineField(side, fields[k].name().toStdString());
        layer->setFieldAlias(k, say.heading(field.key));
        layer->setEditorWidgetSetup(k, editorOf(field, say));
    }
    return layer;
}

} // namespace earthreturn
