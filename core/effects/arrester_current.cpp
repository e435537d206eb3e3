#include "core/effects/arrester_current.h"

namespace earthreturn {

void addArresterCurrent(const Pairing& pairing, const std::vector<double>& drained, std::vector<Finding>& findings) {
    constexpr double shownReach = 5; // m each side of a site
    const TelecomLine& line = pairing.telecom;
    if (line.arresters.empty())
        return;
    Finding& finding =
        findings.emplace_back(Finding{.effect = Effect::ArresterCurrent, .state = faultStateOf(pairing.power)});
    std::map<double, double> shares; // of the rating, by chainage
    double highest = -1;
    for (std::size_t k = 0; k < line.arresters.size(); ++k) {
        const Arrester& arrester = line.arresters[k];
        const double rating = arrester.type.allowedFor(pairing.power.clearingTime);
        const int wires = line.wiresAt(arrester.chainage);
        const double share = shares[arrester.chainage] = drained[k] / wires / rating;
        if (share <= highest)
            continue;
        highest = share;
        finding.value = share * rating;
        finding.allowed = rating;
        finding.notes = {message("At km %1, where %2 tubes of the type “%3” share the current.",
                                 arrester.chainage / 1e3, wires, arrester.type.name)};
    }
    finding.profile = {{0}, {0}};
    for (auto site = shares.begin(); site != shares.end(); ++site) {
        const auto [chainage, share] = *site;
        const double next =
            std::next(site) == shares.end() ? line.route.length() : (chainage + std::next(site)->first) / 2;
        finding.profile.add(std::max(finding.profile.positions.back(), chainage - shownReach), 0);
        finding.profile.add(chainage, share * *finding.allowed);
        if (next > chainage)
            finding.profile.add(std::min(next, chainage + shownReach), 0);
    }
}

} // namespace earthreturn
