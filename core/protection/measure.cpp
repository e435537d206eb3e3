#include "core/protection/measure.h"

#include "core/base/sorting.h"
#include "core/model/typical.h"
#include "core/protection/metalwork_measures.h"
#include "core/protection/practice.h"
#include "core/sources/railway_faults.h"
#include "core/victims/screening_metal.h"

namespace earthreturn {
namespace {

using Kind = MeasureKind;

bool liesOn(const Measure& measure, const Stretch& stretch) {
    return traitsOf(measure.kind).extent == Extent::Point ? measure.from >= stretch.from && measure.from <= stretch.to
                                                          : measure.from < stretch.to && measure.to > stretch.from;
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
    if (isOnMetalwork(measure.kind) || line.isMetalwork())
        return obstacleOnMetalwork(measure, line);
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

/// Cuts the line's stretches at the measure's ends, and returns those between.
std::span<TelecomStretch> stretchesUnder(const Measure& measure, TelecomLine& line) {
    std::vector<TelecomStretch>& stretches = line.stretches;
    std::array<std::size_t, 2> borders{};
    for (const std::size_t end : {0, 1}) {
        const double chainage = end == 0 ? measure.from : measure.to;
        const std::size_t k = stretchAt(stretches, chainage);
        borders[end] = chainage < stretches[k].from + 1 ? k : k + 1;
        if (chainage >= stretches[k].from + 1 && chainage <= stretches[k].to - 1) {
            stretches.insert(stretches.begin() + static_cast<std::ptrdiff_t>(k), TelecomStretch(stretches[k]));
            stretches[k].to = stretches[k + 1].from = chainage;
        }
    }
    return std::span(stretches).subspan(borders[0], borders[1] - borders[0]);
}

void layScreenedCable(const Measure& measure, const Study& study, TelecomLine& line) {
    for (TelecomStretch& stretch : stretchesUnder(measure, line)) {
        stretch.cable = study.catalogue.cables.at(measure.type, "type");
        stretch.kind = std::max(stretch.kind, TelecomKind::AerialCable);
        stretch.screen.reset();
        stretch.earthResistance = measure.value > 0 ? measure.value : stretch.earthResistance;
    }
    // A sheath is earthed where it ends. Where the old one runs on, the earth must be added.
    for (const double beyond : {measure.from - 1, measure.to + 1})
        if (measure.value > 0 && beyond > 0 && beyond < line.route.length() && line.at(beyond).hasSheath())
            line.sheathEarths.push_back({std::clamp(beyond, measure.from, measure.to), measure.value});
}

/// Part of a line becomes glass that picks up nothing, and that parts the metal at its ends and at every joint on it.
void layMetalFreeCable(const Measure& measure, const Study& study, TelecomLine& line) {
    constexpr double inside = 0.4; // m; the cut then counts as being at the converter
    constexpr double offJoint = 2; // m
    for (TelecomStretch& stretch : stretchesUnder(measure, line)) {
        stretch.kind = TelecomKind::MetalFree;
        if (coversLine(measure, study))
            continue;
        stretch.screen = 0;
        stretch.cable = study.catalogue.cables.at(typical::cable, "type");
        stretch.cable->sheath.reset();
    }
    if (coversLine(measure, study))
        return;
    for (const double converter : convertersOf(measure, study))
        line.isolators.push_back(converter + (converter == measure.from ? inside : -inside));
    for (const double node : study.telecomNetwork.nodeChainages(measure.line))
        for (const double cut : {node - offJoint, node + offJoint})
            if (cut >= measure.from + offJoint && cut <= measure.to - offJoint)
                line.isolators.push_back(cut);
}

void addArrester(const Measure& measure, const Study& study, TelecomLine& line) {
    const Catalogue& catalogue = study.catalogue;
    if (line.arresters.empty() && !hasEvenWires(study, measure.line))
        line.doubts.push_back(
            {OnFault,
             message("The number of wires changes along “%1” or into a joined line, and its arresters are calculated "
                     "as if all wires ran through. Assess the wires that end there as a line of their own.",
                     line.name)});
    line.arresters.push_back({{measure.from, measure.value},
                              catalogue.arresters.at(measure.type.empty() ? typical::arrester : measure.type, "type")});
    if (measure.type.empty())
        line.assume(OnFault, std::string("arrester=") + typical::arrester);
    if (const TelecomStretch& stretch = line.at(measure.from);
        !line.wiresGiven && !(stretch.cable && stretch.conductorGiven))
        line.assume(OnFault, message("wires=%1", line.wiresAt(measure.from)));
}

void apply(const Measure& measure, const Study& study, TelecomLine& line) {
    if (const std::optional<Barrier> barrier = barrierOf(measure, study))
        line.barriers.push_back(*barrier);
    const Catalogue& catalogue = study.catalogue;
    switch (measure.kind) {
    case Kind::Arrester:
        addArrester(measure, study, line);
        break;
    case Kind::IsolatingTransformer:
        line.isolators.push_back(measure.from);
        break;
    case Kind::ScreenWire:
        // The ladder has room for one screen, so a pipe or rails that it meets get no credit.
        std::erase_if(line.screenWires, [&](const ScreenWire& own) {
            return own.neighbour && own.from <= measure.to + 1 && own.to >= measure.from - 1;
        });
        line.screenWires.push_back(
            {{measure.from, measure.to, catalogue.conductors.at(measure.type, "type"), measure.value}});
        break;
    case Kind::ScreenedCable:
        layScreenedCable(measure, study, line);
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
        layMetalFreeCable(measure, study, line);
        break;
    case Kind::DrainageCoil:
        line.drainageCoils.push_back(measure.from);
        break;
    default:
        applyOnMetalwork(measure, study, line);
    }
}

} // namespace

std::optional<Barrier> barrierOf(const Measure& measure, const Study& study) {
    static const Practice typical;
    const auto [ofTransformer, ofDuct] =
        study.settings.withstands.value_or(std::array{typical.transformerWithstand, typical.ductWithstand});
    const auto withRating = [&](Barrier::Kind kind, double usual) {
        return Barrier{kind, measure.from, measure.to, measure.value > 0 ? measure.value : usual};
    };
    if (measure.kind == Kind::InsulatingDuct)
        return withRating(Barrier::Kind::Duct, ofDuct);
    if (measure.kind == Kind::IsolatingTransformer || measure.kind == Kind::DrainageCoil)
        return withRating(measure.kind == Kind::DrainageCoil ? Barrier::Kind::Coil : Barrier::Kind::Transformer,
                          ofTransformer);
    return std::nullopt;
}

const MeasureTraits& traitsOf(MeasureKind kind) {
    constexpr Range earth{"Ω", 0.05, 1000};
    constexpr Range rating{"V", 100, 1e7};
    static const std::array<MeasureTraits, measureNames.size()> traits{
        {{Extent::Stretch, {}, "km", true},
         {Extent::WholeLine, {}, "km", true},
         {Extent::WholeLine, {"km", 0.3, 100}, "km", true},
         {Extent::WholeLine, clearingTimeRange, "each", false},
         {Extent::Point, earth, "each", false},
         {Extent::Point, rating, "each", false},
         {Extent::Stretch, earth, "km", true},
         {Extent::Stretch, earth, "km", true},
         {Extent::Point, earth, "each", true},
         {Extent::Stretch, rating, "km", false},
         {Extent::Point, rating, "each", false},
         {Extent::WholeLine, {}, "km", false},
         {Extent::WholeLine, {"dB", 0, 140}, "dB", false},
         {Extent::WholeLine, {"m", 1, 1e6}, "each", false},
         {Extent::Stretch, {}, "km", false},
         {Extent::Point, earth, "each", false},
         {Extent::Stretch, {}, "km", false},
         {Extent::Point, {"m", 1, 10}, "each", false},
         {Extent::Point, {}, "each", false}}};
    return traits[static_cast<std::size_t>(kind)];
}

std::vector<double> earthsOf(const Measure& measure) {
    if (traitsOf(measure.kind).value.unit != "Ω" || measure.value == 0)
        return {};
    return traitsOf(measure.kind).extent == Extent::Stretch ? std::vector{measure.from, measure.to}
                                                            : std::vector{measure.from};
}

std::vector<double> convertersOf(const Measure& measure, const Study& study) {
    std::vector<double> places;
    for (const double end : {measure.from, measure.to})
        if (measure.kind == Kind::MetalFreeCable && end > 0 && end < study.telecom[measure.line].route.length())
            places.push_back(end);
    return places;
}

std::vector<double> jointsUnder(const Measure& measure, const Study& study) {
    std::vector<double> places;
    if (measure.kind != Kind::MetalFreeCable)
        return places;
    const Network& network = study.telecomNetwork;
    for (std::size_t k = network.firstBranch(measure.line); k < network.firstBranch(measure.line + 1); ++k) {
        const Network::Branch& branch = network.branch(k);
        for (const std::size_t end : {0, 1}) {
            const double place = end == 0 ? branch.leg.from : branch.leg.to;
            const auto& exits = network.node(branch.nodes[end]).exits;
            if (place >= measure.from && place <= measure.to && (places.empty() || place != places.back()) &&
                std::any_of(exits.begin(), exits.end(),
                            [&](Network::Exit exit) { return network.legOf(exit).line != measure.line; }))
                places.push_back(place);
        }
    }
    return places;
}

bool hasEvenWires(const Study& study, std::size_t line) {
    const int wires = study.telecom[line].wiresAt(0);
    for (const std::size_t other : study.telecomNetwork.groups()[study.telecomNetwork.groupOf(line)].lines)
        for (const TelecomStretch& stretch : study.telecom[other].stretches)
            if (study.telecom[other].wiresDiffer ||
                study.telecom[other].wiresAt((stretch.from + stretch.to) / 2) != wires)
                return false;
    return true;
}

int cablesFor(const Measure& measure, const Study& study) {
    const TelecomLine& line = study.telecom[measure.line];
    const int each = study.catalogue.cables.at(measure.type, "type").wires.count;
    int most = 1;
    for (const TelecomStretch& stretch : line.stretches)
        if (stretch.from < measure.to && stretch.to > measure.from)
            most = std::max(most, line.wiresAt((stretch.from + stretch.to) / 2));
    return (most + each - 1) / each;
}

double heatingOf(const Conductor& wire, const PowerLine& power) {
    return wire.shortTimeCurrent > 0 ? square(power.highestFaultCurrent() / wire.shortTimeCurrent) * power.clearingTime
                                     : infinity;
}

std::string obstacleTo(const Measure& measure, const Study& study, const Measures& others) {
    const Line& line = lineOf(measure, study);
    if (traitsOf(measure.kind).screens &&
        (isOnPower(measure.kind) ? hasGivenScreen(study.power[measure.line], measure.from, measure.to)
                                 : hasGivenScreen(study.telecom[measure.line], measure.from, measure.to)))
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
                stretch.continuityConductor.reset();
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
            power.placedTransformers.reset();
            if (power.isAssumed("knee_v"))
                power.assume(OnFault | OnLoad | OnPotential, message("knee_v=%1", power.boosterKnee));
        }
    }
    if (!power.feederCurrents.empty() && power.returnPath != study.power[line].returnPath) { // its loop has changed
        Layout layout(study);
        layout.power[line] = &power;
        takeFeederCurrents(feederCurrentsOf(layout, line), power);
    }
    return power;
}

