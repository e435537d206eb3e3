#pragma once
#include "core/ladder/wires.h"
#include "core/transmission/line_constants.h"

#include <bit>

namespace earthreturn {

enum class PoleHead { Auto, Brackets, FourPin, EightPin };
inline constexpr std::array poleHeadNames{"auto", "brackets", "four_pin", "eight_pin"};

/// The smallest that takes the final number of circuits. Brackets do not suit concrete poles or heavy ice.
[[nodiscard]] PoleHead recommendHead(int nonFerrous, int steel, bool bracketsSuit);

/// The sum of a circuit's simple indices: 5 crosses its wires after every element and again after every fourth.
using TranspositionIndex = unsigned;
using Scheme = std::vector<TranspositionIndex>;

/// +1 or −1: which way round the wires lie in an element.
[[nodiscard]] inline int senseOf(TranspositionIndex index, unsigned element) {
    return std::popcount(index & element) % 2 == 0 ? 1 : -1;
}
/// True when the wires cross at the pole before this element.
[[nodiscard]] inline bool crossesAt(TranspositionIndex index, unsigned element) {
    return senseOf(index, element) != senseOf(index, element - 1);
}
/// As in "1-4-16", or "0".
[[nodiscard]] std::string describeIndex(TranspositionIndex index);
/// Throws InputError, starting with `place`, for anything but powers of two, or one too large for the section.
[[nodiscard]] TranspositionIndex parseIndex(const std::string& text, unsigned elements, const std::string& place);

/// Open-wire circuits on one line of poles, cut into equal transposition sections.
struct PoleLine {
    std::vector<WirePairKind> pairs;
    std::vector<Wire> wires; ///< Two for each pair.
    unsigned elements = 1;   ///< In each section; a power of two.
    unsigned sections = 1;
    double element = 100; ///< m

    /// Typical places, from the top arm down. `height` is that of the lowest wires, in m.
    void arrange(PoleHead head, double height);
    /// Sections of at most `mostElements` elements of at most `longestElement` metres.
    void cut(double length, unsigned mostElements, double longestElement);
    [[nodiscard]] bool isSteel(std::size_t pair) const { return pairs[pair].wire.permeability > 10; }
    [[nodiscard]] double length() const { return element * elements * sections; }
    /// The longest run without a crossing, on the circuit that has the longest, in m.
    [[nodiscard]] double untransposed(const Scheme& scheme) const;
};

} // namespace earthreturn
