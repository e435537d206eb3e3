#include "processing/reading/wkt_table.h"

#include "core/tables/coordinates.h"
#include "processing/language.h"

#include "core/tables/header.h"
#include <QRegularExpression>

namespace earthreturn {
namespace {

const QRegularExpression& startOfWkt() {
    static const QRegularExpression start(
        R"(^\s*(?:SRID=(\d+);)?\s*(?=((?:MULTI)?(?:POINT|LINESTRING|POLYGON|CURVE)|COMPOUNDCURVE|CIRCULARSTRING)[ ZM]*\())",
        QRegularExpression::CaseInsensitiveOption);
    return start;
}

/// The heading over the first geometry; empty where there is none.
std::string columnOfWkt(const Sheet& sheet) {
    constexpr std::size_t rowsSearched = 500;
    std::vector<std::string> above;
    for (std::size_t row = 0; row < std::min(sheet.rows.size(), rowsSearched); ++row) {
        const std::vector<std::string>& cells = sheet.rows[row].cells;
        above.resize(std::max(above.size(), cells.size()));
        for (std::size_t k = 0; k < cells.size(); ++k) {
            const QRegularExpressionMatch match = startOfWkt().match(qs(cells[k].substr(0, 60)));
            if (match.hasMatch() && !(match.captured(2).toUpper() == "POINT" && PlaceTable::fits(sheet)))
                return above[k];
            if (const std::string cell = trimmed(cells[k]); !cell.empty() && !saysNoData(cell))
                above[k] = cell;
        }
    }
    return {};
}

class WktTable : public FeatureSource {
public:
    WktTable(Sheet sheet, const Progress& progress) {
        name = sheet.name;
        sheet.mapped = FieldMap({"wkt", columnOfWkt(sheet)});
        // The other columns get their meaning later, as those of any layer do.
        for (const std::string& column : findHeader(sheet, {"wkt"}).value_or(Header()).names)
            sheet.mapped.add(FieldMap({unusedKey, column}));
        sheet.account = nullptr;
        std::set<QString> systems;
        forEachInput(readRecords(sheet, {"wkt"}, progress), [&](const Record& row) {
            const QString text = qs(row.text("wkt"));
            const QRegularExpressionMatch start = startOfWkt().match(text);
            RawFeature& feature = m_features.emplace_back(
                RawFeature{std::ssize(m_features) + 1, name, {}, QgsGeometry::fromWkt(text.mid(start.capturedEnd()))});
            if (!text.isEmpty() && (feature.geometry.isNull() || text.count('(') != text.count(')')))
                throw InputError(message("%1 is no whole geometry. A spreadsheet cuts long cells short, so export the "
                                         "lines as a GeoPackage.",
                                         row.place("wkt")));
            if (!text.isEmpty())
                systems.insert(start.captured(1));
            for (const Record::Cell& cell : row.cells()) {
                if (cell.heading.key == "wkt")
                    continue;
                feature.cells.push_back({cell.field, unmistakable(cell.text, cell.mark)});
                if (!fields.contains(qs(cell.field)))
                    fields << qs(cell.field);
            }
        });
        count = std::ssize(m_features);
        const auto fitsDegrees = [](const RawFeature& feature) {
            return feature.geometry.isNull() ||
                   QgsRectangle(-180, -90, 180, 90).contains(feature.geometry.boundingBox());
        };
        if (systems.size() > 1)
            throw InputError(message("%1 has lines in different CRSs. Export them in one.", sheet.source));
        if (!systems.empty() && !systems.begin()->isEmpty())
            crs = living(QgsCoordinateReferenceSystem("EPSG:" + *systems.begin()));
        else if (std::all_of(m_features.begin(), m_features.end(), fitsDegrees))
            crs = wgs84();
    }

    void forEach(const Visit& visit) const override {
        for (RawFeature feature : m_features)
            visit(feature);
    }

private:
    std::vector<RawFeature> m_features;
};

} // namespace

bool holdsWkt(const Sheet& sheet) {
    return !columnOfWkt(sheet).empty();
}

std::shared_ptr<FeatureSource> openWktTable(Sheet sheet, const Progress& progress) {
    return std::make_shared<WktTable>(std::move(sheet), progress);
}

} // namespace earthreturn
