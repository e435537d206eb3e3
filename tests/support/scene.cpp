#include "tests/support/scene.h"

#include "core/input/telecom_lines.h"
#include "core/short_circuit/fault_levels.h"
#include "core/sources/railway_faults.h"

namespace earthreturn::test {

QString mismatchOf(Complex actual, Complex expected, double share) {
    if (std::abs(actual - expected) <= share * std::abs(expected))
        return {};
    return QString("got (%1, %2), expected (%3, %4), off by %5%")
        .arg(actual.real())
        .arg(actual.imag())
        .arg(expected.real())
        .arg(expected.imag())
        .arg(100 * std::abs(actual / expected - 1.0));
}

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

std::vector<Record> readCases(const std::string& file, const std::string& column) {
    QFile source(QString::fromStdString(SOURCE_FOLDER "/tests/cases/" + file));
    if (!source.open(QIODevice::ReadOnly))
        throw std::runtime_error("Cannot read " + file);
    return readRecords(parseCsv(source.readAll().toStdString(), file), {column});
}

Record recordOf(const Fields& fields) {
    Record record("Layer “test”, feature 1");
    for (const auto& [field, text] : fields)
        record.set(field, text);
    return record;
}

Polyline alongX(double from, double to, double y) {
    return {{from, y}, {to, y}};
}

std::string bareRangesText(std::optional<Unknown> except) {
    const std::map<Unknown, std::string> bare{
        {Unknown::EarthWire, "none"}, {Unknown::Towers, "0"}, {Unknown::ClearingTime, "0.5"}};
    std::string text = "unknown,applies_to,up_to_kv,typical,low,high\n";
    for (const Unknown unknown : allUnknowns) {
        if (unknown == except)
            continue;
        for (const UnknownRange& row : RangeTable::builtIn()->rowsOf(unknown)) {
            const std::string value = bare.contains(unknown) ? bare.at(unknown) : row.wordAt({});
            text += message("%1,%2,%3,%4,%4,%4\n", nameOf(unknownNames, unknown), row.appliesTo,
                            std::isfinite(row.highestVoltage) ? formatNumber(row.highestVoltage / 1e3) : "", value);
        }
    }
    return text;
}

std::shared_ptr<const RangeTable> bareRanges() {
    static const std::shared_ptr<const RangeTable> table =
        RangeTable::with(readRecords(parseCsv(bareRangesText(), "ranges"), {"unknown"}), Catalogue::builtIn());
    return table;
}

std::shared_ptr<const RangeTable> bareRangesExcept(Unknown unknown) {
    return RangeTable::with(readRecords(parseCsv(bareRangesText(unknown), "ranges"), {"unknown"}),
                            Catalogue::builtIn());
}

Scene& Scene::addPower(const Polyline& points, const Fields& fields) {
    power.push_back({std::ssize(power) + 1, recordOf(fields), {points}});
    return *this;
}

Scene& Scene::addTelecom(const Polyline& points, const Fields& fields) {
    telecom.push_back({std::ssize(telecom) + 1, recordOf(fields), {points}});
    return *this;
}

Scene& Scene::addSubstation(const Polyline& place, const Fields& fields) {
    extras.substations.push_back({std::ssize(extras.substations) + 1, recordOf(fields), {place}});
    return *this;
}

Scene& Scene::addExchange(Point place) {
    exchanges.push_back({std::ssize(exchanges) + 1, recordOf({}), {{place}}});
    return *this;
}

Scene& Scene::addFitting(Point place, const Fields& fields) {
    fittings.push_back({std::ssize(fittings) + 1, recordOf(fields), {{place}}});
    return *this;
}

double Scene::highest(Effect effect, std::optional<std::size_t> line) const {
    const Study whole = study();
    const Assessment assessment = assess(whole, Depth::Verdicts, {});
    const auto sources = assessment.byTelecom(whole.telecom.size());
    double value = 0;
    for (std::size_t k = 0; k < sources.size(); ++k)
        for (const std::vector<Finding>* findings : sources[k])
            if (const Finding* own = findEffect(*findings, effect); own && k == line.value_or(k))
                value = std::max(value, own->value.value_or(0));
    return value;
}

Study Scene::study() const {
    Study result;
    result.settings = settings;
    result.limits = Limits::preset(limits);
    result.catalogue = Catalogue::builtIn();
    result.catalogue.extend(catalogue);
    result.ranges = ranges;
    result.soil = soil;
    result.kernels = std::make_shared<KernelCache>(soil.soils);
    readPowerLines(power, extras, result);
    findFaultLevels(result, {});
    findRailwayFaults(result, {});
    readTelecomLines(telecom, exchanges, result, fittings);
    return result;
}

Finding Scene::finding(Effect effect) const {
    const Assessment assessment = assessed();
    const Finding* found = findEffect(assessment.pairs.at(0).findings, effect);
    if (!found)
        throw std::runtime_error("The pair has no such finding");
    return *found;
}

} // namespace earthreturn::test
