#include "core/transmission/loading.h"

#include "core/base/sorting.h"
#include "core/transmission/transmission.h"

namespace earthreturn {
namespace {

constexpr double usableShare = 0.9;       // of the cut-off frequency, typical
constexpr double spacingTolerance = 0.02; // typical
constexpr double coilSiteReach = 50;      // m from the line
constexpr double shortestLine = 1000;     // m

LoadingSystem chooseSystem(const TelecomCircuit& circuit, const LoadingRequest& request, const Catalogue& catalogue,
                           const Climate& climate) {
    const WirePairKind& pair = circuit.mainPair();
    const bool named = !request.system.empty() && keyword(request.system) != "auto";
    std::optional<LoadingSystem> best;
    double highest = 0;
    const auto reachOf = [&](const LoadingSystem& system) {
        return (named ? 1 : usableShare) * cutOff(system, pair.cable->capacitance);
    };
    const auto rankOf = [&](const LoadingSystem& system) {
        return std::pair(circuit.topFrequency() > reachOf(system),
                         loadingSection(system, pair, referenceFrequency, climate).chainLoss() / system.spacing);
    };
    for (const std::string& name : named ? std::vector{request.system} : catalogue.loadingSystems.names()) {
        const LoadingSystem& system = catalogue.loadingSystems.at(
            name, circuit.loading().empty() ? "SYSTEM" : circuit.giverOf("loading").place("loading"));
        const double reach = reachOf(system);
        highest = std::max(highest, reach);
        if (reach >= request.topFrequency && (!best || rankOf(system) < rankOf(*best)))
            best = system;
    }
    if (!best)
        throw InputError(message("Loaded, “%1” carries at most %2 Hz, and %3 Hz is asked for. Lower the frequency, or "
                                 "choose a lighter system.",
                                 circuit.name, highest, request.topFrequency));
    return *best;
}

std::vector<Coil> coilsAt(std::vector<double> places, double length, const LoadingSystem& system, double capacitance) {
    places.push_back(length);
    std::vector<Coil> coils;
    for (std::size_t k = 0; k < places.size(); ++k) {
        const double nominal = k == 0 || k + 1 == places.size() ? system.spacing / 2 : system.spacing;
        const double own = places[k] - (k > 0 ? places[k - 1] : 0);
        const double excess = (own - nominal) / system.spacing;
        coils.push_back({places[k], own, own / nominal - 1,
                         excess < -spacingTolerance ? (nominal - own) * capacitance : 0, excess <= spacingTolerance});
    }
    return coils;
}

/// Even lengths, never over the spacing by more than the tolerance; with sites, more coils where that is what it takes.
std::vector<Coil> placeCoils(const TelecomCircuit& circuit, const LoadingSystem& system,
                             const std::vector<Point>& sites) {
    const double length = circuit.route.length();
    std::vector<double> allowed;
    for (const Point site : sites)
        if (const Foot foot = circuit.route.nearest(site); foot.distance() <= coilSiteReach)
            allowed.push_back(foot.chainage);
    const int fewest = std::max(1, static_cast<int>(std::ceil(length / system.spacing / (1 + spacingTolerance))));
    std::vector<Coil> best;
    for (int count = fewest; count <= fewest + 1 + fewest / 4; ++count) {
        std::vector<double> places;
        for (int k = 0; k < count; ++k) {
            const double ideal = (k + 0.5) * length / count;
            const auto nearest = std::min_element(allowed.begin(), allowed.end(), [&](double a, double b) {
                return std::abs(a - ideal) < std::abs(b - ideal);
            });
            if (allowed.empty() || places.empty() || *nearest > places.back())
                places.push_back(allowed.empty() ? ideal : *nearest);
        }
        std::vector<Coil> coils = coilsAt(places, length, system, circuit.mainPair().cable->capacitance);
        if (std::all_of(coils.begin(), coils.end(), [](const Coil& coil) { return coil.fits; }))
            return coils;
        best = best.empty() ? coils : best;
    }
    return best;
}

TelecomCircuit loadedWith(TelecomCircuit circuit, const std::vector<Coil>& coils, const LoadingSystem& system) {
    for (std::size_t k = 0; k + 1 < coils.size(); ++k) {
        Equipment coil;
        coil.add('R', "in", "winding", std::max(system.resistance, 1e-3));
        coil.add('L', "winding", "out", system.inductance);
        coil.add('C', "in", "0", coils[k].buildOut);
        coil.add('C', "out", "0", k + 2 == coils.size() ? coils.back().buildOut : 0);
        circuit.inserts.push_back({coils[k].chainage, "loading_coil", coil});
    }
    sortStably(circuit.inserts.begin(), circuit.inserts.end(),
               [](const auto& a, const auto& b) { return a.chainage < b.chainage; });
    return circuit;
}

} // namespace

TwoPort loadingSection(const LoadingSystem& system, const WirePairKind& pair, double frequency,
                       const Climate& climate) {
    const TwoPort half = pair.at(frequency, climate).over(system.spacing / 2);
    return half * TwoPort::series(system.resistance + jOmega(frequency) * system.inductance) * half;
}

std::string obstacleToLoading(const TelecomCircuit& circuit) {
    if (circuit.lengths.size() != 1 || !circuit.lengths.front().pair.cable)
        return message(
            "Only a line of one kind of metal cable is loaded. Give its conductor, or its own line_id to each kind.");
    return circuit.route.length() < shortestLine
               ? message("Under %1 km, a line is too short to load.", shortestLine / 1e3)
               : std::string();
}

LoadingPlan planLoading(const TelecomCircuit& circuit, const LoadingRequest& request, const Catalogue& catalogue,
                        const Climate& climate) {
    const LoadingSystem system = chooseSystem(circuit, request, catalogue, climate);
    const std::vector<Coil> coils = placeCoils(circuit, system, request.sites);
    LoadingPlan plan{system, cutOff(system, circuit.mainPair().cable->capacitance), coils,
                     loadedWith(circuit, coils, system)};
    plan.mostInductance = system.inductance * square(usableShare * plan.cutOff / request.topFrequency);
    const auto meets = [&](double inductance, double resistance) {
        return transmit(loadedWith(circuit, coils, {"", inductance, system.spacing, resistance}), referenceFrequency,
                        climate)
                   .loss <= circuit.budget;
    };
    for (int millihenries = 1; millihenries <= 1e3 * plan.mostInductance && !plan.leastInductance; ++millihenries)
        if (const double inductance = millihenries / 1e3;
            meets(inductance, system.resistance * inductance / system.inductance))
            plan.leastInductance = inductance;
    if (meets(system.inductance, 0)) {
        plan.mostResistance = 0;
        for (double failing = 1e4; failing - *plan.mostResistance > 0.05;)
            (meets(system.inductance, (*plan.mostResistance + failing) / 2) ? *plan.mostResistance : failing) =
                (*plan.mostResistance + failing) / 2;
    }
    return plan;
}

} // namespace earthreturn
