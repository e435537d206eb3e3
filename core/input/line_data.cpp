#include "core/input/line_data.h"

#include "core/input/metalwork_lines.h"
#include "core/tables/voltage_text.h"

namespace earthreturn {
namespace {

constexpr const char* fieldPrefix = "LINE_DATA: "; // where a message names the field

/// The fields that give the same thing in another way.
std::vector<const char*> rivalsOf(std::string_view field) {
    if (field == "spectrum")
        return {waveformFields.begin(), waveformFields.end()};
    static const std::map<std::string_view, std::vector<const char*>> rivals{
        {"psopho_a", {"spectrum", "form_i", "harm_resid"}},
        {"form_i", {"spectrum", "psopho_a"}},
        {"harm_resid", {"spectrum", "psopho_a"}},
        {"form_u", {"spectrum", "psopho_v"}},
        {"coating", {"coat_ohmm2"}},
        {"coat_ohmm2", {"coating"}},
        {"coat_mm", {"coating"}},
        {"diam_mm", {"diameter"}}};
    const auto found = rivals.find(field);
    return found == rivals.end() ? std::vector<const char*>() : found->second;
}

/// A field of the record that rules out a `kind` for all that is no telecom line, as a cable's balance does a pipeline.
const char* fieldAgainstKind(const Record& record, const std::string& kind) {
    const std::optional<TelecomKind> wanted = named<TelecomKind>(telecomKindNames, kind);
    if (!wanted || familyOf(*wanted) == TelecomKind::OpenWire || record.has("kind") || metalworkOf(record))
        return nullptr;
    for (const LineField& field : lineFields())
        if (field.side == Side::Telecom && record.has(field.key) && !field.suits(nameOf(telecomKindNames, *wanted)))
            return field.key;
    return nullptr;
}

/// In any way that a reader would understand.
bool givesValue(const Record& record, const LineDatum& datum) {
    const std::string& field = datum.field;
    const std::vector<const char*> rivals = rivalsOf(field);
    if (record.has(field) || record.has(tagOf(field)) ||
        std::any_of(rivals.begin(), rivals.end(), [&](const char* key) { return record.has(key); }))
        return true;
    if (field == "kind")
        return metalworkOf(record) || fieldAgainstKind(record, datum.value);
    if (field == "kv")
        return !voltagesNamedIn(record.text("name")).empty();
    if (field == "system")
        return record.has("railway") || record.has("electrified") || namesDirectCurrent(record.text("name"));
    return field == "location" && record.has("power");
}

double numberIn(Record row, const Range& range) {
    if (row.has("unit"))
        row.setUnit("value", row.text("unit"));
    return row.requiredNumber("value", range);
}

void setValue(Record& record, const LineDatum& datum) {
    record.erase(datum.field);
    record.erase(tagOf(datum.field)); // or the two would contradict each other
    record.set({datum.field, {}}, fieldPrefix + datum.field, datum.value, DecimalMark::Unknown);
}

/// A value and its feature, which is null where it is for all.
using Match = std::pair<Feature*, const LineDatum*>;

/// A field goes only to the kinds that can take it. One that both telecom lines and metalwork can take was meant for
/// the lines, where the layer holds any. Returns how many pipes and fences it was kept from for that reason.
std::size_t addTakers(const LineDatum& datum, std::vector<Feature>& features, std::vector<Match>& takers) {
    const LineField* field = datum.side == Side::Telecom ? findLineField(datum.side, datum.field) : nullptr;
    const bool suitsWires = !field || field->suits("open_wire") || field->suits("buried_cable");
    const bool hasWires =
        std::any_of(features.begin(), features.end(), [](const Feature& own) { return !metalworkOf(own.attributes); });
    std::size_t passedOver = 0;
    for (Feature& feature : features) {
        const std::optional<TelecomKind> metalwork = field ? metalworkOf(feature.attributes) : std::nullopt;
        if (givesValue(feature.attributes, datum) ||
            !(metalwork ? field->suits(nameOf(telecomKindNames, *metalwork)) : suitsWires))
            continue;
        if (metalwork && hasWires && suitsWires)
            ++passedOver;
        else
            takers.emplace_back(&feature, &datum);
    }
    return passedOver;
}

/// All takers are found first, so that none of these values counts as a feature's own against another. Returns the
/// fields that were kept from pipes or fences.
std::vector<std::string> setForAll(const std::map<std::string, const LineDatum*>& byField,
                                   std::vector<Feature>& features) {
    std::vector<Match> takers;
    std::vector<std::string> withheld;
    for (const auto& [field, datum] : byField)
        if (addTakers(*datum, features, takers) > 0)
            withheld.push_back(field);
    for (const auto& [feature, datum] : takers)
        setValue(feature->attributes, *datum);
    return withheld;
}

void setKindForAll(const LineDatum& kind, std::vector<Feature>& features, std::vector<std::string>& remarks) {
    std::vector<std::string> spared;
    for (const Feature& feature : features)
        if (const char* key = fieldAgainstKind(feature.attributes, kind.value))
            spared.push_back(message("%1 does not fit “%2”, the kind for all features. This one stays a telecom line.",
                                     feature.attributes.place(key), kind.value));
    if (!spared.empty())
        remarks.push_back(listOfFaults(spared));
    setForAll({{kind.field, &kind}}, features);
}

/// Before the values are set. A figure for a pipe goes before its rivals; any other value stands beside them.
std::vector<std::string> rivalsInLayers(const std::vector<Match>& matches) {
    std::vector<std::string> sentences;
    for (const auto& [feature, datum] : matches) {
        if (!feature || isAmong(datum->field, "coat_ohmm2 coat_mm diam_mm"))
            continue;
        for (const char* key : rivalsOf(datum->field))
            if (feature->attributes.has(key))
                sentences.push_back(
                    message("%1 still counts beside %2 of the line data. Empty it, unless both are meant.",
                            feature->attributes.place(key), datum->field));
    }
    return sentences;
}

std::vector<std::string> contradictionsAmong(const std::vector<Match>& matches) {
    std::map<std::pair<const Feature*, std::string>, std::string> values;
    std::vector<std::string> sentences;
    for (const auto& [feature, datum] : matches) {
        std::string& earlier = values[{feature, datum->field}];
        if (!earlier.empty() && earlier != datum->value)
            sentences.push_back(message("%1: the line data give both %2 and %3, and the later is used. Delete one row.",
                                        feature ? feature->attributes.place(datum->field) : datum->field, earlier,
                                        datum->value));
        earlier = datum->value;
    }
    return sentences;
}

} // namespace

std::vector<LineDatum> readLineData(const std::vector<Record>& rows, std::vector<std::string>* faults) {
    std::vector<LineDatum> data;
    const auto read = [&](const Record& row) {
        if (!row.has("value") || (!row.has("field") && row.has("question"))) // a request sheet asks for lists too
            return;
        static_cast<void>(row.requiredText("side"));
        const Side side = *row.choice<Side>("side", sideNames);
        const LineField* field = findLineField(side, keyword(row.requiredText("field")));
        if (!field)
            throw InputError(message("%1: “%2” is no field of the forms. Correct it, or delete the row.",
                                     row.place("field"), row.text("field")));
        // A sheet that comes back is checked now, while the row can still be named.
        const std::string value = field->range
                                      ? unmistakable(exactNumber(numberIn(row, *field->range)), DecimalMark::Point)
                                      : row.text("value");
        const std::vector<std::string> ids = split(row.requiredText("feature"), ' ');
        const std::vector<std::string> ends = split(row.text("ends"), ';');
        for (std::size_t k = 0; k < ids.size(); ++k) {
            const auto feature = ids[k] == "*"
                                     ? std::nullopt
                                     : std::optional(std::llround(parseQuantity(ids[k], {}, row.place("feature"))));
            data.push_back(
                {side, feature, row.text("name"), ends.size() == ids.size() ? ends[k] : "", field->key, value});
        }
    };
    try {
        forEachInput(rows, read);
    } catch (const InputError& error) {
        if (!faults)
            throw;
        faults->emplace_back(error.what());
    }
    return data;
}

bool isFromLineData(const Record& record, std::string_view key) {
    return record.fieldOf(key).starts_with(fieldPrefix);
}

std::string endsOf(const std::array<Point, 2>& ends) {
    constexpr double offHalf = 0.003; // so that noise cannot tip a coordinate that ends in 5
    const auto text = [](Point point) {
        return message("%1 %2", std::llround(1e5 * point.x + offHalf), std::llround(1e5 * point.y + offHalf));
    };
    return text(ends[0]) + "/" + text(ends[1]);
}

std::string endsOf(const Feature& feature) {
    return feature.parts.empty() ? "none"
                                 : endsOf(std::array{feature.parts.front().front(), feature.parts.back().back()});
}

bool shareAnEnd(const std::string& a, const std::string& b) {
    const std::vector<std::string> first = split(a, '/');
    const std::vector<std::string> second = split(b, '/');
    return first.front() == second.front() || first.back() == second.back();
}

FeatureFinder::FeatureFinder(const std::vector<Feature>& features) : m_features(features) {
    for (std::size_t k = 0; k < features.size(); ++k) {
        m_byId.emplace(features[k].id, k);
        m_byEnds.emplace(endsOf(features[k]), k);
        if (const auto [entry, isNew] = m_byName.emplace(features[k].attributes.text("name"), k);
            !isNew || entry->first.empty())
            entry->second.reset();
    }
}

std::optional<std::size_t> FeatureFinder::find(const LineDatum& datum) const {
    const auto nameAt = [&](std::size_t position) { return m_features[position].attributes.text("name"); };
    std::optional<std::tuple<bool, bool, std::size_t>> best; // circuits on one route share their ends
    const auto [first, end] = m_byEnds.equal_range(datum.ends);
    for (auto entry = first; entry != end; ++entry)
        best = std::max(best, std::optional(std::tuple(nameAt(entry->second) == datum.name,
                                                       m_features[entry->second].id == datum.feature, entry->second)));
    if (best && (std::get<0>(*best) || std::get<1>(*best) || std::next(first) == end))
        return std::get<2>(*best);
    if (const auto same = m_byId.find(datum.feature.value_or(0)); same != m_byId.end()) {
        const std::string name = nameAt(same->second);
        const bool nameFits = datum.name.empty() || name.empty() || datum.name.find(name) != std::string::npos;
        if (nameFits && (datum.ends.empty() || shareAnEnd(datum.ends, endsOf(m_features[same->second]))))
            return same->second;
    }
    const auto named = m_byName.find(datum.name);
    return named == m_byName.end() ? std::nullopt : named->second;
}

std::vector<std::string> applyLineData(const std::vector<LineDatum>& data, Side side, std::vector<Feature>& features) {
    if (std::none_of(data.begin(), data.end(), [&](const LineDatum& own) { return own.side == side; }))
        return {};
    const FeatureFinder finder(features);
    std::vector<Match> matches; // all are found before a name changes
    std::vector<const LineDatum*> lost;
    for (const LineDatum& datum : data) {
        if (datum.side != side)
            continue;
        if (!datum.feature)
            matches.emplace_back(nullptr, &datum);
        else if (const std::optional<std::size_t> position = finder.find(datum))
            matches.emplace_back(&features[*position], &datum);
        else
            lost.push_back(&datum);
    }
    std::vector<std::string> remarks;
    for (const std::vector<std::string>& sentences : {contradictionsAmong(matches), rivalsInLayers(matches)})
        if (!sentences.empty())
            remarks.push_back(listOfFaults(sentences));
    for (const auto& [feature, datum] : matches)
        if (feature)
            setValue(feature->attributes, *datum);
    std::map<std::string, const LineDatum*> forAll; // by field
    for (const auto& [feature, datum] : matches)
        if (!feature)
            forAll[datum->field] = datum;
    if (const auto kind = forAll.extract("kind")) // first, since it decides which of the others suit
        setKindForAll(*kind.mapped(), features, remarks);
    if (const std::vector<std::string> withheld = setForAll(forAll, features); !withheld.empty())
        remarks.push_back(message("These values for all features go to the telecom lines, and not to the pipelines and "
                                  "fences among them: %1. Give those their own.",
                                  joined(withheld, ", ")));
    if (!lost.empty())
        remarks.push_back(message(
            "Values of the line data whose feature is gone, and that are not used: %1. The first is %2, for “%3”.",
            lost.size(), lost.front()->field, lost.front()->name.empty() ? lost.front()->ends : lost.front()->name));
    return remarks;
}

} // namespace earthreturn
