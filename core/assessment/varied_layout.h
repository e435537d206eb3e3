#pragma once

#include "core/input/varied_lines.h"
#include "core/model/layout.h"

#include <map>
#include <mutex>

namespace earthreturn {

/// A study in other soils, where its own is not given. Any number of threads may use it; references stay valid.
class StudiesBySoil {
public:
    explicit StudiesBySoil(const Study& typical) : m_typical(typical) {}

    /// It has the study's power lines as they are, and neither telecom lines nor networks.
    [[nodiscard]] const Study& at(Pick soil) const;

private:
    const Study& m_typical;
    mutable std::mutex m_lock;
    mutable std::map<double, Study> m_studies; // by resistivity
};

/// A layout with its unknown inputs at other values of their ranges. A line stays as it was until it is varied, so that
/// a calculation pays only for the lines that it needs.
class VariedLayout {
public:
    /// It refers to `typical` and `soils`.
    VariedLayout(const Layout& typical, const StudiesBySoil& soils, const Picks& picks, Family family);
    VariedLayout(const VariedLayout&) = delete;
    VariedLayout& operator=(const VariedLayout&) = delete;

    void varyPower(std::size_t line);
    void varyTelecom(std::size_t line);
    void varyAll();

    [[nodiscard]] const Layout& layout() const { return m_layout; }

private:
    Picks m_picks;
    Family m_family;
    Layout m_layout;
    std::map<std::size_t, PowerLine> m_power;
    std::map<std::size_t, TelecomLine> m_telecom;
};

} // namespace earthreturn
