#pragma once

#include "core/tables/quantity.h"

namespace earthreturn {

// What both the forms and the readers of lines accept.
inline constexpr Range footingRange{"Ω", 0.01, 5000};
inline constexpr Range spanRange{"m", 10, 3000};
inline constexpr Range sagRange{"m", 0, 300};
inline constexpr Range transformerSpacingRange{"km", 0.3, 100};
inline constexpr Range kneeRange{"V", 10, 1e6};
inline constexpr Range railLeakageRange{"S/km", 0.001, 100};
inline constexpr Range tracksRange{"", 1, 50};
inline constexpr Range shareRange{"", 0, 1};
inline constexpr Range disturbingCurrentRange{"A", 0, 1e4};
inline constexpr Range harmonicResidualRange{"", 0, 3};
inline constexpr Range balanceRange{"dB", 0, 140};
inline constexpr Range testVoltageRange{"V", 10, 1e6};
inline constexpr Range wireCountRange{"", 1, 1e4};
inline constexpr Range earthSpacingRange{"km", 0.05, 1e4};
inline constexpr Range wireSpacingRange{"m", 0.02, 10};
inline constexpr Range untransposedRange{"m", 0, 1e6};
inline constexpr Range resistanceRatioRange{"", 0, 10};
inline constexpr Range otherVoltageRange{"kV", 0.1, 1500};
inline constexpr Range transformerReactanceRange{"Ω", 1e-3, 1e5};
inline constexpr Range gridRadiusRange{"m", 0.5, 2000};
inline constexpr Range alternatingRange{"Hz", 10, 1000};

} // namespace earthreturn
