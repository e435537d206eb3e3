#include "benchmark/plain_quadrature.h"

namespace earthreturn {
namespace {

struct Element {
    Point place;
    Point step;
};

std::vector<Element> elementsOf(const Route& route, double step) {
    std::vector<Element> elements;
    const Polyline& points = route.points();
    for (std::size_t k = 1; k < points.size(); ++k) {
        const int count = 1 + static_cast<int>(norm(points[k] - points[k - 1]) / step);
        for (int i = 0; i < count; ++i)
            elements.push_back(
                {between(points[k - 1], points[k], (i + 0.5) / count), 1.0 / count * (points[k] - points[k - 1])});
    }
    return elements;
}

} // namespace

PlainResult plainQuadrature(const Route& power, const Route& telecom, const KernelTable& kernel, double step) {
    std::vector<Element> sources = elementsOf(power, step);
    const std::vector<Element> victims = elementsOf(telecom, step);
    PlainResult squared;
    for (int end = 0; end < 2; ++end) {
        std::vector<Complex> along(victims.size()); // from the telecom line's start
        for (const Element& source : sources) {
            const double scale = power.plane().groundScale(source.place);
            Complex sum = 0;
            for (std::size_t k = 0; k < victims.size(); ++k) {
                sum += kernel.at(scale * norm(victims[k].place - source.place)) *
                       (square(scale) * dot(victims[k].step, source.step));
                along[k] += sum;
            }
            squared.worstEmf = std::max(squared.worstEmf, std::norm(along.back()));
            for (const Complex voltage : along)
                squared.worstVoltage =
                    std::max({squared.worstVoltage, std::norm(voltage), std::norm(along.back() - voltage)});
        }
        std::reverse(sources.begin(), sources.end());
    }
    return {std::sqrt(squared.worstEmf), std::sqrt(squared.worstVoltage)};
}

} // namespace earthreturn
