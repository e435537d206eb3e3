#include "core/input/fittings.h"

#include "core/base/sorting.h"
#include "core/input/metalwork_lines.h"

namespace earthreturn {
namespace {

constexpr double doubtReach = 500;  // m from a line, within which a fitting that is left out may be its own
constexpr double bridgedReach = 10; // m from a bond to the insulating joint that it bridges

struct Seat {
    Place place;
    double distance;
    bool isAtEnd;
};

FittingKind kindOfFitting(const Record& record) {
    if (!record.has("kind") && keyword(record.text("pipeline")) == "valve")
        return FittingKind::Valve;
    static_cast<void>(record.requiredText("kind"));
    return *record.choice<FittingKind>("kind", fittingKindNames);
}

using LineFilter = std::function<bool(const TelecomLine&)>;

bool isAccessPoint(FittingKind kind) {
    return kind != FittingKind::InsulatingJoint && kind != FittingKind::Earth && kind != FittingKind::Bond;
}

/// The lines that a fitting may belong to. Of cables, only a sheath takes one, and only an earth. An empty `name` fits
/// any.
LineFilter linesFor(FittingKind kind, const std::string& name) {
    return [kind, name](const TelecomLine& line) {
        return (name.empty() || line.name == name) &&
               (line.isMetalwork() || (kind == FittingKind::Earth && line.hasMetalSheath()));
    };
}

/// One on each such line in reach, the nearest first.
std::vector<Seat> seatsOf(Point point, const LineFilter& fits, const std::vector<TelecomLine>& lines,
                          double reach = fittingReach) {
    std::vector<Seat> seats;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        const Route& route = lines[k].route;
        if (!fits(lines[k]) || !route.comesWithin(point, reach))
            continue;
        const Foot foot = route.nearest(point);
        seats.push_back({{k, foot.chainage},
                         foot.distance(),
                         std::min(foot.chainage, route.length() - foot.chainage) <= joinTolerance});
    }
    sortStably(seats.begin(), seats.end(), [](const Seat& a, const Seat& b) { return a.distance < b.distance; });
    return seats;
}

[[noreturn]] void refuseAsAmbiguous(const Record& record) {
    throw InputError(
        message("%1 fits several lines. Name one in the field “line”, and put the point on it.", record.place()));
}

/// Of seats that are equally near. At a tee it is the branch's, which an insulating joint there parts from the main.
Place onlyPlaceAmong(const std::vector<Seat>& seats, FittingKind kind, const Record& record) {
    const auto endsThere = std::mem_fn(&Seat::isAtEnd);
    const auto ends = std::count_if(seats.begin(), seats.end(), endsThere);
    if (seats.size() == 1)
        return seats.front().place;
    if (std::ssize(seats) - ends > 1 || (kind == FittingKind::InsulatingJoint && seats.size() > 2))
        refuseAsAmbiguous(record);
    return std::find_if(seats.begin(), seats.end(), endsThere)->place;
}

/// An insulating joint at a line's end is judged against the metal that goes on beyond it. So that is put into the
/// same plant, whatever gap or `line_id` has kept it apart.
void joinAcross(Point point, Place end, const std::vector<TelecomLine>& lines, std::vector<Joint>& joints) {
    const Route& route = lines[end.line].route;
    const auto isAlike = [&](const TelecomLine& line) {
        return line.isMetalwork() && line.isPipeline() == lines[end.line].isPipeline();
    };
    const std::vector<Seat> seats = seatsOf(point, isAlike, lines);
    const auto facing = std::find_if(seats.begin(), seats.end(), [&](const Seat& seat) {
        return seat.place.line != end.line && seat.isAtEnd &&
               dot(route.outwardsAt(end.chainage), lines[seat.place.line].route.outwardsAt(seat.place.chainage)) < 0;
    });
    const auto isThere = [&](const Joint& joint) {
        const auto isEnd = [&](Place own) {
            return own.line == end.line && std::abs(own.chainage - end.chainage) <= joinTolerance;
        };
        return isEnd(joint.first) || isEnd(joint.second);
    };
    if (facing == seats.end() || std::any_of(joints.begin(), joints.end(),
                                             [&](const Joint& joint) { return isThere(joint) && joint.connects(); }))
        return;
    std::erase_if(joints, isThere);
    joints.push_back({JointKind::Insulated, end, facing->place,
                      norm(route.at(end.chainage) - lines[facing->place.line].route.at(facing->place.chainage))});
}

/// False where it lies at too few lines.
bool takeFitting(const Feature& fitting, std::vector<TelecomLine>& lines, std::vector<Joint>& joints) {
    const Record& record = fitting.attributes;
    const FittingKind kind = kindOfFitting(record);
    std::vector<Seat> seats = seatsOf(fitting.parts.front().front(),
                                      linesFor(kind, kind == FittingKind::Bond ? "" : record.text("line")), lines);
    if (seats.empty())
        return false;
    // A cable often shares its trench with a pipe, and the pipe then goes first.
    const auto isOnCable = [&](const Seat& seat) { return !lines[seat.place.line].isMetalwork(); };
    if (const auto pipe = std::find_if_not(seats.begin(), seats.end(), isOnCable); pipe != seats.end()) {
        if (pipe->distance > seats.front().distance + joinTolerance)
            refuseAsAmbiguous(record);
        std::erase_if(seats, isOnCable);
    }
    if (kind == FittingKind::Bond) {
        std::size_t bridged = 0;
        for (const Seat& seat : seats)
            bridged += std::erase_if(lines[seat.place.line].isolators, [&](double joint) {
                return std::hypot(joint - seat.place.chainage, seat.distance - seats[0].distance) <= bridgedReach;
            });
        if (seats.size() > 1)
            joints.push_back({JointKind::Bond, seats[0].place, seats[1].place, seats[0].distance + seats[1].distance});
        return bridged > 0 || seats.size() > 1;
    }
    std::erase_if(
        seats, [nearest = seats.front().distance](const Seat& own) { return own.distance > nearest + joinTolerance; });
    if (isAccessPoint(kind)) {
        for (const Seat& seat : seats)
            lines[seat.place.line].accessPoints.push_back(seat.place.chainage);
        return true;
    }
    const Place place = onlyPlaceAmong(seats, kind, record);
    TelecomLine& line = lines[place.line];
    std::vector<Electrode>& earths = line.earths;
    if (!line.isMetalwork() && !line.at(place.chainage - besideCut).hasMetalSheath() &&
        !line.at(place.chainage + besideCut).hasMetalSheath())
        throw InputError(
            message("%1: “%2” has no metal sheath there. Move the earth, or correct the cable's conductor.",
                    record.place(), line.name));
    if (kind == FittingKind::InsulatingJoint) {
        addInsulatingJoint(place.chainage, line);
        if (std::min(place.chainage, line.route.length() - place.chainage) <= joinTolerance)
            joinAcross(fitting.parts.front().front(), place, lines, joints);
    } else if (std::any_of(earths.begin(), earths.end(), [&](const Electrode& own) {
                   return std::abs(own.chainage - place.chainage) < joinTolerance;
               })) {
        throw InputError(message("%1: “%2” has an earth there already. Keep one, with the resistance of both together.",
                                 record.place(), line.name));
    } else {
        earths.push_back({place.chainage, record.requiredNumber("earth_ohm", earthRange)});
    }
    return true;
}

} // namespace

