#include "core/victims/access.h"

#include "core/model/spaced_earths.h"
#include "core/model/typical.h"

namespace earthreturn {

std::vector<double> accessPointsOf(const Layout& layout, std::size_t index) {
    const TelecomLine& line = *layout.telecom[index];
    std::vector<double> places = line.accessPoints;
    if (places.empty())
        return places;
    for (const Electrode& earth : line.earths)
        places.push_back(earth.chainage);
    for (const double joint : line.isolators)
        places.insert(places.end(), {joint - 1, joint + 1});
    const Network& network = *layout.telecomNetwork;
    for (const Network::Exit exit : {2 * network.firstBranch(index), 2 * network.firstBranch(index + 1) - 1})
        if (line.endsAt(network.legOf(exit).from) != Ends::Continuing &&
            network.node(network.startOf(exit)).exits.size() == 1)
            places.push_back(network.legOf(exit).from);
    return places;
}

double stepShareOf(const Mat& mat) {
    return 1 - 2 / pi * std::asin(mat.radius / (mat.radius + typical::stride));
}

bool isBuriedPipeAt(const TelecomLine& line, double chainage) {
    return line.at(chainage - besideCut).isBuriedPipe() || line.at(chainage + besideCut).isBuriedPipe();
}

std::vector<double> touchSharesOf(const Plant& plant) {
    std::vector<std::pair<Point, Mat>> mats; // one at a tee serves every pipe there
    for (const std::size_t other : plant.reach.lines)
        for (const Mat& mat : plant.layout.telecom[other]->mats)
            mats.emplace_back(plant.layout.telecom[other]->route.at(mat.chainage), mat);

    std::vector<double> shares;
    for (const TelecomCells::Strand& strand : plant.cells.strands()) {
        const TelecomLine& line = *plant.layout.telecom[strand.line];
        const std::vector<double> places = accessPointsOf(plant.layout, strand.line);
        for (const double cut : strand.cuts) {
            const bool isCovered = line.at(cut - besideCut).isBuriedPipe() && line.at(cut + besideCut).isBuriedPipe();
            const auto isHere = [&](double place) { return std::abs(place - cut) <= besideCut; };
            const bool isReached = !isCovered || places.empty() || mayHaveSpacedEarthAt(line, cut) ||
                                   std::any_of(places.begin(), places.end(), isHere);
            double& share = shares.emplace_back(isReached ? 1 : 0);
            for (const auto& [centre, mat] : mats)
                if (share > 0 && !places.empty() && norm(line.route.at(cut) - centre) <= mat.radius)
                    share = std::min(share, stepShareOf(mat));
        }
    }
    return shares;
}

} // namespace earthreturn
