#pragma once
#include "processing/layers/base_map.h"
#include "processing/layers/layer_snapshot.h"

#include <QFileInfo>
#include <qgsreferencedgeometry.h>

class QgsRasterDataProvider;

namespace earthreturn {

/// A file, and the table in it where it can hold several.
struct Location {
    QString path;
    QString table;
};

/// The custom property of a scratch layer that the dock keeps in the study's GeoPackage: the name of its table there.
inline constexpr const char* keptTableProperty = "earthreturn/table";

/// The parameters that each map the columns of one layer, with that layer's. COLUMNS serves all others.
inline const std::map<std::string, std::string> layerMappings{{"POWER", "POWER_FIELDS"},
                                                              {"TELECOM", "TELECOM_FIELDS"},
                                                              {"SUBSTATIONS", "SUBSTATION_FIELDS"},
                                                              {"FITTINGS", "FITTING_FIELDS"}};

/// Without a path where the layer is no file.
[[nodiscard]] Location locationOf(const QgsMapLayer& layer);

/// For Inputs::Source::origin. It holds no password.
[[nodiscard]] QVariantMap originOf(const QgsMapLayer& layer);

/// A table parameter: a layer, or a file that QGIS itself could not read.
class TableParameter : public QgsProcessingParameterVectorLayer {
public:
    TableParameter(const QString& name, const QString& description, bool optional)
        : QgsProcessingParameterVectorLayer(name, description, {static_cast<int>(compat::tableSource)}, {}, optional) {}
    [[nodiscard]] QgsProcessingParameterDefinition* clone() const override { return new TableParameter(*this); }
    bool checkValueIsAcceptable(const QVariant& value, QgsProcessingContext*) const override {
        return QgsProcessingParameterVectorLayer::checkValueIsAcceptable(value, nullptr);
    }
};

/// A parameter whose text Processing's own check lets through, since Inputs reads more than that knows: a unit, a
/// user's preset, a folder for a file. Inputs also says better what is wrong.
template <typename Parameter>
class ReadByInputs : public Parameter {
public:
    using Parameter::Parameter;
    [[nodiscard]] QgsProcessingParameterDefinition* clone() const override { return new ReadByInputs(*this); }
    bool checkValueIsAcceptable(const QVariant& value, QgsProcessingContext* context) const override {
        return (value.userType() == QMetaType::QString && !value.toString().isEmpty()) ||
               Parameter::checkValueIsAcceptable(value, context);
    }
};

/// A layer parameter that also takes the files that only our own reader opens, such as a ZIP with folders.
class LayerParameter : public QgsProcessingParameterFeatureSource {
public:
    using QgsProcessingParameterFeatureSource::QgsProcessingParameterFeatureSource;
    [[nodiscard]] QgsProcessingParameterDefinition* clone() const override { return new LayerParameter(*this); }
    bool checkValueIsAcceptable(const QVariant& value, QgsProcessingContext* context) const override {
        return QFileInfo::exists(value.toString().section('|', 0, 0)) ||
               QgsProcessingParameterFeatureSource::checkValueIsAcceptable(value, context);
    }
};

/// An algorithm's input values, taken on the thread that owns the layers, for any one thread to read.
/// Asking for a key that the algorithm lacks gives nothing.
class Inputs {
public:
    struct Raster {
        std::string place;
        QgsCoordinateReferenceSystem crs;
        std::shared_ptr<QgsRasterDataProvider> provider;
    };
    struct Source {
        std::string key;
        Location location;
        QVariantMap origin{}; ///< Of a layer, for opening it again: its `source`, `provider` and `name`, or its `table`
                              ///< in the study.
        QStringList files;    ///< All that it is made of, folders too.

        Source(std::string parameter, Location place);
    };

    Inputs(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters, QgsProcessingContext& context);

    [[nodiscard]] bool has(const char* key) const { return m_values.contains(key); }
    [[nodiscard]] std::string text(const char* key) const { return m_values.value(key).toString().toStdString(); }
    [[nodiscard]] std::optional<double> number(const char* key, const Range& range) const;
    /// From a list such as "800,30000".
    [[nodiscard]] std::vector<double> numbers(const char* key, const Range& range) const;
    /// From a list such as "arrester,screen_wire".
    [[nodiscard]] std::vector<std::string> words(const char* key) const;
    [[nodiscard]] bool flag(const char* key) const;
    template <typename Enum>
    [[nodiscard]] Enum choice(const char* key, std::span<const char* const> names) const {
        if (const std::optional<Enum> value = named<Enum>(names, text(key)))
            return *value;
        throw InputError(message("%1: “%2” is not known. Use one of: %3.", key, text(key), listOf(names)));
    }
    [[nodiscard]] FieldMap fieldMap(const std::string& key) const;
    /// Its CRS is invalid where none was named.
    [[nodiscard]] QgsReferencedPointXY point(const char* key) const {
        return m_values.value(key).value<QgsReferencedPointXY>();
    }
    [[nodiscard]] QgsCoordinateReferenceSystem crs(const char* key) const {
        return m_values.value(key).value<QgsCoordinateReferenceSystem>();
    }
    /// Null where not given.
    [[nodiscard]] const LayerSnapshot* layer(const std::string& key) const;
    [[nodiscard]] std::vector<const LayerSnapshot*> layers(const std::string& key) const;
    [[nodiscard]] const Raster* raster(const char* key) const;
    [[nodiscard]] const BaseMap& baseMap() const { return m_baseMap; }
    /// With the columns that COLUMNS maps.
    [[nodiscard]] std::vector<Sheet> sheets(const char* key) const;
    /// Gives a sheet of the parameter `key` its mapping and its account.
    void mapColumnsOf(const char* key, Sheet& sheet) const;
    /// Throws InputError for a column that the parameter `mapping` names, and that nothing read so far has.
    void checkColumnsWereFound(const std::string& mapping) const;
    /// The rows of the sheet that has the `columns`; none where the table is not given.
    [[nodiscard]] std::vector<Record> records(const char* key, const std::vector<std::string>& columns) const;

    [[nodiscard]] const std::vector<Source>& sources() const { return m_sources; }
    /// The files and tables that the project had in edit mode.
    [[nodiscard]] const std::vector<Location>& beingEdited() const { return m_beingEdited; }
    [[nodiscard]] const QVariantMap& values() const { return m_values; }
    [[nodiscard]] const Datums& datums() const { return m_reading->datums; }
    /// Lets the run cancel the readers, and hear their remarks.
    [[nodiscard]] const std::shared_ptr<Reading>& reading() const { return m_reading; }

private:
    void take(const QgsProcessingParameterDefinition& definition, const QVariantMap& parameters,
              QgsProcessingContext& context);
    void takeLayer(const std::string& key, QVariant value, const QgsProcessingParameterDefinition& definition,
                   QgsProcessingContext& context);
    /// The parameter that maps the columns of this one alone; empty where there is none.
    [[nodiscard]] std::string mappingOf(const std::string& key) const;
    void takeFile(const std::string& key, const Location& file, const QgsProcessingParameterDefinition& definition);

    QVariantMap m_values;
    std::map<std::string, LayerSnapshot> m_layers;
    std::map<std::string, Raster> m_rasters;
    BaseMap m_baseMap;
    std::vector<Source> m_sources;
    std::vector<Location> m_beingEdited;
    std::shared_ptr<Reading> m_reading = std::make_shared<Reading>();
};

} // namespace earthreturn
