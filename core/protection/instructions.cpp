#include "core/protection/instructions.h"

#include "core/model/typical.h"
#include "core/protection/electrodes.h"

namespace earthreturn {
namespace {

std::string headlineOf(const Measure& measure, const Study& study) {
    switch (measure.kind) {
    case MeasureKind::EarthWire:
        return message(
            "Earth wire %1, bonded at every tower. A fault uses at most %2% of its short-time rating.", measure.type,
            std::ceil(100 * heatingOf(study.catalogue.conductors.at(measure.type, "type"), study.power[measure.line])));
    case MeasureKind::ReturnConductor:
        return message("Return conductor, bonded to the rails.");
    case MeasureKind::Boosters:
        return message("Booster transformers every %1 km, with a return conductor.", measure.value);
    case MeasureKind::FasterClearing:
        return message("Clear every earth fault within %1 s.", measure.value);
    case MeasureKind::Arrester:
        return message("Arresters of the type “%1” on each of %2 wires, earth %3 Ω or less.",
                       measure.type.empty() ? typical::arrester : measure.type,
                       study.telecom[measure.line].wiresAt(measure.from), measure.value);
    case MeasureKind::IsolatingTransformer:
        return message("Isolating transformers in every circuit. They pass no direct current.");
    case MeasureKind::ScreenWire:
        return message("Screen wire %1 beside the line, earthed at both ends with %2 Ω or less.", measure.type,
                       measure.value);
    case MeasureKind::ScreenedCable:
        return coversLine(measure, study) ? message("Replace the line with the cable %1.", measure.type)
                                          : message("Replace this stretch with the cable %1.", measure.type);
    case MeasureKind::SheathEarth:
        return message("Earth the sheath with %1 Ω or less.", measure.value);
    case MeasureKind::InsulatingDuct:
        return message("Lay the cable in an insulating duct. Move every earth of its sheath out of the duct, except "
                       "those of this plan.");
    case MeasureKind::DrainageCoil:
        return message("Drainage coil from the wires to earth, of %1 Ω or less with its earth (typical).",
                       typical::drainageCoil);
    case MeasureKind::MetallicPair:
        return message("Add a second wire, to make the circuit a balanced pair.");
    case MeasureKind::Balance:
        return message("Improve the balance to earth to %1 dB.", measure.value);
    case MeasureKind::Transposition:
        return message("Transpose the pairs at least every %1 m.", measure.value);
    case MeasureKind::AcEarth:
        return study.telecom[measure.line].isPipeline()
                   ? message("Earth the pipe with %1 Ω or less, through a DC decoupler.", measure.value)
                   : message("Earth the fence with %1 Ω or less; an electric one through a filter that passes only the "
                             "power frequency.",
                             measure.value);
    case MeasureKind::ZincRibbon:
        return message(
            "Bury zinc ribbon beside the pipe, 0.8 m deep or more. Bond it through DC decouplers at both ends, "
            "and at least every 300 m. It must not bridge an insulating joint.");
    case MeasureKind::GradientMat:
        return message("Gradient mat of %1 m radius where people stand, bonded to the pipe through a DC decoupler.",
                       measure.value);
    case MeasureKind::InsulatingJoint:
        return study.telecom[measure.line].isPipeline()
                   ? message("Insulating joint, covered so that nobody can bridge it. Each side needs its own cathodic "
                             "protection.")
                   : message("Insulating panel in the fence, too wide for a person to bridge.");
    case MeasureKind::MetalFreeCable:
        break;
    }
    return coversLine(measure, study) ? message("Replace the line with a metal-free cable.")
                                      : message("Replace this stretch with a metal-free cable.");
}

} // namespace

std::string detailOf(const Placed& placed, const Study& study) {
    const auto& [measure, duty] = placed;
    std::vector<std::string> lines{headlineOf(measure, study)};
    if (measure.kind == MeasureKind::ScreenedCable && cablesFor(measure, study) > 1)
        lines.push_back(message("Lay %1 such cables side by side, to hold all the wires.", cablesFor(measure, study)));
    if (measure.kind == MeasureKind::ScreenedCable && measure.value > 0)
        lines.push_back(message("Earth its sheath at both ends with %1 Ω or less.", measure.value));
    for (const double converter : convertersOf(measure, study))
        lines.push_back(message("Optical converter at km %1, with its own power supply.", converter / 1e3));
    for (const double joint : jointsUnder(measure, study))
        lines.push_back(message(
            "Optical converter at km %1 for the line that joins there, unless that is metal-free too.", joint / 1e3));
    if (duty.withstand)
        lines.push_back(message("It must withstand %1 V rms.", *duty.withstand));
    if (duty.earthCurrents)
        lines.push_back(message("It carries up to %1 A in a fault, and %2 A steadily.",
                                std::ceil((*duty.earthCurrents)[0]), std::ceil(10 * (*duty.earthCurrents)[1]) / 10));
    if (duty.tubeCurrent)
        lines.push_back(message("Each tube carries up to %1 A, and is rated for %2 A for that long.",
                                std::round(10 * *duty.tubeCurrent) / 10, std::round(10 * *duty.tubeRating) / 10));
    for (const double chainage : earthsOf(measure))
        lines.push_back(describe(designElectrode(study, lineOf(measure, study), chainage, measure.value)));
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    return joined(lines, "\n");
}

} // namespace earthreturn
