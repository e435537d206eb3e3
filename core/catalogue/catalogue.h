#pragma once

#include "core/catalogue/conductor.h"
#include "core/tables/table.h"

#include <map>
#include <optional>

namespace earthreturn {

struct Cable {
    std::string name;
    bool forPower = false;
    Conductor wires;                 ///< All the cores in parallel.
    double wireRadius = 0;           ///< m, of one core.
    double capacitance = 0;          ///< F/m, between the wires of a pair.
    std::optional<Conductor> sheath; ///< A thin tube.
    double armourInductance = 0;     ///< H/m that steel tape adds at its highest permeability.
    double armourCurrent = 0;        ///< A in the sheath at that permeability.
    double leakage = 0;              ///< S/m, from sheath to soil.

    /// H/m that the armour adds with this current in the sheath.
    [[nodiscard]] double armourAt(double current) const;

    friend bool operator==(const Cable&, const Cable&) = default;
};

enum class WireRole { PhaseA, PhaseB, PhaseC, Earth, Contact, Rail, Return, Feeder };
inline constexpr std::array wireRoleNames{"a", "b", "c", "earth", "contact", "rail", "return", "feeder"};

/// The cross-section of an overhead line, a cable trench or a railway. Heights are means over the span.
struct Tower {
    std::string name;
    std::vector<std::pair<WireRole, Wire>> wires;

    [[nodiscard]] Bundle withRole(WireRole role) const;
    /// Phases and contact wires.
    [[nodiscard]] Bundle live() const;
    /// Of three-phase circuits. The first wire of each phase belongs to the first circuit, and so on.
    [[nodiscard]] int circuitCount() const { return static_cast<int>(withRole(WireRole::PhaseC).size()); }
    /// The circuit of the wire at a position; nothing for one that is no phase.
    [[nodiscard]] std::optional<int> circuitOf(std::size_t wire) const;
    /// Without the wires of one circuit, where it has several.
    [[nodiscard]] Tower without(std::optional<int> circuit) const;

    friend bool operator==(const Tower&, const Tower&) = default;
};

/// Shares of the fundamental load current and of the phase voltage.
struct Harmonic {
    double order = 1;
    double current = 0;
    double residual = 0; ///< The sum of the three phases, which returns through the earth.
    double voltage = 0;
};

struct Spectrum {
    std::string name;
    std::vector<Harmonic> harmonics;
};

struct LoadingSystem {
    std::string name;
    double inductance = 0; ///< H, of one coil in the loop.
    double spacing = 0;    ///< m
    double resistance = 0; ///< Ω, of one coil in the loop.
};

struct ArresterType {
    std::string name;
    double current = 0; ///< A rms that one tube carries for 1 s.

    /// A, for a fault that lasts `seconds`: by equal I²t below 1 s, up to three times, and by equal charge above it.
    [[nodiscard]] double allowedFor(double seconds) const;
};

/// Of a buried pipe.
struct Coating {
    std::string name;
    double resistance = 0;   ///< Ω·m²; 0 on a bare pipe.
    double thickness = 0;    ///< m
    double permittivity = 1; ///< Relative.

    friend bool operator==(const Coating&, const Coating&) = default;
};
inline constexpr Range coatingResistanceRange{"Ω·m²", 0, 1e12};
inline constexpr Range coatingThicknessRange{"mm", 0.05, 100};

/// Named entries. Letter case, spaces and hyphens in a name do not matter.
template <typename Entry>
class Shelf {
public:
    void put(const Entry& entry) { m_entries.insert_or_assign(keyword(entry.name), entry); }
    [[nodiscard]] const Entry* find(std::string_view name) const {
        const auto found = m_entries.find(keyword(name));
        return found == m_entries.end() ? nullptr : &found->second;
    }
    /// Throws InputError, starting with `place` and listing the near matches, for an unknown name.
    [[nodiscard]] const Entry& at(std::string_view name, const std::string& place) const {
        if (const Entry* entry = find(name))
            return *entry;
        refuseWord(name, names(),
                   message("%1: “%2” is not in the catalogue. Near matches: %3. Correct the name, or add it "
                           "through CATALOGUE.",
                           place, name, nearMatches(name, names())));
    }
    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> result;
        result.reserve(m_entries.size());
        for (const auto& entry : m_entries)
            result.push_back(entry.second.name);
        return result;
    }

private:
    std::map<std::string, Entry> m_entries;
};

struct Catalogue {
    Shelf<Conductor> conductors;
    Shelf<Cable> cables;
    Shelf<Tower> towers; ///< Catenaries too.
    Shelf<Spectrum> spectra;
    Shelf<LoadingSystem> loadingSystems;
    Shelf<ArresterType> arresters;
    Shelf<Coating> coatings;

    [[nodiscard]] static const Catalogue& builtIn();
    /// Adds the user's tables, each recognised by its columns. An entry replaces an earlier one of its name.
    void extend(const std::vector<Sheet>& sheets);
};

} // namespace earthreturn
