#include "core/input/line_fields.h"

#include "core/input/field_ranges.h"
#include "core/input/metalwork_lines.h"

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
        {Side::Power, "freq_hz", "", alternatingRange},
        {Side::Power, "fault_a", "", faultCurrentRange},
        {Side::Power, "clear_s", "", clearingTimeRange},
        {Side::Power, "load_a", "", currentRange},
        {Side::Power, "tower", ""},
        {Side::Power, "circuits", "overhead cable", Range{"", 1, 12}},
        {Side::Power, "phases", "overhead cable"},
        {Side::Power, "height_m", "", heightRange},
        {Side::Power, "earthwire", "overhead cable"},
        {Side::Power, "cable_type", "cable"},
        {Side::Power, "bonding", "overhead cable", {}, keywords(bondingNames)},
        {Side::Power, "footing", "overhead cable", footingRange},
        {Side::Power, "span_m", "overhead", spanRange},
        {Side::Power, "sag_m", "overhead", sagRange},
        {Side::Power, "return_by", "railway", {}, keywords(returnPathNames)},
        {Side::Power, "wire_side", "cable railway", {}, keywords(wireSideNames)},
        {Side::Power, "feeding", "railway", {}, keywords(feedingNames)},
        {Side::Power, "every_km", "railway", transformerSpacingRange},
        {Side::Power, "knee_v", "railway", kneeRange},
        {Side::Power, "leak_s_km", "railway", railLeakageRange},
        {Side::Power, "tracks", "railway", tracksRange},
        {Side::Power, "residual", "overhead cable", shareRange},
        {Side::Power, "spectrum", ""},
        {Side::Power, "psopho_a", "", disturbingCurrentRange},
        {Side::Power, "form_i", "", shareRange},
        {Side::Power, "harm_resid", "overhead cable", harmonicResidualRange},
        {Side::Power, "form_u", "overhead railway", shareRange},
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
        {Side::Telecom, "balance_db", metal, balanceRange},
        {Side::Telecom, "test_v", metal, testVoltageRange},
        {Side::Telecom, "wires", wired, wireCountRange},
        {Side::Telecom, "earth_ohm", earthed, earthRange},
        {Side::Telecom, "earth_km", earthed, earthSpacingRange},
        {Side::Telecom, "spacing_m", "open_wire", wireSpacingRange},
        {Side::Telecom, "untrans_m", "open_wire", untransposedRange},
        {Side::Telecom, "dc_path", metal, {}, yesOrNo},
        {Side::Telecom, "screen", anyMetal, screenRange},
        {Side::Telecom, "verified", anyMetal, {}, yesOrNo},
        {Side::Substation, "name", ""},
        {Side::Substation, "kv", "", Range{"kV", 0, 1500}},
        {Side::Substation, "ik3_a", "", faultCurrentRange},
        {Side::Substation, "ik1_a", "", faultCurrentRange},
        {Side::Substation, "rx", "", resistanceRatioRange},
        {Side::Substation, "to_kv", "", otherVoltageRange},
        {Side::Substation, "xt_ohm", "", transformerReactanceRange},
        {Side::Substation, "radius_m", "", gridRadiusRange}};
    return fields;
}

const LineField* findLineField(Side side, std::string_view key) {
    const auto found = std::find_if(lineFields().begin(), lineFields().end(),
                                    [&](const LineField& own) { return own.side == side && own.key == key; });
    return found == lineFields().end() ? nullptr : &*found;
}

} // namespace earthreturn
