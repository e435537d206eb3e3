#pragma once
#include <array>
#include <optional>

namespace earthreturn {

enum class FrequencyPlan { Same, Staggered, Inverted };
inline constexpr std::array frequencyPlanNames{"same", "staggered", "inverted"};
inline constexpr double topOfVoiceBand = 3400; // Hz

struct CrosstalkRules {
    int repeaterSections = 1;
    FrequencyPlan plan = FrequencyPlan::Same;
    double copperLevel = 0; ///< Np by which a copper circuit is sent above a steel one.
};

/// One of two circuits, over one repeater section of the same length for both.
struct CircuitLoss {
    bool steel = false;
    double loss = 0; ///< Np
};

// The least values in Np; docs/telecom-line.md gives the formulas.
[[nodiscard]] double nearEndLimit(double frequency, const CircuitLoss& from, const CircuitLoss& to,
                                  const CrosstalkRules& rules);
/// Nothing for voice circuits, which are judged at the near end.
[[nodiscard]] std::optional<double> protectionLimit(double frequency, const CircuitLoss& from, const CircuitLoss& to,
                                                    const CrosstalkRules& rules);

} // namespace earthreturn
