#pragma once

#include "core/geometry/geos.h"
#include "core/model/lines.h"

namespace earthreturn {

/// The highest voltage over the nominal one: c of IEC 60909.
inline constexpr double voltageFactor = 1.1;

enum class System { Earthed, Isolated, TwoWireEarth, Swer, Railway };
inline constexpr std::array systemNames{"earthed", "isolated", "two_wire_earth", "swer", "railway"};

inline constexpr double substationReach = 200; ///< m from the point of a substation, within which it takes in a line.

enum class ReturnPath { Rails, ReturnConductor, Booster, Autotransformer };
inline constexpr std::array returnPathNames{"rails", "return_conductor", "booster", "autotransformer"};

/// How a cable's sheaths are connected, or whether earth wires are connected at the substations.
enum class Bonding { Solid, Cross, SinglePoint, OpenEnds };
inline constexpr std::array bondingNames{"solid", "cross", "single_point", "open_ends"};

/// Of a railway's return conductor or feeder, or of a cable's continuity conductor, looking along a feature.
enum class WireSide { Left, Right };
inline constexpr std::array wireSideNames{"left", "right"};

enum class Feeding { OneSided, TwoSided };
inline constexpr std::array feedingNames{"one_sided", "two_sided"};

/// The currents from both ends into an earth fault at each chainage.
struct FaultCurve {
    Curve fromStart; ///< A
    Curve fromEnd;   ///< A

    Curve angle{}; ///< Of the source's impedance in radians, where that is known.

    [[nodiscard]] bool empty() const { return fromStart.empty(); }
};

/// A substation as one of its lines sees it.
struct Substation {
    Point place;
    double chainage = 0;
    double radius = 0;                        ///< m, of its earth grid.
    Polyline fence{};                         ///< Empty for a point.
    std::shared_ptr<const Areas> yard{};      ///< What the fence encloses.
    std::optional<Complex> feederImpedance{}; ///< Ω behind a railway's busbar, where its level is given.
};

struct TowerSite {
    Point place;
    double chainage = 0;
};

/// One of the voltages that a stretch carries. A fault's current leaves the lines of that voltage only through a given
/// transformer.
struct Level {
    double voltage = 0;      ///< V
    double faultCurrent = 0; ///< A
    bool isComputed = false; ///< Its faults follow from the substations' levels, and that is the highest.
    friend bool operator==(const Level&, const Level&) = default;
};

/// What the short-circuit calculation takes of a stretch. It is read only where some substation gives levels.
struct SeriesData {
    std::array<std::optional<double>, 4> impedances{}; ///< Ω/m of one circuit: R1, X1, R0 and X0.
    int circuits = 1;                                  ///< Of each voltage.
    bool hasOwnFault = false;                          ///< Its `fault_a` goes before the levels.

    friend bool operator==(const SeriesData&, const SeriesData&) = default;
};

/// A part of a power line or railway that is built alike.
struct PowerStretch : Stretch {
    double faultCurrent = 0;   ///< A into a fault on this stretch; with a curve, its highest.
    std::vector<Level> levels; ///< None where no voltage is given, which fits any.

    bool isComputed = false; ///< As of a Level, for a stretch without any.
    SeriesData series;
    Tower tower;
    bool towerGiven = false; ///< Otherwise earth-return current flows on the centre line at `height`.
    std::string phases;      ///< As its feature gives them, and `tower` holds them. Empty where they are unknown.
    bool underground = false;
    std::optional<Conductor> earthWire; ///< Or the sheath of a cable, unless that is bonded at a single point.
    std::optional<Conductor> continuityConductor; ///< Beside a cable.
    bool isContinuityOnRight = false;             ///< Looking along the route.
    bool isSideKnown = false; ///< Of its side wires: a continuity conductor, or a railway's return conductor or feeder.
    Bonding bonding = Bonding::Solid;
    std::optional<double> footing; ///< Ω, of each end of a cable's sheath, or of a tower; else that follows the soil.
    bool footingGiven = false;     ///< Of a cable, whose `footing` is typical otherwise.
    double sag = 0;                ///< m at mid-span. The heights of the wires are their means over a span.
    double span = 0;               ///< m
    double leakage = 0;            ///< S/m to earth, of a sheath or of one track's rails.

