#pragma once

/// Typical figures that the method fixes, none from a standard. Those of inputs with a range are in
/// core/catalogue/data/ranges.csv.
namespace earthreturn::typical {

inline constexpr double frequency = 50;                  // Hz
inline constexpr double footing = 10;                    // Ω, of one tower in good soil
inline constexpr double span = 300;                      // m
inline constexpr double towerRadius = 3;                 // m, of the footings as one electrode
inline constexpr double stationRadius = 30;              // m, of a substation's earth grid
inline constexpr double highestGridResistance = 0.5;     // Ω in a fault's loop; lines that are not drawn earth it too
inline constexpr double stationEarth = 1;                // Ω, at each end of a power cable
inline constexpr double continuityGap = 0.25;            // m from a cable's outermost core to its continuity conductor
inline constexpr double sourceResistanceShare = 0.1;     // R/X of an infeed
inline constexpr double boosterSpacing = 3;              // km
inline constexpr double boosterReactance = 200;          // Ω at the power frequency, magnetising
inline constexpr double autotransformerReactance = 0.45; // Ω at the power frequency, leakage

inline constexpr double aerialHeight = 6;      // m
inline constexpr double cableDepth = 1;        // m
inline constexpr double wireSpacing = 0.2;     // m
inline constexpr double screenWireGap = 0.3;   // m beside the line
inline constexpr double buriedWireLeak = 1e-3; // S/m
inline constexpr double loopInductance = 2e-6; // H/m, roughly, of any long conductor with its earth return
inline constexpr double coreCapacitance = 4;   // of all cores to the sheath, in pair capacitances: low, the safe side
inline constexpr double treeFactor = 0.7;
inline constexpr double sparkOver = 250;            // V rms
inline constexpr double drainageCoil = 100;         // Ω to earth at the power frequency
inline constexpr double stride = 0.8;               // m, over which a step voltage is taken
inline constexpr double bodyResistance = 1000;      // Ω
inline constexpr double termination = 600;          // Ω
inline constexpr double transformerEdgeLoss = 0.25; // dB at the edges of its band
inline constexpr double circuits = 4;               // on an open-wire line
inline constexpr double coilInductance = 2;         // H of a drainage coil, across the pair
inline constexpr const char* arrester = "gas-20A";
inline constexpr const char* openWire = "Cu-3.0";
inline constexpr const char* cable = "plastic-0.5";

inline constexpr double steelResistivity = 1.7e-7; // Ω·m
inline constexpr double steelPermeability = 300;
inline constexpr double pipeWall = 6;      // mm
inline constexpr double pipeHeight = 1.5;  // m, of one above ground
inline constexpr double fenceHeight = 1.5; // m
inline constexpr double fenceWires = 3;
inline constexpr const char* fenceWire = "Fe-4.0";

} // namespace earthreturn::typical
