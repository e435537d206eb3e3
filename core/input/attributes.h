#pragma once

#include "core/model/study.h"
#include "core/topology/joining.h"

namespace earthreturn {

/// The ids of each further source layer start this much higher, so that no two features share one.
inline constexpr long long idsOfOneLayer = 1'000'000'000'000;

/// A feature of a route layer, in the study's plane.
struct Feature {
    long long id = 0;
    Record attributes;
    std::vector<Polyline> parts; ///< Empty where the geometry is of no use.
    std::string layer{};         ///< The name of a further source layer; empty in the main one.
    bool hasBadCell = false;     ///< It has been emptied, so the line cannot be assessed.
};

/// The attributes of the features that make one circuit, or one stretch of it. Where they differ, the reader picks the
/// safe side and a note on the line says so.
class Attributes {
public:
    /// Gives a line without a name its name and its features' ids.
    Attributes(std::vector<const Feature*> features, Line& line);

    [[nodiscard]] const std::vector<const Feature*>& features() const { return m_features; }
    [[nodiscard]] std::optional<double> largest(std::string_view key, const Range& range);
    [[nodiscard]] std::optional<double> smallest(std::string_view key, const Range& range);
    /// For a value that lowers the result: nothing unless every feature has one.
    [[nodiscard]] std::optional<double> largestOfAll(std::string_view key, const Range& range);
    /// The first feature's record if all give the same text, else nothing.
    [[nodiscard]] const Record* agreed(std::string_view key);

    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(std::string_view key, std::span<const char* const> names) {
        for (const Feature* feature : m_features)
            static_cast<void>(feature->attributes.choice<Enum>(key, names));
        const Record* record = agreed(key);
        return record ? record->choice<Enum>(key, names) : std::nullopt;
    }

    /// The catalogue entry that all the features name. An unknown name is an error even on one of them.
    template <typename Entry>
    [[nodiscard]] const Entry* entry(std::string_view key, const Shelf<Entry>& shelf) {
        for (const Feature* feature : m_features)
            if (const Record& record = feature->attributes; record.has(key) && keyword(record.text(key)) != "none")
                static_cast<void>(shelf.at(record.text(key), record.place(key)));
        const Record* record = agreed(key);
        return record ? shelf.find(record->text(key)) : nullptr;
    }

    /// True where all the features do.
    [[nodiscard]] bool saysYes(std::string_view key);
    [[nodiscard]] bool anyHas(std::string_view key) const;
    /// `given`, or else `typical`, which is then named among the line's assumptions.
    double orTypical(std::optional<double> given, std::string_view key, double typical, unsigned bearing,
                     std::optional<Unknown> unknown = {});
    /// The same with the typical value of a row of the ranges, whose name is the field's.
    double orTypical(std::optional<double> given, const UnknownRange& range, unsigned bearing) {
        return orTypical(given, nameOf(unknownNames, range.unknown), range.typical(), bearing, range.unknown);
    }
    void assume(std::string_view key, const std::string& value, unsigned bearing, std::optional<Unknown> unknown = {},
                double number = 0);
    /// Those that it has assumed so far.
    [[nodiscard]] const Unknowns& unknowns() const { return m_unknowns; }

private:
    std::optional<double> extreme(std::string_view key, const Range& range, double sign);

    std::vector<const Feature*> m_features;
    Line& m_line;
    Unknowns m_unknowns;
};

[[nodiscard]] inline std::optional<double> firstOf(std::optional<double> first, std::optional<double> second) {
    return first ? first : second;
}

/// A circuit's route and the features that it came from.
struct JoinedFeatures {
    /// The part of the route that one feature draws, with any copies of it. Chainages in m.
    struct Part {
        double from = 0;
        double to = 0;
        std::vector<const Feature*> features;
        bool isReversed = false; ///< The first of them is drawn against the route.
    };

    /// Of one feature alone.
    JoinedFeatures(const Route& whole, const Feature& feature)
        : route(whole), features{&feature}, parts{{0, whole.length(), {&feature}}} {}
    JoinedFeatures(const Circuit& circuit, const std::vector<const Feature*>& owners, Plane plane);

    /// The features at a chainage: on a border between two parts, those of both.
    [[nodiscard]] std::vector<const Feature*> featuresAt(double chainage) const;
    [[nodiscard]] bool isKeptApartFrom(const JoinedFeatures& other) const {
        return !lineId.empty() && !other.lineId.empty() && lineId != other.lineId;
    }
    [[nodiscard]] Drawn drawn() const { return {&route, &vertices, bordersBetween(parts)}; }

    Route route;
    std::vector<const Feature*> features;
    std::vector<Part> parts; ///< From start to end.
    Polyline vertices;
    std::string lineId;
};

/// What features must agree on to join; an empty entry agrees with anything. Nothing for one that is left out.
using IdentityOf = std::function<std::optional<std::vector<std::string>>(const Feature&)>;

/// Joins features into circuits. Those without a usable line, and those out of service, go to the study's omissions.
[[nodiscard]] std::vector<JoinedFeatures> joinFeatures(const std::vector<Feature>& features, bool arePower,
                                                       const IdentityOf& identityOf, Study& study);

[[nodiscard]] Omission omissionOf(const Feature& feature, bool isPower, const std::string& reason);

/// Throws the InputError for a CrowdedPoint on this feature.
[[noreturn]] void refuseCrowdAt(const Feature& feature);

} // namespace earthreturn
