#pragma once

#include <array>
#include <bitset>

namespace earthreturn {

/// An input that the user may leave out, and that then has a typical value and a range. Those that usually move a
/// result most come first.
enum class Unknown {
    Resistivity,
    FaultCurrent,
    EarthWire,
    Towers,
    ClearingTime,
    Limit, ///< A limit that only stands in. Its range comes from the limits.
    OtherInfeeds,
    Ways,
    MaxPath,
    Kind,
    Conductor,
    CableType,
    Bonding,
    ReturnPath,
    LoadCurrent,
    Residual,
    WaveformFactor,
    HarmonicResidual,
    VoltageWaveformFactor,
    Balance,
    Untransposed,
    Phases,
    Circuits,
    System,
    Voltage,
    Coating,
    LocalResistivity,
    PipeEnds,
    PipeDiameter,
    PostResistance,
    ScreeningMetal,
    Transformers,
    EarthFaultLevel,
    LineImpedance,
    Footing,
    Span,
    GridRadius,
    Tower,
    TowerWidth,
    PowerHeight,
    Sag,
    Frequency,
    RailLeakage,
    Tracks,
    Feeding,
    TransformerSpacing,
    BoosterKnee,
    WireSide,
    TelecomHeight,
    Ends,
    Earths,
    SheathEarth,
    PipeEarth,
    CoatingThickness,
    WireSpacing,
    LoopImpedance,
    PostSpacing
};
inline constexpr std::array unknownNames{
    "resistivity",     "fault_a",       "earthwire",      "towers",           "clear_s",
    "limit",           "other_infeeds", "ways",           "max_path",         "kind",
    "conductor",       "cable_type",    "bonding",        "return_by",        "load_a",
    "residual",        "form_i",        "harm_resid",     "form_u",           "balance_db",
    "untrans_m",       "phases",        "circuits",       "system",           "kv",
    "coating",         "rho_local",     "pipe_ends",      "diam_mm",          "post_ohm",
    "screening_metal", "to_kv",         "ik1_a",          "impedance",        "footing",
    "span_m",          "radius_m",      "tower",          "tower_width",      "power_height_m",
    "sag_m",           "freq_hz",       "leak_s_km",      "tracks",           "feeding",
    "every_km",        "knee_v",        "wire_side",      "telecom_height_m", "ends",
    "earths",          "earth_ohm",     "pipe_earth_ohm", "coat_mm",          "spacing_m",
    "loop_ohm",        "post_m"};
static_assert(unknownNames.size() == static_cast<std::size_t>(Unknown::PostSpacing) + 1);

/// A value for each unknown.
template <typename Value>
struct ByUnknown {
    [[nodiscard]] Value& operator[](Unknown unknown) { return values[static_cast<std::size_t>(unknown)]; }
    [[nodiscard]] const Value& operator[](Unknown unknown) const { return values[static_cast<std::size_t>(unknown)]; }

    std::array<Value, unknownNames.size()> values{};
};

/// A set of unknowns.
class Unknowns {
public:
    void add(Unknown unknown) { m_members.set(static_cast<std::size_t>(unknown)); }
    void add(const Unknowns& others) { m_members |= others.m_members; }
    [[nodiscard]] bool has(Unknown unknown) const { return m_members[static_cast<std::size_t>(unknown)]; }

    friend bool operator==(const Unknowns&, const Unknowns&) = default;

private:
    std::bitset<unknownNames.size()> m_members;
};

inline constexpr auto allUnknowns = [] {
    std::array<Unknown, unknownNames.size()> all{};
    for (std::size_t k = 0; k < all.size(); ++k)
        all[k] = static_cast<Unknown>(k);
    return all;
}();

} // namespace earthreturn
