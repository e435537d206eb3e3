#pragma once

#include "core/search/ball_tree.h"
#include "core/search/responses.h"

#include <span>

namespace earthreturn {

/// The search ends when no fault can give more than this share over the highest value that it has found.
inline constexpr float searchTolerance = 0.001F;

/// The worst fault for one gauge, so far. Values in V.
struct Worst {
    GaugeReading reading{};
    Fault fault{};
    float bound = 0; ///< No fault that was searched gives more.
    /// The value need not be exact while it is under this.
    float floor = 0;
    /// The search does not end with the value within this and the bound over it, so that its tolerance passes nothing.
    float limit = std::numeric_limits<float>::infinity();
};

/// Finds, for every gauge of a meter at once, the fault and the source that give the most.
///
/// The method is branch and bound ("The worst fault" in docs/method.md). A fault's response is I·(w(f) − w(s)), and a
/// gauge is a seminorm N of it. The places f and the sources s are each put in a tree of balls, with a centre c and a
/// radius r ≥ N(w − w(c)). Then no fault of two balls gives more than that of their centres, plus ΔI·N(w(c_F) − w(c_S))
/// + I_max·(r_F + r_S), where the current changes by up to ΔI from place to place. A second source adds its own terms.
/// A pair is split until that is within searchTolerance of the best value on every gauge. The radii are sums of N over
/// the steps of the RowSums, so each step is read once. Where that would cost as much as reading every fault, every
/// fault is read.
///
/// Steel armour makes the response nonlinear. Each fault is read with the armour as it magnetises it, and the radii
/// take the larger of the armour's two extremes.
class Search {
public:
    /// Hears a fault with its response and its readings.
    using Observer = std::function<void(const Fault&, const Single*, std::span<const GaugeReading>)>;

    /// What is gathered beside the worst values. It takes every place of each set, from the sources that lead. With
    /// envelopes, the search also goes on until no fault can put a point of the plant over its limit that they show
    /// within it.
    struct Profiles {
        Envelopes* envelopes = nullptr;
        Observer observer{};
    };

    /// It refers to `faults` and `responses`. `phase` is only noted in the results.
    Search(const FaultSets& faults, Responses& responses, int phase, Progress progress);

    /// Raises each of `worst` to the most that a fault of some sets gives.
    void run(std::span<const int> sets, std::vector<Worst>& worst, const Profiles& profiles);
    /// The same for just these faults. The meter need not be a seminorm.
    void readEach(const std::vector<Fault>& faults, std::vector<Worst>& worst, const Profiles& profiles);
    /// Of the last run: every place from the sources that lead in each set, and the fault that leads on each gauge.
    /// That run's `worst` must still be alive. With `atEveryPlace`, the sources of those faults are taken with every
    /// place too.
    [[nodiscard]] std::vector<Fault> leadingFaults(bool atEveryPlace) const;
    /// It holds until the next call.
    [[nodiscard]] const Single* responseOf(const Fault& fault);

private:
    /// Of the places, of the sources, and of the second sources.
    using Balls = std::array<Ball, 3>;
    /// What the centre of some balls gives on one gauge, in V.
    struct Value {
        /// GaugeReading::unwanted where no fault of the balls can matter on this gauge.
        float highest = 0;
        /// The highest among the points whose envelope is within the limit. None without such a point or envelope.
        std::optional<float> amongPassing{};
    };
    using Values = SmallVector<Value, gaugesPerLine>;
    /// What a fault is read for. One for the profiles alone raises no value, so that asking for those changes none.
    enum class Purpose { Values, Profiles, Both };
    struct Leader {
        Fault fault;
        float sum = -1; ///< V, the sum of its readings.
    };

    /// `list` is as in Balls.
    [[nodiscard]] BallTree& treeOf(int set, std::size_t list);
    [[nodiscard]] const Single* sumOf(int node);
    void findDepths();
    void read(const Fault& fault, Purpose purpose, Envelopes* envelopes, const Values& around = {});
    void raiseEnvelopes(Values& values);
    [[nodiscard]] Values valuesAt(int set, const Balls& balls, const Values& around = {});
    [[nodiscard]] std::optional<std::size_t> dropGaugesAndChooseList(int set, const Balls& balls, Values& values);
    void explore(int set, const Balls& balls, Values values);
    [[nodiscard]] float shareOfBest(const Values& values) const;
    void readEveryFaultOf(int set);

    const FaultSets& m_faults;
    Responses& m_responses;
    int m_phase;
    Progress m_progress;
    std::size_t m_boundCount;
    std::vector<SingleRow> m_sums; // by node; empty until it is needed
    Index m_keptPhasors = 0;       // in those
    std::vector<float> m_depths;   // by node and bound: the sum of the bounds of the steps that lead to it
    std::vector<std::array<std::optional<BallTree>, 3>> m_trees; // by set and list
    SingleRow m_response;
    std::vector<GaugeReading> m_readings;
    std::optional<Envelopes> m_atCentre; // of one fault, and zeros between two readings
    // Of the present run:
    std::vector<Worst>* m_worst = nullptr;
    const Profiles* m_profiles = nullptr;
    std::map<int, Leader> m_leaders; // by set
    std::vector<bool> m_isRaised;    // by gauge
};

} // namespace earthreturn
