#include "core/protection/measure.h"

namespace earthreturn {
namespace {

using Kind = MeasureKind;

bool liesOn(const Measure& measure, const Stretch& stretch) {
    return traitsOf(measure.kind).extent == Extent::Point ? measure.from >= stretch.from && measure.from <= stretch.to
                                                          : measure.from < stretch.to && measure.to > stretch.from;
}

template <typename Circuit>
bool hasGivenScreenAt(const Measure& measure, const Circuit& line) {
    return std::any_of(line.stretches.begin(), line.stretches.end(),
                       [&](const Stretch& own) { return liesOn(measure, own) && own.screen.value_or(1) < 1; });
}

std::string obstacleOnPower(const Measure& measure, const PowerLine& line, const Catalogue& catalogue) {
    if (!line.notAssessed.empty())
        return line.notAssessed;
    const bool railway = line.system == System::Railway;
    if (measure.kind == Kind::EarthWire) {
        const auto hasPlace = [&](const PowerStretch& own) {
            return liesOn(measure, own) && !own.underground && !own.tower.withRole(WireRole::Earth).empty();
        };
        if (railway || std::none_of(line.stretches.begin(), line.stretches.end(), hasPlace))
            return message("“%1” has no place for an earth wire. Remove the measure.", line.name);
        if (heatingOf(catalogue.conductors.at(measure.type, "type"), line) > 1)
            return message(
                "“%1” is not rated for a fault on “%2”. Choose a heavier wire, or give its short_ka in the catalogue.",
                measure.type, line.name);
    } else if (measure.kind != Kind::FasterClearing) {
        const ReturnPath wanted = measure.kind == Kind::Boosters ? ReturnPath::Booster : ReturnPath::ReturnConductor;
        const auto lacksPlace = [](const PowerStretch& own) { return own.tower.withRole(WireRole::Return).empty(); };
        if (!railway || line.returnPath >= wanted ||
            std::any_of(line.stretches.begin(), line.stretches.end(), lacksPlace))
            return message("“%1” is no railway that this could be added to. Remove the measure.", line.name);
    }
    return {};
}

std::string obstacleOnTelecom(const Measure& measure, const TelecomLine& line, const Catalogue& catalogue) {
    if (measure.kind == Kind::ScreenedCable && catalogue.cables.at(measure.type, "type").forPower)
        return message("%1: “%2” is a power cable. Choose a telecom cable.", "type", measure.type);
    if (measure.kind == Kind::ScreenWire)
        static_cast<void>(catalogue.conductors.at(measure.type, "type"));
    const auto isSheathed = [&](const TelecomStretch& own) {
        return liesOn(measure, own) && own.cable && own.cable->sheath;
    };
    if (measure.kind == Kind::SheathEarth && std::none_of(line.stretches.begin(), line.stretches.end(), isSheathed))
        return message("“%1” has no metal sheath to earth. Remove the measure, or name its cable.", line.name);
    const auto isHere = [&](double isolator) { return std::abs(isolator - measure.from) < 2; };
    if (measure.kind == Kind::Arrester && std::any_of(line.isolators.begin(), line.isolators.end(), isHere))
        return message("An arrester protects one side of an isolating transformer. Move it a few metres to that side.");
    if (measure.kind == Kind::IsolatingTransformer && (measure.from < 2 || measure.from > line.route.length() - 2))
        return message("An isolating transformer must stand on the line. Move it a few metres in from the end.");
    return {};
}

void apply(const Measure& measure, const Catalogue& catalogue, TelecomLine& line) {
    switch (measure.kind) {
    case Kind::Arrester:
        line.arresters.push_back({measure.from, measure.value});
        break;
    case Kind::IsolatingTransformer:
        line.isolators.push_back(measure.from);
        break;
    case Kind::ScreenWire:
        line.screenWires.push_back(
            {measure.from, measure.to, catalogue.conductors.at(measure.type, "type"), measure.value});
        break;
    case Kind::ScreenedCable:
        for (TelecomStretch& stretch : line.stretches) {
            stretch.cable = catalogue.cables.at(measure.type, "type");
            stretch.kind = std::max(stretch.kind, TelecomKind::AerialCable);
            stretch.conductorGiven = true;
        }
        break;
    case Kind::SheathEarth:
        line.sheathEarths.push_back({measure.from, measure.value});
        break;
    case Kind::InsulatingDuct:
        line.ducts.push_back({measure.from, measure.to});
        break;
    case Kind::MetallicPair:
        line.circuit = CircuitKind::Pair;
        break;
    case Kind::Balance:
        line.balance = measure.value;
        break;
    case Kind::Transposition:
        line.untransposed = measure.value;
        break;
    case Kind::MetalFreeCable:
        for (TelecomStretch& stretch : line.stretches)
            stretch.kind = TelecomKind::MetalFree;
        break;
    case Kind::DrainageCoil:
        line.drainageCoils.push_back(measure.from);
        break;
    default:
        break; // those on the power line
    }
}

} // namespace

const MeasureTraits& traitsOf(MeasureKind kind) {
    constexpr Range earth{"Ω", 0.05, 1000};
    static const std::array<MeasureTraits, measureNames.size()> traits{
        {{Extent::Stretch, {}, "km", true},
         {Extent::WholeLine, {}, "km", true},
         {Extent::WholeLine, {"km", 0.3, 100}, "km", true},
         {Extent::WholeLine, clearingTimeRange, "each", false},
         {Extent::Point, earth, "each", false},
         {Extent::Point, {}, "each", false},
         {Extent::Stretch, earth, "km", true},
         {Extent::WholeLine, {}, "km", true},
         {Extent::Point, earth, "each", true},
         {Extent::Stretch, {}, "km", false},
         {Extent::Point, {}, "each", false},
         {Extent::WholeLine, {}, "km", false},
         {Extent::WholeLine, {"dB", 0, 140}, "dB", false},
         {Extent::WholeLine, {"m", 1, 1e6}, "each", false},
         {Extent::WholeLine, {}, "km", false}}};
    return traits[static_cast<std::size_t>(kind)];
}

double heatingOf(const Conductor& wire, const PowerLine& power) {
    return wire.shortTimeCurrent > 0 ? square(power.highestFaultCurrent() / wire.shortTimeCurrent) * power.clearingTime
                                     : infinity;
}

std::string obstacleTo(const Measure& measure, const Study& study, const Measures& others) {
    const Line& line = lineOf(measure, study);
    if (traitsOf(measure.kind).screens &&
        (isOnPower(measure.kind) ? hasGivenScreenAt(measure, study.power[measure.line])
                                 : hasGivenScreenAt(measure, study.telecom[measure.line])))
        return message(
            "“%1” has a given screening factor, to which no screen can be added. Name its wires or cable instead.",
            line.name);
    return isOnPower(measure.kind)
               ? obstacleOnPower(measure, study.power[measure.line], study.catalogue)
               : obstacleOnTelecom(measure, protectedTelecom(study, measure.line, others), study.catalogue);
}

PowerLine protectedPower(const Study& study, std::size_t line, const Measures& measures) {
    PowerLine power = study.power[line];
    for (const Measure& measure : measures) {
        if (!isOnPower(measure.kind) || measure.line != line)
            continue;
        for (PowerStretch& stretch : power.stretches) {
            if (traitsOf(measure.kind).screens && stretch.screen &&
                liesOn(measure, stretch)) { // a given 1 says that there is no screen yet
                stretch.screen.reset();
                stretch.earthWire.reset();
            }
        }
        if (measure.kind == Kind::EarthWire)
            power.addedEarthWires.push_back(
                {measure.from, measure.to, study.catalogue.conductors.at(measure.type, "type")});
        else if (measure.kind == Kind::FasterClearing)
            power.clearingTime = measure.value;
        else
            power.returnPath = std::max(power.returnPath, measure.kind == Kind::Boosters ? ReturnPath::Booster
                                                                                         : ReturnPath::ReturnConductor);
        if (measure.kind == Kind::Boosters) {
            power.transformerSpacing = 1e3 * measure.value;
            if (power.isAssumed("knee_v"))
                power.assume(OnFault | OnLoad | OnPotential, message("knee_v=%1", power.boosterKnee));
        }
    }
    return power;
}

TelecomLine protectedTelecom(const Study& study, std::size_t line, const Measures& measures) {
    TelecomLine telecom = study.telecom[line];
    for (const Measure& measure : measures) {
        if (isOnPower(measure.kind) || measure.line != line)
            continue;
        for (TelecomStretch& stretch : telecom.stretches)
            if ((measure.kind == Kind::ScreenedCable || measure.kind == Kind::SheathEarth) && stretch.screen >= 1.0)
                stretch.screen.reset();
        apply(measure, study.catalogue, telecom);
    }
    std::sort(telecom.isolators.begin(), telecom.isolators.end());
    return telecom;
}

Study withMeasures(const Study& study, const Measures& measures) {
    Study result = study;
    for (const Measure& measure : measures) {
        if (isOnPower(measure.kind))
            result.power[measure.line] = protectedPower(study, measure.line, measures);
        else
            result.telecom[measure.line] = protectedTelecom(study, measure.line, measures);
    }
    return result;
}

} // namespace earthreturn
