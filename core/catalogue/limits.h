#pragma once

#include "core/catalogue/effect.h"
#include "core/tables/table.h"

#include <memory>

namespace earthreturn {

/// One set of permissible values.
struct Limits {
    struct Row {
        std::string effect;     ///< An effect's name, or a family's: fault, load, pipe_fault or pipe_load.
        double upTo = infinity; ///< Clearing time, s.
        double allowed = 0;     ///< In the effect's unit.
        std::string unit;
        std::string confirmed;
        std::string remark;
    };
    std::string name;
    std::vector<Row> rows;                   ///< By rising `upTo`.
    std::vector<Row> pipeRows{};             ///< Those for pipelines alone.
    std::shared_ptr<const Limits> onPipes{}; ///< The set as it holds for pipelines, with `pipeRows` in their places.

    [[nodiscard]] static std::vector<std::string> presetNames();
    [[nodiscard]] static Limits preset(const std::string& name);
    /// The user's table. Where it holds several presets, `preset` picks one. One with rows for pipelines
    /// alone goes with the first of the others. The preset "pipeline" goes with any other,
    /// and the built-in one gives what the table lacks of it.
    [[nodiscard]] static Limits read(const Sheet& sheet, const std::string& preset);

    /// The first row that covers the clearing time: of the effect itself if it has any, else of its family. The total
    /// voltage and that across a joint fall back on the fault voltage's.
    [[nodiscard]] std::optional<double> allowed(Effect effect, double clearingTime) const;
    /// In V: the permissible touch voltage that metalwork must keep to where a limit for telecom lines stands in.
    [[nodiscard]] static double touchVoltageAt(double clearingTime);
    /// True for a touch voltage in a fault, where a row for telecom lines stands in on metalwork.
    [[nodiscard]] bool lendsToPipes(Effect effect) const;
    /// The lowest limit in a fault among `pipeRows`; infinite without any.
    [[nodiscard]] double leastOnPipes(double clearingTime) const;
};

} // namespace earthreturn
