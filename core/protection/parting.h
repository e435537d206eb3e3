#pragma once

#include "core/protection/soil_contact.h"

namespace earthreturn {

/// One length of a line between two places of its burden, and what is done to it.
struct Length {
    std::size_t from = 0;
    std::size_t to = 0;
    Remedy remedy;
    std::optional<std::size_t> ductLevel{};
    double estimate = 0; ///< Of its highest ratio, before any correction.
};

/// A whole line in lengths. A transformer stands between two of metal, and a converter beside a metal-free one.
struct Proposal {
    std::vector<Length> lengths;
    double cost = 0;
    double noise = 0; ///< What the lengths pick up together, as a share of the limit on the bare line.
};

/// What a proposal must keep to.
struct Demands {
    int transformers = 0;             ///< At most.
    std::array<bool, 2> partedEnds{}; ///< The line must be parted from what joins it at its start, and at its end.
    bool allowsCable = true;
    double noise = infinity;
    /// By cure and by the step that ends at each place: the factor on an estimate, which must then be 1 at most.
    std::array<std::vector<double>, metalCureCount> corrections{};
};

/// Finds the cheapest way to cut a line into lengths that each keep within the limits: a shortest path over its places.
class Parting {
public:
    Parting(const Means& means, const Burden& burden, double mostLeft);

    [[nodiscard]] std::optional<Proposal> cheapest(const Demands& demands);
    [[nodiscard]] Measures measuresOf(const Proposal& proposal) const;
    [[nodiscard]] const Remedies& remedies() const { return m_remedies; }

private:
    /// A length of metal that passes. Its cost holds its duct.
    struct Edge {
        std::size_t to;
        std::array<bool, 2> meetsGlass;
        const Remedy* remedy; // null for none
        double cost;
        double noise;
        std::optional<std::size_t> ductLevel;
        double estimate;
    };
    /// What a length is exposed to, whatever is done to it.
    struct Ground {
        std::size_t from = 0;
        std::size_t to = 0;
        double alongSoil = 0;
        double atEarths = 0;
        std::array<double, metalCureCount> corrections{};
    };

    [[nodiscard]] std::vector<Edge> edgesFrom(std::size_t from, const Demands& demands);
    [[nodiscard]] bool isBuildable(const Ground& length, const std::array<bool, 2>& meetsGlass,
                                   const Demands& demands) const;
    [[nodiscard]] std::optional<Edge> edgeFor(const Ground& length, const std::array<bool, 2>& meetsGlass,
                                              const Remedy& remedy) const;
    void addEdges(const Ground& length, const std::array<bool, 2>& meetsGlass, const Demands& demands,
                  std::vector<Edge>& edges);
    /// With a price on each share of noise.
    [[nodiscard]] std::optional<Proposal> shortestPath(const std::vector<std::vector<Edge>>& edges, int transformers,
                                                       double noisePrice) const;

    Means m_means;
    const Burden& m_burden;
    Remedies m_remedies;
    SoilContact m_soil;
    double m_transformerPrice;
    double m_converterPrice;
    double m_glassPrice; // of a metre; infinite where it is ruled out, as is the next
    double m_ductPrice;
};

} // namespace earthreturn
