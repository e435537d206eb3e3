#include "core/input/phasing.h"
#include "core/input/varied_lines.h"
#include "core/model/footing.h"

namespace earthreturn {
namespace {

class PowerLineVariation {
public:
    PowerLineVariation(const PowerLine& typical, const Picks& picks, const Study& study)
        : line(typical), m_picks(picksOn(typical, picks)), m_study(study) {
        if (moves(Unknown::Resistivity) && study.soil.lookUp) // the highest soil around may be another now
            line.returnSoils = study.soil.forReturnAlong(line.route, separationSteps.size(), line.frequency);
        varySource();
        varyRailway();
        varySites();
        for (PowerStretch& stretch : line.stretches) {
            varyFaultCurrent(stretch);
            varyTower(stretch);
            varyReturnConductors(stretch);
            varyEarthing(stretch);
        }
        if (moves(Unknown::System))
            line.system = *named<System>(systemNames, wordOf(Unknown::System));
        line.findDisturbances();
    }

    PowerLine line;

private:
    [[nodiscard]] bool moves(Unknown unknown) const { return m_picks[unknown].column != Pick::Typical; }
    [[nodiscard]] bool moves(Unknown unknown, const PowerStretch& stretch) const {
        return moves(unknown) && stretch.unknowns.has(unknown);
    }
    [[nodiscard]] const UnknownRange& rangeOf(Unknown unknown) const { return line.rangeOf(unknown, *m_study.ranges); }
    [[nodiscard]] const std::string& wordOf(Unknown unknown) const { return rangeOf(unknown).wordAt(m_picks[unknown]); }
    /// `perUnit` is the value of one unit of the table's row.
    void move(Unknown unknown, double& value, double perUnit = 1) const {
        if (moves(unknown))
            value = perUnit * rangeOf(unknown).numberAt(m_picks[unknown], value / perUnit);
    }

    void varySource() {
        const double loads = line.loadCurrent / rangeOf(Unknown::LoadCurrent).typical(); // of several circuits
        move(Unknown::Voltage, line.voltage, 1e3);
        move(Unknown::Frequency, line.frequency);
        move(Unknown::ClearingTime, line.clearingTime);
        if (line.assumptionOn(Unknown::LoadCurrent) && loads > 0) {
            line.loadCurrent = loads * rangeOf(Unknown::LoadCurrent).typical();
            move(Unknown::LoadCurrent, line.loadCurrent, loads);
        }
        move(Unknown::Residual, line.residual);
        move(Unknown::WaveformFactor, line.noiseSource.waveformFactor);
        move(Unknown::HarmonicResidual, line.noiseSource.shareInEarth);
        move(Unknown::VoltageWaveformFactor, line.noiseSource.voltageFactor);
        for (const Unknown unknown : {Unknown::Transformers, Unknown::EarthFaultLevel, Unknown::LineImpedance})
            move(unknown, line.levelFactor);
    }

    void varyRailway() {
        if (moves(Unknown::ReturnPath)) {
            const ReturnPath path = *named<ReturnPath>(returnPathNames, wordOf(Unknown::ReturnPath));
            const auto lacksItsWire = [&](const PowerStretch& stretch) {
                return stretch.tower.withRole(path == ReturnPath::Autotransformer ? WireRole::Feeder : WireRole::Return)
                    .empty();
            };
            if (std::none_of(line.stretches.begin(), line.stretches.end(), lacksItsWire))
                line.returnPath = path;
            // Another return system can only lower the results, so it is taken at its best.
            if (line.isAssumed("every_km"))
                line.transformerSpacing = 1e3 * rangeOf(Unknown::TransformerSpacing).numbers[Pick::Low];
            if (line.isAssumed("knee_v"))
                line.boosterKnee = rangeOf(Unknown::BoosterKnee).numbers[Pick::High];
        }
        if (moves(Unknown::Feeding))
            line.feeding = *named<Feeding>(feedingNames, wordOf(Unknown::Feeding));
        move(Unknown::TransformerSpacing, line.transformerSpacing, 1e3);
        move(Unknown::BoosterKnee, line.boosterKnee);
        for (PowerStretch& stretch : line.stretches) {
            move(Unknown::Tracks, stretch.trains);
            if (moves(Unknown::RailLeakage, stretch))
                move(Unknown::RailLeakage, stretch.leakage, 1e-3);
        }
    }

    void varySites() {
        for (Substation& substation : line.substations)
            if (moves(Unknown::GridRadius) && substation.radius == line.assumptionOn(Unknown::GridRadius)->number)
                move(Unknown::GridRadius, substation.radius);
        if (!moves(Unknown::Towers))
            return;
        line.towers.clear();
        line.towerGap = rangeOf(Unknown::Towers).numbers[m_picks[Unknown::Towers].column];
        // The gap is in spans. Where the span is at one end of its range, the gap is that of the other end.
        if (const int span = m_picks[Unknown::Span].column; span != Pick::Typical) {
            const UnknownRange& spans = rangeOf(Unknown::Span);
            line.towerGap *= spans.numbers[span == Pick::Low ? Pick::High : Pick::Low] / spans.numbers[span];
        }
    }

