#pragma once

#include "core/base/small_vector.h"
#include "core/coupling/exposure.h"

namespace earthreturn {

/// How far a power line's wires hang above their mean height, beside the samples of an exposure.
///
/// A span is a parabola between two towers. Where the towers are unknown, the spans are laid so that their lowest parts
/// come nearest to the telecom line. See "Sag" in docs/method.md.
class Sag {
public:
    /// It refers to both.
    Sag(const PowerLine& power, const Exposure& exposure);

    /// In m, at evenly spaced places along a sample. A single 0 where the wires are level or too far away to tell.
    [[nodiscard]] SmallVector<double, 8> risesAlong(const StripSample& sample) const;

private:
    [[nodiscard]] const PowerStretch& stretchOf(const StripSample& sample) const;
    [[nodiscard]] bool counts(const StripSample& sample) const;
    /// The way from the tower before a chainage, as a share of the span.
    [[nodiscard]] double shareOfSpanAt(double chainage, double span) const;

    const PowerLine& m_power;
    const Exposure& m_exposure;
    double m_middleShare = 0; // of unknown spans: the fractional part of chainage over span at their middles
};

} // namespace earthreturn
