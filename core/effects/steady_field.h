#pragma once

#include "core/effects/calculation.h"
#include "core/effects/plant_reader.h"

namespace earthreturn {

/// What the running of one circuit does to one line at one frequency.
struct SteadyValue {
    /// A state of the circuit, with the paths that it does the most on.
    struct Case {
        const char* state = "normal";
        Legs onPower{}; ///< Of a train's current, or of a load's that returns through the earth.
        Legs onTelecom{};
    };

    double emf = 0;       ///< V
    double inService = 0; ///< V, with every substation and circuit in service.
    Case ofEmf{};
    std::vector<double> cellEmfs{}; ///< V in each of the line's cells in that case, where fields are asked for.
    Curve voltage{};                ///< V along the line, where voltages are asked for.
    Case ofVoltage{};
    std::vector<double> voltagesInService{}; ///< At the same places, with everything in service.
};

/// What the running of some circuits induces at one frequency.
///
/// A circuit's field is a sum of parts whose phases to each other are unknown: the balanced and the earth-return
/// current between each two tees of a three-phase line, or the train in each feeding section. Each part is searched
/// like a fault, and their values add in full. See "Load current" in docs/method.md.
class SteadyField {
public:
    /// A circuit with its currents in A.
    struct Load {
        std::size_t power = 0;
        double earthReturn = 0; ///< Of all circuits on its towers.
        double balanced = 0;
    };

    SteadyField(Encounter& encounter, const Drive& drive, std::vector<Load> loads, PlantReader::Wanted wanted,
                const Conditions& conditions);

    /// For the load at a position, by assessed line.
    [[nodiscard]] std::vector<SteadyValue> valuesOf(std::size_t index);
    /// Sets the finding's state and the circuits on its path.
    void describe(const Pairing& pairing, const SteadyValue::Case& worst, Finding& finding);

private:
    /// What a part or a state does to the plant.
    struct Reading {
        void add(const Reading& part);
        void includeWorse(Reading state);

        std::vector<SteadyValue> byLine;
        std::vector<double> onPaths;          ///< V, the EMF on each listed path; empty where those are not read.
        std::vector<double> onPathsInService; ///< The same with every substation in service.
    };
    /// A way of running the circuit, as the sum of some parts. A part is the worst of some sets.
    struct State {
        const char* name = "normal";
        std::vector<std::vector<int>> parts{};
        Legs path{}; ///< Empty where it is that of its first part's worst load.
    };

    [[nodiscard]] FieldRows rowsWithBalanced();
    [[nodiscard]] std::vector<State> earthReturnStatesOf(const Load& load);
    [[nodiscard]] std::vector<State> withBalanced(const std::vector<State>& earthReturn, std::size_t index);
    [[nodiscard]] int addSingleLoad(int plus, int minus, double current);
    [[nodiscard]] Reading worstOf(const std::vector<State>& states, std::size_t source, bool byPath);
    void lowerToWorstPath(Reading& reading) const;
    [[nodiscard]] std::vector<Carrier> carriersOf(const Pairing& pairing, const SteadyValue::Case& worst);

    Encounter& m_encounter;
    Drive m_drive;
    std::vector<Load> m_loads;
    PlantReader::Wanted m_wanted;
    std::vector<SingleMatrix> m_balanced; // by load
    std::vector<int> m_firstBalanced;     // likewise, the first of those among the reader's rows
    PlantReader m_reader;
    std::vector<Walk> m_walks; // of the listed paths, once a load needs them; empty for one that carries no EMF
    FaultSets m_sets;          // of the load at hand
    std::map<int, SingleMatrix> m_rows; // of the reader's, for the carriers
};

/// Lets a listener hear the EMFs of a line's cells, all in phase.
void reportCellEmfs(FieldListener& listener, const Pairing& pairing, Effect effect, const std::vector<double>& cellEmfs,
                    double weight);

} // namespace earthreturn
