#include "core/sources/power_ladder.h"

#include "core/coupling/cells.h"
#include "core/model/footing.h"
#include "core/model/typical.h"
#include "core/sources/transformers.h"

namespace earthreturn {
namespace {

constexpr double floating = 1e-11;     // S/m: keeps an insulated conductor's potential defined
constexpr double missingScreen = 1e4;  // Ω/m, where a conductor is missing
constexpr double bond = 1e3;           // S
constexpr double openJoint = 1e15;     // Ω
constexpr double placeRounding = 0.01; // m

/// The admittance of a branch that draws current in proportion to `winding`.
ComplexMatrix branch(Complex admittance, const std::array<double, 3>& winding) {
    ComplexMatrix matrix(3, 3);
    for (Index i = 0; i < 3; ++i)
        for (Index j = 0; j < 3; ++j)
            matrix(i, j) = admittance * winding[i] * winding[j];
    return matrix;
}

void addTransformers(const PowerLine& power, double frequency, bool isSteady, PowerChain& chain) {
    const Complex perOhm(0, frequency / power.frequency);
    const std::vector<double> places = transformerCuts(power);
    for (std::size_t k = 0; k < places.size(); ++k) {
        ComplexMatrix& shunt = chain.shunts[nearestCut(chain.cuts, places[k])];
        if (power.returnPath == ReturnPath::Autotransformer) {
            shunt += branch(0.25 / (perOhm * typical::autotransformerReactance), {1, -2, 1});
            continue;
        }
        if (places[k] > -placeRounding && places[k] < power.route.length() + placeRounding)
            shunt += branch(bond, {0, 1, -1});
        const double middle = k > 0 ? (places[k - 1] + places[k]) / 2 + placeRounding : -1;
        if (middle < 0 || middle >= power.route.length())
            continue;
        const std::size_t section = intervalOf(chain.cuts, middle);
        ComplexMatrix& impedance = chain.sections[section].impedance;
        const double current = frequency != power.frequency ? 0
                               : isSteady                   ? power.loadCurrent * power.at(middle).trains
                                                            : faultCurrentThrough(power, middle);
        const Booster booster((places[k] - places[k - 1]) / (chain.cuts[section + 1] - chain.cuts[section]) * impedance,
                              current, power.boosterKnee);
        impedance += branch(perOhm * booster.reactance, {1, 0, 1});
    }
}

/// A cable's sheath is earthed wherever it ends. Earth wires get no credit for a substation's grid.
double earthAtEndOf(const PowerStretch& stretch) {
    return stretch.underground && stretch.earthWire ? 1 / stretch.footing.value_or(infinity) : 0;
}

} // namespace

std::vector<double> feedingCuts(const PowerLine& power) {
    std::vector<double> cuts = power.faultCurve.fromStart.positions;
    for (std::size_t k = 0; k < power.substations.size(); ++k) {
        cuts.push_back(power.substations[k].chainage);
        if (k > 0)
            cuts.push_back((power.substations[k - 1].chainage + power.substations[k].chainage) / 2);
    }
    return cuts;
}

std::vector<double> connectionsOf(const PowerLine& power) {
    std::vector<double> cuts = feedingCuts(power);
    for (const AddedWire& wire : power.addedEarthWires)
        cuts.insert(cuts.end(), {wire.from, wire.to});
    const std::vector<double> places = transformerCuts(power);
    for (std::size_t k = 0; k < places.size(); ++k) {
        cuts.push_back(places[k]);
        if (const double middle = k > 0 ? (places[k - 1] + places[k]) / 2 : 0; k > 0)
            cuts.insert(cuts.end(), {middle - 1, middle + 1}); // a train just before and just after a booster
    }
    return cuts;
}

PowerChain::PowerChain(const Pair& pair, std::vector<double> chainages, double frequency, bool isSteady, Index count)
    : line(pair.power), cuts(std::move(chainages)), shunts(cuts.size(), ComplexMatrix::Zero(count, count)) {
    const Medium medium = pair.medium(frequency);
    std::vector<std::vector<std::vector<CarryingWire>>> wires(line.stretches.size()); // by stretch and conductor
    LadderSection perMetre;
    Bundle driven;
    std::pair<std::size_t, std::ptrdiff_t> madeFor{line.stretches.size(), 0}; // the stretch, and the added wire
    for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
        const double middle = (cuts[k] + cuts[k + 1]) / 2;
        const std::size_t index = stretchAt(line.stretches, middle);
        const PowerStretch& stretch = line.stretches[index];
        const auto added = std::find_if(line.addedEarthWires.begin(), line.addedEarthWires.end(),
                                        [&](const AddedWire& own) { return middle >= own.from && middle <= own.to; });
        if (index != madeFor.first) {
            driven = drivenWires(pair, index, frequency);
            if (const PowerStretch& before = line.at(cuts[k] - 1); before.underground != stretch.underground && k > 0)
                shunts[k](1, 1) += earthAtEndOf(before) + earthAtEndOf(stretch);
        }
        if (const std::pair here(index, added - line.addedEarthWires.begin()); here != madeFor) {
            madeFor = here;
            const CrossSection across(line, driven, middle, *pair.study.kernels, medium);
            const ComplexMatrix identity = ComplexMatrix::Identity(count, count);
            perMetre = {missingScreen * identity, floating * identity};
            perMetre.impedance.topLeftCorner(across.impedance.rows(), across.impedance.rows()) = across.impedance;

            if (across.wires.size() > wires[index].size())
                wires[index] = across.wires;
        }
        sections.push_back(
            {(cuts[k + 1] - cuts[k]) * perMetre.impedance, (cuts[k + 1] - cuts[k]) * perMetre.admittance});
        sections.back().admittance(1, 1) += (cuts[k + 1] - cuts[k]) * leakageAt(pair.study, line, middle) *
                                            static_cast<double>(1 + stretch.otherTracks.size());
    }
    for (const std::size_t end : {0, 1}) {
        const LadderSection& section = end == 0 ? sections.front() : sections.back();
        atEnds[end] = line.system == System::Railway
                          ? std::sqrt(section.admittance(1, 1) / section.impedance(1, 1)) // rails run on
                          : earthAtEndOf(end == 0 ? line.stretches.front() : line.stretches.back());
    }
    addTransformers(line, frequency, isSteady, *this);
    const std::vector<double>& cells = pair.exposure.powerCuts;
    const SingleMatrix centre = pair.coupling(frequency, cells);
    for (std::size_t conductor = 0; conductor < static_cast<std::size_t>(count); ++conductor) {
        const auto wiresOf = [&](std::size_t stretch) {
            return conductor < wires[stretch].size() ? wires[stretch][conductor] : std::vector<CarryingWire>();
        };
        const SingleMatrix moved = movedTo(wiresOf, centre, cells, pair, frequency);
        emfs.push_back(splitRows(inCells(moved.bottomRows(moved.rows() - 1)), cells, cuts));
    }
}

