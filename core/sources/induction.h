#pragma once

#include "core/approach/crossings.h"
#include "core/model/layout.h"
#include "core/sources/cross_section.h"

#include <memory>

namespace earthreturn {

/// The circumstances of one calculation of the fields.
struct Drive {
    double frequency = 50;
    double resistivityFactor = 1;
    int phase = 0;               ///< As FaultedPhase::index.
    bool computedScreens = true; ///< Without them, only the given screening factors count.
    double trainsExponent = 0;   ///< Each stretch counts with its trains to this power: 1 in phase, ½ as squares.
    bool isSteady = false;       ///< A load, which saturates boosters less than a fault does.
    bool isFarSide = false;      ///< Wires whose side is unknown hang away from the plant, and else towards it.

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

/// What each conductor of the connected power lines of one group induces in one telecom circuit. Each coupling is
/// calculated when it is first asked for, and kept. Only one thread may use it.
class Induction {
public:
    /// Which conductor of a power line carries 1 A, in which circumstances.
    struct Carrying {
        double frequency = 50;
        double resistivityFactor = 1;
        FaultedPhase phase{};
        CrossSection::Role role = CrossSection::Live;
        bool isAlone = false;    ///< The live conductor without what it drives round between the return wires.
        bool isBalanced = false; ///< All the phases, with a load's balanced currents.
        bool isMirrored = false; ///< Of PowerLine::mirrored.

        friend bool operator==(const Carrying&, const Carrying&) = default;
    };

    /// `exposed` are by power line. A line of the group that is not among them induces nothing.
    Induction(const Layout& layout, std::size_t telecom, std::vector<Exposed> exposed)
        : m_layout(layout), m_telecom(telecom),
          m_exposed(std::make_shared<const std::vector<Exposed>>(std::move(exposed))), m_kept(m_exposed->size()) {}
    /// With the geometry of `other`, in a layout whose telecom line has the same heights.
    Induction(const Layout& layout, const Induction& other)
        : m_layout(layout), m_telecom(other.m_telecom), m_exposed(other.m_exposed), m_kept(m_exposed->size()) {}

    [[nodiscard]] std::size_t telecom() const { return m_telecom; }
    [[nodiscard]] const std::vector<Exposed>& exposed() const { return *m_exposed; }
    [[nodiscard]] const Exposed* find(std::size_t power) const;
    [[nodiscard]] Pair pairOf(const Exposed& exposed, double resistivityFactor = 1) const {
        return {m_layout.study, *m_layout.power[exposed.power], *m_layout.telecom[m_telecom], exposed.exposure,
                resistivityFactor};
    }

    /// The mutual impedance in Ω of the power line up to each of the exposure's power cuts (a row each) with the
    /// telecom line up to each of its cuts (a column each). On a stretch with a given screening factor, the live
    /// conductor has that factor and the others induce nothing.
    [[nodiscard]] const SingleMatrix& running(const Exposed& exposed, const Carrying& carrying);
    /// What balancedEmfs gives between the line's load borders.
    [[nodiscard]] const SingleMatrix& balanced(const Exposed& exposed, const Drive& drive, bool isMirrored);

    /// After a power line of the layout has changed, other than in its route and heights.
    void forget() { m_kept.assign(m_exposed->size(), {}); }

private:
    using Kept = std::vector<std::pair<Carrying, std::shared_ptr<const SingleMatrix>>>;

    /// `mirrored` holds the line that it refers to, where that is not the layout's.
    [[nodiscard]] Pair pairOf(const Exposed& exposed, const Carrying& carrying,
                              std::optional<PowerLine>& mirrored) const;
    /// Null where nothing is kept.
    [[nodiscard]] const SingleMatrix* keptFor(const Exposed& exposed, const Carrying& carrying) const;
    const SingleMatrix& keep(const Exposed& exposed, const Carrying& carrying, SingleMatrix sums);

    const Layout& m_layout;
    std::size_t m_telecom;
    std::shared_ptr<const std::vector<Exposed>> m_exposed;
    std::vector<Kept> m_kept; // for each of those
};

/// Gives one group's couplings with the telecom line at a position.
using InductionOf = std::function<Induction&(std::size_t)>;

/// The ends of a line, and the tees between which a three-phase load may flow either way.
[[nodiscard]] std::vector<double> loadBordersOf(const Network& network, std::size_t line);

} // namespace earthreturn
