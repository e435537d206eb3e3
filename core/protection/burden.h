#pragma once

#include "core/protection/trial.h"

namespace earthreturn {

/// What one telecom line picks up, place by place, in shares of the limits. It is taken once from the full calculation,
/// and then tells what any length of the line gets if it is parted from the rest.
struct Burden {
    /// The running sum of one fault's EMF at each place.
    struct Fault {
        std::size_t power = 0;
        std::vector<Single> sums;
    };
    /// A power circuit that matters.
    struct Culprit {
        std::size_t power = 0;
        double faultRatio = 0;
        double loadRatio = 0; ///< Its own, while a fault's may be picked up from other circuits.
        std::vector<std::size_t> via;
    };

    /// With `measures`, which are those on other lines.
    Burden(Trial& trial, const Measures& measures);

    [[nodiscard]] std::size_t last() const { return places.size() - 1; }
    [[nodiscard]] double length() const { return places.back(); }
    [[nodiscard]] double binLength() const { return length() / static_cast<double>(potential.size()); }
    [[nodiscard]] std::size_t binAt(double chainage) const {
        return std::min(potential.size() - 1, static_cast<std::size_t>(std::max(0.0, chainage) / binLength()));
    }
    /// Adds to `steady` a ratio that is picked up where the power lines are nearest.
    void addNearby(double share);

    /// Chainages at which the line may be parted. The second and the last but one are those of terminal transformers.
    std::vector<double> places;
    std::vector<Fault> faults;      ///< Those that are the worst on some length.
    std::vector<double> steady;     ///< The running sum of all loads' EMFs at each place.
    std::vector<double> noise;      ///< Likewise.
    std::vector<double> potential;  ///< The soil's highest, in each of some equal bins.
    std::vector<double> converters; ///< Chainages at which a line joins that is metal-free there.
    std::vector<Culprit> culprits;
    double connected = 0; ///< m of line in its reach, its own included.
    double ratio = 0;     ///< The line's highest.
    bool isNoisy = false;
    // Of the worst fault:
    double volts = 1; ///< Its limit.
    double seconds = 1;
    double frequency = 50;
};

/// For every two places of a burden, what faults induce in the length between them with either end earthed.
class Spans {
public:
    explicit Spans(const Burden& burden);

    [[nodiscard]] double operator()(std::size_t from, std::size_t to) const { return m_ratios[from * m_count + to]; }

private:
    std::size_t m_count;
    std::vector<float> m_ratios;
};

} // namespace earthreturn
