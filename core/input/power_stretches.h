#pragma once

#include "core/input/power_tags.h"

namespace earthreturn {

/// A row of typical_lines.csv, in SI units.
struct TypicalLine {
    System system = System::Earthed;
    double highestVoltage = 0; ///< That it stands for.
    double voltage = 0;
    std::string tower;
    double faultCurrent = 0;
    double loadCurrent = 0;
};

/// The row with the lowest bound that covers the voltage, or the system's first where that is
/// unknown.
[[nodiscard]] const TypicalLine& typicalLine(System system, std::optional<double> voltage);

/// Gives a line, whose system and voltage are set, a stretch for each run of features that are built alike.
/// `usual` is its typical line. With `hasCurve`, no result rests on a typical fault current.
void readStretches(const JoinedFeatures& circuit, const TagsByFeature& tags, const TypicalLine& usual, bool hasCurve,
                   const Study& study, PowerLine& line);

} // namespace earthreturn
