#include "core/corridor/route_judge.h"

#include "core/assessment/basis.h"
#include "core/assessment/line_verdicts.h"
#include "core/base/sorting.h"
#include "core/input/power_lines.h"
#include "core/input/telecom_lines.h"
#include "core/topology/joining.h"

namespace earthreturn {
namespace {

constexpr std::array decisiveFields{"kind",       "conductor", "height_m", "screen",    "ends",    "test_v",
                                    "balance_db", "circuit",   "system",   "kv",        "voltage", "fault_a",
                                    "clear_s",    "load_a",    "tower",    "earthwire", "diam_mm", "coating",
                                    "coat_ohmm2", "rho_local", "post_ohm"};

TelecomLine telecomLine(const Route& route, const Record& attributes, const Study& study) {
    const Feature feature{0, attributes, {}};
    return readTelecomLine({route, feature}, study);
}

/// By telecom line: around each crossing, as far as the soil's potential takes more than a small share of its limit.
std::map<std::size_t, std::vector<std::array<double, 2>>> ductsAtCrossings(const Assessment& assessment) {
    constexpr double keptOff = 0.25; // of the limit
    std::map<std::size_t, std::vector<std::array<double, 2>>> ducts;
    for (const PairResult& pair : assessment.pairs) {
        const Finding* potential = findEffect(pair.findings, Effect::EarthPotential);
        if (!potential || !potential->allowed || pair.standing().verdict != Verdict::Fail)
            continue;
        const auto& [places, values] = potential->profile;
        const double level = keptOff * *potential->allowed;
        for (const Crossing& crossing : pair.crossings) {
            if (potential->profile.at(crossing.telecomChainage) <= level)
                continue;
            std::size_t first = intervalOf(places, crossing.telecomChainage);
            std::size_t last = first + 1;
            while (first > 0 && values[first] > level)
                --first;
            while (last + 1 < places.size() && values[last] > level)
                ++last;
            ducts[pair.telecom].push_back({places[first], places[last]});
        }
    }
    return ducts;
}

} // namespace

std::vector<Route> RouteJudge::otherRoutes() const {
    std::vector<Route> routes;
    for (const Line& line : m_study.power)
        routes.push_back(line.route);
    for (const Line& line : m_study.telecom)
        routes.push_back(line.route);
    return routes;
}

PowerLine RouteJudge::powerLine(const Route& route, const Record& attributes) const {
    Study own{.settings = m_study.settings,
              .limits = m_study.limits,
              .catalogue = m_study.catalogue,
              .ranges = m_study.ranges,
              .plane = m_study.plane,
              .soil = m_study.soil,
              .kernels = m_study.kernels};
    readPowerLines({{0, attributes, {route.points()}}}, {}, own);
    if (own.power.empty() || !own.power.front().notAssessed.empty())
        throw InputError(message("%1 is no AC line. Correct its fields.", attributes.place()));
    return own.power.front();
}

Assessment RouteJudge::assessRoute(const Route& route, const Record& attributes, double* ducts,
                                   const Progress& progress) const {
    Layout layout(m_study);
    const auto assessWith = [&](const auto& line, auto& lines, const Network*& network) {
        const Network own = networkOf(line);
        lines = {&line};
        network = &own;
        Assessment bare = assess(layout, Depth::Verdicts, progress);
        std::map<std::size_t, TelecomLine> ducted;
        for (const auto& [telecom, lengths] : ducts ? ductsAtCrossings(bare) : decltype(ductsAtCrossings(bare))()) {
            TelecomLine& buried = ducted.emplace(telecom, *layout.telecom[telecom]).first->second;
            layout.telecom[telecom] = &buried;
            for (const std::array<double, 2>& duct : lengths) {
                *ducts += buried.isInDuct((duct[0] + duct[1]) / 2) ? 0 : duct[1] - duct[0];
                buried.ducts.push_back(duct);
            }
        }
        return ducted.empty() ? bare : assess(layout, Depth::Verdicts, progress);
    };
    return routesPower() ? assessWith(powerLine(route, attributes), layout.power, layout.powerNetwork)
                         : assessWith(telecomLine(route, attributes, m_study), layout.telecom, layout.telecomNetwork);
}

Study RouteJudge::studyWith(const Route& route, const Record& attributes) const {
    Study study = m_study;
    if (routesPower()) {
        study.power = {powerLine(route, attributes)};
        study.powerNetwork = networkOf(study.power.front());
    } else {
        study.telecom = {telecomLine(route, attributes, m_study)};
        study.telecomNetwork = networkOf(study.telecom.front());
    }
    return study;
}

void RouteJudge::price(RouteOption& option, const Terrain& terrain, const Costs& costs, DesignRules rules,
                       const Progress& progress) const {
    const Study study = studyWith(option.route, option.attributes);
    const Assessment assessment = assess(study, Depth::Listing, progress);
    option.standing = standingOf(study, assessment);
    option.buildCost = terrain.buildCost(option.route);
    rules.runnersUp = 0;
    const Protection protection = designProtection(study, failingLinesOf(study, assessment), costs, rules, progress);
    option.measures = protection.measures();
    const auto all = [&](auto test) { return std::all_of(protection.groups.begin(), protection.groups.end(), test); };
    if (all([](const Group& group) { return group.plans.front().uncleared.empty(); }))
        option.protectionCost = protection.cost();
    else
        option.notes.push_back(message("No combination of measures that was tried clears this route."));
    if (!all([](const Group& group) { return group.plans.front().exhaustive; }))
        option.notes.push_back(message("Cheaper protection may exist. “Design protection” searches further."));
    const auto noteOpenLines = [&](const Study& built, const Assessment& found) {
        if (std::string sentence = openLinesOf(built, lineVerdictsOf(built, found)); !sentence.empty())
            option.notes.push_back(std::move(sentence));
    };
    if (option.measures.empty()) {
        noteOpenLines(study, assessment);
    } else {
        const Study safer = withMeasures(study, option.measures);
        noteOpenLines(safer, assess(safer, Depth::Listing, progress));
    }
    if (option.standing.verdict == Verdict::NotAssessed)
        option.notes.push_back(message("Some lines or effects could not be assessed. “Assess induction” lists them."));
    if (terrain.entersNoGo(option.route.points()))
        option.faults.push_back(message("It enters a no-go area."));
    double flattest = 90;
    const PairResult* worst = nullptr;
    for (const PairResult& pair : assessment.pairs) {
        worst = !worst || pair.standing().ratio > worst->standing().ratio ? &pair : worst;
        for (const Crossing& crossing : pair.crossings)
            flattest = std::min(flattest, crossing.angle);
    }
    if (flattest < terrain.rules().leastAngle - 0.2)
        option.faults.push_back(message("It crosses a line at %1°, under the least angle.", flattest));
    if (worst)
        option.assumed = assumptionsOf(study, study.power[worst->power], study.telecom[worst->telecom], OnAll);
}

void rank(std::vector<RouteOption>& options) {
    const auto order = [](const RouteOption& own) {
        return std::tuple(!own.faults.empty(), own.standing.verdict == Verdict::Fail, own.cost(), own.standing.ratio);
    };
    sortStably(options.begin(), options.end(),
               [&](const RouteOption& a, const RouteOption& b) { return order(a) < order(b); });
}

std::vector<RouteOption> candidatesOf(const std::vector<Feature>& features, const Study& study) {
    std::map<std::string, std::vector<const Feature*>> byName;
    for (const Feature& feature : features)
        byName[feature.attributes.has("name") ? feature.attributes.text("name") : message("#%1", feature.id)].push_back(
            &feature);
    std::vector<RouteOption> options;
    for (const auto& [name, own] : byName) {
        std::vector<Fragment> fragments;
        for (const Feature* feature : own) {
            if (feature->parts.empty() ||
                norm(boxOf(feature->parts.front()).high - boxOf(feature->parts.front()).low) < 0.1)
                throw InputError(
                    message("%1 has no line geometry of any length. Draw or delete it.", feature->attributes.place()));
            if (std::any_of(decisiveFields.begin(), decisiveFields.end(), [&, first = own.front()](const char* key) {
                    return feature->attributes.text(key) != first->attributes.text(key);
                }))
                throw InputError(
                    message("%1 differs in its fields from another part of “%2”. Make them equal, or merge the parts.",
                            feature->attributes.place(), name));
            for (const Polyline& part : feature->parts)
                fragments.push_back({part, {}});
        }
        const std::vector<Circuit> circuits = joinFragments(fragments);
        if (circuits.size() > 1 || circuits.front().points.front() == circuits.front().points.back())
            throw InputError(message(
                "%1: “%2” is not one line from end to end. Close its gaps, or give each candidate its own name.",
                own.front()->attributes.place(), name));
        options.push_back({name, Route(circuits.front().points, study.plane), own.front()->attributes});
    }
    return options;
}

} // namespace earthreturn
