#pragma once

#include "core/model/power_line.h"

namespace earthreturn {

/// The user's table of fault currents against position, by line name. A `power_id` tells circuits of one name apart.
class FaultCurves {
public:
    explicit FaultCurves(const std::vector<Record>& rows);

    /// True where a curve is for the features of this name, which must then be a circuit of their own.
    [[nodiscard]] bool has(const std::string& name) const { return m_curves.contains({name, ""}); }
    [[nodiscard]] bool covers(const Line& line) const {
        return has(line.name) || m_curves.contains({line.name, std::to_string(line.featureIds.front())});
    }
    /// Throws InputError unless each curve fits exactly one line, from end to end.
    void attachTo(std::vector<PowerLine>& lines) const;

private:
    struct Named {
        std::string place;
        bool isRadial = false;
        std::map<double, std::array<double, 2>> currents; // by chainage
    };
    std::map<std::pair<std::string, std::string>, Named> m_curves; // by name and id
};

} // namespace earthreturn
