#pragma once

#include "core/base/progress.h"
#include "core/protection/measure.h"
#include "core/protection/practice.h"
#include "core/transmission/circuit.h"

namespace earthreturn {

[[nodiscard]] constexpr bool changesTransmission(MeasureKind kind) {
    return replacesLine(kind) || kind == MeasureKind::IsolatingTransformer || kind == MeasureKind::DrainageCoil;
}

/// A circuit with those of `measures` that change its transmission. A metal-free stretch has no loss.
[[nodiscard]] TelecomCircuit protectedCircuit(TelecomCircuit circuit, const Measures& measures, const Study& study);

/// What a telecom line must still do once it is protected: pass direct current, keep to its budget of attenuation, and
/// keep its circuits apart. It refers to the study and the rules.
class LineService {
public:
    LineService(const Study& study, std::size_t line, const Practice& practice);

    /// Why the line may have no isolating transformer, as a sentence; empty where it may.
    [[nodiscard]] std::string obstacleToTransformers() const;
    /// How many the rules and the budget allow.
    [[nodiscard]] int mostTransformers() const;
    /// A sentence on what these measures on the line do to its attenuation or its loop; empty where it keeps to both.
    [[nodiscard]] std::string breachOfBudget(const Measures& measures) const;
    /// True when the circuits can be transposed every `spacing` metres and still keep to the limits on crosstalk.
    [[nodiscard]] bool allowsTransposition(double spacing, const Progress& progress) const;
    /// Every rule that the user's own measures on the line break, a sentence each.
    [[nodiscard]] std::vector<std::string> breachesOf(const Measures& measures, const Progress& progress) const;

    /// For itself, or for a connected line whose way out it may be.
    [[nodiscard]] bool needsDirectCurrent() const;

private:
    const Study& m_study;
    std::size_t m_line;
    const Practice& m_practice;
    TelecomCircuit m_circuit; // with its loading coils
};

} // namespace earthreturn
