#pragma once

#include "core/model/study.h"

namespace earthreturn {

/// The lines that a calculation sees: the study's own, or others in their place, such as a line with its measures or
/// a new route. It refers to them and owns nothing.
struct Layout {
    /// Of the study as it is.
    Layout(const Study& whole)
        : study(whole), powerNetwork(&whole.powerNetwork), telecomNetwork(&whole.telecomNetwork),
          shortCircuits(whole.shortCircuits.get()) {
        for (const PowerLine& line : whole.power)
            power.push_back(&line);
        for (const TelecomLine& line : whole.telecom)
            telecom.push_back(&line);
    }
    /// Of some lines alone, in the study's soil and with its settings.
    Layout(const Study& whole, std::vector<const PowerLine*> powerLines, const Network& ofPower,
           std::vector<const TelecomLine*> telecomLines, const Network& ofTelecom)
        : study(whole), power(std::move(powerLines)), telecom(std::move(telecomLines)), powerNetwork(&ofPower),
          telecomNetwork(&ofTelecom) {}

    const Study& study;
    std::vector<const PowerLine*> power;
    std::vector<const TelecomLine*> telecom;
    const Network* powerNetwork;
    const Network* telecomNetwork;
    const ShortCircuits* shortCircuits = nullptr; ///< In `powerNetwork`, where its sources are known.
};

/// The network of one line that joins nothing.
[[nodiscard]] inline Network networkOf(const Line& line) {
    return Network(std::vector{line.route.length()});
}

} // namespace earthreturn
