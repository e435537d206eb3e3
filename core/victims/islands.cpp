#include "core/victims/islands.h"

#include "core/base/disjoint_sets.h"
#include "core/ladder/wires.h"
#include "core/model/typical.h"
#include "core/victims/leakage.h"
#include "core/victims/telecom_cells.h"

namespace earthreturn {

bool isShielded(const TelecomStretch& stretch) {
    return stretch.kind == TelecomKind::BuriedCable || stretch.kind == TelecomKind::MetalFree ||
           stretch.isBuriedPipe() || (stretch.cable && stretch.cable->sheath);
}

WireCapacitances::WireCapacitances(const TelecomLine& line, const TelecomStretch& stretch) {
    if (isShielded(stretch)) {
        toEarth = stretch.kind == TelecomKind::MetalFree || !stretch.cable ? 0 : stretch.cable->capacitance;
        return;
    }
    const Conductor& conductor = stretch.cable ? stretch.cable->wires : stretch.wire;
    const auto capacitanceOf = [&](int touched) {
        std::vector<Wire> row(touched + line.earthedWires, {0, stretch.height, conductor});
        for (std::size_t k = 0; k < row.size(); ++k)
            row[k].x = static_cast<double>(k) * std::max(line.spacing, 3 * conductor.radius);
        return Eigen::MatrixXd(maxwellCapacitance(row).topRows(touched));
    };
    const double trees = line.amongTrees ? typical::treeFactor : 1;
    const Eigen::MatrixXd touched = capacitanceOf(stretch.cable ? 1 : line.touchedWires);
    toField = trees * touched.sum();
    toEarth = touched.leftCols(touched.rows()).sum();
    oneWire = trees * capacitanceOf(1).sum();
    acrossPair =
        stretch.cable || line.isMetalwork() ? 0 : trees * pi * epsilon0 / std::log(line.spacing / conductor.radius);
    ownCoefficient = potentialCoefficient({0, stretch.height, conductor}, 0, stretch.height);
}

Islands::Islands(const Layout& layout, const Reach& reach) : wholeCount(reach.nodeCount) {
    struct Span {
        Leg leg;
        std::array<std::size_t, 2> nodes;
        std::size_t onMetal; // a node of its piece
    };
    std::vector<Span> spans;
    DisjointSets metals(reach.nodeCount);
    for (const Reach::Piece& piece : reach.pieces) {
        metals.unite(piece.nodes[0], piece.nodes[1]);
        const auto parts = galvanicPartsOf({piece.leg}, layout);
        for (std::size_t k = 0; k < parts.size(); ++k)
            spans.push_back(
                {parts[k].front(),
                 {k == 0 ? piece.nodes[0] : wholeCount++, k + 1 == parts.size() ? piece.nodes[1] : wholeCount++},
                 piece.nodes[0]});
        const TelecomLine& line = *layout.telecom[piece.leg.line];
        for (std::vector<WireCapacitances>& own = capacitances[piece.leg.line]; own.size() < line.stretches.size();)
            own.emplace_back(line, line.stretches[own.size()]);
    }
    DisjointSets connected(wholeCount);
    for (const Span& span : spans)
        connected.unite(span.nodes[0], span.nodes[1]);
    all.resize(wholeCount);
    for (const Span& span : spans) {
        const std::size_t island = connected.setOf(span.nodes[0]);
        all[island].metal = metals.setOf(span.onMetal);
        addShare(layout, island, lengths[span.leg.line].emplace_back(Length{span.leg, {}}), 1);
    }
    if (layout.telecom[reach.lines.front()]->isMetalwork()) // every branch holds its voltage down
        return;
    for (const MetallicPath& path : reach.paths)
        addPath(layout, path.legs);
}

void Islands::addShare(const Layout& layout, std::size_t island, Length& length, double share) {
    const Leg& leg = length.leg;
    const TelecomLine& line = *layout.telecom[leg.line];
    Island& whole = all[island];
    if (whole.lines.empty() || whole.lines.back() != leg.line)
        whole.lines.push_back(leg.line);
    whole.coils +=
        static_cast<int>(std::count_if(line.drainageCoils.begin(), line.drainageCoils.end(), [&](double coil) {
            return coil >= leg.from && (coil < leg.to || leg.to == line.route.length());
        }));
    for (const Electrode& earth : line.earths)
        if (line.isMetalwork() && earth.chainage >= leg.from &&
            (earth.chainage < leg.to || leg.to == line.route.length()))
            whole.leakage += 1 / earth.resistance;
    if (line.isMetalwork() && line.earthSpacing) // the fewest that this length can hold
        whole.leakage += std::floor(leg.length() / *line.earthSpacing) / line.at(leg.from).earthResistance;
    for (std::size_t k = 0; k < line.stretches.size(); ++k) {
        const double from = std::max(line.stretches[k].from, leg.from);
        const double common = std::min(line.stretches[k].to, leg.to) - from;
        if (common <= 0)
            continue;
        whole.capacitance += share * common * capacitances[leg.line][k].toEarth;
        if (line.isMetalwork()) {
            constexpr double withEarthReturn = 1e-3; // Ω/m at most
            whole.leakage += common * Bedding{layout.study, line, from + common / 2}.leakage(typical::frequency).real();
            whole.resistance += common * (withEarthReturn + line.stretches[k].wire.resistance / line.wireCount);
        }
    }
    length.shares.emplace_back(island, share);
}

void Islands::addPath(const Layout& layout, const Legs& path) {
    std::map<std::size_t, std::size_t> parts; // of each whole island
    for (const Leg& leg : path) {
        for (Length& length : lengths[leg.line]) {
            const double common = std::min(leg.high(), length.leg.to) - std::max(leg.low(), length.leg.from);
            if (common <= 0)
                continue;
            const auto [part, isNew] = parts.try_emplace(length.shares.front().first, all.size());
            if (isNew)
                all.emplace_back();
            addShare(layout, part->second, length, common / length.leg.length());
        }
    }
}

} // namespace earthreturn
