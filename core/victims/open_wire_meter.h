#pragma once

#include "core/victims/meter.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// Reads wires that carry no current: one end is earthed, and the voltage is the running sum of the EMF from there.
///
/// The screens' ladder first takes its share off each cell. A path's EMF is then the difference between the running
/// sums at its ends, as phasors. The ends that are farthest apart lie on the convex hull of all the ends, so one pass
/// up a PathTree and one pass down give each leg the hulls of the ends beyond it and behind it, and no path is listed.
/// See "The plant" in docs/method.md.
class OpenWireMeter : public Meter {
public:
    struct Gauges {
        bool emf = true;
        bool voltages = true;
        bool addsAcrossTransformers = false; ///< Noise passes them, so the EMFs of the lengths between them add.
        bool includesSheath = false;         ///< The voltage is the sheath's where that is higher.
    };

    /// `screens` is null for a plant without any, and must outlive this.
    OpenWireMeter(const Plant& plant, const TelecomLadder* screens, Gauges gauges);

    [[nodiscard]] SingleMatrix respond(SingleMatrix fields) const override;
    void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) override;
    [[nodiscard]] std::optional<float> quickBound(const Single* response) const override;
    [[nodiscard]] MetallicPath pathOf(const GaugeReading& reading) const override;

private:
    /// A step of a PathTree, or a part of one between isolating transformers.
    struct Edge {
        int parent = -1; ///< An earlier edge; −1 for a root.
        int firstChild = -1;
        int nextSibling = -1;
        int from = 0; ///< Points.
        int to = 0;
        int step = 0;
        int line = -1;                ///< Its circuit's position among the assessed ones.
        std::array<bool, 2> isEnd{};  ///< For the EMF, and as a place where the wires may be earthed.
        bool isParted = false;        ///< A transformer stands at its far end.
        bool leadsToAssessed = false; ///< It, or an edge beyond it, is of an assessed circuit.
        bool hasTestVoltage = false;
    };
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

    void addEdges(const PathTree& tree);
    void readTree(int tree, std::size_t kindOfEnd, const Single* response, GaugeReading* readings,
                  Envelopes* envelopes);
    void readVoltages(int tree, int index, const Single* response, GaugeReading* readings, Envelopes* envelopes);
    [[nodiscard]] Ends endsAt(int index, std::size_t kindOfEnd, Ends others, int exceptChild);
    [[nodiscard]] Ends pastTransformer(int index, Ends ends);
    [[nodiscard]] Ends hullFrom(int first);

    const TelecomLadder* m_screens;
    Gauges m_gauges;
    bool m_endsDiffer = false; // some end counts for the EMF and not for the voltage, or the reverse
    std::vector<Edge> m_edges;
    std::vector<int> m_firstEdges; // of each tree, and then their number
    // For the tree that is being read:
    std::vector<End> m_ends;
    std::vector<End> m_sorted;
    std::vector<Single> m_sums; // at each edge's far end
    std::vector<Ends> m_beyond; // each edge
    std::vector<Ends> m_behind;
};

} // namespace earthreturn
