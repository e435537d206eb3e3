#pragma once

#include "processing/printing/content.h"

#include <array>

namespace earthreturn {

inline constexpr int bodyPixels = 12;
inline constexpr int notePixels = 10;
inline constexpr std::array headingPixels{17, 13, 12}; ///< By level.
inline constexpr int cellPadding = 3;

[[nodiscard]] QFont printFont(int pixels, bool isBold = false);
[[nodiscard]] double lineHeightOf(const QFont& font);
/// Broken between words where it can be, and else anywhere.
[[nodiscard]] QStringList wrapped(const QString& text, const QFont& font, double width);

struct TableMeasures {
    int pixels = notePixels;    ///< Of its font, which is smaller where the numbers would not fit.
    std::vector<double> widths; ///< Together those of the page's body.
};

[[nodiscard]] TableMeasures measuresOf(const PrintedTable& grid);

} // namespace earthreturn
