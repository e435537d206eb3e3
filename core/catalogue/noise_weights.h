#pragma once

namespace earthreturn {

/// Factors on a voltage, interpolated in dB on log frequency and level beyond the tables.
[[nodiscard]] double psophometricWeight(double frequency);
[[nodiscard]] double cMessageWeight(double frequency);

} // namespace earthreturn
