#pragma once

#include "core/effects/encounter.h"
#include "core/effects/finding.h"
#include "core/sources/loads.h"

namespace earthreturn {

/// What the running of a pairing's circuit induces at one frequency, case by case. A three-phase circuit carries its
/// own load, in whichever direction is worse between its tees. A train, or a load that returns through the earth, draws
/// its current through the network. See "Load current" in docs/method.md.
class SteadyField {
public:
    /// Currents in A. The phase between the two parts is unknown, so they add in full, in either sequence.
    SteadyField(const Pairing& pairing, const Drive& drive, double earthReturn, double balanced);

    /// Sets the finding's state and the circuits on its path, for a case and a course of the plant.
    void describe(Index index, Index course, Finding& finding) const;

    SteadyCases cases;

private:
    [[nodiscard]] RunningCoupling couplingAlong(const FeedingLine& line) const;
    [[nodiscard]] std::vector<Carrier> carriersOf(const Legs& path, const Walk& wires) const;
    /// Each field gets the balanced one of either sequence.
    void addCases(const Eigen::Ref<const SingleMatrix>& fields, std::span<const char* const> states, std::size_t origin,
                  const EmfOf& emfOf);
    void addFlowThrough(double current);
    void addLoadsOnLines(double current);
    void addLoadsFromEnds(double current);

    const Pairing& m_pairing;
    Drive m_drive;
    double m_balancedCurrent;
    std::vector<EmfOf> m_gauges; // of metalwork, whose voltage may be worst in other cases than any EMF
    SingleMatrix m_balanced;     // Ω
    SingleRow m_alignedBalanced; // V, in the sequence at hand
    std::vector<FeedingLine> m_lines;
    std::optional<Faults> m_loads;
    std::vector<std::size_t> m_origins; // for each case, its line or its feed
};

} // namespace earthreturn
