#pragma once

#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// The steel tape round the sheaths of a plant, whose inductance L depends on the sheath's current I.
///
/// The tape surrounds the cores and the sheath alike, and acts on both as an EMF of −jω·L(I)·I for each metre. So the
/// plant's ladder holds no armour and stays linear, and that EMF is added to each field. It is found by the
/// polarisation method: a second ladder holds a fixed inductance L0, and is driven by the rest, −jω·(L(I) − L0)·I,
/// until the currents settle. They do unless the sheath resonates, since L0 is over half of the steepest slope of the
/// flux L(I)·I. The cores' own current is left out of I. See "The plant" in docs/method.md.
class Armour {
public:
    /// Nothing at a harmonic, and where no sheath of the plant has armour. It refers to `ladder`.
    [[nodiscard]] static std::optional<Armour> of(const TelecomLadder& ladder);

    [[nodiscard]] Index cellCount() const { return std::ssize(m_cells); }
    /// In A, for a row of each field: the sheath's current in each armoured cell, with L0. That is linear in the field.
    [[nodiscard]] SingleMatrix linearCurrentsIn(const SingleMatrix& fields) const;
    /// The armour's EMF in the field that gives these linear currents, as a field inside the armour.
    [[nodiscard]] SingleMatrix fieldFor(const Single* linearCurrents) const;
    /// The same if the flux had its steepest slope everywhere: the most that the armour adds to a change of the field.
    [[nodiscard]] SingleMatrix steepestFieldFor(const Single* linearCurrents) const;

private:
    struct Cell {
        /// In V, of an inductance in H/m.
        [[nodiscard]] Complex emfOf(double inductance, Complex current) const {
            return Complex(0, -ohmsPerInductance * inductance) * current;
        }

        Index cell;
        const Cable* cable;
        double ohmsPerInductance; ///< ω times its length.
    };

    /// `positions` are those of the armoured cells among the screened ones.
    Armour(const TelecomLadder& ladder, std::vector<Index> positions);
    [[nodiscard]] std::vector<Cell> cellsAt(const std::vector<Index>& positions) const;
    [[nodiscard]] Ladder screensWithFixedInductance() const;
    [[nodiscard]] ComplexMatrix settledCurrents(const ComplexMatrix& linear) const;
    /// `emfs` has a row for each armoured cell.
    [[nodiscard]] SingleMatrix fieldOf(const ComplexMatrix& emfs) const;

    const TelecomLadder& m_ladder;
    std::vector<Index> m_positions;
    std::vector<Cell> m_cells;
    Ladder m_screens;
    Ladder m_armoured; // the same circuit, for the armoured cells alone
};

} // namespace earthreturn
