#pragma once

#include "core/effects/handbook_sheet.h"
#include "core/effects/pairing.h"

namespace earthreturn {

/// Makes the sheets of one circuit's faults on one phase.
class SheetMaker {
public:
    /// `bare` is that phase's field with the given screening factors and no others. It refers to both.
    SheetMaker(const FaultSets& faults, const FieldRows& bare) : m_faults(faults), m_bare(bare) {}

    /// For the fault with the highest exact EMF, which is `emf` volts along `path`. In a network the sheet takes that
    /// fault's supplies, and on a lone circuit it tries all.
    [[nodiscard]] HandbookSheet sheetOf(const Pairing& pairing, const Fault& fault, const Legs& path, double emf);

private:
    [[nodiscard]] double computedScreening(const Pairing& pairing, const std::vector<Fault>& feeds, const Legs& path,
                                           double emf);

    const FaultSets& m_faults;
    const FieldRows& m_bare;
    std::map<int, SingleMatrix> m_rows; // of `m_bare`
};

} // namespace earthreturn
