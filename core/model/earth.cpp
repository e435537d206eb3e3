#include "core/model/earth.h"

#include "core/base/errors.h"
#include "core/base/text.h"

namespace earthreturn {

Earth Earth::parse(std::string_view text, const std::string& place) {
    const std::vector<std::string> parts = split(text, '/');
    if (parts.size() % 2 == 0)
        throw InputError(message("%1: “%2” must end with the resistivity of the lowest layer. Write "
                                 "resistivity/thickness/resistivity, as in 30/40/3000.",
                                 place, text));
    Earth earth{{}, {}};
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (k % 2 == 0)
            earth.resistivities.push_back(parseQuantity(parts[k], resistivityRange, place));
        else
            earth.thicknesses.push_back(parseQuantity(parts[k], {"m", 0.01, 1e5}, place));
    }
    return earth;
}

std::string Earth::describe() const {
    std::string text = formatNumber(resistivities.front());
    for (std::size_t k = 0; k < thicknesses.size(); ++k)
        text += "/" + formatNumber(thicknesses[k]) + "/" + formatNumber(resistivities[k + 1]);
    return text;
}

Earth Earth::scaled(double factor) const {
    Earth earth = *this;
    for (double& resistivity : earth.resistivities)
        resistivity *= factor;
    return earth;
}

Complex Earth::surfaceWavenumber(Complex lambda, double frequency) const {
    const auto inLayer = [&](std::size_t k) {
        return std::sqrt(lambda * lambda + jOmega(frequency) * mu0 / resistivities[k]);
    };
    Complex below = inLayer(thicknesses.size());
    for (std::size_t k = thicknesses.size(); k-- > 0;) {
        const Complex own = inLayer(k);
        const Complex reflection = (own - below) / (own + below) * std::exp(-2 * thicknesses[k] * own);
        below = own * (1.0 - reflection) / (1.0 + reflection);
    }
    return below;
}

double Earth::equivalentResistivity(double frequency) const {
    return 2 * pi * frequency * mu0 / std::norm(surfaceWavenumber(0, frequency));
}

} // namespace earthreturn
