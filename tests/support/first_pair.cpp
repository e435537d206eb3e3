#include "tests/support/first_pair.h"

#include "core/coupling/cells.h"

namespace earthreturn::test {

FirstPair::FirstPair(const Scene& scene)
    : study(scene.study()), layout(study), induction(layout, 0,
                                                     Candidates(layout, std::vector(study.power.size(), true),
                                                                std::vector(study.telecom.size(), true), false, {})
                                                         .expose(0, 0, {})),
      pair(induction.pairOf(induction.exposed().at(0))) {}

Complex FirstPair::coupling(bool computedScreens, double chainage, const std::vector<std::size_t>& onward) {
    const Metal metal(layout, ReachMaker(layout).reachOf(0));
    SupplyFinder supplies(layout);
    Encounter encounter(layout, metal, {&induction}, supplies, {});
    const FieldRows rows = encounter.inducedRows({.computedScreens = computedScreens});
    const auto emfOf = [&](int row) {
        SingleMatrix field = zeros(1, rows.width);
        rows.write(row, field.data());
        return Complex(field(0, rows.width - 1));
    };
    const PowerCells::Line& first = *encounter.power.find(0);
    const Index cut = nearestCut(first.cuts, std::min(chainage, first.cuts.back()));
    Complex emf = emfOf(first.faultRow(cut)) - emfOf(first.sourceRow(0));
    for (const std::size_t line : onward) {
        const PowerCells::Line& next = *encounter.power.find(line);
        emf += emfOf(next.faultRow(std::ssize(next.cuts) - 1)) - emfOf(next.faultRow(0));
    }
    return emf;
}

} // namespace earthreturn::test
