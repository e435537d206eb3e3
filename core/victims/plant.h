#pragma once

#include "core/victims/telecom_cells.h"

namespace earthreturn {

enum class Earthing { No, Maybe, Yes };

/// Whether the wires are earthed at the start (0) or the end (1) of a path, by the `ends` of the circuit there.
[[nodiscard]] Earthing earthingOf(const MetallicPath& path, std::size_t end, const Layout& layout);

/// A telecom circuit with the metal that it is connected to, cut into cells, and the paths that are calculated on it.
/// It holds for every frequency and soil.
struct Plant {
    /// One of the reach's paths, over the cells.
    struct Course {
        const MetallicPath* path = nullptr;
        Walk walk;
        SmallVector<Walk, 1> parts;       ///< Between isolating transformers.
        std::array<Earthing, 2> earthing; ///< At its start and its end.
    };

    /// `fieldCuts` gives the chainages of a line between which the field counts as even.
    Plant(const Layout& lines, const Reach& metal, const std::vector<const MetallicPath*>& paths,
          const std::function<std::vector<double>(std::size_t)>& fieldCuts);

    [[nodiscard]] const TelecomLine& own() const { return *layout.telecom[reach.line]; }
    /// True when `test` holds for any line in reach.
    template <typename Test>
    [[nodiscard]] bool anyLine(Test test) const {
        return std::any_of(reach.lines.begin(), reach.lines.end(),
                           [&](std::size_t line) { return test(*layout.telecom[line]); });
    }

    const Layout& layout;
    const Reach& reach;
    /// True where a sheath or a screen wire takes part.
    bool hasScreens;
    /// True without named conductors and arresters, and with one end of each length earthed: the EMF that the screens
    /// leave then gives the voltages.
    bool hasIdealWires;
    /// True for such wires without screens. Only the paths need cells.
    bool isIdeal;
    TelecomCells cells;
    Eigen::VectorXd givenScreens; ///< For each cell; 1 where no factor is given.
    std::vector<Course> courses;
};

} // namespace earthreturn
