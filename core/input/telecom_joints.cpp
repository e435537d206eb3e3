#include "core/input/telecom_joints.h"

#include "core/geometry/geos.h"
#include "core/input/fittings.h"
#include "core/input/gaps.h"
#include "core/input/metalwork_lines.h"

namespace earthreturn {
namespace {

constexpr double exchangeReach = 50; // m

/// The ends within reach, and of the lines that pass by, only those that lie nearer than any other.
std::vector<Place> placesAt(Point exchange, const BoxIndex& index, const std::vector<TelecomLine>& lines) {
    std::vector<Place> ends;
    std::vector<std::pair<Place, double>> passes;
    double nearest = infinity;
    for (const std::size_t k : index.find(Box{exchange, exchange}.grown(2 * exchangeReach))) {
        if (lines[k].isMetalwork())
            continue;
        const Route& route = lines[k].route;
        for (const Foot foot : route.feetWithin(exchange, exchangeReach)) {
            const double end = foot.chainage < route.length() / 2 ? 0 : route.length();
            nearest = std::min(nearest, foot.distance());
            if (std::abs(end - foot.chainage) <= joinTolerance)
                ends.push_back({k, end});
            else
                passes.emplace_back(Place{k, foot.chainage}, foot.distance());
        }
    }
    for (const auto& [place, distance] : passes)
        if (distance <= nearest + joinTolerance)
            ends.push_back(place);
    return ends;
}

bool isLooseEnd(Place place, const Route& route, const std::vector<Joint>& joints) {
    const auto isHere = [&](Place other) {
        return other.line == place.line && std::abs(other.chainage - place.chainage) <= joinTolerance;
    };
    return (place.chainage == 0 || place.chainage == route.length()) &&
           std::none_of(joints.begin(), joints.end(), [&](const Joint& joint) {
               return joint.connects() && (isHere(joint.first) || isHere(joint.second));
           });
}

/// A pipe that is drawn in pieces has its `ends` on each. They are not meant for a tee, a plastic insert or a gap.
void settleMetalworkEnds(const std::vector<Joint>& joints, Study& study) {
    std::vector<const Route*> plastic;
    for (const TelecomLine& line : study.telecom)
        if (line.isMetalFree() && saysPlastic(line.fields->front()))
            plastic.push_back(&line.route);
    for (std::size_t k = 0; k < study.telecom.size(); ++k) {
        TelecomLine& line = study.telecom[k];
        for (std::size_t side = 0; side < 2 && line.isMetalwork() && line.ends != Ends::Insulated; ++side) {
            const double end = side == 0 ? 0 : line.route.length();
            const auto isHere = [&](Place other) {
                return other.line == k && std::abs(other.chainage - end) <= joinTolerance;
            };
            const bool isLoose = line.isLooseAt[side] = isLooseEnd({k, end}, line.route, joints);
            const bool meetsPlastic =
                line.isPipeline() && std::any_of(plastic.begin(), plastic.end(), [&](const Route* own) {
                    return own->comesWithin(line.route.at(end), std::max(study.settings.joinGap, joinTolerance));
                });
            const bool nearlyMeets = (line.ends == Ends::Earthed || line.ends == Ends::Continuing) &&
                                     std::any_of(joints.begin(), joints.end(), [&](const Joint& own) {
                                         return isHere(own.first) || isHere(own.second);
                                     });
            if (isLoose && meetsPlastic) {
                line.endsAtPipes[side] = Ends::Insulated;
                line.note(message("“%1” meets plastic pipe at km %2, and is taken as insulated there. Give any earth "
                                  "there in FITTINGS.",
                                  line.name, end / 1e3));
            } else if (isLoose && nearlyMeets) {
                line.endsAtPipes[side] = Ends::Unknown;
                line.note(message("“%1” ends at km %2 close to another that it does not join, so that end is taken as "
                                  "unknown. Give any earth there in FITTINGS.",
                                  line.name, end / 1e3));
            }
            if (line.endsAtPipes[side] || (!isLoose && line.ends == Ends::Earthed))
                std::erase_if(line.earths, [&](const Electrode& earth) { return earth.chainage == end; });
        }
    }
}

} // namespace

std::vector<std::string> connectTelecomLines(const std::vector<JoinedFeatures>& circuits,
                                             const std::vector<Feature>& exchanges,
                                             const std::vector<Feature>& fittings, Study& study) {
    const Kinship kinship = [&](Place first, Place second) {
        return circuits[first.line].isKeptApartFrom(circuits[second.line]) ? JointKind::LineId : JointKind::Touching;
    };
    const double joinGap = study.settings.joinGap;
    std::vector<Joint> joints;
    for (const TelecomKind family : {TelecomKind::OpenWire, TelecomKind::Pipeline, TelecomKind::Fence}) {
        const auto belongs = [&](const TelecomLine& line) { return familyOf(line.stretches.front().kind) == family; };
        const std::vector<Joint> own = jointsAmong(circuits, kinship, joinGap, study.telecom, belongs);
        joints.insert(joints.end(), own.begin(), own.end());
    }
    settleMetalworkEnds(joints, study);
    std::vector<std::string> remarks = takeFittings(fittings, study.telecom, joints);
    std::vector<Mark> marks;
    std::vector<Box> boxes;
    for (std::size_t k = 0; k < study.telecom.size(); ++k) {
        const TelecomLine& line = study.telecom[k];
        boxes.push_back(line.route.box());
        if (line.ends == Ends::StartEarthed || line.ends == Ends::EndEarthed) // even at a joint, paths start there
            marks.push_back({{k, line.ends == Ends::StartEarthed ? 0 : line.route.length()}, Mark::Kind::End});
    }
    const BoxIndex index(boxes);
    std::vector<Joint> atExchanges;
    for (std::size_t k = 0; k < exchanges.size(); ++k) {
        const Point exchange = exchanges[k].parts.front().front();
        const std::vector<Place> places = placesAt(exchange, index, study.telecom);
        for (const Place place : places) {
            // A cut lowers the result, so metal that runs on is cut only where the point lies on it.
            const Route& route = study.telecom[place.line].route;
            const double distance = route.plane().groundScale(exchange) * norm(route.at(place.chainage) - exchange);
            const bool endsThere = distance <= std::max(joinGap, joinTolerance) || isLooseEnd(place, route, joints);
            atExchanges.push_back(
                {endsThere ? JointKind::Exchange : JointKind::PassesExchange, place, place, distance});
            if (endsThere)
                marks.push_back({place, Mark::Kind::Exchange, k});
        }
        if (places.empty())
            remarks.push_back(
                message("%1 lies over %2 m from every telecom line, and is left out. Move it onto its line.",
                        exchanges[k].attributes.place(), exchangeReach));
    }
    joints.insert(joints.end(), atExchanges.begin(), atExchanges.end());
    study.telecomNetwork = connectLines(study.telecom, std::move(joints), marks);
    return remarks;
}

} // namespace earthreturn
