#pragma once
// Every name that differs between QGIS 3.22 and 3.44, or between Qt 5 and 6.
#include <QDomDocument>
#include <qgslabelingenginesettings.h>
#include <qgslegendstyle.h>
#include <qgsmaplayer.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingparameters.h>
#include <qgswkbtypes.h>

namespace earthreturn::compat {

#if _QGIS_VERSION_INT >= 33000
using GeometryType = Qgis::GeometryType;
using WkbType = Qgis::WkbType;
inline constexpr GeometryType points = GeometryType::Point;
inline constexpr GeometryType lines = GeometryType::Line;
inline constexpr GeometryType polygons = GeometryType::Polygon;
inline constexpr auto cutLabels = Qgis::LabelingFlag::UsePartialCandidates;
#else
using GeometryType = QgsWkbTypes::GeometryType;
using WkbType = QgsWkbTypes::Type;
inline constexpr GeometryType points = QgsWkbTypes::PointGeometry;
inline constexpr GeometryType lines = QgsWkbTypes::LineGeometry;
inline constexpr GeometryType polygons = QgsWkbTypes::PolygonGeometry;
inline constexpr auto cutLabels = QgsLabelingEngineSettings::UsePartialCandidates;
#endif

#if _QGIS_VERSION_INT >= 33600
using SourceType = Qgis::ProcessingSourceType;
inline constexpr SourceType pointSource = SourceType::VectorPoint;
inline constexpr SourceType lineSource = SourceType::VectorLine;
inline constexpr SourceType polygonSource = SourceType::VectorPolygon;
inline constexpr SourceType tableSource = SourceType::Vector;
inline constexpr SourceType fileSource = SourceType::File;
inline constexpr SourceType anySource = SourceType::MapLayer;
inline constexpr auto advanced = Qgis::ProcessingParameterFlag::Advanced;
inline constexpr auto optional = Qgis::ProcessingParameterFlag::Optional;
inline constexpr auto real = Qgis::ProcessingNumberParameterType::Double;
inline constexpr auto plainFile = Qgis::ProcessingFileParameterBehavior::File;
inline constexpr auto preferredWkt = Qgis::CrsWktVariant::Preferred;
#else
using SourceType = QgsProcessing::SourceType;
inline constexpr SourceType pointSource = QgsProcessing::TypeVectorPoint;
inline constexpr SourceType lineSource = QgsProcessing::TypeVectorLine;
inline constexpr SourceType polygonSource = QgsProcessing::TypeVectorPolygon;
inline constexpr SourceType tableSource = QgsProcessing::TypeVector;
inline constexpr SourceType fileSource = QgsProcessing::TypeFile;
inline constexpr SourceType anySource = QgsProcessing::TypeMapLayer;
inline constexpr auto advanced = QgsProcessingParameterDefinition::FlagAdvanced;
inline constexpr auto optional = QgsProcessingParameterDefinition::FlagOptional;
inline constexpr auto real = QgsProcessingParameterNumber::Double;
inline constexpr auto plainFile = QgsProcessingParameterFile::File;
inline constexpr auto preferredWkt = QgsCoordinateReferenceSystem::WKT_PREFERRED;
#endif

#if _QGIS_VERSION_INT >= 34200
using LegendPart = Qgis::LegendComponent;
#else
using LegendPart = QgsLegendStyle::Style;
#endif

[[nodiscard]] inline QString filterOf([[maybe_unused]] const QgsProcessingFeatureSourceDefinition& source) {
#if _QGIS_VERSION_INT >= 33200
    return source.filterExpression;
#else
    return {};
#endif
}

inline constexpr auto drawsLabels = Qgis::MapSettingsFlag::DrawLabeling;

[[nodiscard]] inline QString attributionOf(const QgsMapLayer& layer) {
#if _QGIS_VERSION_INT >= 33800
    return layer.serverProperties()->attribution();
#else
    return layer.attribution();
#endif
}

[[nodiscard]] inline QgsField field(const QString& name, QMetaType::Type type) {
#if _QGIS_VERSION_INT >= 33800
    return {name, type};
#else
    return {name, static_cast<QVariant::Type>(type)};
#endif
}

/// Returns what is wrong with the XML, if anything.
[[nodiscard]] inline QString parse(const QByteArray& xml, QDomDocument& document) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return document.setContent(xml).errorMessage;
#else
    QString error;
    document.setContent(xml, &error);
    return error;
#endif
}

} // namespace earthreturn::compat