std::string obstacleToEarth(double chainage, const TelecomLine& line) {
    for (const double joint : line.isolators)
        if (std::abs(chainage - joint) < 1)
            return message(
                "“%1” has an earth on the insulating joint at km %2. Move the earth a few metres to its side.",
                line.name, joint / 1e3);
    return {};
}

void addInsulatingJoint(double chainage, TelecomLine& line) {
    const double inset = std::min(jointInset, line.route.length() / 2);
    line.isolators.push_back(std::clamp(chainage, inset, line.route.length() - inset));
}

std::vector<std::string> takeFittings(const std::vector<Feature>& fittings, std::vector<TelecomLine>& lines,
                                      std::vector<Joint>& joints) {
    std::vector<std::string> strays;
    for (const bool bonds : {false, true}) { // a bond needs the insulating joints in place
        forEachInput(fittings, [&](const Feature& fitting) {
            if ((kindOfFitting(fitting.attributes) == FittingKind::Bond) != bonds ||
                takeFitting(fitting, lines, joints))
                return;
            strays.push_back(bonds ? message("%1 is a bond, but lies at no insulating joint, nor within %2 m of two "
                                             "pipelines or fences. It is left out. Move or delete it.",
                                             fitting.attributes.place(), fittingReach)
                                   : message("%1 is left out, since no pipeline, fence or sheathed cable within %2 m "
                                             "can take it. Move it, or correct its fields “line” and “kind”.",
                                             fitting.attributes.place(), fittingReach));
            const LineFilter mayOwn = linesFor(kindOfFitting(fitting.attributes), "");
            for (const Seat& seat : seatsOf(fitting.parts.front().front(), mayOwn, lines, doubtReach))
                if (TelecomLine& line = lines[seat.place.line]; !line.isVerified)
                    line.doubts.push_back(
                        {OnAll, message("%1 is left out, but may belong to “%2”, which therefore does not pass. Move "
                                        "or delete it, or set the line's field verified to yes.",
                                        fitting.attributes.place(), line.name)});
        });
    }
    for (TelecomLine& line : lines) {
        std::sort(line.isolators.begin(), line.isolators.end());
        for (const Electrode& earth : line.earths)
            if (const std::string obstacle = obstacleToEarth(earth.chainage, line); !obstacle.empty())
                throw InputError(obstacle);
    }
    return strays.empty() ? strays : std::vector{listOfFaults(strays)};
}

} // namespace earthreturn
