#include "core/assessment/advice.h"

namespace earthreturn {
namespace {

std::string actionOn(Unknown unknown) {
    switch (unknown) {
    case Unknown::Resistivity:
        return message("Measure the soil.");
    case Unknown::LocalResistivity:
        return message("Measure the soil against the pipe.");
    case Unknown::Limit:
        return message("Choose a limit for pipelines.");
    case Unknown::OtherInfeeds:
        return message("Give the fault levels of every substation.");
    case Unknown::Ways:
        return message("Draw a gap at each normally open point, or give the substations' fault levels.");
    case Unknown::MaxPath:
        return message("Give the exchanges, at which its paths end.");
    default:
        return message("Find out %1.", phraseFor(unknown));
    }
}

std::string thresholdOf(const Decider& decider, const RangeTable& ranges) {
    const std::string action = actionOn(decider.unknown);
    if (decider.unknown == Unknown::Resistivity && !decider.isLowerBound)
        return decider.holdsWhateverTheOthers
                   ? message("Passes in soil up to %1 Ω·m. %2", *decider.threshold, action)
                   : message("Passes in soil up to %1 Ω·m, if the other typical values hold. %2", *decider.threshold,
                             action);
    const std::string& unit = ranges.of(decider.unknown).unit;
    const std::string amount = formatNumber(*decider.threshold) + (unit == "share" ? "" : " " + unit);
    const std::string condition = decider.isLowerBound
                                      ? message("%1 is at least %2", phraseFor(decider.unknown), amount)
                                      : message("%1 is at most %2", phraseFor(decider.unknown), amount);
    return decider.holdsWhateverTheOthers
               ? message("Passes if %1. %2", condition, action)
               : message("Passes if %1, and the other typical values hold. %2", condition, action);
}

} // namespace

std::string phraseFor(Unknown unknown) {
    switch (unknown) {
    case Unknown::Resistivity:
        return message("the soil");
    case Unknown::FaultCurrent:
        return message("the fault current");
    case Unknown::EarthWire:
        return message("the earth wire");
    case Unknown::Towers:
        return message("the towers' places");
    case Unknown::ClearingTime:
        return message("the clearing time");
    case Unknown::Limit:
        return message("the limit on the touch voltage");
    case Unknown::OtherInfeeds:
        return message("a source without fault levels");
    case Unknown::Ways:
        return message("the current's way through the rings");
    case Unknown::MaxPath:
        return message("the metal beyond the longest path");
    case Unknown::Kind:
        return message("the kind of line");
    case Unknown::Conductor:
        return message("the type of its wire or cable");
    case Unknown::CableType:
        return message("the power cable's type");
    case Unknown::Bonding:
        return message("the bonding of the power cable's sheaths");
    case Unknown::ReturnPath:
        return message("the railway's return system");
    case Unknown::LoadCurrent:
        return message("the load current");
    case Unknown::Residual:
        return message("the load's share in the earth");
    case Unknown::WaveformFactor:
        return message("the current's waveform factor");
    case Unknown::HarmonicResidual:
        return message("the harmonics' share in the earth");
    case Unknown::VoltageWaveformFactor:
        return message("the voltage's waveform factor");
    case Unknown::Balance:
        return message("the pair's balance");
    case Unknown::Untransposed:
        return message("the longest length without a transposition");
    case Unknown::Phases:
        return message("the phasing");
    case Unknown::Circuits:
        return message("the number of circuits");
    case Unknown::System:
        return message("the earthing of the star point");
    case Unknown::Voltage:
        return message("the power line's voltage");
    case Unknown::Coating:
        return message("the pipe's coating");
    case Unknown::LocalResistivity:
        return message("the soil against the pipe");
    case Unknown::PipeEnds:
    case Unknown::Ends:
        return message("the earthing of the affected line's ends");
    case Unknown::PipeDiameter:
        return message("the pipe's diameter");
    case Unknown::PostResistance:
        return message("the fence's posts");
    case Unknown::ScreeningMetal:
        return message("the screening pipe or rails");
    case Unknown::Transformers:
        return message("a transformer between the voltages");
    case Unknown::EarthFaultLevel:
        return message("the busbar's earth-fault level");
    case Unknown::LineImpedance:
        return message("the power line's impedance");
    case Unknown::Footing:
        return message("the footing resistance");
    case Unknown::Span:
        return message("the span");
    case Unknown::GridRadius:
        return message("the size of the substation's earth grid");
    case Unknown::Tower:
    case Unknown::TowerWidth:
        return message("the type of tower");
    case Unknown::PowerHeight:
        return message("the power line's height");
    case Unknown::Sag:
        return message("the sag");
    case Unknown::Frequency:
        return message("the frequency");
    case Unknown::RailLeakage:
        return message("the rails' leakage");
    case Unknown::Tracks:
        return message("the number of trains side by side");
    case Unknown::Feeding:
        return message("the railway's feeding");
    case Unknown::TransformerSpacing:
        return message("the spacing of the railway's transformers");
    case Unknown::BoosterKnee:
        return message("the boosters' saturation voltage");
    case Unknown::WireSide:
        return message("the side of the return conductor");
    case Unknown::TelecomHeight:
        return message("the line's height");
    case Unknown::Earths:
        return message("the places of its earths");
    case Unknown::SheathEarth:
    case Unknown::PipeEarth:
        return message("the resistance of its earths");
    case Unknown::CoatingThickness:
        return message("the coating's thickness");
    case Unknown::WireSpacing:
        return message("the spacing of its wires");
    case Unknown::LoopImpedance:
        return message("the circuit's impedance");
    case Unknown::PostSpacing:
        return message("the spacing of its posts");
    }
    return {};
}

std::string adviceOn(Verdict verdict, const Decider& decider, const RangeTable& ranges) {
    if (decider.threshold)
        return thresholdOf(decider, ranges);
    const std::string cause = decider.turnsVerdictAlone
                                  ? phraseFor(decider.unknown)
                                  : message("%1, together with other unknown inputs,", phraseFor(decider.unknown));
    return verdict == Verdict::Open
               ? message("Passes on typical values, but %1 could make it fail. %2", cause, actionOn(decider.unknown))
               : message("Fails on typical values, but %1 could make it pass. %2", cause, actionOn(decider.unknown));
}

} // namespace earthreturn