TelecomLine protectedTelecom(const Study& study, std::size_t line, const Measures& measures) {
    TelecomLine telecom = study.telecom[line];
    Measures own;
    std::copy_if(measures.begin(), measures.end(), std::back_inserter(own),
                 [&](const Measure& measure) { return isOnTelecom(measure, line); });
    // New cable first, since the other measures go on it; of the two kinds, the metal-free one wins.
    const auto turnOf = [](const Measure& measure) { return std::pair(!replacesLine(measure.kind), measure.kind); };
    sortStably(own.begin(), own.end(), [&](const Measure& a, const Measure& b) { return turnOf(a) < turnOf(b); });
    for (const Measure& measure : own) {
        for (TelecomStretch& stretch : telecom.stretches)
            if (measure.kind == Kind::SheathEarth && stretch.screen >= 1.0)
                stretch.screen.reset();
        apply(measure, study, telecom);
    }
    std::sort(telecom.isolators.begin(), telecom.isolators.end());
    shareSoil(study, study.telecom[line].earths.size(), telecom);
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
    for (const Measure& measure : measures)
        if (measure.kind == Kind::InsulatingJoint)
            for (TelecomLine& line : result.telecom)
                if (const std::optional<double> cut = screenCutBy(lineOf(measure, study).route.at(measure.from), line))
                    cutScreenAt(*cut, line);
    return result;
}

} // namespace earthreturn
