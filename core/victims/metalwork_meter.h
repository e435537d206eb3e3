#pragma once

#include "core/victims/meter.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// Reads pipes and fences, which are one leaky conductor. Their ladder is factorised once, with every end as it is
/// known. An end that may be earthed is also taken so, alone: that takes Z[x][e]/Z[e][e] of its own voltage off every
/// place x, and needs no other solution. It shows no EMF. See "Method" in docs/pipelines.md.
class MetalworkMeter : public Meter {
public:
    /// In a fault, the voltage counts only as far as people meet it, and the coating has a gauge of its own.
    enum class State { Fault, Steady };

    /// `metal` must outlive this.
    MetalworkMeter(const Plant& plant, const TelecomLadder& metal, State state);

    [[nodiscard]] SingleMatrix respond(SingleMatrix fields, Acting acting) const override;
    void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) override;
    [[nodiscard]] std::optional<float> quickBound(const Single* response) override;

private:
    /// An insulating joint, which lies between two neighbouring points.
    struct Parting {
        std::size_t line; ///< Its position among the assessed ones.
        Index point;      ///< The first of the two, among the plant's.
        Index column;     ///< The same in a response.
        float square = 0; ///< V², the highest across it.
    };

    void raiseSquares(const Single* voltages);
    /// Sets the highest squared voltage at each point and across each joint.
    void findSquares(const Single* response);

    const TelecomLadder& m_metal;
    Ladder m_ladder;
    std::vector<Index> m_nodes;    // of the assessed lines' points, one line after another, then of the unknown ends
    Index m_pointCount = 0;        // of those lines
    SingleMatrix m_earthingShares; // a row for each unknown end, and a column for each of those points
    std::vector<float> m_touchSquares; // the squared share that a person meets, by the plant's point
    std::vector<bool> m_isCoated;      // likewise
    std::vector<Parting> m_partings;
    std::vector<float> m_squares;
    std::vector<Single> m_earthed;
};

} // namespace earthreturn
