#pragma once

#include "core/victims/open_wire_meter.h"

namespace earthreturn {

/// Reads open wires on trees, without listing a path.
///
/// The ends that are farthest apart as phasors lie on the convex hull of all the ends. So one pass up a tree and one
/// pass down give each edge the hulls of the ends beyond it and behind it, and only those ends are compared.
class WireTreeMeter : public OpenWireMeter {
public:
    WireTreeMeter(const Plant& plant, const TelecomLadder* screens, Gauges gauges);

    void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) override;
    [[nodiscard]] std::optional<float> quickBound(const Single* response) override;

private:
    using Edge = WireEdges::Edge;
    struct End {
        Single sum;       ///< V, the running sum there.
        float passed = 0; ///< V that add from beyond transformers.
        int step = 0;
    };
    /// Some of `m_ends`.
    struct Ends {
        int first = 0;
        int count = 0;
    };

    void readTree(int tree, std::size_t kindOfEnd, const Single* response, GaugeReading* readings,
                  Envelopes* envelopes);
    void readVoltages(int tree, int index, const Single* response, GaugeReading* readings, Envelopes* envelopes);
    [[nodiscard]] Ends endsAt(int index, std::size_t kindOfEnd, Ends others, int exceptChild);
    [[nodiscard]] Ends pastTransformer(int index, Ends ends);
    [[nodiscard]] Ends hullFrom(int first);

    const WireEdges& m_wires;
    const std::vector<Edge>& m_edges; // of those
    // For the tree that is being read:
    std::vector<End> m_ends;
    std::vector<End> m_sorted;
    std::vector<Single> m_sums;      // at each edge's far end
    std::vector<char> m_needsBeyond; // true where the ends beyond an edge count for a wanted gauge
    std::vector<Ends> m_beyond;      // each edge
    std::vector<Ends> m_behind;
};

} // namespace earthreturn
