#include "core/study/line_fields.h"

#include "core/study/metalwork_lines.h"

namespace earthreturn {
namespace {

std::vector<std::string> keywords(std::span<const char* const> names) {
    return {names.begin(), names.end()};
}

template <typename Entry, typename Fits>
std::vector<std::string> namesOn(const Shelf<Entry>& shelf, Fits fits) {
    std::vector<std::string> names = shelf.names();
    std::erase_if(names, [&](const std::string& name) { return !fits(*shelf.find(name)); });
    return names;
}

} // namespace

std::vector<std::string> LineField::entriesIn(const Catalogue& catalogue, std::string_view kind) const {
    const std::string_view own = key;
    if (own == "tower")
        return namesOn(catalogue.towers, [&](const Tower& tower) {
            return kind == (!tower.withRole(WireRole::Rail).empty() ? "railway"
                            : tower.wires.front().second.height < 0 ? "cable"
                                                                    : "overhead");
        });
    // Among the built-in conductors, only telephone wires have a mass.
    const auto isOwn = [](const Conductor& wire) { return !Catalogue::builtIn().conductors.find(wire.name); };
    if (own == "earthwire")
        return namesOn(catalogue.conductors,
                       [&](const Conductor& wire) { return wire.shortTimeCurrent > 0 || isOwn(wire); });
    if (own == "coating")
        return catalogue.coatings.names();
    if (own == "conductor" && isAmong(kind, "open_wire fence"))
        return namesOn(catalogue.conductors, [&](const Conductor& wire) { return wire.mass > 0 || isOwn(wire); });
    if (own == "conductor" || own == "cable_type")
        return namesOn(catalogue.cables, [&](const Cable& cable) { return cable.forPower == (side == Side::Power); });
    return own == "spectrum" ? catalogue.spectra.names() : std::vector<std::string>();
}

const std::vector<LineField>& lineFields() {
    constexpr std::string_view metal = "open_wire aerial_cable buried_cable";
    constexpr std::string_view anyMetal = "open_wire aerial_cable buried_cable pipeline fence";
    constexpr std::string_view wired = "open_wire aerial_cable buried_cable fence";
    constexpr std::string_view earthed = "aerial_cable buried_cable pipeline fence";
    const std::vector<std::string> yesOrNo{"yes", "no"};
    static const std::vector<LineField> fields{
        {Side::Power, "name", ""},
        {Side::Power, "system", "", {}, {"earthed", "isolated", "two_wire_earth", "swer", "railway", "dc"}},
        {Side::Power, "location", "overhead cable", {}, {"overhead", "underground"}},
        {Side::Power, "kv", "", Range{"kV", 0, 1500}},
        {Side::Power, "freq_hz", "", Range{"Hz", 10, 1000}},
        {Side::Power, "fault_a", "", faultCurrentRange},
        {Side::Power, "clear_s", "", clearingTimeRange},
        {Side::Power, "load_a", "", currentRange},
        {Side::Power, "tower", ""},
        {Side::Power, "height_m", "", heightRange},
        {Side::Power, "earthwire", "overhead"},
        {Side::Power, "cable_type", "cable"},
        {Side::Power, "footing", "overhead cable", Range{"Ω", 0.05, 5000}},
        {Side::Power, "span_m", "overhead", Range{"m", 10, 3000}},
        {Side::Power, "return_by", "railway", {}, keywords(returnPathNames)},
        {Side::Power, "feeding", "railway", {}, keywords(feedingNames)},
        {Side::Power, "every_km", "railway", Range{"km", 0.3, 100}},
        {Side::Power, "knee_v", "railway", Range{"V", 10, 1e6}},
        {Side::Power, "leak_s_km", "railway", Range{"S/km", 0.001, 100}},
        {Side::Power, "tracks", "railway", Range{"", 1, 50}},
        {Side::Power, "residual", "overhead cable", Range{"", 0, 1}},
        {Side::Power, "spectrum", ""},
        {Side::Power, "psopho_a", "", Range{"A", 0, 1e4}},
        {Side::Power, "form_i", "", Range{"", 0, 1}},
        {Side::Power, "harm_resid", "overhead cable", Range{"", 0, 3}},
        {Side::Power, "form_u", "overhead railway", Range{"", 0, 1}},
        {Side::Power, "screen", "", screenRange},
        {Side::Power, "verified", "", {}, yesOrNo},
        {Side::Telecom, "name", ""},
        {Side::Telecom, "kind", "", {}, keywords(telecomKindNames)},
        {Side::Telecom, "conductor", wired},
        {Side::Telecom, "diam_mm", "pipeline", pipeDiameterRange},
        {Side::Telecom, "wall_mm", "pipeline", pipeWallRange},
        {Side::Telecom, "coating", "pipeline"},
        {Side::Telecom, "coat_ohmm2", "pipeline", coatingResistanceRange},
        {Side::Telecom, "coat_mm", "pipeline", coatingThicknessRange},
        {Side::Telecom, "rho_local", "pipeline", localResistivityRange},
        {Side::Telecom, "post_m", "fence", postSpacingRange},
        {Side::Telecom, "post_ohm", "fence", postResistanceRange},
        {Side::Telecom, "height_m", anyMetal, heightRange},
        {Side::Telecom, "ends", anyMetal, {}, keywords(endsNames)},
        {Side::Telecom, "circuit", metal, {}, keywords(circuitKindNames)},
        {Side::Telecom, "balance_db", metal, Range{"dB", 0, 140}},
        {Side::Telecom, "test_v", metal, Range{"V", 10, 1e6}},
        {Side::Telecom, "wires", wired, Range{"", 1, 1e4}},
        {Side::Telecom, "earth_ohm", earthed, earthRange},
        {Side::Telecom, "earth_km", earthed, Range{"km", 0.05, 1e4}},
        {Side::Telecom, "spacing_m", "open_wire", Range{"m", 0.02, 10}},
        {Side::Telecom, "untrans_m", "open_wire", Range{"m", 0, 1e6}},
        {Side::Telecom, "dc_path", metal, {}, yesOrNo},
        {Side::Telecom, "screen", anyMetal, screenRange},
        {Side::Telecom, "verified", anyMetal, {}, yesOrNo},
        {Side::Substation, "name", ""},
        {Side::Substation, "kv", "", Range{"kV", 0, 1500}},
        {Side::Substation, "ik3_a", "", faultCurrentRange},
        {Side::Substation, "ik1_a", "", faultCurrentRange},
        {Side::Substation, "rx", "", Range{"", 0, 10}},
        {Side::Substation, "radius_m", "", Range{"m", 0.5, 2000}}};
    return fields;
}

const LineField* findLineField(Side side, std::string_view key) {
    const auto found = std::find_if(lineFields().begin(), lineFields().end(),
                                    [&](const LineField& own) { return own.side == side && own.key == key; });
    return found == lineFields().end() ? nullptr : &*found;
}

} // namespace earthreturn
