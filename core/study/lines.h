#pragma once

#include "core/catalogue/catalogue.h"
#include "core/study/soil_map.h"

namespace earthreturn {

/// The families of effects that an assumption bears on. Combine them with |.
enum Bearing : unsigned {
    OnFault = 1,
    OnLoad = 2,
    OnElectric = 4,
    OnNoise = 8,
    OnPotential = 16,
    OnMagnetic = OnFault | OnLoad | OnNoise,
    OnAll = 31
};

/// A value that the user did not give, as in "clear_s=0.5".
struct Assumption {
    unsigned bearing = OnAll;
    std::string text;
};

/// A circuit joined from features. SI units; chainages are ground m from the start of `route`.
struct Line {
    explicit Line(Route path) : route(std::move(path)) {}

    Route route;
    std::string name;
    std::vector<long long> featureIds;
    SoilProfile soils;
    double height = 0;            ///< m; a depth is negative.
    std::optional<double> screen; ///< Replaces the computed screening factor.
    std::vector<Assumption> assumed;
    std::vector<std::string> notes;
};

/// A conductor added along part of a line.
struct AddedWire {
    double from = 0;
    double to = 0;
    Conductor conductor;
    double earthResistance = 0; ///< Ω, at each end of a screen wire.
};

/// A connection to earth.
struct Electrode {
    double chainage = 0;
    double resistance = 0; ///< Ω
};

enum class System { Earthed, Isolated, TwoWireEarth, Swer, Railway };
inline constexpr std::array systemNames{"earthed", "isolated", "two_wire_earth", "swer", "railway"};

enum class ReturnPath { Rails, ReturnConductor, Booster, Autotransformer };
inline constexpr std::array returnPathNames{"rails", "return_conductor", "booster", "autotransformer"};

enum class Feeding { OneSided, TwoSided };
inline constexpr std::array feedingNames{"one_sided", "two_sided"};

/// The currents from both ends into an earth fault at each chainage.
struct FaultCurve {
    Curve fromStart; ///< A
    Curve fromEnd;   ///< A

    [[nodiscard]] bool empty() const { return fromStart.empty(); }
};

struct Substation {
    Point place;
    double chainage = 0;
    double radius = 0; ///< m, of its earth grid.
};

struct PowerLine : Line {
    using Line::Line;

    std::string notAssessed; ///< The reason, for a line such as a DC one. Nothing below is set then.
    System system = System::Earthed;
    double voltage = 0;      ///< V, nominal: between phases, or to earth for a single wire.
    double frequency = 0;    ///< Hz
    double faultCurrent = 0; ///< A; with a curve, its highest.
    FaultCurve faultCurve;
    double clearingTime = 0; ///< s
    double loadCurrent = 0;  ///< A in each phase, or in each feeding section of a railway.
    double residual = 0;     ///< Share of a three-phase load current that returns through the earth.

    Tower tower;
    bool towerGiven = false; ///< Otherwise earth-return current flows on the centre line at `height`.
    bool underground = false;
    std::optional<Conductor> earthWire; ///< Or the sheath of a cable.
    std::vector<AddedWire> addedEarthWires;
    double footing = 0;                  ///< Ω, of a tower, or of each end of a cable's sheath.
    double span = 0;                     ///< m
    double leakage = 0;                  ///< S/m to earth, of earth wires, sheath or rails.
    double transposition = 0;            ///< m for a full cycle of three; 0 for none.
    std::vector<Substation> substations; ///< By chainage.
    std::vector<Point> towers;           ///< Where empty, a tower may stand anywhere.

    ReturnPath returnPath = ReturnPath::Rails;
    Feeding feeding = Feeding::OneSided;
    double transformerSpacing = 0; ///< m between boosters or autotransformers.

    /// Noise sources. Without a spectrum, one entry at 800 Hz holds the psophometric equivalents.
    struct Disturbance {
        double frequency = 0;
        double balanced = 0;     ///< A in each phase.
        double earthReturn = 0;  ///< A
        double voltageShare = 0; ///< Of the working voltage.
    };
    std::vector<Disturbance> disturbances;

    [[nodiscard]] bool isThreePhase() const { return system == System::Earthed || system == System::Isolated; }
};

enum class TelecomKind { OpenWire, AerialCable, BuriedCable, MetalFree };
inline constexpr std::array telecomKindNames{"open_wire", "aerial_cable", "buried_cable", "metal_free"};

/// `Unknown` takes the worse of either end earthed.
enum class Ends { Unknown, Earthed, Insulated, StartEarthed, EndEarthed };
inline constexpr std::array endsNames{"unknown", "earthed", "insulated", "start_earthed", "end_earthed"};

enum class CircuitKind { Pair, SingleWire, Telegraph };
inline constexpr std::array circuitKindNames{"pair", "single_wire", "telegraph"};

struct TelecomLine : Line {
    using Line::Line;

    TelecomKind kind = TelecomKind::OpenWire;
    bool partlyBuried = false;
    CircuitKind circuit = CircuitKind::Pair;
    Ends ends = Ends::Unknown;
    bool conductorGiven = false; ///< Otherwise the wire is ideal until a calculation needs the typical one.
    Conductor wire;              ///< One open wire.
    std::optional<Cable> cable;
    int wireCount = 2; ///< Open wires on the pole.
    int touchedWires = 2;
    int earthedWires = 0;
    double spacing = 0; ///< m between open wires.
    bool amongTrees = false;
    std::optional<double> testVoltage; ///< V DC
    double balance = 0;                ///< dB
    double untransposed = 0;           ///< m
    double circuitImpedance = 0;       ///< Ω, of a telegraph circuit.
    double earthResistance = 0;        ///< Ω, of each earth of the sheath.

    std::vector<Electrode> sheathEarths;
    std::vector<Electrode> arresters;
    std::vector<AddedWire> screenWires;
    std::vector<double> isolators;            ///< Chainages of isolating transformers, ascending.
    std::vector<std::array<double, 2>> ducts; ///< Chainages between which an insulating duct keeps the soil off.
    int drainageCoils = 0;

    /// The ends of the lengths that isolating transformers leave in one piece.
    [[nodiscard]] std::vector<double> galvanicCuts() const {
        std::vector<double> cuts{0};
        cuts.insert(cuts.end(), isolators.begin(), isolators.end());
        cuts.push_back(route.length());
        return cuts;
    }
};

} // namespace earthreturn
