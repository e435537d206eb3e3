#include "core/sources/rails_beyond.h"

namespace earthreturn {
namespace {

constexpr double countedDecays = 5;  // the current is under 1% from there on
constexpr double longestStep = 0.5;  // in asinh(x/d), over which the kernel is taken at the middle: good to about 1%
constexpr double shortestPiece = 50; // m of the route
constexpr double pieceShare = 0.25;  // of the distance from the rails' start, over which the field counts as even

/// ∫ e^(−γx)·p(r) dx in Ω/m at a place. The kernel peaks abreast of the place, so the steps grow from there as
/// d·sinh(t) does. `scale` is the ground m for each of the plane.
Complex fieldAt(const RailsBeyond& rails, Point place, double scale, const KernelTable& kernel) {
    const double along = scale * dot(place - rails.start, rails.direction);
    const double across = scale * cross(place - rails.start, rails.direction);
    const double width = std::max(1.0, std::abs(across));
    const double first = std::asinh(-along / width);
    const double last = std::asinh((countedDecays / rails.propagation.real() - along) / width);
    const int steps =
        std::max(static_cast<int>(countedDecays), static_cast<int>(std::ceil((last - first) / longestStep)));
    const auto offsetAt = [&](double step) { return width * std::sinh(std::lerp(first, last, step / steps)); };
    Complex field = 0;
    Complex before = 1;
    for (int step = 0; step < steps; ++step) {
        const Complex after = std::exp(-rails.propagation * (along + offsetAt(step + 1)));
        field += (before - after) * kernel.at(norm(Point{offsetAt(step + 0.5), across}));
        before = after;
    }
    return field / rails.propagation;
}

} // namespace

Complex RailsBeyond::emfAlong(const Route& route, double from, double to, const KernelTable& kernel) const {
    const double scale = route.plane().groundScale(start);
    Complex emf = 0;
    for (Point here = route.at(from); from < to;) {
        from = std::min(to, from + std::max(shortestPiece, pieceShare * norm(here - start)));
        const Point next = route.at(from);
        emf += scale * dot(next - here, direction) * fieldAt(*this, between(here, next, 0.5), scale, kernel);
        here = next;
    }
    return emf;
}

} // namespace earthreturn
