#pragma once

#include "core/protection/burden.h"
#include "core/protection/costs.h"
#include "core/protection/practice.h"

namespace earthreturn {

/// What a search on one telecom line may use. It refers to all of it.
struct Means {
    const Study& study;
    std::size_t line;
    const Costs& costs;
    const Practice& practice;

    [[nodiscard]] const TelecomLine& telecom() const { return study.telecom[line]; }
};

/// What is done to a length of line between two places that part it.
enum class Cure : std::uint8_t { None, ScreenedCable, ScreenWire, SheathEarths, Arresters, MetalFree };
inline constexpr std::size_t metalCureCount = 5;

/// A cure with its sizes, and an estimate of what it leaves in shares of the limits.
struct Remedy {
    Cure cure = Cure::None;
    double cost = 0;
    double induced = 0;
    double contact = 0; ///< The soil's potential at its earths.
    double noise = 0;
    double from = 0; ///< Chainages of its first and last earth.
    double to = 0;
    double resistance = 0; ///< Ω, of each earth.
    const std::string* type = nullptr;
    int count = 0; ///< Of arresters.
};

/// Sizes screens and arresters for the lengths of one line by closed forms. They only steer the search: every plan is
/// then solved in full. See "The search" in docs/protection-and-routes.md.
class Remedies {
public:
    /// Remedies that leave more than `mostLeft` are of no interest.
    Remedies(const Means& means, const Burden& burden, double mostLeft);

    /// These take two of the burden's places.
    [[nodiscard]] Remedy none(std::size_t from, std::size_t to) const;
    /// By rising cost. Only some lengths have any.
    [[nodiscard]] const std::vector<Remedy>& of(std::size_t from, std::size_t to);
    [[nodiscard]] Measures measuresOf(const Remedy& remedy) const;
    /// The chainage near `chainage`, within these bounds, at which an earth meets the least of the soil's potential.
    [[nodiscard]] double siteNear(double chainage, double lowest, double highest) const;

private:
    /// A sheath or a screen wire, with its earth return. Ω/m and S/m.
    struct Screen {
        Cure cure;
        std::string type;
        double price; // of a metre
        Complex own;
        Complex mutual; // to the wires
        const Cable* cable;
        double leakage;
    };

    [[nodiscard]] Screen screenOf(Cure cure, const std::string& type, const TelecomStretch& stretch) const;
    /// The share that is left of `volts` at `harmonic` times the power frequency.
    [[nodiscard]] double leftBy(const Screen& screen, double length, double resistance, double volts,
                                double harmonic = 1) const;
    /// Infinite for an earth that cannot be built.
    [[nodiscard]] double earthCost(double chainage, double resistance);
    [[nodiscard]] std::array<double, 2> boundsOf(std::size_t from, std::size_t to) const;
    [[nodiscard]] std::vector<double> arresterSites(double from, double to, int count) const;
    void addScreens(std::size_t from, std::size_t to, std::vector<Remedy>& remedies);
    void addScreen(const Screen& screen, const std::array<std::size_t, 4>& places, const std::array<double, 2>& earths,
                   std::vector<Remedy>& remedies);
    void addArresters(std::size_t from, std::size_t to, std::vector<Remedy>& remedies);

    Means m_means;
    const Burden& m_burden;
    Spans m_spans;
    double m_mostLeft;
    std::vector<Screen> m_screens;
    std::vector<double> m_leftAlready; // by the sheath of each stretch
    Curve m_picked;                    // all that is picked up, by chainage
    Curve m_placeByPicked;
    Complex m_wires;                                               // Ω/m, of all in parallel with their earth return
    const ArresterType* m_arrester = nullptr;                      // the strongest
    std::map<std::pair<std::size_t, double>, double> m_earthCosts; // by soil and resistance
    std::map<std::pair<std::size_t, std::size_t>, std::vector<Remedy>> m_known;
};

} // namespace earthreturn
