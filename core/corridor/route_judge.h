#pragma once
#include "core/corridor/terrain.h"
#include "core/input/attributes.h"
#include "core/protection/design.h"

namespace earthreturn {

/// A route with what it costs and how it fares.
struct RouteOption {
    std::string name;
    Route route;
    Record attributes;
    Standing standing{}; ///< Of the bare route.
    double buildCost = 0;
    Measures measures{};                    ///< That it needs; their lines are those of RouteJudge::studyWith.
    std::optional<double> protectionCost{}; ///< Nothing where no measures clear it.
    std::vector<std::string> faults{};      ///< Rules of the terrain that it breaks.
    std::vector<std::string> notes{};
    std::string assumed{};
    std::optional<double> loss{}; ///< Np at 800 Hz, of a metallic telecom line.
    std::optional<double> budget{};

    /// A route that breaks a rule of the terrain fails too.
    [[nodiscard]] Standing overall() const {
        return {standing.ratio, faults.empty() ? standing.verdict : Verdict::Fail, standing.effect, standing.unjudged};
    }
    [[nodiscard]] double cost() const { return buildCost + protectionCost.value_or(infinity); }
};

/// Assesses a new line against a study that has only the other side: a telecom line among power lines, or the reverse.
class RouteJudge {
public:
    explicit RouteJudge(const Study& study) : m_study(study) {}

    [[nodiscard]] bool routesPower() const { return m_study.power.empty(); }
    [[nodiscard]] std::vector<Route> otherRoutes() const;
    [[nodiscard]] std::size_t otherOf(const PairResult& pair) const {
        return routesPower() ? pair.telecom : pair.power;
    }
    /// With `ducts`, a buried line is taken to lie in one around each crossing, and their length in m is added to it.
    [[nodiscard]] Assessment assessRoute(const Route& route, const Record& attributes, double* ducts,
                                         const Progress& progress) const;
    [[nodiscard]] Study studyWith(const Route& route, const Record& attributes) const;
    /// Fills in everything after the option's attributes.
    void price(RouteOption& option, const Terrain& terrain, const Costs& costs, DesignRules rules,
               const Progress& progress) const;

private:
    [[nodiscard]] PowerLine powerLine(const Route& route, const Record& attributes) const;

    const Study& m_study;
};

/// Those that need nothing first, then those that measures can clear, each by cost; then by ratio.
void rank(std::vector<RouteOption>& options);

/// One option for each name among the features, or for each feature without a name.
[[nodiscard]] std::vector<RouteOption> candidatesOf(const std::vector<Feature>& features, const Study& study);

} // namespace earthreturn
