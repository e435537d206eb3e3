#pragma once

#include "core/coupling/exposure.h"
#include "core/model/layout.h"

#include <memory>

namespace earthreturn {

/// U(x): the EMF in a telecom line up to each border of its cells, for 1 A that flows along a power line from its start
/// to x and returns through the earth and the screens. Between the cuts of either line it is straight. Only differences
/// between rows have a meaning. It is C of "Faults" in docs/method.md, added up along the telecom line.
struct RunningCoupling {
    std::vector<double> cuts; ///< Power chainages.
    SingleMatrix sums;        ///< Ω; a row for each cut and a column for each border. The first of both is zero.
};

/// Which coupling is wanted.
struct Drive {
    double frequency = 50;
    double resistivityFactor = 1;
    bool computedScreens = true; ///< Without them, only the given screening factors count.
    bool atLoadBorders = false;  ///< Only those places on the power line matter, which may save time.
    double trainsExponent = 0;   ///< Each stretch counts with its trains to this power: 1 in phase, ½ as squares.

    bool isSteady = false; ///< A load, which saturates boosters less than a fault does.
    friend bool operator==(const Drive&, const Drive&) = default;
};

/// How one power line lies to a telecom line.
struct Exposed {
    std::size_t power = 0;
    bool isNear = true; ///< It may matter by itself; otherwise only as a part of other lines' paths.
    Exposure exposure;
    std::vector<Crossing> crossings{};
    std::vector<Section> sections{};
};

/// What the connected power lines of one group induce in one telecom circuit. Each coupling is calculated when it is
/// first asked for, and kept. Only one thread may use it.
class Induction {
public:
    /// `exposed` are by power line. A line of the group that is not among them induces nothing.
    Induction(const Layout& layout, std::size_t telecom, std::vector<Exposed> exposed)
        : m_layout(layout), m_telecom(telecom), m_exposed(std::move(exposed)), m_kept(m_exposed.size()) {}

    [[nodiscard]] std::size_t telecom() const { return m_telecom; }
    [[nodiscard]] const std::vector<Exposed>& exposed() const { return m_exposed; }
    [[nodiscard]] const Exposed* find(std::size_t power) const;
    [[nodiscard]] Pair pairOf(const Exposed& own, double resistivityFactor = 1) const {
        return {m_layout.study, *m_layout.power[own.power], *m_layout.telecom[m_telecom], own.exposure,
                resistivityFactor};
    }

    [[nodiscard]] const RunningCoupling& running(const Exposed& own, Drive drive);
    /// What balancedEmfs gives.
    [[nodiscard]] const SingleMatrix& balanced(const Exposed& own, const Drive& drive);
    /// The places on the power line at which the coupling may peak or change its course.
    [[nodiscard]] const std::vector<double>& cutsOf(const Exposed& own);
    /// After a power line of the layout has changed, other than in its route and heights.
    void forget() { m_kept.assign(m_exposed.size(), std::nullopt); }

private:
    /// A few values by drive, which stay where they are.
    template <typename Value>
    class Shelf {
    public:
        [[nodiscard]] const Value* find(const Drive& drive) const {
            for (const auto& [own, value] : m_entries)
                if (own == drive)
                    return value.get();
            return nullptr;
        }
        const Value& add(const Drive& drive, Value value) {

            return *m_entries.emplace_back(drive, std::make_shared<const Value>(std::move(value))).second;
        }

    private:
        SmallVector<std::pair<Drive, std::shared_ptr<const Value>>, 6> m_entries; // two frequencies in three soils
    };

    /// What is known so far of one exposure.
    struct Kept {
        Kept(const Layout& layout, std::size_t power);

        bool hasScreens;
        bool hasOneTrain;
        std::vector<double> loadBorders;
        std::vector<double> cuts;
        Shelf<RunningCoupling> running;
        Shelf<SingleMatrix> balanced;
    };

    [[nodiscard]] Kept& keptFor(const Exposed& own) {
        std::optional<Kept>& kept = m_kept[&own - m_exposed.data()];
        return kept ? *kept : kept.emplace(m_layout, own.power);
    }
    /// In the layout of Pair::coupling.
    [[nodiscard]] SingleMatrix withGivenScreens(const Exposed& own, const Drive& drive,
                                                const std::vector<double>& cuts) const;
    void solveScreens(const Drive& drive);

    const Layout& m_layout;
    std::size_t m_telecom;
    std::vector<Exposed> m_exposed;
    std::vector<std::optional<Kept>> m_kept; // for each of those
};

/// The ends of a line, and the tees between which a three-phase load may flow either way.
[[nodiscard]] std::vector<double> loadBordersOf(const Network& network, std::size_t line);

} // namespace earthreturn