    void varyFaultCurrent(PowerStretch& stretch) const {
        const bool isUnknown = stretch.unknowns.has(Unknown::FaultCurrent) && line.assumptionOn(Unknown::FaultCurrent);
        if (isUnknown && !stretch.isComputed && stretch.levels.empty()) {
            if (moves(Unknown::Voltage))
                stretch.faultCurrent = rangeOf(Unknown::FaultCurrent).typical();
            move(Unknown::FaultCurrent, stretch.faultCurrent);
        } else if (isUnknown && moves(Unknown::FaultCurrent) && !stretch.levels.empty()) {
            stretch.faultCurrent = 0;
            for (Level& level : stretch.levels) {
                if (!level.isComputed)
                    level.faultCurrent =
                        m_study.ranges->of(Unknown::FaultCurrent, nameOf(systemNames, line.system), level.voltage)
                            .numberAt(m_picks[Unknown::FaultCurrent], level.faultCurrent);
                stretch.faultCurrent = std::max(stretch.faultCurrent, level.faultCurrent);
            }
        }
        if (moves(Unknown::OtherInfeeds) && stretch.isAllComputed()) // there it only bounds the computed currents
            stretch.faultCurrent = std::max(stretch.faultCurrent, rangeOf(Unknown::FaultCurrent).numbers[Pick::High]);
    }

    void varyTower(PowerStretch& stretch) const {
        constexpr double leastClearance = 2; // m under the lowest wire
        const auto lowestOf = [](const Tower& tower) {
            const Bundle live = tower.live();
            return std::min_element(live.begin(), live.end(),
                                    [](const Wire& a, const Wire& b) { return a.height < b.height; })
                ->height;
        };
        const auto take = [&](const std::string& name) {
            if (const Tower* tower = m_study.catalogue.towers.find(name)) {
                const double own = meanHeightOf(tower->live());
                stretch.tower = *tower;
                stretch.hangAt(stretch.unknowns.has(Unknown::PowerHeight)
                                   ? own
                                   : std::max(stretch.height, own - lowestOf(*tower) + leastClearance));
            }
        };
        if (moves(Unknown::Voltage) && stretch.unknowns.has(Unknown::Circuits))
            take(rangeOf(Unknown::Tower).wordAt({}));
        const auto phaseAs = [&](Unknown unknown) {
            Record record("RANGES");
            record.set("phases", wordOf(unknown));
            stretch.tower = withPhases(stretch.tower, record, false);
        };
        if (moves(Unknown::Circuits, stretch) && wordOf(Unknown::Circuits) != "single") {
            take(stretch.tower.name + "-double");
            if (stretch.tower.circuitCount() == 2)
                phaseAs(Unknown::Circuits);
        }
        if (moves(Unknown::Phases, stretch))
            phaseAs(Unknown::Phases);
        if (moves(Unknown::TowerWidth, stretch)) {
            for (auto& entry : stretch.tower.wires)
                move(Unknown::TowerWidth, entry.second.x);
            // Only then does a fault take the nearest phase, and not the centre line.
            stretch.towerGiven = m_picks[Unknown::TowerWidth].column == Pick::High && !stretch.underground;
        }
        if (double height = stretch.height; moves(Unknown::PowerHeight, stretch)) {
            move(Unknown::PowerHeight, height);
            stretch.hangAt(height);
        }
        if (moves(Unknown::Sag, stretch)) {
            move(Unknown::Sag, stretch.sag);
            stretch.sag = std::min(stretch.sag, lowestOf(stretch.tower) / 2); // a low line has short spans
        }
    }

    void varyReturnConductors(PowerStretch& stretch) const {
        if (moves(Unknown::EarthWire, stretch)) {
            const Conductor* wire = m_study.catalogue.conductors.find(wordOf(Unknown::EarthWire));
            stretch.earthWire = wire ? std::optional(*wire) : std::nullopt;
        }
        if (moves(Unknown::CableType, stretch)) {
            const Cable& cable = m_study.catalogue.cables.at(wordOf(Unknown::CableType), "RANGES");
            stretch.earthWire = cable.sheath;
            stretch.leakage = cable.leakage;
        }
        if (moves(Unknown::Bonding, stretch)) {
            stretch.bonding = *named<Bonding>(bondingNames, wordOf(Unknown::Bonding));
            if (stretch.bonding == Bonding::SinglePoint)
                stretch.earthWire.reset();
        }
        if (moves(Unknown::WireSide, stretch)) {
            stretch.isSideKnown = true;
            if ((wordOf(Unknown::WireSide) == "right") != (stretch.sideOffset(line.returnPath) < 0))
                stretch.mirrorSideWires();
        }
    }

    /// Long spans put more of a fault's current into the faulted tower, and short ones leak more along the line. So
    /// each end of the range of spans goes with the footing that leaks as much as the other end's spans do.
    void varyEarthing(PowerStretch& stretch) const {
        const bool movesSpan = moves(Unknown::Span, stretch) && line.towers.empty();
        if (!stretch.footing && (moves(Unknown::Footing, stretch) || (movesSpan && stretch.earthWire))) {
            const bool isLow =
                m_picks[Unknown::Footing].column == Pick::Low || m_picks[Unknown::Span].column == Pick::High;
            for (const std::size_t soil : line.soils.distinct())
                if (const double own = typicalFooting(m_study.soil.soils[soil]);
                    !stretch.footing || (own < *stretch.footing) == isLow)
                    stretch.footing = own;
        }
        if (moves(Unknown::Footing, stretch))
            move(Unknown::Footing, *stretch.footing);
        if (!movesSpan)
            return;
        const UnknownRange& spans = rangeOf(Unknown::Span);
        const int otherEnd = m_picks[Unknown::Span].column == Pick::High ? Pick::Low : Pick::High;
        move(Unknown::Span, stretch.span);
        if (stretch.earthWire)
            *stretch.footing *= spans.numbers[otherEnd] / stretch.span;
    }

    Picks m_picks;
    const Study& m_study;
};

} // namespace

PowerLine varied(const PowerLine& line, const Picks& picks, const Study& study) {
    return line.notAssessed.empty() ? PowerLineVariation(line, picks, study).line : line;
}

} // namespace earthreturn
