#pragma once

#include "core/coupling/resampler.h"
#include "core/search/responses.h"
#include "core/sources/return_circuit.h"

namespace earthreturn {

/// One group of connected power lines and one plant, both cut into cells, with the fields that the one puts on the
/// other. A field is U, the running EMF at the plant's points, as TelecomCells defines it. Only one thread may use it.
class Encounter {
public:
    /// A point of the plant at which the soil is looked at.
    struct Spot {
        Index point = 0;
        /// Voltage for the potential that reaches the metal, Insulation for the step, and Across for the potential that
        /// a barrier holds off.
        Gauge gauge = Gauge::Voltage;
        bool touchesLine = false; ///< The line itself meets the soil there, and not just one that it is joined to.
    };

    /// `inductions` are those of the metal's lines, in their order. It refers to all its arguments.
    Encounter(const Layout& lines, const Metal& connected, std::vector<Induction*> inductions, SupplyFinder& finder,
              const Progress& progress);
    Encounter(const Encounter&) = delete;
    Encounter& operator=(const Encounter&) = delete;

    /// Null for a line that is not in reach.
    [[nodiscard]] const Induction* inductionIn(std::size_t telecom) const;
    /// How a power line lies to a line in reach; null where it is too far away to count.
    [[nodiscard]] const Exposed* exposureOf(std::size_t source, std::size_t telecom) const {
        return inductionIn(telecom)->find(source);
    }
    /// The circuits besides `source` that supplies take: those of a route from the source on, and of a current that
    /// spreads, those near the plant that carry at least a share `least` of it.
    [[nodiscard]] std::vector<std::size_t> linesOf(const std::vector<Supply>& taken, std::size_t source,
                                                   double least) const;
    /// True where a power line may matter by itself to some line in reach.
    [[nodiscard]] bool isNear(const PowerCells::Line& line) const { return m_isNear[&line - power.lines().data()]; }

    [[nodiscard]] const FaultSets& faultsOf(std::size_t source);

    /// U in Ω at the plant's points, with the screening factors that are given on either side.
    [[nodiscard]] FieldRows inducedRows(const Drive& drive) { return withEvenRows(drive, Quantity::Emf); }
    /// Calls visit(branch, field) with U for 1 A through each branch that has cells, in either direction.
    void forEachBranchField(const Drive& drive, const std::function<void(std::size_t, const Single*)>& visit);
    /// The soil's potential, or its step, in Ω at each spot.
    [[nodiscard]] FieldRows soilRows(const Drive& drive) { return withEvenRows(drive, Quantity::Soil); }
    /// U with the soil's potential added at the spots. Measured against the soil, a wire gains the rise of that
    /// potential along a cell, just as it gains an EMF. Without `induced`, it is that potential alone.
    [[nodiscard]] FieldRows totalRows(const Drive& drive, bool induced = true);
    /// U for the balanced currents between a line's load borders: in the rows of balancedEmfs. Empty where they induce
    /// nothing.
    [[nodiscard]] SingleMatrix balancedRows(std::size_t source, const Drive& drive) const;
    /// The potentials come first.
    [[nodiscard]] const std::vector<Spot>& spots() const { return m_spots; }
    /// Where each of those lies.
    [[nodiscard]] const std::vector<SoilSpot>& soilSpots() const { return m_places; }

    const Layout& layout;
    const Metal& metal;
    const Reach& reach;
    const std::vector<Induction*> inductions;
    SupplyFinder& supplies;
    const double frequency; ///< Hz, of the power lines.

private:
    /// A power line's exposure to one line of the plant.
    struct Link {
        Induction* induction;
        const Exposed* exposed;
        const TelecomCells::Strand* strand;
        Resampler toPoints;
    };
    using Table = std::shared_ptr<const SingleMatrix>;
    enum class Quantity { Emf, Soil };
    struct KeptTable {
        Drive drive;
        Quantity quantity;
        bool isEven; ///< It holds the even rows alone.
        Table table;
    };

    [[nodiscard]] std::vector<double> fieldCutsOf(std::size_t telecom);
    [[nodiscard]] double gapShareAt(Place place) const;
    void findSpots();
    void cutPowerLines(const Progress& progress);
    [[nodiscard]] std::vector<double> withFeet(std::vector<double> cuts, const PowerLine& source,
                                               const std::vector<Link>& links) const;
    [[nodiscard]] ReturnCircuit::Coupling couplingOf(const Drive& drive) const;
    [[nodiscard]] ReturnCircuit::EndCoupling endCouplingOf(const Drive& drive) const;
    [[nodiscard]] FieldRows bareRows(const Drive& drive) const;
    [[nodiscard]] Table tableOf(const Drive& drive, Quantity quantity, bool isEven,
                                const std::function<SingleMatrix()>& make);
    [[nodiscard]] FieldRows emfsOfPhase(Drive drive);
    [[nodiscard]] FieldRows rowsOfPhase(const Drive& drive, Quantity quantity);
    [[nodiscard]] FieldRows withEvenRows(const Drive& drive, Quantity quantity);
    void countTrains(double exponent, SingleMatrix& table) const;

    std::map<std::size_t, std::vector<double>> m_peaks; // by telecom line: where the soil's potential may peak

public:
    const Plant plant;
    PowerCells power;

private:
    Progress m_progress;
    std::vector<Spot> m_spots;
    std::vector<SoilSpot> m_places;         // of those
    std::vector<std::vector<Link>> m_links; // by line of `power`
    std::vector<bool> m_isNear;             // likewise
    std::map<std::size_t, FaultSets> m_faults;
    std::vector<KeptTable> m_tables;
};

} // namespace earthreturn
