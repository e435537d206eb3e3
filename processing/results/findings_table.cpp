#include "processing/results/assessment_tables.h"

namespace earthreturn {
namespace {

void addRows(ListedFinding row, const std::vector<Finding>& findings, const Study& study, const LineVerdict& line,
             std::vector<ListedFinding>& rows) {
    const TelecomLine& telecom = study.telecom[*row.telecom];
    row.telecomName = telecom.name;
    row.telecomId = telecom.featureIds.front();
    row.lineKind = telecom.isMetalwork() ? nameOf(telecomKindNames, telecom.stretches.front().kind) : nullptr;
    row.place = telecom.route.at(row.pair ? row.pair->closest.onSecond : telecom.route.length() / 2);
    const auto concern = [](const Finding& own) { return std::pair(own.verdictForLine(), own.ratio); };
    // Of equals the last, so that with arresters it is the voltage that governs and not the EMF.
    const auto worst = std::max_element(findings.rbegin(), findings.rend(),
                                        [&](const Finding& a, const Finding& b) { return concern(a) < concern(b); });
    for (const Finding& finding : findings) {
        row.finding = &finding;
        row.worst = &finding == &*worst;
        row.advice = finding.verdict == line.standing.verdict ? line.advice : std::string();
        rows.push_back(row);
    }
}

template <typename Member>
auto ofFinding(Member member) {
    return [member](const ListedFinding& row) {
        using Value = decltype(std::optional(std::invoke(member, *row.finding)));
        return row.finding ? Value(std::invoke(member, *row.finding)) : Value();
    };
}

} // namespace

std::string notesOf(const Finding& finding) {
    std::vector<std::string> notes = finding.notes;
    if (finding.restsOnSoil())
        notes.insert(notes.begin(), message("The verdict changes within a third to three times the resistivity."));
    return joined(notes, "\n");
}

std::string viaOf(const Finding& finding, const Study& study) {
    std::vector<std::string> names;
    const auto add = [&](const Line& line) {
        if (names.empty() || names.back() != line.name) // one line is often drawn as several circuits
            names.push_back(line.name);
    };
    for (const std::size_t line : finding.viaPower)
        add(study.power[line]);
    for (const std::size_t line : finding.viaTelecom)
        add(study.telecom[line]);
    return joined(names, "; ");
}

std::string turnsOnOf(const Finding& finding) {
    std::vector<std::string> names;
    names.reserve(finding.turnsOn.size());
    for (const Decider& decider : finding.turnsOn)
        names.emplace_back(nameOf(unknownNames, decider.unknown));
    return joined(names, "; ");
}

std::vector<ListedFinding> listFindings(const Study& study, const Assessment& assessment) {
    const std::vector<LineVerdict> verdicts = lineVerdictsOf(study, assessment);
    std::vector<ListedFinding> rows;
    for (std::size_t k = 0; k < assessment.pairs.size(); ++k) {
        const PairResult& pair = assessment.pairs[k];
        const PowerLine& power = study.power[pair.power];
        addRows({.pair = &pair,
                 .pairNumber = k + 1,
                 .telecom = pair.telecom,
                 .powerName = power.name,
                 .powerId = power.featureIds.front()},
                pair.findings, study, verdicts[pair.telecom], rows);
    }
    std::vector<bool> paired(study.power.size());
    std::vector<Verdict> alone(study.telecom.size(), Verdict::Pass);
    for (const PairResult& pair : assessment.pairs) {
        paired[pair.power] = true;
        alone[pair.telecom] = std::max(alone[pair.telecom], pair.standing().verdict);
    }
    const std::size_t pairRows = rows.size();
    for (const CombinedResult& combined : assessment.combined)
        addRows({.telecom = combined.telecom, .powerName = allPowerLines}, combined.findings, study,
                verdicts[combined.telecom], rows);
    for (std::size_t k = pairRows; k < rows.size(); ++k)
        rows[k].worst = rows[k].worst && rows[k].finding->verdictForLine() > alone[*rows[k].telecom];
    for (std::size_t k = 0; k < study.power.size(); ++k)
        if (const PowerLine& line = study.power[k]; !paired[k] && !line.notAssessed.empty())
            rows.push_back({.powerName = line.name,
                            .powerId = line.featureIds.front(),
                            .place = line.route.at(line.route.length() / 2),
                            .reason = line.notAssessed});
    for (const Omission& omission : study.omissions) {
        ListedFinding& row = rows.emplace_back(
            ListedFinding{.place = omission.place, .reason = omission.reason, .isHarmless = omission.harmless});
        (omission.isPower ? row.powerName : row.telecomName) = omission.name;
        (omission.isPower ? row.powerId : row.telecomId) = omission.featureIds.front();
    }
    return rows;
}

ResultTable findingsTable(const Study& study, const std::vector<ListedFinding>& rows) {
    using Row = const ListedFinding&;
    return TableOf<ListedFinding>("findings")
        .shape(Shape::Point, [](Row row) { return row.place ? geometryOf(*row.place) : Outline(); })
        .field("power", &ListedFinding::powerName)
        .field("telecom", &ListedFinding::telecomName)
        .field("effect", ofFinding([](const Finding& own) { return nameOf(effectNames, own.effect); }))
        .field("value", ofFinding(&Finding::value))
        .field("handbook", ofFinding(&Finding::handbook))
        .field("exact", ofFinding(&Finding::exact))
        .field("unit", ofFinding([](const Finding& own) { return nameOf(effectUnits, own.effect); }))
        .field("allowed", ofFinding(&Finding::allowed))
        .field("ratio", ofFinding(&Finding::ratio))
        .field("verdict",
               [](Row row) { return nameOf(verdictNames, row.finding ? row.finding->verdict : Verdict::NotAssessed); })
        .field("worst", &ListedFinding::worst)
        .field("state", ofFinding(&Finding::state))
        .field("fault_km", ofFinding([](const Finding& own) { return kilometres(own.faultAt); }))
        .field("fed_km", ofFinding([](const Finding& own) { return kilometres(own.fedFrom); }))
        .field("screening", ofFinding(&Finding::screening))
        .field("rho_third", ofFinding(&Finding::atLowResistivity))
        .field("rho_triple", ofFinding(&Finding::atHighResistivity))
        .field("induced_v", ofFinding(&Finding::inducedVoltage))
        .field("dbrnc", ofFinding(&Finding::dbrnc))
        .field("closest_m", [](Row row) { return row.pair ? std::optional(row.pair->closest.distance) : std::nullopt; })
        .field("pair", &ListedFinding::pairNumber)
        .field("power_id", &ListedFinding::powerId)
        .field("telecom_id", &ListedFinding::telecomId)
        .field("via", ofFinding([&](const Finding& own) { return viaOf(own, study); }))
        .field("fault_a", ofFinding(&Finding::faultCurrent))
        .field("clear_m", ofFinding(&Finding::clearance))
        .field("basis",
               [](Row row) {
                   return row.finding && row.finding->ratio
                              ? std::optional(row.finding->restsOnTypical() ? "assumed" : "given")
                              : std::nullopt;
               })
        .field("assumed", ofFinding(&Finding::assumed))
        .field("note", [](Row row) { return row.finding ? notesOf(*row.finding) : row.reason; })
        .field("line_kind", [](Row row) { return row.lineKind ? std::optional(row.lineKind) : std::nullopt; })
        .field("low", ofFinding([](const Finding& own) { return own.spread ? own.spread->low : own.value; }))
        .field("high", ofFinding([](const Finding& own) { return own.spread ? own.spread->high : own.value; }))
        .field("allowed_lo", ofFinding([](const Finding& own) {
                   return own.spread && own.allowed ? own.spread->lowestAllowed : own.allowed;
               }))
        .field("turns_on", ofFinding(&turnsOnOf))
        .field("advice", &ListedFinding::advice)
        .filledWith(rows);
}

} // namespace earthreturn
