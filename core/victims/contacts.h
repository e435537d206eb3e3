#pragma once

#include "core/model/layout.h"
#include "core/topology/reach.h"

namespace earthreturn {

/// Whether the soil's potential reaches the wires, or a person who touches them.
enum class Touch { None, Soil };

/// Where the metal of a reach meets the soil: all along metalwork, along a buried cable outside its ducts, at the ends
/// where equipment stands, at every known earth, in a duct too, and wherever an earth of unknown place may stand.
class Contacts {
public:
    struct Contact {
        Place place;
        Touch touch = Touch::None;
        bool isTerminal = false;
        /// At a joint, the one of the places that meet there which stands for all, so that they have one potential.
        Place shared = place;
        Touch sharedTouch = touch;
    };

    Contacts(const Layout& layout, const Reach& reach);

    /// The ends, joints and earths, by line and chainage.
    [[nodiscard]] const std::vector<Contact>& fixed() const { return m_fixed; }
    [[nodiscard]] Contact at(Place place, const Layout& layout) const;

private:
    void addEarths(std::size_t index, const Layout& layout, const Reach& reach);

    std::vector<Contact> m_fixed;
};

/// The end of a line that an isolating transformer parts from it, if it stands so near one.
[[nodiscard]] std::optional<double> endPartedBy(double transformer, const TelecomLine& line);
/// True where the soil's potential stands on the far side of a barrier: along a duct, at a coil, and at such an end.
[[nodiscard]] bool isOutsideBarrier(const TelecomLine& line, double chainage);
/// On a border, true where either side is.
[[nodiscard]] bool isBuriedAt(const TelecomLine& line, double chainage);
/// For a place where the metalwork in reach ends: true where it goes on in fact, into soil that is at rest.
[[nodiscard]] bool runsOnFrom(const TelecomLine& line, double chainage);
/// True at a joint with a line that a measure has made metal-free there, and that so needs a converter.
[[nodiscard]] bool meetsGlassAt(Place place, const Layout& layout);

} // namespace earthreturn
