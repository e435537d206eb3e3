#pragma once

#include "core/effects/finding.h"
#include "core/search/encounter.h"

namespace earthreturn {

/// One circuit of an encounter's power lines with one assessed line of its plant: what a finding is about.
struct Pairing {
    Pairing(const Encounter& meeting, std::size_t circuit, std::size_t assessed)
        : encounter(meeting), study(meeting.layout.study), source(circuit), position(assessed),
          power(*meeting.layout.power[circuit]), telecom(meeting.plant.line(assessed)) {}

    /// The limit on an effect, or nothing where the study's set has none.
    [[nodiscard]] std::optional<double> allowed(Effect effect) const;
    /// The telecom line's position in the layout.
    [[nodiscard]] std::size_t victim() const { return encounter.reach.assessed[position]; }
    /// Null where the two lines are too far apart to count.
    [[nodiscard]] const Exposed* exposure() const { return encounter.exposureOf(source, victim()); }
    [[nodiscard]] const TelecomCells::Strand& strand() const { return encounter.plant.strand(position); }

    const Encounter& encounter;
    const Study& study;
    std::size_t source;   ///< The power circuit's position in the layout.
    std::size_t position; ///< The telecom line's among the assessed ones.
    const PowerLine& power;
    const TelecomLine& telecom;
};

/// The limit on one effect, or nothing where the study's set has none. `clearingTime` is in s.
[[nodiscard]] std::optional<double> allowedFor(Effect effect, const Study& study, double clearingTime,
                                               const TelecomLine& telecom);

/// How much the findings hold. Each has all of those before it, and takes longer.
enum class Detail {
    Values,
    Paths,    ///< The state, the fault's place and the circuits on the way.
    Profiles, ///< A fault's voltage along the line.
    Curves    ///< The pick-up, the value by fault position, and the steps towards each value.
};

/// Hears the fields that a calculation meets: those of the leading faults at every place, and the worst of a load or of
/// each harmonic.
class FieldListener {
public:
    virtual ~FieldListener() = default;
    /// `sums` is U on the wires at the cuts of the pairing's strand. Times `weight`, it is in the effect's unit.
    virtual void hear(const Pairing& pairing, Effect effect, const Single* sums, double weight) = 0;
};

/// How one calculation is done.
struct Conditions {
    double resistivityFactor = 1;
    int earthPlacement = 0; ///< One of the plant's.
    bool isFarSide = false; ///< As in a Drive.
    Detail detail = Detail::Curves;
    bool withSheet = false;
    bool withClearances = false; ///< The distances to keep from unknown towers, and the notes on electrodes.
    bool stopsAtFailure = false; ///< The total voltage is then left out where the induced one fails already.
    bool takesEveryWay = false;  ///< A fault's values are bounds on the ways and paths that are not tried too.
    /// A total voltage bounds that in any lower soil too, where a footing lets more of the fault's current pass.
    bool coversLowerSoils = false;
    bool takesOneVariant = false; ///< The first placement of earths and the near side of wires stand for all.
    FieldListener* listener = nullptr;
    /// The value of a fault's effect under which it need not be exact. Without it, every value is.
    std::function<double(const Pairing&, Effect)> floorOf{};
    Progress progress{};
};

} // namespace earthreturn
