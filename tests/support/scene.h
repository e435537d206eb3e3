#pragma once
#include "core/assessment/assessment.h"
#include "core/earth/kernel_cache.h"
#include "core/input/power_lines.h"
#include "core/tables/table.h"

#include <QtTest>
#include <map>

/// Fails unless `actual` lies within `share` of `expected`. Both may be complex.
#define COMPARE_WITHIN(actual, expected, share)                                                                        \
    do {                                                                                                               \
        const QString complaint = earthreturn::test::mismatchOf(actual, expected, share);                              \
        QVERIFY2(complaint.isEmpty(), qPrintable(#actual ": " + complaint));                                           \
    } while (false)

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))

namespace earthreturn::test {

using Fields = std::map<std::string, std::string>;

[[nodiscard]] QString mismatchOf(Complex actual, Complex expected, double share);
/// The message of the InputError that `action` throws; empty when it throws none.
[[nodiscard]] QString refusalOf(const std::function<void()>& action);
/// The rows of a file in tests/cases.
[[nodiscard]] std::vector<Record> readCases(const std::string& file, const std::string& column);
[[nodiscard]] Record recordOf(const Fields& fields);
[[nodiscard]] Polyline alongX(double from, double to, double y = 0);

/// A table in which no input has a range, a line has no earth wire unless it names one, a tower may stand anywhere, and
/// a fault lasts 0.5 s. The closed forms of most tests hold for such lines.
[[nodiscard]] std::string bareRangesText(std::optional<Unknown> except = {});
[[nodiscard]] std::shared_ptr<const RangeTable> bareRanges();
/// The same, but that one unknown keeps its built-in range.
[[nodiscard]] std::shared_ptr<const RangeTable> bareRangesExcept(Unknown unknown);

/// A study on a flat earth.
struct Scene {
    std::vector<Feature> power{};
    std::vector<Feature> telecom{};
    SoilMap soil{};
    PowerExtras extras{};
    Settings settings{};
    std::string limits = "ccitt";
    std::vector<Sheet> catalogue{};
    std::vector<Feature> exchanges{};
    std::vector<Feature> fittings{};
    std::shared_ptr<const RangeTable> ranges = bareRanges();

    Scene& addPower(const Polyline& points, const Fields& fields = {});
    Scene& addTelecom(const Polyline& points, const Fields& fields = {});
    Scene& addSubstation(const Polyline& place, const Fields& fields = {});
    Scene& addExchange(Point place);
    Scene& addFitting(Point place, const Fields& fields);
    [[nodiscard]] Study study() const;
    [[nodiscard]] Assessment assessed(Depth depth = Depth::Full) const { return assess(study(), depth, {}); }
    /// Of the first pair. Throws when there is none.
    [[nodiscard]] Finding finding(Effect effect) const;
    [[nodiscard]] double value(Effect effect) const { return finding(effect).value.value(); }
    /// Of all pairs and combined rows; with `telecom`, on that line alone.
    [[nodiscard]] double highest(Effect effect, std::optional<std::size_t> telecom = {}) const;
};

} // namespace earthreturn::test

Q_DECLARE_METATYPE(earthreturn::Record)
Q_DECLARE_METATYPE(earthreturn::test::Fields)
