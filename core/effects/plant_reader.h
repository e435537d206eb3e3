#pragma once

#include "core/effects/pairing.h"
#include "core/search/search.h"
#include "core/victims/earthed_wire_meter.h"
#include "core/victims/open_wire_meter.h"

namespace earthreturn {

/// The highest value of one gauge, with what gave it.
struct Peak {
    double value = 0; ///< V
    double bound = 0; ///< V
    Fault fault{};
    MetallicPath path{};
    std::vector<Single> field{}; ///< U on the line's wires in that fault, where it is asked for.
    double floor = 0;            ///< As in Worst.
    double limit = infinity;
};

/// What some faults or loads do to the assessed lines of a plant. Further readings raise it.
struct PlantReadings {
    PlantReadings(const Plant& plant, bool withProfiles);

    /// In V along a line, held to the peak of its gauge. Empty where no profiles were asked for.
    [[nodiscard]] Curve profileOf(const Plant& plant, std::size_t position, Gauge gauge) const;

    std::vector<Peak> peaks; ///< By gauge.
    std::optional<Envelopes> envelopes;
    std::vector<std::vector<double>> drained; ///< By line: A into the electrode of each of its arresters.
    /// By line: the voltage with one end earthed and the other open, with the arresters firing and without.
    std::vector<std::array<double, 2>> withOneEarth;
    std::vector<std::vector<double>> drainedWithOneEarth;
};

/// Reads a plant in one table of fields, circuit by circuit. It picks the meters that the plant needs, and gives each
/// to the search. The plant is factorised once for all circuits. See "The plant" in docs/method.md.
class PlantReader {
public:
    struct Wanted {
        bool isFault = true; ///< Arresters must not fire in steady running, so they count only in a fault.
        bool emf = true;
        bool voltages = true;
        bool addsAcrossTransformers = false;
        bool paths = true;
        bool fields = false;
    };

    PlantReader(const Plant& plant, FieldRows rows, const Drive& drive, Wanted wanted, const Conditions& conditions);
    PlantReader(const PlantReader&) = delete;
    PlantReader& operator=(const PlantReader&) = delete;

    /// Turns to the faults or loads of another circuit, which must outlive the readings of them.
    void turnTo(const FaultSets& faults);
    /// Raises `readings` by some of their sets. The observer hears U on the wires, and the EMFs.
    void read(std::span<const int> sets, PlantReadings& readings, const Search::Observer& observer = {});
    /// By all of them.
    void readAll(PlantReadings& readings, const Search::Observer& observer = {});
    /// After `read`: the same faults with each end earthed alone, which is what the limit on the EMF is made for.
    void readWithOneEarth(PlantReadings& readings);
    /// After `read`: the voltages that one other field gives.
    [[nodiscard]] Envelopes envelopesOf(const SingleMatrix& field);

    [[nodiscard]] const FieldRows& rows() const { return m_rows; }

private:
    /// A meter with its responses, and the search of the present circuit.
    struct Instrument {
        Instrument(std::unique_ptr<Meter> made, const PlantReader& reader)
            : meter(std::move(made)), responses(reader.m_rows, *meter, reader.m_armour ? &*reader.m_armour : nullptr) {}

        std::unique_ptr<Meter> meter;
        Responses responses;
        std::optional<Search> search{};
    };

    [[nodiscard]] bool firesArresters() const { return m_wanted.isFault && m_wanted.voltages && m_plant.hasArresters; }
    /// Only in the induced voltage, which is read together with the EMF. The total voltage is that of the wires.
    [[nodiscard]] bool includesSheath() const {
        return m_wanted.isFault && m_wanted.emf && (m_plant.hasArresters || m_plant.hasIsolators);
    }
    [[nodiscard]] std::optional<TelecomLadder> ladderIfNeeded(int earthPlacement) const;
    [[nodiscard]] Search& searchOf(Instrument& instrument);
    [[nodiscard]] std::vector<Worst> startFrom(const PlantReadings& readings, bool emf, bool voltages,
                                               double rise) const;
    void take(Instrument& instrument, const std::vector<Worst>& worst, bool emf, bool voltages, double rise,
              PlantReadings& readings);
    void readArresters(const std::vector<Worst>& unfired, PlantReadings& readings);

    const Plant& m_plant;
    FieldRows m_rows;
    Drive m_drive;
    Wanted m_wanted;
    Progress m_progress;
    const FaultSets* m_faults = nullptr;
    std::optional<TelecomLadder> m_ladder;
    std::optional<Armour> m_armour;
    std::optional<Instrument> m_openWires;  // for the EMF, and for the voltages of wires that carry no current
    std::optional<Instrument> m_conducting; // for those of any other metal
    std::vector<MetallicPath> m_arrestedPaths;
    std::vector<Fault> m_arrestedFaults;
};

/// V/m along a line, level over each cell, from the EMF of each.
[[nodiscard]] Curve pickUpOf(const TelecomCells::Strand& strand, const std::vector<double>& emfs);
/// The size of the EMF in each cell of a Peak's field.
[[nodiscard]] std::vector<double> cellEmfsOf(const std::vector<Single>& field);

} // namespace earthreturn
