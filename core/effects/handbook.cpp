#include "core/effects/handbook.h"

#include "core/coupling/cells.h"
#include "core/sources/feeds.h"
#include "core/sources/power_ladder.h"

namespace earthreturn {
namespace {

/// How much of the section lies before this power chainage, 0 to 1.
double sharePassed(const Section& section, double chainage) {
    return std::clamp((chainage - section.powerFrom) / (section.powerTo - section.powerFrom + 1e-9), 0.0, 1.0);
}

} // namespace

HandbookSheet handbookSheet(const Pair& pair, const std::vector<Section>& sections, double screening) {
    HandbookSheet sheet{{}, screening};
    if (sections.empty())
        return sheet;
    const std::vector<const KernelTable*> kernels = pair.parallelKernels(pair.power.frequency, pair.power.height);
    std::vector<double> borders = feedingCuts(pair.power);
    for (const Section& section : sections) {
        sheet.rows.push_back(
            {magnitude(kernels[pair.telecom.soils.at((section.from + section.to) / 2)]->at(section.separation))});
        borders.insert(borders.end(), {section.powerFrom, section.powerTo});
    }
    RunningCoupling coupling{withCuts(pair.exposure.powerCuts, borders), {}};
    coupling.sums = ComplexMatrix::Zero(std::ssize(coupling.cuts), 1);
    for (std::size_t k = 0; k < sections.size(); ++k)
        for (Index cut = 0; cut < coupling.sums.rows(); ++cut)
            coupling.sums(cut, 0) +=
                sheet.rows[k].impedance * sections[k].length * sharePassed(sections[k], coupling.cuts[cut]);

    const std::vector<Feed> feeds = faultFeeds(pair.power, coupling);
    const Eigen::RowVectorXd squares = emfsOf(feeds, coupling).cwiseAbs2();
    // Of positions that tie, the first, so that rounding cannot choose the feeding end.
    const double enough = (1 - 1e-6) * squares.maxCoeff();
    const Feed& feed = feeds[std::find_if(squares.begin(), squares.end(), [&](double own) { return own >= enough; }) -
                             squares.begin()];
    sheet.faultAt = feed.position;
    double meanCurrent = 0;
    for (std::size_t k = 0; k < sections.size(); ++k) {
        sheet.rows[k].current = feed.emf([&](double chainage) { return sharePassed(sections[k], chainage); });
        meanCurrent += sheet.rows[k].current * sheet.rows[k].impedance * std::abs(sections[k].length);
    }
    double sum = 0;
    for (std::size_t k = 0; k < sections.size(); ++k) {
        HandbookSheet::Row& row = sheet.rows[k];
        row.current = std::abs(row.current) < 1e-6 ? 0 : std::copysign(1, meanCurrent) * row.current;
        row.emf = row.current * screening * row.impedance * sections[k].length;
        sum += row.emf;
    }
    sheet.emf = std::abs(sum);
    return sheet;
}

} // namespace earthreturn
