#include "core/input/fault_curves.h"

#include "core/model/study.h"
#include "core/tables/table.h"

#include <set>

namespace earthreturn {

FaultCurves::FaultCurves(const std::vector<Record>& rows) {
    const std::vector<Record> named = filledDown(rows, "name");
    std::set<std::pair<std::string, std::string>> feeds; // a radial line leaves the column of one end empty
    for (const Record& row : named)
        for (const char* end : {"start_a", "end_a"})
            if (row.has(end))
                feeds.emplace(row.text("name"), end);
    forEachInput(named, [&](const Record& row) {
        Named& curve = m_curves[{row.requiredText("name"), row.text("power_id")}];
        if (curve.place.empty())
            curve.place = row.place("name");
        const auto currentFrom = [&](const char* end) {
            const bool isFed = feeds.contains({row.text("name"), end});
            curve.isRadial = curve.isRadial || !isFed;
            return isFed ? row.requiredNumber(end, currentRange) : 0;
        };
        const std::array currents{currentFrom("start_a"), currentFrom("end_a")};
        if (currents[0] + currents[1] < 1)
            throw InputError(message("%1: both currents are under 1 A. Enter them in amperes.", row.place()));
        const auto [entry, isNew] = curve.currents.emplace(row.requiredNumber("km", {"km", 0, 5000}) * 1e3, currents);
        if (!isNew && entry->second != currents)
            throw InputError(message("%1: an earlier row gives other currents at this km. Remove one.", row.place()));
    });
}

void FaultCurves::attachTo(std::vector<PowerLine>& lines) const {
    for (const auto& [key, curve] : m_curves) {
        const std::string& name = key.first;
        std::vector<PowerLine*> matches;
        std::vector<std::string> names;
        for (PowerLine& line : lines) {
            names.push_back(line.name);
            if (line.name == name)
                matches.push_back(&line);
        }
        const auto hasOtherId = [&id = key.second](const PowerLine* own) {
            return std::to_string(own->featureIds.front()) != id;
        };
        if (!std::all_of(matches.begin(), matches.end(), hasOtherId))
            std::erase_if(matches, hasOtherId);
        if (matches.empty())
            throw InputError(message("%1: no power line is named “%2”. Near matches: %3. Correct the name, or remove "
                                     "the rows.",
                                     curve.place, name, nearMatches(name, names)));
        if (matches.size() > 1)
            throw InputError(message("%1: %2 separate circuits are named “%3”. Close the gaps between them, or give "
                                     "each its own name.",
                                     curve.place, matches.size(), name));
        PowerLine& line = *matches.front();
        if (!line.faultCurve.empty())
            throw InputError(message("%1: “%2” stands twice. Remove or rename one.", curve.place, name));
        const double length = line.route.length();
        // Chainages may run on from an earlier section.
        const double start = curve.currents.begin()->first;
        const double offset =
            start > 0.05 * length && std::abs(curve.currents.rbegin()->first - start - length) < 0.02 * length ? start
                                                                                                               : 0;
        const double first = start - offset;
        const double last = curve.currents.rbegin()->first - offset;
        if (offset > 0)
            line.note(message("The fault curve of “%1” starts at km %2, which is taken as the line's start.", name,
                              offset / 1e3));
        if (first > 0.05 * length || last < 0.95 * length)
            throw InputError(message("%1: the curve of “%2” runs from km %3 to %4, but the line is %5 km long. Give "
                                     "currents from its start to its end.",
                                     curve.place, name, first / 1e3, last / 1e3, length / 1e3));
        if (curve.isRadial)
            line.note(
                message("The fault curve of “%1” gives currents from one end only, so the other feeds none.", name));
        if (last > 1.05 * length)
            line.notes.push_back(message("The fault curve of “%1” runs to km %2, beyond the line's end at km %3.", name,
                                         last / 1e3, length / 1e3));
        for (const auto& [chainage, currents] : curve.currents) {
            line.faultCurve.fromStart.add(chainage - offset, currents[0]);
            line.faultCurve.fromEnd.add(chainage - offset, currents[1]);
        }
        for (PowerStretch& stretch : line.stretches) {
            stretch.faultCurrent = std::max(line.faultCurve.fromStart.peak(), line.faultCurve.fromEnd.peak());
            for (Level& level : stretch.levels)
                level.faultCurrent = stretch.faultCurrent;
        }
    }
}

} // namespace earthreturn
