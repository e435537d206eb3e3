#include "core/input/field_ranges.h"
#include "core/input/metalwork_lines.h"
#include "core/input/varied_lines.h"
#include "core/model/spaced_earths.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

class TelecomLineVariation {
public:
    TelecomLineVariation(const TelecomLine& typical, const Picks& picks, Family family, const Study& study)
        : line(typical), m_picks(picksOn(typical, picks)), m_family(family), m_study(study) {
        if (moves(Unknown::Resistivity) && study.soil.lookUp) // the highest soil around may be another now
            line.returnSoils = study.soil.forReturnAlong(line.route, 1, typical::frequency);
        move(Unknown::Balance, line.balance);
        move(Unknown::Untransposed, line.untransposed);
        move(Unknown::WireSpacing, line.spacing);
        move(Unknown::LoopImpedance, line.circuitImpedance);
        if (moves(Unknown::ScreeningMetal))
            std::erase_if(line.screenWires, [](const ScreenWire& wire) { return wire.neighbour.has_value(); });
        for (TelecomStretch& stretch : line.stretches) {
            if (moves(Unknown::TelecomHeight, stretch) && stretch.height > 0)
                move(Unknown::TelecomHeight, stretch.height);
            if (isMetalwork(stretch.kind))
                varyMetalwork(stretch);
            else if (stretch.kind != TelecomKind::MetalFree)
                varyWires(stretch);
        }
        varyEarths();
    }

    TelecomLine line;

private:
    [[nodiscard]] bool moves(Unknown unknown) const { return m_picks[unknown].column != Pick::Typical; }
    [[nodiscard]] bool moves(Unknown unknown, const TelecomStretch& stretch) const {
        return moves(unknown) && stretch.unknowns.has(unknown);
    }
    [[nodiscard]] const std::string& wordOf(Unknown unknown, std::string_view appliesTo = {}) const {
        return m_study.ranges->of(unknown, appliesTo).wordAt(m_picks[unknown]);
    }
    /// `perUnit` is the value of one unit of the table's row.
    void move(Unknown unknown, double& value, double perUnit = 1) const {
        if (moves(unknown))
            value = perUnit * m_study.ranges->of(unknown).numberAt(m_picks[unknown], value / perUnit);
    }

    /// In a fault, a line in the air picks up the more, and a buried one meets the soil's potential all along. So a
    /// line of unknown kind has both at its worst, and neither at its best.
    void varyWires(TelecomStretch& stretch) const {
        const bool mayBeBuried = stretch.unknowns.has(Unknown::Kind) && stretch.unknowns.has(Unknown::TelecomHeight);
        const bool isBuried = mayBeBuried && moves(Unknown::Kind) && wordOf(Unknown::Kind) == "buried_cable";
        const bool isScreened = stretch.unknowns.has(Unknown::Kind) && moves(Unknown::Conductor, stretch) &&
                                m_picks[Unknown::Conductor].column == Pick::Low;
        if (isBuried || (isScreened && !stretch.cable))
            stretch.kind = isBuried ? TelecomKind::BuriedCable : TelecomKind::AerialCable;
        if (stretch.kind != TelecomKind::OpenWire && (!stretch.cable || moves(Unknown::Conductor, stretch))) {
            const int count = stretch.cable && line.wiresGiven ? stretch.cable->wires.count : 0;
            stretch.cable = m_study.catalogue.cables.at(wordOf(Unknown::Conductor, "cable"), "RANGES");
            stretch.cable->wires.count = count > 0 ? count : stretch.cable->wires.count;
        } else if (moves(Unknown::Conductor, stretch)) {
            stretch.wire = m_study.catalogue.conductors.at(wordOf(Unknown::Conductor, "open_wire"), "RANGES");
        }
        if (m_family == Family::Steady
                ? isBuried
                : mayBeBuried && stretch.cable && m_picks[Unknown::TelecomHeight].column == Pick::Low)
            stretch.height = -typical::cableDepth;
        else if (isBuried)
            stretch.cable->leakage = 0;
        if (moves(Unknown::SheathEarth, stretch))
            move(Unknown::SheathEarth, stretch.earthResistance);
    }

    void varyMetalwork(TelecomStretch& stretch) const {
        if (moves(Unknown::Coating, stretch))
            stretch.coating = m_study.catalogue.coatings.at(wordOf(Unknown::Coating), "RANGES");
        if (moves(Unknown::CoatingThickness, stretch))
            move(Unknown::CoatingThickness, stretch.coating.thickness, 1e-3);
        if (double diameter = 2 * stretch.wire.radius; moves(Unknown::PipeDiameter, stretch)) {
            move(Unknown::PipeDiameter, diameter, 1e-3);
            stretch.wire = steelPipeOf(diameter, std::min(stretch.wire.wall, diameter / 4));
            stretch.height = stretch.height > 0 ? std::max(stretch.height, 1.1 * stretch.wire.radius) : stretch.height;
        }
        if (moves(Unknown::LocalResistivity, stretch))
            varyLocalSoil(stretch);
        if (moves(Unknown::PostSpacing, stretch))
            move(Unknown::PostSpacing, stretch.postSpacing);
        if (moves(Unknown::PostResistance, stretch) && wordOf(Unknown::PostResistance) == "insulator")
            stretch.postResistance = postResistanceRange.highest;
    }

    /// The soil against a pipe may lie at the other end of its range than the soil that carries the return current. So
    /// where no soil is known, its range is that of the typical soil, widened to the soil's own.
    void varyLocalSoil(TelecomStretch& stretch) const {
        move(Unknown::LocalResistivity, stretch.localFactor);
        if (!moves(Unknown::Resistivity) || line.localSoils.distinct() != std::vector<std::size_t>{0})
            return;
        const UnknownRange& soil = m_study.ranges->of(Unknown::Resistivity);
        stretch.localResistivity =
            soil.numberAt({m_picks[Unknown::LocalResistivity].column}, stretch.localFactor * soil.typical());
    }

    void varyEarths() {
        if (moves(Unknown::PipeEarth)) {
            const double typical = line.assumptionOn(Unknown::PipeEarth)->number;
            for (Electrode& earth : line.earths)
                if (earth.resistance == typical && (earth.chainage == 0 || earth.chainage == line.route.length()))
                    move(Unknown::PipeEarth, earth.resistance);
            for (TelecomStretch& stretch : line.stretches)
                if (stretch.earthResistance == typical)
                    move(Unknown::PipeEarth, stretch.earthResistance);
        }
        for (const Unknown ends : {Unknown::Ends, Unknown::PipeEnds})
            if (moves(ends))
                line.ends = *named<Ends>(endsNames, wordOf(ends));
        for (std::size_t side = 0; side < 2 && moves(Unknown::PipeEnds) && line.ends == Ends::Earthed; ++side) {
            const double end = side == 0 ? 0 : line.route.length();
            const double given = line.at(end).earthResistance;
            if (line.isLooseAt[side] && !line.endsAtPipes[side])
                line.earths.push_back(
                    {end, given > 0 ? given : m_study.ranges->of(Unknown::PipeEarth).numbers[Pick::Low]});
        }
        if (moves(Unknown::Earths)) {
            const std::vector<Electrode> earths = evenlySpacedEarths(line);
            line.earths.insert(line.earths.end(), earths.begin(), earths.end());
            line.earthSpacing.reset();
        }
    }

    Picks m_picks;
    Family m_family;
    const Study& m_study;
};

} // namespace

TelecomLine varied(const TelecomLine& line, const Picks& picks, Family family, const Study& study) {
    return TelecomLineVariation(line, picks, family, study).line;
}

} // namespace earthreturn
