#include "core/input/attributes.h"
#include "core/input/owners_words.h"

namespace earthreturn {
namespace {

std::string nameOfFeatures(const std::vector<const Feature*>& features) {
    std::vector<std::string> names;
    for (const Feature* feature : features)
        if (const std::string name = feature->attributes.text("name");
            !name.empty() && std::find(names.begin(), names.end(), name) == names.end())
            names.push_back(name);
    if (names.size() > 3) {
        names.resize(3);
        names.emplace_back("…");
    }
    if (!names.empty())
        return joined(names, " + ");
    const Feature& first = *features.front();
    return first.layer.empty() ? message("#%1", first.id) : message("%1 #%2", first.layer, first.id % idsOfOneLayer);
}

/// The number that a database gives each row says nothing about the line.
std::string contentOf(const Record& record) {
    std::vector<std::string> cells;
    for (const Record::Cell& cell : record.cells())
        if (!isAmong(keyword(cell.field), "fid ogc_fid objectid gid"))
            cells.push_back((cell.heading.key.empty() ? cell.field : cell.heading.key) + '=' + cell.withUnit());
    std::sort(cells.begin(), cells.end());
    return joined(cells, "\n");
}

Omission retirementOf(const Feature& feature, bool isPower, const Record::Cell& cell) {
    Omission omission = omissionOf(feature, isPower, {});
    omission.reason = message("“%1” is left out as out of service, since its field “%2” says “%3”.", omission.name,
                              cell.field, cell.text);
    omission.harmless = omission.isOutOfService = true;
    return omission;
}

bool hasLength(const Polyline& part) {
    return std::any_of(part.begin(), part.end(), [&](Point point) { return norm(point - part.front()) > 0.05; });
}

} // namespace

Attributes::Attributes(std::vector<const Feature*> features, Line& line)
    : m_features(std::move(features)), m_line(line) {
    if (!line.name.empty())
        return;
    line.name = nameOfFeatures(m_features);
    for (const Feature* feature : m_features) {
        line.featureIds.push_back(feature->id);
        line.hasBadCell = line.hasBadCell || feature->hasBadCell;
    }
}

std::optional<double> Attributes::extreme(std::string_view key, const Range& range, double sign) {
    std::optional<double> result;
    bool differ = false;
    for (const Feature* feature : m_features) {
        const std::optional<double> value = feature->attributes.number(key, range);
        differ = differ || (feature != m_features.front() && value != result);
        if (value && (!result || sign * *value > sign * *result))
            result = value;
    }
    if (differ)
        m_line.note(message("The features of “%1” differ in %2; %3 is used.", m_line.name, key, *result));
    return result;
}

std::optional<double> Attributes::largest(std::string_view key, const Range& range) {
    return extreme(key, range, 1);
}

std::optional<double> Attributes::smallest(std::string_view key, const Range& range) {
    return extreme(key, range, -1);
}

std::optional<double> Attributes::largestOfAll(std::string_view key, const Range& range) {
    const auto has = [&](const Feature* feature) { return feature->attributes.number(key, range).has_value(); };
    if (std::count_if(m_features.begin(), m_features.end(), has) == std::ssize(m_features))
        return largest(key, range);
    static_cast<void>(agreed(key));
    return std::nullopt;
}

const Record* Attributes::agreed(std::string_view key) {
    const Record& first = m_features.front()->attributes;
    for (const Feature* feature : m_features) {
        if (keyword(feature->attributes.text(key)) != keyword(first.text(key))) {
            m_line.note(message("The features of “%1” differ in %2; it is not used.", m_line.name, key));
            return nullptr;
        }
    }
    return first.has(key) ? &first : nullptr;
}

bool Attributes::saysYes(std::string_view key) {
    static constexpr std::array noOrYes{"no", "yes", "0", "1", "false", "true"};
    return choice<int>(key, noOrYes).value_or(0) % 2 == 1;
}

bool Attributes::anyHas(std::string_view key) const {
    return std::any_of(m_features.begin(), m_features.end(),
                       [&](const Feature* feature) { return feature->attributes.has(key); });
}

double Attributes::orTypical(std::optional<double> given, std::string_view key, double typical, unsigned bearing,
                             std::optional<Unknown> unknown) {
    if (!given)
        assume(key, formatNumber(typical), bearing, unknown, typical);
    return given.value_or(typical);
}

void Attributes::assume(std::string_view key, const std::string& value, unsigned bearing,
                        std::optional<Unknown> unknown, double number) {
    m_line.assume(bearing, std::string(key) + "=" + value, unknown, number);
    if (unknown)
        m_unknowns.add(*unknown);
}

JoinedFeatures::JoinedFeatures(const Circuit& circuit, const std::vector<const Feature*>& owners, Plane plane)
    : route(circuit.points, plane), vertices(circuit.points) {
    for (const std::size_t fragment : circuit.fragments) {
        if (features.empty() || features.back() != owners[fragment])
            features.push_back(owners[fragment]);
        if (lineId.empty())
            lineId = owners[fragment]->attributes.text("line_id");
    }
    double chainage = 0;
    std::size_t point = 0;
    for (const Circuit::Link& link : circuit.links) {
        Part& part = parts.emplace_back(Part{chainage, 0, {}, link.isReversed});
        for (; point < link.lastPoint; ++point)
            chainage += norm(vertices[point + 1] - vertices[point]) * plane.groundScale(vertices[point]);
        part.to = chainage;
        for (const std::size_t fragment : link.fragments)
            part.features.push_back(owners[fragment]);
    }
    // The route has dropped the vertices on a straight line, and may be a little shorter.
    for (Part& part : parts) {
        part.from *= route.length() / chainage;
        part.to *= route.length() / chainage;
    }
    parts.back().to = route.length();
}

std::vector<const Feature*> JoinedFeatures::featuresAt(double chainage) const {
    std::vector<const Feature*> found;
    for (std::size_t k = stretchAt(parts, chainage - joinTolerance); k <= stretchAt(parts, chainage + joinTolerance);
         ++k)
        found.insert(found.end(), parts[k].features.begin(), parts[k].features.end());
    return found;
}

Omission omissionOf(const Feature& feature, bool isPower, const std::string& reason) {
    Omission omission{isPower, nameOfFeatures({&feature}), {feature.id}, std::nullopt, reason};
    if (!feature.parts.empty() && !feature.parts.front().empty())
        omission.place = feature.parts.front()[feature.parts.front().size() / 2];
    return omission;
}

void refuseCrowdAt(const Feature& feature) {
    throw InputError(
        message("%1 is one of more than %2 lines that meet in one point, or within JOIN_GAP of it. Delete the copies, "
                "draw lines that share a trench as one, or lower JOIN_GAP.",
                feature.attributes.place(), mostLinesInOnePoint));
}

std::vector<JoinedFeatures> joinFeatures(const std::vector<Feature>& features, bool arePower,
                                         const IdentityOf& identityOf, Study& study) {
    std::vector<Fragment> fragments;
    std::vector<const Feature*> owners;
    for (const Feature& feature : features) {
        if (const Record::Cell* cell = cellOfRetirement(feature.attributes)) {
            study.omissions.push_back(retirementOf(feature, arePower, *cell));
        } else if (std::none_of(feature.parts.begin(), feature.parts.end(), hasLength)) {
            study.omissions.push_back(omissionOf(
                feature, arePower,
                message("%1 has no line geometry of any length. Draw or delete it.", feature.attributes.place())));
        } else if (auto identity = identityOf(feature)) {
            identity->push_back(feature.attributes.text("line_id"));
            for (const Polyline& part : feature.parts) {
                if (hasLength(part)) {
                    fragments.push_back(
                        {part, *identity, feature.attributes.text("name"), contentOf(feature.attributes)});
                    owners.push_back(&feature);
                }
            }
        }
    }
    std::vector<JoinedFeatures> result;
    try {
        for (const Circuit& circuit : joinFragments(fragments))
            result.emplace_back(circuit, owners, study.plane);
    } catch (const CrowdedPoint& crowd) {
        refuseCrowdAt(*owners[crowd.position]);
    }
    return result;
}

} // namespace earthreturn
