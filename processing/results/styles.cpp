#include "processing/results/styles.h"

#include "core/base/text.h"

#include <QDomDocument>
#include <map>
#include <qgsmaplayer.h>

namespace earthreturn {

QString styleOf(const std::string& table, Language language) {
    QString style = resourceText("styles/" + qs(table == "findings_protected" ? "findings" : table) + ".qml");
    if (language == Language::English || style.isEmpty())
        return style;
    QDomDocument document;
    document.setContent(style);
    const QDomNodeList rules = document.elementsByTagName("rule");
    for (int k = 0; k < rules.size(); ++k)
        rules.at(k).toElement().setAttribute("label", translated(rules.at(k).toElement().attribute("label"), language));
    return document.toString();
}

void applyStyle(QgsMapLayer& layer, const std::string& table, Language language) {
    QDomDocument document;
    QString error;
    if (document.setContent(styleOf(table, language)))
        layer.importNamedStyle(document, error,
                               QgsMapLayer::Symbology | QgsMapLayer::Labeling | QgsMapLayer::Rendering);
}

std::string titleOf(const std::string& table) {
    static const std::map<std::string, std::string> titles{
        {"power", message("Power lines and railways")},
        {"telecom", message("Telecom lines")},
        {"sections", message("Approach sections")},
        {"crossings", message("Crossings")},
        {"joints", message("Joints")},
        {"construction", message("Stretches as built")},
        {"findings", message("Findings")},
        {"findings_protected", message("Findings with protection")},
        {"stretches", message("Telecom stretches")},
        {"zones", message("Zones")},
        {"fault_curves", message("Fault-current curves")},
        {"fault_levels", message("Fault levels")},
        {"voltage_profiles", message("Voltage profiles")},
        {"fault_profiles", message("Fault-position curves")},
        {"voltage_profiles_protected", message("Protected voltage profiles")},
        {"fault_profiles_protected", message("Protected fault-position curves")},
        {"measures", message("Protective measures")},
        {"measure_extents", message("Lengths of the measures")},
        {"entries", message("Graded entries")},
        {"options", message("Protection options")},
        {"routes", message("Routes")},
        {"corridor", message("Corridor")},
        {"soil", message("Soil models")},
        {"towers", message("Towers")},
        {"imported", message("Imported routes")},
        {"transmission", message("Transmission")},
        {"junctions", message("Junctions")},
        {"repeaters", message("Repeaters")},
        {"loading", message("Loading")},
        {"coils", message("Loading coils")},
        {"balancing", message("Balancing")},
        {"crosstalk", message("Crosstalk")},
        {"transposition", message("Transposition")},
        {"scheme", message("Transposition scheme")},
        {"poles", message("Transposition poles")},
        {"suspects", message("Suspect poles")},
        {"components", message("Components")},
        {"response", message("Response")},
        {"request", message("Request sheet")},
        {"gains", message("Before and after")},
        {"given_curves", message("Given fault-current curves")},
        {"infeeds", message("Infeeds")},
        {"equipment", message("Transformers and feeders")},
        {"fittings", message("Earths and fittings")},
        {"used_types", message("Towers, wires and cables")},
        {"workings", message("Workings")},
        {"plan_sheets", message("Plan sheets")},
        {"plan_marks", message("Marks on the plans")},
        {"limits", message("Limits")},
        {"run", message("Record of the run")}};
    const auto found = titles.find(table);
    return found == titles.end() ? table : found->second;
}

bool isReported(const std::string& table) {
    return titleOf(table) != table && !isAmong(table, "imported towers soil request gains");
}

} // namespace earthreturn
