#pragma once

#include "core/catalogue/effect.h"
#include "core/tables/table.h"

namespace earthreturn {

/// One set of permissible values.
struct Limits {
    struct Row {
        std::string effect;     ///< An effect's name, or "fault" or "load" for all of that family.
        double upTo = infinity; ///< Clearing time, s.
        double allowed = 0;     ///< In the effect's unit.
        std::string unit;
        std::string confirmed;
        std::string remark;
    };
    std::string name;
    std::vector<Row> rows; ///< By rising `upTo`.

    [[nodiscard]] static std::vector<std::string> presetNames();
    [[nodiscard]] static Limits preset(const std::string& name);
    /// The user's table. Where it holds several presets, `preset` picks one.
    [[nodiscard]] static Limits read(const Sheet& sheet, const std::string& preset);

    /// The first row that covers the clearing time: of the effect itself if it has any, else of its family. The total
    /// voltage falls back on the fault voltage's.
    [[nodiscard]] std::optional<double> allowed(Effect effect, double clearingTime) const;
};

} // namespace earthreturn
