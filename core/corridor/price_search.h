#pragma once
#include "core/corridor/polish.h"
#include "core/corridor/route_judge.h"

namespace earthreturn {

/// A route that the search tried, as `assess` found it.
struct Attempt {
    Path path;
    Standing standing;
    double buildCost = 0; ///< With its ducts, as is its standing.
    bool keepsRules = true;
    bool hasDucts = false;

    [[nodiscard]] bool passes() const { return keepsRules && standing.verdict != Verdict::Fail; }
};

/// Puts a price on what is picked up from each line that fails, and raises it until the cheapest route passes.
/// The prices only steer: every verdict is that of `assess`, with its signs, fault positions and voltages.
class PriceSearch {
public:
    /// With a `ductPrice` for each metre, a buried line gets a duct at each crossing.
    PriceSearch(const Study& study, const Record& attributes, const Grid& grid, const Terrain& terrain,
                const SearchGraph& graph, CostField& field, std::optional<double> ductPrice, const Progress& progress);

    /// The first is the cheapest to build. Empty where the stops cannot be joined.
    /// Afterwards the field holds the prices of the best route.
    [[nodiscard]] std::vector<Attempt> run();

private:
    enum class Coupling { PowerFrequency, Audio, Nearness };
    struct Channel {
        Influence influence;
        double price = 0;
    };
    using Source = std::pair<std::size_t, Coupling>;

    /// Records the attempt, and the ratio of each source that has a part in a failure.
    const Attempt& attempt(Path path);
    void raisePrices();
    void applyPrices(double scale);
    void tighten();

    const Study& m_study;
    const Record& m_attributes;
    const Grid& m_grid;
    const Terrain& m_terrain;
    const SearchGraph& m_graph;
    CostField& m_field;
    std::optional<double> m_ductPrice;
    Progress m_progress;
    RouteJudge m_judge;
    std::vector<Route> m_others;
    Polisher m_polisher;
    std::map<Source, Channel> m_channels;
    std::map<Source, double> m_failing;
    std::vector<Attempt> m_attempts;
};

} // namespace earthreturn
