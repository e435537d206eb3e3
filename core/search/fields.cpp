// The tables of fields of an Encounter.
#include "core/coupling/cells.h"
#include "core/earth/kernel_cache.h"
#include "core/search/encounter.h"

namespace earthreturn {
namespace {

/// The tables of one encounter are kept for its other circuits while they have no more phasors than this: 32 MB.
constexpr Index mostKeptPhasors = 4'000'000;

FieldRows rowsIn(const std::shared_ptr<const SingleMatrix>& table) {
    return {static_cast<int>(table->rows()), table->cols(), [table](int row, Single* field) {
                std::copy_n(table->data() + row * table->cols(), table->cols(), field);
            }};
}

/// The rows of a running coupling that give what it gains between two chainages. It is straight between its cuts.
SmallVector<Resampler::Term, 4> termsBetween(const SingleMatrix& sums, const std::vector<double>& cuts, double from,
                                             double to) {
    SmallVector<Resampler::Term, 4> terms;
    for (const auto& [chainage, sign] : {std::pair{to, 1.0F}, {from, -1.0F}}) {
        if (chainage <= 0)
            continue;
        const auto cut = static_cast<Index>(intervalOf(cuts, chainage));
        const auto share = static_cast<float>(std::min(1.0, (chainage - cuts[cut]) / (cuts[cut + 1] - cuts[cut])));
        if (share < 1 && cut > 0)
            terms.push_back({&sums(cut, 0), sign * (1 - share)});
        if (share > 0)
            terms.push_back({&sums(cut + 1, 0), sign * share});
    }
    return terms;
}

} // namespace

Encounter::Table Encounter::tableOf(const Drive& drive, Quantity quantity, bool isEven,
                                    const std::function<SingleMatrix()>& make) {
    Index phasors = 0;
    for (const KeptTable& kept : m_tables) {
        if (kept.drive == drive && kept.quantity == quantity && kept.isEven == isEven)
            return kept.table;
        phasors += kept.table->size();
    }
    if (phasors > mostKeptPhasors)
        std::erase_if(m_tables, [&](const KeptTable& kept) { return kept.drive != drive && !kept.isEven; });
    Table table = std::make_shared<const SingleMatrix>(make());
    m_tables.push_back({drive, quantity, isEven, table});
    return table;
}

ReturnCircuit::Coupling Encounter::couplingOf(const Drive& drive) const {
    using Sums = std::array<std::vector<const SingleMatrix*>, CrossSection::Auxiliary + 1>; // by role and link
    return [this, drive, known = std::make_shared<std::vector<Sums>>(m_links.size())](
               const PowerCells::Line& line, CrossSection::Role role, double from, double to, Single* field) {
        const std::vector<Link>& links = m_links[&line - power.lines().data()];
        std::vector<const SingleMatrix*>& sums = (*known)[&line - power.lines().data()][role];
        while (sums.size() < links.size()) {
            m_progress.check();
            const Induction::Carrying carrying{
                drive.frequency,
                drive.resistivityFactor,
                role == CrossSection::Live ? power.phaseOf(line, drive.phase) : FaultedPhase(),
                role,
                !drive.computedScreens || !hasComputedScreening(*layout.power[line.line]),
                false,
                drive.computedScreens && power.isMirrored(line, drive.isFarSide)};
            sums.push_back(&links[sums.size()].induction->running(*links[sums.size()].exposed, carrying));
        }
        for (std::size_t k = 0; k < links.size(); ++k) {
            const auto terms = termsBetween(*sums[k], links[k].exposed->exposure.powerCuts, from, to);
            links[k].toPoints.add({terms.data(), terms.size()}, field + links[k].strand->firstPoint,
                                  std::ssize(links[k].strand->cuts));
        }
        plant.applyGivenScreens(field);
    };
}

ReturnCircuit::EndCoupling Encounter::endCouplingOf(const Drive& drive) const {
    return [this, drive](const PowerCells::Line& line, double chainage, const RailsBeyond& rails, Single* field) {
        const double height = returnWiresAt(*layout.power[line.line], chainage).front().height;
        for (const Link& link : m_links[&line - power.lines().data()]) {
            const std::vector<double>& cuts = link.strand->cuts;
            Complex sum = 0;
            for (std::size_t cell = 0; cell + 1 < cuts.size() && link.exposed->isNear; ++cell) {
                const TelecomLine& telecom = *layout.telecom[link.strand->line];
                const double middle = (cuts[cell] + cuts[cell + 1]) / 2;
                const Medium medium{link.exposed->exposure.soils.at(middle), drive.resistivityFactor, drive.frequency};
                sum += rails.emfAlong(telecom.route, cuts[cell], cuts[cell + 1],
                                      layout.study.kernels->element(medium, height, telecom.at(middle).height));
                field[link.strand->firstPoint + cell + 1] = Single(sum);
            }
        }
        plant.applyGivenScreens(field);
    };
}

/// Without a return conductor, a row is the live conductor's coupling from the line's start, and needs no table.
FieldRows Encounter::bareRows(const Drive& drive) const {
    return {
        power.rowCount(), plant.cells.pointCount(), [this, coupling = couplingOf(drive)](int row, Single* field) {
            const PowerCells::Line& line = power.lineOfRow(row);
            if (row < line.sourceRow(0))
                coupling(
                    line, CrossSection::Live, 0,
                    line.cuts[row < line.throughRow(0) ? row - line.firstRow : line.nodeCuts[row - line.throughRow(0)]],
                    field);
        }};
}

/// Rails are bonded all along, so a train's field is the sum of the steps between the fault rows on its way. Each step
/// counts with the trains that run side by side there.
void Encounter::countTrains(double exponent, SingleMatrix& table) const {
    for (const PowerCells::Line& line : power.lines()) {
        SingleRow before = table.row(line.faultRow(0));
        table.row(line.faultRow(0)).setZero();
        for (Index cut = 1; cut < std::ssize(line.cuts); ++cut) {
            const SingleRow step = table.row(line.faultRow(cut)) - before;
            before += step;
            const double trains = layout.power[line.line]->at((line.cuts[cut - 1] + line.cuts[cut]) / 2).trains;
            table.row(line.faultRow(cut)) =
                table.row(line.faultRow(cut - 1)) + static_cast<float>(std::pow(trains, exponent)) * step;
        }
        for (std::size_t node = 0; node < line.nodeCuts.size(); ++node) {
            table.row(line.throughRow(node)) = table.row(line.faultRow(line.nodeCuts[node]));
            table.row(line.sourceRow(node)).setZero();
        }
    }
}

FieldRows Encounter::emfsOfPhase(Drive drive) {
    bool isScreened = false;
    bool hasBoosters = false;
    bool hasSeveralTrains = false;
    for (const PowerCells::Line& line : power.lines()) {
        const PowerLine& source = *layout.power[line.line];
        isScreened = isScreened || hasComputedScreening(source);
        hasBoosters = hasBoosters || source.returnPath == ReturnPath::Booster;
        for (const PowerStretch& stretch : source.stretches)
            hasSeveralTrains = hasSeveralTrains || stretch.trains != 1;
    }
    // Drives that give the same rows share one table.
    drive.computedScreens = drive.computedScreens && isScreened;
    drive.phase = power.phaseCount() > 1 ? drive.phase : 0;
    drive.isSteady = drive.isSteady && drive.computedScreens && hasBoosters;
    drive.trainsExponent = hasSeveralTrains ? drive.trainsExponent : 0;
    if (!drive.computedScreens && drive.trainsExponent == 0)
        return bareRows(drive);

    return rowsIn(tableOf(drive, Quantity::Emf, false, [&] {
        SingleMatrix table;
        if (drive.computedScreens) {
            table = ReturnCircuit(power, drive)
                        .emfs(couplingOf(drive), endCouplingOf(drive), plant.cells.pointCount(), m_progress);
        } else {
            const FieldRows bare = bareRows(drive);
            table = zeros(bare.count, bare.width);
            for (int row = 0; row < bare.count; ++row)
                bare.write(row, &table(row, 0));
        }
        if (drive.trainsExponent > 0)
            countTrains(drive.trainsExponent, table);
        return table;
    }));
}

FieldRows Encounter::rowsOfPhase(const Drive& drive, Quantity quantity) {
    if (quantity == Quantity::Emf)
        return emfsOfPhase(drive);
    return rowsIn(
        tableOf(drive, quantity, false, [&] { return ReturnCircuit(power, drive).potentials(m_places, m_progress); }));
}

/// The even rows are made when the first is written, since only computed faults take them.
FieldRows Encounter::withEvenRows(const Drive& drive, Quantity quantity) {
    FieldRows own = rowsOfPhase(drive, quantity);
    if (!power.hasEvenRows())
        return own;
    Drive shared = drive;
    shared.phase = FaultedPhase::everyPhase;
    const auto makeEvenRows = [this, shared, quantity] {
        const FieldRows rows = rowsOfPhase(shared, quantity);
        SingleMatrix even = zeros(power.nodeCount(), rows.width);
        for (const PowerCells::Line& line : power.lines())
            for (std::size_t node = 0; node < line.nodeCuts.size(); ++node)
                rows.write(line.throughRow(node), even.row(power.evenRow(line, node) - power.rowCount()).data());
        return even;
    };
    return {own.count + power.nodeCount(), own.width,
            [this, own, shared, quantity, makeEvenRows](int row, Single* field) {
                if (row < own.count)
                    own.write(row, field);
                else
                    rowsIn(tableOf(shared, quantity, true, makeEvenRows)).write(row - own.count, field);
            }};
}

void Encounter::forEachBranchField(const Drive& drive, const std::function<void(std::size_t, const Single*)>& visit) {
    const FieldRows rows = inducedRows(drive);
    for (const PowerCells::Line& line : power.lines()) {
        SingleMatrix before = zeros(1, rows.width);
        for (std::size_t node = 1; node < line.nodeCuts.size(); ++node) {
            SingleMatrix after = zeros(1, rows.width);
            rows.write(line.throughRow(node), after.data());
            addMultiple(-1, after.data(), rows.width, before.data());
            visit(layout.powerNetwork->firstBranch(line.line) + node - 1, before.data());
            before = std::move(after);
        }
    }
}

FieldRows Encounter::totalRows(const Drive& drive, bool induced) {
    const FieldRows soil = soilRows(drive);
    return {soil.count, plant.cells.pointCount(),
            [this, soil, emfs = induced ? inducedRows(drive) : FieldRows(),
             potentials = std::vector<Single>(m_spots.size())](int row, Single* field) mutable {
                if (emfs.write)
                    emfs.write(row, field);
                soil.write(row, potentials.data());
                for (std::size_t k = 0; k < m_spots.size() && m_spots[k].gauge == Gauge::Voltage; ++k)
                    field[m_spots[k].point] += potentials[k];
            }};
}

SingleMatrix Encounter::balancedRows(std::size_t source, const Drive& drive) const {
    SingleMatrix rows;
    const PowerCells::Line* line = power.find(source);
    for (const Link& link : line ? std::span(m_links[line - power.lines().data()]) : std::span<const Link>()) {
        if (link.exposed->exposure.samples.empty())
            continue;
        m_progress.check();
        const SingleMatrix& ofLine =
            link.induction->balanced(*link.exposed, drive, power.isMirrored(*line, drive.isFarSide));
        if (rows.rows() == 0)
            rows = zeros(ofLine.rows(), plant.cells.pointCount());
        for (Index row = 0; row < ofLine.rows(); ++row)
            link.toPoints.add(std::array{Resampler::Term{&ofLine(row, 0), 1}}, &rows(row, link.strand->firstPoint),
                              std::ssize(link.strand->cuts));
    }
    for (Index row = 0; row < rows.rows(); ++row)
        plant.applyGivenScreens(&rows(row, 0));
    return rows;
}

} // namespace earthreturn
