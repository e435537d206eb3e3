#include "core/catalogue/noise_weights.h"

#include "core/base/curve.h"
#include "core/catalogue/built_in.h"

namespace earthreturn {
namespace {

Curve readCurve(std::string_view name) {
    Curve curve;
    for (const Record& row : readRecords(builtInSheet("noise_weights"), {"curve"}))
        if (row.text("curve") == name)
            curve.add(std::log(row.requiredNumber("freq_hz", {})), row.requiredNumber("weight_db", {}));
    return curve;
}

double weightOn(const Curve& curve, double frequency) {
    return std::pow(10, curve.at(std::log(frequency)) / 20);
}

} // namespace

double psophometricWeight(double frequency) {
    static const Curve curve = readCurve("psophometric");
    return weightOn(curve, frequency);
}

double cMessageWeight(double frequency) {
    static const Curve curve = readCurve("c-message");
    return weightOn(curve, frequency);
}

} // namespace earthreturn
