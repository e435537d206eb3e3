#include "core/assessment/basis.h"

#include "core/base/small_vector.h"

#include <map>

namespace earthreturn {

Leeway spreadOf(std::string_view key, Effect effect) {
    constexpr Leeway anyLower{infinity, 3};
    static const std::map<std::string_view, Leeway> spreads{
        // The strength of the source, and the sensitivity of the line.
        {"fault_a", anyLower},
        {"load_a", anyLower},
        {"residual", anyLower},
        {"form_i", anyLower},
        {"form_u", {3, 3}},
        {"harm_resid", anyLower},
        {"balance_db", {infinity, 2}},
        {"loop_ohm", {3, 3}},
        {"untrans_m", {2, 2}},
        {"tracks", {2, 1.5}},
        {"phases", {2, 2}},
        {"sag_m", {1, 1.5}},
        {"wires", {2, 3}},
        {"arrester", {2, 2}},
        {"ik1_a", {3, 1.3}},
        // What may screen, and gets no credit.
        {"earthwire", {2, 1}},
        {"cable_type", {5, 1}},
        {"conductor", {2, 1}},
        {"bonding", {1, 3}},
        {"return_by", {10, 1}},
        {"feeding", {2, 1}},
        {"substations", {2, 1}},
        {"knee_v", {3, 1.2}},
        {"every_km", {1.5, 1.5}},
        {"footing", {1.5, 1.5}},
        {"impedance", {1.3, 1.1}},
        {"x0_ohm", {1, 2}},
        {"to_kv", {1, 2}},
        {"other_infeeds", {1, 5}},
        {"freq_hz", {1, 1.2}},
        // Pipelines and fences.
        {"coating", {3, 1.5}},
        {"coat_mm", {1.3, 1.1}},
        {"diam_mm", {2, 1.3}},
        {"pipe ends", {2, 1}},
        {"pipe earth_ohm", {3, 2}},
        {"post_m", {1.5, 1.5}},
        {"post_ohm", {2, 10}},
        {"screening_metal", {1.3, 2}}};
    if (key == "rho_local")
        return effect == Effect::CurrentDensity ? Leeway{3, 5} : Leeway{};
    if (const auto found = spreads.find(key); found != spreads.end())
        return found->second;
    const bool isElectric = effect == Effect::BodyCurrent || effect == Effect::AcousticShock;
    const bool isPotential = effect == Effect::EarthPotential || effect == Effect::StepVoltage;
    if (key == "towers" || key == "earths")
        return {isPotential ? infinity : 2, 1};
    if (isElectric && (key == "kv" || key == "kind"))
        return anyLower;
    return isElectric || key == "tower" || key == "radius_m" ? Leeway{1.3, 1.3} : Leeway{1.03, 1.03};
}

bool couldTurn(std::string_view key, Effect effect, double ratio) {
    constexpr double least = 1.25; // under this factor a typical value counts only where it turns the verdict alone
    const Leeway spread = key == "clear_s" ? Leeway{least, least} : spreadOf(key, effect); // a limit falls with it
    return (ratio > 1 ? spread.down : spread.up) >= std::min(least, std::max(ratio, 1 / ratio));
}

namespace {

/// Over the clearing times that are usual.
Leeway spreadOfLimit(const Finding& finding, const Limits& limits) {
    const auto ratioTo = [&](double time) {
        return limits.allowed(finding.effect, time).value_or(*finding.allowed) / *finding.allowed;
    };
    return {std::max(1.0, ratioTo(0.1)), std::max(1.0, 1 / ratioTo(1))};
}

} // namespace

std::vector<const Assumption*> assumptionsOn(const Line& power, const Line& telecom, unsigned bearing,
                                             const std::vector<const Line*>& others) {
    std::vector<const Assumption*> listed;
    listed.reserve(power.assumed.size() + telecom.assumed.size());
    const auto addOf = [&](const Line& line, unsigned least) {
        for (const Assumption& assumption : line.assumed)
            if ((assumption.bearing & bearing) != 0 && (assumption.bearing & least) == least &&
                std::none_of(listed.begin(), listed.end(),
                             [&](const Assumption* own) { return own->text == assumption.text; }))
                listed.push_back(&assumption);
    };
    addOf(power, 0);
    addOf(telecom, 0);
    for (const Line* line : others)
        addOf(*line, OnMagnetic);
    return listed;
}

bool assumesSoil(const Study& study, const Line& power, const Line& telecom, unsigned bearing) {
    const auto hasDefault = [](const SoilProfile& own) {
        return std::count(own.soils.begin(), own.soils.end(), 0) > 0;
    };
    return !study.settings.soilGiven && (bearing & (OnMagnetic | OnPotential)) != 0 &&
           (hasDefault(telecom.soils) || hasDefault(telecom.returnSoils.front()) ||
            std::any_of(power.returnSoils.begin(), power.returnSoils.end(), hasDefault));
}

std::string assumptionsOf(const Study& study, const Line& power, const Line& telecom, unsigned bearing,
                          const std::vector<const Line*>& others) {
    std::string text =
        assumesSoil(study, power, telecom, bearing) ? "resistivity=" + study.soil.soils.front().describe() : "";
    for (const Assumption* assumption : assumptionsOn(power, telecom, bearing, others))
        text.append(text.empty() ? "" : "; ").append(assumption->text);
    return text;
}

Leeway leewayOf(const Finding& finding, const std::vector<const Assumption*>& assumptions, bool soilIsAssumed,
                const Limits& limits) {
    if (!finding.allowed || !(finding.value > 0.0))
        return {};
    // They are independent, so their logarithms add as squares.
    std::array<double, 2> squares{};
    const auto add = [&](Leeway own) {
        squares = {squares[0] + square(std::log(own.down)), squares[1] + square(std::log(own.up))};
    };
    if (soilIsAssumed && finding.atLowResistivity) {
        const auto [low, high] = std::minmax({*finding.value, *finding.atLowResistivity, *finding.atHighResistivity});
        add({*finding.value / low, high / *finding.value});
    } else if (soilIsAssumed) { // a value is at most proportional to the resistivity
        add({3, 3});
    }
    SmallVector<std::string_view, 24> keys;
    for (const Assumption* assumption : assumptions) {
        if (std::count(keys.begin(), keys.end(), assumption->key()) > 0)
            continue;
        const std::string_view key = keys.emplace_back(assumption->key());
        add(key == "clear_s" && finding.effect != Effect::Insulation ? spreadOfLimit(finding, limits)
                                                                     : spreadOf(key, finding.effect));
    }
    return {std::exp(std::sqrt(squares[0])), std::exp(std::sqrt(squares[1]))};
}

} // namespace earthreturn
