#pragma once

#include "core/earth/kernels.h"
#include "tests/support/scene.h"

/// A plain power line, whose EMF follows from Carson's impedance.
namespace earthreturn::test {

inline Complex carson(double separation, double first = 15, double second = 6) {
    return mutualImpedance({Earth{}, 50, first, second}, separation);
}

inline Fields with(Fields fields, const Fields& usual = {{"height_m", "15"}, {"fault_a", "1000"}}) {
    fields.insert(usual.begin(), usual.end());
    return fields;
}

/// A long line, and telecom lines 100 m beside it between these kilometres, with a gap of 2 m at each.
inline Scene besideLongLine(const std::vector<double>& kilometres, const Fields& telecom = {}) {
    Scene scene;
    scene.addPower(alongX(-60000, 160000), with({}));
    for (std::size_t k = 1; k < kilometres.size(); ++k)
        scene.addTelecom(alongX(1e3 * kilometres[k - 1] + (k > 1 ? 2 : 0), 1e3 * kilometres[k], 100), telecom);
    return scene;
}

inline double overKilometres(double kilometres) {
    return 1000 * 1e3 * kilometres * std::abs(carson(100));
}

} // namespace earthreturn::test
