#pragma once
#include "core/input/attributes.h"
#include "core/transmission/equipment.h"

#include <set>

namespace earthreturn {

enum class Service { Intercity, City, CityTrunk, TollTrunk, Subscriber, SubscriberColocated, SubscriberDirect };
inline constexpr std::array serviceNames{
    "intercity", "city", "city_trunk", "toll_trunk", "subscriber", "subscriber_shared", "subscriber_direct"};
/// Np at 800 Hz; docs/telecom-line.md gives their origin.
inline constexpr std::array serviceBudgets{3.3, 2.8, 1.5, 0.25, 0.5, 0.75, 0.9};
inline constexpr double referenceFrequency = 800; // Hz

/// What fills in where a feature is silent.
struct CircuitDefaults {
    std::optional<std::string> conductor{};
    std::optional<double> spacing{};
    std::optional<Service> service{};
    std::optional<double> budget{};      ///< Np
    std::optional<double> loopLimit{};   ///< Ω
    std::optional<double> termination{}; ///< Ω
};

/// A telecom line as a transmission path. Chainages in m.
struct TelecomCircuit : Line {
    using Line::Line;

    struct Length {
        double from = 0;
        double to = 0;
        WirePairKind pair;
    };
    /// Something in the path at one place.
    struct Insert {
        double chainage = 0;
        std::string name;
        Equipment network;
    };

    std::vector<Length> lengths; ///< From end to end. None for a metal-free cable.
    std::vector<Insert> inserts; ///< By chainage.
    double budget = 0;           ///< Np
    std::optional<double> loopLimit;
    std::set<double> terminations; ///< Ω at both ends. The worst gives the attenuation. None without lengths.
    std::vector<Record> fields;    ///< Of each feature, for loading and transposition.

    /// The fields of the first feature that gives this one; where none does, those of the very first.
    [[nodiscard]] const Record& giverOf(std::string_view key) const;
    /// The highest that any feature gives.
    [[nodiscard]] std::optional<double> largest(std::string_view key, const Range& range) const;
    /// Hz, where a feature gives `top_hz`.
    [[nodiscard]] std::optional<double> topFrequency() const;
    /// The highest, for which impedances and reflections are given.
    [[nodiscard]] double termination() const { return terminations.empty() ? 0 : *terminations.rbegin(); }
    /// The name of its loading system; empty where it has none.
    [[nodiscard]] std::string loading() const;
    /// Keeps the inserts in order.
    void add(Insert insert);
    /// The kind that makes up most of it.
    [[nodiscard]] const WirePairKind& mainPair() const;
    [[nodiscard]] std::string assumptions() const;
};

/// Features without a usable line go to the study's omissions.
[[nodiscard]] std::vector<TelecomCircuit> readCircuits(const std::vector<Feature>& features,
                                                       const CircuitDefaults& defaults, Study& study);
[[nodiscard]] TelecomCircuit readCircuit(const JoinedFeatures& joined, const CircuitDefaults& defaults,
                                         const Study& study);
/// What a protective measure of that name puts into a circuit: an isolating transformer or a drainage coil, both
/// typical. Nothing for any other.
[[nodiscard]] std::optional<TelecomCircuit::Insert> insertFor(const std::string& measure, double chainage,
                                                              const Catalogue& catalogue);
/// Puts each feature's network into the circuit that its point lies on, or that `line` names, at its point or its `km`.
/// Of a layer of protective measures, it takes those that insertFor knows.
void insertEquipment(const std::vector<Feature>& equipment, const Study& study, const Climate& climate,
                     std::vector<TelecomCircuit>& circuits);

} // namespace earthreturn
