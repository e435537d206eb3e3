#pragma once
#include "core/catalogue/catalogue.h"
#include "core/transmission/two_port.h"

namespace earthreturn {

enum class Weather { Damp, Dry, Rime, Ice };
inline constexpr std::array weatherNames{"damp", "dry", "rime", "ice"};
inline constexpr Range transmissionRange{"Hz", 0, 150e3};

struct Climate {
    Weather weather = Weather::Damp; ///< Rime and ice lie 5 mm thick.
    double temperature = 20;         ///< °C
};

/// Of a pair, per metre.
struct LineConstants {
    Complex series; ///< R + jωL, Ω/m
    Complex shunt;  ///< G + jωC, S/m

    [[nodiscard]] Complex propagation() const { return std::sqrt(series * shunt); }
    [[nodiscard]] Complex impedance() const { return std::sqrt(series / shunt); }
    [[nodiscard]] TwoPort over(double length) const { return TwoPort::line(length * series, length * shunt); }
};

/// Two open wires, or a pair in a cable.
struct WirePairKind {
    Conductor wire;
    double spacing = 0; ///< m, of open wires.
    std::optional<Cable> cable{};

    /// The cable or the open wire of that name. Throws InputError, starting with `place`, for any other.
    [[nodiscard]] static WirePairKind named(const Catalogue& catalogue, const std::string& name, double spacing,
                                            const std::string& place);
    [[nodiscard]] const std::string& name() const { return cable ? cable->name : wire.name; }
    [[nodiscard]] LineConstants at(double frequency, const Climate& climate) const;
};

/// S/m between two open wires, without the loss in rime or ice.
[[nodiscard]] double openWireLeakage(double frequency, Weather weather);
/// Insulators and neighbouring wires add 5% to an open wire's capacitance.
inline constexpr double insulatorFactor = 1.05;

} // namespace earthreturn