    std::vector<double> otherTracks; ///< m to the left, of the parallel tracks whose rails share the return.
    double trains = 1;               ///< Side by side, each with the line's load current.

    /// In m to the left: the sum of its side wires' offsets, of those that a line with this return path has.
    [[nodiscard]] double sideOffset(ReturnPath returnPath) const;
    /// Sets `height`, and moves the wires of its tower so that the live ones hang there on average.
    void hangAt(double meanHeight);
    /// Moves its side wires to the other side.
    void mirrorSideWires();
    [[nodiscard]] bool hasEarthedWires() const { return earthWire || continuityConductor; }
    /// Nothing where it does not carry that voltage. 0 stands for any.
    [[nodiscard]] std::optional<double> faultCurrentAt(double voltage) const {
        if (levels.empty() || voltage == 0)
            return faultCurrent;
        for (const Level& level : levels)
            if (level.voltage == voltage)
                return level.faultCurrent;
        return std::nullopt;
    }
    [[nodiscard]] bool isComputedAt(double voltage) const {
        return isComputed || std::any_of(levels.begin(), levels.end(),
                                         [&](const Level& own) { return own.isComputed && own.voltage == voltage; });
    }
    [[nodiscard]] bool isAllComputed() const {
        return levels.empty()
                   ? isComputed
                   : std::all_of(levels.begin(), levels.end(), [](const Level& own) { return own.isComputed; });
    }
    /// As faultCurrentAt, but nothing where it is computed: the current that takes one path from a source.
    [[nodiscard]] std::optional<double> pathCurrentAt(double voltage) const {
        return isComputedAt(voltage) ? std::nullopt : faultCurrentAt(voltage);
    }

    friend bool operator==(const PowerStretch&, const PowerStretch&) = default;
};

/// A circuit of the power side: a line, a cable or a railway track.
struct PowerLine : Line {
    using Line::Line;

    std::vector<PowerStretch> stretches;
    std::string rivalNoise;             ///< A source of noise that a feature gives besides the spectrum in use.
    std::optional<double> rivalVoltage; ///< V; a much higher one that its name or another field gives.
    std::string strangeVoltage;         ///< Its voltage as written, where not all of that is understood.
    bool isMinor = false;               ///< It is a distribution line, whatever its voltage.
    bool hasSeveralTracks = false;      ///< A railway that is drawn as one line for all of them.
    std::string notAssessed;            ///< The reason, for a line such as a DC one. Nothing below is set then.
    System system = System::Earthed;
    double voltage = 0;   ///< V, nominal: between phases, or to earth for a single wire.
    double frequency = 0; ///< Hz
    FaultCurve faultCurve;
    double clearingTime = 0; ///< s
    double loadCurrent = 0;  ///< A in each phase, or in each feeding section of a railway.
    double residual = 0;     ///< Share of a three-phase load current that returns through the earth.

    std::vector<AddedWire> addedEarthWires;
    std::array<bool, 2> isJoinedAt{}; ///< True where another line goes on from its start, and from its end.
    /// A length of it beside which another line's earth wire runs, on towers of its own.
    struct Neighbour {
        std::size_t line;
        double from;
        double to;
        double offset;   ///< m to the left.
        double chainage; ///< On that line, abreast of the middle.
        double cosine;   ///< Negative where their chainages run against each other.
    };
    std::vector<Neighbour> neighbours;   ///< By `from`, and then the nearest first.
    double transposition = 0;            ///< m for a full cycle of three; 0 for none.
    std::vector<Substation> substations; ///< By chainage.
    Curve patchNarrowness; ///< 1/m: of the better soil that it stands in, as SoilMap::patchWidthAt. Empty for none.
    std::vector<std::string> contradictions; ///< With the substations' levels, as sentences for its doubts.
    std::vector<TowerSite> towers;           ///< By chainage: the given ones, or the vertices of a surveyed route.
    /// Where it has none: how far along the line the nearest tower stands from any place, in spans. With 0 a tower may
    /// stand anywhere.
    double towerGap = 0;
    double levelFactor = 1; ///< On the fault currents that follow from the substations' levels.

