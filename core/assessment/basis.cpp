#include "core/assessment/basis.h"

namespace earthreturn {

std::vector<const Assumption*> assumptionsOn(const Line& power, const Line& telecom, unsigned bearing,
                                             const std::vector<const Line*>& others) {
    std::vector<const Assumption*> listed;
    listed.reserve(power.assumed.size() + telecom.assumed.size());
    const auto addOf = [&](const Line& line, unsigned least) {
        for (const Assumption& assumption : line.assumed)
            if ((assumption.bearing & bearing) != 0 && (assumption.bearing & least) == least &&
                std::none_of(listed.begin(), listed.end(),
                             [&](const Assumption* own) { return own->text == assumption.text; }))
                listed.push_back(&assumption);
    };
    addOf(power, 0);
    addOf(telecom, 0);
    for (const Line* line : others)
        addOf(*line, OnMagnetic);
    return listed;
}

bool assumesSoil(const Study& study, const Line& power, const Line& telecom, unsigned bearing) {
    const auto hasDefault = [](const SoilProfile& own) {
        return std::count(own.soils.begin(), own.soils.end(), 0) > 0;
    };
    return !study.settings.soilGiven && (bearing & (OnMagnetic | OnPotential)) != 0 &&
           (hasDefault(telecom.soils) || hasDefault(telecom.returnSoils.front()) ||
            std::any_of(power.returnSoils.begin(), power.returnSoils.end(), hasDefault));
}

std::string assumptionsOf(const Study& study, const Line& power, const Line& telecom, unsigned bearing,
                          const std::vector<const Line*>& others) {
    std::string text =
        assumesSoil(study, power, telecom, bearing) ? "resistivity=" + study.soil.soils.front().describe() : "";
    for (const Assumption* assumption : assumptionsOn(power, telecom, bearing, others))
        text.append(text.empty() ? "" : "; ").append(assumption->text);
    return text;
}

std::vector<const Line*> linesOnPathOf(const Finding& finding, const Layout& layout) {
    std::vector<const Line*> lines;
    lines.reserve(finding.viaPower.size() + finding.viaTelecom.size());
    for (const std::size_t line : finding.viaPower)
        lines.push_back(layout.power[line]);
    for (const std::size_t line : finding.viaTelecom)
        lines.push_back(layout.telecom[line]);
    return lines;
}

} // namespace earthreturn
