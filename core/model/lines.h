#pragma once

#include "core/catalogue/ranges.h"
#include "core/model/soil_map.h"
#include "core/topology/stretches.h"

namespace earthreturn {

/// The families of effects that an assumption bears on. Combine them with |.
enum Bearing : unsigned {
    OnFault = 1,
    OnLoad = 2,
    OnElectric = 4,
    OnNoise = 8,
    OnPotential = 16,
    OnMagnetic = OnFault | OnLoad | OnNoise,
    OnFaults = OnFault | OnPotential,
    OnSteady = OnLoad | OnElectric | OnNoise,
    OnAll = 31
};

/// A value that the user did not give, as in "clear_s=0.5".
struct Assumption {
    unsigned bearing = OnAll;
    std::string text;
    std::optional<Unknown> unknown{}; ///< Nothing where the method fixes the value, so that it has no range.
    double number = 0;                ///< The value, where it is one.

    [[nodiscard]] std::string_view key() const { return std::string_view(text).substr(0, text.find('=')); }
};

/// A circuit joined from features. SI units; chainages are ground m from the start of `route`.
struct Line {
    explicit Line(Route path) : route(std::move(path)) {}

    Route route;
    std::string name;
    std::vector<long long> featureIds;
    SoilProfile soils; ///< Under the line itself, where its electrodes are.
    /// That its return current counts as spreading in, by separationSteps. The last holds for the rest.
    std::vector<SoilProfile> returnSoils{1};
    /// From each end to where its metal goes on: across a gap, or into the middle of a substation. Plane m.
    std::array<Point, 2> overhang{};
    std::vector<Assumption> assumed;
    /// Sentences on given values that are hardly believable. Nothing that they bear on can pass.
    std::vector<Assumption> doubts;
    /// For each unused column that looks like an input: that input, and a sentence on the column.
    std::vector<std::pair<Unknown, std::string>> lookalikes;
    Unknowns fromSettings; ///< The inputs for which a setting of the run stands in on some of its features.
    bool hasBadCell =
        false; ///< Typical values stand in, so that its neighbours can be assessed. It neither passes nor fails.
    bool isVerified = false; ///< The user vouches for its values, so those are not doubted.
    std::vector<std::string> notes;

    [[nodiscard]] std::size_t returnSoilAt(double chainage, double separation = 0) const {
        return returnSoils[std::min(returnSoils.size() - 1, separationStepOf(separation))].at(chainage);
    }

    [[nodiscard]] bool isAssumed(std::string_view key) const;
    /// Null where that input is given, or bears on nothing.
    [[nodiscard]] const Assumption* assumptionOn(Unknown unknown) const;
    /// Each adds its entry once, however many stretches ask for it.
    void assume(unsigned bearing, const std::string& text, std::optional<Unknown> unknown = {}, double number = 0);
    void note(const std::string& text);
};

/// What every stretch of a circuit has. Chainages in m.
struct Stretch {
    double from = 0;
    double to = 0;
    double height = 0;              ///< m; a depth is negative.
    std::optional<double> screen{}; ///< Replaces the computed magnetic screening factor, and nothing else.
    Unknowns unknowns{};            ///< Of its own values, those that are typical ones.

    friend bool operator==(const Stretch&, const Stretch&) = default;
};

/// A conductor added along part of a line.
struct AddedWire {
    double from = 0;
    double to = 0;
    Conductor conductor;
    double earthResistance = 0; ///< Ω, at each end of a screen wire.
};

/// A connection to earth.
struct Electrode {
    double chainage = 0;
    double resistance = 0; ///< Ω
};

} // namespace earthreturn