    ReturnPath returnPath = ReturnPath::Rails;
    Feeding feeding = Feeding::OneSided;
    double transformerSpacing = 0; ///< m between boosters or autotransformers.
    /// The chainages of its boosters or autotransformers, where its railway has them as points. Else they are spread.
    std::optional<std::vector<double>> placedTransformers;
    std::vector<double> sectionBreaks; ///< Chainages.
    /// The currents from each side into a short circuit, where they follow from the feeders' levels. They jump at each
    /// node, and a side without a feeder has none.
    FaultCurve feederCurrents;
    double boosterKnee = 0;       ///< V rms that a booster winding can hold.
    std::optional<double> tracks; ///< That carry a train, where given.
    /// m that a track with boosters runs on beyond each end, through other circuits, to a substation or its last end.
    std::array<double, 2> runsOn{};
    /// A length over which this circuit is a parallel track or a siding of another. Chainages on this one.
    struct Beside {
        std::size_t line;
        double from;
        double to;
    };
    std::vector<Beside> beside; ///< By `from`.

    /// What the features say of its harmonics.
    struct NoiseSource {
        std::vector<Harmonic> spectrum{}; ///< Without one, the rest count.
        double earthCurrent = 0;          ///< A, psophometric.
        double waveformFactor = 0;        ///< Of the load current.
        double shareInEarth = 1;          ///< Of that part of it.
        double voltageFactor = 0;         ///< The waveform factor of the voltage.
    };
    NoiseSource noiseSource;
    /// What follows from that. Without a spectrum, one entry at 800 Hz holds the psophometric equivalents.
    struct Disturbance {
        double frequency = 0;
        double balanced = 0;     ///< A in each phase.
        double earthReturn = 0;  ///< A
        double voltageShare = 0; ///< Of the working voltage.

        friend bool operator==(const Disturbance&, const Disturbance&) = default;
    };
    std::vector<Disturbance> disturbances;

    /// Sets `disturbances` from the noise source, the load and the towers.
    void findDisturbances();
    [[nodiscard]] bool hasGivenTowers() const { return !towers.empty() && !assumptionOn(Unknown::Towers); }
    /// The row of the table of ranges that holds for it.
    [[nodiscard]] const UnknownRange& rangeOf(Unknown unknown, const RangeTable& table) const;
    [[nodiscard]] const PowerStretch& at(double chainage) const { return stretches[stretchAt(stretches, chainage)]; }
    /// In A: of any stretch, and of a curve both ends' currents together.
    [[nodiscard]] double highestFaultCurrent() const {
        double highest = 0;
        for (const PowerStretch& stretch : stretches)
            highest = std::max(highest, stretch.faultCurrent);
        for (std::size_t k = 0; k < faultCurve.fromStart.values.size(); ++k)
            highest = std::max(highest, faultCurve.fromStart.values[k] + faultCurve.fromEnd.values[k]);
        return highest;
    }
    /// A curve does not apply to the two faults of an isolated system.
    [[nodiscard]] bool followsCurve() const { return !faultCurve.empty() && system != System::Isolated; }
    /// The most that any of its towers carries, and at least one.
    [[nodiscard]] int circuitCount() const;
    /// In A: the load's current in the earth, of all those circuits.
    [[nodiscard]] double residualCurrent() const { return loadCurrent * residual * circuitCount(); }
    /// The circuit of its towers that is out of service, in each state that is judged. In the first, none is.
    [[nodiscard]] std::vector<std::optional<int>> circuitsOut() const;
    /// True where it has side wires whose side is not given. It is then also judged as `mirrored`.
    [[nodiscard]] bool hasUnknownSide() const;
    /// With those wires on the other side.
    [[nodiscard]] PowerLine mirrored() const;
    [[nodiscard]] bool isThreePhase() const { return system == System::Earthed || system == System::Isolated; }
};

[[nodiscard]] double meanHeightOf(const Bundle& wires);
/// Interpolates 1/I linearly, since impedance grows evenly along a line; the current itself next to a zero.
[[nodiscard]] double faultCurrentAt(const Curve& currents, double chainage);
/// In A: the most that passes a place on its way to a fault on this line.
[[nodiscard]] double faultCurrentThrough(const PowerLine& power, double chainage);

} // namespace earthreturn
