#pragma once
#include "core/transmission/line_constants.h"

#include <functional>

namespace earthreturn {

/// `kind` is R (Ω), L (H) or C (F) between two nodes, or K: the coupling factor of the two coils named instead.
struct Component {
    std::string name;
    char kind = 'R';
    std::string from;
    std::string to;
    double value = 0;
};

/// Between the ports "in" and "out", both against "0", unless it has the nodes "in2" and "out2" of a balanced network.
struct Equipment {
    std::vector<Component> components{};
    double inputImpedance = 600; ///< Ω, that it is designed for.
    double outputImpedance = 600;

    /// Names the component by its kind and count.
    void add(char kind, const std::string& from, const std::string& to, double value);
    /// By nodal analysis.
    [[nodiscard]] TwoPort at(double frequency) const;
};

enum class NetworkKind {
    TPad,
    PiPad,
    HPad,
    LowPass,
    HighPass,
    BandPass,
    BandStop,
    Equaliser,
    ArtificialLine,
    MatchingTransformer,
    RepeatingTransformer
};
inline constexpr std::array networkKindNames{"t_pad",
                                             "pi_pad",
                                             "h_pad",
                                             "low_pass",
                                             "high_pass",
                                             "band_pass",
                                             "band_stop",
                                             "equaliser",
                                             "artificial_line",
                                             "matching_transformer",
                                             "repeating_transformer"};

/// From the fields kind, impedance, impedance2, freq1_hz, freq2_hz, loss_db, m, conductor, spacing_m and length_km.
/// Throws InputError for a request that cannot be met, with the value that can.
[[nodiscard]] Equipment designNetwork(const Record& request, const Catalogue& catalogue, const Climate& climate);

/// A bridged T of constant resistance that levels the line's attenuation from `low` to `high` Hz.
[[nodiscard]] Equipment fitEqualiser(const std::function<double(double)>& lineLoss, double low, double high,
                                     double impedance);

} // namespace earthreturn
