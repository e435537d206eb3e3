#include "processing/importing/imported.h"

#include "processing/language.h"
#include "processing/layers/study_plane.h"

#include <QRegularExpression>
#include <ogr_spatialref.h>

namespace earthreturn {
namespace {

using Crs = QgsCoordinateReferenceSystem;

constexpr double largestMisfit = 10; // m, at a control point

void movePoints(Imported& imported, const std::function<Point(Point)>& move) {
    for (ImportedLine& line : imported.lines)
        std::transform(line.points.begin(), line.points.end(), line.points.begin(), move);
}

/// The shift, turn and scale that fit best: in complex numbers, a straight-line regression.
void fitToControlPoints(Imported& imported, const std::vector<Record>& rows) {
    const auto read = [](const Record& row, const char* x, const char* y) {
        return Complex(row.requiredNumber(x, {}), row.requiredNumber(y, {}));
    };
    Complex localMean = 0;
    Complex worldMean = 0;
    for (const Record& row : rows) {
        localMean += read(row, "local_x", "local_y") / static_cast<double>(rows.size());
        worldMean += read(row, "x", "y") / static_cast<double>(rows.size());
    }
    Complex covariance = 0;
    double spread = 0;
    for (const Record& row : rows) {
        covariance += (read(row, "x", "y") - worldMean) * std::conj(read(row, "local_x", "local_y") - localMean);
        spread += std::norm(read(row, "local_x", "local_y") - localMean);
    }
    if (spread <= 0 || std::abs(covariance) <= 0)
        throw InputError(message("CONTROL_POINTS needs two different places at least. Add one."));
    const auto placed = [&](Complex local) { return worldMean + covariance / spread * (local - localMean); };
    double misfit = 0;
    for (const Record& row : rows)
        misfit = std::max(misfit, std::abs(placed(read(row, "local_x", "local_y")) - read(row, "x", "y")));
    if (misfit > largestMisfit)
        throw InputError(message(
            "The control points disagree by up to %1 m. Check them, and that x is east in both pairs of columns.",
            misfit));
    imported.remarks.push_back(
        rows.size() > 2 ? message("The control points fit within %1 m, at a scale of %2.",
                                  std::round(100 * misfit) / 100, std::abs(covariance) / spread)
                        : message("Two control points cannot show an error or a mirrored grid. The scale is %1.",
                                  std::abs(covariance) / spread));
    movePoints(imported, [&](Point point) {
        return Point{placed({point.x, point.y}).real(), placed({point.x, point.y}).imag()};
    });
}

double parameterOf(const Crs& crs, const QString& name) {
    return QRegularExpression("\\+" + name + "=(\\S+)").match(crs.toProj()).captured(1).toDouble();
}

/// In m, of the unit that the points are needed in. A heading's "ft" is whichever foot the CRS has: the two differ by
/// metres at the usual eastings. A local grid keeps the unit of its control points.
double unitOfPoints(double ofTable, const Crs& crs, bool onLocalGrid) {
    const double ofCrs = OGRSpatialReference(crs.toWkt().toUtf8()).GetLinearUnits();
    return onLocalGrid || std::abs(ofTable / ofCrs - 1) < 1e-4 ? ofTable : ofCrs;
}

/// What the file says of its own coordinates must agree with the CRS that they are taken to be in.
void checkAgainstCrs(const Imported& imported, const Crs& crs, const Inputs& inputs) {
    if (!crs.isValid() || crs.isGeographic() || inputs.has("CONTROL_POINTS"))
        return;
    for (const int zone : imported.zones)
        if (const double own = parameterOf(crs, "zone"); own > 0 && own != zone)
            throw InputError(message(
                "%1: the eastings are of zone %2, but %3 is not. Choose that zone's CRS, or give it as SOURCE_CRS.",
                imported.place, zone, crs.authid().toStdString()));
    if (const double unit = imported.drawingUnit.value_or(0); unit > 0 && unitOfPoints(unit, crs, false) != unit)
        inputs.reading()->remark(message("%1 says that its unit is %2 m, but is read in that of the CRS, %3 m. If it "
                                         "is right, give SOURCE_CRS or CONTROL_POINTS.",
                                         imported.place, unit, unitOfPoints(unit, crs, false)));
}

bool isGaussKrueger(const Crs& crs) {
    return crs.toProj().contains("+proj=tmerc") && parameterOf(crs, "k") == 1;
}

/// The Chinese zone that stands before an easting, or 0.
int zoneOf(double easting) {
    return easting >= 13e6 && easting < 46e6 && static_cast<int>(easting / 1e6) != 24 ? static_cast<int>(easting / 1e6)
                                                                                      : 0;
}

/// One way to read the coordinates. Throws InputError where it puts them outside the CRS's area.
Imported readAs(Imported imported, Crs crs, bool swapped, bool crsIsSource, const Inputs& inputs) {
    if (swapped) {
        movePoints(imported, [](Point point) { return Point{point.y, point.x}; });
        imported.remarks.push_back(message("X is read as north, and Y as east."));
    }
    const double firstEasting = imported.lines.front().points.front().x;
    const int zone = imported.crs.isValid() ? 0 : zoneOf(firstEasting);
    const double meridian = zone < 24 ? 6 * zone - 3 : 3 * zone;
    if (imported.inDegrees && !crs.isGeographic()) {
        crs = wgs84();
        imported.remarks.push_back(message("Degrees are read as WGS 84."));
    } else if (zone > 0 && isGaussKrueger(crs) && parameterOf(crs, "x_0") != zone * 1e6 + 5e5) {
        if (parameterOf(crs, "lon_0") != meridian)
            throw InputError(message(
                "%1: the eastings are of zone %2, but %3 is not. Choose that zone's CRS, or give it as SOURCE_CRS.",
                imported.place, zone, crs.authid().toStdString()));
        movePoints(imported, [shift = parameterOf(crs, "x_0") - 5e5 - zone * 1e6](Point point) {
            return point + Point{shift, 0};
        });
    } else if (zone > 0 && !isGaussKrueger(crs) && !crsIsSource && !crs.toProj().contains("+proj=merc") &&
               parameterOf(crs, "x_0") < 1e7) {
        crs = Crs(QString("EPSG:%1").arg(zone < 24 ? 4478 + zone : 4488 + zone));
        imported.remarks.push_back(message(
            "The eastings start with zone %1, and are read as CGCS2000 (%2). For another datum, give SOURCE_CRS.", zone,
            crs.authid().toStdString()));
    } else if (!imported.crs.isValid() && firstEasting < 1e6 && isGaussKrueger(crs) && parameterOf(crs, "x_0") > 1e7) {
        movePoints(imported, [shift = parameterOf(crs, "x_0") - 5e5](Point point) { return point + Point{shift, 0}; });
    }
    if (!crs.isValid())
        throw InputError(message("%1 names no CRS. Give it as CRS, with CONTROL_POINTS if the grid is a local one.",
                                 imported.place));
    const AreaOfUse area(crs, inputs.datums(), imported.place);
    for (ImportedLine& line : imported.lines)
        area.toDegrees(line.points, message("%1, line “%2”", imported.place, line.name));
    imported.crs = crs;
    return imported;
}

} // namespace

void georeference(Imported& imported, const Inputs& inputs) {
    const bool crsIsSource = inputs.has("SOURCE_CRS") || imported.crs.isValid();
    const Crs crs = inputs.has("SOURCE_CRS") ? inputs.crs("SOURCE_CRS")
                    : imported.crs.isValid() ? imported.crs
                                             : inputs.crs("CRS");
    const auto axes = inputs.choice<Axes>("AXES", axesNames);
    checkAgainstCrs(imported, crs, inputs);
    if (imported.unit && crs.isValid() && !crs.isGeographic())
        movePoints(imported, [unit = unitOfPoints(*imported.unit, crs, inputs.has("CONTROL_POINTS"))](Point point) {
            return 1 / unit * point;
        });
    if (inputs.has("CONTROL_POINTS")) {
        if (!crs.isValid() || crs.isGeographic())
            throw InputError(message("CONTROL_POINTS needs a projected CRS for its x and y. Give it as CRS."));
        if (axes == Axes::XNorth)
            movePoints(imported, [](Point point) { return Point{point.y, point.x}; });
        fitToControlPoints(imported, inputs.records("CONTROL_POINTS", {"local_x", "local_y", "x", "y"}));
    }
    if (inputs.has("CONTROL_POINTS") || axes != Axes::Auto || !imported.mayBeSwapped) {
        imported = readAs(imported, crs, axes == Axes::XNorth && !inputs.has("CONTROL_POINTS"), crsIsSource, inputs);
        return;
    }
    std::vector<Imported> readings;
    std::exception_ptr refusal;
    for (const bool swapped : {false, true}) {
        try {
            readings.push_back(readAs(imported, crs, swapped, crsIsSource, inputs));
        } catch (const InputError&) {
            if (!refusal || zoneOf(imported.lines.front().points.front().y) > 0)
                refusal = std::current_exception();
        }
    }
    if (readings.empty())
        std::rethrow_exception(refusal);
    if (readings.size() > 1)
        throw InputError(message(
            "%1: X could be east or north. Give AXES=x_east or AXES=x_north, or name the columns easting and northing.",
            imported.place));
    imported = readings.front();
}

} // namespace earthreturn
