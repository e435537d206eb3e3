#include "core/catalogue/ranges.h"

#include "core/base/sorting.h"
#include "core/catalogue/built_in.h"

#include <set>

namespace earthreturn {
namespace {

constexpr std::array valueColumns{"typical", "low", "high"};
/// The unknowns whose typical value is a rule of the method, or follows from other inputs, as a factor of 1 does.
constexpr std::string_view withFixedTypical =
    "other_infeeds ways kind bonding return_by phases circuits system pipe_ends post_ohm screening_metal feeding "
    "wire_side ends earths";

double highestVoltageOf(const Record& record) {
    return 1e3 * record.number("up_to_kv", {"kV", 0.1, 1500}).value_or(infinity);
}

std::vector<std::string> othersOf(const Record& record) {
    std::vector<std::string> words = split(record.text("others"), ' ');
    std::erase(words, "");
    return words;
}

UnknownRange builtInRowOf(const Record& record) {
    UnknownRange row{*record.choice<Unknown>("unknown", unknownNames),
                     record.text("applies_to"),
                     highestVoltageOf(record),
                     record.text("unit"),
                     {},
                     {}};
    for (const char* column : valueColumns) {
        row.words.push_back(record.text(record.has(column) ? column : "typical"));
        if (isDigit(row.words.front().front()) && row.unknown != Unknown::Tower)
            row.numbers.push_back(record.requiredNumber(column, {}));
    }
    for (const std::string& word : othersOf(record))
        row.words.push_back(word);
    return row;
}

/// Throws InputError for a word that the unknown cannot be. Returns it as the calculation spells it.
std::string checkedWord(const std::string& word, const UnknownRange& row, const std::string& place,
                        const Catalogue& catalogue) {
    const auto cableFor = [&](bool power) {
        const Cable& cable = catalogue.cables.at(word, place);
        if (cable.forPower != power)
            throw InputError(power ? message("%1: “%2” is a telecom cable. Choose a power cable.", place, word)
                                   : message("%1: “%2” is a power cable. Choose a telecom cable.", place, word));
        return cable.name;
    };
    switch (row.unknown) {
    case Unknown::EarthWire:
        return keyword(word) == "none" ? "none" : catalogue.conductors.at(word, place).name;
    case Unknown::Conductor:
        return row.appliesTo == "cable" ? cableFor(false) : catalogue.conductors.at(word, place).name;
    case Unknown::CableType:
        return cableFor(true);
    case Unknown::Coating:
        return catalogue.coatings.at(word, place).name;
    case Unknown::Tower:
        return catalogue.towers.at(word, place).name;
    default:
        break;
    }
    std::set<std::string> known;
    for (const UnknownRange& original : RangeTable::builtIn()->rowsOf(row.unknown))
        known.insert(original.words.begin(), original.words.end());
    if (!known.contains(keyword(word)))
        throw InputError(
            message("%1: “%2” is not known. Use one of: %3.", place, word, joined({known.begin(), known.end()}, ", ")));
    return keyword(word);
}

/// In the row's unit, whichever unit the cell or its row names.
double checkedNumber(const Record& record, const char* column, const UnknownRange& row) {
    constexpr double slip = 100; // a number so many times outside the built-in range is most likely in another unit
    const bool isPlain = row.unit.empty() || isAmong(row.unit, "factor share spans");
    const std::string unit = isPlain ? "" : record.has("unit") ? record.text("unit") : row.unit;
    const std::optional<double> factor = isPlain ? 1 : unitFactor(unit, row.unit);
    if (!factor)
        throw InputError(message("%1: “%2” is no unit for this input. Use %3.", record.place("unit"), unit, row.unit));
    double least = infinity;
    double most = 0;
    for (const UnknownRange& original : RangeTable::builtIn()->rowsOf(row.unknown)) {
        least = std::min(least, original.numbers[Pick::Low] / slip);
        most = std::max(most, original.numbers[Pick::High] * slip);
    }
    most = row.unknown == Unknown::Towers ? 0.5 : row.unit == "share" ? 1 : most;
    return *factor * record.requiredNumber(column, {unit, least / *factor, most / *factor});
}

void takeCells(const Record& record, const Catalogue& catalogue, UnknownRange& row) {
    const std::string typical = row.words[Pick::Typical];
    for (std::size_t k = 0; k < valueColumns.size(); ++k) {
        if (!record.has(valueColumns[k]))
            continue;
        if (row.numbers.empty())
            row.words[k] = checkedWord(record.text(valueColumns[k]), row, record.place(valueColumns[k]), catalogue);
        else
            row.words[k] = exactNumber(row.numbers[k] = checkedNumber(record, valueColumns[k], row));
    }
    if (row.numbers.empty() && (record.has("others") || (record.has("low") && record.has("high")))) {
        row.words.resize(valueColumns.size());
        for (const std::string& word : othersOf(record))
            row.words.push_back(checkedWord(word, row, record.place("others"), catalogue));
    }
    if (row.words[Pick::Typical] != typical &&
        (row.isFactor() || isAmong(nameOf(unknownNames, row.unknown), withFixedTypical)))
        throw InputError(message("%1: the typical value of this input is always %2. Leave the cell empty.",
                                 record.place("typical"), typical));
}

void requireOrder(const UnknownRange& row, const std::string& place) {
    if (!row.numbers.empty() && (row.numbers[Pick::Low] > row.typical() || row.numbers[Pick::High] < row.typical()))
        throw InputError(
            message("%1: the typical %2 of %3 does not lie between the low %4 and the high %5. Give all three.", place,
                    nameOf(unknownNames, row.unknown), row.typical(), row.numbers[Pick::Low], row.numbers[Pick::High]));
}

} // namespace

const std::string& UnknownRange::wordAt(Pick pick) const {
    return words[pick.column < std::ssize(words) ? pick.column : Pick::Typical];
}

double UnknownRange::numberAt(Pick pick, double present) const {
    if (pick.column == Pick::Typical)
        return present;
    const double end = isFactor()                 ? present * numbers[pick.column]
                       : pick.column == Pick::Low ? std::min(present, numbers[Pick::Low])
                                                  : std::max(present, numbers[Pick::High]);
    return present > 0 && end > 0 && unit != "dB" && pick.share < 1 ? present * std::pow(end / present, pick.share)
                                                                    : std::lerp(present, end, pick.share);
}

std::shared_ptr<const RangeTable> RangeTable::builtIn() {
    static const std::shared_ptr<const RangeTable> table = [] {
        auto all = std::make_shared<RangeTable>();
        for (const Record& record : readRecords(builtInSheet("ranges"), {"unknown"})) {
            UnknownRange row = builtInRowOf(record);
            all->m_rows[row.unknown].push_back(std::move(row));
        }
        return all;
    }();
    return table;
}

std::shared_ptr<const RangeTable> RangeTable::with(const std::vector<Record>& rows, const Catalogue& catalogue) {
    auto table = std::make_shared<RangeTable>(*builtIn());
    std::vector<Record> ordered = rows; // a row that covers less comes later, and so prevails
    const auto breadthOf = [](const Record& row) { return std::pair(!row.has("applies_to"), highestVoltageOf(row)); };
    sortStably(ordered.begin(), ordered.end(),
               [&](const Record& a, const Record& b) { return breadthOf(a) > breadthOf(b); });
    forEachInput(ordered, [&](const Record& row) { table->layOver(row, catalogue); });
    forEachInput(ordered, [&](const Record& record) {
        for (const UnknownRange& row : table->rowsOf(*record.choice<Unknown>("unknown", unknownNames)))
            requireOrder(row, record.place());
    });
    return table;
}

void RangeTable::layOver(const Record& record, const Catalogue& catalogue) {
    static_cast<void>(record.requiredText("unknown"));
    const Unknown unknown = *record.choice<Unknown>("unknown", unknownNames);
    if (unknown == Unknown::Limit)
        throw InputError(message("%1: limits have no range here. Give them in LIMITS_FILE.", record.place("unknown")));
    std::vector<UnknownRange>& rows = m_rows[unknown];
    std::set<std::string> sorts;
    for (const UnknownRange& row : rows)
        sorts.insert(row.appliesTo);
    if (const std::string named = keyword(record.text("applies_to")); !named.empty()) {
        if (sorts.erase(""); !sorts.contains(named))
            throw InputError(message("%1: the built-in table has no row of %2 for “%3”. Leave the cell empty, or copy "
                                     "one of its rows.",
                                     record.place("applies_to"), nameOf(unknownNames, unknown), named));
        sorts = {named};
    }
    const double voltage = highestVoltageOf(record);
    for (const std::string& sort : sorts) {
        if (UnknownRange split = of(unknown, sort, voltage); split.highestVoltage > voltage) {
            split.highestVoltage = voltage;
            rows.push_back(std::move(split));
        }
        for (UnknownRange& row : rows)
            if (row.appliesTo == sort && row.highestVoltage <= voltage)
                takeCells(record, catalogue, row);
    }
}

const UnknownRange& RangeTable::of(Unknown unknown, std::string_view appliesTo, double voltage) const {
    const auto misfitOf = [&](const UnknownRange& row) {
        const int ofSort = row.appliesTo == appliesTo ? 0 : row.appliesTo.empty() ? 1 : 2;
        return std::tuple(ofSort, row.highestVoltage < voltage, row.highestVoltage);
    };
    return *std::min_element(m_rows[unknown].begin(), m_rows[unknown].end(),
                             [&](const UnknownRange& a, const UnknownRange& b) { return misfitOf(a) < misfitOf(b); });
}

bool RangeTable::differs(Unknown unknown, int column) const {
    return std::any_of(m_rows[unknown].begin(), m_rows[unknown].end(),
                       [&](const UnknownRange& row) { return row.wordAt({column}) != row.wordAt({}); });
}

} // namespace earthreturn