std::vector<ComplexMatrix> screenedCouplings(const std::vector<const PowerChain*>& chains,
                                             const std::vector<ScreenBond>& bonds) {
    const Index count = std::ssize(chains.front()->emfs);
    std::vector<LadderSection> sections;
    std::vector<ComplexMatrix> shunts;
    std::vector<Link> links;
    std::vector<Index> firstNodes;
    for (const PowerChain* chain : chains) {
        firstNodes.push_back(std::ssize(shunts));
        sections.insert(sections.end(), chain->sections.begin(), chain->sections.end());
        shunts.insert(shunts.end(), chain->shunts.begin(), chain->shunts.end());
        for (Index node = firstNodes.back(); node + 1 < std::ssize(shunts); ++node)
            links.push_back({node, node + 1});
        shunts[firstNodes.back()](0, 0) +=
            1; // its only earth: it fixes the live conductor's potential, and draws nothing
    }
    // Only the screens are joined. The live conductors stay apart, since each path decides where their current goes.
    LadderSection joint{openJoint * ComplexMatrix::Identity(count, count), ComplexMatrix::Zero(count, count)};
    joint.impedance(1, 1) = 1 / bond;
    std::vector<bool> isBonded(shunts.size());
    for (const ScreenBond& ends : bonds) {
        Link& link = links.emplace_back();
        for (const std::size_t side : {0, 1}) {
            link[side] = firstNodes[ends[side].line] + nearestCut(chains[ends[side].line]->cuts, ends[side].chainage);
            isBonded[link[side]] = true;
        }
        sections.push_back(joint);
        const auto runsOn = [&](Place end) {
            const PowerLine& line = chains[end.line]->line;
            return (end.chainage <= 1 && line.runsOn[0] > 0) ||
                   (end.chainage >= line.route.length() - 1 && line.runsOn[1] > 0);
        };
        if (runsOn(ends[0]) && runsOn(ends[1])) // and so does its return conductor
            sections.back().impedance(2, 2) = 1 / bond;
    }
    for (std::size_t k = 0; k < chains.size(); ++k)
        for (const Index end : {0, 1})
            if (const Index node = firstNodes[k] + end * std::ssize(chains[k]->sections); !isBonded[node])
                shunts[node](1, 1) += chains[k]->atEnds[end];
    PerConductor emfs = chains.front()->emfs;
    for (ComplexMatrix& own : emfs)
        own.conservativeResizeLike(ComplexMatrix::Zero(std::ssize(sections), own.cols()));
    PerConductor voltages = Ladder(sections, shunts, std::move(links)).voltages(emfs);
    if (chains.front()->line.system == System::Railway)
        voltages[0] -= voltages[1]; // trains return their current into the rails; other faults into the ground
    std::vector<ComplexMatrix> couplings;
    for (std::size_t k = 0; k < chains.size(); ++k) {
        const Index rows = std::ssize(chains[k]->sections);
        couplings.emplace_back(voltages[0].middleRows(firstNodes[k] + 1, rows) -
                               voltages[0].middleRows(firstNodes[k], rows));
    }
    return couplings;
}

} // namespace earthreturn
