#pragma once

#include "core/base/matrix.h"
#include "core/model/power_line.h"
#include "core/topology/path.h"

#include <array>

namespace earthreturn {

class VoltageLevel;

enum Sequence : std::size_t { PositiveSequence, ZeroSequence };

/// Where the current of one sequence goes for each ampere that leaves at one node. It refers to its level.
struct Flows {
    /// Of all circuits of a branch of the network together, with the chainage; zero for one of another level.
    [[nodiscard]] Single inBranch(std::size_t branch) const;
    /// From one of the level's star points. Only the zero sequence has it.
    [[nodiscard]] Single fromStarPoint(std::size_t starPoint) const;
    /// The same by its position in `drawn`.
    [[nodiscard]] Single at(std::size_t position) const {
        return scale * (driven ? drawn[position] + volts * driven[position] : drawn[position]);
    }

    const VoltageLevel* level;
    const Single* drawn;  ///< By branch and then by star point, with everything in service.
    const Single* driven; ///< The same for 1 V in the open element; null where none is.
    Single volts;         ///< That stop the current there.
    float scale;          ///< A at the base voltage, for each ampere of the fault.
};

/// The earth faults along one branch, in one state of the network. A fault a share t along it draws 1 − t of its
/// current through the branch's start and t through its end. See "Short circuits" in docs/method.md.
struct ShortCircuit {
    enum class State { Normal, StartTripped, EndTripped, Outage };

    [[nodiscard]] double shareAt(double chainage) const {
        return std::clamp((chainage - leg.from) / leg.length(), 0.0, 1.0);
    }
    /// In Ω: the EMF over the current into the earth, with `earthing` Ω between the fault and remote earth. That is
    /// (2·Z1 + Z0)/3 + earthing with one phase faulted, and (Z1 + 2·Z0)/3 + 2·earthing with two. The lower counts.
    [[nodiscard]] Complex impedanceAt(double chainage, Complex earthing = 0) const {
        const double t = shareAt(chainage);
        const auto of = [&](const std::array<Complex, 3>& parts) {
            return square(1 - t) * parts[0] + 2 * t * (1 - t) * parts[1] + square(t) * parts[2];
        };
        const Complex positive = of(impedances[PositiveSequence]);
        const Complex zero = of(impedances[ZeroSequence]) + 3.0 * earthing;
        return (positive + zero + (std::norm(zero) < std::norm(positive) ? zero : positive)) / 3.0;
    }
    /// In A.
    [[nodiscard]] double currentAt(double chainage, Complex earthing = 0) const {
        return emf / magnitude(impedanceAt(chainage, earthing));
    }
    /// The share of that current that comes from the side of the lower chainages, in all circuits together.
    [[nodiscard]] Complex fromStartAt(double chainage) const {
        return (1 - shareAt(chainage)) * (1.0 + through[0]) + shareAt(chainage) * through[1];
    }
    /// For the current drawn through its start (0) or its end (1). The zero sequence is what returns through the earth.
    [[nodiscard]] Flows flowsTo(std::size_t end, Sequence sequence = ZeroSequence) const;

    const VoltageLevel* level = nullptr;
    Leg leg;
    double voltage = 0; ///< V, nominal.
    double emf = 0;     ///< V, c·U/√3.
    std::array<Index, 2> nodes{};
    /// Ω by sequence: at the start, between the start and the end, and at the end.
    std::array<std::array<Complex, 3>, 2> impedances{};
    std::array<Complex, 2> through{}; ///< In the branch itself, of 1 A drawn at each end.
    State state = State::Normal;
    Index opened = 0;                              ///< The element, in any other state.
    std::size_t lineOut = 0;                       ///< The circuit that it starts on.
    std::array<std::array<Complex, 2>, 2> volts{}; ///< As in Flows, by sequence and end.
};

} // namespace earthreturn
