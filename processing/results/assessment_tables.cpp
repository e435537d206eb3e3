#include "processing/results/assessment_tables.h"

#include <set>

namespace earthreturn {
namespace {

/// One of a pair's sections, crossings or profile points.
struct Part {
    const PairResult* pair;
    std::size_t index;
    const Finding* finding = nullptr;
};

/// For each telecom line and effect, the finding with the highest ratio.
std::map<const Finding*, const PairResult*> leadingFindings(const Assessment& assessment) {
    std::map<std::pair<std::size_t, Effect>, Part> leaders;
    for (const PairResult& pair : assessment.pairs) {
        for (const Finding& finding : pair.findings) {
            Part& leader = leaders.try_emplace({pair.telecom, finding.effect}, Part{&pair, 0, &finding}).first->second;
            if (std::pair(finding.ratio, finding.value) > std::pair(leader.finding->ratio, leader.finding->value))
                leader = {&pair, 0, &finding};
        }
    }
    std::map<const Finding*, const PairResult*> findings;
    for (const auto& entry : leaders)
        findings[entry.second.finding] = entry.second.pair;
    return findings;
}

std::set<const PairResult*> pairsOf(const std::map<const Finding*, const PairResult*>& findings) {
    std::set<const PairResult*> pairs;
    for (const auto& entry : findings)
        pairs.insert(entry.second);
    return pairs;
}

/// The positions in a curve of its ends, its peak, and as many more points as keep straight lines between them within
/// a thousandth of that peak.
std::set<std::size_t> cornersOf(const Curve& curve) {
    const std::vector<double>& values = curve.values;
    if (values.empty())
        return {};
    const std::size_t peak = std::max_element(values.begin(), values.end()) - values.begin();
    std::set<std::size_t> corners{0, peak, values.size() - 1};
    for (auto from = corners.begin(); std::next(from) != corners.end();) {
        const std::size_t first = *from;
        const std::size_t last = *std::next(from);
        const double length = curve.positions[last] - curve.positions[first];
        std::pair<double, std::size_t> farthest{1e-3 * values[peak], last};
        for (std::size_t k = first + 1; k < last; ++k) {
            const double share = length > 0 ? (curve.positions[k] - curve.positions[first]) / length : 0;
            farthest = std::max(farthest, {std::abs(values[k] - std::lerp(values[first], values[last], share)), k});
        }
        if (!corners.insert(farthest.second).second)
            ++from;
    }
    return corners;
}

std::vector<Part> pointsOf(const Assessment& assessment, Curve Finding::*curve, std::size_t pairCount) {
    std::vector<std::pair<double, const PairResult*>> worstFirst;
    worstFirst.reserve(assessment.pairs.size());
    for (const PairResult& pair : assessment.pairs)
        worstFirst.emplace_back(-pair.standing().ratio, &pair);
    std::sort(worstFirst.begin(), worstFirst.end());
    const auto leaders = leadingFindings(assessment);
    const std::set<const PairResult*> leadingPairs = pairsOf(leaders);
    std::vector<Part> points;
    for (std::size_t rank = 0; rank < worstFirst.size(); ++rank) {
        const PairResult* pair = worstFirst[rank].second;
        for (const Finding& finding : pair->findings) {
            const Effect effect = finding.effect;
            const bool isOnWires = effect == Effect::FaultVoltage || effect == Effect::TotalVoltage ||
                                   effect == Effect::LoadVoltage || effect == Effect::CoatingStress ||
                                   effect == Effect::CurrentDensity;
            const bool isInReport =
                isOnWires ? leaders.contains(&finding) : effect == Effect::FaultEmf && leadingPairs.contains(pair);
            if ((rank < pairCount || isInReport) && effect != Effect::StepVoltage &&
                effect != Effect::ArresterCurrent && effect != Effect::Withstand && effect != Effect::JointVoltage)
                for (const std::size_t k : cornersOf(finding.*curve))
                    points.push_back({pair, k, &finding});
        }
    }
    return points;
}

TableOf<Part> pairTable(const char* name, const Study& study) {
    return TableOf<Part>(name)
        .field("power", [&](const Part& part) { return study.power[part.pair->power].name; })
        .field("telecom", [&](const Part& part) { return study.telecom[part.pair->telecom].name; });
}

TableOf<Part>& withIds(TableOf<Part>& table, const Study& study, const Assessment& assessment) {
    return table.field("pair", [&](const Part& part) { return part.pair - assessment.pairs.data() + 1; })
        .field("power_id", [&](const Part& part) { return study.power[part.pair->power].featureIds.front(); })
        .field("telecom_id", [&](const Part& part) { return study.telecom[part.pair->telecom].featureIds.front(); });
}

ResultTable profileTable(const char* name, const char* position, const char* value, Curve Finding::*curve,
                         const Study& study, const Assessment& assessment, std::size_t pairCount) {
    const auto valueOf = [curve](bool ofDensity) {
        return [=](const Part& part) {
            return (part.finding->effect == Effect::CurrentDensity) == ofDensity
                       ? std::optional((part.finding->*curve).values[part.index])
                       : std::nullopt;
        };
    };
    TableOf<Part> table = pairTable(name, study);
    table.field("effect", [](const Part& part) { return nameOf(effectNames, part.finding->effect); })
        .field(position, [curve](const Part& part) { return (part.finding->*curve).positions[part.index] / 1e3; })
        .field(value, valueOf(false));
    withIds(table, study, assessment);
    if (curve == &Finding::profile)
        table.field("density", valueOf(true));
    return table.filledWith(pointsOf(assessment, curve, pairCount));
}

std::optional<const char*> nameOfEffect(std::optional<Effect> effect) {
    return effect ? std::optional(nameOf(effectNames, *effect)) : std::nullopt;
}

} // namespace

ResultTable sectionsTable(const Study& study, const Assessment& assessment, Depth depth) {
    // A pair without a sheet, such as a DC line's, lists its plain sections.
    const auto rowOf = [](const Part& part) {
        return part.pair->sheet.rows.empty() ? nullptr : &part.pair->sheet.rows[part.index];
    };
    const auto section = [&](const Part& part) -> const Section& {
        return rowOf(part) ? rowOf(part)->section : part.pair->sections[part.index];
    };
    const auto viaOf = [&](const Part& part) {
        std::vector<std::string> names;
        if (const HandbookSheet::Row* row = rowOf(part); row && row->power != part.pair->power)
            names.push_back(study.power[row->power].name);
        if (const HandbookSheet::Row* row = rowOf(part); row && row->telecom != part.pair->telecom)
            names.push_back(study.telecom[row->telecom].name);
        return joined(names, "; ");
    };
    const auto scaled = [&](double Section::*member, double factor) {
        return [=](const Part& part) { return factor * section(part).*member; };
    };
    const auto separation = [&](double Section::*member) {
        return [=](const Part& part) {
            return section(part).kind == SectionKind::Summed ? std::nullopt : std::optional(section(part).*member);
        };
    };
    const auto ofSheet = [&](double HandbookSheet::Row::*member, double factor) {
        return [=](const Part& part) {
            return rowOf(part) ? std::optional(factor * (rowOf(part)->*member)) : std::nullopt;
        };
    };
    TableOf<Part> table = pairTable("sections", study);
    table
        .shape(Shape::Line,
               [&](const Part& part) {
                   // Another pair's section is on the map already.
                   return viaOf(part).empty() ? geometryOf(study.telecom[part.pair->telecom].route.slice(
                                                    section(part).from, section(part).to))
                                              : Outline();
               })
        .field("kind", [&](const Part& part) { return nameOf(sectionKindNames, section(part).kind); })
        .field("from_km", scaled(&Section::from, 1e-3))
        .field("to_km", scaled(&Section::to, 1e-3))
        .field("a1_m", separation(&Section::firstSeparation))
        .field("a2_m", separation(&Section::lastSeparation))
        .field("a_eq_m", separation(&Section::separation))
        .field("length_km", scaled(&Section::length, 1e-3))
        .field("p_from_km", scaled(&Section::powerFrom, 1e-3))
        .field("p_to_km", scaled(&Section::powerTo, 1e-3));
    if (depth != Depth::Geometry)
        table.field("z_ohm_km", ofSheet(&HandbookSheet::Row::impedance, 1e3))
            .field("current_a", ofSheet(&HandbookSheet::Row::current, 1))
            .field("screening", ofSheet(&HandbookSheet::Row::screening, 1))
            .field("emf_v", ofSheet(&HandbookSheet::Row::emf, 1))
            .field("via", viaOf);
    std::vector<Part> parts;
    for (const PairResult& pair : assessment.pairs)
        for (std::size_t k = 0; k < std::max(pair.sheet.rows.size(), pair.sections.size()); ++k)
            parts.push_back({&pair, k});
    return withIds(table, study, assessment).filledWith(parts);
}

ResultTable crossingsTable(const Study& study, const Assessment& assessment) {
    const auto crossing = [](const Part& part) -> const Crossing& { return part.pair->crossings[part.index]; };
    TableOf<Part> table = pairTable("crossings", study);
    table.shape(Shape::Point, [&](const Part& part) { return geometryOf(crossing(part).place); })
        .field("angle_deg", [&](const Part& part) { return crossing(part).angle; })
        .field("telecom_km", [&](const Part& part) { return crossing(part).telecomChainage / 1e3; })
        .field("power_km", [&](const Part& part) { return crossing(part).powerChainage / 1e3; });
    std::vector<Part> parts;
    for (const PairResult& pair : assessment.pairs)
        for (std::size_t k = 0; k < pair.crossings.size(); ++k)
            parts.push_back({&pair, k});
    return withIds(table, study, assessment).filledWith(parts);
}

ResultTable stretchesTable(const Study& study, const Assessment& assessment, const Progress& progress) {
    const std::vector<GradedStretch> stretches = gradeStretches(study.telecom, assessment, progress);
    const std::vector<LineVerdict> verdicts = lineVerdictsOf(study, assessment);
    using Row = const GradedStretch&;
    return TableOf<GradedStretch>("stretches")
        .shape(Shape::Line,
               [&](Row row) { return geometryOf(study.telecom[row.telecom].route.slice(row.from, row.to)); })
        .field("telecom", [&](Row row) { return study.telecom[row.telecom].name; })
        .field("from_km", [](Row row) { return row.from / 1e3; })
        .field("to_km", [](Row row) { return row.to / 1e3; })
        .field("voltage_v", &GradedStretch::voltage)
        .field("ratio", [](Row row) { return row.standing.ratio; })
        .field("effect", [](Row row) { return nameOfEffect(row.standing.effect); })
        .field("verdict", [](Row row) { return nameOf(verdictNames, row.standing.verdict); })
        .field("hazard", &GradedStretch::hazard)
        .field("noise", &GradedStretch::noise)
        .field("emf_v_km", [](Row row) { return 1e3 * row.emfPickUp; })
        .field("noise_km", [](Row row) { return 1e3 * row.noisePickUp; })
        .field("telecom_id", [&](Row row) { return study.telecom[row.telecom].featureIds.front(); })
        .field("advice",
               [&](Row row) {
                   const LineVerdict& line = verdicts[row.telecom];
                   return row.standing.verdict == line.standing.verdict ? line.advice : std::string();
               })
        .filledWith(stretches);
}

ResultTable zonesTable(const Study& study, const std::vector<Zone>& zones) {
    using Row = const Zone&;
    return TableOf<Zone>("zones")
        .shape(Shape::Area, &Zone::areas)
        .field("power", [&](Row row) { return study.power[row.power].name; })
        .field("kind", [](Row row) { return nameOf(zoneKindNames, row.kind); })
        .field("distance_m", &Zone::distance)
        .field("effect", [](Row row) { return nameOfEffect(row.effect); })
        .field("length_km", [](Row row) { return kilometres(row.exposure); })
        .field("power_id", [&](Row row) { return study.power[row.power].featureIds.front(); })
        .field("from_km", [](Row row) { return row.part ? kilometres(row.part->from) : std::nullopt; })
        .field("to_km", [](Row row) { return row.part ? kilometres(row.part->to) : std::nullopt; })
        .field("assumed", &Zone::assumed)
        .field("note", &Zone::note)
        .field("high_m", &Zone::highDistance)
        .filledWith(zones);
}

ResultTable workingsTable(const Study& study, const Assessment& assessment) {
    std::vector<Term> terms;
    std::vector<Part> parts;
    for (const PairResult* pair : pairsOf(leadingFindings(assessment))) {
        for (const Finding& finding : pair->findings) {
            terms.insert(terms.end(), finding.terms.begin(), finding.terms.end());
            if (finding.handbookFaultAt)
                terms.push_back({"sheet_km", *finding.handbookFaultAt / 1e3});
            if (!finding.profile.empty())
                terms.push_back({"peak_km", finding.profile.peakPosition() / 1e3});
            while (parts.size() < terms.size())
                parts.push_back({pair, parts.size(), &finding});
        }
    }
    TableOf<Part> table = pairTable("workings", study);
    table.field("effect", [](const Part& part) { return nameOf(effectNames, part.finding->effect); })
        .field("term", [&](const Part& part) { return terms[part.index].name; })
        .field("value", [&](const Part& part) { return terms[part.index].value; });
    return withIds(table, study, assessment).filledWith(parts);
}

ResultTable voltageProfilesTable(const Study& study, const Assessment& assessment, std::size_t pairCount) {
    return profileTable("voltage_profiles", "telecom_km", "voltage_v", &Finding::profile, study, assessment, pairCount);
}

ResultTable faultProfilesTable(const Study& study, const Assessment& assessment, std::size_t pairCount) {
    return profileTable("fault_profiles", "fault_km", "emf_v", &Finding::faultCurve, study, assessment, pairCount);
}

} // namespace earthreturn
