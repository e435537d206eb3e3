#pragma once

#include "core/victims/arresters.h"
#include "core/victims/meter.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// Reads wires that carry a current: because several ends are earthed or none, because the line is long enough for its
/// charging current to count, or because arresters fire. Each way of earthing them is a ladder of wires and screens
/// together, factorised once. It shows no EMF. See "The plant" in docs/method.md.
class EarthedWireMeter : public Meter {
public:
    /// Arresters make the reading no seminorm, so that the search cannot be used with them.
    enum class Tubes { Idle, Firing };

    /// `includesSheath` is as for an OpenWireMeter. `wires` must outlive this.
    EarthedWireMeter(const Plant& plant, const TelecomLadder& wires, std::vector<MetallicPath> paths,
                     TelecomLadder::EndsTaken ends, Tubes tubes, bool includesSheath);

    [[nodiscard]] SingleMatrix respond(SingleMatrix fields, Acting acting) const override;
    void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) override;
    [[nodiscard]] MetallicPath pathOf(const GaugeReading& reading) const override {
        return reading.place[0] < 0 ? MetallicPath() : m_paths[reading.place[0]];
    }

    /// A into the electrode of each arrester of an assessed line, the highest of all that was read.
    [[nodiscard]] std::vector<double> drainedFrom(std::size_t position) const;

private:
    /// A place on an assessed line at which a way of earthing is read.
    struct MeasuringPoint {
        Index point;
        Index node;
        std::size_t line; ///< Its position among the assessed ones.
        int path;
        bool isSheathed;
    };
    /// Its part of a response holds the wires' voltage at each measuring, that of conductor 1 at each, and the wires'
    /// at each tube.
    struct WayOfEarthing {
        Ladder ladder;
        std::vector<MeasuringPoint> measuringPoints{};
        Index firstColumn = 0;
        std::optional<Arresters> arresters{};
    };

    void addWayOfEarthing(const TelecomLadder::Hookup& hookup);
    [[nodiscard]] Index widthOf(const WayOfEarthing& earthing) const {
        return 2 * std::ssize(earthing.measuringPoints) + std::ssize(m_tubeNodes);
    }
    [[nodiscard]] ComplexMatrix statesOf(const WayOfEarthing& earthing, const PerConductor& voltages) const;
    template <typename Phasor>
    void readState(const WayOfEarthing& earthing, const Phasor* state, double share, GaugeReading* readings,
                   Envelopes* envelopes) const;

    const TelecomLadder& m_wires;
    std::vector<MetallicPath> m_paths;
    bool m_includesSheath;
    std::vector<Index> m_tubeNodes;
    std::vector<double> m_tubeResistances;
    std::vector<std::array<std::size_t, 2>> m_tubeOwners; // each tube's line, and its position there
    std::vector<WayOfEarthing> m_waysOfEarthing;
    Index m_width = 0;
};

} // namespace earthreturn
